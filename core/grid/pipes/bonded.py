"""How much current bonded coated metal may draw from the grid."""

from dataclasses import replace

import numpy as np

from ..network.junctions import Network
from ..network.segments import Segments
from ..solver.green import Green
from .ladder import PipeLadder


def drawing_as_long_lines(
    network: Network, elements: Segments, green: Green, frequency: float
) -> Segments:
    """The elements, with the main grid's coatings raised so that, at one potential, they draw only
    what their ladder draws in phase with the grid.

    The rest of the ladder's current could only lower the grid's voltage further.
    """
    if elements.wraps is None:
        return elements
    is_main, is_coated = network.electrode_of[elements.source] == 0, elements.coating_series > 0
    line, bare = np.flatnonzero(is_main & is_coated), np.flatnonzero(is_main & ~is_coated)
    if not (len(line) and len(bare)):
        return elements
    cells = elements[line]
    ladder = PipeLadder.buried(cells, cells.coating_series, green, frequency)
    bonds = ladder.bonds_to(elements[bare])
    drawn = ladder.solve(np.zeros(len(ladder.joints)), bonds, np.ones(len(bonds)))[1]
    conductance = ladder.admittance.real
    excess = max(float(conductance @ cells.length) / drawn.real - 1, 0.0)
    wraps = elements.wraps.copy()
    wraps[line, 2] += excess / conductance
    return replace(elements, wraps=wraps)
