"""The lightest layout that meets a basis, proved by the ordinary study."""

from collections.abc import Callable, Iterable
from copy import deepcopy
from dataclasses import replace
from itertools import islice

from ..commissioning.redesign import without_test
from ..errors import InputError
from ..progress import Progress, rising, silent, stage
from ..study import Study
from ..threads import side_by_side
from .basis import PLAIN_OFFSET, DesignBasis, NewMetal
from .mesh import Meshes, MeshStyle
from .new_grid import MENDABLE, NEARLY, best_of, new_grid
from .outliers import beyond_new_metal, outliers_of
from .proof import Checker, Proposal
from .reinforce import reinforce
from .remarks import BEYOND_OUTLINE
from .shortfalls import no_layout_for_range
from .soils import RANGE_UNSAFE, best_fit_alone
from .trial import Drafts, Judge, Trial

EFFORT = 16.0
"""For one design of up to half a hectare, in the units of `Judge`. A larger site gets more."""

MOST_IN_HAND = 2.5
"""Doubts that put the voltages over this many times the target are not worth designing for."""

_RETRIES = 4
_GOVERNING = 2  # soils of the range that each proof adds to the search


class Designer:
    """Designs for bases that differ only above the ground, and shares the work between them."""

    def __init__(self) -> None:
        self.checker = Checker()
        self._drafts = Drafts()
        self._found: dict[bytes, NewMetal] = {}
        self._utmost: NewMetal | None = None  # the first design, if even its full search fell short
        self._anchor: NewMetal | None = None  # ranks the soils of the range
        self._found_in_range: dict[bytes, NewMetal] = {}
        self._utmost_in_range: NewMetal | None = None

    def fork(self) -> "Designer":
        """One for another thread, which knows the layouts so far. Only the drafts are shared, and
        only their arrays are read again."""
        drafts = Drafts(dict(self._drafts.layouts), dict(self._drafts.greens))
        return deepcopy(self, {id(self.checker): Checker(), id(self._drafts): drafts})

    def better_of(self, proposal: Proposal, rival: Proposal, progress: Progress) -> Proposal:
        """`rival` is of another basis. Its layout is tried for this one, if it may win."""
        weight = proposal.basis.weight
        may_win = proposal.needs_metal or weight(rival.metal) < weight(proposal.metal)
        if rival.needs_metal or not may_win:
            return proposal
        other = self.checker.check(proposal.basis, rival.metal, progress)
        return min(proposal, other, key=_merit) if other.shortfall <= 1 else proposal

    def design(self, basis: DesignBasis, effort: float, progress: Progress) -> Proposal:
        """The lightest layout found that passes, or else is undecided, or else the nearest."""
        if basis.rules.offset <= PLAIN_OFFSET:
            return self._design(basis, effort, progress)
        proposal = self._design(basis, effort, stage(progress, 0.0, 0.7))
        if not any(each.blocks and each.code in BEYOND_OUTLINE for each in proposal.findings):
            return proposal
        closer = replace(basis, rules=replace(basis.rules, offset=PLAIN_OFFSET))
        try:
            other = self._design(closer, effort, stage(progress, 0.7, 1.0))
        except InputError:
            return proposal  # a smaller offset may cut the ground in two
        return proposal if other.needs_metal else other

    def _design(self, basis: DesignBasis, effort: float, progress: Progress) -> Proposal:
        effort *= min(max(basis.outline.area / 5000, 1), 6)
        least = least_metal(basis)
        if outliers := list(outliers_of(basis, least)):
            scout = Judge(basis, least, effort, self._drafts, stage(progress, 0.0, 0.0))
            basis = replace(basis, given_up=beyond_new_metal(scout, least, outliers))
        search = self._over_the_range if basis.study.has_range else self._in_own_soil
        return search(basis, least, effort, rising(progress))

    def _over_the_range(
        self, basis: DesignBasis, least: NewMetal, effort: float, progress: Progress
    ) -> Proposal:
        """If no layout holds over the range, the lightest for the best fit, which is undecided."""

        def for_best_fit(part: Progress) -> Proposal:
            alone = replace(basis, study=best_fit_alone(basis.study))
            metal = self._in_own_soil(alone, least, effort, stage(part, 0.0, 0.6)).metal
            return self.checker.check(basis, metal, stage(part, 0.6, 1.0))

        if basis.given_up or RANGE_UNSAFE in basis.study.accept:
            return for_best_fit(progress)
        plain = None
        if self._anchor is None:
            ranking = plain = for_best_fit(stage(progress, 0.0, 0.35))
            if not plain.needs_metal or plain.outcome.range is None:
                return plain
            self._anchor = plain.metal
        else:
            ranking = self.checker.check_in_full(basis, self._anchor, stage(progress, 0.0, 0.1))
        judge = Judge(basis, least, effort, self._drafts, stage(progress, 0.35, 0.8))
        if found := self._held_in_range(judge, ranking, plain, stage(progress, 0.35, 0.35)):
            return found
        plain = plain or for_best_fit(stage(progress, 0.8, 1.0))
        figures = plain.result.soil_range
        if figures and plain.outcome.ratios().worst <= 1 < plain.shortfall:
            return plain.headed_by(no_layout_for_range(figures))
        return plain

    def _held_in_range(
        self, judge: Judge, ranking: Proposal, plain: Proposal | None, waiting: Progress
    ) -> Proposal | None:
        """Searches in the soils that govern `ranking`, and adds those of each proof that fails."""
        basis, earlier = judge.basis, self._found_in_range
        _admit(judge, ranking)
        ohms = [each.grid.solution.resistance for each in ranking.outcome.states]
        key = judge.key(ohms * len(judge.basis.years))  # roughly; the proof follows in any case
        if key in earlier:
            trial = judge(earlier[key])
        elif plain and plain.shortfall <= 1:
            trial = judge(plain.metal)  # only its doubts need more
        elif self._utmost_in_range is not None and _is_hopeless(judge, self._utmost_in_range):
            return None
        else:
            anchor = [ranking.metal] if ranking.shortfall <= 1 else []
            trial = _searched(judge, _lightest_passing(judge, [*earlier.values(), *anchor]))
        found = None
        for done in range(_RETRIES + 1):
            if trial.ratio > NEARLY:
                break
            proposal = self.checker.check(basis, trial.metal, waiting)
            if proposal.shortfall <= 1:
                found = min(found or proposal, proposal, key=_merit)
                if not 1 < proposal.in_doubt.worst <= MOST_IN_HAND:
                    break
            if (not trial.passes and done) or done == _RETRIES:
                break
            _admit(judge, proposal)
            aim = proposal.in_doubt if proposal.shortfall <= 1 else proposal.mendable
            judge.learn(trial.metal, aim, spare=1.005 + 0.01 * done, more_effort=0.6)
            trial = _mended(judge, trial.metal)
        if found:
            earlier[key] = found.metal
        elif not earlier and self._utmost_in_range is None:
            self._utmost_in_range = trial.metal
        return found

    def _in_own_soil(
        self, basis: DesignBasis, least: NewMetal, effort: float, progress: Progress
    ) -> Proposal:
        judge = Judge(basis, least, effort, self._drafts, stage(progress, 0.0, 0.9))

        def check(metal: NewMetal) -> Proposal:
            return self.checker.check(basis, metal, lambda _: progress(0.9))

        proposal = self.checker.check(basis, least, stage(progress, 0.0, 0.0))
        key = judge.key([each.grid.solution.resistance for each in proposal.outcome.states])
        if key in self._found:
            return check(self._found[key])
        utmost = self._utmost
        if proposal.shortfall > 1 and utmost is not None and _is_hopeless(judge, utmost):
            return check(utmost)
        earlier = {metal.key: metal for metal in self._found.values()}.values()
        ranked = sorted(earlier, key=basis.weight)
        known = _lightest_passing(judge, ranked)
        if proposal.shortfall > 1:
            proposal = _within_target(judge, check, known)
        if proposal.shortfall <= 1 < proposal.in_doubt.worst <= MOST_IN_HAND:
            proposal = _clear_of_doubts(judge, check, proposal)
        for metal in ranked:
            may_win = proposal.needs_metal or basis.weight(metal) < basis.weight(proposal.metal)
            if may_win and judge(metal).passes and (other := check(metal)).shortfall <= 1:
                proposal = min(proposal, other, key=_merit)
        if proposal.shortfall > 1 and not self._found:
            self._utmost = proposal.metal
        self._found[key] = proposal.metal
        return proposal


def _admit(judge: Judge, proposal: Proposal) -> None:
    if found := proposal.outcome.range:
        judge.admit(found.governing(_GOVERNING), found.allowances)


def _is_hopeless(judge: Judge, utmost: NewMetal) -> bool:
    # A new site's nearest is a plain mesh, which ties at its corners may still mend.
    return judge(utmost).ratio > (MENDABLE if judge.basis.is_new_site else 1.0)


def _lightest_passing(judge: Judge, layouts: Iterable[NewMetal]) -> list[Trial]:
    """One, or none."""
    trials = map(judge, sorted(layouts, key=judge.basis.weight))
    return list(islice(filter(lambda each: each.passes, trials), 1))


def _searched(judge: Judge, known: list[Trial]) -> Trial:
    """`known` holds any layout of an earlier design that passes, which is the one to beat."""
    trial = new_grid(judge, known) if judge.basis.is_new_site else reinforce(judge, NewMetal())
    return best_of(judge.basis, [trial, *known])


def _mended(judge: Judge, metal: NewMetal) -> Trial:
    trial = reinforce(judge, metal)
    return new_grid(judge) if judge.basis.is_new_site and not trial.passes else trial


def _merit(proposal: Proposal) -> tuple[bool, bool, float]:
    return proposal.shortfall > 1, proposal.needs_metal, proposal.basis.weight(proposal.metal)


def _within_target(
    judge: Judge, check: Callable[[NewMetal], Proposal], known: list[Trial]
) -> Proposal:
    trial = _searched(judge, known)
    proposal = nearest = check(trial.metal)
    for _ in range(_RETRIES):
        if proposal.shortfall <= 1 or not trial.passes:
            break
        judge.learn(trial.metal, proposal.mendable, spare=1.002, more_effort=0.6)
        trial = _mended(judge, trial.metal)
        proposal = check(trial.metal)
        nearest = min(proposal, nearest, key=lambda each: each.shortfall)
    return nearest


def _clear_of_doubts(
    judge: Judge, check: Callable[[NewMetal], Proposal], plain: Proposal
) -> Proposal:
    """A layout that would meet the target even if the doubts were right, or else `plain`."""
    proposal = plain
    for done in range(_RETRIES):
        # A doubt that adds volts does not shrink with the mesh, so each round aims further.
        judge.learn(proposal.metal, proposal.in_doubt, spare=1.005 + 0.02 * done, more_effort=1.0)
        trial = new_grid(judge) if judge.basis.is_new_site else reinforce(judge, proposal.metal)
        if not trial.passes:
            break
        if not (proposal := check(trial.metal)).needs_metal:
            return proposal
    return plain


def design_grid(basis: DesignBasis | Study, progress: Progress = silent) -> Proposal:
    """The lightest grid found that meets the target, proved by the ordinary study.

    Look at `verdict` and `findings` before anything else: on a fail, this is only the nearest.
    A plain `Study` is designed to its standard, with the usual `LayoutRules`. The target is met
    in each of the study's seasons, and over its soil's range at its confidence.
    """
    basis = DesignBasis(basis) if isinstance(basis, Study) else basis
    if basis.study.site_test:
        basis = replace(basis, study=without_test(basis.study, stage(progress, 0.0, 0.0)))

    def work(part: Progress) -> Proposal:
        designer = Designer()
        proposal = designer.design(basis, EFFORT, stage(part, 0.0, 0.97))
        return designer.checker.completed(proposal, stage(part, 0.97, 1.0))

    return side_by_side([work], progress)[0]


def least_metal(basis: DesignBasis) -> NewMetal:
    """What a site has before any design: its existing grid, or the coarsest mesh allowed."""
    if not basis.is_new_site:
        return NewMetal()
    meshes = Meshes(basis, MeshStyle(basis.rules.offset))
    return meshes.metal(meshes.gaps(0))
