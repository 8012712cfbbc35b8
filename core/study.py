"""The whole earthing study: soil, grid, limits and the risk of death."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from numbers import Real
from types import NoneType
from typing import cast

import numpy as np
from shapely.geometry.base import BaseGeometry

from .conclusion import Conclusion, conclude
from .errors import InputError, require_kind, require_positive
from .fatality.exposure import Exposure
from .fatality.risk import People, RiskMap
from .faults.cases import (
    CurrentFactors,
    is_among,
    is_same_current,
    line_fault_findings,
    unknown_shares,
    whole_cases,
)
from .faults.conductor_size import Heating, Sizing, thinnest_section
from .faults.fault import Fault
from .faults.level import FaultLevel
from .findings import Finding, HasFindings, Judgement, block
from .frame import looks_like_degrees
from .grid.analysis import DEFAULT_OPTIONS, GridJob, GridOptions, GridResult
from .grid.maps.reach import REACH
from .grid.maps.rims import step_at
from .grid.network.conductors import Conductor
from .memory import Memory
from .progress import Progress, silent, stage
from .safety.assets import Asset, against_electrodes, require_solved
from .safety.check import SafetyCheck, cases_of
from .safety.ground import Ground, SurfacedArea
from .safety.hazard import Hazard
from .safety.limits import Standard, Surfacing
from .safety.voltages import Voltages, bonded_outline
from .sampling import sample
from .soil.fit import SoilFit
from .soil.model import Soil
from .soil.survey import coverage_findings
from .usual import unusual_values
from .wording import tr

PROVISIONAL = "provisional"
"""The code of the finding that keeps a first answer from passing. It cannot be accepted."""
_INTERPOLATED_CELL = 0.25  # m; coarser rasters are too rough to read an asset's touch from


@dataclass(frozen=True, kw_only=True)
class Study:
    """Geometries in metres of one plane frame.

    `current` is the amperes into the soil that the maps are for, or the fault level that they
    follow from. With None it is the greatest of the faults' own. Each fault is checked against
    the standard, and their risks are summed. If every fault has another current of its own, the
    given one is checked against the limits too, for the longest of their times. `shoes` is EN
    50522's R_F1, in Ω.

    `factors` raise every current, and by default are those of the fault level. `findings` are
    those made in reading the inputs, and `accept` holds the codes that the engineer overrules.

    A study that `is_provisional` leaves out the further solves that weigh its doubts. It answers
    sooner, and may fail, but never passes.
    """

    conductors: Sequence[Conductor]
    soil: Soil | SoilFit
    faults: Sequence[Fault]
    exposure: Exposure | People
    current: float | FaultLevel | None = None
    outline: BaseGeometry | None = None
    standard: Standard = Standard.NBR_15751
    shoes: float = 0.0
    surfacing: Surfacing | None = None
    surfaced_areas: Sequence[SurfacedArea] = ()
    assets: Sequence[Asset] = ()
    assets_only: bool = False
    options: GridOptions = DEFAULT_OPTIONS
    factors: CurrentFactors | None = None
    sizing: Sizing = field(default_factory=Sizing)
    findings: Sequence[Finding] = ()
    accept: Collection[str] = ()
    is_provisional: bool = False

    def __post_init__(self) -> None:
        require_kind("soil", self.soil, Soil, SoilFit)
        require_kind("exposure", self.exposure, Exposure, People)
        require_kind("current", self.current, Real, FaultLevel, NoneType)
        require_kind("outline", self.outline, BaseGeometry, NoneType)
        require_kind("standard", self.standard, Standard)
        require_kind("surfacing", self.surfacing, Surfacing, NoneType)
        require_kind("accept", self.accept, list, tuple, set, frozenset)
        require_kind("faults", self.faults, Sequence)
        if not self.faults:
            raise InputError("There are no faults. Give at least one.")
        if self.current is None and any(fault.current is None for fault in self.faults):
            raise InputError(
                "There is no current. Give CURRENT or FAULT_CURRENT, or one for every fault."
            )
        if isinstance(self.current, int | float):
            require_positive(tr("The grid current"), self.current)
        if self.outline is not None and not (self.outline.is_valid and self.outline.area > 0):
            raise InputError("The outline is not a valid polygon. Repair it.")
        if self.outline is not None and looks_like_degrees(self.outline):
            raise InputError(
                "The outline seems to be in degrees. Give it in metres, or with its CRS."
            )

    @property
    def people(self) -> People:
        return self.exposure if isinstance(self.exposure, People) else People(self.exposure)

    @property
    def layers(self) -> Soil:
        return self.soil.soil if isinstance(self.soil, SoilFit) else self.soil

    @property
    def current_factors(self) -> CurrentFactors:
        level = self.current
        return self.factors or (
            CurrentFactors.of(level) if isinstance(level, FaultLevel) else CurrentFactors()
        )

    @property
    def fault_level(self) -> float | None:
        """The whole symmetrical earth fault current, if it is known."""
        level = self.current.current if isinstance(self.current, FaultLevel) else None
        return self.sizing.fault_current or level

    def cases(self, resistance: float) -> list[Fault]:
        """Every fault with its RMS amperes into the soil, for a grid of this many Ω."""
        given, faults = self.symmetrical_current(resistance), self.faults
        time = self.current.time if isinstance(self.current, FaultLevel) else 0.0
        if given is not None and not is_among(faults, given, time):
            time = time or max(each.time for each in faults)
            faults = [*faults, Fault(time, 0.0, name=tr("Given current"))]
        return whole_cases(faults, given, self.current_factors, self.fault_level)

    def grid_current(self, resistance: float) -> float:
        """The amperes that the maps are for: the given ones with their factors, or the greatest."""
        given, factors = self.symmetrical_current(resistance), self.current_factors
        currents = [(case.current or 0.0, case.time) for case in self.cases(resistance)]
        own = [each for each, time in currents if is_same_current(each / factors.at(time), given)]
        return max(own or [each for each, _ in currents])

    def heating(self, resistance: float, section: float) -> Heating:
        """Of conductors of this many mm²."""
        sizing = replace(self.sizing, fault_current=self.fault_level)
        material = self.options.metal.material
        return sizing.heating(self.cases(resistance), self.current_factors, material, section)

    def symmetrical_current(self, resistance: float) -> float | None:
        """The given amperes into the soil, before decrement and growth."""
        level = self.current
        if isinstance(level, FaultLevel):
            return level.current * level.split_factor(resistance)
        return level


@dataclass(frozen=True)
class StudyResult(HasFindings):
    """Read the `verdict` and the `findings` before any figure.

    `faults` are the cases that were judged, each with its RMS amperes into the soil. `hazard.touch`
    is the touch raster with the assets' reach.
    """

    soil: Soil
    grid: GridResult
    faults: Sequence[Fault]
    hazard: Hazard
    safety: SafetyCheck
    risk: RiskMap
    heating: Heating
    judgement: Judgement

    @property
    def verdict(self) -> str:
        return self.judgement.verdict

    @property
    def conclusion(self) -> Conclusion:
        return Conclusion(self.judgement, self.safety, self.risk)

    @property
    def findings(self) -> tuple[Finding, ...]:
        return self.judgement.findings


def run_study(
    study: Study, progress: Progress = silent, memory: Memory | None = None
) -> StudyResult:
    """Solve the grid, judge each fault against the standard, and map the risk of death.

    With the `memory` of an earlier run, a grid that has not changed is not solved again.
    """
    memory = memory or Memory()
    cases_of(study.faults, study.standard, study.shoes)  # refuses a bad time before the long work
    options = replace(study.options, margin=max(study.options.margin, _margin_for_assets(study)))
    outline = None if study.outline is None else bonded_outline(study.outline, study.assets)
    layout = tuple(study.conductors), outline and outline.wkb, options
    job = memory.recall(
        "layout",
        layout,
        lambda: GridJob.prepare(study.conductors, outline, options, stage(progress, 0.0, 0.05)),
    )
    for asset in study.assets:
        require_solved(asset, job.network.electrodes)
    soil = study.layers
    grid = memory.recall(
        "grid",
        (layout, soil),
        lambda: job.solve(soil, study.grid_current, stage(progress, 0.05, 0.6)),
        lambda kept: kept.solution.current == study.grid_current(kept.solution.resistance),
    )
    if not study.is_provisional:
        weighed = layout, soil, soil.evidence, grid.solution.current
        doubting = stage(progress, 0.6, 0.9)
        grid = memory.recall("doubts", weighed, partial(job.with_doubts, grid, soil, doubting))
    result = judge_solved(study, grid)
    progress(1.0)
    return result


def judge_solved(study: Study, grid: GridResult) -> StudyResult:
    """The study of a grid that was solved for its conductors, soil and outline."""
    solution, hazard = grid.solution, _hazard(study, grid)
    faults = study.cases(solution.resistance)
    heating = study.heating(solution.resistance, thinnest_section(solution.network))
    done = conclude(
        hazard,
        study.people,
        cases=cases_of(faults, study.standard, study.shoes),
        faults=faults,
        heating=heating,
        findings=[*_input_findings(study, grid.fields.touch_area), *grid.findings],
        accept=set(study.accept) - {PROVISIONAL},
    )
    safety, risk = cast(SafetyCheck, done.safety), cast(RiskMap, done.risk)
    return StudyResult(study.layers, grid, faults, hazard, safety, risk, heating, done.judgement)


def _margin_for_assets(study: Study) -> float:
    if not study.assets or not study.conductors:
        return 0.0
    ends = np.array([end[:2] for each in study.conductors for end in (each.start, each.end)])
    corners = np.reshape([asset.geometry.bounds for asset in study.assets], (-1, 2))
    beyond = np.maximum(corners - ends.max(axis=0), ends.min(axis=0) - corners)
    return float(beyond.max()) + 2 * REACH


def _hazard(study: Study, grid: GridResult) -> Hazard:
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
    ground = Ground(study.layers, study.surfacing, study.surfaced_areas, fields.touch_area)
    borders = [each.area for each in study.people.areas]
    return Hazard.of(voltages, ground, study.assets, study.assets_only, borders)


def _input_findings(study: Study, site: BaseGeometry) -> list[Finding]:
    findings = [*study.findings, *unusual_values(study), *study.current_factors.findings()]
    findings += unknown_shares(study.faults, study.fault_level)
    if study.is_provisional:
        findings.append(
            block(PROVISIONAL, "This is a first answer. The full check is still to come.")
        )
    if isinstance(study.current, FaultLevel):
        findings += line_fault_findings(study.current)
    if isinstance(fit := study.soil, SoilFit):
        readings = [reading for mean in fit.means for reading in mean.used + mean.dropped]
        findings += [*fit.findings, *coverage_findings(readings, site.area)]
    return findings
