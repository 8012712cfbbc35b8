"""Things that people touch, and the touch voltage on the ground within their reach."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass

import numpy as np
import scipy
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from ..arrays import Flags, Floats, Integers, Phasors
from ..errors import InputError
from ..geometry import points_along
from ..grid.maps.area import Area
from ..grid.maps.reach import REACH
from ..grid.network.conductors import MAIN_GRID
from ..raster import Cells, Raster, rings_of
from ..sampling import is_on, nearest_cells, sample

_EDGE_SPACING = 0.1
_MOST_EDGE_POINTS = 4000


@dataclass(frozen=True)
class Asset:
    """A point, line or polygon of metal above the ground, bonded to this electrode."""

    geometry: BaseGeometry
    electrode: str = MAIN_GRID
    label: str = "an asset"


TouchAt = Callable[[Asset, Floats], Floats]
"""The volts between an asset and the ground at each (x, y), or NaN where they are not known."""


@dataclass(frozen=True)
class Contact:
    """The cells within reach of an asset, as flat indices, and the worst touch voltage in each.

    `samples` holds the (x, y, volts) that they come from. `is_whole` is false where part of the
    reach has no known voltage.
    """

    asset: Asset
    cells: Integers
    volts: Floats
    samples: Floats
    is_whole: bool


def against_electrodes(
    metal: Callable[[str, Floats], Phasors],
    ground: Callable[[Floats], Phasors],
    electrodes: Collection[str],
) -> TouchAt:
    """Touch as the difference between the asset's own electrode and the ground."""

    def touch(asset: Asset, points: Floats) -> Floats:
        require_solved(asset, electrodes)
        return np.abs(metal(asset.electrode, points) - ground(points))

    return touch


def require_solved(asset: Asset, electrodes: Collection[str]) -> None:
    if asset.electrode not in electrodes:
        raise InputError(
            "Field 'electrode' of {label} is '{name}', and no conductor or rod has that name, "
            "so its potential is not known. Leave it empty for the main grid, or draw its "
            "buried metal. The floating electrodes are: {names}.",
            label=asset.label,
            name=asset.electrode,
            names=", ".join(filter(None, electrodes)) or "-",
        )


def contact_with(
    asset: Asset, touch: Raster, touch_at: TouchAt | None, reaches: Mapping[str, BaseGeometry]
) -> Contact:
    """Each cell takes the worst of its centre and of the edge of the reach beside it.

    With no `touch_at` the raster is read, which has touch against the worst metal in reach. It
    says nothing of the asset outside its own electrode's part of the `reaches`, if they are known.
    """
    cells, reach = touch.cells, asset.geometry.buffer(REACH)
    spacing = max(_EDGE_SPACING, reach.length / _MOST_EDGE_POINTS)
    edge = np.concatenate([points_along(ring, spacing) for ring in rings_of(reach)])
    if not is_on(cells, edge).all():
        raise InputError(
            "The ground around {label} is off the rasters. Solve the grid with a wider margin, "
            "or check the layer's CRS.",
            label=asset.label,
        )
    row, column = _cells_within(cells, reach, edge)
    near = reach.buffer(0.01)
    exact = touch.exact_points()
    exact = exact[Area.of(near).contains(exact[:, :2])]
    centres = cells.centres(row, column)
    # A coarse cell may stand for the reach without having its centre in it.
    inner = centres if cells.size < REACH else centres[[near.contains(Point(c)) for c in centres]]
    places = np.concatenate([inner, edge, exact[:, :2]])
    is_own: Flags = np.ones(len(places), bool)
    if touch_at is None:
        volts = np.append(sample(touch, places[: len(inner) + len(edge)]), exact[:, 2])
        if len(reaches) > 1:
            is_own = Area.of(reaches[asset.electrode].buffer(0.01)).contains(places)
    else:
        volts = touch_at(asset, places)
    if np.isnan(volts).all():
        raise InputError(
            "The touch raster has no values around {label}. Give the POTENTIAL raster as well.",
            label=asset.label,
        )
    worst = np.full(len(row), np.nan)
    np.fmax.at(worst, scipy.spatial.cKDTree(centres).query(places)[1], volts)
    known = ~np.isnan(worst)
    samples = np.column_stack([places, volts])[~np.isnan(volts)]
    flat = np.ravel_multi_index((row[known], column[known]), cells.shape)
    return Contact(asset, flat, worst[known], samples, (np.isnan(volts) | ~is_own).mean() < 0.02)


def _cells_within(cells: Cells, reach: BaseGeometry, edge: Floats) -> tuple[Integers, Integers]:
    rows, columns = nearest_cells(cells, edge)
    top, left = int(rows.min()), int(columns.min())
    corner = cells.west + left * cells.size, cells.north - top * cells.size
    window = Cells(*corner, cells.size, int(np.ptp(rows)) + 1, int(np.ptp(columns)) + 1)
    is_within = window.inside(reach)
    if cells.size >= REACH:
        is_within[rows - top, columns - left] = True
    row, column = np.nonzero(is_within)
    return row + top, column + left
