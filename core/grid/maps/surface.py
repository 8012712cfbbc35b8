"""Potential, touch and step voltage over the ground."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...arrays import Floats
from ...errors import TooWideError, require_not_negative, require_positive
from ...findings import Finding
from ...progress import Progress, silent, stage
from ...raster import Bounds, Cells, Peak, Raster
from ...threads import begun, in_threads, watched
from ...wording import tr
from ..network.junctions import Network
from ..network.segments import Segments
from ..solver.solution import GridSolution
from .area import Area
from .maxima import step_maxima, touch_maxima
from .quick_surface import QuickSurface
from .reach import TouchAreas, touch_areas
from .rims import step_rim, touch_rim
from .step import STRIDE
from .tile_maps import Found, TileMaps, map_tile
from .tiles import Patch, Tile, Tiling

DEFAULT_MARGIN = 10.0
MAX_CELLS = 40_000_000
"""Three rasters of this many cells take 0.5 GB, and the later steps several times that."""

_USUAL_CELL = 0.25
_AUTOMATIC_CELLS = 2_000_000
_MOST_KEPT_TILES = 9  # of a megabyte or two each
_NEIGHBOURS = np.argwhere(np.ones((3, 3))) - 1
_ROUND_SIZES = (0.01, 0.02, 0.05, 0.1, 0.25, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0)


@dataclass(frozen=True)
class MapPlan:
    """The cells to fill, and where touch applies."""

    cells: Cells
    touch: TouchAreas


@dataclass(frozen=True)
class SurfaceFields:
    """Volts. `touch` is NaN out of reach of metal. `step` is the worst difference between a foot
    at the cell's centre and the other 1 m away.

    `touch_area` is the site, and `reach` the ground from which each electrode can be touched.
    """

    potential: Raster
    touch: Raster
    step: Raster
    touch_area: BaseGeometry
    reach: dict[str, BaseGeometry]
    findings: tuple[Finding, ...]

    def times(self, factor: float) -> "SurfaceFields":
        potential, touch, step = (e.times(factor) for e in (self.potential, self.touch, self.step))
        return replace(self, potential=potential, touch=touch, step=step)


def plan_maps(
    network: Network,
    outline: BaseGeometry | None = None,
    cell_size: float | None = None,
    margin: float = DEFAULT_MARGIN,
    progress: Progress = silent,
) -> MapPlan:
    """Lay out rasters that reach `margin` metres past the metal and the outline, or refuse.

    With no `cell_size`, it is 0.25 m, or more on a site that would pass two million cells.
    """
    touch = watched(lambda: touch_areas(network, outline), progress)
    return MapPlan(map_cells(network.segments, outline, cell_size, margin, touch.areas), touch)


def map_cells(
    metal: Segments,
    outline: BaseGeometry | None,
    cell_size: float | None,
    margin: float,
    areas: Sequence[BaseGeometry] = (),
) -> Cells:
    """The cells of `plan_maps`. They also cover the `areas`, with no margin."""
    require_not_negative(tr("The margin"), margin)
    corners = [np.reshape(area.bounds, (2, 2)) for area in areas]
    drawn = [metal.start[:, :2], metal.end[:, :2]]
    if outline is not None:
        drawn.append(np.reshape(outline.bounds, (2, 2)))
    points = np.concatenate(drawn)
    points = np.concatenate([*corners, points - margin, points + margin])
    (west, south), (east, north) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
    bounds = (west, south, east, north)
    if cell_size is None:
        cell_size = max(_USUAL_CELL, _finest_size(bounds, _AUTOMATIC_CELLS))
    require_positive(tr("The cell size"), cell_size)
    cells = Cells.covering(bounds, cell_size)
    if _computed_count(cells) > MAX_CELLS:
        raise TooWideError(
            "Cells of {cell_size:g} m over {east:.0f} by {north:.0f} m would be {count:.2g} "
            "cells, and the limit is {max_cells:.0e}. Set the cell size to {finest_size:g} m "
            "or more, or reduce the margin.",
            cell_size=cell_size,
            east=east - west,
            north=north - south,
            count=cells.count,
            max_cells=MAX_CELLS,
            finest_size=_finest_size(bounds, MAX_CELLS),
        )
    return cells


def _computed_count(cells: Cells) -> int:
    return cells.padded(math.ceil(STRIDE / cells.size)).count


def _finest_size(bounds: Bounds, most_cells: int) -> float:
    for size in _ROUND_SIZES:
        if _computed_count(Cells.covering(bounds, size)) <= most_cells:
            return size
    raise TooWideError(
        "The maps would be over 100 km wide. Reduce the margin, and look for a stray feature "
        "in the outline."
    )


def surface_fields(
    solution: GridSolution, plan: MapPlan, progress: Progress = silent
) -> SurfaceFields:
    cells, leakage, names = plan.cells, solution.leakage, solution.network.electrodes
    far = watched(lambda: leakage.far_field, stage(progress, 0.0, 0.0))
    tiling = Tiling(far, cells, stage(progress, 0.0, 0.1))
    areas = [Area.of(area) for area in plan.touch.areas]

    # A small site has one tile over its metal, which leaves a core free for this.
    main_rim = begun(lambda: touch_rim(solution, names[0], areas[0]))
    is_small = sum(tile.pieces is not None for tile in tiling.tiles) <= _MOST_KEPT_TILES

    def work(tile: Tile) -> tuple[TileMaps, list[Patch]]:
        patch = tiling.patch(tile)
        kept = [patch] if is_small and tile.pieces is not None else []
        return map_tile(solution, areas, tile, patch, cells[tile.window]), kept

    potential, touch, step = np.full((3, *cells.shape), np.nan, np.float32)
    step_candidates: list[Found] = []
    touch_candidates: list[list[Found]] = [[] for _ in names]
    patches: list[Patch] = []
    mapped = in_threads(work, tiling.tiles, stage(progress, 0.1, 0.85))
    for (maps, kept), tile in zip(mapped, tiling.tiles, strict=True):
        patches += kept
        potential[tile.window], touch[tile.window], step[tile.window] = (
            maps.potential,
            maps.touch,
            maps.step,
        )
        step_candidates += maps.step_candidates
        for electrode, found in maps.touch_candidates.items():
            touch_candidates[electrode] += found

    surface = QuickSurface(leakage, patches)
    step_found = step_maxima(
        surface, step_candidates, tiling.smooth_depth, stage(progress, 0.85, 0.92)
    )
    rims = [main_rim(stage(progress, 0.92, 0.92))]
    for name, area in zip(names[1:], areas[1:], strict=True):
        progress(0.92)
        rims.append(touch_rim(solution, name, area))
    for candidates, rim in zip(touch_candidates, rims, strict=True):
        candidates.append((rim[:, :2], rim[:, 2]))
    outside = watched(lambda: step_rim(surface, plan.touch.site), stage(progress, 0.92, 0.92))
    shares = np.linspace(0.92, 1.0, len(names) + 1)
    touch_found = [
        touch_maxima(
            solution,
            surface,
            name,
            areas[at],
            touch_candidates[at],
            stage(progress, *shares[at : at + 2]),
        )
        for at, name in enumerate(names)
    ]
    return SurfaceFields(
        Raster(cells, potential),
        Raster(cells, touch, _peaks(cells, touch, touch_found), np.concatenate(rims)),
        Raster(cells, step, _peaks(cells, step, [step_found]), outside),
        plan.touch.site,
        dict(zip(names, plan.touch.areas, strict=True)),
        plan.touch.findings,
    )


def _peaks(cells: Cells, values: Floats, found: list[Found]) -> tuple[Peak, ...]:
    """The maxima, highest first, each given to the nearest cell around it that has a value.

    Where an area is too narrow to hold any cell's centre, the peak fills the cell it lies in.
    """
    peaks = []
    maxima = [each for places, volts in found for each in zip(volts, places, strict=True)]
    for value, place in sorted(maxima, key=lambda each: -each[0]):
        exact = np.array(cells.position(place))
        around = np.clip(np.round(exact).astype(int) + _NEIGHBOURS, 0, np.array(cells.shape) - 1)
        around = around[np.argsort(np.hypot(*(around - exact).T), kind="stable")]
        row, column = around[np.isnan(values[tuple(around.T)]).argmin()].tolist()
        if np.isnan(values[row, column]):
            values[row, column] = value
        peaks.append(Peak(float(place[0]), float(place[1]), float(value), row, column))
    return tuple(peaks)
