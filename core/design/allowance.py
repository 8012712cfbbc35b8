"""The volts that a target allows, and how near a solved grid comes to them."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..fatality.alarp import INTOLERABLE_RISK
from ..fatality.exposure import Exposure, coincidence_probability
from ..fatality.groups import RECALLED, Crowd
from ..fatality.persons import Roster
from ..fatality.shock import CurrentPath, Footwear, fibrillation_probability
from ..fatality.tally import Tally, ZoneRisks
from ..faults.fault import Fault
from ..findings import Rise
from ..safety.check import Case, cases_of
from ..safety.limits import Limits, Surfacing, Underfoot
from ..safety.rules import Rule
from ..soil.seasons import over_the_year
from ..spread.judging import monthly_shares
from .basis import DesignBasis

ROUND_TRIP = 0.003
"""The share of a voltage kept in hand for a CRS whose scale is up to 0.2 % from true."""

TOUCH, STEP = 0, 1
"""The rows of an array of volts, which has a column for each stance."""

_VOLTS = np.geomspace(1, 1e6, 7000)
_FACTORS = np.geomspace(1e-3, 1e3, 7000).reshape(70, -1)  # searched by row, and then within one
_SLIGHT, _RIVAL = 0.01, 0.3  # of the greatest part of a sum, and of the worst of one zone


class Stance(NamedTuple):
    """The cover of a place, and all who are exposed there. With nobody, any voltage is allowed."""

    cover: Surfacing | None
    exposures: tuple[Exposure, ...]


@dataclass(frozen=True)
class Ratios:
    """The worst touch and step, over what is allowed there."""

    touch: float
    step: float

    @property
    def worst(self) -> float:
        return max(self.touch, self.step)

    def __or__(self, other: "Ratios") -> "Ratios":
        return Ratios(max(self.touch, other.touch), max(self.step, other.step))


def target_limits(
    basis: DesignBasis, case: Case, underfoot: Underfoot, exposure: Exposure
) -> Limits:
    """For this fault and this person, leaving risk aside. Infinite where the target sets no
    bound."""
    target, limits = basis.target, Limits(math.inf, math.inf)
    if target.follows_standard:
        touch, step = case.rulings([Rule.of(exposure)], [underfoot])[0]
        limits = Limits(touch.limit, step.limit)
    return Limits(target.touch or limits.touch, target.step or limits.step)


def tolerated_risk(basis: DesignBasis) -> float | None:
    """The greatest yearly risk that meets the target. An intolerable one never does."""
    target, most = basis.target, math.nextafter(INTOLERABLE_RISK, 0)
    if target.risk is not None:
        return min(target.risk, most)
    return most if target.follows_standard else None


def aim_of(basis: DesignBasis) -> Rise:
    """A design keeps under our recalled line for a group too, unless that finding is accepted."""
    return Rise(readings=() if RECALLED in basis.study.accept else (RECALLED,))


def loads(tally: Tally, tolerated: float, rise: Rise) -> list[tuple[Floats, Floats]]:
    """For each person in several zones, and for the group: how many of them each zone has, and
    their risk over what is tolerated, in each trial.

    Where nobody is named, the target is for each place, and their sum need only not be intolerable.
    """
    most = tolerated if tally.roster.names else math.nextafter(INTOLERABLE_RISK, 0)
    every, found = np.arange(tally.by_zone.shape[1]), []
    for zones in tally.roster.sums(rise.readings):
        found.append((1.0 * np.isin(every, zones), rise.rate * tally.risk_of(zones) / most))
    if (ratio := tally.group_ratio(rise.readings)).any():
        counts = np.zeros(len(every))
        counts[tally.crowd.zones] = tally.crowd.counts
        found.append((counts, rise.rate * ratio))
    return found


class AllowedVolts:
    """What is allowed at each of these stances, in volts for the current that the maps are for.

    Every fault must keep to its own limit, and the risks of all faults together to the tolerated
    one. So must the sum of each person, and the group must keep under its line. Only the rate and
    the readings of the `rise` count here.
    """

    def __init__(self, basis: DesignBasis, stances: Sequence[Stance], rise: Rise) -> None:
        self._basis, self._stances, self._rise = basis, stances, rise
        self._tolerated = (tolerated_risk(basis) or math.inf) / rise.rate
        self._who = who = basis.study.people.exposures(len(basis.study.assets))
        is_joint = Roster(who).sums(rise.readings) or Crowd(who).zones
        self.adds_up = bool(is_joint and tolerated_risk(basis))
        self._kept: dict[object, _InSoil] = {}

    def alone(self, soil: int, resistance: float) -> Floats:
        """As if the soil of this index lasted all year. The grid has this many Ω in it."""
        own = self._in(soil, resistance)
        return np.minimum(own.limits, own.at_risk)

    def is_set_by_risk(self, soil: int, resistance: float) -> bool:
        own = self._in(soil, resistance)
        return bool((own.at_risk < own.limits).any())

    def shared(
        self,
        resistances: Mapping[int, float],
        peaks: Mapping[int, Floats],
        by_zone: Mapping[int, Floats] | None = None,
    ) -> dict[int, Floats]:
        """For each soil, given the greatest volts that a layout has at each stance in it.

        The soils of a year share the tolerated risk as they would if all their voltages rose or
        fell together until it was reached. A soil that is left out is taken to add no risk.
        So do the places of one person, or of the group. `by_zone` has the peaks of each zone along
        a first axis. Without it, each zone has those of every stance with its exposure.
        """
        soils = {soil: self._in(soil, resistance) for soil, resistance in resistances.items()}
        allowed = {soil: each.limits.copy() for soil, each in soils.items()}
        for whole in self._basis.years:
            year = [soil for soil in whole if soil in soils]
            binds = [soils[soil].at_risk < soils[soil].limits for soil in year]
            for at in map(tuple, np.argwhere(np.any(binds, axis=0)) if year else ()):
                parts = {e - whole.start: (soils[e].risks[at], peaks[e][at]) for e in year}
                for soil, volts in zip(year, self._split(parts), strict=True):
                    allowed[soil][at] = min(allowed[soil][at], volts)
            if self.adds_up and year:
                own = {e: by_zone[e] if by_zone else [peaks[e]] * len(self._who) for e in year}
                states = {e - whole.start: (soils[e], np.array(own[e])) for e in year}
                for state, at, factor in self._joint_factors(states):
                    soil = whole.start + state
                    allowed[soil][at] = min(allowed[soil][at], factor * peaks[soil][at])
        return allowed

    def _joint_factors(
        self, states: Mapping[int, tuple["_InSoil", Floats]]
    ) -> Iterator[tuple[int, tuple[int, int], float]]:
        """The factor on its voltages at which a sum is just tolerated, for each state, row and
        stance that gives a real part of that sum."""
        study, tolerated = self._basis.study, self._tolerated * self._rise.rate
        places = [
            (state, zone, at, curves, peaks[zone][at])
            for state, (own, peaks) in states.items()
            for zone, exposure in enumerate(self._who)
            for held in dict.fromkeys((exposure, exposure.hand_to_hand))
            for at, curves in own.parts.get(_at_risk(held), {}).items()
            if peaks[zone][at] > 0
        ]

        def loads_at(factors: Floats) -> list[tuple[Floats, Floats]]:
            risks = []
            for state in range(1 + len(study.soil_seasons)):
                faults = states[state][0].faults if state in states else []
                parts = np.zeros((len(factors), len(self._who), len(faults)))
                for _, zone, _, curves, peak in (each for each in places if each[0] == state):
                    own = np.transpose([np.interp(peak * factors, _VOLTS, e) for e in curves])
                    parts[:, zone] = np.maximum(parts[:, zone], own)
                risks.append(ZoneRisks(faults, parts.sum(axis=2), parts))
            return loads(Tally(study.people, risks, study.soil_seasons), tolerated, self._rise)

        for number, (counts, load) in enumerate(loads_at(_FACTORS[:, 0])):
            if load.max() <= 1:
                continue
            row = max(int((load > 1).argmax()) - 1, 0)
            near = np.append(_FACTORS[row], _FACTORS[row + 1, 0])
            over = int((loads_at(near)[number][1] > 1).argmax())
            risks = [
                counts[zone] * sum(np.interp(peak * near[over], _VOLTS, e) for e in curves)
                for _, zone, _, curves, peak in places
            ]
            of_zone = np.zeros(len(self._who))
            np.maximum.at(of_zone, [each[1] for each in places], risks)
            least = np.maximum(_RIVAL * of_zone, _SLIGHT * of_zone.max())
            for (state, zone, at, _, _), risk in zip(places, risks, strict=True):
                if risk >= least[zone]:
                    yield state, at, float(near[max(over - 1, 0)])

    def _split(self, parts: Mapping[int, tuple[Floats, float]]) -> list[float]:
        """The volts allowed in some states of one year, from the risks and the peak of each."""
        study = self._basis.study
        if not study.soil_seasons:
            return [_volts_at(parts[0][0], self._tolerated)]

        def risks_at(factors: Floats) -> Floats:
            risks = np.zeros((1 + len(study.soil_seasons), len(factors)))
            for state, (curve, peak) in parts.items():
                risks[state] = np.interp(peak * factors, _VOLTS, curve)
            return risks

        def last_tolerated(factors: Floats) -> int:
            total = over_the_year(study.soil_seasons, monthly_shares(study), risks_at(factors))
            return max(int((total <= self._tolerated).sum()) - 1, 0)

        near = _FACTORS[last_tolerated(_FACTORS[:, 0])]
        factor = near[[last_tolerated(near)]]
        shares = risks_at(factor)[:, 0]
        return [
            max(_volts_at(curve, shares[state]), peak * factor[0])
            for state, (curve, peak) in parts.items()
        ]

    def _in(self, soil: int, resistance: float) -> "_InSoil":
        study = self._basis.study
        cases, mapped = study.cases(resistance), study.grid_current(resistance)
        scales = tuple(round((case.current or mapped) / mapped, 9) for case in cases)
        key = soil, scales
        if key in self._kept:
            return self._kept[key]
        people, shape = study.people, (2, len(self._stances))
        limits, risks = np.full(shape, np.inf), np.zeros((*shape, len(_VOLTS)))
        parts: _Parts = {}
        judged = cases_of(cases, study.standard, study.shoes)
        for column, (cover, exposures) in enumerate(self._stances):
            underfoot = Underfoot.on(self._basis.soils[soil], cover)
            for exposure in exposures:
                for case, scale in zip(judged, scales, strict=True):
                    own = target_limits(self._basis, case, underfoot, exposure)
                    scaled = own.touch / scale, own.step / scale
                    limits[:, column] = np.minimum(limits[:, column], scaled)
                meetings = [coincidence_probability(e, exposure, people.seasons) for e in cases]
                if math.isinf(self._tolerated):
                    continue
                circuits = (exposure.path, people.series_resistance), (people.step_path, None)
                for row, (path, fixed) in enumerate(circuits):
                    body = path.series_resistance(underfoot.resistivity, fixed), exposure.footwear
                    curves = [
                        meeting * np.interp(scale * _VOLTS, _VOLTS, _shares(e.time, *body, path))
                        for e, scale, meeting in zip(cases, scales, meetings, strict=True)
                    ]
                    risks[row, column] = np.maximum(risks[row, column], sum(curves))
                    if self.adds_up:
                        rising = np.maximum.accumulate(curves, axis=1)
                        parts.setdefault(_at_risk(exposure), {})[row, column] = rising
        np.maximum.accumulate(risks, axis=-1, out=risks)
        at_risk = np.array([[_volts_at(each, self._tolerated) for each in row] for row in risks])
        if len(self._kept) > 2 * len(self._basis.soils):  # the scales may change with each layout
            self._kept.clear()
        self._kept[key] = _InSoil(limits, risks, at_risk, cases, parts)
        return self._kept[key]


_Parts = dict[Exposure, dict[tuple[int, int], Floats]]
"""Each fault's part of the risk at each of `_VOLTS`, by exposure, and then by row and stance."""


class _InSoil(NamedTuple):
    """`risks` are a whole year's at each of `_VOLTS`, and are tolerated up to `at_risk` volts."""

    limits: Floats
    risks: Floats
    at_risk: Floats
    faults: Sequence[Fault]
    parts: _Parts


def _at_risk(exposure: Exposure) -> Exposure:
    """An asset may be judged by several standards, none of which bears on its risk."""
    return replace(exposure, standard=None)


@lru_cache(maxsize=256)
def _shares(time: float, series: float, footwear: Footwear, path: CurrentPath) -> Floats:
    return fibrillation_probability(_VOLTS, time, series, footwear, path)


def _volts_at(risks: Floats, most: float) -> float:
    over = int(np.searchsorted(risks, most, "right"))
    return float(_VOLTS[max(over - 1, 0)]) if over < len(_VOLTS) else math.inf
