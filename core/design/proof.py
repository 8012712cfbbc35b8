"""The full check of a layout, and its verdict against the target."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain

from ..findings import (
    BLOCKS,
    FAIL,
    LEVELS,
    PASS,
    Finding,
    HasFindings,
    Judgement,
    Rise,
    judge,
    worst_verdict,
)
from ..grid.analysis import GridResult
from ..grid.network.conductors import Conductor
from ..progress import Progress, stage
from ..study import Study, StudyResult, judge_solved, run_study
from . import remarks, shortfalls
from .allowance import STEP, TOUCH, Ratios
from .basis import DesignBasis, NewMetal, Target
from .outcome import Outcome


@dataclass(frozen=True)
class Proposal(HasFindings):
    """New metal, with the ordinary study of the whole grid. Read the `verdict` first.

    That is against the target, and the verdict of `result` is against the standard. `ratios`
    include the `margin`, in V, and are the worst of all soils. `mendable` leaves out what the
    basis has given up. `in_doubt` has those as they would be if every doubt that can be computed,
    and is not accepted, were right.
    """

    basis: DesignBasis
    metal: NewMetal
    outcome: Outcome
    ratios: Ratios
    mendable: Ratios
    in_doubt: Ratios
    judgement: Judgement

    @property
    def result(self) -> StudyResult:
        """In the study's own soil."""
        return self.outcome.results[0]

    @property
    def margin(self) -> float:
        return self.outcome.errors[0]

    @property
    def risk(self) -> float:
        """The greatest yearly risk of death, with each soil at its weight."""
        return self.outcome.risk

    @property
    def quoted_volts(self) -> tuple[float, float | None]:
        """Touch and step as the study quotes them, or the greatest if the limit is the user's."""
        safety, target = self.result.safety, self.basis.target
        touch = self.outcome.margin(0, TOUCH) if target.touch else None
        step = self.outcome.margin(0, STEP) if target.step else None
        return (touch or safety.touch).voltage, step.voltage if step else safety.quoted_step

    @property
    def conductors(self) -> list[Conductor]:
        """The whole grid, existing and new."""
        return self.basis.conductors(self.metal)

    @property
    def verdict(self) -> str:
        return self.judgement.verdict

    @property
    def findings(self) -> tuple[Finding, ...]:
        return self.judgement.findings

    @property
    def meets(self) -> bool:
        return self.verdict == PASS

    @property
    def is_safe(self) -> bool:
        """Whether it passes against the standard as well as against the target."""
        return self.meets and all(each.verdict == PASS for each in self.outcome.results)

    @property
    def touch_ratio(self) -> float:
        return self.ratios.touch

    @property
    def step_ratio(self) -> float:
        return self.ratios.step

    @property
    def ratio(self) -> float:
        return self.ratios.worst

    @property
    def shortfall(self) -> float:
        """The ratio that the search works on."""
        return self.mendable.worst

    @property
    def needs_metal(self) -> bool:
        """Whether lower voltages would help it to pass."""
        return self.in_doubt.worst > 1


class Checker:
    """Studies each layout at the study's own accuracy, solving it once for each soil and current.

    It serves bases that differ only above the ground.
    """

    def __init__(self) -> None:
        self._grids: dict[tuple[bytes, int], list[GridResult]] = {}

    def check(self, basis: DesignBasis, metal: NewMetal, progress: Progress) -> Proposal:
        study = replace(basis.study, conductors=basis.conductors(metal))
        studies = [study, *(replace(study, soil=each.soil) for each in basis.further_soils)]
        results = [
            self._studied(
                each,
                self._grids.setdefault((basis.key(metal), soil), []),
                stage(progress, soil / len(studies), (soil + 1) / len(studies)),
            )
            for soil, each in enumerate(studies)
        ]
        return _judged(metal, Outcome(basis, results))

    @staticmethod
    def _studied(study: Study, grids: list[GridResult], progress: Progress) -> StudyResult:
        for grid in grids:
            if math.isclose(study.grid_current(grid.solution.resistance), grid.solution.current):
                return judge_solved(study, grid)
        result = run_study(study, progress)
        grids.append(result.grid)
        return result


def _judged(metal: NewMetal, outcome: Outcome) -> Proposal:
    """The studies' findings are judged again, because a doubt may clear one limit and not
    another."""
    basis, results, accept = outcome.basis, outcome.results, outcome.basis.study.accept
    raised = list(_raised(outcome))
    doubts = [
        [each for each in own if each.rise and each.level == BLOCKS and each.code not in accept]
        for own in raised
    ]
    all_right = {
        soil: sum((each.rise for each in own if each.rise), Rise())
        for soil, own in enumerate(doubts)
        if own
    }

    def holds(soil: int, rise: Rise) -> bool:
        # The soils share the year's risk, so the others' doubts are taken as right meanwhile.
        return outcome.ratios(all_right | {soil: rise}).worst <= 1

    ratios = outcome.ratios({})
    mendable = outcome.ratios({}, without_given_up=True) if basis.given_up else ratios
    in_doubt = outcome.ratios(all_right, without_given_up=True) if all_right else mendable
    excesses = list(shortfalls.excesses(outcome))
    is_exceeded = (
        bool(excesses)
        or any(each.heating.overheats for each in results)
        or (basis.target == Target() and len(results) == 1 and results[0].verdict == FAIL)
    )
    findings = [*excesses, *shortfalls.overheating(basis, results[0]), *raised[0]]
    if not is_exceeded:
        findings += shortfalls.reservations(outcome, ratios, in_doubt, [*chain(*doubts)])
    findings += remarks.on_layout(basis, metal, results[0], partial(holds, 0))
    judgements = [
        judge(is_exceeded, own, accept, partial(holds, soil))
        for soil, own in enumerate([findings, *raised[1:]])
    ]
    return Proposal(basis, metal, outcome, ratios, mendable, in_doubt, _joined(basis, judgements))


def _raised(outcome: Outcome) -> Iterator[list[Finding]]:
    """The findings of each soil's study. A doubt that multiplies the voltages of the study's own
    soil, as a poor survey does, holds for the others too."""
    first, *others = (list(each.judgement.raised) for each in outcome.results)
    if not others:
        yield first
        return
    yield [*filter(_is_of_one_soil, first), *shortfalls.risk_band(outcome)]
    factors = [e for e in first if e.rise and e.rise == Rise(e.rise.factor, rate=e.rise.rate)]
    for own in others:
        codes = {each.code for each in own}
        yield [*filter(_is_of_one_soil, own), *(e for e in factors if e.code not in codes)]


def _is_of_one_soil(finding: Finding) -> bool:
    """The band of the risk is the whole year's."""
    return finding.code != "risk_in_alarp_band"


def _joined(basis: DesignBasis, judgements: Sequence[Judgement]) -> Judgement:
    """A further soil adds, under its name, what is new or graver in it."""
    findings = list(judgements[0].findings)
    for soil, judgement in enumerate(judgements[1:], 1):
        known = {(e.code, level) for e in findings for level in LEVELS[LEVELS.index(e.level) :]}
        fresh = [each for each in judgement.findings if (each.code, each.level) not in known]
        findings += [shortfalls.in_soil(basis, soil, each) for each in fresh]
    return replace(
        judgements[0],
        verdict=worst_verdict(each.verdict for each in judgements),
        findings=tuple(sorted(findings, key=lambda each: LEVELS.index(each.level))),
    )
