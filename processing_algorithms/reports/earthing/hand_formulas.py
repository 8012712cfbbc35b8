"""What the reports say about the closed forms and the conductor's size."""

from dataclasses import replace

from ....core.faults.conductor_size import Duty
from ....core.materials import MATERIALS
from ....core.safety.closed_forms import Estimate, Figures
from ....core.wording import numeral, tr
from ..page import Grid, Pairs, Section


def estimate_verdict(estimate: Estimate, duty: Duty) -> dict[str, str]:
    ieee = estimate.ieee
    return {
        tr("Resistance by IEEE 80"): f"{numeral(ieee.resistance, '.3g')} Ω",
        tr("Mesh voltage by IEEE 80"): f"{ieee.mesh:.0f} V",
        tr("Step voltage by IEEE 80"): f"{ieee.step:.0f} V",
        tr(
            "Least cross-section"
        ): f"{numeral(duty.needed_section, '.3g')} mm² ({tr(duty.material.name)})",
    }


def estimate_section(estimate: Estimate, solved: Figures | None = None) -> Section:
    shape = estimate.shape
    methods = [(tr("Solver"), solved), ("NBR 15751", estimate.nbr), ("IEEE 80", estimate.ieee)]
    rows = [
        (
            name,
            numeral(each.resistance, ".3g"),
            numeral(each.mesh, ".0f"),
            numeral(each.step, ".0f"),
        )
        for name, each in methods
        if each is not None
    ]
    return Section(
        tr("Closed forms"),
        [
            Grid(
                (tr("Method"), tr("Resistance (Ω)"), tr("Touch (V)"), tr("Step (V)")),
                rows,
                caption=tr("Results of the closed forms"),
            ),
            tr(
                "The formulas hold for a regular grid in uniform soil. Their touch voltage is that "
                "in the corner mesh, not outside the fence. No verdict rests on them."
            ),
            *estimate.warnings,
            Pairs(
                tr("What the formulas were given"),
                {
                    tr(
                        "Apparent resistivity"
                    ): f"{numeral(estimate.apparent_resistivity, '.3g')} Ω·m",
                    tr(
                        "Resistance of a plate of that area"
                    ): f"{numeral(estimate.plate_resistance, '.3g')} Ω",
                    tr("Area enclosed"): f"{shape.area:.0f} m²",
                    tr("Conductors"): f"{numeral(shape.conductor_length, '.1f')} m",
                    tr("Rods"): f"{shape.rod_count} ({numeral(shape.rod_length, '.1f')} m)",
                    tr("Mean spacing"): f"{numeral(shape.spacing, '.2f')} m",
                },
            ),
        ],
    )


def size_section(duty: Duty, thinnest: float) -> Section:
    duties = [replace(duty, material=material) for material in MATERIALS]
    rows = [
        (
            tr(each.material.name),
            numeral(each.final_temperature),
            numeral(each.least_section, ".3g"),
        )
        for each in duties
    ]
    return Section(
        tr("Size of the conductors"),
        [
            tr(
                "For {current:.0f} A and {time:g} s from {ambient:g} °C, by IEEE 80's equation 37. "
                "The thinnest metal drawn has {section:.3g} mm². Corrosion and strength often ask "
                "for more than heat does.",
                current=duty.current,
                time=duty.time,
                ambient=duty.ambient,
                section=thinnest,
            ),
            Grid(
                (tr("Material"), tr("Heated to (°C)"), tr("Least section (mm²)")),
                rows,
                caption=tr("The least cross-section in each material"),
            ),
        ],
    )


def for_strength(duty: Duty) -> dict[str, str]:
    """A line for a summary, if strength was checked."""
    if not duty.strong_section:
        return {}
    return {tr("Least cross-section for strength"): f"{numeral(duty.strong_section)} mm²"}
