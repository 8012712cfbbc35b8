"""The chart of voltage against clearing time."""

from collections.abc import Sequence

import numpy as np

from ....core.fatality.sensitivity import CurvePoint, Scenario
from ....core.threads import on_large_stack
from ....core.wording import numeral, tr
from ...layers.styles.palette import BLUE, INK, RED
from ..charts import new_figure, png_of


@on_large_stack
def design_curve_chart(base: Scenario, curve: Sequence[CurvePoint], label: str) -> bytes:
    from matplotlib.ticker import FuncFormatter, NullFormatter

    figure = new_figure(7, 4)
    axes, times = figure.subplots(), [each.time for each in curve]
    volts = np.array(
        [[(e.tolerable, e.alarp) for e in (point.allowed, point.firm)] for point in curve]
    )
    known = np.append(volts[np.isfinite(volts) & (volts > 0)], base.voltage)
    floor, top = known.min() / 3, known.max() * 4
    names = tr("Tolerable up to"), tr("Short of intolerable up to")
    bands = np.clip(volts, floor / 10, top * 10).T
    for (allowed, firm), name, colour in zip(bands, names, (BLUE, RED), strict=True):
        axes.plot(times, allowed, color=colour, label=name)
        axes.plot(times, firm, "--", color=colour, linewidth=0.9)
        axes.fill_between(times, firm, allowed, color=colour, alpha=0.15, linewidth=0)
    axes.plot([], [], "--", color=INK, linewidth=0.9, label=tr("Firm"))
    axes.plot(base.fault.time, base.voltage, "o", color=INK, label=tr("This case"))
    axes.set(xscale="log", yscale="log", ylim=(floor, top))
    axes.set(xlabel=tr("Clearing time (s)"), ylabel=label)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda at, _: numeral(at, ".9g")))
        axis.set_minor_formatter(NullFormatter())
    axes.grid(which="both", alpha=0.25)
    axes.legend(fontsize="small")
    return png_of(figure)
