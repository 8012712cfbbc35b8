"""Many convex polytopes about the origin, each cut by one plane at a time.

They share flat arrays, which is far quicker than a convex hull for each. Every vertex lies on three
`planes`, and its k-th neighbour is along the edge that leaves its k-th plane.
"""

import numpy as np

from ...arrays import Flags, Floats, Integers

_ON_THE_PLANE = 1e-9
_SIDES = (np.arange(8)[:, None] >> np.arange(3)) & 1
_OTHER_TWO = np.array([[1, 2], [0, 2], [0, 1]])


class Polytopes:
    def __init__(self, count: int, half_side: float) -> None:
        """Each starts as a cube."""
        self._owners = np.repeat(np.arange(count), 8)
        self._vertices = np.tile(half_side * (2.0 * _SIDES - 1), (count, 1))
        self._planes = np.tile(2 * np.arange(3) + _SIDES, (count, 1))
        across = np.arange(8)[:, None] ^ (1 << np.arange(3))
        self._neighbours = np.tile(across, (count, 1)) + 8 * self._owners[:, None]
        self._is_left = np.ones(8 * count, bool)
        self._next_plane = 6

    def cut(self, normals: Floats) -> None:
        """Keep the part of each in which x·normal ≤ 1. A normal of zeros leaves it whole.

        So does a cut whose rim rounding has made ambiguous: a polytope is never too small.
        """
        plane = self._next_plane = self._next_plane + 1
        beyond = np.einsum("ij,ij->i", self._vertices, normals.take(self._owners, axis=0))
        beyond -= 1 + _ON_THE_PLANE * (1 + plane % 7)  # so that a second try rounds otherwise
        is_cut = (beyond > 0) & self._is_left
        while True:
            gone = np.flatnonzero(is_cut)
            row, edge = np.nonzero(~is_cut[self._neighbours[gone]])
            outer = gone[row]
            sides = self._planes[outer[:, None], _OTHER_TWO[edge]]
            keys = (self._owners[outer, None] * plane + sides).ravel()
            first, second = np.argsort(keys, kind="stable").reshape(-1, 2).T
            crossed_twice = keys[first[1:]][keys[first[1:]] == keys[first[:-1]]]
            if not len(crossed_twice):
                break
            is_cut &= ~np.isin(self._owners, crossed_twice // plane)
        if not len(outer):
            return
        inner, count = self._neighbours[outer, edge], len(self._owners)
        share = (beyond[inner] / (beyond[inner] - beyond[outer]))[:, None]
        new = self._vertices[inner] + share * (self._vertices[outer] - self._vertices[inner])
        along = np.empty(len(keys), np.intp)
        along[first], along[second] = count + second // 2, count + first // 2
        back = (self._neighbours[inner] == outer[:, None]).argmax(axis=1)
        self._neighbours[inner, back] = count + np.arange(len(outer))
        self._is_left[gone] = False
        self._vertices = np.concatenate([self._vertices, new])
        self._owners = np.concatenate([self._owners, self._owners[outer]])
        self._is_left = np.concatenate([self._is_left, np.ones(len(outer), bool)])
        planes, neighbours = np.full((2, len(outer), 3), plane)
        planes[:, 1:], neighbours[:, 0], neighbours[:, 1:] = (
            sides,
            inner,
            along.reshape(-1, 2)[:, ::-1],
        )
        self._planes = np.concatenate([self._planes, planes])
        self._neighbours = np.concatenate([self._neighbours, neighbours])

    def keep(self, is_kept: Flags) -> None:
        """Those that are kept are numbered anew, in their order."""
        left = np.flatnonzero(self._is_left & is_kept[self._owners])
        numbers: Integers = np.empty(len(self._owners), np.intp)
        numbers[left] = np.arange(len(left))
        self._owners = (np.cumsum(is_kept) - 1)[self._owners[left]]
        self._vertices, self._planes = self._vertices.take(left, 0), self._planes.take(left, 0)
        self._neighbours = numbers[self._neighbours.take(left, 0)]
        self._is_left = np.ones(len(left), bool)

    def farthest(self) -> Floats:
        """The vertex of each that is farthest from the origin."""
        squares = np.einsum("ij,ij->i", self._vertices, self._vertices) * self._is_left
        order = np.argsort(self._owners, kind="stable")
        owners, squares = self._owners[order], squares[order]
        starts = np.flatnonzero(np.diff(owners, prepend=-1))
        best = np.flatnonzero(squares == np.maximum.reduceat(squares, starts)[owners])
        return self._vertices[order[best[np.searchsorted(best, starts)]]]
