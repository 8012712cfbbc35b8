"""Straight segments held as arrays, and the distances between them."""

from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers, row_dot


@dataclass(frozen=True)
class Segments:
    """Ends as (x, y, depth) and radii in m, and the index of each one's source conductor."""

    start: Floats
    end: Floats
    radius: Floats
    source: Integers

    def __len__(self) -> int:
        return len(self.radius)

    def __getitem__(self, index: Integers) -> "Segments":
        return Segments(self.start[index], self.end[index], self.radius[index], self.source[index])

    @cached_property
    def span(self) -> Floats:
        return self.end - self.start

    @cached_property
    def length(self) -> Floats:
        return np.linalg.norm(self.span, axis=1)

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

    def cut(self, index: Integers, fraction: Floats) -> "Segments":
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
        return Segments(start, end, parents.radius, parents.source)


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
    return along_first, along_second, np.linalg.norm(first.at(along_first) - nearest, axis=1)


def close_pairs(segments: Segments, reach: Floats) -> tuple[Integers, Integers, Floats]:
    """Pairs whose gap is within the `reach` of the longer one, each once and none with itself.

    Returns the longer segments' indices, the shorter ones', and the gaps in m.
    """
    found = cKDTree(segments.middle).query_ball_point(segments.middle, segments.length + reach)
    longer = np.repeat(np.arange(len(segments)), [len(each) for each in found])
    shorter = np.fromiter(chain.from_iterable(found), np.intp, len(longer))
    rank = np.argsort(np.argsort(segments.length, kind="stable"))
    ordered = rank[longer] > rank[shorter]
    longer, shorter = longer[ordered], shorter[ordered]
    gap = closest_approach(segments[longer], segments[shorter])[2]
    close = gap <= reach[longer]
    return longer[close], shorter[close], gap[close]
