"""Earth wires from their table, and from their routes on the map."""

import cmath
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from ..errors import InputError
from ..tables import schemas
from ..tables import wire_fields as fields
from ..tables.schema import Field
from ..tables.table import Table
from ..tables.text_numbers import folded
from .carson import UNKNOWN_SOIL, wire_impedances
from .earth_wire import EarthWire, LineSources

_ROUTE_AGREES = 0.1
_DESCRIPTIVE = fields.WIRES.name, fields.DEEP_RHO.name, fields.VOLTAGE.name
_TYPED = (schemas.WIRE_RESISTANCE, schemas.WIRE_REACTANCE, *fields.MUTUAL)


@dataclass(frozen=True)
class EarthReturn:
    """The Hz, and the Ω·m of the soil's bottom layer. Only a line's geometry asks for them."""

    frequency: Callable[[], float]
    resistivity: Callable[[], float | None]


def earth_wires_of(
    table: Table, around: EarthReturn, drawn: Mapping[str, Sequence[float]]
) -> list[EarthWire]:
    """`drawn` has the metres of each span of the lines that have a route, by their folded names."""
    return [
        _WireRow(table.subset([row]), around).wire(name, drawn.get(folded(name)))
        for row, name in zip(table.rows, table.names(schemas.NAME), strict=True)
    ]


class _WireRow:
    def __init__(self, one_row: Table, around: EarthReturn) -> None:
        self._table, self._around, self._notes = one_row, around, one_row.notes

    def wire(self, name: str, drawn: Sequence[float] | None) -> EarthWire:
        given = {"count": self._whole(schemas.COUNT) or 1, "feed": self._feed()}
        if (resistance := self._optional(schemas.EQUIVALENT_R)) is None:
            more = self._impedances() | self._spans(drawn) | {"sources": self._sources()}
            more["far_share"] = self._optional(fields.FAR_SHARE)
        else:
            ladder = schemas.WIRE_RESISTANCE, schemas.SPAN, schemas.TOWER, schemas.SPANS
            unused = *ladder, *fields.MUTUAL, *fields.GEOMETRY, *fields.SEQUENCE, fields.FAR_SHARE
            self._displace(schemas.EQUIVALENT_R, unused, ["LINE_ROUTES"] if drawn else [])
            more = {"equivalent": complex(resistance, self._required(schemas.EQUIVALENT_X))}
        with self._naming_the_row():
            return EarthWire(name=name, **(more | given))

    def _optional(self, field: Field) -> Any:
        return self._table.optional(field)[0]

    def _required(self, field: Field) -> Any:
        return self._table.required(field)[0]

    def _place(self, field: Field | None = None) -> str:
        return self._table.place(self._table.rows[0], field.name if field else None)

    def _given(self, wanted: Sequence[Field]) -> list[str]:
        return [each.name for each in wanted if self._optional(each) is not None]

    def _whole(self, field: Field) -> int | None:
        value = self._optional(field)
        if value is not None and value != int(value):
            place = self._place(field)
            raise InputError("{place}: {value:g} is not a whole number.", place=place, value=value)
        return None if value is None else int(value)

    @contextmanager
    def _naming_the_row(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise InputError(f"{self._place()}: {error}") from error

    def _displace(self, used: Field, rivals: Sequence[Field], more: Sequence[str] = ()) -> None:
        given = self._given(rivals)
        if idle := [each for each in given if each in _DESCRIPTIVE]:
            self._notes.note(
                "wire_fields_unused",
                "{place} is given, so these were not needed: {items}.",
                place=self._place(used),
                items=", ".join(idle),
            )
        if unused := [*(each for each in given if each not in _DESCRIPTIVE), *more]:
            self._notes.block(
                "two_impedances",
                "{place} is given, so these were not used: {items}. Clear one or the other.",
                place=self._place(used),
                items=", ".join(unused),
            )

    def _feed(self) -> complex | None:
        if not self._given([fields.FEED, fields.FEED_ANGLE, fields.FAR_SHARE]):
            return None
        angle = math.radians(self._optional(fields.FEED_ANGLE) or 0.0)
        return cmath.rect(self._required(fields.FEED), angle)

    def _impedances(self) -> dict[str, Any]:
        if self._given([schemas.WIRE_RESISTANCE]) or not self._given(fields.GEOMETRY):
            own = complex(*map(self._required, _TYPED[:2]))
            self._displace(schemas.WIRE_RESISTANCE, fields.GEOMETRY)
            is_coupled = self._given(fields.MUTUAL)
            mutual = complex(*map(self._required, fields.MUTUAL)) if is_coupled else 0j
        else:
            own, mutual = self._from_geometry()
            self._displace(fields.ONE_WIRE, _TYPED)
        return {"impedance": own, "mutual": mutual}

    def _from_geometry(self) -> tuple[complex, complex]:
        is_screen = bool(self._given([fields.SCREEN]))
        if is_screen:
            self._displace(fields.SCREEN, [fields.GMR])
        sizes = (
            self._required(fields.ONE_WIRE),
            self._required(fields.SCREEN if is_screen else fields.GMR) / 1000,
        )
        frequency, wires = self._around.frequency(), self._whole(fields.WIRES) or 1
        resistivity = self._optional(fields.DEEP_RHO) or self._around.resistivity()
        gap, to_phase = self._optional(fields.GAP), self._optional(fields.TO_PHASE)
        if resistivity is None:
            self._notes.note(
                "deep_soil_unknown",
                "{place} is empty, so the impedances are on the safe side for any deep soil from "
                "{low:g} to {high:g} Ω·m. Give it to get a lower current.",
                place=self._place(fields.DEEP_RHO),
                low=UNKNOWN_SOIL[0],
                high=UNKNOWN_SOIL[1],
            )
        if is_screen:
            self._notes.condition(
                "screens_bonded",
                "{place}: the screens must be earthed at both ends, or cross-bonded.",
                place=self._place(fields.SCREEN),
            )
        with self._naming_the_row():
            return wire_impedances(
                *sizes,
                frequency=frequency,
                resistivity=resistivity,
                wires=wires,
                gap=gap,
                to_phase=to_phase,
                is_screen=is_screen,
            )

    def _spans(self, drawn: Sequence[float] | None) -> dict[str, Any]:
        spans, far_end = self._whole(schemas.SPANS), self._optional(schemas.FAR_END)
        if drawn:
            self._compare(schemas.SPANS, len(drawn))
            self._compare(schemas.SPAN, sum(drawn) / len(drawn))
            spans = len(drawn)
        elif spans is None:
            self._notes.condition(
                "endless_line",
                "{place} is empty, so the line was taken as endless. That overstates what a short "
                "line carries, unless it ends at a substation.",
                place=self._place(schemas.SPANS),
            )
        span = tuple(drawn) if drawn else self._required(schemas.SPAN)
        has_no_tower = spans == 1 and far_end is not None and not self._given([schemas.TOWER])
        # One span has no tower, so that any resistance gives the same.
        tower = 1.0 if has_no_tower else self._required(schemas.TOWER)
        return {"span": span, "spans": spans, "tower_resistance": tower, "end_resistance": far_end}

    def _compare(self, field: Field, drawn: float) -> None:
        typed = self._optional(field)
        if typed is not None and abs(drawn / typed - 1) > _ROUTE_AGREES:
            self._notes.block(
                "route_disagrees",
                "{place} is {typed:g}, but the line's route gives {drawn:.4g}, which was used. "
                "Draw one vertex at each tower of the whole line, or clear the field.",
                place=self._place(field),
                typed=typed,
                drawn=drawn,
            )

    def _sources(self) -> LineSources | None:
        # A table may list its lines' voltages without meaning to have them swept.
        if not self._given([each for each in fields.SEQUENCE if each is not fields.VOLTAGE]):
            return None
        line = {
            name: complex(self._optional(resistance) or 0.0, self._required(reactance))
            for name, (resistance, reactance) in fields.OF_LINE.items()
        }
        ends = {
            name: 1j * ohms
            for name, field in fields.OF_ENDS.items()
            if (ohms := self._optional(field)) is not None
        }
        for end in ("near", "far"):  # a source that is forgotten would lower the currents
            if f"{end}_zero" in ends:
                self._required(fields.OF_ENDS[f"{end}_positive"])
        kilovolts = self._required(fields.VOLTAGE)
        with self._naming_the_row():
            return LineSources(kilovolts=kilovolts, **line, **ends)
