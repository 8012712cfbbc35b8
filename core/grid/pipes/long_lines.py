"""The potential along coated metal that is too long to be at one potential.

The solver takes each electrode at one potential. The ladder then gives the line its own, against
the ground that the rest of the metal has raised.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import scipy

from ...arrays import Complexes, Flags, Floats, Phasors
from ..network.junctions import Network
from ..network.segments import Segments, search_tree
from ..solver.integrals import NODE_WEIGHTS
from ..solver.leakage import Leakage
from ..solver.point_currents import divided
from .ladder import TOUCHING, PipeLadder, joints_of, pieces_of

NEGLIGIBLE = 0.005  # of the GPR, which is the solver's own usual accuracy
_SHORTEST_CELL, _LONGEST_CELL, _CELLS_AWAY = 1.0, 25.0, 10.0  # m, m, and cells from other metal
_FEET_ASIDE = 1.0  # m, where a person within reach meets the most volts
_OWN_GROUND = 3.0  # m from the line, within which it is the metal that is touched

MetalAt = Callable[[str, Floats], Phasors]


@dataclass(frozen=True)
class LineVolts:
    """The `volts` at the two ends of each of a line's `cells`, for one ampere into the soil.

    They are shifted by what the solve gets wrong of the line's own rise of the ground, so that
    touch is their difference from the solved ground. `bare` is the electrode's other metal.
    """

    cells: Segments
    volts: Complexes
    bare: Segments

    def near(self, plan_points: Floats) -> tuple[Flags, Complexes]:
        """Which (x, y) are beside the line and no nearer to bare metal, and the volts there."""
        places, volts = self._samples
        gap, index = places.query(plan_points, distance_upper_bound=_OWN_GROUND)
        is_near = np.isfinite(gap)
        if len(self.bare) and is_near.any():
            is_near[is_near] = gap[is_near] < self._bare_samples.query(plan_points[is_near])[0]
        return is_near, volts[index[is_near]]

    @cached_property
    def _samples(self) -> tuple["scipy.spatial.cKDTree", Complexes]:
        along = np.linspace(0, 1, 2 * int(_LONGEST_CELL) + 1)
        volts = self.volts[0, :, None] * (1 - along) + self.volts[1, :, None] * along
        return search_tree(self.cells.at_each(along).reshape(-1, 3)[:, :2]), volts.ravel()

    @cached_property
    def _bare_samples(self) -> "scipy.spatial.cKDTree":
        return search_tree(_cut(self.bare, _SHORTEST_CELL).middle[:, :2])


@dataclass(frozen=True)
class LongLine:
    """One electrode's coated metal, of `length` m, for one ampere into the soil.

    `volts` is None where it `is_short`, or has no ladder. `touch` is the greatest along it, found
    `at` an (x, y). In metal of no resistance it could reach `best_touch`, and be higher by `gain`.
    `share` is the part of the current that has to cross it to reach the main grid's other metal.
    It is 1 if the main grid has no other.
    """

    electrode: str
    label: str
    length: float
    is_short: bool
    share: float
    at: tuple[float, float]
    volts: LineVolts | None = None
    touch: float = 0.0
    best_touch: float = 0.0
    gain: float = 0.0


def long_lines(
    network: Network, leakage: Leakage, metal_at: MetalAt, ohms: float, frequency: float
) -> tuple[LongLine, ...]:
    """From a solve for one ampere, in which the main grid rose by this many volts."""
    elements = leakage.elements
    coated = network.electrode_of[elements.source[elements.coating_series > 0]]
    return tuple(
        _long_line(network, leakage, metal_at, ohms, frequency, each)
        for each in np.unique(coated).tolist()
    )


def _long_line(
    network: Network,
    leakage: Leakage,
    metal_at: MetalAt,
    ohms: float,
    frequency: float,
    electrode: int,
) -> LongLine:
    name, elements, green = network.electrodes[electrode], leakage.elements, leakage.green
    is_own = network.electrode_of[elements.source] == electrode
    is_line = is_own & (elements.coating_series > 0)
    own, others = np.flatnonzero(is_line), np.flatnonzero(~is_line)
    bare = elements[np.flatnonzero(is_own & ~is_line)]
    cells = _graded(elements[own], elements[others])
    coating = np.array([network.conductors[each].coating_series for each in cells.source.tolist()])
    ladder = PipeLadder.buried(cells, coating, green, frequency)

    # The far end of a line that is fed at the other differs from it by (γℓ)²/2.
    turn = float(np.abs(ladder.propagation) @ cells.length)
    # Current that bare metal takes along the line drops volts too.
    of_bare = leakage.currents[is_own & ~is_line]
    amperes = float(np.abs(of_bare).sum()) if electrode else _far_current(bare, of_bare, ladder)
    carried = amperes * float(np.abs(ladder.impedance) @ cells.length) / ohms
    east, north, _ = cells.middle[len(cells) // 2].tolist()
    line = LongLine(
        name,
        network.conductors[cells.source[0]].label,
        float(cells.length.sum()),
        turn**2 / 2 + carried <= NEGLIGIBLE,
        0.0 if electrode else amperes if len(bare) else 1.0,
        (east, north),
    )
    # A floating ladder would also set the potential of any other metal of its electrode.
    has_ladder = (not len(bare) and ladder.is_one_piece) if electrode else len(bare)
    if line.is_short or not has_ladder:
        return line

    places, feet, bonds = ladder.joints[:, :2], _feet_beside(ladder), ladder.bonds_to(bare)
    soil = Leakage(green, elements[others], leakage.currents[others]).surface_phasor(places)

    def over_its_own_ground(tried: PipeLadder) -> Complexes:
        volts = tried.solve(soil, bonds, metal_at(name, places[bonds]))[0]
        lost = tried.admittance * cells.length * (volts - soil)[tried.ends].mean(axis=0)
        return volts - Leakage(green, cells, lost[:, None] * NODE_WEIGHTS).surface_phasor(feet)

    volts = over_its_own_ground(ladder)
    touch = np.abs(volts - soil)
    best = np.abs(
        over_its_own_ground(PipeLadder.buried(cells, coating, green, frequency, 0)) - soil
    )
    volts += Leakage(green, elements[own], leakage.currents[own]).surface_phasor(feet)
    east, north = places[touch.argmax()].tolist()
    return replace(
        line,
        at=(east, north),
        volts=LineVolts(cells, volts[ladder.ends], bare),
        touch=float(touch.max()),
        best_touch=float(best.max()),
        gain=max(float((best - touch).max()), 0.0),
    )


def _cut(metal: Segments, longest: Floats | float) -> Segments:
    return divided(metal, np.zeros((len(metal), len(NODE_WEIGHTS))), longest)[0]


def _graded(line: Segments, others: Segments) -> Segments:
    """Cells that are short where other metal makes the ground's potential change quickly."""
    cells = _cut(line, _LONGEST_CELL)
    if not len(others):
        return cells
    gap = search_tree(_cut(others, _LONGEST_CELL / 5).middle).query(cells.middle)[0]
    return _cut(cells, np.maximum((gap - cells.length / 2) / _CELLS_AWAY, _SHORTEST_CELL))


def _feet_beside(ladder: PipeLadder) -> Floats:
    """An (x, y) to one side of each joint."""
    east, north = ladder.cells.span[:, :2].T
    bearing = np.zeros(len(ladder.joints))
    bearing[ladder.ends] = np.arctan2(north, east)
    aside = np.column_stack([-np.sin(bearing), np.cos(bearing)])
    return ladder.joints[:, :2] + _FEET_ASIDE * aside


def _far_current(bare: Segments, currents: Phasors, ladder: PipeLadder) -> float:
    """Amperes that leave the pieces of bare metal on the line, but for the longest piece."""
    if not len(bare):
        return 0.0
    joints, ends = joints_of(bare)
    piece = pieces_of(ends)
    on_line = piece[search_tree(ladder.joints).query(joints)[0] < TOUCHING]
    own = piece[ends[0]]
    is_far = np.isin(own, on_line) & (own != np.bincount(own, bare.length).argmax())
    return float(abs(currents[is_far].sum()))
