"""Which footprints of a layer touch or overlap."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry

from ...errors import InputError
from ...tables.drawn import DrawnTable
from .boxes import Boxes
from .outlines import Corners

WALL_GAP = 0.4  # m; footprints that are drawn nearer than this share a wall
NARROW_GAP = 1.0  # m; a narrower one may be an error of drawing


@dataclass(slots=True)
class Footprint:
    """One that is not `drawn` has its `corners`."""

    frame: Any
    drawn: BaseGeometry | None
    bounds: tuple[float, ...]
    corners: Corners = ()
    is_convex: bool = False

    @property
    def shape(self) -> BaseGeometry:
        if self.drawn is None:
            self.drawn = Polygon(self.corners)
        return self.drawn


class Touching(NamedTuple):
    """Two rows. `overlap` is the share of the smaller that lies in the larger."""

    smaller: int
    larger: int
    overlap: float
    larger_area: float
    is_same_size: bool


def find_contacts(
    layer: DrawnTable, footprints: Mapping[int, Footprint]
) -> tuple[list[Touching], list[tuple[int, int]]]:
    """Those that touch, and the pairs of rows that nearly do.

    `footprints` are by row. Those of two frames are compared in both.
    """
    frames: dict[Any, dict[int, Footprint]] = {}
    for index, each in footprints.items():
        frames.setdefault(each.frame, {})[index] = each
    found: dict[frozenset[int], Touching] = {}
    near = []
    for frame, own in frames.items():
        if len(frames) > 1:
            own |= dict(_brought_in(layer, frame, own, footprints))
        indices = list(own)
        for pair in Boxes([each.bounds for each in own.values()]).pairs(NARROW_GAP):
            first, second = (indices[each] for each in pair)
            gap = own[first].shape.distance(own[second].shape)
            if gap <= WALL_GAP:
                found[frozenset((first, second))] = _contact(own, first, second)
            elif gap < NARROW_GAP:
                near.append((first, second))
    return list(found.values()), near


def _brought_in(
    layer: DrawnTable, frame: Any, own: Mapping[int, Footprint], others: Mapping[int, Footprint]
) -> Iterator[tuple[int, Footprint]]:
    bounds = np.array([each.bounds for each in own.values()])
    window = [*(bounds[:, :2].min(axis=0) - NARROW_GAP), *(bounds[:, 2:].max(axis=0) + NARROW_GAP)]
    for index in layer.rows_near(window, frame):
        if index in others and index not in own:
            try:
                shape = layer.geometry(layer.table.rows[index], frame)
            except InputError:  # it is too far off for this frame
                continue
            yield index, Footprint(frame, shape, shape.bounds)


def _contact(footprints: Mapping[int, Footprint], first: int, second: int) -> Touching:
    (area, smaller), (larger_area, larger) = sorted(
        (footprints[each].shape.area, each) for each in (first, second)
    )
    inner, outer = footprints[smaller].shape, footprints[larger].shape
    if not area:
        overlap = float(outer.intersects(inner))
    else:
        low, high = footprints[smaller].bounds, footprints[larger].bounds
        sides = (min(low[axis + 2], high[axis + 2]) - max(low[axis], high[axis]) for axis in (0, 1))
        overlap = outer.intersection(inner).area / area if min(sides) > WALL_GAP / 4 else 0.0
    return Touching(smaller, larger, overlap, larger_area, area >= 0.99 * larger_area)
