"""The leakage on one subdivision after another, by whichever method is the faster."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Phasors
from ...progress import Progress, stage
from ...threads import on_large_stack, watched
from ..network.junctions import Network
from ..network.segments import Segments
from .circuit import Circuit, MetalVolts
from .coupling import Coupling, DenseCoupling, Lattice, LatticeCoupling, by_parts
from .fft.close_pairs import NearBlocks
from .green import Green
from .impedance import COPPER, Metal
from .integrals import NODES_PER_ELEMENT, classes_of, probe_fractions
from .iteration import Preconditioner, solve_iteratively
from .leakage import Leakage
from .matrix import solve_in_place
from .series.system import CoupledSystem, Terminals

MOST_DENSE = 300
"""Past this many elements, the lattice is faster than a dense matrix."""


@dataclass(frozen=True)
class SolvedLeakage:
    """`potentials` has each electrode's volts, at the feed for the main grid. `residual` is how
    far the wire's skin is from its metal's volts, at each element's two probes."""

    leakage: Leakage
    potentials: Phasors
    metal_volts: MetalVolts | None
    residual: Floats


class LeakageSolver:
    """It keeps what the subdivisions of one network share. Floating electrodes take no net
    current. Under the impedance model, `feed` is the joint (x, y, depth) that takes the current.
    For each ampere that leaks, `circulation` more go from there to the joint `neutral`."""

    def __init__(
        self,
        network: Network,
        green: Green,
        metal: Metal = COPPER,
        feed: Floats | None = None,
        most_dense: float | None = None,
        neutral: Floats | None = None,
        circulation: float = 0.0,
    ) -> None:
        self._network, self._green, self._metal, self._feed = network, green, metal, feed
        self._neutral, self._circulation = neutral, circulation
        self._most_dense = MOST_DENSE if most_dense is None else most_dense
        self._dense_blocks = NearBlocks(green)
        self._lattice: Lattice | None = None

    def solve(
        self, elements: Segments, current: float, progress: Progress, guess: Phasors | None = None
    ) -> SolvedLeakage:
        """`guess` is node currents with the right total on each electrode."""
        order = np.argsort(classes_of(elements), kind="stable")
        elements, guess = elements[order], None if guess is None else guess[order]
        electrode = self._network.electrode_of[elements.source]
        coupling = self._coupling(elements, stage(progress, 0.0, 0.6))
        solving, metal_volts = stage(progress, 0.6, 0.95), None
        if isinstance(coupling, DenseCoupling) and self._feed is None:
            currents, potentials = self._directly(coupling.matrix, elements, current, solving)
        else:
            currents, potentials, metal_volts = self._iteratively(
                coupling, elements, current, guess, solving
            )
        currents = currents.reshape(-1, NODES_PER_ELEMENT)
        metal = potentials[electrode, None].repeat(2, axis=1)
        if metal_volts is not None:
            index = np.arange(len(metal_volts.elements))[:, None]
            metal[electrode == 0] = metal_volts.along(index, probe_fractions(metal_volts.elements))
        skin = by_parts(coupling.at_probes, currents, stage(progress, 0.95, 1.0))
        leakage = Leakage(self._green, elements, currents)
        return SolvedLeakage(leakage, potentials, metal_volts, np.abs(skin - metal))

    def _coupling(self, elements: Segments, progress: Progress) -> Coupling:
        if len(elements) <= self._most_dense:
            return DenseCoupling(self._green, elements, self._dense_blocks, progress)
        self._lattice = self._lattice or watched(
            lambda: Lattice(self._green, elements), stage(progress, 0.0, 0.0)
        )
        return LatticeCoupling(self._green, elements, self._lattice, progress)

    def _directly(
        self, matrix: Floats, elements: Segments, current: float, progress: Progress
    ) -> tuple[Floats, Floats]:
        count = len(self._network.electrodes)
        electrode = self._network.electrode_of[elements.source].repeat(NODES_PER_ELEMENT)
        membership = (electrode[:, None] == np.arange(count)).astype(float)
        per_volt = solve_in_place(matrix, membership, progress)
        potentials = on_large_stack(np.linalg.solve)(
            membership.T @ per_volt, current * np.eye(count)[0]
        )
        return per_volt @ potentials, potentials

    def _iteratively(
        self,
        coupling: Coupling,
        elements: Segments,
        current: float,
        guess: Phasors | None,
        progress: Progress,
    ) -> tuple[Phasors, Phasors, MetalVolts | None]:
        electrode, waiting = self._network.electrode_of[elements.source], _Waiting(progress)

        def soil(currents: Phasors) -> Phasors:
            return by_parts(coupling.at_nodes, currents, waiting.poll)

        def apply(flat: Phasors) -> Phasors:
            return soil(flat.reshape(-1, NODES_PER_ELEMENT)).ravel()

        rough = Preconditioner(self._green, elements, electrode, waiting.poll)
        flat = rough.first_guess(current) if guess is None else guess.ravel()
        if self._feed is None:
            return *solve_iteratively(apply, rough, flat, waiting), None
        main = np.flatnonzero(electrode == 0)
        circuit = Circuit(self._green, elements[main], self._metal, waiting.poll)
        terminals = Terminals(circuit.joint_nearest(self._feed))
        if self._neutral is not None:
            neutral = circuit.joint_nearest(self._neutral)
            terminals = Terminals(terminals.feed, neutral, self._circulation * current)
        return CoupledSystem(soil, rough, circuit, main, terminals).solve(flat, waiting)


class _Waiting:
    """A progress callback, and one beside it that can cancel but reports no advance."""

    def __init__(self, progress: Progress) -> None:
        self._progress, self._done = progress, 0.0

    def __call__(self, fraction: float) -> None:
        self._done = fraction
        self._progress(fraction)

    def poll(self, _: float) -> None:
        self._progress(self._done)
