"""Array types, and the index and quadrature helpers that the numerical modules share."""

from collections.abc import Iterator
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Complexes = NDArray[np.complexfloating[Any, Any]]
Integers = NDArray[np.integer[Any]]
Flags = NDArray[np.bool_]


@cache
def gauss_rule(points: int) -> tuple[Floats, Floats]:
    """Gauss-Legendre abscissae and weights on [0, 1]."""
    abscissae, weights = np.polynomial.legendre.leggauss(points)
    return (abscissae + 1) / 2, weights / 2


def expand(counts: Integers) -> tuple[Integers, Integers]:
    """For `counts[i]` parts of each item i: every part's item, and its rank within the item."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


def groups(labels: Integers) -> list[Integers]:
    """The indices of each distinct label, in the labels' order."""
    order = np.argsort(labels, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(labels[order])) + 1) if len(order) else []


def chunks(indices: Integers, size: int) -> Iterator[Integers]:
    step = max(size, 1)
    return (indices[first : first + step] for first in range(0, len(indices), step))


def row_dot(left: Floats, right: Floats) -> Floats:
    return np.einsum("ij,ij->i", left, right)
