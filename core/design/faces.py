"""The meshes that some lines enclose, and the ground within their outer boundary.

Geometries are flat, and are read from their WKB, because shapely 1.8 is slow to hand over
thousands of parts one by one.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString, Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize_full, unary_union

from ..arrays import Floats
from ..geometry import parts_of


@dataclass(frozen=True)
class Faces:
    """Each mesh has a centroid in `centres`, and its area over its perimeter in `widths`.

    `filled` is the ground that the meshes cover. `envelope` adds a sliver along each spur.
    """

    centres: Floats
    widths: Floats
    filled: BaseGeometry
    envelope: BaseGeometry

    @classmethod
    def of(cls, lines: Sequence[LineString]) -> "Faces":
        noded = unary_union(lines)
        west, south, east, north = noded.bounds
        # The face between the lines and a frame has their outer boundary for its holes.
        frame = LineString(box(west - 1, south - 1, east + 1, north + 1).exterior)
        found, *loose = polygonize_full([noded, frame])
        faces, sides = _rings_by_face(found.wkb), (west - 1, east + 1)
        outer = faces.pop(next(i for i, each in enumerate(faces) if each[0][0, 0] in sides))
        filled = unary_union([Polygon(hole) for hole in outer[1:]])
        near = filled.buffer(0.01) if parts_of(loose[0]) or parts_of(loose[1]) else filled
        spurs = [line.difference(near) for each in loose[:2] for line in parts_of(each)]
        slivers = [each.buffer(0.02, 1) for each in spurs if not each.is_empty]
        envelope = unary_union([filled, *slivers]) if slivers else filled
        return cls(*_measured(faces, np.array([west, south])), filled, envelope)


def pieces_of(lines: BaseGeometry) -> tuple[Floats, Floats]:
    """The starts and the ends of the straight pieces of one line or several."""
    binary = lines.wkb
    if isinstance(lines, LineString):
        found = [_vertices(binary, 5)]
    else:
        found, at = [], 9
        for _ in range(_count(binary, 5)):
            found.append(_vertices(binary, at + 5))
            at += 9 + found[-1].nbytes
    return np.concatenate([e[:-1] for e in found]), np.concatenate([e[1:] for e in found])


def _rings_by_face(binary: bytes) -> list[list[Floats]]:
    """From a collection of polygons."""
    faces, at = list[list[Floats]](), 9
    for _ in range(_count(binary, 5)):
        faces.append([])
        rings, at = _count(binary, at + 5), at + 9
        for _ in range(rings):
            faces[-1].append(_vertices(binary, at))
            at += 4 + faces[-1][-1].nbytes
    return faces


def _count(binary: bytes, at: int) -> int:
    return int.from_bytes(binary[at : at + 4], "little" if binary[0] else "big")


def _vertices(binary: bytes, at: int) -> Floats:
    kind = "<f8" if binary[0] else ">f8"
    return np.frombuffer(binary, kind, 2 * _count(binary, at), at + 4).reshape(-1, 2)


def _measured(faces: list[list[Floats]], origin: Floats) -> tuple[Floats, Floats]:
    """By the shoelace formula. A hole turns the other way, and so counts against its face."""
    if not faces:
        return np.zeros((0, 2)), np.zeros(0)
    rings = [ring for face in faces for ring in face]
    sides = [sum(map(len, face)) - len(face) for face in faces]
    points = np.concatenate(rings) - origin
    first = np.delete(np.arange(len(points)), np.cumsum(list(map(len, rings))) - 1)
    start, end = points[first], points[first + 1]
    cross = start[:, 0] * end[:, 1] - start[:, 1] * end[:, 0]
    terms = np.column_stack([cross, np.hypot(*(end - start).T), (start + end) * cross[:, None]])
    sums = np.add.reduceat(terms, np.cumsum([0, *sides[:-1]]))
    sums = sums[np.abs(sums[:, 0]) > 1e-9]
    return origin + sums[:, 2:] / (3 * sums[:, :1]), np.abs(sums[:, 0]) / 2 / sums[:, 1]
