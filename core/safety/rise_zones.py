"""Zones of earth potential rise, in which telecom circuits need protection.

The usual levels are those at which ENA TS 41-24, 4.3.7, calls a site hot, from a public
transcription. The zones are no part of the verdict on touch and step.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import MultiPoint
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union
from shapely.prepared import prep

from ..arrays import Floats
from ..errors import require_positive
from ..findings import Finding, condition, note
from ..geometry import parts_of, points_along
from ..grid.analysis import GridResult
from ..grid.maps.far_contours import FARTHEST, ground_above
from ..grid.solver.solution import GridSolution, solve_network
from ..progress import Progress, silent
from ..soil.quick_sounding import QuickSounding
from ..soil.survey import ProbeArray
from ..study import Study, StudyResult
from ..wording import listing, tr

USUAL_LEVELS = (430.0, 650.0)
_REMOTE = 1e4  # times as far as the place, which stands for remote earth
_ASTRAY = 20_000.0  # m beyond the widest zone
_POINTS_ALONG = 20


@dataclass(frozen=True)
class RiseZone:
    """The ground above `level` volts, and `reach`, the greatest metres of it from the site.

    One that `is_of_range` holds at the study's confidence. The others are for one soil.
    """

    level: float
    area: BaseGeometry
    reach: float
    is_of_range: bool = False

    @property
    def is_cut(self) -> bool:
        """Whether it may go on beyond what was traced."""
        return self.reach > 0.9 * FARTHEST


@dataclass(frozen=True)
class RaisedPlace:
    """The place of this `number` lies in the zone of `level` volts, and in no higher one.

    `potential` is the ground's greatest there in the study's own soil, and `high` that in the
    soils of the range's zones, if there are any.
    """

    number: int
    level: float
    potential: float
    high: float | None


class RiseZones:
    """`zones` has those that exist, from the lowest level. Each is the union over the seasons."""

    def __init__(
        self,
        grid: GridResult,
        own: Sequence[GridSolution],
        of_range: Sequence[GridSolution],
        levels: Sequence[float],
        progress: Progress,
    ) -> None:
        self.levels, self._own, self._of_range = _checked(levels), own, of_range
        self.site, self._reach = grid.fields.touch_area, grid.fields.reach
        areas = self._areas(own, progress)
        found = [(areas, False)]
        if of_range:
            pairs = zip(areas, self._areas(of_range, progress), strict=True)
            found.append((list(map(unary_union, pairs)), True))
        self.zones = [
            RiseZone(level, each[at], self._farthest(each[at]), is_of_range)
            for at, level in enumerate(self.levels)
            for each, is_of_range in found
            if not each[at].is_empty
        ]

    @classmethod
    def of_grid(cls, grid: GridResult, levels: Sequence[float], progress: Progress) -> "RiseZones":
        return cls(grid, [grid.solution], [], levels, progress)

    @classmethod
    def of_study(
        cls,
        study: Study,
        result: StudyResult,
        levels: Sequence[float] = (),
        progress: Progress = silent,
    ) -> "RiseZones":
        """For the greatest fault. The range's soils are taken as they were surveyed."""
        states = result.states or (result.state(0),)
        own = [_at_greatest(study, each.grid.solution) for each in states]
        others = _high_soils(study, result, _checked(levels), progress)
        return cls(result.grid, own, others, levels, progress)

    def notes(self) -> list[Finding]:
        cut = [each.level for each in self.zones if each.is_cut]
        if not cut:
            return []
        return [
            note(
                "rise_zone_cut",
                "The ground may be above {level:g} V beyond {distance:g} km, where the zones were "
                "cut off. Check the levels, the current and the soil's bottom layer.",
                level=max(cut),
                distance=FARTHEST / 1000,
            )
        ]

    def places_within(self, places: Sequence[BaseGeometry]) -> list[RaisedPlace]:
        """From the highest potential."""
        levels: dict[int, float] = {}
        for zone in self.zones:
            meets = prep(zone.area).intersects
            levels |= {number: zone.level for number, each in enumerate(places) if meets(each)}
        if not levels:
            return []
        points = [_points_of(places[number]) for number in levels]
        starts = np.cumsum([0, *map(len, points[:-1])])

        def greatest(solutions: Sequence[GridSolution]) -> list[float]:
            volts = [each.leakage.surface_potential(np.concatenate(points)) for each in solutions]
            return list(np.maximum.reduceat(np.max(volts, axis=0), starts).tolist())

        own = greatest(self._own)
        high = np.maximum(own, greatest(self._of_range)).tolist() if self._of_range else None
        found = [
            RaisedPlace(number, level, own[at], high[at] if high else None)
            for at, (number, level) in enumerate(levels.items())
        ]
        return sorted(found, key=lambda each: -each.potential)

    def findings(
        self, layer: str, places: Sequence[BaseGeometry], inside: Sequence[str]
    ) -> list[Finding]:
        """About a layer of neighbours, of which those with these names lie in a zone."""
        if inside:
            return [
                condition(
                    "neighbours_in_rise_zone",
                    "In a fault, the ground rises above {level:g} V at {count} of the features of "
                    "layer '{layer}': {names}. The circuits that enter them need protection, which "
                    "this study does not check.",
                    level=self.levels[0],
                    count=len(inside),
                    layer=layer,
                    names=listing(inside),
                )
            ]
        gap = min(map(self.site.distance, places))
        if gap < _ASTRAY + max((each.reach for each in self.zones), default=0.0):
            return []
        return [
            condition(
                "far_from_site",
                "{far} If that is not meant, check the CRS and its UTM zone.",
                far=tr(
                    "All of layer '{layer}' is far from the rest of the site ({distance:.1f} km).",
                    layer=layer,
                    distance=gap / 1000,
                ),
            )
        ]

    def _areas(self, solutions: Sequence[GridSolution], progress: Progress) -> list[BaseGeometry]:
        """Where metal can be touched, its own potential counts."""
        parts: list[list[BaseGeometry]] = [[] for _ in self.levels]
        for solution in solutions:
            traced = ground_above(solution.leakage, self.levels, progress)
            for own, level, ground in zip(parts, self.levels, traced, strict=True):
                raised = (name for name, volts in solution.potentials.items() if volts >= level)
                own += [ground, *(self._reach[name] for name in raised)]
        return list(map(unary_union, parts))

    def _farthest(self, area: BaseGeometry) -> float:
        return float(max(map(self.site.distance, MultiPoint(_corners(area)).geoms)))


def _checked(levels: Sequence[float]) -> list[float]:
    for level in levels:
        require_positive(tr("The potential of a zone"), level)
    return sorted(set(levels or USUAL_LEVELS))


def _corners(shape: BaseGeometry) -> Floats:
    return np.concatenate([_outline_of(part) for part in parts_of(shape)])


def _outline_of(part: BaseGeometry) -> Floats:
    return np.asarray(getattr(part, "exterior", part).coords)[:, :2]


def _points_of(place: BaseGeometry) -> Floats:
    lines = [each for each in parts_of(place) if each.length]
    along = [points_along(_outline_of(each), each.length / _POINTS_ALONG) for each in lines]
    return np.concatenate([_corners(place), *along])


def _greatest_current(study: Study, resistance: float) -> float:
    return max(each.current or 0.0 for each in study.cases(resistance))


def _at_greatest(study: Study, solution: GridSolution) -> GridSolution:
    return solution.at_current(_greatest_current(study, solution.resistance))


def _high_soils(
    study: Study, result: StudyResult, levels: Sequence[float], progress: Progress
) -> list[GridSolution]:
    """For each level, the soil whose zone few others pass, as the confidence says, solved in full.

    The soils are ranked by the potential of a point source, ρ_a(r)·I / 2πr, up to their GPR.
    """
    if result.trials is None or result.soil_range is None:
        return []
    tried, network = result.trials.seasons[0].volts, result.grid.solution.network
    currents = np.array([_greatest_current(study, each) for each in tried.resistance.tolist()])
    radii = np.geomspace(np.sqrt(result.grid.fields.touch_area.area / np.pi), FARTHEST, 60)
    apparent = QuickSounding([ProbeArray(each, _REMOTE * each) for each in radii]).of_soils(
        tried.soils
    )
    ohms = np.minimum(apparent / (2 * np.pi * radii), tried.resistance[:, None])
    volts = currents[:, None] * ohms
    rank = min(int(np.ceil(study.confidence * (len(volts) + 1))), len(volts)) - 1
    of_rank = np.argsort(volts, axis=0, kind="stable")[rank]
    high = volts[of_rank, np.arange(len(radii))]
    chosen = sorted({int(of_rank[np.abs(np.log(high / level)).argmin()]) for level in levels})
    options = study.options
    return [
        _at_greatest(
            study,
            solve_network(network, tried.soils[at], 1.0, options.accuracy, progress, options.metal),
        )
        for at in chosen
    ]
