"""Whether a grid that was solved as one equipotential is close to being one."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...arrays import Complexes
from ...findings import BLOCKS, Finding
from ...progress import Progress
from ...raster import edges_of
from ...wording import tr
from ..maps.area import Area
from .circuit import Circuit
from .impedance import Metal, Place
from .iteration import Preconditioner
from .point_currents import divided
from .solution import GridSolution

TOLERANCE = 0.005
"""The rise in GPR that brings a finding, which is the solver's own usual accuracy."""

_SHIFTS = 0.05  # of the GPR; a greater drop in the metal moves the leakage enough to count
_DIRECTIONS = np.array([[1, 1, -1, -1, 1, -1, 0, 0], [1, -1, 1, -1, 0, 0, 1, -1]])
_PROJECTIONS = 24
_WEAKEST_TRIED = 3


@dataclass(frozen=True)
class EntryPlace:
    """A place where the current may enter, and the fraction by which the GPR would then rise."""

    place: Place
    rise: float


class MetalDrops:
    """Estimates of the drop in the metal: a solution's leakage is kept, and led through it."""

    def __init__(
        self, solution: GridSolution, touch_area: BaseGeometry, metal: Metal, progress: Progress
    ) -> None:
        self._solution, self._area, self._metal = solution, touch_area, metal
        self._progress, leakage = progress, solution.leakage
        main = np.flatnonzero(solution.network.electrode_of[leakage.elements.source] == 0)
        # So that a joint lies near any feed.
        longest = np.ptp(leakage.elements[main].start, axis=0).max() / 20 + 10
        elements, self._currents = divided(leakage.elements[main], leakage.currents[main], longest)
        progress(0.0)
        self._circuit = Circuit(leakage.green, elements, metal, progress)

    def worst_entry(self, circulation: float = 0.0) -> EntryPlace:
        """The metal's own injection point, or else the worst of the likely ones.

        `circulation` amperes go to the metal's neutral for each that leaks. The power is
        stationary, so the error is of second order, and most of that is then taken out.
        """
        circuit, currents, metal = self._circuit, self._currents, self._metal
        circulating = circulation * self._solution.current if metal.neutral else 0.0
        neutral = self._joint(metal.neutral) if metal.neutral else 0
        power, found = self._solution.gpr * self._solution.current, []
        for feed in self._likely if metal.feed is None else [self._joint(metal.feed)]:
            self._progress(0.0)
            flow = circuit.flow(currents, feed, neutral, circulating)
            at_nodes = circuit.at_nodes(currents, self._drops(flow, feed)).ravel()
            found.append((np.sum(at_nodes * currents.ravel()), feed, at_nodes))
        # Rounding keeps the last bits of the arithmetic from choosing between mirror images.
        lost, feed, at_nodes = max(found, key=lambda each: round(abs(1 + each[0] / power), 6))
        if _SHIFTS < abs(lost) / power < 1 and not circulating:
            elements, green = circuit.elements, self._solution.leakage.green
            rough = Preconditioner(green, elements, 0 * elements.source, self._progress)
            lost *= lost / (lost + np.sum(at_nodes * rough(at_nodes)))
        return EntryPlace(metal.feed or self._place(feed), float(abs(1 + lost / power) - 1))

    def farthest_from(self, place: Place) -> Place:
        """Of the likely places, that with the most impedance between it and this one."""
        circuit, feed = self._circuit, self._joint(place)

        def ohms(neutral: int) -> float:
            self._progress(0.0)
            flow = circuit.flow(0 * self._currents, feed, neutral, 1.0)
            return round(float(abs(self._drops(flow, feed)[neutral])), 9)

        return self._place(max(self._likely, key=ohms))

    @cached_property
    def _likely(self) -> list[int]:
        """The joints at the extremes of the site, and the most weakly joined ones within it."""
        circuit, corners = self._circuit, edges_of(self._area)[:, 0]
        places = list(corners[(corners @ _DIRECTIONS).argmax(axis=0)])
        # Random voltages in the branches move each joint by the root of its impedance to the rest.
        shares = np.bincount(circuit.ends[0], self._currents.sum(axis=1).real, len(circuit.joints))
        rng, weakness = np.random.default_rng(0), np.zeros(len(shares))
        for _ in range(_PROJECTIONS):
            self._progress(0.0)
            signs = rng.choice([-1.0, 1.0], len(circuit.admittance))
            drops = circuit.drops(signs / np.sqrt(circuit.admittance), 0)[0]
            weakness += np.abs(drops - np.sum(drops * shares) / shares.sum()) ** 2
        plan = circuit.joints[:, :2]
        weakness[~Area.of(self._area).contains(plan)] = 0.0
        apart = np.ptp(corners, axis=0).max() / 10
        for _ in range(_WEAKEST_TRIED):
            if weakness.any():
                places.append(plan[weakness.argmax()])
                weakness[np.hypot(*(plan - places[-1]).T) < apart] = 0.0
        return sorted({self._joint((east, north)) for east, north in places})

    def _drops(self, flow: Complexes, feed: int) -> Complexes:
        return self._circuit.drops(self._circuit.lost_along(flow), feed)[0]

    def _joint(self, place: Place) -> int:
        return self._circuit.joint_nearest(np.array([*place, 0.0]))

    def _place(self, joint: int) -> Place:
        east, north, _ = self._circuit.joints[joint].tolist()
        return east, north


def equipotential_finding(rise: float, metal: Metal) -> Finding:
    """For an entry's rise beyond the tolerance."""
    if rise > 1:
        # The leakage then shifts too far for the estimate to hold.
        size = tr(
            "The grid is far from being one equipotential, which is how it was solved. The GPR "
            "and the touch voltage near a fault may be several times those given."
        )
    elif metal.feed is None:
        size = tr(
            "The grid is not one equipotential, which is how it was solved. For a fault at its "
            "edge, the conductors' impedance would raise the GPR by about {rise:.2g} %, and the "
            "touch voltage nearby by more.",
            rise=100 * rise,
        )
    else:
        size = tr(
            "The grid is not one equipotential, which is how it was solved. At the injection "
            "point, the conductors' impedance would raise the GPR by about {rise:.2g} %, and the "
            "touch voltage nearby may rise by more.",
            rise=100 * rise,
        )
    advice = tr(
        "Set the conductor model to series impedance, and give the injection point and the "
        "material."
    )
    return Finding("not_equipotential", BLOCKS, f"{size} {advice}")
