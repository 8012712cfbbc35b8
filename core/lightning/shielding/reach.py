"""The greatest sphere that reaches anywhere on an item, by branch and bound.

An item is cut into convex pieces. If a sphere meets a piece that fits in a ball of radius ρ, its
power at one of the piece's corners is at most ρ². So searches at the corners with a slack of ρ²
bound the whole piece, and nothing between them is missed. Pieces that could beat the worst point
so far are halved until none can.
"""

import math
from collections.abc import Generator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from shapely.geometry import Polygon

from ...arrays import Floats
from ...geometry import parts_of
from ...progress import Progress, silent
from ...raster import edges_of
from .spheres import ANY_SPHERE, TOUCHING, SphereSearch, search
from .yard import Equipment, Shields

Spot = tuple[float, float, float]
Piece = tuple[Spot, ...]

TOLERANCE = 2e-4
"""The share by which the radius of a line or a surface is rounded up."""
LEAST_SPHERE = 0.5
"""m. No smaller radius is told apart."""
_ROUGH = 3e-3
_WIDEST, _FINEST = 8.0, 1e-3  # m, of ρ
_MOST_PIECES = 3000  # beyond them the bound stands as it is


@dataclass(frozen=True)
class Strike:
    """No sphere greater than `radius` reaches. The worst that was found touches at `point`."""

    radius: float
    point: Sequence[float]
    centre: Sequence[float]

    @property
    def azimuth(self) -> float:
        """Whence it comes, in degrees clockwise from +y."""
        east, north, _ = np.subtract(self.centre, self.point)
        return math.degrees(math.atan2(east, north)) % 360

    def centre_of(self, radius: float) -> Floats:
        """That of a smaller sphere inside it, through the same point."""
        towards = np.subtract(self.centre, self.point)
        return np.add(self.point, towards * radius / np.linalg.norm(towards))


def top_of(item: Equipment) -> list[Piece]:
    pieces: list[Piece] = []
    for part in parts_of(item.shape):
        if isinstance(part, Polygon):
            pieces += [tuple((e[0], e[1], item.height) for e in c) for c in _convex_parts(part)]
        else:
            spots = [(x, y, z) for x, y, z in item.raised(part.coords).tolist()]
            pieces += list(pairwise(spots)) or [tuple(spots)]
    return pieces


def walls_of(item: Equipment, lowest: float) -> list[Piece]:
    return [
        ((x, y, lowest), (u, v, lowest), (u, v, item.height), (x, y, item.height))
        for (x, y), (u, v) in edges_of(item.shape).tolist()
    ]


def _convex_parts(polygon: Polygon) -> list[Sequence[Sequence[float]]]:
    """Itself, or its trapezoids between the lines north through its vertices."""
    hull = polygon.convex_hull
    if hull.area <= polygon.area * (1 + 1e-7):
        return [list(hull.exterior.coords)[:-1]]
    edges, parts = edges_of(polygon), list[Sequence[Sequence[float]]]()
    for west, east in pairwise(np.unique(edges[..., 0]).tolist()):
        across = edges[(edges[..., 0].min(axis=1) <= west) & (edges[..., 0].max(axis=1) >= east)]
        (x, y), (u, v) = across[:, 0].T, across[:, 1].T
        sides = np.column_stack([y + (at - x) / (u - x) * (v - y) for at in (west, east)])
        for low, high in sides[np.argsort(sides.sum(axis=1))].reshape(-1, 2, 2).tolist():
            parts.append([(west, low[0]), (east, low[1]), (east, high[1]), (west, high[0])])
    return parts


def _spread(piece: Piece) -> float:
    """The radius of a ball that holds it."""
    middle = [(min(each) + max(each)) / 2 for each in zip(*piece, strict=True)]
    return max(math.dist(middle, each) for each in piece)


def _cut_down(piece: Piece, spread: float) -> list[Piece]:
    if _spread(piece) <= spread:
        return [piece]
    far = max(piece, key=lambda each: math.dist(each, piece[0]))
    sides = list(pairwise((*piece, piece[0])))
    start, end = max(sides, key=lambda side: math.dist(*side))
    if len(piece) > 4:
        start, end = far, max(piece, key=lambda each: math.dist(each, far))
    axis = [b - a for a, b in zip(start, end, strict=True)]
    along = {e: sum(d * (p - a) for d, p, a in zip(axis, e, start, strict=True)) for e in piece}
    middle = (min(along.values()) + max(along.values())) / 2
    halves: tuple[dict[Spot, None], ...] = {}, {}
    for first, second in sides:
        halves[along[first] > middle][first] = None
        if (along[first] > middle) != (along[second] > middle):
            share = (middle - along[first]) / (along[second] - along[first])
            x, y, z = (round(a + share * (b - a), 7) for a, b in zip(first, second, strict=True))
            halves[0][x, y, z] = halves[1][x, y, z] = None
    return [part for half in halves for part in _cut_down(tuple(half), spread)]


def _worst(pieces: list[Piece], limit: float | None) -> Generator[list[SphereSearch], None, Strike]:
    """Yields the searches that it needs. With a `limit`, it only decides whether that reaches."""
    least = LEAST_SPHERE if limit is None else limit / (1 + 2 * TOLERANCE)
    live = [each for each in pieces if len(each) > 1]
    margin = TOLERANCE if live else 0.0
    tried = [each[0] for each in pieces if len(each) == 1] or [live[0][0]]
    yield (first := [SphereSearch(each, floor=least) for each in tried])
    worst = max(first, key=lambda each: each.radius)
    spread, bound = min(_WIDEST, max(map(_spread, live), default=0.0)), 0.0
    cleared: set[Spot] = set()
    while live and worst.radius < (limit or ANY_SPHERE):
        live = [part for piece in live for part in _cut_down(piece, spread)]
        floor = max(worst.radius, least) * (1 + margin)
        corners = {
            corner: SphereSearch(corner, spread**2 + TOUCHING, floor, _ROUGH)
            for piece in live
            for corner in piece
            if corner not in cleared
        }
        yield list(corners.values())
        top = max(corners, key=lambda each: corners[each].radius, default=tried[0])
        is_new = top not in tried and corners[top].radius > floor
        exact = [SphereSearch(top, floor=max(worst.radius, least))] * is_new
        yield exact
        tried += [top] * is_new
        worst = max([worst, *exact], key=lambda each: each.radius)
        floor = max(worst.radius, least) * (1 + margin)
        cleared.update(corner for corner, each in corners.items() if each.radius <= floor)
        live = [piece for piece in live if not cleared.issuperset(piece)]
        spread *= 0.501
        if live and (spread < _FINEST or len(live) > _MOST_PIECES):
            bound = max(each.radius for each in corners.values())
            break
    radius = min(max(max(worst.radius, least) * (1 + margin), bound), ANY_SPHERE)
    return Strike(radius, worst.point, worst.centre)


def worst_strikes(
    shields: Shields,
    targets: Sequence[list[Piece]],
    limits: Sequence[float] | None = None,
    progress: Progress = silent,
) -> list[Strike]:
    """One for each target. With `limits`, a radius only tells on which side of its limit it is."""
    running = {
        index: _worst(pieces, limits[index] if limits else None)
        for index, pieces in enumerate(targets)
    }
    found: dict[int, Strike] = {}
    while running:
        searches: list[SphereSearch] = []
        for index, steps in list(running.items()):
            try:
                searches += next(steps)
            except StopIteration as end:
                found[index] = end.value
                del running[index]
        search(shields, searches, lambda _: progress(len(found) / len(targets)))
    return [found[index] for index in range(len(targets))]


def strikes_on(
    shields: Shields,
    items: Sequence[Equipment],
    limits: Sequence[float] | None = None,
    progress: Progress = silent,
) -> list[tuple[Strike, Strike | None]]:
    """On each item's top, and on its walls where they could be worse.

    A sphere that touches a wall before the roof has its centre level with that place, which is
    therefore at least one radius above the ground.
    """
    tops = worst_strikes(shields, list(map(top_of, items)), limits, progress)
    tall = [i for i, e in enumerate(items) if e.shape.area and e.height > tops[i].radius]
    walls = worst_strikes(
        shields,
        [walls_of(items[index], tops[index].radius) for index in tall],
        [limits[index] for index in tall] if limits else None,
        lambda _: progress(1.0),
    )
    by_item = dict(zip(tall, walls, strict=True))
    return [(top, by_item.get(index)) for index, top in enumerate(tops)]
