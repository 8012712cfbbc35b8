"""Where a person can touch earthed metal."""

from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString, MultiLineString, Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize, unary_union

from ..errors import InputError
from ..raster import polygons_of
from ..wording import tr
from .network import Network
from .segments import Segments

REACH = 1.0
"""How far from metal a person can stand and touch it, in m."""


@dataclass(frozen=True)
class TouchAreas:
    """For each of a network's electrodes, in order, the ground from which it can be touched."""

    areas: tuple[BaseGeometry, ...]
    warnings: tuple[str, ...]


def touch_areas(network: Network, outline: BaseGeometry | None) -> TouchAreas:
    """The main grid's area is the outline and 1 m beyond or, with no outline, the inside of the
    grid's outer boundary. A floating electrode's area is all within 1 m of it in plan."""
    main = network.segments_of(0)
    if outline is None:
        area, warnings = _area_without_outline(main)
    else:
        area, warnings = outline.buffer(REACH), []
        if not area.intersects(_plan(main)):
            raise InputError(
                tr(
                    "The outline and the main grid do not overlap. Check that both layers have the "
                    "right CRS and belong to the same site."
                )
            )
    floating = [
        _plan(network.segments_of(index)).buffer(REACH)
        for index in range(1, len(network.electrodes))
    ]
    if floating:
        warnings.append(
            tr(
                "Within 1 m of a floating electrode, touch is taken against that electrode, or "
                "against the main grid where that is in reach and worse. Hand-to-hand touch "
                "between two electrodes is not assessed: compare their potentials."
            )
        )
    return TouchAreas((area, *floating), tuple(warnings))


def _lines(segments: Segments) -> list[LineString]:
    horizontal = np.hypot(*segments.span[:, :2].T) > 1e-6
    return [
        LineString(ends)
        for ends in np.stack([segments.start, segments.end], axis=1)[horizontal, :, :2]
    ]


def _plan(segments: Segments) -> BaseGeometry:
    return unary_union([*_lines(segments), *map(Point, segments.start[:, :2])])


def _area_without_outline(main: Segments) -> tuple[BaseGeometry, list[str]]:
    lines = _lines(main)
    meshes = unary_union(list(polygonize(unary_union(lines))) if lines else [])
    enclosed = unary_union([Polygon(polygon.exterior) for polygon in polygons_of(meshes)])
    drawn = MultiLineString(lines)
    outside = 0.0 if enclosed.is_empty else drawn.difference(enclosed.buffer(0.1)).length
    if enclosed.is_empty or outside > drawn.length / 2:
        return unary_union([enclosed, _plan(main).buffer(REACH)]), [
            tr(
                "There is no outline, and the conductors enclose little or no ground, so touch "
                "covers what they enclose and 1 m around them. Give an outline to choose the area."
            )
        ]
    warning = tr(
        "There is no outline, so touch covers only the inside of the grid's outer boundary. "
        "Metal on or near that boundary, such as a fence, can be touched from outside at a "
        "higher voltage: give the outline to assess it."
    )
    if outside > REACH:
        warning += tr(" {outside:.0f} m of conductor lies outside that boundary.", outside=outside)
    return enclosed, [warning]
