"""The Green's function of `green`, averaged over slices of depth in closed form."""

import numpy as np

from ...arrays import Complexes, Floats
from ...soil.hankel import WAVENUMBERS
from ...soil.model import Soil


def slice_spectra(soil: Soil, tops: Floats, bottoms: Floats) -> Complexes:
    """The spectrum between each two slices at WAVENUMBERS, shaped (slice, slice, wavenumber).

    Each slice takes its current evenly from its top to its bottom, in m, and may have no
    thickness. Slices must not overlap. One that strays over an interface is cut back to it.
    """
    layer = soil.layer_at((tops + bottoms) / 2)
    roofs, floors = soil.tops[layer], np.append(soil.tops[1:], bottoms.max() + 1e6)[layer]
    tops, bottoms = np.maximum(tops, roofs), np.minimum(bottoms, floors)
    above, below, source, passed = (each[layer] for each in _echoes(soil))

    def decay(path: Floats) -> Complexes:
        return np.exp(-path[..., None] * WAVENUMBERS)

    across = (bottoms - tops)[:, None] * WAVENUMBERS
    is_thin = np.abs(across) < 1e-4
    wide = np.where(is_thin, 1.0, across)
    mean = np.where(is_thin, 1 - across / 2, -np.expm1(-wide) / wide)
    as_upper = source * mean * (1 + above * decay(tops + bottoms - 2 * roofs)) / passed
    as_lower = passed * mean * (1 + below * decay(2 * floors - tops - bottoms))
    order = np.argsort(tops + bottoms, kind="stable")
    upper, lower = (order[each] for each in np.triu_indices(len(tops), 1))
    spectra = np.empty((len(tops), len(tops), len(WAVENUMBERS)), complex)
    gap = np.maximum(tops[lower] - bottoms[upper], 0.0)
    spectra[upper, lower] = spectra[lower, upper] = as_upper[upper] * as_lower[lower] * decay(gap)

    trip = decay(2 * (floors - roofs))
    direct = np.where(is_thin, 1 - across / 3, 2 * (1 - mean) / wide)
    once = mean**2 * (above * decay(2 * (tops - roofs)) + below * decay(2 * (floors - bottoms)))
    shortest = decay(2 * (floors - roofs) - (bottoms - tops))
    twice = np.where(is_thin, trip, 2 * (shortest * mean - trip) / wide)
    spectra[np.diag_indices(len(tops))] = source * (direct + once + above * below * twice)
    return spectra


def _echoes(soil: Soil) -> tuple[Complexes, Complexes, Complexes, Complexes]:
    """For each layer: the reflections from above and from below, the amplitude of a source in it,
    and the transmission to it from the top layer."""
    rho = np.array(soil.resistivities)
    steps = np.diff(rho) / (rho[1:] + rho[:-1])
    trips, above, below, passed = np.zeros((4, len(rho), len(WAVENUMBERS)), complex)
    trips[:-1] = np.exp(-2 * np.outer(soil.thicknesses, WAVENUMBERS))
    above[0] = passed[0] = 1
    for at in reversed(range(len(steps))):
        back = below[at + 1] * trips[at + 1]
        below[at] = (back + steps[at]) / (1 + steps[at] * back)
    for at, step in enumerate(steps):
        back = above[at] * trips[at]
        above[at + 1] = (back - step) / (1 - step * back)
        passed[at + 1] = passed[at] * (1 + below[at]) / (1 + below[at + 1] * trips[at + 1])
    return above, below, rho[:, None] / (4 * np.pi) / (1 - above * below * trips), passed
