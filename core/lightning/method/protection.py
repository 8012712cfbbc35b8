"""The search for the least, or the cheapest, measures that make every risk tolerable."""

from collections.abc import Callable, Mapping
from enum import Enum
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ..standard import factors
from .building import Building
from .components import Assessment, assess
from .measures import ALL_LEVELS, Measures, factors_of, is_usual, outlay, protected, shielding_of

Prices = Mapping[str, Mapping[str, float]]
"""By measure and level: for one structure, line, system or zone, whichever the measure goes on."""

_BONDING = {
    level: factors.SPD_LEVELS[factors.bonding_level(p_b)]
    for level, p_b in ALL_LEVELS["lps"].items()
}


class Further(Enum):
    """When levels above I, shields and routing are tried. A price also asks for its level."""

    IF_NEEDED = "if needed"
    ALWAYS = "always"
    NEVER = "never"


class Option(NamedTuple):
    measures: Measures
    price: float | None
    after: Assessment


class Protection(NamedTuple):
    """`options` pass, from the best. If there is none, `strongest` shows how near it comes."""

    before: Assessment
    options: list[Option]
    strongest: Option | None = None


def search(
    building: Building,
    prices: Prices | None = None,
    tries_fire: bool = True,
    further: Further = Further.NEVER,
) -> Protection:
    """Every passing set from which nothing can be spared, from the least or the cheapest.

    With prices, a level that has none is not tried.
    """
    before = assess(building)
    if before.passes:
        return Protection(before, [Option(Measures(), None if prices is None else 0.0, before)])
    if further is Further.NEVER or (further is Further.IF_NEEDED and prices is None):
        usual = _among(_offer(building, prices, tries_fire, False), before, prices is not None)
        if usual.options or further is Further.NEVER:
            return usual
    return _among(_offer(building, prices, tries_fire, True), before, prices is not None)


def _among(offer: "_Offer", before: Assessment, is_priced: bool) -> Protection:
    """No measure raises a risk, so a set that is stronger than a passing one, or weaker than a
    failing one, needs no assessment."""
    assessed: dict[Measures, Assessment] = {}

    def after(measures: Measures) -> Assessment:
        if measures not in assessed:
            assessed[measures] = assess(protected(before.building, measures))
        return assessed[measures]

    def option(measures: Measures) -> Option:
        return Option(measures, offer.prices[measures] if is_priced else None, after(measures))

    passing, undecided = [], np.arange(len(offer.sets))
    while len(undecided):
        measures, left = offer.sets[undecided[0]], offer.factors[undecided]
        if after(measures).passes:
            passing.append(option(measures))
            undecided = undecided[(left > factors_of(measures)).any(axis=1)]
        else:
            failing = _strongest_failing(measures, offer.prices, after)
            undecided = undecided[(left < factors_of(failing)).any(axis=1)]
    return Protection(before, passing, None if passing else option(min(offer.sets, key=factors_of)))


def _strongest_failing(
    measures: Measures,
    candidates: Mapping[Measures, object],
    after: Callable[[Measures], Assessment],
) -> Measures:
    """A failing set, strengthened while it still fails, so that it rules out many others."""
    for name in reversed(ALL_LEVELS):
        for level in reversed(ALL_LEVELS[name]):
            if level == getattr(measures, name):
                break
            stronger = measures._replace(**{name: level})
            if stronger in candidates and not after(stronger).passes:
                measures = stronger
                break
    return measures


class _Offer(NamedTuple):
    """The sets to try, from the best, with their factors and their prices."""

    sets: list[Measures]
    factors: Floats
    prices: dict[Measures, float]


def _offer(
    building: Building, prices: Prices | None, tries_fire: bool, tries_further: bool
) -> _Offer:
    sensitive = any(
        zone.f_t is not None or any(loss.systems for loss in zone.losses.values())
        for zone in building.zones
    )
    systems = [each for zone in building.zones for each in zone.systems] if sensitive else []
    present = {
        "lps": [building.p_b],
        "coordinated": [each.p_spd for each in systems],
        "fire": [
            zone.r_p for zone in building.zones if tries_fire and zone.r_f and not zone.is_explosive
        ],
        "entry": [line.p_eb for line in building.lines],
        "wiring": [each.k_s3 for each in systems],
        "shield": [building.k_s1] if systems else [],
        "line": list(map(shielding_of, building.lines)),
    }
    useful = []
    for name, levels in ALL_LEVELS.items():
        priced = [("none", 0.0)]
        for level, factor in levels.items():
            if not (tries_further or is_usual(name, level)):
                break
            count = sum(factor < each for each in present[name])
            if count and (prices is None or level in prices.get(name, {})):
                priced.append((level, 0.0 if prices is None else count * prices[name][level]))
        useful.append(tuple(priced))
    return _combined(tuple(useful), max(present["entry"], default=0.0))


@lru_cache(maxsize=64)  # the structures of a town differ little in what they can be offered
def _combined(levels: tuple[tuple[tuple[str, float], ...], ...], worst_entry: float) -> _Offer:
    prices = {}
    for chosen in product(*levels):
        measures = Measures(*(level for level, _ in chosen))
        # An LPS includes entry SPDs of its own level.
        if min(worst_entry, ALL_LEVELS["entry"][measures.entry]) <= _BONDING[measures.lps]:
            prices[measures] = sum(price for _, price in chosen)
    sets = sorted(prices, key=lambda each: (prices[each], outlay(each)))
    return _Offer(sets, np.array([factors_of(each) for each in sets]), prices)
