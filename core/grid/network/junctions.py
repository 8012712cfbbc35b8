"""From conductors as drawn to a network that meets only at nodes.

Crossings are noded, near misses snapped, overlaps merged and straight runs joined, so that the
result does not depend on how the same metal was drawn.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np
import scipy

from ...arrays import Flags, Floats, Integers, distinct_rows, groups, pair_keys
from ...errors import InputError, require_positive
from ...findings import Finding, HasFindings, block, condition, note
from ...progress import Progress, silent, stage
from ...wording import tr
from .conductors import MAIN_GRID, Conductor
from .runs import join_straight_runs
from .segments import Segments, close_pairs, closest_approach, search_tree
from .shells import shell_findings
from .size_limits import MAX_EXTENT as MAX_EXTENT
from .size_limits import check_drawing, check_pieces, check_segments

SNAP_DISTANCE = 0.05
"""Metal whose axes come this close, in m, is joined."""


@dataclass(frozen=True)
class Network(HasFindings):
    """Noded metal. `electrode_of` gives each conductor's index in `electrodes`; 0 is the main grid.

    `islands` lists the conductors of each piece of the main grid that is apart from the piece with
    the most bare metal. `merged_length` is the metal that was drawn more than once, in m.
    """

    conductors: tuple[Conductor, ...]
    segments: Segments
    electrodes: tuple[str, ...]
    electrode_of: Integers
    islands: tuple[tuple[Conductor, ...], ...]
    merged_length: float
    findings: tuple[Finding, ...]

    def segments_of(self, electrode: int) -> Segments:
        return self.segments[np.flatnonzero(self.electrode_of[self.segments.source] == electrode)]


def as_drawn(conductors: Sequence[Conductor]) -> Segments:
    """The conductors as arrays, unless they are past a size limit."""
    check_pieces(len(conductors))
    figures = np.fromiter(
        chain.from_iterable((*each.start, *each.end, each.diameter / 2) for each in conductors),
        float,
    ).reshape(-1, 7)
    start, end, radius = figures[:, :3].copy(), figures[:, 3:6].copy(), figures[:, 6].copy()
    wraps = None
    if not all(each.is_bare for each in conductors):
        wraps = np.array(
            [(e.diameter / 2, e.shell_series, e.coating_series, 1) for e in conductors]
        )
        radius = np.array([(each.shell_diameter or each.diameter) / 2 for each in conductors])
    drawn = Segments(start, end, radius, np.arange(len(conductors)), wraps)
    if len(drawn):
        check_drawing(drawn)
    return drawn


def build_network(
    conductors: Sequence[Conductor], snap: float = SNAP_DISTANCE, progress: Progress = silent
) -> Network:
    require_positive(tr("The snapping distance"), snap)
    electrodes = tuple(sorted({conductor.electrode for conductor in conductors}))
    if MAIN_GRID not in electrodes:
        raise InputError(
            "No conductor belongs to the main grid, so nothing takes the current. Leave "
            "'electrode' empty on the main grid's conductors."
        )
    number = {name: index for index, name in enumerate(electrodes)}
    electrode_of = np.array([number[conductor.electrode] for conductor in conductors])
    drawn = as_drawn(conductors)
    longer, shorter, _ = close_pairs(drawn, np.full(len(drawn), snap), stage(progress, 0.0, 0.4))
    for pair in np.flatnonzero(electrode_of[longer] != electrode_of[shorter])[:1]:
        raise InputError(
            "Two separate electrodes touch: {label} and {other}. Give them the same "
            "'electrode' if they are bonded, or move them more than {snap:g} m apart.",
            label=conductors[longer[pair]].label,
            other=conductors[shorter[pair]].label,
            snap=snap,
        )

    owner, points, is_end = _junctions(drawn, longer, shorter, snap)
    progress(0.5)
    nodes, node_of = _snap(points, is_end, snap)
    progress(0.7)
    links, source = _links(drawn, owner, node_of, nodes)
    if set(electrode_of[source]) != set(electrode_of):
        raise InputError(
            "An electrode is smaller than the snapping distance of {snap:g} m. Check the "
            "layer's CRS and units.",
            snap=snap,
        )
    linked_length = np.linalg.norm(nodes[links[:, 1]] - nodes[links[:, 0]], axis=1).sum()
    progress(0.75)
    links, source = _without_duplicates(links, source, drawn)
    noded = replace(drawn[source], start=nodes[links[:, 0]], end=nodes[links[:, 1]])
    islands = tuple(
        tuple(conductors[index] for index in island)
        for island in _islands(noded, links, electrode_of[source] == 0)
    )
    bonding: tuple[Finding, ...] = ()
    if islands and not drawn.span[electrode_of == 0, :2].any():
        islands, bonding = (), (_rods_bonded(),)
    merged_length = float(linked_length - noded.length.sum())
    segments = join_straight_runs(noded, links, nodes, stage(progress, 0.8, 1.0))
    check_segments(len(segments))
    findings = (
        *_findings(merged_length, segments, snap),
        *bonding,
        *shell_findings(conductors, drawn, snap),
    )
    return Network(
        tuple(conductors), segments, electrodes, electrode_of, islands, merged_length, findings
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
    order = np.lexsort((*points.T, is_end))
    first, place = distinct_rows(np.round(points[order] / 1e-7))
    ranked = np.argsort(first)
    distinct, tree = points[order[first[ranked]]], search_tree(points[order[first[ranked]]])
    within = snap * (1 + 1e-6)
    # In order of rank, each point that is still free takes the free ones around it.
    leader = np.arange(len(distinct))
    for index in np.flatnonzero(tree.query(distinct, [2], distance_upper_bound=within)[0] < np.inf):
        if leader[index] == index:
            near = np.array(tree.query_ball_point(distinct[index], within))
            leader[near[(near > index) & (leader[near] == near)]] = index
    leaders, node = np.unique(leader, return_inverse=True)
    node_of = np.empty(len(points), np.intp)
    node_of[order] = node[np.argsort(ranked)[place]]
    return distinct[leaders], node_of


def _links(
    drawn: Segments, owner: Integers, node_of: Integers, nodes: Floats
) -> tuple[Integers, Integers]:
    """The pairs of nodes that follow each other along a conductor, and that conductor."""
    owner, node = np.divmod(np.unique(pair_keys(owner, node_of, len(nodes))), len(nodes))
    along = np.einsum("ij,ij->i", nodes[node] - drawn.start[owner], drawn.span[owner])
    order = np.lexsort((along, owner))
    owner, node = owner[order], node[order]
    follows = owner[:-1] == owner[1:]
    return np.sort(np.column_stack([node[:-1], node[1:]])[follows], axis=1), owner[:-1][follows]


def _without_duplicates(
    links: Integers, source: Integers, drawn: Segments
) -> tuple[Integers, Integers]:
    """Each link once, as the thickest conductor that was drawn along it.

    Of equals, it is the one that leaks least.
    """
    order = np.lexsort((-drawn.series[source], -drawn.radius[source]))
    kept = order[distinct_rows(links[order])[0]]
    return links[kept], source[kept]


def _islands(noded: Segments, links: Integers, is_main: Flags) -> list[Integers]:
    size = links.max() + 1
    graph = scipy.sparse.coo_matrix((np.ones(len(links)), tuple(links.T)), shape=(size, size))
    piece = scipy.sparse.csgraph.connected_components(graph, directed=False)[1][links[:, 0]]
    weight = np.where(noded.coating_series > 0, 1e-6, 1.0)  # a pipe is longer than its grid
    largest = np.bincount(piece, weight * noded.length * is_main).argmax()
    apart = np.flatnonzero(is_main & (piece != largest))
    return [np.unique(noded.source[apart[each]]) for each in groups(piece[apart])]


def _rods_bonded() -> Finding:
    return condition(
        "rods_bonded",
        "The main electrode is rods alone, which were taken as bonded above the ground. Name the "
        "'electrode' of any rod that is not, and draw any conductor that is buried.",
    )


def _findings(merged_length: float, segments: Segments, snap: float) -> tuple[Finding, ...]:
    findings = []
    if merged_length > snap:
        findings.append(
            note(
                "drawn_twice",
                "{merged_length:.2f} m of conductor is drawn more than once, and was counted once.",
                merged_length=merged_length,
            )
        )
    typical_run = float(np.median(segments.length))
    if typical_run > 500:
        findings.append(
            block(
                "unusual_run_length",
                "The typical run between junctions is {typical_run:.0f} m long. Check that the "
                "drawing is not in millimetres or centimetres.",
                typical_run=typical_run,
            )
        )
    return tuple(findings)
