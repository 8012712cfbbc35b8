"""The rules of a fall-of-potential test, and the outputs of its plan."""

from qgis.core import QgsWkbTypes
from shapely.geometry import Point

from ....core.commissioning.plan import USUAL_RULES, FallOfPotential, PracticeRules
from ....core.tables.schema import Range
from ...framework.outputs import Column, Value, VectorOutput
from ...framework.parameters import Number
from ...framework.run import Run
from ...layers.styles import input_styles
from .. import grid
from ..metal import DrawnSite

_PER_CENT = Range(0, 100, False, (0.5, 50), "neither")
RULES = (
    Number(
        "LEAD_WIDTHS",
        "Least distance of the probe, in widths of the grid",
        "A nearer probe gets a warning. As recalled, IEEE 81 asks for 5 and NBR 15749 for 3.",
        default=USUAL_RULES.widths,
    ),
    Number(
        "PLATEAU_SHIFT",
        "Shift that tests the plateau",
        "The potential probe is moved each way by this share of the current probe's distance.",
        "%",
        _PER_CENT,
        USUAL_RULES.shift,
    ),
    Number(
        "PLATEAU_CHANGE",
        "Change that a plateau allows",
        "A greater change of the reading gets a warning. The default is recalled from NBR 15749.",
        "%",
        _PER_CENT,
        USUAL_RULES.change,
    ),
    Number(
        "LEAD_ERROR",
        "Error allowed in the 61.8 % rule",
        "The shortest lead that keeps the rule within this error is found.",
        "%",
        _PER_CENT,
        USUAL_RULES.error,
    ),
)
_CHAINAGE = Column("chainage", float, "Along the traverse, in m.")
_EXPECTED = Column("expected", float, "What the meter should read, in Ω.")
_PLACE = (
    Column("x", float, "Easting or longitude, in the grid's CRS."),
    Column("y", float, "Northing or latitude, in the grid's CRS."),
)
FIELD_SHEET = VectorOutput(
    "FIELD_SHEET",
    "Field sheet",
    "The places to read at. Fill in 'reading', and give it back as the readings.",
    QgsWkbTypes.Type.Point,
    (
        Column("name", str, "The station's number."),
        *(_CHAINAGE, *_PLACE, _EXPECTED),
        Column("reading", float, "Empty, for what the meter reads, in Ω."),
    ),
    rank=10,
)
TRUE_PLACE = VectorOutput(
    "TRUE_PLACE",
    "Place that reads true",
    "Where the meter reads the grid's resistance. It is empty if there is no such place.",
    QgsWkbTypes.Type.Point,
    (_CHAINAGE, *_PLACE, _EXPECTED),
    rank=11,
)
CURVE = VectorOutput(
    "CURVE",
    "Curve of the meter",
    "What the meter should read all along the traverse.",
    QgsWkbTypes.Type.Point,
    (
        _CHAINAGE,
        Column("share", float, "Distance from the grid's electrical centre, over the probe's."),
        _EXPECTED,
        Column("error_pct", float, "How far that is from the grid's resistance, in %."),
    ),
    by_default=False,
    rank=9,
)
OUTPUTS = (FIELD_SHEET, TRUE_PLACE, CURVE)
VALUES = (
    grid.RESISTANCE,
    Value("READING_618", "Reading at 61.8 % (Ω)"),
    Value("ERROR_618", "Error of the 61.8 % rule (%)"),
    Value("RIGHT_SHARE", "Share of the probe's distance at which the meter reads true"),
    Value("RIGHT_CHAINAGE", "Chainage at which the meter reads true (m)"),
    Value("PROBE_DISTANCE", "Distance of the probe from the electrical centre (m)"),
    Value("SHORTEST_LEAD", "Shortest such distance for the error allowed (m)"),
    Value("COUPLING", "Reactance between leads that lie 1 m apart (Ω)"),
    Value("RIGHT_SHARE_LOW", "Share that reads true, 5 % of the soils are below"),
    Value("RIGHT_SHARE_HIGH", "Share that reads true, 95 % of the soils are below"),
)


def read_rules(run: Run) -> PracticeRules:
    return PracticeRules(*(each.read(run) for each in RULES))


def write_plan(run: Run, site: DrawnSite, plan: FallOfPotential) -> None:
    line, crs, shares = plan.line, site.lines.crs, plan.band and plan.band.right_share
    figures = (
        *(plan.resistance, plan.reading_618, plan.error_618, plan.right_share, line.true_chainage),
        *(plan.distance, plan.shortest_lead, plan.coupling),
        *((shares.low, shares.high) if shares else (None, None)),
    )
    for value, figure in zip(VALUES, figures, strict=True):
        value.announce(run, figure)

    def station(along: float) -> tuple[object, tuple[float, ...]]:
        drawn = site.frame.send(Point(line.at(along)[0]), crs)
        digits = 8 if crs.isGeographic() else 2
        place = (round(each, digits) for each in drawn.asPoint())
        return drawn, (along, *place, float(f"{line.reading_at(along)[0]:.5g}"))

    stations = enumerate(map(station, plan.stations.tolist()), 1)
    records = [(drawn, (f"P{number}", *row, None)) for number, (drawn, row) in stations]
    FIELD_SHEET.write(run, records, crs, input_styles.test_points)
    true = [] if line.true_chainage is None else [station(line.true_chainage)]
    TRUE_PLACE.write(run, true, crs, input_styles.true_place)
    parts = line.at(line.chainages), line.chainages, line.share_at(line.chainages), line.curve
    curve = (
        (site.frame.send(Point(at), crs), (along, share, ohms, 100 * (ohms / plan.resistance - 1)))
        for at, along, share, ohms in zip(*parts, strict=True)
    )
    CURVE.write(run, curve, crs)
