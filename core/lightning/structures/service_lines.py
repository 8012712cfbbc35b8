"""Each structure's service lines: their sections, their far ends, and those that are assumed."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from ...errors import InputError
from ...findings import Finding, block, condition, note
from ...progress import Progress, reported
from ...tables.drawn import DrawnTable
from ...tables.table import Values
from ...wording import listing, tr
from ..inputs import structure_fields as fields
from ..inputs.structure_fields import ADJACENT, ADJACENT_SIZES, LENGTH, SERVICES
from ..method.description import Description, Given, LineEntry
from ..method.doubts import Doubt, OtherReading, adding_lines, replacing, without
from ..method.worksheet import first
from ..standard import factors
from ..standard.editions import Edition
from ..standard.option_names import row_in_words
from .collection import box_area
from .line_routes import WHOLE_LINE, LineNetwork, Route
from .ownership import OwnedRow, Ownership, note_lost, stray_row
from .row_values import RowDoubts, unusual_values
from .structure import Structure

_DROP = 50.0  # m; a shorter line that ends nowhere is only the drop from a network
_FAR_END = {ADJACENT.name, *(each.name for each in fields.OF_ADJACENT)}
_OWNERS_OWN = {"p_eb", "p_i", "route", *_FAR_END, *(each.name for each in fields.OF_SYSTEM)}
"""What a section says of one structure, and so not of the one at its other end."""
_EXCUSED = (LENGTH.name,)
"""Whose unusual values are weighed with the drawing."""
_OF_THE_DISTRICT = ("c_e", "c_t", "rho_soil")
"""What a section says of the line beyond it. Burial and shields may end where the drawing does."""


@dataclass(slots=True)
class _Line:
    """`is_measured` if no section has a typed length or a stated far end."""

    structure: Structure
    name: str
    kind: str | None
    sections: list[Values]
    far: list[Structure]
    is_measured: bool


def add_lines(
    ownership: Ownership, layer: DrawnTable, edition: Edition, progress: Progress
) -> None:
    network = LineNetwork(ownership, layer)
    _place_the_rest(ownership, layer, network)
    reader, lines = _LineReader(ownership, layer, network, edition), {}
    for structure, routes in reported(network.routes.items(), progress):
        lines[structure] = [reader.line(structure, each, _name(each, routes)) for each in routes]
    for line in [line for own in lines.values() for line in own if line.far]:
        _lend(line, lines)
    ends_nowhere = block(
        "line_ends_nowhere",
        "A line was counted as far as it is drawn, and it may go on from there to 1000 m. "
        "Give its 'length' up to the first node of the network.",
    )
    goes_on = note(
        "line_goes_on",
        "A line is drawn for less than 50 m and ends nowhere, so it was taken to go on to "
        "1000 m. Give its 'length' up to the first node of the network.",
    )
    has_routes = layer.table.find(fields.ROUTE) is not None
    for structure, own in lines.items():
        measured = []
        for line in own:
            route = str(first("route", *line.sections) or "") if has_routes else ""
            structure.lines.append(LineEntry(line.name, line.sections, route))
            if line.is_measured and not (line.far and _has_own_supply(line, own)):
                measured.append(line)
        _go_on(structure, measured, ends_nowhere, goes_on)


def _place_the_rest(ownership: Ownership, layer: DrawnTable, network: LineNetwork) -> None:
    """Join a section that nothing leads to by its line's name, or else say whom it may concern."""
    placed = {e for routes in network.routes.values() for route in routes for e in route.sections}
    concerned, lost = list(network.near_misses()), []
    if len(placed) == len(network.sections) and not concerned:
        return
    by_name: dict[str | None, list[tuple[Structure, Route]]] = {}
    counted: dict[OwnedRow, set[Structure]] = {}
    for structure, routes in network.routes.items():
        for route in routes:
            by_name.setdefault(route.name, []).append((structure, route))
            for each in route.sections:
                counted.setdefault(each, set()).add(structure)
    rest = [each for each in network.sections if each not in counted]
    beyond = network.beyond(counted) if rest else set()
    for each in (each for each in rest if each not in beyond):
        near = ownership.meant_for(layer, each, layer.ends)
        concerned += [(each, structure) for structure in near]
        namesakes = by_name.get(each.values.get("line", ""), [])
        if len(namesakes) == 1 and not each.is_misnamed:
            ((structure, route),) = namesakes
            route.add(each)
            counted[each] = {structure}
            if each.is_drawn:
                loose = note(
                    "loose_section",
                    "{place} meets no structure and no other section, and was joined to its line "
                    "by its name alone.",
                    place=layer.table.place(each.row),
                )
                structure.doubts.append(Doubt(loose))
        elif not near:
            lost.append(each)
    for each, structure in dict.fromkeys(concerned):
        if structure not in counted.get(each, ()) and structure.own is not None:
            reading = _with_stray(network, each, structure)
            structure.doubts.append(Doubt(stray_row(layer.table, each), reading))
    note_lost(layer.table, lost)
    if beyond:
        layer.table.notes.note(
            "network_not_counted",
            "Layer '{layer}' has branches of a network that are not on the way to any structure, "
            "or lie over 1000 m beyond a fork, and were left out: {rows}.",
            layer=layer.table.name,
            rows=listing(each.row.label for each in rest if each in beyond),
        )


def _with_stray(network: LineNetwork, stray: OwnedRow, near: Structure) -> OtherReading | None:
    if stray.errors or not _FAR_END.isdisjoint(stray.values):
        return None
    try:
        drawn = network.drawn_length(stray, near.frame)
    except InputError:
        return None
    length = max(drawn, stray.values.get(LENGTH.name, 0), WHOLE_LINE)
    values = without(stray.values, ["r_s"]) | {LENGTH.name: length}
    return adding_lines([LineEntry(f"? {stray.row.key}", [values])])


def _name(route: Route, siblings: Sequence[Route]) -> str:
    """A line with no name goes by its kind, if no other does."""
    kind, row = route.kind, route.sections[0].row
    if route.lender is not None:
        return f"{route.name or row.key} ({route.lender.name})"
    if route.name is not None:
        return route.name
    for each in siblings:
        if each is not route and each.lender is None and (each.name or each.kind) == kind:
            return row.key
    return kind or row.key


class _LineReader:
    def __init__(
        self, ownership: Ownership, layer: DrawnTable, network: LineNetwork, edition: Edition
    ) -> None:
        self._ownership, self._table, self._network = ownership, layer.table, network
        self._doubts = RowDoubts(layer, layer.schema.fields, edition)

    def line(self, structure: Structure, route: Route, name: str) -> _Line:
        line = _Line(structure, name, route.kind, [], [], True)
        for section in route.sections:
            is_anothers = section.owner not in (None, structure) or (
                section.owner is None and section.met and structure not in section.met
            )
            values = without(section.values, _OWNERS_OWN) if is_anothers else dict(section.values)
            structure.errors += section.errors
            structure.doubts += self._doubts.of(section.row, values, _EXCUSED)
            if "r_s" in values:  # which is also a factor of structures
                values[factors.SHIELD_RESISTANCE.name] = values.pop("r_s")
            states_far_end = not _FAR_END.isdisjoint(values)
            if states_far_end or LENGTH.name in values or not section.is_drawn:
                line.is_measured = False
            line.sections.append(values)
            try:
                if states_far_end or len(section.met) != 1 or section.met[0] is not structure:
                    self._add_far_end(line, section, values)
                if structure.own is not None:
                    self._add_length(structure, route, section, values)
            except InputError as error:
                structure.errors.append(str(error))
            if section.owner is None and len(section.touched) > 1 and line.far:
                structure.doubts += self._doubt_spds(section, values)
        if len(route.sections) > 1:
            self._compare_kinds(line, route)
        if line.kind is not None:
            line.sections[0]["kind"] = line.kind
        if not (line.is_measured or line.far) and _is_typed_drop(line.sections):
            finding = condition(
                "line_is_short",
                "A line is given as under 50 m long. It must end there at a node of the network, "
                "such as a transformer or a fork. If that is only its drop, give the whole length.",
            )
            structure.doubts.append(Doubt(finding))
        return line

    def _doubt_spds(self, section: OwnedRow, values: Values) -> list[Doubt]:
        return [
            Doubt(
                block(
                    "spds_at_which_end",
                    "{place} is on a line between two structures, and was taken to hold at both. "
                    "Give it on each structure that has those SPDs.",
                    place=self._table.place(section.row, name),
                ),
                replacing(name, values[name], "none"),
            )
            for name in ("p_eb", "p_i", "p_spd")
            if values.get(name, "none") not in ("none", 1)
        ]

    def _compare_kinds(self, line: _Line, route: Route) -> None:
        own = (each.values for each in route.sections if each.values.get("line") == route.name)
        if route.name and len({each["kind"] for each in own if "kind" in each}) > 1:
            line.structure.errors.append(
                tr(
                    "Layer '{layer}': the sections of line '{line}' differ in 'kind'. Give "
                    "each line a name of its own.",
                    layer=self._table.name,
                    line=line.name,
                )
            )
        if len({each.kind for each in route.sections} - {None}) > 1:
            line.kind = "power"  # which has the greater P_LI

    def _add_length(
        self, structure: Structure, route: Route, section: OwnedRow, values: Values
    ) -> None:
        typed = values.get(LENGTH.name)
        drawn = self._network.drawn_length(section, structure.frame) if section.is_drawn else 0.0
        if typed is None:
            if drawn:
                values[LENGTH.name] = drawn
            return
        place = self._table.place(section.row, LENGTH.name)
        if typed < 0.9 * drawn - 1:
            finding = block(
                "length_disagrees",
                "{place} is {typed:g} m, and the line is drawn {drawn:.0f} m long. Correct it, "
                "or clear it to have the line measured.",
                place=place,
                typed=typed,
                drawn=drawn,
            )
            structure.doubts.append(
                Doubt(
                    finding,
                    replacing(LENGTH.name, typed, max(drawn, min(WHOLE_LINE, 1000 * typed))),
                )
            )
        elif len(section.touched) < 2 and (
            typed > _DROP or sum(e.values.get(LENGTH.name, 0) for e in route.sections) < _DROP
        ):
            meant = WHOLE_LINE if drawn or not typed else max(WHOLE_LINE, 1000 * typed)
            structure.doubts += unusual_values(
                place, LENGTH, typed, replacing(LENGTH.name, typed, meant)
            )

    def _add_far_end(self, line: _Line, section: OwnedRow, values: Values) -> None:
        """A_DJ: as given, or by sizes, or of the structure that is named, or else that is met."""
        structure = line.structure
        others: list[Structure] = []
        for near in section.touched.values():
            if structure not in near:
                others += near
        if not others and _FAR_END.isdisjoint(values):
            return
        if ADJACENT.name in values:
            named = self._ownership.named(values[ADJACENT.name])
            if named is None or named is structure:
                raise InputError(
                    "{place}: '{name}' is not the id of another structure.",
                    place=self._table.place(section.row, ADJACENT.name),
                    name=values[ADJACENT.name],
                )
            others = [named]
        line.far += others
        if factors.A_DJ.name in values:
            return
        if sizes := [values[each.name] for each in ADJACENT_SIZES if each.name in values]:
            if len(sizes) < len(ADJACENT_SIZES):
                raise InputError(
                    "{place}: the adjacent structure needs all of 'l_j', 'w_j' and 'h_j'.",
                    place=self._table.place(section.row),
                )
            values[factors.A_DJ.name] = box_area(*sizes)
        elif others:
            other = max(others, key=lambda each: each.areas.direct if each.areas else float("inf"))
            found = f"adjacent={other.name}"
            if ADJACENT.name not in values and found not in structure.assumed:
                structure.assumed.append(found)
            _take_flashes(structure, other, values)


def _is_typed_drop(sections: Sequence[Values]) -> bool:
    length = sum(each.get(LENGTH.name, WHOLE_LINE) for each in sections)
    return length < _DROP and all(map(_FAR_END.isdisjoint, sections))


def _take_flashes(structure: Structure, other: Structure, values: Values) -> None:
    if other.areas is None:
        finding = block(
            "far_end_not_measured",
            "The structure '{name}' at the far end of a line has an error, so its flashes were "
            "left out. Mend that error.",
            name=other.name,
        )
        structure.doubts.append(Doubt(finding))
    elif other.areas is not structure.areas:  # or else its flashes are counted already
        values[factors.A_DJ.name] = other.areas.direct
        if factors.C_D.name in other.given:
            values.setdefault(factors.C_DJ.name, other.given[factors.C_D.name])


def _lend(line: _Line, lines: dict[Structure, list[_Line]]) -> None:
    """A line that only names the structure at its far end enters that one too."""
    for other in dict.fromkeys(line.far):
        own = lines.setdefault(other, [])
        for each in own:
            if line.structure in each.far and line.kind in (None, each.kind or line.kind):
                break
        else:
            sections = [without(each, _OWNERS_OWN) for each in reversed(line.sections)]
            _take_flashes(other, line.structure, sections[-1])
            name = f"{line.name} ({line.structure.name})"
            own.append(_Line(other, name, line.kind, sections, [line.structure], line.is_measured))


def _has_own_supply(line: _Line, own: Sequence[_Line]) -> bool:
    """Whether its structure has that service from elsewhere, so that it only feeds another."""
    return any(not each.far and each.kind == line.kind for each in own)


def _go_on(
    structure: Structure, lines: Sequence[_Line], ends_nowhere: Finding, goes_on: Finding
) -> None:
    """A line that ends nowhere, or runs from house to house, goes on to the length of a whole
    one."""
    onward = {}
    for line in lines if structure.own else ():
        drawn, last = 0.0, line.sections[-1]
        for each in line.sections:
            drawn += each.get(LENGTH.name, 0)
        if drawn >= 0.99 * WHOLE_LINE:
            continue
        rest = {LENGTH.name: WHOLE_LINE - drawn}
        for name in _OF_THE_DISTRICT:
            if name in last:
                rest[name] = last[name]
        if line.far or round(drawn, 3) >= _DROP:
            onward[line.name] = rest
            continue
        line.sections.append(rest)
        structure.doubts.append(Doubt(goes_on))
    if onward:
        structure.doubts.append(Doubt(ends_nowhere, partial(_lengthened, onward)))


def _lengthened(onward: dict[str, Values], old: Description) -> Description:
    lines = [
        LineEntry(e.name, [*e.sections, onward[e.name]], e.route) if e.name in onward else e
        for e in old.lines
    ]
    return Description(old.areas, old.given, lines, old.zones, old.systems)


def _usual_lines(kinds: Sequence[str], taken: Sequence[LineEntry] = ()) -> list[LineEntry]:
    names = {each.name for each in taken}
    sections: dict[str, list[Given]] = {kind: [{"kind": kind}] for kind in kinds}
    return [LineEntry(f"{k} *" if k in names else k, own) for k, own in sections.items()]


def assume_lines(structure: Structure, usual: str, assumes: bool | None) -> None:
    """Add the services that it is said to have and lacks, or else the `usual` ones.

    `assumes` says whether a structure with no line gets those. With None it is a doubt.
    """
    stated, lines = structure.given.get(SERVICES.name), structure.lines
    kinds = [line.sections[0].get("kind") for line in lines]
    if "power" in kinds and "telecom" in kinds:
        return
    # A line of no kind stands for the first service that is not there.
    missing = [k for k in SERVICES.by_option[stated or usual] if k not in kinds][
        kinds.count(None) :
    ]
    if stated is None and not lines:
        structure.assumed.append(f"{SERVICES.name}={usual if assumes else 'none'}")
        structure.took.add(SERVICES.name)
    if stated is not None or (assumes and not lines):
        lines += _usual_lines(missing, lines)
    elif not lines and assumes is None:
        finding = block(
            "no_line",
            "No line belongs to it, so it was assessed with none. Lines often bring most "
            "of the risk: add them, or set its field 'services'.",
        )
        structure.doubts.append(Doubt(finding, adding_lines(_usual_lines(missing))))
    elif missing:
        finding = condition(
            "service_missing",
            "It was assessed with no line of this kind: {kinds}. If one enters it, add the line. "
            "If none does, set its field 'services'.",
            kinds=", ".join(map(row_in_words, missing)),
        )
        structure.doubts.append(Doubt(finding))
