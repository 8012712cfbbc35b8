"""The path of a shock through a person and their footwear."""

import math
from dataclasses import dataclass
from enum import Enum

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..safety.limits import STEP_FEET, TOUCH_FEET
from .fibrillation import ShockCircuit, fibrillation_in


@dataclass(frozen=True)
class FootwearClass:
    """A share of the wearers, who have `resistance` Ω in series up to `flashover` volts."""

    share: float
    resistance: float = 0.0
    flashover: float = math.inf


class Footwear(Enum):
    """Safety footwear's half share is fitted to Argon's results in Coutinho (2021), Tables 4.3,
    4.4 and 4.17. Its 4 kV is an assumption."""

    BARE = (FootwearClass(1.0),)
    SAFETY = (FootwearClass(0.5, math.inf, 4000.0), FootwearClass(0.5))


@dataclass(frozen=True)
class CurrentPath:
    """Heart-current factor F, body factor BF, and the Ω of the feet per Ω·m of the ground."""

    heart_factor: float
    body_factor: float
    feet: float


TOUCH_PATH = CurrentPath(1.0, 0.75, TOUCH_FEET)
"""Left hand to both feet (Coutinho 2021, Tables 3.8 and 3.10)."""

STEP_PATH = CurrentPath(0.04, 1.0, STEP_FEET)
"""Foot to foot. Table 3.10 prints a BF of 0.275, but that work's step results need 1."""


def fibrillation_probability(
    voltage: ArrayLike,
    time: float,
    series_resistance: float,
    footwear: Footwear = Footwear.BARE,
    path: CurrentPath = TOUCH_PATH,
) -> Floats:
    """The share of people who fibrillate at each prospective voltage held for `time` seconds.

    `series_resistance` is the Ω outside the body, without the footwear: `path.feet`·C_s·ρ_s.
    """
    volts = np.abs(np.asarray(voltage, float))

    def with_added(resistance: float) -> Floats:
        circuit = ShockCircuit(path.heart_factor, path.body_factor, series_resistance + resistance)
        return fibrillation_in(circuit, volts, time)

    unprotected = with_added(0.0)
    total = np.zeros_like(unprotected)
    for wearers in footwear.value:
        if wearers.resistance == 0:
            total += wearers.share * unprotected
        else:
            intact = 0.0 if math.isinf(wearers.resistance) else with_added(wearers.resistance)
            total += wearers.share * np.where(volts > wearers.flashover, unprotected, intact)
    return total
