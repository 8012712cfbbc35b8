"""The lightest mesh for a new site, as the drafts judge it."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..grid.maps.reach import REACH
from .basis import DesignBasis
from .mesh import Gaps, Meshes, MeshStyle
from .reinforce import reinforce
from .trial import Judge, Trial

_EVENINGS = 5
_WORTH_PATCHING = 0.02  # the least saving for which a plain mesh is given up
MENDABLE = 1.2
_STUCK = 0.03  # the share of the way to a pass that a round of grading must go
NEARLY = 1.08
_BETTER_SOIL = 4.0  # times as conductive at a rod's foot as at the grid
_HOPELESS = 1.5  # no grading mends a ratio above this


@dataclass(frozen=True)
class _Mesh:
    meshes: Meshes
    size: int
    gaps: Gaps
    trial: Trial


def new_grid(judge: Judge, known: Sequence[Trial] = ()) -> Trial:
    """`known` holds any layout that passes already, which is the one to beat."""
    basis, styles = judge.basis, _styles(judge.basis)
    tried: list[_Mesh] = []
    others = list(known)
    for index, style in enumerate(styles):
        own = best_of(basis, [each.trial for each in tried]) if tried else None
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
            near = [e.trial for e in tried if e.trial.ratio < NEARLY * tried[-1].trial.ratio]
            if near[0].ratio <= MENDABLE:
                others.append(reinforce(judge, near[0].metal, ceiling))

    if not tried:
        return best_of(basis, others)
    best = best_of(basis, [each.trial for each in tried])
    mesh = next(each for each in tried if each.trial is best)
    if best.passes:
        return best_of(basis, [_patched(judge, mesh, best), *others])
    if any(each.passes for each in others[len(known) :]) or best.ratio > _HOPELESS:
        return best_of(basis, [best, *others])
    ceiling = min((basis.weight(each.metal) for each in known), default=math.inf)
    best = best_of(basis, [best, reinforce(judge, best.metal, ceiling)])
    return best_of(basis, [_patched(judge, mesh, best) if best.passes else best, *others])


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
        if basis.soils[1:] and any(top > _BETTER_SOIL * foot for top, foot in met):
            styles[:2] = styles[1::-1]  # or winter would use up the effort on plain meshes
    if rules.offset > REACH:
        styles += [MeshStyle(REACH), MeshStyle((rules.offset + REACH) / 2)]
    return [*styles, MeshStyle(rules.offset, has_ring=True)]


def _largest_under(basis: DesignBasis, meshes: Meshes, ceiling: float) -> int:
    """The largest size that weighs less, or -1. Dense meshes are slow to draw, so it starts low."""
    if math.isinf(ceiling):
        return meshes.largest

    def weight(size: int) -> float:
        return basis.weight(meshes.metal(meshes.gaps(size)))

    low, high = 0, 4
    while high <= meshes.largest and weight(high) < ceiling:
        low, high = high + 1, 2 * high
    sizes = range(min(high, meshes.largest + 1))
    return bisect_left(sizes, ceiling, low, key=weight) - 1


def _sizes(
    judge: Judge, meshes: Meshes, ceiling: float, is_first: bool, may_stall: bool
) -> list[_Mesh]:
    """The meshes tried on the way to the smallest that passes and weighs under `ceiling`."""
    top = _largest_under(judge.basis, meshes, ceiling)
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


def best_of(basis: DesignBasis, trials: Sequence[Trial]) -> Trial:
    """The lightest that passes, or else the lightest of those within 1 % of the nearest."""
    nearest = min(trial.ratio for trial in trials)
    good = [each for each in trials if each.ratio <= (1 if nearest <= 1 else 1.01 * nearest)]
    return min(good, key=lambda each: round(basis.weight(each.metal), 3))
