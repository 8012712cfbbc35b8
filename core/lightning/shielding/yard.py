"""What stands in a yard, in metres above level ground."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...arrays import Floats
from ...errors import InputError
from ...geometry import parts_of
from ...raster import edges_of
from ...tables.schema import ANY_NUMBER, Field
from . import fields, standard

_NEWTON_STEPS = 3


def _require(*pairs: tuple[Field, float | None]) -> None:
    for field, value in pairs:
        if value is not None and value not in (field.range or ANY_NUMBER):
            raise InputError(
                "{subject} is {value}. Give a number that is {allowed}.",
                subject=field.name,
                value=value,
                allowed=field.range,
            )


def is_line(shape: BaseGeometry) -> bool:
    return all(each.geom_type == "LineString" for each in parts_of(shape))


def _require_finite(*coordinates: float) -> None:
    if not coordinates or not all(map(math.isfinite, coordinates)):
        raise InputError("A mast, wire or item has no place. Give it finite coordinates.")


@dataclass(frozen=True)
class Mast:
    """`height` is measured from its foot, which is `base` above the ground.

    One that `is_proposed` is not built yet.
    """

    x: float
    y: float
    height: float
    base: float = 0.0
    name: str = ""
    is_proposed: bool = False

    def __post_init__(self) -> None:
        _require_finite(self.x, self.y)
        _require((fields.MAST_HEIGHT, self.height), (fields.BASE, self.base))

    @property
    def tip(self) -> float:
        return self.base + self.height


@dataclass(frozen=True)
class ShieldWire:
    """One span between two (x, y, height). It hangs as a parabola, `sag` below its chord."""

    start: tuple[float, float, float]
    end: tuple[float, float, float]
    sag: float

    def __post_init__(self) -> None:
        _require_finite(*self.start, *self.end)
        _require(
            (fields.SAG, self.sag), *((fields.WIRE_HEIGHT, e[2]) for e in (self.start, self.end))
        )
        if not self.length:
            raise InputError("A span of a shield wire has no length. Give it two different ends.")

    @property
    def length(self) -> float:
        """In plan."""
        return math.dist(self.start[:2], self.end[:2])

    def points(self, chords: int = 16) -> Floats:
        shares = np.linspace(0, 1, chords + 1)
        points = np.linspace(self.start, self.end, chords + 1)
        points[:, 2] -= 4 * self.sag * shares * (1 - shares)
        return points


@dataclass(frozen=True)
class Equipment:
    """Points and lines lie at `height`. A polygon is a block from the ground up to it.

    `bil` and `voltage` are in kV, `surge_impedance` in Ω, and the conductor's `diameter` in m.
    A polygon that `is_terminal` shields the rest, and is not itself tested. A line that slopes has
    the heights of its first and last vertex in `end_heights`, and the greater in `height`.
    """

    name: str
    shape: BaseGeometry
    height: float
    bil: float | None = None
    surge_impedance: float | None = None
    diameter: float | None = None
    voltage: float | None = None
    is_terminal: bool = False
    end_heights: tuple[float, float] | None = None
    is_bus: bool = False

    @property
    def is_energised(self) -> bool:
        return self.is_bus or any((self.bil, self.voltage, self.surge_impedance, self.diameter))

    @property
    def air_clearance(self) -> float:
        """Within which no mast should stand. It is 0 for what is not energised."""
        return standard.air_clearance(self.bil, self.voltage) if self.is_energised else 0.0

    def raised(self, vertices: Floats | Sequence[Sequence[float]]) -> Floats:
        """The vertices of one of its points or lines, as (x, y, height)."""
        plan = np.asarray(vertices)[:, :2]
        along = np.r_[0, np.cumsum(np.linalg.norm(np.diff(plan, axis=0), axis=1))]
        heights = np.interp(along, (0, along[-1]), self.end_heights or [self.height] * 2)
        return np.column_stack([plan, heights])

    def __post_init__(self) -> None:
        _require_finite(*self.shape.bounds)
        _require(
            (fields.TOP, self.height),
            (fields.BIL, self.bil),
            (fields.IMPEDANCE, self.surge_impedance),
            (fields.DIAMETER, self.diameter and 1000 * self.diameter),
            (fields.VOLTAGE, self.voltage),
        )
        _require(*((fields.END_TOP, each) for each in self.end_heights or ()))
        if self.end_heights and (max(self.end_heights) != self.height or not is_line(self.shape)):
            raise InputError(
                "'{name}' cannot slope so. Give a line whose height is that of its higher end.",
                name=self.name,
            )
        if not self.shape.is_valid:
            raise InputError("The shape of '{name}' is invalid. Draw it again.", name=self.name)
        if self.is_terminal and (self.bil or not self.shape.area):
            raise InputError(
                "'{name}' is marked in the field 'terminal', but only a polygon with no 'bil' can "
                "be an air terminal. Clear the mark, or draw it as a mast or a wire.",
                name=self.name,
            )


class Shields:
    """The ground and the air terminals, which no sphere may enter."""

    def __init__(
        self, masts: Sequence[Mast], wires: Sequence[ShieldWire], items: Sequence[Equipment] = ()
    ) -> None:
        self.masts, self.wires = tuple(masts), tuple(wires)
        self.blocks = tuple(each for each in items if each.is_terminal)
        shafts = [(each.x, each.y, each.base, each.tip) for each in masts]
        ends = {(*end, end[2]) for each in wires for end in (each.start, each.end)}
        ends -= {(x, y, tip, tip) for x, y, _, tip in shafts}
        self._shafts = np.reshape([*shafts, *sorted(ends)], (-1, 4))
        self._starts = np.reshape([each.start for each in wires], (-1, 3))
        self._chords = np.reshape([each.end for each in wires], (-1, 3)) - self._starts
        self._bends = np.array([4.0 * each.sag for each in wires])
        self._blocks = [(edges_of(each.shape), each.height) for each in self.blocks]

    def nearest(self, centres: Floats, count: int) -> tuple[Floats, Floats]:
        """For each centre, a point on each of the `count` nearest shields, and its distance.

        Every point lies on a true shield, so one that is not quite the nearest only lets a sphere
        in further than it would come.
        """
        height = centres[:, 2:]
        ground = np.minimum(centres, (np.inf, np.inf, 0.0))[:, None]
        shafts = np.empty((len(centres), len(self._shafts), 3))
        shafts[..., :2] = self._shafts[:, :2]
        shafts[..., 2] = np.minimum(np.maximum(height, self._shafts[:, 2]), self._shafts[:, 3])
        blocks = [_on_block(centres, *each) for each in self._blocks]
        points = np.concatenate([ground, shafts, self._on_wires(centres), *blocks], axis=1)
        offsets = points - centres[:, None]
        squares = np.einsum("ijk,ijk->ij", offsets, offsets)
        rows, order = np.arange(len(centres))[:, None], np.argsort(squares, axis=1)[:, :count]
        return points[rows, order], np.sqrt(squares[rows, order])

    def _on_wires(self, centres: Floats) -> Floats:
        """By Newton's method on each parabola, from the nearest point of its chord."""
        east, north, rise = self._chords.T
        x, y, z = (centres[:, axis, None] - self._starts[:, axis] for axis in range(3))
        plan, along, bend = east**2 + north**2, x * east + y * north, self._bends
        share = ((along + z * rise) / (plan + rise**2)).clip(0, 1)
        for _ in range(_NEWTON_STEPS):
            above = share * (rise - bend * (1 - share)) - z
            slope = rise - bend * (1 - 2 * share)
            curvature = np.maximum(plan + slope**2 + 2 * bend * above, 0.1 * plan)
            share = (share - (share * plan - along + above * slope) / curvature).clip(0, 1)
        points = self._starts + share[..., None] * self._chords
        points[..., 2] -= bend * share * (1 - share)
        return points


def nearest_in_plan(places: Floats, edges: Floats, is_area: bool) -> Floats:
    """The nearest (x, y) of the edges, or of the area that they enclose."""
    best, least = np.empty_like(places), np.full(len(places), np.inf)
    is_inside = np.zeros(len(places), bool)
    for start, end in edges:
        side, offsets = end - start, places - start
        share = (offsets @ side / max(side @ side, 1e-30)).clip(0, 1)
        gaps = offsets - share[:, None] * side
        squares = np.einsum("ij,ij->i", gaps, gaps)
        is_nearer = squares < least
        best[is_nearer], least[is_nearer] = (places - gaps)[is_nearer], squares[is_nearer]
        if is_area and side[1]:
            is_beside = (start[1] > places[:, 1]) != (end[1] > places[:, 1])
            is_inside ^= is_beside & (offsets[:, 0] < offsets[:, 1] * side[0] / side[1])
    return np.where(is_inside[:, None], places, best)


def _on_block(centres: Floats, edges: Floats, height: float) -> Floats:
    places = nearest_in_plan(centres[:, :2], edges, True)
    return np.column_stack([places, np.minimum(centres[:, 2], height)])[:, None]
