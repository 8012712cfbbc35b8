"""Follows drawn sections from each structure outwards, whichever way they were drawn."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

import numpy as np
import scipy
from shapely.geometry import Point

from ...errors import InputError
from ...frame import Place, looks_like_degrees
from ...tables.drawn import DrawnTable
from ...tables.table import Row
from ..standard import factors
from .boxes import Boxes
from .ownership import OwnedRow, Ownership
from .structure import Structure

WHOLE_LINE = 1000.0  # m, which the standard takes for a line of unknown length
_NEAR_MISS = 5.0  # m
_MOST_SECTIONS = 50


def kind_of(section: OwnedRow) -> str | None:
    kind = section.values.get("kind", section.values.get("line"))
    return kind if kind in factors.KIND.rows else None


def _fits(kind: str | None, section: OwnedRow) -> bool:
    return kind is None or kind_of(section) in (None, kind)


@dataclass(eq=False, slots=True)
class Route:
    """The sections of one line, from its structure outwards. `lender` names them, if another
    does."""

    name: str | None
    sections: list[OwnedRow]
    lender: Structure | None = None

    @property
    def kind(self) -> str | None:
        for section in self.sections:
            if kind := kind_of(section):
                return kind
        return None


@dataclass(eq=False, slots=True)
class _Joint:
    """Where sections end. `trunks` are those, ending or passing here, that meet no structure."""

    ending: list[OwnedRow] = field(default_factory=list)
    trunks: list[OwnedRow] = field(default_factory=list)


class LineNetwork:
    """`routes` are by structure. A section is in the route of every structure that it serves."""

    def __init__(self, ownership: Ownership, layer: DrawnTable) -> None:
        self._layer, self._ownership = layer, ownership
        self._ends: dict[tuple[str, Any], list[Place]] = {}
        self._lengths: dict[tuple[OwnedRow, Any], float] = {}
        self._joints: dict[OwnedRow, dict[int, _Joint]] = {}
        self._passed: dict[OwnedRow, list[_Joint]] = {}
        self.sections = ownership.rows_of(layer)
        drawn = [each for each in self.sections if each.is_drawn and not each.is_misnamed]
        if drawn and ownership.has_plans:
            ownership.touch(layer, self.sections, self.ends, ownership.snap, _NEAR_MISS)
            self._find_joints(drawn, ownership.first_frame)
        self._meeting = {
            section
            for section, ends in self._joints.items()
            for joint in ends.values()
            if joint.trunks or len(joint.ending) > 1
        }
        self.routes = {owner: self._routes(owner, own) for owner, own in self._starts().items()}

    def ends(self, row: Row, frame: Any) -> list[Place]:
        if (ends := self._ends.get((row.label, frame))) is None:
            ends = self._ends[row.label, frame] = self._layer.ends(row, frame)
        return ends

    def drawn_length(self, section: OwnedRow, frame: Any) -> float:
        if (length := self._lengths.get((section, frame))) is None:
            length = self._layer.length(section.row, frame)
            if length < 1 and looks_like_degrees(self._layer.geometry(section.row, frame)):
                raise InputError(
                    "{place} is only millimetres long, so its coordinates may be degrees. Give "
                    "them in metres, or assign the layer its true CRS.",
                    place=self._layer.table.place(section.row),
                )
            self._lengths[section, frame] = length
        return length

    def near_misses(self) -> Iterator[tuple[OwnedRow, Structure]]:
        """Each section with a loose end that falls just short of a structure."""
        for each in self.sections:
            for end, structures in each.missed.items():
                joint = self._joints.get(each, {}).get(end)
                if joint and joint.ending == [each] and set(joint.trunks) <= {each}:
                    yield from ((each, structure) for structure in structures)

    def beyond(self, counted: Iterable[OwnedRow]) -> set[OwnedRow]:
        """The other trunks of the networks that these sections belong to."""
        reached, seen = set(counted), set[tuple[_Joint, str | None]]()
        waiting, known = list(reached), set(reached)
        while waiting:
            kind = kind_of(section := waiting.pop())
            for joint in (*self._joints.get(section, {}).values(), *self._passed.get(section, ())):
                if joint.trunks and (joint, kind) not in seen:
                    seen.add((joint, kind))
                    new = [e for e in joint.trunks if e not in reached and _fits(kind, e)]
                    reached.update(new)
                    waiting += new
        return reached - known

    def _find_joints(self, sections: Sequence[OwnedRow], frame: Any) -> None:
        """One frame serves the whole layer, since its scale does not matter to what meets."""
        ends = [
            (each, end, place)
            for each in sections
            for end, place in enumerate(self.ends(each.row, frame))
            if end not in each.touched and math.isfinite(place[0] + place[1])
        ]
        if not ends:
            return
        spots, which = np.unique([complex(*place[:2]) for _, _, place in ends], return_inverse=True)
        places = np.column_stack([spots.real, spots.imag])
        reach = self._ownership.snap + 1e-6
        pairs = scipy.spatial.cKDTree(places).query_pairs(reach, output_type="ndarray")
        links = scipy.sparse.coo_matrix((np.ones(len(pairs)), pairs.T), (len(places),) * 2)
        count, labels = scipy.sparse.csgraph.connected_components(links, directed=False)
        joints = [_Joint() for _ in range(count)]
        for (section, end, _), label in zip(ends, labels[which.ravel()].tolist(), strict=True):
            self._joints.setdefault(section, {})[end] = joints[label]
            joints[label].ending.append(section)
        sketches = ((e, self._layer.sketch(e.row, frame)) for e in self._joints if not e.touched)
        trunks = [(section, shape) for section, shape in sketches if shape is not None]
        if trunks:
            for number, place in Boxes([shape.bounds for _, shape in trunks]).holding(
                places, reach
            ):
                (trunk, shape), joint = trunks[number], joints[labels[place]]
                if trunk not in joint.trunks and shape.distance(Point(places[place])) <= reach:
                    joint.trunks.append(trunk)
                    self._passed.setdefault(trunk, []).append(joint)

    def _starts(self) -> dict[Structure, list[OwnedRow]]:
        """The sections that name each structure, and those that end on it."""
        starts: dict[Structure, list[OwnedRow]] = {}
        links = {
            (each.owner, other, kind_of(each))
            for each in self.sections
            if each.owner is not None
            for near in each.touched.values()
            for other in near
        }
        for each in self.sections:
            met = () if each.is_misnamed else chain.from_iterable(each.touched.values())
            for structure in dict.fromkeys(met if each.owner is None else [each.owner, *met]):
                # A cable that is described from both of its ends counts once at each.
                if (
                    structure is each.owner
                    or not links
                    or (structure, each.owner, kind_of(each)) not in links
                ):
                    starts.setdefault(structure, []).append(each)
        return starts

    def _routes(self, structure: Structure, starts: Sequence[OwnedRow]) -> list[Route]:
        groups: dict[Any, Route] = {}
        for each in sorted(starts, key=lambda e: not is_at(e, structure)):
            name, lender = each.values.get("line"), None if each.owner is structure else each.owner
            key = each if name is None else (name, lender)
            if key in groups:
                groups[key].sections.append(each)
            else:
                groups[key] = Route(name, [each], lender)
        routes = []
        taken: set[OwnedRow] = set()
        for route in groups.values():
            if route.name is not None or route.sections[0] not in taken:
                self._follow(structure, route)
                taken.update(route.sections)
                routes.append(route)
        return routes

    def _follow(self, structure: Structure, route: Route) -> None:
        """Past a fork, a network is followed only until it is as long as a whole line."""
        if self._meeting.isdisjoint(route.sections):
            return
        edge, seen, kind = list(route.sections), set(route.sections), route.kind
        has_forked = False
        while edge and structure.own is not None:
            onward = (
                other
                for section in edge
                for joint in self._joints.get(section, {}).values()
                for other in self._onward(structure, route, kind, section, joint)
            )
            edge = [each for each in dict.fromkeys(onward) if each not in seen]
            if (
                edge
                and (has_forked or len(seen) > _MOST_SECTIONS)
                and self._is_whole(structure, route)
            ):
                return
            has_forked |= len(edge) > 1
            seen.update(edge)
            route.sections += edge

    def _is_whole(self, structure: Structure, route: Route) -> bool:
        try:
            drawn = (self.drawn_length(e, structure.frame) for e in route.sections if e.is_drawn)
            return sum(drawn) >= WHOLE_LINE
        except InputError:  # which becomes the structure's error when its lines are read
            return True

    def _onward(
        self, structure: Structure, route: Route, kind: str | None, last: OwnedRow, joint: _Joint
    ) -> list[OwnedRow]:
        """The trunks at a joint, or else the last section of a cable with no branches."""

        def may_follow(each: OwnedRow) -> bool:
            if each is last or not _fits(kind, each) or is_at(each, structure):
                return False
            is_other_line = each.values.get("line", route.name) != route.name
            return each.owner is None or (
                each.owner in (structure, route.lender) and not is_other_line
            )

        found = list(filter(may_follow, joint.trunks))
        if not found:
            found = list(filter(may_follow, joint.ending))
            if not found or any(self._branches(each, kind) for each in route.sections):
                return []
        namesakes = [each for each in found if route.name and each.values.get("line") == route.name]
        return namesakes or found

    def _branches(self, section: OwnedRow, kind: str | None) -> bool:
        """Whether more than one other section meets an end of it, or any meets its middle."""
        ends = self._joints.get(section, {}).values()
        for joint in (*ends, *self._passed.get(section, ())):
            others = (
                e for e in chain(joint.ending, joint.trunks) if e is not section and _fits(kind, e)
            )
            first = next(others, None)
            if first is not None and (joint not in ends or any(e is not first for e in others)):
                return True
        return False


def is_at(section: OwnedRow, structure: Structure) -> bool:
    return structure in chain.from_iterable(section.touched.values())
