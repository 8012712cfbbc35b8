"""North-up rasters of square cells, in the metres of the working frame."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry

from .arrays import Flags, Floats, Integers, expand

Bounds = tuple[float, float, float, float]
"""West, south, east, north."""

Window = tuple[slice, slice]
"""Rows and columns of a raster."""


def polygons_of(geometry: BaseGeometry) -> Iterator[Polygon]:
    """Every polygon within any geometry."""
    if isinstance(geometry, Polygon):
        if not geometry.is_empty:
            yield geometry
    else:
        for part in getattr(geometry, "geoms", ()):
            yield from polygons_of(part)


def rings_of(geometry: BaseGeometry) -> list[Floats]:
    """The closed (x, y) rings of a geometry's polygons, holes included."""
    return [
        np.asarray(ring.coords)[:, :2]
        for polygon in polygons_of(geometry)
        for ring in (polygon.exterior, *polygon.interiors)
    ]


def edges_of(geometry: BaseGeometry) -> Floats:
    """The edges of `rings_of`, shaped (edge, end, axis)."""
    edges = [np.stack([ring[:-1], ring[1:]], axis=1) for ring in rings_of(geometry)]
    return np.concatenate([np.zeros((0, 2, 2)), *edges])


@dataclass(frozen=True)
class Cells:
    """The place and size of a raster. Row 0 is the northernmost."""

    west: float
    north: float
    size: float
    rows: int
    columns: int

    @classmethod
    def covering(cls, bounds: Bounds, size: float) -> "Cells":
        """The cells, with edges on multiples of `size`, that cover the bounds."""
        west, south = (math.floor(edge / size + 1e-6) for edge in bounds[:2])
        east, north = (math.ceil(edge / size - 1e-6) for edge in bounds[2:])
        return cls(west * size, north * size, size, max(north - south, 1), max(east - west, 1))

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.columns

    @property
    def count(self) -> int:
        return self.rows * self.columns

    @property
    def bounds(self) -> Bounds:
        south, east = self.north - self.rows * self.size, self.west + self.columns * self.size
        return self.west, south, east, self.north

    def __getitem__(self, window: Window) -> "Cells":
        rows, columns = window
        west, north = self.west + columns.start * self.size, self.north - rows.start * self.size
        return Cells(west, north, self.size, rows.stop - rows.start, columns.stop - columns.start)

    def window(self, bounds: Bounds, margin: float = 0.0) -> Window:
        """The cells whose centres lie within the bounds. Bounds that abut share none."""
        west, south, east, north = bounds
        corners = np.array([[west - margin, north + margin], [east + margin, south - margin]])
        rows, columns = (
            np.ceil(self.position(corners)).clip(0, np.c_[[*self.shape]]).astype(int).tolist()
        )
        return slice(*rows), slice(*columns)

    def covers(self, points: Floats) -> Flags:
        west, south, east, north = self.bounds
        x, y = points[..., 0], points[..., 1]
        return (west <= x) & (x <= east) & (south <= y) & (y <= north)

    def axes(self) -> tuple[Floats, Floats]:
        """The x of each column's centre, and the y of each row's."""
        easts = self.west + (np.arange(self.columns) + 0.5) * self.size
        return easts, self.north - (np.arange(self.rows) + 0.5) * self.size

    def centres(self, row: Integers, column: Integers) -> Floats:
        """(x, y) of these cells, along a new last axis."""
        east, north = self.west + (column + 0.5) * self.size, self.north - (row + 0.5) * self.size
        return np.stack([east, north], axis=-1)

    def position(self, points: Floats) -> tuple[Floats, Floats]:
        """Fractional row and column of (x, y) points. Whole numbers are cell centres."""
        return (
            (self.north - points[..., 1]) / self.size - 0.5,
            (points[..., 0] - self.west) / self.size - 0.5,
        )

    def padded(self, cells: int) -> "Cells":
        margin = cells * self.size
        rows, columns = self.rows + 2 * cells, self.columns + 2 * cells
        return Cells(self.west - margin, self.north + margin, self.size, rows, columns)

    def inside(self, area: BaseGeometry) -> Flags:
        """Which cell centres lie within a valid polygonal geometry."""
        return self.within(edges_of(area))

    def within(self, edges: Floats) -> Flags:
        """Which cell centres lie within these `edges_of` an area, by the even-odd rule."""
        row, column = self.position(edges)
        reached = np.clip(np.ceil(row), 0, self.rows).astype(np.intp)
        edge, rank = expand(np.abs(reached[:, 1] - reached[:, 0]))
        (row0, row1), (column0, column1) = row[edge].T, column[edge].T
        crossed = reached[edge].min(axis=1) + rank
        first = np.ceil(column0 + (crossed - row0) / (row1 - row0) * (column1 - column0))
        crossings = np.zeros((self.rows, self.columns + 1), np.uint8)
        np.add.at(crossings, (crossed, np.clip(first, 0, self.columns).astype(np.intp)), 1)
        return (np.cumsum(crossings[:, :-1], axis=1, dtype=np.uint8) & 1).astype(bool)


@dataclass(frozen=True)
class Peak:
    """A local maximum, found between the cell centres, and the cell that stands for it."""

    x: float
    y: float
    value: float
    row: int
    column: int


@dataclass(frozen=True)
class Raster:
    """Values at the cell centres, with NaN for none, and the peaks that lie between them.

    `rim` holds (x, y, value) along the edge of the touch area, where the ground often changes.
    """

    cells: Cells
    values: Floats
    peaks: tuple[Peak, ...] = ()
    rim: Floats = field(default_factory=lambda: np.zeros((0, 3)))

    def times(self, factor: float) -> "Raster":
        peaks = tuple(replace(each, value=factor * each.value) for each in self.peaks)
        return Raster(self.cells, factor * self.values, peaks, self.rim * (1.0, 1.0, factor))

    def exact_points(self) -> Floats:
        """(x, y, value) of the peaks and the rim."""
        peaks = np.reshape([(each.x, each.y, each.value) for each in self.peaks], (-1, 3))
        return np.concatenate([peaks, self.rim])

    def worst_case(self) -> Floats:
        """The values, with each peak in its cell."""
        values = self.values.astype(float)
        for peak in self.peaks:
            values[peak.row, peak.column] = np.fmax(values[peak.row, peak.column], peak.value)
        return values

    @property
    def maximum(self) -> float:
        return max([float(np.nanmax(self.values)), *(peak.value for peak in self.peaks)])


def round_levels(raster: Raster, count: int = 10) -> list[float]:
    """About `count` round values across the raster's range."""
    lowest, highest = float(np.nanmin(raster.values)), raster.maximum
    rough = max(highest - lowest, 1e-9) / count
    decade = 10 ** math.floor(math.log10(rough))
    step = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= rough)
    multiples = range(math.ceil(lowest / step), math.floor(highest / step) + 1)
    return [round(step * multiple, 9) for multiple in multiples]


def reaches_edge(flags: Flags) -> bool:
    return bool(flags[[0, -1]].any() or flags[:, [0, -1]].any())
