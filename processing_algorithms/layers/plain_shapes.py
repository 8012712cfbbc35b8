"""The vertices of many plain lines or polygons at once, since a town has too many to ask each."""

import struct
from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...core.arrays import Floats, Integers, groups
from .frame import Frame

# The heads of WKB in two dimensions: of one shape, and of a collection of one.
_LINE, _RING = struct.pack("<BI", 1, 2), struct.pack("<BII", 1, 3, 1)
_LINE_HEADS = (_LINE, struct.pack("<BII", 1, 5, 1) + _LINE)
_RING_HEADS = (_RING, struct.pack("<BII", 1, 6, 1) + _RING)
_LONGEST_HEAD = len(_RING_HEADS[1])
_COUNT, _VERTEX = 4, 16  # bytes


Alike = tuple[Integers, Floats]
"""The indices of shapes with one number of vertices, and their (shape, vertex, x or y)."""


class PlainShapes:
    """The `lines` and the `rings` among some WKB, by their number of vertices.

    A shape is left out if it has several parts, a hole, a Z or M, under two vertices, or one that
    is not finite.
    """

    def __init__(self, binaries: Sequence[bytes]) -> None:
        self.count = len(binaries)
        self._sizes = np.fromiter(map(len, binaries), int, self.count)
        self._heads = np.array(binaries, f"S{_LONGEST_HEAD}").view("u1").reshape(-1, _LONGEST_HEAD)
        self.lines = list(self._alike(binaries, _LINE_HEADS))
        self.rings = list(self._alike(binaries, _RING_HEADS))

    def lines_among(self, indices: Sequence[int]) -> Iterator[Alike]:
        """Each with its place among these indices."""
        places = np.full(self.count, -1)
        places[np.array(indices, int)] = np.arange(len(indices))
        for own, vertices in self.lines:
            if (is_wanted := places[own] >= 0).any():
                yield places[own][is_wanted], vertices[is_wanted]

    def _alike(self, binaries: Sequence[bytes], heads: Sequence[bytes]) -> Iterator[Alike]:
        counts = np.zeros(self.count, int)
        for head in heads:
            has_it = (self._heads[:, : len(head)] == list(head)).all(axis=1)
            counts[has_it] = (self._sizes[has_it] - len(head) - _COUNT) // _VERTEX
        known = np.flatnonzero(counts > 1)
        for own in groups(counts[known]):
            indices, count = known[own], int(counts[known[own[0]]])
            joined = b"".join([binaries[each][-_VERTEX * count :] for each in indices.tolist()])
            vertices = np.frombuffer(joined, "<f8").reshape(-1, count, 2)
            is_finite = np.isfinite(vertices).all(axis=(1, 2))
            yield indices[is_finite], vertices[is_finite]


def moved_in(vertices: Floats, crs: QgsCoordinateReferenceSystem, frame: Frame) -> Floats:
    """Into the frame, as one long line. Raises QgsCsException, or gives infinities, on failure."""
    if not (frame.route(crs).inward and vertices.size):
        return vertices
    line = QgsGeometry()
    line.fromWkb(_LINE + struct.pack("<I", vertices.size // 2) + vertices.tobytes())
    binary = frame.moved_in(line, crs).asWkb().data()
    return np.frombuffer(binary, "<f8", offset=len(_LINE) + _COUNT).reshape(vertices.shape)
