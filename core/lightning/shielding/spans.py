"""How a wire hangs if a support that nothing holds up is only a slip of the drawing."""

import cmath
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
import scipy
from numpy.polynomial import Polynomial
from shapely.geometry import LineString, Point

from ...threads import on_large_stack
from .yard import ShieldWire

LIKELY_SAG = 0.04
"""Of the span. It is tried where the sag is missing or too small."""
LEAST_SAG = 0.005
"""Of the span. On 100 m, that takes a tension as great as the weight of 2.5 km of the wire."""
AT_ONE_PLACE = 1.0
"""m in plan, between a support and its mast, or between the ends of two lines."""
_CLEAR_BEND = math.radians(15)
_ON_THE_GROUND = 0.01  # m

Support = tuple[float, float, float]


@dataclass(frozen=True)
class DrawnSpan:
    """`feature` is the label of its row."""

    wire: ShieldWire
    feature: str
    has_sure_sag: bool

    def reversed(self) -> "DrawnSpan":
        return replace(self, wire=replace(self.wire, start=self.wire.end, end=self.wire.start))


def likely_sag(length: float) -> float:
    return min(LIKELY_SAG * length, 100.0)


def without_loose_supports(
    lines: Sequence[Sequence[DrawnSpan]], is_held: Callable[[Support], bool]
) -> tuple[list[ShieldWire], list[str]]:
    """The wires at the lower of two readings, and the features for which the two differ.

    One is as drawn. In the other, each nearly straight run between sure supports is one span.
    """
    wires, features = list[ShieldWire](), list[str]()
    for chain in _joined(lines, is_held):
        cuts = [at for at in range(1, len(chain)) if is_held(chain[at].wire.start)]
        for first, last in pairwise([0, *cuts, len(chain)]):
            for run in _straight_runs(chain[first:last]):
                if len(run) == 1:
                    wires.append(run[0].wire)
                else:
                    wires += _as_one_span(run)
                    features += [each.feature for each in run]
    return wires, list(dict.fromkeys(features))


def _joined(
    lines: Sequence[Sequence[DrawnSpan]], is_held: Callable[[Support], bool]
) -> Iterator[list[DrawnSpan]]:
    """Two lines go on as one where their ends meet in the air, and no third one ends."""
    ends = [end for line in lines for end in (line[0].wire.start, line[-1].wire.end)]
    places = np.reshape(ends, (-1, 3))[:, :2]
    near = scipy.spatial.cKDTree(places).query_ball_point(places, AT_ONE_PLACE)
    others = [[e for e in found if e // 2 != end // 2] for end, found in enumerate(near)]
    partners = {
        end: found[0]
        for end, found in enumerate(others)
        if len(found) == 1 == len(others[found[0]])
        and not (is_held(ends[end]) or is_held(ends[found[0]]))
    }
    done: set[int] = set()
    for start in sorted(range(len(ends)), key=partners.__contains__):  # rings come last
        chain: list[DrawnSpan] = []
        end: int | None = start
        while end is not None and end // 2 not in done:
            done.add(end // 2)
            line = lines[end // 2]
            chain += [each.reversed() for each in line[::-1]] if end % 2 else line
            end = partners.get(end ^ 1)
        if chain:
            yield chain


def _straight_runs(spans: Sequence[DrawnSpan]) -> Iterator[Sequence[DrawnSpan]]:
    """Cut at each clear bend, beginning with the support that is farthest from the chord."""
    waiting = [spans]
    while waiting:
        run = waiting.pop()
        if len(run) > 1:
            start, end = run[0].wire.start[:2], run[-1].wire.end[:2]
            chord = LineString([start, end]) if start != end else Point(start)
            offsets = [chord.distance(Point(each.wire.start[:2])) for each in run[1:]]
            at = 1 + int(np.argmax(offsets))
            bend = complex(*run[at].wire.start[:2])
            turn = cmath.phase((complex(*end) - bend) * (bend - complex(*start)).conjugate())
            if max(offsets) > AT_ONE_PLACE and abs(turn) > _CLEAR_BEND:
                waiting += [run[at:], run[:at]]
                continue
        yield run


def _as_one_span(run: Sequence[DrawnSpan]) -> Iterator[ShieldWire]:
    """It keeps its place in plan, and is nowhere higher than it was drawn."""
    along = np.r_[0, np.cumsum([each.wire.length for each in run])]
    sag = max(e.wire.sag if e.has_sure_sag else likely_sag(along[-1]) for e in run)
    whole = _parabola(run[0].wire.start[2], run[-1].wire.end[2], sag)
    for span, (first, last) in zip(run, pairwise(along / along[-1]), strict=True):
        wire = span.wire
        curves = (
            _parabola(wire.start[2], wire.end[2], wire.sag),
            whole(Polynomial([first, last - first])),
        )
        crossings = on_large_stack((curves[0] - curves[1]).trim(1e-9).roots)()
        inside = {
            round(e.real, 4) for e in map(complex, crossings) if not e.imag and 0 < e.real < 1
        }
        for shares in pairwise(sorted({0.0, 1.0, *inside})):
            lower = min(curves, key=lambda curve: float(curve(np.mean(shares))))
            heights = np.maximum(lower(np.linspace(*shares, 3)), _ON_THE_GROUND).tolist()
            start, end = np.add(wire.start, np.outer(shares, np.subtract(wire.end, wire.start)))
            if math.dist(start[:2], end[:2]):
                yield ShieldWire(
                    (start[0], start[1], heights[0]),
                    (end[0], end[1], heights[2]),
                    max((heights[0] + heights[2]) / 2 - heights[1], 0.0),
                )


def _parabola(first: float, last: float, sag: float) -> Polynomial:
    """The height, by the share of the span."""
    return Polynomial([first, last - first - 4 * sag, 4 * sag])
