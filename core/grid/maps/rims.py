"""Voltages along the edge of the touch area and at other points, whatever the size of the cells."""

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...arrays import Floats, Phasors, spans
from ...progress import silent
from ...raster import Cells
from ..solver.leakage import Leakage
from ..solver.solution import GridSolution
from .area import Area
from .quick_surface import QuickSurface
from .step import STRIDE, bearings_over, step_voltage
from .tiles import Tiling

GRACE = 0.02
"""Metres by which a drawn edge is given the benefit of the doubt, so that two edges that were
meant to be one leave no sliver between them."""
JUST_OUTSIDE = 1.25 * GRACE

_LEAST_BEARINGS = 32
_REFINED = 8
_SUMMED = 4
_WORTH_A_TILE = 200  # points
_LATTICE_CELL = 0.25  # m
_TOWARDS_NEIGHBOURS = np.array([0.0, 0.25, 0.5])[:, None, None, None]


def touch_rim(solution: GridSolution, electrode: str, area: Area) -> Floats:
    """(x, y, volts) along the edge of this electrode's touch area."""
    edge = area.along_boundary()
    return np.column_stack([edge, solution.touch_voltage(electrode, edge, edge)])


def step_rim(surface: QuickSurface, site: BaseGeometry) -> Floats:
    """(x, y, volts) with one foot just off the site, where its surfacing ends.

    Strides square to the edge find the worst places, and every bearing is tried around those.
    The very worst are then taken from the leakage itself.
    """
    edge = Area.of(site.buffer(JUST_OUTSIDE, 2)).along_boundary()
    neighbours = np.stack([np.roll(edge, 1, axis=0), np.roll(edge, -1, axis=0)])
    along = neighbours[1] - neighbours[0]
    across = STRIDE * along[:, ::-1] * (1, -1) / np.maximum(np.hypot(*along.T), 1e-9)[:, None]
    feet = surface.phasor(np.concatenate([edge, edge + across, edge - across]))
    here, *others = np.split(feet, 3)
    volts = np.abs(np.array(others) - here).max(axis=0)
    is_crest = (volts >= np.roll(volts, 1)) & (volts >= np.roll(volts, -1))
    best = np.argsort(-volts * is_crest, kind="stable")[:_REFINED]
    moves = neighbours[:, best] - edge[best]
    moves *= np.hypot(*moves.T).T[..., None] < 10 * STRIDE  # the next point may be on another ring
    near = np.unique((edge[best] + _TOWARDS_NEIGHBOURS * moves).reshape(-1, 2), axis=0)
    refined = _step_on(surface, near)
    highest = np.argsort(-refined, kind="stable")[:_SUMMED]
    refined[highest] = step_at(surface.leakage, near[highest])
    return np.column_stack([np.concatenate([edge, near]), np.append(volts, refined)])


def step_at(leakage: Leakage, points: Floats) -> Floats:
    """The worst volts between a foot at each (x, y) and the other a stride away.

    Where the points are many, a tile's lattice costs less than summing the leakage for each.
    """
    volts, is_left = np.empty(len(points)), np.ones(len(points), bool)
    if len(points) >= _WORTH_A_TILE:
        cells = Cells.covering((*points.min(axis=0), *points.max(axis=0)), _LATTICE_CELL)
        tiling = Tiling(leakage.far_field, cells, silent)
        for tile in tiling.tiles:
            is_own = is_left & ((tile.bounds[:2] <= points) & (points <= tile.bounds[2:])).all(1)
            if is_own.sum() >= (1 if tile.pieces is None else _WORTH_A_TILE):
                surface = QuickSurface(leakage, [tiling.patch(tile)])
                volts[is_own] = _step_on(surface, points[is_own])
                is_left &= ~is_own
    volts[is_left] = _step_on(QuickSurface(leakage, []), points[is_left])
    return volts


def _step_on(surface: QuickSurface, points: Floats) -> Floats:
    metal = surface.leakage.elements
    shallowest = float(min(metal.start[:, 2].min(), metal.end[:, 2].min()))
    bearings = max(_LEAST_BEARINGS, bearings_over(shallowest))

    def at(feet: Floats) -> Floats:
        def shifted(shifts: Floats) -> Phasors:
            others = (shifts[:, None] + feet).reshape(-1, 2)
            return surface.phasor(others).reshape(len(shifts), -1)

        return step_voltage(shifted, surface.phasor(feet), bearings, _LEAST_BEARINGS)

    return np.concatenate([np.zeros(0), *(at(points[part]) for part in spans(len(points), 500))])
