"""Measures of a plain footprint from its corners. Shapely 1.8 is too slow at them for a town."""

import math
from collections.abc import Sequence
from itertools import pairwise

from ...frame import Place

Corners = Sequence[Place]
"""Those of a valid polygon with no holes, with the first again at the end. Empty for any other."""
_WIDEST_GAP, _ROUNDING = 1.4, 1e-6  # of the reach, and m


def distance_to(corners: Corners, place: Place) -> float:
    """From a place to the polygon, and so 0 inside it."""
    east, north = place[0], place[1]
    least, is_inside = math.inf, False
    x, y = corners[0][0] - east, corners[0][1] - north
    for next_x, next_y in corners[1:]:
        next_x, next_y = next_x - east, next_y - north
        run, rise = next_x - x, next_y - y
        if (y > 0) != (next_y > 0) and x - y * run / rise > 0:
            is_inside = not is_inside
        along, whole = -(x * run + y * rise), run * run + rise * rise
        # The far end of a side is the near end of the next.
        if along <= 0:
            least = min(least, x * x + y * y)
        elif along < whole:
            least = min(least, (x * rise - y * run) ** 2 / whole)
        x, y = next_x, next_y
    return 0.0 if is_inside else math.sqrt(least)


def area_of(corners: Corners) -> float:
    (east, north), twice = corners[0], 0.0
    last_x = last_y = 0.0
    for x, y in corners:
        x, y = x - east, y - north
        twice += last_x * y - x * last_y
        last_x, last_y = x, y
    return abs(twice / 2)


def hull_of(corners: Corners) -> Corners:
    """The convex hull's corners, anticlockwise, by Andrew's monotone chain."""
    ordered, hull = sorted(set(corners)), []
    for places in (ordered, ordered[::-1]):
        chain: list[Place] = []
        for place in places:
            x, y = place
            while len(chain) > 1:
                first_x, first_y = chain[-2]
                last_x, last_y = chain[-1]
                if (last_x - first_x) * (y - first_y) > (last_y - first_y) * (x - first_x):
                    break
                chain.pop()
            chain.append(place)
        hull += chain[:-1]
    return [*hull, hull[0]]


def dents_of(corners: Corners, hull: Corners, reach: float) -> float | None:
    """The m² by which the polygon's buffer falls short of its hull's, where that has a closed form.

    It has one if a disc of that radius, rolled round the polygon, meets only the hull's corners.
    Over a gap of width d, the buffer then lacks d·r - r²·asin(d/2r) - d·√(r² - d²/4)/2.
    """
    sides, total = {*pairwise(corners), *pairwise(corners[::-1])}, 0.0
    for first, last in pairwise(hull):
        if (first, last) in sides:
            continue
        run, rise = last[0] - first[0], last[1] - first[1]
        if (width := math.hypot(run, rise)) > _WIDEST_GAP * reach:
            return None
        out = math.sqrt(reach**2 - width**2 / 4)
        centre = first[0] + run / 2 + rise * out / width, first[1] + rise / 2 - run * out / width
        if distance_to(corners, centre) < reach - _ROUNDING:
            return None
        total += width * (reach - out / 2) - reach**2 * math.asin(width / 2 / reach)
    return total
