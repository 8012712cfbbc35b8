"""The greatest touch and step voltages, by a search around a raster's candidates.

The search reads the tiles' lattices. The volts at the places that it finds come from the leakage.
"""

from collections.abc import Callable, Sequence

import numpy as np

from ...arrays import Floats, Phasors, columns_of
from ...progress import Progress
from ..solver.leakage import Leakage
from ..solver.solution import GridSolution
from .area import Area
from .quick_surface import QuickSurface
from .step import STRIDE
from .tile_maps import Found

_CANDIDATES = 16
_APART = 1.5  # m between candidates, so that they climb different hills
_BEARINGS = 12
_FINEST_MOVE = 0.004
_MOST_MOVES = 100
_DRIFT_FACTORS = np.array([[0.5], [1.5]])
_FIRST_MOVE = 0.25


def touch_maxima(
    solution: GridSolution,
    surface: QuickSurface,
    electrode: str,
    area: Area,
    candidates: Sequence[Found],
    progress: Progress,
) -> Found:
    """The highest local maxima of |metal - ground| within the area."""

    def voltage(points: Floats) -> Floats:
        return np.abs(solution.metal_phasor(electrode, points) - surface.phasor(points))

    places, volts = columns_of(candidates)
    places = _climb(voltage, _strongest(places, volts), area.nearest, progress)
    return places, solution.touch_voltage(electrode, places, places)


def step_maxima(
    surface: QuickSurface, candidates: Sequence[Found], smooth_depth: float, progress: Progress
) -> Found:
    """The highest local maxima of the difference across one stride, and one foot's place.

    The candidates may have missed the peaks over metal shallower than `smooth_depth`.
    """

    leakage = surface.leakage

    def voltage(strides: Floats, ground: Callable[[Floats], Phasors] = surface.phasor) -> Floats:
        """Each stride is one foot's (x, y), and the bearing of the other in radians."""
        feet = np.concatenate([strides[:, :2], strides[:, :2] + STRIDE * _heading(strides[:, 2])])
        first, second = np.split(ground(feet), 2)
        return np.copysign(np.abs(first - second), np.abs(first) - np.abs(second))

    places, volts = columns_of(candidates)
    places = np.concatenate([_strongest(places, volts), _shallow_ends(leakage, smooth_depth)])
    bearings = np.tile(np.arange(_BEARINGS) * 2 * np.pi / _BEARINGS, len(places))
    strides = np.column_stack([places.repeat(_BEARINGS, axis=0), bearings])
    volts = voltage(strides)
    # The climb moves the foot at the higher potential, where the field is sharpest.
    turn = np.column_stack([STRIDE * _heading(bearings), np.full(len(bearings), np.pi)])
    strides[volts < 0] += turn[volts < 0]
    starts = _strongest(strides, np.abs(volts), apart=_APART / 3)
    strides = _climb(lambda each: np.abs(voltage(each)), starts, lambda each, _: each, progress)
    return strides[:, :2], np.abs(voltage(strides, leakage.surface_phasor))


def _heading(bearings: Floats) -> Floats:
    return np.column_stack([np.cos(bearings), np.sin(bearings)])


def _shallow_ends(leakage: Leakage, depth: float) -> Floats:
    """The leakiest ends of elements so shallow that their peak may fall between cells."""
    elements = leakage.elements
    ends = np.concatenate([elements.start, elements.end])
    density = leakage.currents[:, [0, -1]].T.ravel() / np.tile(elements.length, 2)
    shallow = ends[:, 2] < depth
    return _strongest(ends[shallow, :2], np.abs(density[shallow]), 2 * _CANDIDATES)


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
    allowed: Callable[[Floats, float], Floats],
    progress: Progress,
) -> Floats:
    """Pattern search from all starts at once. A start shortens its move when none gains.

    Besides the compass moves it tries to repeat its recent drift, which carries it along the
    narrow ridge over a shallow conductor. `allowed` brings back trials that have strayed, by no
    more than the distance that it is given.
    """
    places, volts = starts.copy(), voltage(starts)
    dimensions = places.shape[1]
    compass = np.concatenate([np.eye(dimensions), -np.eye(dimensions)])
    move, drift = np.full(len(places), _FIRST_MOVE), np.zeros_like(places)
    for done in range(_MOST_MOVES):
        active = np.flatnonzero(move > _FINEST_MOVE)
        if not len(active):
            break
        moves = [move[active, None, None] * compass, drift[active, None] * _DRIFT_FACTORS]
        steps = np.concatenate(moves, axis=1)
        trials = (places[active, None] + steps).reshape(-1, dimensions)
        trials = allowed(trials, np.abs(steps).max() * 1.5).reshape(steps.shape)
        trial_volts = voltage(trials.reshape(-1, dimensions)).reshape(len(active), -1)
        gains = trial_volts.max(axis=1) > volts[active] * (1 + 1e-5)
        best, risen = trials[gains, trial_volts[gains].argmax(axis=1)], active[gains]
        drift[risen] = 0.7 * drift[risen] + best - places[risen]
        places[risen], volts[risen] = best, trial_volts[gains].max(axis=1)
        move[active[~gains]] /= 2.5
        progress(done / _MOST_MOVES)
    return places
