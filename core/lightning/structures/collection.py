"""Lightning collection areas of IEC 62305-2 (Annex A), for any footprint."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ...errors import InputError, require_positive
from ...frame import LEAST_SIZE
from ...wording import tr
from .outlines import Corners, area_of, dents_of, hull_of

SLOPE = 3.0
NEARBY_REACH = 500.0
_ARC_SEGMENTS = 64  # per quarter circle; the polygon then understates a disc by 0.01 %


@dataclass(frozen=True)
class StructurePart:
    """A footprint, or a point for a mast, with its height above flat ground in m.

    `protrusion` is the height above ground of a tower or mast somewhere on it. `bounds` are the
    footprint's, and are found if they are not given. Its `corners` only save time.
    """

    footprint: BaseGeometry
    height: float
    protrusion: float | None = None
    bounds: tuple[float, ...] = field(default=(), repr=False, compare=False)
    corners: Corners = field(default=(), repr=False, compare=False)
    area: float = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "bounds", self.bounds or self.footprint.bounds)
        self._check()
        object.__setattr__(self, "area", self.footprint.area)

    def _check(self) -> None:
        if not self.bounds or not math.isfinite(sum(self.bounds)):
            raise InputError("A structure needs at least one footprint.")
        west, south, east, north = self.bounds
        if 0 < max(east - west, north - south) < LEAST_SIZE:
            raise InputError(
                "The footprint is only millimetres across, so its coordinates may be degrees. "
                "Give them in metres, or assign the layer its true CRS."
            )
        if not 0 < self.height < math.inf:
            require_positive(tr("The height of a structure"), self.height)
        if self.protrusion is not None:
            require_positive(tr("The height of a protrusion"), self.protrusion)


class PlainPart(StructurePart):
    """A part that is known by its corners. Its footprint is made only if it is asked for."""

    is_convex: bool

    def __init__(
        self,
        corners: Corners,
        is_convex: bool,
        height: float,
        protrusion: float | None,
        bounds: tuple[float, ...],
    ) -> None:
        vars(self).update(
            corners=corners,
            is_convex=is_convex,
            height=height,
            protrusion=protrusion,
            bounds=bounds,
            area=area_of(corners),
        )
        self._check()

    @cached_property
    def footprint(self) -> BaseGeometry:
        return Polygon(self.corners)


@dataclass(frozen=True)
class CollectionAreas:
    """The collection areas of a structure, in m². Each is found when it is first asked for.

    `frame` is that of the parts, where the areas serve several structures.
    """

    parts: tuple[StructurePart, ...]
    frame: Any = field(default=None, repr=False, compare=False)
    _within: dict[float, float] = field(default_factory=dict, init=False, repr=False, compare=False)

    @property
    def bounds(self) -> tuple[float, ...]:
        wests, souths, easts, norths = zip(*(part.bounds for part in self.parts), strict=True)
        return min(wests), min(souths), max(easts), max(norths)

    @property
    def footprint(self) -> BaseGeometry:
        return self.parts[0].footprint if len(self.parts) == 1 else self._union

    @cached_property
    def _union(self) -> BaseGeometry:
        return unary_union([part.footprint for part in self.parts])

    @property
    def _area(self) -> float:
        return self.parts[0].area if len(self.parts) == 1 else float(self._union.area)

    @cached_property
    def top(self) -> float:
        """The greatest height, in m."""
        return max(max(part.height, part.protrusion or 0.0) for part in self.parts)

    @cached_property
    def direct(self) -> float:
        """A_D: the union of the footprints, each buffered by three times its height.

        A protrusion's place is not known, so its 9·π·H_P² replaces that where it is larger.
        """
        height, tallest, is_level = self.parts[0].height, 0.0, True
        for part in self.parts:
            is_level &= part.height == height
            tallest = max(tallest, part.protrusion or 0.0)
        swept = self._grown(SLOPE * height) if is_level else self._swept().area
        return max(swept, math.pi * (SLOPE * tallest) ** 2)

    @property
    def direct_ground(self) -> BaseGeometry:
        """The ground that A_D covers. A protrusion's is drawn about the middle of its part."""
        protrusions = [
            part.footprint.centroid.buffer(SLOPE * part.protrusion, _ARC_SEGMENTS)
            for part in self.parts
            if part.protrusion is not None
        ]
        return max([self._swept(), *protrusions], key=lambda shape: shape.area)

    @property
    def nearby(self) -> float:
        """A_M of edition 2: the ground within 500 m, less the footprint."""
        return self.within(NEARBY_REACH)

    @property
    def nearby_ground(self) -> BaseGeometry:
        return self.footprint.buffer(NEARBY_REACH, _ARC_SEGMENTS).difference(self.footprint)

    def within(self, reach: float) -> float:
        """The ground within `reach` metres, less the footprint."""
        if reach not in self._within:
            self._within[reach] = self._grown(reach) - self._area
        return self._within[reach]

    def _swept(self) -> BaseGeometry:
        grounds = [part.footprint.buffer(SLOPE * part.height, _ARC_SEGMENTS) for part in self.parts]
        return grounds[0] if len(grounds) == 1 else unary_union(grounds)

    def _grown(self, reach: float) -> float:
        """Steiner's formula for the convex hull, less its dents, where that is as good as a
        buffer."""
        area, perimeter, is_convex, corners = self._hull
        # The dents between the buffer and the hull's are at most P³/(48·reach): here, 0.01 %.
        if is_convex or perimeter <= reach / 4:
            return area + perimeter * reach + math.pi * reach**2
        # In a hull this narrow, no courtyard is out of reach.
        if corners and 2 * area / perimeter <= 0.85 * reach:
            dents = dents_of(self.parts[0].corners, corners, reach)
            if dents is not None:
                return area + perimeter * reach + math.pi * reach**2 - dents
        return float(self.footprint.buffer(reach, _ARC_SEGMENTS).area)

    @cached_property
    def _hull(self) -> tuple[float, float, bool, Corners]:
        """The convex hull's area and perimeter, whether the footprint fills it, and its corners
        where they can serve."""
        part, is_alone = self.parts[0], len(self.parts) == 1
        if is_alone and isinstance(part, PlainPart) and part.is_convex:
            return part.area, sum(map(math.dist, part.corners, part.corners[1:])), True, ()
        if corners := hull_of(part.corners) if is_alone and part.corners else ():
            area, length = area_of(corners), sum(map(math.dist, corners, corners[1:]))
        else:
            hull = self.footprint.convex_hull
            area, length = hull.area, hull.length
        if area == 0:  # masts in a row, whose hull has two sides
            return 0.0, 2 * length, length == 0, ()
        return area, length, area <= self._area * (1 + 1e-9), corners


def collection_areas(parts: Sequence[StructurePart]) -> CollectionAreas:
    """A_D and A_M of a structure on flat ground."""
    if not parts:
        raise InputError("A structure needs at least one footprint.")
    return CollectionAreas(tuple(parts))


def box_area(length: float, width: float, height: float) -> float:
    """A_D = L·W + 6·H·(L + W) + 9·π·H², in m², of a structure that is known by its sizes alone."""
    reach = SLOPE * height
    return length * width + 2 * reach * (length + width) + math.pi * reach**2
