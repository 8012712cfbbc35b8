"""Few or low masts that shield a yard.

Every sphere that reaches an item must be met by a mast. A sample of such spheres is met by as few
places as a local search finds. The exact test then gives spheres that still get
in, which join the sample, until there is none. So a proposal is proven to shield, and is not proven
to be the least.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import scipy
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ...arrays import Flags, Floats
from ...errors import InputError
from ...geometry import parts_of, points_along
from ...progress import Progress, silent, stage
from ...raster import Cells, rings_of
from .hitting import completed, grown, thinned
from .reach import Strike, strikes_on
from .yard import Equipment, Mast, Shields

_MOST_PLACES, _MOST_SPHERES, _DIRECTIONS = 1200, 5000, 100
_FREE_ROUNDS, _MOST_ROUNDS = 45, 60
_BATCH = 1000
_MARGIN = 0.02  # m by which a mast must enter a sphere
_SPARE = 0.999  # of a radius, so that rounding up cannot undo a proposal
HEIGHT_STEP = 0.5


@dataclass(frozen=True)
class MastBrief:
    """New masts stand in `area`, `clearance` from all equipment, and are at most `height` tall.

    With a `count`, the lowest that so many can be is sought. Without, the fewest. Unless it
    `may_near_live_parts`, each item's own air clearance is kept too.
    """

    height: float
    clearance: float
    area: BaseGeometry | None = None
    count: int | None = None
    may_near_live_parts: bool = False

    def clearance_from(self, item: Equipment) -> float:
        return max(self.clearance, 0.0 if self.may_near_live_parts else item.air_clearance)


def place_masts(
    shields: Shields,
    items: Sequence[Equipment],
    radii: Sequence[float],
    brief: MastBrief,
    progress: Progress = silent,
) -> list[Mast] | None:
    """The masts to add so that no item is reached by its radius, or None if none were found."""
    exposed = _still_reached(shields, items, radii, lambda _: progress(0))
    if not exposed:
        return []
    wanting = [items[i] for i in exposed], [_SPARE * radii[i] for i in exposed]
    places = _places([*items, *shields.blocks], *wanting, brief)
    siting = _Siting(shields, *wanting, places)
    best = siting.solve(brief.height, brief.count, stage(progress, 0, 0.4))
    if best is None:
        return None
    low, high = (
        math.floor(max(e.height for e in wanting[0]) / HEIGHT_STEP) - 1,
        math.ceil(brief.height / HEIGHT_STEP),
    )
    while high - low > 1:
        middle = (low + high) // 2
        waiting = stage(progress, *[0.4 + 0.6 / (high - low)] * 2)
        height = max(middle, 1) * HEIGHT_STEP
        found: list[Mast] | None = [replace(each, height=height) for each in best]
        if siting.spheres_past(found or [], waiting).size:
            found = siting.solve(height, brief.count or len(best), waiting)
        low, high, best = (middle, high, best) if found is None else (low, middle, found)
    return best


def _still_reached(
    shields: Shields, items: Sequence[Equipment], radii: Sequence[float], progress: Progress
) -> dict[int, Strike]:
    pairs = zip(strikes_on(shields, items, radii, progress), radii, strict=True)
    return {
        index: strike
        for index, (strikes, radius) in enumerate(pairs)
        for strike in strikes
        if strike and strike.radius >= radius
    }


def _places(
    obstacles: Sequence[Equipment],
    items: Sequence[Equipment],
    radii: Sequence[float],
    brief: MastBrief,
) -> Floats:
    """A lattice over the free ground near the items, and points along its edge."""
    near = unary_union([e.shape.buffer(2 * r, 2) for e, r in zip(items, radii, strict=True)])
    hull = unary_union([each.shape for each in obstacles]).convex_hull
    gaps = list(map(brief.clearance_from, obstacles))
    allowed = hull.buffer(max(gaps) + 5) if brief.area is None else brief.area.buffer(-0.01)
    # A buffer's chords cut its corners by half a percent.
    kept_clear = unary_union(
        [e.shape.buffer(1.005 * gap + 0.01, 8) for e, gap in zip(obstacles, gaps, strict=True)]
    )
    free = allowed.intersection(near).difference(kept_clear)
    if not free.area:
        raise InputError(
            "There is no ground near the exposed equipment where a mast may stand. Widen the "
            "areas for masts, or lessen the clearance."
        )
    pitch = max(0.5, math.sqrt(2 * free.area / _MOST_PLACES))
    cells = Cells.covering(free.bounds, pitch)
    edge = [points_along(ring, 0.5)[:-1] for ring in rings_of(free)]
    every = math.ceil(2 * sum(map(len, edge)) / _MOST_PLACES)
    return np.concatenate(
        [cells.centres(*np.nonzero(cells.inside(free))), *(e[::every] for e in edge)]
    )


def _directions(count: int) -> Floats:
    """Evenly over the half of a sphere above the level."""
    up = (np.arange(count) + 0.5) / count
    turn, out = np.arange(count) * math.pi * (3 - math.sqrt(5)), np.sqrt(1 - up**2)
    return np.column_stack([out * np.cos(turn), out * np.sin(turn), up])


class _Siting:
    """Spheres are rows of (x, y, z, radius). Those that it has learnt serve at every height."""

    def __init__(
        self, shields: Shields, items: Sequence[Equipment], radii: Sequence[float], places: Floats
    ) -> None:
        self._shields, self._items, self._radii, self._places = shields, items, radii, places
        spheres = [
            self._through(spot, radius * _directions(_DIRECTIONS), radius)
            for item, radius in zip(items, radii, strict=True)
            for spot in _spots(item, radius / 5)
        ]
        every = np.concatenate(spheres)
        kept = np.random.default_rng(0).permutation(len(every))[:_MOST_SPHERES]
        self._spheres, self._found = every[kept], list[int]()

    def _through(self, spot: Sequence[float], offsets: Floats, radius: float) -> Floats:
        """The empty spheres through a spot. One that would enter the ground rests on it."""
        least = min(radius - spot[2], radius)
        up = np.maximum(offsets[:, 2], least)
        out = np.sqrt(
            np.maximum(radius**2 - up**2, 0) / np.maximum((offsets[:, :2] ** 2).sum(axis=1), 1e-12)
        )
        centres = np.add(spot, np.column_stack([offsets[:, :2] * out[:, None], up]))
        centres = centres[self._shields.nearest(centres, 1)[1][:, 0] >= radius - 1e-6]
        return np.column_stack([centres, np.full(len(centres), radius)])

    def spheres_past(self, masts: Sequence[Mast], progress: Progress) -> Floats:
        """Those that get past these new masts, by the exact test, and some beside them."""
        old = self._shields
        shields = Shields([*old.masts, *masts], old.wires, old.blocks)
        spheres: list[Floats] = [np.zeros((0, 4))]
        for index, strike in _still_reached(shields, self._items, self._radii, progress).items():
            radius = self._radii[index]
            centre = strike.centre_of(radius)
            beside = centre - strike.point + 0.1 * radius * np.vstack([np.eye(3), -np.eye(3)])
            beside *= radius / np.linalg.norm(beside, axis=1, keepdims=True)
            spheres += [np.array([[*centre, radius]]), self._through(strike.point, beside, radius)]
        return np.concatenate(spheres)

    def _meetings(self, spheres: Floats, height: float) -> Flags:
        """Whether each sphere (row) is entered by a mast at each place (column)."""
        room = (spheres[:, 3] - _MARGIN) ** 2 - np.maximum(spheres[:, 2] - height, 0) ** 2
        batches = np.array_split(np.arange(len(spheres)), 1 + len(spheres) // _BATCH)
        squares = (
            scipy.spatial.distance.cdist(spheres[e, :2], self._places, "sqeuclidean")
            for e in batches
        )
        return np.concatenate([s < room[e, None] for s, e in zip(squares, batches, strict=True)])

    def solve(self, height: float, most: int | None, progress: Progress) -> list[Mast] | None:
        """It starts from the last layout that it found."""
        meets, chosen = self._meetings(self._spheres, height), self._found
        for round_ in range(_MOST_ROUNDS):
            waiting = stage(progress, *[round_ / _MOST_ROUNDS] * 2)
            waiting(0)
            if not meets.any(axis=1).all():
                return None
            if not chosen:
                chosen = thinned(meets, completed(meets, []), waiting)
            chosen = (
                grown(meets, chosen, most, waiting)
                if round_ < _FREE_ROUNDS
                else completed(meets, chosen)
            )
            if not chosen or (most and len(chosen) > most):
                return None
            masts = [Mast(x, y, height) for x, y in self._places[chosen].tolist()]
            if not (past := self.spheres_past(masts, waiting)).size:
                self._found = chosen
                return masts
            self._spheres = np.concatenate([self._spheres, past])
            meets = np.concatenate([meets, self._meetings(past, height)])
        return None


def _spots(item: Equipment, spacing: float) -> list[Sequence[float]]:
    """On its top: along the edges, and over the inside."""
    lines = [np.asarray(e.coords)[:, :2] for e in parts_of(item.shape) if not e.area]
    if item.end_heights:
        return [e for line in lines for e in item.raised(points_along(line, spacing)).tolist()]
    spots = [points_along(each, spacing) for each in (*lines, *rings_of(item.shape))]
    if item.shape.area:
        cells = Cells.covering(item.shape.bounds, spacing)
        spots.append(cells.centres(*np.nonzero(cells.inside(item.shape))))
    return [(x, y, item.height) for x, y in np.unique(np.concatenate(spots), axis=0).tolist()]
