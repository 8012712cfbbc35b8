"""The part of a plane that no sphere of one radius reaches.

It is built from the bound of `reach.py`, so all that it holds is covered. Its edge lies a little
inside the true one.
"""

import math
from collections.abc import Callable, Iterable
from itertools import pairwise

import numpy as np
from shapely.affinity import affine_transform
from shapely.geometry import LineString, Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ...arrays import Floats
from ...progress import Progress, silent
from ...raster import Bounds, polygons_of
from .spheres import SphereSearch, search
from .yard import Shields

Node = tuple[float, float]
_CELLS_IN_A_RADIUS, _MOST_CELLS, _LEVELS, _HALVINGS = 12, 100, 4, 4
_ROUGH, _PRECISION = 0.3, 2e-3


def cover_at(
    shields: Shields, height: float, radius: float, bounds: Bounds, progress: Progress = silent
) -> BaseGeometry:
    """In plan, within the bounds."""
    return _covered(shields, radius, bounds, lambda x, y: np.array((x, y, height)), progress)


def cover_along(
    shields: Shields, line: LineString, radius: float, top: float, progress: Progress = silent
) -> BaseGeometry:
    """In the upright section along a line, as (distance along it, height) up to `top`."""
    parts, done = [], 0.0
    for start, end in pairwise(np.asarray(line.coords)[:, :2]):
        if length := math.dist(start, end):
            way = (end - start) / length

            def place(
                along: float, z: float, origin: Floats = start - done * way, way: Floats = way
            ) -> Floats:
                return np.array((*(origin + along * way), z))

            parts.append(_covered(shields, radius, (done, 0, done + length, top), place, progress))
            done += length
    return unary_union(parts)


def _covered(
    shields: Shields,
    radius: float,
    bounds: Bounds,
    place: Callable[[float, float], Floats],
    progress: Progress,
) -> BaseGeometry:
    """Squares are quartered until their corners clear them, or an empty sphere holds them.

    Nodes are counted in the finest cells, from the south-west corner.
    """
    west, south, east, north = bounds
    cell = max(
        radius / _CELLS_IN_A_RADIUS, math.sqrt((east - west) * (north - south)) / _MOST_CELLS
    )
    cleared: set[Node] = set()
    tested: dict[Node, SphereSearch] = {}

    def spot(node: Node) -> Floats:
        return place(west + node[0] * cell, south + node[1] * cell)

    def test(nodes: Iterable[Node], side: float, share: float) -> None:
        fresh = {
            node: SphereSearch(spot(node).tolist(), (side * cell) ** 2 / 2, radius, _ROUGH)
            for node in dict.fromkeys(nodes)
            if node not in cleared
        }
        search(shields, list(fresh.values()), lambda _: progress(share), 2 * radius, _PRECISION)
        tested.update(fresh)
        cleared.update(node for node, each in fresh.items() if each.radius < radius)

    def is_exposed(corners: list[Node]) -> bool:
        return any(
            (found := tested[node]).clearance >= radius
            and all(math.dist(tested[e].point, found.centre) < found.clearance for e in corners)
            for node in corners
        )

    side = 2 ** (_LEVELS - 1)
    squares: list[Node] = [
        (x, y)
        for x in range(0, math.ceil((east - west) / cell), side)
        for y in range(0, math.ceil((north - south) / cell), side)
    ]
    rings, crossed = [], []
    for level in range(_LEVELS):
        test((node for at in squares for node in _corners(at, side)), side, level / 6)
        quarters = []
        for at in squares:
            corners = _corners(at, side)
            if cleared.issuperset(corners):
                rings.append(corners)
            elif side == 1:
                crossed += [corners] * (not cleared.isdisjoint(corners))
            elif not is_exposed(corners):
                quarters += _corners(at, side // 2)
        squares, side = quarters, side // 2
    # Each side that leaves the cover is halved towards the edge, keeping its cleared end.
    ends = {
        pair: pair
        for corners in crossed
        for a, b in pairwise((*corners, corners[0]))
        for pair in ((a, b), (b, a))
        if pair[0] in cleared and pair[1] not in cleared
    }
    for _ in range(_HALVINGS):
        middles = {key: ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2) for key, (a, b) in ends.items()}
        test(middles.values(), 1, 0.9)
        ends = {
            key: (middles[key], b) if middles[key] in cleared else (a, middles[key])
            for key, (a, b) in ends.items()
        }
    for corners in crossed:
        ring = []
        for a, b in pairwise((*corners, corners[0])):
            ring += [a] * (a in cleared) + [ends[e][0] for e in ((a, b), (b, a)) if e in ends]
        rings.append(ring)
    shapes = [Polygon(ring).convex_hull for ring in rings]
    whole = unary_union([each for each in shapes if each.area]).simplify(0)
    if whole.is_empty:
        return Polygon()
    placed = affine_transform(whole, (cell, 0, 0, cell, west, south))
    return unary_union(list(polygons_of(placed.buffer(0).intersection(box(*bounds)))))


def _corners(at: Node, side: int) -> list[Node]:
    x, y = at
    return [(x, y), (x + side, y), (x + side, y + side), (x, y + side)]
