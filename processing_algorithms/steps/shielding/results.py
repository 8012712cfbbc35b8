"""The layers, numbers and report of a yard's shielding."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from qgis.core import QgsWkbTypes
from shapely.geometry import LineString, MultiPolygon, Point

from ....core.findings import FAIL, PASS, UNDECIDED
from ....core.geometry import parts_of
from ....core.lightning.shielding import fields
from ....core.lightning.shielding.assessment import ItemShielding, YardShielding
from ....core.lightning.shielding.views import plans_of, sections_of
from ....core.progress import stage
from ....core.raster import polygons_of
from ....core.tables.schema import Range
from ....core.tables.schemas import NAME
from ....core.wording import tr
from ...framework.file_outputs import REPORT
from ...framework.inputs import Source
from ...framework.outputs import Column, Value, VectorOutput
from ...framework.parameters import NumberList
from ...framework.run import Run
from ...layers.styles import shielding_styles
from ...reports.page import Section
from ...reports.shielding import pages
from ...reports.site_view import Bearings
from .. import verdict
from .inputs import TARGETS, DrawnYard

COVER_HEIGHTS = NumberList(
    "COVER_HEIGHTS",
    "Heights of the cover map",
    "Between semicolons. By default it is that of the tallest equipment.",
    "m",
    Range(0, 500),
)
SECTION_LINES = Source(
    "SECTION_LINES",
    "Section lines",
    "The report has a section along each. By default it has one through the worst place.",
    fields.SECTION_LINES,
    may_be_empty=True,
)
OUTPUT = VectorOutput(
    "OUTPUT",
    "Equipment with results",
    "Each item with the greatest sphere and stroke that reach it.",
    QgsWkbTypes.Type.Unknown,
    (
        Column("r_crit", float, "Greatest sphere that reaches it, in m. 1000 stands for any."),
        Column("i_max", float, "The stroke of that sphere, in kA."),
        Column("class", str, "The best class that it has: I, II, III, IV or none."),
        verdict.COLUMN,
        Column("r_limit", float, "The sphere that must not reach it, in m."),
        Column("r_roof", float, "Greatest sphere that reaches its top, in m."),
        Column("r_wall", float, "That of its walls, if it is greater, in m."),
        Column("i_allowed", float, "The stroke that its insulation survives, in kA."),
        Column("z_used", float, "The surge impedance that was used, in Ω."),
        Column("flashovers", float, "Flashovers a year from strokes that get past the shields."),
    ),
    rank=10,
)
BUS_RESULTS = replace(OUTPUT, name="BUS_RESULTS", label="Buses with results", rank=11)
APPARATUS_RESULTS = replace(
    OUTPUT, name="APPARATUS_RESULTS", label="Apparatus with results", rank=12
)
STROKES = VectorOutput(
    "STROKES",
    "Where strokes get in",
    "The worst point of each item that its sphere reaches.",
    QgsWkbTypes.Type.Point,
    (
        Column("name", str, "The item."),
        Column("height", float, "Of that point, in m."),
        Column("r_crit", float, "Greatest sphere that reaches it, in m. 1000 stands for any."),
        Column("azimuth", float, "Whence the stroke comes, in degrees from the grid's north."),
    ),
    rank=13,
)
COVER = VectorOutput(
    "COVER",
    "Cover",
    "What the smallest sphere of the study cannot reach, at each height of the map.",
    QgsWkbTypes.Type.MultiPolygon,
    (
        Column("height", float, "Above the ground, in m."),
        Column("radius", float, "Of the sphere, in m."),
    ),
)
PARAMETERS = (
    *(COVER_HEIGHTS, SECTION_LINES, verdict.ACCEPT),
    *(OUTPUT, BUS_RESULTS, APPARATUS_RESULTS, STROKES, COVER, verdict.FINDINGS, REPORT),
)
SHIELDED = Value("SHIELDED", "Items that pass", int)
EXPOSED = Value("EXPOSED", "Items that fail", int)
IN_DOUBT = Value("IN_DOUBT", "Items that are undecided", int)
WORST_RADIUS = Value("WORST_RADIUS", "Greatest sphere at the item of least margin (m)")
WORST_LIMIT = Value("WORST_LIMIT", "The sphere that must not reach that item (m)")
FLASHOVERS = Value("FLASHOVERS", "Flashovers a year")
VALUES = (verdict.VERDICT, SHIELDED, EXPOSED, IN_DOUBT, WORST_RADIUS, WORST_LIMIT, FLASHOVERS)


@dataclass(frozen=True)
class WantedViews:
    heights: Sequence[float]
    lines: Sequence[tuple[str, LineString]]


def read_views(run: Run, yard: DrawnYard) -> WantedViews:
    layer, lines = SECTION_LINES.optional(run), []
    if layer:
        for name, shape in zip(layer.table.names(NAME), layer.geometries(yard.frame), strict=True):
            lines += [(name, part) for part in parts_of(shape)]
    return WantedViews(COVER_HEIGHTS.read(run), lines)


def write(
    run: Run,
    yard: DrawnYard,
    result: YardShielding,
    views: WantedViews,
    first: Sequence[Section] = (),
) -> None:
    """`first` are sections that open the report."""
    verdict.settle(run, result.judgement)
    for value, state in ((SHIELDED, PASS), (EXPOSED, FAIL), (IN_DOUBT, UNDECIDED)):
        value.announce(run, sum(each.verdict == state for each in result.items))
    WORST_RADIUS.announce(run, result.worst.critical_radius)
    WORST_LIMIT.announce(run, result.worst.demand.radius)
    FLASHOVERS.announce(run, result.flashovers)
    _write_items(run, yard, result)
    plans = []
    if COVER.is_wanted(run) or REPORT.is_wanted(run):
        plans = plans_of(result, views.heights, stage(run.progress, 0.7, 0.85))
    covers = (
        (yard.frame.send(MultiPolygon(list(polygons_of(e.cover))), yard.crs), (e.height, e.radius))
        for e in plans
        if not e.cover.is_empty
    )
    is_in_doubt = result.judgement.is_in_doubt
    COVER.write(run, covers, yard.crs, shielding_styles.cover(plans, is_in_doubt))
    verdict.write_findings(run, yard.crs, verdict.in_frame(yard.frame, yard.crs))
    if REPORT.is_wanted(run):
        sections = sections_of(result, views.lines, stage(run.progress, 0.85, 0.95))
        body = pages.sections(result, plans, sections, Bearings(yard.frame, yard.crs))
        summary = pages.summary(result, run.notes.inputs)
        REPORT.write(
            run, tr("Lightning shielding"), pages.headline(result), [*first, *body], summary
        )


def _write_items(run: Run, yard: DrawnYard, result: YardShielding) -> None:
    tested, items = iter(result.items), iter(yard.items)
    of_terminal = (
        None,
        None,
        None,
        UNDECIDED if result.judgement.is_in_doubt else PASS,
        *[None] * 6,
    )
    for source, output in zip(TARGETS, (OUTPUT, BUS_RESULTS, APPARATUS_RESULTS), strict=True):
        if layer := yard.layers.get(source.name):
            copies = [
                (row, None, of_terminal if next(items).is_terminal else _values(next(tested)))
                for row in layer.table.rows
            ]
            output.write_copies(run, layer, copies, shielding_styles.results)
    strokes = (
        (
            yard.frame.send(Point(each.strike.point[:2]), yard.crs),
            (each.item.name, each.strike.point[2], each.critical_radius, each.strike.azimuth),
        )
        for each in result.items
        if each.is_reached
    )
    STROKES.write(run, strokes, yard.crs, shielding_styles.strokes)


def _values(each: ItemShielding) -> tuple[object, ...]:
    return (
        *(each.critical_radius, each.greatest_current, each.protection_class, each.verdict),
        *(each.demand.radius, each.top.radius, each.wall_radius),
        *(each.demand.current, each.demand.surge_impedance, each.flashovers),
    )
