"""The outputs of the design of an LPS: its verdict, layers, drawing and bill."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsGeometry, QgsWkbTypes
from shapely.geometry.base import BaseGeometry

from ....core.findings import Finding, Judgement, judge, worst_verdict
from ....core.lightning import summary
from ....core.lightning.lps import earthing
from ....core.lightning.lps.bill import bill_of
from ....core.lightning.lps.design import LpsDesign, conditions_of_a_plan
from ....core.lightning.lps.town import BuildingLps
from ....core.tables import schemas
from ...framework.accounting import unused_inputs
from ...framework.outputs import Column, Value, VectorOutput
from ...framework.run import Run
from ...layers.dxf_export import as_dxf
from ...layers.features import Features
from ...layers.styles import lps_styles
from .. import layout, verdict
from ..design import results as grid_design
from ..lightning import results
from ..lightning.collection import HEIGHT
from ..lightning.findings import point_on

BUILDING = Column("building", str, "The first of the structures that share its LPS.")
_OWNER = (BUILDING, replace(verdict.COLUMN, help="That of its building's design."))
OUTPUT = VectorOutput(
    "OUTPUT",
    "Structures with their LPS",
    "One feature a structure. Structures that touch have the figures of their whole building.",
    QgsWkbTypes.Type.Unknown,
    (
        BUILDING,
        Column("class", str, "I to IV, or none if it needs no LPS. NULL if that is not known."),
        Column("cell", float, "The longest side of any cell of the mesh, in m."),
        Column("n_down", int, "Down-conductors that reach the ground."),
        Column("gap", float, "The greatest gap between down-conductors, along the wall, in m."),
        Column("k_c", float, "k_c: the share of the current in one down-conductor."),
        Column("s_air", float, "Separation distance in air at the roof's edge, in m."),
        Column("s_solid", float, "The same through brick or concrete, in m."),
        Column("s_roof", float, "In air at the worst place on the roof, in m. Twice it in solids."),
        Column("rho_l1", float, "The resistivity that was taken for l₁, in Ω·m."),
        Column("l1", float, "l₁: the least length of an earth electrode, in m."),
        Column("r_e", float, "r_e: the ring's mean radius, in m."),
        Column("add_flat", float, "Electrode to add at each down-conductor if laid flat, in m."),
        Column("add_driven", float, "The same if driven, in m."),
        Column("n_rods", int, "Number of rods."),
        Column("r_earth", float, "Resistance of the ring and rods at power frequency, in Ω."),
        results.VERDICT,
        *results.REMARKS,
    ),
    rank=9,
)
TERMINALS = VectorOutput(
    "TERMINALS",
    "Air terminals",
    "The conductors on the roofs, from joint to joint, and the bands round high walls.",
    QgsWkbTypes.Type.LineString,
    (
        Column("kind", str, "edge, mesh or band."),
        Column("height", float, "m above the ground."),
        Column("length", float, "m."),
        *_OWNER,
    ),
    rank=11,
)
DOWN_CONDUCTORS = VectorOutput(
    "DOWN_CONDUCTORS",
    "Down-conductors",
    "Each is a point on its wall.",
    QgsWkbTypes.Type.Point,
    (
        Column("top", float, "m above the ground."),
        Column("bottom", float, "0, or the height of the lower roof on which it lands."),
        *_OWNER,
    ),
    rank=13,
)
RING, RODS = (
    replace(
        output,
        name=name,
        label=label,
        help="'Solve a grid' takes those of one building as they are.",
        columns=(*output.columns, *_OWNER),
    )
    for output, name, label in (
        (layout.with_fields(layout.CONDUCTORS, schemas.SECTION), "RING", "Earth ring"),
        (layout.RODS, "RODS", "Rods"),
    )
)
BILL = replace(
    grid_design.BILL,
    help="For each building, as laid, with nothing for waste, holders or bonding.",
    columns=(
        BUILDING,
        Column("item", str, "terminal, down, band, lead, ring, rod, joint or test_joint."),
        *grid_design.BILL.columns[1:4],
    ),
)
DXF = replace(
    grid_design.DXF,
    help="In plan and in metres, with each kind of metal on a CAD layer of its own. "
    "Down-conductors and rods are circles.",
)
_DRAWN = (TERMINALS, DOWN_CONDUCTORS, RING, RODS)
OUTPUTS = (OUTPUT, *_DRAWN, BILL, DXF)
DESIGNED = Value("DESIGNED", "Buildings that got an LPS", int)
RESISTANCE = Value("RESISTANCE", "Greatest resistance of a ring (Ω)")
SEPARATION = Value("SEPARATION", "Greatest separation distance in air (m)")
VALUES = (*results.VALUES, DESIGNED, RESISTANCE, SEPARATION)


def settle(run: Run, buildings: Sequence[BuildingLps], carried: Sequence[Finding]) -> list[Finding]:
    """Returns the structures' own findings, as they were gathered for the log."""
    found = [each for building in buildings for each in building.results]
    if not any("height" in each.took for each in found):
        run.notes.used.discard(HEIGHT.name)
        run.notes.add(*unused_inputs(run, may_block=False))
    standing = conditions_of_a_plan() if any(each.design for each in buildings) else []
    accept = verdict.accepted(run)
    shared = judge(False, [*run.notes.findings, *standing], accept)
    earlier = judge(False, carried, [*accept, *(e.code for e in carried if e.is_accepted)])
    overall = worst_verdict([shared.verdict, earlier.verdict, *(e.verdict for e in found)])
    failures = tuple(dict.fromkeys(text for each in buildings for text in each.failures))
    wide = (*shared.findings, *earlier.findings)
    gathered = tuple(summary.gathered(found))
    verdict.settle(run, Judgement(overall, (*gathered, *wide), failures=failures))
    return list(gathered)


def write_findings(
    run: Run, features: Features, buildings: Sequence[BuildingLps], gathered: Sequence[Finding]
) -> None:
    found = {each.name: each for building in buildings for each in building.results}

    def locate(finding: Finding) -> QgsGeometry | None:
        return point_on(found[finding.site]) if finding.site else None

    wide = [each for each in run.notes.findings if each not in gathered]
    rows = [*wide, *summary.one_by_one(list(found.values()))]
    verdict.write_findings(run, features.crs, locate, rows)


def _pieces(design: LpsDesign, output: VectorOutput) -> Iterator[tuple[BaseGeometry, list[Any]]]:
    if output is TERMINALS:
        yield from ((e.line, [e.kind, e.height, e.line.length]) for e in design.terminals)
    elif output is DOWN_CONDUCTORS:
        yield from ((e.point, [e.top, e.bottom]) for e in design.down_conductors)
    elif output is RING:
        wire = [earthing.DEPTH, 1000 * earthing.RING_DIAMETER, None, earthing.SECTION]
        yield from ((line, wire) for ring in design.rings for line in ring.lines)
    else:
        for ring in design.rings:
            rod = [ring.rod_length, earthing.DEPTH, 1000 * earthing.ROD_DIAMETER, None]
            yield from ((point, rod) for point in ring.rods)


def write_designs(run: Run, features: Features, buildings: Sequence[BuildingLps]) -> None:
    writer = results.ResultWriter(run, features, [e for b in buildings for e in b.results])
    writer.write(OUTPUT, lps_styles.structures)
    writer.write_counts()
    designs = [(each, each.design) for each in buildings if each.design]
    for output in _DRAWN:
        records = (
            (each.frame.send(shape, features.crs), [*cells, each.name, each.verdict])
            for each, design in designs
            for shape, cells in _pieces(design, output)
        )
        output.write(run, records, features.crs, lps_styles.metal(output.name))
    rows = (
        (None, (each.name, item.name, item.description, item.quantity, item.unit or None))
        for each, design in designs
        for item in bill_of(design)
    )
    BILL.write(run, rows)
    DESIGNED.announce(run, len(designs))
    RESISTANCE.announce(run, max(filter(None, (d.resistance for _, d in designs)), default=None))
    SEPARATION.announce(run, max((d.roof_separation for _, d in designs), default=None))
    DXF.save(run, lambda _: as_dxf(_entities(run, features, designs)))


def _entities(
    run: Run, features: Features, designs: Sequence[tuple[BuildingLps, LpsDesign]]
) -> Iterator[tuple[str, str, BaseGeometry]]:
    if not designs:
        return
    frame, crs = features.frame(designs[0][0].results[0].structure.rows[0]), features.crs
    if not (frame.is_own and frame.unit == 1):
        run.notes.note(
            "dxf_coordinates",
            "The structures' CRS is not in true metres, so the DXF has other coordinates than "
            "the layers. Its sizes are true.",
        )
    for building, design in designs:
        run.stop_if_cancelled()
        drawn = [("LEADS", "RING", lead) for ring in design.rings for lead in ring.leads]
        for output in _DRAWN:
            for shape, cells in _pieces(design, output):
                layer = f"TERMINALS_{cells[0].upper()}" if output is TERMINALS else output.name
                drawn.append((layer, output.name, shape))
        suffix = "" if building.verdict == "pass" else f"_{building.verdict}".upper()
        for layer, kind, shape in drawn:
            moved = frame.bring(building.frame.send(shape, crs), crs)
            yield layer + suffix, lps_styles.COLOURS[kind], moved
