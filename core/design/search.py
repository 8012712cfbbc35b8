"""The lightest layout that meets a basis, proved by the ordinary study."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import islice

import numpy as np

from ..errors import InputError
from ..grid.maps.reach import REACH
from ..progress import Progress, silent, stage
from ..study import Study
from .basis import PLAIN_OFFSET, DesignBasis, NewMetal
from .mesh import Gaps, Meshes, MeshStyle
from .outliers import beyond_new_metal, outliers_of
from .proof import Checker, Proposal
from .reinforce import reinforce
from .remarks import BEYOND_OUTLINE
from .trial import Drafts, Judge, Trial

EFFORT = 16.0
"""For one design of up to half a hectare, in the units of `Judge`. A larger site gets more."""

MOST_IN_HAND = 2.5
"""Doubts that put the voltages over this many times the target are not worth designing for."""

_EVENINGS = 5
_RETRIES = 4
_WORTH_PATCHING = 0.02  # the least saving for which a plain mesh is given up
_MENDABLE = 1.2
_STUCK = 0.03  # the share of the way to a pass that a round of grading must go
_NEARLY = 1.08
_BETTER_SOIL = 4.0  # times as conductive at a rod's foot as at the grid
_HOPELESS = 1.5  # no grading mends a ratio above this


class Designer:
    """Designs for bases that differ only above the ground, and shares the work between them."""

    def __init__(self) -> None:
        self.checker = Checker()
        self._drafts = Drafts()
        self._found: dict[bytes, NewMetal] = {}
        self._utmost: NewMetal | None = None  # the first design, if even its full search fell short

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
        judge = Judge(basis, least, effort, self._drafts, stage(progress, 0.0, 0.9))

        def check(metal: NewMetal) -> Proposal:
            return self.checker.check(basis, metal, lambda _: progress(0.9))

        proposal = self.checker.check(basis, least, stage(progress, 0.0, 0.0))
        key = judge.key([each.grid.solution.resistance for each in proposal.outcome.results])
        if key in self._found:
            return check(self._found[key])
        if proposal.shortfall > 1 and self._utmost is not None:
            # A new site's nearest is a plain mesh, which ties at its corners may still mend.
            mendable = _MENDABLE if basis.is_new_site else 1.0
            if judge(self._utmost).ratio > mendable:
                return check(self._utmost)
        earlier = {metal.key: metal for metal in self._found.values()}.values()
        ranked = sorted(earlier, key=basis.weight)
        known = list(islice(filter(lambda each: each.passes, map(judge, ranked)), 1))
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


def _merit(proposal: Proposal) -> tuple[bool, bool, float]:
    return proposal.shortfall > 1, proposal.needs_metal, proposal.basis.weight(proposal.metal)


def _within_target(
    judge: Judge, check: Callable[[NewMetal], Proposal], known: list[Trial]
) -> Proposal:
    """`known` holds any layout of an earlier design that passes, which is the one to beat."""
    trial = _new_grid(judge, known) if judge.basis.is_new_site else reinforce(judge, NewMetal())
    trial = _best(judge.basis, [trial, *known])
    proposal = nearest = check(trial.metal)
    for _ in range(_RETRIES):
        if proposal.shortfall <= 1 or not trial.passes:
            break
        judge.learn(trial.metal, proposal.mendable, spare=1.002, more_effort=0.6)
        trial = reinforce(judge, trial.metal)
        if not trial.passes and judge.basis.is_new_site:
            trial = _new_grid(judge)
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
        trial = _new_grid(judge) if judge.basis.is_new_site else reinforce(judge, proposal.metal)
        if not trial.passes:
            break
        if not (proposal := check(trial.metal)).needs_metal:
            return proposal
    return plain


def design_grid(basis: DesignBasis | Study, progress: Progress = silent) -> Proposal:
    """The lightest grid found that meets the target, proved by the ordinary study.

    Look at `verdict` and `findings` before anything else: on a fail, this is only the nearest.
    A plain `Study` is designed to its standard, with the usual `LayoutRules`.
    """
    basis = DesignBasis(basis) if isinstance(basis, Study) else basis
    return Designer().design(basis, EFFORT, progress)


def least_metal(basis: DesignBasis) -> NewMetal:
    """What a site has before any design: its existing grid, or the coarsest mesh allowed."""
    if not basis.is_new_site:
        return NewMetal()
    meshes = Meshes(basis, MeshStyle(basis.rules.offset))
    return meshes.metal(meshes.gaps(0))


@dataclass(frozen=True)
class _Mesh:
    meshes: Meshes
    size: int
    gaps: Gaps
    trial: Trial


def _new_grid(judge: Judge, known: Sequence[Trial] = ()) -> Trial:
    basis, styles = judge.basis, _styles(judge.basis)
    tried: list[_Mesh] = []
    others = list(known)
    for index, style in enumerate(styles):
        own = _best(basis, [each.trial for each in tried]) if tried else None
        if own and judge.used > (0.7 if own.passes else 1.5):
            break
        if own and own.ratio > _HOPELESS and style.rod_spacing and own.metal.rods:
            continue  # the rods were at their closest already
        try:
            meshes = Meshes(basis, style)
        except InputError:
            if index:
                continue  # a smaller offset may cut the ground in two
            raise
        passing = [each for each in (own, *others) if each and each.passes]
        ceiling = min((basis.weight(each.metal) for each in passing), default=math.inf)
        may_stall = not index and bool(basis.rules.rod_length) and not style.rod_spacing
        tried += _sizes(judge, meshes, ceiling, is_first=not index, may_stall=may_stall)
        if may_stall and _has_stalled(basis, tried):
            styles.append(style)  # dear rods may yet lose to a dense mesh
            near = [e.trial for e in tried if e.trial.ratio < _NEARLY * tried[-1].trial.ratio]
            if near[0].ratio <= _MENDABLE:
                others.append(reinforce(judge, near[0].metal, ceiling))

    if not tried:
        return _best(basis, others)
    best = _best(basis, [each.trial for each in tried])
    mesh = next(each for each in tried if each.trial is best)
    if best.passes:
        return _best(basis, [_patched(judge, mesh, best), *others])
    if any(each.passes for each in others[len(known) :]) or best.ratio > _HOPELESS:
        return _best(basis, [best, *others])
    ceiling = min((basis.weight(each.metal) for each in known), default=math.inf)
    best = _best(basis, [best, reinforce(judge, best.metal, ceiling)])
    return _best(basis, [_patched(judge, mesh, best) if best.passes else best, *others])


def _has_stalled(basis: DesignBasis, tried: Sequence[_Mesh]) -> bool:
    """Whether more runs have stopped paying, because what is left lies at the grid's edge."""
    if len(tried) < 2 or any(each.trial.passes for each in tried):
        return False
    before, now = (each.trial for each in tried[-2:])
    if now.touch_ratio <= 1:
        return True
    # The ratio falls about as 1/length does, and at best to its value for an endless length.
    growth = basis.metres(now.metal) / basis.metres(before.metal)
    return growth > 1 and now.ratio - (before.ratio - now.ratio) / (growth - 1) > 0.95


def _patched(judge: Judge, mesh: _Mesh, best: Trial) -> Trial:
    """A coarser mesh with a few ties or rods at its hot spots, if that is clearly lighter."""
    weight = judge.basis.weight
    size, drop = mesh.size, max(1, mesh.size // 4)
    plain = weight(best.metal)
    while drop and size and judge.used < (1 if mesh.trial.passes else 1.3):
        smaller = max(size - drop, 0)
        ceiling = min(weight(best.metal), (1 - _WORTH_PATCHING) * plain)
        coarser = _evened(judge, mesh.meshes, smaller, mesh.gaps if mesh.trial.passes else None)
        trial = reinforce(judge, coarser.trial.metal, ceiling)
        if trial.passes and weight(trial.metal) < ceiling:
            best, size, drop = trial, smaller, min(drop, max(1, smaller // 4))
        else:
            drop //= 2
    return best


def _styles(basis: DesignBasis) -> list[MeshStyle]:
    rules = basis.rules
    styles = [MeshStyle(rules.offset)]
    if rules.rod_length:
        styles += [MeshStyle(rules.offset, False, times * rules.rod_spacing) for times in (1, 4, 2)]
        ends = np.array([basis.depth, basis.depth + rules.rod_length])
        met = (np.take(soil.resistivities, soil.layer_at(ends)) for soil in basis.soils)
        if basis.further_soils and any(top > _BETTER_SOIL * foot for top, foot in met):
            styles[:2] = styles[1::-1]  # or winter would use up the effort on plain meshes
    if rules.offset > REACH:
        styles += [MeshStyle(REACH), MeshStyle((rules.offset + REACH) / 2)]
    return [*styles, MeshStyle(rules.offset, has_ring=True)]


def _sizes(
    judge: Judge, meshes: Meshes, ceiling: float, is_first: bool, may_stall: bool
) -> list[_Mesh]:
    """The meshes tried on the way to the smallest that passes and weighs under `ceiling`."""
    sizes = range(meshes.largest + 1)
    top = meshes.largest
    if math.isfinite(ceiling):
        weight = judge.basis.weight
        top = bisect_left(sizes, ceiling, key=lambda n: weight(meshes.metal(meshes.gaps(n)))) - 1
    is_late = not is_first and math.isfinite(ceiling)
    tried: list[_Mesh] = []
    failing, passing = -1, top + 1
    size = min(top, 8) if is_first else top
    while failing < size < passing:
        like = min(tried, key=lambda each: abs(each.size - size)).gaps if tried else None
        tried.append(mesh := _evened(judge, meshes, size, like))
        if mesh.trial.passes:
            passing = size
        else:
            failing = size
        if may_stall and _has_stalled(judge.basis, tried):
            break
        if passing > top:
            size = min(top, math.ceil((size + 2) * min(max(mesh.trial.ratio, 1.2), 2)))
        elif judge.used > (1 if is_late else 2):
            break
        else:
            size = max((failing + passing) // 2, int(0.6 * passing))
    return tried


def _evened(judge: Judge, meshes: Meshes, size: int, like: Gaps | None) -> _Mesh:
    """A mesh of this size, graded until it passes or stops gaining."""
    gaps = meshes.gaps(size, like)
    now = best = _Mesh(meshes, size, gaps, judge(meshes.metal(gaps)))
    for left in range(_EVENINGS, 0, -1):
        if best.trial.passes or best.trial.ratio > _HOPELESS:
            break
        if best.trial.ratio > 1.02 and best.trial.touch_ratio <= 1:
            break  # grading hardly moves the step off the edge
        gaps = meshes.evened(now.gaps, now.trial)
        now = _Mesh(meshes, size, gaps, judge(meshes.metal(gaps)))
        gain = best.trial.ratio - now.trial.ratio
        best = now if gain > 0 else best
        if abs(gain) < _STUCK * (best.trial.ratio - 1):
            break
        if left < _EVENINGS - (now.trial.segments < 1000) and gain * left < best.trial.ratio - 1:
            break
    return best


def _best(basis: DesignBasis, trials: Sequence[Trial]) -> Trial:
    """The lightest that passes, or else the lightest of those within 1 % of the nearest."""
    nearest = min(trial.ratio for trial in trials)
    good = [each for each in trials if each.ratio <= (1 if nearest <= 1 else 1.01 * nearest)]
    return min(good, key=lambda each: round(basis.weight(each.metal), 3))
