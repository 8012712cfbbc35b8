"""The look of the chance that a limit is exceeded."""

from collections.abc import Callable

from qgis.core import QgsColorRampShader, QgsRasterLayer

from ....core.fatality.alarp import BANDS
from ....core.wording import tr
from .earthing_styles import _SEE_THROUGH, _shade
from .palette import HAZARD_RAMP, band_looks

_SLACK = 1e-6  # a raster's values have single precision


def exceedance_classes(confidence: float, is_withheld: bool) -> list[tuple[float, str, str]]:
    """Each class's top, colour and label. Unless the site passes, no ground is shown as safe."""
    first = 1 - confidence
    tops = [first, *(each for each in (0.25, 0.5, 0.75, 1.0) if each > first + _SLACK)]
    colours = [
        band_looks(is_withheld)[BANDS[0]][0],
        *HAZARD_RAMP[len(HAZARD_RAMP) + 1 - len(tops) :],
    ]
    return [
        (top + _SLACK, colour, tr("{low:.3g} to {high:.3g} %", low=100 * low, high=100 * top))
        for low, top, colour in zip([0.0, *tops], tops, colours, strict=False)
    ]


def exceedance(confidence: float, is_withheld: bool) -> Callable[[QgsRasterLayer], None]:
    tops, colours, labels = zip(*exceedance_classes(confidence, is_withheld), strict=True)

    def apply(layer: QgsRasterLayer) -> None:
        classes = QgsColorRampShader(0, 1)
        classes.setColorRampType(QgsColorRampShader.Type.Discrete)
        _shade(layer, classes, tops, colours, labels)
        layer.renderer().setOpacity(_SEE_THROUGH)

    return apply
