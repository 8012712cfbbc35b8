"""The volts that the currents along the conductors induce in one another, free of a matrix.

Foster's mutual impedance of two wires near the surface, per metre of each, is

    jωμ0/2π · cos θ · (1 - (1 + γr)·e^(-γr)) / (γ²r³)        γ² = jωμ0/ρ

It depends on distance alone, so the east and north parts of the current each act through one
convolution. Its peak, jωμ0/4πr, is flattened on the lattice and put back for close pairs.
"""

from __future__ import annotations

import numpy as np
import scipy

from ....arrays import Complexes, Floats, Integers, expand, gauss_rule, row_dot, spans
from ....progress import Progress
from ....raster import Cells
from ...network.segments import Segments, candidate_pairs, search_tree
from ..fft.lattice import EDGE, even_length, kernel_spectrum, lifted, quadrant, stencils
from ..impedance import MU_0

_BLEND_IN_CELLS = 3
_PIECE_IN_CELLS = 2
_FEWEST_CELLS, _MOST_CELLS = 1000, 2_000_000
_PAIRS_A_CELL = 40  # at which the close pairs cost about as much as the lattice
_FINEST_SPACING = 1.0  # m
_ALONG, _WEIGHTS = gauss_rule(2)


class Induction:
    """Between the horizontal parts of the `branches`, each with itself too, in soil of Ω·m."""

    def __init__(
        self, branches: Segments, frequency: float, resistivity: float, progress: Progress
    ) -> None:
        self._ohms_a_metre = 0.5j * frequency * MU_0  # jωμ0/4π
        run = np.hypot(*branches.span[:, :2].T)
        # Rods take no part, but the lattice needs something to hold.
        lying = np.flatnonzero(run >= min(1e-3, run.max()))
        spacing = _spacing(branches[lying])
        parts = np.ceil(run[lying] / (_PIECE_IN_CELLS * spacing)).astype(np.intp).clip(1)
        cut, rank = expand(parts)
        owner, whole = lying[cut], branches[lying[cut]]
        start, end = (whole.at((rank + each) / parts[cut]) for each in (0, 1))
        pieces, blend = Segments(start, end, whole.radius, whole.source), _BLEND_IN_CELLS * spacing
        self._near = _near_matrix(pieces, owner, len(branches), blend, progress)

        points = pieces.at_each(_ALONG).reshape(-1, 3)[:, :2]
        bounds = *points.min(axis=0) - spacing, *points.max(axis=0) + spacing
        self._cells = Cells.covering(bounds, spacing).padded(EDGE)
        shares = np.outer(1 / parts[cut], _WEIGHTS).ravel()
        means = scipy.sparse.csr_matrix(
            (shares, (owner.repeat(len(_ALONG)), np.arange(len(points)))),
            shape=(len(branches), len(points)),
        )
        self._means = means @ stencils(self._cells, points, np.float64)
        self._spans = branches.span[:, :2]
        self._shape = even_length(2 * self._cells.rows), even_length(2 * self._cells.columns)
        squared = quadrant(self._shape, spacing)
        gamma = np.sqrt(4 * np.pi * self._ohms_a_metre / resistivity)
        kernel = lifted(squared, blend) ** -0.5 + _of_soil(np.sqrt(squared), gamma)
        half = kernel_spectrum(kernel.real) + 1j * kernel_spectrum(kernel.imag)
        self._spectrum = np.concatenate([half, half[:, -2:0:-1]], axis=1)

    def __call__(self, currents: Complexes) -> Complexes:
        """The volts lost along each branch, for these mean amperes from its start to its end."""
        rows, columns = self._cells.shape
        total = _times(self._near, currents)
        for span in self._spans.T:
            sources = _times(self._means.T, span * currents).reshape(rows, columns)
            spectrum = scipy.fft.fft(scipy.fft.fft(sources, self._shape[0], 0), self._shape[1], 1)
            spectrum *= self._spectrum
            field = scipy.fft.ifft(scipy.fft.ifft(spectrum, overwrite_x=True)[:, :columns], axis=0)
            total += span * _times(self._means, field[:rows].ravel())
        return self._ohms_a_metre * total


def _times(matrix: scipy.sparse.spmatrix, values: Complexes) -> Complexes:
    """scipy would make a complex copy of the real matrix for each product."""
    return matrix @ values.real + 1j * (matrix @ values.imag)


def _of_soil(distance: Floats, gamma: complex) -> Complexes:
    """What the soil's own currents add to 1/r. Its series serves where the terms would cancel."""
    phase = gamma * distance
    is_small = np.abs(phase) < 0.01
    large = np.where(is_small, 1.0, phase)
    whole = 2 * (1 - (1 + large) * np.exp(-large)) / large**3 - 1 / large
    return gamma * np.where(is_small, phase / 4 - 2 / 3, whole)


def _spacing(branches: Segments) -> float:
    """About one cell a branch, or more where the metal crowds into a part of its bounds."""
    sides = np.ptp(np.concatenate([branches.start, branches.end])[:, :2], axis=0)
    cells = max(len(branches), _FEWEST_CELLS)
    spacing = max(np.sqrt(sides.prod() / cells), 8 * sides.max() / cells, _FINEST_SPACING)
    middles = branches.middle[:, :2]
    tree, sample = search_tree(middles), middles[:: max(len(middles) // 100, 1)]
    while spacing > _FINEST_SPACING and (cells := np.prod(sides / spacing + 8)) < _MOST_CELLS / 2:
        reach = (_BLEND_IN_CELLS + 1) * spacing
        each = tree.query_ball_point(sample, reach, return_length=True).mean()
        if each * len(middles) / 2 < _PAIRS_A_CELL * cells:
            break
        spacing /= np.sqrt(2)
    return float(spacing)


def _near_matrix(
    pieces: Segments, owner: Integers, count: int, blend: float, progress: Progress
) -> scipy.sparse.csr_matrix:
    """Neumann's integral in m between the owners of close pieces, less the lattice's share."""
    plan, every = pieces.span[:, :2], np.arange(len(pieces))
    run = np.hypot(*plan.T)
    values = [_flattened_away(pieces, pieces, blend) * run**2 / 2]
    rows, columns = [owner], [owner]
    reach = np.full(len(every), blend)
    # The flattening fades as a fourth power, so the pieces' last reach adds nothing.
    for first, second in candidate_pairs(
        pieces.middle[:, :2], run / 4, reach, lambda _: progress(0)
    ):
        alignment = row_dot(plan[first], plan[second])
        kept = np.flatnonzero(np.abs(alignment) > 1e-6 * run[first] * run[second])
        for part in spans(len(kept), 20_000):
            one, other = first[kept[part]], second[kept[part]]
            here, there = pieces[one], pieces[other]
            both = _flattened_away(here, there, blend) + _flattened_away(there, here, blend)
            values.append(alignment[kept[part]] * both / 2)
            rows.append(owner[one])
            columns.append(owner[other])
    places = np.concatenate(rows), np.concatenate(columns)
    half = scipy.sparse.csr_matrix((np.concatenate(values), places), shape=(count, count))
    return half + half.T


def _flattened_away(seen: Segments, source: Segments, blend: float) -> Floats:
    """The mean of 1/r over matching rows, less that of the flattened kernel.

    It is exact along the source. So the errors at the ends of pieces in one line cancel.
    """
    total, length = np.zeros(len(seen)), source.length
    for fraction, weight in zip(_ALONG, _WEIGHTS, strict=True):
        offset = seen.start + fraction * seen.span - source.start
        along = row_dot(offset, source.span) / length
        across = np.sqrt(
            np.maximum(row_dot(offset, offset) - along**2, seen.radius * source.radius)
        )
        mean = (np.arcsinh(along / across) + np.arcsinh((length - along) / across)) / length
        for other, share in zip(_ALONG, _WEIGHTS, strict=True):
            east, north = (offset[:, axis] - other * source.span[:, axis] for axis in (0, 1))
            mean -= share / np.sqrt(lifted(east**2 + north**2, blend))
        total += weight * mean
    return total
