"""Potential, touch and step voltage over the ground."""

import math
from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats
from ..errors import TooLargeError, require_not_negative, require_positive
from ..progress import Progress, silent, stage
from ..raster import Bounds, Cells, Peak, Raster
from ..wording import tr
from .convolution import SurfacePotential
from .maxima import STRIDE, Found, step_maxima, touch_maxima
from .network import Network
from .reach import TouchAreas, touch_areas
from .solver import GridSolution

DEFAULT_MARGIN = 10.0
MAX_CELLS = 40_000_000
"""Rasters of this many cells take about 3 GB to compute."""

_WORKING_CELL = 0.25  # the search for maxima starts from cells this fine, where they are affordable
_AFFORDABLE_CELLS = 4_000_000
_AUTOMATIC_CELLS = 2_000_000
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
    at the cell's centre and the other 1 m away."""

    potential: Raster
    touch: Raster
    step: Raster
    touch_area: BaseGeometry
    warnings: tuple[str, ...]


def plan_maps(
    network: Network,
    outline: BaseGeometry | None = None,
    cell_size: float | None = None,
    margin: float = DEFAULT_MARGIN,
) -> MapPlan:
    """Lay out rasters that reach `margin` metres past the metal and the outline, or refuse.

    With no `cell_size`, it is 0.25 m, or more on a site that would pass two million cells.
    """
    require_not_negative(tr("The margin"), margin)
    touch = touch_areas(network, outline)
    corners = [np.reshape(area.bounds, (2, 2)) for area in touch.areas]
    drawn = [network.segments.start[:, :2], network.segments.end[:, :2]]
    if outline is not None:
        drawn.append(np.reshape(outline.bounds, (2, 2)))
    points = np.concatenate(drawn)
    points = np.concatenate([*corners, points - margin, points + margin])
    (west, south), (east, north) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
    bounds = (west, south, east, north)
    if cell_size is None:
        cell_size = max(_WORKING_CELL, _finest_size(bounds, _AUTOMATIC_CELLS))
    require_positive(tr("The cell size"), cell_size)
    cells = Cells.covering(bounds, cell_size)
    if _computed_count(cells) > MAX_CELLS:
        raise TooLargeError(
            tr(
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
        )
    return MapPlan(cells, touch)


def _computed_count(cells: Cells) -> int:
    return cells.padded(math.ceil(STRIDE / cells.size)).count


def _finest_size(bounds: Bounds, most_cells: int) -> float:
    for size in _ROUND_SIZES:
        if _computed_count(Cells.covering(bounds, size)) <= most_cells:
            return size
    raise TooLargeError(
        tr(
            "The maps would be over 100 km wide. Reduce the margin, and look for a stray feature "
            "in the outline."
        )
    )


def surface_fields(
    solution: GridSolution, plan: MapPlan, progress: Progress = silent
) -> SurfaceFields:
    wanted = math.ceil(plan.cells.size / _WORKING_CELL - 1e-6)
    factor = max(1, min(wanted, math.isqrt(_AFFORDABLE_CELLS // plan.cells.count)))
    fine = plan.cells.subdivided(factor)
    leakage = solution.leakage
    surface = SurfacePotential(leakage, fine, STRIDE, stage(progress, 0.0, 0.3))
    potential = surface.shifted(0.0, 0.0, stage(progress, 0.3, 0.32))
    step = _step_voltage(
        surface, potential, _directions(solution.network), stage(progress, 0.32, 0.7)
    )
    step_found = step_maxima(leakage, fine, step, stage(progress, 0.7, 0.85))

    touch = np.full_like(potential, np.nan)
    touch_found = []
    searches = list(zip(solution.potentials.values(), plan.touch.areas, strict=True))
    for done, (metal, area) in enumerate(searches):
        against_metal = np.where(fine.inside(area), np.abs(metal - potential), np.float32(np.nan))
        np.fmax(touch, against_metal, out=touch)
        part = stage(stage(progress, 0.85, 1.0), done / len(searches), (done + 1) / len(searches))
        touch_found.append(touch_maxima(leakage, metal, area, fine, against_metal, part))

    def raster(values: Floats, found: list[Found]) -> Raster:
        values = np.ascontiguousarray(values[factor // 2 :: factor, factor // 2 :: factor])
        return Raster(plan.cells, values, _peaks(plan.cells, values, found))

    return SurfaceFields(
        raster(potential, []),
        raster(touch, touch_found),
        raster(step, [step_found]),
        plan.touch.areas[0],
        plan.touch.warnings,
    )


def _directions(network: Network) -> int:
    """Bearings enough that a stride cannot miss the peak over the shallowest metal."""
    shallowest = min(network.segments.start[:, 2].min(), network.segments.end[:, 2].min())
    return 4 * math.ceil(3 * STRIDE / np.clip(shallowest, 0.125, 0.75))


def _step_voltage(
    surface: SurfacePotential, potential: Floats, directions: int, progress: Progress
) -> Floats:
    """The greatest difference over all bearings, from a parabola through the best three tried."""

    def towards(direction: int) -> Floats:
        angle = 2 * math.pi * direction / directions
        part = stage(progress, direction / directions, (direction + 1) / directions)
        part(0.0)
        difference = surface.shifted(STRIDE * math.cos(angle), STRIDE * math.sin(angle), part)
        difference -= potential
        return np.abs(difference, out=difference)

    first_two = before, here = towards(0), towards(1)
    worst = np.zeros_like(potential)
    for direction in range(2, directions + 2):
        after = towards(direction) if direction < directions else first_two[direction - directions]
        rise, fall = here - before, here - after
        is_crest = (rise > 0) & (fall >= 0)
        crest = np.divide(
            (rise - fall) ** 2, 8 * (rise + fall), out=np.zeros_like(here), where=is_crest
        )
        crest += here
        np.maximum(worst, crest, out=worst)
        before, here = here, after
    return worst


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
