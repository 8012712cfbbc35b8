"""The ground underfoot, and the check against a standard."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes
from shapely.geometry import LineString

from ...core.findings import worst_verdict
from ...core.raster import polygons_of
from ...core.safety.check import Margin, SafetyCheck
from ...core.safety.ground import SurfacedArea
from ...core.safety.limits import Standard, Surfacing
from ...core.tables import schemas
from ...core.tables.schema import Range
from ...core.tables.standard_fields import standard_name
from ..framework.inputs import Source
from ..framework.outputs import Column, Value, VectorOutput
from ..framework.parameters import Choice, Number, stand_by
from ..framework.run import Run
from ..layers.batch import Record
from ..layers.frame import Frame
from ..layers.styles import earthing_styles, verdict_styles
from ..layers.tracing import area_of
from . import verdict

_LEAST_LINE = 0.1  # m

STANDARD = Choice(
    "STANDARD",
    "Standard",
    "Whose limits apply, where an area or an asset has no 'standard' of its own. Those for 50 and "
    "70 kg hold from 0.03 to 3 s. The long-duration ones take no account of the time. ENA TS 41-24 "
    "credits shoes and chippings only with safety footwear.",
    [(standard.value, standard) for standard in Standard],
    is_fact=True,
)
SHOE_RESISTANCE = Number(
    "SHOE_RESISTANCE",
    "Resistance of the shoes, for EN 50522",
    "R_F1, such as 1000 for old, wet shoes. If empty, people are barefoot.",
    "Ω",
    Range(usual=(0, 5000), flatters="high"),
    advanced=True,
)
CRITERION = (STANDARD, SHOE_RESISTANCE)
RHO_S = Number(
    "RHO_S",
    "Resistivity of the surfacing",
    "When wet: 3000 for crushed stone. It covers the main grid's touch area, and the rest is "
    "bare. Leave it empty for no surfacing.",
    "Ω·m",
    schemas.COVER_RESISTIVITIES,
)
SURFACE_THICKNESS = Number(
    "SURFACE_THICKNESS",
    "Thickness of the surfacing",
    "Used only where there is surfacing.",
    "m",
    schemas.COVER_THICKNESSES,
    0.1,
    is_fact=True,
)
SURFACES = Source(
    "SURFACES",
    "Surfaced areas",
    "With this layer, only its polygons are surfaced, and the two numbers above stand in for its "
    "missing values. Where polygons overlap, the less resistive one counts.",
    schemas.SURFACES,
)
GROUND = (RHO_S, SURFACE_THICKNESS, SURFACES)

UNSAFE = VectorOutput(
    "UNSAFE",
    "Unsafe areas",
    "Where a voltage is over its limit. Empty if there is no such place.",
    QgsWkbTypes.Type.MultiPolygon,
    (Column("hazard", str, "touch (from hand to hand too) or step."), Column("area", float, "m².")),
    rank=7,
)
TOUCH_LIMIT = Value("TOUCH_LIMIT", "Touch limit at the place of least margin (V)")
STEP_LIMIT = Value("STEP_LIMIT", "Step limit on the site (V)")
BARE_STEP_LIMIT = Value("BARE_STEP_LIMIT", "Step limit on bare ground (V)")
SAFE = Value("SAFE", "The verdict is a pass (1 or 0)", int)
MAX_TOUCH = Value("MAX_TOUCH", "Touch voltage at the place of least margin (V)")
MAX_STEP = Value("MAX_STEP", "Greatest step voltage, or on mixed ground that of least margin (V)")
FAULT_RESULTS = VectorOutput(
    "FAULT_RESULTS",
    "Faults with results",
    "Each fault's voltages against its own limits, where they come nearest.",
    QgsWkbTypes.Type.NoGeometry,
    (
        Column("name", str, "The fault."),
        Column("current", float, "RMS amperes into the soil, with decrement and growth."),
        Column("time", float, "Its duration, in s."),
        Column("v_touch", float, "Touch voltage at the place of least margin, in V."),
        Column("e_touch", float, "The limit there, in V."),
        Column("v_step", float, "Step voltage at the place of least margin, in V."),
        Column("e_step", float, "The limit there, in V."),
        verdict.COLUMN,
        Column("touch_by", str, "The standard of that touch limit."),
        Column("step_by", str, "The standard of that step limit."),
        Column("v_hands", float, "Hand-to-hand voltage of the pair of least margin, in V."),
        Column("e_hands", float, "The limit there, in V."),
    ),
    by_default=False,
)
HAND_PAIRS = VectorOutput(
    "HAND_PAIRS",
    "Hand-to-hand pairs",
    "A line between the hands, for each two pieces of metal that one person can hold. Written only "
    "when there are any.",
    QgsWkbTypes.Type.LineString,
    (
        Column("first", str, "One piece of metal."),
        Column("second", str, "The other."),
        Column("fault", str, "The fault of least margin."),
        Column("v_touch", float, "The voltage between the hands, in V."),
        Column("e_touch", float, "Its limit, in V."),
        Column("judged_by", str, "The standard of that limit."),
        verdict.COLUMN,
    ),
    rank=15,
)
VALUES = (MAX_TOUCH, TOUCH_LIMIT, MAX_STEP, STEP_LIMIT, BARE_STEP_LIMIT, SAFE)


def read_standard(run: Run) -> tuple[Standard, float]:
    """The standard, and the Ω of the shoes."""
    return STANDARD.read(run), SHOE_RESISTANCE.optional(run) or 0.0


def read_cover(run: Run, frame: Frame) -> tuple[Surfacing | None, list[SurfacedArea]]:
    """The surfacing of the whole site, or else that of each polygon."""
    polygons = SURFACES.optional(run)
    if polygons is None:
        resistivity = RHO_S.optional(run)
        if resistivity is None:
            run.notes.note(
                "no_surfacing", "No surfacing was given, so people stand on the top soil layer."
            )
            stand_by(run, SURFACE_THICKNESS)
            return None, []
        return Surfacing(resistivity, SURFACE_THICKNESS.read(run)), []
    table = polygons.table
    rows = zip(
        table.rows,
        polygons.geometries(frame),
        table.required(schemas.COVER_RHO, RHO_S.fallback(run)),
        table.required(schemas.COVER_THICKNESS, SURFACE_THICKNESS.fallback(run)),
        strict=True,
    )
    return None, [
        SurfacedArea(area, Surfacing(resistivity, thickness), table.label(row))
        for row, area, resistivity, thickness in rows
    ]


def write_check(
    run: Run, check: SafetyCheck, frame: Frame, crs: QgsCoordinateReferenceSystem
) -> None:
    figures = (
        *(check.touch.voltage, check.limits.touch, check.quoted_step, check.limits.step),
        *(check.bare_limits.step, check.is_safe),
    )
    for value, figure in zip(VALUES, figures, strict=True):
        value.announce(run, figure)
    records = (
        (frame.send(polygon, crs), (hazard, polygon.area))
        for hazard, flags in (("touch", check.unsafe_touch), ("step", check.unsafe_step))
        for polygon in polygons_of(area_of(check.cells, flags))
    )
    UNSAFE.write(run, records, crs, earthing_styles.unsafe_areas)
    rows = [
        (
            *(touch.case.name or None, touch.case.current, touch.case.criterion.time),
            *(touch.voltage, touch.limit, step and step.voltage, step and step.limit),
            worst_verdict(each.verdict for each in (touch, step, hand) if each),
            *(standard_name(each.standard if each else None) for each in (touch, step)),
            *(hand and hand.voltage, hand and hand.limit),
        )
        for touch, step, hand in zip_longest(check.touches, check.steps, check.hands)
    ]
    FAULT_RESULTS.write(run, [(None, row) for row in rows])
    if check.pairs:
        HAND_PAIRS.write(run, _pairs(check.pairs, frame, crs), crs, verdict_styles.by_verdict)


def _pairs(
    margins: Sequence[Margin], frame: Frame, crs: QgsCoordinateReferenceSystem
) -> Iterator[Record]:
    for each in margins:
        if grip := each.grip:
            (east, north), other = grip.hands
            if other == (east, north):  # a line of no length is not valid, and is not drawn
                other = east + _LEAST_LINE, north
            figures = each.voltage, each.limit, standard_name(each.standard), each.verdict
            line = frame.send(LineString([(east, north), other]), crs)
            yield line, (*grip.names, each.case.name or None, *figures)
