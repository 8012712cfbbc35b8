"""Add metal where it does the most, and then take back what proves needless."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from shapely.geometry import MultiLineString, Point

from .additions import Additions
from .basis import DesignBasis, NewMetal
from .trial import MOST_SEGMENTS, Judge, Trial

_MOST_ROUNDS = 40
_LEAST_GAIN = 0.002  # of the excess; a batch that gains less is of no use
_GOOD_GAIN = 0.08  # smaller gains are taken only if there are no others, to keep the rounds few
_HURRY, _RUSH = 0.6, 1.0  # shares of the effort, after which the batches grow
_FAR_OFF = 1.3  # over this ratio, a kind of batch that lost sits out some rounds
_CLEARLY, _REST = 1.5, 2


class _Step(NamedTuple):
    """A batch that was tried. `yields` is the share of the excess that each metre removes."""

    is_good: bool
    yields: float
    kind: int
    batch: list[NewMetal]
    trial: Trial


def reinforce(judge: Judge, start: NewMetal, ceiling: float = math.inf) -> Trial:
    """The lightest layout that passes, or else the nearest. It gives up beyond `ceiling` of weight.

    Each round solves a few batches of additions at the hottest spots, and keeps the batch that
    removes the most excess voltage for its weight.
    """
    basis, added = judge.basis, list[NewMetal]()
    now = nearest = judge(start)
    resting: dict[int, int] = {}
    passed: list[tuple[Trial, list[NewMetal]]] = []

    def weight(trial: Trial) -> float:
        return basis.weight(trial.metal)

    most_segments = max(MOST_SEGMENTS, 1.2 * now.segments)
    for done in range(_MOST_ROUNDS):
        if now.passes or now.segments > most_segments or weight(now) > ceiling:
            break
        if passed and judge.used > _RUSH:
            break
        haste = max(judge.used, 1.5 * done / _MOST_ROUNDS)
        idle = {kind for kind in resting if resting[kind] >= done and now.ratio > _FAR_OFF}
        if not (steps := _steps(judge, now, haste, idle)):
            break
        best = max(steps, key=lambda each: (each.is_good, each.yields, -each.kind))
        passed += [(each.trial, added + each.batch) for each in steps if each.trial.passes]
        for each in steps:
            if not each.is_good or each.yields < best.yields / _CLEARLY:
                resting[each.kind] = done + _REST
        now, added = best.trial, added + best.batch
        if now.ratio < 0.995 * nearest.ratio:
            nearest = now
    if not passed:
        return nearest
    lightest, its_own = min(passed, key=lambda each: round(weight(each[0]), 3))
    if not now.passes:
        now, added = lightest, its_own
    if weight(now) + basis.weight(start) < 2 * ceiling:
        now = _pruned(judge, start, added, now)
    return min(now, lightest, key=lambda each: round(weight(each), 3))


def _steps(judge: Judge, now: Trial, haste: float, idle: set[int]) -> list[_Step]:
    """Those that help. The `idle` kinds are tried only if no other does well."""
    batches, steps = _batches(judge.basis, now, haste), list[_Step]()
    judge.prepare([sum(batches[kind], now.metal) for kind in batches if kind not in idle])
    for kind in sorted(batches, key=idle.__contains__):
        if kind in idle and any(each.is_good for each in steps):
            break
        extra = sum(batches[kind], NewMetal())
        trial = judge(now.metal + extra)
        gain = 1 - trial.excess / now.excess
        if gain > (_GOOD_GAIN if haste > 2 * _RUSH else _LEAST_GAIN):
            yields = float(f"{gain / judge.basis.weight(extra):.4g}")
            steps.append(_Step(gain > _GOOD_GAIN, yields, kind, batches[kind], trial))
    return steps


def _batches(basis: DesignBasis, trial: Trial, haste: float) -> dict[int, list[NewMetal]]:
    """By the number of their kind."""
    order = np.argsort(-trial.ratios, kind="stable")
    ratios, places = trial.ratios[order], trial.places[order] @ (1, 1j)
    is_touch = order < trial.touches
    is_hot = ratios > (1 if haste > _HURRY else (1 + trial.ratio) / 2)
    hot, touched = places[is_hot], places[is_hot & is_touch]
    additions, rules = Additions(basis, trial.metal), basis.rules

    # Metal nearby draws current away from a spot that has no room for more.
    ties = additions.ties(touched) or additions.ties(places[is_touch & (ratios > 0.7)])
    ring, diagonals = additions.loops(hot, math.inf), additions.corner_ties(touched)
    rods = additions.rods(hot, on_edge=haste > _HURRY) if rules.rod_length else []
    if haste > _RUSH:
        batches = [ties + ring + rods, [], diagonals]
    else:
        batches = [ties, ring, diagonals, rods]
        batches += [additions.loops(hot, reach * rules.least_spacing) for reach in (1.5, 4)]
        if rules.rod_length:
            batches.append(additions.rods(additions.corners(), on_edge=True))
    kinds = {sum(batch, NewMetal()).key: kind for kind, batch in enumerate(batches) if batch}
    return {kind: batches[kind] for kind in kinds.values()}


def _pruned(judge: Judge, start: NewMetal, added: Sequence[NewMetal], passing: Trial) -> Trial:
    """Without each addition that the others make needless, heaviest first, while effort lasts."""
    kept = list(added)
    for addition in sorted(added, key=lambda each: -round(judge.basis.weight(each), 2)):
        if judge.used > 1.2:
            break
        rest = [each for each in kept if each is not addition]
        metal = sum(rest, start)
        if _leaves_nothing_loose(judge.basis, metal, addition):
            trial = judge(metal)
            if trial.passes and trial.islands <= passing.islands:
                kept, passing = rest, trial
    return passing


def _leaves_nothing_loose(basis: DesignBasis, metal: NewMetal, removed: NewMetal) -> bool:
    if not removed.lines:
        return True
    gone, lines = MultiLineString(removed.lines), [*basis.hosts, *metal.lines]
    ends = [(Point(line.coords[end]), line) for line in metal.lines for end in (0, -1)]
    return all(
        any(other is not own and other.distance(point) < 0.01 for other in lines)
        for point, own in [*ends, *((rod, None) for rod in metal.rods)]
        if gone.distance(point) < 0.01
    )
