"""The leakage as short pieces and point currents, and the surface's response to each depth."""

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Phasors, expand
from ...soil.hankel import TABLE_RADII
from ...threads import on_large_stack
from ..network.segments import Segments
from .green import Green
from .integrals import BASIS_POWERS, NODE_FRACTIONS, NODE_WEIGHTS

FOOT_RADIUS = 0.08
"""A foot is a disc of this radius, in m (IEEE 80). It stands beside metal, never on it."""

SOFTENING = 1e-5
"""m², added to a foot's squared distance so that the integrals stay finite on a wire's axis."""

_DEPTH_LOG_STEP = 0.04
_SHAPE_TOLERANCE = 1e-4


def off_the_metal(distance_squared: Floats, source_depth: Floats) -> Floats:
    """Squared horizontal distances, raised where a foot would be within its radius of a source."""
    return np.maximum(distance_squared, FOOT_RADIUS**2 - source_depth**2)


def divided(
    elements: Segments, currents: Phasors, longest: Floats | float
) -> tuple[Segments, Phasors]:
    """Exactly the same leakage, on elements no longer than `longest` metres."""
    parts = np.ceil(elements.length / longest - 1e-9).astype(np.intp)
    owner, rank = expand(parts)
    whole, parts = elements[owner], parts[owner]
    # An element's own end is kept to the last bit, so that it still meets its neighbours.
    ends = np.where((rank + 1 == parts)[:, None], whole.end, whole.at((rank + 1) / parts))
    pieces = replace(whole, start=whole.at(rank / parts), end=ends)
    return pieces, currents_of_parts(currents[owner], rank / parts, 1 / parts)


def currents_of_parts(currents: Phasors, begin: Floats, share: Floats) -> Phasors:
    """Node currents of the part of each element that begins at a fraction and takes a share."""
    fraction = begin + NODE_FRACTIONS[:, None] * share
    constant, linear, square = np.einsum("pn,en->pe", BASIS_POWERS, currents)
    density = constant + fraction * (linear + fraction * square)
    return np.ascontiguousarray((density * NODE_WEIGHTS[:, None] * share).T)


@dataclass(frozen=True)
class DepthProfiles:
    """G at the surface, at TABLE_RADII, for sources at each of `depths`. It is linear between."""

    depths: Floats
    values: Floats

    @classmethod
    def of(cls, green: Green, elements: Segments) -> "DepthProfiles":
        top, bottom = np.sort([elements.start[:, 2], elements.end[:, 2]], axis=0)
        depths = np.unique([top, bottom])
        low, high = np.log(depths[[0, -1]] + FOOT_RADIUS)
        ladder = np.exp(np.arange(low, high, _DEPTH_LOG_STEP)[1:]) - FOOT_RADIUS
        if len(depths) > len(ladder) + 2:
            tops = green.soil.tops
            depths = np.append(depths[[0, -1]], tops[(tops > depths[0]) & (tops < depths[-1])])
            depths = np.union1d(depths, ladder)
        elif (top < bottom).any():
            depths = np.union1d(depths, ladder)
        return cls(depths, green.surface_profiles(depths))

    def at(self, depths: Floats) -> "DepthProfiles":
        position = np.interp(depths, self.depths, np.arange(len(self.depths)))
        above, below = (
            self.values[np.floor(position).astype(int)],
            self.values[np.ceil(position).astype(int)],
        )
        return DepthProfiles(depths, above + (position % 1)[:, None] * (below - above))

    def shares(self, mixes: Floats, depths: Floats) -> Floats:
        """`mixes`, which has a row for each of our depths, interpolated to these depths."""
        return np.column_stack([np.interp(depths, self.depths, mix) for mix in mixes.T])


def few_shapes(
    profiles: Floats, scale: Floats, nearest: float, farthest: float
) -> tuple[Floats, Floats]:
    """Mixes (depth, shape) and shapes (shape, radius) whose product is close to the profiles.

    So rods and sloping conductors add only a few convolutions. `scale` is a column or a row: the
    size against which an error counts. Only radii between the two given, in m, are judged.
    """
    by_depth = scale if scale.shape[1] == 1 else np.ones((len(profiles), 1))
    first, last = np.searchsorted(TABLE_RADII, [nearest, farthest])
    left = (profiles / scale)[:, first:last:6]
    mixes, sizes, shapes = on_large_stack(np.linalg.svd)(left, full_matrices=False)
    count = 0
    while count == 0 or (count < len(sizes) and np.abs(left).max() > _SHAPE_TOLERANCE):
        left = left - sizes[count] * np.outer(mixes[:, count], shapes[count])
        count += 1
    return mixes[:, :count] * by_depth, (mixes[:, :count] / by_depth).T @ profiles
