"""The vertices of many plain lines or polygons at once, since a town has too many to ask each."""

import struct
from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...core.arrays import Floats, Integers
from .frame import Frame

# The heads of WKB in two dimensions: of one shape, and of a collection of one.
_LINE, _RING = struct.pack("<BI", 1, 2), struct.pack("<BII", 1, 3, 1)
LINE_HEADS = (_LINE, struct.pack("<BII", 1, 5, 1) + _LINE)
RING_HEADS = (_RING, struct.pack("<BII", 1, 6, 1) + _RING)
_COUNT, _VERTEX = 4, 16  # bytes


def by_vertex_count(
    binaries: Sequence[bytes], heads: Sequence[bytes]
) -> Iterator[tuple[Integers, Floats]]:
    """For each number of vertices, the indices of the shapes and their (shape, vertex, x or y).

    One is left out if its WKB has none of these heads, under two vertices, or one that is not
    finite.
    """
    groups: dict[int, list[int]] = {}
    for head in heads:
        for index, binary in enumerate(binaries):
            if binary.startswith(head):
                groups.setdefault((len(binary) - len(head) - _COUNT) // _VERTEX, []).append(index)
    for count, indices in groups.items():
        if count > 1:
            joined = b"".join([binaries[index][-_VERTEX * count :] for index in indices])
            vertices = np.frombuffer(joined, "<f8").reshape(-1, count, 2)
            is_finite = np.isfinite(vertices).all(axis=(1, 2))
            yield np.array(indices)[is_finite], vertices[is_finite]


def moved_in(vertices: Floats, crs: QgsCoordinateReferenceSystem, frame: Frame) -> Floats:
    """Into the frame, as one long line. Raises QgsCsException, or gives infinities, on failure."""
    if not (frame.route(crs).inward and vertices.size):
        return vertices
    line = QgsGeometry()
    line.fromWkb(_LINE + struct.pack("<I", vertices.size // 2) + vertices.tobytes())
    binary = frame.moved_in(line, crs).asWkb().data()
    return np.frombuffer(binary, "<f8", offset=len(_LINE) + _COUNT).reshape(vertices.shape)
