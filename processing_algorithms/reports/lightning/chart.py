"""The chart of a structure's risk components."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ....core.threads import on_large_stack
from ....core.wording import tr
from ..numbers import figure
from .sheet import Sheet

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
    sheet, top = Sheet(_WIDTH, sum(heights)), sum(heights)
    for panel, height in zip(panels, heights, strict=True):
        _draw(sheet, panel, top - _ABOVE, top - height + _BELOW)
        top -= height
    return sheet.png()


def _names(panel: Panel) -> list[str]:
    return [name for name, value in panel.before.items() if value > 0]


def _draw(sheet: Sheet, panel: Panel, top: float, bottom: float) -> None:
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
    thickness = 0.8 * pitch / len(series)
    for row, name in enumerate([*names, None]):
        high = top - (row + 0.2) * pitch
        if name is None:
            sheet.write(_LEFT - 0.08, high - 0.4 * pitch, tr("Total"), "right")
        else:
            letter, _, index = name.partition("_")
            sheet.write(_LEFT - 0.32, high - 0.4 * pitch, letter, "right")
            sheet.write(_LEFT - 0.31, high - 0.4 * pitch - 0.03, index, size=7)
        for components, colour, _ in series:
            value = components[name] if name else sum(components.values())
            sheet.box(_LEFT, across(value), high - 0.92 * thickness, high, colour)
            sheet.write(
                across(value) + 0.05, high - thickness / 2, figure(value), size=8, is_backed=True
            )
            high -= thickness
    for decade in range(floor, math.floor(end) + 1, 1 + int(end - floor) // 9):
        x = across(10.0**decade)
        sheet.line((x, x), (bottom, bottom - 0.05))
        sheet.write(x, bottom - 0.16, figure(10.0**decade).removeprefix("1×"), "center")
    sheet.line((_LEFT, _RIGHT, _RIGHT, _LEFT, _LEFT), (bottom, bottom, top, top, bottom))
    sheet.write((_LEFT + _RIGHT) / 2, bottom - 0.36, tr("Per year"), "center")
    sheet.write(_LEFT, top + 0.12, panel.title, size=10, weight="bold")
    legend = [(colour, label) for _, colour, label in series] if len(series) > 1 else []
    if panel.limit is not None:
        sheet.line([across(panel.limit)] * 2, (bottom, top), _LIMIT, 1.5, is_dashed=True)
        legend.insert(0, (_LIMIT, tr("Tolerable: {limit}", limit=figure(panel.limit))))
    for number, (colour, label) in enumerate(reversed(legend), 1):
        x = _RIGHT - 1.45 * number
        sheet.box(x, x + 0.16, top + 0.08, top + 0.16, colour)
        sheet.write(x + 0.22, top + 0.12, label, size=8)
