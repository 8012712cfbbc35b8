"""Permissible touch and step voltages.

NBR 15751 and IEEE 80 as given by Coutinho (2021), equations 3.14 to 3.25. The standards' own
texts were not seen.
"""

import math
from dataclasses import dataclass
from enum import Enum

from ..errors import InputError, require_not_negative, require_positive
from ..wording import tr

BODY_RESISTANCE = 1000.0
TOUCH_FEET = 1.5
"""Ω of two feet side by side, per Ω·m of the ground."""
STEP_FEET = 6.0
"""Ω of two feet in series, per Ω·m of the ground."""

SHORTEST_SHOCK, LONGEST_SHOCK = 0.03, 3.0


class Standard(Enum):
    NBR_15751 = "NBR 15751 (50 kg)"
    IEEE_80_50_KG = "IEEE 80, 50 kg"
    IEEE_80_70_KG = "IEEE 80, 70 kg"


_DALZIEL_CONSTANTS = {
    Standard.NBR_15751: 0.116,
    Standard.IEEE_80_50_KG: 0.116,
    Standard.IEEE_80_70_KG: 0.157,
}


@dataclass(frozen=True)
class Surfacing:
    """A cover such as gravel: its resistivity when wet in Ω·m, and its thickness in m."""

    resistivity: float
    thickness: float

    def __post_init__(self) -> None:
        require_positive(tr("The resistivity of the surfacing"), self.resistivity)
        require_not_negative(tr("The thickness of the surfacing"), self.thickness)

    def __str__(self) -> str:
        return tr(
            "{thickness:g} m of {resistivity:g} Ω·m",
            thickness=self.thickness,
            resistivity=self.resistivity,
        )

    def derating(self, soil_resistivity: float) -> float:
        """C_s = 1 - 0.09·(1 - ρ_1/ρ_s) / (2·h_s + 0.09), at most 1.

        The cap gives no credit for soil that is more resistive than its cover.
        """
        contrast = 1 - soil_resistivity / self.resistivity
        return min(1.0, 1 - 0.09 * contrast / (2 * self.thickness + 0.09))


def underfoot_resistivity(soil_resistivity: float, surfacing: Surfacing | None) -> float:
    """C_s·ρ_s in Ω·m, or the top soil layer's resistivity on bare ground."""
    if surfacing is None or surfacing.thickness == 0:
        return soil_resistivity
    return surfacing.derating(soil_resistivity) * surfacing.resistivity


@dataclass(frozen=True)
class Limits:
    """Volts."""

    touch: float
    step: float


@dataclass(frozen=True)
class Criterion:
    """A standard, and the shock's duration in s with reclosures added up."""

    standard: Standard
    time: float

    def __post_init__(self) -> None:
        if not SHORTEST_SHOCK <= self.time <= LONGEST_SHOCK:
            raise InputError(
                tr(
                    "The fault lasts {time:g} s, and the limits of {standard} hold only from "
                    "{shortest_shock:g} to {longest_shock:g} s. Give the time in seconds, within "
                    "that range.",
                    time=self.time,
                    standard=self.standard.value,
                    shortest_shock=SHORTEST_SHOCK,
                    longest_shock=LONGEST_SHOCK,
                )
            )

    def limits(self, underfoot: float) -> Limits:
        """E = (1000 + k·C_s·ρ_s)·I_B with k of 1.5 for touch and 6 for step.

        I_B is 0.116/√t A for 50 kg and 0.157/√t A for 70 kg. `underfoot` is C_s·ρ_s in Ω·m.
        """
        current = _DALZIEL_CONSTANTS[self.standard] / math.sqrt(self.time)
        return Limits(
            touch=(BODY_RESISTANCE + TOUCH_FEET * underfoot) * current,
            step=(BODY_RESISTANCE + STEP_FEET * underfoot) * current,
        )
