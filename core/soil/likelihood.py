"""How well a curve of apparent resistivity agrees with every reading of a survey.

    ln reading = ln curve(spacing) + level + the line's factor + the spacing's error + noise

The last three are normal. The standard deviations of the noise and of the lines' factors are not
known, so each pair on a lattice of them is a `Scatter`. All else is integrated in closed form.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Flags, Floats, Integers, distinct_rows, groups
from ..progress import Progress
from ..threads import on_large_stack
from .fit import SoilFit
from .quick_sounding import QuickSounding
from .survey import ProbeArray, Reading, copied_lines

_NOISES = np.geomspace(0.015, 1.5, 24)
_SIDEWAYS = np.geomspace(0.004, 1.6, 18)
_USUAL_SIDEWAYS = 0.25  # a greater spread between lines must be shown by the readings
_SHARED_ERROR = 0.005  # of all readings at one spacing, which no number of them averages out
_MOST_ARRAYS = 32
_SLIP = 3.0  # standard deviations, beyond which a reading loses weight
_POOLED_FREEDOM = 4  # how many readings the survey's whole scatter counts for at one spacing
_MAD_TO_DEVIATION = 1.4826


@dataclass(frozen=True)
class _Cells:
    """One ln Ω·m for each line at each of the `arrays`. `repeats` is the standard deviation among
    readings that share a cell, and `sharing` their mean number."""

    arrays: list[ProbeArray]
    line: Integers
    array: Integers
    value: Floats
    is_kept: Flags
    repeats: float
    sharing: float


@dataclass(frozen=True)
class Scatter:
    """A row for each pair of `noise` and `sideways`, with the logarithm of its `prior`.

    The survey then says that the curve plus the level is `centre`, with this `precision` for the
    curve's shape. The level is `level_weights` times what is left, within `level_error`.
    """

    arrays: list[ProbeArray]
    noise: Floats
    sideways: Floats
    prior: Floats
    centre: Floats
    precision: Floats
    level_weights: Floats
    level_error: Floats

    @classmethod
    def of(cls, fit: SoilFit, progress: Progress) -> "Scatter":
        cells = _cells(fit, progress)
        weights = _weights(cells, progress)
        floor = cells.repeats / np.sqrt(cells.sharing)
        noises = _NOISES[min(np.searchsorted(_NOISES, floor / 1.5), len(_NOISES) - 1) :]
        rows = []
        for noise in noises:
            progress(0.0)
            rows += _integrated(cells, weights, noise)
        noise, sideways, prior, *rest = map(np.array, zip(*rows, strict=True))
        # Readings that differ under one line's name may well be from different places.
        return cls(cells.arrays, noise, np.hypot(sideways, cells.repeats), prior, *rest)

    def misfit(self, curves: Floats, row: Integers) -> Floats:
        """Minus the log likelihood of each ln curve, under its own row."""
        left = curves - self.centre[row]
        return 0.5 * np.einsum("ps,ps->p", np.einsum("pst,pt->ps", self.precision[row], left), left)

    def every_misfit(self, curves: Floats) -> Floats:
        """The same under every row, shaped (curve, row)."""
        pulled = np.einsum("rst,rt->rs", self.precision, self.centre)
        squares = (curves[:, :, None] * curves[:, None]).reshape(len(curves), -1)
        whole = squares @ self.precision.reshape(len(pulled), -1).T - 2 * curves @ pulled.T
        return 0.5 * (whole + np.einsum("rs,rs->r", pulled, self.centre))


def _cells(fit: SoilFit, progress: Progress) -> _Cells:
    """Repeats on one line are not independent, so they count as one reading. A copy of a line
    does not count."""

    def order(each: Reading) -> tuple[float, float, float, str, bool]:
        return each.array.near, each.array.far, each.resistivity, each.line, each.keep

    readings = sorted((each for mean in fit.means for each in mean.used + mean.dropped), key=order)
    copies = copied_lines(readings)
    readings = [each for each in readings if each.line not in copies]
    logs = np.log([(each.array.near, each.array.far) for each in readings])
    width = 0.02
    while (array := distinct_rows(np.round(logs / width))[1]).max() >= _MOST_ARRAYS:
        width *= 1.2
    arrays = [ProbeArray(*np.exp(logs[each].mean(axis=0)).tolist()) for each in groups(array)]
    progress(0.0)
    # The best fit's slope brings each reading to the spacing that stands for it.
    sounding = QuickSounding([*arrays, *(each.array for each in readings)])
    common, own = np.split(np.log(sounding.of_soils([fit.soil])[0]), [len(arrays)])
    values = np.log([each.resistivity for each in readings]) + common[array] - own
    line = np.unique([each.line for each in readings], return_inverse=True)[1]
    first, cell = distinct_rows(np.column_stack([line, array]))
    counts = np.bincount(cell)
    means = np.bincount(cell, values) / counts
    repeats = np.sqrt(np.sum((values - means[cell]) ** 2) / max(len(values) - len(means), 1))
    is_kept = np.bincount(cell, [each.keep for each in readings]) > 0
    return _Cells(
        arrays, line[first], array[first], means, is_kept, float(repeats), float(counts.mean())
    )


def _weights(cells: _Cells, progress: Progress) -> Floats:
    """1, or less for a slip and at a spacing where the lines scatter more than at the others.

    Only a spacing with three lines can tell a slip. A line that is high as a whole is none.
    """
    left, by_array = cells.value.copy(), groups(cells.array)
    by_line = [each for each in groups(cells.line) if len(each) > 2]
    for members in (*by_array, *by_line) * 3 + (*by_array,):
        progress(0.0)
        left[members] -= np.median(left[members])
    weights, crowded = np.ones(len(left)), [each for each in by_array if len(each) > 2]
    if not crowded:
        return weights

    def deviation(members: Integers, medians: int) -> float:
        """Each median that was taken out leaves one value at about zero."""
        sizes = np.sort(np.abs(left[members]))[min(medians, len(members) - 1) :]
        return _MAD_TO_DEVIATION * float(sizes[(len(sizes) - 1) // 2])

    whole = max(deviation(np.concatenate(crowded), len(crowded) + len(by_line) - 1), _NOISES[0])
    for members in crowded:
        freedom = len(members) - 1
        pooled = _POOLED_FREEDOM * whole**2 + freedom * deviation(members, 1) ** 2
        own = max(np.sqrt(pooled / (_POOLED_FREEDOM + freedom)), whole)
        excess = np.maximum(np.abs(left[members]) / (_SLIP * own), 1.0)
        excess[cells.is_kept[members]] = 1.0
        weights[members] = (whole / own / excess**2) ** 2
    return weights


@on_large_stack
def _integrated(cells: _Cells, weights: Floats, noise: float) -> list[tuple[Any, ...]]:
    """The rows of `Scatter` for this noise."""
    solve, inv, slogdet = np.linalg.solve, np.linalg.inv, np.linalg.slogdet
    count, middle = len(cells.arrays), cells.value.mean()
    table, values = np.zeros((2, cells.line.max() + 1, count))
    table[cells.line, cells.array] = weights / noise**2
    values[cells.line, cells.array] = cells.value - middle
    pulls, rows = table * values, []
    for sideways in _SIDEWAYS:
        firmness = table.sum(axis=1) + sideways**-2
        shares = pulls.sum(axis=1) / firmness
        inner = np.diag(table.sum(axis=0)) - table.T @ (table / firmness[:, None])
        pull = pulls.sum(axis=0) - table.T @ shares
        centre = solve(inner, pull)
        unexplained = np.sum(pulls * values) - shares**2 @ firmness - pull @ centre
        covariance = inv(inner) + _SHARED_ERROR**2 * np.eye(count)
        precision = inv(covariance)
        of_level = precision.sum(axis=0)
        volume = (
            2 * len(weights) * np.log(noise)
            + np.log(firmness * sideways**2).sum()
            + slogdet(inner)[1]
            + slogdet(covariance)[1]
            + np.log(of_level.sum())
        )
        prior = -0.5 * (unexplained + volume) - 2 * max(np.log(sideways / _USUAL_SIDEWAYS), 0.0)
        shape = precision - np.outer(of_level, of_level) / of_level.sum()
        level = of_level / of_level.sum(), of_level.sum() ** -0.5
        rows.append((noise, sideways, prior, centre + middle, shape, *level))
    return rows
