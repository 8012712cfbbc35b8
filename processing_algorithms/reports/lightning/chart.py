"""The chart of a structure's risk components.

It is drawn straight on the figure, in inches. A town's report has dozens, and matplotlib's axes
would take longer than the assessment.
"""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ....core.threads import on_large_stack
from ....core.wording import tr
from ...layers.styles.palette import INK
from ..charts import literal, new_figure, png_of
from ..numbers import figure

_BEFORE, _AFTER, _LIMIT = "#25679f", "#9cc8e4", "#c63a3a"
_WIDTH, _LEFT, _RIGHT = 7.2, 0.65, 6.9  # inches
_BELOW, _ABOVE = 0.5, 0.3  # inches about a panel, for its axis and its title
_DECADES = 4  # shown below the limit or the total, whichever is less


class Panel(NamedTuple):
    """One risk: its components by name, as it stands and perhaps with protection."""

    title: str
    limit: float | None
    before: Mapping[str, float]
    after: Mapping[str, float] | None = None


@on_large_stack
def component_chart(panels: Sequence[Panel]) -> bytes:
    """Bars on a logarithmic scale. Components that are nil are left out."""
    heights = [
        1.0 + (0.2 if panel.after is None else 0.34) * (len(_names(panel)) + 1) for panel in panels
    ]
    chart, top = new_figure(_WIDTH, sum(heights), layout=None), sum(heights)
    for panel, height in zip(panels, heights, strict=True):
        _draw(_Sheet(chart), panel, top - _ABOVE, top - height + _BELOW)
        top -= height
    return png_of(chart)


def _names(panel: Panel) -> list[str]:
    return [name for name, value in panel.before.items() if value > 0]


class _Sheet(NamedTuple):
    chart: Any

    def write(self, x: float, y: float, text: str, align: str = "left", **look: Any) -> None:
        look = {"fontsize": 9, "va": "center", "ha": align, "color": INK} | look
        self.chart.text(x, y, literal(text), transform=self.chart.dpi_scale_trans, **look)

    def shape(self, xs: Sequence[float], ys: Sequence[float], **look: Any) -> None:
        from matplotlib.patches import Polygon

        corners = list(zip(xs, ys, strict=True))
        self.chart.add_artist(Polygon(corners, transform=self.chart.dpi_scale_trans, **look))

    def box(self, left: float, right: float, low: float, high: float, **look: Any) -> None:
        self.shape((left, right, right, left), (low, low, high, high), **look)


def _draw(sheet: _Sheet, panel: Panel, top: float, bottom: float) -> None:
    names, total = _names(panel), sum(panel.before.values())
    marks = [total, panel.limit or total]
    floor, end = math.floor(math.log10(min(marks))) - _DECADES, math.log10(max(marks)) + 1

    def across(value: float) -> float:
        decades = max(math.log10(value) - floor, 0.0) if value > 0 else 0.0
        return _LEFT + (_RIGHT - _LEFT) * decades / (end - floor)

    series = [(panel.before, _BEFORE, tr("As it stands"))]
    if panel.after is not None:
        series.append((panel.after, _AFTER, tr("With the measures")))
    pitch = (top - bottom) / (len(names) + 1.2)
    thickness, backing = 0.8 * pitch / len(series), {"fc": "white", "ec": "none", "pad": 0.4}
    for row, name in enumerate([*names, None]):
        high = top - (row + 0.2) * pitch
        if name is None:
            sheet.write(_LEFT - 0.08, high - 0.4 * pitch, tr("Total"), "right")
        else:
            letter, _, index = name.partition("_")
            sheet.write(_LEFT - 0.32, high - 0.4 * pitch, letter, "right")
            sheet.write(_LEFT - 0.31, high - 0.4 * pitch - 0.03, index, fontsize=7)
        for components, colour, _ in series:
            value = components[name] if name else sum(components.values())
            sheet.box(_LEFT, across(value), high - 0.92 * thickness, high, fc=colour)
            sheet.write(
                across(value) + 0.05, high - thickness / 2, figure(value), fontsize=8, bbox=backing
            )
            high -= thickness
    for decade in range(floor, math.floor(end) + 1, 1 + int(end - floor) // 9):
        x = across(10.0**decade)
        sheet.shape((x, x), (bottom, bottom - 0.05), closed=False, ec=INK, lw=0.8)
        sheet.write(x, bottom - 0.16, figure(10.0**decade).removeprefix("1×"), "center")
    sheet.box(_LEFT, _RIGHT, bottom, top, fill=False, ec=INK, lw=0.8)
    sheet.write((_LEFT + _RIGHT) / 2, bottom - 0.36, tr("Per year"), "center")
    sheet.write(_LEFT, top + 0.12, panel.title, fontsize=10, fontweight="bold")
    legend = [(colour, label) for _, colour, label in series] if len(series) > 1 else []
    if panel.limit is not None:
        x = across(panel.limit)
        sheet.shape((x, x), (bottom, top), closed=False, ec=_LIMIT, ls="--", lw=1.5)
        legend.insert(0, (_LIMIT, tr("Tolerable: {limit}", limit=figure(panel.limit))))
    for number, (colour, label) in enumerate(reversed(legend), 1):
        x = _RIGHT - 1.45 * number
        sheet.box(x, x + 0.16, top + 0.08, top + 0.16, fc=colour)
        sheet.write(x + 0.22, top + 0.12, label, fontsize=8)
