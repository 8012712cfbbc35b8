"""Layer styles, with legends in real units. Each function returns the action that applies one."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ....core.fatality.alarp import INTOLERABLE_RISK, TOLERABLE_RISK
from ....core.raster import Raster
from ....core.safety.check import Gauge
from ....core.wording import numeral, tr
from ...host.compat import along_line
from .palette import (
    BAND_COLOURS,
    BLUE,
    COPPER,
    HAZARD_RAMP,
    INK,
    POTENTIAL_RAMP,
    SHARE_EDGES,
    UNSAFE,
    band_looks,
    share_colours,
)

_SEE_THROUGH = 0.8  # so that the user's own layers show under the bands


def ramp(
    colours: Sequence[str], lowest: float, highest: float, unit: str
) -> Callable[[QgsRasterLayer], None]:
    highest = highest if highest > lowest else lowest + 1

    def apply(layer: QgsRasterLayer) -> None:
        fractions = np.linspace(0, 1, len(colours)).tolist()
        stops = [
            QgsGradientStop(*stop) for stop in zip(fractions, map(QColor, colours), strict=True)
        ]
        gradient = QgsGradientColorRamp(stops[0].color, stops[-1].color, False, stops[1:-1])
        shader = QgsColorRampShader(lowest, highest, gradient)
        values = [lowest + fraction * (highest - lowest) for fraction in fractions]
        labels = [f"{_rounded(value)} {unit}".strip() for value in values]
        legend = QgsColorRampLegendNodeSettings()
        legend.setMinimumLabel(labels[0])
        legend.setMaximumLabel(labels[-1])
        shader.setLegendSettings(legend)
        _shade(layer, shader, values, colours, labels)

    return apply


def _rounded(value: float) -> str:
    return numeral(value, ".0f" if abs(value) >= 100 else ".3g")


def against_limit(
    raster: Raster, gauge: Gauge, current: float, is_in_doubt: bool
) -> Callable[[QgsRasterLayer], None]:
    """Classes that turn at the limit, for a raster of volts at this `current` in A.

    One scale must serve every cell, so only what is within the lowest limit is shown as within.
    Amber runs from there to the highest limit. It also takes in any cell whose centre is within
    the limit while another of its spots is not. With seasons the volts are those of the soil as
    surveyed, and amber starts at the least of them that is over its limit in any season.
    """
    lowest, highest = gauge.allowed_range()
    over = raster.values[gauge.exceeded()]
    turn = min(lowest, float(np.nanmin(over, initial=np.inf)) * (1 - 1e-6))
    colours = share_colours(is_in_doubt)

    def limit(volts: float) -> str:
        if not gauge.is_scaled:
            return f"{_rounded(volts)} V"
        return tr(
            "{volts} V (worst fault, scaled to {current:.0f} A)",
            volts=_rounded(volts),
            current=current,
        )

    classes = []
    for share, colour in zip(SHARE_EDGES[: SHARE_EDGES.index(1) + 1], colours, strict=False):
        top = min(share * lowest, turn)
        label = tr("Up to {volts} V", volts=_rounded(top))
        if top == lowest:
            label = tr("Up to the limit of {limit}", limit=limit(lowest))
        if top == lowest < highest:
            label = tr("Up to the lowest limit, of {limit}", limit=limit(lowest))
        if gauge.seasons:
            label = tr(
                "Up to {volts} V as surveyed: within the limit in every season", volts=_rounded(top)
            )
        classes.append((top, colour, tr("In doubt. {text}", text=label) if is_in_doubt else label))
        if top == turn:
            break
    if turn < highest:
        label = tr(
            "Up to {volts} V: may be over its limit, which is at least {limit}",
            volts=_rounded(highest),
            limit=limit(lowest),
        )
        if lowest == highest:
            label = tr("Near the limit of {limit}: may be over it", limit=limit(lowest))
        if gauge.seasons:
            label = tr(
                "Up to {volts} V as surveyed: may be over its limit in a season",
                volts=_rounded(highest),
            )
        classes.append((highest, BAND_COLOURS["alarp"], label))
    overs = [tr("Over the limit of {limit}", limit=limit(highest)), tr("Over twice the limit")]
    if gauge.seasons:
        overs = [tr("{text}, even as surveyed", text=each) for each in overs]
    classes += [(2 * highest, colours[-3], overs[0]), (float("inf"), colours[-1], overs[1])]

    def apply(layer: QgsRasterLayer) -> None:
        shader = QgsColorRampShader(0, 2 * highest)
        shader.setColorRampType(QgsColorRampShader.Type.Discrete)
        _shade(layer, shader, *zip(*classes, strict=True))

    return apply


def risk_bands(is_in_doubt: bool) -> Callable[[QgsRasterLayer], None]:
    colours, labels = zip(*band_looks(is_in_doubt).values(), strict=True)

    def apply(layer: QgsRasterLayer) -> None:
        shader = QgsColorRampShader(0, 1)
        shader.setColorRampType(QgsColorRampShader.Type.Discrete)
        # A class includes its top, and the intolerable band includes its bottom.
        tops = [TOLERABLE_RISK, INTOLERABLE_RISK * (1 - 1e-6), float("inf")]
        _shade(layer, shader, tops, colours, labels)
        layer.renderer().setOpacity(_SEE_THROUGH)

    return apply


def risk_zones(is_in_doubt: bool) -> Callable[[QgsVectorLayer], None]:
    def apply(layer: QgsVectorLayer) -> None:
        looks = {
            band: (QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}), label)
            for band, (colour, label) in band_looks(is_in_doubt).items()
        }
        categorise(layer, "alarp", looks)
        layer.setOpacity(_SEE_THROUGH)

    return apply


def _shade(
    layer: QgsRasterLayer,
    shader: QgsColorRampShader,
    values: Sequence[float],
    colours: Sequence[str],
    labels: Sequence[str],
) -> None:
    items = zip(values, map(QColor, colours), labels, strict=True)
    shader.setColorRampItemList([QgsColorRampShader.ColorRampItem(*item) for item in items])
    lowest, highest = shader.minimumValue(), shader.maximumValue()
    raster_shader = QgsRasterShader(lowest, highest)
    raster_shader.setRasterShaderFunction(shader)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, raster_shader)
    renderer.setClassificationMin(lowest)
    renderer.setClassificationMax(highest)
    layer.setRenderer(renderer)


def categorise(layer: QgsVectorLayer, field: str, of: Mapping[str, tuple[QgsSymbol, str]]) -> None:
    categories = [QgsRendererCategory(value, *look) for value, look in of.items()]
    layer.setRenderer(QgsCategorizedSymbolRenderer(field, categories))


def _border(colour: str, width: float, dash: str = "solid") -> QgsSymbol:
    look = {"outline_color": colour, "outline_width": str(width), "outline_style": dash}
    return QgsFillSymbol.createSimple({"style": "no", **look})


def site_outline(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_border(INK, 0.6)))


def profile_points(layer: QgsVectorLayer) -> None:
    def dot(colour: str, size: str) -> QgsSymbol:
        return QgsMarkerSymbol.createSimple({"color": colour, "size": size, "outline_style": "no"})

    looks = {"0": (dot(BLUE, "0.8"), tr("Profile")), "1": (dot(UNSAFE, "1.6"), tr("Over a limit"))}
    categorise(layer, "if(v_touch > e_touch or v_step > e_step, 1, 0)", looks)


def conductors(layer: QgsVectorLayer) -> None:
    line = QgsLineSymbol.createSimple({"color": COPPER, "width": "0.3"})
    layer.setRenderer(QgsSingleSymbolRenderer(line))


def rods(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_marker(INK, 1.8)))


def _marker(colour: str, size: float, shape: str = "circle") -> QgsSymbol:
    look = {"name": shape, "color": colour, "size": str(size), "outline_color": INK}
    return QgsMarkerSymbol.createSimple(look)


def problems(layer: QgsVectorLayer) -> None:
    looks = {
        "island": (_marker(UNSAFE, 3.6, "triangle"), tr("Touches nothing else")),
        "gap": (_marker(HAZARD_RAMP[2], 3.6, "triangle"), tr("Stops short")),
        "snapped": (_marker(POTENTIAL_RAMP[2], 2.6, "diamond"), tr("Near miss, joined")),
        "duplicate": (_marker(POTENTIAL_RAMP[1], 2.6, "square"), tr("Drawn twice, kept once")),
        "above_ground": (_marker(HAZARD_RAMP[1], 2.6), tr("Above the ground, cut off")),
        "skipped": (_marker("#ffffff", 2.6), tr("Symbol left out")),
        "doubt": (_marker(HAZARD_RAMP[2], 4.2, "star"), tr("In doubt: check it")),
    }
    categorise(layer, "problem", looks)


def unsafe_areas(layer: QgsVectorLayer) -> None:
    def hatch(direction: str) -> QgsSymbol:
        look = {"style": direction, "color": UNSAFE, "outline_color": UNSAFE}
        return QgsFillSymbol.createSimple(look)

    looks = {
        "touch": (hatch("b_diagonal"), tr("Touch voltage over its limit")),
        "step": (hatch("f_diagonal"), tr("Step voltage over its limit")),
    }
    categorise(layer, "hazard", looks)


def collection_ground(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_border(BLUE, 0.4, "dash")))
    _label(layer, "'A_D ' || round(\"a_d\") || ' m²'", follows_line=False)


def equipotentials(layer: QgsVectorLayer) -> None:
    line = QgsLineSymbol.createSimple({"color": BLUE, "width": "0.2"})
    layer.setRenderer(QgsSingleSymbolRenderer(line))
    mark = numeral(0.5)[1]
    _label(layer, f"replace(\"potential\", '.', '{mark}') || ' V'", follows_line=True)


def rise_zones(layer: QgsVectorLayer) -> None:
    looks = (("single", "solid", tr("One soil")), ("range", "dash", tr("Over the soil's range")))
    edge = {"style": "no", "outline_color": BLUE, "outline_width": "0.5"}
    categories = [
        QgsRendererCategory(soil, QgsFillSymbol.createSimple(edge | {"outline_style": dash}), title)
        for soil, dash, title in looks
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("soil", categories))
    _label(layer, "round(\"potential\") || ' V'", follows_line=True)


def leakage(lowest: float, highest: float) -> Callable[[QgsVectorLayer], None]:
    def apply(layer: QgsVectorLayer) -> None:
        colours = HAZARD_RAMP[1:]
        edges = np.linspace(lowest, highest, len(colours) + 1).tolist()
        ranges = [
            QgsRendererRange(
                low - 1e-9 * abs(low),
                high + 1e-9 * abs(high),
                QgsLineSymbol.createSimple({"color": colour, "width": "0.7", "capstyle": "round"}),
                tr("{low:.3g} to {high:.3g} A/m", low=low, high=high),
            )
            for low, high, colour in zip(edges, edges[1:], colours, strict=False)
        ]
        layer.setRenderer(QgsGraduatedSymbolRenderer("a_per_m", ranges))

    return apply


def _label(layer: QgsVectorLayer, expression: str, follows_line: bool) -> None:
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.6)
    text = QgsTextFormat()
    text.setSize(8)
    text.setColor(QColor(INK))
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.setFormat(text)
    if follows_line:
        settings.placement = along_line()
        settings.minFeatureSize = 120  # mm; the small rings inside each mesh would bury the map
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
