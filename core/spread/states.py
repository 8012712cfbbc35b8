"""A layout solved in full in one state of its soil: as surveyed, or in a season."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import TYPE_CHECKING, cast

import numpy as np

from ..arrays import Floats
from ..fatality.risk import RiskMap, SpotRisk
from ..fatality.tally import Tally
from ..faults.conductor_size import Heating
from ..faults.fault import Fault
from ..findings import BLOCKS, Finding, Rise
from ..grid.analysis import GridResult
from ..raster import Raster
from ..safety.check import Margin, SafetyCheck, least
from ..safety.hazard import Hazard
from ..safety.limits import Limits
from ..soil.model import Soil
from ..soil.seasons import SURVEYED, SoilSeason, by_month, over_the_year
from ..wording import tr
from .judging import monthly_shares

if TYPE_CHECKING:
    from ..study import Study

_YearlySpot = tuple[SpotRisk, Floats, tuple[int, SpotRisk]]
"""The year's spot, each state's risk there, and `RiskMap.ruling`."""


@dataclass(frozen=True)
class SoilState:
    """`risk` is as if the state lasted all year."""

    season: SoilSeason | None
    soil: Soil
    grid: GridResult
    faults: Sequence[Fault]
    hazard: Hazard
    safety: SafetyCheck
    risk: RiskMap
    heating: Heating

    @property
    def name(self) -> str:
        return self.season.name if self.season else SURVEYED

    @property
    def findings(self) -> list[Finding]:
        parts = self.grid, self.hazard, self.safety, self.heating, self.risk
        return [each for part in parts for each in part.findings]


def worst_safety(states: list[SoilState]) -> SafetyCheck:
    """Each margin from the state in which it is least, and the ground that is unsafe in any.

    The gauges have the volts of the first state, which the rasters are for.
    """
    checks = [each.safety for each in states]

    def worst(name: str) -> tuple[Margin, ...]:
        # Only some states may have the given current as one more case, which comes last.
        every = [
            [replace(each, state=number) for each in getattr(check, name)]
            for number, check in enumerate(checks)
        ]
        return tuple(least([*filter(None, rivals)]) for rivals in zip_longest(*every))

    first, *others = checks
    by_step = min(checks, key=lambda each: least(each.steps).percent)
    touches = worst("touches")
    return replace(
        by_step,
        touches=touches,
        steps=worst("steps"),
        limits=Limits(least(touches).limit, by_step.limits.step),
        unsafe_touch=np.any([each.unsafe_touch for each in checks], axis=0),
        unsafe_step=np.any([each.unsafe_step for each in checks], axis=0),
        margins=worst("margins"),
        hands=worst("hands"),
        pairs=worst("pairs"),
        touch_gauge=first.touch_gauge.with_seasons([each.touch_gauge for each in others]),
        step_gauge=first.step_gauge.with_seasons([each.step_gauge for each in others]),
    )


def yearly_map(study: "Study", states: list[SoilState]) -> RiskMap:
    """The states' risks weighted by their months, cell by cell."""
    seasons, shares, maps = study.soil_seasons, monthly_shares(study), [e.risk for e in states]
    if not seasons:
        return maps[0]

    def mean(values: Floats) -> Floats:
        return over_the_year(seasons, shares, values)

    def raster(name: str) -> Raster:
        every = np.array([getattr(each, name).values for each in maps])
        values, index = every.max(axis=0), np.nonzero((every > 0).any(axis=0))
        values[index] = mean(np.nan_to_num(every[:, index[0], index[1]]))
        return Raster(maps[0].risk.cells, values)

    def spot(worst: list[SpotRisk], risks: Floats | None = None) -> _YearlySpot:
        """It is the spot of the worst state, whose faults share the risk as they do there."""
        risks = np.array([each.risk for each in worst]) if risks is None else risks
        number = max(range(len(worst)), key=lambda at: (risks[at], worst[at].touch))
        ruling, risk = worst[number], float(mean(risks))
        parts = np.zeros(len(worst[0].by_fault))
        parts[: len(ruling.by_fault)] = ruling.by_fault[: len(parts)]
        parts *= risk / (parts.sum() or 1.0)
        coincidence = max(ruling.coincidence, risk)
        yearly = replace(
            ruling,
            coincidence=coincidence,
            fibrillation=risk / (coincidence or 1.0),
            by_fault=tuple(parts.tolist()),
        )
        return yearly, risks, (number, ruling)

    risk = raster("own_risk")
    cell = np.nanargmax(risk.values)
    at_cell = np.nan_to_num([each.own_risk.values.flat[cell] for each in maps])
    by_zone = [
        spot(cast(list[SpotRisk], [*each])) if all(each) else None
        for each in zip(*(each.by_zone for each in maps), strict=True)
    ]
    by_area = by_zone[: len(maps[0].by_area)]
    by_asset = [spot([*each]) for each in zip(*(each.by_asset for each in maps), strict=True)]
    peaks = [max(filter(None, e.by_zone), key=lambda at: (at.risk, at.touch)) for e in maps]
    found = [spot(peaks, at_cell), *filter(None, by_area), *by_asset]
    worst, risks, ruling = max(found, key=lambda each: each[0].risk)
    yearly = replace(
        maps[0],
        fibrillation=raster("fibrillation"),
        own_risk=risk,
        worst=worst,
        by_area=tuple(each and each[0] for each in by_area),
        by_asset=tuple(each[0] for each in by_asset),
        by_zone=tuple(each and each[0] for each in by_zone),
        tally=Tally(study.people, [each.tally.states[0] for each in maps], seasons),
    ).added_up()
    months = np.array([*by_month(seasons, shares, risks)])
    if yearly.worst is not worst:  # a person's sum rules
        own = [each for zone in yearly.persons[0].zones if (each := by_zone[zone])]
        ruling = own[0][2]
        months = np.sum([[*by_month(seasons, shares, each[1])] for each in own], axis=0)
    is_dated = not any(each.length for each in seasons)
    return replace(yearly, by_month=tuple(months.tolist()) if is_dated else (), ruling=ruling)


def findings_of(states: list[SoilState]) -> list[Finding]:
    """Those of the first state, and what only a season raises. A doubt has each state's own
    rise."""
    every = [each.findings for each in states]
    if not states[1:]:
        return every[0]

    def rise_in(findings: list[Finding], code: str) -> Rise:
        return sum((each.rise for each in findings if each.code == code and each.rise), Rise())

    merged: list[Finding] = []
    for state, own in zip(states, every, strict=True):
        known = {(each.code, each.level, each.rise is None) for each in merged}
        for finding in own:
            if (finding.code, finding.level, finding.rise is None) in known:
                continue
            if finding.rise and finding.level == BLOCKS:
                first, *others = (rise_in(each, finding.code) for each in every)
                finding = replace(finding, rise=replace(first, in_seasons=tuple(others)))
            if state.season:
                text = tr("In season '{name}': {message}", name=state.name, message=finding.message)
                finding = replace(finding, message=text)
            merged.append(finding)
    return merged
