"""Styles of masts, wires, equipment and their cover. Verdicts differ in more than their hue."""

from collections.abc import Sequence

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.findings import FAIL, PASS, UNDECIDED, verdict_name
from ....core.lightning.shielding.views import CoverPlan
from ....core.wording import tr
from ..batch import Style
from .earthing_styles import categorise
from .palette import BLUE, COPPER, INK, UNKNOWN, VERDICT_COLOURS

MARKERS = {PASS: "circle", UNDECIDED: "diamond", FAIL: "square"}
_FILLS = {PASS: "solid", UNDECIDED: "b_diagonal", FAIL: "diagonal_x"}
_DASHES = {PASS: "solid", UNDECIDED: "dot", FAIL: "dash"}


def _marker(shape: str, colour: str, size: float, edge: str = INK) -> QgsSymbol:
    look = {"name": shape, "color": colour, "size": str(size), "outline_color": edge}
    return QgsMarkerSymbol.createSimple(look)


def masts(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_marker("equilateral_triangle", INK, 4, "#ffffff")))


def apparatus(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_marker("circle", COPPER, 1.4)))


def strokes(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_marker("star", "#ffe14d", 4.5)))


def results(layer: QgsVectorLayer) -> None:
    def symbol(verdict: str, colour: str) -> QgsSymbol:
        if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
            return _marker(MARKERS[verdict], colour, 3.2)
        if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
            line = {"color": colour, "width": "1.1", "line_style": _DASHES[verdict]}
            return QgsLineSymbol.createSimple(line)
        edge = {"outline_color": colour, "outline_width": "0.7"}
        return QgsFillSymbol.createSimple({"color": colour, "style": _FILLS[verdict], **edge})

    looks = {v: (symbol(v, colour), verdict_name(v)) for v, colour in VERDICT_COLOURS.items()}
    categorise(layer, "verdict", looks)


def cover_label(plan: CoverPlan, is_in_doubt: bool) -> str:
    label = tr(
        "Covered at {height:g} m (sphere of {radius:.3g} m)", height=plan.height, radius=plan.radius
    )
    return tr("{label}, in doubt", label=label) if is_in_doubt else label


def cover(plans: Sequence[CoverPlan], is_in_doubt: bool) -> Style:
    """See-through, so that it darkens where several heights are covered. Grey while in doubt."""
    colour = UNKNOWN if is_in_doubt else BLUE

    def apply(layer: QgsVectorLayer) -> None:
        looks = {}
        for plan in plans:
            look = {"color": f"#38{colour[1:]}", "outline_color": colour, "outline_width": "0.3"}
            label = cover_label(plan, is_in_doubt)
            looks[str(round(1000 * plan.height))] = QgsFillSymbol.createSimple(look), label
        categorise(layer, 'to_int(round(1000 * "height"))', looks)

    return apply
