"""Every place that is judged: the centre of each cell, and then exact points between them."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from ..arrays import Flags, Floats, Integers
from ..findings import Lift, Rise
from ..grid.maps.area import Area
from ..grid.maps.rims import GRACE
from ..raster import Cells
from ..sampling import nearest_cells


@dataclass(frozen=True)
class Spots:
    """`touch`, `step` and `kind` have an entry for each cell, row by row, and then for each of the
    `points`. Volts are NaN where there is no such hazard.

    The points are peaks, edges and the ground around assets. They make the verdict the same
    whatever the size of the cells. `transferred` indexes those at assets off the site.
    """

    cells: Cells
    points: Floats
    touch: Floats
    step: Floats
    kind: Integers
    transferred: Integers

    def __len__(self) -> int:
        return len(self.kind)

    def within(self, area: BaseGeometry) -> Integers:
        return np.flatnonzero(are_within(area, self.cells, self.points))

    def place(self, index: int) -> tuple[float, float]:
        cells = self.cells
        if index >= cells.count:
            east, north = self.points[index - cells.count]
        else:
            east, north = cells.centres(*np.divmod(np.array(index), cells.columns))
        return float(east), float(north)

    def painted(self, values: NDArray[Any]) -> NDArray[Any]:
        """One value a spot as a raster's values, each cell with the greatest of those in it."""
        flat = values[: self.cells.count].copy()
        np.fmax.at(flat, self._cell_of_points, values[self.cells.count :])
        return flat.reshape(self.cells.shape)

    def cell_of(self, index: Integers) -> Integers:
        """The flat index of the cell that each of these spots lies in."""
        cells, is_point = index.copy(), index >= self.cells.count
        cells[is_point] = self._cell_of_points[index[is_point] - self.cells.count]
        return cells

    def risen(self, rise: Rise) -> "Spots":
        touch = _lifted(self.touch, rise.touch)
        touch[self.transferred] = np.maximum(
            touch[self.transferred], rise.transfer * self.touch[self.transferred]
        )
        step = _lifted(self.step, rise.step)
        return replace(self, touch=rise.factor * touch, step=rise.factor * step)

    @cached_property
    def _cell_of_points(self) -> Integers:
        return np.ravel_multi_index(nearest_cells(self.cells, self.points), self.cells.shape)


def are_within(area: BaseGeometry, cells: Cells, points: Floats) -> Flags:
    """For the cells and then the points. What lies on the area's edge is within it."""
    generous = area.buffer(GRACE, 2)
    return np.concatenate([cells.inside(generous).ravel(), Area.of(generous).contains(points)])


def _lifted(volts: Floats, lift: Lift) -> Floats:
    return np.maximum(volts, np.minimum(volts + lift.by, lift.to))
