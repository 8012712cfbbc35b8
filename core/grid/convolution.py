"""Surface potential on a raster, by FFT.

Layered soil is the same under any horizontal shift, so the sources of one depth act through one
convolution. The kernel is split in two. A smooth part goes through the FFT and can be interpolated
between cells. The rest is zero beyond a few cells, and for all but shallow sources, and is summed
directly. The smooth kernels of all depths are reduced to the few shapes that span them, so rods
and sloping conductors add only a few convolutions.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import fft, ndimage

from ..arrays import Floats, Integers, chunks, expand
from ..progress import Progress
from ..raster import Cells
from ..soil.hankel import TABLE_RADII
from .green import RadialTable
from .integrals import NODE_FRACTIONS, NODE_WEIGHTS, basis
from .leakage import FOOT_RADIUS, Leakage, off_the_metal

_SMOOTH_DEPTH_IN_CELLS = 1.9  # a source this deep is smooth enough as it is
_BLEND_IN_CELLS = 4
_SPLINE_MARGIN = 10  # cells over which the spline filter forgets its edge
_MOST_EXACT_DEPTHS = 256
_SHAPE_TOLERANCE = 5e-5
_STENCIL = np.arange(-1, 3)


@dataclass(frozen=True)
class _Sources:
    """Point currents: (x, y), amperes, and an index into `depths`."""

    plan: Floats
    current: Floats
    level: Integers
    depths: Floats


def _point_sources(leakage: Leakage) -> _Sources:
    """Gauss points close enough together that the surface cannot tell them from a line."""
    elements = leakage.elements
    shallowest = np.minimum(elements.start[:, 2], elements.end[:, 2])
    panels = np.ceil(elements.length / (1.5 * np.maximum(shallowest, FOOT_RADIUS))).astype(np.intp)
    element, rank = expand(panels)
    fraction = (rank[:, None] + NODE_FRACTIONS) / panels[element, None]
    density = (basis(fraction) * leakage.currents[element, None]).sum(axis=-1)
    current = density * NODE_WEIGHTS / panels[element, None]
    points = elements[element.repeat(len(NODE_FRACTIONS))].at(fraction.ravel())
    depths, level = np.unique(points[:, 2], return_inverse=True)
    if len(depths) > _MOST_EXACT_DEPTHS:
        # Steps of 0.2 % bound the table's size. Each stands at the mean depth of its sources.
        step = np.round(500 * np.log(points[:, 2] + FOOT_RADIUS))
        level = np.unique(step, return_inverse=True)[1]
        depths = np.bincount(level, points[:, 2]) / np.bincount(level)
    return _Sources(points[:, :2], current.ravel(), level, depths)


class SurfacePotential:
    """Volts at the centres of `cells`, or at those moved by up to `reach` metres.

    The cells must cover all the metal.
    """

    def __init__(self, leakage: Leakage, cells: Cells, reach: float, progress: Progress) -> None:
        self._cells = cells
        self._padding = int(np.ceil(reach / cells.size)) + _SPLINE_MARGIN
        self._sources = sources = _point_sources(leakage)
        is_shallow = sources.depths < max(_SMOOTH_DEPTH_IN_CELLS * cells.size, FOOT_RADIUS)
        self._shallow = np.flatnonzero(is_shallow[sources.level])
        self._blend_cells = max(_BLEND_IN_CELLS, int(np.ceil(2 * FOOT_RADIUS / cells.size)))

        table = RadialTable(leakage.green.surface_profiles(sources.depths))
        rows = np.arange(len(sources.depths))[:, None]
        squared = np.broadcast_to(TABLE_RADII[:-1] ** 2, (len(rows), len(TABLE_RADII) - 1))
        blend = (self._blend_cells * cells.size) ** 2
        lifted = squared + is_shallow[:, None] * blend / 4 * np.maximum(1 - squared / blend, 0) ** 4
        exact = table(off_the_metal(squared, sources.depths[:, None]), rows)
        smooth = table(lifted, rows)
        exact, smooth = (np.pad(each, ((0, 0), (0, 1)), "edge") for each in (exact, smooth))
        self._remainder = RadialTable(exact - smooth)

        smooth_part = _convolve(sources, smooth, cells.padded(self._padding), progress)
        self._spline = ndimage.spline_filter(smooth_part, order=3, output=np.float32)

    def shifted(self, east: float, north: float, progress: Progress) -> Floats:
        """Volts at every cell centre moved by (east, north) metres."""
        cells = self._cells
        band = _spline_along(self._spline, self._padding - north / cells.size, cells.rows)
        values = _spline_along(band.T, self._padding + east / cells.size, cells.columns).T
        self._add_remainder(values, np.array([east, north]), progress)
        return values

    def _add_remainder(self, values: Floats, shift: Floats, progress: Progress) -> None:
        cells, sources = self._cells, self._sources
        offsets = np.arange(1 - self._blend_cells, self._blend_cells + 1)
        for done, chunk in enumerate(chunks(self._shallow, 60_000 // len(offsets) ** 2)):
            row, column = cells.position(sources.plan[chunk] - shift)
            rows = np.floor(row).astype(np.intp)[:, None, None] + offsets[:, None]
            columns = np.floor(column).astype(np.intp)[:, None, None] + offsets
            squared = (rows - row[:, None, None]) ** 2 + (columns - column[:, None, None]) ** 2
            volts = self._remainder(squared * cells.size**2, sources.level[chunk, None, None])
            volts *= sources.current[chunk, None, None]
            volts *= (rows >= 0) & (rows < cells.rows) & (columns >= 0) & (columns < cells.columns)
            rows, columns = rows.clip(0, cells.rows - 1), columns.clip(0, cells.columns - 1)
            # Neighbouring sources are close in the list, so each chunk touches a small window.
            window = values[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1]
            entry = (rows - rows.min()) * window.shape[1] + columns - columns.min()
            window += np.bincount(entry.ravel(), volts.ravel(), window.size).reshape(window.shape)
            progress(done * len(chunk) / len(self._shallow))


def _spline_along(coefficients: Floats, first: float, count: int) -> Floats:
    """A cubic B-spline at `count` rows, starting from the fractional row `first`."""
    whole, part = int(np.floor(first)), float(first % 1)
    weights = [(1 - part) ** 3, 4 - 6 * part**2 + 3 * part**3, 0.0, part**3]
    weights[2] = 6 - sum(weights)
    total = coefficients[whole - 1 : whole - 1 + count] * (weights[0] / 6)
    for tap in (1, 2, 3):
        total += coefficients[whole - 1 + tap : whole - 1 + tap + count] * (weights[tap] / 6)
    return total


def _kernel_shapes(
    sources: _Sources, profiles: Floats, span: float
) -> list[tuple[Floats, RadialTable]]:
    """Few radial shapes whose sums give every depth's profile, with each depth's share of them."""
    strength = np.sqrt(np.bincount(sources.level, np.abs(sources.current)) + 1e-30)
    sampled = profiles[:, : np.searchsorted(TABLE_RADII, span) + 1 : 4]
    # Weighted so that the error is small against the potential at every distance.
    weighted = strength[:, None] * sampled / (strength**2 @ np.abs(sampled))
    mixes, sizes, _ = np.linalg.svd(weighted, full_matrices=False)
    return [
        (mix / strength, RadialTable((mix * strength) @ profiles))
        for mix in mixes.T[sizes > _SHAPE_TOLERANCE * sizes[0]]
    ]


def _cubic_weights(position: Floats) -> tuple[Integers, Floats]:
    """The four cells around each fractional position, and their Lagrange weights."""
    whole = np.floor(position)
    basis_of_powers = np.linalg.inv(np.vander(_STENCIL, increasing=True))
    weights = np.vander(position - whole, 4, increasing=True) @ basis_of_powers
    return whole.astype(np.intp)[:, None] + _STENCIL, weights


def _spread(sources: _Sources, shares: list[Floats], cells: Cells) -> Iterator[Floats]:
    """For each set of shares, the sources' currents spread over the cells."""
    (rows, row_weights), (columns, column_weights) = map(
        _cubic_weights, cells.position(sources.plan)
    )
    entries = (rows[:, :, None] * cells.columns + columns[:, None, :]).ravel()
    for share in shares:
        along_rows = row_weights * (sources.current * share[sources.level])[:, None]
        weights = along_rows[:, :, None] * column_weights[:, None, :]
        spread = np.bincount(entries, weights.ravel(), cells.count)
        yield spread.astype(np.float32).reshape(cells.shape)


def _convolve(sources: _Sources, profiles: Floats, cells: Cells, progress: Progress) -> Floats:
    half_rows, half_columns = (fft.next_fast_len(size, real=True) for size in cells.shape)
    squared = cells.size**2 * np.add.outer(
        np.arange(half_rows + 1.0) ** 2, np.arange(half_columns + 1.0) ** 2
    )
    # Tabulated times the distance, the far field is flat, so its slope (the step) stays true.
    flattened = profiles * np.hypot(TABLE_RADII, cells.size)
    falloff = 1 / np.sqrt(squared + cells.size**2)
    shapes = _kernel_shapes(sources, flattened, np.sqrt(squared[-1, -1]))
    currents = _spread(sources, [share for share, _ in shapes], cells)
    total = np.zeros((2 * half_rows, half_columns + 1), np.complex64)
    for done, ((_, shape), spread) in enumerate(zip(shapes, currents, strict=True)):
        progress(done / len(shapes))
        # The kernel is even, so the cosine transform of one quadrant is its whole spectrum.
        kernel = fft.dctn(shape(squared) * falloff, type=1, workers=-1).astype(np.float32)
        progress((done + 0.5) / len(shapes))
        spectrum = fft.rfft(spread, 2 * half_columns, axis=1, workers=-1)
        spectrum = fft.fft(spectrum, 2 * half_rows, axis=0, workers=-1)
        spectrum[: half_rows + 1] *= kernel
        spectrum[half_rows + 1 :] *= kernel[-2:0:-1]
        total += spectrum
    wanted_rows = fft.ifft(total, axis=0, overwrite_x=True, workers=-1)[: cells.rows]
    return fft.irfft(wanted_rows, 2 * half_columns, axis=1, workers=-1)[:, : cells.columns]
