"""The study of each site of a fleet, and their ranking."""

from dataclasses import replace
from typing import cast

from ....core.errors import InputError
from ....core.fatality.remarks import across_sites
from ....core.findings import PASS, UNDECIDED, Judgement, block, judge, worst_verdict
from ....core.wording import listing, tr
from ...framework.file_outputs import REPORT
from ...framework.outputs import RasterOutput, Value
from ...framework.parameters import Parameter
from ...framework.run import Run
from ...reports.earthing import fleet as sections
from ...reports.earthing.references import SOURCES
from ...reports.earthing.rise_zones import zones_tables
from .. import metal, safety, verdict
from ..lightning import site as lightning
from .fleet import Fleet
from .site_outline import SiteFigures, figures_of, write_outlines
from .site_study import SiteStudy, site_maps, study_site

SITES = Value("SITES", "Number of sites assessed", int)
FAILED_SITES = Value("FAILED_SITES", "Number of sites with bad data", int)

_MOST_MAPS = 40


def study_fleet(run: Run, fleet: Fleet, parameters: list[Parameter]) -> None:
    """The run's numbers are those of the site of greatest risk, but the verdict is that of all."""
    rasters = [e.name for e in parameters if isinstance(e, RasterOutput) and run.is_given(e.name)]
    if rasters:
        run.notes.note(
            "no_fleet_rasters",
            "One raster cannot hold several sites, so these were not written: {outputs}. "
            "Select one site's features to get them.",
            outputs=listing(rasters),
        )
    outcomes, runs, pages, unassessed = {}, {}, {}, []
    with_maps = len(fleet.names) <= _MOST_MAPS
    for key, name in fleet.names.items():
        runs[name] = site_run = fleet.run_for(key)
        try:
            done = _assess(site_run, key, run.is_given(metal.CONDUCTORS.name))
            outcomes[name] = figures_of(site_run, done)
            if REPORT.is_wanted(run):
                maps = site_maps(site_run, done)
                raised = done.zones
                zones = zones_tables(raised.found, raised.names, raised.within) if raised else []
                pages[name] = sections.pages_of(maps, done.verdict(), with_maps, zones)
        except InputError as error:
            unassessed.append(
                replace(
                    block(
                        "site_not_assessed",
                        "Site '{site}' was not assessed. {error}",
                        site=name,
                        error=error,
                    ),
                    site=name,
                )
            )
            outcomes[name] = SiteFigures(
                {"site": name or None, "error": str(error), "verdict": UNDECIDED},
                fleet.rows(metal.OUTLINE.name, key),
            )
    assessed = [name for name, each in outcomes.items() if "error" not in each.values]
    ranked = sorted(assessed, key=lambda name: -outcomes[name].values["p_fatal"])
    failed = [name for name in outcomes if name not in assessed]
    if not ranked:
        raise InputError(
            "\n".join([tr("No site could be assessed."), *(each.message for each in unassessed)])
        )
    for rank, name in enumerate(ranked, 1):
        outcomes[name] = replace(outcomes[name], values=outcomes[name].values | {"rank": rank})

    run.results |= runs[ranked[0]].results
    run.studied = runs[ranked[0]].studied
    risks = {name: studied[1].risk for name in ranked if (studied := runs[name].studied)}
    travelling = judge(False, across_sites(risks), verdict.accepted(run))
    overall = worst_verdict([travelling.verdict, *(e.values["verdict"] for e in outcomes.values())])
    shared = {each.message for each in run.notes.findings}
    own = [
        replace(each, site=name)
        for name in ranked
        for each in runs[name].notes.findings
        if each.message not in shared
    ]
    common = [each for each in runs[ranked[0]].notes.findings if each.message in shared]
    run.notes.findings = [*common, *own]  # these are in the log already
    run.notes.used.update(each.name for each in parameters)  # each site accounts for its own
    verdict.settle(run, Judgement(overall, (*unassessed, *travelling.findings, *common, *own)))
    safety.SAFE.write(run, overall == PASS)
    lightning.of_fleet(run, (_lightning(each) for each in outcomes.values()))
    SITES.announce(run, len(ranked))
    FAILED_SITES.announce(run, len(failed))
    for finding in unassessed:
        crs = metal.crs_of_metal(run)
        runs[finding.site].held = {}
        verdict.write_findings(runs[finding.site], crs, lambda _: None, [finding])
    held = {name: runs[name].held or {} for name in ranked + failed}
    if travelling.findings:
        whole = fleet.run_for(next(iter(fleet.names)))
        whole.site = ""
        verdict.write_findings(whole, metal.crs_of_metal(run), lambda _: None, travelling.findings)
        held[travelling.findings[0].code] = whole.held or {}  # under no site's name
    fleet.write_held(held)
    write_outlines(run, [outcomes[name] for name in ranked + failed])
    if REPORT.is_wanted(run):
        table = [outcomes[name].values for name in ranked + failed]
        pages = {name: pages[name] for name in ranked}
        details = sections.site_sections(pages, {name: runs[name].notes for name in ranked})
        has_seasons = any(each.studied and each.studied[1].seasons for each in runs.values())
        body = [sections.ranking_section(table, unassessed, has_seasons), *details, SOURCES]
        summary = sections.summary_of(table, pages, run.notes.findings)
        REPORT.write(run, tr("Ranking of the sites"), sections.verdict(table), body, summary)


def _lightning(site: SiteFigures) -> str | None:
    return cast(str | None, next(iter(site.by_row.values()), site.values).get("lightning"))


def _assess(run: Run, site: str, others_have_conductors: bool) -> SiteStudy:
    if not site:
        raise InputError("These features name no 'site'. Fill it in.")
    if not (run.is_given(metal.CONDUCTORS.name) or run.is_given(metal.RODS.name)):
        raise InputError("It has no conductors. Draw them, or check the spelling of 'site'.")
    is_drawn = run.is_given(metal.CONDUCTORS.name) or run.is_given(metal.OUTLINE.name)
    if others_have_conductors and not is_drawn:
        raise InputError(
            "It has rods, but no conductors and no outline. Check the spelling of 'site', or draw "
            "its outline if its electrode is rods alone."
        )
    return study_site(run)
