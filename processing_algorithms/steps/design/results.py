"""The outputs of a design: its layers, drawing, bill of materials and table of options."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from qgis.core import (
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry

from ....core.design.bill import Item
from ....core.design.measures import Measure, Offer, longest_time
from ....core.design.options import Comparison
from ....core.design.proof import Proposal
from ....core.fatality.alarp import alarp_band
from ....core.findings import FAIL, PASS, UNDECIDED
from ....core.grid.network.conductors import Conductor
from ....core.tables import schemas
from ....core.tables.schema import SITE, Field
from ....core.wording import tr
from ...framework.file_outputs import FileOutput
from ...framework.outputs import Column, VectorOutput
from ...framework.run import Run
from ...layers.batch import Style
from ...layers.dxf_export import as_dxf
from ...layers.styles.earthing_styles import categorise
from ...layers.styles.palette import COPPER, VERDICT_COLOURS
from .. import layout, verdict
from .reading import DesignSite

_STATUS = Field("status", "existing or new.")
_ROD_SECTION = replace(schemas.SECTION, help="Cross-section of a new rod, which is solid.")
CONDUCTORS, RODS = (
    replace(output, help="The whole grid, existing and new, ready to edit and to solve.")
    for output in (
        layout.with_fields(
            layout.CONDUCTORS, _STATUS, schemas.END_DEPTH, SITE, schemas.SECTION, *schemas.WRAPS
        ),
        layout.with_fields(layout.RODS, _STATUS, SITE, _ROD_SECTION, *schemas.WRAPS),
    )
)
OPTIONS = VectorOutput(
    "OPTIONS",
    "Options",
    "Every combination of conductor, gravel, faster clearing and restricted access, best first.",
    QgsWkbTypes.Type.NoGeometry,
    (
        Column("rank", int, "Passes come first, by cost, then the undecided, then the nearest."),
        Column("measures", str, "none, or any of conductor, gravel, clearing and access, with +."),
        Column("meets", int, "1 if the verdict is a pass, else 0."),
        Column("drawn", int, "1 for the option that is in the conductor and rod layers."),
        Column("cost", float, "NULL if a price is missing."),
        Column("p_fatal", float, "The greatest yearly risk of death."),
        Column("alarp", str, "Its band: tolerable, alarp or intolerable."),
        Column("cost_life", float, "Extra cost per statistical life saved, against 'none'."),
        Column("worthwhile", int, "1 if that is no more than the value of a life."),
        Column("length", float, "New conductor, in m."),
        Column("rods", int, "New rods."),
        Column("gravel_m3", float, "New gravel, in m³."),
        Column("time", float, "Duration of the longest fault, in s."),
        Column("crf", float, "Coincidence reduction factor, outside the exposure areas."),
        Column("r_grid", float, "Grid resistance, in Ω."),
        Column("current", float, "A into the soil."),
        Column("v_touch", float, "Touch voltage at the place of least margin, in V."),
        Column("v_step", float, "Step voltage, as the output MAX_STEP gives it, in V."),
        Column("safe", int, "1 if it passes, and passes against the standard too."),
        verdict.COLUMN,
        Column("blocked_by", str, "The codes of the findings that block it, between semicolons."),
        Column("area_mm2", float, "Cross-section of its new conductor, in mm²."),
        Column(
            "p_missed",
            float,
            "The share of the survey's soils that miss the target. NULL if they were not tried.",
        ),
    ),
)
BILL = VectorOutput(
    "BILL",
    "Bill of materials",
    "The new metal as laid, with nothing for waste or for risers to equipment.",
    QgsWkbTypes.Type.NoGeometry,
    (
        Column("item", str, "conductor, rod or joint."),
        Column("detail", str, "Its size."),
        Column("quantity", float, "In the unit, or a count."),
        Column("unit", str, "m, or NULL for a count."),
        Column("price", float, "Of one. NULL if none was given."),
        Column("cost", float, "Quantity times price."),
    ),
)
DXF = FileOutput(
    "DXF",
    "Drawing as DXF",
    "In plan and in metres, with new and existing metal on CAD layers of their own. Rods are "
    "circles.",
    "DXF (*.dxf)",
    by_default=False,
)


class _Piece(NamedTuple):
    """`slope` holds a conductor's depth_end, and nothing for a rod. `section` is in mm²."""

    geometry: BaseGeometry
    sizes: tuple[object, ...]
    electrode: str
    status: str
    section: float | None
    slope: tuple[float | None, ...] = ()
    wrap: tuple[float | None, ...] = (None, None, None)


def _wrap(metal: Conductor) -> tuple[float | None, ...]:
    return metal.shell_diameter and 1000 * metal.shell_diameter, metal.shell_rho, metal.coating


def _wires(site: DesignSite, design: Proposal) -> Iterator[_Piece]:
    for each in site.wires:
        line, depth = LineString([each.start[:2], each.end[:2]]), each.start[2]
        section, end = each.section and 1e6 * each.section, each.end[2]
        sizes, slope = (depth, 1000 * each.diameter), (None if end == depth else end,)
        yield _Piece(line, sizes, each.electrode, "existing", section, slope, _wrap(each))
    depth, size = design.basis.depth, design.basis.wire_size
    for line in design.metal.lines:
        yield _Piece(line, (depth, 1000 * size.diameter), "", "new", size.section, (None,))


def _rods(site: DesignSite, design: Proposal) -> Iterator[_Piece]:
    for each in site.rods:
        own = each.length, each.start[2], 1000 * each.diameter
        yield _Piece(Point(each.start[:2]), own, each.electrode, "existing", None, (), _wrap(each))
    basis = design.basis
    sizes = basis.rules.rod_length, basis.depth, 1000 * basis.rod_size.diameter
    for point in design.metal.rods:
        yield _Piece(point, sizes, "", "new", basis.rod_size.section)


def write_metal(run: Run, site: DesignSite, design: Proposal) -> None:
    wires, rods = list(_wires(site, design)), list(_rods(site, design))
    colours = {"existing": COPPER, "new": VERDICT_COLOURS[design.verdict]}
    style = _by_status(colours, design.verdict, bool(site.basis.study.conductors))
    for output, pieces in ((CONDUCTORS, wires), (RODS, rods)):
        records = [
            (
                site.frame.send(geometry, site.crs),
                (*sizes, electrode or None, status, *slope, site.label or None, section, *wrap),
            )
            for geometry, sizes, electrode, status, section, slope, wrap in pieces
        ]
        output.write(run, records, site.crs, style)

    if DXF.is_wanted(run) and not (site.frame.is_own and site.frame.unit == 1):
        run.notes.note(
            "dxf_coordinates",
            "The outline's CRS is not in true metres, so the DXF has other coordinates than "
            "the layers. Its sizes are true.",
        )
    entities = [
        (f"{kind}_{'FLOATING' if electrode else status.upper()}", colours[status], geometry)
        for kind, drawn in (("CONDUCTORS", wires), ("RODS", rods))
        for geometry, _, electrode, status, *_ in drawn
    ]
    DXF.save(run, lambda _: as_dxf(entities))


def _by_status(colours: dict[str, str], outcome: str, has_existing: bool) -> Style:
    labels = {"existing": tr("Existing")} if has_existing else {}
    labels["new"] = {
        PASS: tr("New: the design passes"),
        UNDECIDED: tr("New: undecided, see the findings"),
        FAIL: tr("New: does NOT meet the target"),
    }[outcome]

    def apply(layer: QgsVectorLayer) -> None:
        def symbol(status: str) -> QgsSymbol:
            if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
                return QgsMarkerSymbol.createSimple({"color": colours[status], "size": "1.8"})
            width = "0.6" if status == "new" else "0.3"
            return QgsLineSymbol.createSimple({"color": colours[status], "width": width})

        # What the user draws afterwards has no status, and must not vanish.
        shown = {status: (symbol(status), label) for status, label in labels.items()}
        categorise(layer, "status", shown | {"": (symbol("existing"), tr("Other"))})

    return apply


def write_bill(run: Run, items: list[Item]) -> None:
    rows = (
        (each.name, each.description, each.quantity, each.unit or None, each.price, each.cost)
        for each in items
    )
    BILL.write(run, [(None, row) for row in rows])


def write_options(run: Run, site: DesignSite, offer: Offer, comparison: Comparison) -> None:
    records = []
    for rank, option in enumerate(comparison.ranked, 1):
        proposal, measures = option.proposal, option.measures
        study, result = proposal.basis.study, proposal.result
        values = (
            *(rank, "+".join(each.value for each in measures) or "none"),
            *(proposal.meets, option is comparison.design, option.cost),
            *(option.risk, alarp_band(option.risk), option.per_life, option.is_worthwhile),
            *(proposal.metal.length, len(proposal.metal.rods)),
            offer.gravel_volume(site.basis) if Measure.GRAVEL in measures else 0.0,
            *(longest_time(study), study.people.exposure.crf),
            *(result.grid.solution.resistance, result.grid.solution.current),
            *(*proposal.quoted_volts, proposal.is_safe),
            proposal.verdict,
            ";".join(dict.fromkeys(e.code for e in proposal.findings if e.blocks)) or None,
            proposal.basis.wire_size.section if proposal.metal.lines else None,
            proposal.p_missed,
        )
        records.append((None, values))
    OPTIONS.write(run, records)
