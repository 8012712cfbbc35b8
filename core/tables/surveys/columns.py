"""The columns of a survey table: one row a reading, one column a spacing, or one column a line."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...errors import InputError
from ...wording import listing, tr
from .. import schemas
from ..headings import split_units
from ..near_misses import is_foreign
from ..schema import POSITIVE, SITE, Field
from ..sheets import row_text
from ..table import Row, as_text, is_blank
from ..text_numbers import ShownWithUnit, field_key, folded, is_numeric, unit_size
from ..unread import UNMENTIONED, name_unread
from .captions import Captions
from .headers import (
    QUANTITIES,
    READING_WORD,
    SPACINGS,
    SUMMARY,
    UNIT_KINDS,
    VALUES,
    Role,
    classify_all,
    quantity_of,
)
from .layout import SurveyPart
from .roles import FIELDS, headings_of, meaning_of, renamed
from .settings import doubt_multipliers
from .units import ColumnUnits

_ROUNDING = 0.05
_FACTORS = {Role.SPAN: 0.5, Role.HALF_POTENTIAL_GAP: 2.0}
_METER = {
    Role.VOLTAGE: Field("voltage", "", "mV", POSITIVE),
    Role.CURRENT: Field("current", "", "mA", POSITIVE),
}
_SUMMARY_ROW = re.compile(rf"{SUMMARY.pattern}|m(in|ax)(im\w+)?\.?$")
_ARRAY = Field("array", "")


@dataclass(frozen=True)
class ReadingSeries:
    """One line's readings, or one spacing's, row by row in Ω·m and Ω. `index` is its column."""

    index: int
    resistivities: list[Any]
    resistances: list[Any]


class SurveyColumns:
    """`stated_quantity` is the user's word on columns whose heading does not say what they hold.

    `given` are the user's own headings. `is_assumed` once a quantity had to be assumed.
    """

    def __init__(
        self, part: SurveyPart, stated_quantity: Role | None, given: Sequence[str] = ()
    ) -> None:
        self._stated_quantity, self.is_assumed = stated_quantity, False
        self._as_typed = part.table.columns
        names, stated = renamed(part.table, given)
        self.table = replace(part.table, columns=names, fields=schemas.SURVEY.fields)
        self.headings = headings_of(self.table, stated)
        self._remarks: list[str] = []
        self.table = replace(self.table, rows=self._data_rows())
        self._spread = self._spread_units()
        self.captions = Captions(self.table, [*self._own_captions(), *part.captions])
        remarks = self._remarks_in_columns()
        asides = Captions(self.table, ["\n".join([*remarks, *part.asides])])
        self.units = ColumnUnits(self.table, self.headings, self.captions, asides, list(stated))
        doubt_multipliers(self.table, [*self.captions.texts, *asides.texts])
        self._quantities: dict[int, Role] = {}
        self._account(list(stated))
        if stated and not any("=" in each for each in given):
            self._doubt_columns_after(len(given))

    @property
    def has_readings(self) -> bool:
        return bool(self.indices(*VALUES))

    def _spread_units(self) -> list[int]:
        """Give each number the unit beside it, where that changes as a meter's range does.

        Returns those columns of units.
        """
        spread, rows = [], list(self.table.rows)
        for index in self.indices(Role.UNIT):
            units = [as_text(row.cells[index]) for row in rows]
            owner = self.headings[index - 1]
            is_bare = index and owner.role in (*VALUES, *SPACINGS) and not owner.units
            if is_bare and len(set(units) - {""}) > 1:
                spread.append(index)
                rows = [_with_unit(r, index - 1, u) for r, u in zip(rows, units, strict=True)]
        self.table.rows = rows
        return spread

    def _remarks_in_columns(self) -> list[str]:
        unread = self.indices(Role.OTHER, Role.NO_READING)
        cells = (row.cells[index] for row in self.table.rows for index in unread)
        return sorted({each for each in cells if isinstance(each, str) and not is_numeric(each)})

    def _own_captions(self) -> list[str]:
        table = self.table
        units = {
            f"{table.columns[index]} = {as_text(row.cells[index])}"
            for index in self.indices(Role.UNIT)
            if index not in self._spread
            for row in table.rows
            if not is_blank(row.cells[index])
        }
        wide = self.indices(Role.ONE_SPACING)
        corner = table.columns[: wide[0]] if wide else []
        return [
            "\n".join([*sorted(units), *corner]),
            "\n".join([table.title, *self._remarks]).strip(),
        ]

    def description(self) -> str:
        """What each column was read as, once all have been read. Empty ones are left out."""
        columns = []
        for index, (name, heading) in enumerate(zip(self._as_typed, self.headings, strict=True)):
            is_empty = all(is_blank(row.cells[index]) for row in self.table.rows)
            if is_empty or field_key(name) in UNMENTIONED:
                continue
            meaning = meaning_of(self._quantities.get(index, heading.role))
            if heading.spacing is not None:
                metres = self.units.metres(index)
                meaning = tr("{quantity} at {spacing:.4g} m", quantity=meaning, spacing=metres)
            unit = f" [{self.units.shown[index]}]" if index in self.units.shown else ""
            columns.append(f"'{name or index + 1}': {meaning}{unit}")
        return "; ".join(columns)

    def indices(self, *roles: Role) -> list[int]:
        return [index for index, heading in enumerate(self.headings) if heading.role in roles]

    def _data_rows(self) -> list[Row]:
        """The rows without summaries and remarks, and with brackets taken off the readings."""
        table = self.table
        values = self.indices(*VALUES)
        labels = self.indices(Role.LINE, *SPACINGS) or [0]
        free = [0, *self.indices(Role.OTHER)]
        rows: list[Row] = []
        skipped = []
        switch = ""  # a remark that gives a unit below some of the readings
        for row in table.rows:
            is_summary = any(_SUMMARY_ROW.match(folded(as_text(row.cells[e]))) for e in labels)
            filled = [cell for cell in row.cells if not is_blank(cell)]
            is_remark = (
                row.feature is None
                and len(filled) == 1
                and not is_numeric(filled[0])
                and (
                    len(str(filled[0]).split()) > 2 or any(not is_blank(row.cells[e]) for e in free)
                )
            )
            if values and (is_summary or is_remark):
                skipped.append(f"{row.label} ('{as_text(filled[0])}')")
                self._remarks += [row_text(row)] if is_remark else []
                if rows and is_remark and split_units(row_text(row), UNIT_KINDS, True)[1]:
                    switch = row_text(row)
                continue
            if switch:
                table.notes.block(
                    "unit_between_rows",
                    "Layer '{layer}' says '{text}' between its readings, and that was taken to "
                    "hold for all of them. Give each part a header with its own units.",
                    layer=table.name,
                    text=switch,
                )
            cells = list(row.cells)
            for index in values:
                if bracketed := re.fullmatch(r"\s*\((.*\d)\)\s*", str(cells[index])):
                    cells[index] = bracketed.group(1)
                    table.notes.note(
                        "readings_in_brackets",
                        "Layer '{layer}' has readings in brackets. They were read like the "
                        "others, and the outlier rule decides on them.",
                        layer=table.name,
                    )
            rows.append(replace(row, cells=cells))
        if skipped:
            table.notes.note(
                "remark_left_out",
                "Layer '{layer}': {items} held no readings but a summary or a remark, and was "
                "left out.",
                layer=table.name,
                items=listing(skipped),
            )
        return rows

    def named_lines(self) -> list[str]:
        """A sheet names a line once, on its first row. An unnamed drawn line is its feature."""
        names: list[str] = []
        is_wide = bool(self.indices(Role.ONE_SPACING))
        for row, name in zip(self.table.rows, self.column(Role.LINE), strict=True):
            if not name and (is_wide or (row.feature is not None and row.feature.hasGeometry())):
                name = row.key
            names.append(name or (names[-1] if names else ""))
        return names

    def column(self, role: Role) -> list[Any]:
        """The names, options or depths in the one column with this role."""
        indices, field = self.indices(role), FIELDS.get(role, _ARRAY)
        if len(indices) > 1:
            raise self._rivalry(indices, field)
        return self._read(indices[0] if indices else None, field)

    def lengths(self, *roles: Role) -> list[Any]:
        """In m. Columns that give one length twice, as in metres and in feet, must agree."""
        indices, field = self.indices(*roles), FIELDS[roles[0]]
        indices.sort(key=lambda index: self.units.size(index, "m") != 1)
        columns = [self._read(index, field) for index in indices] or [self._read(None, field)]
        if (lengths := _merged(columns)) is None:
            raise self._rivalry(indices, field)
        return lengths

    def _rivalry(self, indices: Sequence[int], field: Field) -> InputError:
        return InputError(
            "Layer '{layer}': the fields {names} could each be '{name}'. Rename one, or "
            "pick the right one under Advanced.",
            layer=self.table.name,
            names=tr(" and ").join(f"'{self.table.columns[index]}'" for index in indices),
            name=field.name,
        )

    def _read(self, index: int | None, field: Field) -> list[Any]:
        if index is None or field.range is None:
            return self.table.read(index, field)
        values = self.table.read(index, field, self.units.size(index, field.unit))
        factor = _FACTORS.get(self.headings[index].role, 1.0)
        return [value and value * factor for value in values]

    def series(self) -> list[ReadingSeries]:
        table = self.table
        if not self.has_readings:
            raise InputError(
                "Layer '{layer}' has no field 'rho_a' or 'resistance', and no columns named "
                "after spacings, such as '2 m'. It has: {items}. Add one, pick the field under "
                "Advanced, or give a table of readings.",
                layer=table.name,
                items=", ".join(table.columns),
            )
        resistivities, resistances = map(self._columns_of, QUANTITIES)
        resistances += self._from_the_meter()
        nothing = [None] * len(table.rows)
        if len(resistivities) == len(resistances):
            pairs = zip(resistivities, resistances, strict=True)
            return [ReadingSeries(index, rho, ohms) for (index, rho), (_, ohms) in pairs]
        if resistances and len(resistivities) > 1:
            raise InputError(
                "Layer '{layer}' mixes columns of resistivity and of resistance that do not "
                "pair up. Keep one kind.",
                layer=table.name,
            )
        if not resistances:
            return [ReadingSeries(index, rho, nothing) for index, rho in resistivities]
        for index, _ in resistivities:  # one beside several resistances is worked out from them
            self._quantities[index] = Role.NO_READING
        return [ReadingSeries(index, nothing, ohms) for index, ohms in resistances]

    def _columns_of(self, quantity: Role) -> list[tuple[int, list[Any]]]:
        """Columns that differ only in their unit are one, and must agree."""
        field = FIELDS[quantity]
        alike: dict[object, list[int]] = {}
        for index in self.indices(*QUANTITIES, Role.ONE_SPACING, Role.ONE_LINE):
            heading = self.headings[index]
            if self._quantities.setdefault(index, self._quantity(index)) is quantity:
                key = (heading.label, heading.spacing)
                sizes = {self.units.size(each, field.unit) for each in alike.get(key, ())}
                is_repeat = self.units.size(index, field.unit) in sizes
                alike.setdefault(index if is_repeat else key, []).append(index)
        columns = []
        for indices in alike.values():
            if (values := _merged([self._read(index, field) for index in indices])) is None:
                raise self._rivalry(indices, field)
            columns.append((indices[0], values))
        return sorted(columns)

    def _from_the_meter(self) -> list[tuple[int, list[Any]]]:
        """Resistances from volts and amperes. One column of currents may serve several voltages."""
        voltages, currents = self.indices(Role.VOLTAGE), self.indices(Role.CURRENT)
        currents *= len(voltages) if len(currents) == 1 else 1
        has_units = all(
            self.headings[index].units or all(self.units.in_cells(index))
            for index in (*voltages, *currents)
        )
        if len(voltages) != len(currents) or not has_units:
            raise InputError(
                "Layer '{layer}' gives voltages and currents. Each voltage needs a current, and "
                "both need a unit, as in 'V (mV)' and 'I (mA)'.",
                layer=self.table.name,
            )
        columns = []
        for pair in zip(voltages, currents, strict=True):
            both = (self._read(index, _METER[self.headings[index].role]) for index in pair)
            columns.append(
                (pair[0], [v / i if v and i else None for v, i in zip(*both, strict=True)])
            )
        return columns

    def _account(self, stated: Sequence[int]) -> None:
        """Name the columns that are not read."""
        table = self.table
        unread = self.indices(Role.OTHER, Role.NO_READING, Role.MULTIPLIER)
        named = {*range(len(self.headings))} - {*unread} | {*self._unread_readings()}
        for index in self.indices(Role.MULTIPLIER) if not self.indices(Role.RESISTIVITY) else ():
            if {as_text(row.cells[index]) for row in table.rows} - {"", "1"}:
                table.notes.block(
                    "unread_multiplier",
                    "Layer '{layer}', field '{name}' may multiply the readings, and was not "
                    "applied. Multiply them if need be, and leave it out with HEADINGS.",
                    layer=table.name,
                    name=table.columns[index],
                )
        if (site := table.find(SITE)) is not None:
            named.add(site)
        # A sheet's own headings serve as fields, so that a field which they give is not missed.
        found = {
            FIELDS[heading.role].name
            for heading in self.headings
            if heading.role in FIELDS and not self._is_found_alone(FIELDS[heading.role])
        }
        if self.indices(Role.ONE_SPACING):
            found.add(schemas.SPACING.name)
        if self.has_readings:
            found |= {schemas.APPARENT.name, schemas.RESISTANCE.name}
        fields = [field for field in table.fields if field.name not in found]
        is_drawn = any(row.feature and row.feature.hasGeometry() for row in table.rows[:1])
        for index in self.indices(Role.SPACING) if is_drawn else ():
            if self.headings[index].is_second_best:
                table.notes.block(
                    "distance_as_spacing",
                    "Layer '{layer}', field '{name}' was read as the probe spacing, but may be the "
                    "length of the drawn line. Pick it as 'spacing' under Advanced, or rename it.",
                    layer=table.name,
                    name=table.columns[index],
                )
        known = [field_key(table.columns[index]) for index in self.indices(Role.NO_READING)]
        name_unread(replace(table, fields=[] if stated else fields), named, is_drawn, known)

    def _doubt_columns_after(self, count: int) -> None:
        """Too few HEADINGS may each have landed on the column before the one that was meant."""
        table = self.table
        for index in self.indices(Role.OTHER):
            if index >= count and any(is_numeric(row.cells[index]) for row in table.rows):
                table.notes.block(
                    "unread_readings",
                    "Layer '{layer}', field '{name}' holds numbers, and HEADINGS stops before it. "
                    "Give every column a heading or a dash.",
                    layer=table.name,
                    name=table.columns[index],
                )

    def _is_found_alone(self, field: Field) -> bool:
        return field.name in self.table.picked or field.name in map(field_key, self.table.columns)

    def _unread_readings(self) -> list[int]:
        """Block for the columns of numbers that may be readings, and return them."""
        table, known = self.table, self.indices(Role.ONE_SPACING, Role.ONE_LINE)
        guesses, found = classify_all(table.columns), []
        is_picked = {schemas.APPARENT.name, schemas.RESISTANCE.name} & set(table.picked)
        for index in self.indices(Role.OTHER):
            name = table.columns[index]
            is_length = any(unit_size(unit, "m") for unit in guesses[index].units)
            is_length &= guesses[index].role is Role.OTHER and not name[:1].isdigit()
            if is_length or not any(is_numeric(row.cells[index]) for row in table.rows):
                continue
            is_among = bool(known) and (known[0] < index < known[-1] or re.match(r"\W*\d|$", name))
            if is_among and folded(name) != "fid":
                raise InputError(
                    "Layer '{layer}', field '{name}' holds numbers, but its heading is not "
                    "a spacing or a line. Name it like '2 m' or 'line A', or remove it.",
                    layer=table.name,
                    name=name,
                )
            # Survey lines are often called X and Y, which elsewhere are coordinates.
            is_beside = known and not is_picked and (len(name) == 1 or not is_foreign(name))
            if is_beside or (guesses[index].role in VALUES and not is_picked):
                found.append(index)
                table.notes.block(
                    "unread_readings",
                    "Layer '{layer}', field '{name}' holds numbers that were not read. If they "
                    "are readings, name it like '2 m' or 'line A'.",
                    layer=table.name,
                    name=name,
                )
        return found

    def _quantity(self, index: int) -> Role:
        """Whether a column holds resistivity or resistance."""
        table, heading = self.table, self.headings[index]
        if heading.role in QUANTITIES:
            return heading.role
        by_unit = next(
            filter(None, map(quantity_of, (*heading.units, *self.units.in_cells(index)))), None
        )
        if (
            stated := by_unit
            or heading.quantity
            or self._stated_quantity
            or self.captions.quantity()
        ):
            return stated
        if READING_WORD.search(heading.label):
            raise InputError(
                "Layer '{layer}', field '{column}' does not say whether it is a resistance or a "
                "resistivity. Set the parameter QUANTITY.",
                layer=table.name,
                column=table.columns[index],
            )
        self.is_assumed = True
        table.notes.condition(
            "quantity_assumed",
            "The headings of layer '{layer}' do not say what was measured, so the readings "
            "were taken as apparent resistivity in Ω·m. If they are resistances, set the "
            "parameter QUANTITY.",
            layer=table.name,
        )
        return Role.RESISTIVITY


def _with_unit(row: Row, index: int, unit: str) -> Row:
    cells, cell = list(row.cells), row.cells[index]
    if unit and isinstance(cell, int | float):
        cells[index] = ShownWithUnit(cell)
        cells[index].unit = unit
    elif unit and is_numeric(cell):
        cells[index] = f"{cell} {unit}"
    return replace(row, cells=cells)


def _merged(columns: Sequence[list[Any]]) -> list[Any] | None:
    """Each row's first value, or None if the others of some row are not the same."""
    rows = [[each for each in row if each is not None] for row in zip(*columns, strict=True)]
    if any(not math.isclose(each, row[0], rel_tol=_ROUNDING) for row in rows for each in row):
        return None
    return [row[0] if row else None for row in rows]
