"""The full check of a layout, and its verdict against the target."""

from dataclasses import dataclass, replace

from ..findings import (
    BLOCKS,
    FAIL,
    PASS,
    Finding,
    HasFindings,
    Judgement,
    Rise,
    judge,
    verdict_of,
    worst_verdict,
)
from ..grid.network.conductors import Conductor
from ..memory import Archive
from ..progress import Progress, stage
from ..study import StudyResult, run_study
from . import remarks, shortfalls
from .allowance import STEP, TOUCH, Ratios, aim_of
from .basis import DesignBasis, NewMetal, Target
from .outcome import Appraisal
from .soils import RANGE_UNSAFE, best_fit_alone


@dataclass(frozen=True)
class Proposal(HasFindings):
    """New metal, with the ordinary study of the whole grid. Read the `verdict` first.

    That is against the target, and the verdict of `result` is against the standard. `ratios`
    include the `margin`, in V. They are the worst of all seasons, and of the soils of the range
    that the confidence does not let fail. `mendable` leaves out what the basis has given up.
    `in_doubt` has those as they would be if every doubt that can be computed, and is not accepted,
    were right.
    """

    basis: DesignBasis
    metal: NewMetal
    outcome: Appraisal
    ratios: Ratios
    mendable: Ratios
    in_doubt: Ratios
    judgement: Judgement

    @property
    def result(self) -> StudyResult:
        """The study of the whole grid."""
        return self.outcome.result

    @property
    def p_missed(self) -> float | None:
        """The share of the range's soils that miss the target, if they were tried."""
        found = self.outcome.range
        return None if found is None else found.unsafe_count / len(found.soils)

    @property
    def shown(self) -> StudyResult:
        """`result`, in which no season or map passes where the target does not."""
        outcome, result = self.outcome, self.result
        by_season = {"touch_over_target", "step_over_target"}
        if self.basis.target == Target():
            by_season |= {each.code for each in result.findings if each.blocks}
        is_in_doubt = any(each.blocks and each.code not in by_season for each in self.findings)
        seasons = []
        for soil, season in enumerate(result.seasons):
            margins = filter(None, (outcome.margin(soil, row) for row in (TOUCH, STEP)))
            own = verdict_of(any(each.is_exceeded for each in margins), is_in_doubt)
            seasons.append(replace(season, verdict=worst_verdict([season.verdict, own])))
        safety = replace(result.safety, is_withheld=not self.is_safe)
        return replace(result, safety=safety, seasons=tuple(seasons))

    @property
    def margin(self) -> float:
        return self.outcome.errors[0]

    @property
    def risk(self) -> float:
        """The greatest yearly risk of death, with each season at its weight."""
        return self.outcome.risk

    @property
    def quoted_volts(self) -> tuple[float, float | None]:
        """Touch and step as the study quotes them, or the greatest if the limit is the user's."""
        safety, target = self.result.safety, self.basis.target
        touch = self.outcome.worst_margin(TOUCH) if target.touch else None
        step = self.outcome.worst_margin(STEP) if target.step else None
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
        return self.meets and self.result.verdict == PASS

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

    def headed_by(self, finding: Finding) -> "Proposal":
        """With one more finding, which explains the verdict and does not change it."""
        marked = replace(finding, is_accepted=finding.code in self.basis.study.accept)
        return replace(self, judgement=replace(self.judgement, findings=(marked, *self.findings)))


class Checker:
    """Studies each layout at the study's own accuracy, solving it once for each soil and current.

    It serves bases that differ only above the ground.
    """

    def __init__(self) -> None:
        self._memory = Archive()

    def check(self, basis: DesignBasis, metal: NewMetal, progress: Progress) -> Proposal:
        """A layout that fails in the best fit is not tried over the range, which cannot save it."""
        if basis.study.has_range:
            study = best_fit_alone(replace(basis.study, conductors=basis.conductors(metal)))
            outcome = Appraisal(basis, run_study(study, stage(progress, 0.0, 0.1), self._memory))
            if any(shortfalls.excesses(outcome)):
                return _judged(metal, outcome)
            progress = stage(progress, 0.1, 1.0)
        return self.check_in_full(basis, metal, progress)

    def check_in_full(self, basis: DesignBasis, metal: NewMetal, progress: Progress) -> Proposal:
        study = replace(basis.study, conductors=basis.conductors(metal))
        return _judged(metal, Appraisal(basis, run_study(study, progress, self._memory)))

    def completed(self, proposal: Proposal, progress: Progress) -> Proposal:
        """With the figures of the range, even if it fails."""
        if proposal.basis.study.has_range and proposal.outcome.range is None:
            return self.check_in_full(proposal.basis, proposal.metal, progress)
        return proposal


def _judged(metal: NewMetal, outcome: Appraisal) -> Proposal:
    """The study's findings are judged again, because a doubt may clear one limit and not
    another."""
    basis, result, accept = outcome.basis, outcome.result, outcome.basis.study.accept
    raised = [each for each in result.judgement.raised if each.code != RANGE_UNSAFE]
    doubts = [e for e in raised if e.rise and e.level == BLOCKS and e.code not in accept]
    all_right = sum((each.rise for each in doubts if each.rise), Rise())

    def with_range(own: Ratios, rise: Rise | None = None) -> Ratios:
        found = None if RANGE_UNSAFE in accept or basis.given_up else outcome.range_with(rise)
        return own | found.ratios if found else own

    own = outcome.ratios()
    ratios = with_range(own)
    mendable = in_doubt = outcome.ratios(without_given_up=True) if basis.given_up else ratios
    if any(each.code in aim_of(basis).readings for each in doubts):
        mendable = with_range(outcome.ratios(aim_of(basis), without_given_up=True), aim_of(basis))
    if doubts:
        in_doubt = with_range(outcome.ratios(all_right, without_given_up=True), all_right)
    excesses = list(shortfalls.excesses(outcome))
    is_standard = basis.target == Target()
    is_exceeded = (
        bool(excesses) or result.heating.is_too_thin or (is_standard and result.verdict == FAIL)
    )
    is_exceeded |= bool(result.risk.group and result.risk.group.fails)
    findings = [*excesses, *shortfalls.overheating(basis, result), *raised]
    findings += shortfalls.over_the_range(outcome)
    if not is_exceeded:
        findings += shortfalls.reservations(outcome, own, ratios, in_doubt, doubts)
    findings += remarks.on_layout(basis, metal, outcome)
    judgement = judge(is_exceeded, findings, accept, outcome.holds)
    if is_standard and judgement.verdict == PASS != result.verdict:
        # The study bounds a doubt in its own way, and has the last word on its standard.
        standing = [each for each in result.findings if each.blocks]
        codes = {each.code for each in standing}
        kept = [each for each in findings if each.code not in codes]
        judgement = judge(False, [*standing, *kept], accept, outcome.holds)
    return Proposal(basis, metal, outcome, ratios, mendable, in_doubt, judgement)
