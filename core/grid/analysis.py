"""A grid from its conductors to its maps, in one call."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from shapely.geometry.base import BaseGeometry

from ..progress import Progress, silent, stage
from ..soil.model import Soil
from .conductors import Conductor
from .fields import DEFAULT_MARGIN, MapPlan, SurfaceFields, plan_maps, surface_fields
from .network import SNAP_DISTANCE, Network, build_network
from .solver import Accuracy, GridSolution, solve_network


@dataclass(frozen=True)
class GridOptions:
    """Lengths in m. With no `cell_size`, one is chosen to suit the site."""

    accuracy: Accuracy = Accuracy.STANDARD
    cell_size: float | None = None
    margin: float = DEFAULT_MARGIN
    snap: float = SNAP_DISTANCE


DEFAULT_OPTIONS = GridOptions()


@dataclass(frozen=True)
class GridResult:
    solution: GridSolution
    fields: SurfaceFields

    @property
    def warnings(self) -> tuple[str, ...]:
        return self.solution.warnings + self.fields.warnings


@dataclass(frozen=True)
class GridJob:
    """A layout that has passed every quick check, so that refusals come before any long work."""

    network: Network
    plan: MapPlan
    accuracy: Accuracy

    @classmethod
    def prepare(
        cls, conductors: Sequence[Conductor], outline: BaseGeometry | None, options: GridOptions
    ) -> "GridJob":
        network = build_network(conductors, options.snap)
        plan = plan_maps(network, outline, options.cell_size, options.margin)
        return cls(network, plan, options.accuracy)

    def run(
        self, soil: Soil, current: float | Callable[[float], float], progress: Progress
    ) -> GridResult:
        """`current` is amperes, or a function from the solved resistance in Ω to amperes."""
        solving = stage(progress, 0.0, 0.6)
        amperes = 1.0 if callable(current) else current
        solution = solve_network(self.network, soil, amperes, self.accuracy, solving)
        if callable(current):
            solution = solution.at_current(current(solution.resistance))
        return GridResult(solution, surface_fields(solution, self.plan, stage(progress, 0.6, 1.0)))


def solve_grid(
    conductors: Sequence[Conductor],
    soil: Soil,
    current: float,
    outline: BaseGeometry | None = None,
    options: GridOptions = DEFAULT_OPTIONS,
    progress: Progress = silent,
) -> GridResult:
    """Resistance, potential, touch and step for `current` amperes into the soil."""
    return GridJob.prepare(conductors, outline, options).run(soil, current, progress)
