"""Apparent resistivities of very many soils at once."""

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from ..threads import on_large_stack
from .model import Soil
from .survey import ProbeArray

_LOG_STEP = 0.24
_LOWEST, _HIGHEST = 0.01, 20.0  # wavenumber times the widest and the shortest distance


class QuickSounding:
    """`Sounding` by a linear filter on a few real wavenumbers, within 0.1 % of it.

    A layered soil's transform is a sum of images e^(-λd), and what an array reads of each is known
    in closed form. The filter's weights are fitted to that over all depths d.
    """

    def __init__(self, arrays: Sequence[ProbeArray]) -> None:
        near, far = np.array([(each.near, each.far) for each in arrays]).T
        logs = np.arange(np.log(_LOWEST / far.max()), np.log(_HIGHEST / near.min()), _LOG_STEP)
        self._wavenumbers = np.append(0.0, np.exp(logs))
        depths = np.append(0.0, np.geomspace(near.min() / 100, far.max() * 1e4, 6 * len(logs)))
        read = 1 / np.hypot(near, depths[:, None]) - 1 / np.hypot(far, depths[:, None])
        images = np.exp(-np.outer(depths, self._wavenumbers))
        self._weights = on_large_stack(np.linalg.lstsq)(images, read / read[0], rcond=1e-12)[0]

    def of_layers(self, resistivities: Floats, bottoms: Floats) -> Floats:
        """Ω·m, shaped (soil, array), from Ω·m and depths in m that are shaped (soil, layer).

        A soil with fewer layers repeats its last resistivity, and has infinite `bottoms`.
        """
        transform = resistivities[:, -1:] * np.ones_like(self._wavenumbers)
        for layer in reversed(range(bottoms.shape[1])):
            rows = np.flatnonzero(np.isfinite(bottoms[:, layer]))
            thickness = bottoms[rows, layer] - (bottoms[rows, layer - 1] if layer else 0.0)
            own, below = resistivities[rows, layer, None], transform[rows]
            echo = np.exp(np.maximum(np.outer(-2 * thickness, self._wavenumbers), -40))
            echo *= below - own
            below += own
            transform[rows] = own * (below + echo) / (below - echo)
        return transform @ self._weights

    def of_soils(self, soils: Sequence[Soil]) -> Floats:
        """Ω·m, shaped (soil, array)."""
        most = max(len(each.thicknesses) for each in soils)
        resistivities = np.empty((len(soils), most + 1))
        bottoms = np.full((len(soils), most), np.inf)
        for row, soil in enumerate(soils):
            count = len(soil.thicknesses)
            resistivities[row] = soil.resistivities[-1]
            resistivities[row, :count] = soil.resistivities[:-1]
            bottoms[row, :count] = soil.tops[1:]
        return self.of_layers(resistivities, bottoms)
