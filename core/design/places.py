"""Where a trial reads its voltages, and who stands there on what."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import scipy
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient
from shapely.ops import unary_union

from ..arrays import Flags, Floats, Integers
from ..fatality.exposure import Exposure
from ..geometry import points_along
from ..grid.maps.area import Area
from ..grid.maps.reach import REACH, metal_at_surface, touch_areas
from ..grid.maps.rims import GRACE, JUST_OUTSIDE
from ..grid.maps.step import STRIDE
from ..grid.network.conductors import MAIN_GRID
from ..grid.network.junctions import Network
from ..layout.generate import shrunk
from ..raster import Cells, Raster, polygons_of, rings_of
from ..safety.assets import Asset
from ..safety.ground import Ground
from ..safety.hand_to_hand import HeldMetal
from ..safety.rules import at_asset
from ..safety.spots import are_within
from .allowance import Stance
from .basis import DesignBasis

_INNER_POINTS = 400
_PATCH_POINTS = 25
_EDGE_POINTS = 200
_STRIDES = 50
_OFF_THE_COVER = 0.04  # m; the study puts a foot about this far beyond the surfacing


class _Touch(NamedTuple):
    """Points from which an electrode is touched. `exposure` is that of an asset. Where the
    other hand holds the electrode `held`, the ground plays no part."""

    electrode: str
    points: Floats
    exposure: Exposure | None = None
    held: str | None = None


class Places:
    """Those that are the same for every layout. Arrays named `…_stances` index `stances`.

    `inner` is a lattice over the site, `pitch` m apart. `edges` are points along the edges of all
    that is touched, each from its entry in `electrodes`, and against its entry in `held` if that
    is not None. `strides` step off the surfacing.
    """

    def __init__(self, basis: DesignBasis, network: Network) -> None:
        study, site = basis.study, basis.touch_area
        areas = touch_areas(network, basis.bonded_outline).areas
        west, south, east, north = unary_union([basis.within(basis.rules.offset), areas[0]]).bounds
        size = max(0.25, math.sqrt((east - west) * (north - south)) / 600)
        self._cells = cells = Cells.covering((west - 5, south - 5, east + 5, north + 5), size)
        self._is_inner = cells.inside(shrunk(site, size))
        self.pitch = math.sqrt(site.area / _INNER_POINTS)
        self.inner = _lattice(site, _INNER_POINTS)

        touches = list(_touches(basis, dict(zip(network.electrodes, areas, strict=True))))
        touches += _hands(basis, network)
        for each in basis.given_up:
            is_in = Area.of(each.area).contains
            touches = [one._replace(points=one.points[~is_in(one.points)]) for one in touches]
        counts = [len(each.points) for each in touches]
        self.edges = np.concatenate([each.points for each in touches])
        self.electrodes = np.repeat([each.electrode for each in touches], counts)
        self.held = np.repeat(np.array([each.held for each in touches], object), counts)
        covers = unary_union([each.area for each in study.surfaced_areas] or [site])
        self.strides = strides_from(covers, (_OFF_THE_COVER - STRIDE, _OFF_THE_COVER), True)

        # Along edges the ground is looked up exactly, because a cell may straddle its border.
        exact, in_reach = np.concatenate([self.edges, *self.strides]), cells.inside(site)
        ground = Ground(basis.soil, study.surfacing, study.surfaced_areas, site).over(
            Raster(cells, np.where(in_reach, 0.0, np.nan)), exact
        )
        self.stances = [Stance(each.surfacing, ()) for each in ground.kinds]
        in_areas = np.append(ground.kind, ground.at_points).astype(np.intp)
        for exposure, area in _united([(e.exposure, e.area) for e in study.people.areas]):
            self._expose(in_areas, are_within(area, cells, exact), exposure)
        walking = in_areas.copy()
        self._expose(walking, in_areas < len(ground.kinds), study.people.exposure)

        touching = (in_areas if study.assets_only else walking).copy()
        on_cells, at_edges, _ = np.split(touching, [cells.count, cells.count + len(self.edges)])
        bonded = [(who, e.geometry.buffer(REACH)) for e, who in _judged(basis) if not e.electrode]
        is_touched = np.full(cells.count, not study.assets_only)
        for exposure, area in _united(bonded):
            is_touched |= (is_near := cells.inside(area).ravel())
            self._expose(on_cells, is_near, exposure)
        on_cells[~is_touched] = 0
        for touch, end in zip(touches, np.cumsum(counts), strict=True):
            if touch.exposure:
                own = slice(end - len(touch.points), end)
                at_edges[own] = in_areas[cells.count :][own]
                self._expose(at_edges, own, touch.exposure)
            if touch.held is not None:
                self._hold(at_edges, slice(end - len(touch.points), end))

        nearest = scipy.ndimage.distance_transform_edt(
            ~in_reach, return_distances=False, return_indices=True
        )
        self._touching = on_cells.reshape(cells.shape)[tuple(nearest)]
        self._walking = walking[: cells.count].reshape(cells.shape)
        self.edge_stances = at_edges
        self.stride_stances = walking[cells.count + len(self.edges) :].reshape(2, -1)

    def touch_stances(self, points: Floats) -> Integers:
        """Of those who touch the main grid from these points on the site."""
        return self._touching[self._cell_of(points)]

    def step_stances(self, points: Floats) -> Integers:
        return self._walking[self._cell_of(points)]

    def are_inner(self, points: Floats) -> Flags:
        return self._is_inner[self._cell_of(points)]

    def spread(self, volts: Floats) -> bytes:
        """An array of `AllowedVolts`, laid out over all places."""
        touch, step = volts
        at_touch = touch[self._touching], touch[self.edge_stances]
        parts = *at_touch, step[self._walking], step[self.stride_stances]
        return b"".join(each.tobytes() for each in parts)

    def _expose(self, stances: Integers, where: Flags | slice, exposure: Exposure) -> None:
        """Add this exposure to some entries of an array of stances."""
        changed = np.arange(len(self.stances))
        for index in np.flatnonzero(np.bincount(stances[where])):
            cover, exposures = self.stances[index]
            stance = Stance(cover, tuple(dict.fromkeys([*exposures, exposure])))
            if stance not in self.stances:
                self.stances.append(stance)
            changed[index] = self.stances.index(stance)
        stances[where] = changed[stances[where]]

    def _hold(self, stances: Integers, where: slice) -> None:
        """Give all who stand at these entries the path from hand to hand."""
        for at in range(where.start, where.stop):
            cover, exposures = self.stances[stances[at]]
            stance = Stance(cover, tuple(dict.fromkeys(each.hand_to_hand for each in exposures)))
            if stance not in self.stances:
                self.stances.append(stance)
            stances[at] = self.stances.index(stance)

    def _cell_of(self, points: Floats) -> tuple[Integers, Integers]:
        row, column = (np.rint(each).astype(np.intp) for each in self._cells.position(points))
        return row.clip(0, self._cells.rows - 1), column.clip(0, self._cells.columns - 1)


def _touches(basis: DesignBasis, areas: dict[str, BaseGeometry]) -> Iterator[_Touch]:
    study = basis.study
    patches = [each.area for each in study.surfaced_areas] + [e.area for e in study.people.areas]
    sides = [_around(e.buffer(by, 2)) for e in patches for by in (JUST_OUTSIDE, -GRACE)]
    insides = [_lattice(each.area, _PATCH_POINTS) for each in study.people.areas]
    marks = np.concatenate([np.zeros((0, 2)), *sides, *insides])

    def marks_in(area: BaseGeometry) -> Floats:
        inner = area.buffer(-0.1)
        return marks[:0] if inner.is_empty else marks[Area.of(inner).contains(marks)]

    for name, area in () if study.assets_only else areas.items():
        yield _Touch(name, np.concatenate([_around(area), marks_in(area)]))
    for asset, exposure in _judged(basis):
        reach = asset.geometry.buffer(REACH)
        points = [_around(reach), marks_in(reach)]
        if asset.geometry.area and (asset.electrode != MAIN_GRID or reach.area < 100):
            points.append(_lattice(reach, _PATCH_POINTS))
        yield _Touch(asset.electrode, np.concatenate(points), exposure)


def _judged(basis: DesignBasis) -> list[tuple[Asset, Exposure]]:
    """Each asset, once for each standard that holds at it."""
    people, outline = basis.study.people, basis.outline
    return [
        (e, each)
        for e, who in basis.touched
        for each in at_asset(e, who, people, outline, basis.study.hand_reach)
    ]


def _hands(basis: DesignBasis, network: Network) -> Iterator[_Touch]:
    """Pairs of different electrodes. Only their places are wanted here, and not their volts."""
    study = basis.study
    metal = basis.bonded_outline, metal_at_surface(network)
    held = HeldMetal(lambda _, at: np.zeros(len(at)), *metal, span=study.hand_reach)
    borders = [each.area for each in study.people.areas]
    for pair in held.pairs(study.assets, study.assets_only, borders)[0]:
        one, other = (each.electrode for each in pair.pieces)
        own = [study.assets[each] for each in pair.assets]
        holders: list[Exposure | None] = [
            who for asset, who in _judged(basis) if any(asset is each for each in own)
        ]
        for exposure in holders or [None]:
            yield _Touch(one, pair.samples[:, :2], exposure, other)


def _united(zones: list[tuple[Exposure, BaseGeometry]]) -> Iterator[tuple[Exposure, BaseGeometry]]:
    for exposure in dict.fromkeys(each for each, _ in zones):
        yield exposure, unary_union([area for each, area in zones if each == exposure])


def _lattice(area: BaseGeometry, count: int) -> Floats:
    pitch = math.sqrt(max(area.area, area.envelope.area / 1000) / count)
    lattice = Cells.covering(area.bounds, pitch)
    return lattice.centres(*np.nonzero(lattice.inside(area)))


def _around(area: BaseGeometry) -> Floats:
    spacing = max(0.5, area.length / _EDGE_POINTS)
    rings = [] if area.is_empty else rings_of(area.simplify(0.02))
    return np.concatenate([np.zeros((0, 2)), *(points_along(ring, spacing) for ring in rings)])


def strides_from(area: BaseGeometry, starts: Sequence[float], into_holes: bool = False) -> Floats:
    """Both feet of strides straight out of an area, from these distances outside its edge."""
    feet = []
    for polygon in map(orient, polygons_of(area.simplify(0.01))):
        for edge in (polygon.exterior, *(polygon.interiors if into_holes else ())):
            ring = np.asarray(edge.coords)[:, :2]
            points = points_along(ring, max(1.0, area.length / _STRIDES))[:-1] @ (1, 1j)
            ahead = np.exp(1j * np.angle(np.roll(points, -1) - points))
            outward = np.exp(1j * np.angle(-1j * (ahead + np.roll(ahead, 1))))
            feet += [[points + (start + by) * outward for by in (0, STRIDE)] for start in starts]
    joined = np.concatenate(feet, axis=1)
    return np.stack([joined.real, joined.imag], axis=-1)
