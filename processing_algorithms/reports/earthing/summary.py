"""What the first page of a study says: its figures, its conclusion and the inputs that matter."""

import math
from collections.abc import Iterable, Iterator

from ....core.fatality.alarp import BANDS
from ....core.fatality.exposure import Exposure
from ....core.fatality.shock import TOUCH_PATH, Footwear
from ....core.faults.fault import Fault
from ....core.findings import FAIL, PASS, UNDECIDED
from ....core.safety.check import Margin, SafetyCheck, least
from ....core.safety.limits import in_words
from ....core.spread.results import Interval
from ....core.study import Study, StudyResult
from ....core.wording import listing, numeral, tr
from ...layers.styles.palette import band_looks
from ..numbers import figure
from . import persons
from .hand_formulas import for_strength
from .season_words import against_limit, in_season, name_of, worst_state
from .soil import soil_in_words


def yearly(probability: float) -> str:
    return tr("{probability} a year", probability=figure(probability))


def outcome(safety: SafetyCheck) -> str:
    if safety.is_exceeded:
        return tr("NOT within the limits")
    if safety.touch.is_in_doubt:
        return tr("No limit is exceeded as computed, but the figures are in doubt")
    return tr("Within the limits")


def span(interval: Interval, times: float = 1.0) -> str:
    low, high = (figure(times * each) for each in (interval.low, interval.high))
    return tr("{low} to {high}", low=low, high=high)


def _against(margin: Margin, result: StudyResult) -> str:
    text = against_limit(margin, result)
    return f"{text} ({margin.case.name})" if margin.case.name else text


def verdict(study: Study, result: StudyResult) -> dict[str, str]:
    solution, safety, heating = result.grid.solution, result.safety, result.heating
    touch, step = (_against(each, result) for each in (safety.touch, least(safety.steps)))
    risk, ohms = yearly(result.risk.max_risk), in_season(f"{figure(solution.resistance)} Ω", result)
    others = {}
    if found := result.soil_range:
        touch = _with_range(touch, _volts_and_shares(found.touch, found.touch_share))
        step = _with_range(step, _volts_and_shares(found.nearest_step, found.step_share))
        risk = _with_range(risk, span(found.risk))
        ohms = _with_range(ohms, f"{span(found.resistance)} Ω")
        others[tr("Soils in which the site fails")] = tr(
            "{unsafe} of {count}. Each range above holds nine in ten of them.",
            unsafe=found.unsafe_count,
            count=len(found.soils),
        )
    gpr = result.greatest_gpr
    rise = f"{gpr:.0f} V ({solution.current * gpr / solution.gpr:.0f} A)"
    return {
        in_words(safety.standards): outcome(safety),
        tr("Touch at the least margin"): touch,
        tr("Step at the least margin"): step,
        **({tr("Hand to hand"): _against(safety.hand, result)} if safety.hand else {}),
        tr("Thinnest conductor"): tr(
            "{section:.3g} mm², where heat needs {least:.3g} mm² ({material})",
            material=tr(heating.duty.material.name),
            section=heating.section,
            least=heating.duty.least_section,
        ),
        **for_strength(heating.duty),
        tr("Greatest risk of death"): risk,
        tr("Risk band"): band_looks(result.judgement.is_in_doubt)[result.risk.band][1],
        **persons.headline(result.risk),
        tr("Grid resistance"): ohms,
        tr("Ground potential rise"): in_season(rise, result),
        **others,
    }


def of_the_soils(result: StudyResult) -> dict[str, str]:
    """Lines for a summary that quotes no voltages of its own."""
    lines = {}
    if found := result.soil_range:
        lines[tr("Touch over the soil's range")] = _volts_and_shares(found.touch, found.touch_share)
        lines[tr("Step over the soil's range")] = _volts_and_shares(
            found.nearest_step, found.step_share
        )
        lines[tr("Soils in which the site fails")] = tr(
            "{unsafe} of {count}", unsafe=found.unsafe_count, count=len(found.soils)
        )
    if result.seasons:
        worst = result.safety.worst
        lines[tr("Worst season")] = name_of(result, worst.state)
    return lines


def _with_range(best: str, ends: str) -> str:
    return tr("{best}. Range: {ends}", best=best, ends=ends)


def _volts_and_shares(volts: Interval, shares: Interval) -> str:
    return tr("{volts} V, or {shares} % of the limit", volts=span(volts), shares=span(shares, 100))


def conclusion(study: Study, result: StudyResult) -> list[str]:
    standard = in_words(result.safety.standards)
    stated = {
        PASS: tr(
            "The earthing meets the limits of {standard}, for the faults, the soil and the "
            "surfacing that this report describes.",
            standard=standard,
        ),
        UNDECIDED: tr(
            "The earthing cannot be declared safe until the findings that block a pass are "
            "resolved."
        ),
        FAIL: tr(
            "The earthing does not pass, and must be improved: {reasons}.",
            reasons="; ".join(result.judgement.failures),
        ),
    }[result.verdict]
    return [stated, *margins_and_risk(result)]


def margins_and_risk(result: StudyResult, is_in_doubt: bool = False) -> list[str]:
    touch, step = (_percent(each) for each in (result.safety.touch, least(result.safety.steps)))
    margins = tr(
        "As computed, touch voltage reaches {touch} % of its limit, and step voltage {step} %.",
        touch=touch,
        step=step,
    )
    if hand := result.safety.hand:
        margins += " " + tr("From hand to hand it reaches {share} %.", share=_percent(hand))
    tolerable = tr("The risk of death is tolerable.")
    if is_in_doubt or result.judgement.is_in_doubt:
        tolerable = tr("The risk of death is low as computed, but it is in doubt too.")
    alarp = tr(
        "The risk of death is above the tolerable, and must be made as low as reasonably "
        "practicable (ALARP)."
    )
    bands = dict(
        zip(BANDS, (tolerable, alarp, tr("The risk of death is intolerable.")), strict=True)
    )
    return [
        margins,
        *_other_soils(result),
        bands[result.risk.band],
        *persons.conclusion(result.risk),
    ]


def _other_soils(result: StudyResult) -> Iterator[str]:
    if result.seasons and (worst := worst_state(result)):
        yield tr("The worst season is '{name}'.", name=name_of(result, worst))
    elif result.seasons:
        yield tr("No season has less margin than the soil as surveyed.")
    if found := result.soil_range:
        yield tr(
            "Those figures are for the best fit of the soil. The site fails in {unsafe} of "
            "{count} soils that agree with the survey.",
            unsafe=found.unsafe_count,
            count=len(found.soils),
        )


def _percent(margin: Margin) -> str:
    """Rounded up, so that what is over its limit never reads as 100."""
    return str(math.ceil(100 * margin.voltage / margin.limit))


def basis(study: Study, result: StudyResult) -> dict[str, str]:
    people = study.people
    exposures = [] if study.assets_only else [people.exposure]
    exposures += [*(each.exposure for each in people.areas), *people.at_assets]
    level, faults = study.fault_level, listing(map(_fault, result.faults), 4)
    if any(each.faults != result.faults for each in result.states):
        faults = in_season(faults, result)
    return {
        **({tr("Earth fault current"): f"{level:.0f} A"} if level else {}),
        tr("Current into the soil, and time"): faults,
        tr("Soil"): soil_in_words(study.soil),
        **({tr("Seasons"): listing(e.name for e in study.soil_seasons)} if result.seasons else {}),
        tr("Surfacing"): _surfacing(study),
        tr("People"): _distinct(map(_person, exposures or [people.exposure])),
    }


def _distinct(texts: Iterable[str]) -> str:
    return listing(dict.fromkeys(texts), 4)


def _fault(fault: Fault) -> str:
    text = tr(
        "{current:.0f} A for {time:g} s, yearly rate {rate:.3g}",
        current=fault.current,
        time=fault.time,
        rate=fault.per_year,
    )
    return f"{text} ({fault.name})" if fault.name else text


def _surfacing(study: Study) -> str:
    if study.surfaced_areas:
        covers = _distinct(str(each.surfacing) for each in study.surfaced_areas)
        return tr("{cover}, on the areas that are drawn", cover=covers)
    if study.surfacing:
        return tr("{cover}, over the whole site", cover=study.surfacing)
    return tr("Bare soil")


def _person(exposure: Exposure) -> str:
    return tr(
        "{contacts:g} contacts a year of {duration:g} s, {footwear}",
        contacts=exposure.contacts,
        duration=exposure.duration,
        footwear=_protection(exposure),
    )


def exposure_in_brief(exposure: Exposure) -> str:
    return f"{numeral(exposure.contacts)} × {numeral(exposure.duration)} s, {_protection(exposure)}"


def _protection(exposure: Exposure) -> str:
    worn = {
        Footwear.BARE: tr("bare feet"),
        Footwear.SAFETY: tr("safety footwear"),
        Footwear.ORDINARY: tr("ordinary footwear (a recalled mixture)"),
    }
    parts, path = [worn[exposure.footwear]], exposure.path
    if exposure.gloves:
        ohms, volts = figure(exposure.gloves), exposure.glove_voltage
        parts.append(tr("gloves of {ohms} Ω up to {volts:g} V", ohms=ohms, volts=volts))
    if path.feet > TOUCH_PATH.feet:
        parts.append(tr("on one foot"))
    if exposure.standard:
        parts.append(tr(exposure.standard.value))
    if exposure.crf != 1:
        parts.append(tr("coincidence × {factor:g}", factor=exposure.crf))
    if (path.heart_factor, path.body_factor) != (TOUCH_PATH.heart_factor, TOUCH_PATH.body_factor):
        parts.append(
            tr(
                "heart factor {heart:g} and body factor {body:g}",
                heart=path.heart_factor,
                body=path.body_factor,
            )
        )
    return ", ".join(parts)
