from dataclasses import replace

from ...core.commissioning.plan import fall_of_potential
from ...core.grid.analysis import GridOptions
from ...core.grid.solver.impedance import Metal
from ...core.progress import stage
from ...core.wording import tr
from ..framework.algorithm import Algorithm, Group
from ..framework.file_outputs import REPORT
from ..framework.parameters import advanced
from ..framework.run import Run
from ..reports.earthing.commissioning import plan as report
from ..reports.site_view import Bearings
from ..steps import grid, material, metal, soil, verdict
from ..steps.commissioning import inputs, plan, results
from ..steps.study import site_study, soil_range

PROBE = replace(inputs.PROBE, is_picked=True, required=True, advanced=False)
TRAVERSE = replace(inputs.TRAVERSE, advanced=False)
READINGS = replace(inputs.READINGS, name="READINGS", advanced=False)
BONDS = replace(inputs.BONDS, advanced=False)


class EarthTest(Algorithm):
    """Plans a fall-of-potential test of a built grid, and finds the resistance that its readings
    imply.

    For a current probe and a traverse drawn anywhere, it gives the curve that the meter will read,
    the place where that is the grid's resistance, the error of the 61.8 % rule, and the shortest
    lead. Its report and its field sheet have the coordinates of the places to read at.

    With a survey, it says how sure the true place is. It needs no fault current, and gives no
    verdict. For that, give the same readings to 'Earthing study', which also takes measured touch
    and step voltages.
    """

    ID = "earthtest"
    TITLE = "Plan or read an earth test"
    GROUP = Group.GRID
    PARAMETERS = (
        *(metal.CONDUCTORS, metal.RODS, metal.OUTLINE, soil.SURVEY, *soil.GIVEN),
        *(PROBE, TRAVERSE, READINGS, BONDS, *plan.RULES),
        *advanced(soil.SURVEY_READINGS, soil.LAYERS, *soil.FIT_OPTIONS, soil_range.SOIL_SAMPLES),
        *(grid.ACCURACY, grid.SNAP, *advanced(material.FREQUENCY), *metal.SIZES),
        *(*plan.OUTPUTS, results.READING_RESULTS, REPORT, verdict.FINDINGS),
    )
    VALUES = (*plan.VALUES, *results.IMPLIED)

    def process(self, run: Run) -> None:
        site = metal.read_site(run)
        test = replace(
            inputs.read_layout(run, site, PROBE, TRAVERSE),
            readings=inputs.read_readings(run, site, READINGS),
            is_bonded=BONDS.read(run),
        )
        wires = Metal(frequency=material.FREQUENCY.read(run))
        options = GridOptions(grid.ACCURACY.read(run), snap=grid.SNAP.read(run), metal=wires)
        rules, given = plan.read_rules(run), site_study.soil_of(run)
        count = int(soil_range.SOIL_SAMPLES.read(run)) if soil.has_survey(run) else 0
        verdict.check_one_site(run)
        working = stage(run.progress, 0.1, 0.9)
        found = fall_of_potential(
            site.conductors, given, test, options, rules, count, working, run.memory
        )
        run.notes.add(*found.findings)
        plan.write_plan(run, site, found)
        results.write_implied(run, site, found.implied)
        verdict.write_findings(run, site.lines.crs, verdict.in_frame(site.frame, site.lines.crs))
        if REPORT.is_wanted(run):
            title = ": ".join(filter(None, [tr("Earth test"), site.name]))
            sections = report.sections(found, Bearings(site.frame, site.lines.crs), site.outline)
            REPORT.write(run, title, report.headline(found), sections)
