"""Styles of the lightning layers. They serve footprints and masts alike."""

from collections.abc import Mapping

from qgis.core import (
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.findings import UNDECIDED
from ....core.wording import tr
from .earthing_styles import categorise
from .palette import BAND_COLOURS, HAZARD_RAMP, INK, UNKNOWN, UNSAFE

_PASSES, _FAILS, _FAILS_FAR = BAND_COLOURS.values()
_NO_RESULT = "#6b7780"
_IN_DOUBT = (tr("Undecided: see the findings"), UNKNOWN)


def _symbol(layer: QgsVectorLayer, colour: str, hatch: str = "") -> QgsSymbol:
    look = {"color": colour, "outline_color": colour if hatch else INK, "outline_width": "0.15"}
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        shape = "diamond" if hatch else "circle"
        return QgsMarkerSymbol.createSimple({**look, "name": shape, "size": "3"})
    return QgsFillSymbol.createSimple({**look, "style": hatch or "solid"})


def _classify(layer: QgsVectorLayer, expression: str, of: Mapping[str, tuple[str, ...]]) -> None:
    """`of` gives each class its label, its colour, and a hatch if it has no figure."""
    looks = {**of, "error": (tr("No result: see the field 'error'"), _NO_RESULT, "diagonal_x")}
    symbols = {value: (_symbol(layer, *look), label) for value, (label, *look) in looks.items()}
    categorise(layer, f"coalesce({expression}, 'error')", symbols)


def risk_against_limit(layer: QgsVectorLayer, has_scope: bool = False) -> None:
    looks: dict[str, tuple[str, ...]] = {
        "pass": (tr("Passes: R ≤ R_T"), _PASSES),
        UNDECIDED: _IN_DOUBT,
        "fail": (tr("Fails: up to 10 × R_T"), _FAILS),
        "far": (tr("Fails: over 10 × R_T"), _FAILS_FAR),
    }
    if has_scope:
        looks["full_method"] = (tr("Needs the full method"), UNSAFE, "b_diagonal")
    _classify(layer, """if("ratio" > 10, 'far', "verdict")""", looks)


def simplified_risk(layer: QgsVectorLayer) -> None:
    risk_against_limit(layer, has_scope=True)


def protection_needed(layer: QgsVectorLayer) -> None:
    classes = zip(("IV", "III", "II", "I"), HAZARD_RAMP[1:], strict=True)
    looks = {
        "not_needed": (tr("Needs nothing more"), _PASSES),
        "none": (tr("Measures other than an LPS"), HAZARD_RAMP[0]),
        **{name: (tr("LPS of class {name}", name=name), colour) for name, colour in classes},
        "above_I": (tr("LPS above class I"), INK),
        UNDECIDED: _IN_DOUBT,
        "none_passes": (tr("Nothing passes"), UNSAFE, "b_diagonal"),
    }
    lps = """if("lps" IN ('I_frame', 'I_metal_roof'), 'above_I', "lps")"""
    _classify(layer, f"""if("solution" = 'found', {lps}, "solution")""", looks)


def structures(layer: QgsVectorLayer) -> None:
    looks = {"measured": (tr("Structure"), "#b8c4cc")}
    _classify(layer, """if("a_d" IS NULL, NULL, 'measured')""", looks)


def nearby_ground(layer: QgsVectorLayer) -> None:
    look = {"style": "no", "outline_color": "#5fa5cf", "outline_style": "dot"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))
