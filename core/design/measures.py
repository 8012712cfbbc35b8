"""The measures other than metal: gravel, faster clearing and restricted access."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum

from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..errors import InputError
from ..fatality.exposure import ExposedArea, Exposure
from ..fatality.risk import People
from ..faults.fault import longest_cleared
from ..faults.level import FaultLevel
from ..findings import Finding
from ..grid.maps.reach import REACH
from ..safety.assets import Asset
from ..safety.ground import SurfacedArea
from ..safety.limits import Surfacing, Underfoot
from ..study import Study
from ..wording import tr
from .basis import DesignBasis

_LEAST_AREA = 1.0  # m² of gravel that is worth a row
_ON_THE_FENCE = 0.1  # m by which an area that was drawn along it may stray


class Measure(Enum):
    """The values are those of the field `measures`."""

    CONDUCTOR = "conductor"
    GRAVEL = "gravel"
    CLEARING = "clearing"
    ACCESS = "access"

    @property
    def title(self) -> str:
        return {
            Measure.CONDUCTOR: tr("Conductor"),
            Measure.GRAVEL: tr("Gravel"),
            Measure.CLEARING: tr("Faster clearing"),
            Measure.ACCESS: tr("Restricted access"),
        }[self]


@dataclass(frozen=True, kw_only=True)
class Offer:
    """What each measure would be. One that is None, or no better than the site has, is left out.

    `gravel` reaches `gravel_beyond` m past the outline. With faster clearing, no fault that the
    protection clears lasts over `time` s. `crf` replaces each greater coincidence reduction factor
    behind the fence, and is not multiplied by it. `findings` concern only the options that take
    their measure.
    """

    gravel: Surfacing | None = None
    gravel_beyond: float = REACH
    time: float | None = None
    crf: float | None = None
    findings: Mapping[Measure, Sequence[Finding]] = field(default_factory=dict)

    def measures(self, basis: DesignBasis) -> list[Measure]:
        now = longest_time(basis.study)
        if self.time is not None and self.time >= now:
            raise InputError(
                "The faster clearing takes {faster:g} s, and the fault lasts {time:g} s now. "
                "Give a shorter time.",
                faster=self.time,
                time=now,
            )
        is_open = {
            Measure.GRAVEL: self.gravel is not None and self.to_gravel(basis).area > _LEAST_AREA,
            Measure.CLEARING: self.time is not None,
            Measure.ACCESS: self._restricted(basis) != basis.study.people,
        }
        return [measure for measure in is_open if is_open[measure]]

    def to_gravel(self, basis: DesignBasis) -> BaseGeometry:
        """The ground that has no cover as good as the gravel yet."""

        def underfoot(surfacing: Surfacing | None) -> float:
            return Underfoot.on(basis.soil, surfacing).resistivity

        good = [
            each.area
            for each in _covers(basis)
            if underfoot(each.surfacing) >= underfoot(self.gravel)
        ]
        return basis.outline.buffer(self.gravel_beyond).difference(unary_union(good))

    def gravel_volume(self, basis: DesignBasis) -> float:
        return self.to_gravel(basis).area * self.gravel.thickness if self.gravel else 0.0

    def applied(self, basis: DesignBasis, measures: tuple[Measure, ...]) -> DesignBasis:
        own = [each for measure in measures for each in self.findings.get(measure, ())]
        study = replace(basis.study, findings=[*basis.study.findings, *own])
        if Measure.GRAVEL in measures and self.gravel:
            laid = SurfacedArea(self.to_gravel(basis), self.gravel, tr("the new gravel"))
            kept = [replace(each, area=each.area.difference(laid.area)) for each in _covers(basis)]
            covers = [each for each in kept if each.area.area > _LEAST_AREA]
            study = replace(study, surfacing=None, surfaced_areas=[*covers, laid])
        if Measure.CLEARING in measures and self.time:
            faults = [
                each if each.is_lasting else replace(each, time=min(each.time, self.time))
                for each in study.faults
            ]
            study = replace(study, faults=faults)
            if isinstance(level := study.current, FaultLevel):  # its DC offset then weighs more
                study = replace(study, current=replace(level, time=min(level.time, self.time)))
        if Measure.ACCESS in measures:
            study = replace(study, exposure=self._restricted(basis))
        return replace(basis, study=study)

    def _restricted(self, basis: DesignBasis) -> People:
        people, outside = basis.study.people, open_to_all(basis)

        def lowered(exposure: Exposure, place: object = None) -> Exposure:
            is_kept = self.crf is None or any(place is each for each in outside)
            return exposure if is_kept else replace(exposure, crf=min(exposure.crf, self.crf or 1))

        areas = [replace(each, exposure=lowered(each.exposure, each)) for each in people.areas]
        changed = replace(people, exposure=lowered(people.exposure))
        if areas != list(people.areas):
            changed = replace(changed, areas=areas)
        at_assets = [lowered(exposure, asset) for asset, exposure in basis.touched]
        if changed != people or at_assets != [exposure for _, exposure in basis.touched]:
            changed = replace(changed, at_assets=at_assets)
        return changed


def longest_time(study: Study) -> float:
    level = [study.current.time] if isinstance(study.current, FaultLevel) else []
    return max([*level, longest_cleared(study.faults)])


def open_to_all(basis: DesignBasis) -> list[ExposedArea | Asset]:
    """The exposure areas and assets that can be reached from outside the fence. Restricting
    access to the site does nothing for those who stand there."""
    fence, study = basis.outline.buffer(_ON_THE_FENCE), basis.study
    return [
        *(each for each in study.people.areas if not fence.covers(each.area)),
        *(each for each in study.assets if not fence.covers(each.geometry.buffer(REACH))),
    ]


def _covers(basis: DesignBasis) -> list[SurfacedArea]:
    study = basis.study
    if study.surfaced_areas or study.surfacing is None:
        return list(study.surfaced_areas)
    return [SurfacedArea(basis.touch_area, study.surfacing, tr("the surfacing"))]
