"""What the study's report says about the soil's range and its seasons."""

from ....core.findings import verdict_name
from ....core.safety.check import Margin
from ....core.soil.fit import SoilFit
from ....core.soil.seasons import SoilSeason
from ....core.spread.remarks import advice
from ....core.spread.results import Interval, SoilRange
from ....core.study import Study, StudyResult
from ....core.wording import tr
from ..numbers import figure
from ..page import Grid, Picture, Section
from . import range_charts
from .site_maps import SiteMaps


def headline(result: StudyResult) -> dict[str, str]:
    """Lines to add to the verdict."""
    lines = {}
    if found := result.soil_range:
        lines[tr("Touch over the soil's range")] = _volts_and_shares(found.touch, found.touch_share)
        lines[tr("Step over the soil's range")] = _volts_and_shares(found.step, found.step_share)
        lines[tr("Soils in which the site fails")] = tr(
            "{unsafe} of {count}", unsafe=found.unsafe_count, count=len(found.soils)
        )
    if result.seasons:
        worst = min(result.seasons, key=lambda each: min(each.touch.percent, each.step.percent))
        lines[tr("Worst season")] = _name(result, result.seasons.index(worst))
    return lines


def sections(maps: SiteMaps) -> list[Section]:
    study, result, found = maps.study, maps.result, []
    if result.soil_range and isinstance(study.soil, SoilFit):
        found.append(_range_section(study.soil, maps, result.soil_range))
    if result.seasons:
        found.append(_seasons_section(study, result))
    return found


def _span(interval: Interval, times: float = 1.0) -> str:
    low, high = (figure(times * each) for each in (interval.low, interval.high))
    return tr("{low} to {high}", low=low, high=high)


def _volts_and_shares(volts: Interval, shares: Interval) -> str:
    return tr(
        "{volts} V, and {shares} % of each soil's own limit",
        volts=_span(volts),
        shares=_span(shares, 100),
    )


def _range_section(fit: SoilFit, maps: SiteMaps, found: SoilRange) -> Section:
    result = maps.result
    safety, solution = result.safety, result.grid.solution
    step = safety.step or safety.touch
    rows = [
        (tr("Grid resistance (Ω)"), solution.resistance, _span(found.resistance)),
        (tr("Touch (V)"), safety.touch.voltage, _span(found.touch)),
        (tr("Touch over its limit (%)"), 100 - safety.touch.percent, _span(found.touch_share, 100)),
        (tr("Step (V)"), safety.quoted_step or 0.0, _span(found.step)),
        (tr("Step over its limit (%)"), 100 - step.percent, _span(found.step_share, 100)),
        (tr("Risk in a year"), result.risk.max_risk, _span(found.risk)),
    ]
    return Section(
        tr("The soil's range"),
        [
            tr(
                "{count} soils that agree with the readings were each solved, and judged against "
                "their own limits. The site fails in {unsafe} of them, with {touch:.0f} % added to "
                "touch and {step:.0f} % to step for the error of that calculation. A pass needs a "
                "confidence of {confidence:g} %. The mean risk is {risk} a year.",
                count=len(found.soils),
                unsafe=found.unsafe_count,
                touch=100 * found.touch_allowance,
                step=100 * found.step_allowance,
                confidence=100 * found.confidence,
                risk=figure(found.mean_risk),
            ),
            Grid(
                ("", tr("Best fit"), tr("Nine in ten of the soils")),
                [(name, figure(best), span) for name, best, span in rows],
            ),
            Picture(
                range_charts.band_chart(fit, found),
                tr(
                    "What the site's soils would read, also beyond the spacings that were measured."
                ),
            ),
            advice(found),
            maps.exceedance(found),
        ],
    )


def _name(result: StudyResult, number: int) -> str:
    return result.seasons[number].name if number else tr("As surveyed")


def _change(season: SoilSeason) -> str:
    return "; ".join(
        tr("× {factor:g} to {depth:g} m", factor=each.factor, depth=each.depth)
        if each.factor
        else tr("{rho:g} Ω·m to {depth:g} m", rho=each.resistivity, depth=each.depth)
        for each in season.layers
    )


def _months(season: SoilSeason) -> str:
    if season.length:
        return tr("{count:g} month(s)", count=season.length)
    return ", ".join(map(str, season.calendar)) or tr("any")


def _against(margin: Margin) -> str:
    return f"{figure(margin.voltage)} / {figure(margin.limit)}"


def _seasons_section(study: Study, result: StudyResult) -> Section:
    given = [("", tr("the rest")), *((_change(e), _months(e)) for e in study.soil_seasons)]
    header = [tr("Season"), tr("Top of the soil"), tr("Months"), tr("Grid resistance (Ω)")]
    header += [tr("Touch / limit (V)"), tr("Step / limit (V)")]
    header += [tr("Soils over a limit (%)")] * bool(result.soil_range) + [tr("Verdict")]
    rows = [
        (
            *(_name(result, number), *given[number], figure(each.resistance)),
            *(_against(each.touch), _against(each.step)),
            *(() if each.p_over is None else (figure(100 * each.p_over),)),
            verdict_name(each.verdict),
        )
        for number, each in enumerate(result.seasons)
    ]
    shades = {(row, len(header) - 1): each.verdict for row, each in enumerate(result.seasons)}
    return Section(
        tr("Seasons"),
        [
            Grid(header, rows, shades),
            tr(
                "Each season is judged against its own limits, and the worst decides. The risk of "
                "death is weighted by their months. The voltage maps are for the soil as surveyed."
            ),
        ],
    )
