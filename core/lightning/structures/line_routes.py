"""Follows drawn sections from each structure outwards, whichever way they were drawn."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, compress
from typing import Any

import numpy as np
import scipy
from shapely.geometry import Point

from ...arrays import columns_of
from ...errors import InputError
from ...frame import looks_like_degrees
from ...tables.drawn import DrawnTable
from ..standard import factors
from .boxes import Boxes
from .ownership import Ends, OwnedRow, Ownership, ends_of
from .structure import Structure

WHOLE_LINE = 1000.0  # m, which the standard takes for a line of unknown length
_NEAR_MISS = 5.0  # m
_LEAST_SURE_LENGTH = 1.0  # m; a shorter line may be drawn in degrees
_MOST_SECTIONS = 50


def _fits(kind: str | None, section: OwnedRow) -> bool:
    return kind is None or section.kind is None or section.kind == kind


@dataclass(eq=False, slots=True)
class Route:
    """The sections of one line, from its structure outwards. `lender` names them, if another
    does."""

    name: str | None
    sections: list[OwnedRow]
    lender: Structure | None
    kind: str | None
    """That of the first section that has one."""

    def add(self, section: OwnedRow) -> None:
        self.sections.append(section)
        self.kind = self.kind or section.kind


@dataclass(eq=False, slots=True)
class _Joint:
    """Where sections end. `trunks` are those, ending or passing here, that meet no structure."""

    ending: list[OwnedRow] = field(default_factory=list)
    trunks: list[OwnedRow] = field(default_factory=list)


class LineNetwork:
    """`routes` are by structure. A section is in the route of every structure that it serves."""

    def __init__(self, ownership: Ownership, layer: DrawnTable) -> None:
        self._layer, self._ownership = layer, ownership
        self._first_ends = ends_of(layer, layer.ends, (), None)
        self._lengths: dict[Any, dict[OwnedRow, float]] = defaultdict(dict)
        self._missed: list[tuple[OwnedRow, int, list[Structure]]] = []
        self._joints: dict[OwnedRow, dict[int, _Joint]] = {}
        self._passed: dict[OwnedRow, list[_Joint]] = {}
        self.sections = ownership.rows_of(layer)
        for each in self.sections:
            kind = each.values.get("kind", each.values.get("line"))
            each.kind = kind if kind in factors.KIND.rows else None
        if ownership.has_plans and any(e.is_drawn and not e.is_misnamed for e in self.sections):
            snap = ownership.snap
            self._missed = ownership.touch(layer, self.sections, self._ends, snap, _NEAR_MISS)
            self._find_joints(ownership.first_frame)
        self.routes = {owner: self._routes(owner, own) for owner, own in self._starts().items()}

    def _ends(self, indices: Sequence[int], frame: Any) -> Ends:
        """In the order of the rows. The lengths of the plain lines are kept on the way."""
        rows, plain = np.array(indices, int), self._layer.plain_lines(indices, frame)
        is_plain, is_long = ~np.isnan(plain[:, -1]), plain[:, -1] >= _LEAST_SURE_LENGTH
        sections = [self.sections[index] for index in rows[is_long].tolist()]
        self._lengths[frame].update(zip(sections, plain[is_long, -1].tolist(), strict=True))
        places = plain[is_plain, :-1].reshape(-1, 2)
        quick = Ends(rows[is_plain].repeat(2), np.arange(len(places)) % 2, places)
        others = ends_of(self._layer, self._layer.ends, rows[~is_plain].tolist(), frame)
        columns = columns_of([quick, others])
        order = np.argsort(columns[0], kind="stable")
        ends = Ends(*(each[order] for each in columns))
        if frame is self._ownership.first_frame:
            self._first_ends = ends
        return ends

    def drawn_length(self, section: OwnedRow, frame: Any) -> float:
        if (length := self._lengths[frame].get(section)) is None:
            layer, row = self._layer, section.row
            length = layer.length(row, frame)
            if length < _LEAST_SURE_LENGTH and looks_like_degrees(layer.geometry(row, frame)):
                raise InputError(
                    "{place} is only millimetres long, so its coordinates may be degrees. Give "
                    "them in metres, or assign the layer its true CRS.",
                    place=layer.table.place(row),
                )
            self._lengths[frame][section] = length
        return length

    def near_misses(self) -> Iterator[tuple[OwnedRow, Structure]]:
        """Each section with a loose end that falls just short of a structure."""
        for each, end, structures in self._missed:
            joint = self._joints.get(each, {}).get(end)
            if joint and joint.ending == [each] and set(joint.trunks) <= {each}:
                yield from ((each, structure) for structure in structures)

    def beyond(self, counted: Iterable[OwnedRow]) -> set[OwnedRow]:
        """The other trunks of the networks that these sections belong to."""
        reached, seen = set(counted), set[tuple[_Joint, str | None]]()
        waiting, known = list(reached), set(reached)
        while waiting:
            kind = (section := waiting.pop()).kind
            for joint in (*self._joints.get(section, {}).values(), *self._passed.get(section, ())):
                if joint.trunks and (joint, kind) not in seen:
                    seen.add((joint, kind))
                    new = [e for e in joint.trunks if e not in reached and _fits(kind, e)]
                    reached.update(new)
                    waiting += new
        return reached - known

    def _find_joints(self, frame: Any) -> None:
        """One frame serves the whole layer, since its scale does not matter to what meets."""
        rows, numbers, every = self._first_ends
        sections = [self.sections[index] for index in rows.tolist()]
        is_loose = [
            end not in each.touched and not each.is_misnamed
            for each, end in zip(sections, numbers.tolist(), strict=True)
        ]
        if not any(is_loose):
            return
        loose = every[is_loose]
        spots, which = np.unique(loose[:, 0] + 1j * loose[:, 1], return_inverse=True)
        places = np.column_stack([spots.real, spots.imag])
        reach = self._ownership.snap + 1e-6
        pairs = scipy.spatial.cKDTree(places).query_pairs(reach, output_type="ndarray")
        links = scipy.sparse.coo_matrix((np.ones(len(pairs)), pairs.T), (len(places),) * 2)
        count, labels = scipy.sparse.csgraph.connected_components(links, directed=False)
        joints = [_Joint() for _ in range(count)]
        ends = compress(sections, is_loose), numbers[is_loose].tolist()
        for section, end, label in zip(*ends, labels[which.ravel()].tolist(), strict=True):
            self._joints.setdefault(section, {})[end] = joints[label]
            joints[label].ending.append(section)
        sketches = ((e, self._layer.sketch(e.row, frame)) for e in self._joints if not e.touched)
        trunks = [(section, shape) for section, shape in sketches if shape is not None]
        if trunks:
            boxes = Boxes([shape.bounds for _, shape in trunks])
            for number, place in np.transpose(boxes.holding(places, reach)).tolist():
                (trunk, shape), joint = trunks[number], joints[labels[place]]
                if trunk not in joint.trunks and shape.distance(Point(places[place])) <= reach:
                    joint.trunks.append(trunk)
                    self._passed.setdefault(trunk, []).append(joint)

    def _starts(self) -> dict[Structure, list[OwnedRow]]:
        """The sections that name each structure, and those that end on it."""
        starts: dict[Structure, list[OwnedRow]] = {}
        links = {
            (each.owner, other, each.kind)
            for each in self.sections
            if each.owner is not None
            for other in each.met
        }
        for each in self.sections:
            met = () if each.is_misnamed else each.met
            if each.owner is not None:
                met = (each.owner, *met)
            for structure in met if len(met) < 2 else dict.fromkeys(met):
                # A cable that is described from both of its ends counts once at each.
                if (
                    structure is each.owner
                    or not links
                    or (structure, each.owner, each.kind) not in links
                ):
                    starts.setdefault(structure, []).append(each)
        return starts

    def _routes(self, structure: Structure, starts: Sequence[OwnedRow]) -> list[Route]:
        groups: dict[Any, Route] = {}
        for each in sorted(starts, key=lambda e: structure not in e.met):
            name, lender = each.values.get("line"), None if each.owner is structure else each.owner
            key = each if name is None else (name, lender)
            if key in groups:
                groups[key].add(each)
            else:
                groups[key] = Route(name, [each], lender, each.kind)
        routes = []
        taken: list[OwnedRow] = []
        for route in groups.values():
            if route.name is not None or route.sections[0] not in taken:
                self._follow(structure, route)
                taken += route.sections
                routes.append(route)
        return routes

    def _follow(self, structure: Structure, route: Route) -> None:
        """Past a fork, a network is followed only until it is as long as a whole line."""
        edge, seen, kind = route.sections, set(route.sections), route.kind
        has_forked = False
        while structure.own is not None:
            onward = []
            for section in edge:
                for joint in self._joints[section].values() if section in self._joints else ():
                    if joint.trunks or len(joint.ending) > 1:
                        onward += self._onward(structure, route, kind, section, joint)
            if seen.issuperset(onward):
                return
            if (has_forked or len(seen) > _MOST_SECTIONS) and self._is_whole(structure, route):
                return
            edge = [each for each in dict.fromkeys(onward) if each not in seen]
            has_forked |= len(edge) > 1
            seen.update(edge)
            for each in edge:
                route.add(each)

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
        found = joint.trunks and _may_follow(joint.trunks, structure, route, kind, last)
        if not found:
            found = _may_follow(joint.ending, structure, route, kind, last)
            for section in route.sections if found else ():
                if self._branches(section, kind):
                    return []
        if route.name:
            return [each for each in found if each.values.get("line") == route.name] or found
        return found

    def _branches(self, section: OwnedRow, kind: str | None) -> bool:
        """Whether more than one other section meets an end of it, or any meets its middle."""
        ends = self._joints.get(section, {}).values()
        for joint in (*ends, *self._passed.get(section, ())):
            first = None
            for other in chain(joint.ending, joint.trunks):
                if other is not section and other is not first and _fits(kind, other):
                    if first is not None or joint not in ends:
                        return True
                    first = other
        return False


def _may_follow(
    sections: Sequence[OwnedRow],
    structure: Structure,
    route: Route,
    kind: str | None,
    last: OwnedRow,
) -> list[OwnedRow]:
    """Those that can lead on from the `last` section of a structure's route."""
    found = []
    for each in sections:
        if each is last or not _fits(kind, each) or structure in each.met:
            continue
        if each.owner is None or (
            each.owner in (structure, route.lender)
            and each.values.get("line", route.name) == route.name
        ):
            found.append(each)
    return found
