"""From a hazard to a verdict, for the study, its steps and the designer alike."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from .fatality.alarp import BANDS, INTOLERABLE_RISK
from .fatality.remarks import on_people, without_idle_doubts
from .fatality.risk import People, RiskMap, fatality_risk
from .faults.conductor_size import Heating
from .faults.fault import Fault
from .findings import PASS, Finding, Judgement, Rise, condition, judge, verdict_of
from .safety.check import Case, SafetyCheck, check_safety
from .safety.hazard import Hazard
from .safety.rules import Zoning
from .wording import tr


@dataclass(frozen=True)
class Conclusion:
    """`safety` and `risk` are None where they were not asked for."""

    judgement: Judgement
    safety: SafetyCheck | None
    risk: RiskMap | None

    @property
    def by_asset(self) -> list[str]:
        """Each asset's own verdict. It fails with the person, or the group, that touches it."""
        margins = self.safety.margins if self.safety else ()
        failing = _fail_by_risk(self.risk) if self.risk else []
        pairs = self.safety.pairs if self.safety else ()
        held = {at for each in pairs if each.grip and each.is_exceeded for at in each.grip.assets}
        return [
            verdict_of(
                bool((margin and margin.is_exceeded) or fails) or at in held,
                margin.is_in_doubt if margin else self.judgement.is_in_doubt,
            )
            for at, (margin, fails) in enumerate(zip_longest(margins, failing))
        ]


def _fail_by_risk(risk: RiskMap) -> list[bool]:
    group_fails = bool(risk.group and risk.group.fails)
    return [
        borne >= INTOLERABLE_RISK
        or bool(group_fails and spot.risk and spot.exposure and spot.exposure.people > 1)
        for spot, borne in zip(risk.by_asset, risk.borne_at_assets, strict=True)
    ]


def conclude(
    hazard: Hazard,
    people: People,
    *,
    cases: Sequence[Case] = (),
    faults: Sequence[Fault] = (),
    heating: Heating | None = None,
    findings: Iterable[Finding] = (),
    accept: Collection[str] = (),
) -> Conclusion:
    """Checks the `cases` against their limits, and finds the risk of the `faults`.

    Three things fail a site: a voltage over its limit, a conductor that is too thin, and an
    intolerable risk of death, to a person or to a group.
    """
    zoning = Zoning.of(hazard, people) if cases else None
    safety = check_safety(hazard, cases, zoning) if cases else None
    risk = fatality_risk(hazard, faults, people) if faults else None

    def holds(rise: Rise) -> bool:
        if risk and rise == Rise(readings=rise.readings):  # the voltages stay as they are
            return not risk.tally.is_intolerable(rise).any()
        risen = hazard.risen(rise)
        if cases and check_safety(risen, cases, zoning).is_exceeded:
            return False
        if risk is None:
            return True
        if risk.group is None and rise.rate * risk.greatest_coincidence < INTOLERABLE_RISK:
            return True
        return not fatality_risk(risen, faults, people).tally.is_intolerable(rise).any()

    found = [*findings, *hazard.findings]
    for part in (safety, heating, risk):
        found += part.findings if part else ()
    return conclusion_of(safety, risk, heating, found, accept, holds)


def conclusion_of(
    safety: SafetyCheck | None,
    risk: RiskMap | None,
    heating: Heating | None,
    findings: Iterable[Finding],
    accept: Collection[str],
    holds: Callable[[Rise], bool],
) -> Conclusion:
    """The verdict on finished checks. The `findings` include theirs."""
    found = [*findings, *(on_people(risk) if risk else ())]
    group = risk.group if risk else None
    if risk and risk.band == BANDS[1]:
        found.append(
            condition(
                "risk_in_alarp_band",
                "The risk of death is {risk:.2g} a year, which is above the tolerable. It must be "
                "shown to be as low as reasonably practicable.",
                risk=risk.max_risk,
            )
        )
    limits = {
        tr("touch voltage is over its limit"): safety and safety.touch.is_exceeded,
        tr("step voltage is over its limit"): safety and safety.step and safety.step.is_exceeded,
        tr("hand-to-hand voltage is over its limit"): safety
        and safety.hand
        and safety.hand.is_exceeded,
        tr("a conductor overheats"): heating and heating.overheats,
        tr("a conductor is too thin for strength"): heating and heating.is_weak,
        tr("the risk of death is intolerable"): risk and risk.max_risk >= INTOLERABLE_RISK,
        tr("the risk to a group is intolerable"): group and group.fails,
    }
    failures = tuple(text for text, is_exceeded in limits.items() if is_exceeded)
    judgement = replace(judge(bool(failures), found, accept, holds), failures=failures)
    if risk and failures:
        judgement = without_idle_doubts(judgement, risk)
    if safety:
        # A conductor that melts takes every other figure with it.
        is_in_doubt = judgement.is_in_doubt or bool(heating and heating.overheats)
        touches, steps, margins, hands, pairs = (
            tuple(replace(each, is_in_doubt=is_in_doubt) for each in part)
            for part in (safety.touches, safety.steps, safety.margins, safety.hands, safety.pairs)
        )
        safety = replace(
            safety,
            touches=touches,
            steps=steps,
            margins=margins,
            hands=hands,
            pairs=pairs,
            is_withheld=judgement.verdict != PASS,
        )
    return Conclusion(judgement, safety, risk)
