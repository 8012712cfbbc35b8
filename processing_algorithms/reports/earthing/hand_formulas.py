"""What the reports say about the fault's current, the closed forms and the conductor's size."""

from collections.abc import Sequence
from dataclasses import replace

from ....core.faults.conductor_size import Duty
from ....core.faults.level import FaultLevel
from ....core.materials import MATERIALS
from ....core.safety.closed_forms import Estimate, Figures
from ....core.wording import numeral, tr
from ..page import Block, Grid, Pairs, Section


def _ohms(impedance: complex) -> str:
    real, imaginary = numeral(impedance.real, ".4g"), numeral(abs(impedance.imag), ".4g")
    return f"{real} {'-' if impedance.imag < 0 else '+'} j{imaginary}"


def current_verdict(level: FaultLevel, resistance: float) -> dict[str, str]:
    return {tr("Current into the soil"): f"{level.grid_current(resistance):.0f} A"}


def _factors(level: FaultLevel, resistance: float) -> dict[str, str]:
    return {
        tr("Fault current"): f"{numeral(level.current)} A",
        tr("Split factor"): numeral(level.split_factor(resistance), ".4g"),
        tr("Decrement factor"): numeral(level.decrement, ".4g"),
        tr("Growth factor"): numeral(level.growth),
    }


def current_section(level: FaultLevel, resistance: float, names: Sequence[str]) -> Section:
    blocks: list[Block] = [
        Pairs(
            tr("From the fault current to the current into the soil"),
            _factors(level, resistance) | current_verdict(level, resistance),
        )
    ]
    if (parallel := level.parallel_impedance) is not None:
        paths = zip(names, level.paths, level.path_currents(resistance), strict=True)
        rows = [(name, _ohms(path), numeral(amperes, ".0f")) for name, path, amperes in paths]
        rows.append((tr("All in parallel"), _ohms(parallel), ""))
        blocks.append(
            Grid(
                (tr("Earth wire"), tr("Impedance (Ω)"), tr("Current (A)")),
                rows,
                caption=tr("The current in each earth wire"),
            )
        )
    blocks.append(
        tr(
            "The current into the soil is the fault current times the three factors. The split "
            "factor is the remote share times |Z / (Z + R)|, for the earth wires' impedance Z and "
            "the grid's resistance R of {resistance:.4g} Ω. Their coupling with the phase "
            "conductors is left out, which overstates the current.",
            resistance=resistance,
        )
    )
    return Section(tr("Current into the soil"), blocks)


def estimate_verdict(estimate: Estimate, duty: Duty) -> dict[str, str]:
    ieee = estimate.ieee
    return {
        tr("Resistance by IEEE 80"): f"{numeral(ieee.resistance, '.3g')} Ω",
        tr("Mesh voltage by IEEE 80"): f"{ieee.mesh:.0f} V",
        tr("Step voltage by IEEE 80"): f"{ieee.step:.0f} V",
        tr(
            "Least cross-section"
        ): f"{numeral(duty.least_section, '.3g')} mm² ({tr(duty.material.name)})",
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
