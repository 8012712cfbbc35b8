"""The plane frame, in metres, in which the core works."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsUnitTypes,
)
from qgis.PyQt.QtGui import QTransform
from shapely import wkb
from shapely.geometry.base import BaseGeometry

from ...core.errors import InputError
from ...core.frame import SCALE_TOLERANCE, has_true_scale, is_on_earth, site_projection
from ...core.wording import tr


def is_located(crs: QgsCoordinateReferenceSystem) -> bool:
    """Whether a CRS ties coordinates to the Earth. GeoPackages name one even when there is none."""
    if not crs.isValid():
        return False
    text = crs.toWkt()
    return not text.startswith(("LOCAL_CS", "ENGCRS")) and "Undefined geographic" not in text


def metres_per_unit(crs: QgsCoordinateReferenceSystem) -> float:
    if not is_located(crs):
        return 1.0
    return QgsUnitTypes.fromUnitToUnitFactor(
        crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters
    )


class FrameRoute(NamedTuple):
    """The transforms, in order, from a CRS into a frame and out again."""

    crs: QgsCoordinateReferenceSystem
    is_located: bool
    inward: list[QgsCoordinateTransform | QTransform]
    outward: list[QgsCoordinateTransform | QTransform]


@dataclass(frozen=True, eq=False)
class Frame:
    """The coordinates of `crs`, scaled to metres. With no CRS they are local metres."""

    crs: QgsCoordinateReferenceSystem
    context: QgsCoordinateTransformContext
    is_own: bool = True
    """False for a projection made for the site, which no layer's raw coordinates can be in."""
    _routes: list[FrameRoute] = field(default_factory=list, init=False, repr=False)

    @classmethod
    def around(
        cls,
        centre: QgsPointXY,
        crs: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
        tolerance: float = SCALE_TOLERANCE,
    ) -> "Frame":
        """`crs` itself if its scale is true there, or else a transverse Mercator on that point.

        Raises QgsCsException if the point is not on the Earth.
        """
        if not is_located(crs):
            return cls(QgsCoordinateReferenceSystem(), context)
        degrees = QgsCoordinateReferenceSystem("EPSG:4326")
        place = QgsCoordinateTransform(crs, degrees, context).transform(centre)
        if not is_on_earth(place.x(), place.y()):
            raise QgsCsException("not a longitude and latitude")
        local = QgsCoordinateReferenceSystem.fromProj(site_projection(place.x(), place.y()))
        to_site = QgsCoordinateTransform(crs, local, context).transform
        if not crs.isGeographic() and has_true_scale(
            (centre.x(), centre.y()),
            metres_per_unit(crs),
            lambda x, y: tuple(to_site(x, y)),
            tolerance,
        ):
            return cls(crs, context)
        return cls(local, context, is_own=False)

    @cached_property
    def is_located(self) -> bool:
        return is_located(self.crs)

    @cached_property
    def unit(self) -> float:
        """Metres in one unit of the CRS."""
        return metres_per_unit(self.crs)

    def bring(self, geometry: QgsGeometry, crs: QgsCoordinateReferenceSystem) -> BaseGeometry:
        """A straight-sided 2D geometry of this CRS, in the frame."""
        return wkb.loads(bytes(self.moved_in(geometry, crs).asWkb()))

    def moved_in(self, geometry: QgsGeometry, crs: QgsCoordinateReferenceSystem) -> QgsGeometry:
        moved = QgsGeometry(geometry)
        for move in self.route(crs).inward:
            moved.transform(move)
        return moved

    def send(self, geometry: BaseGeometry, crs: QgsCoordinateReferenceSystem) -> QgsGeometry:
        """A geometry of the frame, in this CRS."""
        moved = QgsGeometry()
        moved.fromWkb(geometry.wkb)
        for move in self.route(crs).outward:
            moved.transform(move)
        return moved

    def route(self, crs: QgsCoordinateReferenceSystem) -> FrameRoute:
        """It is made once for each CRS, since that takes far longer than to move a feature."""
        for route in self._routes:
            if route.crs == crs:
                return route
        route = FrameRoute(QgsCoordinateReferenceSystem(crs), is_located(crs), [], [])
        if route.is_located and is_located(self.crs) and crs != self.crs:
            route.inward.append(QgsCoordinateTransform(crs, self.crs, self.context))
            route.outward.append(QgsCoordinateTransform(self.crs, crs, self.context))
        if route.is_located and self.unit != 1:
            route.inward.append(QTransform.fromScale(self.unit, self.unit))
            route.outward.insert(0, QTransform.fromScale(1 / self.unit, 1 / self.unit))
        self._routes.append(route)
        return route

    def require_compatible(self, layer: str, crs: QgsCoordinateReferenceSystem) -> None:
        """Refuse a layer whose coordinates cannot be related to the frame's."""
        if self.route(crs).is_located == self.route(self.crs).is_located:
            return
        if is_located(crs):
            plain_metres = not crs.isGeographic() and metres_per_unit(crs) == 1
            problem = tr("Layer '{layer}' has a CRS, and the other inputs have none", layer=layer)
        else:
            plain_metres = self.is_own and self.unit == 1
            problem = tr(
                "Layer '{layer}' has no CRS, and the other inputs are not in true metres",
                layer=layer,
            )
        if not plain_metres:
            raise InputError("{problem}. Assign every layer its CRS.", problem=problem)
