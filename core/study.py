"""The whole earthing study: soil, grid, limits and the risk of death."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import pdist
from shapely.geometry import MultiPoint
from shapely.geometry.base import BaseGeometry

from .errors import InputError, require_positive
from .fatality.exposure import Exposure, Fault
from .fatality.risk import RiskMap, fatality_risk
from .grid.analysis import DEFAULT_OPTIONS, GridJob, GridOptions, GridResult
from .grid.conductors import Conductor
from .grid.network import Network
from .progress import Progress, silent, stage
from .safety.check import SafetyCheck, check_safety
from .safety.ground import Ground, SurfacedArea
from .safety.limits import Criterion, Standard, Surfacing
from .soil.fit import SoilFit
from .soil.model import Soil
from .soil.survey import coverage_warnings
from .wording import tr


@dataclass(frozen=True, kw_only=True)
class Study:
    """Geometries in metres of one plane frame. `current` is the amperes into the soil."""

    conductors: Sequence[Conductor]
    soil: Soil | SoilFit
    current: float
    fault: Fault
    exposure: Exposure
    outline: BaseGeometry | None = None
    standard: Standard = Standard.NBR_15751
    surfacing: Surfacing | None = None
    surfaced_areas: Sequence[SurfacedArea] = ()
    series_resistance: float | None = None
    options: GridOptions = DEFAULT_OPTIONS

    def __post_init__(self) -> None:
        require_positive(tr("The grid current"), self.current)
        if self.outline is not None and not (self.outline.is_valid and self.outline.area > 0):
            raise InputError(tr("The outline is not a valid polygon. Repair it."))


@dataclass(frozen=True)
class StudyResult:
    """`warnings` holds those of every step. Read them before any figure."""

    ground: Ground
    grid: GridResult
    safety: SafetyCheck
    risk: RiskMap
    warnings: tuple[str, ...]


def run_study(study: Study, progress: Progress = silent) -> StudyResult:
    criterion = Criterion(study.standard, study.fault.time)
    job = GridJob.prepare(study.conductors, study.outline, study.options)
    if isinstance(study.soil, SoilFit):
        soil, warnings = study.soil.soil, _survey_warnings(study.soil, job.network)
    else:
        soil, warnings = study.soil, []

    grid = job.run(soil, study.current, stage(progress, 0.0, 0.9))
    ground = Ground(soil, study.surfacing, study.surfaced_areas)
    touch, step = grid.fields.touch, grid.fields.step
    safety = check_safety(touch, step, ground, criterion)
    progress(0.95)
    risk = fatality_risk(touch, step, ground, study.fault, study.exposure, study.series_resistance)
    progress(1.0)
    warnings += [*grid.warnings, *safety.warnings, *risk.warnings]
    return StudyResult(ground, grid, safety, risk, tuple(dict.fromkeys(warnings)))


def _survey_warnings(fit: SoilFit, network: Network) -> list[str]:
    main = network.segments_of(0)
    hull = MultiPoint(np.concatenate([main.start, main.end])[:, :2].tolist()).convex_hull
    corners = np.asarray(getattr(hull, "exterior", hull).coords)
    width = float(pdist(corners).max(initial=0.0))
    readings = [reading for mean in fit.means for reading in mean.used + mean.dropped]
    return [*fit.warnings, *coverage_warnings(readings, hull.area, width)]
