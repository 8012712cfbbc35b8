"""Which strokes of a drawing are conductors, which are rods, and which are neither."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from itertools import pairwise

import numpy as np
import scipy

from ..arrays import Floats
from ..findings import Finding, condition
from ..wording import listing, tr

_UPRIGHT = 0.01  # m in plan; a line within this is seen from its end


@dataclass(frozen=True)
class Insert:
    """One placing of a block: its number in the drawing, its name, CAD layer and (x, y, z)."""

    number: int
    block: str
    layer: str
    point: tuple[float, float, float]


@dataclass(frozen=True, eq=False)
class Stroke:
    """A point or a line, as rows of (x, y, z). `inserts` are the blocks it is in, outermost first.

    `attributes` are the sizes that its feature gave, by field name.
    """

    points: Floats
    layer: str = ""
    label: str = ""
    inserts: tuple[Insert, ...] = ()
    attributes: dict[str, object] = field(default_factory=dict)

    def moved(self, transform: Callable[[Floats], Floats]) -> "Stroke":
        inserts = [
            replace(each, point=tuple(transform(np.array([each.point]))[0].tolist()))
            for each in self.inserts
        ]
        return replace(self, points=transform(self.points), inserts=tuple(inserts))


class ProblemKind(Enum):
    """The values are those of the field `problem`."""

    ISLAND = "island"
    GAP = "gap"
    SNAPPED = "snapped"
    DUPLICATE = "duplicate"
    ABOVE_GROUND = "above_ground"
    SKIPPED = "skipped"
    DOUBT = "doubt"


@dataclass(frozen=True)
class Problem:
    kind: ProblemKind
    place: tuple[float, float]
    message: str

    @classmethod
    def at(cls, kind: ProblemKind, point: Sequence[float] | Floats, message: str) -> "Problem":
        return cls(kind, (float(point[0]), float(point[1])), message)


@dataclass
class Drawing:
    """`header_unit` often lies. `missing` names the blocks that are placed but hold nothing, and
    `left_out` the kinds of entity that are not shown or are not metal."""

    name: str
    strokes: list[Stroke]
    header_unit: str | None = None
    missing: set[str] = field(default_factory=set)
    left_out: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


@dataclass(frozen=True)
class Selection:
    """Each test takes a name. A circle or block up to `symbol_size` metres across is a symbol."""

    is_conductor_layer: Callable[[str], bool]
    is_rod_layer: Callable[[str], bool]
    is_rod_block: Callable[[str], bool]
    symbol_size: float


@dataclass
class Sorted:
    """A rod has one point, or two where it was drawn upright. `symbols` counts rods by origin."""

    lines: list[Stroke] = field(default_factory=list)
    rods: list[Stroke] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    symbols: Counter[str] = field(default_factory=Counter)


def sort_strokes(strokes: Sequence[Stroke], selection: Selection) -> Sorted:
    """Points, upright lines, small circles and small blocks are rods. The rest are conductors."""
    result = Sorted()

    def offer(rod: Stroke, origin: str, is_wanted: bool = True) -> None:
        if is_wanted and selection.is_rod_layer(rod.layer):
            result.rods.append(rod)
            result.symbols[origin] += 1
        elif selection.is_conductor_layer(rod.layer) or selection.is_rod_layer(rod.layer):
            message = tr("Left out, as it is not among the rods chosen: {origin}.", origin=origin)
            result.problems.append(Problem.at(ProblemKind.SKIPPED, rod.points[0], message))

    blocks, loose = _small_blocks(strokes, selection.symbol_size)
    for insert, members in blocks.items():
        layer, is_sure = _layer_of_symbol(insert, members, selection)
        rod = replace(members[0], points=_place_of_symbol(insert, members), layer=layer)
        origin = tr("block '{block}'", block=insert.block)
        offer(rod, origin, is_sure and selection.is_rod_block(insert.block))
    others, circles = [], []
    for stroke in loose:
        width, layer = width_of(stroke.points), stroke.layer
        is_small = width <= selection.symbol_size
        if width <= _UPRIGHT:
            ends = stroke.points[np.argsort(stroke.points[:, 2])[[0, -1]]]
            offer(
                replace(stroke, points=np.unique(ends, axis=0)),
                tr("points on '{layer}'", layer=layer),
            )
        elif is_small and (centre := _centre(stroke.points)) is not None:
            origin = tr("circles of {size:.2g} m on '{layer}'", size=width, layer=layer)
            offer(replace(stroke, points=centre), origin)
            circles.append((*centre[0, :2], width))
        elif is_small and is_closed(stroke.points) and not selection.is_conductor_layer(layer):
            middle = stroke.points[:-1].mean(axis=0, keepdims=True)
            offer(replace(stroke, points=middle), tr("small polygons on '{layer}'", layer=layer))
        else:
            others.append(stroke)
    for stroke in _without_crosses(others, np.array(circles), result.problems):
        _sort_line(stroke, selection, result)
    return result


def _layer_of_symbol(
    insert: Insert, members: list[Stroke], selection: Selection
) -> tuple[str, bool]:
    """The layer that it is placed on, or else that of its parts, and whether it may be a rod."""
    if selection.is_rod_layer(insert.layer):
        return insert.layer, True
    for layer in (each.layer for each in members if selection.is_rod_layer(each.layer)):
        # A weld's block is often drawn on the conductors' layer, and placed on its own.
        return layer, insert.layer == "0" or not selection.is_conductor_layer(layer)
    layers = (each.layer for each in members if selection.is_conductor_layer(each.layer))
    return next(layers, insert.layer), False


def _place_of_symbol(insert: Insert, members: list[Stroke]) -> Floats:
    """A block's base point is often a corner, or far away, so a circle marks the rod better."""
    for each in members:
        if (centre := _centre(each.points)) is not None:
            return centre
    points, base = np.concatenate([each.points for each in members]), np.array([insert.point])
    middle = (points.min(axis=0, keepdims=True) + points.max(axis=0)) / 2
    return base if np.abs(base - middle)[0, :2].max() <= width_of(points) else middle


def _without_crosses(lines: list[Stroke], circles: Floats, problems: list[Problem]) -> list[Stroke]:
    """A short line through the middle of a small circle (x, y, width) is part of its symbol."""
    if not lines or not len(circles):
        return lines
    middles = [(line.points[0, :2] + line.points[-1, :2]) / 2 for line in lines]
    distances, nearest = scipy.spatial.cKDTree(circles[:, :2]).query(middles)
    kept = []
    for line, distance, (*centre, width) in zip(lines, distances, circles[nearest], strict=True):
        if len(line.points) == 2 and distance < 0.05 * width and width_of(line.points) <= 2 * width:
            message = tr("Left out, as part of a symbol: {label}.", label=line.label)
            problems.append(Problem.at(ProblemKind.SKIPPED, centre, message))
        else:
            kept.append(line)
    return kept


def _sort_line(line: Stroke, selection: Selection, result: Sorted) -> None:
    points, size = line.points, selection.symbol_size
    if not selection.is_conductor_layer(line.layer):
        if selection.is_rod_layer(line.layer):
            message = tr("Left out, as it is a line on a layer of rods: {label}.", label=line.label)
            result.problems.append(Problem.at(ProblemKind.SKIPPED, points[0], message))
        return
    if is_closed(points) and width_of(points) <= size:
        is_symbol = len(points) == 4 or width_of(points) <= size / 2
        message = (
            tr(
                "The small polygon ({entity}) was left out. If it is a rod, put it on a CAD layer "
                "named in ROD_LAYERS. If it is a conductor, lower SYMBOL_SIZE.",
                entity=line.label,
            )
            if is_symbol
            else tr(
                "The small polygon ({entity}) was read as a conductor. If it is a symbol, move it "
                "to another CAD layer.",
                entity=line.label,
            )
        )
        result.problems.append(Problem.at(ProblemKind.DOUBT, points[:-1].mean(axis=0), message))
        if is_symbol:
            return
    result.lines.append(line)


def sorting_findings(result: Sorted) -> list[Finding]:
    """Metal that is not really there makes a grid look safer, so each doubt is named."""
    findings = []
    lengths: Counter[str] = Counter()
    for line in result.lines:
        lengths[line.layer] += round(sum(np.hypot(*(b - a)[:2]) for a, b in pairwise(line.points)))
    if len(lengths) > 1:
        findings.append(
            condition(
                "several_cad_layers",
                "Lines of several CAD layers were taken as conductors: {layers}. If any of them is "
                "not buried metal, name the right ones in CONDUCTOR_LAYERS.",
                layers=listing((f"'{name}' ({size} m)" for name, size in lengths.items()), 30),
            )
        )
    if len(result.symbols) > 1:
        findings.append(
            condition(
                "several_rod_symbols",
                "Several kinds of symbol were taken as rods: {symbols}. If any of them is a weld "
                "or a mark, name the right ones in ROD_LAYERS or ROD_BLOCKS.",
                symbols=listing((f"{name} ({n})" for name, n in result.symbols.items()), 30),
            )
        )
    if doubts := [each.message for each in result.problems if each.kind is ProblemKind.DOUBT]:
        findings.append(
            condition(
                "drawing_doubts",
                "The drawing leaves doubts, {count} in all, each with a point in PROBLEMS. "
                "{doubts}",
                count=len(doubts),
                doubts=listing(dict.fromkeys(doubts), 4, " "),
            )
        )
    return findings


def is_closed(points: Floats) -> bool:
    gap = np.hypot(*(points[0] - points[-1])[:2])
    return len(points) > 3 and bool(gap <= 0.01 * width_of(points))


def width_of(points: Floats) -> float:
    return float(np.ptp(points[:, :2], axis=0).max())


def _small_blocks(
    strokes: Sequence[Stroke], size: float
) -> tuple[dict[Insert, list[Stroke]], list[Stroke]]:
    """The strokes of each outermost block that is small enough to be a symbol, and the others."""
    drawn: dict[Insert, list[Floats]] = {}
    for stroke in strokes:
        for insert in stroke.inserts:
            drawn.setdefault(insert, []).append(stroke.points)
    small = {insert for insert, points in drawn.items() if width_of(np.concatenate(points)) <= size}
    blocks: dict[Insert, list[Stroke]] = {}
    loose: list[Stroke] = []
    for stroke in strokes:
        symbol = next((insert for insert in stroke.inserts if insert in small), None)
        (loose if symbol is None else blocks.setdefault(symbol, [])).append(stroke)
    return blocks, loose


def _centre(points: Floats) -> Floats | None:
    """The centre of a closed line that is a circle, as one row."""
    if len(points) < 9 or not is_closed(points):
        return None
    centre = (points.min(axis=0) + points.max(axis=0)) / 2
    radii = np.hypot(*(points - centre)[:, :2].T)
    return centre[None] if radii.min() > 0.9 * radii.max() else None
