"""Which features are one structure, with what is known of it and what is wrong with it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from shapely.ops import unary_union

from ...errors import InputError
from ...findings import CONDITION, Finding, block, note
from ...geometry import parts_of
from ...notes import Notes
from ...progress import Progress, reported, stage
from ...tables.drawn import DrawnTable
from ...tables.schema import Field
from ...tables.table import Fallback, Row, Table, Values, take_errors
from ...wording import listing, tr
from ..inputs import loss_fields
from ..inputs.schemas import FOOTPRINTS, HEIGHT, SEPARATE, STOREYS, STRUCTURE
from ..method.description import Description, LineEntry, SystemEntry, ZoneEntry
from ..method.doubts import Doubt, without
from ..standard.editions import Edition
from ..standard.loss_factors import INDOOR_USES, VALUE
from .collection import CollectionAreas, PlainPart, StructurePart, collection_areas
from .contacts import Footprint, Touching, find_contacts
from .heights import heights_of, read_sizes
from .row_values import RowDoubts, read_values

_PART_OVERLAP = 0.5  # of a footprint that lies in a larger one, and so is a part of it
_SLIVER = 0.1  # of the smaller footprint; a greater overlap is no error of drawing
_LEAST_ROOM = 1.0  # m²
_OF_THE_PLACE = ("n_g", "n_sg", "t_d")
_SCATTER = 20.0  # m between the parts of one structure


@dataclass(eq=False, slots=True)
class Structure:
    """`rows` are its parts. It has a `frame` and its `own` areas once they could be measured.

    `areas` are those that it is assessed with, which may be a whole building's. `utmost` are its
    own if the `size_findings` are right. `assumed` holds values as field=value, and `took` names
    what it took from the run's parameters. With any `errors` it gets no verdict. Those `beside`
    it nearly touch it.
    """

    name: str
    has_id: bool
    rows: list[Row]
    given: Values = field(default_factory=dict)
    frame: Any = None
    own: CollectionAreas | None = None
    areas: CollectionAreas | None = None
    utmost: CollectionAreas | None = None
    size_findings: list[Finding] = field(default_factory=list)
    touching: list["Structure"] = field(default_factory=list, repr=False)
    beside: list["Structure"] = field(default_factory=list, repr=False)
    is_separate: bool = False
    overlaps: bool = False
    lines: list[LineEntry] = field(default_factory=list)
    zones: list[ZoneEntry] = field(default_factory=list)
    systems: list[SystemEntry] = field(default_factory=list)
    assumed: list[str] = field(default_factory=list)
    took: set[str] = field(default_factory=set)
    doubts: list[Doubt] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)

    @property
    def is_sound(self) -> bool:
        return not self.errors and self.areas is not None

    def description(self) -> Description:
        if self.areas is None or self.errors:
            raise InputError(" ".join(self.errors))
        return Description(self.areas, self.given, self.lines, self.zones, self.systems)

    def parts_in(
        self, layer: DrawnTable, frame: Any, areas: CollectionAreas
    ) -> list[StructurePart]:
        """The parts of its `own` or `utmost` areas, in any frame."""
        if frame is self.frame:
            return list(areas.parts)
        pairs = zip(areas.parts, self.rows, strict=True)
        quiet = quietly(layer)
        return [
            StructurePart(quiet.geometry(row, frame), e.height, e.protrusion) for e, row in pairs
        ]


def quietly(layer: DrawnTable) -> DrawnTable:
    """The layer with notes of its own, for geometries whose findings have been given already."""
    return replace(layer, table=layer.table.subset(layer.table.rows, Notes()))


def read_structures(
    layer: DrawnTable,
    factors: Sequence[Field],
    height: Fallback,
    progress: Progress,
    edition: Edition | None = None,
) -> list[Structure]:
    """In the layer's order. Bad data is the error of its own structure alone."""
    table = layer.table
    if table.find(loss_fields.PRICE) is None:
        # Names as short as these are likely to mean something else.
        factors = [each for each in factors if each not in loss_fields.RATES]
    sizes, givens = read_sizes(table, height), read_values(table, factors)
    drawing = _Drawing(layer, progress)
    contacts, near = find_contacts(drawing.layer, drawing.footprints)
    groups = _group_parts(table, [each.get(STRUCTURE.name) for each in sizes], givens, contacts)
    doubts = RowDoubts(layer, (*FOOTPRINTS.fields, *factors), edition)
    for structure, indices in reported(groups.items(), stage(progress, 0.5, 1)):
        bad_sizes = []
        for index in indices:
            row = table.rows[index]
            bad_sizes += take_errors(sizes[index])
            structure.errors += take_errors(givens[index])
            structure.doubts += doubts.of(row, sizes[index] | givens[index])
            if index in drawing.findings:
                structure.doubts += map(Doubt, drawing.findings[index])
            _merge(table, structure, row, givens[index])
        structure.errors += bad_sizes
        try:
            if not bad_sizes:
                _measure(drawing, structure, {index: sizes[index] for index in indices}, height)
        except InputError as error:
            structure.errors.append(str(error))
        if structure.own is not None and edition is not None:
            _doubt_parts(structure, structure.own, [givens[index] for index in indices])
    _join(groups, contacts, near)
    return list(groups)


class _Drawing:
    """Each row's footprint in the frame about it, or else what is wrong with it."""

    def __init__(self, layer: DrawnTable, progress: Progress) -> None:
        self.layer = quietly(layer)
        self.footprints: dict[int, Footprint] = {}
        self.errors: dict[int, str] = {}
        self.findings: dict[int, list[Finding]] = {}
        raised, plain = self.layer.table.notes.findings, layer.plain_outlines()
        for index, row in enumerate(reported(layer.table.rows, stage(progress, 0, 0.5))):
            if index in plain:
                frame, bounds, corners, is_convex = plain[index]
                self.footprints[index] = Footprint(frame, None, bounds, corners, is_convex)
                continue
            try:
                frame = layer.neighbourhood(row)
                shape = self.layer.geometry(row, frame)
                self.footprints[index] = Footprint(frame, shape, shape.bounds)
            except InputError as error:
                self.errors[index] = str(error)
            for finding in raised:
                if finding.place == layer.table.name:
                    layer.table.notes.add(finding)
                else:
                    self.findings.setdefault(index, []).append(finding)
            raised.clear()

    def footprint(self, index: int, frame: Any) -> Footprint:
        if index in self.errors:
            raise InputError("{problem}", problem=self.errors[index])
        if frame in (None, self.footprints[index].frame):
            return self.footprints[index]
        shape = self.layer.geometry(self.layer.table.rows[index], frame)
        return Footprint(frame, shape, shape.bounds)


def _group_parts(
    table: Table, ids: Sequence[str | None], givens: Sequence[Values], contacts: Sequence[Touching]
) -> dict[Structure, list[int]]:
    """Rows that share an id are one structure.

    A row with no id is a part of the largest footprint that it lies in, unless it states a factor
    that the larger does not. Any other row is a structure by itself.
    """
    hosts: dict[int, int] = {}
    for smaller, larger, overlap, _, is_same_size in sorted(contacts, key=lambda e: e.larger_area):
        is_plain = not ids[smaller] and givens[smaller].items() <= givens[larger].items()
        if is_plain and overlap >= _PART_OVERLAP and not is_same_size:
            hosts[smaller] = larger
    groups: dict[str | int, list[int]] = {}
    for index in range(len(ids)):
        host = index
        while host in hosts:
            host = hosts[host]
        groups.setdefault(ids[host] or host, []).append(index)
    structures = {}
    for indices in groups.values():
        indices.sort(key=hosts.__contains__)
        name, rows = ids[indices[0]], [table.rows[index] for index in indices]
        structure = Structure(name or rows[0].key, bool(name), rows)
        structures[structure] = indices
        if inner := [table.rows[index].label for index in indices if index in hosts]:
            finding = note(
                "parts_joined",
                "These footprints lie in a larger one, and were taken as its parts: {rows}.",
                rows=listing(inner),
            )
            structure.doubts.append(Doubt(finding))
    return structures


def _join(
    groups: Mapping[Structure, Sequence[int]],
    contacts: Sequence[Touching],
    near: Sequence[tuple[int, int]],
) -> None:
    owners = {index: structure for structure, indices in groups.items() for index in indices}
    for contact in contacts:
        first, second = owners[contact.smaller], owners[contact.larger]
        for one, other in ((first, second), (second, first)) if first is not second else ():
            one.touching.append(other)
            one.overlaps |= contact.overlap > _SLIVER
    for one, other in ((owners[first], owners[second]) for first, second in near):
        one.beside.append(other)
        other.beside.append(one)


def _merge(table: Table, structure: Structure, row: Row, given: Values) -> None:
    for column, value in given.items():
        name = VALUE.name if column == VALUE.symbol else column  # c_t is also a factor of lines
        if structure.given.setdefault(name, value) != value:
            structure.errors.append(
                tr(
                    "{place} differs from another part of the same structure. Give one "
                    "value, or describe the parts as zones.",
                    place=table.place(row, column),
                )
            )


def _measure(
    drawing: _Drawing, structure: Structure, sizes: Mapping[int, Values], fallback: Fallback
) -> None:
    table, given = drawing.layer.table, structure.given
    frame = drawing.footprint(next(iter(sizes)), None).frame
    footprints = {index: drawing.footprint(index, frame) for index in sizes}
    is_lived_in = "l_f" in given and given.get("outside") != "yes"
    parts, utmost = [], []
    for index, own in sizes.items():
        row, footprint = table.rows[index], footprints[index]
        own = own if len(sizes) == 1 else _filled_by_parts(index, sizes, footprints)
        heights = heights_of(table, row, own, fallback, is_lived_in and len(sizes) == 1)
        try:
            part = _part(footprint, heights.roof, heights.tower)
        except InputError as error:
            raise InputError("{place}: {problem}", place=table.place(row), problem=error) from error
        parts.append(part)
        utmost.append(
            _part(footprint, heights.utmost_roof, heights.utmost_tower)
            if heights.findings
            else part
        )
        structure.size_findings += heights.findings
        if heights.is_guessed:
            structure.took.add(HEIGHT.name)
        if not heights.is_stated and (text := f"height={heights.roof:g}") not in structure.assumed:
            structure.assumed.append(text)
    structure.frame, structure.own = frame, collection_areas(parts)
    structure.areas = structure.own
    structure.utmost = collection_areas(utmost) if structure.size_findings else structure.own
    stated = {each[SEPARATE.name] for each in sizes.values() if SEPARATE.name in each}
    structure.is_separate = stated == {"yes"}
    if len(parts) > 1 and structure.has_id:
        _doubt_scatter(table, structure, parts)


def _part(footprint: Footprint, roof: float, tower: float | None) -> StructurePart:
    if footprint.corners:
        return PlainPart(footprint.corners, footprint.is_convex, roof, tower, footprint.bounds)
    return StructurePart(footprint.shape, roof, tower, footprint.bounds)


def _filled_by_parts(
    index: int, sizes: Mapping[int, Values], footprints: Mapping[int, Footprint]
) -> Values:
    """An outline with no height takes the lowest of the parts that cover it, as in
    OpenStreetMap."""
    if HEIGHT.name in sizes[index] or STOREYS.name in sizes[index]:
        return sizes[index]
    known = [other for other, own in sizes.items() if HEIGHT.name in own]
    outline, covering = footprints[index].shape, [footprints[other].shape for other in known]
    is_outline = known and outline.area > max(each.area for each in covering)
    if is_outline and outline.difference(unary_union(covering)).area < _SLIVER * outline.area:
        return sizes[index] | {HEIGHT.name: min(sizes[other][HEIGHT.name] for other in known)}
    return sizes[index]


def _doubt_parts(structure: Structure, own: CollectionAreas, givens: Sequence[Values]) -> None:
    """What an annex states is not known of the main part, and a point is no building."""
    sizes = [part.area for part in own.parts]
    if sum(sizes) < _LEAST_ROOM:
        finding = block(
            "no_footprint",
            "It has no footprint to speak of, and was assessed as a mast. If it is a building, "
            "draw its outline in metres.",
        )
        is_building = structure.given.get("l_f") in INDOOR_USES
        structure.doubts.append(
            Doubt(finding if is_building else replace(finding, level=CONDITION))
        )
    if len(sizes) == 1:
        return
    pairs = zip(sizes, givens, strict=True)
    main = set.intersection(*(set(given) for size, given in pairs if size >= 0.99 * max(sizes)))
    if lent := sorted({name for given in givens for name in given} - main - set(_OF_THE_PLACE)):
        finding = block(
            "factor_of_a_part",
            "Only a smaller part of it states these fields, which were taken for the whole: "
            "{fields}. Give them on its largest part, or describe the parts as zones.",
            fields=", ".join(lent),
        )
        structure.doubts.append(
            Doubt(finding, lambda old: replace(old, given=without(old.given, lent)))
        )


def _doubt_scatter(table: Table, structure: Structure, parts: Sequence[StructurePart]) -> None:
    clusters = parts_of(unary_union([part.footprint.buffer(_SCATTER / 2, 2) for part in parts]))
    if len(clusters) > 1:
        finding = block(
            "scattered_parts",
            "{place}: the features named '{name}' stand in {count} places, far apart, and were "
            "taken as one structure. Give each building an id of its own.",
            place=table.place(structure.rows[0], STRUCTURE.name),
            name=structure.name,
            count=len(clusters),
        )
        structure.doubts.append(Doubt(finding))
