"""A polygonal area as an array of edges, for tests on many points at once."""

from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...arrays import Flags, Floats, expand, row_dot, spans
from ...geometry import points_on
from ...raster import Bounds, edges_of

_MOST_BOUNDARY_POINTS = 2000
_PAIRS_AT_ONCE = 10_000_000


@dataclass(frozen=True)
class Area:
    """`edges` is shaped (edge, end, axis)."""

    edges: Floats
    bounds: Bounds

    @classmethod
    def of(cls, geometry: BaseGeometry) -> "Area":
        edges = edges_of(geometry)
        return cls(edges[(edges[:, 0] != edges[:, 1]).any(axis=1)], geometry.bounds)

    def meets(self, bounds: Bounds) -> bool:
        """Whether the two boxes overlap."""
        (west, south, east, north), own = bounds, self.bounds
        return west <= own[2] and own[0] <= east and south <= own[3] and own[1] <= north

    def contains(self, points: Floats) -> Flags:
        """By the even-odd rule. A point on the boundary may fall either way."""
        parts = spans(len(points), _PAIRS_AT_ONCE // max(len(self.edges), 1))
        return np.concatenate(
            [np.zeros(0, bool), *(self._contains(points[each]) for each in parts)]
        )

    def _contains(self, points: Floats) -> Flags:
        # In order of northing, the points that lie level with an edge are one run.
        order = np.argsort(points[:, 1])
        first, beyond = np.sort(np.searchsorted(points[order, 1], self.edges[..., 1]), axis=1).T
        edge, rank = expand(beyond - first)
        point = order[first[edge] + rank]
        (x0, y0), (x1, y1) = self.edges.take(edge, axis=0).transpose(1, 2, 0)
        x, y = points.take(point, axis=0).T
        crosses = x0 + (y - y0) / (y1 - y0) * (x1 - x0) > x
        return np.bincount(point[crosses], minlength=len(points)) % 2 == 1

    def nearest(self, points: Floats, within: float = np.inf) -> Floats:
        """The area's nearest point to each. None may be more than `within` metres outside."""
        outside = np.flatnonzero(~self.contains(points))
        lowest, highest = self.edges.min(axis=1) - within, self.edges.max(axis=1) + within
        x, y = points[outside].T[..., None]
        point, edge = np.nonzero(
            (lowest[:, 0] <= x) & (x <= highest[:, 0]) & (lowest[:, 1] <= y) & (y <= highest[:, 1])
        )
        start, span = self.edges[edge, 0], self.edges[edge, 1] - self.edges[edge, 0]
        offset = points[outside[point]] - start
        along = np.clip(row_dot(offset, span) / row_dot(span, span), 0, 1)[:, None] * span
        order = np.argsort(np.hypot(*(offset - along).T), kind="stable")
        best = order[np.unique(point[order], return_index=True)[1]]
        nearest = points.copy()
        nearest[outside[point[best]]] = start[best] + along[best]
        return nearest

    def along_boundary(self, spacing: float = 0.5) -> Floats:
        """Every corner, and points between them: `spacing` m apart, or more on a long boundary."""
        sides = self.edges[:, 1] - self.edges[:, 0]
        spacing = max(spacing, np.hypot(*sides.T).sum() / _MOST_BOUNDARY_POINTS)
        return points_on(self.edges[:, 0], sides, spacing)
