"""Measures a finished design afresh. It shares no step with the code that lays the metal out."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from shapely.affinity import translate
from shapely.geometry import LineString
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize, unary_union
from shapely.prepared import prep

from .shape import BAND, ON_WALL, DownConductor, Terminal, Tier


@dataclass(frozen=True)
class WallCheck:
    """The down-conductors on one closed wall, and the greatest gap along it, in m."""

    count: int
    gap: float


def greatest_cell(tiers: Sequence[Tier], terminals: Sequence[Terminal]) -> float:
    """The longest side of the least rectangle around any cell, in m.

    It is infinite if some roof lies in no cell, or has an edge with no conductor.
    """
    longest = 0.0
    for tier in (each for each in tiers if each.roofs):
        own = [each.line for each in terminals if each.height == tier.top and each.kind != BAND]
        lines, roof = unary_union(own), unary_union(list(tier.roofs))
        if not lines.buffer(ON_WALL, 1).contains(roof.boundary):
            return math.inf
        inside = prep(roof)
        cells = [e for e in polygonize(lines) if inside.contains(e.representative_point())]
        if not roof.difference(unary_union(cells).buffer(ON_WALL / 10, 1)).is_empty:
            return math.inf
        longest = max(longest, *map(_length_of, cells))
    return longest


def _length_of(cell: BaseGeometry) -> float:
    west, south, _, _ = cell.bounds
    rectangle = translate(cell, -west, -south).minimum_rotated_rectangle
    corners = getattr(rectangle, "exterior", rectangle).coords
    return max((math.dist(*pair) for pair in pairwise(corners)), default=0.0)


def check_wall(wall: LineString, tier: Tier, downs: Sequence[DownConductor]) -> WallCheck:
    places = sorted(
        wall.project(each.point)
        for each in downs
        if each.bottom <= tier.bottom
        and each.top >= tier.top
        and wall.distance(each.point) <= ON_WALL / 2
    )
    if not places:
        return WallCheck(0, math.inf)
    gaps = (end - start for start, end in pairwise([*places, places[0] + wall.length]))
    return WallCheck(len(places), max(gaps))
