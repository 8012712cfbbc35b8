"""A grid from its conductors to its maps, in one call."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from shapely.geometry.base import BaseGeometry

from ..errors import require_kind, require_positive
from ..findings import Finding, HasFindings
from ..progress import Progress, silent, stage
from ..soil.fit import SoilFit
from ..soil.model import Soil
from ..wording import tr
from .doubts import GridDoubts
from .maps.surface import (
    DEFAULT_MARGIN,
    MapPlan,
    SurfaceFields,
    map_cells,
    plan_maps,
    surface_fields,
)
from .network.conductors import Conductor
from .network.feed import check_feed
from .network.junctions import SNAP_DISTANCE, Network, as_drawn, build_network
from .solver.impedance import COPPER, Metal
from .solver.solution import Accuracy, GridSolution, solve_network


@dataclass(frozen=True)
class GridOptions:
    """Lengths in m. With no `cell_size`, one is chosen to suit the site."""

    accuracy: Accuracy = Accuracy.STANDARD
    cell_size: float | None = None
    margin: float = DEFAULT_MARGIN
    snap: float = SNAP_DISTANCE
    metal: Metal = COPPER


DEFAULT_OPTIONS = GridOptions()


@dataclass(frozen=True)
class GridResult(HasFindings):
    solution: GridSolution
    fields: SurfaceFields
    findings: tuple[Finding, ...]


@dataclass(frozen=True)
class GridJob:
    """A layout that has passed every quick check, so that refusals come before any long work."""

    network: Network
    plan: MapPlan
    accuracy: Accuracy
    metal: Metal = COPPER

    @classmethod
    def prepare(
        cls,
        conductors: Sequence[Conductor],
        outline: BaseGeometry | None,
        options: GridOptions,
        progress: Progress = silent,
    ) -> "GridJob":
        for each in conductors:
            require_kind("conductors", each, Conductor)
        if conductors:
            # Only to refuse too many cells before the junctions of a large site are looked for.
            map_cells(as_drawn(conductors), outline, options.cell_size, options.margin)
        network = build_network(conductors, options.snap, stage(progress, 0.0, 0.6))
        if options.metal.feed is not None:
            network = replace(
                network, findings=network.findings + check_feed(network, options.metal.feed)
            )
        plan = plan_maps(
            network, outline, options.cell_size, options.margin, stage(progress, 0.6, 1.0)
        )
        return cls(network, plan, options.accuracy, options.metal)

    def run(
        self, soil: Soil, current: float | Callable[[float], float], progress: Progress
    ) -> GridResult:
        """`current` is amperes, or a function from the solved resistance in Ω to amperes."""
        solved = self.solve(soil, current, stage(progress, 0.0, 0.98))
        return self.with_doubts(solved, soil, stage(progress, 0.98, 0.98))

    def solve(
        self, soil: Soil, current: float | Callable[[float], float], progress: Progress
    ) -> GridResult:
        """As `run`, without the doubts that take further solves. No pass may rest on this."""
        if not callable(current):
            require_positive(tr("The grid current"), current)
        solving = stage(progress, 0.0, 0.6)
        unit = solve_network(self.network, soil, 1.0, self.accuracy, solving, self.metal)
        amperes = float(current(unit.resistance) if callable(current) else current)
        # The maps are in single precision. Made for 1 A, their noise is the same at any current.
        grid = self.mapped(unit, stage(progress, 0.6, 1.0))
        return replace(grid, solution=unit.at_current(amperes), fields=grid.fields.times(amperes))

    def mapped(self, solution: GridSolution, progress: Progress) -> GridResult:
        fields = surface_fields(solution, self.plan, progress)
        return GridResult(solution, fields, (*solution.findings, *fields.findings))

    def with_doubts(self, grid: GridResult, soil: Soil, progress: Progress) -> GridResult:
        solution, waiting = grid.solution, stage(progress, 0.0, 0.0)

        def solve(network: Network, soil: Soil) -> tuple[GridSolution, SurfaceFields]:
            other = solve_network(
                network, soil, solution.current, self.accuracy, waiting, self.metal
            )
            return other, surface_fields(other, self.plan, waiting)

        is_bounded = self.plan.touch.is_bounded_by_grid
        doubts = GridDoubts(solution, grid.fields, soil, self.metal, is_bounded, solve, waiting)
        return replace(grid, findings=(*grid.findings, *doubts.findings()))


def solve_grid(
    conductors: Sequence[Conductor],
    soil: Soil | SoilFit,
    current: float,
    outline: BaseGeometry | None = None,
    options: GridOptions = DEFAULT_OPTIONS,
    progress: Progress = silent,
) -> GridResult:
    """Resistance, potential, touch and step for `current` amperes into the soil."""
    job = GridJob.prepare(conductors, outline, options, stage(progress, 0.0, 0.05))
    return job.run(
        soil.soil if isinstance(soil, SoilFit) else soil, current, stage(progress, 0.05, 1.0)
    )
