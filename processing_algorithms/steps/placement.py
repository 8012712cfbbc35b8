"""A drawing's units, and its place on the map."""

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCsException, QgsGeometry, QgsPointXY

from ...core.arrays import Floats
from ...core.errors import InputError, TooLargeError
from ...core.findings import CONDITION, Finding
from ...core.geometry import parts_of
from ...core.grid.network.size_limits import MAX_EXTENT
from ...core.tables.schema import ANY_NUMBER, Range
from ...core.tables.text_numbers import unit_size
from ...core.wording import numeral, tr
from ..framework.map_parameters import Crs, MapPoint
from ..framework.parameters import Choice, Number
from ..framework.run import Run
from ..layers.frame import Frame, is_located, metres_per_unit

_USUAL_WIDTHS = (3.0, 2000.0)
_UNITS = ("m", "mm", "cm", "in", "ft")

UNITS: Choice[str | None] = Choice(
    "UNITS",
    "Units of the drawing",
    "Choose them yourself: a DXF's header often names the wrong ones, so it is not followed.",
    (
        ("As the layer's CRS, or else metres", None),
        ("Metres", "m"),
        ("Millimetres", "mm"),
        ("Centimetres", "cm"),
        ("Inches", "in"),
        ("Feet", "ft"),
    ),
)
ORIGIN = MapPoint(
    "ORIGIN",
    "Place on the map",
    "Where the drawing's base point goes. If empty, the drawing keeps its own coordinates.",
)
ROTATION = Number(
    "ROTATION", "Rotation", "Anticlockwise, about the base point.", "°", Range(-360, 360), 0.0
)
BASE_X, BASE_Y = (
    Number(name, label, "In the drawing's units.", "", ANY_NUMBER, 0.0, advanced=True)
    for name, label in (("BASE_X", "X of the base point"), ("BASE_Y", "Y of the base point"))
)
CRS = Crs(
    "CRS",
    "CRS of the result",
    "If empty, that of the place on the map, or of the layer. With no place on the map, the "
    "drawing's coordinates are taken to be in it.",
    advanced=True,
)
PARAMETERS = (UNITS, ORIGIN, ROTATION, BASE_X, BASE_Y, CRS)


@dataclass(frozen=True)
class Placement:
    """From the drawing's (x, y, z) to the metres of `frame`. Results are written in `crs`."""

    frame: Frame
    crs: QgsCoordinateReferenceSystem
    unit: float
    base: Floats
    origin: Floats
    angle: float
    source: QgsCoordinateReferenceSystem | None = None
    """The CRS to reproject from, where the drawing is a map layer already."""

    def __call__(self, points: Floats) -> Floats:
        plan = points[:, :2] * self.unit
        if self.source is not None:
            mapped = QgsGeometry.fromMultiPointXY([QgsPointXY(*xy) for xy in points[:, :2]])
            plan = np.array([p.coords[0] for p in parts_of(self.frame.bring(mapped, self.source))])
        turned = ((plan - self.base) @ (1, 1j)) * np.exp(1j * self.angle)
        east, north = turned.real + self.origin[0], turned.imag + self.origin[1]
        return np.column_stack([east, north, points[:, 2] * self.unit])


def read_placement(
    run: Run, name: str, points: Floats, own: QgsCoordinateReferenceSystem, header: str | None
) -> Placement:
    """`points` are the drawing's vertices, `own` its layer's CRS, and `header` its stated unit."""
    chosen, angle = UNITS.read(run), np.radians(ROTATION.read(run))
    origin, target = ORIGIN.optional(run), CRS.optional(run)
    if chosen is None and is_located(own) and origin is None and not angle:
        frame = _frame_at(run, QgsPointXY(*points[0, :2]), own)
        zero = np.zeros(2)
        unit = 1.0 if own.isGeographic() else metres_per_unit(own)
        return Placement(frame, target or own, unit, zero, zero, 0.0, own)
    if chosen is None and is_located(own):
        raise InputError(
            "Layer '{layer}' has a CRS, so it is on the map already. To move or turn it as a "
            "drawing, choose its UNITS.",
            layer=name,
        )
    unit = _metres_in(chosen or "m")
    _check_units(run, name, float(np.ptp(points[:, :2], axis=0).max()), chosen, header)
    base = unit * np.array([BASE_X.read(run), BASE_Y.read(run)])
    if origin is None:
        crs = target or own
        if is_located(crs) and crs.isGeographic():
            raise InputError(
                "A drawing cannot keep its coordinates in degrees. Give its ORIGIN on the map."
            )
        return Placement(Frame(crs, run.context.transformContext()), crs, unit, base, base, angle)
    point, crs = origin
    crs = crs if is_located(crs) else target or crs
    frame = _frame_at(run, point, crs)
    place = np.array(frame.bring(QgsGeometry.fromPointXY(point), crs).coords[0])
    return Placement(frame, target or crs, unit, base, place, angle)


def metres_per_drawn_unit(run: Run, own: QgsCoordinateReferenceSystem) -> float:
    chosen = UNITS.read(run)
    return metres_per_unit(own) if chosen is None else _metres_in(chosen)


def _frame_at(run: Run, point: QgsPointXY, crs: QgsCoordinateReferenceSystem) -> Frame:
    try:
        return Frame.around(point, crs, run.context.transformContext())
    except QgsCsException as error:
        raise InputError(
            "The point ({x:.10g}; {y:.10g}) does not fit the CRS {crs}. Correct the CRS, or choose "
            "the drawing's UNITS and ORIGIN.",
            x=point.x(),
            y=point.y(),
            crs=crs.authid(),
        ) from error


def _metres_in(unit: str) -> float:
    return unit_size(unit, "m") or 1.0


def _check_units(run: Run, name: str, span: float, chosen: str | None, header: str | None) -> None:
    unit = chosen or "m"
    width = span * _metres_in(unit)
    labels = {value: label for label, value in UNITS.options}
    others = "; ".join(
        f"{labels[other]}: {numeral(span * _metres_in(other), '.4g')} m"
        for other in _UNITS
        if other != unit
    )
    size = tr(
        "Read in {unit}, '{name}' is {width:.5g} m across.", unit=unit, name=name, width=width
    )
    advice = tr(
        "Check UNITS ({others}), and that the CAD layers chosen hold only the grid.", others=others
    )
    narrowest, widest = _USUAL_WIDTHS
    if width > (MAX_EXTENT if chosen else widest) or 0 < width < narrowest / 3:
        raise (TooLargeError if width > widest else InputError)(f"{size} {advice}")
    # Templates say inches or millimetres whatever is drawn, so those need a larger site to count.
    least = 10.0 if header in ("in", "mm") else narrowest
    if chosen is None and header not in (None, unit) and span * _metres_in(header or unit) >= least:
        raise InputError(
            "The file's header says {header}, and UNITS is not chosen. {size} {advice}",
            header=header,
            size=size,
            advice=advice,
        )
    if not narrowest <= width <= widest:
        run.notes.add(Finding("unusual_drawing_size", CONDITION, f"{size} {advice}"))
    if chosen is None:
        run.notes.condition(
            "units_assumed", "UNITS was not chosen, so metres were taken. {size}", size=size
        )
    if header not in (None, unit):
        run.notes.note(
            "header_units",
            "The file's header says {header}, which was not followed. {size}",
            header=header,
            size=size,
        )
