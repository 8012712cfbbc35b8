"""The Hankel transform ∫ f(λ)·J0(λr) dλ, for the spectra of layered soil.

Such a spectrum is real on the real axis and has no pole where Re λ > 0. So J0 can be replaced by
the Hankel function H0⁽¹⁾, and the path turned to arg λ = π/4, where the integrand decays instead
of oscillating. The trapezoidal rule in ln λ then converges as exp(-π²/(2·step)), which is 2e-11
here, whatever the number of layers or their contrast. Valid for 0.1 mm ≤ r ≤ 1000 km.
"""

from functools import cache

import numpy as np
from scipy.special import hankel1

from ..arrays import Complexes, Floats

_LOG_STEP = 0.2
_RADII_PER_STEP = 8
_NEGLIGIBLE_BEYOND = 60.0  # |H0| is below 1e-19 past this |λr|

WAVENUMBERS: Complexes = 1e-15 * np.exp(_LOG_STEP * np.arange(241) + 0.25j * np.pi)
"""Where a spectrum is sampled, in 1/m."""

RADIUS_LOG_STEP = _LOG_STEP / _RADII_PER_STEP
TABLE_RADII: Floats = 1e-4 * np.exp(RADIUS_LOG_STEP * np.arange(923))
"""The distances of `tabulate`, in m."""


def _hankel(argument: Complexes) -> Complexes:
    values = np.zeros_like(argument)
    significant = np.abs(argument) < _NEGLIGIBLE_BEYOND
    values[significant] = hankel1(0, argument[significant])
    return values


def transform_weights(radii: Floats) -> Complexes:
    """The matrix W for which the transform at `radii` is Re(f(WAVENUMBERS) @ W)."""
    return _LOG_STEP * WAVENUMBERS[:, None] * _hankel(np.outer(WAVENUMBERS, radii))


@cache
def _table_weights() -> Floats:
    # Both axes are geometric, so the products λr take few distinct values.
    exponent = np.add.outer(
        _RADII_PER_STEP * np.arange(len(WAVENUMBERS)), np.arange(len(TABLE_RADII))
    )
    products = (
        WAVENUMBERS[0] * TABLE_RADII[0] * np.exp(RADIUS_LOG_STEP * np.arange(exponent.max() + 1))
    )
    weights = _LOG_STEP * WAVENUMBERS[:, None] * _hankel(products)[exponent]
    return np.concatenate([weights.real, -weights.imag])


def tabulate(spectra: Complexes) -> Floats:
    """The transform at TABLE_RADII of spectra sampled at WAVENUMBERS along their last axis."""
    return np.concatenate([spectra.real, spectra.imag], axis=-1) @ _table_weights()
