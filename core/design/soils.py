"""A layout over the soil's range, set against the target instead of the standard."""

from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..fatality.tally import Tally
from ..findings import Rise
from ..progress import silent
from ..soil.fit import SoilFit
from ..soil.model import Soil
from ..spread.results import most_unsafe
from ..spread.trials import SeasonTrial, SoilTrials
from ..study import Study
from .allowance import STEP, TOUCH, Ratios, loads, tolerated_risk
from .basis import DesignBasis

RANGE_UNSAFE = "soil_range_unsafe"
"""The study's code for too many unsafe soils. A design raises it against its own target."""

_WIDEST, _HALVINGS = 16.0, 12  # a ratio of risk is sought within this factor of 1, to 0.14 %


def best_fit_alone(study: Study) -> Study:
    """Without its range, and so without the rough doubts that the range stands in for."""
    fit = cast(SoilFit, study.soil)
    soil = replace(fit, soil=replace(fit.soil, evidence=study.evidence_beside_range))
    return replace(study, soil=soil, soil_samples=0)


@dataclass(frozen=True)
class RangeCheck:
    """`by_soil` has touch and step over what the target allows, shaped (2, soil). They are for the
    worst season, and include the study's `allowances`. A pass lets `most` soils be unsafe."""

    soils: tuple[Soil, ...]
    by_soil: Floats
    overheats: Flags
    is_intolerable: Flags
    most: int
    allowances: Ratios

    @classmethod
    def of(cls, basis: DesignBasis, trials: SoilTrials, rise: Rise | None = None) -> "RangeCheck":
        seasons = list(trials.seasons)
        if rise:
            seasons = [each.risen(rise.in_state(at)) for at, each in enumerate(seasons)]
        by_soil = np.max([_over_the_limits(basis, each) for each in seasons], axis=0)
        if tolerated := tolerated_risk(basis):
            by_soil = _with_risk(basis.study, seasons, by_soil, tolerated, rise or Rise())
        soils = tuple(seasons[0].volts.soils)
        return cls(
            soils,
            by_soil,
            np.any([each.demands.overheats for each in seasons], axis=0),
            replace(trials, seasons=seasons).tally(silent).is_intolerable(rise),
            max(most_unsafe(len(soils), basis.study.confidence), 0),
            Ratios(*(1 + np.max([each.volts.allowances for each in seasons], axis=0)).tolist()),
        )

    @property
    def misses(self) -> Flags:
        """The soils in which the target is missed."""
        return (self.by_soil.max(axis=0) > 1) | self.overheats

    @property
    def unsafe_count(self) -> int:
        """Of those that miss the target, or meet a touch limit at an intolerable risk."""
        return int((self.misses | self.is_intolerable).sum())

    @property
    def ratios(self) -> Ratios:
        """The worst of the soils that the confidence does not let fail."""
        return Ratios(*self.by_soil[:, self._held].max(axis=1).tolist())

    def governing(self, count: int) -> list[Soil]:
        """So many of the worst of those."""
        return [self.soils[each] for each in self._held[:count]]

    @property
    def _held(self) -> Integers:
        worst_first = np.argsort(-self.by_soil.max(axis=0), kind="stable")
        return worst_first[min(self.most, len(self.soils) - 1) :]


def _over_the_limits(basis: DesignBasis, trial: SeasonTrial) -> Floats:
    target, demands, volts = basis.target, trial.demands, trial.volts.at_most
    ratios = np.zeros((2, len(volts.soils)))
    for row, unit, own, limits in (
        (TOUCH, volts.touch, target.touch, demands.touch),
        (STEP, volts.step, target.step, demands.step),
    ):
        if own or target.follows_standard:
            allowed = demands.allowed(np.full(limits.shape, own) if own else limits)
            ratios[row] = (unit / allowed).max(axis=1)
    return ratios


def _with_risk(
    study: Study, seasons: list[SeasonTrial], ratios: Floats, tolerated: float, rise: Rise
) -> Floats:
    """The ratios, raised to the factor by which a soil's voltages must fall for its yearly risk to
    be tolerated. That goes to touch or step, whichever has the greater risk."""
    most = [each.volts.at_most for each in seasons]

    def risk(fall: Floats, of_touch: float = 1.0, of_step: float = 1.0) -> Floats:
        """Over what is tolerated, for a person or the group."""
        scale = 1 / fall[:, None]
        fallen = [
            replace(e, touch=of_touch * scale * e.touch, step=of_step * scale * e.step)
            for e in most
        ]
        both = zip(seasons, fallen, strict=True)
        risks = [each.demands.risk(volts, silent) for each, volts in both]
        tally = Tally(study.people, risks, study.soil_seasons)
        alone = rise.rate * tally.by_zone.max(axis=1) / tolerated
        return np.max([alone, *(load for _, load in loads(tally, tolerated, rise))], axis=0)

    by_limits = ratios.max(axis=0)
    binds = risk(np.maximum(by_limits, 1 / _WIDEST)) > 1
    if not binds.any():
        return ratios
    # The first trial is at exactly 1, so a ratio is over 1 only if the risk is over the target.
    high: Floats = np.full(len(by_limits), _WIDEST)
    low = 1 / high
    for _ in range(_HALVINGS):
        middle = np.sqrt(low * high)
        is_over = risk(middle) > 1
        low, high = np.where(is_over, middle, low), np.where(is_over, high, middle)
    row = np.where(risk(high, of_step=0.0) >= risk(high, of_touch=0.0), TOUCH, STEP)
    return np.maximum(ratios, high * (binds & (row == np.array([[TOUCH], [STEP]]))))
