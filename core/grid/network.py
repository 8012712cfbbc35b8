"""From conductors as drawn to a network that meets only at nodes.

Crossings are noded, near misses snapped, overlaps merged and straight runs joined, so that the
result does not depend on how the same metal was drawn.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Integers
from ..errors import InputError, TooLargeError, require_positive
from ..wording import listing, tr
from .conductors import MAIN_GRID, STRAIGHTNESS, Conductor
from .segments import Segments, close_pairs, closest_approach

SNAP_DISTANCE = 0.05
"""Metal whose axes come this close, in m, is joined."""

MAX_EXTENT = 10_000.0
"""The widest site, in m."""

MAX_PIECES = 100_000


@dataclass(frozen=True)
class Network:
    """Noded metal. `electrode_of` gives each conductor's index in `electrodes`; 0 is the main grid.

    `islands` lists the conductors of each piece of the main grid that is apart from its longest
    piece. `merged_length` is the metal that was drawn more than once, in m.
    """

    conductors: tuple[Conductor, ...]
    segments: Segments
    electrodes: tuple[str, ...]
    electrode_of: Integers
    islands: tuple[tuple[Conductor, ...], ...]
    merged_length: float
    warnings: tuple[str, ...]

    def segments_of(self, electrode: int) -> Segments:
        return self.segments[np.flatnonzero(self.electrode_of[self.segments.source] == electrode)]


def build_network(conductors: Sequence[Conductor], snap: float = SNAP_DISTANCE) -> Network:
    require_positive(tr("The snapping distance"), snap)
    electrodes = tuple(sorted({conductor.electrode for conductor in conductors}))
    if MAIN_GRID not in electrodes:
        raise InputError(
            tr(
                "No conductor belongs to the main grid, so nothing takes the current. Leave "
                "'electrode' empty on the main grid's conductors."
            )
        )
    electrode_of = np.array([electrodes.index(conductor.electrode) for conductor in conductors])
    drawn = Segments(
        np.array([conductor.start for conductor in conductors], float),
        np.array([conductor.end for conductor in conductors], float),
        np.array([conductor.diameter / 2 for conductor in conductors]),
        np.arange(len(conductors)),
    )
    _check_size(drawn)
    longer, shorter, _ = close_pairs(drawn, np.full(len(drawn), snap))
    for pair in np.flatnonzero(electrode_of[longer] != electrode_of[shorter])[:1]:
        raise InputError(
            tr(
                "Two separate electrodes touch: {label} and {label2}. Give them the same "
                "'electrode' if they are bonded, or move them more than {snap:g} m apart.",
                label=conductors[longer[pair]].label,
                label2=conductors[shorter[pair]].label,
                snap=snap,
            )
        )

    owner, points, is_end = _junctions(drawn, longer, shorter, snap)
    nodes, node_of = _snap(points, is_end, snap)
    links, source = _links(drawn, owner, node_of, nodes)
    if set(electrode_of[source]) != set(electrode_of):
        raise InputError(
            tr(
                "An electrode is smaller than the snapping distance of {snap:g} m. Check the "
                "layer's CRS and units.",
                snap=snap,
            )
        )
    linked_length = np.linalg.norm(nodes[links[:, 1]] - nodes[links[:, 0]], axis=1).sum()
    links, source = _without_duplicates(links, source, drawn.radius)
    noded = Segments(nodes[links[:, 0]], nodes[links[:, 1]], drawn.radius[source], source)
    islands = tuple(
        tuple(conductors[index] for index in island)
        for island in _islands(noded, links, electrode_of[source] == 0)
    )
    merged_length = float(linked_length - noded.length.sum())
    segments = _join_straight_runs(noded, links, nodes)
    warnings = _warnings(islands, merged_length, segments, snap)
    return Network(
        tuple(conductors), segments, electrodes, electrode_of, islands, merged_length, warnings
    )


def _check_size(drawn: Segments) -> None:
    extent = np.ptp(np.concatenate([drawn.start, drawn.end]), axis=0).max()
    if extent > MAX_EXTENT:
        raise TooLargeError(
            tr(
                "The conductors and rods span {extent:.4g} km, and the limit is {max_extent:g} km. "
                "If they were drawn in millimetres, they span {extent:.4g} m: import the drawing "
                "with its units set to millimetres. Otherwise look for a stray feature or a wrong "
                "CRS.",
                extent=extent / 1000,
                max_extent=MAX_EXTENT / 1000,
            )
        )
    if len(drawn) > MAX_PIECES:
        raise TooLargeError(
            tr(
                "The conductors have {count} straight pieces, and the limit is {max_pieces}. "
                "Simplify the lines, and leave out what is not buried metal.",
                count=len(drawn),
                max_pieces=MAX_PIECES,
            )
        )


def _junctions(
    drawn: Segments, longer: Integers, shorter: Integers, snap: float
) -> tuple[Integers, Floats, Flags]:
    """Every end, and every point that other metal crosses or ends on: its conductor and place."""
    owners = [drawn.source, drawn.source]
    fractions = [np.zeros(len(drawn)), np.ones(len(drawn))]
    first, second = drawn[longer], drawn[shorter]
    ends_on = np.zeros(len(longer), bool)
    for host, guest in ((first, second), (second, first)):
        for end in (guest.start, guest.end):
            fraction = host.fraction_nearest(end)
            near = np.linalg.norm(host.at(fraction) - end, axis=1) <= snap
            owners.append(host.source[near])
            fractions.append(fraction[near])
            ends_on |= near
    along_first, along_second, _ = closest_approach(first, second)
    owners += [longer[~ends_on], shorter[~ends_on]]
    fractions += [along_first[~ends_on], along_second[~ends_on]]

    owner, fraction = np.concatenate(owners), np.concatenate(fractions)
    order = np.lexsort((fraction, owner))
    owner, fraction = owner[order], fraction[order]
    return owner, drawn[owner].at(fraction), np.isin(fraction, (0.0, 1.0))


def _snap(points: Floats, is_end: Flags, snap: float) -> tuple[Floats, Integers]:
    """The nodes, and each point's node. No point moves farther than `snap`.

    Points along a conductor attract loose ends, so the conductor that runs through stays straight.
    """
    tree = cKDTree(points)
    node_of = np.full(len(points), -1)
    nodes: list[Floats] = []
    for index in np.lexsort((*points.T, is_end)):
        if node_of[index] < 0:
            near = np.array(tree.query_ball_point(points[index], snap * (1 + 1e-6)))
            node_of[near[node_of[near] < 0]] = len(nodes)
            nodes.append(points[index])
    return np.array(nodes), node_of


def _links(
    drawn: Segments, owner: Integers, node_of: Integers, nodes: Floats
) -> tuple[Integers, Integers]:
    """The pairs of nodes that follow each other along a conductor, and that conductor."""
    owner, node = np.unique(np.column_stack([owner, node_of]), axis=0).T
    along = np.einsum("ij,ij->i", nodes[node] - drawn.start[owner], drawn.span[owner])
    order = np.lexsort((along, owner))
    owner, node = owner[order], node[order]
    follows = owner[:-1] == owner[1:]
    return np.sort(np.column_stack([node[:-1], node[1:]])[follows], axis=1), owner[:-1][follows]


def _without_duplicates(
    links: Integers, source: Integers, radius: Floats
) -> tuple[Integers, Integers]:
    """Each link once, as the thickest conductor that was drawn along it."""
    order = np.argsort(-radius[source], kind="stable")
    unique, first = np.unique(links[order], axis=0, return_index=True)
    return unique, source[order][first]


def _islands(noded: Segments, links: Integers, is_main: Flags) -> list[Integers]:
    size = links.max() + 1
    graph = coo_matrix((np.ones(len(links)), tuple(links.T)), shape=(size, size))
    piece = connected_components(graph, directed=False)[1][links[:, 0]]
    largest = np.bincount(piece, noded.length * is_main).argmax()
    return [
        np.unique(noded.source[piece == other])
        for other in np.unique(piece[is_main])
        if other != largest
    ]


def _join_straight_runs(noded: Segments, links: Integers, nodes: Floats) -> Segments:
    """Drop each node that only divides one straight run of one size."""
    ends = dict(enumerate(links.tolist()))
    meeting: dict[int, list[int]] = defaultdict(list)
    for link, pair in ends.items():
        for node in pair:
            meeting[node].append(link)
    # The nodes that a link has swallowed must stay near it, or a gentle curve would be flattened.
    swallowed: dict[int, list[int]] = defaultdict(list)
    for node, met in meeting.items():
        if len(met) != 2 or noded.radius[met[0]] != noded.radius[met[1]]:
            continue
        kept, dropped = met
        before, after = (sum(ends[link]) - node for link in met)
        between = [*swallowed[kept], node, *swallowed[dropped]]
        if before != after and _lie_along(nodes[between], nodes[before], nodes[after]):
            ends[kept], swallowed[kept] = [before, after], between
            meeting[after][meeting[after].index(dropped)] = kept
            del ends[dropped]
    index, pairs = np.array(list(ends)), np.array(list(ends.values()))
    return Segments(
        nodes[pairs[:, 0]], nodes[pairs[:, 1]], noded.radius[index], noded.source[index]
    )


def _lie_along(points: Floats, start: Floats, end: Floats) -> bool:
    span = end - start
    fraction = np.clip((points - start) @ span / (span @ span), 0, 1)
    return bool(
        np.linalg.norm(points - start - np.outer(fraction, span), axis=1).max() <= STRAIGHTNESS
    )


def _warnings(
    islands: Sequence[Sequence[Conductor]], merged_length: float, segments: Segments, snap: float
) -> tuple[str, ...]:
    warnings = []
    if islands:
        warnings.append(
            tr(
                "{count} piece(s) of the main grid touch nothing else, and were solved as if "
                "bonded to it: {items}. Join them, check their depths, or name their 'electrode' "
                "if they float.",
                count=len(islands),
                items=listing(island[0].label for island in islands),
            )
        )
    if merged_length > snap:
        warnings.append(
            tr(
                "{merged_length:.2f} m of conductor is drawn more than once, and was counted once.",
                merged_length=merged_length,
            )
        )
    typical_run = float(np.median(segments.length))
    if typical_run > 500:
        warnings.append(
            tr(
                "The typical run between junctions is {typical_run:.0f} m long. Check that the "
                "drawing is not in millimetres or centimetres.",
                typical_run=typical_run,
            )
        )
    return tuple(warnings)
