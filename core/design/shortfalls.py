"""The findings on how a layout falls short of its target, or of the standard."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from shapely.geometry import Point

from ..fatality.alarp import BANDS, INTOLERABLE_RISK, alarp_band
from ..findings import Finding, block, condition, note
from ..grid.network.conductors import MAIN_GRID
from ..safety.check import Margin
from ..study import StudyResult
from ..wording import listing, tr
from .allowance import STEP, TOUCH, Ratios, tolerated_risk
from .basis import DesignBasis, Target
from .outcome import Outcome
from .sizes import section_of


def in_soil(basis: DesignBasis, soil: int, finding: Finding) -> Finding:
    """With the name of the further soil that it concerns."""
    return _about(basis.further_soils[soil - 1].name, finding) if soil else finding


def _about(name: str, finding: Finding) -> Finding:
    return replace(finding, message=f"{name}: {finding.message}") if name else finding


def excesses(outcome: Outcome) -> Iterator[Finding]:
    """What is over the target as computed, with no margin. Any of these fails the design."""
    basis, found = outcome.basis, []
    for soil, result in enumerate(outcome.results):
        for margin, finding in _over_the_limits(outcome, soil):
            fault = margin.case.name if len(result.faults) > 1 else ""
            found.append(in_soil(basis, soil, _about(fault, finding.located(margin.at))))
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


def _over_the_limits(outcome: Outcome, soil: int) -> Iterator[tuple[Margin, Finding]]:
    if (touch := outcome.margin(soil, TOUCH)) and touch.is_exceeded:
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
        for name, reach in outcome.results[soil].grid.fields.reach.items():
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


def _given_up(outcome: Outcome) -> Iterator[Finding]:
    for each in outcome.basis.given_up:
        margins = (outcome.margin(soil, TOUCH, each.area) for soil in range(len(outcome.results)))
        found = filter(None, margins)
        if touch := max(found, key=lambda e: (e.voltage / e.limit, e.voltage), default=None):
            yield block(
                "beyond_new_metal",
                "New metal cannot mend {label}, where touch is {volts:.0f} V. That place is off "
                "the site, and misses the target even with a dense mesh. The layout was designed "
                "for the rest. Insulate that metal, break it into short lengths, surface the "
                "ground beside it, or keep people away.",
                label=each.label,
                volts=touch.voltage,
            ).located(touch.at)


def risk_band(outcome: Outcome) -> Iterator[Finding]:
    """The study's condition, for a year of several soils."""
    if alarp_band(outcome.risk) == BANDS[1]:
        yield condition(
            "risk_in_alarp_band",
            "The risk of death is {risk:.2g} a year, which is above the tolerable. It must be "
            "shown to be as low as reasonably practicable.",
            risk=outcome.risk,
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
    outcome: Outcome,
    ratios: Ratios,
    in_doubt: Ratios,
    doubts: Sequence[Finding],
) -> Iterator[Finding]:
    """For a layout that is within its target as computed."""
    if ratios.worst > 1:
        yield block(
            "margin_too_thin",
            "The target is met as computed, but is exceeded by {percent:.2g} % with the margins "
            "for the solver's error and the map's scale. Choose a finer {parameter}, or allow "
            "more metal.",
            percent=100 * (ratios.worst - 1),
            parameter="ACCURACY",
        )
    elif in_doubt.worst > 1:
        yield note(
            "doubts_not_designed_for",
            "If the doubts are right ({codes}), the voltages are up to {times:.3g} times what the "
            "target allows, and this layout does not have that in hand. Settle each doubt as its "
            "finding says, in 'Earthing study' if it needs an input that only that has. Then "
            "design again with the right inputs, or accept its code.",
            codes=listing(dict.fromkeys(each.code for each in doubts)),
            times=in_doubt.worst,
        )
    cleared = doubts if in_doubt.worst <= 1 else ()
    for soil, result in enumerate(outcome.results):
        for each in _beside_own_target(outcome.basis, result, cleared):
            yield in_soil(outcome.basis, soil, each)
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
    basis: DesignBasis, result: StudyResult, cleared: Sequence[Finding]
) -> Iterator[Finding]:
    safety, standard = result.safety, tr(basis.study.standard.value)
    standing = {each.code for each in cleared} & {e.code for e in result.findings if e.blocks}
    if safety.is_exceeded and (step := safety.step):
        yield condition(
            "over_the_standard",
            "The design is within your target, but NOT the limits of {standard}: touch is "
            "{touch:.0f} V against {touch_limit:.0f} V, and step {step:.0f} V against "
            "{step_limit:.0f} V. 'Earthing study' will fail it. Build it only if your target may "
            "take the place of that standard.",
            standard=standard,
            touch=safety.touch.voltage,
            touch_limit=safety.touch.limit,
            step=step.voltage,
            step_limit=step.limit,
        ).located(min(safety.touch, step, key=lambda each: each.percent).at)
    elif standing and basis.target != Target():
        yield condition(
            "standard_in_doubt",
            "The doubts ({codes}) are harmless to your target, but not to the limits of "
            "{standard}, so 'Earthing study' will not pass the design. Build it only if your "
            "target may take the place of that standard.",
            codes=listing(sorted(standing)),
            standard=standard,
        )
