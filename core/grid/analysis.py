"""A grid from its conductors to its maps, in one call."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from shapely.geometry.base import BaseGeometry

from ..errors import require_kind, require_positive
from ..findings import Finding, HasFindings
from ..progress import Progress, silent, stage
from ..soil.fit import SoilFit
from ..soil.model import Soil
from ..wording import tr
from . import entries
from .doubts import GridDoubts
from .entries import Entries, Mapped
from .maps.surface import (
    DEFAULT_MARGIN,
    MapPlan,
    SurfaceFields,
    map_cells,
    plan_maps,
    surface_fields,
)
from .network.conductors import Conductor
from .network.feed import check_feed, check_neutral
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
    """Where the worst entry point was found and solved for, `metal` has it, and `level` is the
    equipotential solution that was set aside."""

    solution: GridSolution
    fields: SurfaceFields
    findings: tuple[Finding, ...]
    metal: Metal | None = None
    level: GridSolution | None = None


Current = float | Callable[[float], float]
"""Amperes into the soil, or a function from the solved resistance in Ω to those amperes."""


@dataclass(frozen=True)
class GridJob:
    """A layout that has passed every quick check, so that refusals come before any long work.

    `circulation` gives the amperes from the station's own neutrals for each into the soil, from the
    grid's resistance. It is None where there are none.
    """

    network: Network
    plan: MapPlan
    accuracy: Accuracy
    metal: Metal = COPPER
    circulation: Callable[[float], float] | None = None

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
        if options.metal.neutral is not None:
            moved = check_neutral(network, options.metal.neutral)
            network = replace(network, findings=network.findings + moved)
        plan = plan_maps(
            network, outline, options.cell_size, options.margin, stage(progress, 0.6, 1.0)
        )
        return cls(network, plan, options.accuracy, options.metal)

    @property
    def looks_ahead(self) -> bool:
        """Whether the grid is so large that an equipotential map is not made only to be set
        aside."""
        is_large = len(self.network.segments) > entries.MOST_SEARCHED
        return is_large and self.metal.is_equipotential is None

    def run(self, soil: Soil, current: Current, progress: Progress) -> GridResult:
        solved = self.solve(soil, current, stage(progress, 0.0, 0.98), self.looks_ahead)
        return self.with_doubts(solved, soil, stage(progress, 0.98, 0.98), current)

    def solve(
        self, soil: Soil, current: Current, progress: Progress, looks_ahead: bool = False
    ) -> GridResult:
        """As `run`, without the doubts that take further solves. No pass may rest on this."""
        if not callable(current):
            require_positive(tr("The grid current"), current)
        solved = 0.2 if looks_ahead else 0.6
        unit = self.for_one_ampere(soil, stage(progress, 0.0, solved))
        if looks_ahead:
            share = self.circulation(unit.resistance) if self.circulation else 0.0
            waiting = stage(progress, solved, solved)
            if metal := entries.plainly_worst(
                unit, self.plan.touch.site, self.metal, share, waiting
            ):
                grid = replace(self, metal=metal).solve(soil, current, stage(progress, solved, 1.0))
                return replace(grid, metal=metal, level=unit)
        amperes = float(current(unit.resistance) if callable(current) else current)
        # The maps are in single precision. Made for 1 A, their noise is the same at any current.
        grid = self.mapped(unit, stage(progress, solved, 1.0))
        return replace(grid, solution=unit.at_current(amperes), fields=grid.fields.times(amperes))

    def for_one_ampere(self, soil: Soil, progress: Progress) -> GridSolution:
        """Into the soil, with the current that circulates beside it if the model has that."""
        solve = partial(solve_network, self.network, soil, 1.0, self.accuracy)
        if not (self.circulation and self.metal.neutral and self.metal.has_impedance):
            return solve(progress, self.metal)
        ohms = solve(stage(progress, 0.0, 0.5), self.metal).resistance
        whole = solve(stage(progress, 0.5, 1.0), self.metal, self.circulation(ohms))
        return replace(whole, earth_impedance=ohms)

    def mapped(self, solution: GridSolution, progress: Progress) -> GridResult:
        fields = surface_fields(solution, self.plan, progress)
        return GridResult(solution, fields, (*solution.findings, *fields.findings))

    def with_doubts(
        self, grid: GridResult, soil: Soil, progress: Progress, current: Current | None = None
    ) -> GridResult:
        """It is solved again with its series impedance, if that is left open and matters."""
        waiting = stage(progress, 0.0, 0.0)
        given = Mapped(grid.metal or self.metal, grid.solution, grid.fields)
        if grid.level:
            amperes = current(grid.level.resistance) if callable(current) else 0.0
            factor = max(1.0, amperes / grid.solution.current)
            said = entries.plainly_worst_findings(given, self.metal.feed is not None, factor)
            grid = replace(grid, findings=(*grid.findings, *said))

        def with_metal(metal: Metal, is_circulating: bool) -> Mapped:
            job = replace(
                self, metal=metal, circulation=self.circulation if is_circulating else None
            )
            other = job.solve(soil, given.solution.current, waiting)
            return Mapped(metal, other.solution, other.fields)

        search = Entries(given, self.circulation, with_metal, waiting)
        shown = search.worst or given
        if search.worst:
            if callable(current):
                shown = shown.at_current(float(current(shown.solution.resistance)))
            own = (*shown.solution.findings, *shown.fields.findings)
            grid = GridResult(shown.solution, shown.fields, own, shown.metal, grid.solution)

        def solve(network: Network, soil: Soil) -> tuple[GridSolution, SurfaceFields]:
            job = replace(self, network=network, metal=shown.metal)
            other = job.for_one_ampere(soil, waiting).at_current(shown.solution.current)
            return other, surface_fields(other, self.plan, waiting)

        is_bounded = self.plan.touch.is_bounded_by_grid
        rise = 0.0 if shown.metal.has_impedance else search.entry.rise
        doubts = GridDoubts(
            shown.solution, shown.fields, soil, shown.metal, is_bounded, solve, waiting, rise
        )
        return replace(grid, findings=(*grid.findings, *doubts.findings(), *search.findings(shown)))


def solve_grid(
    conductors: Sequence[Conductor],
    soil: Soil | SoilFit,
    current: float,
    outline: BaseGeometry | None = None,
    options: GridOptions = DEFAULT_OPTIONS,
    progress: Progress = silent,
    finds_entry: bool = False,
) -> GridResult:
    """Resistance, potential, touch and step for `current` amperes into the soil.

    Where the metal's model is left open, the grid is one equipotential. With `finds_entry` or a
    neutral's point, it is solved for its worst entry where that matters, as in a study.
    """
    if options.metal.is_equipotential is None and not (finds_entry or options.metal.neutral):
        options = replace(options, metal=replace(options.metal, is_equipotential=True))
    job = GridJob.prepare(conductors, outline, options, stage(progress, 0.0, 0.05))
    if local := options.metal.local_current:
        job = replace(job, circulation=lambda _: local / current)
    return job.run(
        soil.soil if isinstance(soil, SoilFit) else soil, current, stage(progress, 0.05, 1.0)
    )
