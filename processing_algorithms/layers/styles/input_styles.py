"""Styles of the layers that users draw. Areas are see-through, so that results show under them."""

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ..batch import Style
from .palette import BLUE, INK, RED


def _line(colour: str, width: float, dash: str = "solid") -> Style:
    look = {"color": colour, "width": str(width), "line_style": dash}

    def apply(layer: QgsVectorLayer) -> None:
        layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple(look)))

    return apply


def _area(colour: str, pattern: str, dash: str = "solid") -> Style:
    look = {"color": colour, "style": pattern, "outline_color": colour, "outline_style": dash}

    def apply(layer: QgsVectorLayer) -> None:
        layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))

    return apply


def _point(colour: str, shape: str, size: float) -> Style:
    look = {"color": colour, "name": shape, "size": str(size), "outline_color": INK}

    def apply(layer: QgsVectorLayer) -> None:
        layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))

    return apply


current_probe = _point(BLUE, "triangle", 4)
traverse = _line(BLUE, 0.4)
test_points = _point("#ffffff", "circle", 2)
test_voltages = _point("#5b3f94", "diamond", 3)
true_place = _point(RED, "star", 5)
assets = _line("#5b3f94", 0.8)
survey = _line("#2e7d32", 0.3, "dash")
profiles = _line(BLUE, 0.4, "dash dot")
line_routes = _line(INK, 0.4, "dash")
service_lines = _line(BLUE, 0.5)
exposure = _area("#5b3f94", "no", "dot")
surfaces = _area("#8798a3", "dense7")
neighbours = _area("#8a7f66", "b_diagonal")
keep_out = _area("#55656f", "diagonal_x")
zones = _area("#55656f", "no", "dash")
structures = _area(INK, "dense7")
shield_wires = _line(INK, 0.35)
buses = _line("#6b4423", 0.3)
equipment = _area("#6b4423", "no")
mast_areas = _area("#2e7d32", "no", "dash")
