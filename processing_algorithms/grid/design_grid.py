from dataclasses import replace

from ...core.design.bill import bill_of, metal_cost
from ...core.design.options import Comparison, compare_options
from ...core.design.proof import Proposal
from ...core.fatality.alarp import alarp_band
from ...core.progress import stage
from ...core.wording import tr
from ..framework.algorithm import Algorithm, Group
from ..framework.file_outputs import REPORT
from ..framework.outputs import Value
from ..framework.parameters import advanced, unique
from ..framework.run import Run
from ..reports.earthing import design as report
from ..reports.site_view import Bearings
from ..steps import (
    assets,
    estimate,
    far_features,
    fault_level,
    faults,
    grid,
    layout,
    people,
    persons,
    risk,
    safety,
    soil,
    verdict,
)
from ..steps.commissioning import inputs as site_test
from ..steps.design import parameters as given
from ..steps.design import reading, results
from ..steps.study import soil_range

TARGET_MET = Value("TARGET_MET", "The verdict is a pass (1 or 0)", int)
LENGTH = replace(layout.LENGTH, label="Length of new conductor (m)")
ROD_COUNT = replace(layout.ROD_COUNT, label="Number of new rods")
COST = Value("COST", "Cost of the new metal")
_SOLVED = (grid.RESISTANCE, grid.GPR, safety.MAX_TOUCH, safety.MAX_STEP)


class DesignGrid(Algorithm):
    """Proposes the lightest grid it can find that meets a target, and weighs it against gravel,
    faster clearing and restricted access.

    The target is the standard's touch and step limits, unless you give a touch limit or a yearly
    risk. A new site gets a graded mesh. An existing grid stays, and gets ties, outer loops and rods
    where they do the most. New metal is sized for the heat of the whole fault current.

    It takes the survey, seasons, faults, surfaces, exposure, assets and floating metal of 'Earthing
    study'. Every fault must meet the target at every place and in every season. With a survey, so
    must nearly all of the soils that agree with the readings.

    The layers hold the design that needs no other measure. The ordinary solver has checked it, with
    a margin for its error. If nothing meets the target they hold the nearest.

    The verdict is fail, undecided or pass. It is undecided while a finding blocks it: read the
    findings in the log or the report, and mend or accept them.

    Give prices and a value of life to rank the options by cost. To draw another option, run again
    with its surfacing, duration or coincidence reduction factor.
    """

    ID = "designgrid"
    TITLE = "Design a grid"
    GROUP = Group.GRID
    PARAMETERS = unique(
        *(given.OUTLINE, given.EXISTING_CONDUCTORS, given.EXISTING_RODS, given.KEEP_OUT),
        *(soil.SURVEY, *soil.GIVEN, given.CURRENT, faults.TIME, *safety.CRITERION, *given.TARGETS),
        *(safety.RHO_S, safety.SURFACE_THICKNESS, *faults.RATES, *people.ONE_PERSON),
        *(given.OFFSET, given.MIN_SPACING, given.MAX_SPACING, given.USE_RODS, given.ROD_LENGTH),
        *(*given.OFFER, *given.PRICES.values(), *given.VALUATION, verdict.ACCEPT),
        *advanced(*fault_level.PARAMETERS, safety.SURFACES, people.STEP_BODY_FACTOR),
        *advanced(faults.FAULTS, people.EXPOSURE, assets.ASSETS, assets.ASSETS_ONLY),
        assets.HAND_REACH,
        *advanced(soil.READINGS, soil.LAYERS, *soil.FIT_OPTIONS),
        *soil_range.PARAMETERS,
        *site_test.PARAMETERS,
        *persons.PARAMETERS,
        *(*given.SIZES, *estimate.PARAMETERS, *given.SOLVER),
        *(results.CONDUCTORS, results.RODS, results.OPTIONS, results.BILL, REPORT, results.DXF),
        *(*soil_range.OUTPUTS, *persons.OUTPUTS, verdict.FINDINGS),
    )
    VALUES = (
        *(TARGET_MET, LENGTH, ROD_COUNT, COST, *_SOLVED, risk.MAX_RISK, risk.BAND),
        *(fault_level.GRID_CURRENT, estimate.MIN_SECTION, verdict.VERDICT),
        *soil_range.VALUES,
        *persons.VALUES,
    )

    def process(self, run: Run) -> None:
        is_compared = results.OPTIONS.is_wanted(run) or REPORT.is_wanted(run)
        site, offer, valuation = reading.read_inputs(run, is_compared)
        run.site = site.label
        with far_features.named(run, site.frame):
            comparison = compare_options(
                site.basis, offer, valuation, stage(run.progress, 0.1, 0.92)
            )
        design = comparison.design.proposal
        bill = bill_of(design.basis, design.metal)

        verdict.settle(run, design.judgement)
        run.notes.add(*comparison.notes)
        if is_compared:
            _note_prices(run, comparison)
        _write_values(run, design)
        results.write_metal(run, site, design)
        soil_range.write_range(run, design.shown, site.frame)
        results.write_bill(run, bill)
        results.write_options(run, site, offer, comparison)
        verdict.write_findings(run, site.crs, verdict.in_frame(site.frame, site.crs))
        if REPORT.is_wanted(run):
            title = ": ".join(filter(None, [tr("Grid design"), site.name]))
            sections = report.sections(
                comparison, offer, valuation, bill, Bearings(site.frame, site.crs)
            )
            REPORT.write(
                run, title, report.headline(comparison), sections, report.summary_of(comparison)
            )


def _note_prices(run: Run, comparison: Comparison) -> None:
    if any(option.cost is None for option in comparison.ranked):
        run.notes.note(
            "unpriced_options",
            "Some options lack a price, so they have no cost. They rank after the priced ones, "
            "by their metres of new metal, which says nothing of what the other measures cost.",
        )


def _write_values(run: Run, design: Proposal) -> None:
    result = design.result
    solution = result.grid.solution
    figures = (
        *(design.meets, design.metal.length, len(design.metal.rods)),
        *(metal_cost(design.basis.prices, design.metal), solution.resistance, solution.gpr),
        *(*design.quoted_volts, design.risk, solution.current),
    )
    values = (
        *(TARGET_MET, LENGTH, ROD_COUNT, COST, *_SOLVED),
        *(risk.MAX_RISK, fault_level.GRID_CURRENT),
    )
    for value, figure in zip(values, figures, strict=True):
        value.announce(run, figure)
    risk.BAND.write(run, alarp_band(design.risk))
    persons.write_persons(run, result.risk)
    estimate.write_size(run, result.heating.duty)
