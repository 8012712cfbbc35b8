"""What the study's report says about a site test."""

from .....core.commissioning.evidence import SiteEvidence
from .....core.commissioning.injection import worst_of_each
from .....core.findings import PASS
from .....core.spread.results import SoilRange
from .....core.study import StudyResult
from .....core.wording import tr
from ...numbers import figure
from ...page import Block, Grid, Section
from ..season_words import name_of
from ..summary import span
from .curve import curve_picture, implied_in_words, readings_table


def headline(result: StudyResult) -> dict[str, str]:
    """Lines for the first page, and for the panel."""
    found, lines = result.site_test, {}
    if found and found.implied:
        lines[tr("Resistance by the test")] = implied_in_words(found.implied)
    if found and found.before:
        lines[tr("Before the test")] = tr(
            "{ohms} Ω, touch {volts} V, and {unsafe} of {count} soils failed",
            ohms=span(found.before.resistance),
            volts=span(found.before.touch),
            unsafe=found.before.unsafe_count,
            count=len(found.before.soils),
        )
    if found and found.voltages:
        worst = max(found.voltages, key=lambda each: each.voltage / each.limit)
        lines[tr("Worst measured voltage")] = tr(
            "{name} ({volts:.0f} V against {limit:.0f} V)",
            name=worst.name,
            volts=worst.voltage,
            limit=worst.limit,
        )
    return lines


def sections(result: StudyResult) -> list[Section]:
    if (found := result.site_test) is None:
        return []
    blocks: list[Block] = [
        tr(
            "The grid was tested as built. The figures of the best fit, and its maps, do not "
            "change with a test. Its readings are set against the soil in this state: {season}.",
            season=name_of(result, found.state),
        )
    ]
    if (line := found.calibration.line) and found.implied:
        said = tr("The readings imply {figures}.", figures=implied_in_words(found.implied))
        blocks += [said, curve_picture(line, found.implied), readings_table(found.implied)]
    if found.before and result.soil_range:
        blocks += _before_and_after(found, found.before, result.soil_range)
    if found.voltages:
        blocks += _voltages(found)
    return [Section(tr("The site test"), blocks)]


def _before_and_after(found: SiteEvidence, *ranges: SoilRange) -> list[Block]:
    rows = [
        (tr("Grid resistance (Ω)"), *(span(each.resistance) for each in ranges)),
        (tr("Touch (V)"), *(span(each.touch) for each in ranges)),
        (tr("Touch (% of its limit)"), *(span(each.touch_share, 100) for each in ranges)),
        (tr("Step (V)"), *(span(each.nearest_step) for each in ranges)),
        (tr("Risk in a year"), *(span(each.risk) for each in ranges)),
        (
            tr("Soils in which the site fails"),
            *(tr("{unsafe} of {count}", unsafe=e.unsafe_count, count=len(e.soils)) for e in ranges),
        ),
    ]
    return [
        tr(
            "The survey's soils were weighed by how well each foretells the readings, with an "
            "allowance for the meter and for the model. They then count as {count:.0f} independent "
            "soils. The verdict uses the range after the test.",
            count=found.calibration.effective,
        ),
        Grid(
            ("", tr("Survey alone"), tr("Survey and test")),
            rows,
            caption=tr("Nine in ten of the soils, before and after the test"),
        ),
    ]


def _voltages(found: SiteEvidence) -> list[Block]:
    worst = worst_of_each(found.voltages)
    kinds = {
        (False, False): tr("Touch, open"),
        (False, True): tr("Touch, loaded"),
        (True, False): tr("Step, open"),
        (True, True): tr("Step, loaded"),
    }
    rows = [
        (
            *(each.name, kinds[each.is_step, each.is_loaded]),
            f"{figure(each.reading.own_volts[1])} V / {figure(each.reading.current)} A",
            f"{each.fault} ({figure(each.current)} A)".strip(),
            *map(figure, (each.voltage, each.model, each.limit)),
        )
        for each in worst
    ]
    header = tr("Place"), tr("Taken as"), tr("Measured"), tr("Fault"), tr("Scaled (V)")
    shades = {(row, 4): each.verdict for row, each in enumerate(worst) if each.verdict != PASS}
    return [
        tr(
            "Each measured voltage is scaled by the fault's current into the soil, over the "
            "test's. An open reading is held to the limit of its place. A loaded one was read "
            "across 1 kΩ, and is held to the body's own limit."
        ),
        Grid(
            (*header, tr("Model (V)"), tr("Limit (V)")),
            rows,
            shades,
            tr("Measured voltages, each in its fault of least margin"),
        ),
    ]
