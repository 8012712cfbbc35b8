"""Where a person can touch earthed metal."""

from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import MultiPoint
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union
from shapely.prepared import prep

from ...errors import InputError, TooWideError
from ...findings import Finding, condition, note
from ..network.junctions import Network
from ..network.plan_view import enclosed_by, plan_parts
from ..network.segments import Segments
from .area import Area

REACH = 1.0
"""How far from metal a person can stand and touch it, in m."""

_SURFACE = 0.05  # m of depth
_FARTHEST_OUTLINE = 100_000.0  # m, as wide as a map can be


@dataclass(frozen=True)
class TouchAreas:
    """For each of a network's electrodes, in order, the ground from which it can be touched.

    `site` is the main grid's, without the ground around metal that comes up outside it. It
    `is_bounded_by_grid` where, for want of an outline, it ends at the outermost conductor.
    """

    areas: tuple[BaseGeometry, ...]
    site: BaseGeometry
    is_bounded_by_grid: bool
    findings: tuple[Finding, ...]


def touch_areas(network: Network, outline: BaseGeometry | None) -> TouchAreas:
    """The main grid's area is the outline and 1 m beyond or, with no outline, the inside of the
    grid's outer boundary, and 1 m around metal that reaches the surface. A floating electrode's
    area is all within 1 m of it in plan. So is that of bonded coated metal, which carries the
    grid's potential to every valve and test post."""
    main = network.segments_of(0)
    is_coated = main.coating_series > 0
    if not is_coated.any():
        return _touch_areas(network, main, outline)
    rest = main if is_coated.all() else main[np.flatnonzero(~is_coated)]
    found = _touch_areas(network, rest, outline)
    along = found.areas[0].union(_around(main[np.flatnonzero(is_coated)]))
    return replace(found, areas=(along, *found.areas[1:]))


def _touch_areas(network: Network, main: Segments, outline: BaseGeometry | None) -> TouchAreas:
    covers_all = False
    if outline is None:
        area, outside = enclosed_by(main)
        covers_all = area.is_empty or outside > np.hypot(*main.span[:, :2].T).sum() / 2
        area, findings = (
            area.union(_around(main)) if covers_all else area,
            [_no_outline(covers_all)],
        )
    else:
        area, findings = outline.buffer(REACH), []
        if not _reaches(area, main):
            raise InputError(
                "The outline and the main grid do not overlap. Check that both layers have the "
                "right CRS and belong to the same site."
            )
        _require_near(outline, main)
    floating = [_around(network.segments_of(index)) for index in range(1, len(network.electrodes))]
    exposed, is_bounded = _at_the_surface(main), outline is None and not covers_all
    if len(exposed) and not covers_all:
        inner = Area.of(area.buffer(0.01 - REACH))
        is_within = inner.contains(exposed.start[:, :2]) & inner.contains(exposed.end[:, :2])
        exposed = exposed[np.flatnonzero(~is_within)]
    if covers_all or not len(exposed):
        return TouchAreas((area, *floating), area, is_bounded, tuple(findings))
    findings.append(
        note(
            "metal_at_surface",
            "Metal reaches the surface at or beyond the edge of the site, such as {label}, so "
            "touch was also checked within 1 m of it. Give it a depth if it is buried.",
            label=network.conductors[exposed.source[0]].label,
        )
    )
    return TouchAreas((area.union(_around(exposed)), *floating), area, is_bounded, tuple(findings))


def metal_at_surface(network: Network) -> dict[str, BaseGeometry]:
    """In plan, for each electrode that has any. With no floating one, none is looked for."""
    names = network.electrodes if network.electrodes[1:] else ()
    found = {name: _at_the_surface(network.segments_of(at)) for at, name in enumerate(names)}
    return {name: unary_union(plan_parts(each)) for name, each in found.items() if len(each)}


def _require_near(outline: BaseGeometry, metal: Segments) -> None:
    corners = np.reshape(outline.bounds, (2, 2))
    if (distance := np.abs(corners - metal.start[0, :2]).max()) > _FARTHEST_OUTLINE:
        raise TooWideError(
            "The outline reaches {distance:.0f} km from the grid. Look for a stray part, or a "
            "wrong CRS.",
            distance=distance / 1000,
        )


def _at_the_surface(metal: Segments) -> Segments:
    """What lies in the open. Of a piece that dives, only its upper end."""
    ends = np.stack([metal.start, metal.end])
    is_up = ends[..., 2] < _SURFACE
    chosen = np.flatnonzero(is_up.any(axis=0))
    start, end = np.where(is_up[..., None], ends, np.add(ends[::-1], (0, 0, 1)))[:, chosen]
    return Segments(start, end, metal.radius[chosen], metal.source[chosen])


def _reaches(area: BaseGeometry, metal: Segments) -> bool:
    if area.intersects(MultiPoint(metal.start[:: 1 + len(metal) // 50, :2].tolist())):
        return True
    return any(map(prep(area).intersects, plan_parts(metal)))


def _around(metal: Segments) -> BaseGeometry:
    # Part by part, because buffering a whole mesh at once takes quadratic time.
    return unary_union([part.buffer(REACH) for part in plan_parts(metal)])


def _no_outline(encloses_nothing: bool) -> Finding:
    if encloses_nothing:
        return condition(
            "no_outline",
            "There is no outline, and the conductors enclose little or no ground, so touch "
            "covers what they enclose and 1 m around them. Give an outline to choose the area.",
        )
    return condition(
        "no_outline",
        "There is no outline, so touch covers only the inside of the grid's outer boundary. No "
        "metal may be within reach from outside it. Give the outline to assess a fence.",
    )
