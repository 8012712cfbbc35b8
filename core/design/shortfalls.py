"""The findings on how a layout falls short of its target, or of the standard."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from shapely.geometry import Point

from ..fatality.alarp import INTOLERABLE_RISK
from ..findings import Finding, block, condition, note
from ..grid.network.conductors import MAIN_GRID
from ..safety.check import Margin, least
from ..safety.limits import in_words
from ..soil.seasons import SoilSeason
from ..spread.remarks import advice
from ..spread.results import SoilRange
from ..study import StudyResult
from ..wording import listing, tr
from .allowance import STEP, TOUCH, Ratios, tolerated_risk
from .basis import DesignBasis, Target, section_of
from .outcome import Appraisal
from .soils import RANGE_UNSAFE

NO_LAYOUT_FOR_RANGE = "no_layout_for_range"


def _in_season(season: SoilSeason | None, finding: Finding) -> Finding:
    if season is None:
        return finding
    text = tr("In season '{name}': {message}", name=season.name, message=finding.message)
    return replace(finding, message=text)


def _about(name: str, finding: Finding) -> Finding:
    return replace(finding, message=f"{name}: {finding.message}") if name else finding


def excesses(outcome: Appraisal) -> Iterator[Finding]:
    """What is over the target as computed, with no margin. Any of these fails the design."""
    basis, found = outcome.basis, []
    for soil, state in enumerate(outcome.states):
        for margin, finding in _over_the_limits(outcome, soil):
            fault = margin.case.name if len(outcome.faults[soil]) > 1 else ""
            found.append(_in_season(state.season, _about(fault, finding.located(margin.at))))
    if (tolerated := tolerated_risk(basis)) and outcome.risk > tolerated:
        found.append(
            block(
                "risk_over_target",
                "The risk of death is {risk:.3g} a year, and must be under {limit:.3g}. Try "
                "gravel, faster clearing or restricted access.",
                risk=outcome.risk,
                limit=tolerated,
            )
        )
    if found:
        yield from _given_up(outcome)
    yield from found


def _over_the_limits(outcome: Appraisal, soil: int) -> Iterator[tuple[Margin, Finding]]:
    touch = outcome.margin(soil, TOUCH, is_held=True)
    if touch and touch.is_exceeded and touch.grip:
        yield (
            touch,
            block(
                "touch_over_target",
                "From hand to hand, between {first} and {second}, touch voltage is {volts:.0f} V "
                "where the target allows {limit:.0f} V. Bond the two, insulate one, or keep them "
                "out of reach of each other.",
                first=touch.grip.names[0],
                second=touch.grip.names[1],
                volts=touch.voltage,
                limit=touch.limit,
            ),
        )
    if (touch := outcome.margin(soil, TOUCH, is_held=False)) and touch.is_exceeded:
        yield (
            touch,
            block(
                "touch_over_target",
                "Touch voltage is {volts:.0f} V where the target allows {limit:.0f} V. Try a "
                "closer spacing, a wider offset, longer rods or less to keep out of.",
                volts=touch.voltage,
                limit=touch.limit,
            ),
        )
        for name, reach in outcome.states[soil].grid.fields.reach.items():
            if name != MAIN_GRID and reach.distance(Point(touch.at)) < 0.05:
                yield (
                    touch,
                    note(
                        "beside_floating_metal",
                        "That place is within reach of the floating electrode '{name}', which new "
                        "metal never joins and keeps clear of. Bond it, insulate it, or surface "
                        "the ground beside it.",
                        name=name,
                    ),
                )
    if (step := outcome.margin(soil, STEP)) and step.is_exceeded:
        yield (
            step,
            block(
                "step_over_target",
                "Step voltage is {volts:.0f} V where the target allows {limit:.0f} V. Try gravel "
                "beyond the grid's edge, a greater depth or longer rods.",
                volts=step.voltage,
                limit=step.limit,
            ),
        )


def _given_up(outcome: Appraisal) -> Iterator[Finding]:
    for each in outcome.basis.given_up:
        if touch := outcome.worst_margin(TOUCH, each.area):
            yield block(
                "beyond_new_metal",
                "New metal cannot mend {label}, where touch is {volts:.0f} V. That place is off "
                "the site, and misses the target even with a dense mesh. The layout was designed "
                "for the rest. Insulate that metal, break it into short lengths, surface the "
                "ground beside it, or keep people away.",
                label=each.label,
                volts=touch.voltage,
            ).located(touch.at)


def over_the_range(outcome: Appraisal) -> Iterator[Finding]:
    """In place of the study's own, which is against the standard."""
    found, figures = outcome.range, outcome.result.soil_range
    if found is None or figures is None or found.unsafe_count <= found.most:
        return
    counts = {
        "unsafe": found.unsafe_count,
        "count": len(found.soils),
        "percent": 100 * figures.confidence,
        "most": found.most,
    }
    if found.misses.sum() > found.most:
        yield block(
            RANGE_UNSAFE,
            "The target is missed in {unsafe} of {count} soils that agree with the survey, and a "
            "confidence of {percent:g} % allows {most}. {advice}",
            **counts,
            advice=advice(figures),
        )
    elif outcome.risk < INTOLERABLE_RISK:
        yield block(
            "risk_intolerable",
            "In {unsafe} of {count} soils that agree with the survey, your touch limit is missed "
            "or is met at an intolerable risk of death. A confidence of {percent:g} % allows "
            "{most}. Give {parameter} as well.",
            **counts,
            parameter="TARGET_RISK",
        )


def no_layout_for_range(figures: SoilRange) -> Finding:
    return block(
        NO_LAYOUT_FOR_RANGE,
        "NO layout was found that meets the target over the soil's range. This one meets it in the "
        "best fit, and the survey allows worse soils. Measure more and design again, or use other "
        "measures than metal. {advice}",
        advice=advice(figures),
    )


def overheating(basis: DesignBasis, result: StudyResult) -> list[Finding]:
    """Names the existing metal that is too thin. New metal cannot take the heat off it."""
    duty = result.heating.duty
    least = duty.least_section
    thin = [e for e in basis.study.conductors if e.electrode == MAIN_GRID and section_of(e) < least]
    if not thin:
        return []
    return [
        block(
            "existing_metal_overheats",
            "Existing metal has less than the {least:.3g} mm² that {current:.0f} A for {time:g} s "
            "needs: {items}. Replace it, or clear the fault faster.",
            least=least,
            current=duty.current,
            time=duty.time,
            items=listing(dict.fromkeys(each.label for each in thin)),
        ).located(thin[0].start)
    ]


def reservations(
    outcome: Appraisal,
    own: Ratios,
    ratios: Ratios,
    in_doubt: Ratios,
    doubts: Sequence[Finding],
) -> Iterator[Finding]:
    """For a layout that is within its target as computed. `own` leaves out the soil's range."""
    if own.worst > 1:
        yield block(
            "margin_too_thin",
            "The target is met as computed, but is exceeded by {percent:.2g} % with the margins "
            "for the solver's error and the map's scale. Choose a finer {parameter}, or allow "
            "more metal.",
            percent=100 * (own.worst - 1),
            parameter="ACCURACY",
        )
    elif ratios.worst <= 1 < in_doubt.worst:
        yield note(
            "doubts_not_designed_for",
            "If the doubts are right ({codes}), the voltages are up to {times:.3g} times what the "
            "target allows, and this layout does not have that in hand. Settle each doubt as its "
            "finding says, in 'Earthing study' if it needs an input that only that has. Then "
            "design again with the right inputs, or accept its code.",
            codes=listing(dict.fromkeys(each.code for each in doubts)),
            times=in_doubt.worst,
        )
    cleared = {each.code for each in doubts if in_doubt.worst <= 1}
    if outcome.range and outcome.range.unsafe_count <= outcome.range.most:
        cleared.add(RANGE_UNSAFE)
    yield from _beside_own_target(outcome.basis, outcome.result, cleared)
    if outcome.risk >= INTOLERABLE_RISK:
        yield block(
            "risk_intolerable",
            "The design is within your touch limit, but its risk of death is {risk:.2g} a year, "
            "which is intolerable. Give the surfacing and the exposure that your limit assumes, "
            "or give {parameter} as well.",
            risk=outcome.risk,
            parameter="TARGET_RISK",
        )


def _beside_own_target(
    basis: DesignBasis, result: StudyResult, cleared: set[str]
) -> Iterator[Finding]:
    safety, standard = result.safety, in_words(result.safety.standards)
    standing = cleared & {e.code for e in result.findings if e.blocks}
    if safety.is_exceeded and (step := safety.step):
        touch = least(safety.touches + safety.hands)
        yield condition(
            "over_the_standard",
            "The design is within your target, but NOT the limits of {standard}: touch is "
            "{touch:.0f} V against {touch_limit:.0f} V, and step {step:.0f} V against "
            "{step_limit:.0f} V. 'Earthing study' will fail it. Build it only if your target may "
            "take the place of that standard.",
            standard=standard,
            touch=touch.voltage,
            touch_limit=touch.limit,
            step=step.voltage,
            step_limit=step.limit,
        ).located(safety.worst.at)
    elif standing and basis.target != Target():
        yield condition(
            "standard_in_doubt",
            "The doubts ({codes}) are harmless to your target, but not to the limits of "
            "{standard}, so 'Earthing study' will not pass the design. Build it only if your "
            "target may take the place of that standard.",
            codes=listing(sorted(standing)),
            standard=standard,
        )
