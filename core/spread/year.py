"""From a layout's states through the year to one verdict, over the soil's range."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from hashlib import sha256
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Floats
from ..conclusion import Conclusion, conclusion_of
from ..faults.conductor_size import Heating
from ..findings import Finding, Rise, verdict_of
from ..grid.analysis import GridJob, GridResult
from ..memory import Memory
from ..progress import Progress, silent, stage
from ..safety.check import least
from ..safety.hazard import Hazard
from ..soil.fit import SoilFit
from ..soil.model import Soil
from ..soil.sampler import SoilSamples
from . import remarks
from .judging import Demands
from .patches import Patches
from .results import Interval, SeasonResult, SoilRange, most_unsafe
from .states import SoilState, findings_of, worst_safety, yearly_map
from .survey_advice import CurveBand, next_reading
from .trials import SeasonTrial, SoilTrials, exceedance
from .voltages import ManyVolts, PatchVolts, SoilSweep

if TYPE_CHECKING:
    from ..study import Study


@dataclass(frozen=True)
class SiteYear:
    """The `states` are the soil as surveyed, and then each of the study's seasons.

    `hazard_of` gives the hazard of the same study in another soil. `layout` stands for the
    conductors and their options in the `memory`.
    """

    study: "Study"
    job: GridJob
    states: list[SoilState]
    hazard_of: Callable[[Soil, GridResult], Hazard]
    layout: object
    memory: Memory
    waiting: Progress = silent

    @property
    def heating(self) -> Heating:
        return max((each.heating for each in self.states), key=lambda e: e.duty.least_section)

    def in_soils(
        self, soils: Sequence[Soil], progress: Progress = silent, topic: str = "soils"
    ) -> tuple[SoilTrials, list[ManyVolts]]:
        """The layout in each of these soils as surveyed, and with each season applied to it."""
        trials, volts, count = [], [], len(self.states)
        for at, (state, own) in enumerate(zip(self.states, self._own.seasons, strict=True)):
            part = stage(progress, at / count, (at + 1) / count)
            changed = [state.season.applied_to(each) if state.season else each for each in soils]
            sweep = SoilSweep(
                self.job, state.soil, state.grid, state.hazard, own.patches, self._patched
            )
            spots = state.hazard.spots
            judged = own.patches.of_spots, spots.points, np.isnan(spots.touch)
            places = sha256(b"".join(each.tobytes() for each in judged)).digest()
            inputs: tuple[object, ...] = (
                self.layout,
                state.soil,
                changed,
                places,
                own.patches.electrode,
            )
            inputs += (own.patches.held,)
            found = self.memory.recall(
                f"{topic} in state {at}",
                inputs,
                lambda: sweep.volts_in(changed, part),  # noqa: B023
            )
            by_patch = replace(found.by_patch, soils=changed)
            waiting = stage(part, 1.0, 1.0)
            demands = Demands(self.study, own.patches, by_patch, state.heating.section, waiting)
            trials.append(replace(own, volts=by_patch, demands=demands))
            volts.append(found)
        return SoilTrials(self.study, trials), volts

    def over_range(
        self, fit: SoilFit, samples: SoilSamples, progress: Progress, topic: str = "soils"
    ) -> tuple[SoilRange, SoilTrials]:
        trials, volts = self.in_soils(samples.soils, stage(progress, 0.0, 0.95), topic)
        seasons, waiting = trials.seasons, stage(progress, 0.95, 0.95)

        def of_worst_season(pairs: list[tuple[Floats, Floats]]) -> tuple[Interval, Interval]:
            quoted, shares = np.swapaxes(pairs, 0, 1)
            worst = shares.argmax(axis=0), np.arange(shares.shape[1])
            return Interval.of(quoted[worst]), Interval.of(shares[worst])

        touch, touch_share = of_worst_season(
            [
                e.demands.nearest(e.volts.touch * ~e.patches.is_held, e.demands.touch)
                for e in seasons
            ]
        )
        step, step_share = of_worst_season(
            [
                (e.demands.quoted_step(e.volts), e.demands.nearest(e.volts.step, e.demands.step)[1])
                for e in seasons
            ]
        )
        nearest_step, _ = of_worst_season(
            [each.demands.nearest(each.volts.step, each.demands.step) for each in seasons]
        )
        risks, metal = trials.risk(waiting, is_allowed_for=False), self.job.network.segments_of(0)
        width = float(np.ptp(np.concatenate([metal.start, metal.end]), axis=0).max())
        spots = [each.hazard.spots for each in self.states]
        found = SoilRange(
            soils=samples.soils,
            confidence=self.study.confidence,
            resistance=Interval.of(seasons[0].volts.resistance),
            touch=touch,
            step=step,
            touch_share=touch_share,
            step_share=step_share,
            nearest_step=nearest_step,
            risk=Interval.of(risks),
            mean_risk=float(risks.mean()),
            p_unsafe=float(trials.is_unsafe(waiting).mean()),
            touch_allowance=max(each.volts.allowances[0] for each in seasons),
            step_allowance=max(each.volts.allowances[1] for each in seasons),
            exceedance=exceedance(trials, volts, spots, stage(progress, 0.95, 1.0)),
            band=CurveBand.of(fit, samples),
            next_reading=next_reading(fit, samples, trials.share(), width),
        )
        return found, trials

    def conclude(
        self,
        findings: Sequence[Finding],
        accept: Collection[str],
        trials: SoilTrials | None,
        waiting: Progress,
    ) -> Conclusion:
        """The worst season decides. A doubt is harmless only if it is so over the range too."""
        findings = [*findings, *findings_of(self.states)]
        worst = min(self.states, key=lambda e: e.safety.worst.percent)
        if worst.season:
            findings.append(remarks.quoted_season(worst.name))

        def is_met(rise: Rise | None = None, is_derated: bool = False) -> bool:
            if trials is None:
                return True
            unsafe = trials.is_unsafe(waiting, rise, is_derated)
            return unsafe.sum() <= max(most_unsafe(len(unsafe), self.study.confidence), 0)

        is_ranged_safe = is_met()
        if is_ranged_safe and not is_met(is_derated=True):
            findings.append(remarks.needs_full_credit())

        def holds(rise: Rise) -> bool:
            if self._own.is_unsafe(waiting, rise).any():
                return False
            if trials is None or is_ranged_safe:
                return is_met(rise)
            # The range blocks anyway, and may be accepted. So a doubt must make no more soils fail.
            return trials.is_unsafe(waiting, rise).sum() <= trials.is_unsafe(waiting).sum()

        safety, risk = worst_safety(self.states), yearly_map(self.study, self.states)
        return conclusion_of(safety, risk, self.heating, findings, accept, holds)

    def by_season(self, done: Conclusion, trials: SoilTrials | None) -> tuple[SeasonResult, ...]:
        """No season passes while the study is in doubt, or its yearly risk is intolerable."""
        if not self.states[1:]:
            return ()
        failing = [each.safety.is_exceeded or each.heating.is_too_thin for each in self.states]
        # These two are judged season by season.
        is_in_doubt = any(
            each.blocks and each.code not in ("soil_range_unsafe", "conductor_overheats")
            for each in done.judgement.findings
        )
        is_in_doubt |= bool(done.risk and done.risk.band == "intolerable")
        is_in_doubt |= bool(done.risk and done.risk.group and done.risk.group.fails)
        overs = [None] * len(failing) if trials is None else [e.is_over() for e in trials.seasons]
        most = 0 if trials is None else most_unsafe(len(trials.share()), self.study.confidence)
        is_weak = [each is not None and bool(each.sum() > most) for each in overs]
        if not any(e.blocks and e.code == "soil_range_unsafe" for e in done.judgement.findings):
            is_weak = [False] * len(is_weak)
        elif not any(is_weak):  # only the year as a whole falls short
            is_in_doubt = True
        return tuple(
            SeasonResult(
                state.name,
                state.soil,
                state.grid.solution.resistance,
                state.grid.solution.current,
                replace(state.safety.touch, is_in_doubt=is_in_doubt or weak),
                replace(least(state.safety.steps), is_in_doubt=is_in_doubt or weak),
                state.risk.max_risk,
                None if over is None else float(over.mean()),
                verdict_of(fails, is_in_doubt or weak),
            )
            for state, fails, over, weak in zip(self.states, failing, overs, is_weak, strict=True)
        )

    @cached_property
    def _own(self) -> SoilTrials:
        """The study's own soil, as one trial."""
        trials = []
        for state in self.states:
            patches = self._patches(state.hazard, self.waiting)
            volts = PatchVolts.of(state.soil, state.grid, state.hazard, patches)
            demands = Demands(self.study, patches, volts, state.heating.section, self.waiting)
            trials.append(SeasonTrial(volts, demands, patches, volts, state.grid.solution.current))
        return SoilTrials(self.study, trials)

    def _patched(self, soil: Soil, grid: GridResult, progress: Progress) -> tuple[Hazard, Patches]:
        hazard = self.hazard_of(soil, grid)
        return hazard, self._patches(hazard, progress)

    def _patches(self, hazard: Hazard, progress: Progress) -> Patches:
        return Patches.of(hazard, self.study.surfaced_areas, self.study.people, progress)
