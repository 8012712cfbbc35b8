"""What the study's report says about the soil's range and its seasons."""

from ....core.findings import verdict_name
from ....core.safety.limits import Underfoot
from ....core.soil.seasons import SoilSeason
from ....core.spread.remarks import advice
from ....core.spread.results import SoilRange
from ....core.study import Study, StudyResult
from ....core.wording import tr
from ..numbers import figure
from ..page import Grid, Section
from .season_words import in_season, name_of
from .site_maps import SiteMaps
from .summary import span


def sections(maps: SiteMaps) -> list[Section]:
    study, result, found = maps.study, maps.result, []
    if result.soil_range:
        found.append(_range_section(maps, result.soil_range))
    if result.seasons:
        found.append(_seasons_section(study, result))
    return found


def _range_section(maps: SiteMaps, found: SoilRange) -> Section:
    result = maps.result
    safety, solution = result.safety, result.grid.solution
    step = safety.step or safety.touch
    rows = [
        (in_season(tr("Grid resistance (Ω)"), result), solution.resistance, span(found.resistance)),
        (tr("Touch (V)"), safety.touch.voltage, span(found.touch)),
        (tr("Touch (% of its limit)"), 100 - safety.touch.percent, span(found.touch_share, 100)),
        (tr("Step (V)"), step.voltage, span(found.nearest_step)),
        (tr("Step (% of its limit)"), 100 - step.percent, span(found.step_share, 100)),
        (tr("Risk in a year"), result.risk.max_risk, span(found.risk)),
    ]
    is_inside = all(
        ends.low <= best <= ends.high
        for best, ends in (
            (solution.resistance, found.resistance),
            (safety.touch.voltage, found.touch),
        )
    )
    outside = tr(
        "The best fit lies outside the range. The range also counts the readings that the fit "
        "drops, and layers that the survey cannot see."
    )
    in_seasons = tr("Touch and step are those of each soil's worst season.")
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
                [(name, figure(best), ends) for name, best, ends in rows],
                caption=tr("The best fit beside the other soils"),
            ),
            *([in_seasons] if result.seasons else []),
            *([] if is_inside else [outside]),
            advice(found),
            maps.exceedance(found),
        ],
    )


def _change(season: SoilSeason) -> str:
    return "; ".join(
        tr("× {factor:g} to {depth:g} m", factor=each.factor, depth=each.depth)
        if each.factor
        else tr("{rho:g} Ω·m to {depth:g} m", rho=each.resistivity, depth=each.depth)
        for each in season.layers
    )


def _months(season: SoilSeason) -> str:
    if season.length:
        return tr("{count:g} in 12", count=season.length)
    return "; ".join(map(str, season.calendar)) or tr("any")


def seasons_tables(study: Study, result: StudyResult) -> list[Grid]:
    """What each season does to the soil, and then to the voltages. Without seasons, nothing."""
    if not result.seasons:
        return []
    given = [("–", tr("the rest")), *((_change(e), _months(e)) for e in study.soil_seasons)]
    soils = [
        (name_of(result, number), *given[number], figure(Underfoot.on(each.soil).soil))
        for number, each in enumerate(result.seasons)
    ]
    header = [tr("Season"), tr("Grid resistance (Ω)"), tr("Current (A)")]
    header += [tr("Touch / limit (V)"), tr("Step / limit (V)")]
    header += [tr("Soils over a limit (%)")] * bool(result.soil_range) + [tr("Verdict")]
    rows = [
        (
            *(name_of(result, number), figure(each.resistance), f"{each.current:.0f}"),
            *(f"{e.voltage:.0f} / {e.limit:.0f}" for e in (each.touch, each.step)),
            *(() if each.p_over is None else (figure(100 * each.p_over),)),
            verdict_name(each.verdict),
        )
        for number, each in enumerate(result.seasons)
    ]
    shades = {(row, len(header) - 1): each.verdict for row, each in enumerate(result.seasons)}
    return [
        Grid(
            (tr("Season"), tr("Top of the soil"), tr("Months"), tr("Bare soil underfoot (Ω·m)")),
            soils,
            caption=tr("The soil in each season"),
        ),
        Grid(header, rows, shades, tr("Each season against its own limits")),
    ]


def _seasons_section(study: Study, result: StudyResult) -> Section:
    lead = tr(
        "Each season is judged against its own limits, and the worst decides. The risk of death "
        "is weighted by their months."
    )
    return Section(tr("Seasons"), [lead, *seasons_tables(study, result)])
