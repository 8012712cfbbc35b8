"""What the earthing reports say about each step."""

from ...core.fatality.risk import RiskMap
from ...core.grid.analysis import GridResult
from ...core.safety.check import SafetyCheck
from ...core.soil.fit import SoilFit
from ...core.soil.model import Soil
from ...core.study import StudyResult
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
    verdict = {"Soil": str(fit.soil), "Misfit (RMS)": f"{fit.rms_percent:.2f} %"}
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
        "Soil",
        [
            Grid(("Layer", "Resistivity (Ω·m)", "Thickness (m)"), layers),
            "Ranges are one standard deviation, from the misfit. Horizontal layers were fitted to "
            "the mean at each spacing, with the exact forward model for probes on the surface.",
            Picture(charts.soil_chart(fit), "The readings, the fitted curve and the model."),
            Grid(
                ("Spacing (m)", "Readings", "Mean (Ω·m)", "Model (Ω·m)", "Off by (%)", "Dropped"),
                means,
            ),
        ],
    )


def _uncertain(value: float, factor: float | None) -> str:
    if factor is None:
        return f"{value:.4g} (not fixed by the survey)"
    return f"{value:.4g} ({value / factor:.4g} to {value * factor:.4g})"


def study_verdict(result: StudyResult) -> dict[str, str]:
    solution, fields, safety = result.grid.solution, result.grid.fields, result.safety
    outcome = "Within the limits" if safety.is_safe else "NOT within the limits"
    return {
        safety.criterion.standard.value: outcome,
        "Greatest risk of death": f"{result.risk.max_risk:.2e} a year",
        "Risk band": BAND_LABELS[result.risk.band],
        "Grid resistance": f"{solution.resistance:.4g} Ω",
        "Ground potential rise": f"{solution.gpr:.0f} V",
        "Greatest touch voltage": f"{fields.touch.maximum:.0f} V",
        "Greatest step voltage": f"{fields.step.maximum:.0f} V",
    }


def grid_section(grid: GridResult, soil: Soil) -> Section:
    solution, fields, network = grid.solution, grid.fields, grid.solution.network
    floating = {
        f"Potential of '{name}'": f"{volts:.0f} V"
        for name, volts in solution.potentials.items()
        if name
    }
    return Section(
        "Grid",
        [
            {
                "Soil": str(soil),
                "Buried metal": f"{network.segments.length.sum():.1f} m",
                "Elements": str(len(solution.leakage.elements)),
                "Estimated numerical error": f"{100 * solution.estimated_error:.2f} % of GPR",
                "Cell size": f"{fields.potential.cells.size:g} m",
                **floating,
            },
            "Galerkin boundary elements with the exact Green's function of the layered soil. Each "
            "electrode is one equipotential: the conductors' own impedance is left out.",
            Picture(
                charts.voltage_map(fields.potential, network, POTENTIAL_RAMP, "Potential (V)"),
                "Potential of the ground against remote earth.",
            ),
            Picture(
                charts.voltage_map(fields.touch, network, HAZARD_RAMP, "Touch voltage (V)"),
                "Touch voltage, where metal is in reach. The ring marks the greatest.",
            ),
            Picture(
                charts.voltage_map(fields.step, network, HAZARD_RAMP, "Step voltage (V)"),
                "Step voltage over 1 m, in the worst direction. The ring marks the greatest.",
            ),
        ],
    )


def safety_section(check: SafetyCheck) -> Section:
    cell_area = check.cells.size**2
    rows = [
        (name, f"{limit:.0f}", f"{bare:.0f}", f"{unsafe.sum() * cell_area:.1f}")
        for name, limit, bare, unsafe in (
            ("Touch", check.limits.touch, check.bare_limits.touch, check.unsafe_touch),
            ("Step", check.limits.step, check.bare_limits.step, check.unsafe_step),
        )
    ]
    return Section(
        "Limits",
        [
            Grid(("", "Limit on the site (V)", "On bare ground (V)", "Area over it (m²)"), rows),
            f"To {check.criterion.standard.value}, for {check.criterion.time:g} s. Each cell is "
            "judged on its own ground. The limit on the site is that of the ground where the "
            "voltage comes nearest to its limit.",
        ],
    )


def risk_section(risk: RiskMap, grid: GridResult) -> Section:
    return Section(
        "Risk of death",
        [
            Picture(
                charts.risk_map(risk.risk, grid.solution.network),
                "Yearly risk of one person who makes all of their contacts at that place.",
            ),
            {
                "Coincidence of a fault and a contact": f"{risk.coincidence:.3g} a year",
                "Greatest probability of fibrillation": f"{risk.fibrillation.maximum:.3g}",
                "Greatest risk": f"{risk.max_risk:.3g} a year",
            },
            "Risk is coincidence times fibrillation, for the worse of touch and step. The "
            "fibrillation model is calibrated to published results of ENA's Argon program. A site "
            "can be within a standard's limits and still be above the tolerable risk.",
        ],
    )
