"""Pairs of metal that one person can hold at once, and the voltage between their hands."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import nearest_points, unary_union

from ..arrays import Floats, Phasors
from ..errors import require_positive
from ..findings import Finding, block, condition
from ..geometry import parts_of, points_along
from ..grid.maps.reach import REACH
from ..grid.network.conductors import MAIN_GRID
from ..raster import rings_of
from ..wording import listing, tr
from .assets import Asset

HAND_REACH = 2.0
"""How far apart in plan two pieces of metal can be held, in m. It is recalled, and no
standard's."""

_SPACING, _MOST_GRIPS = 0.5, 100  # m between the grips of one pair, and their number
_ABOVE = 0.5  # m in plan, within which an asset stands on buried metal
_DRAWN_TWICE = 0.1  # m within which metal at the surface is that of an asset


class Grip(NamedTuple):
    """The names of two pieces of metal, and the (x, y) of the hand on each. `assets` is as in
    `Pair`."""

    names: tuple[str, str]
    hands: tuple[tuple[float, float], tuple[float, float]]
    assets: tuple[int, ...]


@dataclass(frozen=True)
class Pair:
    """`hands` is shaped (piece, grip, axis), and `volts` has a value for each grip. `assets`
    numbers those of the two pieces that are assets."""

    pieces: tuple[Asset, Asset]
    assets: tuple[int, ...]
    hands: Floats
    volts: Floats

    @property
    def samples(self) -> Floats:
        """(x, y, volts) at every hand, since the person may stand by either."""
        return np.column_stack([self.hands.reshape(-1, 2), np.tile(self.volts, 2)])

    def grip(self, sample: int) -> Grip:
        first, second = map(tuple, self.hands[:, sample % len(self.volts)].tolist())
        return Grip((self.pieces[0].label, self.pieces[1].label), (first, second), self.assets)


@dataclass(frozen=True)
class HeldMetal:
    """What can be held besides the assets.

    `site` is the ground that is taken to have bonded metal all over it. `at_surface` has the metal
    of each electrode that is not buried, and `reach` the ground within 1 m of each. `volts` gives
    an electrode's phasor at each (x, y), and is None if that is not known.
    """

    volts: Callable[[str, Floats], Phasors] | None = None
    site: BaseGeometry | None = None
    at_surface: Mapping[str, BaseGeometry] = field(default_factory=dict)
    reach: Mapping[str, BaseGeometry] = field(default_factory=dict)
    is_equipotential: bool = True
    span: float = HAND_REACH

    def __post_init__(self) -> None:
        require_positive(tr("The reach from hand to hand"), self.span)

    def pairs(
        self, assets: Sequence[Asset], assets_only: bool, borders: Sequence[BaseGeometry] = ()
    ) -> tuple[list[Pair], list[Finding]]:
        """Pieces of different electrodes within the `span`. Where the main grid is not at one
        potential, two of its assets are a pair too. Each of the `borders` gets a grip if it can."""
        pieces = [*map(_as_held, assets), *([] if assets_only else self._undrawn(assets))]
        findings = [*self._unnamed(assets), *([] if assets_only else self._buried(pieces))]
        near = [
            (pieces[one], pieces[other], tuple(e for e in (one, other) if e < len(assets)))
            for one, other in _within(pieces, self.span)
            if pieces[one].electrode != pieces[other].electrode
            or not (self.is_equipotential or pieces[one].electrode or other >= len(assets))
        ]
        if self.volts is None:
            return [], findings + ([_unknown([each[:2] for each in near])] if near else [])
        pairs = []
        # Those that only some soils have come last, so that the others keep their numbers.
        for one, other, drawn in sorted(near, key=lambda e: e[0].electrode == e[1].electrode):
            hands = _grips(one.geometry, other.geometry, self.span, borders)
            volts = self.volts(one.electrode, hands[0]) - self.volts(other.electrode, hands[1])
            pairs.append(Pair((one, other), drawn, hands, np.abs(volts)))
        return pairs, findings

    def _undrawn(self, assets: Sequence[Asset]) -> Iterator[Asset]:
        if not {*self.reach, *self.at_surface, *(each.electrode for each in assets)} - {MAIN_GRID}:
            return
        if self.site is not None and not self.site.is_empty:
            yield Asset(self.site, MAIN_GRID, tr("the site's bonded metal"))
        for name, metal in self.at_surface.items():
            drawn = [_as_held(e).geometry for e in assets if e.electrode == name]
            drawn += [self.site] if name == MAIN_GRID and self.site is not None else []
            rest = metal.difference(unary_union(drawn).buffer(_DRAWN_TWICE)) if drawn else metal
            label = tr("the floating electrode '{name}'", name=name)
            if not rest.is_empty:
                yield Asset(
                    rest, name, label if name else tr("the main grid's metal at the surface")
                )

    def _unnamed(self, assets: Sequence[Asset]) -> Iterator[Finding]:
        """Bonded assets that stand along a floating electrode which has none of its own."""
        named = {MAIN_GRID, *(each.electrode for each in assets)}
        for name in [each for each in self.reach if each not in named]:
            above = self.reach[name].buffer(_ABOVE - REACH)
            for asset in (each for each in assets if not each.electrode):
                shape = asset.geometry.boundary if asset.geometry.area else asset.geometry
                on_it = shape.intersection(above)
                if not on_it.is_empty and on_it.length >= shape.length / 2:
                    yield block(
                        "asset_on_floating_metal",
                        "Field 'electrode' of {label} is empty, so it was taken as bonded to the "
                        "main grid. But it stands on the floating electrode '{name}'. Give it that "
                        "name, or accept this finding if it is really bonded.",
                        label=asset.label,
                        name=name,
                    ).located(on_it.representative_point().coords[0])

    def _buried(self, pieces: Sequence[Asset]) -> Iterator[Finding]:
        """Floating metal that nobody can hold as it is drawn, beside metal that can be held."""
        held = {MAIN_GRID, *(each.electrode for each in pieces)}
        for name, area in self.reach.items():
            if name not in held and any(
                area.distance(each.geometry) <= max(self.span - REACH, 0.0) for each in pieces
            ):
                yield condition(
                    "hand_to_hand",
                    "The floating electrode '{name}' is buried and has no asset, so it was taken "
                    "that nobody can hold it with one hand and other metal with the other. If "
                    "part of it stands above the ground, such as a fence, draw that as an asset.",
                    name=name,
                )


def _as_held(asset: Asset) -> Asset:
    """Of a floating polygon only the edge, since a fence may be drawn as all that it encloses."""
    is_fence = asset.electrode and asset.geometry.area
    return Asset(asset.geometry.boundary, asset.electrode, asset.label) if is_fence else asset


def _within(pieces: Sequence[Asset], span: float) -> Iterator[tuple[int, int]]:
    boxes = np.reshape([each.geometry.bounds for each in pieces], (-1, 2, 2))
    for one, (low, high) in enumerate(boxes):
        later = boxes[one + 1 :]
        is_near = ((later[:, 0] <= high + span) & (later[:, 1] >= low - span)).all(axis=1)
        for other in (one + 1 + np.flatnonzero(is_near)).tolist():
            if pieces[one].geometry.distance(pieces[other].geometry) <= span + 1e-6:
                yield one, other


def _grips(
    one: BaseGeometry, other: BaseGeometry, span: float, borders: Sequence[BaseGeometry]
) -> Floats:
    """Along the stretch where the two are in reach, each hand with the nearest for the other."""
    if one.area > other.area:
        return _grips(other, one, span, borders)[::-1]
    stretch = one.intersection(other.buffer(span))
    points = [np.array(nearest_points(one, other)[0].coords)[:, :2]]
    spacing = max(_SPACING, stretch.length / _MOST_GRIPS)
    for part in parts_of(stretch):
        lines = rings_of(part) if part.area else [np.array(part.coords)[:, :2]]
        points += [points_along(each, spacing) for each in lines]
    for border in [] if stretch.is_empty else borders:
        if not (inside := stretch.intersection(border)).is_empty:
            points.append(np.array(inside.representative_point().coords)[:, :2])
    first = np.concatenate(points)
    return np.array([first, [nearest_points(Point(e), other)[1].coords[0][:2] for e in first]])


def _unknown(pairs: Sequence[tuple[Asset, Asset]]) -> Finding:
    return block(
        "hand_to_hand_unknown",
        "One person can hold both pieces of these pairs, and the rasters do not give the voltage "
        "between them: {items}. The Earthing study finds it.",
        items=listing(f"{one.label} – {other.label}" for one, other in pairs),
    ).located(nearest_points(*(each.geometry for each in pairs[0]))[0].coords[0])
