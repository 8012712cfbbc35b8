"""Closed contours of the surface potential, far beyond the rasters."""

from collections.abc import Callable, Sequence

import numpy as np
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize, unary_union

from ...arrays import Floats
from ...progress import Progress
from ..solver.leakage import Leakage

FARTHEST = 50_000.0  # m; no soil keeps its layers that far
_CELLS_OVER_METAL = 48
_GROWTH = 1.08  # of each cell over the one before; a chord then cuts under 0.1 % off a far contour
_BEARINGS = np.linspace(0, 2 * np.pi, 16, endpoint=False)


def ground_above(
    leakage: Leakage, levels: Sequence[float], progress: Progress
) -> list[BaseGeometry]:
    """For each of these volts, the ground whose potential is higher, with its hollows filled.

    The potential is taken on a lattice that is even over the metal and widens away from it. Each
    crossing of its edges is then corrected on the potential itself. An island that is smaller than
    a cell, 1/48 of the metal's width, may be missed. Nothing is traced beyond FARTHEST.
    """

    def volts(points: Floats) -> Floats:
        progress(0.0)
        return np.abs(leakage.far_field.true_potential(points))

    ends = np.concatenate([leakage.elements.start, leakage.elements.end])[:, :2]
    low, high = ends.min(axis=0), ends.max(axis=0)
    border = _border(volts, low, high, min(levels))
    axes = _axes(ends, border)
    is_bare = np.tile(leakage.elements.coating_series == 0, 2)
    if is_bare.any() and not is_bare.all():  # a long pipe would leave the site one cell
        axes = list(map(np.union1d, axes, _axes(ends[is_bare], border)))
    east, north = np.meshgrid(*axes)
    nodes = np.column_stack([east.ravel(), north.ravel()])
    is_near = np.hypot(*(nodes - np.clip(nodes, low, high)).T) < border
    at_nodes, edges = np.zeros(len(nodes)), _edges_of_triangles(*east.shape)
    at_nodes[is_near] = volts(nodes[is_near])
    return [_enclosed(volts, nodes, at_nodes, edges, level) for level in levels]


def _border(volts: Callable[[Floats], Floats], low: Floats, high: Floats, level: float) -> float:
    """Metres from the metal, beyond which the ground is well under the level."""
    directions = np.column_stack([np.cos(_BEARINGS), np.sin(_BEARINGS)])
    radius = float(np.hypot(*(high - low))) + 4.0
    while radius < FARTHEST and volts((low + high) / 2 + radius * directions).max() > 0.8 * level:
        radius *= 1.5
    return min(radius, FARTHEST)


def _axes(ends: Floats, border: float) -> list[Floats]:
    low, high = ends.min(axis=0), ends.max(axis=0)
    cell = max(float((high - low).max()), 4.0) / _CELLS_OVER_METAL
    return [_axis(*each, cell, border) for each in zip(low, high, strict=True)]


def _axis(low: float, high: float, cell: float, border: float) -> Floats:
    count = np.log1p(border * (_GROWTH - 1) / cell) / np.log(_GROWTH)
    outward = cell * np.cumsum(_GROWTH ** np.arange(np.ceil(count) + 1))
    inner = np.linspace(low, high, int(np.ceil((high - low) / cell - 1e-6)) + 1)
    return np.concatenate([low - outward[::-1], inner, high + outward])


def _edges_of_triangles(rows: int, columns: int) -> Floats:
    """The nodes of each, shaped (triangle, edge, end), with the lower number first."""
    corner = np.arange(rows * columns).reshape(rows, columns)[:-1, :-1].ravel()
    pattern = np.array([[0, 1, columns + 1], [0, columns, columns + 1]])
    triangles = (corner[:, None, None] + pattern).reshape(-1, 3)
    return triangles[:, [[0, 1], [1, 2], [0, 2]]]


def _enclosed(
    volts: Callable[[Floats], Floats], nodes: Floats, at_nodes: Floats, edges: Floats, level: float
) -> BaseGeometry:
    is_above = (at_nodes >= level)[edges]
    crossed = edges[is_above[..., 0] != is_above[..., 1]]  # two in each triangle that has any
    if not len(crossed):
        return Polygon()
    pairs, which = np.unique(crossed, axis=0, return_inverse=True)
    ends, excess = nodes[pairs], at_nodes[pairs] - level
    for _ in range(2):  # regula falsi
        share = excess[:, :1] / (excess[:, :1] - excess[:, 1:])
        points = ends[:, 0] + np.clip(share, 1e-6, 1 - 1e-6) * (ends[:, 1] - ends[:, 0])
        found = volts(points) - level
        side = np.arange(len(pairs)), ((found >= 0) != (excess[:, 0] >= 0)).astype(int)
        ends[side], excess[side] = points, found
    chords = points[which.reshape(-1, 2)].tolist()
    return unary_union([Polygon(face.exterior).buffer(0) for face in polygonize(chords)])
