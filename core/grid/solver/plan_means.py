"""Functions of horizontal distance, averaged over pieces of metal as seen in plan.

The functions of many soils are mixes of a few shapes, so the averages are taken once a shape.
"""

from dataclasses import dataclass

import numpy as np
import scipy

from ...arrays import Complexes, Floats, Integers, gauss_rule
from ...soil.hankel import transform_weights
from ...threads import on_large_stack

_NEAREST = 4e-4  # m, under the thinnest wire's radius
_LOG_STEP = 0.04
_TOLERANCE = 3e-4
_MOST_COMPARED = 1500
_NEAR = 1.3  # lengths of the two together, between their middles


@dataclass(frozen=True)
class PlanPieces:
    """Ends as x + iy, and radii, in m. Either all have a length, or all are points."""

    start: Complexes
    end: Complexes
    radius: Floats

    def __len__(self) -> int:
        return len(self.radius)

    def __getitem__(self, index: Integers | slice) -> "PlanPieces":
        return PlanPieces(self.start[index], self.end[index], self.radius[index])

    @property
    def length(self) -> Floats:
        return np.abs(self.end - self.start)

    def spread(self, fractions: Floats, weights: Floats) -> tuple[Complexes, Floats]:
        """Points along each, shaped (piece, point), and their weights."""
        if not self.length.any():
            return self.start[:, None], np.ones(1)
        return self.start[:, None] + fractions * (self.end - self.start)[:, None], weights


class Distances:
    """The distances at which functions are tabulated, up to `farthest` m."""

    def __init__(self, farthest: float) -> None:
        count = int(np.log(farthest / _NEAREST) / _LOG_STEP) + 3
        self.radii = _NEAREST * np.exp(_LOG_STEP * np.arange(count))
        weights = transform_weights(self.radii)
        self._weights = np.concatenate([weights.real, -weights.imag])

    def tabulate(self, spectra: Complexes) -> Floats:
        return np.concatenate([spectra.real, spectra.imag], axis=-1) @ self._weights


class Shapes:
    """A few functions of which each of the `tables`, shaped (function, distance), is a mix."""

    def __init__(self, tables: Floats, distances: Distances) -> None:
        some = np.abs(tables[:: 1 + len(tables) // _MOST_COMPARED])
        self._scale = np.exp(np.log(some).mean(axis=0))
        some = some / self._scale
        # So that an error counts against the function's own size, also where that is least.
        some /= np.sqrt(some.min(axis=1) * some.mean(axis=1))[:, None]
        _, directions = on_large_stack(np.linalg.eigh)(some.T @ some)
        directions = directions[:, ::-1]
        left = np.cumsum(((some @ directions) ** 2)[:, ::-1], axis=1)[:, ::-1].max(axis=0)
        self._directions = directions[:, : max(np.sum(left > _TOLERANCE**2 * len(left)), 1)]
        # Times the distance, a function is nearly level, and so is well interpolated.
        self._levelled = self._directions * (self._scale * distances.radii)[:, None]

    def __len__(self) -> int:
        return self._directions.shape[1]

    def mixes(self, tables: Floats) -> Floats:
        return (tables / self._scale) @ self._directions

    def between(self, seen: PlanPieces, sources: PlanPieces) -> Floats:
        """The mean of each shape over each pair, shaped (seen, source, shape).

        The radii enter as in the thin-wire kernel. If only one side has lengths, it must be the
        `sources`.
        """
        offset = (seen.radius[:, None] ** 2 + sources.radius**2) / 2
        (here, own), (there, others) = (each.spread(*gauss_rule(2)) for each in (seen, sources))
        apart = here[:, None, :, None] - there[None, :, None, :]
        squared = apart.real**2 + apart.imag**2 + offset[..., None, None]
        means = self._sums(squared.reshape(offset.size, -1), np.outer(own, others).ravel())
        means = means.reshape(*offset.shape, -1)
        if sources.length.any():
            gap = np.abs(here.mean(axis=1)[:, None] - there.mean(axis=1))
            row, column = np.nonzero(gap < _NEAR * (seen.length[:, None] + sources.length))
            if len(row):
                means[row, column] = self._near(seen[row], sources[column], offset[row, column])
        return means

    def _near(self, seen: PlanPieces, sources: PlanPieces, offset: Floats) -> Floats:
        """As `line_potentials`, from points that crowd towards the ends of what is seen."""
        even, weights = gauss_rule(6)
        points, outer = seen.spread(even**2 * (3 - 2 * even), 6 * even * (1 - even) * weights)
        length = sources.length[:, None]
        turned = (points - sources.start[:, None]) * length / (sources.end - sources.start)[:, None]
        across = np.sqrt(turned.imag**2 + offset[:, None])
        lowest = np.arcsinh(-turned.real / across)
        extent = np.arcsinh((length - turned.real) / across) - lowest
        along, inner = gauss_rule(12)
        distance = across[..., None] * np.cosh(lowest[..., None] + extent[..., None] * along)
        shares = distance * (extent * outer / length)[..., None] * inner
        return self._sums(distance.reshape(len(seen), -1) ** 2, shares.reshape(len(seen), -1))

    def _sums(self, squared: Floats, weights: Floats) -> Floats:
        """Of each shape along each row of squared distances, with these weights."""
        position = np.log(squared * _NEAREST**-2) * (0.5 / _LOG_STEP)
        below = position.astype(np.int32)
        whole = weights / np.sqrt(squared)
        farther = whole * (position - below)
        rows = np.arange(0, squared.size + 1, squared.shape[1], dtype=np.int32)
        shape = len(squared), len(self._levelled) - 1

        def taps(shares: Floats) -> scipy.sparse.csr_matrix:
            return scipy.sparse.csr_matrix((shares.ravel(), below.ravel(), rows), shape=shape)

        return taps(whole - farther) @ self._levelled[:-1] + taps(farther) @ self._levelled[1:]
