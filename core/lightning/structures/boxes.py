"""A search among bounding boxes that stays near linear for a town."""

from collections.abc import Sequence
from itertools import chain

import numpy as np
import scipy

from ...arrays import Floats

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
        self._tree = scipy.spatial.cKDTree(self._centres)
        # One long shed must not widen every search, so the few largest are always candidates.
        self._usual = float(np.sort(self._halves)[-min(len(bounds), 20)])
        self._large = np.flatnonzero(self._halves > self._usual)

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
        radii = 2 * self._halves + reach + _ROUNDING
        found = self._within(
            self._tree.query_ball_point(self._centres, radii, np.inf), self._bounds, reach
        )
        return sorted({(min(pair), max(pair)) for pair in found if pair[0] != pair[1]})

    def holding(
        self, places: Sequence[Sequence[float]] | Floats, reach: float
    ) -> list[tuple[int, int]]:
        """Each box with each of the places that lie within `reach` of it."""
        if not len(places):
            return []
        spots = np.asarray(places, float)
        tree, radii = scipy.spatial.cKDTree(spots), self._halves + reach + _ROUNDING
        return self._within(
            tree.query_ball_point(self._centres, radii, np.inf), np.tile(spots, 2), reach
        )

    def _within(
        self, candidates: Sequence[list[int]], others: Floats, reach: float
    ) -> list[tuple[int, int]]:
        own = np.repeat(np.arange(len(candidates)), list(map(len, candidates)))
        other = np.fromiter(chain.from_iterable(candidates), int, len(own))
        is_near = gaps_between(self._bounds[own], others[other]) <= reach + _ROUNDING
        return list(zip(own[is_near].tolist(), other[is_near].tolist(), strict=True))
