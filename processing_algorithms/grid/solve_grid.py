from ...core.grid.analysis import solve_grid
from ...core.progress import stage
from ...core.safety.rise_zones import RiseZones
from ...core.spread import remarks
from ..framework.algorithm import Algorithm, Group
from ..framework.parameters import advanced
from ..framework.run import Run
from ..steps import far_features, fault_level, grid, impedance, metal, soil
from ..steps.commissioning import inputs as site_test
from ..steps.study import rise_zones, soil_range


class SolveGrid(Algorithm):
    """Finds a grid's resistance, and the potential, touch and step voltages around it.

    Conductors may run in any direction at any depth, and rods may pass through any number of soil
    layers. Crossings are joined and overlaps merged. Metal with an 'electrode' name floats.

    Each electrode is taken as one equipotential, at power frequency. That understates the
    voltages near a fault on a large grid, and a warning says when. Under Advanced, pick the
    injection point to give the conductors their series impedance, or have the worst one found.

    The results are for the best fit of the soil, as it was surveyed. The rasters carry its survey,
    its seasons and any site test to the later steps, which judge them.
    """

    ID = "solvegrid"
    TITLE = "Solve a grid"
    GROUP = Group.GRID
    PARAMETERS = (
        metal.CONDUCTORS,
        metal.RODS,
        metal.OUTLINE,
        *soil.GIVEN,
        grid.CURRENT,
        *soil_range.PARAMETERS,
        *site_test.PARAMETERS,
        *grid.OPTIONS,
        *advanced(fault_level.LOCAL_CURRENT),
        *metal.SIZES,
        grid.POTENTIAL,
        grid.TOUCH,
        grid.STEP,
        *grid.DETAILS,
        rise_zones.NEIGHBOURS,
        *rise_zones.OUTPUTS,
    )
    VALUES = grid.VALUES

    def process(self, run: Run) -> None:
        site, given = metal.read_site(run), soil.read_fitted(run)
        options, current = grid.read_options(run, site), grid.CURRENT.read(run)
        rise_zones.read(run, site)
        with far_features.named(run, site.frame):
            carried = soil_range.read_carried(run, site, options, given)
            solving = stage(run.progress, 0.0, 0.9)
            result = solve_grid(
                site.conductors,
                given,
                current,
                site.outline,
                options,
                solving,
                impedance.finds_entry(run),
            )
        run.solved = soil_range.solved_in(carried, result)
        if carried.has_other_soils:
            run.notes.add(*result.findings, remarks.judged_later())
        else:
            run.notes.add(*run.solved.findings)
        grid.write_grid(run, site, result)
        waiting = stage(run.progress, 0.95, 0.95)
        zones = rise_zones.find(
            run, site, lambda levels: RiseZones.of_grid(result, levels, waiting)
        )
        rise_zones.write(run, site, zones)
