"""A layout's full studies, one for each soil, set against the target."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

import numpy as np
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..arrays import Floats, Integers
from ..fatality.risk import RiskMap, fatality_risk
from ..findings import Rise
from ..safety.check import Margin, cases_of
from ..safety.limits import Underfoot
from ..study import StudyResult
from .allowance import (
    ROUND_TRIP,
    STEP,
    TOUCH,
    AllowedVolts,
    Ratios,
    Stance,
    target_limits,
    tolerated_risk,
)
from .basis import DesignBasis

_NUDGE = 1.01


class Outcome:
    """`results` are in the order of the basis's soils. `rises` are by the index of their soil."""

    def __init__(self, basis: DesignBasis, results: Sequence[StudyResult]) -> None:
        self.basis, self.results = basis, results
        self._groups = [list(self._grouped(each)) for each in results]
        self._stances = list(dict.fromkeys(each for own in self._groups for each, _ in own))
        self._allowances: dict[float, AllowedVolts] = {}
        solutions = [each.grid.solution for each in results]
        self._resistances = {soil: each.resistance for soil, each in enumerate(solutions)}
        self.errors = [each.estimated_error * each.gpr for each in solutions]

    @cached_property
    def risk(self) -> float:
        """The greatest yearly risk of death, in the worst year."""
        return self._worst_year([each.risk for each in self.results])

    def ratios(self, rises: Mapping[int, Rise], without_given_up: bool = False) -> Ratios:
        """With the margins for the solver's error and the map's scale."""
        rate = max((each.rate for each in rises.values()), default=1.0)
        if rate not in self._allowances:
            self._allowances[rate] = AllowedVolts(self.basis, self._stances, rate)
        skips = without_given_up and bool(self.basis.given_up)
        peaks = {soil: self._peaks(soil, rises.get(soil), skips) for soil in self._resistances}
        allowed = self._allowances[rate].shared(self._resistances, peaks)
        worst = np.max([peaks[soil] / allowed[soil] for soil in peaks], axis=(0, 2))
        ratios = Ratios(*worst.tolist())
        if ratios.worst <= 1 and not skips and self._adds_up_to_more(rises, rate):
            return Ratios(*(_NUDGE * worst / ratios.worst).tolist())
        return ratios

    def margin(self, soil: int, row: int, area: BaseGeometry | None = None) -> Margin | None:
        """The fault and the place that come nearest to the target's limit, with nothing in hand.

        `row` is TOUCH or STEP. With an `area`, only places in it count.
        """
        result, study = self.results[soil], self.basis.study
        spots, margins = result.hazard.spots, []
        volts, inside = (spots.touch, spots.step)[row], None if area is None else spots.within(area)
        for (cover, (exposure,)), group in self._groups[soil]:
            index = group if inside is None else np.intersect1d(group, inside, assume_unique=True)
            if np.isnan(volts[index]).all():
                continue
            peak = int(index[np.nanargmax(volts[index])])
            ground = Underfoot.on(result.soil, cover), bool(exposure.path.feet)
            for case in cases_of(result.faults, study.standard, study.shoes):
                limits = target_limits(self.basis, case.criterion.time, *ground)
                own = result.hazard.scale(case.current) * float(volts[peak])
                limit = (limits.touch, limits.step)[row]
                margins.append(Margin(own, limit, case, spots.place(peak)))
        return max(margins, key=lambda e: (e.voltage / e.limit, e.voltage), default=None)

    def _grouped(self, result: StudyResult) -> Iterator[tuple[Stance, Integers]]:
        kind, grounds = result.hazard.spots.kind, result.hazard.ground.kinds
        for exposure, index in self.basis.study.people.zones(result.hazard):
            for each in np.flatnonzero(np.bincount(kind[index])):
                yield Stance(grounds[each].surfacing, (exposure,)), index[kind[index] == each]

    def _peaks(self, soil: int, rise: Rise | None, without_given_up: bool) -> Floats:
        spots = self.results[soil].hazard.spots
        spots = spots.risen(rise) if rise else spots
        touch, peaks = spots.touch, np.zeros((2, len(self._stances)))
        if without_given_up:
            touch = touch.copy()
            touch[spots.within(unary_union([each.area for each in self.basis.given_up]))] = np.nan
        for stance, index in self._groups[soil]:
            for row, volts in ((TOUCH, touch), (STEP, spots.step)):
                peak = (float(np.fmax.reduce(volts[index])) + self.errors[soil]) * (1 + ROUND_TRIP)
                at = row, self._stances.index(stance)
                peaks[at] = np.fmax(peaks[at], peak)
        return peaks

    def _adds_up_to_more(self, rises: Mapping[int, Rise], rate: float) -> bool:
        """The allowance takes touch and step one at a time. At one place, touch may be the worse
        in one fault or season, and step in another."""
        tolerated, results = tolerated_risk(self.basis), self.results
        if tolerated is None or len(results) == len(results[0].faults) == 1:
            return False
        if rate * results[0].risk.greatest_coincidence <= tolerated:
            return False
        people = self.basis.study.people
        maps = [
            fatality_risk(each.hazard.risen(rises[soil]), each.faults, people)
            if soil in rises
            else each.risk
            for soil, each in enumerate(results)
        ]
        return rate * self._worst_year(maps) > tolerated

    def _worst_year(self, maps: Sequence[RiskMap]) -> float:
        def risk(year: dict[int, float]) -> float:
            if len(year) == 1:
                return maps[next(iter(year))].max_risk
            parts = [weight * maps[soil].risk.values for soil, weight in year.items()]
            return float(np.nansum(parts, axis=0).max())

        return max(map(risk, self.basis.years))
