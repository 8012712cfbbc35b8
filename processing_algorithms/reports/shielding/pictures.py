"""The plan, the sections and the view in three dimensions."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from shapely.geometry import LineString, Point, box
from shapely.geometry.polygon import orient

from ....core.arrays import Floats
from ....core.findings import FAIL, PASS, UNDECIDED, verdict_name
from ....core.geometry import parts_of
from ....core.lightning.shielding.assessment import YardShielding
from ....core.lightning.shielding.reach import walls_of
from ....core.lightning.shielding.views import CoverPlan, CoverSection
from ....core.lightning.shielding.yard import Equipment
from ....core.raster import polygons_of, rings_of
from ....core.threads import on_large_stack
from ....core.wording import tr
from ...layers.styles.palette import BLUE, INK, UNKNOWN, VERDICT_COLOURS
from ...layers.styles.shielding_styles import cover_label
from ..charts import literal, new_figure, png_of
from ..maps import MapSheet
from ..site_view import View

_MARKERS = {PASS: "o", UNDECIDED: "D", FAIL: "s"}
_HATCHES = {PASS: "", UNDECIDED: "////", FAIL: "xxxx"}
_DASHES = {PASS: "-", UNDECIDED: ":", FAIL: "--"}
_STROKE = {"marker": "*", "ms": 10, "mfc": "#ffe14d", "mec": INK, "mew": 0.6, "zorder": 9}
_MOST_NAMED = 12
_BESIDE = 0.5  # m from a section's line, within which a thing is drawn in it


def _shade(result: YardShielding) -> dict[str, Any]:
    if result.judgement.is_in_doubt:
        return {"fc": "#e4e4e4", "ec": UNKNOWN, "lw": 0.7}
    return {"fc": "#d0e4f3", "ec": BLUE, "lw": 0.7}


@on_large_stack
def plan_picture(
    result: YardShielding, plan: CoverPlan, sections: Sequence[CoverSection], view: View
) -> bytes:
    sheet, shields = MapSheet(view), result.shields
    sheet.areas([plan.cover], cover_label(plan, result.judgement.is_in_doubt), **_shade(result))
    sheet.areas([e.shape for e in shields.blocks], tr("Air terminal"), fc=UNKNOWN, ec=INK, lw=0.6)
    for verdict, colour in VERDICT_COLOURS.items():
        own = [each.item.shape for each in result.items if each.verdict == verdict]
        parts, label = [part for each in own for part in parts_of(each)], verdict_name(verdict)
        fill = colour if verdict == PASS else "white"
        sheet.areas(parts, label, fc=fill, ec=colour, hatch=_HATCHES[verdict], lw=0.9, zorder=3)
        lines = [each for each in parts if each.geom_type == "LineString"]
        sheet.shapes(lines, label, color=colour, lw=1.6, ls=_DASHES[verdict], zorder=3)
        points = [each.coords[0][:2] for each in parts if each.geom_type == "Point"]
        sheet.points(points, label, marker=_MARKERS[verdict], ms=4.5, color=colour, zorder=4)
    spans = [np.array([each.start[:2], each.end[:2]]) for each in shields.wires]
    sheet.lines(spans, tr("Shield wires"), color=INK, lw=0.7, zorder=5)
    for is_proposed, label, fill in (False, tr("Masts"), INK), (True, tr("Proposed masts"), "w"):
        feet = [(e.x, e.y) for e in shields.masts if e.is_proposed == is_proposed]
        sheet.points(feet, label, marker="^", color=INK, mfc=fill, zorder=6)
    sheet.shapes([e.line for e in sections], tr("Section lines"), color="#55656f", lw=0.6, ls="-.")
    inner = box(*view.bounds).buffer(-0.07 * (view.bounds[3] - view.bounds[1]))  # room for a name
    for section in sections:
        within = inner if section.line.intersects(inner) else box(*view.bounds).buffer(-1)
        for part in parts_of(section.line.intersection(within))[:1]:
            sheet.name(part.coords[0][:2], section.name, weight="bold")
    reached = [each for each in result.items if each.is_reached]
    sheet.points([e.strike.point[:2] for e in reached], tr("Where strokes get in"), **_STROKE)
    for each in result.items if len(result.items) <= _MOST_NAMED else reached[:_MOST_NAMED]:
        sheet.name(each.strike.point[:2], each.item.name, xytext=(0, 7), ha="center")
    proposed = [each for each in shields.masts if each.is_proposed]
    for mast in proposed if len(proposed) <= _MOST_NAMED else ():
        sheet.name((mast.x, mast.y), mast.name, xytext=(0, -11), ha="center")
    return sheet.png()


@on_large_stack
def section_picture(result: YardShielding, section: CoverSection) -> bytes:
    from matplotlib.patches import PathPatch
    from matplotlib.path import Path

    line, shields, top = section.line, result.shields, 1.1 * section.top
    figure = new_figure(7.6, min(4.5, max(2.2, 1.1 + 7 * top / line.length)))
    axes, strip = figure.subplots(), line.buffer(_BESIDE, cap_style=2)
    if rings := [
        Path(r, closed=True) for e in polygons_of(section.cover) for r in rings_of(orient(e))
    ]:
        label = tr("Covered (sphere of {radius:.3g} m)", radius=section.radius)
        axes.add_patch(PathPatch(Path.make_compound_path(*rings), label=label, **_shade(result)))
    drawn = [(e.item, e.verdict) for e in result.items] + [(e, "") for e in shields.blocks]
    for item, verdict in drawn:
        colour = VERDICT_COLOURS.get(verdict, UNKNOWN)
        look = {"label": verdict_name(verdict) if verdict else tr("Air terminal"), "zorder": 3}
        for part in parts_of(item.shape.intersection(line if item.shape.area else strip)):
            along = [line.project(Point(each)) for each in (rings_of(part) or [part.coords])[0]]
            ends, heights = [min(along), max(along)], [item.height] * 2
            if item.shape.area:
                fill = "white" if _HATCHES.get(verdict) else colour
                axes.fill_between(
                    ends, heights, fc=fill, ec=colour, hatch=_HATCHES.get(verdict), **look
                )
            else:
                axes.plot(ends, heights, marker=_MARKERS.get(verdict), ms=4, color=colour, **look)
    for mast in shields.masts:
        if strip.intersects(foot := Point(mast.x, mast.y)):
            axes.plot(
                [line.project(foot)] * 2,
                [mast.base, mast.tip],
                color=INK,
                label=tr("Masts"),
                zorder=4,
            )
    for wire in shields.wires:
        for part in parts_of(LineString(wire.points()).intersection(strip)):
            along = [line.project(Point(each[:2])) for each in part.coords]
            marker = "." if np.ptp(along) < 4 * _BESIDE else ""
            axes.plot(
                along,
                [e[2] for e in part.coords],
                color=INK,
                lw=0.7,
                marker=marker,
                label=tr("Shield wires"),
            )
    for each in result.items:
        if each.is_reached and strip.intersects(spot := Point(each.strike.point[:2])):
            axes.plot(
                line.project(spot),
                each.strike.point[2],
                ls="",
                label=tr("Where strokes get in"),
                **_STROKE,
            )
    axes.set(xlim=(0, line.length), ylim=(0, top), ylabel=tr("Height (m)"))
    axes.set_xlabel(literal(tr("Distance along '{name}' (m)", name=section.name)))
    if line.length < 8 * top:
        axes.set_aspect("equal")
    _legend(axes, loc="lower center", bbox_to_anchor=(0.5, 1), ncol=4)
    return png_of(figure)


def _legend(axes: Any, **look: Any) -> None:
    handles, labels = axes.get_legend_handles_labels()
    if keys := dict(zip(labels, handles, strict=True)):
        axes.legend(keys.values(), keys, fontsize=7.5, frameon=False, **look)


@on_large_stack
def view_picture(result: YardShielding) -> bytes:
    """About the worst point, with the sphere that touches it."""
    from mpl_toolkits.mplot3d.art3d import Poly3DCollection

    worst, shields = result.worst, result.shields
    strike, radius = worst.strike, min(worst.critical_radius, worst.demand.radius)
    origin = np.array([*strike.point[:2], 0])
    spot, centre = strike.point - origin, strike.centre_of(radius) - origin
    half = max(1.7 * radius, 15.0)
    middle = centre[:2] / 2
    window = box(*(origin[:2] + middle - half), *(origin[:2] + middle + half))
    figure = new_figure(7.6, 5.6, layout=None)
    axes = figure.add_axes((0.08, 0.08, 0.84, 0.92), projection="3d", computed_zorder=False)
    tops = [centre[2] + radius]

    def draw(points: Any, **look: Any) -> None:
        moved = np.subtract(points, origin)
        tops.append(moved[:, 2].max())
        axes.plot(*moved.T, **look)

    drawn = [(e.item, e.verdict) for e in result.items] + [(e, "") for e in shields.blocks]
    for item, verdict in drawn:
        colour = VERDICT_COLOURS.get(verdict, UNKNOWN)
        look = {"color": colour, "label": verdict_name(verdict) if verdict else tr("Air terminal")}
        for part in parts_of(item.shape.intersection(window)):
            outline = _at(np.asarray((rings_of(part) or [part.coords])[0]), item.height)
            marker = _MARKERS.get(verdict) if len(outline) == 1 else ""
            draw(outline, ls=_DASHES.get(verdict, "-"), marker=marker, ms=4, **look)
            if part.area:
                walls = walls_of(Equipment(item.name, part, item.height), 0.0)
                faces = [np.array(each) - origin for each in (*walls, outline)]
                axes.add_collection3d(
                    Poly3DCollection(faces, fc=colour, ec=colour, lw=0.3, alpha=0.2)
                )
    for mast in shields.masts:
        if window.intersects(Point(mast.x, mast.y)):
            shaft = [(mast.x, mast.y, mast.base), (mast.x, mast.y, mast.tip)]
            draw(shaft, color=INK, lw=1.8, label=tr("Masts"))
    for wire in shields.wires:
        points = wire.points(64)
        if (is_shown := (np.abs(points[:, :2] - origin[:2] - middle) <= half).all(axis=1)).any():
            draw(points[is_shown], color=INK, lw=0.6, label=tr("Shield wires"))
    turn, tilt = np.meshgrid(np.linspace(0, 2 * np.pi, 25), np.linspace(0, np.pi, 13))
    ball = np.stack([np.sin(tilt) * np.cos(turn), np.sin(tilt) * np.sin(turn), np.cos(tilt)])
    label = tr("Sphere of {radius:.3g} m", radius=radius)
    axes.plot_wireframe(
        *(centre[:, None, None] + radius * ball), color="#a79bcd", lw=0.35, label=label
    )
    axes.plot(
        *np.array([centre, spot]).T, color="#c63a3a", lw=1.8, label=tr("The stroke's last step")
    )
    axes.plot(*spot[:, None], ls="", **_STROKE)
    axes.set(
        xlim=middle[0] + (-half, half) * np.ones(2),
        ylim=middle[1] + (-half, half) * np.ones(2),
        zlim=(0, max(tops)),
    )
    axes.set(xlabel=tr("East (m)"), ylabel=tr("North (m)"), zlabel=tr("Height (m)"))
    axes.set_box_aspect((2 * half, 2 * half, max(tops)))
    axes.view_init(elev=18, azim=45 - 90 * round(strike.azimuth / 90))  # across the stroke
    axes.tick_params(labelsize=7.5)
    _legend(
        axes, loc="lower center", bbox_to_anchor=(0.5, 0), bbox_transform=figure.transFigure, ncol=3
    )
    return png_of(figure)


def _at(places: Floats, height: float) -> Floats:
    return np.column_stack([places[:, :2], np.full(len(places), height)])
