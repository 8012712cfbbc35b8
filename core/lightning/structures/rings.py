"""Measures of many rings at once. Each array is (ring, corner, x or y), with the first corner again
at the end."""

import numpy as np

from ...arrays import Flags, Floats

_LEAST_TURN = 1e-6  # m², well above the rounding


def _cross(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def are_convex(rings: Floats) -> Flags:
    """Whether each is closed, turns one way at every corner, and goes round once. It is then
    valid."""
    sides = np.diff(rings, axis=1)
    before = np.roll(sides, 1, axis=1)
    turns = _cross(before, sides)
    is_one_way = (turns > _LEAST_TURN).all(axis=1) | (turns < -_LEAST_TURN).all(axis=1)
    reversals = ((before[..., 0] > 0) != (sides[..., 0] > 0)).sum(axis=1)
    return np.asarray(_are_closed(rings) & is_one_way & (reversals == 2))


def are_simple(rings: Floats) -> Flags:
    """Whether each is closed, and its sides are clear of all but their two neighbours.

    It is then valid. A triangle, or a ring so near to touching itself that rounding could
    decide, is not counted.
    """
    count = rings.shape[1] - 1
    sides = np.stack([rings[:, :-1], rings[:, 1:]], axis=2)
    low, high = sides.min(axis=2), sides.max(axis=2)
    is_simple = _are_closed(rings) & (count > 3)
    for step in range(2, count // 2 + 1):
        other = np.roll(np.arange(count), step)
        is_apart = ((low > high[:, other]) | (high < low[:, other])).any(axis=2)
        is_clear = is_apart | _is_aside(sides, sides[:, other]) | _is_aside(sides[:, other], sides)
        is_simple &= is_clear.all(axis=1)
    return is_simple


def _are_closed(rings: Floats) -> Flags:
    return np.asarray((rings[:, 0] == rings[:, -1]).all(axis=1))


def _is_aside(sides: Floats, others: Floats) -> Flags:
    """Whether both ends of the other lie to one hand of each side."""
    start, along = sides[:, :, 0], sides[:, :, 1] - sides[:, :, 0]
    first, last = (_cross(along, others[:, :, end] - start) for end in (0, 1))
    return (np.minimum(first, last) > _LEAST_TURN) | (np.maximum(first, last) < -_LEAST_TURN)


def distances_to(rings: Floats, places: Floats) -> Floats:
    """From each place to the polygon of its ring, and so 0 inside it."""
    x, y = (rings[..., axis] - places[:, axis, None] for axis in (0, 1))
    run, rise, crosses = np.diff(x), np.diff(y), np.diff(y > 0)
    x, y = x[:, :-1], y[:, :-1]
    with np.errstate(divide="ignore", invalid="ignore"):
        is_inside = (crosses & (x - y * run / rise > 0)).sum(axis=1) % 2 == 1
        share = np.nan_to_num(-(x * run + y * rise) / (run * run + rise * rise)).clip(0, 1)
    return np.where(is_inside, 0.0, np.hypot(x + share * run, y + share * rise).min(axis=1))
