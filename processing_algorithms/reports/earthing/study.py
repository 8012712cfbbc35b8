"""What the study's report says about the site, its voltages and the risk."""

from collections.abc import Sequence

from ....core.findings import FAIL
from ....core.safety.profile import Profile
from ....core.study import Study, StudyResult
from ....core.wording import numeral, tr
from ..numbers import figure
from ..page import Block, Grid, Pairs, Section
from .grid import metal_table, wrap_tables
from .limits import limit_of, shade_of
from .season_words import name_of
from .sensitivity import worst_shock
from .site_maps import SiteMaps
from .summary import exposure_in_brief


def site_section(maps: SiteMaps) -> Section:
    network = maps.result.grid.solution.network
    blocks: list[Block] = [
        maps.plan(),
        maps.worst_places(),
        maps.corner_table(),
        metal_table(network),
        *wrap_tables(network),
    ]
    return Section(tr("The site and its worst places"), blocks)


def voltages_section(maps: SiteMaps, profiles: Sequence[Profile]) -> Section:
    check = maps.result.safety
    cell_area = check.cells.size**2
    unsafe = {
        tr("Area over the touch limit"): f"{figure(check.unsafe_touch.sum() * cell_area)} m²",
        tr("Area over the step limit"): f"{figure(check.unsafe_step.sum() * cell_area)} m²",
    }
    blocks: list[Block] = [maps.touch(profiles), maps.step()]
    if check.is_exceeded:
        caption = tr("Ground that is over a limit")
        if maps.result.seasons:
            caption = tr("Ground that is over a limit in any season")
        blocks.append(Pairs(caption, unsafe))
    return Section(tr("Touch and step voltages"), blocks)


def risk_section(maps: SiteMaps, area_names: Sequence[str]) -> Section:
    study, result, risk = maps.study, maps.result, maps.result.risk
    areas = zip(area_names, study.people.areas, risk.by_area, strict=True)
    everyone = "" if area_names or study.assets else exposure_in_brief(study.people.exposure)
    spots = [(tr("Worst place"), everyone, risk.worst)]
    if (person := risk.most_exposed) and person.parts[1:]:
        spots = [
            (tr("All places of {name}", name=person.name), figure(person.contacts), risk.worst)
        ]
    spots += [(name, exposure_in_brief(area.exposure), spot) for name, area, spot in areas if spot]
    borne = [risk.max_risk, *(risk.borne_at(at) for at, spot in enumerate(risk.by_area) if spot)]
    header = tr("Contacts a year"), tr("Coincidence"), tr("Fibrillation"), tr("Risk in a year")
    blocks: list[Block] = [
        tr(
            "Risk is coincidence times fibrillation, for the worse of touch and step, summed over "
            "the faults (ENA EG-0). The fibrillation model is calibrated to published results of "
            "ENA's Argon program. A site can be within a standard's limits and still be above the "
            "tolerable risk."
        ),
        maps.risk(),
        Grid(
            (tr("Place"), *header),
            [
                (name, who, *map(figure, (spot.coincidence, spot.fibrillation, spot.risk)))
                for name, who, spot in spots
            ],
            {(row, 4): shade_of(each, result) for row, each in enumerate(borne)},
            tr("The greatest risk, and what it is made of"),
        ),
    ]
    blocks += _on_shades(result) if area_names else []
    if (scenario := result.worst_scenario(study.people)) is not None:
        blocks.append(worst_shock(scenario))
    if result.seasons:
        blocks.append(
            tr("Fibrillation and risk are means over the year, with each season for its months.")
        )
    if (seasons := study.people.seasons) is not None:
        rows = [
            (str(month), *(numeral(100 * each, ".1f") for each in (faults, presence)), figure(part))
            for month, faults, presence, part in seasons.months(risk.max_risk, risk.by_month)
        ]
        header = tr("Month"), tr("Faults (%)"), tr("Presence (%)"), tr("Risk at the worst place")
        blocks.append(Grid(header, rows, caption=tr("The risk by month")))
    return Section(tr("Risk of death"), blocks)


def _on_shades(result: StudyResult) -> list[str]:
    text = tr("A place of a named person has the colour of that person's whole risk.")
    return [text] if result.risk.summed_cells else []


def assets_section(study: Study, result: StudyResult, names: Sequence[str]) -> Section:
    spots, margins = result.risk.by_asset, result.safety.margins
    assets = zip(names, result.hazard.contacts, margins, study.people.at_assets, spots, strict=True)
    rows = [
        (
            *(name, contact.asset.electrode or tr("main grid")),
            *(f"{margin.touch:.0f}", limit_of(margin, result), f"{margin.percent:+.0f}"),
            *([name_of(result, margin.state)] if result.seasons else []),
            *(exposure_in_brief(exposure), figure(spot.risk)),
        )
        for name, contact, margin, exposure, spot in assets
    ]
    header = [tr("Asset"), tr("Electrode"), tr("Touch (V)"), tr("Limit (V)"), tr("Margin (%)")]
    header += [tr("Worst season")] if result.seasons else []
    borne = result.risk.borne_at_assets
    bands = {(row, len(header) + 1): shade_of(each, result) for row, each in enumerate(borne)}
    bands |= {(row, 2): FAIL for row, margin in enumerate(margins) if margin.is_exceeded}
    caption = tr("Touch voltage and risk at each asset")
    return Section(
        tr("Assets"),
        [
            Grid((*header, tr("Contacts a year"), tr("Risk in a year")), rows, bands, caption),
            tr("Touch is against each asset's own electrode, at the worst spot within 1 m of it."),
            *_on_shades(result),
        ],
    )
