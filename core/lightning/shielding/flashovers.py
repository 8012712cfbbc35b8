"""How often the insulation flashes over, by IEEE 998's electrogeometric model with k = 1.

Leaders fall straight down, and end on whatever their sphere meets first. The rate is
N_G·∫A(I)·f(I) dI from the allowed current up, where A is the plan area in which the item is met
first. It is an estimate, on which no verdict rests.
"""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ...arrays import Floats
from ...geometry import parts_of
from ...progress import Progress, silent
from ...raster import edges_of
from .standard import share_above, striking_distance
from .yard import Equipment, Shields, nearest_in_plan

GREATEST_CURRENT = 300.0  # kA
_CURRENTS, _CHORDS = 24, 12
_LEADERS, _GOLDEN = 28657, 17711  # a Fibonacci lattice, which lines up with no bus


def flashover_areas(
    shields: Shields,
    items: Sequence[Equipment],
    currents: Sequence[tuple[float, float]],
    progress: Progress = silent,
) -> list[float]:
    """∫A·f dI of each item in m², between its two `currents` in kA."""
    areas = np.zeros(len(items))
    lowest = min(low for low, _ in currents)
    highest = min(max(high for _, high in currents), GREATEST_CURRENT)
    outlines = [_edges(each) for each in items]
    steps = np.geomspace(lowest, highest, _CURRENTS + 1).tolist() if highest > lowest else []
    for step, (low, high) in enumerate(pairwise(steps)):
        progress(step / _CURRENTS)
        radius = striking_distance(math.sqrt(low * high))
        struck = [index for index, (_, most) in enumerate(currents) if most > low]
        won = _areas_won(shields, [(items[i], outlines[i]) for i in struck], radius)
        shares = [share_above(max(low, currents[i][0])) - share_above(high) for i in struck]
        areas[struck] += won * np.maximum(shares, 0)
    return list(areas.tolist())


def _edges(item: Equipment) -> Floats:
    """Of its polygons and lines. A point is an edge of no length."""
    bare = [np.asarray(e.coords)[:, :2] for e in parts_of(item.shape) if not e.area]
    lines = [np.stack([e[:-1], e[1:]] if len(e) > 1 else [e, e], axis=1) for e in bare]
    return np.concatenate([edges_of(item.shape), *lines])


def _stops(leaders: Floats, edges: Floats, height: float, radius: float, is_area: bool) -> Floats:
    """The height of the centre at which each sphere stops on a level thing, or 0."""
    squares = ((nearest_in_plan(leaders, edges, is_area) - leaders) ** 2).sum(axis=1)
    return np.where(squares < radius**2, height + np.sqrt(np.abs(radius**2 - squares)), 0.0)


def _areas_won(
    shields: Shields, items: Sequence[tuple[Equipment, Floats]], radius: float
) -> Floats:
    tallest = min(max(item.height for item, _ in items), radius)
    reach = math.sqrt(tallest * (2 * radius - tallest))
    corners = np.concatenate([edges.reshape(-1, 2) for _, edges in items])
    low, high = corners.min(axis=0) - reach, corners.max(axis=0) + reach
    count = np.arange(_LEADERS)
    lattice = np.column_stack([count, count * _GOLDEN % _LEADERS]) + 0.5
    leaders = low + (high - low) * lattice / _LEADERS
    stops, winners = np.full(_LEADERS, radius), np.full(_LEADERS, -1)

    def near(points: Floats, top: float) -> Floats:
        """The leaders that something within these points could still stop."""
        least, most = points.min(axis=0), points.max(axis=0)
        first, last = np.searchsorted(leaders[:, 0], (least[0] - radius, most[0] + radius))
        x, y = leaders[first:last].T
        gaps = (x - x.clip(least[0], most[0])) ** 2 + (y - y.clip(least[1], most[1])) ** 2
        rise = np.maximum(stops[first:last] - top, 0)
        return first + np.flatnonzero(gaps + rise**2 < radius**2)

    def stop_on(edges: Floats, top: float, is_area: bool, winner: int = -1) -> None:
        chosen = near(edges.reshape(-1, 2), top)
        found = _stops(leaders[chosen], edges, top, radius, is_area)
        is_first = found > stops[chosen]
        stops[chosen[is_first]], winners[chosen[is_first]] = found[is_first], winner

    for mast in shields.masts:
        stop_on(np.full((1, 2, 2), (mast.x, mast.y)), mast.tip, False)
    for block in shields.blocks:
        stop_on(edges_of(block.shape), block.height, True)
    for wire in shields.wires:
        points = wire.points(_CHORDS if wire.sag else 1) - (0, 0, wire.sag / _CHORDS**2)
        for start, end in pairwise(points):
            chosen = near(np.array([start[:2], end[:2]]), max(start[2], end[2]))
            stops[chosen] = np.maximum(
                stops[chosen], _on_chord(leaders[chosen], start, end, radius)
            )
    for index, (item, edges) in enumerate(items):
        rings = len(edges_of(item.shape))
        for part, is_area in ((edges[:rings], True), (edges[rings:], False)):
            if len(part):
                stop_on(part, item.height, is_area, index)
    return np.bincount(winners + 1, minlength=len(items) + 1)[1:] * np.prod(high - low) / _LEADERS


def _on_chord(leaders: Floats, start: Floats, end: Floats, radius: float) -> Floats:
    length = math.dist(start[:2], end[:2])
    east, north, slope = (end - start) / length
    along, across = (leaders - start[:2]) @ (east, north), (leaders - start[:2]) @ (-north, east)
    left = np.maximum(radius**2 - across**2, 0)
    touch = (along + slope * np.sqrt(left / (1 + slope**2))).clip(0, length)
    rise = left - (touch - along) ** 2
    return np.where(rise > 0, start[2] + slope * touch + np.sqrt(np.abs(rise)), 0.0)
