"""A quick look at a layout: a draft solve, read at the places where voltages peak.

It steers the search. No verdict rests on it.
"""

import hashlib
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Integers
from ..grid.network.conductors import MAIN_GRID, Conductor
from ..grid.network.junctions import Network, build_network
from ..grid.solver.green import Green
from ..grid.solver.solution import Accuracy, GridSolution, solve_network
from ..progress import Progress, silent
from ..soil.model import Soil
from ..threads import in_threads
from .allowance import ROUND_TRIP, STEP, TOUCH, AllowedVolts, Ratios, aim_of
from .basis import DesignBasis, NewMetal
from .faces import Faces
from .places import Places, strides_from

MOST_SEGMENTS = 13_000
"""The search tries no finer layout. A square mesh of 81 by 81 conductors has about as many."""

_CLIMBS = 48
_NEAR = 0.93  # a soil that is expected below this ratio is left to the full check
_COOL, _FAR_OVER = 0.75, 1.5  # ratios beyond which the exact top of a peak decides nothing
_USUAL_ERROR = 0.002  # of GPR; what the full solve seldom exceeds, whatever the draft's estimate


@dataclass(frozen=True)
class Trial:
    """Voltage over what is allowed, at `places`. The first `touches` of them are for touch.

    `excess` sums what is over 1, so it falls when any hot spot cools. `by_soil` has the worst
    ratio in each soil that was tried.
    """

    metal: NewMetal
    places: Floats
    ratios: Floats
    touches: int
    excess: float
    segments: int
    islands: int
    by_soil: dict[int, float]

    @property
    def ratio(self) -> float:
        return float(self.ratios.max())

    @property
    def touch_ratio(self) -> float:
        return float(self.ratios[: self.touches].max())

    @property
    def passes(self) -> bool:
        return self.ratio <= 1


@dataclass(frozen=True)
class DraftLayout:
    """One layout, with the `strides` off its edge, and its solutions for one ampere."""

    network: Network
    faces: Faces
    strides: Floats
    solved: dict[Soil, GridSolution] = field(default_factory=dict)


@dataclass(frozen=True)
class Drafts:
    """What judges share. `greens` are by the soil and the depth that they reach."""

    layouts: dict[bytes, DraftLayout] = field(default_factory=dict)
    greens: dict[tuple[Soil, float], Green] = field(default_factory=dict)


class _Reading(NamedTuple):
    """Volts in one soil. `touch` has those at `places`, and then the lattice's before any of it
    moved uphill. `step_stances` has a row for each foot."""

    resistance: float
    places: Floats
    touch: Floats
    touch_stances: Integers
    step: Floats
    step_stances: Integers


class Judge:
    """Tries layouts against one basis.

    `effort` is counted from the layouts' sizes, never from a clock, so that a search stops at the
    same place on every machine. It counts a layout once, in however many soils. `drafts` may be
    shared between bases that differ only above the ground. `least` is the metal that every layout
    has.
    """

    def __init__(
        self,
        basis: DesignBasis,
        least: NewMetal,
        effort: float,
        drafts: Drafts,
        progress: Progress,
    ) -> None:
        self.basis, self._caution = basis, Ratios(1.0, 1.0)
        self._effort, self._spent, self._pace = effort, 0.0, effort / 2
        self._drafts, self._progress = drafts, progress
        network = build_network(basis.conductors(least), basis.study.options.snap)
        self._places = Places(basis, network)
        self._allowance = AllowedVolts(basis, self._places.stances, aim_of(basis))
        self._prepared: dict[bytes, tuple[Network, dict[Soil, GridSolution]]] = {}
        self._governing: list[int] = []
        self._added: dict[int, Ratios] = {}
        self._behind: dict[bool, dict[int, float]] = {}
        self._read: dict[tuple[bytes, int], _Reading] = {}

    @property
    def used(self) -> float:
        """The share of the effort that is gone. It may pass 1."""
        return self._spent / self._effort

    @property
    def _soils(self) -> range:
        return range(len(self.basis.soils))

    def admit(self, soils: Sequence[Soil], allowances: Ratios) -> None:
        """From now on try these soils of the range too, with their voltages times the study's
        `allowances`."""
        known, basis = len(self._soils), self.basis
        fresh = [each for each in soils if each not in basis.sampled]
        self.basis = replace(basis, sampled=(*basis.sampled, *fresh))
        self._allowance = AllowedVolts(self.basis, self._places.stances, aim_of(basis))
        self._added |= dict.fromkeys(self._soils[known:], allowances)

    def learn(self, metal: NewMetal, ratios: Ratios, spare: float, more_effort: float) -> None:
        """From now on, read at least these ratios for this layout, times `spare`.

        The effort that is left becomes at least `more_effort` times what is spent.
        """
        trial, caution = self.in_every_soil(metal), self._caution
        touch, step = (each.max(initial=0.0) for each in np.split(trial.ratios, [trial.touches]))
        self._caution = Ratios(
            caution.touch * max(1.0, spare * ratios.touch / max(touch, 0.1)),
            caution.step * max(1.0, spare * ratios.step / max(step, 0.1)),
        )
        self._behind.clear()
        self._effort = max(self._effort, (1 + more_effort) * self._spent)

    def key(self, resistances: Sequence[float]) -> bytes:
        """Equal for two judges that ask the same of a layout with these Ω in each soil."""
        basis, allowance, study = self.basis, self._allowance, self.basis.study
        digest = hashlib.sha256(basis.key(NewMetal()) + repr(basis.sampled).encode())
        for soil, ohms in enumerate(resistances):
            digest.update(np.array([study.grid_current(ohms), basis.rules.offset]).tobytes())
            digest.update(self._places.spread(allowance.alone(soil, ohms)))
            if allowance.adds_up or (study.soil_seasons and allowance.is_set_by_risk(soil, ohms)):
                digest.update(repr((study.faults, self._places.stances)).encode())
        return digest.digest()

    def __call__(self, metal: NewMetal) -> Trial:
        """In the soils that have governed before and, if it passes, in any that may come near.

        Rods change which soil governs, so layouts with and without them are followed apart.
        """
        draft, soils = self._draft(metal), list(self._soils)
        behind = self._behind.setdefault(bool(metal.rods), {})
        if self._governing:
            trial = self._tried(metal, draft, self._governing)
            near = [soil for soil in soils if behind.get(soil, math.inf) * trial.ratio > _NEAR]
            soils = sorted({*self._governing, *near})
            if not trial.passes or len(soils) == len(self._governing):
                return trial
        trial = self._tried(metal, draft, soils)
        others = [soil for soil in soils if soil not in self._governing]
        if not (trial.passes and self._governing):
            self._governing.append(max(others, key=trial.by_soil.__getitem__))
        lead = max(1e-9, *(trial.by_soil[soil] for soil in self._governing))
        behind |= {soil: trial.by_soil[soil] / lead for soil in others}
        return trial

    def prepare(self, layouts: Sequence[NewMetal]) -> None:
        """Solve these side by side, because each is about to be tried. It changes no result."""
        basis, snap = self.basis, self.basis.study.options.snap
        fresh = {basis.key(each): each for each in layouts}
        drawn = {
            key: basis.conductors(each)
            for key, each in fresh.items()
            if key not in self._drafts.layouts
        }
        soils = [basis.soils[each] for each in self._governing]

        def solved(conductors: list[Conductor]) -> tuple[Network, dict[Soil, GridSolution]]:
            network = build_network(conductors, snap)
            return network, {soil: self._solved(network, soil, silent) for soil in soils}

        if len(drawn) > 1:
            outcomes = in_threads(solved, list(drawn.values()), self._tick)
            self._prepared = dict(zip(drawn, outcomes, strict=True))

    def in_every_soil(self, metal: NewMetal) -> Trial:
        return self._tried(metal, self._draft(metal), self._soils)

    def _draft(self, metal: NewMetal) -> DraftLayout:
        self._tick(0.0)
        basis, key = self.basis, self.basis.key(metal)
        if key not in self._drafts.layouts:
            if key not in self._prepared:
                snap = basis.study.options.snap
                self._prepared[key] = build_network(basis.conductors(metal), snap), {}
            network, solved = self._prepared.pop(key)
            faces = Faces.of([*basis.hosts, *metal.lines])
            self._drafts.layouts[key] = DraftLayout(
                network, faces, strides_from(faces.envelope, (0.0, 0.2)), solved
            )
            # Rods that cross the soil's layers take several times as long.
            deepest = network.segments.end[:, 2].max()
            crossed = max(np.searchsorted(soil.tops, deepest) for soil in basis.soils)
            self._spent += (3 if crossed > 1 else 1) * (0.04 + len(network.segments) / 7000)
        self._spent += 0.03 + len(self._drafts.layouts[key].network.segments) / 9000
        return self._drafts.layouts[key]

    def _tick(self, _: float) -> None:
        self._progress(1 - math.exp(-self._spent / self._pace))

    def _tried(self, metal: NewMetal, draft: DraftLayout, soils: Sequence[int]) -> Trial:
        for soil in soils:
            if (metal.key, soil) not in self._read:
                self._read[metal.key, soil] = self._reading(draft, soil)
        readings = {soil: self._read[metal.key, soil] for soil in soils}
        count = len(self._places.stances)
        cautions = {soil: self._caution_in(soil) for soil in soils}
        peaks = {soil: np.zeros((2, count)) for soil in soils}
        for soil, each in readings.items():
            caution = cautions[soil]
            np.maximum.at(peaks[soil][TOUCH], each.touch_stances, caution.touch * each.touch)
            for stances in each.step_stances:
                np.maximum.at(peaks[soil][STEP], stances, caution.step * each.step)
        allowed = self._allowance.shared({s: e.resistance for s, e in readings.items()}, peaks)

        first, lattice, rows = readings[soils[0]], len(self._places.inner), []
        touches = len(first.touch) - lattice
        for soil, each in readings.items():
            caution = cautions[soil]
            touch = caution.touch * each.touch / allowed[soil][TOUCH, each.touch_stances]
            step = caution.step * each.step / allowed[soil][STEP, each.step_stances].min(axis=0)
            rows.append(np.concatenate([touch[:touches], step, touch[touches:]]))
        worst, shown = np.max(rows, axis=0), len(first.places)
        places = np.array([each.places for each in readings.values()])
        # Rounding keeps the last bits of the arithmetic from choosing between mirror images.
        ratios, edges = worst[:shown].round(5), touches - len(self._places.edges)
        steady = np.delete(worst, slice(edges - lattice, edges))
        over = np.append(steady, np.full(4, ratios.max())) - 1
        return Trial(
            metal,
            places[np.argmax(rows, axis=0)[:shown], np.arange(shown)],
            ratios,
            touches,
            round(float(over[over > 0].sum()), 5),
            len(draft.network.segments),
            len(draft.network.islands),
            {soil: float(row.max()) for soil, row in zip(soils, rows, strict=True)},
        )

    def _caution_in(self, soil: int) -> Ratios:
        added = self._added.get(soil, Ratios(1.0, 1.0))
        return Ratios(self._caution.touch * added.touch, self._caution.step * added.step)

    def _solved(self, network: Network, soil: Soil, progress: Progress) -> GridSolution:
        metal = self.basis.study.options.metal
        solved = solve_network(network, soil, 1.0, Accuracy.DRAFT, progress, metal)
        # A soil's tables take up to 20 MB, so the kept solutions must not each have their own.
        deepest = max(max(each.start[2], each.end[2]) for each in network.conductors)
        green = self._drafts.greens.setdefault((soil, deepest), solved.leakage.green)
        return replace(solved, leakage=replace(solved.leakage, green=green))

    def _reading(self, draft: DraftLayout, soil: int) -> _Reading:
        study, places, layers = self.basis.study, self._places, self.basis.soils[soil]
        if layers not in draft.solved:
            draft.solved[layers] = self._solved(draft.network, layers, self._tick)
        solution = draft.solved[layers]
        margin = min(solution.estimated_error, _USUAL_ERROR) * solution.gpr
        scale = study.grid_current(solution.resistance) * (1 + ROUND_TRIP)
        allowed = self._allowance.alone(soil, solution.resistance)

        def touch_at(points: Floats) -> Floats:
            return scale * (solution.touch_voltage(MAIN_GRID, points, points) + margin)

        is_inner = places.are_inner(draft.faces.centres)
        meshes = int(is_inner.sum())
        seeds = np.concatenate([draft.faces.centres[is_inner], places.inner])
        moves = np.append(
            0.7 * draft.faces.widths[is_inner], np.full(len(places.inner), places.pitch / 3)
        )
        feet = np.concatenate([draft.strides, places.strides], axis=1)
        stances = np.hstack([list(map(places.step_stances, draft.strides)), places.stride_stances])
        if np.isinf(allowed[STEP]).all():
            feet, stances = feet[:, :0], stances[:, :0]
        touched = np.concatenate([seeds, places.edges])
        ground = solution.leakage.surface_phasor(np.concatenate([touched, *feet]))
        metal = solution.metal_phasor(MAIN_GRID, touched).astype(complex)
        for name in draft.network.electrodes[1:]:
            own = len(seeds) + np.flatnonzero(places.electrodes == name)
            metal[own] = solution.metal_phasor(name, touched[own])
        for name in set(places.held) - {None}:
            held = len(seeds) + np.flatnonzero(places.held == name)
            ground[held] = solution.metal_phasor(name, touched[held])
        touch = scale * (np.abs(metal - ground[: len(touched)]) + margin)
        near, far = ground[len(touched) :].reshape(2, -1)
        lattice = touch[meshes : len(seeds)].copy()

        def ratio(points: Floats, volts: Floats) -> Floats:
            return volts / allowed[TOUCH, places.touch_stances(points)]

        found = ratio(seeds, touch[: len(seeds)])
        best = np.argsort(-found[:meshes].round(5), kind="stable")[:_CLIMBS]
        loose = meshes + np.argsort(-found[meshes:].round(5), kind="stable")[: _CLIMBS // 6]
        best = np.append(best, loose)
        best = best[found[best] > _COOL]
        for shrink in (1.0, 0.5, 0.25) if len(best) and found.max() < _FAR_OVER else ():
            tried = seeds[best] + shrink * moves[best, None] * _uphill(
                lambda at: ratio(at, touch_at(at)), seeds[best], found[best], shrink * moves[best]
            )
            volts = touch_at(tried)
            ratios = np.where(places.are_inner(tried), ratio(tried, volts), 0.0)
            gains = ratios > found[best]
            moved = best[gains]
            seeds[moved], found[moved], touch[moved] = tried[gains], ratios[gains], volts[gains]

        on_site, on_lattice = map(places.touch_stances, (seeds, places.inner))
        return _Reading(
            solution.resistance,
            np.concatenate([seeds, places.edges, feet[0]]),
            np.append(touch, lattice),
            np.concatenate([on_site, places.edge_stances, on_lattice]),
            scale * (np.abs(near - far) + margin),
            stances,
        )


def _uphill(ratio: Callable[[Floats], Floats], at: Floats, here: Floats, move: Floats) -> Floats:
    """The way to the top of a parabola along each axis, in moves, and at most two of them."""
    compass = np.array([[1, 0], [0, 1], [-1, 0], [0, -1]])
    around = ratio((at[:, None] + move[:, None, None] * compass).reshape(-1, 2)).reshape(-1, 4)
    slope = (around[:, :2] - around[:, 2:]) / 2
    bend = 2 * here[:, None] - around[:, :2] - around[:, 2:]
    return slope / np.maximum(bend, np.abs(slope) / 2 + 1e-12)
