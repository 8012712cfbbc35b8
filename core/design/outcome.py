"""A layout's full study, set against the target."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..arrays import Floats, Integers
from ..fatality.risk import RiskMap, fatality_risk
from ..findings import Rise
from ..safety.check import Margin, cases_of
from ..safety.limits import Underfoot
from ..safety.rules import Rule, judged_zones
from ..spread.states import SoilState, yearly_map
from ..study import StudyResult
from .allowance import (
    ROUND_TRIP,
    STEP,
    TOUCH,
    AllowedVolts,
    Ratios,
    Stance,
    loads,
    target_limits,
    tolerated_risk,
)
from .basis import DesignBasis
from .soils import RangeCheck

_NUDGE = 1.01


class Appraisal:
    """`states` are the full solves of the study's own soil, as surveyed and in each season. An
    argument named `soil` is an index of them. `range` is None where no other soils were tried."""

    def __init__(self, basis: DesignBasis, result: StudyResult) -> None:
        self.basis, self.result = basis, result
        self.states = result.states or (result.state(0),)
        self.range = RangeCheck.of(basis, result.trials) if result.trials else None
        self._groups = [list(self._grouped(each)) for each in self.states]
        self._stances = list(dict.fromkeys(each for own in self._groups for each, *_ in own))
        self._allowances: dict[Rise, AllowedVolts] = {}
        solutions = [each.grid.solution for each in self.states]
        self._resistances = {soil: each.resistance for soil, each in enumerate(solutions)}
        self.faults = [basis.study.cases(each.resistance) for each in solutions]
        self.errors = [each.estimated_error * each.gpr for each in solutions]

    @property
    def risk(self) -> float:
        """The greatest yearly risk of death in the study's own soil."""
        return self.result.risk.max_risk

    def ratios(self, rise: Rise | None = None, without_given_up: bool = False) -> Ratios:
        """In the study's own soil, with the margins for the solver's error and the map's scale."""
        reading = Rise(rate=rise.rate, readings=rise.readings) if rise else Rise()
        if reading not in self._allowances:
            self._allowances[reading] = AllowedVolts(self.basis, self._stances, reading)
        skips = without_given_up and bool(self.basis.given_up)
        by_zone = {e: self._peaks(e, rise and rise.in_state(e), skips) for e in self._resistances}
        peaks = {soil: each.max(axis=0) for soil, each in by_zone.items()}
        allowed = self._allowances[reading].shared(self._resistances, peaks, by_zone)
        worst = np.max([peaks[soil] / allowed[soil] for soil in peaks], axis=(0, 2))
        ratios = Ratios(*worst.tolist())
        if ratios.worst <= 1 and not skips and self._adds_up_to_more(rise):
            return Ratios(*(_NUDGE * worst / ratios.worst).tolist())
        return ratios

    def range_with(self, rise: Rise | None) -> RangeCheck | None:
        trials = self.result.trials
        return RangeCheck.of(self.basis, trials, rise) if trials and rise else self.range

    def holds(self, rise: Rise) -> bool:
        """Whether the target would be met with this rise. As in the study, where too many soils
        are unsafe anyway, it must make no more of them so."""
        if self.ratios(rise).worst > 1:
            return False
        # No target lets a design pass at an intolerable risk.
        is_unbounded = rise.readings and tolerated_risk(self.basis) is None
        if is_unbounded and self._risk_with(rise).tally.is_intolerable(rise).any():
            return False
        if self.range is None or (risen := self.range_with(rise)) is None:
            return True
        return risen.unsafe_count <= max(self.range.most, self.range.unsafe_count)

    def worst_margin(self, row: int, area: BaseGeometry | None = None) -> Margin | None:
        """The `margin` of the worst season."""
        margins = (self.margin(soil, row, area) for soil in range(len(self.states)))
        return max(filter(None, margins), key=_nearness, default=None)

    def margin(
        self, soil: int, row: int, area: BaseGeometry | None = None, is_held: bool | None = None
    ) -> Margin | None:
        """The fault and the place that come nearest to the target's limit, with nothing in hand.

        `row` is TOUCH or STEP. With an `area`, only places in it count. `is_held` chooses touch
        from hand to hand or from the ground, and with None both count.
        """
        result, study = self.states[soil], self.basis.study
        spots, margins = result.hazard.spots, []
        volts, inside = (spots.touch, spots.step)[row], None if area is None else spots.within(area)
        for (cover, (exposure,)), group, _ in self._groups[soil]:
            index = group if inside is None else np.intersect1d(group, inside, assume_unique=True)
            if np.isnan(volts[index]).all():
                continue
            peak = int(index[np.nanargmax(volts[index])])
            ground, grip = Underfoot.on(result.soil, cover), result.hazard.grip_at(peak)
            for case in cases_of(self.faults[soil], study.standard, study.shoes):
                limits = target_limits(self.basis, case, ground, exposure)
                own = result.hazard.scale(case.current) * float(volts[peak])
                limit = (limits.touch, limits.step)[row]
                ruling = case.rulings([Rule.of(exposure)], [ground])[0][row]
                there = replace(case, criterion=ruling.criterion)
                margins.append(Margin(own, limit, there, spots.place(peak), grip=grip))
        chosen = (each for each in margins if is_held in (None, each.grip is not None))
        return max(chosen, key=_nearness, default=None)

    def _grouped(self, result: SoilState) -> Iterator[tuple[Stance, Integers, int]]:
        """Each stance of each zone, with its spots and the zone's number."""
        kind, grounds = result.hazard.spots.kind, result.hazard.ground.kinds
        for zone, exposure, index in judged_zones(result.hazard, self.basis.study.people):
            for each in np.flatnonzero(np.bincount(kind[index])):
                yield Stance(grounds[each].surfacing, (exposure,)), index[kind[index] == each], zone

    def _peaks(self, soil: int, rise: Rise | None, without_given_up: bool) -> Floats:
        """Shaped (zone, row, stance)."""
        spots = self.states[soil].hazard.spots
        spots = spots.risen(rise) if rise else spots
        touch, peaks = spots.touch, np.zeros((len(self.result.risk.by_zone), 2, len(self._stances)))
        if without_given_up:
            touch = touch.copy()
            touch[spots.within(unary_union([each.area for each in self.basis.given_up]))] = np.nan
        for stance, index, zone in self._groups[soil]:
            for row, volts in ((TOUCH, touch), (STEP, spots.step)):
                peak = (float(np.fmax.reduce(volts[index])) + self.errors[soil]) * (1 + ROUND_TRIP)
                at = zone, row, self._stances.index(stance)
                peaks[at] = np.fmax(peaks[at], peak)
        return peaks

    def _adds_up_to_more(self, rise: Rise | None) -> bool:
        """The allowance takes touch and step one at a time. At one place, touch may be the worse
        in one fault or season, and step in another."""
        tolerated, states = tolerated_risk(self.basis), self.states
        if tolerated is None or len(states) == len(self.faults[0]) == 1:
            return False
        rise = rise or Rise()
        most = rise.rate * max(each.risk.greatest_coincidence for each in states)
        if most <= tolerated and self.result.risk.group is None:
            return False
        risk = self._risk_with(rise)
        is_over = any(load[0] > 1 for _, load in loads(risk.tally, tolerated, rise))
        return is_over or rise.rate * risk.max_risk > tolerated

    def _risk_with(self, rise: Rise) -> RiskMap:
        states, study = self.states, self.basis.study
        if rise == Rise(readings=rise.readings):  # the voltages stay as they are
            return self.result.risk
        risen = [
            replace(e, risk=fatality_risk(e.hazard.risen(rise.in_state(at)), faults, study.people))
            for at, (e, faults) in enumerate(zip(states, self.faults, strict=True))
        ]
        return yearly_map(study, risen)


def _nearness(margin: Margin) -> tuple[float, float]:
    return margin.voltage / margin.limit, margin.voltage
