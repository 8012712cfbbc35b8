"""How a stroke's current divides in the drawn conductors, for the separation distance.

Each branch has an impedance in proportion to its length, and mutual coupling is left out. Σ k_c·l
from a point to the earth ring is then the network's resistance there, at 1 Ω/m.
"""

import math
from collections.abc import Hashable, Sequence
from itertools import pairwise

import numpy as np
import scipy

from ...progress import Progress, silent
from ...threads import on_large_stack
from .shape import BAND, ON_WALL, ROUNDING, DownConductor, Terminal

EARTH = "earth"
Branch = tuple[Hashable, Hashable, float]
_AT_ONCE = 256


def branches_of(terminals: Sequence[Terminal], downs: Sequence[DownConductor]) -> list[Branch]:
    """The bands are left out, which can only lengthen the separation."""
    roofs = [each for each in terminals if each.kind != BAND]
    boxes = np.array([each.line.bounds for each in roofs])
    taps: list[list[tuple[float, Hashable]]] = [[] for _ in roofs]
    branches: list[Branch] = []
    for number, down in enumerate(downs):
        place, met = np.array(down.point.coords[0]), set()
        near = ((boxes[:, :2] - ON_WALL <= place) & (place <= boxes[:, 2:] + ON_WALL)).all(axis=1)
        for index in np.flatnonzero(near).tolist():
            line, height = roofs[index].line, roofs[index].height
            if down.bottom <= height <= down.top and line.distance(down.point) <= ON_WALL:
                taps[index].append((line.project(down.point), (number, height)))
                met.add(height)
        for low, high in pairwise(sorted(met | {down.bottom, down.top})):
            branches.append(((number, low) if low else EARTH, (number, high), high - low))
    for terminal, own in zip(roofs, taps, strict=True):
        first, *_, last = ((*each, terminal.height) for each in terminal.line.coords)
        stops = [(0.0, first), *sorted(own, key=lambda tap: tap[0]), (terminal.line.length, last)]
        branches += [(one, other, end - start) for (start, one), (end, other) in pairwise(stops)]
    return branches


@on_large_stack
def longest_path(branches: Sequence[Branch], progress: Progress = silent) -> float:
    """The greatest Σ k_c·l for a stroke anywhere on the metal, in m. Infinite if any is unearthed.

    At the share t of a branch of length L between a and b, it is
    (1 − t)·R_a + t·R_b + t·(1 − t)·(L − R_ab).
    """
    nodes: dict[Hashable, int] = {EARTH: 0}
    one, other = np.array([[nodes.setdefault(e, len(nodes)) for e in b[:2]] for b in branches]).T
    lengths, count = np.maximum([each[2] for each in branches], ROUNDING / 1000), len(nodes)
    links = scipy.sparse.coo_matrix((1 / lengths, (one, other)), (count, count)).tocsr()
    if scipy.sparse.csgraph.connected_components(links, directed=False)[0] > 1:
        return math.inf
    laplacian = scipy.sparse.csgraph.laplacian(links + links.T).tocsc()
    factors = scipy.sparse.linalg.splu(laplacian[1:, 1:])
    own, mutual = np.zeros(count), np.zeros(len(lengths))
    for start in range(1, count, _AT_ONCE):
        progress(start / count)
        struck = np.arange(start, min(start + _AT_ONCE, count))
        volts = np.zeros((count, len(struck)))
        volts[struck, struck - start] = 1
        volts[1:] = factors.solve(volts[1:])
        own[struck] = volts[struck, struck - start]
        here = (start <= one) & (one <= struck[-1])
        mutual[here] = volts[other[here], one[here] - start]
    bulge = np.maximum(lengths - (own[one] + own[other] - 2 * mutual), 1e-12)
    rise = own[other] - own[one]
    share = np.clip(0.5 + rise / (2 * bulge), 0, 1)
    return float((own[one] + share * rise + share * (1 - share) * bulge).max())
