"""The texts and tables of a shielding report."""

from collections.abc import Mapping, Sequence

from ....core.findings import FAIL, PASS, UNDECIDED, verdict_name
from ....core.lightning.shielding import standard
from ....core.lightning.shielding.assessment import ItemShielding, YardShielding
from ....core.lightning.shielding.spheres import ANY_SPHERE
from ....core.lightning.shielding.views import CoverPlan, CoverSection
from ....core.lightning.shielding.yard import Mast
from ....core.wording import filled, numeral, tr
from ..numbers import figure
from ..page import Block, Grid, Picture, Section, Summary
from ..site_view import Bearings, widened
from .pictures import plan_picture, section_picture, view_picture


def _optional(value: float | None) -> str:
    return "–" if value is None else figure(value)


def _sphere(radius: float | None) -> str:
    if radius is None:
        return "–"
    return tr("any") if radius >= ANY_SPHERE else numeral(radius, ".2f")


def headline(result: YardShielding) -> dict[str, str]:
    verdicts, worst = [each.verdict for each in result.items], result.worst
    figures = {
        tr("Items that pass"): str(verdicts.count(PASS)),
        tr("Items that fail"): str(verdicts.count(FAIL)),
        tr("Items that are undecided"): str(verdicts.count(UNDECIDED)),
        tr("Item of least margin"): worst.item.name,
        tr("Greatest sphere at the item of least margin (m)"): _sphere(worst.critical_radius),
        tr("The sphere that must not reach that item (m)"): _sphere(worst.demand.radius),
    }
    if result.flashovers is not None:
        figures[tr("Flashovers a year")] = figure(result.flashovers)
    return figures


def summary(result: YardShielding, inputs: Mapping[str, str]) -> Summary:
    conclusion = tr(
        "The sphere that must be kept out reaches {reached} of the {count} items.",
        reached=sum(each.is_reached for each in result.items),
        count=len(result.items),
    )
    aside = tr(
        "The verdict is on direct strokes alone. It does not cover electrical clearances, back "
        "flashover, or the earthing of the masts."
    )
    return Summary([conclusion], inputs, aside=[aside])


def sections(
    result: YardShielding,
    plans: Sequence[CoverPlan],
    cuts: Sequence[CoverSection],
    bearings: Bearings,
) -> list[Section]:
    view = bearings.view(widened(result.bounds(result.least_radius / 2), 0.03))
    on_plan = tr("The cover at {height:g} m. Each item has its verdict at its own height.")
    along = tr("Section '{name}', from its name on the plan. Only what lies on the line is drawn.")
    is_shielded = result.verdict == PASS
    view_title = (
        tr("The stroke that comes nearest") if is_shielded else tr("Where a stroke gets in")
    )
    in_space = tr(
        "The sphere at the worst point of '{name}', which is the origin of the axes.",
        name=result.worst.item.name,
    )
    return [
        Section(tr("Results for each item"), _tables(result, bearings)),
        Section(
            tr("Plan"),
            [
                Picture(plan_picture(result, e, cuts, view), filled(on_plan, height=e.height))
                for e in plans
            ],
        ),
        Section(
            tr("Sections"),
            [Picture(section_picture(result, e), filled(along, name=e.name)) for e in cuts],
        ),
        Section(view_title, [Picture(view_picture(result), in_space)]),
        Section(tr("Masts and wires"), _shields(result, bearings)),
        _method(),
    ]


def _tables(result: YardShielding, bearings: Bearings) -> list[Block]:
    items = sorted(result.items, key=lambda each: -each.critical_radius / each.demand.radius)
    header = (
        *(tr("Item"), tr("Height (m)"), tr("Limit (m)"), tr("Top (m)"), tr("Walls (m)")),
        *(tr("Stroke (kA)"), tr("Class"), tr("Verdict")),
    )
    caption = tr(
        "The greatest sphere and stroke that reach each item, from the least margin. Walls are "
        "given where a greater sphere reaches them."
    )
    bands = {(row, 7): each.verdict for row, each in enumerate(items)}
    insulation = [
        (
            e.item.name,
            *map(_optional, (e.item.bil, e.demand.surge_impedance, e.demand.current, e.flashovers)),
        )
        for e in items
        if e.item.bil
    ]
    entries = [
        (
            e.item.name,
            *bearings.coordinates(e.strike.point[:2]),
            figure(e.strike.point[2]),
            numeral(e.strike.azimuth, ".0f"),
        )
        for e in items
        if e.is_reached
    ]
    return [
        Grid(header, list(map(_row, items)), bands, caption),
        Grid(
            (tr("Item"), "BIL (kV)", "Z_s (Ω)", "I_s (kA)", tr("Flashovers a year")),
            insulation,
            caption=tr("The stroke that each insulation survives, by IEEE 998"),
        ),
        Grid(
            (tr("Item"), *bearings.axis_names, tr("Height (m)"), tr("Azimuth (°)")),
            entries,
            caption=tr("Where strokes get in"),
        ),
    ]


def _row(each: ItemShielding) -> tuple[str, ...]:
    has_class = each.protection_class != standard.NO_CLASS
    return (
        *(each.item.name, figure(each.item.height)),
        *map(_sphere, (each.demand.radius, each.top.radius, each.wall_radius)),
        tr("any") if each.critical_radius >= ANY_SPHERE else figure(each.greatest_current),
        *(each.protection_class if has_class else "–", verdict_name(each.verdict)),
    )


def mast_table(masts: Sequence[Mast], bearings: Bearings, caption: str) -> Grid:
    header = tr("Mast"), *bearings.axis_names, tr("Height (m)"), tr("Proposed")
    rows = [
        (
            *(each.name, *bearings.coordinates((each.x, each.y)), figure(each.tip)),
            tr("Yes, to be built") if each.is_proposed else "–",
        )
        for each in masts
    ]
    return Grid(header, rows, caption=caption)


def _shields(result: YardShielding, bearings: Bearings) -> list[Block]:
    shields = result.shields
    spans = [
        (*bearings.coordinates(e.start[:2]), *map(figure, (e.length, e.start[2], e.end[2], e.sag)))
        for e in shields.wires
    ]
    header = *bearings.axis_names, tr("Span (m)"), tr("Start (m)"), tr("End (m)"), tr("Sag (m)")
    return [
        tr("Masts: {masts}. Spans of wire: {spans}.", masts=len(shields.masts), spans=len(spans)),
        mast_table(shields.masts, bearings, tr("Masts")),
        Grid(header, spans, caption=tr("Each span, by its first end, with its heights")),
    ]


def _method() -> Section:
    classes = [
        (name, figure(radius), figure(standard.LEAST_CURRENTS[name]))
        for name, radius in standard.SPHERE_RADII.items()
    ]
    blocks: list[Block] = [
        tr(
            "An item is shielded if no sphere of its limit can touch it while it stays clear of "
            "the ground, the masts, the wires and any building that is an air terminal. The "
            "greatest such sphere is found in three dimensions, over the whole item, and is "
            "rounded up. Equipment shields nothing. The plans and sections come from the same "
            "test, and their edges lie a little inside the true ones."
        ),
        Grid(
            (tr("Class"), tr("Sphere (m)"), tr("Stroke (kA)")),
            classes,
            caption=tr("The classes of IEC 62305-3 and NBR 5419-3, where r = 10·I^0.65"),
        ),
        tr(
            "By IEEE 998, insulation survives I_s = 2.2·BIL/Z_s, or 2 kA is taken below 115 kV. "
            "The limit is then S = 8·k·I_s^0.65. Flashovers are those of vertical leaders with "
            "k = 1 and a median current of 24 kA."
        ),
        tr(
            "The standards' own texts were not seen. Where Z_s is not typed, it rests on two "
            "recalled formulas with no outside check: R_c·ln(2h/R_c) = BIL/1500, and "
            "Z_s = 60·√(ln(2h/R_c)·ln(2h/r)). The geometry meets closed forms for masts and wires "
            "within 0.1 %, and agrees with a separate search on random yards."
        ),
    ]
    return Section(tr("Method, and what it has been checked against"), blocks, True)
