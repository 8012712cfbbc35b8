"""From the risk in each zone to that of persons and groups. Every route adds up here."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..arrays import Flags, Floats
from ..faults.fault import Fault
from ..findings import Rise
from ..soil.seasons import SoilSeason, by_month, over_the_year
from .alarp import INTOLERABLE_RISK
from .exposure import MONTHS, Exposure, Seasons, coincidence_probability
from .groups import RECALLED, Crowd, GroupRisk
from .persons import Roster, Zones

if TYPE_CHECKING:
    from .risk import People


class ZoneRisks(NamedTuple):
    """The yearly risk at each zone's worst spot, in one state of the soil.

    `total` is shaped (trial, zone) and `by_fault` (trial, zone, fault). A trial is one soil, or one
    scale of the voltages.
    """

    faults: Sequence[Fault]
    total: Floats
    by_fault: Floats


@dataclass(frozen=True, eq=False)
class Tally:
    """`states` are the soil as surveyed, and then in each of the `seasons`. Results have a value
    for each trial. `readings` are those of a `Rise`."""

    people: "People"
    states: Sequence[ZoneRisks]
    seasons: Sequence[SoilSeason] = ()

    @cached_property
    def roster(self) -> Roster:
        return Roster(self._exposures)

    @cached_property
    def crowd(self) -> Crowd:
        return Crowd(self._exposures)

    @cached_property
    def by_zone(self) -> Floats:
        """A zone's worst spot is taken to be the same one all year, which errs on the safe side."""
        totals = np.array([each.total for each in self.states])
        return over_the_year(self.seasons, self._months.monthly_factors, totals)

    def risk_of(self, zones: Zones) -> Floats:
        """Of one person who bears them all."""
        return np.minimum(self.by_zone[:, list(zones)].sum(axis=1), 1.0)

    def greatest_sum(self, readings: Collection[str] = ()) -> Floats:
        """Of those who are in several zones."""
        sums = map(self.risk_of, self.roster.sums(readings))
        return np.max([np.zeros(len(self.by_zone)), *sums], axis=0)

    def greatest(self, readings: Collection[str] = ()) -> Floats:
        """Of the most exposed person."""
        return np.maximum(self.by_zone.max(axis=1), self.greatest_sum(readings))

    def group_ratio(self, readings: Collection[str] = ()) -> Floats:
        """The greatest F(N) over the intolerable line, or 0 where no such line applies."""
        limits = self.people.group_limits
        if not self.crowd.zones or not (limits.is_own or RECALLED in readings):
            return np.zeros(len(self.by_zone))
        return limits.ratios(self.curves).max(axis=1)

    def is_intolerable(self, rise: Rise | None = None) -> Flags:
        """To a person or to the group. The states must have the rise in their voltages already."""
        rate, readings = (rise.rate, rise.readings) if rise else (1.0, ())
        to_one = rate * self.greatest(readings) >= INTOLERABLE_RISK
        return to_one | (rate * self.group_ratio(readings) >= 1)

    def group(self) -> GroupRisk | None:
        """Of the first trial."""
        crowd = self.crowd
        if not crowd.zones:
            return None
        deaths = float(self.by_zone[0, crowd.zones] @ crowd.counts)
        figures = tuple(self.curves[0].tolist()), deaths, int(crowd.counts.sum())
        return GroupRisk(*figures, self.people.group_limits)

    @cached_property
    def curves(self) -> Floats:
        """F(N) a year, shaped (trial, N). For each N, the worse of the crowd's timetables
        counts."""
        crowd, months = self.crowd, self._months
        presences = MONTHS * months.presence_shares
        cases = [self._cases(each) for each in self.states]
        lengths = [crowd.longest(each, presences.max()) for own in cases for _, each in own]
        length = max(lengths, default=2)

        def all_year(presence: float, timetable: list[str]) -> Floats:
            curves = np.zeros((len(cases), len(self.by_zone), length))
            for state, own in enumerate(cases):
                for rate, chances in own:
                    curves[state] += rate * crowd.survival(chances, presence, timetable, length)
            return curves

        yearly = np.zeros((len(crowd.timetables), len(self.by_zone), length))
        for at, timetable in enumerate(crowd.timetables):
            for presence in np.unique(presences[presences > 0]):
                monthly = by_month(
                    self.seasons, months.monthly_factors, all_year(presence, timetable)
                )
                for share, curve in zip(
                    months.fault_shares * (presences == presence), monthly, strict=True
                ):
                    yearly[at] += share * curve
        return yearly.max(axis=0)

    def _cases(self, state: ZoneRisks) -> list[tuple[float, Floats]]:
        """Each fault's yearly rate, and `Crowd.chances` in it."""
        crowd, cases = self.crowd, []
        for at, fault in enumerate(state.faults):
            meetings = [
                coincidence_probability(fault, e, self.people.seasons) for e in crowd.members
            ]
            if any(meetings):
                parts = state.by_fault[:, crowd.zones, at]
                fibrillation = parts / np.where(meetings, meetings, 1.0)
                cases.append((fault.per_year, crowd.chances(fault.time, fibrillation)))
        return cases

    @property
    def _months(self) -> Seasons:
        return self.people.seasons or Seasons()

    @cached_property
    def _exposures(self) -> list[Exposure]:
        return self.people.exposures(self.states[0].total.shape[1] - len(self.people.areas) - 1)
