"""Preconditioned conjugate gradients, for elements whose matrix is never formed."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, Protocol

import numpy as np
import scipy

from ...arrays import Floats, Integers, Phasors, sum_by
from ...errors import InputError
from ...progress import Progress
from ...threads import on_large_stack
from ..network.segments import Segments
from .green import Green
from .integrals import NODE_FRACTIONS, NODE_WEIGHTS
from .matrix import overlap_error

_TOLERANCE = 1e-4
_MOST_STEPS = 3000
_MOST_HATS = 1200


class RoughModel(Protocol):
    """What the iteration asks of a `Preconditioner`."""

    def __call__(self, volts: Phasors) -> Phasors: ...

    def energy(self, currents: Phasors) -> float: ...

    def unevenness(self, volts: Phasors) -> Phasors: ...

    def levels(self, volts: Phasors, currents: Phasors) -> Phasors: ...


def solve_iteratively(
    apply: Callable[[Phasors], Phasors],
    preconditioner: RoughModel,
    currents: Phasors,
    progress: Progress,
    driven: Phasors | float = 0.0,
) -> tuple[Phasors, Phasors]:
    """The node currents that level each electrode's volts, and those volts.

    `apply` gives the nodes' volts from their currents, and is symmetric, if perhaps complex. Every
    step keeps each electrode's net current as it is in the first guess, `currents`, so any number
    of floating ones costs no more than one. `driven` is volts that the currents do not cause.
    It stops when the correction is small against the currents, and the volts are level.
    """
    volts = apply(currents) + driven
    direction: Phasors = np.zeros_like(volts)
    last, done = np.inf, 0.0
    for _ in range(_MOST_STEPS):
        residual = preconditioner.unevenness(-volts)
        correction = preconditioner(residual)
        left = np.sqrt(preconditioner.energy(correction) / preconditioner.energy(currents))
        # Metal in a resistive layer carries little current, but sets the volts above it.
        left = max(left / 3, np.abs(residual).max() / np.abs(volts).max())
        if left < _TOLERANCE:
            return currents, preconditioner.levels(volts, currents)
        progress(done := max(done, np.log(left) / np.log(_TOLERANCE)))
        product = _dot(residual, correction)
        direction, last = correction + product / last * direction, product
        response = apply(direction)
        curvature = _dot(direction, response)
        if np.isrealobj(response) and curvature <= 0:
            raise overlap_error()
        currents = currents + product / curvature * direction
        volts = volts + product / curvature * response
    raise InputError(
        "The solution did not settle in {steps} steps. Check the conductors for ones that run "
        "inside one another, and check their material and diameters.",
        steps=_MOST_STEPS,
    )


def _dot(left: Phasors, right: Phasors) -> Any:
    # Not BLAS, whose threads would then spin while ours work.
    return np.einsum("i,i", left, right)


class Preconditioner:
    """The inverse of a rough model of the grid, for currents that add to zero on each electrode.

    The model is each node's own resistance, plus the soil's coupling between the hat functions of
    a coarse lattice, which carries the long waves that would otherwise take most of the steps. It
    is inverted by Woodbury's identity.
    """

    def __init__(
        self, green: Green, elements: Segments, electrode: Integers, progress: Progress
    ) -> None:
        nodes = elements.at_each(NODE_FRACTIONS).reshape(-1, 3)
        length, radius = np.outer(elements.length, NODE_WEIGHTS).ravel(), elements.radius.repeat(3)
        # A line's own potential is 2·r·G(r)·ln(reach / r) for each ampere a metre.
        per_metre = radius * green(radius**2, nodes[:, 2], nodes[:, 2])
        self._conductance = length / (
            2 * per_metre * np.log(2 + 2 * length / radius) + elements.series.repeat(3)
        )
        self._electrode = electrode.repeat(3)
        self._totals = np.bincount(self._electrode, self._conductance)

        progress(0.0)
        self._hats, places, size = _hats(
            nodes[:, :2], min(9 + 4 * math.isqrt(len(elements)), _MOST_HATS)
        )
        weighted = self._hats.T @ scipy.sparse.diags(self._conductance)
        members = scipy.sparse.csr_matrix(
            (np.ones(len(nodes)), self._electrode, np.arange(len(nodes) + 1))
        )
        sums = weighted @ members
        overlap = (
            weighted @ self._hats - sums @ scipy.sparse.diags(1 / self._totals) @ sums.T
        ).toarray()
        progress(0.0)
        depth = _conducting_depth(nodes[:, 2], self._conductance)
        self._coupling = green.blurred(depth, size / 3)(
            scipy.spatial.distance.cdist(places, places, "sqeuclidean")
        )
        self._factors = on_large_stack(scipy.linalg.lu_factor)(
            np.eye(len(places)) + self._coupling @ overlap
        )

    def __call__(self, volts: Phasors) -> Phasors:
        if np.iscomplexobj(volts):
            return self(volts.real) + 1j * self(volts.imag)
        local = self._conductance * self.unevenness(volts)
        smooth = on_large_stack(scipy.linalg.lu_solve)(
            self._factors, np.einsum("ij,j->i", self._coupling, self._hats.T @ local)
        )
        return local - self._conductance * self.unevenness(self._hats @ smooth)

    def first_guess(self, current: float) -> Floats:
        return (self._electrode == 0) * self._conductance * (current / self._totals[0])

    def energy(self, currents: Phasors) -> float:
        return float(np.sum(np.abs(currents) ** 2 / self._conductance))

    def unevenness(self, volts: Phasors) -> Phasors:
        """The volts, less the mean of their electrode."""
        return volts - self._means(volts)[self._electrode]

    def levels(self, volts: Phasors, currents: Phasors) -> Phasors:
        """Each electrode's volts. The main one's come from the power, which is stationary."""
        levels = self._means(volts)
        levels[0] = _dot(volts, currents) / currents.sum()
        return levels

    def _means(self, volts: Phasors) -> Phasors:
        return sum_by(self._electrode, self._conductance * volts, len(self._totals)) / self._totals


def _conducting_depth(depths: Floats, conductance: Floats) -> float:
    """The median depth, weighted by conductance: in layered soil, that of the metal that leaks."""
    order = np.argsort(depths, kind="stable")
    running = np.cumsum(conductance[order])
    return float(depths[order[np.searchsorted(running, running[-1] / 2)]])


def _hats(plan: Floats, most: int) -> tuple[scipy.sparse.csr_matrix, Floats, float]:
    """The points' bilinear weights on about `most` lattice knots, those knots, and the spacing."""
    plan = plan - plan.min(axis=0)
    sample, corners = plan[:: max(len(plan) // 20_000, 1)], np.array([0, 1, 2**20, 2**20 + 1])
    size = max(plan.max(), 1.0) / np.sqrt(most)
    for _ in range(6):
        cells = np.unique((sample // size) @ (1, 2**20))
        count = len(np.unique(cells[:, None] + corners))
        if count > 0.7 * most or size < 1:
            break
        size *= np.sqrt(count / most)
    cells, cell = np.unique((plan // size) @ (1, 2**20), return_inverse=True)
    knots, knot = np.unique((cells[:, None] + corners).ravel(), return_inverse=True)
    east, north = (plan / size - plan // size).T
    weights = np.column_stack(
        [(1 - east) * (1 - north), east * (1 - north), (1 - east) * north, east * north]
    )
    hats = scipy.sparse.csr_matrix(
        (weights.ravel(), knot.reshape(-1, 4)[cell].ravel(), 4 * np.arange(len(plan) + 1)),
        shape=(len(plan), len(knots)),
    )
    return hats, size * np.column_stack([knots % 2**20, knots // 2**20]), size
