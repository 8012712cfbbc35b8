"""Where a network is cut into elements: at first by its geometry, then by the solution's error."""

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Flags, Floats, Integers, columns_of, distinct_rows, expand, spans
from ...progress import Progress, silent, stage
from ...soil.model import Soil
from ..network.segments import Segments, close_pairs, closest_approach
from .integrals import basis, end_pieces, probes_of
from .leakage import Leakage
from .point_currents import currents_of_parts, off_the_metal

_SHORTEST_IN_RADII = 8.0  # the thin-wire kernel has no meaning on shorter elements
_END_FRACTION = 0.2
_SHALLOW = 0.25  # m; a foot beside a rod that reaches the surface feels mostly this much of it

# The estimates are no bounds, so they must come within these shares of the accuracy. The shares
# were set on benchmarks/accuracy.py; rod tips converge slowly, hence the smaller one.
_SURFACE_SHARE = 0.4
_RESISTANCE_SHARE = 0.15


def first_mesh(segments: Segments, soil: Soil, progress: Progress = silent) -> Segments:
    """Cut at soil interfaces and where other metal passes close, so that leakage is smooth
    everywhere but at the elements' ends. Shells take the soil's season."""
    elements = _cut_at_depths(segments, [*soil.tops[1:], _SHALLOW])
    first, second, _ = close_pairs(elements, elements.length / 5, stage(progress, 0.0, 0.0))
    is_new: Flags = np.ones(len(elements), bool)
    while True:
        fresh = is_new[first] | is_new[second]
        host, guest = np.append(first[fresh], second[fresh]), np.append(second[fresh], first[fresh])
        found: list[tuple[Integers, Floats]] = [(host[:0], np.zeros(0))]
        for part in spans(len(host), 50_000):
            progress(0.0)
            found.append(_disturbances(elements, host[part], guest[part]))
        owner, fraction = columns_of(found)
        if not len(owner):
            return elements.in_season(soil.shell_factor_at(elements.middle[:, 2]))
        # One cut an element, nearest to its middle; its halves are then judged afresh.
        order = np.argsort(np.abs(fraction - 0.5), kind="stable")
        chosen = order[np.unique(owner[order], return_index=True)[1]]
        parts = 1 + np.bincount(owner[chosen], minlength=len(elements))
        elements, is_new = elements.cut(owner[chosen], fraction[chosen]), (parts > 1).repeat(parts)
        first, second = _still_close(elements, parts, first, second, progress)


def _still_close(
    elements: Segments, parts: Integers, first: Integers, second: Integers, progress: Progress
) -> tuple[Integers, Integers]:
    """The close pairs of `first_mesh`, from those before each element was cut into its `parts`.

    A part is no longer than the whole and no nearer to anything, so no new search is needed.
    """
    begins = np.cumsum(parts) - parts
    found: list[tuple[Integers, Integers]] = [(begins[parts > 1], begins[parts > 1] + 1)]
    for batch in spans(len(first), 50_000):
        progress(0.0)
        pair, rank = expand(parts[first[batch]] * parts[second[batch]])
        one, other = first[batch][pair], second[batch][pair]
        was_cut = parts[one] * parts[other] > 1
        one, other = begins[one] + rank % parts[one], begins[other] + rank // parts[one]
        ones, others = elements[one[was_cut]], elements[other[was_cut]]
        is_close = ~was_cut
        is_close[was_cut] = (
            closest_approach(ones, others)[2] <= np.maximum(ones.length, others.length) / 5
        )
        found.append((one[is_close], other[is_close]))
    first, second = columns_of(found)
    return first, second


def _disturbances(elements: Segments, hosts: Integers, guests: Integers) -> tuple[Integers, Floats]:
    """The hosts that their guests end beside or cross, well away from an end, and where."""
    guest = elements[guests]
    crossing = guest.at(closest_approach(guest, elements[hosts])[0])
    disturbance = np.concatenate([guest.start, guest.end, crossing])
    owner = np.tile(hosts, 3)
    host = elements[owner]
    fraction = host.fraction_nearest(disturbance)
    gap = np.linalg.norm(host.at(fraction) - disturbance, axis=1)
    room = np.minimum(fraction, 1 - fraction) * host.length
    wanted = (room > _SHORTEST_IN_RADII * host.radius) & (room > gap) & (gap < host.length / 5)
    return owner[wanted], fraction[wanted]


def _cut_at_depths(segments: Segments, depths: list[float]) -> Segments:
    for depth in depths:
        above, below = depth - segments.start[:, 2], segments.end[:, 2] - depth
        index = np.flatnonzero(above * below > 0)
        fraction = above[index] / segments.span[index, 2]
        room = np.minimum(fraction, 1 - fraction) * segments.length[index]
        fits = room > segments.radius[index]
        segments = segments.cut(index[fits], fraction[fits])
    return segments


@dataclass(frozen=True)
class EndErrors:
    """What finer elements would change at each end of each element, per volt of GPR.

    `surface` is the change in the potential above that end, and `resistance` the relative change
    in the grid's resistance. Both are shaped (element, end).
    """

    surface: Floats
    resistance: Floats

    @property
    def overall(self) -> float:
        return float(max(self.surface.max(), self.resistance.sum()))


def estimate_errors(leakage: Leakage, residual: Floats, gpr: float) -> EndErrors:
    """Judge a solution by the `residual`: how far the wire's skin is from its metal's potential,
    in volts, at each element's two probes.

    That, over the self-resistance of the end piece there and of its shell or coating, is the
    current that the piece lacks.
    """
    elements, green = leakage.elements, leakage.green
    length, radius = elements.length[:, None], elements.radius[:, None]
    piece, depth = end_pieces(elements), probes_of(elements)[..., 2]
    # The piece stands for the whole end, over which the residual keeps its sign.
    felt_over = np.minimum(3 * piece, length / 2)
    # r·G(r) is level in uniform soil. Beside a conductive layer it falls, and so does the piece's
    # resistance, which is its mean over ln r.
    distance = radius * (piece / radius) ** np.array([0, 0.17, 0.5, 0.83])[:, None, None]
    levels = distance * green(distance**2, depth, depth)
    per_metre = np.minimum(levels[0], levels[1:].mean(axis=0))
    own = 2 * per_metre * np.log1p(piece / radius)
    lacking = residual * felt_over / (own + elements.series[:, None])
    spread = off_the_metal(felt_over**2 / 16, depth)
    return EndErrors(
        surface=lacking * green(spread, np.zeros((1, 1)), depth) / gpr,
        resistance=(lacking * residual / gpr + _tip_currents(leakage))
        / abs(leakage.currents.sum()),
    )


def _tip_currents(leakage: Leakage) -> Floats:
    """Amperes that a long element misses at a free end or at an interface.

    Current crowds into the last few radii there, which no probe farther in can see. It amounts to
    about one more radius of wire.
    """
    elements = leakage.elements
    ends = np.stack([elements.start, elements.end], axis=1)
    joint = distinct_rows(ends.reshape(-1, 3))[1]
    is_free = np.bincount(joint)[joint].reshape(-1, 2) == 1
    on_interface = np.isclose(ends[..., 2, None], leakage.green.soil.tops[1:]).any(axis=-1)
    is_tip = (is_free & (ends[..., 2] > 0)) | (on_interface & (elements.span[:, 2:] != 0))
    density = np.abs(leakage.currents @ basis(np.array([0.0, 1.0])).T) / elements.length[:, None]
    return is_tip * _can_cut(elements)[:, None] * density * elements.radius[:, None]


def _can_cut(elements: Segments) -> Flags:
    return elements.length >= 2.1 * _SHORTEST_IN_RADII * elements.radius


def refine(leakage: Leakage, errors: EndErrors, accuracy: float) -> Leakage:
    """Cut a short element off each end that stands in the way of the accuracy.

    The leakage stays the same, as a first guess. So do the elements, when good enough or when
    nothing that matters can be cut.
    """
    elements = leakage.elements
    fraction = np.maximum(_END_FRACTION, _SHORTEST_IN_RADII * elements.radius / elements.length)
    can_cut = _can_cut(elements)[:, None]
    # Each is 1 at its target. Ends a little under it are cut too, which saves a round.
    surface = errors.surface * can_cut / (_SURFACE_SHARE * accuracy)
    resistance = errors.resistance * can_cut / (_RESISTANCE_SHARE * accuracy)
    ends = (surface > 0.8) & (surface.max() > 1)
    if ends.sum() < len(elements) / 4:
        # Cutting one end can raise the other's error. With so few, cutting both is cheaper than
        # the round that it would take.
        ends[:] = ends.any(axis=1, keepdims=True)
    if resistance.sum() > 1:
        ascending = np.sort(resistance, axis=None)
        threshold = ascending[np.searchsorted(np.cumsum(ascending), 0.5)]
        # The margin keeps mirror-image ends, equal but for rounding, on the same side.
        ends |= resistance > 0.99 * threshold
    ends[:, 1] &= ~(ends[:, 0] & (fraction > 1 / 3))  # no room for both
    index, end = np.nonzero(ends)
    numbered = replace(elements, source=np.arange(len(elements)))
    finer = numbered.cut(index, np.abs(end - fraction[index]))
    parents = elements[finer.source]
    begin, share = parents.fraction_nearest(finer.start), finer.length / parents.length
    currents = currents_of_parts(leakage.currents[finer.source], begin, share)
    return Leakage(leakage.green, replace(finer, source=parents.source), currents)
