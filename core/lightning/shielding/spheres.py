"""The greatest empty sphere at a point.

With the point as origin, a sphere of centre c and radius r has the power |c|² − r² there. Call that
the slack s, which is 0 if the sphere touches the point. The sphere leaves an obstacle point q out
if c·q′ ≤ 1, where q′ = 2q/(|q|² + s). So the farthest centre is the pole of the nearest facet of
the convex hull of all q′. The hull starts from a few points of the shields, and gains those that
its sphere holds. Its radius only falls, so it is an upper bound wherever the search stops.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import scipy

from ...arrays import Floats
from ...progress import Progress, silent
from .yard import Shields

ANY_SPHERE = 1000.0
"""m. The radius that stands for every greater one."""
TOUCHING = 1e-8
"""m². The slack of a sphere that touches. It keeps a point that lies on a shield finite."""
EXACT = 1e-6
_BOX = np.vstack([np.eye(3), -np.eye(3)]) / (1.01 * ANY_SPHERE)
_FIRST, _ADDED, _MOST_ROUNDS, _BATCH = 10, 4, 80, 500


@dataclass(eq=False)
class SphereSearch:
    """It stops once its `radius` is no more than `floor`, or is right within `tolerance`.

    A radius that may yet fall below the floor is followed to the end. `support` holds the shield
    points that bound it, from which a search nearby can start. `clearance` is the radius that is
    truly empty about the last `centre`, or 0 if the search stopped at the floor.
    """

    point: Floats
    slack: float = TOUCHING
    floor: float = 0.0
    tolerance: float = EXACT
    support: Floats | None = None
    radius: float = math.inf
    clearance: float = 0.0
    centre: Floats = field(init=False)

    def narrow(self) -> bool:
        """Find the greatest sphere that the support allows, and say if it is above the floor."""
        assert self.support is not None
        offsets = self.support - self.point
        inverted = offsets * (2 / (np.einsum("ij,ij->i", offsets, offsets) + self.slack))[:, None]
        points = np.concatenate([inverted, _BOX])
        try:
            facets = scipy.spatial.ConvexHull(points).equations
        except scipy.spatial.QhullError:  # points that nearly coincide
            facets = scipy.spatial.ConvexHull(points, qhull_options="QJ").equations
        facet = facets[facets[:, 3].argmax()]
        distance = -1 / facet[3]
        self.centre, self.clearance = self.point + distance * facet[:3], 0.0
        self.radius = math.sqrt(max(distance**2 - self.slack, 0.0))
        return self.radius > self.floor


def search(shields: Shields, searches: Sequence[SphereSearch], progress: Progress = silent) -> None:
    """Carry them out side by side, so that the nearest shields are found for many at once."""
    for first in range(0, len(searches), _BATCH):
        live = list(searches[first : first + _BATCH])
        if fresh := [each for each in live if each.support is None]:
            around, _ = shields.nearest(np.array([each.point for each in fresh]), _FIRST)
            for each, points in zip(fresh, around, strict=True):
                each.support = points
        for _ in range(_MOST_ROUNDS):
            progress(first / len(searches))
            if not (live := [each for each in live if each.narrow()]):
                break
            live = _cut(shields, live)


def _cut(shields: Shields, live: Sequence[SphereSearch]) -> list[SphereSearch]:
    """Give each the shield points within its sphere. Returns those that must go on."""
    centres, places = np.array([e.centre for e in live]), np.array([e.point for e in live])
    points, distances = shields.nearest(centres, _ADDED)
    offsets = points - places[:, None]
    powers = np.einsum("ijk,ijk->ij", offsets, offsets) + np.array([[e.slack] for e in live])
    excesses = 2 * np.einsum("ijk,ik->ij", offsets, centres - places) / powers
    going_on = []
    for each, found, is_inside, excess, clearance in zip(
        live,
        points,
        excesses > 1,
        excesses.max(axis=1).tolist(),
        distances[:, 0].tolist(),
        strict=True,
    ):
        each.clearance = clearance
        is_settled = excess < 1 + each.tolerance and each.radius > each.floor * excess**2
        if not is_settled and excess > 1 + EXACT:
            assert each.support is not None
            each.support = np.concatenate([each.support, found[is_inside]])
            going_on.append(each)
    return going_on


def bounding(done: SphereSearch, count: int = 14) -> Floats:
    """The part of a search's support that is worth handing on: that nearest to its sphere."""
    assert done.support is not None
    if len(done.support) <= 2 * count:
        return done.support
    offsets = done.support - done.point
    squares = np.einsum("ij,ij->i", offsets, offsets) + done.slack
    inverted = offsets / squares[:, None]
    try:
        return done.support[scipy.spatial.ConvexHull(inverted).vertices]
    except scipy.spatial.QhullError:  # they lie in one plane
        return done.support
