"""The earth ring of type B, the rods that a small ring needs, and their resistance."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString, Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points, unary_union

from ...grid.network.conductors import Conductor, conductors_along, diameter_of_section, rod_at
from ...grid.network.junctions import SNAP_DISTANCE, build_network
from ...grid.solver.solution import solve_network
from ...progress import Progress
from ...raster import polygons_of
from ...soil.model import Soil
from .classes import LpsClass
from .shape import RING_OFFSET, ROUNDING, DownConductor, grown, light_wells

DEPTH = 0.5  # m
SECTION = 50.0  # mm² of copper, above and below the ground
RING_DIAMETER = diameter_of_section(SECTION * 1e-6)
ROD_DIAMETER = 0.016  # m
SHORTEST_ROD = 1.0  # m
_STRAIGHT = 0.02  # m


@dataclass(frozen=True)
class EarthRing:
    """The ring about one part of a building, and those in its courtyards, which follow it.

    `radius` is r_e and `least_length` is l₁, in m, for the `resistivity` in Ω·m. `leads` run from
    the foot of each down-conductor to the ring.
    """

    lines: Sequence[LineString]
    leads: Sequence[LineString]
    radius: float
    resistivity: float
    least_length: float

    @property
    def shortfall(self) -> float:
        """The m to add at each down-conductor if laid flat. Half of it serves if driven."""
        return max(self.least_length - self.radius, 0.0)

    @property
    def rod_length(self) -> float:
        return max(math.ceil(50 * self.shortfall) / 100, SHORTEST_ROD) if self.shortfall else 0.0

    @property
    def rods(self) -> list[Point]:
        """Two leads that reach the ring at one place share a rod."""
        ends = (each.coords[-1] for each in self.leads if self.shortfall)
        return [Point(end) for end in {tuple(np.round(e, 2)): e for e in ends}.values()]

    @property
    def conductors(self) -> list[Conductor]:
        pieces = [e for line in self.lines for e in conductors_along(line, DEPTH, RING_DIAMETER)]
        return pieces + [rod_at(e, self.rod_length, DEPTH, ROD_DIAMETER) for e in self.rods]


def lay_rings(
    plan: BaseGeometry,
    downs: Sequence[DownConductor],
    lps: LpsClass,
    soils: Sequence[Soil],
    progress: Progress,
) -> list[EarthRing]:
    """Parts that stand too close for a ring each share one. `soils` has that of each season."""
    solid = unary_union([plan, *light_wells(plan)])
    areas = list(polygons_of(grown(solid, RING_OFFSET).simplify(_STRAIGHT)))
    feet: list[list[Point]] = [[] for _ in areas]
    for down in (each for each in downs if not each.bottom):
        feet[int(np.argmin([each.distance(down.point) for each in areas]))].append(down.point)
    rings = []
    for area, own in zip(areas, feet, strict=True):
        lines = [LineString(each.coords) for each in (area.exterior, *area.interiors)]
        leads = [_lead(foot, area) for foot in own]
        radius = math.sqrt(Polygon(area.exterior).area / math.pi)
        resistivity = _governing_resistivity(lines, radius, lps, soils, progress)
        rings.append(EarthRing(lines, leads, radius, resistivity, lps.least_length(resistivity)))
    return rings


def _lead(foot: Point, area: Polygon) -> LineString:
    return LineString([foot, nearest_points(foot, area.boundary)[1]])


def _governing_resistivity(
    lines: Sequence[LineString],
    radius: float,
    lps: LpsClass,
    soils: Sequence[Soil],
    progress: Progress,
) -> float:
    """The Ω·m for l₁, which the standard gives for uniform soil only.

    It is the greatest, in any season, of any layer from the ring down to r_e below it, or to the
    rods' tips if they go deeper. Where a layer outside that reach could lengthen l₁, it is at least
    that of the uniform soil in which the ring has the same resistance.
    """
    found = max(_greatest_to(each, radius) for each in soils)
    bare = EarthRing(lines, (), radius, found, 0.0).conductors
    for soil in soils:
        if lps.least_length(_spread(soil) * max(soil.resistivities)) > lps.least_length(found):
            layered, uniform = (resistance_of(bare, e, progress) for e in (soil, Soil([found])))
            found = max(found, _spread(soil) * found * layered / uniform)
    while True:
        rod = EarthRing(lines, (), radius, found, lps.least_length(found)).rod_length
        if (deeper := max(_greatest_to(each, rod) for each in soils)) <= found:
            return found
        found = deeper


def _greatest_to(soil: Soil, depth: float) -> float:
    """Of the layers from the ring to `depth` m below it."""
    first, last = soil.layer_at(np.array([DEPTH - ROUNDING, DEPTH + depth]))
    return _spread(soil) * max(soil.resistivities[first : last + 1])


def _spread(soil: Soil) -> float:
    """A fitted soil is taken as high as its survey allows."""
    return soil.evidence.spread if soil.evidence else 1.0


def resistance_of(conductors: Sequence[Conductor], soil: Soil, progress: Progress) -> float:
    """Ω at power frequency, with all the metal bonded."""
    network = build_network(conductors, SNAP_DISTANCE, progress)
    return float(solve_network(network, soil, 1.0, progress=progress).resistance)
