"""Joining the links of a network that only continue one another."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from ...arrays import Floats, Integers
from ...progress import Progress
from .conductors import STRAIGHTNESS
from .segments import Segments


def join_straight_runs(
    noded: Segments, links: Integers, nodes: Floats, progress: Progress
) -> Segments:
    """Drop each node that only divides one straight run of one size and wrap."""
    ends = dict(enumerate(links.tolist()))
    meeting: dict[int, list[int]] = defaultdict(list)
    divides = np.bincount(links.ravel())[links] == 2
    for link, node in zip(np.nonzero(divides)[0].tolist(), links[divides].tolist(), strict=True):
        meeting[node].append(link)
    # The nodes that a link has swallowed must stay near it, or a gentle curve would be flattened.
    swallowed: dict[int, list[int]] = defaultdict(list)
    for done, (node, met) in enumerate(meeting.items()):
        if done % 1000 == 0:
            progress(done / len(meeting))
        if noded.radius[met[0]] != noded.radius[met[1]]:
            continue
        if noded.wraps is not None and (noded.wraps[met[0]] != noded.wraps[met[1]]).any():
            continue
        kept, dropped = met
        before, after = (sum(ends[link]) - node for link in met)
        between = [*swallowed[kept], node, *swallowed[dropped]]
        if before != after and _lie_along(nodes[between], nodes[before], nodes[after]):
            ends[kept], swallowed[kept] = [before, after], between
            if after in meeting:
                meeting[after][meeting[after].index(dropped)] = kept
            del ends[dropped]
    index, pairs = np.array(list(ends)), np.array(list(ends.values()))
    return replace(noded[index], start=nodes[pairs[:, 0]], end=nodes[pairs[:, 1]])


def _lie_along(points: Floats, start: Floats, end: Floats) -> bool:
    span = end - start
    fraction = np.clip((points - start) @ span / (span @ span), 0, 1)
    return bool(
        np.linalg.norm(points - start - np.outer(fraction, span), axis=1).max() <= STRAIGHTNESS
    )
