"""One layout solved in many soils, with the work on its geometry done once.

It is Galerkin's method with an even leakage on each element. Level conductors keep one mesh. Rods
are points in plan, so they are cut afresh at each soil's interfaces at no cost. It takes only level
and upright metal, each electrode at one potential.
"""

from dataclasses import dataclass
from functools import partial
from itertools import combinations_with_replacement, pairwise

import numpy as np

from ...arrays import Flags, Floats, Integers, distinct_rows, groups, spans
from ...progress import Progress, silent, stage
from ...soil.model import Soil
from ...threads import in_threads, on_large_stack, watched
from ..network.segments import Segments
from .matrix import solve_in_place
from .plan_means import Distances, PlanPieces, Shapes
from .point_currents import FOOT_RADIUS, SOFTENING, divided
from .slices import slice_spectra
from .solution import GridSolution

_STRAIGHT = 1e-4  # m by which level or upright metal may stray
_MOST_LEVELS, _MOST_CUTS = 6, 30
_MOST_WIRES, _MOST_UNKNOWNS = 2200, 3600
_WIRES_WANTED, _SHORT_ENOUGH = 250, 1.5  # a number, and m
_SLIVER = 0.01  # m
_PAIRS_AT_ONCE = 60_000


@dataclass(frozen=True)
class UnitVolts:
    """For one ampere: `electrodes` is shaped (soil, electrode), and `ground` (soil, point)."""

    electrodes: Floats
    ground: Floats


@dataclass(frozen=True)
class SharedLayout:
    """The `wires` at each of the `levels`, and the `rods`, which are cut at `cuts` at least.

    Each row of `stretches` is a rod's number, a top and a bottom. `electrode_of` has the wires,
    level by level, and then the rods. So has `wraps`: the Ω·m of each one's shell as surveyed,
    and of its coating.
    """

    levels: Floats
    wires: list[PlanPieces]
    rods: PlanPieces
    stretches: Floats
    cuts: Floats
    electrode_of: Integers
    wraps: Floats

    @classmethod
    def of(cls, solution: GridSolution) -> "SharedLayout | None":
        """On the mesh of a solve, or None where this method does not apply."""
        network, elements = solution.network, solution.leakage.elements
        is_level = np.abs(elements.span[:, 2]) < _STRAIGHT
        is_upright = np.hypot(*elements.span[:, :2].T) < _STRAIGHT
        if solution.metal_volts is not None or not (is_level ^ is_upright).all():
            return None
        flat, upright = (elements[np.flatnonzero(each)] for each in (is_level, is_upright))
        longest = max(flat.length.sum() / _WIRES_WANTED, _SHORT_ENOUGH)
        flat = divided(flat, np.zeros((len(flat), 3)), longest)[0]
        levels, level = np.unique(flat.middle[:, 2].round(6), return_inverse=True)
        owner = network.electrode_of[upright.source]
        of_wires, of_rods = (
            np.column_stack([each.shell_series, each.coating_series]) for each in (flat, upright)
        )
        first, rod = distinct_rows(
            np.column_stack([upright.middle[:, :2].round(3), upright.radius, owner, of_rods])
        )
        by_level = np.argsort(level, kind="stable")
        drawn = network.segments
        drawn = drawn[np.flatnonzero(np.hypot(*drawn.span[:, :2].T) < _STRAIGHT)]
        ends = np.sort([upright.start[:, 2], upright.end[:, 2]], axis=0)
        place = upright.middle[first, :2] @ np.array([1, 1j])
        layout = cls(
            levels,
            [_in_plan(flat[each]) for each in groups(level)],
            PlanPieces(place, place, upright.radius[first]),
            np.column_stack([rod, *ends]),
            _cuts(np.append(drawn.start[:, 2], drawn.end[:, 2]), levels),
            np.append(network.electrode_of[flat.source[by_level]], owner[first]),
            np.concatenate([of_wires[by_level], of_rods[first]]),
        )
        if len(levels) > _MOST_LEVELS or len(layout.cuts) > _MOST_CUTS or len(flat) > _MOST_WIRES:
            return None
        return layout if len(flat) + layout.filled(layout.cuts).sum() <= _MOST_UNKNOWNS else None

    def cuts_in(self, soil: Soil) -> Floats:
        cuts = self.cuts
        for depth in soil.tops[1:] if len(cuts) else ():
            if cuts[0] < depth < cuts[-1] and np.abs(cuts - depth).min() > _SLIVER:
                cuts = np.sort(np.append(cuts, depth))
        return cuts

    def wrap_resistances(self, soil: Soil, cuts: Floats) -> Floats:
        """Ω of shell or coating in series with each wire, and then with each slice of a rod."""
        rod, part = np.nonzero(self.filled(cuts))
        counts = list(map(len, self.wires))
        lengths = [*(np.abs(each.end - each.start) for each in self.wires), np.diff(cuts)[part]]
        depths = np.append(self.levels.repeat(counts), (cuts[part] + cuts[part + 1]) / 2)
        shell, coating = self.wraps[np.append(np.arange(sum(counts)), sum(counts) + rod)].T
        return np.asarray(
            (shell * soil.shell_factor_at(depths) + coating) / np.concatenate(lengths)
        )

    def filled(self, cuts: Floats) -> Flags:
        """Which rods have metal between each two cuts, shaped (rod, slice)."""
        rod, top, bottom = self.stretches.T
        middles = (cuts[:-1] + cuts[1:]) / 2
        stretch, part = np.nonzero((top[:, None] <= middles) & (middles <= bottom[:, None]))
        flags = np.zeros((len(self.rods), len(middles)), bool)
        flags[rod[stretch].astype(np.intp), part] = True
        return flags


def _in_plan(wires: Segments) -> PlanPieces:
    start, end = (each[:, 0] + 1j * each[:, 1] for each in (wires.start, wires.end))
    return PlanPieces(start, end, wires.radius)


def _cuts(ends: Floats, levels: Floats) -> Floats:
    """At the rods' ends and the levels, and between them, the closer the nearer to an end."""
    if not len(ends):
        return ends
    fixed = np.unique(
        np.append(ends, levels[(levels > ends.min()) & (levels < ends.max())]).round(6)
    )
    cuts = [fixed[:1]]
    for top, bottom in pairwise(fixed):
        count = int(np.ceil(min(3 * np.log((bottom + 0.3) / (top + 0.3)), (bottom - top) / 0.1)))
        turns = np.arange(1, count + 1) / count
        cuts.append(top + (bottom - top) * turns**2 * (3 - 2 * turns))
    return np.concatenate(cuts)


def solve_in_soils(
    layout: SharedLayout, soils: list[Soil], points: Floats, progress: Progress
) -> UnitVolts:
    """With the volts under a foot at each (x, y). It raises InputError as `solve_in_place` does."""
    place = points @ np.array([1, 1j])
    feet = PlanPieces(place, place, np.full(len(place), np.sqrt(2 * SOFTENING)))
    metal = [*layout.wires, layout.rods]
    corners = np.concatenate([place, *(end for each in metal for end in (each.start, each.end))])
    distances = Distances(float(np.hypot(np.ptp(corners.real), np.ptp(corners.imag))) + 2)
    parts, size = [], max(20, 40_000 // (len(layout.cuts) + len(layout.levels) + 3) ** 2)
    for part in spans(len(soils), size):
        own = stage(progress, part.start / len(soils), part.stop / len(soils))
        batch = _Batch(layout, soils[part], distances, stage(own, 0.0, 0.3))
        currents, volts = batch.solve(stage(own, 0.3, 0.7))
        parts.append((volts, batch.ground(currents, feet, stage(own, 0.7, 1.0))))
    return UnitVolts(*map(np.concatenate, zip(*parts, strict=True)))


class _Batch:
    """Soils that share their shapes. A group is the wires of one level or, last, the rods."""

    def __init__(
        self, layout: SharedLayout, soils: list[Soil], distances: Distances, progress: Progress
    ) -> None:
        self._layout, self._soils, self._distances = layout, soils, distances
        self._groups = [*layout.wires, *([layout.rods] if len(layout.rods) else [])]
        self._cuts = [layout.cuts_in(soil) for soil in soils]
        self._tables = []
        for soil, cuts in zip(soils, self._cuts, strict=True):
            progress(0.0)
            tops, bottoms = (np.r_[layout.levels, each, 0.0] for each in (cuts[:-1], cuts[1:]))
            self._tables.append(distances.tabulate(slice_spectra(soil, tops, bottoms)))
        self._blocks = {}
        for one, other in combinations_with_replacement(range(len(self._groups)), 2):
            tables = [each[self._slices(other), self._slices(one)] for each in self._tables]
            stacked = np.concatenate([each.reshape(-1, each.shape[-1]) for each in tables])
            shapes = watched(partial(Shapes, stacked, distances), stage(progress, 0.5, 0.5))
            seen, sources = self._groups[other], self._groups[one]
            means = []
            for rows in spans(len(seen), _PAIRS_AT_ONCE // (2 * len(sources))):
                progress(0.5)
                # Of a level with itself, only the lower triangle is needed.
                columns = slice(rows.stop if one == other < len(layout.wires) else None)
                means.append((rows, shapes.between(seen[rows], sources[columns])))
            self._blocks[other, one] = means, [shapes.mixes(each) for each in tables]

    def _slices(self, group: int) -> slice:
        """Its rows of a table, whose last row is the surface."""
        return slice(group, group + 1 if group < len(self._layout.wires) else -1)

    def solve(self, progress: Progress) -> tuple[list[list[Floats]], Floats]:
        """Each soil's amperes by group, shaped (piece, slice), and its electrodes' volts."""
        currents, volts = zip(
            *in_threads(self._solve, range(len(self._cuts)), progress), strict=True
        )
        return list(currents), np.array(volts)

    def _solve(self, number: int) -> tuple[list[Floats], Floats]:
        layout = self._layout
        levels, wires = len(layout.wires), sum(map(len, layout.wires))
        filled = layout.filled(self._cuts[number])
        rod, part = np.nonzero(filled)
        starts = np.cumsum([0, *map(len, layout.wires)])
        matrix = np.zeros((wires + len(rod),) * 2)
        for (other, one), (means, mixes) in self._blocks.items():
            mix, block = mixes[number], matrix[starts[other] :, starts[one] :]
            for rows, mean in means:
                if other < levels:
                    volts_at = mean.reshape(-1, mean.shape[-1]) @ mix[0, 0]
                    block[rows, : mean.shape[1]] = volts_at.reshape(mean.shape[:2])
                    continue
                own = np.flatnonzero((rod >= rows.start) & (rod < rows.stop))
                every = np.tensordot(mean, mix, (2, 2))[rod[own] - rows.start, :, part[own]]
                every = every[..., 0] if one < levels else every[:, rod, part]
                block[own, : every.shape[1]] = every
        if layout.wraps.any():
            in_series = layout.wrap_resistances(self._soils[number], self._cuts[number])
            matrix[np.diag_indices(len(matrix))] += in_series
        electrode = layout.electrode_of[np.append(np.arange(wires), wires + rod)]
        members = np.eye(electrode.max() + 1)[electrode]
        per_volt = solve_in_place(matrix, members, silent)
        volts = on_large_stack(np.linalg.inv)(members.T @ per_volt)[:, 0]
        *of_wires, of_rods = np.split(per_volt @ volts, starts[1:])
        in_slices = np.zeros(filled.shape)
        in_slices[filled] = of_rods
        return [*(each[:, None] for each in of_wires), in_slices], volts

    def ground(self, currents: list[list[Floats]], feet: PlanPieces, progress: Progress) -> Floats:
        total, radii = np.zeros((len(currents), len(feet))), self._distances.radii
        for group, sources in enumerate(self._groups):
            tables = [each[-1, self._slices(group)].copy() for each in self._tables]
            for table, cuts in zip(tables, self._cuts, strict=True):
                depths = np.append(self._layout.levels, (cuts[:-1] + cuts[1:]) / 2)[group:]
                for row, depth in zip(table, depths, strict=False):
                    # A foot stands beside metal, never on it.
                    least = np.searchsorted(radii**2, FOOT_RADIUS**2 - depth**2)
                    row[:least] = row[least]
            shapes = Shapes(np.concatenate(tables), self._distances)
            strengths = np.array(
                [
                    (own[group] @ shapes.mixes(table)).ravel()
                    for own, table in zip(currents, tables, strict=True)
                ]
            )
            parts = list(spans(len(feet), _PAIRS_AT_ONCE // max(len(sources), 30)))
            own = stage(progress, group / len(self._groups), (group + 1) / len(self._groups))
            work = partial(_under_feet, shapes, sources, strengths)
            total += np.hstack([*in_threads(work, [feet[rows] for rows in parts], own)])
        return total


def _under_feet(shapes: Shapes, sources: PlanPieces, strengths: Floats, feet: PlanPieces) -> Floats:
    means = shapes.between(feet, sources)
    return strengths @ means.reshape(len(means), -1).T
