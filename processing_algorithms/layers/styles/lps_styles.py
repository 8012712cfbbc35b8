"""Styles of the layers of an LPS."""

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.findings import FAIL, PASS, UNDECIDED
from ....core.wording import tr
from ..batch import Style
from .earthing_styles import categorise
from .palette import BLUE, COPPER, INK, RED, UNKNOWN, UNSAFE

COLOURS = {"TERMINALS": BLUE, "DOWN_CONDUCTORS": RED, "RING": COPPER, "RODS": INK}
"""By the name of the output."""
ROOF = "#d5e8f5"


def metal(output: str) -> Style:
    def apply(layer: QgsVectorLayer) -> None:
        look = {"color": COLOURS[output]}
        if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
            look |= {"name": "triangle" if output == "RODS" else "circle", "size": "2.2"}
            symbol = QgsMarkerSymbol.createSimple(look | {"outline_color": "#ffffff"})
        else:
            look |= {"width": "0.45", "line_style": "dash" if output == "RING" else "solid"}
            symbol = QgsLineSymbol.createSimple(look)
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))

    return apply


def structures(layer: QgsVectorLayer) -> None:
    def symbol(colour: str, fill: str = "solid") -> QgsSymbol:
        look = {"color": colour, "outline_color": INK, "outline_width": "0.15"}
        if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
            return QgsMarkerSymbol.createSimple(look | {"size": "3"})
        return QgsFillSymbol.createSimple(look | {"style": fill})

    looks = {
        PASS: (symbol(ROOF), tr("The design passes")),
        "none": (symbol("#ffffff"), tr("Needs no LPS")),
        UNDECIDED: (symbol(UNKNOWN), tr("Undecided: see the findings")),
        FAIL: (symbol(UNSAFE), tr("Fail: see the findings")),
        "error": (symbol(INK, "diagonal_x"), tr("No result: see the field 'error'")),
    }
    categorise(layer, """if("class" = 'none', 'none', coalesce("verdict", 'error'))""", looks)
