"""A picture of boxes, lines and words, placed in inches from its lower left corner.

It draws straight on matplotlib's renderer. A town's report has dozens, and with figures and axes
they would take longer than the assessment.
"""

import io
from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np

from ...layers.styles.palette import INK
from ..charts import DPI

_POINTS = 72.0  # in an inch
_ASCENT, _DESCENT = 0.76, 0.21  # of a font's size
_SHARE_BEFORE = {"left": 0.0, "center": 0.5, "right": 1.0}
_DASHES = (5.5, 2.4)  # points


@cache
def _font(size: float, weight: str) -> Any:
    from matplotlib.font_manager import FontProperties

    return FontProperties(size=size, weight=weight)


class Sheet:
    """Sizes of fonts and widths of lines are in points."""

    def __init__(self, width: float, height: float) -> None:
        from matplotlib.backends.backend_agg import RendererAgg

        self._renderer: Any = RendererAgg(round(width * DPI), round(height * DPI), DPI)
        self.box(-1, width + 1, -1, height + 1, "white")

    def write(
        self,
        x: float,
        y: float,
        text: str,
        align: str = "left",
        size: float = 9,
        weight: str = "normal",
        is_backed: bool = False,
    ) -> None:
        """`y` is the middle of the line. One that `is_backed` hides what lies under it."""
        renderer, font, em = self._renderer, _font(size, weight), size / _POINTS
        base = y - em * (_ASCENT - _DESCENT) / 2
        if is_backed or align != "left":
            width = renderer.get_text_width_height_descent(text, font, False)[0] / DPI
            x -= width * _SHARE_BEFORE[align]
            if is_backed:
                self.box(x, x + width, base - em * _DESCENT, base + em * _ASCENT, "white")
        renderer.draw_text(self._pen(INK, 0), x * DPI, renderer.height - base * DPI, text, font, 0)

    def box(self, left: float, right: float, low: float, high: float, colour: str) -> None:
        from matplotlib.colors import to_rgba

        xs, ys = (left, right, right, left), (low, low, high, high)
        self._draw(xs, ys, self._pen(colour, 0), to_rgba(colour))

    def line(
        self,
        xs: Sequence[float],
        ys: Sequence[float],
        colour: str = INK,
        width: float = 0.8,
        is_dashed: bool = False,
    ) -> None:
        pen = self._pen(colour, width)
        if is_dashed:
            pen.set_dashes(0, _DASHES)
        self._draw(xs, ys, pen, None)

    def png(self) -> bytes:
        from PIL import Image  # which matplotlib needs, and so brings

        buffer, picture = io.BytesIO(), Image.fromarray(np.asarray(self._renderer.buffer_rgba()))
        picture.convert("RGB").save(buffer, "png", dpi=(DPI, DPI))
        return buffer.getvalue()

    def _pen(self, colour: str, width: float) -> Any:
        pen = self._renderer.new_gc()
        pen.set_foreground(colour)
        pen.set_linewidth(width)
        return pen

    def _draw(self, xs: Sequence[float], ys: Sequence[float], pen: Any, fill: Any) -> None:
        from matplotlib.path import Path
        from matplotlib.transforms import Affine2D

        self._renderer.draw_path(pen, Path(np.array([xs, ys]).T * DPI), Affine2D(), fill)
