"""The tables of the sensitivity report."""

import math
from collections.abc import Mapping, Sequence

from ....core.fatality.sensitivity import FIRM_MARGIN, Allowance, CurvePoint, Scenario, Sweep
from ....core.wording import numeral, tr
from ...layers.styles.palette import BAND_LABELS
from .. import charts
from ..numbers import figure
from ..page import Block, Grid, Picture, Section
from .curve_chart import design_curve_chart
from .references import SOURCES
from .summary import yearly


def verdict(base: Scenario) -> dict[str, str]:
    outcome = base.outcome()
    return {
        tr("Risk of death"): yearly(outcome.risk),
        tr("Risk band"): BAND_LABELS[outcome.band],
        tr("Coincidence"): yearly(outcome.coincidence),
        tr("Fibrillation"): figure(outcome.fibrillation),
    }


def worst_shock(scenario: Scenario) -> str:
    values = {"volts": figure(scenario.voltage), "time": scenario.fault.time}
    if scenario.is_step:
        return tr(
            "At the worst place, the greatest part of the risk is from a step voltage of {volts} V "
            "for {time:g} s.",
            **values,
        )
    if scenario.exposure == scenario.exposure.hand_to_hand:
        return tr(
            "At the worst place, the greatest part of the risk is from {volts} V between the hands "
            "for {time:g} s.",
            **values,
        )
    return tr(
        "At the worst place, the greatest part of the risk is from a touch voltage of {volts} V "
        "for {time:g} s.",
        **values,
    )


def _volts_heading(scenario: Scenario) -> str:
    return tr("Step (V)") if scenario.is_step else tr("Touch (V)")


def sensitivity_sections(
    base: Scenario,
    tried: Sequence[Sweep],
    allowed: Mapping[str, Allowance],
    curve: Sequence[CurvePoint],
) -> list[Section]:
    key = Grid(
        [],
        [list(BAND_LABELS.values())],
        {(0, n): band for n, band in enumerate(BAND_LABELS)},
        tr("Colours of the risk bands"),
    )
    exposure: list[Block] = [key]
    time: list[Block] = []
    current: list[Block] = []
    for sweep in tried:
        first = sweep.rows[0][0]
        if sweep.kind == "exposure":
            caption = tr(
                "Risk at {volts:.4g} V, by contacts a year (across) and their duration",
                volts=first.voltage,
            )
            header = [numeral(each.exposure.contacts) for each in sweep.rows[0]]
            labels = [f"{numeral(row[0].exposure.duration)} s" for row in sweep.rows]
            exposure.append(_grid(sweep, [tr("Contact"), *header], labels, caption))
        elif sweep.kind == "time":
            caption = tr(
                "Risk at {rate:.4g} faults a year, by voltage (across) and clearing time",
                rate=first.fault.per_year,
            )
            header = [f"{numeral(each.voltage, '.4g')} V" for each in sweep.rows[0]]
            labels = [f"{numeral(row[0].fault.time)} s" for row in sweep.rows]
            time.append(_grid(sweep, [tr("Fault"), *header], labels, caption))
        elif sweep.kind == "current":
            current += _current_blocks(sweep)
    parts = (
        (tr("How far each may go"), _allowance_blocks(base, allowed)),
        (tr("Design curve"), _curve_blocks(base, curve)),
        (tr("Risk against exposure"), exposure),
        (tr("Risk against clearing time and fault rate"), time),
        (tr("Risk against grid current"), current),
    )
    return [*(Section(title, blocks) for title, blocks in parts if blocks), SOURCES]


def _grid(sweep: Sweep, header: Sequence[str], labels: Sequence[str], caption: str) -> Grid:
    rows = zip(labels, sweep.outcomes, strict=True)
    return Grid(
        header,
        [[label, *(figure(each.risk) for each in row)] for label, row in rows],
        {
            (row, column): each.band
            for row, outcomes in enumerate(sweep.outcomes)
            for column, each in enumerate(outcomes, 1)
        },
        caption,
    )


def _current_blocks(sweep: Sweep) -> list[Block]:
    cells = sweep.cells()
    currents = [each.fault.current or 0.0 for each, _ in cells]
    chart = charts.risk_curve(currents, [each.risk for _, each in cells], tr("Grid current (A)"))
    rows = [
        (
            numeral(amperes, ".4g"),
            numeral(each.voltage, ".0f"),
            figure(spot.fibrillation),
            figure(spot.risk),
        )
        for amperes, (each, spot) in zip(currents, cells, strict=True)
    ]
    header = (
        tr("Current (A)"),
        _volts_heading(cells[0][0]),
        tr("Fibrillation"),
        tr("Risk in a year"),
    )
    return [
        Picture(
            chart,
            tr("The risk over the three bands. A risk below the chart is drawn at its floor."),
        ),
        Grid(
            header,
            rows,
            {(row, 3): spot.band for row, (_, spot) in enumerate(cells)},
            tr("The risk at each current"),
        ),
    ]


def _shown(value: float) -> str:
    return tr("any") if math.isinf(value) else figure(value) if value else tr("none")


def _curve_blocks(base: Scenario, curve: Sequence[CurvePoint]) -> list[Block]:
    firm = tr("Firm")
    rows = [
        (
            numeral(each.time),
            *map(_shown, (each.allowed.tolerable, each.firm.tolerable)),
            *map(_shown, (each.allowed.alarp, each.firm.alarp)),
        )
        for each in curve
    ]
    header = tr("Tolerable up to"), firm, tr("Short of intolerable up to"), firm
    return [
        tr(
            "A firm voltage stays within its band even if the risk is {percent:g} % higher than "
            "computed. Where it lies far below the greatest voltage, the risk is on a plateau, as "
            "between the flashovers of footwear. Design to the firm voltage there. This curve "
            "does not replace the limits of a standard.",
            percent=100 * (FIRM_MARGIN - 1),
        ),
        Picture(
            design_curve_chart(base, curve, _volts_heading(base)),
            tr("Voltage against clearing time. A line leaves the chart where any voltage will do."),
        ),
        Grid(
            (tr("Clearing time (s)"), *header),
            rows,
            caption=tr("The greatest voltage at each clearing time, in V"),
        ),
    ]


def _allowance_blocks(base: Scenario, allowed: Mapping[str, Allowance]) -> list[Block]:
    names = {
        "voltage": _volts_heading(base),
        "current": tr("Grid current (A)"),
        "time": tr("Clearing time (s)"),
        "contacts": tr("Contacts a year"),
    }
    rows = [
        (label, _shown(allowed[name].tolerable), _shown(allowed[name].alarp))
        for name, label in names.items()
        if name in allowed
    ]
    return [
        Grid(
            ("", tr("Tolerable up to"), tr("Short of intolerable up to")),
            rows,
            caption=tr("The greatest value of each input within a band"),
        ),
        tr("Each is changed alone. Clearing times are tried from 0.01 to 10 s."),
    ]
