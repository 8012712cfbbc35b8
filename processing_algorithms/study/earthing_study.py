from ...core.wording import tr
from ..framework.algorithm import Algorithm, Group
from ..framework.file_outputs import REPORT
from ..framework.parameters import advanced, unique
from ..framework.run import Run
from ..steps import (
    assets,
    estimate,
    fault_level,
    faults,
    grid,
    metal,
    people,
    persons,
    risk,
    safety,
    soil,
    verdict,
)
from ..steps.commissioning import inputs as site_test
from ..steps.commissioning import results as test_results
from ..steps.lightning import collection
from ..steps.lightning import site as lightning
from ..steps.study import fleet_study, rise_zones, site_outline, site_study, soil_range
from ..steps.study.fleet import Fleet


class EarthingStudy(Algorithm):
    """Runs the whole study, from drawn layers to a map of the risk of death.

    It fits the soil to a survey, or takes a given soil. It then solves the grid, checks touch and
    step voltages against a standard, maps the yearly risk in ALARP bands, and finds the outline's
    lightning collection area. Each step is also an algorithm of its own, with the same results.

    With a survey, it also tries many soils that agree with the readings, and a pass needs nearly
    all of them to be safe. With a table of seasons, the worst season decides. The readings of a
    test of the built grid narrow those soils, and measured voltages are judged too.

    Conductors have the fields depth (m) and diam_mm. Rods have length, depth and diam_mm. A survey
    has line, spacing and rho_a or resistance.

    Under Advanced are seasons, fault cases, earth wires, surfaced areas, exposure areas, assets,
    the lightning risk, and fields of other names. If the layers have a 'site' field, every site is
    assessed and ranked.

    The verdict is fail, undecided or pass. It is undecided while a finding blocks it: read the
    findings in the log or the report, and mend or accept them.
    """

    ID = "earthingstudy"
    TITLE = "Earthing study"
    GROUP = Group.STUDY
    PARAMETERS = unique(
        *(*metal.LAYERS, soil.SURVEY, *soil.GIVEN, site_study.CURRENT, faults.TIME),
        *(*safety.CRITERION, safety.RHO_S, safety.SURFACE_THICKNESS),
        *(*faults.RATES, *people.ONE_PERSON, verdict.ACCEPT),
        *advanced(faults.FAULTS, *fault_level.PARAMETERS, safety.SURFACES, people.EXPOSURE),
        *advanced(assets.ASSETS, assets.ASSETS_ONLY, people.STEP_BODY_FACTOR, site_study.PROFILES),
        assets.HAND_REACH,
        *advanced(soil.READINGS, soil.LAYERS, *soil.FIT_OPTIONS, collection.HEIGHT),
        *soil_range.PARAMETERS,
        *(*site_test.PARAMETERS, *test_results.OUTPUTS),
        *persons.PARAMETERS,
        *(rise_zones.NEIGHBOURS, *rise_zones.OUTPUTS),
        *(*grid.OPTIONS, *metal.SIZES, *estimate.PARAMETERS, *lightning.PARAMETERS),
        *(site_outline.OUTPUT, REPORT, *risk.OUTPUTS, safety.UNSAFE, assets.RESULTS),
        *(grid.POTENTIAL, site_study.TOUCH, grid.STEP, *grid.DETAILS, site_study.PROFILE_POINTS),
        *(site_study.SOIL_MODEL, soil.TWO_LAYERS, soil.RESIDUALS),
        *(
            fault_level.PATHS,
            fault_level.TOWERS,
            estimate.SIZES,
            site_study.AREAS,
            *lightning.OUTPUTS,
        ),
        *(*soil_range.OUTPUTS, safety.FAULT_RESULTS, verdict.FINDINGS),
        safety.HAND_PAIRS,
    )
    VALUES = (
        *(
            verdict.VERDICT,
            grid.RESISTANCE,
            grid.GPR,
            *safety.VALUES,
            *risk.VALUES,
            soil.RMS_PERCENT,
        ),
        *(*fault_level.VALUES, *estimate.VALUES, fleet_study.SITES, fleet_study.FAILED_SITES),
        *lightning.VALUES,
        *soil_range.VALUES,
        *test_results.VALUES,
    )

    def process(self, run: Run) -> None:
        placed = assets.ASSETS, site_study.PROFILES, lightning.BUILDINGS, lightning.SERVICE_LINES
        fleet = Fleet(run, self.declared(), (*metal.LAYERS, *placed, *site_test.LAYERS))
        if fleet.names:
            fleet.check()
        if len(fleet.names) > 1:
            fleet_study.study_fleet(run, fleet, self.declared())
            return
        for site in fleet.names:
            fleet.narrow(run, site)
        done = site_study.study_site(run)
        site_outline.write_outlines(run, [site_outline.figures_of(run, done)])
        fleet_study.SITES.write(run, 1)
        fleet_study.FAILED_SITES.write(run, 0)
        if REPORT.is_wanted(run):
            title = ": ".join(filter(None, [tr("Earthing study"), done.site.name]))
            sections = site_study.report_sections(run, done)
            REPORT.write(run, title, done.verdict(), sections, done.summary())
