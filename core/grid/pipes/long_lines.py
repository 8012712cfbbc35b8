"""The coated metal of a solved grid, worked out again as long lines.

The solver takes each electrode at one potential, which a long pipe is not. The ladder gives the
voltages the other way, and a pass must hold both ways.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...arrays import Phasors
from ...findings import ANY_LIFT, Finding, Lift, Rise, block, condition
from ..network.segments import Segments, search_tree
from ..solver.leakage import Leakage
from ..solver.point_currents import divided
from ..solver.solution import Accuracy, GridSolution
from .ladder import TOUCHING, PipeLadder, joints_of, pieces_of

_CELL, _MOST_CELLS = 1.0, 10_000  # m, and a number


@dataclass(frozen=True)
class LongLine:
    """One electrode's coated metal. Lengths are in m, and volts are for the solution's current.

    `decay` is the shortest length over which a voltage falls by e. `touch` is the greatest right
    above the metal as solved, and `ladder_touch` that of the ladder, which is found `at` an (x, y).
    Nowhere is the ladder's higher by more than `gain`. Both are None where there is no ladder.
    `share` is the part of the current that has to cross it to reach the main grid's other
    metal. It is 1 if the main grid has no other.
    """

    electrode: str
    label: str
    length: float
    decay: float
    is_short: bool
    share: float
    touch: float
    ladder_touch: float | None
    gain: float | None
    at: tuple[float, float]


def long_lines(solution: GridSolution, frequency: float) -> list[LongLine]:
    elements = solution.leakage.elements
    coated = solution.network.electrode_of[elements.source[elements.coating_series > 0]]
    return [_long_line(solution, each, frequency) for each in np.unique(coated).tolist()]


def long_line_findings(solution: GridSolution, frequency: float) -> Iterator[Finding]:
    if not (lines := long_lines(solution, frequency)):
        return
    yield condition(
        "coated_metal",
        "Coated metal, such as {label}, is taken to end where it is drawn, as at an insulating "
        "flange, and touch is checked all along it. Its coating must not break down. Voltage that "
        "a power line induces along it is not assessed.",
        label=lines[0].label,
    )
    for line in (each for each in lines if not each.is_short):
        if line.share >= 1:
            yield block(
                "only_coated_metal",
                "All the current would leave through the coated metal of {label}, which is too "
                "long to be at one potential. Draw the bare metal that earths it.",
                label=line.label,
            )
            continue
        factor = 1 / (1 - line.share)  # metal at the far end gets no credit
        touch = solution.gpr if line.ladder_touch is None else line.ladder_touch
        lift = Lift(ANY_LIFT if line.gain is None else line.gain, touch)
        yield (
            block(
                "long_coated_metal",
                "The coated metal of {label} is {length:.0f} m long, and was solved at one "
                "potential, which it is not. As a long line, and with no credit for metal at its "
                "far end, touch along it may reach {touch:.0f} V. Fit an insulating flange near "
                "the site, or keep that much in hand.",
                label=line.label,
                length=line.length,
                touch=factor * touch,
            )
            .unless_safe_with(Rise(factor, lift))
            .located(line.at)
        )


def _long_line(solution: GridSolution, electrode: int, frequency: float) -> LongLine:
    network, leakage = solution.network, solution.leakage
    name, elements = network.electrodes[electrode], leakage.elements
    is_own = network.electrode_of[elements.source] == electrode
    is_line = is_own & (elements.coating_series > 0)
    own, others = np.flatnonzero(is_line), np.flatnonzero(~is_line)
    bare, length = elements[np.flatnonzero(is_own & ~is_line)], float(elements.length[own].sum())
    cells = divided(elements[own], leakage.currents[own], max(_CELL, length / _MOST_CELLS))[0]
    coating = np.array([network.conductors[each].coating_series for each in cells.source.tolist()])
    ladder = PipeLadder.buried(cells, coating, leakage.green, frequency)
    places = ladder.joints[:, :2]
    solved = solution.touch_voltage(name, places, places)

    # A floating ladder would also set the potential of any other metal of its electrode.
    is_alone = not len(bare) and ladder.is_one_piece
    touch = None
    if is_alone if electrode else len(bare):
        rest = Leakage(leakage.green, elements[others], leakage.currents[others])
        soil: Phasors = rest.surface_phasor(places)
        bonds = ladder.bonds_to(bare)
        volts = ladder.solve(soil, bonds, solution.metal_phasor(name, places[bonds]))[0]
        touch = np.abs(volts - soil)
    east, north = places[(solved if touch is None else touch).argmax()].tolist()
    # The far end of a line that is fed at the other differs from it by (γℓ)²/2.
    turn = float(np.abs(ladder.propagation) @ cells.length)
    # Current that bare metal takes along the line drops volts too.
    of_bare = leakage.currents[is_own & ~is_line]
    amperes = float(np.abs(of_bare).sum()) if electrode else _far_current(bare, of_bare, ladder)
    carried = amperes * float(np.abs(ladder.impedance) @ cells.length) / solution.gpr
    share = amperes / solution.current if len(bare) else 1.0
    return LongLine(
        name,
        network.conductors[cells.source[0]].label,
        length,
        float(1 / ladder.propagation.real.max()),
        turn**2 / 2 + carried <= Accuracy.STANDARD.value,
        0.0 if electrode else share,
        float(solved.max()),
        None if touch is None else float(touch.max()),
        None if touch is None else max(float((touch - solved).max()), 0.0),
        (east, north),
    )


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
