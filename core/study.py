"""The whole earthing study: soil, grid, limits and the risk of death."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from numbers import Integral, Real
from types import NoneType
from typing import cast

import numpy as np
from shapely.geometry.base import BaseGeometry

from .commissioning.evidence import (
    SiteEvidence,
    clears_a_doubt,
    evidence_of,
    on_the_change,
    state_of,
)
from .commissioning.injection import OVER_LIMIT
from .commissioning.measurements import SiteTest
from .conclusion import Conclusion, conclude
from .errors import InputError, require_kind, require_positive
from .fatality.exposure import Exposure
from .fatality.risk import People, RiskMap
from .fatality.sensitivity import Scenario, scenario_at
from .faults.cases import (
    CurrentFactors,
    is_among,
    is_same_current,
    unknown_shares,
    whole_cases,
)
from .faults.circulation import Circulation
from .faults.conductor_size import Heating, Sizing, thinnest_section
from .faults.fault import Fault, findings_of_faults, longest_cleared
from .faults.level import FaultLevel
from .faults.split_findings import split_findings
from .faults.towers import placed_faults, placing_findings
from .findings import Finding, HasFindings, Judgement, block
from .frame import looks_like_degrees
from .grid.analysis import DEFAULT_OPTIONS, GridOptions, GridResult
from .grid.network.burial import Burial
from .grid.network.conductors import Conductor
from .memory import Memory
from .progress import Progress, rising, silent, stage
from .safety.assets import Asset
from .safety.check import SafetyCheck, cases_of
from .safety.ground import SurfacedArea
from .safety.hand_to_hand import HAND_REACH
from .safety.hazard import Hazard
from .safety.limits import Standard, Surfacing
from .soil.fit import SoilFit, unit_doubt
from .soil.model import Soil, SurveyEvidence
from .soil.sampler import sample_soils
from .soil.seasons import SoilSeason, require_one_year
from .soil.survey import coverage_findings
from .spread import remarks
from .spread.results import SeasonResult, SoilRange
from .spread.site_solver import SiteSolver, hazard_in
from .spread.states import SoilState
from .spread.trials import SoilTrials
from .usual import unusual_values
from .wording import tr

PROVISIONAL = "provisional"
"""The code of the finding that keeps a first answer from passing. It cannot be accepted."""
_LEAST_REACH = 0.2  # of the grid's diagonal, for the widest Wenner spacing
SOIL_SAMPLES, MOST_SOIL_SAMPLES, CONFIDENCE = 100, 2000, 0.95


@dataclass(frozen=True, kw_only=True)
class Study:
    """Geometries in metres of one plane frame.

    `current` is the amperes into the soil that the maps are for, or the fault level that they
    follow from. With None it is the greatest of the faults' own. Each fault is checked against
    the standard, and their risks are summed. If every fault has another current of its own, the
    given one is checked against the limits too, for the longest of their times. `shoes` is EN
    50522's R_F1, in Ω. Two pieces of metal within `hand_reach` m can be held at once.

    `factors` raise every current, and by default are those of the fault level. `findings` are
    those made in reading the inputs, and `accept` holds the codes that the engineer overrules.

    A soil that is a `SoilFit` is joined by `soil_samples` others that agree with its survey. A pass
    needs the site to be safe in them with this `confidence`, in each of the `soil_seasons`. The
    readings of a `site_test` join the survey as evidence for those soils, and are judged too.

    A study that `is_provisional` leaves out those soils, seasons and readings, and the further
    solves that weigh its doubts. It answers sooner, and may fail, but never passes.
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
    soil_samples: int = SOIL_SAMPLES
    confidence: float = CONFIDENCE
    soil_seasons: Sequence[SoilSeason] = ()
    is_provisional: bool = False
    hand_reach: float = HAND_REACH
    site_test: SiteTest | None = None

    def __post_init__(self) -> None:
        require_kind("soil", self.soil, Soil, SoilFit)
        require_kind("exposure", self.exposure, Exposure, People)
        require_kind("current", self.current, Real, FaultLevel, NoneType)
        require_kind("outline", self.outline, BaseGeometry, NoneType)
        require_kind("standard", self.standard, Standard)
        require_kind("surfacing", self.surfacing, Surfacing, NoneType)
        require_kind("accept", self.accept, list, tuple, set, frozenset)
        require_kind("faults", self.faults, Sequence)
        require_kind("soil_seasons", self.soil_seasons, Sequence)
        require_kind("soil_samples", self.soil_samples, Integral)
        require_kind("confidence", self.confidence, Real)
        require_positive(tr("The reach from hand to hand"), self.hand_reach)
        require_one_year(self.soil_seasons)
        require_kind("site_test", self.site_test, SiteTest, NoneType)
        state_of(self)
        if not (0 <= self.soil_samples <= MOST_SOIL_SAMPLES and 0 < self.confidence < 1):
            raise InputError(
                "Give from 0 to {most} soil samples, and a confidence between 0 and 1.",
                most=MOST_SOIL_SAMPLES,
            )
        if not self.faults:
            raise InputError("There are no faults. Give at least one.")
        if self.current is None and any(fault.current is None for fault in self.faults):
            raise InputError(
                "There is no current. Give CURRENT or FAULT_CURRENT, or one for every fault."
            )
        if self.current is not None and not longest_cleared(self.faults):
            raise InputError(
                "Every fault is of long duration, so the given current has no time. Add a fault "
                "for it, or leave that current out."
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
    def has_range(self) -> bool:
        """Whether other soils than the best fit are tried."""
        return isinstance(self.soil, SoilFit) and self.soil_samples > 0 and not self.is_provisional

    @property
    def is_tested(self) -> bool:
        """Whether a site test is judged."""
        return bool(self.site_test and self.site_test.has_readings and not self.is_provisional)

    @property
    def evidence_beside_range(self) -> SurveyEvidence | None:
        """What is still in doubt where the range is tried.

        The range cannot tell a wrong unit. Nor is it enough where the survey is so short that the
        depths which matter were only guessed.
        """
        evidence = self.layers.evidence
        if evidence is None or not isinstance(self.soil, SoilFit):
            return evidence
        ends = [
            end[:2]
            for each in self.conductors
            if not each.electrode
            for end in (each.start, each.end)
        ]
        width = float(np.hypot(*np.ptp(ends, axis=0))) if ends else 0.0
        is_short = evidence.reach is not None and evidence.reach < _LEAST_REACH * width
        reach = evidence.reach if is_short else None
        return replace(evidence, spread=unit_doubt(self.soil.means), reach=reach)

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
        if isinstance(self.current, FaultLevel) and self.current.has_feeds:
            return max(self.sizing.fault_current or 0.0, self.current.current)
        return self.sizing.fault_current or level

    def cases(self, resistance: float) -> list[Fault]:
        """Every fault with its RMS amperes into the soil, for a grid of this many Ω.

        Where the maps hold the current to the neutral, a tower's case cannot be scaled down from
        them by its current into the soil. Each fault then counts at the worst place.
        """
        given, faults = self.symmetrical_current(resistance), self.faults
        time = self.current.time if isinstance(self.current, FaultLevel) else 0.0
        if given and isinstance(self.current, FaultLevel) and not self.maps_local_current:
            faults = placed_faults(faults, self.current, given)
        if given is not None and not is_among(faults, given, time):
            time = time or longest_cleared(faults)
            faults = [*faults, Fault(time, 0.0, name=tr("Given current"))]
        return whole_cases(faults, given, self.current_factors, self.fault_level)

    def grid_current(self, resistance: float) -> float:
        """The amperes that the maps are for: the given ones with their factors, or the greatest."""
        given, factors = self.symmetrical_current(resistance), self.current_factors
        currents = [(case.current or 0.0, case.time) for case in self.cases(resistance)]
        own = [each for each, time in currents if is_same_current(each / factors.at(time), given)]
        return max(own or [each for each, _ in currents])

    @property
    def local_current(self) -> float:
        """The symmetrical amperes from the station's own neutrals."""
        own = self.current.local_current if isinstance(self.current, FaultLevel) else 0.0
        return own or self.options.metal.local_current

    def circulation(self, resistance: float) -> float:
        """Those amperes for each into the soil, in the one solve that every case is scaled from."""
        return Circulation(self.local_current, self.cases(resistance), self.current_factors).share

    @property
    def maps_local_current(self) -> bool:
        return bool(self.local_current) and self.options.metal.neutral is not None

    def heating(self, resistance: float, section: float) -> Heating:
        """Of conductors of this many mm²."""
        sizing = replace(self.sizing, fault_current=self.fault_level)
        sizing = replace(sizing, local_current=sizing.local_current or self.local_current)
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
    is the touch raster with the assets' reach. These, and `grid`, are for the soil as surveyed.
    With seasons, `safety` and `heating` are the worst of them, and `risk` is that of the year.

    `soil_range` is None where only one soil was tried. `seasons` is empty if there are none, and
    otherwise starts with the soil as surveyed. With a `site_test`, the range is that after it.
    """

    soil: Soil
    grid: GridResult
    faults: Sequence[Fault]
    hazard: Hazard
    safety: SafetyCheck
    risk: RiskMap
    heating: Heating
    judgement: Judgement
    soil_range: SoilRange | None = None
    seasons: tuple[SeasonResult, ...] = ()
    # For reports, and for the designer's own targets. These are not public.
    states: tuple[SoilState, ...] = field(default=(), repr=False)
    trials: SoilTrials | None = field(default=None, repr=False)
    site_test: SiteEvidence | None = None

    def state(self, number: int) -> SoilState:
        """0 is the soil as surveyed, and 1 the first season, as in `Margin.state`."""
        if self.states:
            return self.states[number]
        parts = self.grid, self.faults, self.hazard, self.safety, self.risk, self.heating
        return SoilState(None, self.soil, *parts)

    def worst_scenario(self, people: People) -> Scenario | None:
        """One fault at the worst spot, in its worst season, at a rate that gives the year's risk.

        A person's other places count as more contacts there. It is one of touch or of step, and
        None where that spot has neither voltage.
        """
        number, spot = self.risk.ruling or (0, self.risk.worst)
        state = self.state(number)
        found = scenario_at(spot, state.grid.solution.current, state.faults, people)
        if found is None or not spot.risk:
            return found
        person = self.risk.most_exposed
        times = person.risk / person.parts[0][1] if person and person.risk else 1.0
        found = replace(
            found, exposure=replace(found.exposure, contacts=times * found.exposure.contacts)
        )
        return found.at_rate(found.fault.per_year * self.risk.max_risk / (times * spot.risk))

    @property
    def verdict(self) -> str:
        return self.judgement.verdict

    @property
    def greatest_gpr(self) -> float:
        """Volts, for the greatest fault in the soil as surveyed. The maps may be for another."""
        solution = self.grid.solution
        return solution.gpr / solution.current * max(each.current or 0.0 for each in self.faults)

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

    With the `memory` of an earlier run, a grid that has not changed is not solved again, and the
    soils of a survey that has not changed are not drawn again.
    """
    return _run(study, study, progress, memory)


def check_limits(
    study: Study, progress: Progress = silent, memory: Memory | None = None
) -> Conclusion:
    """As `run_study`, with a verdict on the voltages and the heat alone."""
    never = [replace(each, per_year=0.0) for each in study.faults]
    return replace(
        _run(replace(study, faults=never), study, progress, memory).conclusion, risk=None
    )


def _run(study: Study, given: Study, progress: Progress, memory: Memory | None) -> StudyResult:
    """The findings about the inputs are those of the study as it was `given`."""
    # This refuses a bad time before the long work.
    cases_of(study.faults, study.standard, study.shoes, study.people)
    progress = rising(progress)
    share = 0.1 if study.has_range else 0.9 / _state_count(study)
    solver = SiteSolver(study, memory or Memory(), stage(progress, 0.0, 0.05 * share))
    grid = solver.grid(0, study.layers, stage(progress, 0.05 * share, share))
    findings = _input_findings(given, grid)
    if _state_count(study) > 1 or study.has_range or study.is_tested:
        result = _in_every_soil(study, grid, findings, solver, stage(progress, share, 1.0))
    else:
        result = _in_one_soil(study, grid, findings)
    progress(1.0)
    return result


def judge_in_soils(
    study: Study, soils: Sequence[Soil], progress: Progress = silent, memory: Memory | None = None
) -> SoilTrials:
    """The study's layout in each of these soils, as surveyed and in each of its seasons.

    It gives no verdict, because it weighs no doubts. Its figures are surest for soils that are like
    the study's own.
    """
    solver = SiteSolver(study, memory or Memory(), stage(progress, 0.0, 0.0), weighs_doubts=False)
    grid = solver.grid(0, study.layers, stage(progress, 0.0, 0.1))
    year = solver.year(grid, stage(progress, 0.1, 0.2))
    return year.in_soils(soils, stage(progress, 0.2, 1.0))[0]


def _state_count(study: Study) -> int:
    """How many states of the soil are judged: the surveyed one, and the seasons."""
    return 1 if study.is_provisional else 1 + len(study.soil_seasons)


def _in_one_soil(study: Study, grid: GridResult, findings: Sequence[Finding]) -> StudyResult:
    solution = grid.solution
    faults, hazard = study.cases(solution.resistance), hazard_in(study, study.layers, grid)
    heating = study.heating(solution.resistance, thinnest_section(solution.network))
    done = conclude(
        hazard,
        study.people,
        cases=cases_of(faults, study.standard, study.shoes),
        faults=faults,
        heating=heating,
        findings=[*findings, *grid.findings],
        accept=_accepted(study),
    )
    safety, risk = cast(SafetyCheck, done.safety), cast(RiskMap, done.risk)
    return StudyResult(study.layers, grid, faults, hazard, safety, risk, heating, done.judgement)


def _in_every_soil(
    study: Study, grid: GridResult, findings: list[Finding], solver: SiteSolver, progress: Progress
) -> StudyResult:
    """Through the seasons, over the soil's range, and against any site test."""
    found, trials, accept = None, None, _accepted(study)
    year = solver.year(grid, stage(progress, 0.0, 0.15 if study.has_range else 1.0))
    tested, is_needed, ranging = None, False, stage(progress, 0.15, 1.0)
    if study.is_tested:
        tested = evidence_of(year, solver.has_range, stage(progress, 0.15, 0.4))
        ranging = stage(progress, 0.4, 0.75 if tested.calibration.soils else 1.0)
    if solver.has_range:
        fit, count = cast(SoilFit, study.soil), study.soil_samples
        drawing = partial(sample_soils, fit, count, stage(ranging, 0.0, 0.18))
        samples = solver.memory.recall("soils", (fit, fit.soil.evidence, count), drawing)
        found, trials = year.over_range(fit, samples, stage(ranging, 0.18, 1.0))
        if tested and (agreeing := tested.calibration.soils):
            tested, alone = replace(tested, before=found), (found, trials)
            found, trials = year.over_range(fit, agreeing, stage(progress, 0.75, 1.0), "tested")
            waiting = stage(progress, 1.0, 1.0)
            before, after = (
                year.conclude([*findings, *remarks.on_range(each)], accept, tried, waiting)
                for each, tried in (alone, (found, trials))
            )
            is_needed = clears_a_doubt(before.judgement, after.judgement)
        findings += remarks.on_range(found)
    elif study.has_range:
        findings.append(remarks.too_large(solver.most_soils))
    if tested:
        findings += [*tested.findings, *on_the_change(tested, study, year.states, found, is_needed)]
    done = year.conclude(findings, accept, trials, stage(progress, 1.0, 1.0))
    hazard, judgement, seasons = year.states[0].hazard, done.judgement, year.by_season(done, trials)
    if tested:
        judgement, seasons = tested.decide(judgement, seasons)
    judged = cast(SafetyCheck, done.safety), cast(RiskMap, done.risk), year.heating, judgement
    faults, states = study.cases(grid.solution.resistance), tuple(year.states)
    return StudyResult(
        study.layers, grid, faults, hazard, *judged, found, seasons, states, trials, tested
    )


def _accepted(study: Study) -> set[str]:
    """Nobody can overrule a first answer, or a measured voltage."""
    return set(study.accept) - {PROVISIONAL, OVER_LIMIT}


def _input_findings(study: Study, grid: GridResult) -> list[Finding]:
    findings = [*study.findings, *unusual_values(study), *study.current_factors.findings()]
    findings += findings_of_faults(study.cases(grid.solution.resistance))
    findings += unknown_shares(study.faults, study.fault_level)
    if study.standard.is_nbr:
        findings += Burial.of(grid.solution.network).findings()
    if study.is_provisional:
        findings.append(
            block(PROVISIONAL, "This is a first answer. The full check is still to come.")
        )
    if isinstance(study.current, FaultLevel):
        findings += split_findings(study.current) + placing_findings(study.faults, study.current)
    if study.local_current:
        cases = study.cases(grid.solution.resistance)
        findings += Circulation(study.local_current, cases, study.current_factors).findings()
    if isinstance(fit := study.soil, SoilFit):
        readings = [reading for mean in fit.means for reading in mean.used + mean.dropped]
        findings += [*fit.findings, *coverage_findings(readings, grid.fields.touch_area.area)]
    elif study.soil_samples:
        findings += remarks.range_unchecked(study.layers)
    if not study.soil_seasons:
        findings.append(remarks.no_seasons())
    return findings
