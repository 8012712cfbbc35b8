"""Which structure each line, zone and system belongs to."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, partial
from itertools import chain, compress
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from ...arrays import Floats, Integers, distinct_rows
from ...errors import InputError
from ...findings import Finding, block
from ...frame import Place
from ...tables.drawn import DrawnTable
from ...tables.table import Row, Table, Values, take_errors
from ...tables.text_numbers import folded
from ...wording import listing
from ..method.doubts import Doubt
from .boxes import Boxes
from .collection import StructurePart
from .contacts import Footprint
from .outlines import distance_to
from .rings import distances_to
from .row_values import read_values
from .structure import Structure

_OUTDOOR_ZONE = 3.0  # m; how far from its structure an outdoor zone reaches
_STRAY_REACH = 30.0  # m
Spots = Callable[[Row, Any], list[Place]]
"""Finds the points of a frame by which a row is placed."""


class Ends(NamedTuple):
    """The spots of many rows: each one's row by its index, its number in that row, and its
    place."""

    rows: Integers
    numbers: Integers
    places: Floats


def ends_of(layer: DrawnTable, spots: Spots, indices: Iterable[int], frame: Any) -> Ends:
    """Row by row. A place that is not finite is left out."""
    found = [
        (index, number, *place[:2])
        for index in indices
        for number, place in enumerate(spots(layer.table.rows[index], frame))
    ]
    table = np.array(found, float).reshape(-1, 4)
    table = table[np.isfinite(table).all(axis=1)]
    return Ends(table[:, 0].astype(int), table[:, 1].astype(int), table[:, 2:])


@dataclass(eq=False, slots=True)
class OwnedRow:
    """A line's section, a zone or a system. `owner` is the structure that it names.

    `touched` holds the nearest structures of each end that meets any, and `met` all of those. End 0
    is the last vertex. `kind` is that of a section, if it is known.
    """

    row: Row
    values: Values
    errors: list[str]
    is_drawn: bool
    owner: Structure | None = None
    touched: dict[int, list[Structure]] = field(default_factory=dict)
    met: Sequence[Structure] = ()
    kind: str | None = None

    @property
    def is_misnamed(self) -> bool:
        return self.owner is None and "structure" in self.values

    @property
    def label(self) -> str:
        keys = [key for key in ("structure", "zone", "line") if key in self.values]
        named = ", ".join(f"{key} '{self.values[key]}'" for key in keys)
        return f"{self.row.label} ({named})" if named else self.row.label


class _Plan(NamedTuple):
    """The footprints of one frame."""

    owners: list[Structure]
    parts: list[StructurePart | Footprint]
    boxes: Boxes
    bounds: list[float]

    def shape(self, index: int) -> BaseGeometry:
        part = self.parts[index]
        return part.shape if isinstance(part, Footprint) else part.footprint

    def gap(self, index: int, place: Place) -> float:
        if corners := self.parts[index].corners:
            return distance_to(corners, place)
        return float(self.shape(index).distance(Point(place)))

    def gaps(self, indices: Integers, places: Floats) -> Floats:
        """From each place to its part."""
        counts = np.array([len(part.corners) for part in self.parts])
        gaps = np.empty(len(indices))
        for count in np.unique(counts[indices]).tolist():
            own = np.flatnonzero(counts[indices] == count)
            if not count:
                gaps[own] = list(map(self.gap, indices[own].tolist(), places[own].tolist()))
                continue
            parts, which = np.unique(indices[own], return_inverse=True)
            corners = chain.from_iterable([self.parts[each].corners for each in parts.tolist()])
            rings = np.fromiter(chain.from_iterable(corners), float).reshape(-1, count, 2)
            gaps[own] = distances_to(rings[which], places[own])
        return gaps


class Ownership:
    """Shares out the rows of other layers.

    `snap` is the greatest gap between a line's end and what it meets, in m.
    """

    def __init__(self, layer: DrawnTable, structures: Sequence[Structure], snap: float) -> None:
        self._layer, self._structures, self.snap = layer, structures, snap
        self._by_id = {each.name: each for each in structures if each.has_id}

    def named(self, name: str) -> Structure | None:
        """Case and accents count only where they tell two structures apart."""
        return self._by_id.get(name) or self._by_folded_id.get(folded(name))

    @cached_property
    def _by_folded_id(self) -> dict[str, Structure | None]:
        found: dict[str, Structure | None] = {}
        for name, structure in self._by_id.items():
            found[folded(name)] = None if folded(name) in found else structure
        return found

    @property
    def first_frame(self) -> Any:
        return next(iter(self._plans), None)

    @property
    def has_plans(self) -> bool:
        return bool(self._plans)

    def rows_of(self, layer: DrawnTable) -> list[OwnedRow]:
        """The rows, with the owner that each names. A table may leave out the only structure."""
        rows, values = [], read_values(layer.table, layer.schema.fields)
        for row, own, is_drawn in zip(
            layer.table.rows, values, layer.which_are_drawn(), strict=True
        ):
            each = OwnedRow(row, own, take_errors(own), is_drawn)
            if "structure" in own:
                each.owner = self.named(own["structure"])
            elif len(self._structures) == 1 and not each.is_drawn:
                each.owner = self._structures[0]
            rows.append(each)
        return rows

    def share_out(self, layer: DrawnTable) -> dict[Structure, list[OwnedRow]]:
        """Zones or systems. A drawn zone belongs to the structure under its middle, or near it.

        It also belongs to any other of which it covers the most. A bad cell is the owner's error.
        """
        rows, groups, lost = self.rows_of(layer), dict[Structure, list[OwnedRow]](), []
        if any(each.is_drawn for each in rows):
            middles = partial(ends_of, layer, layer.middle)
            self.touch(layer, rows, middles, max(self.snap, _OUTDOOR_ZONE))
        for each in rows:
            owners = [each.owner] if each.owner else []
            if "structure" not in each.values and each.touched:
                owners = [*each.touched[0], *self._covered(layer, each.row, each.touched[0][0])]
            for owner in dict.fromkeys(owners):
                owner.errors += each.errors
                groups.setdefault(owner, []).append(each)
            if not owners:
                near = self.meant_for(layer, each, layer.middle)
                lost += [] if near else [each]
                for structure in near:
                    structure.doubts.append(Doubt(stray_row(layer.table, each)))
        note_lost(layer.table, lost)
        return groups

    def _covered(self, layer: DrawnTable, row: Row, first: Structure) -> list[Structure]:
        plan, shape = self._plans.get(first.frame), layer.sketch(row, first.frame)
        if plan is None or shape is None or first.own is None or not shape.is_valid:
            return []
        return [
            plan.owners[index]
            for index in plan.boxes.near(shape.bounds, 0)
            if plan.owners[index] is not first
            and shape.intersection(plan.shape(index)).area > plan.shape(index).area / 2
        ]

    def touch(
        self,
        layer: DrawnTable,
        rows: list[OwnedRow],
        find_ends: Callable[[Sequence[int], Any], Ends],
        reach: float,
        miss: float = 0,
    ) -> list[tuple[OwnedRow, int, list[Structure]]]:
        """Fill in `touched` and `met`. Returns each end that is beyond `reach` and within `miss`,
        with its row and its nearest structures."""
        found: list[tuple[int, int, float, Structure]] = []
        keys: list[Integers] = [np.empty((0, 2), int)]
        farthest = max(reach, miss)
        for frame, plan in self._plans.items():
            window = np.add(plan.bounds, farthest * np.array([-1, -1, 1, 1]))
            # Lines have their ends found in the first frame in any case.
            if miss and frame is self.first_frame:
                ends = find_ends([index for index, each in enumerate(rows) if each.is_drawn], frame)
            else:
                ends = find_ends(layer.rows_near(window.tolist(), frame), frame)
            parts, spots = plan.boxes.holding(ends.places, farthest)
            # Rounded, so that noise does not choose between the two sides of a wall.
            gaps = plan.gaps(parts, ends.places[spots]).round(4)
            is_near = gaps <= farthest
            parts, spots, gaps = parts[is_near], spots[is_near], gaps[is_near]
            keys.append(np.column_stack([ends.rows[spots], ends.numbers[spots]]))
            owners = [plan.owners[each] for each in parts.tolist()]
            found += zip(*keys[-1].T.tolist(), gaps.tolist(), owners, strict=True)
        missed = []
        for index, end, gap, nearest in _nearest(found, np.concatenate(keys), rows, reach):
            row = rows[index]
            if gap <= reach:
                row.touched[end] = nearest
                row.met = [*row.met, *nearest] if row.met else nearest
            else:
                missed.append((index, end, nearest))
            for structure in nearest:
                structure.took.add("snap")
        return [(rows[index], end, near) for index, end, near in sorted(missed, key=itemgetter(0))]

    def meant_for(self, layer: DrawnTable, stray: OwnedRow, spots: Spots) -> list[Structure]:
        """The structures that a drawn row may be meant for: the nearest, and any nearly as near.

        There are none for a row that could be anybody's.
        """
        by_end: dict[int, list[tuple[float, Structure]]] = {}
        for frame, plan in self._plans.items() if stray.is_drawn else ():
            for end, place in enumerate(spots(stray.row, frame)):
                near = [*plan.boxes.near((*place, *place), _STRAY_REACH), plan.boxes.nearest(place)]
                gaps = ((plan.gap(i, place), plan.owners[i]) for i in near)
                by_end.setdefault(end, []).extend(gaps)
        least = {end: min(gap for gap, _ in near) for end, near in by_end.items()}
        reach = (
            _STRAY_REACH if stray.is_misnamed else max(_STRAY_REACH, min(least.values(), default=0))
        )
        found = (
            structure
            for end, near in by_end.items()
            for gap, structure in near
            if least[end] <= reach and gap <= 2 * least[end] + self.snap
        )
        return list(dict.fromkeys(found))

    @cached_property
    def _plans(self) -> dict[Any, _Plan]:
        """By frame. A structure with an error keeps its lines from its neighbours."""
        frames: dict[Any, list[tuple[Structure, StructurePart | Footprint]]] = {}
        for each in self._structures:
            for part in each.own.parts if each.own else ():
                frames.setdefault(each.frame, []).append((each, part))
            for row in () if each.own else each.rows:
                with suppress(InputError):
                    frame = self._layer.neighbourhood(row)
                    if (shape := self._layer.sketch(row, frame)) is not None:
                        sketched = Footprint(frame, shape, shape.bounds)
                        frames.setdefault(frame, []).append((each, sketched))
        plans = {}
        for frame, pairs in frames.items():
            owners, parts = map(list, zip(*pairs, strict=True))
            bounds = np.array([each.bounds for each in parts])
            extent = [*bounds.min(axis=0)[:2], *bounds.max(axis=0)[2:]]
            plans[frame] = _Plan(owners, parts, Boxes(bounds), extent)
        return plans


def _nearest(
    found: Sequence[tuple[int, int, float, Structure]],
    keys: Integers,
    rows: Sequence[OwnedRow],
    reach: float,
) -> Iterator[tuple[int, int, float, list[Structure]]]:
    """Each end once, with its least gap and the structures at that gap, or else its row's owner.

    `found` holds (row, end, gap, structure), and `keys` the first two of each.
    """
    _, which = distinct_rows(keys)
    rivals: dict[tuple[int, int], list[tuple[float, Structure]]] = {}
    is_shared = np.bincount(which)[which] > 1
    for index, end, gap, structure in compress(found, is_shared.tolist()):
        rivals.setdefault((index, end), []).append((gap, structure))
    for (index, end, gap, structure), has_rivals in zip(found, is_shared.tolist(), strict=True):
        if not has_rivals:
            yield index, end, gap, [structure]
        elif near := rivals.pop((index, end), None):
            least = min(own for own, _ in near)
            named = [each for own, each in near if each is rows[index].owner and own <= reach]
            nearest = named or [each for own, each in near if own == least]
            yield index, end, least, list(dict.fromkeys(nearest))


def stray_row(table: Table, stray: OwnedRow) -> Finding:
    return block(
        "stray_row",
        "Layer '{layer}', {row} lies near it, and was not counted for it. Give the row the id of "
        "its structure in the field 'structure', or draw it up to the structure.",
        layer=table.name,
        row=stray.label,
    )


def note_lost(table: Table, rows: Sequence[OwnedRow]) -> None:
    """Nothing tells which structure these rows were meant for, so they concern every one."""
    if rows:
        table.notes.block(
            "stray_rows",
            "Layer '{layer}' has rows that belong to no known structure, and were left out: "
            "{rows}. The structures that they were meant for may be at greater risk than is "
            "shown. Give each the id of its structure in the field 'structure', or draw it "
            "up to the structure.",
            layer=table.name,
            rows=listing((each.label for each in rows), most=20),
        )
