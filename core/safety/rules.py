"""Which limits hold where: the standard of each place, its footwear and the shock's path."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..arrays import Integers
from ..fatality.exposure import Exposure
from ..fatality.risk import People
from ..fatality.shock import TOUCH_PATHS, Footwear
from ..grid.maps.reach import REACH
from .assets import Asset
from .hazard import Hazard
from .limits import ShockRoute, Standard

_OVERLAP = 0.03  # m by which a reach must pass an edge to count as on both sides


class Rule(NamedTuple):
    """All that a limit needs to know of a person. With no `standard`, it is the study's."""

    standard: Standard | None = None
    is_shod: bool = False
    route: ShockRoute = ShockRoute.FEET

    @classmethod
    def of(cls, exposure: Exposure) -> "Rule":
        """Only safety footwear counts as shoes: some of the public wear none."""
        path, route = exposure.path, ShockRoute.FEET
        if not path.feet:
            is_hands = path.heart_factor == TOUCH_PATHS["hand_hand"].heart_factor
            route = ShockRoute.HANDS if is_hands else ShockRoute.BODY
        return cls(exposure.standard, exposure.footwear is Footwear.SAFETY, route)


@dataclass(frozen=True)
class Zoning:
    """`of_spots` numbers each spot's entry in `rules`, all of which hold there. The first entry is
    that of the general exposure. A single number stands for all spots."""

    rules: Sequence[tuple[Rule, ...]] = ((Rule(),),)
    of_spots: Integers | int = 0

    @classmethod
    def of(cls, hazard: Hazard, people: People) -> "Zoning":
        general, rules = Rule.of(people.exposure), set(map(Rule.of, everyone_of(people)))
        if rules == {general} and not hazard.pairs:
            return cls([(general,)])
        zones = (each[1:] for each in judged_zones(hazard, people))
        return cls.over(len(hazard.spots), people.exposure, zones)

    @classmethod
    def over(
        cls, count: int, general: Exposure, zones: Iterable[tuple[Exposure, Integers]]
    ) -> "Zoning":
        """For so many spots. Those that are in none of the `zones` have the `general` exposure."""
        rules, of_spots = [(Rule.of(general),)], np.full(count, -1, np.int32)
        for exposure, index in zones:
            before = of_spots[index] + 1
            after = np.zeros(len(rules) + 1, np.int32)
            for each in np.flatnonzero(np.bincount(before)):
                joined = tuple(
                    dict.fromkeys([*(rules[each - 1] if each else ()), Rule.of(exposure)])
                )
                rules += [] if joined in rules else [joined]
                after[each] = rules.index(joined)
            of_spots[index] = after[before]
        return cls(rules, np.maximum(of_spots, 0))

    def kinds(self, ground: Integers, grounds: int) -> Integers:
        """Each spot's column in a table that has so many `grounds` for each entry of `rules`."""
        return ground if len(self.rules) == 1 else self.of_spots * grounds + ground


def everyone_of(people: People) -> list[Exposure]:
    return [people.exposure, *people.at_assets, *(each.exposure for each in people.areas)]


def judged_zones(hazard: Hazard, people: People) -> list[tuple[int, Exposure, Integers]]:
    """As `People.zones` with their numbers, with an asset once for each standard that holds at it,
    and with the spots between two hands apart, under their own path."""
    zones, first, found = people.zones(hazard), len(people.areas), []
    for number, (exposure, index) in enumerate(zones):
        exposures = [exposure]
        if 0 <= number - first < len(hazard.contacts):
            asset = hazard.contacts[number - first].asset
            exposures = at_asset(asset, exposure, people, hazard.outline, hazard.hand_reach)
        is_held = hazard.is_held(index)
        found += [(number, each, index[~is_held]) for each in exposures]
        if is_held.any():
            found += [(number, each.hand_to_hand, index[is_held]) for each in exposures]
    return found


def at_asset(
    asset: Asset, exposure: Exposure, people: People, outline: BaseGeometry | None, span: float
) -> list[Exposure]:
    """Its exposure, under each standard that holds somewhere within its reach.

    Those are its own, and that of every area which it can be touched from. The general one holds on
    ground that no area covers, unless the asset has its own and is not on a fence: the edge of the
    outline or of an area. A floating asset is on it if one person can hold both, within `span` m.
    """
    general = people.exposure.standard
    own = exposure.standard if people.at_assets else None
    if all(e.standard == general for e in (exposure, *(each.exposure for each in people.areas))):
        return [exposure]
    reach = asset.geometry.buffer(REACH - _OVERLAP)
    near = [each for each in people.areas if each.area.intersects(reach)]
    standards = [*([own] if own else []), *(each.exposure.standard for each in near)]
    is_covered = near and unary_union([each.area for each in near]).buffer(_OVERLAP).covers(reach)
    farthest = max(span, REACH - _OVERLAP) if asset.electrode else REACH - _OVERLAP
    is_on_fence = near or (outline and outline.boundary.distance(asset.geometry) <= farthest)
    if not is_covered and (own is None or is_on_fence):
        standards.append(general)
    return [replace(exposure, standard=each) for each in dict.fromkeys(standards)]
