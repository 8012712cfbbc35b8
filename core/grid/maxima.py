"""The greatest touch and step voltages, by direct evaluation around a raster's candidates."""

from collections.abc import Callable

import numpy as np
from scipy import ndimage
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ..arrays import Floats, expand
from ..progress import Progress
from ..raster import Cells, rings_of
from .leakage import Leakage

STRIDE = 1.0
"""The distance between the feet, in m."""

_CANDIDATES = 16
_APART = 1.5  # m between candidates, so that they climb different hills
_BEARINGS = 12
_FINEST_MOVE = 0.004
_MOST_MOVES = 100
_DRIFT_FACTORS = np.array([[0.5], [1.5]])
_MOST_BOUNDARY_POINTS = 2000

Found = tuple[Floats, Floats]
"""Places as (x, y), and the volts there."""


def touch_maxima(
    leakage: Leakage,
    metal_potential: float,
    area: BaseGeometry,
    cells: Cells,
    touch: Floats,
    progress: Progress,
) -> Found:
    """The highest local maxima of |metal - ground| within the area, its edge included."""

    def voltage(points: Floats) -> Floats:
        return np.abs(metal_potential - leakage.surface_potential(points))

    prepared, boundary = prep(area), area.boundary

    def within_area(points: Floats) -> Floats:
        places = [Point(point) for point in points]
        return np.array(
            [
                (p if prepared.covers(p) else boundary.interpolate(boundary.project(p))).coords[0]
                for p in places
            ]
        )[:, :2]

    edge = _along_boundary(area, max(0.5, area.length / _MOST_BOUNDARY_POINTS))
    inner, inner_volts = _raster_maxima(cells, touch)
    starts = _strongest(np.concatenate([edge, inner]), np.append(voltage(edge), inner_volts))
    return _climb(voltage, starts, max(cells.size, 0.25), within_area, progress)


def step_maxima(leakage: Leakage, cells: Cells, step: Floats, progress: Progress) -> Found:
    """The highest local maxima of the difference across one stride, and one foot's place."""

    def voltage(strides: Floats) -> Floats:
        """Each stride is one foot's (x, y), and the bearing of the other in radians."""
        feet = np.concatenate([strides[:, :2], strides[:, :2] + STRIDE * _heading(strides[:, 2])])
        first, second = np.split(leakage.surface_potential(feet), 2)
        return first - second

    places = _strongest(*_raster_maxima(cells, step))
    places = np.concatenate([places, _shallow_ends(leakage, 2 * cells.size + 0.1)])
    bearings = np.tile(np.arange(_BEARINGS) * 2 * np.pi / _BEARINGS, len(places))
    strides = np.column_stack([places.repeat(_BEARINGS, axis=0), bearings])
    volts = voltage(strides)
    # The climb moves the foot at the higher potential, where the field is sharpest.
    turn = np.column_stack([STRIDE * _heading(bearings), np.full(len(bearings), np.pi)])
    strides[volts < 0] += turn[volts < 0]
    starts = _strongest(strides, np.abs(volts), apart=_APART / 3)
    strides, volts = _climb(voltage, starts, max(cells.size, 0.25), lambda each: each, progress)
    return strides[:, :2], volts


def _heading(bearings: Floats) -> Floats:
    return np.column_stack([np.cos(bearings), np.sin(bearings)])


def _shallow_ends(leakage: Leakage, depth: float) -> Floats:
    """The leakiest ends of elements so shallow that their peak may fall between cells."""
    elements = leakage.elements
    ends = np.concatenate([elements.start, elements.end])
    density = leakage.currents[:, [0, -1]].T.ravel() / np.tile(elements.length, 2)
    shallow = ends[:, 2] < depth
    return _strongest(ends[shallow, :2], np.abs(density[shallow]), 2 * _CANDIDATES)


def _along_boundary(area: BaseGeometry, spacing: float) -> Floats:
    points = []
    for ring in rings_of(area):
        sides = np.diff(ring, axis=0)
        parts = np.ceil(np.hypot(*sides.T) / spacing).astype(np.intp)
        side, rank = expand(parts)
        points.append(ring[side] + sides[side] * (rank / parts[side])[:, None])
    return np.concatenate(points)


def _raster_maxima(cells: Cells, values: Floats) -> Found:
    filled = np.nan_to_num(values, nan=-1.0)
    row, column = np.nonzero((filled == ndimage.maximum_filter(filled, 3)) & (filled >= 0))
    return cells.centres(row, column), values[row, column]


def _strongest(
    places: Floats, volts: Floats, count: int = _CANDIDATES, apart: float = _APART
) -> Floats:
    """The places of highest voltage that are not next to a higher one."""
    left = places[np.argsort(-volts, kind="stable")]
    chosen = left[:0]
    while len(left) and len(chosen) < count:
        chosen = np.concatenate([chosen, left[:1]])
        left = left[np.hypot(*(left[:, :2] - left[0, :2]).T) > apart]
    return chosen


def _climb(
    voltage: Callable[[Floats], Floats],
    starts: Floats,
    first_move: float,
    allowed: Callable[[Floats], Floats],
    progress: Progress,
) -> Found:
    """Pattern search from all starts at once. A start shortens its move when none gains.

    Besides the compass moves it tries to repeat its recent drift, which carries it along the
    narrow ridge over a shallow conductor.
    """
    places, volts = starts.copy(), voltage(starts)
    dimensions = places.shape[1]
    compass = np.concatenate([np.eye(dimensions), -np.eye(dimensions)])
    move, drift = np.full(len(places), first_move), np.zeros_like(places)
    for done in range(_MOST_MOVES):
        active = np.flatnonzero(move > _FINEST_MOVE)
        if not len(active):
            break
        moves = [move[active, None, None] * compass, drift[active, None] * _DRIFT_FACTORS]
        trials = places[active, None] + np.concatenate(moves, axis=1)
        trials = allowed(trials.reshape(-1, dimensions)).reshape(trials.shape)
        trial_volts = voltage(trials.reshape(-1, dimensions)).reshape(len(active), -1)
        gains = trial_volts.max(axis=1) > volts[active] * (1 + 1e-5)
        best, risen = trials[gains, trial_volts[gains].argmax(axis=1)], active[gains]
        drift[risen] = 0.7 * drift[risen] + best - places[risen]
        places[risen], volts[risen] = best, trial_volts[gains].max(axis=1)
        move[active[~gains]] /= 2.5
        progress(done / _MOST_MOVES)
    return places, volts
