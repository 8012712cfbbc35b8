"""Places the down-conductors, and the bands that join them on high walls."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from shapely.geometry import LinearRing, LineString, Point, Polygon

from ...geometry import points_along
from .roof import divisions
from .shape import BAND, ON_WALL, DownConductor, Terminal, Tier

_CORNER = math.radians(50)  # the least turn of a wall that makes a corner


def place_down_conductors(tiers: Sequence[Tier], spacing: float) -> list[DownConductor]:
    """From the highest tier down. One goes on to the ground wherever its wall does."""
    downs: list[DownConductor] = []
    for tier in reversed(tiers):
        for wall in tier.walls:
            taken = []
            for number, each in enumerate(downs):
                if each.bottom == tier.top and wall.distance(each.point) <= ON_WALL / 2:
                    downs[number] = replace(each, bottom=tier.bottom)
                    taken.append(wall.project(each.point))
            for station in _new_stations(wall, taken, _corners(wall, tier), spacing):
                downs.append(DownConductor(wall.interpolate(station), tier.top, tier.bottom))
        for roof in tier.roofs if len(tiers) > 1 else ():
            _give_two_paths(roof, tier, downs)
    return downs


def bands_of(tiers: Sequence[Tier], spacing: float) -> list[Terminal]:
    """At equal steps of the building's height, no greater than `spacing`."""
    top = tiers[-1].top
    heights = np.linspace(0, top, divisions(top, spacing) + 1)[1:-1].tolist()
    return [
        Terminal(wall, height, BAND)
        for height in heights
        for tier in tiers
        if tier.bottom <= height < tier.top
        for wall in tier.walls
    ]


def _corners(wall: LineString, tier: Tier) -> list[float]:
    """The distances along the wall of the corners that point outwards."""
    ring = Polygon(wall.coords).simplify(ON_WALL).exterior
    corners = np.asarray(ring.coords)[:, :2]
    sides = np.diff(corners @ (1, 1j))
    turns = np.angle(sides * np.roll(sides, 1).conj()) * (1 if LinearRing(ring).is_ccw else -1)
    is_outer = any(
        wall.equals_exact(LineString(each.exterior.coords), 0)
        for each in getattr(tier.plan, "geoms", [tier.plan])
    )
    exposed = corners[:-1][(turns if is_outer else -turns) >= _CORNER]
    return sorted(wall.project(Point(each)) for each in exposed)


def _new_stations(
    wall: LineString, taken: Sequence[float], corners: Sequence[float], spacing: float
) -> list[float]:
    """A corner gets none if it is within half a spacing of another down-conductor."""
    around, stations = wall.length, list(taken)
    for corner in corners:
        apart = (abs(corner - each) for each in stations)
        if all(min(each, around - each) >= spacing / 2 - ON_WALL for each in apart):
            stations.append(corner)
    stations = stations or [0.0]
    fixed = sorted(stations)
    for start, end in zip(fixed, [*fixed[1:], fixed[0] + around], strict=True):
        count = max(divisions(end - start, spacing), 2 if len(fixed) == 1 else 1)
        stations += (np.linspace(start, end, count + 1)[1:-1] % around).tolist()
    return sorted(stations[len(taken) :])


def _give_two_paths(roof: Polygon, tier: Tier, downs: list[DownConductor]) -> None:
    """A small roof between others may have been passed over."""
    edge = roof.boundary
    met = [
        each.point
        for each in downs
        if each.bottom <= tier.top <= each.top and edge.distance(each.point) <= ON_WALL / 2
    ]
    if len(met) >= 2:
        return
    places = map(Point, points_along(np.asarray(roof.exterior.coords)[:, :2], 0.5))
    free = [e for e in places if any(wall.distance(e) <= ON_WALL / 2 for wall in tier.walls)]
    while free and len(met) < 2:
        met.append(max(free, key=lambda each: min(map(each.distance, met), default=0.0)))
        downs.append(DownConductor(met[-1], tier.top, tier.bottom))
