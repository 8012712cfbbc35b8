"""What the study's report says about the limits and the risk."""

from collections.abc import Sequence

from ....core.fatality.alarp import alarp_band
from ....core.fatality.exposure import Exposure
from ....core.fatality.risk import SpotRisk
from ....core.fatality.shock import TOUCH_PATH, Footwear
from ....core.findings import FAIL
from ....core.safety.check import Margin, SafetyCheck, least
from ....core.study import Study, StudyResult
from ....core.wording import tr
from ...layers.styles.palette import band_looks
from .. import maps
from ..numbers import figure
from ..page import Block, Grid, Picture, Section


def yearly(probability: float) -> str:
    return tr("{probability} a year", probability=figure(probability))


def outcome(safety: SafetyCheck) -> str:
    if safety.is_exceeded:
        return tr("NOT within the limits")
    if safety.touch.is_in_doubt:
        return tr("No limit is exceeded as computed, but the figures are in doubt")
    return tr("Within the limits")


def _against(margin: Margin) -> str:
    text = tr(
        "{volts:.0f} V, against a limit of {limit:.0f} V", volts=margin.voltage, limit=margin.limit
    )
    return f"{text} ({margin.case.name})" if margin.case.name else text


def verdict(study: Study, result: StudyResult) -> dict[str, str]:
    solution, safety, heating = result.grid.solution, result.safety, result.heating
    return {
        tr(study.standard.value): outcome(safety),
        tr("Touch at the least margin"): _against(safety.touch),
        tr("Step at the least margin"): _against(least(safety.steps)),
        tr("Thinnest conductor"): tr(
            "{section:.3g} mm², where heat needs {least:.3g} mm² ({material})",
            material=tr(heating.duty.material.name),
            section=heating.section,
            least=heating.duty.least_section,
        ),
        tr("Greatest risk of death"): yearly(result.risk.max_risk),
        tr("Risk band"): band_looks(result.judgement.is_in_doubt)[result.risk.band][1],
        tr("Grid resistance"): f"{solution.resistance:.4g} Ω",
        tr("Ground potential rise"): f"{solution.gpr:.0f} V ({solution.current:.0f} A)",
    }


def risk_picture(result: StudyResult) -> Picture:
    return Picture(
        maps.risk_map(result.risk.risk, result.grid.solution.network, result.judgement.is_in_doubt),
        tr(
            "Yearly risk of one person who makes all of their contacts at that place. The ring "
            "marks the greatest."
        ),
    )


def risk_section(study: Study, result: StudyResult, area_names: Sequence[str]) -> Section:
    risk = result.risk
    areas = zip(area_names, study.people.areas, risk.by_area, strict=True)
    spots = [(name, _exposure(area.exposure), spot) for name, area, spot in areas if spot]
    everyone = "" if area_names or study.assets else _exposure(study.people.exposure)
    blocks: list[Block] = [
        risk_picture(result),
        _spot_grid([(tr("Worst place"), everyone, risk.worst), *spots]),
        tr(
            "Risk is coincidence times fibrillation, for the worse of touch and step, summed over "
            "the faults (ENA EG-0). The fibrillation model is calibrated to published results of "
            "ENA's Argon program. A site can be within a standard's limits and still be above the "
            "tolerable risk."
        ),
    ]
    if (seasons := study.people.seasons) is not None:
        rows = [
            (str(month), f"{100 * faults:.1f}", f"{100 * presence:.1f}", figure(part))
            for month, faults, presence, part in seasons.months(risk.max_risk, risk.by_month)
        ]
        header = tr("Month"), tr("Faults (%)"), tr("Presence (%)"), tr("Risk at the worst place")
        blocks.append(Grid(header, rows))
    return Section(tr("Risk of death"), blocks)


def _exposure(exposure: Exposure) -> str:
    shoes = tr("bare feet") if exposure.footwear is Footwear.BARE else tr("safety footwear")
    parts = [f"{exposure.contacts:g} × {exposure.duration:g} s", shoes]
    if exposure.crf != 1:
        parts.append(f"CRF {exposure.crf:g}")
    if (path := exposure.path) != TOUCH_PATH:
        parts.append(f"F {path.heart_factor:g}, BF {path.body_factor:g}")
    return ", ".join(parts)


def _spot_grid(spots: Sequence[tuple[str, str, SpotRisk]]) -> Grid:
    return Grid(
        ("", tr("Contacts a year"), tr("Coincidence"), tr("Fibrillation"), tr("Risk in a year")),
        [
            (name, who, figure(spot.coincidence), f"{spot.fibrillation:.3f}", figure(spot.risk))
            for name, who, spot in spots
        ],
        {(row, 4): spot.band for row, (*_, spot) in enumerate(spots)},
    )


def _grounds(result: StudyResult) -> Grid:
    rows = []
    for number, kind in enumerate(result.hazard.ground.kinds):
        limits = result.safety.touch.case.criterion.limits(kind)
        row = (
            str(kind.cover or tr("Bare soil")),
            *(f"{kind.resistivity:.4g}", f"{limits.touch:.0f}", f"{limits.step:.0f}"),
        )
        if row not in rows and (result.hazard.spots.kind == number).any():
            rows.append(row)
    return Grid((tr("Ground"), "Cs·ρs (Ω·m)", tr("Touch limit (V)"), tr("Step limit (V)")), rows)


def limits_section(study: Study, result: StudyResult) -> Section:
    check = result.safety
    cell_area = check.cells.size**2
    unsafe = {
        tr("Area over the touch limit"): f"{check.unsafe_touch.sum() * cell_area:.1f} m²",
        tr("Area over the step limit"): f"{check.unsafe_step.sum() * cell_area:.1f} m²",
    }
    rows, shades = [], dict[tuple[int, int], str]()
    cases = zip(result.faults, check.touches, check.steps, result.risk.worst.by_fault, strict=True)
    for number, (fault, touch, step, part) in enumerate(cases):
        rows.append(
            (
                *(fault.name or str(number + 1), f"{fault.current:.0f}", f"{fault.time:g}"),
                f"{fault.per_year:.3g}",
                f"{(fault.current or 0) * result.grid.solution.resistance:.0f}",
                *(f"{each.voltage:.0f} / {each.limit:.0f}" for each in (touch, step)),
                figure(part),
            )
        )
        shades |= {(number, at): FAIL for at, each in ((5, touch), (6, step)) if each.is_exceeded}
        shades[number, 7] = alarp_band(part)
    header = (
        *(tr("Fault"), tr("Current (A)"), tr("Time (s)"), tr("A year"), "GPR (V)"),
        *(tr("Touch / limit (V)"), tr("Step / limit (V)"), tr("Risk at the worst place")),
    )
    return Section(
        tr("Limits and faults"),
        [
            tr(
                "To {standard}. Each place is judged on its own ground, for every fault. Each "
                "voltage is quoted where it comes nearest to its limit. The currents include the "
                "decrement and growth factors.",
                standard=tr(study.standard.value),
            ),
            Grid(header, rows, shades),
            tr("For the fault of least margin in touch, the ground gives these limits."),
            _grounds(result),
            unsafe,
        ],
    )


def assets_section(study: Study, result: StudyResult, names: Sequence[str]) -> Section:
    spots = result.risk.by_asset
    assets = zip(
        names,
        result.hazard.contacts,
        result.safety.margins,
        study.people.at_assets,
        spots,
        strict=True,
    )
    rows = [
        (
            *(name, contact.asset.electrode or tr("main grid")),
            *(f"{margin.touch:.0f}", f"{margin.limit:.0f}", f"{margin.percent:+.0f}"),
            *(_exposure(exposure), figure(spot.risk)),
        )
        for name, contact, margin, exposure, spot in assets
    ]
    header = tr("Asset"), tr("Electrode"), tr("Touch (V)"), tr("Limit (V)"), tr("Margin (%)")
    bands = {(row, 6): spot.band for row, spot in enumerate(spots)}
    return Section(
        tr("Assets"),
        [
            Grid((*header, tr("Contacts a year"), tr("Risk in a year")), rows, bands),
            tr("Touch is against each asset's own electrode, at the worst spot within 1 m of it."),
        ],
    )
