"""Integrals of the Green's function over elements whose leakage is a quadratic.

An element has three unknowns: the currents of its three Gauss points (its nodes). Far from the
element they act as point sources at the nodes, which is exact to high order. Near it, the
quadratic is integrated along the axis. The wire's radius enters as an extra horizontal offset
(the thin-wire kernel).
"""

from collections.abc import Callable

import numpy as np

from ..arrays import Floats, Integers, expand, gauss_rule, row_dot
from .segments import Segments, closest_approach

Kernel = Callable[[Floats, Floats, Floats], Floats]
"""Volts per ampere, from squared horizontal distance, observer's depth and source's depth."""

NODES_PER_ELEMENT = 3
NODE_FRACTIONS, NODE_WEIGHTS = gauss_rule(NODES_PER_ELEMENT)

NEAR = 0.95
"""Within this many of its lengths an element is integrated. Just under 1, so that the opposite
sides of a square mesh do not sit on the threshold."""

_BASIS = np.linalg.inv(np.vander(NODE_FRACTIONS, increasing=True)) / NODE_WEIGHTS
_PANEL_WIDTH = 2.7
_COMMON_DEPTHS = 6


def basis(fraction: Floats) -> Floats:
    """Leakage times the element's length, per ampere of each node, along a new last axis."""
    fraction = fraction[..., None]
    return _BASIS[0] + fraction * (_BASIS[1] + fraction * _BASIS[2])


def depth_classes(top: Floats, bottom: Floats) -> Integers:
    """A label for each of the commonest horizontal levels, and one more for all the rest.

    Work done class by class gets the Green's function's fast tables.
    """
    levels, counts = np.unique(top[top == bottom], return_counts=True)
    labels = np.full(len(top), _COMMON_DEPTHS)
    for label, level in enumerate(levels[np.argsort(-counts, kind="stable")[:_COMMON_DEPTHS]]):
        labels[(top == level) & (bottom == level)] = label
    return labels


def line_potentials(
    kernel: Kernel, points: Floats, elements: Segments, offset_squared: Floats
) -> Floats:
    """Volts at each point per ampere of each node of the matching element.

    The substitution s = s0 + d·sinh u, about the point of the axis nearest to the observer, takes
    out the 1/R peak. Every image lies farther off than the source, so it is resolved as well.
    """
    relative = points - elements.start
    foot = row_dot(relative, elements.span) / elements.length**2
    across = relative - foot[:, None] * elements.span
    distance = np.sqrt(row_dot(across, across) + offset_squared) / elements.length
    lowest = np.arcsinh(-foot / distance)
    extent = np.arcsinh((1 - foot) / distance) - lowest
    panels = np.ceil(extent / _PANEL_WIDTH).astype(np.intp)
    row, rank = expand(panels)
    abscissae, weights = gauss_rule(5)
    width = (extent / panels)[row, None]
    growth = np.exp(lowest[row, None] + (rank[:, None] + abscissae) * width)
    half_distance = distance[row, None] / 2
    fraction = foot[row, None] + half_distance * (growth - 1 / growth)

    span, relative = elements.span[row], relative[row]
    east = relative[:, :1] - fraction * span[:, :1]
    north = relative[:, 1:2] - fraction * span[:, 1:2]
    values = kernel(
        east * east + north * north + offset_squared[row, None],
        points[row, 2:],
        elements.start[row, 2:] + fraction * span[:, 2:],
    )
    values *= half_distance * width * (growth + 1 / growth)
    moments = np.column_stack(
        [values @ weights, (values * fraction) @ weights, (values * fraction**2) @ weights]
    )
    return np.add.reduceat(moments, np.cumsum(panels) - panels) @ _BASIS


def mutual_resistances(kernel: Kernel, shorter: Segments, longer: Segments) -> Floats:
    """The Galerkin blocks of matching elements, in Ω, shaped (pair, shorter's node, longer's)."""
    pair, fraction, weight = _outer_rule(shorter, longer)
    offset_squared = (shorter.radius**2 + longer.radius**2) / 2
    inner = line_potentials(kernel, shorter[pair].at(fraction), longer[pair], offset_squared[pair])
    blocks = (weight[:, None] * basis(fraction))[:, :, None] * inner[:, None, :]
    return np.add.reduceat(blocks, np.searchsorted(pair, np.arange(len(shorter))))


def _outer_rule(shorter: Segments, longer: Segments) -> tuple[Integers, Floats, Floats]:
    """Quadrature along the shorter elements, as (pair, fraction, weight) in the order of pairs.

    The longer one's potential has logarithmic peaks opposite its ends and where it passes
    closest. A close pair's rule breaks there, and crowds its points towards each break.
    """
    nearest, _, gap = closest_approach(shorter, longer)
    is_close = gap < NEAR * shorter.length
    peaks = [nearest, shorter.fraction_nearest(longer.start), shorter.fraction_nearest(longer.end)]
    breaks = np.sort(np.column_stack([np.zeros(len(gap)), *peaks, np.ones(len(gap))]), axis=1)
    widths = np.diff(breaks, axis=1)
    close, part = np.nonzero((widths > 1e-7) & is_close[:, None])
    begin, width = breaks[close, part, None], widths[close, part, None]
    even, even_weights = gauss_rule(12)
    crowded, crowded_weights = even**2 * (3 - 2 * even), 6 * even * (1 - even) * even_weights

    apart = np.flatnonzero(~is_close)
    pair = np.concatenate([close.repeat(len(even)), apart.repeat(NODES_PER_ELEMENT)])
    fraction = np.append(begin + width * crowded, np.tile(NODE_FRACTIONS, len(apart)))
    weight = np.append(width * crowded_weights, np.tile(NODE_WEIGHTS, len(apart)))
    order = np.argsort(pair, kind="stable")
    return pair[order], fraction[order], weight[order]
