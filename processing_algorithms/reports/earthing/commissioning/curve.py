"""The curve of a fall-of-potential test, with its readings."""

import numpy as np

from .....core.commissioning.implied import ImpliedResistance
from .....core.commissioning.plan import TraverseBand
from .....core.commissioning.traverse import GOLDEN, Traverse
from .....core.threads import on_large_stack
from .....core.wording import numeral, tr
from ....layers.styles.palette import BLUE, INK, RED
from ...charts import new_figure, png_of
from ...numbers import figure
from ...page import Grid, Picture
from ..summary import span


def implied_in_words(found: ImpliedResistance) -> str:
    text = tr(
        "{ohms} Ω, and nine times in ten from {ends} Ω",
        ohms=figure(found.resistance),
        ends=span(found.interval),
    )
    return text if found.is_sound else tr("{figures}. The readings are in doubt", figures=text)


@on_large_stack
def curve_picture(
    line: Traverse, found: ImpliedResistance | None, band: TraverseBand | None = None
) -> Picture:
    chart, ohms = new_figure(8, 3.8), line.grid.resistance
    axes = chart.subplots()
    axes.axvspan(
        0, line.edge, color="#e2e8ec", lw=0, label=tr("Over the grid") if line.edge else ""
    )
    if band:
        label = tr("Nine in ten of the soils")
        axes.fill_between(band.chainages, band.low, band.high, color=BLUE, alpha=0.2, label=label)
    axes.plot(line.chainages, line.curve, color=BLUE, label=tr("Model"))
    axes.axhline(ohms, color=BLUE, ls="--", lw=1, label=tr("Its resistance"))
    if (golden := line.chainage_of_share(GOLDEN)) is not None:
        axes.axvline(golden, color=INK, ls=":", lw=1, label=f"{numeral(61.8)} %")
    if line.true_chainage is not None:
        axes.plot(line.true_chainage, ohms, "*", color=RED, ms=12, label=tr("Reads true"))
    top = 1.6 * max(ohms, band.resistance.high / 1.3 if band else 0.0)
    if found:
        axes.axhspan(found.interval.low, found.interval.high, color=INK, alpha=0.12, lw=0)
        axes.axhline(found.resistance, color=INK, lw=1, label=tr("Implied by the readings"))
        for chosen, label, look in (
            (found.is_used, tr("Reading"), {"marker": "o", "color": INK}),
            (~found.is_used, tr("Dropped"), {"marker": "x", "color": RED}),
        ):
            if chosen.any():
                axes.plot(found.chainages[chosen], found.ohms[chosen], ls="", label=label, **look)
        top = max(top, 1.1 * float(np.max(found.ohms)))
    axes.set(xlim=(0, line.length), ylim=(0, top))
    axes.set(xlabel=tr("Chainage (m)"), ylabel=tr("Reading (Ω)"))
    axes.grid(color="#e2e8ec")
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), fontsize=8)
    return Picture(png_of(chart), tr("What the meter reads along the traverse"))


def readings_table(found: ImpliedResistance) -> Grid:
    parts = zip(found.chainages, found.ohms, found.model, found.is_used, strict=True)
    rows = [
        (
            *(numeral(along, ".1f"), figure(ohms), figure(model)),
            numeral(round(100 * (ohms / model - 1), 1) + 0.0, "+.1f"),
            tr("Used") if is_used else tr("Dropped"),
        )
        for along, ohms, model, is_used in sorted(parts)
    ]
    header = tr("Chainage (m)"), tr("Reading (Ω)"), tr("Model (Ω)"), tr("Difference (%)"), ""
    return Grid(header, rows, caption=tr("The readings beside the model"))
