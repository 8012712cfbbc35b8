"""One tile's share of the rasters, and its candidates for the greatest touch and step."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Phasors
from ...raster import Cells
from ..solver.solution import GridSolution
from .area import Area
from .step import STRIDE, step_voltage
from .tiles import Patch, Tile

Found = tuple[Floats, Floats]
"""Places as (x, y), and the volts there."""

NOTHING: Found = np.zeros((0, 2)), np.zeros(0)

_TOUCH_SAMPLES = 0.7  # m apart; the ground's lowest places are broad
_MOST_FROM_A_TILE = 48
_SEARCH_BEARINGS = 8
_VALUES_AT_ONCE = 400_000


@dataclass(frozen=True)
class TileMaps:
    """Volts at the tile's cells, and candidates for the step and for each electrode's touch."""

    potential: Floats
    touch: Floats
    step: Floats
    step_candidates: list[Found]
    touch_candidates: dict[int, list[Found]]


def map_tile(
    solution: GridSolution, areas: Sequence[Area], tile: Tile, patch: Patch, cells: Cells
) -> TileMaps:
    """`cells` are those of the map that lie on the tile."""
    if cells.count:
        relative, step = _potential_and_step(patch, cells)
    else:
        relative, step = np.zeros((2, *cells.shape))
    touch = np.full(cells.shape, np.nan, np.float32)
    touch_candidates = {}
    spline = patch.spline
    samples = Cells.covering(tile.bounds, max(_TOUCH_SAMPLES, spline.cells.size / 2))
    samples = samples[samples.window(tile.bounds)]
    for electrode, area in enumerate(areas):
        if not area.meets(tile.bounds):
            continue
        own = _touch(solution, electrode, area, cells, relative, patch.level)
        np.fmax(touch, own, out=touch)
        touch_candidates[electrode] = [_highest(cells, own)]
        if samples.count:
            sampled = _touch(solution, electrode, area, samples, spline.on(samples), patch.level)
            touch_candidates[electrode].append(_hills(samples, sampled))
    step_candidates = [_highest(cells, step)]
    if tile.pieces is not None:
        step_candidates.append(_hills(*_rough_step(patch, tile)))
    potential: Phasors = relative + patch.level
    if np.iscomplexobj(potential):
        potential = np.abs(potential)
    return TileMaps(potential, touch, step, step_candidates, touch_candidates)


def _potential_and_step(patch: Patch, cells: Cells) -> tuple[Phasors, Floats]:
    """The potential is relative to the patch's level."""

    def shifted(shifts: Floats) -> Phasors:
        values = patch.spline.shifted(cells, shifts)
        if patch.peaks is not None:
            patch.peaks.add_to(values, cells, shifts)
        return values

    potential = shifted(np.zeros((1, 2)))[0]
    at_once = _VALUES_AT_ONCE // (cells.rows * max(cells.columns, patch.spline.cells.columns))
    return potential.T, step_voltage(shifted, potential, patch.bearings, at_once).T


def _touch(
    solution: GridSolution,
    electrode: int,
    area: Area,
    cells: Cells,
    ground: Phasors,
    level: complex,
) -> Floats:
    inside, name = cells.within(area.edges), solution.network.electrodes[electrode]
    if solution.metal_volts is None and not solution.has_long_lines:
        return np.where(
            inside, np.abs(ground - (solution.phasors[name] - level)), np.float32(np.nan)
        )
    touch = np.full(cells.shape, np.nan, np.float32)
    metal = solution.metal_phasor(name, cells.centres(*np.nonzero(inside)))
    touch[inside] = np.abs(metal - level - ground[inside])
    return touch


def _rough_step(patch: Patch, tile: Tile) -> tuple[Cells, Floats]:
    """The step over the fine lattice, between knots about a stride apart, without the peaks."""
    cells = patch.spline.cells
    values = patch.spline.coefficients
    values = values[1:-1] * 4 + values[:-2] + values[2:]
    values = (values[:, 1:-1] * 4 + values[:, :-2] + values[:, 2:]) / 36
    cells = cells.padded(-1)
    rows, columns = window = cells.window(tile.bounds)
    angles = np.arange(_SEARCH_BEARINGS) * np.pi / _SEARCH_BEARINGS
    moves = np.rint(STRIDE / cells.size * np.array([np.sin(angles), np.cos(angles)])).astype(int)
    worst = np.zeros(cells[window].shape, np.float32)
    for down, across in moves.T.tolist():
        other = values[
            rows.start + down : rows.stop + down, columns.start + across : columns.stop + across
        ]
        difference = np.abs(other - values[window])
        difference *= STRIDE / (cells.size * np.hypot(down, across))
        np.maximum(worst, difference, out=worst)
    return cells[window], worst


def _highest(cells: Cells, values: Floats) -> Found:
    if np.isnan(values).all():
        return NOTHING
    row, column = np.unravel_index([np.nanargmax(values)], values.shape)
    return cells.centres(row, column), values[row, column]


def _hills(cells: Cells, values: Floats) -> Found:
    """The highest local maxima."""
    padded = np.pad(np.nan_to_num(values, nan=-1.0), 1, constant_values=-1.0)
    flat, width = padded.ravel(), padded.shape[1]
    index = np.flatnonzero(flat >= max(flat.max() / 2, 0.0))
    for step in (1, width, width - 1, width + 1):
        index = index[flat[index] >= np.maximum(flat[index - step], flat[index + step])]
    index = index[np.argsort(-flat[index], kind="stable")[:_MOST_FROM_A_TILE]]
    row, column = np.divmod(index, width)
    return cells.centres(row - 1, column - 1), flat[index]
