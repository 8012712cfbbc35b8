"""Small helpers for shapely geometries, the same in its versions 1.8 and 2."""

import math

import numpy as np
from shapely.geometry.base import BaseGeometry

from .arrays import Floats, expand
from .raster import rings_of


def parts_of(geometry: BaseGeometry) -> list[BaseGeometry]:
    if not hasattr(geometry, "geoms"):
        return [] if geometry.is_empty else [geometry]
    return [part for each in geometry.geoms for part in parts_of(each)]


def sides_of(area: BaseGeometry) -> tuple[Floats, Floats]:
    """The start of every side of an area's rings, and the vector along it."""
    rings = rings_of(area)
    starts = np.concatenate([ring[:-1] for ring in rings])
    return starts, np.concatenate([np.diff(ring, axis=0) for ring in rings])


def main_direction(area: BaseGeometry) -> float:
    """Degrees, from -45 to 45, by which the greatest length of sides is turned from the axes."""
    sides = sides_of(area)[1] @ (1, 1j)
    # Four times the angle makes sides at right angles to each other agree.
    turns = np.exp(4j * np.angle(sides))
    longest = np.argsort(-np.abs(sides), kind="stable")[:50]
    agreeing = np.abs(np.angle(turns / turns[longest, None])) < math.radians(8)
    best = agreeing[np.argmax(np.round(agreeing @ np.abs(sides), 6))]
    return math.degrees(np.angle((turns * np.abs(sides))[best].sum())) / 4


def points_along(vertices: Floats, spacing: float) -> Floats:
    """The vertices of a line, and points between them no more than `spacing` apart."""
    sides = np.diff(vertices, axis=0)
    parts = np.ceil(np.linalg.norm(sides, axis=1) / spacing).astype(np.intp)
    side, rank = expand(parts)
    between = vertices[side] + sides[side] * (rank / parts[side])[:, None]
    return np.concatenate([between, vertices[-1:]])
