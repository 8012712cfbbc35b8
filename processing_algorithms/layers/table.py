"""Rows from a layer or a sheet, read field by field with messages that name the place."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...core.errors import InputError
from ...core.wording import listing
from ..notes import Notes
from .schema import Field, with_unit
from .text_numbers import decimal_marks, folded, is_gap, parse_number, unit_size


@dataclass(frozen=True)
class Row:
    """`label` is such as "feature 3". `feature` is the QGIS feature, if it came from one."""

    label: str
    cells: Sequence[Any]
    feature: Any = None


@dataclass(frozen=True)
class Fallback:
    """The parameter that stands in for a missing value, and what it holds."""

    parameter: str
    value: Any
    shown: str


def is_blank(cell: Any) -> bool:
    if isinstance(cell, float):
        return math.isnan(cell)
    return cell is None or (isinstance(cell, str) and folded(cell) in ("", "null"))


def as_text(cell: Any) -> str:
    """A name or an id. 1, 1.0 and "1" are the same one."""
    if isinstance(cell, float) and cell.is_integer():
        cell = int(cell)
    return "" if is_blank(cell) else " ".join(str(cell).split())


@dataclass
class Table:
    """`picked` maps a schema's field to the column that the user chose for it."""

    name: str
    columns: Sequence[str]
    rows: Sequence[Row]
    notes: Notes
    picked: Mapping[str, str] = field(default_factory=dict)
    decimal_mark: str | None = None
    title: str = ""

    def __post_init__(self) -> None:
        self._marks: dict[int | None, set[str]] = {}

    def place(self, row: Row, column: str | None = None) -> str:
        where = f"Layer '{self.name}', {row.label}"
        return where if column is None else f"{where}, field '{column}'"

    def label(self, row: Row) -> str:
        return f"{row.label} of '{self.name}'"

    def find(self, wanted: Field) -> int | None:
        name = self.picked.get(wanted.name, wanted.name)
        found = [index for index, each in enumerate(self.columns) if folded(each) == folded(name)]
        if len(found) > 1:
            raise InputError(f"Layer '{self.name}' has two fields named '{name}'. Rename one.")
        if not found and wanted.name in self.picked:
            raise InputError(
                f"Layer '{self.name}' has no field '{name}', which was picked for "
                f"'{wanted.name}'. Pick one of: {', '.join(self.columns)}."
            )
        return found[0] if found else None

    def optional(self, wanted: Field) -> list[Any]:
        """Each row's value, or None. Text is never None, but may be empty."""
        return self.read(self.find(wanted), wanted)

    def required(self, wanted: Field, fallback: Fallback | None = None) -> list[Any]:
        return self.filled(wanted, self.optional(wanted), fallback)

    def filled(self, wanted: Field, values: list[Any], fallback: Fallback | None) -> list[Any]:
        """The values with each None taken from the fallback, which is noted, or else refused."""
        missing = [row for row, value in zip(self.rows, values, strict=True) if value is None]
        if not missing:
            return values
        index = self.find(wanted)
        if index is None:
            problem = f"Layer '{self.name}' has no field '{wanted.name}'"
            remedy = "Add it, or pick another field for it under Advanced"
        else:
            features = listing((row.label for row in missing), separator=", ")
            problem = f"Layer '{self.name}', {features}, field '{self.columns[index]}' is NULL"
            remedy = "Fill it in"
        if fallback is None or fallback.value is None:
            other_way = "" if fallback is None else f", or set the parameter {fallback.parameter}"
            unit = f" In {wanted.unit}." if wanted.unit else ""
            raise InputError(f"{problem}. {remedy}{other_way}. {wanted.help}{unit}")
        self.notes.assume(
            f"{problem}, so {fallback.shown} was used (parameter {fallback.parameter}). "
            f"{remedy} if that is not right."
        )
        return [fallback.value if value is None else value for value in values]

    def read(self, index: int | None, wanted: Field, scale: float = 1.0) -> list[Any]:
        """One column as this kind of field. `scale` is the size of the column's own unit."""
        is_text = wanted.range is None and not wanted.options
        if index is None:
            return ["" if is_text else None] * len(self.rows)
        if is_text:
            return [as_text(row.cells[index]) for row in self.rows]
        if wanted.range is None:
            return [self._option(row, index, wanted) for row in self.rows]
        values = [self._number(row, index, wanted, scale) for row in self.rows]
        unusual = [
            f"{row.label} ({with_unit(value, wanted.unit)})"
            for row, value in zip(self.rows, values, strict=True)
            if value is not None and not wanted.range.is_usual(value)
        ]
        if unusual:
            self.notes.warn(
                f"Layer '{self.name}', field '{self.columns[index]}' is unusual in "
                f"{listing(unusual, separator=', ')}. Check the value and its unit."
            )
        return values

    def _option(self, row: Row, index: int, wanted: Field) -> Any:
        text = folded(as_text(row.cells[index]))
        if not text:
            return None
        for name, value in wanted.options:
            if folded(name) == text:
                return value
        raise InputError(
            f"{self.place(row, self.columns[index])}: '{row.cells[index]}' is not an option. "
            f"Use one of: {', '.join(name for name, _ in wanted.options)}."
        )

    def _number(self, row: Row, index: int, wanted: Field, scale: float) -> float | None:
        cell = row.cells[index]
        if is_blank(cell) or is_gap(cell):
            return None
        if isinstance(cell, int | float) and not isinstance(cell, bool):
            value = cell * scale
        else:
            value = self._from_text(row, index, wanted, scale)
        if wanted.range is not None and value not in wanted.range:
            raise InputError(
                f"{self.place(row, self.columns[index])}: {with_unit(value, wanted.unit)} is out "
                f"of range. Correct it to a number that is {wanted.range}. {wanted.help}"
            )
        return value

    def _from_text(self, row: Row, index: int, wanted: Field, scale: float) -> float:
        cell, place = row.cells[index], self.place(row, self.columns[index])
        number = parse_number(cell) if isinstance(cell, str) else None
        size = unit_size(number.suffix, wanted.unit) if number and number.suffix else scale
        if number is None or size is None:
            unit = f", in {wanted.unit}" if wanted.unit else ""
            raise InputError(f"{place}: '{cell}' is not a number. Type one number{unit}.")
        value = number.value(self._mark(index) if number.is_ambiguous else None)
        if value is None:
            raise InputError(
                f"{place}: '{cell}' is ambiguous. It could be {number.with_point:g} or "
                f"{number.with_comma:g}, and the other values do not show the decimal mark. Type "
                "it with no thousands separator and without exactly three decimals, or set the "
                "parameter DECIMAL_MARK."
            )
        if number.is_ambiguous and self.decimal_mark is None:
            mark = "point" if self._mark(index) == "." else "comma"
            self.notes.assume(
                f"Layer '{self.name}', field '{self.columns[index]}' has text that could be read "
                f"in two ways. It was read with a decimal {mark}, as the other values are typed."
            )
        return value * size

    def _mark(self, index: int) -> str | None:
        """The user's decimal mark, or else the one that the column proves, or else the table."""
        if self.decimal_mark is not None:
            return self.decimal_mark
        if index not in self._marks:
            self._marks[index] = decimal_marks(row.cells[index] for row in self.rows)
        if not self._marks[index] and None not in self._marks:
            self._marks[None] = decimal_marks(cell for row in self.rows for cell in row.cells)
        marks = self._marks[index] or self._marks[None]
        return next(iter(marks)) if len(marks) == 1 else None
