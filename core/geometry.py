"""Small helpers for shapely geometries, the same in its versions 1.8 and 2."""

import math

import numpy as np
from shapely.geometry.base import BaseGeometry

from .arrays import Floats, expand
from .raster import edges_of


def parts_of(geometry: BaseGeometry) -> list[BaseGeometry]:
    if not hasattr(geometry, "geoms"):
        return [] if geometry.is_empty else [geometry]
    return [part for each in geometry.geoms for part in parts_of(each)]


def sides_of(area: BaseGeometry) -> tuple[Floats, Floats]:
    """The start of every side of an area's rings, and the vector along it."""
    edges = edges_of(area)
    return edges[:, 0], edges[:, 1] - edges[:, 0]


def main_direction(area: BaseGeometry) -> float:
    """Degrees, from -45 to 45, by which the greatest length of sides is turned from the axes."""
    sides = sides_of(area)[1] @ (1, 1j)
    # Four times the angle makes sides at right angles to each other agree.
    turns = np.exp(4j * np.angle(sides))
    longest = np.argsort(-np.abs(sides), kind="stable")[:50]
    agreeing = np.abs(np.angle(turns / turns[longest, None])) < math.radians(8)
    best = agreeing[np.argmax(np.round(agreeing @ np.abs(sides), 6))]
    return math.degrees(np.angle((turns * np.abs(sides))[best].sum())) / 4


def points_on(starts: Floats, sides: Floats, spacing: float) -> Floats:
    """The start of each side, and points along it no more than `spacing` apart."""
    parts = np.ceil(np.linalg.norm(sides, axis=1) / spacing).astype(np.intp)
    side, rank = expand(parts)
    return starts[side] + sides[side] * (rank / parts[side])[:, None]


def points_along(vertices: Floats, spacing: float) -> Floats:
    """The vertices of a line, and points between them no more than `spacing` apart."""
    between = points_on(vertices[:-1], np.diff(vertices, axis=0), spacing)
    return np.concatenate([between, vertices[-1:]])
