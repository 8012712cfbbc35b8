"""A search among bounding boxes that stays near linear for a town."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
import scipy

from ...arrays import Floats, Integers, columns_of, groups

_ROUNDING = 1e-6  # m


def gaps_between(first: Floats, second: Floats) -> Floats:
    """The distances between boxes, each as (west, south, east, north)."""
    apart = np.maximum(first[..., :2] - second[..., 2:], second[..., :2] - first[..., 2:])
    return np.asarray(np.linalg.norm(np.maximum(apart, 0), axis=-1))


class Boxes:
    def __init__(self, bounds: Sequence[Sequence[float]] | Floats) -> None:
        self._bounds = np.array(bounds, float)
        self._centres = (self._bounds[:, :2] + self._bounds[:, 2:]) / 2
        self._halves = (self._bounds[:, 2:] - self._centres).max(axis=1)
        # One long shed must not widen every search, so the few largest are always candidates.
        self._usual = float(np.sort(self._halves)[-min(len(bounds), 20)])
        self._large = np.flatnonzero(self._halves > self._usual)

    @cached_property
    def _tree(self) -> Any:
        return scipy.spatial.cKDTree(self._centres)

    def near(self, box: Sequence[float], reach: float) -> list[int]:
        """Those within `reach` of a box."""
        west, south, east, north = box
        radius = max(east - west, north - south) / 2 + reach + self._usual + _ROUNDING
        middle = (west + east) / 2, (south + north) / 2
        found = np.union1d(self._tree.query_ball_point(middle, radius, np.inf), self._large)
        found = found.astype(int)
        gaps = gaps_between(self._bounds[found], np.array(box))
        return list(found[gaps <= reach + _ROUNDING].tolist())

    def nearest(self, place: Sequence[float]) -> int:
        """That whose centre is nearest."""
        return int(self._tree.query(place)[1])

    def pairs(self, reach: float) -> list[tuple[int, int]]:
        """Those within `reach` of each other, once. The larger of two finds the smaller."""
        first, second = self._within(self._centres, self._bounds, 2 * self._halves, reach)
        pairs = np.sort(np.column_stack([first, second])[first != second])
        return sorted(set(map(tuple, pairs.tolist())))

    def holding(self, places: Floats, reach: float) -> tuple[Integers, Integers]:
        """The indices of the boxes, in order, and of the places that lie within `reach` of them."""
        if not len(places):
            return np.empty(0, int), np.empty(0, int)
        return self._within(places, np.tile(places, 2), self._halves, reach)

    def _within(
        self, spots: Floats, others: Floats, radii: Floats, reach: float
    ) -> tuple[Integers, Integers]:
        """Each box with the `others` within `reach` of it, sought by their `spots`, which must then
        lie within its radius and that reach of its centre."""
        tree = scipy.spatial.cKDTree(spots, balanced_tree=False)
        radii, found = radii + reach + _ROUNDING, []
        for alike in groups(np.ceil(2 * np.log2(radii)).astype(int)):  # one search for each size
            centres = scipy.spatial.cKDTree(self._centres[alike], balanced_tree=False)
            radius = radii[alike].max()
            pairs = centres.sparse_distance_matrix(tree, radius, np.inf, output_type="ndarray")
            found.append((alike[pairs["i"]], pairs["j"]))
        own, other = columns_of(found)
        is_near = gaps_between(self._bounds[own], others[other]) <= reach + _ROUNDING
        order = np.lexsort((other[is_near], own[is_near]))
        return own[is_near][order], other[is_near][order]
