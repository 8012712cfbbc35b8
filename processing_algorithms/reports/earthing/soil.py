"""What the reports say about the soil."""

from ....core.soil.fit import SoilFit
from ....core.soil.model import Soil, layers_in_words
from ....core.spread.results import SoilRange
from ....core.wording import numeral, tr
from .. import charts
from ..numbers import figure, known_within
from ..page import Grid, Picture, Section

_FITTED = 1.1  # how uncertain a fitted soil is taken to be, where its own ranges are not at hand


def soil_in_words(soil: Soil | SoilFit) -> str:
    """A fitted soil has only the digits that its survey fixes."""
    if isinstance(soil, SoilFit):
        return layers_in_words(
            list(map(known_within, soil.soil.resistivities, soil.resistivity_factors)),
            list(map(known_within, soil.soil.thicknesses, soil.thickness_factors)),
        )
    if soil.evidence is None:
        return str(soil)
    parts = soil.resistivities, soil.thicknesses
    return layers_in_words(*([known_within(each, _FITTED) for each in part] for part in parts))


def soil_verdict(fit: SoilFit) -> dict[str, str]:
    verdict = {
        tr("Soil"): soil_in_words(fit),
        tr("Misfit (RMS)"): f"{numeral(fit.rms_percent, '.2g')} %",
    }
    if len(fit.soil.resistivities) > 2:
        verdict[tr("Reduced to two layers")] = soil_in_words(fit.soil.as_two_layers())
    return verdict


def readings_table(fit: SoilFit) -> Grid:
    """Every reading, by line and spacing."""
    found = []
    for mean in fit.means:
        suspect = mean.suspect
        found += [(each, tr("Dropped")) for each in mean.dropped]
        found += [
            (each, tr("Used, though over 50 % from the mean") if each in suspect else tr("Used"))
            for each in mean.used
        ]
    found.sort(key=lambda each: (len(each[0].line), each[0].line, each[0].array.spacing))
    gaps = [reading.array.potential_gap for reading, _ in found]
    columns = {
        tr("Line"): [reading.line or "–" for reading, _ in found],
        tr("Spacing (m)"): [numeral(reading.array.spacing, ".4g") for reading, _ in found],
        "MN (m)": ["" if gap is None else numeral(gap, ".3g") for gap in gaps],
        tr("Apparent resistivity (Ω·m)"): [
            numeral(reading.resistivity, ".5g") for reading, _ in found
        ],
        tr("In the fit"): [status for _, status in found],
    }
    shown = {name: cells for name, cells in columns.items() if any(cells)}
    rows = list(zip(*shown.values(), strict=True))
    return Grid(list(shown), rows, caption=tr("Every reading of the survey"))


def readings_annex(fit: SoilFit) -> Section:
    return Section(tr("Readings of the survey"), [readings_table(fit)], is_annex=True)


def soil_section(fit: SoilFit, found: SoilRange | None = None) -> Section:
    soil, caption = fit.soil, tr("The readings, the fitted curve and the model.")
    if found:
        caption += " " + tr("The band is what the soils of the range would read.")
    resistivities = list(map(_uncertain, soil.resistivities, fit.resistivity_factors))
    thicknesses = [*map(_uncertain, soil.thicknesses, fit.thickness_factors), tr("unlimited")]
    layers = [
        (str(number), *pair)
        for number, pair in enumerate(zip(resistivities, thicknesses, strict=True), 1)
    ]
    fitted = fit.apparent_resistivity([mean.array for mean in fit.means])
    means = [
        (
            numeral(mean.array.spacing, ".4g"),
            str(len(mean.used)),
            figure(mean.resistivity),
            figure(model),
            numeral(100 * (model / mean.resistivity - 1), "+.1f"),
            str(len(mean.dropped)),
        )
        for mean, model in zip(fit.means, fitted, strict=True)
    ]
    return Section(
        tr("Soil"),
        [
            Grid(
                (tr("Layer"), tr("Resistivity (Ω·m)"), tr("Thickness (m)")),
                layers,
                caption=tr("The fitted layers, with their ranges"),
            ),
            tr(
                "Ranges are one standard deviation, from the misfit. Horizontal layers were fitted "
                "to the mean at each spacing, with the exact forward model for probes on the "
                "surface."
            ),
            Picture(charts.soil_chart(fit, found), caption),
            Grid(
                (
                    tr("Spacing (m)"),
                    tr("Readings"),
                    tr("Mean (Ω·m)"),
                    tr("Model (Ω·m)"),
                    tr("Off by (%)"),
                    tr("Dropped"),
                ),
                means,
                caption=tr("The model against the mean at each spacing"),
            ),
        ],
    )


def _uncertain(value: float, factor: float | None) -> str:
    if factor is None:
        return tr("{value} (not fixed by the survey)", value=known_within(value, factor))
    low, high = (known_within(each, min(factor, 2)) for each in (value / factor, value * factor))
    return tr("{value} ({low} to {high})", value=known_within(value, factor), low=low, high=high)
