"""Plans and sections of an assessed yard. All are for the smallest sphere that it must keep out."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString
from shapely.geometry.base import BaseGeometry

from ...progress import Progress, silent, stage
from .assessment import YardShielding
from .cover import cover_along, cover_at


@dataclass(frozen=True)
class CoverPlan:
    height: float
    radius: float
    cover: BaseGeometry


@dataclass(frozen=True)
class CoverSection:
    """`cover` is in (distance along the line, height), and was sought up to `top`."""

    name: str
    line: LineString
    radius: float
    top: float
    cover: BaseGeometry


def plans_of(
    result: YardShielding, heights: Sequence[float], progress: Progress = silent
) -> list[CoverPlan]:
    """From the lowest. With no `heights`, there is one at the top of the tallest item."""
    levels = sorted(set(heights)) or [max(each.item.height for each in result.items)]
    radius = result.least_radius
    bounds, share = result.bounds(radius), 1 / len(levels)
    return [
        CoverPlan(
            height,
            radius,
            cover_at(
                result.shields, height, radius, bounds, stage(progress, n * share, (n + 1) * share)
            ),
        )
        for n, height in enumerate(levels)
    ]


def sections_of(
    result: YardShielding, lines: Sequence[tuple[str, LineString]], progress: Progress = silent
) -> list[CoverSection]:
    """With no `lines`, there is one through the worst point, the way that its stroke comes."""
    shields, radius = result.shields, result.least_radius
    tops = [
        *(each.tip for each in shields.masts),
        *(end[2] for each in shields.wires for end in (each.start, each.end)),
        *(each.height for each in (*shields.blocks, *(e.item for e in result.items))),
    ]
    top = 1.1 * max(tops)
    if not lines:
        strike = result.worst.strike
        angle = np.radians(strike.azimuth)
        way = 2 * radius * np.array([np.sin(angle), np.cos(angle)])
        lines = [("A", LineString([strike.point[:2] - way, strike.point[:2] + way]))]
    return [
        CoverSection(
            name, line, radius, top, cover_along(shields, line, radius, top, lambda _: progress(0))
        )
        for name, line in lines
    ]
