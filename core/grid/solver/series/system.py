"""The leakage and the currents round the meshes, as the unknowns of one iteration.

The current along the metal is that which the uncoupled circuit would carry, plus loop currents
that leave no joint. The power is stationary in both, so the system is symmetric, and a step takes
one product with the soil's coupling and one with the magnetic coupling.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ....arrays import Complexes, Integers, Phasors
from ....progress import Progress
from ..circuit import Circuit, MetalVolts
from ..iteration import Preconditioner, solve_iteratively


@dataclass(frozen=True)
class Terminals:
    """Joints of a circuit. Besides what leaks, `circulating` amperes go from feed to neutral."""

    feed: int
    neutral: int = 0
    circulating: float = 0.0


@dataclass(frozen=True)
class CoupledSystem:
    """`soil` gives the volts of the (element, node) currents, and `main` is the circuit's elements.

    A vector holds the nodes' leakage, and then the branches' loop currents.
    """

    soil: Callable[[Phasors], Phasors]
    rough: Preconditioner
    circuit: Circuit
    main: Integers
    terminals: Terminals

    def solve(self, guess: Phasors, progress: Progress) -> tuple[Phasors, Phasors, MetalVolts]:
        """The nodes' currents, each electrode's volts, and the volts along the main grid."""
        start = np.append(guess, np.zeros(len(self.circuit.admittance), complex))
        circulating = self.terminals.circulating
        driven = self._volts(0 * start, circulating) if circulating else 0.0
        found, potentials = solve_iteratively(self._volts, self, start, progress, driven)
        leakage, loops = self._parts(found)
        currents = leakage.reshape(-1, 3)
        drops = self._drops(currents[self.main], loops, circulating)[0]
        return currents, potentials, self.circuit.volts(currents[self.main], drops, potentials[0])

    def __call__(self, volts: Phasors) -> Phasors:
        at_nodes, round_loops = self._parts(volts)
        return np.append(self.rough(at_nodes), self.circuit.admittance * round_loops)

    def energy(self, currents: Phasors) -> float:
        leakage, loops = self._parts(currents)
        return self.rough.energy(leakage) + float(np.abs(loops**2 / self.circuit.admittance).sum())

    def unevenness(self, volts: Phasors) -> Phasors:
        at_nodes, round_loops = self._parts(volts)
        return np.append(self.rough.unevenness(at_nodes), round_loops)

    def levels(self, volts: Phasors, currents: Phasors) -> Phasors:
        return self.rough.levels(self._parts(volts)[0], self._parts(currents)[0])

    def _parts(self, vector: Phasors) -> tuple[Phasors, Phasors]:
        count = len(self.circuit.admittance)
        return vector[:-count], vector[-count:]

    def _drops(
        self, leakage: Phasors, loops: Phasors, circulating: float
    ) -> tuple[Complexes, Complexes]:
        feed, neutral = self.terminals.feed, self.terminals.neutral
        flow = self.circuit.flow(leakage, feed, neutral, circulating) + loops
        return self.circuit.drops(self.circuit.lost_along(flow), feed)

    def _volts(self, vector: Phasors, circulating: float = 0.0) -> Phasors:
        """The skin's volts plus the metal's drop, which add up to the feed's everywhere, and then
        the volts that are left over round the loops."""
        flat, loops = self._parts(vector)
        currents = flat.reshape(-1, 3)
        drops, left_over = self._drops(currents[self.main], loops, circulating)
        volts = self.soil(currents).astype(complex)
        volts[self.main] += self.circuit.at_nodes(currents[self.main], drops)
        return np.append(volts, left_over)
