"""A vector input, read once: its attributes as a table and its geometries in a frame."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import repeat

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsLineString,
    QgsWkbTypes,
)
from shapely.geometry import LineString, box
from shapely.geometry.base import BaseGeometry

from ...core.arrays import Floats, Integers, distinct_rows, groups
from ...core.errors import InputError
from ...core.frame import Place
from ...core.geometry import points_along
from ...core.lightning.structures.rings import are_convex, are_simple
from ...core.notes import Notes
from ...core.tables.drawn import DrawnTable, PlainOutline
from ...core.tables.schema import SITE, Shape
from ...core.tables.table import Row
from ...core.tables.text_numbers import folded
from .frame import SCALE_TOLERANCE, Frame, FrameRoute, is_located, metres_per_unit
from .kml import PlacemarkSource
from .plain_shapes import PlainShapes, moved_in
from .snapshots import VectorSnapshot

_PLAIN_TYPES = (QgsWkbTypes.Type.LineString, QgsWkbTypes.Type.Polygon)
_MOST_CORNERS = 40
# An area errs twice as much as a length, and the scale drifts by up to 0.007 % across a
# neighbourhood. Together they stay within 0.1 %.
_NEIGHBOURHOOD_TOLERANCE = 0.00041
_NEIGHBOURHOOD = 10_000.0  # m
_NEIGHBOURHOOD_DEGREES = 0.1
_BENT_EDGES = 50.0  # m by which a box is widened, since its sides bend in another CRS


def flattened(geometry: QgsGeometry) -> QgsGeometry:
    """A copy with curves as short chords, and no Z or M."""
    if geometry.wkbType() in _PLAIN_TYPES:
        return QgsGeometry(geometry)
    straight = geometry.constGet().segmentize()
    straight.dropZValue()
    straight.dropMValue()
    return QgsGeometry(straight)


@dataclass
class Features(DrawnTable):
    """`source` is None for a sheet that was read straight from its file."""

    source: VectorSnapshot | PlacemarkSource | None
    context: QgsCoordinateTransformContext
    _frames: dict[tuple[float, float], Frame] = field(default_factory=dict, init=False)
    _routes: dict[Frame, FrameRoute] = field(default_factory=dict, init=False)
    _lines: dict[tuple[int, Frame], tuple[Place, Place, float] | None] = field(
        default_factory=dict, init=False
    )

    @cached_property
    def crs(self) -> QgsCoordinateReferenceSystem:
        return QgsCoordinateReferenceSystem() if self.source is None else self.source.crs

    @property
    def has_geometry(self) -> bool:
        return self.source is not None and self.source.kind != QgsWkbTypes.Type.NoGeometry

    def sites(self) -> list[str]:
        """Each row's site, as the layer first spells it. It is empty where none is named."""
        if SITE not in self.schema.fields:
            return [""] * len(self.table.rows)
        spelling: dict[str, str] = {}
        return [spelling.setdefault(folded(site), site) for site in self.table.optional(SITE)]

    def by_site(self) -> dict[str, "Features"]:
        rows: dict[str, list[Row]] = {}
        for site, row in zip(self.sites(), self.table.rows, strict=True):
            rows.setdefault(site, []).append(row)
        return {site: self.subset(each) for site, each in rows.items()}

    def subset(self, rows: Sequence[Row], notes: Notes | None = None) -> "Features":
        return replace(self, table=self.table.subset(rows, notes))

    def frame(self, row: Row | None = None, tolerance: float = SCALE_TOLERANCE) -> Frame:
        """A frame that is true at one feature, by default the first."""
        row = row or self.table.rows[0]
        centre = self.drawn(row).boundingBox().center()
        try:
            return Frame.around(centre, self.crs, self.context, tolerance)
        except QgsCsException as error:
            raise self._off_the_earth(row) from error

    def neighbourhood(self, row: Row) -> Frame:
        centre = self.drawn(row).boundingBox().center()
        square = centre.x() // self._neighbourhood_side, centre.y() // self._neighbourhood_side
        if square not in self._frames:
            self._frames[square] = self.frame(row, _NEIGHBOURHOOD_TOLERANCE)
        return self._frames[square]

    @cached_property
    def _neighbourhood_side(self) -> float:
        if is_located(self.crs) and self.crs.isGeographic():
            return _NEIGHBOURHOOD_DEGREES
        return _NEIGHBOURHOOD / metres_per_unit(self.crs)

    def rows_near(self, bounds: Sequence[float], frame: Frame) -> Sequence[int]:
        if not self.has_geometry:
            return []
        frame.require_compatible(self.table.name, self.crs)
        ring = box(*bounds).buffer(_BENT_EDGES).envelope.exterior
        edge = LineString(points_along(np.asarray(ring.coords), ring.length / 100))
        try:
            window = frame.send(edge, self.crs).boundingBox()
        except QgsCsException:
            return range(len(self.table.rows))
        low, high = (window.xMinimum(), window.yMinimum()), (window.xMaximum(), window.yMaximum())
        if window.width() > 100 * window.height():  # it may lie across the date line
            low, high = (-np.inf, low[1]), (np.inf, high[1])
        meets = (self.extents[:, :2] <= high) & (self.extents[:, 2:] >= low)
        return list(np.flatnonzero(meets.all(axis=1)).tolist())

    @cached_property
    def _plain(self) -> PlainShapes:
        features = (row.feature for row in self.table.rows)
        return PlainShapes([b"" if e is None else e.geometry().asWkb().data() for e in features])

    @cached_property
    def extents(self) -> Floats:
        """Each row's (west, south, east, north), in the layer's own coordinates."""
        rows = self.table.rows
        extents, is_known = np.empty((len(rows), 4)), np.zeros(len(rows), bool)
        for indices, drawn in (*self._plain.lines, *self._plain.rings):
            extents[indices] = np.hstack([drawn.min(axis=1), drawn.max(axis=1)])
            is_known[indices] = True
        for index in np.flatnonzero(~is_known).tolist():
            own = rows[index].feature.geometry().boundingBox()
            extents[index] = own.xMinimum(), own.yMinimum(), own.xMaximum(), own.yMaximum()
        return extents

    def boxes(self, frame: Frame) -> Floats:
        """Roughly each row's (west, south, east, north) in the frame, moved all at once."""
        corners = QgsGeometry(QgsLineString(*self.extents.reshape(-1, 2).T.tolist()))
        try:
            pairs = np.reshape(np.asarray(frame.bring(corners, self.crs).coords), (-1, 2, 2))
        except QgsCsException as error:
            raise self._off_the_earth(self.table.rows[0]) from error
        return np.hstack([pairs.min(axis=1), pairs.max(axis=1)])

    def sketch(self, row: Row, frame: Frame) -> BaseGeometry | None:
        with suppress(InputError):
            return self._brought(row, frame)
        return None

    def ends(self, row: Row, frame: Frame) -> list[Place]:
        line = self._quick_line(row, frame)
        return super().ends(row, frame) if line is None else [line[0], line[1]]

    def length(self, row: Row, frame: Frame) -> float:
        line = self._quick_line(row, frame) if self._route(frame).is_located else None
        return line[2] if line and line[2] else super().length(row, frame)

    def _quick_line(self, row: Row, frame: Frame) -> tuple[Place, Place, float] | None:
        """A plain line's last vertex, first vertex and length in the frame.

        A town has too many to take each through shapely.
        """
        key = id(row), frame  # the table keeps its rows alive
        if key not in self._lines:
            found, line = None, row.feature.geometry()
            if QgsWkbTypes.flatType(line.wkbType()) == QgsWkbTypes.Type.LineString:
                with suppress(QgsCsException):
                    line = self._moved_in(line, frame)
                    if not line.isEmpty() and (length := line.length()) < np.inf:
                        shape = line.constGet()
                        x, y, last = shape.xAt, shape.yAt, shape.numPoints() - 1
                        found = (x(last), y(last)), (x(0), y(0)), length
            self._lines[key] = found
        return self._lines[key]

    def _route(self, frame: Frame) -> FrameRoute:
        if frame not in self._routes:
            frame.require_compatible(self.table.name, self.crs)
            self._routes[frame] = frame.route(self.crs)
        return self._routes[frame]

    def _moved_in(self, geometry: QgsGeometry, frame: Frame) -> QgsGeometry:
        return frame.moved_in(geometry, self.crs) if self._route(frame).inward else geometry

    def paths(self, indices: Sequence[int], frame: Frame) -> Iterator[tuple[Integers, Floats]]:
        """Of these rows, the plain lines that can be placed, by their number of vertices: where
        they stand among the `indices`, and their (line, vertex, x or y) in the frame."""
        for own, drawn in self._plain.lines_among(indices):
            with suppress(QgsCsException):
                if self._route(frame).is_located:
                    moved = moved_in(drawn, self.crs, frame)
                    is_placed = np.isfinite(moved).all(axis=(1, 2))
                    yield own[is_placed], moved[is_placed]

    def plain_lines(self, indices: Sequence[int], frame: Frame) -> Floats:
        found = super().plain_lines(indices, frame)
        for own, paths in self.paths(indices, frame):
            with np.errstate(over="ignore"):
                lengths = np.linalg.norm(np.diff(paths, axis=1), axis=2).sum(axis=1)
            found[own] = np.column_stack([paths[:, -1], paths[:, 0], lengths])
        found[~np.isfinite(found[:, -1]) | (found[:, -1] == 0)] = np.nan
        return found

    def plain_outlines(self) -> dict[int, PlainOutline]:
        found: dict[int, PlainOutline] = {}
        if not (self.has_geometry and Shape.POLYGON in self.schema.shapes and is_located(self.crs)):
            return found
        for frame, indices, rings in self._rings():
            with np.errstate(invalid="ignore", over="ignore"):
                is_valid = (is_convex := are_convex(rings)).copy()
                is_valid[~is_convex] = are_simple(rings[~is_convex])
            is_valid &= np.isfinite(rings).all(axis=(1, 2))
            rings, count = rings[is_valid], rings.shape[1]
            bounds = zip(*rings.min(axis=1).T.tolist(), *rings.max(axis=1).T.tolist(), strict=True)
            places = list(zip(*rings.reshape(-1, 2).T.tolist(), strict=True))
            corners = (places[start : start + count] for start in range(0, len(places), count))
            outlines = zip(repeat(frame), bounds, corners, is_convex[is_valid].tolist())
            found.update(zip(indices[is_valid].tolist(), outlines, strict=True))
        return found

    def _rings(self) -> Iterator[tuple[Frame, Integers, Floats]]:
        """The polygons with no holes and few corners, by neighbourhood and number of corners."""
        rows, found = self.table.rows, []
        for indices, rings in self._plain.rings:
            if 3 < rings.shape[1] < _MOST_CORNERS:
                squares = (rings.min(axis=1) + rings.max(axis=1)) / 2 // self._neighbourhood_side
                found += [(indices[e], rings[e]) for e in groups(distinct_rows(squares)[1])]
        # A frame is true at the first row of its neighbourhood, whatever the shape of that row.
        later = {index for indices, _ in found for index in np.sort(indices)[1:].tolist()}
        for index in (index for index in range(len(rows)) if index not in later):
            with suppress(InputError):
                self.neighbourhood(rows[index])
        for indices, rings in found:
            with suppress(InputError, QgsCsException):  # the slow way says what is wrong
                frame = self.neighbourhood(rows[indices.min()])
                if self._route(frame).is_located and frame.is_located:
                    yield frame, indices, moved_in(rings, self.crs, frame)

    def geometries(self, frame: Frame) -> list[BaseGeometry]:
        return [self.geometry(row, frame) for row in self.table.rows]

    def plain_vertices(self, frame: Frame, count: int) -> list[list[list[float]] | None]:
        """Each feature's (x, y) in the frame, if it is one point (`count` 1) or one chord (2).

        Other features get None, and must go through `geometry`. These are moved all at once,
        which is ten times faster on the layer of a solar farm.
        """
        self.geometry(self.table.rows[0], frame)  # for its checks of the layer as a whole
        found: dict[int, list[tuple[float, float]]] = {}
        for index, row in enumerate(self.table.rows):
            drawn = self.drawn(row)
            shape = drawn.constGet()
            if shape.nCoordinates() == count and shape.dimension() == count - 1:
                places = [(vertex.x(), vertex.y()) for vertex in drawn.vertices()]
                if len(set(places)) == count:
                    found[index] = places
        plain: list[list[list[float]] | None] = [None] * len(self.table.rows)
        drawn_at = np.reshape(list(found.values()), (-1, 2))
        if len(found) < 2 or not np.isfinite(drawn_at).all():
            return plain
        try:
            line = frame.bring(QgsGeometry(QgsLineString(*drawn_at.T.tolist())), self.crs)
        except QgsCsException:
            return plain
        moved = np.reshape(np.asarray(line.coords), (-1, count, 2))
        if np.isfinite(moved).all():
            for index, vertices in zip(found, moved.tolist(), strict=True):
                plain[index] = vertices
        return plain

    def geometry(self, row: Row, frame: Frame) -> BaseGeometry:
        table = self.table
        frame.require_compatible(table.name, self.crs)
        if not frame.route(self.crs).is_located:
            table.notes.condition(
                "no_crs",
                "Layer '{layer}' has no CRS, so its coordinates were taken as metres. Assign "
                "its CRS if they are not.",
                layer=table.name,
            )
        return self._checked(row, self._brought(row, frame))

    def _brought(self, row: Row, frame: Frame) -> BaseGeometry:
        straight = flattened(self.drawn(row))
        try:
            return frame.bring(straight, self.crs)
        except QgsCsException as error:
            raise self._off_the_earth(row) from error
        except Exception as error:  # each version of shapely has its own class for this
            raise InputError(
                "{place}: the geometry has too few vertices. Draw it again.",
                place=self.table.place(row),
            ) from error

    def is_drawn(self, row: Row) -> bool:
        return row.feature is not None and not row.feature.geometry().isEmpty()

    def which_are_drawn(self) -> list[bool]:
        is_plain = np.zeros(self._plain.count, bool)
        for indices, _ in self._plain.lines:
            is_plain[indices] = True
        pairs = zip(is_plain.tolist(), self.table.rows, strict=True)
        return [is_known or self.is_drawn(row) for is_known, row in pairs]

    def drawn(self, row: Row) -> QgsGeometry:
        if row.feature is None or (drawn := row.feature.geometry()).isEmpty():
            self._require_drawn(row)
        return drawn

    def _off_the_earth(self, row: Row) -> InputError:
        return InputError(
            "{place}: its coordinates do not fit the layer's CRS ({value}), or lie far from "
            "the other inputs. Assign the layer its true CRS.",
            place=self.table.place(row),
            value=self.crs.authid() or self.crs.description(),
        )


def common_frame(*layers: Features | None) -> Frame:
    """The frame of the first of these layers that has a CRS."""
    given = [layer for layer in layers if layer is not None]
    return next((layer for layer in given if is_located(layer.crs)), given[0]).frame()
