"""Where a map looks, and the user's own coordinates for what it shows.

Maps are drawn in the working frame, whose metres are true. That may not be the user's CRS, so
every coordinate that is printed goes through `Bearings`.
"""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCsException, QgsUnitTypes
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.raster import Bounds
from ...core.wording import numeral, tr
from ..layers.features import Features
from ..layers.frame import Frame, is_located, metres_per_unit

Ticks = list[tuple[float, str]]
SITE_GRID = "Site grid (not placed on the earth)"
"""The name of the CRS of a study that has no place. Files hold it in English."""
_MOST_TICKS = 6
_CORNER = 0.07  # of an edge; a label any nearer to its end would be cut off


@dataclass(frozen=True)
class View:
    """`ticks` are places in the frame along the bottom and the left edge, with their texts.

    `north` is a unit vector towards true north, or None with no CRS.
    """

    bounds: Bounds
    ticks: tuple[Ticks, Ticks]
    axis_names: tuple[str, str]
    north: tuple[float, float] | None
    crs_name: str


@dataclass(frozen=True)
class Bearings:
    """The working frame, and the CRS of the user's layers."""

    frame: Frame
    crs: QgsCoordinateReferenceSystem

    @property
    def crs_name(self) -> str:
        if not is_located(self.crs):
            return tr("Local coordinates in metres, with no CRS")
        if self.crs.description() == SITE_GRID:
            return tr("Site grid (not placed on the earth)")
        name = " – ".join(filter(None, (self.crs.authid(), self.crs.description())))
        return name or str(self.crs.toProj())

    @property
    def axis_names(self) -> tuple[str, str]:
        if not is_located(self.crs):
            return "X (m)", "Y (m)"
        if self.crs.isGeographic():
            return tr("Longitude (°)"), tr("Latitude (°)")
        unit = "m" if math.isclose(metres_per_unit(self.crs), 1) else _unit_name(self.crs)
        return tr("Easting ({unit})", unit=unit), tr("Northing ({unit})", unit=unit)

    def coordinates(self, place: Sequence[float]) -> tuple[str, str]:
        """To about a tenth of a metre."""
        point = self.frame.send(Point(place), self.crs).asPoint()
        spec = ".6f" if self._is_in_degrees else ".1f"
        return numeral(point.x(), spec), numeral(point.y(), spec)

    def view(self, bounds: Bounds) -> View:
        west, south, east, north = bounds
        along = np.linspace((west, south), (east, south), 9)
        up = np.linspace((west, south), (west, north), 9)
        ticks = self._ticks(along, 0), self._ticks(up, 1)
        middle = (west + east) / 2, (south + north) / 2
        return View(bounds, ticks, self.axis_names, self._north(middle), self.crs_name)

    def drawn(self, layer: Features | None, bounds: Bounds) -> list[BaseGeometry]:
        """The features that may show within the bounds. One that cannot be placed is left out."""
        if layer is not None:
            with suppress(InputError):
                rows = (layer.table.rows[each] for each in layer.rows_near(bounds, self.frame))
                shapes = (
                    layer.sketch(row, self.frame) for row in rows if row.feature.hasGeometry()
                )
                return [each for each in shapes if each is not None]
        return []

    @property
    def _is_in_degrees(self) -> bool:
        return is_located(self.crs) and bool(self.crs.isGeographic())

    def _sent(self, points: Floats, crs: QgsCoordinateReferenceSystem) -> Floats:
        line = self.frame.send(LineString(points), crs)
        return np.array([(each.x(), each.y()) for each in line.vertices()])

    def _ticks(self, edge: Floats, axis: int) -> Ticks:
        """Where round values of the user's coordinate cross an edge of the map."""
        values, places = self._sent(edge, self.crs)[:, axis], edge[:, axis]
        if values[0] > values[-1]:
            values, places = values[::-1], places[::-1]
        if not (np.diff(values) > 0).all():  # as across the date line
            return []
        step = round_step((values[-1] - values[0]) / _MOST_TICKS)
        spec = f".{max(0, -math.floor(math.log10(step) + 1e-9))}f"
        low, high = np.interp((_CORNER, 1 - _CORNER), (0, 1), values[[0, -1]])
        multiples = range(math.ceil(low / step), math.floor(high / step) + 1)
        return [
            (float(np.interp(step * each, values, places)), numeral(step * each, spec))
            for each in multiples
        ]

    def _north(self, place: tuple[float, float]) -> tuple[float, float] | None:
        if is_located(self.frame.crs):
            with suppress(QgsCsException):
                steps = np.add(place, [(0, 0), (1, 0), (0, 1)])
                latitudes = self._sent(steps, QgsCoordinateReferenceSystem("EPSG:4326"))[:, 1]
                east, north = latitudes[1:] - latitudes[0]
                return east / math.hypot(east, north), north / math.hypot(east, north)
        return None


def round_step(rough: float) -> float:
    """The least of 1, 2 and 5 times a power of ten that is no smaller."""
    decade = 10.0 ** math.floor(math.log10(rough))
    return next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= rough)


def widened(bounds: Sequence[float], share: float) -> Bounds:
    """By a share of the longer side, and then to proportions that suit a page and its legend."""
    west, south, east, north = bounds
    margin = share * max(east - west, north - south, 10.0)
    width, height = east - west + 2 * margin, north - south + 2 * margin
    width, height = max(width, 1.05 * height), max(height, 0.62 * width)
    x, y = (west + east) / 2, (south + north) / 2
    return x - width / 2, y - height / 2, x + width / 2, y + height / 2


def _unit_name(crs: QgsCoordinateReferenceSystem) -> str:
    return str(QgsUnitTypes.toAbbreviatedString(crs.mapUnits()))
