"""Add metal where it does the most, and then take back what proves needless."""

import math
from collections.abc import Iterator, Sequence

import numpy as np
from shapely.geometry import MultiLineString, Point

from .additions import Additions
from .brief import Brief, Metal
from .trial import MOST_SEGMENTS, Judge, Trial

_MOST_ROUNDS = 40
_LEAST_GAIN = 0.002  # of the excess; a round that gains less is the last


def reinforce(judge: Judge, start: Metal, ceiling: float = math.inf) -> Trial:
    """The first layout that passes, or else the nearest. It gives up beyond `ceiling` of weight.

    Each round solves a few batches of additions at the hottest spots, and keeps the batch that
    removes the most excess voltage for its weight.
    """
    brief, added = judge.brief, []
    now = nearest = judge(start)
    most_segments = max(MOST_SEGMENTS, 1.2 * now.segments)
    for done in range(_MOST_ROUNDS):
        if now.passes or now.segments > most_segments or brief.weight(now.metal) > ceiling:
            break
        is_hurried = judge.used > 0.7 or done > _MOST_ROUNDS / 2
        best, best_worth = None, 0.0
        for batch in _batches(brief, now, is_hurried):
            extra = sum(batch, Metal())
            trial = judge(now.metal + extra)
            gain = now.excess - trial.excess
            worth = round(gain / brief.weight(extra), 7)
            if (gain > _LEAST_GAIN * now.excess or trial.passes) and worth > best_worth:
                best, best_worth = (trial, batch), worth
        if best is None:
            break
        before, now = now, best[0]
        added += best[1]
        if now.passes or now.ratio < 0.995 * nearest.ratio:
            nearest = now
        if judge.used > 1.5 and (before.excess - now.excess) * 20 < now.excess:
            break
    if not now.passes:
        return nearest
    can_win = brief.weight(now.metal) + brief.weight(start) < 2 * ceiling
    return _pruned(judge, start, added, now) if can_win else now


def _batches(brief: Brief, trial: Trial, is_hurried: bool) -> Iterator[list[Metal]]:
    order = np.argsort(-trial.ratios, kind="stable")
    ratios, places = trial.ratios[order], trial.places[order] @ (1, 1j)
    is_over = ratios > 1
    is_hot = is_over if is_hurried else ratios > (1 + trial.ratio) / 2
    hot, touched = places[is_hot], places[is_hot & (order < trial.touches)]
    additions, least = Additions(brief, trial.metal), brief.rules.least_spacing

    batches = [additions.ties(touched), additions.loops(hot, math.inf)]
    if not is_hurried:
        batches += [additions.corner_ties(touched)]
        batches += [additions.loops(hot, reach * least) for reach in (1.5, 4)]
    if brief.rules.rod_length:
        batches += [additions.rods(hot, on_edge=is_hurried)]
        batches += [additions.rods(additions.corners(), on_edge=True)]
    if is_hurried or not batches[0]:
        # Metal anywhere draws current away from a spot that has no room for more.
        warm = places[(order < trial.touches) & (ratios > (0.7 if not batches[0] else 1))]
        batches += [additions.ties(warm), additions.corner_ties(touched)]
    unique = {sum(batch, Metal()).key: batch for batch in batches if batch}
    yield from unique.values()


def _pruned(judge: Judge, start: Metal, added: Sequence[Metal], passing: Trial) -> Trial:
    """Without each addition that the others make needless, heaviest first, while effort lasts."""
    kept = list(added)
    for addition in sorted(added, key=lambda each: -round(judge.brief.weight(each), 2)):
        if judge.used > 1.2:
            break
        rest = [each for each in kept if each is not addition]
        metal = sum(rest, start)
        if _leaves_nothing_loose(judge.brief, metal, addition):
            trial = judge(metal)
            if trial.passes and trial.islands <= passing.islands:
                kept, passing = rest, trial
    return passing


def _leaves_nothing_loose(brief: Brief, metal: Metal, removed: Metal) -> bool:
    if not removed.lines:
        return True
    gone, lines = MultiLineString(removed.lines), [*brief.hosts, *metal.lines]
    ends = [(Point(line.coords[end]), line) for line in metal.lines for end in (0, -1)]
    return all(
        any(other is not own and other.distance(point) < 0.01 for other in lines)
        for point, own in [*ends, *((rod, None) for rod in metal.rods)]
        if gone.distance(point) < 0.01
    )
