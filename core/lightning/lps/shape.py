"""A building as a stack of tiers, one for each height of its roofs, and the metal on it."""

from collections.abc import Sequence
from dataclasses import dataclass

from shapely.geometry import JOIN_STYLE, LineString, Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ...raster import polygons_of
from ..structures.collection import StructurePart
from ..structures.contacts import WALL_GAP

ON_WALL = 0.1  # m within which metal is on a wall or meets other metal
ROUNDING = 0.001  # m by which a size may pass its limit
RING_OFFSET = 1.0  # m from the walls
EDGE, MESH, BAND = "edge", "mesh", "band"
_SLIVER = 0.01  # m


@dataclass(frozen=True)
class Terminal:
    """A level conductor: on a roof's `edge`, across it as `mesh`, or a `band` round the walls."""

    line: LineString
    height: float
    kind: str


@dataclass(frozen=True)
class DownConductor:
    """From `top` to `bottom`, in m above the ground. One that ends above 0 lands on a roof."""

    point: Point
    top: float
    bottom: float


@dataclass(frozen=True)
class Tier:
    """The building from `bottom` to `top`. `roofs` are what no higher tier stands on.

    `walls` are the closed lines that need down-conductors.
    """

    plan: BaseGeometry
    bottom: float
    top: float
    roofs: Sequence[Polygon]
    walls: Sequence[LineString]


def grown(area: BaseGeometry, distance: float) -> BaseGeometry:
    """With its corners kept square."""
    return area.buffer(distance, join_style=JOIN_STYLE.mitre, mitre_limit=2.0)


def light_wells(plan: BaseGeometry) -> list[Polygon]:
    """The courtyards that have no room for an earth ring."""
    yards = (Polygon(ring) for each in polygons_of(plan) for ring in each.interiors)
    return [each for each in yards if grown(each, -RING_OFFSET - ON_WALL).is_empty]


def tiers_of(parts: Sequence[StructurePart]) -> list[Tier]:
    """From the ground up. Parts that are drawn a wall's thickness apart are joined."""
    heights = sorted({each.height for each in parts})
    plans = [_joined([e.footprint for e in parts if e.height >= height]) for height in heights]
    wells, tiers = light_wells(plans[0]), []
    for number, plan in enumerate(plans):
        roof = plan
        if number + 1 < len(plans):
            roof = grown(grown(plan.difference(plans[number + 1]), -_SLIVER), _SLIVER)
        walls = [each.exterior for each in polygons_of(plan)]
        for ring in (ring for each in polygons_of(plan) for ring in each.interiors):
            if not any(well.buffer(ON_WALL).contains(ring) for well in wells):
                walls.append(ring)
        bottom = heights[number - 1] if number else 0.0
        lines = [LineString(each.coords) for each in walls]
        tiers.append(Tier(plan, bottom, heights[number], list(polygons_of(roof)), lines))
    return tiers


def _joined(footprints: Sequence[BaseGeometry]) -> BaseGeometry:
    pieces = [piece for each in footprints for piece in polygons_of(each)]
    if len(pieces) == 1:
        return pieces[0]
    whole, reach = unary_union(pieces), WALL_GAP / 2 + ROUNDING
    closed = grown(grown(whole, reach), -reach)
    # A corner too sharp to keep square has been cut off.
    if not closed.buffer(_SLIVER).contains(whole):
        closed = closed.union(whole)
    return closed.simplify(ROUNDING / 10)
