"""The greatest empty sphere at a point.

With the point as origin, a sphere of centre c and radius r has the power |c|² − r² there. Call that
the slack s, which is 0 if the sphere touches the point. The sphere leaves a shield's point q out if
c·2q/(|q|² + s) ≤ 1. So the centres of the empty spheres form a convex body, and its farthest point
is the centre of the greatest. The search starts from a cube, and cuts it by the points that its
greatest sphere holds. The radius only falls, so it is an upper bound wherever the search stops.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...arrays import Floats, Integers
from ...progress import Progress, silent
from .polytopes import Polytopes
from .yard import Shields

ANY_SPHERE = 1000.0
"""m. The radius that stands for every greater one."""
TOUCHING = 1e-8
"""m². The slack of a sphere that touches. It keeps a point that lies on a shield finite."""
EXACT = 1e-6
_FIRST, _ADDED, _MOST_ROUNDS, _BATCH = 6, 3, 120, 1000


@dataclass(eq=False)
class SphereSearch:
    """It stops once its `radius` is no more than `floor`, or is right within `tolerance`.

    A radius that may yet fall below the floor is followed to the end. `clearance` is the radius
    that is truly empty about the last `centre`, or 0 if the search stopped at the floor.
    """

    point: Sequence[float]
    slack: float = TOUCHING
    floor: float = 0.0
    tolerance: float = EXACT
    radius: float = math.inf
    clearance: float = 0.0
    centre: Sequence[float] = field(init=False)


def search(
    shields: Shields,
    searches: Sequence[SphereSearch],
    progress: Progress = silent,
    ceiling: float = ANY_SPHERE,
    precision: float = EXACT,
) -> None:
    """Carry them out side by side.

    A radius above `ceiling` stands for any greater one. No search goes on beyond `precision`.
    """
    for first in range(0, len(searches), _BATCH):
        progress(first / len(searches))
        batch = searches[first : first + _BATCH]
        points = np.array([each.point for each in batch], float)
        terms = np.array([(each.slack, each.floor, each.tolerance) for each in batch])
        rows = _greatest(shields, points, terms, ceiling, precision)
        for each, found in zip(batch, rows.tolist(), strict=True):
            each.radius, each.clearance, each.centre = found[0], found[1], tuple(found[2:])


def _greatest(
    shields: Shields, points: Floats, terms: Floats, ceiling: float, precision: float
) -> Floats:
    """Rows of the radius, the clearance and the centre."""
    found, live = np.zeros((len(points), 5)), np.arange(len(points))
    slacks, floors, tolerances = terms.T
    bodies = Polytopes(len(points), 1.01 * math.sqrt(ceiling**2 + slacks.max()))

    def inverted(near: Floats, chosen: Integers) -> Floats:
        offsets = near - points[chosen, None]
        powers = np.einsum("ijk,ijk->ij", offsets, offsets) + slacks[chosen, None]
        return offsets * (2 / powers)[..., None]

    normals = inverted(shields.nearest(points, _FIRST)[0], live)
    for _ in range(_MOST_ROUNDS):
        for each in normals.transpose(1, 0, 2):
            bodies.cut(np.ascontiguousarray(each))
        centres = bodies.farthest()
        radii = np.sqrt(np.maximum((centres**2).sum(axis=1) - slacks[live], 0))
        found[live] = np.column_stack([radii, 0 * radii, points[live] + centres])
        goes_on = radii > floors[live]
        above = live[goes_on]
        near, distances = shields.nearest(found[above, 2:], _ADDED)
        found[above, 1], normals = distances[:, 0], inverted(near, above)
        excesses = np.einsum("ijk,ik->ij", normals, centres[goes_on])
        excess = excesses.max(axis=1)
        is_settled = (excess < 1 + tolerances[above]) & (radii[goes_on] > floors[above] * excess**2)
        is_open = ~is_settled & (excess > 1 + precision)
        goes_on[goes_on] = is_open
        if not is_open.any():
            break
        # A second cut by the same plane would split its face along mere rounding.
        is_inside = excesses > 1 + precision / 2
        live, normals = above[is_open], (normals * is_inside[..., None])[is_open]
        bodies.keep(goes_on)
    return found
