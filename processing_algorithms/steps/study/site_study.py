"""One site's study: from its layers to its outputs and the sections of its report."""

from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import compress

from shapely.geometry.base import BaseGeometry

from ....core.errors import InputError
from ....core.grid.analysis import GridOptions
from ....core.grid.network.conductors import MAIN_GRID
from ....core.lightning.structures.structure import Structure, read_structures
from ....core.progress import silent, stage
from ....core.safety.closed_forms import Estimate, Figures, estimate_grid
from ....core.safety.profile import LimitMap, Profile, Profiler
from ....core.safety.rise_zones import RiseZones
from ....core.soil.fit import SoilFit
from ....core.soil.model import Soil
from ....core.spread.states import SoilState
from ....core.study import Study, StudyResult, run_study
from ....core.tables import schemas
from ...framework.parameters import stand_by
from ...framework.run import Run
from ...layers.features import Features
from ...reports.earthing import fault_split, hand_formulas, persons, season_words, summary
from ...reports.earthing import soil_range as range_sections
from ...reports.earthing import study as sections
from ...reports.earthing.commissioning import study as test_sections
from ...reports.earthing.grid import grid_section, profiles_section, solver_annex
from ...reports.earthing.hand_to_hand import hand_to_hand_sections
from ...reports.earthing.limits import limits_section
from ...reports.earthing.references import SOURCES
from ...reports.earthing.rise_zones import zones_section
from ...reports.earthing.site_maps import SiteMaps
from ...reports.earthing.soil import readings_annex, soil_section
from ...reports.page import Section, Summary
from ...reports.site_view import Bearings
from .. import (
    assets,
    estimate,
    far_features,
    fault_level,
    faults,
    grid,
    metal,
    people,
    profiles,
    risk,
    safety,
    soil,
    verdict,
)
from ..commissioning import inputs as site_test
from ..commissioning.results import write_evidence
from ..lightning import collection
from ..lightning import site as lightning
from . import rise_zones, soil_range

CURRENT = replace(
    grid.CURRENT,
    help="The part of the fault current that flows from the grid into the soil. Leave it empty to "
    "have it worked out from the earth fault current under Advanced, or taken from the fault "
    "cases.",
    required=False,
)
PROFILES = replace(
    profiles.LINES,
    name="PROFILES",
    help="For the report's charts. Without them, one runs through the greatest touch voltage.",
    advanced=True,
)
PROFILE_POINTS = replace(profiles.POINTS, name="PROFILE_POINTS", by_default=False)
SOIL_MODEL = replace(soil.MODEL, name="SOIL_MODEL", label="Fitted soil model")
TOUCH = replace(grid.TOUCH, shown=False)
AREAS = replace(collection.AREAS, by_default=False)

_MOST_SEGMENTS_TO_ESTIMATE = 3000  # beyond it the formulas are out of range, and cost a solve


@dataclass(frozen=True)
class SiteStudy:
    site: metal.DrawnSite
    study: Study
    result: StudyResult
    structures: list[Structure]
    level: fault_level.NamedLevel | None
    estimate: Estimate | None
    profiles: list[Profile]
    lightning: lightning.SiteLightning
    zones: rise_zones.SiteZones | None

    def verdict(self) -> dict[str, str]:
        own = summary.verdict(self.study, self.result)
        return own | test_sections.headline(self.result) | self.lightning.verdict()

    def summary(self) -> Summary:
        both = self.study, self.result
        aside = self.lightning.conclusion()
        return Summary(summary.conclusion(*both), summary.basis(*both), aside=aside)

    @property
    def touch_area(self) -> BaseGeometry:
        return self.result.grid.fields.touch_area


def study_site(run: Run) -> SiteStudy:
    """Read, solve, and write every output but the outline and the report."""
    site = metal.read_site(run)
    run.site = site.lines.sites()[0]
    with lightning.only_noted(run, site.polygons) as outline:
        structures = _structures(run, replace(site, polygons=outline))
    study, level = read_study(run, site)
    strikes = lightning.assess(run, site.polygons, soil.layers_of(study.soil))
    lines = PROFILES.optional(run)
    rise_zones.read(run, site)
    with far_features.named(run, site.frame):
        findings = verdict.findings_of_inputs(run)
        study = replace(study, findings=findings, accept=verdict.accepted(run))
        result = run_study(study, stage(run.progress, 0.1, 0.75), run.memory)
    run.studied, run.solved = (study, result), soil_range.solved_by(study, result)
    verdict.settle(run, strikes.beside(result.judgement, run, site.frame))
    waiting = stage(run.progress, 0.75, 0.75)
    done = SiteStudy(
        site,
        study,
        result,
        structures,
        level,
        _estimate(run, result),
        _profiles(run, site, result, lines),
        strikes,
        rise_zones.find(run, site, partial(RiseZones.of_study, study, result, progress=waiting)),
    )
    _write(run, done)
    return done


def read_study(
    run: Run, site: metal.DrawnSite, options: GridOptions | None = None
) -> tuple[Study, fault_level.NamedLevel | None]:
    """For the study, and for the designer, which has its own `options` and lays a main grid."""
    current = CURRENT.optional(run)
    has_level = current is None and fault_level.is_given(run)
    cases = faults.read_faults(run, current, is_worked_out=has_level)
    # The maps are for the shortest fault of the level, which has the greatest decrement.
    time = min([each.time for each in cases if each.current is None] or [cases[0].time])
    ground = cache(partial(soil_of, run))
    level = fault_level.read_unless(
        run, CURRENT, time, site, lambda: soil.layers_of(ground()).resistivities[-1]
    )
    surfacing, surfaced_areas = safety.read_cover(run, site.frame)
    standard, shoes = safety.read_standard(run)
    touched = assets.ASSETS.optional(run)
    study = Study(
        conductors=site.conductors,
        outline=site.outline,
        current=current if level is None else level.level,
        faults=cases,
        standard=standard,
        shoes=shoes,
        exposure=people.read_people(run, site.frame, touched),
        surfacing=surfacing,
        surfaced_areas=surfaced_areas,
        assets=assets.assets_of(touched, site.frame, site.electrodes | {MAIN_GRID}),
        assets_only=assets.ASSETS_ONLY.read(run),
        hand_reach=assets.read_hand_reach(run),
        options=options or grid.read_options(run, site),
        factors=fault_level.read_factors(run),
        sizing=estimate.read_sizing(run),
        **soil_range.read_range(run),
        site_test=site_test.read_test(run, site),
        soil=ground(),
        is_provisional=run.is_provisional,
    )
    return study, level


def soil_of(run: Run) -> Soil | SoilFit:
    if not run.is_given(soil.SURVEY.name):
        if not soil.is_given(run):
            raise InputError(
                "There is no soil. Give a SURVEY or a SOIL table, or type RESISTIVITIES and "
                "THICKNESSES."
            )
        return soil.read_fitted(run)
    if soil.is_given(run):
        raise InputError("Both a survey and a soil are given. Clear the one that should not count.")
    return soil.fit_survey(run, stage(run.progress, 0.0, 0.1))


def _structures(run: Run, site: metal.DrawnSite) -> list[Structure]:
    stand_by(run, collection.HEIGHT, lightning.EDITION)
    if site.polygons is None:
        return []
    table, fallback = site.polygons.table, collection.HEIGHT.fallback(run)
    heights = table.optional(schemas.HEIGHT)
    if fallback.value is not None:
        heights = table.filled(schemas.HEIGHT, heights, fallback)
    for row, height in zip(table.rows, heights, strict=True):
        if height is None and (any(heights) or AREAS.is_wanted(run)):
            run.notes.note(
                "no_height",
                "{place} is missing or NULL, so its lightning collection area was left empty. "
                "Give the height of its tallest part to get one.",
                place=table.place(row, "height"),
            )
    tall = site.polygons.subset(list(compress(table.rows, heights)))
    structures = read_structures(tall, (), fallback, silent)
    if errors := [error for each in structures for error in each.errors]:
        raise InputError(errors[0])
    return structures


def _estimate(run: Run, result: StudyResult) -> Estimate | None:
    solution = result.grid.solution
    if run.is_provisional or len(solution.network.segments) > _MOST_SEGMENTS_TO_ESTIMATE:
        return None
    figures = result.soil, solution.current, solution.resistance
    try:
        return estimate_grid(solution.network, *figures, stage(run.progress, 0.75, 0.8))
    except InputError as error:
        run.feedback.pushInfo(str(error))
        return None


def _profiles(
    run: Run, site: metal.DrawnSite, result: StudyResult, lines: Features | None
) -> list[Profile]:
    """For the fault of least margin, against its own limits, starting with its season."""
    ruling = result.safety.touch
    others = [each for each in range(len(result.states)) if each != ruling.state]
    first, *seasons = (_profiler(result.state(each)) for each in (ruling.state, *others))
    profiler, case = replace(first, seasons=seasons), ruling.case
    if profiler.scale != 1:
        run.notes.note(
            "maps_of_another_fault",
            "The maps are for {mapped:.0f} A. The fault '{name}', of {current:.0f} A, has the "
            "least margin, so the quoted voltages and the profiles are for that one.",
            mapped=result.hazard.current,
            name=case.name,
            current=case.current,
        )
    if lines is None:
        return [profiler.through_worst_touch(result.grid.fields.touch_area)]
    return profiles.profiles_of(run, lines, site.frame, profiler)


def _profiler(state: SoilState) -> Profiler:
    fields, hazard, check = state.grid.fields, state.hazard, state.safety
    case = check.touches.index(check.touch)
    touch, step = (
        LimitMap(each.kind_of_cells(case), each.rulings[case])
        for each in (check.touch_gauge, check.step_gauge)
    )
    rasters = fields.potential, hazard.touch, fields.step
    return Profiler(*rasters, (touch, step), hazard.scale(check.touch.case.current))


def _write(run: Run, done: SiteStudy) -> None:
    site, study, result = done.site, done.study, done.result
    frame, crs, solution = site.frame, site.lines.crs, result.grid.solution
    estimate.write_size(run, result.heating.duty)
    if isinstance(study.soil, SoilFit):
        soil.write_fit(run, study.soil, SOIL_MODEL)
    with_assets = replace(result.grid.fields, touch=result.hazard.touch)
    grid.write_grid(run, site, replace(result.grid, fields=with_assets), TOUCH, result.safety)
    if done.level is None:
        fault_level.GRID_CURRENT.write(run, solution.current)
    else:
        fault_level.write_level(run, done.level, solution.resistance)
    estimate.write_estimate(run, done.estimate)
    safety.write_check(run, result.safety, frame, crs)
    risk.write_risk(run, result.risk, study.people, frame, crs)
    soil_range.write_range(run, result, frame)
    write_evidence(run, site, result)
    assets.write_assets(run, assets.ASSETS.optional(run), result.conclusion)
    profiles.write_points(run, PROFILE_POINTS, done.profiles, frame, crs)
    collection.write_areas(run, site.polygons or site.lines, done.structures, AREAS)
    rise_zones.write(run, site, done.zones)
    done.lightning.write(run)
    verdict.write_findings(run, crs, verdict.in_frame(frame, crs))


def site_maps(run: Run, done: SiteStudy) -> SiteMaps:
    bearings, survey = Bearings(done.site.frame, done.site.lines.crs), soil.SURVEY.name
    names = _names(assets.ASSETS.optional(run))
    return SiteMaps(bearings, done.study, done.result, run.layers.get(survey), names)


def _names(layer: Features | None) -> list[str]:
    return [] if layer is None else layer.table.names(schemas.NAME)


def report_sections(run: Run, done: SiteStudy) -> list[Section]:
    study, result, maps = done.study, done.result, site_maps(run, done)
    solution = result.grid.solution
    body = [sections.site_section(maps), limits_section(study, result)]
    body += [
        sections.voltages_section(maps, done.profiles),
        profiles_section(done.profiles, result),
    ]
    if maps.names:
        body.append(sections.assets_section(study, result, maps.names))
    body += hand_to_hand_sections(maps)
    body += [sections.risk_section(maps, _names(people.EXPOSURE.optional(run)))]
    body += [*persons.sections(result), grid_section(maps)]
    if zones := done.zones:
        places = zones.names, zones.shapes, zones.within
        body.append(zones_section(maps.bearings, zones.found, *places))
    body += range_sections.sections(maps) + test_sections.sections(result)
    if isinstance(study.soil, SoilFit):
        body += [soil_section(study.soil, result.soil_range), readings_annex(study.soil)]
    if level := done.level:
        current = fault_split.current_section(level.level, solution.resistance)
        body.append(season_words.as_surveyed(current, result))
    if done.estimate:
        solved = Figures(
            solution.resistance, result.hazard.touch.maximum, result.grid.fields.step.maximum
        )
        body.append(
            season_words.as_surveyed(hand_formulas.estimate_section(done.estimate, solved), result)
        )
    body.append(hand_formulas.size_section(result.heating.duty, result.heating.section))
    return [*body, *done.lightning.sections(), solver_annex(result), SOURCES]
