"""Straight segments held as arrays, and the distances between them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import scipy

from ...arrays import Floats, Integers, columns_of, expand, groups, pair_keys, row_dot, spans
from ...progress import Progress, silent

_FEW = 120  # so few segments are all paired, with no search
_PAIRS_AT_ONCE = 200_000


@dataclass(frozen=True)
class Segments:
    """Ends as (x, y, depth) and radii in m, and the index of each one's source conductor.

    `radius` is that which meets the soil: a shell's, if there is one. `wraps` is None where all
    the metal is bare. Its columns are the metal's own radius, the Ω·m of the shell and of the
    coating, and how many times the season raises the shell's.
    """

    start: Floats
    end: Floats
    radius: Floats
    source: Integers
    wraps: Floats | None = None

    def __len__(self) -> int:
        return len(self.radius)

    def __getitem__(self, index: Integers) -> Segments:
        start, end = self.start.take(index, axis=0), self.end.take(index, axis=0)
        wraps = None if self.wraps is None else self.wraps[index]
        return Segments(start, end, self.radius[index], self.source[index], wraps)

    @property
    def metal_radius(self) -> Floats:
        return self.radius if self.wraps is None else self.wraps[:, 0]

    @property
    def shell_series(self) -> Floats:
        """Ω·m, as surveyed."""
        return np.zeros(len(self)) if self.wraps is None else self.wraps[:, 1]

    @property
    def coating_series(self) -> Floats:
        """Ω·m."""
        return np.zeros(len(self)) if self.wraps is None else self.wraps[:, 2]

    @property
    def series(self) -> Floats:
        """Volts from the metal to the soil beside it, for each A/m that leaks."""
        if self.wraps is None:
            return np.zeros(len(self))
        return self.shell_series * self.wraps[:, 3] + self.coating_series

    def in_season(self, factors: Floats) -> Segments:
        """With each shell this many times as resistive as surveyed."""
        if self.wraps is None:
            return self
        return replace(self, wraps=np.column_stack([self.wraps[:, :3], factors]))

    @cached_property
    def span(self) -> Floats:
        return self.end - self.start

    @cached_property
    def length(self) -> Floats:
        return np.sqrt(row_dot(self.span, self.span))

    @cached_property
    def middle(self) -> Floats:
        return self.start + self.span / 2

    def at(self, fraction: Floats) -> Floats:
        """The point at one fraction of each segment."""
        return self.start + fraction[:, None] * self.span

    def at_each(self, fractions: Floats) -> Floats:
        """The points at all these fractions of every segment, shaped (segment, fraction, 3)."""
        return self.start[:, None] + fractions[:, None] * self.span[:, None]

    def fraction_nearest(self, points: Floats) -> Floats:
        """The fraction of each segment that lies nearest to its own point."""
        return np.clip(row_dot(points - self.start, self.span) / self.length**2, 0, 1)

    def cut(self, index: Integers, fraction: Floats) -> Segments:
        """These segments, with number `index[k]` cut at `fraction[k]`, strictly inside it."""
        whole = np.arange(len(self))
        owner = np.concatenate([whole, index])
        begins = np.concatenate([np.zeros(len(self)), fraction])
        order = np.lexsort((begins, owner))
        owner, begins = owner[order], begins[order]
        parents = self[owner]
        start = parents.at(begins)
        is_last = np.append(np.diff(owner) > 0, True)
        end = np.where(is_last[:, None], parents.end, np.roll(start, -1, axis=0))
        return replace(parents, start=start, end=end)


def closest_approach(first: Segments, second: Segments) -> tuple[Floats, Floats, Floats]:
    """For matching rows: the fractions along each where they come nearest, and the gap in m."""
    offset = second.start - first.start
    alignment = row_dot(first.span, second.span)
    scale = (first.length * second.length) ** 2
    skew = scale - alignment**2
    parallel = skew <= 1e-14 * scale
    unbounded = (
        row_dot(offset, first.span) * second.length**2 - row_dot(offset, second.span) * alignment
    ) / np.where(parallel, 1.0, skew)
    along_first = np.clip(np.where(parallel, 0.0, unbounded), 0, 1)
    along_second = second.fraction_nearest(first.at(along_first))
    nearest = second.at(along_second)
    along_first = first.fraction_nearest(nearest)
    gap = first.at(along_first) - nearest
    return along_first, along_second, np.sqrt(row_dot(gap, gap))


def close_pairs(
    segments: Segments, reach: Floats, progress: Progress = silent
) -> tuple[Integers, Integers, Floats]:
    """Pairs whose gap is within the `reach` of the longer one, each once and none with itself.

    Returns the longer segments' indices, the shorter ones', and the gaps in m.
    """
    # A long line would take in a whole disc of candidates, so it is searched piece by piece.
    longest = np.maximum(2 * reach, segments.length.sum() / (len(segments) + 20_000))
    parts = np.ceil(segments.length / longest).astype(np.intp)
    if len(segments) <= _FEW:
        parts[:] = 1
    owner, rank = expand(parts)
    middle = segments[owner].at((rank + 0.5) / parts[owner])
    half = (segments.length / parts / 2)[owner]
    found: list[tuple[Integers, Integers, Floats]] = [(owner[:0], owner[:0], np.zeros(0))]
    for first, second in candidate_pairs(middle, half, reach[owner], progress):
        first, second = owner[first], owner[second]
        longer, shorter = by_length(segments, first[first != second], second[first != second])
        gap = closest_approach(segments[longer], segments[shorter])[2]
        close = gap <= reach[longer]
        found.append((longer[close], shorter[close], gap[close]))
    longer, shorter, gap = columns_of(found)
    once = np.unique(pair_keys(longer, shorter, len(segments)), return_index=True)[1]
    return longer[once], shorter[once], gap[once]


def by_length(segments: Segments, first: Integers, second: Integers) -> tuple[Integers, Integers]:
    """The longer of each pair, and the shorter. Of two equals, the later counts as longer."""
    excess = segments.length[first] - segments.length[second]
    swap = np.where(np.abs(excess) < 1e-7, first < second, excess < 0)
    return np.where(swap, second, first), np.where(swap, first, second)


def candidate_pairs(
    centres: Floats, radius: Floats, reach: Floats, progress: Progress
) -> Iterator[tuple[Integers, Integers]]:
    """Batches of the pairs of balls whose gap is within the greater `reach`, each pair once."""

    def close(first: Integers, second: Integers, distance: Floats) -> tuple[Integers, Integers]:
        allowed = radius[first] + radius[second] + np.maximum(reach[first], reach[second])
        within = distance <= allowed + 1e-6
        return first[within], second[within]

    if len(centres) <= _FEW:
        first, second = np.triu_indices(len(centres), 1)
        yield close(first, second, np.linalg.norm(centres[first] - centres[second], axis=1))
        return
    # Each class of sizes looks only for its equals and the smaller ones.
    classes = groups(np.floor(1.5 * np.log2(radius + reach)).astype(np.intp))
    order, done = np.concatenate(classes), 0
    for members in classes:
        others = order[: done + len(members)]
        tree = search_tree(centres[others])
        within = radius[members].max() + radius[others].max() + reach[others].max() + 1e-6
        sample = centres[members[:: max(len(members) // 20, 1)]]
        each = tree.query_ball_point(sample, within, return_length=True).mean()
        for part in spans(len(members), int(_PAIRS_AT_ONCE / each)):
            progress((done + part.start) / len(centres))
            hits = search_tree(centres[members[part]]).sparse_distance_matrix(
                tree, within, output_type="ndarray"
            )
            hits = hits[hits["j"] < hits["i"] + done + part.start]
            yield close(members[part][hits["i"]], others[hits["j"]], hits["v"])
        done += len(members)


def search_tree(points: Floats) -> scipy.spatial.cKDTree:
    """A k-d tree with the options that build it fastest."""
    return scipy.spatial.cKDTree(points, balanced_tree=False, compact_nodes=False)
