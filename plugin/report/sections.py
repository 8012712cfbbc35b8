"""What the earthing reports say about each step."""

from ...core.fatality.risk import RiskMap
from ...core.grid.analysis import GridResult
from ...core.safety.check import SafetyCheck
from ...core.soil.fit import SoilFit
from ...core.soil.model import Soil
from ...core.study import StudyResult
from ...core.wording import tr
from ..palette import BAND_LABELS, HAZARD_RAMP, POTENTIAL_RAMP
from . import charts
from .page import Grid, Picture, Section

SOURCES = Section(
    "Sources",
    [
        "B. R. M. Coutinho, Avaliação de malhas de aterramento de subestações, UFMG, 2021, which "
        "follows NBR 15751, NBR 7117, IEEE 80, IEC 60479-1 and ENA EG-0. The standards' own texts "
        "were not seen by the authors of this software."
    ],
)


def soil_verdict(fit: SoilFit) -> dict[str, str]:
    verdict = {tr("Soil"): str(fit.soil), tr("Misfit (RMS)"): f"{fit.rms_percent:.2f} %"}
    if len(fit.soil.resistivities) > 2:
        verdict["Reduced to two layers"] = str(fit.soil.as_two_layers())
    return verdict


def soil_section(fit: SoilFit) -> Section:
    soil = fit.soil
    resistivities = list(map(_uncertain, soil.resistivities, fit.resistivity_factors))
    thicknesses = [*map(_uncertain, soil.thicknesses, fit.thickness_factors), "unlimited"]
    layers = [
        (str(number), *pair)
        for number, pair in enumerate(zip(resistivities, thicknesses, strict=True), 1)
    ]
    fitted = fit.apparent_resistivity([mean.array for mean in fit.means])
    means = [
        (
            f"{mean.array.spacing:.4g}",
            str(len(mean.used)),
            f"{mean.resistivity:.4g}",
            f"{model:.4g}",
            f"{100 * (model / mean.resistivity - 1):+.1f}",
            "; ".join(map(str, mean.dropped)),
        )
        for mean, model in zip(fit.means, fitted, strict=True)
    ]
    return Section(
        tr("Soil"),
        [
            Grid((tr("Layer"), tr("Resistivity (Ω·m)"), tr("Thickness (m)")), layers),
            tr(
                "Ranges are one standard deviation, from the misfit. Horizontal layers were fitted "
                "to the mean at each spacing, with the exact forward model for probes on the "
                "surface."
            ),
            Picture(charts.soil_chart(fit), tr("The readings, the fitted curve and the model.")),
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
            ),
        ],
    )


def _uncertain(value: float, factor: float | None) -> str:
    if factor is None:
        return tr("{value:.4g} (not fixed by the survey)", value=value)
    return tr(
        "{value:.4g} ({value2:.4g} to {value3:.4g})",
        value=value,
        value2=value / factor,
        value3=value * factor,
    )


def study_verdict(result: StudyResult) -> dict[str, str]:
    solution, fields, safety = result.grid.solution, result.grid.fields, result.safety
    outcome = tr("Within the limits") if safety.is_safe else tr("NOT within the limits")
    return {
        safety.criterion.standard.value: outcome,
        tr("Greatest risk of death"): f"{result.risk.max_risk:.2e} a year",
        tr("Risk band"): BAND_LABELS[result.risk.band],
        tr("Grid resistance"): f"{solution.resistance:.4g} Ω",
        tr("Ground potential rise"): f"{solution.gpr:.0f} V",
        tr("Greatest touch voltage"): f"{fields.touch.maximum:.0f} V",
        tr("Greatest step voltage"): f"{fields.step.maximum:.0f} V",
    }


def grid_section(grid: GridResult, soil: Soil) -> Section:
    solution, fields, network = grid.solution, grid.fields, grid.solution.network
    floating = {
        tr("Potential of '{name}'", name=name): f"{volts:.0f} V"
        for name, volts in solution.potentials.items()
        if name
    }
    return Section(
        tr("Grid"),
        [
            {
                tr("Soil"): str(soil),
                tr("Buried metal"): f"{network.segments.length.sum():.1f} m",
                tr("Elements"): str(len(solution.leakage.elements)),
                tr("Estimated numerical error"): tr(
                    "{estimated_error:.2f} % of GPR", estimated_error=100 * solution.estimated_error
                ),
                tr("Cell size"): f"{fields.potential.cells.size:g} m",
                **floating,
            },
            tr(
                "Galerkin boundary elements with the exact Green's function of the layered soil. "
                "Each electrode is one equipotential: the conductors' own impedance is left out."
            ),
            Picture(
                charts.voltage_map(fields.potential, network, POTENTIAL_RAMP, tr("Potential (V)")),
                tr("Potential of the ground against remote earth."),
            ),
            Picture(
                charts.voltage_map(fields.touch, network, HAZARD_RAMP, tr("Touch voltage (V)")),
                tr("Touch voltage, where metal is in reach. The ring marks the greatest."),
            ),
            Picture(
                charts.voltage_map(fields.step, network, HAZARD_RAMP, tr("Step voltage (V)")),
                tr("Step voltage over 1 m, in the worst direction. The ring marks the greatest."),
            ),
        ],
    )


def safety_section(check: SafetyCheck) -> Section:
    cell_area = check.cells.size**2
    rows = [
        (name, f"{limit:.0f}", f"{bare:.0f}", f"{unsafe.sum() * cell_area:.1f}")
        for name, limit, bare, unsafe in (
            (tr("Touch"), check.limits.touch, check.bare_limits.touch, check.unsafe_touch),
            (tr("Step"), check.limits.step, check.bare_limits.step, check.unsafe_step),
        )
    ]
    return Section(
        tr("Limits"),
        [
            Grid(
                (
                    "",
                    tr("Limit on the site (V)"),
                    tr("On bare ground (V)"),
                    tr("Area over it (m²)"),
                ),
                rows,
            ),
            tr(
                "To {standard}, for {time:g} s. Each cell is judged on its own ground. The limit "
                "on the site is that of the ground where the voltage comes nearest to its limit.",
                standard=check.criterion.standard.value,
                time=check.criterion.time,
            ),
        ],
    )


def risk_section(risk: RiskMap, grid: GridResult) -> Section:
    return Section(
        tr("Risk of death"),
        [
            Picture(
                charts.risk_map(risk.risk, grid.solution.network),
                tr("Yearly risk of one person who makes all of their contacts at that place."),
            ),
            {
                tr("Coincidence of a fault and a contact"): f"{risk.coincidence:.3g} a year",
                tr("Greatest probability of fibrillation"): f"{risk.fibrillation.maximum:.3g}",
                tr("Greatest risk"): f"{risk.max_risk:.3g} a year",
            },
            tr(
                "Risk is coincidence times fibrillation, for the worse of touch and step. The "
                "fibrillation model is calibrated to published results of ENA's Argon program. A "
                "site can be within a standard's limits and still be above the tolerable risk."
            ),
        ],
    )
