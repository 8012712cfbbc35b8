from ...core.grid.analysis import solve_grid
from ...core.progress import stage
from ...core.spread import remarks
from ..framework.algorithm import Algorithm, Group
from ..framework.run import Run
from ..layers.solved import Solved
from ..steps import far_features, grid, metal, soil


class SolveGrid(Algorithm):
    """Finds a grid's resistance, and the potential, touch and step voltages around it.

    Conductors may run in any direction at any depth, and rods may pass through any number of soil
    layers. Crossings are joined and overlaps merged. Metal with an 'electrode' name floats.

    Each electrode is taken as one equipotential, at power frequency. That understates the
    voltages near a fault on a large grid, and a warning says when. Pick the injection point under
    Advanced to give the conductors their series impedance.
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
        *grid.OPTIONS,
        *metal.SIZES,
        grid.POTENTIAL,
        grid.TOUCH,
        grid.STEP,
        *grid.DETAILS,
    )
    VALUES = grid.VALUES

    def process(self, run: Run) -> None:
        site, layers = metal.read_site(run), soil.read_soil(run)
        options = grid.read_options(run, site)
        with far_features.named(run, site.frame):
            result = solve_grid(
                site.conductors,
                layers,
                grid.CURRENT.read(run),
                site.outline,
                options,
                stage(run.progress, 0.0, 0.9),
            )
        run.notes.add(*result.findings, *remarks.range_unchecked(layers), remarks.no_seasons())
        material = options.metal.material
        run.solved = Solved.of(result, layers, site.outline, material, run.notes.findings)
        grid.write_grid(run, site, result)
