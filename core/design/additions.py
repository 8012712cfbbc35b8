"""What can be added to a grid at its hot spots: ties across meshes, outer loops, and rods.

Each addition is one `NewMetal` whose ends lie on what is there already. Points are complex numbers.
"""

import math
from collections.abc import Iterator, Sequence
from copy import copy
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import linemerge, nearest_points, unary_union
from shapely.prepared import prep

from ..geometry import main_direction, parts_of, points_along, points_on
from ..layout.generate import shrunk
from ..raster import polygons_of, rings_of
from .basis import DesignBasis, NewMetal
from .faces import Faces, pieces_of

Places = NDArray[np.complexfloating]

BESIDE_THE_EDGE = 0.4
"""An outer loop may come this close to the grid, in m, since the offset leaves little room."""

_PARALLEL = math.sin(math.radians(20))
_LINK_SPACING = 25.0  # m between the links that hold an outer loop


class Wires:
    """The straight pieces of some lines."""

    def __init__(self, lines: Sequence[LineString]) -> None:
        vertices = [np.asarray(line.coords)[:, :2] @ (1, 1j) for line in lines]
        self.starts = np.concatenate([each[:-1] for each in vertices])
        self.ends = np.concatenate([each[1:] for each in vertices])

    def add(self, start: complex, end: complex) -> None:
        self.starts, self.ends = np.append(self.starts, start), np.append(self.ends, end)

    def chord(self, through: complex, heading: complex) -> tuple[float, float]:
        """The metres back and ahead to the first metal, or infinity."""
        first, second = (self.starts - through) / heading, (self.ends - through) / heading
        rise = second.imag - first.imag
        meets = (np.abs(rise) > 1e-3) & (np.minimum(first.imag, second.imag) <= 1e-3)
        meets &= np.maximum(first.imag, second.imag) >= -1e-3
        hits = (first[meets] - first[meets].imag / rise[meets] * (second - first)[meets]).real
        return (-hits[hits <= 0]).min(initial=np.inf), hits[hits > 0].min(initial=np.inf)

    def beside(self, start: complex, end: complex) -> tuple[NDArray, NDArray]:
        """How far to the left of this line each parallel piece lies, and how far they overlap."""
        length = abs(end - start)
        heading = (end - start) / length
        first, second = (self.starts - start) / heading, (self.ends - start) / heading
        is_parallel = np.abs((second - first).imag) < _PARALLEL * np.abs(second - first)
        first, second = first[is_parallel], second[is_parallel]
        low, high = np.sort([first.real, second.real], axis=0).clip(0, length)
        slope = (second - first).imag / (second - first).real
        offsets = first.imag + slope * (np.array([low, high]) - first.real)
        nearer = np.where(np.abs(offsets[0]) < np.abs(offsets[1]), offsets[0], offsets[1])
        return nearer, high - low


class Additions:
    """The additions that are open to a grid that has this new metal already."""

    def __init__(self, basis: DesignBasis, metal: NewMetal) -> None:
        self._basis, self._metal = basis, metal
        self._lines = [*basis.hosts, *metal.lines]
        self._wires = Wires(self._lines)
        self._grid = unary_union(self._lines)
        self._area = basis.buildable(basis.rules.offset)
        self._allowed = prep(self._area.buffer(0.02))
        self._barred_to_rods = basis.barred_to_rods.buffer(-0.02)
        faces = Faces.of(self._lines)
        self._filled, self._envelope = faces.filled, faces.envelope
        self._along = np.exp(1j * math.radians(main_direction(self._envelope)))

    def ties(self, spots: Places, turns: Sequence[float] = (0, 90)) -> list[NewMetal]:
        """Across each spot's mesh, the shortest at any of these degrees from the grid's runs."""
        wires, ties = copy(self._wires), []
        headings = [self._along * np.exp(1j * math.radians(turn)) for turn in turns]
        for spot in self._one_a_mesh(spots):
            found = [ends for each in headings if (ends := self._tie(wires, spot, each))]
            if found:
                ends = min(found, key=lambda each: round(abs(each[1] - each[0]), 2))
                wires.add(*ends)
                ties.append(NewMetal((_line(ends),)))
        return ties

    def corner_ties(self, spots: Places) -> list[NewMetal]:
        """Diagonals, which pay only in the meshes at the grid's corners."""
        distances = np.abs(spots[:, None] - self.corners())
        nearest = np.unique(distances.argmin(axis=0)) if len(spots) else np.array([], int)
        is_near = distances[nearest].min(axis=1) < 0.2 * math.sqrt(self._envelope.area)
        return self.ties(spots[nearest[is_near]], (45, 135))

    def loops(self, spots: Places, reach: float) -> list[NewMetal]:
        """The stretches of the outermost line allowed, within `reach` of spots outside the grid."""
        if self._free_edge.is_empty:
            return []
        inside = prep(shrunk(self._envelope.simplify(0.01), BESIDE_THE_EDGE) & self._area)
        outside = np.array([spot for spot in spots if not inside.contains(_point(spot))])
        if not len(outside):
            return []
        edge, free = self._area.boundary, self._free_edge
        if math.isfinite(reach):
            on_edge = [nearest_points(edge, _point(spot))[0] for spot in _apart(outside, reach / 4)]
            free = free.intersection(unary_union([each.buffer(reach, 4) for each in on_edge]))
        stretches = [each for each in parts_of(free) if each.length > 0]
        loops = []
        for arc in parts_of(linemerge(stretches)) if stretches else []:
            shares = np.linspace(0, 1, max(2, round(arc.length / _LINK_SPACING)) + 1)
            if arc.length < _LINK_SPACING and not arc.is_closed:
                shares = shares[::2]
            held = [arc.interpolate(share, normalized=True) for share in shares]
            links = [LineString(nearest_points(each, self._grid)) for each in held[arc.is_closed :]]
            kept = list(filter(self._allowed.covers, links))
            is_held = len(kept) > 1 and (arc.is_closed or (links[0] in kept and links[-1] in kept))
            if arc.length > 1 and is_held:
                loops.append(NewMetal((arc, *kept)))
        return loops

    def rods(self, spots: Places, on_edge: bool) -> list[NewMetal]:
        """One at the free place nearest to each spot, on any conductor or on the outermost."""
        spacing = self._basis.rules.rod_spacing
        if on_edge and not self._filled.is_empty:
            along = [points_along(each, spacing / 2) for each in rings_of(self._filled)]
        else:
            starts, ends = pieces_of(self._grid)
            along = [points_on(starts, ends - starts, spacing / 2), ends]
        sites = np.concatenate(along) @ (1, 1j)
        taken = [complex(rod.x, rod.y) for rod in self._metal.rods]
        taken += [
            complex(*each.start[:2])
            for each in self._basis.study.conductors
            if math.dist(each.start[:2], each.end[:2]) < each.length / 2
        ]
        for rod in taken:
            sites = sites[np.abs(sites - rod) >= 0.999 * spacing]
        rods = []
        for spot in _apart(spots, 2 * spacing):
            nearest = sites[np.argsort(np.abs(sites - spot).round(3), kind="stable")]
            site = next((each for each in nearest if self._takes_rod(_point(each))), None)
            if site is not None:
                rods.append(NewMetal((), (_point(site),)))
                sites = sites[np.abs(sites - site) >= 0.999 * spacing]
        return rods

    def _takes_rod(self, place: Point) -> bool:
        return self._allowed.covers(place) and not self._barred_to_rods.intersects(place)

    def corners(self) -> Places:
        """Of the grid's hull, where a rod lowers the resistance most."""
        hull = next(polygons_of(self._envelope.convex_hull.simplify(0.5)))
        return np.asarray(hull.exterior.coords)[:-1, :2] @ (1, 1j)

    @cached_property
    def _free_edge(self) -> BaseGeometry:
        """The edge of the buildable ground, where no conductor runs near it yet."""
        edge = self._area.boundary
        # One at a time, because GEOS takes seconds over the buffer of a whole mesh.
        for line in self._lines:
            if not edge.is_empty and line.distance(edge) < BESIDE_THE_EDGE:
                edge = edge.difference(line.buffer(BESIDE_THE_EDGE, 4))
        return edge

    def _one_a_mesh(self, spots: Places) -> Iterator[complex]:
        wires = self._wires
        while len(spots):
            spot, spots = spots[0], spots[1:]
            yield spot
            # The others in sight of it are in its mesh.
            first, second = (wires.starts - spot)[:, None], (wires.ends - spot)[:, None]
            sight, span = spots - spot, second - first
            straddles = _cross(sight, first) * _cross(sight, second) <= 0
            is_beyond = _cross(span, -first) * _cross(span, sight - first) < 0
            spots = spots[(straddles & is_beyond).any(axis=0)]

    def _tie(self, wires: Wires, spot: complex, heading: complex) -> tuple[complex, complex] | None:
        """In line with a run nearby if it can be, or else through the middle or the spot."""
        least, left = self._basis.rules.least_spacing, 1j * heading
        right_room, left_room = wires.chord(spot, left)
        if not math.isfinite(width := right_room + left_room):
            return None
        middle = (left_room - right_room) / 2
        offsets = wires.beside(spot, spot + heading)[0]
        aligned = sorted(offsets[np.abs(offsets - middle) < width / 5].round(6), key=abs)[:1]
        nudged = min(max(0.0, least - right_room), left_room - least)
        is_central = abs(middle) < width / 6
        shifts = [*aligned, *((middle, nudged) if is_central else (nudged, middle))]
        if self._basis.rules.keep_out is not None:  # a way may be open beside it
            shifts += sorted(np.linspace(-right_room, left_room, 17).round(6), key=abs)
        for shift in shifts:
            through = spot + shift * left
            back, ahead = wires.chord(through, heading)
            if not (-right_room < shift < left_room and least / 2 <= back + ahead < math.inf):
                continue
            ends = through - back * heading, through + ahead * heading
            gaps, overlaps = wires.beside(*ends)
            is_crowded = (np.abs(gaps[overlaps > 0.01]) < 0.999 * least).any()
            if not is_crowded and self._allowed.covers(_line(ends)):
                return ends
        return None


def _apart(spots: Places, distance: float) -> Iterator[complex]:
    while len(spots):
        yield spots[0]
        spots = spots[np.abs(spots - spots[0]) > distance]


def _cross(first: Places, second: Places) -> NDArray:
    return (first.conjugate() * second).imag


def _point(place: complex) -> Point:
    return Point(place.real, place.imag)


def _line(places: Sequence[complex]) -> LineString:
    return LineString([(each.real, each.imag) for each in places])
