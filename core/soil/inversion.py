"""Least squares on ln ρ_a for a given number of layers, from many fixed starts."""

from dataclasses import dataclass

import numpy as np
import scipy

from ..arrays import Floats
from ..libraries import scipy_stats
from ..progress import Progress
from ..threads import on_large_stack
from .model import Soil
from .sounding import Sounding

METER_ERROR = 0.01
"""No reading is trusted to better than this fraction, however well a model fits it."""

THINNEST_LAYER = 1 / 3
"""Of the shortest spacing. A thinner layer bears on one reading at most, and would be fitted to
that reading's error."""

_RESISTIVITY_RANGE = 100.0  # times beyond the lowest and highest reading
_SCREENED_STARTS = 256
_POLISHED_STARTS = 8
_DERIVATIVE_STEP = 1e-5

# A close fit is finished on fitted/measured - 1, the misfit that is reported and published. A
# loose one stays on logarithms: that measure would pull it low by 1.5·misfit², on the unsafe side.
_CLOSE_FIT = 0.05


@dataclass(frozen=True)
class Inversion:
    """A fitted soil and its ln(fitted/measured) at each spacing.

    `spread` is one standard deviation of the logarithm of each parameter, resistivities first and
    then thicknesses, by linearisation. `at_limit` marks those that stopped at the search's edge.
    """

    soil: Soil
    residuals: Floats
    spread: Floats
    at_limit: tuple[bool, ...]

    @property
    def freedom(self) -> int:
        return len(self.residuals) - len(self.spread)

    @property
    def squared_error(self) -> float:
        return float(self.residuals @ self.residuals)

    @property
    def rms(self) -> float:
        """Root mean square of fitted/measured - 1."""
        return float(np.sqrt(np.mean(np.expm1(self.residuals) ** 2)))


def invert(
    near: Floats, far: Floats, measured: Floats, simpler: Soil | None, progress: Progress
) -> Inversion:
    """The best soil of one layer more than `simpler`, or of one layer.

    The starts are the best of a Halton sequence over the whole range, and `simpler` with each of
    its layers split, so the result is repeatable and never fits worse than `simpler`.
    """
    layers = 1 if simpler is None else len(simpler.resistivities) + 1
    sounding = Sounding(near, far)
    spacing = (near + far) / 3

    def residuals(logs: Floats) -> Floats:
        values = np.exp(logs)
        fitted = sounding.apparent_resistivity(values[..., :layers], values[..., layers:])
        return np.log(fitted / measured)

    def jacobian(logs: Floats) -> Floats:
        shifted = residuals(logs + _DERIVATIVE_STEP * np.eye(len(logs) + 1, len(logs)))
        return (shifted[:-1] - shifted[-1]).T / _DERIVATIVE_STEP

    def each_parameter(resistivity: float, thickness: float) -> Floats:
        return np.log([resistivity] * layers + [thickness] * (layers - 1))

    lowest = each_parameter(measured.min() / _RESISTIVITY_RANGE, spacing.min() * THINNEST_LAYER)
    highest = each_parameter(measured.max() * _RESISTIVITY_RANGE, spacing.max() * 2)
    qmc = scipy_stats().qmc
    screened = qmc.scale(
        qmc.Halton(len(lowest), scramble=False).random(_SCREENED_STARTS),
        each_parameter(measured.min() / 4, spacing.min() * THINNEST_LAYER),
        each_parameter(measured.max() * 4, spacing.max() / 2),
    )
    starts = list(screened[np.argsort((residuals(screened) ** 2).sum(axis=1))[:_POLISHED_STARTS]])
    starts += [] if simpler is None else _splits(simpler, spacing)
    fits = []
    for start in starts:
        start = np.clip(start, lowest + 1e-6, highest - 1e-6)
        fits.append(
            on_large_stack(scipy.optimize.least_squares)(
                residuals, start, jacobian, (lowest, highest), max_nfev=60
            )
        )
        progress(len(fits) / len(starts))
    best = min(fits, key=lambda fit: fit.cost).x
    if np.sqrt(np.mean(residuals(best) ** 2)) < _CLOSE_FIT:
        best = on_large_stack(scipy.optimize.least_squares)(
            lambda logs: np.expm1(residuals(logs)),
            best,
            lambda logs: np.exp(residuals(logs))[:, None] * jacobian(logs),
            (lowest, highest),
            max_nfev=50,
        ).x

    misfit = residuals(best)
    variance = max(misfit @ misfit / max(len(measured) - len(best), 1), METER_ERROR**2)
    _, sensitivity, directions = on_large_stack(np.linalg.svd)(jacobian(best), full_matrices=False)
    spread = np.sqrt(variance * ((directions.T / np.maximum(sensitivity, 1e-12)) ** 2).sum(axis=1))
    at_limit = np.minimum(best - lowest, highest - best) < 0.02
    values = np.exp(best).tolist()
    soil = Soil(values[:layers], values[layers:])
    return Inversion(soil, misfit, spread, tuple(at_limit.tolist()))


def _splits(soil: Soil, spacing: Floats) -> list[Floats]:
    """The soil with one more interface, at several depths: unchanged, and nudged each way."""
    starts = []
    for depth in np.geomspace(spacing.min() / 2, spacing.max() / 2, 4):
        layer = int(soil.layer_at(depth))
        thicknesses = np.maximum(np.diff(np.sort([*soil.tops, depth])), 1e-3)
        for nudge in (1.0, 3.0, 1 / 3):
            resistivities = list(soil.resistivities)
            resistivities.insert(layer + 1, resistivities[layer] * nudge)
            starts.append(np.log([*resistivities, *thicknesses]))
    return starts
