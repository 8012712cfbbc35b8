"""A drawing's conductors and rods, joined and merged, with the problems that were met."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import scipy
from shapely.geometry import LineString, Point
from shapely.ops import linemerge

from ..arrays import Floats, groups
from ..errors import InputError
from ..geometry import parts_of
from ..grid.network.conductors import STRAIGHTNESS, Conductor
from ..grid.network.junctions import Network, build_network
from ..grid.network.segments import Segments, close_pairs
from ..wording import filled, tr
from .drawing import Problem, ProblemKind, Stroke

GAP = 0.5
"""A loose end this close to other metal, in m, was probably meant to reach it."""

# Stand-ins for sizes that are not known yet. They decide what touches what, and are not written.
_DEPTH, _DIAMETER, _ROD_LENGTH = 0.5, 10.0, 2.0


@dataclass(frozen=True)
class Piece:
    """A conductor's line or a rod's point. Sizes are in m, and None where the drawing has none."""

    geometry: LineString | Point
    stroke: Stroke
    depth: float | None = None
    end_depth: float | None = None
    length: float | None = None


@dataclass(frozen=True)
class Cleaned:
    conductors: list[Piece]
    rods: list[Piece]
    problems: list[Problem]


def clean(
    lines: Sequence[Stroke], rods: Sequence[Stroke], z_is_depth: bool, snap: float
) -> Cleaned:
    """Strokes are in metres. With `z_is_depth`, what lies above the ground is cut off."""
    problems: list[Problem] = []
    drawn = [
        (_conductor(start, end, stroke), stroke)
        for stroke in lines
        for start, end in _buried(stroke, z_is_depth, problems)
    ]
    if not drawn:
        raise InputError(
            "No conductor lies below the ground. Check the meaning of Z and the ground level."
        )
    kept_rods = _distinct(_rods(rods, z_is_depth, problems), snap, problems)
    wires = [conductor for conductor, _ in drawn]
    joined = build_network(wires, snap)
    whole = build_network([*wires, *map(_upright, kept_rods)], snap) if kept_rods else joined
    problems += [*_near_misses(wires, snap), *_gaps(joined), *_islands(whole)]
    return Cleaned(
        _pieces(joined, [stroke for _, stroke in drawn], z_is_depth), kept_rods, problems
    )


def _size(stroke: Stroke, name: str, stand_in: float) -> float:
    value = stroke.attributes.get(name)
    return value if isinstance(value, float) else stand_in


def _conductor(start: Floats, end: Floats, stroke: Stroke) -> Conductor:
    diameter, electrode = _size(stroke, "diam_mm", _DIAMETER), stroke.attributes.get("electrode")
    return Conductor(tuple(start), tuple(end), diameter / 1000, str(electrode or ""), stroke.label)


def _upright(rod: Piece) -> Conductor:
    top = _size(rod.stroke, "depth", _DEPTH) if rod.depth is None else rod.depth
    tip = top + (rod.length or _size(rod.stroke, "length", _ROD_LENGTH))
    x, y = rod.geometry.coords[0]
    return _conductor(np.array([x, y, top]), np.array([x, y, tip]), rod.stroke)


def _buried(stroke: Stroke, z_is_depth: bool, problems: list[Problem]) -> list[Floats]:
    """The straight pieces of a stroke, each as its two ends' (x, y, depth)."""
    points = stroke.points.copy()
    if not z_is_depth:
        points[:, 2] = _size(stroke, "depth", _DEPTH)
    if points[:, 2].min() < -1e-6:
        message = tr("What lies above the ground of {label} was cut off.", label=stroke.label)
        problems.append(
            Problem.at(ProblemKind.ABOVE_GROUND, points[points[:, 2].argmin()], message)
        )
    pieces = []
    for ends in map(np.array, pairwise(points)):
        top, bottom = ends[np.argsort(ends[:, 2])]
        if bottom[2] < -1e-6:
            continue
        if top[2] < -1e-6:
            ends[ends[:, 2].argmin()] = top + (bottom - top) * top[2] / (top[2] - bottom[2])
        ends[:, 2] = ends[:, 2].round(6).clip(0)
        if math.dist(*ends) > 1e-6:
            pieces.append(ends)
    return pieces


def _rods(strokes: Sequence[Stroke], z_is_depth: bool, problems: list[Problem]) -> list[Piece]:
    if not z_is_depth:
        return [Piece(Point(stroke.points[0, :2]), stroke) for stroke in strokes]
    rods = []
    for stroke in strokes:
        place = Point(stroke.points[0, :2])
        if np.ptp(stroke.points[:, 2]) > 1e-6:
            for ends in _buried(stroke, True, problems):
                rods.append(
                    Piece(place, stroke, ends[:, 2].min(), length=float(np.ptp(ends[:, 2])))
                )
        elif (depth := round(stroke.points[0, 2], 6)) >= 0:
            rods.append(Piece(place, stroke, depth))
        else:
            message = tr("{label} lies above the ground, and was left out.", label=stroke.label)
            problems.append(Problem.at(ProblemKind.ABOVE_GROUND, stroke.points[0], message))
    return rods


def _distinct(rods: list[Piece], snap: float, problems: list[Problem]) -> list[Piece]:
    """One rod at each place: the longest that was drawn there."""
    rods = sorted(rods, key=lambda rod: -(rod.length or 0))
    tree = scipy.spatial.cKDTree(np.reshape([rod.geometry.coords[0] for rod in rods], (-1, 2)))
    repeats = {later for _, later in tree.query_pairs(snap)}
    for index in sorted(repeats):
        message = tr("{label} repeats another rod.", label=rods[index].stroke.label)
        problems.append(Problem.at(ProblemKind.DUPLICATE, tree.data[index], message))
    return [rod for index, rod in enumerate(rods) if index not in repeats]


def _pieces(network: Network, strokes: Sequence[Stroke], z_is_depth: bool) -> list[Piece]:
    """The network's segments as few lines: one for each level run of a stroke, or each slope."""
    segments = network.segments
    ends = np.stack([segments.start, segments.end], axis=1)
    keys: dict[object, int] = {}
    labels = [
        keys.setdefault((id(strokes[source]), top) if top == bottom else index, len(keys))
        for index, (source, (top, bottom)) in enumerate(
            zip(segments.source, ends[:, :, 2].round(6), strict=True)
        )
    ]
    pieces = []
    for members in groups(np.array(labels)):
        stroke, (top, bottom) = strokes[segments.source[members[0]]], ends[members[0], :, 2]
        plan = ends[members, :, :2]
        if math.dist(*plan[0]) < 1e-6:
            # A riser within a 3D polyline has no length in plan, so it gets a hair of one.
            plan[0, 1, 0] += STRAIGHTNESS
        merged = linemerge(plan.tolist()) if len(members) > 1 else LineString(plan[0])
        depths = (top, None if abs(top - bottom) < 1e-6 else bottom) if z_is_depth else (None, None)
        pieces += [Piece(line.simplify(1e-6), stroke, *depths) for line in parts_of(merged)]
    return pieces


def _end_distances(segments: Segments, reach: float) -> list[tuple[int, int, Floats, Floats]]:
    """For close pairs, both ways round: the host, the guest, the guest's two ends, and how far
    each of those is from the host."""
    longer, shorter, _ = close_pairs(segments, np.full(len(segments), reach))
    hosts, guests = np.append(longer, shorter), np.append(shorter, longer)
    host, ends = segments[hosts], np.stack([segments.start[guests], segments.end[guests]])
    away = [np.linalg.norm(host.at(host.fraction_nearest(end)) - end, axis=1) for end in ends]
    return list(zip(hosts, guests, ends.swapaxes(0, 1), np.transpose(away), strict=True))


def _near_misses(wires: Sequence[Conductor], snap: float) -> list[Problem]:
    starts, ends = (np.array([getattr(wire, end) for wire in wires]) for end in ("start", "end"))
    drawn = Segments(starts, ends, np.zeros(len(wires)), np.arange(len(wires)))
    touching: dict[frozenset[int], list[tuple[Floats, float]]] = {}
    for host, guest, points, away in _end_distances(drawn, snap):
        near = [pair for pair in zip(points, away, strict=True) if pair[1] <= snap]
        touching.setdefault(frozenset((host, guest)), []).extend(near)
    problems = []
    for pair, near in touching.items():
        first, second = (wires[index].label for index in sorted(pair))
        if not near or first == second:
            continue
        points, away = map(np.array, zip(*near, strict=True))
        if (overlap := float(np.linalg.norm(np.ptp(points, axis=0)))) > 2 * snap:
            text = tr("{first} and {second} overlap by {size:.2f} m, which was kept once.")
            kind, size = ProblemKind.DUPLICATE, overlap
        elif away.min() > 1e-3:
            text = tr("{first} and {second} miss each other by {size:.3f} m, and were joined.")
            kind, size = ProblemKind.SNAPPED, away.min()
        else:
            continue
        message = filled(text, first=first, second=second, size=size)
        problems.append(Problem.at(kind, points.mean(axis=0), message))
    return problems


def _gaps(network: Network) -> list[Problem]:
    segments = network.segments
    tree = scipy.spatial.cKDTree(np.concatenate([segments.start, segments.end]))
    found = {}
    for host, guest, points, away in _end_distances(segments, GAP):
        labels = [network.conductors[segments.source[each]].label for each in (guest, host)]
        for point, distance in zip(points, away, strict=True):
            is_loose = distance <= GAP and len(tree.query_ball_point(point, 1e-6)) == 1
            # An end that overshoots a junction is close to its neighbours, but joined to them.
            if is_loose and away.min() > 1e-6 and labels[0] != labels[1]:
                message = tr(
                    "{first} stops {size:.2f} m short of {second}, and was not joined to it.",
                    first=labels[0],
                    size=distance,
                    second=labels[1],
                )
                found[tuple(point)] = Problem.at(ProblemKind.GAP, point, message)
    return list(found.values())


def _islands(network: Network) -> list[Problem]:
    return [
        Problem.at(
            ProblemKind.ISLAND,
            np.mean([island[0].start, island[0].end], axis=0),
            tr("{label} is in a piece that does not touch the main grid.", label=island[0].label),
        )
        for island in network.islands
    ]
