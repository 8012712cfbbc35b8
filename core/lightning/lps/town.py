"""Designs the LPS of every building of a layer. Structures that touch share one."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

from shapely.ops import unary_union

from ...errors import InputError
from ...findings import BLOCKS, CONDITION, Finding, block, condition, judge, note
from ...progress import Progress, rising, stage
from ...soil.model import Soil
from ...soil.seasons import SoilSeason
from ...tables.drawn import DrawnTable
from ...tables.table import Fallback, Row, Values, take_errors
from ...wording import listing, tr
from ..assessment import StructureRisk, unassessed
from ..inputs.schemas import FACTORS, STRUCTURE
from ..method.buried_lines import along_a_cable
from ..method.resolve import states_explosion
from ..structures.buildings import buildings_of
from ..structures.collection import StructurePart
from ..structures.structure import Structure, read_structures
from . import needs
from .classes import LpsClass
from .design import TALL, LpsDesign, lay_out
from .earthing import resistance_of
from .plant import DrawnPlant
from .shape import ON_WALL, RING_OFFSET
from .staleness import StatedFactors, changed_sizes

_READ = (*needs.STATED, "explosion", "r_f", "l_f", "l_f1", "rho_soil")
_LEAST_LIKELY_SOIL = 10.0  # Ω·m

Assessed = Callable[[Structure], list[Values]]
"""Gives the values of `needs.FIELDS` that apply to a structure."""


@dataclass
class BuildingLps:
    """`results` has one entry for each of its structures. `design` is in the `frame`."""

    results: list[StructureRisk]
    frame: Any = None
    design: LpsDesign | None = None
    failures: list[str] = field(default_factory=list)
    risks: list[tuple[str, Values]] = field(default_factory=list)
    """What the risk assessment found, by structure."""

    @property
    def name(self) -> str:
        return self.results[0].name

    @property
    def verdict(self) -> str | None:
        return self.results[0].verdict


@dataclass(frozen=True)
class LpsInputs:
    """`lps` is the class for all, if one was chosen. With `is_assessed`, `values_of` gives the
    results of a risk assessment."""

    structures: DrawnTable
    height: Fallback
    soil: Soil
    lps: LpsClass | None
    values_of: Assessed
    is_assessed: bool
    accept: Collection[str] = ()
    plant: DrawnPlant = field(default_factory=DrawnPlant)
    seasons: Sequence[SoilSeason] = ()


def _values(layer: DrawnTable) -> list[Values]:
    names = set(map(str.lower, layer.table.columns))
    is_of_risk = layer.table.find(needs.SOLUTION) is not None or "governs" in names
    results = [each for each in needs.RESULTS if is_of_risk and each.name in names]
    rows = layer.table.values((*needs.FIELDS, *results))
    if needs.ASSESSED in results:  # a record that was cleared matches nothing
        for row in (each for each in rows if needs.SOLUTION.name in each):
            row.setdefault(needs.ASSESSED.name, "")
    return rows


def own_values(layer: DrawnTable) -> Assessed:
    by_row = dict(zip(map(id, layer.table.rows), _values(layer), strict=True))
    return lambda structure: [by_row[id(row)] for row in structure.rows]


def values_on_top(layer: DrawnTable) -> Assessed:
    """From the features of another layer that cover a structure, since it may have no id.

    Where one structure stands on another, each takes the feature of its own name.
    """
    values, names = _values(layer), layer.table.optional(STRUCTURE)

    def values_of(structure: Structure) -> list[Values]:
        found = []
        for part in structure.own.parts if structure.own else ():
            middle, own = part.footprint.representative_point(), []
            for index in layer.rows_near(middle.bounds, structure.frame):
                shape = layer.sketch(layer.table.rows[index], structure.frame)
                if shape is not None and shape.distance(middle) < ON_WALL / 10:
                    own.append(index)
            own = [index for index in own if names[index] == structure.name] or own
            found += [values[index] for index in own] or [{}]
        return found

    return values_of


def values_from(results: Sequence[StructureRisk]) -> Assessed:
    """From an assessment of the same layer."""
    by_row = {
        row.key: {name: value for name, value in each.figures.items() if value is not None}
        | {needs.BLOCKED_BY.name: "; ".join(each.blocked_by)}
        for each in results
        for row in each.structure.rows
    }
    return lambda structure: [by_row.get(row.key, {}) for row in structure.rows]


def design_buildings(inputs: LpsInputs, progress: Progress) -> list[BuildingLps]:
    """In the layer's order. A blocking finding in the layer's notes withholds every pass."""
    layer, factors = inputs.structures, [each for each in FACTORS if each.name in _READ]
    structures = read_structures(layer, factors, inputs.height, stage(progress, 0, 0.05))
    groups, designer = list(buildings_of(structures)), _Designer(inputs)
    edges = [0.05 + 0.95 * number / len(groups) for number in range(len(groups) + 1)]
    shares = zip(groups, pairwise(edges), strict=True)
    return [designer.building(members, stage(progress, *share)) for members, share in shares]


class _Designer:
    def __init__(self, inputs: LpsInputs) -> None:
        self._inputs, self._layer = inputs, inputs.structures
        table = self._layer.table
        self._own_class = dict(zip(map(id, table.rows), table.optional(needs.LPS), strict=True))
        self._stated = StatedFactors(table)
        self._soils = [inputs.soil, *(each.applied_to(inputs.soil) for each in inputs.seasons)]

    def building(self, members: Sequence[Structure], progress: Progress) -> BuildingLps:
        progress(0.0)
        inputs, built = self._inputs, BuildingLps([], members[0].frame)
        values = {each: inputs.values_of(each) for each in members}
        for each, rows in values.items():
            each.errors += [error for row in rows for error in take_errors(dict(row))]
        try:
            if broken := [each for each in members if each.errors or each.own is None]:
                raise InputError("{problem}", problem=" ".join(broken[0].errors))
            found = list(self._design(built, values, progress))
        except InputError as error:
            built.design = None
            built.results = [self._undesigned(each, str(error)) for each in members]
            return built
        shared = [each for each in self._layer.table.notes.findings if each.level == BLOCKS]
        judged = judge(bool(built.failures), [*found, *shared], inputs.accept)
        wide = {(each.code, each.message) for each in shared}
        own = [each for each in judged.findings if (each.code, each.message) not in wide]
        figures = built.design.figures if built.design else {}
        if not (built.design or built.failures or judged.is_in_doubt):
            figures = {"class": "none"}
        built.results = [
            StructureRisk(
                each,
                figures | {"building": members[0].name},
                judged.verdict,
                each.assumed,
                [finding.message for finding in own],
                own,
                [finding for finding in judged.findings if finding not in own],
                frozenset(each.took),
            )
            for each in members
        ]
        return built

    def _undesigned(self, structure: Structure, error: str) -> StructureRisk:
        if not structure.errors:
            structure.errors.append(f"{self._layer.table.place(structure.rows[0])}: {error}")
        return unassessed(structure)

    def _design(
        self, built: BuildingLps, values: dict[Structure, list[Values]], progress: Progress
    ) -> Iterator[Finding]:
        inputs, members = self._inputs, list(values)
        wants = [
            needs.need_of(
                rows,
                each.given,
                inputs.lps,
                inputs.is_assessed,
                [name for row in each.rows if (name := self._own_class[id(row)])],
            )
            for each, rows in values.items()
        ]
        yield from (finding for each in wants for finding in each.findings)
        for each, rows in values.items():
            yield from needs.soil_doubts(rows, along_a_cable(inputs.soil))
            yield from self._stated.changes(each.rows, rows)
            found = (row for row in rows if needs.SOLUTION.name in row)
            built.risks += [(each.name, row) for row in _distinct(found)]
        if any(each.is_hopeless for each in wants):
            built.failures.append(tr("no class of LPS is enough"))
        parts = [
            part
            for each in members
            if each.own
            for part in each.parts_in(self._layer, built.frame, each.own)
        ]
        lps = needs.strongest([each.lps for each in wants])
        yield from changed_sizes(parts, values)
        if lps is None:
            if not any(finding.blocks for each in wants for finding in each.findings):
                yield note("no_lps_needed", "It needs no LPS, so none was designed.")
            return
        yield from _of_the_structures(members, parts)
        if not (roofed := [each for each in parts if each.footprint.area]):
            return
        design = lay_out(roofed, lps, self._soils, stage(progress, 0, 0.5))
        solving = rising(stage(progress, 0.5, 1))
        resistance = max(resistance_of(design.conductors, each, solving) for each in self._soils)
        built.design = replace(design, resistance=resistance)
        built.failures += design.failures
        yield from design.findings
        yield from _of_the_soil(design, members, inputs.soil)
        yield from inputs.plant.over(roofed, lps, built.frame)
        yield from self._neighbours(built.frame, design, [r for e in members for r in e.rows])

    def _neighbours(self, frame: Any, design: LpsDesign, own: Sequence[Row]) -> Iterator[Finding]:
        rings = unary_union([line for ring in design.rings for line in ring.lines])
        table, mine = self._layer.table, set(map(id, own))
        near = (table.rows[index] for index in self._layer.rows_near(rings.bounds, frame))
        shapes = (self._layer.sketch(row, frame) for row in near if id(row) not in mine)
        gap = min((rings.distance(e) for e in shapes if e and not e.is_empty), default=math.inf)
        if not gap:
            yield block(
                "ring_under_neighbour",
                "Its ring runs under or along another structure. Give both one id in the field "
                "'structure', so that they share a ring.",
            )
        elif gap <= RING_OFFSET:
            yield condition(
                "close_neighbour",
                "Its ring passes within 1 m of another structure. Bond it to that structure's "
                "earthing. The resistance is that of this ring alone.",
            )


def _distinct(rows: Iterable[Values]) -> list[Values]:
    return list({repr(row): row for row in rows}.values())


def _of_the_soil(design: LpsDesign, members: Sequence[Structure], soil: Soil) -> Iterator[Finding]:
    """Where the soil may be so much worse than was given that the electrode is too short."""

    def is_short_in(rho: float) -> bool:
        least = design.lps.least_length(rho)
        return any(least > max(ring.radius, ring.least_length) for ring in design.rings)

    stated = max(float(each.given.get("rho_soil", 0.0)) for each in members)
    if is_short_in(stated):
        yield block(
            "soil_stated_higher",
            "Its field 'rho_soil' is {rho:g} Ω·m, in which its electrode would be too short. Give "
            "that soil for the design, or correct the field.",
            rho=stated,
        )
    greatest = max(soil.resistivities)
    if greatest < _LEAST_LIKELY_SOIL and is_short_in(1000 * greatest):
        yield block(
            "soil_may_be_kilohms",
            "The soil is at most {rho:g} Ω·m, which is rare. If that is kΩ·m, the electrode is too "
            "short. Check the unit.",
            rho=greatest,
        )


def _of_the_structures(
    members: Sequence[Structure], parts: Sequence[StructurePart]
) -> Iterator[Finding]:
    for each in members:
        yield from (doubt.finding for doubt in each.doubts)
        for finding in each.size_findings:
            # A few metres more lengthen the separation distance, and fail no rule.
            is_low = each.utmost is not None and each.utmost.top <= TALL
            is_mild = is_low and finding.code == "height_from_storeys"
            yield replace(finding, level=CONDITION) if is_mild else finding
        if "height" in each.took:
            yield condition(
                "height_assumed",
                "It has no height of its own, so that of {parameter} was used. Check it.",
                parameter="HEIGHT",
            )
    if members[1:]:
        yield note(
            "one_lps",
            "These structures touch, and share one LPS of the strongest class that any needs: "
            "{names}.",
            names=listing(each.name for each in members),
        )
    if not all(each.footprint.area for each in parts):
        yield block(
            "mast_not_designed",
            "A point has no roof, so nothing was designed for it. Draw its footprint, or design "
            "its protection by the rolling sphere.",
        )
    if any(states_explosion(each.given) for each in members):
        yield block(
            "explosion_not_designed",
            "It has a risk of explosion, and the further rules for that were not applied. Have "
            "them checked, and see whether the LPS must stand apart from the building.",
        )
