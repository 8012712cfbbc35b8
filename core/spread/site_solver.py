"""A study's layout, solved in full as surveyed and in each season."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, cast

import numpy as np

from ..fatality.risk import fatality_risk
from ..faults.conductor_size import thinnest_section
from ..grid.analysis import GridJob, GridResult
from ..grid.maps.reach import REACH, metal_at_surface
from ..grid.maps.rims import step_at
from ..memory import Memory
from ..progress import Progress, stage
from ..safety.assets import against_electrodes, require_solved
from ..safety.check import cases_of, check_safety
from ..safety.ground import Ground
from ..safety.hand_to_hand import HeldMetal
from ..safety.hazard import Hazard
from ..safety.rules import Zoning
from ..safety.voltages import Voltages, bonded_outline
from ..sampling import sample
from ..soil.model import Soil, SurveyEvidence
from .states import SoilState
from .year import SiteYear

if TYPE_CHECKING:
    from ..study import Study

_MOST_SOLVED = 500_000  # segments times soils, which take some minutes
_INTERPOLATED_CELL = 0.25  # m; coarser rasters are too rough to read an asset's touch from


class SiteSolver:
    """A study's layout, ready for any soil."""

    def __init__(
        self, study: "Study", memory: Memory, progress: Progress, weighs_doubts: bool = True
    ) -> None:
        self._study, self.memory = study, memory
        self._weighs_doubts = weighs_doubts and not study.is_provisional
        margin = max(study.options.margin, _margin_for_assets(study))
        options = replace(study.options, margin=margin)
        outline = None if study.outline is None else bonded_outline(study.outline, study.assets)
        self._layout: tuple[object, ...] = tuple(study.conductors), outline and outline.wkb, options
        self._job = memory.recall(
            "layout",
            self._layout,
            lambda: GridJob.prepare(study.conductors, outline, options, progress),
        )
        if study.local_current:  # the shape of the voltages then depends on the currents
            self._job = replace(self._job, circulation=study.circulation)
            self._layout += study.current, tuple(study.faults), study.current_factors
        for asset in study.assets:
            require_solved(asset, self._job.network.electrodes)
        self.most_soils = _MOST_SOLVED // len(self._job.network.segments)
        self.has_range = study.has_range and study.soil_samples <= self.most_soils

    def grid(self, state: int, soil: Soil, progress: Progress) -> GridResult:
        """`state` is 0 for the soil as surveyed, and 1 for the first season."""
        study, job = self._study, self._job
        looks_ahead = job.looks_ahead and self._weighs_doubts

        def is_current(kept: GridResult) -> bool:
            return kept.solution.current == study.grid_current(kept.solution.resistance)

        grid = self.memory.recall(
            f"grid in state {state}",
            (self._layout, soil, soil.season_factors, looks_ahead),
            lambda: job.solve(soil, study.grid_current, stage(progress, 0.0, 0.65), looks_ahead),
            is_current,
        )
        if not self._weighs_doubts:
            return grid
        if self.has_range and soil.evidence:
            left = cast(SurveyEvidence, study.evidence_beside_range)
            soil = replace(soil, evidence=replace(left, underfoot=soil.evidence.underfoot))
        weighed = self._layout, soil, soil.season_factors, soil.evidence, grid.solution.current
        doubting = partial(
            job.with_doubts, grid, soil, stage(progress, 0.65, 1.0), study.grid_current
        )
        return self.memory.recall(f"doubts in state {state}", weighed, doubting, is_current)

    def year(self, surveyed: GridResult, progress: Progress) -> SiteYear:
        study, states = self._study, []
        for at, season in enumerate(seasons := [None, *study.soil_seasons]):
            part = stage(progress, at / len(seasons), (at + 1) / len(seasons))
            soil = season.applied_to(study.layers) if season else study.layers
            grid = self.grid(at, soil, part) if season else surveyed
            part(1.0)
            hazard, solution = hazard_in(study, soil, grid), grid.solution
            faults, people = study.cases(solution.resistance), study.people
            cases = cases_of(faults, study.standard, study.shoes)
            part(1.0)
            safety = check_safety(hazard, cases, Zoning.of(hazard, people))
            risk = fatality_risk(hazard, faults, people)
            heating = study.heating(solution.resistance, thinnest_section(solution.network))
            states.append(SoilState(season, soil, grid, faults, hazard, safety, risk, heating))
        kept = self._layout, self.memory, stage(progress, 1.0, 1.0)
        return SiteYear(study, self._job, states, partial(hazard_in, study), *kept)


def _margin_for_assets(study: "Study") -> float:
    if not study.assets or not study.conductors:
        return 0.0
    ends = np.array([end[:2] for each in study.conductors for end in (each.start, each.end)])
    corners = np.reshape([asset.geometry.bounds for asset in study.assets], (-1, 2))
    beyond = np.maximum(corners - ends.max(axis=0), ends.min(axis=0) - corners)
    return float(beyond.max()) + 2 * REACH


def hazard_in(study: "Study", soil: Soil, grid: GridResult) -> Hazard:
    solution, fields = grid.solution, grid.fields
    is_fine = fields.potential.cells.size <= _INTERPOLATED_CELL
    # The raster holds magnitudes, which cannot be subtracted where the phase varies.
    is_read = is_fine and solution.metal_volts is None
    surface = partial(sample, fields.potential) if is_read else solution.leakage.surface_phasor
    voltages = Voltages(
        fields.touch,
        fields.step,
        solution.current,
        fields.reach,
        against_electrodes(solution.metal_phasor, surface, solution.potentials),
        None if is_fine else partial(step_at, solution.leakage),
    )
    ground = Ground(soil, study.surfacing, study.surfaced_areas, fields.touch_area)
    borders = [each.area for each in study.people.areas]
    held = HeldMetal(
        solution.metal_phasor,
        fields.touch_area if study.outline is None else bonded_outline(study.outline, study.assets),
        metal_at_surface(solution.network),
        fields.reach,
        solution.metal_volts is None,
        study.hand_reach,
    )
    touched = study.assets, study.assets_only
    return Hazard.of(voltages, ground, *touched, borders, held, study.outline)
