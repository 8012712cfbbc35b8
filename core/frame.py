"""The working frame: the plane, in true metres, in which a site is computed.

A projected CRS is used as it is where its scale is true. Any other gives way to a transverse
Mercator that is centred on the site.
"""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import transform

from .errors import InputError, require_kind

SCALE_TOLERANCE = 0.002
LEAST_SIZE = 0.05
"""m, of anything that is built. In degrees it is 5 km."""
_STEP = 100.0  # units of the CRS over which its scale is measured
_FARTHEST = 250_000.0  # m from the site; a transverse Mercator is 0.08 % off there

Place = tuple[float, float]


def site_projection(longitude: float, latitude: float) -> str:
    """The PROJ text of a transverse Mercator whose scale is true at this place."""
    return (
        f"+proj=tmerc +lat_0={latitude:.3f} +lon_0={longitude:.3f} +k=1 +x_0=0 +y_0=0 "
        "+datum=WGS84 +units=m +no_defs"
    )


def is_on_earth(longitude: float, latitude: float) -> bool:
    return abs(longitude) <= 360 and abs(latitude) <= 90


def looks_like_degrees(geometry: BaseGeometry) -> bool:
    """Whether a line or an area is too small for anything built, and lies where degrees would."""
    west, south, east, north = geometry.bounds
    return is_on_earth(west, south) and 0 < max(east - west, north - south) < LEAST_SIZE


def has_true_scale(
    centre: Place,
    unit: float,
    to_site: Callable[[float, float], Place],
    tolerance: float = SCALE_TOLERANCE,
) -> bool:
    """Whether short lengths of a projected CRS are true at its point `centre`, on four bearings.

    `unit` is the metres in one unit of the CRS, and `to_site` moves to its `site_projection`.
    """
    origin = to_site(*centre)
    for east, north in ((_STEP, 0), (0, _STEP), (_STEP, _STEP), (_STEP, -_STEP)):
        true = math.dist(origin, to_site(centre[0] + east, centre[1] + north))
        if not abs(math.hypot(east, north) * unit / true - 1) <= tolerance:
            return False
    return True


class LocalFrame:
    """Moves shapely geometries from a CRS to the metres of a site, and back.

    `around` is any geometry on the site, in `crs`, which is anything that pyproj takes. x is
    always the longitude or easting. This class is for scripts: pyproj can crash the threads of
    QGIS's Processing, so the algorithms apply the same rule with QGIS's own transforms.
    """

    def __init__(self, around: BaseGeometry, crs: Any = "EPSG:4326") -> None:
        from pyproj import CRS, Transformer
        from pyproj.exceptions import ProjError

        require_kind("around", around, BaseGeometry)
        try:
            own = CRS.from_user_input(crs)
            to_degrees = Transformer.from_crs(own, "EPSG:4326", always_xy=True)
        except ProjError as error:
            raise InputError(
                "'{crs}' is not a CRS on the Earth. Give one such as EPSG:4326.", crs=crs
            ) from error
        if around.is_empty:
            raise InputError("The geometry is empty. Give one that lies on the site.")
        west, south, east, north = around.bounds
        centre = (west + east) / 2, (south + north) / 2
        if own.is_geographic and east - west > 180:  # it lies across the date line
            centre = west, centre[1]
        self._name = own.name
        place = to_degrees.transform(*centre)
        if not is_on_earth(*place) or (own.is_projected and looks_like_degrees(around)):
            raise self._misfit()
        local = site_projection(*place)
        there = Transformer.from_crs(own, local, always_xy=True).transform
        back = Transformer.from_crs(local, own, always_xy=True).transform
        unit = own.axis_info[0].unit_conversion_factor
        if own.is_projected and has_true_scale(centre, unit, there):
            there, back = _scaling(unit), _scaling(1 / unit)
        self._there, self._back = there, back
        self._centre = Point(there(*centre))

    def to_metres(self, geometry: BaseGeometry) -> BaseGeometry:
        """A geometry of the CRS in the site's metres, without its Z."""
        require_kind("geometry", geometry, BaseGeometry)
        moved = transform(lambda x, y, z=None: self._there(x, y), geometry)
        corners = np.reshape(moved.bounds, (-1, 2)) - self._centre.coords[0]
        if not (moved.is_empty or (np.abs(corners) <= _FARTHEST).all()):
            raise self._misfit()
        return moved

    def from_metres(self, geometry: BaseGeometry) -> BaseGeometry:
        """A geometry in the site's metres, in the CRS."""
        return transform(lambda x, y, z=None: self._back(x, y), geometry)

    def _misfit(self) -> InputError:
        return InputError(
            "The coordinates do not fit the CRS '{crs}', or lie far from the site. Check the "
            "CRS, and that x is the longitude or the easting.",
            crs=self._name,
        )


def _scaling(factor: float) -> Callable[[Any, Any], tuple[Any, Any]]:
    return lambda x, y: (np.multiply(x, factor), np.multiply(y, factor))
