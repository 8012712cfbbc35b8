"""Faults from their table."""

from dataclasses import replace
from typing import Any

from ..errors import InputError
from ..findings import NOTE, Finding, block
from ..notes import Notes
from ..tables import schemas
from ..tables.schema import Field
from ..tables.table import Fallback, Table
from .fault import LOWEST_TABLED_VOLTAGE, Fault, faults_per_year, usual_outage_rate


def faults_of(table: Table, time: Fallback, rates: list[float]) -> list[Fault]:
    standards = table.optional(schemas.FAULT_STANDARD)
    lasting = [bool(each and each.is_long_duration) for each in standards]
    currents, whole, times = (
        _by_duration(table, field, lasting)
        for field in (schemas.CURRENT, schemas.WHOLE_CURRENT, schemas.TIME)
    )
    for field, values in ((schemas.CURRENT, currents), (schemas.TIME, times)):
        for row, value, is_lasting in zip(table.rows, values, lasting, strict=True):
            if is_lasting and value is None:
                raise InputError(
                    "{place} is empty. A long-duration fault needs the current into the soil that "
                    "the protection does not clear, and the seconds until it is switched off.",
                    place=table.place(row, field.name),
                )
    if None in currents:
        table.notes.condition(
            "fault_without_current",
            "Layer '{layer}' has faults with no 'current', so they take the current into the soil "
            "that the dialog or the rasters give.",
            layer=table.name,
        )
    columns = table.filled(schemas.TIME, times, time), rates, currents, table.names(schemas.NAME)
    return [Fault(*row) for row in zip(*columns, whole, standards, strict=True)]


def _by_duration(table: Table, field: Field, lasting: list[bool]) -> list[Any]:
    """A column, in which the lasting rows have a usual range of their own."""
    if not any(lasting):
        return table.optional(field)
    values = {}
    for own, is_lasting in ((field, False), (schemas.WHEN_LASTING[field], True)):
        rows = [row for row, each in zip(table.rows, lasting, strict=True) if each == is_lasting]
        values[is_lasting] = iter(table.subset(rows).optional(own))
    return [next(values[each]) for each in lasting]


def stated_rates(table: Table, usual_line: tuple[Fallback, Fallback]) -> list[float | None]:
    """Each row's faults a year. `usual_line` is the kV and outages of a line that has neither."""
    fields = schemas.PER_YEAR, schemas.LINE_LENGTH, schemas.LINE_VOLTAGE, schemas.OUTAGES
    rates = []
    for row, rate, length, *line in zip(table.rows, *map(table.optional, fields), strict=True):
        place = table.place(row, schemas.LINE_LENGTH.name)
        if length is None and line != [None] * 2:
            table.notes.add(unused_line(place, is_replaced=rate is not None))
        elif length is not None:
            if line == [None] * 2:
                line = [each.value for each in usual_line]
                table.notes.used.update(each.parameter for each in usual_line)
            rate = greater_rate(table.notes, place, rate, length, *line)
        rates.append(rate)
    return rates


def unused_line(place: str, is_replaced: bool) -> Finding:
    finding = block(
        "unused_line",
        "{place} is empty, so the line's voltage and outage rate were not used. Give its length.",
        place=place,
    )
    return replace(finding, level=NOTE) if is_replaced else finding


def greater_rate(
    notes: Notes,
    place: str,
    stated: float | None,
    length: float,
    voltage: float | None = None,
    outages: float | None = None,
) -> float:
    """Faults a year. Where they are `stated` and also follow from a line, the greater counts."""
    if stated is None:
        return _rate_of_line(notes, place, length, voltage, outages)
    is_known = outages is not None or (voltage or 0) >= LOWEST_TABLED_VOLTAGE
    rate = max(stated, _rate_of_line(notes, place, length, voltage, outages) if is_known else 0)
    notes.note(
        "two_fault_rates",
        "{place} is given beside {stated:g} faults a year ({rival}). The greater rate, {rate:.4g}, "
        "was used. Clear the one that should not count.",
        place=place,
        stated=stated,
        rival="per_year, FAULTS_PER_YEAR",
        rate=rate,
    )
    return rate


def _rate_of_line(
    notes: Notes, place: str, length: float, voltage: float | None, outages: float | None
) -> float:
    """Faults a year of a line of `length` km, from its own `outages` or else its kV."""
    if outages is None:
        if voltage is None:
            raise InputError(
                "{place}: a line's length gives no faults a year by itself. Give its voltage "
                "or its outage rate too.",
                place=place,
            )
        try:
            outages = usual_outage_rate(voltage)
        except InputError as error:
            raise InputError(f"{place}: {error}") from error
    rate = faults_per_year(length, outages)
    notes.note(
        "fault_rate",
        "{place}: {length:g} km at {outages:g} outages per 100 km and year gives {rate:.4g} "
        "faults a year.",
        place=place,
        length=length,
        outages=outages,
        rate=rate,
    )
    return rate
