"""A layout tried in some soils through the year."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Flags, Floats
from ..fatality.tally import Tally
from ..findings import Rise
from ..progress import Progress
from ..raster import Raster
from ..safety.spots import Spots
from .judging import Demands
from .patches import Patches
from .voltages import ManyVolts, PatchVolts

if TYPE_CHECKING:
    from ..study import Study


@dataclass(frozen=True)
class SeasonTrial:
    """The soils in one state. `anchor` has the full solve of that state, at `current` amperes."""

    volts: PatchVolts
    demands: Demands
    patches: Patches
    anchor: PatchVolts
    current: float

    def risen(self, rise: Rise) -> "SeasonTrial":
        return replace(self, volts=self.volts.risen(rise, self.anchor, self.current, self.patches))

    def is_over(self, is_derated: bool = False) -> Flags:
        return (self.demands.share(self.volts.at_most, is_derated) > 1) | self.demands.overheats


@dataclass(frozen=True)
class SoilTrials:
    """`seasons` starts with the soils as surveyed. Every array has a value for each soil."""

    study: "Study"
    seasons: Sequence[SeasonTrial]

    def share(self) -> Floats:
        """The greatest voltage over its limit in any season, with the allowances."""
        return np.max([each.demands.share(each.volts.at_most) for each in self.seasons], axis=0)

    def risk(self, progress: Progress, is_allowed_for: bool = True) -> Floats:
        """The yearly risk of the most exposed person."""
        return self.tally(progress, is_allowed_for).greatest()

    def tally(self, progress: Progress, is_allowed_for: bool = True) -> Tally:
        risks = [
            e.demands.risk(e.volts.at_most if is_allowed_for else e.volts, progress)
            for e in self.seasons
        ]
        return Tally(self.study.people, risks, self.study.soil_seasons)

    def is_unsafe(
        self, progress: Progress, rise: Rise | None = None, is_derated: bool = False
    ) -> Flags:
        """Whether the study would fail in that soil, with this rise."""
        tried = self
        if rise:
            risen = [each.risen(rise.in_state(at)) for at, each in enumerate(self.seasons)]
            tried = replace(self, seasons=risen)
        is_over = np.any([each.is_over(is_derated) for each in tried.seasons], axis=0)
        return is_over | tried.tally(progress).is_intolerable(rise)


def exceedance(
    trials: SoilTrials, volts: Sequence[ManyVolts], spots: Sequence[Spots], progress: Progress
) -> Raster:
    """The share of the soils in which each cell is over a limit, in any season."""
    streams = []
    for trial, own, where in zip(trials.seasons, volts, spots, strict=True):
        demands, (of_touch, of_step) = trial.demands, trial.volts.allowances
        streams += [
            (
                own.probes.touch.over((1 + of_touch) * own.touch, demands.allowed(demands.touch)),
                where,
            ),
            (own.probes.step.over((1 + of_step) * own.step, demands.allowed(demands.step)), where),
        ]
    cells, count = spots[0].cells, len(volts[0].touch)
    total = np.zeros(cells.count, np.float32)
    for done in range(count):
        is_over = np.zeros(cells.count, bool)
        for stream, where in streams:
            progress(done / count)
            is_over[where.cell_of(next(stream))] = True
        total += is_over
    return Raster(cells, (total / count).reshape(cells.shape))
