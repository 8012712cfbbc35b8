"""Whether a grid that was solved as one equipotential is close to being one."""

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...findings import BLOCKS, Finding
from ...progress import Progress
from ...raster import edges_of
from ...wording import tr
from .circuit import Circuit
from .impedance import Metal
from .iteration import Preconditioner
from .point_currents import divided
from .solution import GridSolution

TOLERANCE = 0.005
"""The rise in GPR that brings a finding, which is the solver's own usual accuracy."""

_SHIFTS = 0.05  # of the GPR; a greater drop in the metal moves the leakage enough to count
_DIRECTIONS = np.array([[1, 1, -1, -1, 1, -1, 0, 0], [1, -1, 1, -1, 0, 0, 1, -1]])


def estimated_rise(
    solution: GridSolution, touch_area: BaseGeometry, metal: Metal, progress: Progress
) -> float:
    """The fraction by which the metal's series impedance would raise the GPR.

    The leakage is kept as it is and led through the metal. The power is stationary, so the error
    is of second order. With no injection point, the worst of the touch area's extremes is taken.
    """
    leakage = solution.leakage
    main = np.flatnonzero(solution.network.electrode_of[leakage.elements.source] == 0)
    elements, currents = leakage.elements[main], leakage.currents[main]
    # So that a joint lies near any feed.
    elements, currents = divided(elements, currents, np.ptp(elements.start, axis=0).max() / 20 + 10)
    progress(0.0)
    circuit = Circuit(leakage.green, elements, metal, progress)
    corners = edges_of(touch_area)[:, 0]
    places = corners[(corners @ _DIRECTIONS).argmax(axis=0)] if metal.feed is None else [metal.feed]
    found = []
    for feed in {circuit.joint_nearest(np.array([*place, 0.0])) for place in places}:
        progress(0.0)
        drops = circuit.drops(circuit.lost_along(circuit.flow(currents, feed)), feed)[0]
        at_nodes = circuit.at_nodes(currents, drops).ravel()
        found.append((np.sum(at_nodes * currents.ravel()), at_nodes))
    power = solution.gpr * solution.current
    lost, at_nodes = max(found, key=lambda each: abs(power + each[0]))
    if _SHIFTS < abs(lost) / power < 1:
        rough = Preconditioner(leakage.green, elements, np.zeros(len(elements), np.intp), progress)
        lost *= lost / (lost + np.sum(at_nodes * rough(at_nodes)))
    return float(abs(1 + lost / power) - 1)


def equipotential_finding(rise: float, metal: Metal) -> Finding:
    """For an `estimated_rise` beyond the tolerance."""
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
