"""The plain figures of a study over the soil's range and through its seasons."""

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..raster import Raster
from ..safety.check import Margin
from ..soil.model import Soil
from .survey_advice import CurveBand, NextReading


@dataclass(frozen=True)
class Interval:
    """What 5 % and 95 % of the soils stay under."""

    low: float
    high: float

    @classmethod
    def of(cls, values: Floats) -> "Interval":
        return cls(*np.quantile(values, [0.05, 0.95], method="hazen").tolist())


@dataclass(frozen=True)
class SoilRange:
    """A study in each of the `soils`, in Ω, V and risk a year.

    `resistance` is as surveyed. `touch` and `step` are quoted as a study quotes them, from each
    soil's worst season. `nearest_step` is at the place of least margin. The two shares are voltages
    over the soil's own limit. A soil is unsafe if the study would fail in it, with the two
    allowances added to its voltages. `exceedance` has the share of the soils in which each cell is
    over a limit.
    """

    soils: tuple[Soil, ...]
    confidence: float
    resistance: Interval
    touch: Interval
    step: Interval
    touch_share: Interval
    step_share: Interval
    nearest_step: Interval
    risk: Interval
    mean_risk: float
    p_unsafe: float
    touch_allowance: float
    step_allowance: float
    exceedance: Raster
    band: CurveBand
    next_reading: NextReading | None

    @property
    def unsafe_count(self) -> int:
        return round(self.p_unsafe * len(self.soils))


@dataclass(frozen=True)
class SeasonResult:
    """The best fit, or the given soil, in one season: Ω, amperes into the soil, and the least
    margins. `risk` is as if it lasted all year. `p_over` is the share of the sampled soils that
    exceed a limit in it."""

    name: str
    soil: Soil
    resistance: float
    current: float
    touch: Margin
    step: Margin
    risk: float
    p_over: float | None
    verdict: str


def most_unsafe(count: int, confidence: float) -> int:
    """How many of `count` soils may be unsafe in a pass. It is negative if they are too few.

    The true soil is as one more draw. With k unsafe, it is unsafe with a chance of up to
    (k + 1)/(count + 1).
    """
    return math.floor((1 - confidence) * (count + 1) + 1e-9) - 1


def fewest_soils(confidence: float) -> int:
    return math.ceil(1 / (1 - confidence) - 1e-6) - 1
