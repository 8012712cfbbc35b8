"""The path of a shock through a person, their footwear and their gloves."""

import math
from dataclasses import dataclass
from enum import Enum

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..safety.limits import STEP_FEET, STEP_HEART_FACTOR, TOUCH_FEET
from .fibrillation import ShockCircuit, fibrillation_in


@dataclass(frozen=True)
class FootwearClass:
    """A share of the wearers, who have `resistance` Ω in series up to `flashover` volts."""

    share: float
    resistance: float = 0.0
    flashover: float = math.inf


class Footwear(Enum):
    """Safety footwear's half share is fitted to Argon's results in Coutinho (2021), Tables 4.3,
    4.4 and 4.17. Its 4 kV is an assumption.

    Ordinary footwear is a mixture for the public. Its figures are recalled from memory, and were
    not read in any standard. They are fitted to nothing.
    """

    BARE = (FootwearClass(1.0),)
    SAFETY = (FootwearClass(0.5, math.inf, 4000.0), FootwearClass(0.5))
    ORDINARY = (
        FootwearClass(0.10),
        FootwearClass(0.35, 1e6, 5000.0),  # dry leather
        FootwearClass(0.25, 1000.0, 2500.0),  # dry rubber
        FootwearClass(0.20, 6e6, 15_000.0),  # dry elastomer
        FootwearClass(0.04, 5000.0, 500.0),  # wet leather
        FootwearClass(0.03, 500.0, 750.0),  # wet rubber
        FootwearClass(0.03, 50_000.0, 4000.0),  # wet elastomer
    )


GLOVE_VOLTAGE = 500.0
"""Volts that gloves are taken to withstand where nothing else is said."""


@dataclass(frozen=True)
class CurrentPath:
    """Heart-current factor F, body factor BF, and the Ω of the feet per Ω·m of the ground.

    The current enters by so many `hands` in parallel. Each has a glove of `gloves` Ω, which counts
    up to `glove_voltage` V. From hand to hand only one glove counts.
    """

    heart_factor: float
    body_factor: float
    feet: float
    hands: int = 1
    gloves: float = 0.0
    glove_voltage: float = GLOVE_VOLTAGE

    def series_resistance(self, underfoot: float, fixed: float | None = None) -> float:
        """Ω of the feet on ground of this C_s·ρ_s, or `fixed`. A path that skips them has none."""
        return self.feet * underfoot if fixed is None or not self.feet else fixed


TOUCH_PATH = CurrentPath(1.0, 0.75, TOUCH_FEET)
"""Left hand to both feet (Coutinho 2021, Tables 3.8 and 3.10)."""

STEP_PATH = CurrentPath(STEP_HEART_FACTOR, 1.0, STEP_FEET)
"""Foot to foot. Table 3.10 prints a BF of 0.275, but that work's step results need 1."""

TOUCH_PATHS = {
    "left_hand_feet": TOUCH_PATH,
    "right_hand_feet": CurrentPath(0.8, 0.75, TOUCH_FEET),
    "both_hands_feet": CurrentPath(1.0, 0.5, TOUCH_FEET, hands=2),
    "hand_hand": CurrentPath(0.4, 1.0, 0.0),
    "seat_hand": CurrentPath(0.7, 0.56, 0.0),
    "back_left_hand": CurrentPath(0.7, 0.52, 0.0),
    "back_right_hand": CurrentPath(0.3, 0.52, 0.0),
    "chest_left_hand": CurrentPath(1.5, 0.52, 0.0),
    "chest_right_hand": CurrentPath(1.3, 0.52, 0.0),
    "left_hand_foot": CurrentPath(1.0, 1.0, 2 * TOUCH_FEET),
    "right_hand_foot": CurrentPath(0.8, 1.0, 2 * TOUCH_FEET),
}
"""Tables 3.8 and 3.10. A path that skips the feet gets no credit for the ground or for footwear.

Table 3.10 prints a BF of 0.8 from hand to hand. But the impedances are those from hand to hand,
and ENA TS 41-24's limits follow only from a BF of 1.
"""


def fibrillation_probability(
    voltage: ArrayLike,
    time: float,
    series_resistance: float | Floats,
    footwear: Footwear = Footwear.BARE,
    path: CurrentPath = TOUCH_PATH,
) -> Floats:
    """The share of people who fibrillate at each prospective voltage held for `time` seconds.

    `series_resistance` is the Ω of the feet on the ground: `path.feet`·C_s·ρ_s. Footwear and gloves
    add to it, each until the whole voltage is more than it withstands.
    """
    volts = np.abs(np.asarray(voltage, float))
    outside = np.asarray(series_resistance, float)
    if path.gloves:
        outside = outside + (volts <= path.glove_voltage) * (path.gloves / path.hands)

    def with_added(resistance: float) -> Floats:
        circuit = ShockCircuit(path.heart_factor, path.body_factor, outside + resistance)
        return fibrillation_in(circuit, volts, time)

    unprotected = with_added(0.0)
    if not path.feet:
        return unprotected
    total = np.zeros_like(unprotected)
    for wearers in footwear.value:
        if wearers.resistance == 0:
            total += wearers.share * unprotected
        else:
            intact = 0.0 if math.isinf(wearers.resistance) else with_added(wearers.resistance)
            total += wearers.share * np.where(volts <= wearers.flashover, intact, unprotected)
    return np.minimum(total, 1.0)
