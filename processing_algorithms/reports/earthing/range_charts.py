"""The band around the soil's curve, and the map of the chance that a limit is exceeded."""

from ....core.soil.fit import SoilFit
from ....core.spread.results import SoilRange
from ....core.threads import on_large_stack
from ....core.wording import tr
from ...layers.styles.palette import BLUE, INK, RED
from ..charts import _plain_logarithms, new_figure, png_of


@on_large_stack
def band_chart(fit: SoilFit, found: SoilRange) -> bytes:
    figure, band = new_figure(7.5, 3.6), found.band
    axes = figure.subplots()
    label = tr("Nine in ten of the soils")
    axes.fill_between(band.spacings, band.low, band.high, color=BLUE, alpha=0.2, lw=0, label=label)
    axes.plot(band.spacings, band.best_fit, color=BLUE, label=tr("Best fit"))
    readings = [each for mean in fit.means for each in mean.used + mean.dropped]
    points = [(band.place_of(each.array), each.resistivity) for each in readings]
    axes.plot(*zip(*points, strict=True), ".", color=INK, label=tr("Reading"))
    if found.next_reading:
        place = found.next_reading.spacing * (1 if band.is_wenner else 1.5)
        axes.axvline(place, color=RED, linestyle="--", label=tr("Measure next"))
    axes.set(xscale="log", yscale="log", xlabel=tr("Spacing (m)"))
    axes.set_ylabel(tr("Apparent resistivity (Ω·m)"))
    axes.grid(which="both", color="#e2e8ec")
    axes.set_axisbelow(True)
    axes.legend(fontsize=8)
    _plain_logarithms(axes.xaxis)
    _plain_logarithms(axes.yaxis)
    return png_of(figure)
