"""A table whose rows may be drawn, with their geometries in metres."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union
from shapely.validation import make_valid

from ..arrays import Floats
from ..errors import InputError
from ..frame import Place
from ..geometry import parts_of
from ..raster import polygons_of
from ..wording import tr
from .schema import Schema, Shape
from .table import Row, Table

PlainOutline = tuple[Any, tuple[float, ...], Sequence[Place], bool]
"""A frame, and in it (west, south, east, north), the corners, and whether they are convex."""
_SHAPES = {"Point": Shape.POINT, "LineString": Shape.LINE, "Polygon": Shape.POLYGON}


def _shape_name(shape: Shape) -> str:
    names = tr("point"), tr("line"), tr("polygon"), tr("table")
    return dict(zip(Shape, names, strict=True))[shape]


@dataclass
class DrawnTable(ABC):
    """A layer as the core sees it. One as wide as a country has a frame for each neighbourhood.

    The core never looks into a frame. It hands it back, to this layer or another, and compares
    only geometries that came in the same one.
    """

    table: Table
    schema: Schema

    @abstractmethod
    def is_drawn(self, row: Row) -> bool: ...

    @abstractmethod
    def neighbourhood(self, row: Row) -> Any:
        """The frame about a row, in which areas are true within 0.1 %."""

    @abstractmethod
    def rows_near(self, bounds: Sequence[float], frame: Any) -> Sequence[int]:
        """The indices of all rows that meet (west, south, east, north), and perhaps of others."""

    @abstractmethod
    def sketch(self, row: Row, frame: Any) -> BaseGeometry | None:
        """A row's geometry unchecked, to tell where it lies. None if even that is unknown."""

    @abstractmethod
    def geometry(self, row: Row, frame: Any) -> BaseGeometry:
        """A row's geometry in the frame: valid, 2D and of a shape that the schema allows."""

    def which_are_drawn(self) -> list[bool]:
        return list(map(self.is_drawn, self.table.rows))

    def plain_outlines(self) -> dict[int, PlainOutline]:
        """By index, rows that are known to be valid polygons with no holes, each in its
        `neighbourhood`. The first corner is also the last. Any other must go through `geometry`,
        for which a town has no time.
        """
        return {}

    def plain_lines(self, indices: Sequence[int], frame: Any) -> Floats:
        """For each of these drawn rows, the x and y of its two `ends`, and its `length`.

        They are NaN for a row that must be asked by itself.
        """
        return np.full((len(indices), 5), np.nan)

    def ends(self, row: Row, frame: Any) -> list[Place]:
        """Of every part of a row's sketch, from the last vertex to the first."""
        sketch = self.sketch(row, frame)
        parts = [] if sketch is None else parts_of(sketch)[::-1]
        return [getattr(part, "exterior", part).coords[end] for part in parts for end in (-1, 0)]

    def middle(self, row: Row, frame: Any) -> list[Place]:
        """One point on a row's sketch, or none."""
        sketch = self.sketch(row, frame)
        return [] if sketch is None else [make_valid(sketch).representative_point().coords[0]]

    def length(self, row: Row, frame: Any) -> float:
        return float(self.geometry(row, frame).length)

    def _require_drawn(self, row: Row) -> None:
        if not self.is_drawn(row):
            raise InputError(
                "{place} has no geometry. Draw it, or delete it.", place=self.table.place(row)
            )

    def _checked(self, row: Row, geometry: BaseGeometry) -> BaseGeometry:
        table = self.table
        for part in parts_of(geometry):
            shape = _SHAPES[part.geom_type]
            if shape not in self.schema.shapes:
                allowed = " / ".join(map(_shape_name, self.schema.shapes))
                raise InputError(
                    "{place} is a {shape}. Give a layer of this kind: {allowed}.",
                    place=table.place(row),
                    shape=_shape_name(shape),
                    allowed=allowed,
                )
            if shape is Shape.LINE and part.length == 0:
                raise InputError(
                    "{place}: the line has no length. Draw or delete it.", place=table.place(row)
                )
        return geometry if geometry.is_valid else self._repaired(row, geometry)

    def _repaired(self, row: Row, geometry: BaseGeometry) -> BaseGeometry:
        # Part by part, because repairing a whole multipolygon would cut its overlaps out.
        repaired = unary_union(
            [polygon for part in polygons_of(geometry) for polygon in polygons_of(make_valid(part))]
        )
        if repaired.is_empty:
            raise InputError(
                "{place}: the geometry has no area. Draw it again.", place=self.table.place(row)
            )
        self.table.notes.condition(
            "repaired_polygon",
            "{place}: the polygon is invalid, and a repaired copy of {area:.0f} m² was used. "
            "Check that it is the area you meant.",
            place=self.table.place(row),
            area=repaired.area,
        )
        return repaired
