"""The band around the soil's curve, and the map of the chance that a limit is exceeded."""

import numpy as np

from ....core.grid.network.junctions import Network
from ....core.soil.fit import SoilFit
from ....core.spread.results import SoilRange
from ....core.threads import on_large_stack
from ....core.wording import tr
from ...layers.styles.palette import BLUE, INK, RED
from ...layers.styles.range_styles import exceedance_classes
from ..charts import _plain_logarithms, new_figure, png_of
from ..maps import _map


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


@on_large_stack
def exceedance_map(found: SoilRange, network: Network, is_withheld: bool) -> bytes:
    from matplotlib.colors import ListedColormap
    from matplotlib.patches import Patch

    figure, axes, values, extent = _map(found.exceedance, network)
    tops, colours, labels = zip(*exceedance_classes(found.confidence, is_withheld), strict=True)
    look = {"cmap": ListedColormap(colours), "vmin": 0, "vmax": len(tops) - 1}
    axes.imshow(np.searchsorted(tops, values), extent=extent, interpolation="nearest", **look)
    keys = [Patch(color=colour, label=text) for colour, text in zip(colours, labels, strict=True)]
    axes.legend(handles=keys, loc="upper center", bbox_to_anchor=(0.5, -0.12), ncol=5, fontsize=8)
    return png_of(figure)
