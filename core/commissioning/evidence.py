"""A site test as evidence in a study.

The best fit and all its figures stay as the survey gives them. The test changes the soil's range,
and what was measured is judged as it stands.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, cast

from ..errors import InputError
from ..faults.level import FaultLevel
from ..findings import CONDITION, FAIL, NOTE, Finding, Judgement, Rise, block, condition, note
from ..progress import Progress, stage
from ..soil.fit import SoilFit
from ..soil.seasons import SURVEYED
from ..spread.results import SeasonResult, SoilRange, fewest_soils
from ..spread.states import SoilState
from ..spread.year import SiteYear
from ..tables.text_numbers import folded
from ..wording import listing, tr
from .calibration import Calibration, Calibrator
from .implied import ImpliedResistance, if_sideways
from .injection import ScaledVoltage, astray, scaled_voltages, voltage_findings
from .measurements import SiteTest
from .probed import ProbedGrid

if TYPE_CHECKING:
    from ..study import Study


@dataclass(frozen=True)
class SiteEvidence:
    """What a `test` shows. `state` numbers its season, with 0 for the soil as surveyed.

    `voltages` has each measured voltage in each fault. `before` is the range of the survey alone,
    and is None unless the test changed it.
    """

    test: SiteTest
    state: int
    calibration: Calibration
    voltages: tuple[ScaledVoltage, ...]
    findings: tuple[Finding, ...]
    before: SoilRange | None = None

    @property
    def implied(self) -> ImpliedResistance | None:
        return self.calibration.implied

    @property
    def is_exceeded(self) -> bool:
        return any(each.is_exceeded for each in self.voltages)

    def decide(
        self, judgement: Judgement, seasons: tuple[SeasonResult, ...]
    ) -> tuple[Judgement, tuple[SeasonResult, ...]]:
        """A measured voltage over its limit fails the site, whatever the model says."""
        if not self.is_exceeded:
            return judgement, seasons
        failures = (tr("a measured voltage is over its limit"), *judgement.failures)
        return replace(judgement, verdict=FAIL, failures=failures), tuple(
            replace(each, verdict=FAIL) if at == self.state else each
            for at, each in enumerate(seasons)
        )


def state_of(study: "Study") -> int:
    """The number of the season in which the study's test was made."""
    names = [SURVEYED, *(each.name for each in study.soil_seasons)]
    named = study.site_test.season if study.site_test else ""
    if named and folded(named) not in map(folded, names):
        raise InputError(
            "The test's season (TEST_SEASON) is '{name}'. Give one of: {items}.",
            name=named,
            items=listing(names),
        )
    return list(map(folded, names)).index(folded(named)) if named else 0


def evidence_of(year: SiteYear, has_range: bool, progress: Progress) -> SiteEvidence:
    study, number = year.study, state_of(year.study)
    test, state = cast(SiteTest, study.site_test), year.states[number]
    solution = state.grid.level or state.grid.solution
    passive = _passive_share(study, state.grid.solution.resistance)
    share = (passive or 1.0) if test.is_bonded else 1.0
    fit = cast(SoilFit, study.soil) if has_range else None

    def calibrate() -> Calibration:
        grid = ProbedGrid(solution, study.options.accuracy, stage(progress, 0.0, 0.05))
        given = grid, test, fit, study.soil_samples, year.memory, state.season, share
        return Calibrator(*given).run(stage(progress, 0.05, 1.0))

    inputs = year.layout, state.soil, state.season, test, share, study.soil_samples
    done = year.memory.recall("test", (*inputs, fit, state.soil.evidence), calibrate)
    # With no earth wires in the study, only the whole fault current bounds the split.
    least = passive
    if least is None and study.fault_level:
        own = min(each.current or 0.0 for each in state.faults)
        least = min(own / study.fault_level, 1.0) or None
    shares = (1.0 if test.is_bonded is False else least or 1.0), share
    voltages = scaled_voltages(study, test.voltages, state, done, shares)
    findings = [*done.findings, *voltage_findings(voltages, done.ceiling), _as_drawn()]
    findings += astray(study, state, test.voltages)
    if test.is_bonded and passive is None and least and done.implied:
        findings += _above_the_typed_split(done.implied.resistance, done.grid.resistance * least)
    if test.voltages and test.is_bonded is not False and least is None:
        findings.append(
            block(
                "test_split_unknown",
                "The measured voltages were scaled as if all the test current went into the grid. "
                "If earth wires or screens took part of it, they are too low. Set {parameter} to "
                "the grid alone if that is so, or give the earth wires and the fault current.",
                parameter="TEST_BONDS",
            )
        )
    if test.is_bonded:
        findings.append(
            note(
                "test_of_whole_system",
                "Earth wires or screens were bonded during the test ({parameter}). So its readings "
                "can stand against the model, and do not narrow the soil's range.",
                parameter="TEST_BONDS",
            )
        )
    return SiteEvidence(test, number, done, tuple(voltages), tuple(findings))


def _passive_share(study: "Study", resistance: float) -> float | None:
    """Of a current injected with the earth wires bonded. No phase conductor induces any in them."""
    level = study.current
    if not (isinstance(level, FaultLevel) and level.impedances):
        return None
    return float(1 / abs(1 + resistance * sum(1 / each for each in level.impedances)))


def _above_the_typed_split(implied: float, model: float) -> list[Finding]:
    """`model` is the grid's rise for each ampere of the whole fault."""
    if implied <= model:
        return []
    finding = block(
        "test_above_split",
        "With earth wires bonded, the test implies {ohms:.3g} Ω. The study's currents give the "
        "grid a rise of only {model:.3g} V for each ampere of the fault. Unless induction or the "
        "station's own neutrals explain that, every voltage is {times:.2f} times as high. Give the "
        "earth wires, so that the split can be worked out.",
        ohms=implied,
        model=model,
        times=implied / model,
    )
    return [finding.unless_safe_with(Rise(implied / model))]


def _on_the_traverse(found: SiteEvidence, is_needed: bool) -> Iterator[Finding]:
    test, line, implied = found.test, found.calibration.line, found.implied
    if test.traverse or not (line and implied) or any(each.at for each in test.readings):
        return
    if (ohms := if_sideways(line, implied)) and ohms > implied.resistance:
        finding = block(
            "test_traverse_assumed",
            "The readings were taken to lie on the line towards the current probe. They fit a "
            "traverse at a right angle too, and would then imply {ohms:.3g} Ω in place of "
            "{own:.3g} Ω. Draw the {parameter} where it ran.",
            ohms=ohms,
            own=implied.resistance,
            parameter="TRAVERSE",
        )
        rise = Rise(max(ohms / max(found.calibration.grid.resistance, implied.resistance), 1.0))
        yield finding if is_needed else finding.unless_safe_with(rise)


def _as_drawn() -> Finding:
    return condition(
        "test_as_drawn",
        "The test must be of the grid as it is drawn here. If metal has been added or taken away "
        "since, remove the readings and test again.",
    )


def clears_a_doubt(alone: Judgement, tested: Judgement) -> bool:
    """Whether a finding blocks with the survey `alone`, and not with the test."""
    return bool(
        {e.code for e in alone.findings if e.blocks} - {e.code for e in tested.findings if e.blocks}
    )


def on_the_change(
    found: SiteEvidence,
    study: "Study",
    states: Sequence[SoilState],
    after: SoilRange | None,
    is_needed: bool = False,
) -> Iterator[Finding]:
    """What the test did to the range. If it `is_needed` for a pass, all must be stated of it."""
    test, before = found.test, found.before
    if before and after:
        yield _moved(before, after)
        if len(after.soils) < min(fewest_soils(study.confidence), study.soil_samples):
            yield block(
                "test_leaves_few_soils",
                "Few of the survey's soils agree with the test: they count as {count}, which "
                "cannot show the confidence. Raise {parameter}, or extend the survey.",
                count=len(after.soils),
                parameter="SOIL_SAMPLES",
            )
    yield from _on_the_traverse(found, is_needed)
    if test.is_bonded is None and (test.readings or before):
        passive = _passive_share(study, states[found.state].grid.solution.resistance)
        finding = block(
            "test_bonds_unknown",
            "The readings were taken as those of the grid alone. With earth wires, screens or "
            "neutrals bonded, they flatter it. Say which it was in {parameter}.",
            parameter="TEST_BONDS",
        )
        implied, ohms = found.calibration.implied, found.calibration.grid.resistance
        times = implied.resistance / (ohms * passive) if implied and passive else 1.0
        yield finding if is_needed else finding.unless_safe_with(Rise(max(times, 1.0)))
    if not test.season and states[1:]:
        ohms_by_state = [each.grid.solution.resistance for each in states]
        finding = block(
            "test_season_unknown",
            "The test was taken as made in the soil as surveyed. In a wetter season it would "
            "flatter the grid. Name its season in {parameter}, or type '{name}'.",
            parameter="TEST_SEASON",
            name=SURVEYED,
        )
        rise = Rise(ohms_by_state[0] / min(ohms_by_state))
        yield finding if is_needed else finding.unless_safe_with(rise)


def _moved(before: SoilRange, after: SoilRange) -> Finding:
    names = "resistance", "touch", "step"
    is_lowered = any(getattr(after, each).high < getattr(before, each).high for each in names)
    text = tr(
        "The test changed the soil's range. Touch was {touch_low:.0f} to {touch_high:.0f} V, and "
        "is {low:.0f} to {high:.0f} V. The highest step was {step_before:.0f} V, and is "
        "{step:.0f} V. The highest resistance was {ohms_before:.3g} Ω, and is {ohms:.3g} Ω. The "
        "site failed in {before:.0f} % of the soils, and fails in {after:.0f} %.",
        ohms_before=before.resistance.high,
        ohms=after.resistance.high,
        touch_low=before.touch.low,
        touch_high=before.touch.high,
        low=after.touch.low,
        high=after.touch.high,
        step_before=before.nearest_step.high,
        step=after.nearest_step.high,
        before=100 * before.p_unsafe,
        after=100 * after.p_unsafe,
    )
    if is_lowered:
        return Finding("test_lowered_range", CONDITION, text)
    return Finding("test_raised_range", NOTE, text)
