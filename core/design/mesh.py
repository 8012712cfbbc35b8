"""The meshes that a new site may have: straight runs from perimeter to perimeter."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from shapely.affinity import rotate
from shapely.geometry import LineString, MultiPoint, Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points
from shapely.prepared import prep

from ..arrays import Floats
from ..errors import InputError
from ..geometry import main_direction, parts_of, sides_of
from ..layout.generate import corners_of, runs_along, shrunk, spaced_apart
from ..raster import polygons_of
from .basis import DesignBasis, NewMetal
from .trial import MOST_SEGMENTS, Trial

_SETTING_OUT = 0.1  # m; runs are placed to this
_FIRST_GAPS = np.sin(np.linspace(0, np.pi, 41)[1::2]) + 0.1

Gaps = tuple[Floats, ...]
"""For each stretch of the site, the widths of its meshes in m."""


@dataclass(frozen=True)
class MeshStyle:
    """A perimeter `offset` m outside the outline, perhaps with a second ring inside it.

    Rods stand at its corners and about `rod_spacing` apart along it, or with None nowhere.
    """

    offset: float
    has_ring: bool = False
    rod_spacing: float | None = None


class Meshes:
    """The meshes of one style. Runs line up with the long sides, which cut each axis into
    stretches. The mesh of size 0 is the coarsest that the greatest spacing allows, and that of
    size n has n more runs."""

    def __init__(self, basis: DesignBasis, style: MeshStyle) -> None:
        self._least = least = basis.rules.least_spacing
        self._widest = basis.rules.widest
        self._angle, self._pivot = main_direction(basis.outline), basis.outline.centroid
        pieces = list(polygons_of(basis.buildable(style.offset)))
        if len(pieces) != 1:
            raise InputError(
                "The outline, less the areas to keep out of, is in {count} pieces, and one "
                "grid needs exactly one. Leave a way between them, or design each by itself.",
                count=len(pieces),
            )
        self._area = area = rotate(pieces[0], -self._angle, self._pivot)
        self._outer, self._allowed = LineString(area.exterior), prep(area.buffer(0.001))
        self._rings = self._second_ring() if style.has_ring else []
        self._clear = least * (2 if self._rings else 1)
        self._inner = shrunk(area, 0.97 * self._clear)
        self._stretches = [
            (axis, *ends) for axis in (0, 1) for ends in pairwise(self._guides(axis))
        ]
        self._widths = np.array([high - low for _, low, high in self._stretches])
        self._runs: dict[tuple[int, float], list[LineString]] = {}
        self._counts = self._ladder()
        rods = self._rod_places(style.rod_spacing, basis.rules.rod_spacing)
        placed, barred = map(self._turned, rods), basis.barred_to_rods.buffer(-0.02)
        self._rods = tuple(rod for rod in placed if not barred.intersects(rod))

    @property
    def largest(self) -> int:
        return len(self._counts) - 1

    def gaps(self, size: int, like: Gaps | None = None) -> Gaps:
        """Graded as `like` is, or else towards the ends of each stretch."""
        resized = []
        for index, count in enumerate(self._counts[size]):
            old = like[index] if like and len(like[index]) > 2 else _FIRST_GAPS
            places = np.append(0, np.cumsum(old))
            new = np.interp(np.linspace(0, len(old), count + 1), range(len(places)), places)
            resized.append(self._fitted(index, np.diff(new)))
        return tuple(resized)

    def evened(self, gaps: Gaps, trial: Trial) -> Gaps:
        """Narrower where a row of meshes is hot, and wider where it is cool."""
        counts = np.arange(len(trial.ratios)) < trial.touches
        counts |= trial.ratios > 0.99 * trial.ratio
        pivot = complex(self._pivot.x, self._pivot.y)
        turn = np.exp(-1j * math.radians(self._angle))
        upright = pivot + (trial.places[counts] @ (1, 1j) - pivot) * turn
        evened = []
        for index, (axis, low, high) in enumerate(self._stretches):
            along, old = (upright.real, upright.imag)[axis], gaps[index]
            here = (along > low - 0.1) & (along < high + 0.1)
            worst = np.full(len(old), trial.ratio / 2)
            row = np.searchsorted(low + np.cumsum(old)[:-1], along[here])
            np.maximum.at(worst, row, trial.ratios[counts][here])
            # A site that is its own mirror image keeps a mesh that is.
            if np.allclose(worst, worst[::-1], rtol=0.03) and np.allclose(old, old[::-1]):
                worst = np.maximum(worst, worst[::-1])
            evened.append(self._fitted(index, old * (trial.ratio / worst) ** 1.1))
        return tuple(evened)

    def metal(self, gaps: Gaps) -> NewMetal:
        runs: list[LineString] = []
        for (axis, low, high), widths in zip(self._stretches, gaps, strict=True):
            middle = (low + high) / 2
            inner = np.round((low + np.cumsum(widths)[:-1] - middle) / _SETTING_OUT, 6).round()
            for at in [*(middle + inner * _SETTING_OUT), high]:
                runs += self._runs_at(axis, at)
        runs = list(filter(self._allowed.covers, self._straightened(runs)))
        joints = MultiPoint([run.coords[end] for run in runs for end in (0, -1)])
        holes = [LineString(hole) for hole in self._area.interiors]
        lines = [self._outer, *(hole for hole in holes if runs and hole.distance(joints) < 1e-3)]
        for ring in self._rings:
            lines.append(ring)
            if not any(ring.crosses(run) for run in runs):
                held = (ring.interpolate(share, normalized=True) for share in (0, 0.5))
                lines += [LineString(nearest_points(each, self._outer)) for each in held]
        return NewMetal(tuple(map(self._turned, lines + runs)), self._rods)

    def _runs_at(self, axis: int, at: float) -> list[LineString]:
        if (axis, at) not in self._runs:
            west, south, east, north = self._area.bounds
            ends = [(west - 1, at), (east + 1, at)] if axis else [(at, south - 1), (at, north + 1)]
            line = LineString(ends)
            self._runs[axis, at] = runs_along(line, self._area, self._inner, 4 * self._clear)
        return self._runs[axis, at]

    def _turned(self, upright: BaseGeometry) -> BaseGeometry:
        return rotate(upright, self._angle, self._pivot) if self._angle else upright

    def _straightened(self, runs: list[LineString]) -> list[LineString]:
        """A run that grazes the perimeter stops at its last crossing, and does not turn aside."""
        straight = [run for run in runs if len(run.coords) == 2]
        holds = [*straight, self._area.boundary]
        for run in runs:
            if len(run.coords) > 2:
                sides = map(LineString, pairwise(run.coords))
                main = max(sides, key=lambda side: side.length)
                ends = [Point(end) for end in main.coords]
                met = [end for end in ends if self._area.boundary.distance(end) < 1e-6]
                met += [point for each in holds for point in parts_of(main.intersection(each))]
                along = sorted(main.project(point.centroid) for point in met)
                if along and along[-1] - along[0] > self._least:
                    straight.append(LineString([main.interpolate(along[end]) for end in (0, -1)]))
        return straight

    def _second_ring(self) -> list[LineString]:
        inside = shrunk(Polygon(self._outer), self._least)
        rings = [LineString(each.exterior) for each in polygons_of(inside)]
        holes = [LineString(hole) for hole in self._area.interiors]
        return [
            ring
            for ring in rings
            if self._area.covers(ring) and all(ring.distance(each) > self._least for each in holes)
        ]

    def _guides(self, axis: int) -> list[float]:
        """The site's ends on this axis, and its long sides between them."""
        places = [self._area.bounds[axis], self._area.bounds[axis + 2]]
        starts, spans = sides_of(Polygon(self._outer))
        lengths = np.hypot(*spans.T)
        is_guide = (np.abs(spans[:, axis]) < 0.02) & (lengths > (places[1] - places[0]) / 6)
        for side in sorted(np.flatnonzero(is_guide), key=lambda each: -round(lengths[each], 3)):
            if min(abs(starts[side, axis] - each) for each in places) >= 2 * self._least:
                places.append(starts[side, axis])
        return sorted(places)

    def _ladder(self) -> list[tuple[int, ...]]:
        """The meshes in each stretch, by size. Each new run goes where the meshes are widest."""
        axes = np.array([axis for axis, _, _ in self._stretches])
        most = np.maximum(1, self._widths // (self._least + _SETTING_OUT))
        west, south, east, north = self._area.bounds
        filled = self._area.area / ((east - west) * (north - south))
        fewest = np.ceil(self._widths / (self._widest - _SETTING_OUT)).astype(int)
        counts = np.where(self._widths <= self._widest + 1e-6, 1, fewest)
        ladder: list[tuple[int, ...]] = []
        while 2 * filled * (np.bincount(axes, counts) + 1).prod() <= MOST_SEGMENTS or not ladder:
            ladder.append(tuple(counts.tolist()))
            if (counts >= most).all():
                break
            counts[np.argmax(np.where(counts < most, self._widths / counts, 0).round(3))] += 1
        return ladder

    def _fitted(self, index: int, shares: Floats) -> Floats:
        """In these proportions, as far as the least and the greatest spacing allow."""
        width = self._widths[index]
        least = min(self._least + _SETTING_OUT, width / len(shares))
        gaps = shares * width / shares.sum()
        while (gaps < least - 1e-9).any():
            is_free = gaps > least
            spare = width - least * (~is_free).sum()
            gaps = np.where(is_free, gaps * spare / max(gaps[is_free].sum(), 1e-9), least)
        most = max(self._widest - _SETTING_OUT, width / len(shares))
        while (gaps > most + 1e-9).any():
            is_free = gaps < most
            spare = width - most * (~is_free).sum()
            gaps = np.where(is_free, gaps * spare / max(gaps[is_free].sum(), 1e-9), most)
        return gaps

    def _rod_places(self, spacing: float | None, least: float) -> list[Point]:
        if spacing is None:
            return []
        corners = corners_of(self._outer)
        marks = sorted(self._outer.project(each) for each in corners)
        between = [
            self._outer.interpolate(at % self._outer.length)
            for first, last in pairwise([*marks, marks[0] + self._outer.length])
            for at in np.linspace(first, last, int((last - first) // spacing) + 1)[1:-1]
        ]
        return spaced_apart([], corners + between, least)
