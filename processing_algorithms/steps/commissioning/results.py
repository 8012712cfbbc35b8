"""The outputs of a site test's readings, alone or in a study."""

from qgis.core import QgsWkbTypes
from shapely.geometry import Point

from ....core.commissioning.implied import ImpliedResistance
from ....core.commissioning.injection import ScaledVoltage
from ....core.findings import PASS, UNDECIDED
from ....core.study import StudyResult
from ...framework.outputs import Column, Value, VectorOutput
from ...framework.run import Run
from ...layers.styles import input_styles, verdict_styles
from .. import verdict
from ..metal import DrawnSite

READING_RESULTS = VectorOutput(
    "READING_RESULTS",
    "Test readings against the model",
    "Each reading of the fall of potential, at its place.",
    QgsWkbTypes.Type.Point,
    (
        Column("chainage", float, "m."),
        Column("reading", float, "What the meter read, in Ω."),
        Column("expected", float, "What the given soil or the best fit gives, in Ω."),
        Column("error_pct", float, "reading/expected - 1, in %."),
        Column("status", str, "used, or wild and left out."),
    ),
    by_default=False,
    rank=12,
)
VOLTAGE_RESULTS = VectorOutput(
    "VOLTAGE_RESULTS",
    "Measured voltages with results",
    "Each measured touch or step, scaled to each fault. What was not stated takes the safe side.",
    QgsWkbTypes.Type.Point,
    (
        Column("name", str, "The reading."),
        Column("fault", str, "The fault."),
        Column("i_grid", float, "Current into the soil, in A."),
        Column("kind", str, "touch or step."),
        Column("circuit", str, "open or loaded."),
        Column("v_scaled", float, "The measured voltage in that fault, in V."),
        Column("v_model", float, "What the model gives for the same reading, in V."),
        Column("v_limit", float, "The limit of that place, or the body's if loaded, in V."),
        verdict.COLUMN,
    ),
    by_default=False,
    rank=13,
)
OUTPUTS = (READING_RESULTS, VOLTAGE_RESULTS)
IMPLIED = (
    Value("MEASURED_RESISTANCE", "Resistance that the test implies (Ω)"),
    Value("MEASURED_LOW", "Resistance that the test implies, low end (Ω)"),
    Value("MEASURED_HIGH", "Resistance that the test implies, high end (Ω)"),
)
_BEFORE = (
    Value("RESISTANCE_LOW_BEFORE", "Before the test: low end of the resistance (Ω)"),
    Value("RESISTANCE_HIGH_BEFORE", "Before the test: high end of the resistance (Ω)"),
    Value("TOUCH_LOW_BEFORE", "Before the test: low end of the touch voltage (V)"),
    Value("TOUCH_HIGH_BEFORE", "Before the test: high end of the touch voltage (V)"),
    Value("P_UNSAFE_BEFORE", "Before the test: share of the soils in which the site fails"),
    Value("EFFECTIVE_SOILS", "Number of independent soils that agree with the test"),
)
_SHARE = Value("MEASURED_SHARE", "Greatest measured voltage, over its limit")
VALUES = (*IMPLIED, *_BEFORE, _SHARE)


def write_implied(run: Run, site: DrawnSite, found: ImpliedResistance | None) -> None:
    figures = (found.resistance, found.interval.low, found.interval.high) if found else [None] * 3
    for value, figure in zip(IMPLIED, figures, strict=True):
        value.announce(run, figure)
    parts = (found.points, found.chainages, found.ohms, found.model, found.is_used) if found else ()
    records = [
        (
            site.frame.send(Point(at), site.lines.crs),
            (along, ohms, model, 100 * (ohms / model - 1), "used" if is_used else "wild"),
        )
        for at, along, ohms, model, is_used in zip(*parts, strict=True)
    ]
    READING_RESULTS.write(run, records, site.lines.crs, input_styles.test_points)


def write_evidence(run: Run, site: DrawnSite, result: StudyResult) -> None:
    found = result.site_test
    write_implied(run, site, found.implied if found else None)
    figures: list[float | None] = [None] * len(_BEFORE)
    if found and (before := found.before):
        figures = [end for e in (before.resistance, before.touch) for end in (e.low, e.high)]
        figures += [before.p_unsafe, found.calibration.effective]
    for value, figure in zip(_BEFORE, figures, strict=True):
        value.announce(run, figure)
    voltages = found.voltages if found else ()
    _SHARE.announce(run, max((each.voltage / each.limit for each in voltages), default=None))
    records = [
        (site.frame.send(Point(each.reading.at), site.lines.crs), _row(each, result))
        for each in voltages
    ]
    if records or not run.is_shown_by_caller:  # the panel lists no empty layer
        VOLTAGE_RESULTS.write(run, records, site.lines.crs, verdict_styles.by_verdict)


def _row(each: ScaledVoltage, result: StudyResult) -> tuple[object, ...]:
    kind = "step" if each.is_step else "touch", "loaded" if each.is_loaded else "open"
    is_withheld = each.verdict == PASS and result.judgement.is_in_doubt
    figures = each.voltage, each.model, each.limit, UNDECIDED if is_withheld else each.verdict
    return each.name, each.fault, each.current, *kind, *figures
