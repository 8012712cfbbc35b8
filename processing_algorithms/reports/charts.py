"""Charts for the reports. They use `Figure` alone, because pyplot is not thread-safe.

matplotlib is imported where it is used, so that QGIS does not wait for it at each start. It inverts
its transforms with LAPACK, so each chart is drawn `on_large_stack`.
"""

import io
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.fatality.alarp import INTOLERABLE_RISK, TOLERABLE_RISK
from ...core.safety.profile import Profile
from ...core.soil.fit import SoilFit
from ...core.soil.survey import ProbeArray
from ...core.spread.results import SoilRange
from ...core.threads import on_large_stack
from ...core.wording import numeral, tr
from ..layers.styles.palette import BAND_COLOURS, BLUE, INK, RED

DPI = 125


def new_figure(width: float, height: float, layout: str | None = "constrained") -> Any:
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    figure = Figure(figsize=(width, height), dpi=DPI, layout=layout)
    FigureCanvasAgg(figure)
    return figure


def png_of(figure: Any) -> bytes:
    """The numbers on its axes get the decimal mark of the reader's language."""
    from matplotlib.ticker import FuncFormatter, ScalarFormatter

    for axis in (axis for axes in figure.axes for axis in (axes.xaxis, axes.yaxis)):
        if isinstance(axis.get_major_formatter(), ScalarFormatter):
            axis.set_major_formatter(FuncFormatter(lambda at, _: numeral(round(at, 12), ".9g")))
    buffer = io.BytesIO()
    figure.savefig(buffer, format="png")
    return buffer.getvalue()


def literal(text: str) -> str:
    """So that matplotlib takes no name for mathematics."""
    return text.replace("$", r"\$")


@on_large_stack
def soil_chart(fit: SoilFit, found: SoilRange | None = None) -> bytes:
    """The readings with the fitted curve, and the model against depth.

    With a range, the curve has the band of what its soils would read.
    """
    figure = new_figure(8, 3.8)
    readings, model = figure.subplots(1, 2, gridspec_kw={"width_ratios": (2, 1)})
    place_of = found.band.place_of if found else lambda array: array.spacing
    for label, look, chosen in (
        (tr("Reading"), {"marker": ".", "color": "#8798a3"}, [each.used for each in fit.means]),
        (tr("Dropped"), {"marker": "x", "color": RED}, [each.dropped for each in fit.means]),
    ):
        points = [(place_of(each.array), each.resistivity) for group in chosen for each in group]
        if points:
            readings.plot(*zip(*points, strict=True), linestyle="", label=label, **look)
    arrays = [mean.array for mean in fit.means]
    spacings = list(map(place_of, arrays))
    readings.plot(
        spacings, [mean.resistivity for mean in fit.means], "o", color=INK, label=tr("Mean")
    )
    if found:
        _draw_band(readings, found)
    else:
        between = _arrays_between(arrays)
        steps = np.linspace(0, len(arrays) - 1, len(between))
        along = np.exp(np.interp(steps, range(len(arrays)), np.log(spacings)))
        readings.plot(along, fit.apparent_resistivity(between), color=BLUE, label=tr("Model"))
    readings.set(xscale="log", yscale="log", xlabel=tr("Spacing (m)"))
    readings.set_ylabel(tr("Apparent resistivity (Ω·m)"))
    readings.legend(fontsize=8)

    soil = fit.soil
    floor = max(1.5 * soil.tops[-1], spacings[-1] / 2)
    depths = np.repeat([*soil.tops, floor], 2)[1:-1]
    model.plot(np.repeat(soil.resistivities, 2), depths, color=BLUE)
    model.set(xscale="log", ylim=(floor, 0), xlabel=tr("Resistivity (Ω·m)"), ylabel=tr("Depth (m)"))
    model.set_xlim(min(soil.resistivities) / 3.5, max(soil.resistivities) * 3.5)
    for axis in (readings.xaxis, readings.yaxis, model.xaxis):
        _plain_logarithms(axis)
    for axes in (readings, model):
        axes.grid(which="both", color="#e2e8ec")
    return png_of(figure)


def _draw_band(axes: Any, found: SoilRange) -> None:
    band, label = found.band, tr("Nine in ten of the soils")
    axes.plot(band.spacings, band.best_fit, color=BLUE, label=tr("Best fit"))
    axes.fill_between(band.spacings, band.low, band.high, color=BLUE, alpha=0.2, lw=0, label=label)
    if found.next_reading:
        place = found.next_reading.spacing * (
            1 if band.is_wenner else 1.5
        )  # AB/2 of the same current probes
        axes.axvline(place, color=RED, linestyle="--", label=tr("Measure next"))


def _arrays_between(arrays: Sequence[ProbeArray]) -> list[ProbeArray]:
    steps = np.linspace(0, len(arrays) - 1, 10 * len(arrays))
    near, far = (
        np.exp(np.interp(steps, range(len(arrays)), np.log(distances)))
        for distances in zip(*((array.near, array.far) for array in arrays), strict=True)
    )
    return [ProbeArray(*pair) for pair in zip(near, far, strict=True)]


def _plain_logarithms(axis: Any) -> None:
    """Label with plain numbers, and label 2 and 5 too where there are few decades."""
    from matplotlib.ticker import FuncFormatter, NullFormatter

    low, high = axis.get_view_interval()
    has_room = high / low < (300 if axis.axes.get_position().width > 0.4 else 15)

    def minor(value: float, _: int) -> str:
        return numeral(value) if f"{value:.0e}"[0] in "25" else ""

    axis.set_major_formatter(FuncFormatter(lambda value, _: numeral(value)))
    axis.set_minor_formatter(FuncFormatter(minor) if has_room else NullFormatter())


@on_large_stack
def profile_chart(profile: Profile) -> bytes:
    """A panel for each voltage that the profile has, with its limit."""
    panels = [
        panel
        for panel in (
            (tr("Potential (V)"), profile.potential, None),
            (tr("Touch (V)"), profile.touch, profile.touch_limit),
            (tr("Step (V)"), profile.step, profile.step_limit),
        )
        if not np.isnan(panel[1]).all()
    ]
    figure = new_figure(8, 0.6 + 1.5 * max(len(panels), 1))
    column = figure.subplots(max(len(panels), 1), sharex=True, squeeze=False)[:, 0]
    for axes, (label, volts, limit) in zip(column, panels, strict=False):
        axes.plot(profile.distance, volts, color=BLUE)
        if limit is not None and not np.isnan(limit).all():
            axes.plot(profile.distance, limit, "--", color=RED, label=tr("Limit"))
            axes.fill_between(profile.distance, limit, volts, volts > limit, color=RED, alpha=0.3)
            axes.legend(loc="upper left", bbox_to_anchor=(1, 1), fontsize=8)
        axes.set(ylabel=label, ylim=(0, None))
        axes.grid(color="#e2e8ec")
    column[-1].set_xlabel(tr("Distance along the line (m)"))
    return png_of(figure)


def risk_axes(figure: Any, risks: Sequence[float]) -> Any:
    """Axes of yearly risk over the ALARP bands. Draw a risk of zero at their floor."""
    axes = figure.subplots()
    floor, top = TOLERABLE_RISK / 100, max(10 * INTOLERABLE_RISK, 2 * max(risks))
    edges = (floor, TOLERABLE_RISK, INTOLERABLE_RISK, top)
    for colour, low, high in zip(BAND_COLOURS.values(), edges, edges[1:], strict=False):
        axes.axhspan(low, high, color=colour, alpha=0.35, linewidth=0)
    axes.set(yscale="log", ylim=(floor, top), ylabel=tr("Risk of death in a year"))
    return axes


@on_large_stack
def risk_curve(values: Sequence[float], risks: Sequence[float], label: str) -> bytes:
    figure = new_figure(7, 3.4)
    axes = risk_axes(figure, risks)
    axes.plot(values, np.maximum(risks, axes.get_ylim()[0]), "o-", color=INK, ms=4)
    axes.set_xlabel(label)
    return png_of(figure)
