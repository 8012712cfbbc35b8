"""Charts and maps for the reports. They use `Figure` alone, because pyplot is not thread-safe."""

import io
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import LineCollection
from matplotlib.colors import LinearSegmentedColormap, ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.ticker import FuncFormatter, NullFormatter

from ...core.arrays import Floats
from ...core.fatality.alarp import BANDS, band_index
from ...core.grid.network import Network
from ...core.raster import Raster
from ...core.soil.fit import SoilFit
from ...core.soil.survey import ProbeArray
from ...core.wording import tr
from ..palette import BAND_COLOURS, BAND_LABELS, INK

_MAP_PIXELS = 700
_BLUE, _RED = "#25679f", "#c63a3a"


def new_figure(width: float, height: float) -> Figure:
    figure = Figure(figsize=(width, height), dpi=110, layout="constrained")
    FigureCanvasAgg(figure)
    return figure


def png_of(figure: Figure) -> bytes:
    buffer = io.BytesIO()
    figure.savefig(buffer, format="png")
    return buffer.getvalue()


def soil_chart(fit: SoilFit) -> bytes:
    """The readings with the fitted curve, and the model against depth."""
    figure = new_figure(8, 3.8)
    readings, model = figure.subplots(1, 2, gridspec_kw={"width_ratios": (2, 1)})
    for label, look, chosen in (
        (tr("Reading"), {"marker": ".", "color": "#8798a3"}, [each.used for each in fit.means]),
        (tr("Dropped"), {"marker": "x", "color": _RED}, [each.dropped for each in fit.means]),
    ):
        points = [(each.array.spacing, each.resistivity) for group in chosen for each in group]
        if points:
            readings.plot(*zip(*points, strict=True), linestyle="", label=label, **look)
    arrays = [mean.array for mean in fit.means]
    spacings = [array.spacing for array in arrays]
    readings.plot(
        spacings, [mean.resistivity for mean in fit.means], "o", color=INK, label=tr("Mean")
    )
    between = _arrays_between(arrays)
    along = np.interp(
        np.linspace(0, len(arrays) - 1, len(between)), range(len(arrays)), np.log(spacings)
    )
    readings.plot(np.exp(along), fit.apparent_resistivity(between), color=_BLUE, label=tr("Model"))
    readings.set(xscale="log", yscale="log", xlabel=tr("Spacing (m)"))
    readings.set_ylabel(tr("Apparent resistivity (Ω·m)"))
    readings.legend()

    soil = fit.soil
    floor = max(1.5 * soil.tops[-1], spacings[-1] / 2)
    depths = np.repeat([*soil.tops, floor], 2)[1:-1]
    model.plot(np.repeat(soil.resistivities, 2), depths, color=_BLUE)
    model.set(xscale="log", ylim=(floor, 0), xlabel=tr("Resistivity (Ω·m)"), ylabel=tr("Depth (m)"))
    model.set_xlim(min(soil.resistivities) / 3.5, max(soil.resistivities) * 3.5)
    for axis in (readings.xaxis, readings.yaxis, model.xaxis):
        _plain_logarithms(axis)
    for axes in (readings, model):
        axes.grid(which="both", color="#e2e8ec")
    return png_of(figure)


def _arrays_between(arrays: Sequence[ProbeArray]) -> list[ProbeArray]:
    steps = np.linspace(0, len(arrays) - 1, 10 * len(arrays))
    near, far = (
        np.exp(np.interp(steps, range(len(arrays)), np.log(distances)))
        for distances in zip(*((array.near, array.far) for array in arrays), strict=True)
    )
    return [ProbeArray(*pair) for pair in zip(near, far, strict=True)]


def _plain_logarithms(axis: Any) -> None:
    """Label with plain numbers, and label 2 and 5 too where there are few decades."""
    low, high = axis.get_view_interval()
    has_room = high / low < (300 if axis.axes.get_position().width > 0.4 else 15)

    def minor(value: float, _: int) -> str:
        return f"{value:g}" if f"{value:.0e}"[0] in "25" else ""

    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axis.set_minor_formatter(FuncFormatter(minor) if has_room else NullFormatter())


def voltage_map(raster: Raster, network: Network, colours: Sequence[str], label: str) -> bytes:
    figure, axes, values, extent = _map(raster, network)
    palette = LinearSegmentedColormap.from_list("", list(colours))
    image = axes.imshow(values, cmap=palette, extent=extent, interpolation="nearest")
    figure.colorbar(image, ax=axes, label=label, shrink=0.8)
    for peak in raster.peaks[:1]:
        place = peak.x - raster.cells.west, peak.y - raster.cells.north + extent[3]
        axes.plot(*place, "o", mfc="none", mec=_BLUE, ms=11, mew=2)
    return png_of(figure)


def risk_map(risk: Raster, network: Network) -> bytes:
    figure, axes, values, extent = _map(risk, network)
    bands = np.where(np.isnan(values), np.nan, band_index(values))
    palette = ListedColormap([BAND_COLOURS[band] for band in BANDS])
    axes.imshow(bands, cmap=palette, vmin=0, vmax=2, extent=extent, interpolation="nearest")
    keys = [Patch(color=BAND_COLOURS[band], label=BAND_LABELS[band]) for band in BANDS]
    axes.legend(handles=keys, loc="upper center", bbox_to_anchor=(0.5, -0.12), ncol=3, fontsize=8)
    return png_of(figure)


def _map(raster: Raster, network: Network) -> tuple[Figure, Any, Floats, tuple[float, ...]]:
    """Axes in metres with the metal drawn, and the values at no more pixels than will show."""
    cells = raster.cells
    width, height = cells.columns * cells.size, cells.rows * cells.size
    figure = new_figure(7.5, float(np.clip(6 * height / width, 2.5, 6)) + 0.5)
    axes = figure.subplots()
    origin = np.array([cells.west, cells.north - height])
    ends = np.stack([network.segments.start, network.segments.end], axis=1)[..., :2] - origin
    axes.add_collection(LineCollection(list(ends), colors=INK, linewidths=0.5, zorder=2))
    is_rod = np.hypot(*network.segments.span[:, :2].T) < 0.1 * network.segments.length
    axes.plot(*ends[is_rod, 0].T, "o", color=INK, ms=2.5)
    axes.set(xlabel=tr("East (m)"), ylabel=tr("North (m)"))

    # Each pixel shows its worst cell, so that a small hot spot stays on the page.
    pitch = -(-max(cells.shape) // _MAP_PIXELS)
    values = np.fmax.reduceat(raster.worst_case(), np.arange(0, cells.rows, pitch), axis=0)
    values = np.fmax.reduceat(values, np.arange(0, cells.columns, pitch), axis=1)
    return figure, axes, values, (0, width, 0, height)
