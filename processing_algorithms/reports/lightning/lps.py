"""The report of the design of an LPS."""

from collections import Counter
from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem
from shapely.geometry import MultiPoint
from shapely.ops import unary_union

from ....core.design.bill import Item
from ....core.findings import FAIL, PASS, UNDECIDED, verdict_name
from ....core.lightning.lps.bill import bill_of
from ....core.lightning.lps.classes import K_M_SOLID
from ....core.lightning.lps.design import LpsDesign
from ....core.lightning.lps.shape import BAND
from ....core.lightning.lps.town import BuildingLps
from ....core.lightning.standard.option_names import measure_titles
from ....core.tables.table import Values
from ....core.threads import on_large_stack
from ....core.wording import filled, listing, numeral, tr
from ...layers.styles import palette
from ...layers.styles.lps_styles import COLOURS, ROOF
from ..maps import MapSheet, corners_of
from ..numbers import figure
from ..page import Grid, Pairs, Picture, Section
from ..site_view import Bearings, View, widened
from .summary import word

_LISTED = 200


def _outcome(building: BuildingLps) -> str | None:
    return "none" if building.verdict == PASS and not building.design else building.verdict


def _sentences() -> dict[str | None, tuple[str, str]]:
    return {
        FAIL: (tr("Buildings that fail"), tr("No LPS that passes was found for: {names}.")),
        UNDECIDED: (
            tr("Buildings that are undecided"),
            tr("No verdict can be given, until their findings are resolved, for: {names}."),
        ),
        None: (
            tr("Buildings with an error"),
            tr("There is no result, because of an error in the inputs, for: {names}."),
        ),
        PASS: (tr("Designs that pass"), tr("The LPS meets the rules of its class for: {names}.")),
        "none": (tr("Buildings that need no LPS"), tr("No LPS is needed for: {names}.")),
    }


def headline(buildings: Sequence[BuildingLps]) -> dict[str, str]:
    counts = Counter(map(_outcome, buildings))
    return {label: str(counts[key]) for key, (label, _) in _sentences().items() if counts[key]}


def conclusion(buildings: Sequence[BuildingLps]) -> list[str]:
    return [
        filled(sentence, names=listing(names))
        for key, (_, sentence) in _sentences().items()
        if (names := [each.name for each in buildings if _outcome(each) == key])
    ]


def overview(buildings: Sequence[BuildingLps]) -> Section:
    def row(building: BuildingLps) -> list[str]:
        verdict = verdict_name(building.verdict) if building.verdict else tr("No result")
        if (design := building.design) is None:
            needs_none = _outcome(building) == "none"
            return [building.name, tr("Not needed") if needs_none else "–", *"––––", verdict]
        figures = design.figures
        numbers = (figures[name] for name in ("n_down", "n_rods", "s_roof", "r_earth"))
        cells = ("–" if each is None else figure(float(each)) for each in numbers)
        return [building.name, design.lps.name, *cells, verdict]

    header = tr("Building"), tr("Class"), tr("Down-conductors"), tr("Rods")
    header_end = tr("Separation in air (m)"), tr("Resistance (Ω)"), tr("Verdict")
    rows = list(map(row, buildings[:_LISTED]))
    blocks: list[Grid | str] = [Grid((*header, *header_end), rows, caption=tr("The buildings"))]
    if buildings[_LISTED:]:
        blocks.append(tr("The output layer has all {count} of them.", count=len(buildings)))
    blocks += _risks([pair for each in buildings for pair in each.risks][:_LISTED])
    designs = [each.design for each in buildings if each.design]
    if designs[1:]:
        items = [item for each in designs for item in bill_of(each)]
        blocks.append(_bill(items, tr("Bill of materials of all the buildings")))
    return Section(tr("Buildings"), blocks)


def _risks(risks: Sequence[tuple[str, Values]]) -> list[Grid]:
    """A column that says nothing of any structure is left out."""
    figures = {
        "n_g_used": tr("N_G (per km² a year)"),
        "rho_used": tr("Soil of buried lines (Ω·m)"),
        "r1": "R1",
        "r": "R",
        "r1_after": tr("{risk} with the measures", risk="R1"),
        "r_after": tr("{risk} with the measures", risk="R"),
    }

    def cell(value: float | str) -> str:
        return word(value) if isinstance(value, str) else figure(value)

    grids = []
    for headings, caption in (
        (figures, tr("The yearly risk on which the design rests")),
        (measure_titles(), tr("Measures to fit beside the LPS")),
    ):
        shown = [e for e in headings if any(row.get(e, "none") != "none" for _, row in risks)]
        rows = [[name, *(cell(row.get(e, "none")) for e in shown)] for name, row in risks]
        if shown:
            header = [tr("Structure"), *(headings[each] for each in shown)]
            grids.append(Grid(header, rows, caption=caption))
    return grids


def _bill(items: Sequence[Item], caption: str) -> Grid:
    totals: dict[tuple[str, str], float] = {}
    for each in items:
        key = each.description, each.unit
        totals[key] = totals.get(key, 0.0) + each.quantity
    rows = [(text, f"{figure(total)} {unit}".strip()) for (text, unit), total in totals.items()]
    return Grid((tr("Item"), tr("Quantity")), rows, caption=caption)


def building_section(
    building: BuildingLps, design: LpsDesign, crs: QgsCoordinateReferenceSystem
) -> Section:
    dimensioned = MultiPoint(corners_of(design.tiers[0].plan).tolist())
    extent = unary_union([dimensioned, *(e for ring in design.rings for e in ring.lines)]).bounds
    view = Bearings(building.frame, crs).view(widened(extent, 0.16))
    name, verdict = building.name, building.verdict or UNDECIDED
    caption = tr(
        "Plan of the LPS of '{name}'. {verdict}.", name=name, verdict=verdict_name(verdict)
    )
    return Section(
        tr("'{name}': LPS of class {lps}", name=name, lps=design.lps.name),
        [
            Picture(_plan(view, design, verdict == PASS), caption),
            Pairs(tr("The working for '{name}'", name=name), _working(design)),
            _bill(bill_of(design), tr("Bill of materials of '{name}'", name=name)),
        ],
    )


def _working(design: LpsDesign) -> dict[str, str]:
    lps, ring, air = design.lps, design.worst_ring, design.separation
    k_i, roof = numeral(lps.k_i), design.roof_separation
    product = f"{k_i} × {figure(design.k_c)} × {figure(design.height)} = {figure(air)} m"
    rows = {
        tr("Longest side of a cell"): tr(
            "{found:.2f} m, against {limit:g} m", found=design.cell, limit=lps.mesh
        ),
        tr("Greatest gap between down-conductors"): tr(
            "{found:.2f} m, against {limit:g} m", found=design.gap, limit=lps.spacing
        ),
        tr("Share of the current, k_c"): _share(design),
        tr("Separation at the roof's edge, in air"): f"s = k_i·k_c·h = {product}"
        if len(design.tiers) == 1
        else tr("{length:.2f} m, as on the roof, because the roof is stepped", length=air),
        tr("The same through brick or concrete"): f"{figure(air / K_M_SOLID)} m",
        tr("Separation at the worst place on the roof"): tr(
            "k_i·Σ k_c·l = {k_i:g} × {path} = {air} m in air, and {solid} m through brick or "
            "concrete",
            k_i=lps.k_i,
            path=figure(roof / lps.k_i),
            air=figure(roof),
            solid=figure(roof / K_M_SOLID),
        ),
        tr("Least length of an electrode"): f"l₁ = {figure(ring.least_length)} m",
        tr("Mean radius of the ring"): f"r_e = √(A/π) = {figure(ring.radius)} m",
        tr("Electrode to add at each down-conductor"): tr(
            "l₁ − r_e = {flat:.2f} m laid flat, or half of that driven. The rods are {rod:g} m.",
            flat=ring.shortfall,
            rod=ring.rod_length,
        )
        if ring.shortfall
        else tr("None, because r_e reaches l₁."),
    }
    if lps.slope:
        formula = f"{numeral(lps.slope)} × {figure(ring.resistivity)} Ω·m − {numeral(lps.offset)}"
        least = f"l₁ = max(5; {formula}) = {figure(ring.least_length)} m"
        rows[tr("Least length of an electrode")] = least
    if design.resistance is not None:
        rows[tr("Resistance at power frequency")] = f"{figure(design.resistance)} Ω"
    return rows


def _share(design: LpsDesign) -> str:
    if design.tiers[1:] or design.walls[0][1:]:
        return tr("{k_c:.3f}, from the worst wall at each height", k_c=design.k_c)
    return tr(
        "{k_c:.3f}, for n = {count}; c = {gap:.2f} m; h = {height:g} m",
        k_c=design.k_c,
        count=design.walls[0][0].count,
        gap=design.gap,
        height=design.height,
    )


@on_large_stack
def _plan(view: View, design: LpsDesign, passes: bool) -> bytes:
    sheet, plan = MapSheet(view), design.tiers[0].plan
    sheet.areas([plan], tr("Roof"), fc=ROOF if passes else "#dedede", ec="none")
    lines = [each.line for each in design.terminals if each.kind != BAND]
    sheet.shapes(lines, tr("Air terminals"), color=COLOURS["TERMINALS"], lw=1.1, zorder=3)
    rings = [line for ring in design.rings for line in ring.lines]
    sheet.shapes(rings, tr("Earth ring"), color=COLOURS["RING"], lw=1.1, ls="--")
    sheet.shapes([e for ring in design.rings for e in ring.leads], color=COLOURS["RING"], lw=0.7)
    look = {"marker": "o", "ms": 4.5, "mec": COLOURS["DOWN_CONDUCTORS"], "zorder": 6}
    for label, lands, fill in (
        (tr("Down-conductors"), False, COLOURS["DOWN_CONDUCTORS"]),
        (tr("Down to a lower roof"), True, "white"),
    ):
        places = [e.point.coords[0] for e in design.down_conductors if bool(e.bottom) == lands]
        sheet.points(places, label, mfc=fill, **look)
    rods = [each.coords[0] for ring in design.rings for each in ring.rods]
    sheet.points(rods, tr("Rods"), marker="^", ms=4.5, color=palette.INK, zorder=5)
    for tier in design.tiers:
        for roof in tier.roofs:
            place = roof.representative_point().coords[0]
            sheet.name(place, f"+{numeral(tier.top)} m", ha="center", xytext=(0, 3))
    sheet.dimension(corners_of(plan))
    return sheet.png()


def method_section() -> Section:
    paragraphs = [
        tr(
            "The roof is protected by the mesh method of IEC 62305-3 and NBR 5419-3. After the "
            "metal was laid out, every cell and every gap between down-conductors was measured "
            "afresh. The mesh is not tested by the rolling sphere."
        ),
        tr(
            "With n down-conductors of height h, at most c apart, k_c is (h + c)/(2h + c) for "
            "two, (h + c)/(3h + c) for three, and 1/(2n) + 0.1 + 0.2·∛(c/h) for more. It is at "
            "least 0.44 for three, and where c or h is outside 3 to 20 m. The bands get no credit."
        ),
        tr(
            "The worst place on the roof is found by dividing the current among the drawn "
            "conductors by their lengths, with no mutual coupling. It is never taken as better "
            "than the roof's edge."
        ),
        tr(
            "The ring lies 0.5 m deep and 1 m from the walls. The resistivity for l₁ is the "
            "greatest of any layer from the ring down to r_e below it, or to the rods' tips. It is "
            "raised if other layers make the ring's resistance that of a higher one, and by the "
            "uncertainty of a fitted soil. The resistance is solved in the layered soil, and no "
            "verdict rests on it. Where seasons are given, both are those of the worst one."
        ),
    ]
    return Section(tr("Method and its limits"), paragraphs)
