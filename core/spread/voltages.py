"""The voltages of one layout in many soils, from its full solve in one of them."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..findings import Lift, Rise
from ..grid.analysis import GridJob, GridResult
from ..grid.solver.many_soils import SharedLayout, solve_in_soils
from ..grid.solver.solution import GridSolution
from ..progress import Progress, silent, stage
from ..safety.hazard import Hazard
from ..safety.limits import BODY_RESISTANCE, STEP_FEET, TOUCH_FEET, Underfoot
from ..soil.model import Soil
from ..threads import in_threads
from .patches import Patches
from .probes import Probes, ground_at, metal_at

LEAST_ALLOWANCES = np.array([0.03, 0.06])
"""The shares that are added to touch and to step before they are judged. Step is a small
difference, and the less exact."""

_SAFETY = 1.5  # times the shortfall that a check finds
_MOST_ALLOWANCES = 0.12, 0.35  # beyond these the shared solve is not trusted
_FAINT = 0.02  # of a patch's greatest voltage; a ratio of two smaller ones means little
_MATTERS = 0.2  # of the site's greatest voltage


@dataclass(frozen=True)
class PatchVolts:
    """For one ampere into each of the `soils`: the Ω of the grid, and the greatest volts, shaped
    (soil, patch). They may be too low by the shares `allowances`, of touch and of step."""

    soils: Sequence[Soil]
    resistance: Floats
    touch: Floats
    step: Floats
    allowances: tuple[float, float] = (0.0, 0.0)

    @classmethod
    def of(cls, soil: Soil, grid: GridResult, hazard: Hazard, patches: Patches) -> "PatchVolts":
        """Those of a full solve."""
        spots, solution = hazard.spots, grid.solution
        touch, step = (
            patches.greatest(e)[None] / solution.current for e in (spots.touch, spots.step)
        )
        return cls([soil], np.array([solution.resistance]), touch, step)

    @property
    def at_most(self) -> "PatchVolts":
        """With the allowances added."""
        touch, step = (1 + each for each in self.allowances)
        return PatchVolts(self.soils, self.resistance, touch * self.touch, step * self.step)

    def risen(
        self, rise: Rise, own: "PatchVolts", current: float, patches: Patches
    ) -> "PatchVolts":
        """As `Spots.risen`, for a rise that was found at this `current` in the soil of `own`.

        In another soil its volts grow with the potential of the grid, or with the voltage itself.
        """

        def lifted(volts: Floats, at_home: Floats, lift: Lift) -> Floats:
            times = np.maximum(volts.max(axis=1) / at_home.max(), self.resistance / own.resistance)
            scale = np.maximum(times, 1.0)[:, None] / current
            higher = np.minimum(volts + scale * lift.by, scale * lift.to)
            return np.maximum(volts, higher) * (volts > 0)

        transferred = rise.transfer * self.touch * patches.is_transferred
        touch = np.maximum(lifted(self.touch, own.touch, rise.touch), transferred)
        step = lifted(self.step, own.step, rise.step)
        return replace(self, touch=rise.factor * touch, step=rise.factor * step)


@dataclass(frozen=True)
class ManyVolts:
    """`touch` and `step` are volts for one ampere, shaped (soil, probe)."""

    by_patch: PatchVolts
    probes: Probes
    touch: Floats
    step: Floats


@dataclass(frozen=True)
class SoilSweep:
    """A layout's full solve in `soil`. `hazard_of` gives the hazard and the patches of another.

    Where the full solve set an equipotential one aside, the other soils are still solved as
    equipotentials, and what the metal's impedance added is carried to them on the safe side.
    """

    job: GridJob
    soil: Soil
    grid: GridResult
    hazard: Hazard
    patches: Patches
    hazard_of: Callable[[Soil, GridResult, Progress], tuple[Hazard, Patches]]

    def volts_in(self, soils: Sequence[Soil], progress: Progress) -> ManyVolts:
        """By the shared solve where it applies and passes its check, and else soil by soil."""
        probes = Probes.of(self.grid, self.hazard.spots, self.patches, stage(progress, 0.0, 0.1))
        if layout := SharedLayout.of(self.grid.level or self.grid.solution):
            with suppress(InputError):  # a matrix that is not positive definite
                volts = self._shared(layout, probes, soils, stage(progress, 0.1, 0.7))
                volts = self._checked(volts, stage(progress, 0.7, 1.0), is_small=True)
                if np.less_equal(volts.by_patch.allowances, _MOST_ALLOWANCES).all():
                    return volts
        volts = self._one_by_one(probes, soils, stage(progress, 0.1, 0.95))
        return self._checked(volts, stage(progress, 0.95, 1.0))

    def _shared(
        self, layout: SharedLayout, probes: Probes, soils: Sequence[Soil], progress: Progress
    ) -> ManyVolts:
        unit = solve_in_soils(layout, [self.soil, *soils], probes.feet, progress)
        touch, step = probes.volts(unit.electrodes[:, None], unit.ground)
        return self._anchored(probes, soils, unit.electrodes[:, 0], touch, step)

    def _one_by_one(self, probes: Probes, soils: Sequence[Soil], progress: Progress) -> ManyVolts:
        """With no maps, which are most of a study's work."""

        def probed(solution: GridSolution, waiting: Progress) -> tuple[Floats, ...]:
            metal, ground = (
                metal_at(solution, probes.hands),
                ground_at(solution, probes.feet, waiting),
            )
            return np.array([solution.resistance]), *probes.volts(metal[None], ground[None])

        own = self.grid.level or self.grid.solution
        rows = [probed(own.at_current(1.0), stage(progress, 0.0, 0.0))]
        for done, soil in enumerate(soils):
            waiting = stage(progress, done / len(soils), done / len(soils))
            solution = self.job.for_one_ampere(soil, waiting)
            rows.append(probed(solution, waiting))
        return self._anchored(probes, soils, *map(np.concatenate, zip(*rows, strict=True)))

    def _anchored(
        self, probes: Probes, soils: Sequence[Soil], resistance: Floats, touch: Floats, step: Floats
    ) -> ManyVolts:
        """The first row is for the soil of the full solve, which tells the error of every row."""
        solution, spots, count = self.grid.solution, self.hazard.spots, len(self.patches)
        ohms = resistance[1:] * solution.resistance / resistance[0]
        if self.grid.level:  # the lesser, because a lower impedance takes more of the fault current
            ohms = np.minimum(ohms, _in_quadrature(resistance, solution.resistance))
        at_probes, by_patch = [], []
        for tiles, rough, full in (
            (probes.touch, touch, spots.touch),
            (probes.step, step, spots.step),
        ):
            true = full[tiles.probes].astype(float) / solution.current
            faint = _FAINT * tiles.greatest(true[None], count)[0, np.tile(tiles.patch, 2)] + 1e-30
            volts = rough[1:] * (true + faint) / (rough[0] + faint)
            if tiles is probes.touch:  # between two assets of the grid is the metal's own drop
                probe, one, other = probes.held.T
                volts[:, probe[one == other]] = true[probe[one == other]]
            if self.grid.level:
                volts = np.maximum(volts, _in_quadrature(rough, true)) * self._more_local(ohms)
            at_probes.append(volts)
            by_patch.append(tiles.greatest(volts, count))
        return ManyVolts(PatchVolts(soils, ohms, by_patch[0], by_patch[1]), probes, *at_probes)

    def _more_local(self, ohms: Floats) -> Floats:
        """How many times the circulating current's share grows in each soil, as a column."""
        share = self.job.circulation
        if share is None or self.job.metal.neutral is None:
            return np.ones((len(ohms), 1))
        own = share(self.grid.solution.resistance)
        return np.array([[max(1.0, share(each) / own)] for each in ohms.tolist()])

    def _checked(self, volts: ManyVolts, progress: Progress, is_small: bool = False) -> ManyVolts:
        """With an allowance for what it lacks against full solves, in two of the worst soils.

        If the grid `is_small`, there is memory to solve both at once.
        """
        own = volts.by_patch
        feet = TOUCH_FEET * np.array([Underfoot.on(each).soil for each in own.soils])
        by_step = np.argsort(own.step.max(axis=1), kind="stable")
        chosen = {
            int((own.touch.max(axis=1) / (BODY_RESISTANCE + feet)).argmax()),
            int(by_step[int(0.95 * (len(by_step) - 1))]),
        }
        shortfalls = np.zeros(2)
        job = replace(self.job, metal=self.grid.metal or self.job.metal)
        waiting = stage(progress, 0.0, 0.0)

        def solve(index: int) -> GridSolution:
            told = silent if is_small else waiting
            return job.for_one_ampere(own.soils[index], told)

        indices = sorted(chosen)
        solutions = [*in_threads(solve, indices, waiting)] if is_small else map(solve, indices)
        for done, (index, solution) in enumerate(zip(indices, solutions, strict=True)):
            part, soil = stage(progress, done / 2, (done + 1) / 2), own.soils[index]
            grid = job.mapped(solution, part)
            hazard, patches = self.hazard_of(soil, grid, stage(part, 1.0, 1.0))
            full = PatchVolts.of(soil, grid, hazard, patches)
            true = _severities(soil, full.touch[0], full.step[0], patches)
            found = _severities(soil, own.touch[index], own.step[index], self.patches)
            sizes = np.maximum(found, _MATTERS * true.max(axis=1, keepdims=True) + 1e-30)
            lacking = ((true - found) / sizes).max(axis=1).reshape(-1, 2).max(axis=0)
            shortfalls = np.maximum(shortfalls, lacking)
        of_touch, of_step = (LEAST_ALLOWANCES + _SAFETY * shortfalls).tolist()
        return replace(volts, by_patch=replace(own, allowances=(of_touch, of_step)))


def _in_quadrature(level: Floats, true: Floats | float) -> Floats:
    """The later rows of `level`, with what the first lacks of `true` added at right angles.

    The metal's drop does not fall with the soil's resistivity, so it counts for more in a better
    soil, and most if it is a quarter of a cycle ahead.
    """
    return np.sqrt(np.maximum(level[1:] ** 2 + true**2 - level[0] ** 2, 0.0))


def _severities(soil: Soil, touch: Floats, step: Floats, patches: Patches) -> Floats:
    """The greatest touch and step of each zone, in volts and as a body's current. They are shaped
    (measure, zone). The exact points move with the soil, so two solves' patches may differ."""
    grounds = [Underfoot.on(soil, cover).resistivity for cover in patches.covers]
    felt = np.where(patches.covered, grounds, np.inf).min(axis=1)
    through = (
        touch / (BODY_RESISTANCE + TOUCH_FEET * felt),
        step / (BODY_RESISTANCE + STEP_FEET * felt),
    )
    # A pair's volts must not hide a shortfall of those to the feet, nor be hidden by them.
    is_held = patches.is_held
    on_feet = touch * ~is_held, step, through[0] * ~is_held, through[1]
    measures = np.array([*on_feet, touch * is_held, step])
    return np.column_stack([measures[:, own].max(axis=1, initial=0.0) for _, own in patches.zones])
