"""The report of a fleet: its ranking, and a section for each site."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ....core.fatality.alarp import BANDS
from ....core.findings import FAIL, NOTE, PASS, UNDECIDED, VERDICTS, Finding, verdict_name
from ....core.notes import Notes
from ....core.soil.fit import SoilFit
from ....core.wording import filled, listing, tr
from ...layers.styles.palette import BAND_LABELS
from ..numbers import figure
from ..page import Block, FindingsTable, Grid, Pairs, Section, Summary
from . import limits, persons, soil, soil_range, summary
from .hand_to_hand import hand_to_hand_sections
from .site_maps import SiteMaps

Sites = Sequence[Mapping[str, Any]]
"""The values of the outline's fields, in the order of the ranking."""


@dataclass(frozen=True)
class SitePages:
    """`results` come before a site's findings, and `working` after. `readings` are for an annex."""

    results: Sequence[Block]
    basis: Mapping[str, str]
    working: Sequence[Block]
    readings: Sequence[Grid]


def pages_of(
    maps: SiteMaps, headline: Mapping[str, str], with_maps: bool, zones: Sequence[Block]
) -> SitePages:
    """Beside the map of risk stands that of the voltage which comes nearest to its limit."""
    study, result = maps.study, maps.result
    figures = {tr("Verdict"): verdict_name(result.verdict), **headline}
    results: list[Block] = [
        " ".join(summary.conclusion(study, result)),
        Pairs(tr("Main results"), figures),
    ]
    working: list[Block] = []
    if with_maps:
        is_touch = result.safety.worst not in result.safety.steps
        working += [maps.risk(is_dimensioned=True), maps.touch() if is_touch else maps.step()]
        working += [maps.exceedance(result.soil_range)] if result.soil_range else []
    working += [maps.worst_places(), limits.faults_table(result), *limits.formula_tables(result)]
    working += [block for each in hand_to_hand_sections(maps) for block in each.blocks]
    working += [limits.symbols(result), *soil_range.seasons_tables(study, result), *zones]
    working += persons.blocks_of(result)
    readings = [soil.readings_table(study.soil)] if isinstance(study.soil, SoilFit) else []
    return SitePages(results, summary.basis(study, result), working, readings)


def verdict(sites: Sites) -> dict[str, str]:
    verdicts = Counter(site["verdict"] for site in sites)
    bands = Counter(site.get("alarp") for site in sites)
    return {
        **{verdict_name(each): str(verdicts[each]) for each in reversed(VERDICTS)},
        tr("Of those undecided, not assessed"): str(bands[None]),
        **{BAND_LABELS[band]: str(bands[band]) for band in (BANDS[2], BANDS[1])},
    }


def summary_of(
    sites: Sites, pages: Mapping[str, SitePages], findings: Sequence[Finding]
) -> Summary:
    sentences = {
        FAIL: tr("These sites fail, and must be improved: {names}."),
        UNDECIDED: tr(
            "These sites cannot be declared safe until their findings are resolved: {names}."
        ),
        PASS: tr("These sites pass: {names}."),
    }
    conclusion = [
        filled(sentence, names=listing(names))
        for each, sentence in sentences.items()
        if (names := [site["site"] or "–" for site in sites if site["verdict"] == each])
    ]
    conclusion.append(
        tr(
            "The greatest risk of death is at {site}, with {risk} a year.",
            site=sites[0]["site"],
            risk=figure(sites[0]["p_fatal"]),
        )
    )
    basis = {}
    for label in dict.fromkeys(label for each in pages.values() for label in each.basis):
        values = {each.basis.get(label, "") for each in pages.values()}
        basis[label] = tr("Differs by site: see each section") if len(values) > 1 else values.pop()
    return Summary(conclusion, basis, _one_of_each_kind(findings))


def _one_of_each_kind(findings: Sequence[Finding]) -> list[Finding]:
    kinds: dict[tuple[str, str, bool], list[Finding]] = {}
    for each in findings:
        if each.site and each.level != NOTE:
            kinds.setdefault((each.code, each.level, each.is_accepted), []).append(each)
    found = []
    for first, *others in kinds.values():
        message = f"{first.site}: {first.message}"
        if names := list(dict.fromkeys(each.site for each in others if each.site != first.site)):
            also = tr("There is such a finding at {names} too.", names=listing(names))
            message = f"{message} {also}"
        found.append(replace(first, message=message))
    return found


def ranking_section(sites: Sites, unassessed: Sequence[Finding], has_seasons: bool) -> Section:
    has_range = any(site.get("p_unsafe") is not None for site in sites)

    def failing(site: Mapping[str, Any]) -> list[str]:
        share = site.get("p_unsafe")
        return ["" if share is None else figure(100 * share)] * has_range

    has_groups = any(site.get("fn_ratio") is not None for site in sites)

    def of_group(site: Mapping[str, Any]) -> list[str]:
        ratio = site.get("fn_ratio")
        return ["" if ratio is None else figure(ratio)] * has_groups

    rows = [
        (
            *(str(site["rank"]), site["site"], figure(site["p_fatal"])),
            *(verdict_name(site["verdict"]), figure(site["r_grid"])),
            *(f"{site[name]:.0f}" for name in ("gpr", "v_touch", "e_touch")),
            *failing(site),
            *of_group(site),
            str(site["warnings"]),
        )
        if "rank" in site
        else (
            "",
            site["site"] or "",
            "",
            tr("Not assessed"),
            "",
            "",
            "",
            "",
            *failing(site),
            *of_group(site),
            "",
        )
        for site in sites
    ]
    header = (
        *("", tr("Site"), tr("Risk in a year"), tr("Verdict"), "R (Ω)", "GPR (V)"),
        *(tr("Touch (V)"), tr("Limit (V)")),
        *[tr("Soils that fail (%)")] * has_range,
        *[tr("Group, times its line")] * has_groups,
        tr("Findings"),
    )
    shades = {(row, 3): site["verdict"] for row, site in enumerate(sites)}
    shades |= {
        (row, 2): site["alarp"] for row, site in enumerate(sites) if site.get("alarp") in BANDS[1:]
    }
    ranking = Grid(header, rows, shades, tr("The sites, from the greatest risk of death"))
    errors = FindingsTable(unassessed, tr("Sites that were not assessed"))
    seasons = tr(
        "R and GPR are for the soil as surveyed. Touch and its limit are for the worst season."
    )
    return Section(tr("Ranking"), [ranking, *([seasons] if has_seasons else []), errors])


def site_sections(pages: Mapping[str, SitePages], notes: Mapping[str, Notes]) -> list[Section]:
    """One for each site, and the annexes of their settings and their readings."""
    sections, settings, readings = [], list[Block](), list[Block]()
    for name, own in pages.items():
        basis = Pairs(tr("Main inputs"), own.basis)
        blocks = [*own.results, FindingsTable(notes[name].findings), basis, *own.working]
        sections.append(Section(name, blocks))
        readings += [replace(each, caption=f"{name}: {each.caption}") for each in own.readings]
    first, *others = (notes[name].inputs for name in pages)
    common = {k: v for k, v in first.items() if all(each.get(k) == v for each in others)}
    settings.append(Pairs(tr("All sites"), common))
    settings += [
        Pairs(name, {k: v for k, v in notes[name].inputs.items() if k not in common})
        for name in pages
    ]
    sections.append(Section(tr("Inputs and settings of the sites"), settings, is_annex=True))
    return sections + ([Section(tr("Readings of the survey"), readings, True)] if readings else [])
