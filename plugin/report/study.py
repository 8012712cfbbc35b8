"""What the study's report says about the grid, the limits and the risk."""

from collections.abc import Sequence

import numpy as np

from ...core.fatality.alarp import alarp_band
from ...core.fatality.risk import SpotRisk
from ...core.safety.profile import Profile
from ...core.study import Study, StudyResult
from ...core.wording import tr
from ..palette import BAND_LABELS, HAZARD_RAMP, POTENTIAL_RAMP
from . import charts, maps
from .page import Block, Grid, Picture, Section


def yearly(probability: float) -> str:
    return tr("{probability:.2e} a year", probability=probability)


def outcome(is_safe: bool) -> str:
    return tr("Within the limits") if is_safe else tr("NOT within the limits")


def verdict(study: Study, result: StudyResult) -> dict[str, str]:
    solution, safety = result.grid.solution, result.safety
    against = tr("{volts:.0f} V, against a limit of {limit:.0f} V")
    return {
        tr(study.standard.value): outcome(safety.is_safe),
        tr("Greatest risk of death"): yearly(result.risk.max_risk),
        tr("Risk band"): BAND_LABELS[result.risk.band],
        tr("Grid resistance"): f"{solution.resistance:.4g} Ω",
        tr("Ground potential rise"): f"{solution.gpr:.0f} V ({solution.current:.4g} A)",
        tr("Greatest touch voltage"): against.format(
            volts=result.hazard.touch.maximum, limit=safety.limits.touch
        ),
        tr("Greatest step voltage"): tr(
            "{volts:.0f} V, against {limit:.0f} V on the site and {bare:.0f} V on bare ground",
            volts=result.grid.fields.step.maximum,
            limit=safety.limits.step,
            bare=safety.bare_limits.step,
        ),
    }


def risk_picture(result: StudyResult) -> Picture:
    return Picture(
        maps.risk_map(result.risk.risk, result.grid.solution.network),
        tr(
            "Yearly risk of one person who makes all of their contacts at that place. The ring "
            "marks the greatest."
        ),
    )


def risk_section(study: Study, result: StudyResult, area_names: Sequence[str]) -> Section:
    risk = result.risk
    spots = [(tr("Worst place"), risk.worst), *zip(area_names, risk.by_area, strict=True)]
    blocks: list[Block] = [
        risk_picture(result),
        _spot_grid([(name, spot) for name, spot in spots if spot is not None]),
        tr(
            "Risk is coincidence times fibrillation, for the worse of touch and step, summed over "
            "the faults (ENA EG-0). The fibrillation model is calibrated to published results of "
            "ENA's Argon program. A site can be within a standard's limits and still be above the "
            "tolerable risk."
        ),
    ]
    if (seasons := study.people.seasons) is not None:
        rows = [
            (str(month), f"{100 * faults:.1f}", f"{100 * presence:.1f}", f"{part:.2e}")
            for month, faults, presence, part in seasons.months(risk.max_risk)
        ]
        header = tr("Month"), tr("Faults (%)"), tr("Presence (%)"), tr("Risk at the worst place")
        blocks.append(Grid(header, rows))
    return Section(tr("Risk of death"), blocks)


def _spot_grid(spots: Sequence[tuple[str, SpotRisk]]) -> Grid:
    return Grid(
        ("", tr("Coincidence"), tr("Fibrillation"), tr("Risk in a year")),
        [
            (name, f"{spot.coincidence:.2e}", f"{spot.fibrillation:.3f}", f"{spot.risk:.2e}")
            for name, spot in spots
        ],
        {(row, 3): spot.band for row, (_, spot) in enumerate(spots)},
    )


def limits_section(study: Study, result: StudyResult) -> Section:
    check, hazard = result.safety, result.hazard
    cell_area = check.cells.size**2
    limits = [
        (name, f"{limit:.0f}", f"{bare:.0f}", f"{unsafe.sum() * cell_area:.1f}")
        for name, limit, bare, unsafe in (
            (tr("Touch"), check.limits.touch, check.bare_limits.touch, check.unsafe_touch),
            (tr("Step"), check.limits.step, check.bare_limits.step, check.unsafe_step),
        )
    ]
    parts, solution = result.risk.worst.by_fault, result.grid.solution
    faults = [
        (
            fault.name or str(number),
            f"{(scale := hazard.scale(fault.current)) * solution.current:.4g}",
            *(f"{fault.time:g}", f"{fault.per_year:.3g}"),
            *(f"{scale * solution.gpr:.0f}", f"{scale * hazard.touch.maximum:.0f}", f"{part:.2e}"),
        )
        for number, (fault, part) in enumerate(zip(study.faults, parts, strict=True), 1)
    ]
    return Section(
        tr("Limits and faults"),
        [
            Grid(
                (
                    "",
                    tr("Limit on the site (V)"),
                    tr("On bare ground (V)"),
                    tr("Area over it (m²)"),
                ),
                limits,
            ),
            tr(
                "To {standard}. Each cell is judged on its own ground, for every fault. The limit "
                "on the site is that of the ground where the voltage comes nearest to its limit.",
                standard=tr(study.standard.value),
            ),
            Grid(
                (
                    *(tr("Fault"), tr("Current (A)"), tr("Time (s)"), tr("A year")),
                    *("GPR (V)", tr("Touch (V)"), tr("Risk at the worst place")),
                ),
                faults,
                {(row, 6): alarp_band(part) for row, part in enumerate(parts)},
            ),
        ],
    )


def assets_section(result: StudyResult, names: Sequence[str]) -> Section:
    spots = result.risk.by_asset
    assets = zip(names, result.hazard.contacts, result.safety.margins, spots, strict=True)
    rows = [
        (
            *(name, contact.asset.electrode or tr("main grid")),
            *(f"{margin.touch:.0f}", f"{margin.limit:.0f}", f"{margin.percent:+.0f}"),
            f"{spot.risk:.2e}",
        )
        for name, contact, margin, spot in assets
    ]
    header = tr("Asset"), tr("Electrode"), tr("Touch (V)"), tr("Limit (V)"), tr("Margin (%)")
    bands = {(row, 5): spot.band for row, spot in enumerate(spots)}
    return Section(
        tr("Assets"),
        [
            Grid((*header, tr("Risk in a year")), rows, bands),
            tr("Touch is against each asset's own electrode, at the worst spot within 1 m of it."),
        ],
    )


def grid_section(result: StudyResult, profiles: Sequence[Profile]) -> Section:
    solution, fields = result.grid.solution, result.grid.fields
    network = solution.network
    floating = {
        tr("Potential of '{name}'", name=name): f"{volts:.0f} V"
        for name, volts in solution.potentials.items()
        if name
    }
    error = tr("{percent:.2f} % of GPR", percent=100 * solution.estimated_error)
    touch = maps.voltage_map(result.hazard.touch, network, HAZARD_RAMP, tr("Touch (V)"), profiles)
    return Section(
        tr("Grid"),
        [
            {
                tr("Soil"): str(result.soil),
                tr("Buried metal"): f"{network.segments.length.sum():.1f} m",
                tr("Elements"): str(len(solution.leakage.elements)),
                tr("Estimated numerical error"): error,
                tr("Cell size"): f"{fields.potential.cells.size:g} m",
                **floating,
            },
            tr("Galerkin boundary elements with the exact Green's function of the layered soil."),
            tr("Each electrode is one equipotential: the conductors' own impedance is left out.")
            if solution.metal_volts is None
            else tr(
                "The main grid has its series impedance, and GPR is that of the injection point."
            ),
            Picture(
                maps.voltage_map(fields.potential, network, POTENTIAL_RAMP, tr("Potential (V)")),
                tr("Potential of the ground against remote earth."),
            ),
            Picture(
                touch,
                tr(
                    "Touch voltage, where metal is in reach. The ring marks the greatest, and the "
                    "dashes the profiles."
                ),
            ),
            Picture(
                maps.voltage_map(fields.step, network, HAZARD_RAMP, tr("Step (V)")),
                tr("Step voltage over 1 m, in the worst direction. The ring marks the greatest."),
            ),
        ],
    )


def profiles_section(profiles: Sequence[Profile]) -> Section:
    pictures = [
        Picture(charts.profile_chart(profile), f"{number}: {profile.name}")
        for number, profile in enumerate(profiles, 1)
    ]
    return Section(tr("Profiles"), pictures)


def profiles_verdict(profiles: Sequence[Profile]) -> dict[str, str]:
    def summary(profile: Profile) -> str:
        limits = np.append(profile.touch_limit, profile.step_limit)
        if np.isnan(limits).all():
            return tr("No limit applies")
        return outcome(not (np.append(profile.touch, profile.step) > limits).any())

    return {f"{number}: {each.name}": summary(each) for number, each in enumerate(profiles, 1)}
