"""The surface potential at many single points, read off the tiles' fine lattices."""

from collections.abc import Iterable

import numpy as np

from ...arrays import Flags, Floats, Phasors
from ..network.segments import search_tree
from ..solver.fft.lattice import EDGE
from ..solver.leakage import Leakage
from .tiles import Patch


class QuickSurface:
    """As accurate as the rasters, and many times as fast as the `leakage`.

    The leakage still answers off the `patches`, and under the peaks that their lattices lack.
    """

    def __init__(self, leakage: Leakage, patches: Iterable[Patch]) -> None:
        self.leakage = leakage
        self._patches = [(each, each.peaks and search_tree(each.peaks.plan)) for each in patches]

    def phasor(self, points: Floats) -> Phasors:
        """Volts under a foot at each (x, y)."""
        volts = np.empty(len(points), self.leakage.currents.dtype)
        is_left: Flags = np.ones(len(points), bool)
        for patch, shallow in self._patches:
            is_served = is_left & patch.spline.cells.padded(-EDGE).covers(points)
            if patch.peaks and shallow:
                gap = shallow.query(points[is_served], distance_upper_bound=patch.peaks.radius)[0]
                is_served[is_served] = np.isinf(gap)
            volts[is_served] = patch.spline.at(points[is_served]) + patch.level
            is_left &= ~is_served
        if is_left.any():
            volts[is_left] = self.leakage.surface_phasor(points[is_left])
        return volts
