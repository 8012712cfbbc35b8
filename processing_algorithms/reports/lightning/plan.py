"""The site plan of a lightning report."""

import math
from collections.abc import Sequence
from contextlib import suppress
from itertools import islice, pairwise
from typing import cast

from qgis.core import QgsCoordinateReferenceSystem, QgsCsException
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.findings import FAIL, PASS, UNDECIDED
from ....core.lightning.assessment import StructureRisk
from ....core.lightning.structures.collection import CollectionAreas
from ....core.threads import on_large_stack
from ....core.wording import numeral, tr
from ...layers.features import Features
from ...layers.styles import palette
from ..maps import MapSheet, corners_of
from ..numbers import figure
from ..page import Grid, Picture, Section
from ..site_view import Bearings, View, widened
from .summary import word

_MOST_DRAWN, _MOST_NAMED = 500, 15
_REACH = 1000.0  # m from the first structure; beyond it, buildings would be too small to see
_COLOURS = {PASS: "#a6cbe6", FAIL: "#ef6548", UNDECIDED: palette.UNKNOWN}


def plan_sections(
    results: Sequence[StructureRisk], crs: QgsCoordinateReferenceSystem, lines: Features | None
) -> list[Section]:
    """`results` are from the greatest risk. There is no plan if none could be measured."""
    measured = list(
        islice((each for each in results if each.structure.own is not None), _MOST_DRAWN)
    )
    if not measured:
        return []
    bearings, shown = Bearings(measured[0].structure.frame, crs), list[_Drawn]()
    for result in measured:
        with suppress(QgsCsException):
            drawn = _Drawn(result, bearings, is_named=len(shown) < _MOST_NAMED)
            if not shown or drawn.footprint.distance(shown[0].footprint) < _REACH:
                shown.append(drawn)
    extent = unary_union([(each.ground or each.footprint).envelope for each in shown]).bounds
    view = bearings.view(widened(extent, 0.08))
    caption = tr("Plan of the site, with each structure's verdict as it stands.")
    if len(shown) < len(results):
        part = tr(
            "It shows {shown} of the {count} structures: those at greatest risk within 1 km of "
            "the first.",
            shown=len(shown),
            count=len(results),
        )
        caption = f"{caption} {part}"
    picture = Picture(_plan(view, shown, *_lines_in(view, lines, bearings)), caption)
    header = tr("Structure"), *bearings.axis_names, tr("Plan size (m)"), tr("Height (m)")
    rows = [each.row(bearings) for each in shown[:_MOST_NAMED]]
    places = tr("The structures that are named on the plan ({crs})", crs=bearings.crs_name)
    return [Section(tr("Site plan"), [picture, Grid(header, rows, caption=places)])]


def _lines_in(
    view: View, layer: Features | None, bearings: Bearings
) -> tuple[list[Floats], list[BaseGeometry]]:
    """The vertices of the lines that show, if all are plain, as a town's thousands are. Or else
    their shapes."""
    if layer is not None:
        with suppress(InputError):
            near = layer.rows_near(view.bounds, bearings.frame)
            groups = [paths for _, paths in layer.paths(near, bearings.frame)]
            if sum(map(len, groups)) == len(near):
                low, high, shown = view.bounds[:2], view.bounds[2:], list[Floats]()
                for paths in groups:
                    meets = (paths.min(axis=1) <= high) & (paths.max(axis=1) >= low)
                    shown.extend(paths[meets.all(axis=1)])
                return shown, []
    return [], bearings.drawn(layer, view.bounds)


class _Drawn:
    """A structure in the frame of the plan. Only one that `is_named` has its collection area."""

    def __init__(self, result: StructureRisk, bearings: Bearings, is_named: bool) -> None:
        structure, frame = result.structure, bearings.frame
        own = cast(CollectionAreas, structure.own)

        def moved(shape: BaseGeometry) -> BaseGeometry:
            if structure.frame is frame:
                return shape
            return frame.bring(structure.frame.send(shape, bearings.crs), bearings.crs)

        self.name, self.verdict, self.top = result.name, result.verdict, own.top
        self.footprint = moved(own.footprint)
        self.ground = moved(own.direct_ground) if is_named else None

    def row(self, bearings: Bearings) -> tuple[str, ...]:
        corners = corners_of(self.footprint.minimum_rotated_rectangle)
        sides = sorted((math.dist(*pair) for pair in pairwise(corners[:3])), reverse=True)
        size = " × ".join(numeral(each, ".1f") for each in sides) or "–"
        place = self.footprint.representative_point().coords[0]
        return self.name, *bearings.coordinates(place), size, figure(self.top)


@on_large_stack
def _plan(
    view: View, shown: Sequence[_Drawn], paths: Sequence[Floats], lines: Sequence[BaseGeometry]
) -> bytes:
    sheet = MapSheet(view)
    for verdict in dict.fromkeys(each.verdict for each in shown):
        shapes = [each.footprint for each in shown if each.verdict == verdict]
        label = word(verdict) if verdict else tr("No result")
        colour = _COLOURS.get(verdict or "", "white")
        sheet.areas(shapes, label, fc=colour, ec=palette.INK, lw=0.6, zorder=3)
        masts = [each.centroid.coords[0] for each in shapes if not each.area]
        key = "" if any(each.area for each in shapes) else label
        sheet.points(masts, key, marker="o", mfc=colour, mec=palette.INK, zorder=4)
    grounds = [each.ground for each in shown if each.ground is not None]
    sheet.shapes(grounds, tr("Collection area"), color=palette.BLUE, lw=0.7, ls="--")
    sheet.lines(paths, tr("Service lines"), color=palette.COPPER, lw=0.9)
    sheet.shapes(lines, tr("Service lines"), color=palette.COPPER, lw=0.9)
    if len(shown) == 1:
        sheet.dimension(corners_of(shown[0].footprint))
    else:
        for each in shown[:_MOST_NAMED]:
            sheet.name(each.footprint.bounds[2:], each.name, xytext=(2, 2))
    return sheet.png()
