"""Rows from a layer or a sheet, read field by field with messages that name the place."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field
from typing import Any

from ..errors import InputError
from ..notes import Notes
from ..wording import listing, tr
from .decimal_mark import MarkEvidence, ambiguity
from .headings import compact, size_in, split_units, stated_unit, unit_after_name
from .schema import Field, with_unit
from .text_numbers import CYCLES, ShownWithUnit, field_key, folded, is_gap, parse_number

Values = dict[str, Any]
"""A row's values by field: text, numbers, names of options, and an InputError for a bad cell."""


@dataclass(frozen=True, slots=True)
class Row:
    """`label` is such as "feature 3". `feature` is the QGIS feature, if it came from one."""

    label: str
    cells: Sequence[Any]
    feature: Any = None

    @property
    def key(self) -> str:
        """The label in English, for field values, which do not change with the language."""
        number = re.search(r"-?\d+", self.label)
        return f"{'row' if self.feature is None else 'feature'} {number[0] if number else ''}"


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


def take_errors(values: Values) -> list[str]:
    """Remove the bad cells, and return what is wrong with them."""
    for value in values.values():
        if isinstance(value, InputError):
            bad = [name for name, each in values.items() if isinstance(each, InputError)]
            return [str(values.pop(name)) for name in bad]
    return []


@dataclass
class Table:
    """`picked` maps a schema's field to the column that the user chose for it.

    `fields` are all that may be read from it. `hidden_rows` are the labels of a sheet's, and
    `title` has a line for each row of text above or below it.
    """

    name: str
    columns: Sequence[str]
    rows: Sequence[Row]
    notes: Notes
    picked: Mapping[str, str] = field(default_factory=dict)
    decimal_mark: str | None = None
    title: str = ""
    fields: Sequence[Field] = ()
    hidden_rows: Sequence[str] = ()
    hidden_columns: Sequence[int] = ()

    def __post_init__(self) -> None:
        self._evidence = MarkEvidence([row.cells for row in self.rows])
        self._folded_columns = list(map(field_key, self.columns))
        self._compact_columns = list(map(compact, self.columns))
        self._candidates: dict[tuple[str, ...], list[int]] = {}

    def subset(self, rows: Sequence[Row], notes: Notes | None = None) -> "Table":
        """Some of the rows. The whole table still decides the decimal mark."""
        part = copy(self)
        part.rows, part.notes = rows, notes or self.notes
        return part

    def place(self, row: Row, column: str | None = None) -> str:
        where = tr("Layer '{name}', {row}", name=self.name, row=row.label)
        return (
            where if column is None else tr("{where}, field '{column}'", where=where, column=column)
        )

    def label(self, row: Row) -> str:
        return tr("{row} of '{name}'", row=row.label, name=self.name)

    def names(self, wanted: Field) -> list[str]:
        """Each row's name, or else its key."""
        return [name or row.key for name, row in zip(self.optional(wanted), self.rows, strict=True)]

    def find(self, wanted: Field) -> int | None:
        """The column that was picked for a field, or else the best of its `candidates`."""
        if wanted.name not in self.picked:
            return next(iter(self.candidates(wanted)), None)
        name = self.picked[wanted.name]
        if name in self.columns and self.columns.count(name) == 1:
            return self.columns.index(name)
        if found := self._named(name):
            return found[0]
        raise InputError(
            "Layer '{name}' has no field '{column}', which was picked for '{field}'. Pick "
            "one of: {items}.",
            name=self.name,
            column=name,
            field=wanted.name,
            items=", ".join(self.columns),
        )

    def candidates(self, wanted: Field) -> list[int]:
        """The columns whose headings name a field: exactly, then loosely, then with a unit."""
        names = (wanted.name, *wanted.other_names)
        key = (wanted.unit, *names)
        if key not in self._candidates:
            is_picked = wanted.name in self.picked
            exact = [index for name in names for index in self._named(name, is_picked)]
            loose = [index for index in self._loosely_named(wanted) if index not in exact]
            self._candidates[key] = exact + [i for i in loose if not self._is_anothers(i, wanted)]
        return self._candidates[key]

    def _named(self, name: str, may_repeat: bool = False) -> list[int]:
        key = field_key(name)
        found = [index for index, each in enumerate(self._folded_columns) if each == key]
        if len(found) > 1 and not may_repeat:
            raise InputError(
                "Layer '{name}' has two fields named '{column}'. Rename one.",
                name=self.name,
                column=name,
            )
        return found

    def _loosely_named(self, wanted: Field) -> list[int]:
        names = {compact(name) for name in (wanted.name, *wanted.other_names)}
        units = (unit_after_name(column, wanted) for column in self.columns)
        return [index for index, each in enumerate(self._compact_columns) if each in names] + [
            index for index, unit in enumerate(units) if unit and unit.size is not None
        ]

    def _is_anothers(self, index: int, wanted: Field) -> bool:
        """Whether a heading that is not exactly this field's could as well be another's."""
        return self.columns[index] in (
            column for name, column in self.picked.items() if name != wanted.name
        ) or any(
            self._compact_columns[index] == compact(name)
            for other in self.fields
            if other.name != wanted.name
            for name in (other.name, *other.other_names)
        )

    def refuse_cycles(self, index: int, unit: str) -> None:
        if CYCLES.search(unit):
            raise InputError(
                "Layer '{name}', field '{column}' is in cycles, whose length depends on the "
                "frequency. Give it in seconds.",
                name=self.name,
                column=self.columns[index],
            )

    def scale(self, index: int, wanted: Field) -> float:
        """The size of the unit in a column's heading, in the field's own."""
        column = self.columns[index]
        unit = stated_unit(column, wanted)
        if unit.size is None:
            self.refuse_cycles(index, unit.text)
            self.notes.block(
                "unknown_unit",
                "Layer '{layer}', field '{column}': '{unit}' is not a known unit of '{field}', so "
                "the values were taken as they stand. Convert them if need be, and name the field "
                "'{field}'. {help}",
                layer=self.name,
                column=column,
                unit=unit.text,
                field=wanted.name,
                help=wanted.explanation,
            )
        elif unit.size != 1:
            self.notes.note(
                "unit_converted",
                "Layer '{layer}', field '{column}' was read as '{field}' in {unit}, each of "
                "{size}. Rename it if that is not its unit.",
                layer=self.name,
                column=column,
                field=wanted.name,
                unit=unit.text,
                size=with_unit(unit.size, wanted.unit),
            )
        if not unit.text and self.title and wanted.unit and "_" + wanted.unit not in column:
            self._doubt_title(index, wanted)
        return unit.size or 1.0

    def _doubt_title(self, index: int, wanted: Field) -> None:
        """A title does not say which columns its unit is for."""
        if any(isinstance(row.cells[index], ShownWithUnit) for row in self.rows):
            return
        for line in self.title.splitlines():
            for unit in split_units(line, (wanted.unit,), is_sentence=True)[1]:
                if size_in(unit, wanted) not in (None, 1):
                    self.notes.block(
                        "unit_in_title",
                        "Layer '{layer}' says '{text}', but the field '{column}' gives no unit, "
                        "and was read in {unit}. Put its unit in its heading.",
                        layer=self.name,
                        text=line,
                        column=self.columns[index],
                        unit=wanted.unit,
                    )

    def _locate(self, wanted: Field) -> tuple[int | None, float]:
        index = self.find(wanted)
        return index, 1.0 if index is None else self.scale(index, wanted)

    def optional(self, wanted: Field) -> list[Any]:
        """Each row's value, or None. Text is never None, but may be empty."""
        index, scale = self._locate(wanted)
        return self.read(index, wanted, scale)

    def values(self, fields: Iterable[Field]) -> list[Values]:
        """Each row's values, without its blanks. A bad cell spoils its own row only."""
        rows: list[Values] = [{} for _ in self.rows]
        for wanted in fields:
            for values, value in zip(rows, self._attempt(wanted), strict=False):
                if value is not None and value != "":
                    values[wanted.name] = value
        return rows

    def _attempt(self, wanted: Field) -> list[Any]:
        """Empty if there is no such column. A town repeats few values, so each is read once."""
        index, scale = self._locate(wanted)
        if index is None:
            return []
        known: dict[str | float | tuple[str], Any] = {}
        first_rows, values = [], []
        for row in self.rows:
            cell = row.cells[index]
            if (key := cell if type(cell) in (str, float) else (repr(cell),)) not in known:
                option = wanted.options and wanted.option_named(as_text(cell))
                try:
                    known[key] = option or self._cell(row, index, wanted, scale)
                except InputError as error:  # it names its row, and so is not kept
                    values.append(error)
                    continue
                first_rows.append(row)
            values.append(known[key])
        self.subset(first_rows)._noting_unusual(index, wanted, list(known.values()))
        return values

    def required(self, wanted: Field, fallback: Fallback | None = None) -> list[Any]:
        return self.filled(wanted, self.optional(wanted), fallback)

    def filled(self, wanted: Field, values: list[Any], fallback: Fallback | None) -> list[Any]:
        """The values with each None taken from the fallback, which is noted, or else refused."""
        missing = [row for row, value in zip(self.rows, values, strict=True) if value is None]
        if not missing:
            return values
        index = self.find(wanted)
        if index is None:
            problem = tr("Layer '{name}' has no field '{field}'", name=self.name, field=wanted.name)
            remedy = tr("Add it, or pick another field for it under Advanced")
        else:
            features = listing((row.label for row in missing), separator=", ")
            problem = tr(
                "Layer '{name}', {features}, field '{column}' is NULL",
                name=self.name,
                features=features,
                column=self.columns[index],
            )
            remedy = tr("Fill it in")
        if fallback is None or fallback.value is None:
            other_way = (
                ""
                if fallback is None
                else tr(", or set the parameter {parameter}", parameter=fallback.parameter)
            )
            raise InputError(f"{problem}. {remedy}{other_way}. {wanted.explanation}")
        self.notes.used.add(fallback.parameter)
        self.notes.condition(
            "missing_value",
            "{problem}, so {shown} was used (parameter {parameter}). {remedy} if that is not "
            "right.",
            problem=problem,
            shown=fallback.shown,
            parameter=fallback.parameter,
            remedy=remedy,
        )
        return [fallback.value if value is None else value for value in values]

    def read(self, index: int | None, wanted: Field, scale: float = 1.0) -> list[Any]:
        """One column as this kind of field. `scale` is the size of the column's own unit."""
        if index is None and self.rows:
            return [self._cell(self.rows[0], index, wanted, scale)] * len(self.rows)
        values = [self._cell(row, index, wanted, scale) for row in self.rows]
        return self._noting_unusual(index, wanted, values)

    def _cell(self, row: Row, index: int | None, wanted: Field, scale: float) -> Any:
        if wanted.range is None and not wanted.options:
            return "" if index is None else as_text(row.cells[index])
        if index is None or is_blank(cell := row.cells[index]):
            return None
        if wanted.options:
            if (option := wanted.option_named(text := as_text(cell))) is not None:
                return wanted.by_option[option]
            if wanted.range is None or parse_number(folded(text)) is None:
                raise InputError(
                    "{place}: '{cell}' is not an option. Use one of: {items}.",
                    place=self.place(row, self.columns[index]),
                    cell=cell,
                    items=", ".join((name for name, _ in wanted.options)),
                )
        return self._number(row, index, wanted, scale)

    def _noting_unusual(self, index: int | None, wanted: Field, values: list[Any]) -> list[Any]:
        if index is None or wanted.range is None:
            return values
        unusual = [
            (value, f"{row.label} ({with_unit(value, wanted.unit)})")
            for row, value in zip(self.rows, values, strict=True)
            if isinstance(value, float) and not wanted.range.is_usual(value)
        ]
        place = tr("Layer '{name}', field '{column}'", name=self.name, column=self.columns[index])
        self.notes.add(*wanted.range.doubt(wanted.name, place, unusual))
        return values

    def _number(self, row: Row, index: int, wanted: Field, scale: float) -> float | None:
        cell = row.cells[index]
        if is_gap(cell):
            return None
        if isinstance(cell, ShownWithUnit):
            if (size := size_in(cell.unit, wanted)) is None:
                raise InputError(
                    "{place}: the cell's format shows '{unit}', which is not a unit of '{field}'. "
                    "Correct the format. {help}",
                    place=self.place(row, self.columns[index]),
                    unit=cell.unit,
                    field=wanted.name,
                    help=wanted.explanation,
                )
            value = cell * size
        elif isinstance(cell, int | float) and not isinstance(cell, bool):
            value = cell * scale
        else:
            value = self._from_text(row, index, wanted, scale)
        if wanted.range is not None and value not in wanted.range:
            raise InputError(
                "{place}: {value} is out of range. Correct it to a number that is {range}. {help}",
                place=self.place(row, self.columns[index]),
                value=with_unit(value, wanted.unit),
                range=wanted.range,
                help=wanted.help,
            )
        return value

    def _from_text(self, row: Row, index: int, wanted: Field, scale: float) -> float:
        cell, place = row.cells[index], self.place(row, self.columns[index])
        number = parse_number(cell) if isinstance(cell, str) else None
        size = size_in(number.suffix, wanted) if number and number.suffix else scale
        if number is None or size is None:
            unit = tr(", in {unit}", unit=wanted.unit) if wanted.unit else ""
            raise InputError(
                "{place}: '{cell}' is not a number. Type one number{unit}.",
                place=place,
                cell=cell,
                unit=unit,
            )
        is_inferred = number.is_ambiguous and self.decimal_mark is None
        mark = self._evidence.mark_of(number, index) if is_inferred else self.decimal_mark
        value = number.value(mark)
        if value is None:
            raise ambiguity(place, cell, number)
        if is_inferred:
            self.notes.note(
                "decimal_mark_inferred",
                "Layer '{name}', field '{column}' has text that could be read in two ways. It "
                "was read with '{mark}' as the decimal mark, as the other values are typed.",
                name=self.name,
                column=self.columns[index],
                mark=mark,
            )
        return value * size
