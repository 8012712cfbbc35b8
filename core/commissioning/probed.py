"""The volts of a grid whose current returns by a stake C, and what a meter reads of them.

    reading(P) = R − v(P) − v(C) + g(|P − C|) + the metal's response to the stake's field

v is the grid's surface potential for one ampere, and g that of a point current. In one soil the
last term is solved for. In many soils the other four are, and the one soil tells what they lack.
The metal has no series impedance here.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import scipy
from shapely.geometry import MultiPoint, Point
from shapely.geometry.base import BaseGeometry

from ..arrays import Flags, Floats
from ..errors import InputError
from ..frame import Place
from ..grid.maps.area import Area
from ..grid.maps.step import STRIDE
from ..grid.solver.coupling import Coupling, DenseCoupling, Lattice, LatticeCoupling
from ..grid.solver.fft.close_pairs import NearBlocks
from ..grid.solver.integrals import NODE_FRACTIONS, NODES_PER_ELEMENT
from ..grid.solver.iteration import Preconditioner, solve_iteratively
from ..grid.solver.leakage import Leakage
from ..grid.solver.leakage_solver import MOST_DENSE
from ..grid.solver.many_soils import SharedLayout, solve_in_soils
from ..grid.solver.slices import slice_spectra
from ..grid.solver.solution import Accuracy, GridSolution, solve_network
from ..progress import Progress, silent, stage
from ..soil.hankel import transform_weights
from ..soil.model import Soil

FARTHEST = 50_000.0
"""m from the grid, beyond which a place is taken for a slip."""
CLEARANCE = 2.0
"""m from metal or from the stake, within which a reading says little of the soil."""
_STAKE = 0.3  # m; nearer than this a stake is no point
_AMID_THE_METAL = 15.0  # m
_BEARINGS = 24


def point_volts(soils: Sequence[Soil], distances: Floats) -> Floats:
    """On the surface, for one ampere into it, shaped (soil, distance)."""
    spectra = np.array([slice_spectra(each, np.zeros(1), np.zeros(1))[0, 0] for each in soils])
    return np.asarray((spectra @ transform_weights(np.maximum(distances, _STAKE))).real)


def apart(points: Floats, place: Place | Floats) -> Floats:
    return np.asarray(np.hypot(*(np.reshape(points, (-1, 2)) - place).T))


@dataclass(frozen=True)
class InjectedField:
    """One ampere into the main grid, and out by the `probe` or with None at remote earth.

    `potentials` has each electrode's volts.
    """

    leakage: Leakage
    potentials: Floats
    probe: Place | None

    def of_stake(self, distances: Floats) -> Floats:
        """As `point_volts` in its own soil, from the solver's table."""
        return self.leakage.green.between(0.0, 0.0)(np.maximum(distances, _STAKE) ** 2)

    def ground(self, points: Floats) -> Floats:
        volts = self.leakage.surface_potential(points)
        if self.probe is None:
            return volts
        return volts - self.of_stake(apart(points, self.probe))

    def reading(self, points: Floats, electrode: int = 0) -> Floats:
        """Ω from the metal to the ground at each (x, y)."""
        return self.potentials[electrode] - self.ground(points)

    def step(self, foot: Place) -> float:
        """Ω over a stride in the steepest direction."""
        turns = np.linspace(0, 2 * np.pi, _BEARINGS, endpoint=False)
        around = STRIDE * np.column_stack([np.cos(turns), np.sin(turns)])
        volts = self.ground(np.vstack([np.zeros(2), around]) + foot)
        return float(np.abs(volts[1:] - volts[0]).max())


class ProbedGrid:
    """A solved grid, ready for a stake anywhere. `centre` is the centroid of its leakage."""

    def __init__(
        self, solution: GridSolution, accuracy: Accuracy, progress: Progress = silent
    ) -> None:
        self.network, self.soil = solution.network, solution.leakage.green.soil
        if solution.metal_volts is not None:
            solution = solve_network(self.network, self.soil, 1.0, accuracy, progress)
        self.unit = unit = solution.at_current(1.0)
        self._accuracy, self._waiting = accuracy, stage(progress, 1.0, 1.0)
        self.resistance, elements = unit.resistance, unit.leakage.elements
        self._electrode = self.network.electrode_of[elements.source]
        self._nodes = elements.at_each(NODE_FRACTIONS).reshape(-1, 3)
        leaking = unit.leakage.currents.ravel() * (self._electrode == 0).repeat(NODES_PER_ELEMENT)
        self.centre: Floats = leaking @ self._nodes[:, :2] / leaking.sum()
        main = self.network.segments_of(0)
        ends = np.concatenate([main.start, main.end])[:, :2]
        self.footprint: BaseGeometry = MultiPoint(np.unique(ends, axis=0).tolist()).convex_hull
        rim = np.array(self.footprint.buffer(1e-3, 1).exterior.coords)
        deepest = float(max(main.start[:, 2].max(), main.end[:, 2].max()))
        self.width = max(float(scipy.spatial.distance.pdist(rim).max()), deepest)
        self.radius = float(apart(rim, self.centre).max())

    def is_over(self, points: Floats) -> Flags:
        return Area.of(self.footprint.buffer(CLEARANCE)).contains(points)

    def require_near(self, points: Floats, name: str) -> None:
        if (farthest := apart(points, self.centre).max()) > FARTHEST:
            raise InputError(
                "{place} is {distance:.0f} km from the grid. Check its coordinates and their CRS.",
                place=name,
                distance=farthest / 1000,
            )

    def is_clear(self, probe: Place) -> bool:
        elements = self.unit.leakage.elements
        start, span = elements.start[:, :2], elements.span[:, :2]
        along = ((probe - start) * span).sum(axis=1) / np.maximum((span**2).sum(axis=1), 1e-12)
        gap = apart(start + np.clip(along, 0, 1)[:, None] * span, probe).min()
        return bool(gap >= (_AMID_THE_METAL if self.footprint.covers(Point(probe)) else CLEARANCE))

    def field(self, probe: Place | None) -> InjectedField:
        leakage = self.unit.leakage
        if probe is None:
            return InjectedField(leakage, np.real(list(self.unit.phasors.values())), None)
        self.require_near(np.array(probe), "CURRENT_PROBE")
        if not self.is_clear(probe):
            raise InputError(
                "The current probe (CURRENT_PROBE) stands on the grid, or beside buried metal. Put "
                "it well outside, such as {distance:.0f} m from the grid's centre.",
                distance=5 * self.width,
            )
        squared = apart(self._nodes[:, :2], probe) ** 2
        driven = -leakage.green(squared, np.zeros(1), self._nodes[:, 2])

        def apply(flat: Floats) -> Floats:
            currents = flat.reshape(-1, NODES_PER_ELEMENT)
            return self._coupling.at_nodes(currents, self._waiting).ravel()

        guess = leakage.currents.ravel()
        currents, volts = solve_iteratively(apply, self._rough, guess, self._waiting, driven)
        solved = replace(leakage, currents=currents.reshape(-1, NODES_PER_ELEMENT))
        return InjectedField(solved, volts, probe)

    @cached_property
    def _coupling(self) -> Coupling:
        green, elements = self.unit.leakage.green, self.unit.leakage.elements
        if len(elements) <= MOST_DENSE:
            return DenseCoupling(green, elements, NearBlocks(green), self._waiting)
        return LatticeCoupling(green, elements, Lattice(green, elements), self._waiting)

    @cached_property
    def _rough(self) -> Preconditioner:
        leakage = self.unit.leakage
        return Preconditioner(leakage.green, leakage.elements, self._electrode, self._waiting)

    @cached_property
    def layout(self) -> SharedLayout | None:
        return SharedLayout.of(self.unit)

    def in_soils(
        self, field: InjectedField, soils: Sequence[Soil], points: Floats, progress: Progress
    ) -> tuple[Floats, Floats]:
        """Each soil's resistance, and its readings shaped (soil, point), in Ω."""
        every = [self.soil, *soils]
        places = np.vstack([points, field.probe or self.centre])
        ohms, ground = self._unit_volts(every, places, progress)
        rough = ohms[:, None] - ground[:, :-1]
        if field.probe is not None:  # over the grid, its metal all but cancels the stake's field
            of_stake = point_volts(every, apart(points, field.probe)) - ground[:, -1:]
            rough += of_stake * ~self.is_over(points)
        rough = np.maximum(rough, 1e-4 * ohms[:, None])
        exact = np.maximum(field.reading(points), 1e-4 * self.resistance)
        return ohms[1:] * self.resistance / ohms[0], rough[1:] * exact / rough[0]

    def _unit_volts(
        self, soils: list[Soil], places: Floats, progress: Progress
    ) -> tuple[Floats, Floats]:
        if self.layout is not None:
            with suppress(InputError):  # a matrix that is not positive definite
                unit = solve_in_soils(self.layout, soils, places, progress)
                return unit.electrodes[:, 0], unit.ground
        ohms, ground = [], []
        for done, soil in enumerate(soils):
            waiting = stage(progress, done / len(soils), done / len(soils))
            solution = solve_network(self.network, soil, 1.0, self._accuracy, waiting)
            ohms.append(solution.resistance)
            ground.append(solution.leakage.surface_potential(places))
        return np.array(ohms), np.array(ground)
