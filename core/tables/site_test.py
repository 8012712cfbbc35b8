"""The layers of a site test, and their rows as readings."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ..commissioning.measurements import TraverseReading, VoltageReading
from ..errors import InputError
from ..findings import NOTE, block
from ..frame import Place
from ..wording import listing
from .schema import ANY_NUMBER, NOT_NEGATIVE, SITE, Field, Range, Schema, Shape
from .schemas import ELECTRODE, NAME
from .table import Fallback, Row, Table

CHAINAGE = Field(
    "chainage",
    "Distance along the traverse, from its start at the grid.",
    "m",
    NOT_NEGATIVE,
    other_names=("distance", "distancia"),
)
PERCENT = Field(
    "percent", "Or the chainage in per cent of the current probe's distance.", "", Range(0, 1000)
)
READING = Field(
    "reading",
    "What the meter read.",
    "Ω",
    NOT_NEGATIVE,
    other_names=("resistance", "ohms", "ohm", "r", "r_app", "leitura", "resistencia"),
)
VOLTAGE = Field(
    "voltage", "The measured voltage.", "V", NOT_NEGATIVE, other_names=("volts", "v", "u", "tensao")
)
CURRENT = Field(
    "current",
    "The test current.",
    "A",
    Range(0, 1e5, False, (0.001, 500), "high", "test_current"),
    other_names=("amperes", "amps", "i", "corrente"),
)
EAST, NORTH = (
    Field(name, text, "", ANY_NUMBER, other_names=others)
    for name, text, others in (
        ("x", "Easting or longitude in the grid's CRS, if it is not drawn.", ("east", "easting")),
        ("y", "Northing or latitude in the grid's CRS, if it is not drawn.", ("north", "northing")),
    )
)
KIND = Field(
    "kind",
    "Touch or step. If empty, the safe side is taken.",
    options=(("touch", False), ("step", True)),
    spellings=(("toque", "touch"), ("passo", "step")),
)
CIRCUIT = Field(
    "circuit",
    "Open, or loaded with 1 kΩ. If empty, the safe side is taken.",
    options=(("open", False), ("loaded", True)),
    spellings=(("open_circuit", "open"), ("aberto", "open"), ("com_carga", "loaded")),
)
REVERSE = Field("v_reverse", "The voltage with the polarity reversed.", "V", NOT_NEGATIVE)
BACKGROUND = Field("background", "The voltage with no test current.", "V", NOT_NEGATIVE)

_PLACED = (Shape.POINT, Shape.TABLE)
PROBE = Schema((Shape.POINT,), (NAME, SITE))
TRAVERSE = Schema((Shape.LINE,), (NAME, SITE))
READINGS = Schema(_PLACED, (CHAINAGE, READING, VOLTAGE, CURRENT, PERCENT, EAST, NORTH, NAME, SITE))
VOLTAGES = Schema(
    _PLACED,
    (NAME, KIND, CIRCUIT, VOLTAGE, CURRENT, REVERSE, BACKGROUND, ELECTRODE, EAST, NORTH, SITE),
)

Locator = Callable[[Row, Place | None], Place | None]
"""A row's point in the working frame: as it is drawn, or else from its typed x and y."""
_AGREEMENT = 0.02


def traverse_readings(table: Table, locate: Locator) -> list[TraverseReading]:
    """Rows with no reading, as on a sheet that is partly filled in, are named and left out."""
    if table.find(READING) is None and table.find(VOLTAGE) is None:
        table.required(READING)
    readings, blank = [], []
    columns = map(table.optional, (READING, VOLTAGE, CURRENT, CHAINAGE, PERCENT))
    for row, at, ohms, volts, amperes, chainage, percent in zip(
        table.rows, _places(table, locate), *columns, strict=True
    ):
        if ohms is None and volts is not None and amperes is None:
            raise InputError(
                "{place} is empty, and the row has a voltage. Give the test current.",
                place=table.place(row, CURRENT.name),
            )
        ratio = None if volts is None or amperes is None else volts / amperes
        if ohms is not None and ratio is not None and abs(ratio - ohms) > _AGREEMENT * ohms:
            table.notes.block(
                "test_reading_differs",
                "{place}: the reading is not the voltage over the current. The greater was used. "
                "Correct or clear one of them.",
                place=table.place(row),
            )
            ohms = max(ohms, ratio)
        if ohms := ratio if ohms is None else ohms:
            label = table.label(row)
            readings.append(TraverseReading(ohms, chainage, at=at, percent=percent, label=label))
        else:
            blank.append(row)
    _name_blank(table, blank)
    return readings


def voltage_readings(table: Table, locate: Locator, current: Fallback) -> list[VoltageReading]:
    if table.find(VOLTAGE) is None:
        table.required(VOLTAGE)
    is_read = [
        any(each is not None for each in pair)
        for pair in zip(table.optional(VOLTAGE), table.optional(REVERSE), strict=True)
    ]
    _name_blank(table, [row for row, has in zip(table.rows, is_read, strict=True) if not has])
    table = table.subset([row for row, has in zip(table.rows, is_read, strict=True) if has])
    named: dict[str, list[Any]] = {
        "volts": table.required(VOLTAGE),
        "current": table.required(CURRENT, current),
        "is_step": table.optional(KIND),
        "is_loaded": table.optional(CIRCUIT),
        "reverse": table.optional(REVERSE),
        "background": [each or 0.0 for each in table.optional(BACKGROUND)],
        "electrode": table.optional(ELECTRODE),
    }
    readings = []
    for index, (row, at, name) in enumerate(
        zip(table.rows, _places(table, locate), table.optional(NAME), strict=True)
    ):
        if at is None:
            raise InputError(
                "{place} has a voltage and no place. Draw its point, or give its 'x' and 'y'.",
                place=table.place(row),
            )
        own = {key: values[index] for key, values in named.items()}
        readings.append(VoltageReading(at, **own, label=name or table.label(row)))
    return readings


def _places(table: Table, locate: Locator) -> list[Place | None]:
    places = []
    for row, east, north in zip(table.rows, *map(table.optional, (EAST, NORTH)), strict=True):
        if (east is None) != (north is None):
            raise InputError(
                "{place} has only one of 'x' and 'y'. Give both. A distance along the traverse "
                "goes in 'chainage'.",
                place=table.place(row),
            )
        places.append(locate(row, None if east is None else (east, north)))
    return places


def _name_blank(table: Table, rows: list[Row]) -> None:
    """If all are blank, the readings may be in a column that was not read."""
    finding = block(
        "test_rows_blank",
        "Layer '{layer}' has rows with no reading, which were left out: {rows}.",
        layer=table.name,
        rows=listing((row.label for row in rows), separator=", "),
    )
    if rows:
        table.notes.add(finding if len(rows) == len(table.rows) else replace(finding, level=NOTE))
