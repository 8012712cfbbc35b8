from dataclasses import astuple, replace

from qgis.core import QgsWkbTypes

from ...core.fatality.doubts import calibration_findings, clothing_findings
from ...core.fatality.exposure import Exposure
from ...core.fatality.risk import People, model_findings
from ...core.fatality.sensitivity import (
    Allowance,
    Ranges,
    Scenario,
    Sweep,
    allowances,
    design_curve,
    sweeps,
)
from ...core.fatality.shock import STEP_PATH
from ...core.faults.fault import faults_per_year
from ...core.findings import NOTE, Finding
from ...core.safety.limits import Surfacing, Underfoot
from ...core.tables import schemas
from ...core.tables.schema import NOT_NEGATIVE, POSITIVE
from ...core.wording import tr
from ..framework.algorithm import Algorithm, Group
from ..framework.file_outputs import REPORT
from ..framework.outputs import Column, Value, VectorOutput
from ..framework.parameters import Choice, Number, NumberList
from ..framework.run import Run
from ..reports.earthing import sensitivity as sections
from ..steps import faults, people, risk, safety, soil

VOLTAGE = Number(
    "VOLTAGE",
    "Touch or step voltage",
    "At the spot that is studied, such as MAX_TOUCH of 'Solve a grid'.",
    "V",
    POSITIVE,
    required=True,
)
SHOCK = Choice(
    "SHOCK",
    "Kind of voltage",
    "A step goes from foot to foot, so gloves and the path of the current take no part in it.",
    (("Touch", False), ("Step", True)),
)
SERIES_RESISTANCE = replace(
    people.SERIES_RESISTANCE,
    label="Resistance under the feet",
    help="Replaces that of the ground: 1.5·Cs·ρs for touch, or 6·Cs·ρs for step. Normally empty.",
)
CURRENT = Number(
    "CURRENT",
    "Grid current that gives it",
    "With it, the risk is also given against the current.",
    "A",
    schemas.CURRENTS,
)
RHO_S = replace(safety.RHO_S, help="When wet: 3000 for crushed stone. Leave it empty for none.")
RANGES = (
    NumberList(
        "VOLTAGES",
        "Voltages to try",
        "Between semicolons. If empty, around the voltage that is studied.",
        "V",
        POSITIVE,
        advanced=True,
    ),
    NumberList(
        "CONTACT_COUNTS",
        "Contacts a year to try",
        "Between semicolons.",
        "",
        NOT_NEGATIVE,
        "10;100;1000;2500;5000",
        advanced=True,
    ),
    NumberList(
        "DURATIONS",
        "Durations of a contact to try",
        "Between semicolons.",
        "s",
        NOT_NEGATIVE,
        "1;2;4;6;10",
        advanced=True,
    ),
    NumberList(
        "TIMES",
        "Durations of the fault to try",
        "Between semicolons.",
        "s",
        POSITIVE,
        "0.03;0.1;0.5;1;1.5;3",
        advanced=True,
    ),
    NumberList(
        "RATES",
        "Fault rates to try",
        "Between semicolons: outages per 100 km and year if the line's length is given, and else "
        "faults a year.",
        "",
        NOT_NEGATIVE,
        "1;5;10;20;30",
        advanced=True,
    ),
    NumberList(
        "CURRENTS",
        "Grid currents to try",
        "Between semicolons. If empty, from 0.3 to 3 times the grid current.",
        "A",
        POSITIVE,
        advanced=True,
    ),
)
OUTPUT = VectorOutput(
    "OUTPUT",
    "Sensitivity of the risk",
    "One row for each combination tried.",
    QgsWkbTypes.Type.NoGeometry,
    (
        Column("sweep", str, "What is varied: base, exposure, time or current."),
        Column("voltage", float, "Touch or step voltage, in V."),
        Column("current", float, "Grid current, in A."),
        Column("time", float, "Duration of the fault, in s."),
        Column("per_year", float, "Faults a year."),
        Column("contacts", float, "Contacts a year."),
        Column("duration", float, "Duration of a contact, in s."),
        *risk.SPOT_COLUMNS,
    ),
)
LIMITS = VectorOutput(
    "LIMITS",
    "Greatest values within each band",
    "Each is changed alone. 0 means that no value will do, and NULL that any will.",
    QgsWkbTypes.Type.NoGeometry,
    (
        Column("quantity", str, "voltage (V), current (A), time (s) or contacts (a year)."),
        Column("tolerable", float, "The greatest that keeps the risk tolerable."),
        Column("alarp", float, "The greatest that keeps it short of intolerable."),
    ),
)
CURVE = VectorOutput(
    "CURVE",
    "Design curve",
    "The greatest voltage within each band, against the clearing time. 0 means that no voltage "
    "will do, and NULL that any will.",
    QgsWkbTypes.Type.NoGeometry,
    (
        Column("time", float, "Duration of the fault, in s."),
        Column("tolerable", float, "The greatest voltage that keeps the risk tolerable, in V."),
        Column("alarp", float, "The greatest that keeps it short of intolerable."),
        Column("tol_firm", float, "As tolerable, if the risk is 25 % higher than computed."),
        Column("alarp_firm", float, "As alarp, if the risk is 25 % higher than computed."),
    ),
    by_default=False,
)
RISK = Value("RISK", "Yearly risk of death in the base case")
ALLOWED = {
    "voltage": (
        Value("TOLERABLE_VOLTAGE", "Greatest tolerable voltage (V)"),
        Value("ALARP_VOLTAGE", "Greatest voltage short of intolerable (V)"),
    ),
    "current": (
        Value("TOLERABLE_CURRENT", "Greatest tolerable grid current (A)"),
        Value("ALARP_CURRENT", "Greatest grid current short of intolerable (A)"),
    ),
    "time": (
        Value("TOLERABLE_TIME", "Greatest tolerable clearing time (s)"),
        Value("ALARP_TIME", "Greatest clearing time short of intolerable (s)"),
    ),
    "contacts": (
        Value("TOLERABLE_CONTACTS", "Most contacts a year that are tolerable"),
        Value("ALARP_CONTACTS", "Most contacts a year short of intolerable"),
    ),
}


class RiskSensitivity(Algorithm):
    """Shows how the risk at one spot changes with exposure, clearing time, fault rate and current.

    It gives the tables of Coutinho (2021), section 4.2.2, in ALARP colours. It also answers the
    inverse questions: the greatest voltage, current, clearing time and number of contacts that
    stay within each band, and the design curve of voltage against clearing time.
    """

    ID = "risksensitivity"
    TITLE = "Sensitivity of the risk"
    GROUP = Group.SAFETY
    PARAMETERS = (
        *(VOLTAGE, SHOCK, CURRENT, faults.TIME, *faults.RATES),
        *(SERIES_RESISTANCE if e is people.SERIES_RESISTANCE else e for e in people.ONE_PERSON),
        people.STEP_BODY_FACTOR,
        *(*soil.GIVEN, RHO_S, safety.SURFACE_THICKNESS, *RANGES),
        *(OUTPUT, LIMITS, REPORT, CURVE),
    )
    VALUES = (RISK, risk.BAND, *(value for pair in ALLOWED.values() for value in pair))

    def process(self, run: Run) -> None:
        base, underfoot = _base(run)
        voltages, contacts, durations, times, rates, currents = (each.read(run) for each in RANGES)
        if (length := faults.LINE_LENGTH.optional(run)) is not None:
            rates = [faults_per_year(length, rate) for rate in rates]
        if currents:
            CURRENT.read(run)  # they mean nothing without it
        ranges = Ranges(voltages, contacts, durations, times, rates, currents)
        tried, allowed = sweeps(base, ranges), allowances(base)
        run.progress(0.5)
        cells = [cell for sweep in tried for cell in sweep.cells()]
        outcomes = [outcome for _, outcome in cells]
        run.notes.add(*model_findings([each.fault for each, _ in cells], outcomes))
        run.notes.add(*_findings(base, underfoot))
        RISK.announce(run, base.outcome().risk)
        risk.BAND.write(run, base.outcome().band)
        _write_tables(run, tried, allowed)
        curve = design_curve(base) if CURVE.is_wanted(run) or REPORT.is_wanted(run) else []
        CURVE.write(run, [(None, (e.time, *astuple(e.allowed), *astuple(e.firm))) for e in curve])
        if REPORT.is_wanted(run):
            body = sections.sensitivity_sections(base, tried, allowed, curve)
            REPORT.write(run, tr("Sensitivity of the risk"), sections.verdict(base), body)


def _base(run: Run) -> tuple[Scenario, float | None]:
    """With the Ω·m under the feet, unless their resistance is given."""
    step_path = None
    if SHOCK.read(run):
        step_path = replace(STEP_PATH, body_factor=people.STEP_BODY_FACTOR.read(run))
        numbers = people.CONTACTS.read(run), people.DURATION.read(run)
        exposure = Exposure(*numbers, people.FOOTWEAR.read(run), people.CRF.read(run))
    else:
        exposure = people.read_exposure(run)
    series, underfoot = SERIES_RESISTANCE.optional(run), None
    if series is None:
        cover = RHO_S.optional(run)
        surfacing = None if cover is None else Surfacing(cover, safety.SURFACE_THICKNESS.read(run))
        underfoot = Underfoot.on(soil.read_soil(run), surfacing).resistivity
    scenario = Scenario(
        VOLTAGE.read(run),
        replace(faults.read_fault(run), current=CURRENT.optional(run)),
        exposure,
        (step_path or exposure.path).series_resistance(underfoot or 0.0, series),
        people.read_seasons(run),
        step_path,
    )
    return scenario, underfoot


def _findings(base: Scenario, underfoot: float | None) -> list[Finding]:
    """There is no verdict here, so no doubt blocks."""
    path = base.step_path or base.exposure.path
    exposure = replace(base.exposure, path=path)  # a step is weighed as a touch along its path
    spot = replace(
        base.outcome(), exposure=exposure, touch=base.voltage, underfoot=underfoot or 0.0
    )
    fixed = base.series_resistance if underfoot is None else None
    person = People(exposure, seasons=base.seasons, series_resistance=fixed)
    doubts = calibration_findings([base.fault], [spot], person, lambda _: 1.0)
    return [
        *clothing_findings([(tr("this case"), base.exposure)]),
        *(replace(each, level=NOTE, rise=None) for each in doubts),
    ]


def _write_tables(run: Run, tried: list[Sweep], allowed: dict[str, Allowance]) -> None:
    records = [
        (
            None,
            (
                *(sweep.kind, each.voltage, each.fault.current, each.fault.time),
                *(each.fault.per_year, each.exposure.contacts, each.exposure.duration),
                *risk.spot_values(outcome),
            ),
        )
        for sweep in tried
        for each, outcome in sweep.cells()
    ]
    OUTPUT.write(run, records)
    LIMITS.write(run, [(None, (name, a.tolerable, a.alarp)) for name, a in allowed.items()])
    for name, (tolerable, alarp) in ALLOWED.items():
        tolerable.announce(run, allowed[name].tolerable if name in allowed else None)
        alarp.announce(run, allowed[name].alarp if name in allowed else None)
