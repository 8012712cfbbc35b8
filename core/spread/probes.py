"""A few spots that stand for all the others, when the soil changes.

Each patch is cut into tiles. A tile has a probe at its highest voltage and one at its lowest, and
its other spots keep their place between the two.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Integers, Phasors, pair_keys, spans
from ..grid.analysis import GridResult
from ..grid.maps.area import Area
from ..grid.maps.step import STRIDE
from ..grid.network.segments import search_tree
from ..grid.solver.solution import GridSolution
from ..progress import Progress
from ..safety.hazard import FINE_CELL
from ..safety.spots import Spots
from ..sampling import sample
from ..threads import watched
from .patches import Patches

_TOUCH_TILES, _STEP_TILES = 500, 400
_LEAST_TILE = 1.5  # m
_HOT_SHARE = 0.4  # of a patch's greatest step, above which tiles are finer
_BEARINGS = 12
_SHALLOW = 0.3  # m
_POINTS_AT_ONCE = 1000


@dataclass(frozen=True)
class Tiles:
    """`index` has the spots that have a voltage, with their `tile` and their `height` in it from 0
    to 1. `probes` has the spots of every tile's highest voltage, and then those of the lowest."""

    index: Integers
    tile: Integers
    height: Floats
    probes: Integers
    patch: Integers

    @classmethod
    def of(cls, spots: Spots, volts: Floats, patches: Patches, size: float | Floats) -> "Tiles":
        """`size` is in m, for all spots or for each."""
        index = np.flatnonzero(~np.isnan(volts))
        own, places = volts[index].astype(float), _places(spots, index)
        sizes = np.broadcast_to(size, volts.shape)[index]
        east, north = ((places - places.min(axis=0)) / sizes[:, None]).astype(np.int64).T
        keys = pair_keys(patches.of_spots[index], sizes > sizes.min(), 2)
        keys = pair_keys(pair_keys(keys, east, east.max() + 1), north, north.max() + 1)
        order = np.lexsort((own, keys))
        is_first = np.append(True, np.diff(keys[order]) > 0)
        lowest, highest = order[is_first], order[np.roll(is_first, -1)]
        tile = np.empty(len(index), np.intp)
        tile[order] = is_first.cumsum() - 1
        height = (own - own[lowest][tile]) / np.maximum(own[highest] - own[lowest], 1e-30)[tile]
        probes = index[np.append(highest, lowest)]
        return cls(index, tile, height, probes, patches.of_spots[index[highest]])

    def greatest(self, at_probes: Floats, count: int) -> Floats:
        """From (soil, probe) to (soil, patch), with 0 where a patch has no such voltage."""
        most = np.zeros((len(at_probes), count))
        patch, starts = np.unique(self.patch, return_index=True)
        most[:, patch] = np.maximum.reduceat(np.maximum(*np.split(at_probes, 2, 1)), starts, 1)
        return most

    def over(self, at_probes: Floats, allowed: Floats) -> Iterator[Integers]:
        """For each soil, the spots whose voltage is over what is allowed in their patch."""
        for own, most in zip(at_probes, allowed, strict=True):
            high, low = own.reshape(2, -1) - most[self.patch]
            if max(high.max(), low.max()) <= 0:
                yield self.index[:0]
            else:
                yield self.index[low[self.tile] + self.height * (high - low)[self.tile] > 0]


@dataclass(frozen=True)
class Probes:
    """`feet` has an (x, y) for each touch probe, then for each step probe, and then for the other
    foot of each step, once or twice over. `in_reach` is shaped (touch probe, electrode).

    `held` has a row for each touch probe that is from hand to hand: its number, and those of its
    two electrodes.
    """

    touch: Tiles
    step: Tiles
    feet: Floats
    in_reach: Flags
    held: Integers

    @classmethod
    def of(cls, grid: GridResult, spots: Spots, patches: Patches, progress: Progress) -> "Probes":
        solution, cells = grid.solution, spots.cells
        area = sum(each.area for each in grid.fields.reach.values())
        touch = watched(
            lambda: Tiles.of(
                spots, spots.touch, patches, max(np.sqrt(area / _TOUCH_TILES), _LEAST_TILE)
            ),
            progress,
        )
        is_hot = spots.step > _HOT_SHARE * patches.greatest(spots.step)[patches.of_spots]
        coarse = max(cells.size * np.sqrt(cells.count / _STEP_TILES), _LEAST_TILE)
        fine = max(cells.size * np.sqrt(is_hot[: cells.count].sum() / _STEP_TILES), _LEAST_TILE)
        progress(0.0)
        step = watched(
            lambda: Tiles.of(
                spots, spots.step, patches, np.where(is_hot, min(fine, coarse), coarse)
            ),
            progress,
        )
        hands, first = _places(spots, touch.probes), _places(spots, step.probes)

        # The electrode that gave a spot its voltage is known by that voltage.
        every = np.abs(metal_at(solution, hands) - ground_at(solution, hands, progress)[:, None])
        given = np.abs(every - spots.touch[touch.probes, None]).argmin(axis=1)
        names = solution.network.electrodes
        in_reach = np.column_stack([Area.of(grid.fields.reach[e]).contains(hands) for e in names])
        in_reach[np.arange(len(hands)), given] = True
        for probe, patch in enumerate(np.tile(touch.patch, 2)):
            if (name := patches.electrode[patch]) is not None:
                in_reach[probe] = np.equal(np.arange(len(names)), names.index(name))
        feet = np.concatenate([hands, first, _other_feet(grid, first, progress)])
        held = [
            (probe, *map(names.index, patches.held[patch]))
            for probe, patch in enumerate(np.tile(touch.patch, 2).tolist())
            if patch in patches.held
        ]
        return cls(touch, step, feet, in_reach, np.array(held, np.intp).reshape(-1, 3))

    @property
    def hands(self) -> Floats:
        return self.feet[: len(self.in_reach)]

    def volts(self, metal: Phasors, ground: Phasors) -> tuple[Floats, Floats]:
        """Touch and step, shaped (soil, probe), from the volts of the metal, shaped (soil, touch
        probe or 1, electrode), and those of the ground, shaped (soil, foot)."""
        count = len(self.in_reach)
        touch = (np.abs(metal - ground[:, :count, None]) * self.in_reach).max(axis=2)
        probe, one, other = self.held.T
        at_hands = np.broadcast_to(metal, (len(metal), *self.in_reach.shape))
        touch[:, probe] = np.abs(at_hands[:, probe, one] - at_hands[:, probe, other])
        strides = ground[:, count:].reshape(len(ground), -1, len(self.step.probes))
        return touch, np.abs(strides[:, 1:] - strides[:, :1]).max(axis=1)


def metal_at(solution: GridSolution, hands: Floats) -> Phasors:
    """Volts, shaped (point, electrode)."""
    return np.column_stack([solution.metal_phasor(e, hands) for e in solution.network.electrodes])


def ground_at(solution: GridSolution, feet: Floats, progress: Progress) -> Phasors:
    parts = []
    for part in spans(len(feet), _POINTS_AT_ONCE):
        progress(0.0)
        parts.append(solution.leakage.surface_phasor(feet[part]))
    return np.concatenate(parts)


def _other_feet(grid: GridResult, feet: Floats, progress: Progress) -> Floats:
    """A stride from each foot, where the voltage between the two is greatest.

    Metal that ends near the surface has a sharp peak, whose height depends much on the soil. If
    there is any, a second set of feet steps towards the nearest such end.
    """
    metal, potential = grid.solution.network.segments, grid.fields.potential
    ends = np.concatenate([metal.start, metal.end])
    shallow = ends[ends[:, 2] < _SHALLOW, :2]
    is_mapped = potential.cells.size <= FINE_CELL and grid.solution.metal_volts is None

    def ground(points: Floats) -> Phasors:
        if is_mapped and not len(shallow):
            return sample(potential, points)
        return ground_at(grid.solution, points, progress)

    def at(bearings: Floats) -> Floats:
        return STRIDE * np.stack([np.cos(bearings), np.sin(bearings)], axis=-1)

    turn = 2 * np.pi / _BEARINGS
    around = (feet[:, None] + at(turn * np.arange(_BEARINGS))).reshape(-1, 2)
    volts = np.nan_to_num(np.abs(ground(around).reshape(len(feet), -1) - ground(feet)[:, None]))
    best, rows = volts.argmax(axis=1), np.arange(len(feet))
    before, here, after = (volts[rows, (best + by) % _BEARINGS] for by in (-1, 0, 1))
    bearings = [
        turn * (best + (after - before) / np.maximum(4 * here - 2 * (before + after), 1e-30))
    ]
    if len(shallow):
        east, north = (shallow[search_tree(shallow).query(feet)[1]] - feet).T
        bearings.append(np.arctan2(north, east))
    return np.concatenate([feet + at(each) for each in bearings])


def _places(spots: Spots, index: Integers) -> Floats:
    cells = spots.cells
    places = cells.centres(*np.divmod(index, cells.columns))
    is_point = index >= cells.count
    places[is_point] = spots.points[index[is_point] - cells.count]
    return places
