"""Cubic B-splines on a square lattice, and radial kernels that act on them by FFT.

Layered soil is the same under any horizontal shift, so sources of one depth act through one
convolution. A lattice cannot hold the kernel's peak, so within a blend radius the kernel is
flattened (`lifted`), and what that takes away is added back by a finer lattice or directly.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy

from ....arrays import Floats, Integers, Phasors
from ....raster import Cells

BLEND_IN_CELLS = 5
EDGE = 3
"""Cells that a lattice must reach beyond the points that use it."""

_TAPS = np.arange(-1, 3, dtype=np.int32)
_MANY_CELLS = 10_000


def lifted(distance_squared: Floats, blend: float, height: Floats | float | None = None) -> Floats:
    """Squared distances, raised smoothly within `blend`, so that zero becomes `height` squared.

    The height is half the blend unless it is given.
    """
    inside = np.maximum(1 - distance_squared / blend**2, 0)
    inside *= inside
    return distance_squared + inside * inside * (blend / 2 if height is None else height) ** 2


def _taps(position: Floats, precision: type) -> tuple[Integers, Floats]:
    """The four knots around each fractional position, and their B-spline weights."""
    whole = np.floor(position)
    past = (position - whole).astype(precision)
    short = 1 - past
    weights: Floats = np.empty((len(position), 4), precision)
    weights[:, 0], weights[:, 3] = short * short * short / 6, past * past * past / 6
    weights[:, 1] = 2 / 3 - past * past * (1 - past / 2)
    weights[:, 2] = 2 / 3 - short * short * (1 - short / 2)
    return whole.astype(np.int32)[:, None] + _TAPS, weights


def _require_within(places: Floats | Integers, first: int, beyond: Integers | int) -> None:
    if not ((first <= places) & (places < beyond)).all():
        raise IndexError("a point lies off the lattice")


def _blended_rows(values: Phasors, first: int, weights: Floats, count: int, every: int) -> Phasors:
    """`count` weighted sums of four rows running, from row `first` on and `every` rows apart."""
    rows = [values[first + tap :: every][:count] for tap in range(len(weights))]
    total = rows[0] * weights[0]
    for row, weight in zip(rows[1:], weights[1:], strict=True):
        total += row * weight
    return total


def _sparse_rows(knots: Integers, weights: Floats, width: int) -> scipy.sparse.csr_matrix:
    # scipy checks no index, and one out of range would read or write outside the arrays.
    if knots.size:
        _require_within(np.array([knots.min(), knots.max()]), 0, width)
    starts = np.arange(len(knots) + 1, dtype=np.int32) * knots.shape[1]
    return scipy.sparse.csr_matrix(
        (weights.ravel(), knots.ravel(), starts), shape=(len(knots), width)
    )


def stencils(cells: Cells, points: Floats, precision: type = np.float32) -> scipy.sparse.csr_matrix:
    """The matrix from coefficients to values at (x, y) points. Its transpose spreads sources."""
    (rows, row_weights), (columns, column_weights) = (
        _taps(position, precision) for position in cells.position(points)
    )
    knots = (rows * cells.columns).repeat(4, axis=1) + np.tile(columns, 4)
    return _sparse_rows(
        knots, row_weights.repeat(4, axis=1) * np.tile(column_weights, 4), cells.count
    )


def even_length(least: float) -> int:
    """An even length, no less than this, that the FFT does quickly."""
    return 2 * scipy.fft.next_fast_len(int(np.ceil(least / 2)), real=True)


def quadrant(shape: tuple[int, int], size: float) -> Floats:
    """Squared distances from the corner, over a quarter of a periodic lattice of even shape."""
    rows, columns = (np.arange(count // 2 + 1.0) * size for count in shape)
    return np.add.outer(rows**2, columns**2)


def kernel_spectrum(values: Floats, workers: int = 1) -> Floats:
    """From a kernel on a `quadrant`, the factor on the `rfft2` of spread sources.

    The product is the spectrum of spline coefficients: the smoothing of both the spreading and the
    reading is divided out. The kernel is even, so one cosine transform gives all of it.
    """
    spectrum = scipy.fft.dctn(values, type=1, workers=workers)
    down, across = ((2 + np.cos(np.linspace(0, np.pi, count))) / 3 for count in values.shape)
    spectrum = spectrum / np.outer(down**2, across**2)
    return np.concatenate([spectrum, spectrum[-2:0:-1]])


@dataclass(frozen=True)
class Spline:
    """A smooth function of (x, y), from its coefficients at the centres of `cells`."""

    cells: Cells
    coefficients: Phasors

    @property
    def _precision(self) -> type:
        return self.coefficients.real.dtype.type

    def at(self, points: Floats) -> Phasors:
        """Values at (x, y) points, in double precision."""
        place = np.array(self.cells.position(points))
        _require_within(place, 1, np.c_[[*self.cells.shape]] - 2)
        precision = np.result_type(self.coefficients, np.float64)
        return scipy.ndimage.map_coordinates(self.coefficients, place, precision, prefilter=False)

    def on(self, cells: Cells) -> Phasors:
        """Values at the centres of other cells."""
        return self.shifted(cells, np.zeros((1, 2)))[0].T

    def shifted(self, cells: Cells, shifts: Floats) -> Phasors:
        """Values at the centres moved by each (east, north), shaped (shift, column, row)."""
        every = round(cells.size / self.cells.size)
        if cells.count > _MANY_CELLS and math.isclose(every * self.cells.size, cells.size):
            return self._shifted_in_step(cells, shifts, every)
        own, (easts, norths) = self.cells, cells.axes()
        rows = (own.north - norths - shifts[:, 1:]).ravel() / own.size - 0.5
        bands = _sparse_rows(*_taps(rows, self._precision), own.rows) @ self.coefficients
        bands = bands.reshape(len(shifts), cells.rows, -1).transpose(0, 2, 1)
        columns = (easts + shifts[:, :1] - own.west).ravel() / own.size - 0.5
        knots, weights = _taps(columns, self._precision)
        knots = (
            knots
            + (own.columns * np.arange(len(shifts), dtype=np.int32)).repeat(len(easts))[:, None]
        )
        width = len(shifts) * own.columns
        values = _sparse_rows(knots, weights, width) @ bands.reshape(width, cells.rows)
        return values.reshape(len(shifts), cells.columns, cells.rows)

    def _shifted_in_step(self, cells: Cells, shifts: Floats, every: int) -> Phasors:
        """Cells that are a whole number of ours all take the same weights, which is faster."""
        corners = cells.centres(np.array(0), np.array(0)) + shifts
        (rows, down), (columns, across) = (
            _taps(position, self._precision) for position in self.cells.position(corners)
        )
        _require_within(rows, 0, self.cells.rows - every * (cells.rows - 1))
        _require_within(columns, 0, self.cells.columns - every * (cells.columns - 1))
        values = np.empty((len(shifts), cells.columns, cells.rows), self.coefficients.dtype)
        for at in range(len(shifts)):
            band = _blended_rows(self._by_column, columns[at, 0], across[at], cells.columns, every)
            values[at] = _blended_rows(band.T, rows[at, 0], down[at], cells.rows, every).T
        return values

    @cached_property
    def _by_column(self) -> Phasors:
        return np.ascontiguousarray(self.coefficients.T)

    def refined(self, cells: Cells) -> Phasors:
        """The coefficients of the same function on much finer cells: its values, sharpened."""
        values = self.on(cells.padded(1))
        values = values[1:-1] * 8 - values[:-2] - values[2:]
        return (values[:, 1:-1] * 8 - values[:, :-2] - values[:, 2:]) / 36

    def around(self, cells: Cells, reach: float) -> Spline:
        """The part that serves these cells' centres, and `reach` metres around them."""
        window = self.cells.window(cells.bounds, reach + EDGE * self.cells.size)
        return Spline(self.cells[window], np.ascontiguousarray(self.coefficients[window]))
