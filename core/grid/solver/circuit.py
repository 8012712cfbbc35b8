"""The main grid as a circuit: the volts that its own series impedance drops."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
import scipy
from numpy.polynomial import polynomial

from ...arrays import (
    Complexes,
    Floats,
    Integers,
    Phasors,
    distinct_rows,
    expand,
    gauss_rule,
    sum_by,
)
from ...progress import Progress
from ...threads import watched
from ..network.segments import Segments, search_tree
from .green import Green
from .impedance import Metal
from .integrals import BASIS_POWERS, NODE_FRACTIONS, basis
from .series.induction import Induction

_SAMPLE_SPACING = 1.0  # m


def _sag(fraction: Floats) -> Floats:
    """The drop below the line between an element's ends, per ampere of each node and per Ω.

    It solves w'' = -leakage with w = 0 at both ends. The nodes go along a new last axis.
    """
    powers = -polynomial.polyint(BASIS_POWERS, 2)
    powers[1] = -powers.sum(axis=0)
    return (fraction[..., None] ** np.arange(len(powers))) @ powers


_ALONG, _WEIGHTS = gauss_rule(4)
_MEAN_SAG = (basis(_ALONG) * _WEIGHTS[:, None]).T @ _sag(_ALONG)


class Circuit:
    """Elements joined at their ends. A piece that touches nothing is tied to the nearest metal
    by an insulated wire as thick as the grid's longest element.

    The branches are the elements and then those ties. `admittance` is theirs with no magnetic
    coupling, which gives a first `flow` that `lost_along` then judges with the coupling.
    """

    def __init__(self, green: Green, elements: Segments, metal: Metal, progress: Progress) -> None:
        self.elements = elements
        ends = np.concatenate([elements.start, elements.end])
        first, joint = distinct_rows(ends)
        self.joints, self.ends = ends[first], joint.reshape(2, -1)
        progress(0.0)
        extent = float(np.linalg.norm(np.ptp(self.joints, axis=0)))
        # The return current spreads about as deep as the grid is wide.
        soil = 2 * np.pi * extent * green.between(0.0, 0.0)(np.array([extent**2]))[0]
        longest_run = np.hypot(*elements.span[:, :2].T).argmax()
        ties = watched(lambda: _ties(self.joints, self.ends), progress)
        one, other = self._links = np.concatenate([self.ends, ties], axis=1)
        like = np.append(np.arange(len(elements)), np.full(ties.shape[1], longest_run))
        branches = Segments(
            self.joints[one], self.joints[other], elements.metal_radius[like], elements.source[like]
        )
        alone = metal.per_metre(branches.radius, soil, extent) * branches.length
        admittance = self.admittance = 1 / alone
        # Only what is horizontal is coupled. What is upright keeps the impedance of a lone wire.
        upright = (branches.span[:, 2] / branches.length) ** 2
        self._own = (
            upright * alone + (1 - upright) * metal.inside(branches.radius) * branches.length
        )
        self._of_sag = metal.of_ripple(elements.metal_radius, elements.length) * elements.length
        self._induction_of = partial(Induction, branches, metal.frequency, soil, progress)
        # Tying joint 0 to the reference makes the matrix regular, and changes no difference.
        matrix = scipy.sparse.coo_matrix(
            (
                np.concatenate([admittance, admittance, -admittance, -admittance, admittance[:1]]),
                (
                    np.concatenate([one, other, one, other, [0]]),
                    np.concatenate([one, other, other, one, [0]]),
                ),
            )
        ).tocsc()
        options = {"SymmetricMode": True}
        self._factors = watched(
            lambda: scipy.sparse.linalg.splu(matrix, "MMD_AT_PLUS_A", 0.0, options=options),
            progress,
        )
        count = len(elements)
        shares = np.tile(np.column_stack([1 - NODE_FRACTIONS, NODE_FRACTIONS]).ravel(), count)
        self._shares = scipy.sparse.csr_matrix(
            (shares, self.ends.T.repeat(3, axis=0).ravel(), 2 * np.arange(3 * count + 1))
        )

    def joint_nearest(self, point: Floats) -> int:
        return int(np.linalg.norm(self.joints - point, axis=1).argmin())

    def flow(
        self, currents: Phasors, feed: int, neutral: int = 0, circulating: float = 0.0
    ) -> Complexes:
        """The branches' mean amperes with no coupling, when these (element, node) currents leak
        away, and `circulating` more leave at the neutral's joint."""
        drawn = (self._shares.T @ currents.ravel()).astype(complex)
        drawn[neutral] += circulating
        drawn[feed] -= currents.sum() + circulating
        one, other = self._factors.solve(drawn)[self._links]
        return self.admittance * (other - one)

    def lost_along(self, flow: Complexes) -> Complexes:
        """The volts lost along each branch, with what all the branches induce in it."""
        return self._own * flow + self._induction(flow)

    def drops(self, lost: Complexes, feed: int) -> tuple[Complexes, Complexes]:
        """The joints' volts below the feed's that best fit these losses, and what is left over of
        each loss. Nothing is left over where the losses add to zero round every loop."""
        (one, other), driven, count = self._links, self.admittance * lost, len(self.joints)
        drops = self._factors.solve(sum_by(other, driven, count) - sum_by(one, driven, count))
        return drops - drops[feed], lost - (drops[other] - drops[one])

    def at_nodes(self, currents: Phasors, drops: Complexes) -> Complexes:
        """The joints' drops, as each element's nodes feel them in the Galerkin sense."""
        straight = (self._shares @ drops).reshape(-1, 3)
        return straight + self._of_sag[:, None] * np.einsum("en,nm->em", currents, _MEAN_SAG)

    def volts(self, currents: Phasors, drops: Complexes, feed_volts: complex) -> MetalVolts:
        ends = feed_volts - drops[self.ends.T]
        return MetalVolts(self.elements, ends, self._of_sag[:, None] * currents)

    @cached_property
    def _induction(self) -> Induction:
        return self._induction_of()


@dataclass(frozen=True)
class MetalVolts:
    """The phasors along the main grid: at each element's `ends`, and the `sags` between them."""

    elements: Segments
    ends: Phasors
    sags: Phasors

    def along(self, element: Integers, fraction: Floats) -> Phasors:
        straight = self.ends[element, 0] * (1 - fraction) + self.ends[element, 1] * fraction
        return straight - np.einsum("...n,...n", self.sags[element], _sag(fraction))

    def nearest(self, plan_points: Floats) -> Phasors:
        """The phasor of the metal that is nearest to each (x, y) on the ground."""
        tree, owner = self._samples
        points = np.column_stack([plan_points, np.zeros(len(plan_points))])
        element = owner[tree.query(points)[1]]
        return self.along(element, self.elements[element].fraction_nearest(points))

    @cached_property
    def _samples(self) -> tuple[scipy.spatial.cKDTree, Integers]:
        parts = np.ceil(self.elements.length / _SAMPLE_SPACING).astype(np.intp)
        owner, rank = expand(parts)
        samples = self.elements[owner].at((rank + 0.5) / parts[owner])
        return scipy.spatial.cKDTree(samples, balanced_tree=False), owner


def _ties(joints: Floats, ends: Integers) -> Integers:
    """Short links between joints, shaped (2, link), that make one piece of the whole."""
    graph = scipy.sparse.coo_matrix((np.ones(ends.shape[1]), tuple(ends)), shape=(len(joints),) * 2)
    count, piece = scipy.sparse.csgraph.connected_components(graph, directed=False)
    if count == 1:
        return np.zeros((2, 0), np.intp)
    is_largest = piece == np.bincount(piece).argmax()
    loose, held = np.flatnonzero(~is_largest), np.flatnonzero(is_largest)
    # Each loose joint may tie to a neighbour, or to the largest piece, so that all get joined.
    length, nearest = scipy.spatial.cKDTree(joints[held]).query(joints[loose])
    near_length, near = search_tree(joints).query(joints[loose], min(12, len(joints)))
    one = np.append(loose, loose.repeat(near.shape[1]))
    other, length = np.append(held[nearest], near), np.append(length, near_length)
    order = np.argsort(length, kind="stable")
    order = order[piece[one[order]] != piece[other[order]]]
    pair = np.sort(np.column_stack([piece[one[order]], piece[other[order]]]), axis=1)
    shortest = distinct_rows(pair)[0]
    # A tree depends only on the order of the lengths, so ranks serve, and they name the links.
    ranks = scipy.sparse.coo_matrix((shortest + 1.0, tuple(pair[shortest].T)), shape=(count, count))
    chosen = order[scipy.sparse.csgraph.minimum_spanning_tree(ranks).data.astype(np.intp) - 1]
    return np.stack([one[chosen], other[chosen]])
