"""Lays a mesh on a flat roof, square to its longest walls."""

import math

import numpy as np
from shapely.affinity import rotate, translate
from shapely.geometry import LineString, Point, Polygon, box
from shapely.ops import linemerge, polygonize, unary_union
from shapely.prepared import prep

from ...errors import TooLargeError
from ...geometry import main_direction, parts_of
from ...progress import Progress
from ...raster import polygons_of, rings_of
from .shape import EDGE, MESH, ON_WALL, ROUNDING, Terminal

MOST_CELLS = 20_000
_ON_EDGE = 1e-5  # m


def divisions(length: float, most: float) -> int:
    """The fewest equal parts that are each no longer than `most`."""
    return max(1, math.ceil((length - ROUNDING / 2) / most))


def lay_mesh(roof: Polygon, height: float, side: float, progress: Progress) -> list[Terminal]:
    """Each conductor runs from joint to joint. No cell is longer or wider than `side`."""
    angle, (east, north) = main_direction(roof), roof.exterior.coords[0][:2]
    turned = rotate(translate(roof, -east, -north), -angle, origin=(0, 0))
    # Rounded, so that a wall along the mesh is exactly so.
    shell, *holes = (each.round(6) for each in rings_of(turned))
    square = Polygon(shell, holes).buffer(0)
    cells, waiting = [], _grid_cells(square, side)
    while waiting:
        progress(0.0)
        cell = waiting.pop()
        if cell.interiors:  # the edge of a turret or a well, which the mesh has not met
            waiting += _cut(cell, Polygon(cell.interiors[0]).representative_point())
        elif _longest_side(cell) > side + ROUNDING / 2:
            waiting += _cut(cell, cell.envelope.centroid)
        else:
            cells.append(cell)
    noded = unary_union([each.boundary for each in cells])
    edge = prep(square.boundary.buffer(_ON_EDGE, 1))
    turn = np.exp(1j * math.radians(angle))
    terminals = []
    for piece in parts_of(noded if isinstance(noded, LineString) else linemerge(noded)):
        moved = np.asarray(piece.coords) @ (1, 1j) * turn
        line = LineString(np.column_stack([moved.real + east, moved.imag + north]))
        terminals.append(Terminal(line, height, EDGE if edge.contains(piece) else MESH))
    return terminals


def _grid_cells(roof: Polygon, side: float) -> list[Polygon]:
    west, south, east, north = roof.bounds
    columns, rows = divisions(east - west, side), divisions(north - south, side)
    if columns * rows > MOST_CELLS:
        raise TooLargeError(
            "The roof spans more than {most} cells of the mesh. Check the layer's CRS, or design "
            "it in parts.",
            most=MOST_CELLS,
        )
    if columns * rows == 1:
        return list(polygons_of(roof))
    eastings = np.linspace(west, east, columns + 1)[1:-1].round(6)
    northings = np.linspace(south, north, rows + 1)[1:-1].round(6)
    lines = [LineString([(x, south - 1), (x, north + 1)]) for x in eastings]
    lines += [LineString([(west - 1, y), (east + 1, y)]) for y in northings]
    edge, near = (prep(roof.boundary.buffer(each, 1)) for each in (_ON_EDGE, ON_WALL))
    # A conductor that would run beside the edge's own is left out.
    pieces = [
        each
        for each in parts_of(unary_union([roof.boundary, *lines]))
        if each.length < 1 or edge.contains(each) or not near.contains(each)
    ]
    inside = prep(roof)
    return [each for each in polygonize(pieces) if inside.contains(each.representative_point())]


def _longest_side(cell: Polygon) -> float:
    """Of the rectangle of least area around it, or of any that is nearly as small."""
    corners = np.asarray(cell.convex_hull.exterior.coords) @ (1, 1j)
    turned = corners * np.exp(-1j * np.angle(np.diff(corners)))[:, None]
    lengths, widths = np.ptp(turned.real, axis=1), np.ptp(turned.imag, axis=1)
    areas = lengths * widths
    return float(np.maximum(lengths, widths)[areas <= 1.01 * areas.min() + 1e-6].max())


def _cut(cell: Polygon, through: Point) -> list[Polygon]:
    """Across its longer extent."""
    west, south, east, north = cell.bounds
    if east - west >= north - south:
        half = box(west - 1, south - 1, through.x, north + 1)
    else:
        half = box(west - 1, south - 1, east + 1, through.y)
    faces = polygonize(unary_union([cell.boundary, half.boundary]))
    return [each for each in faces if cell.contains(each.representative_point())]
