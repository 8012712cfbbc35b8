"""A line that is drawn on the map, with a vertex at the station, each tower and the far end."""

from dataclasses import dataclass

import numpy as np
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import linemerge

from ..arrays import Floats
from ..errors import InputError
from ..notes import Notes
from ..tables.schemas import SPAN

_FARTHEST_START = 500.0  # m from the site
_SAME_VERTEX = 0.01  # m


@dataclass(frozen=True)
class LineRoute:
    """`vertices` are (x, y) in metres, from the station outwards."""

    vertices: Floats

    @property
    def spans(self) -> list[float]:
        return list(np.hypot(*np.diff(self.vertices, axis=0).T).tolist())


def route_of(line: BaseGeometry, site: BaseGeometry | None, place: str, notes: Notes) -> LineRoute:
    """The end nearest the `site` is the station's. With no site, the first vertex is."""
    if line.geom_type != "LineString":
        line = line.geoms[0] if len(line.geoms) == 1 else linemerge(line)
    if line.geom_type != "LineString":
        raise InputError("{place}: the route has gaps or branches. Draw one line.", place=place)
    vertices = np.asarray(line.coords)[:, :2]
    vertices = vertices[[True, *(np.hypot(*np.diff(vertices, axis=0).T) > _SAME_VERTEX)]]
    if site is None:
        notes.condition(
            "route_direction", "{place}: the route must start at the station.", place=place
        )
    else:
        first, last = (site.distance(Point(vertices[end])) for end in (0, -1))
        vertices = vertices[::-1] if last < first else vertices
        if min(first, last) > _FARTHEST_START:
            notes.block(
                "route_off_site",
                "{place}: the route ends {gap:.0f} m from the site. Draw it up to the station.",
                place=place,
                gap=min(first, last),
            )
    route = LineRoute(vertices)
    assert SPAN.range
    # One short span is usual, from the gantry to the first tower.
    if sum(each < SPAN.range.usual[0] for each in route.spans) > 2:
        notes.block(
            "route_too_fine",
            "{place}: several spans are under {least:g} m. Every vertex counts as an earthed "
            "tower, so remove those that are none.",
            place=place,
            least=SPAN.range.usual[0],
        )
    return route
