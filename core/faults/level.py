"""How much of an earth fault's current enters the soil through the grid.

Coutinho (2021), section 4.2.1, and IEEE 80, clause 15. The coupling between a line's phases and
its earth wires is left out. It would return more current through the wires, so the result is high.
"""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import InputError, require_not_negative, require_positive
from ..wording import tr


def ladder_impedance(
    per_metre: complex,
    span: float,
    tower_resistance: float,
    spans: int | None = None,
    end_resistance: float | None = None,
) -> complex:
    """Ω of an earth wire or neutral with its towers, seen from the substation.

    With no `spans` it is endless: Z = Z_s/2 + √(Z_s²/4 + Z_s·R_t), for one span's Z_s (eq. 4.1).
    Otherwise it ends in `end_resistance`, or in a last tower.
    """
    require_positive(tr("The length of a span"), span)
    require_positive(tr("The resistance of a tower"), tower_resistance)
    require_positive(tr("The impedance of an earth wire"), abs(per_metre))
    one_span = per_metre * span
    if spans is None:
        return one_span / 2 + cmath.sqrt(one_span**2 / 4 + one_span * tower_resistance)
    require_positive(tr("The number of spans"), spans)
    impedance = one_span + (tower_resistance if end_resistance is None else end_resistance)
    for _ in range(spans - 1):
        impedance = one_span + impedance * tower_resistance / (impedance + tower_resistance)
    return impedance


def decrement_factor(time: float, x_over_r: float, frequency: float) -> float:
    """D_f = √(1 + T/t·(1 - e^(-2t/T))), with T = (X/R)/ω: the offset's share in the RMS current."""
    decay = x_over_r / (2 * math.pi * frequency)
    return math.sqrt(1 - decay / time * math.expm1(-2 * time / decay)) if decay else 1.0


class _Implied(float):
    """A figure that follows from the others, and is worked out again when they are replaced."""


@dataclass(frozen=True, kw_only=True)
class FaultLevel:
    """An earth fault of `current` amperes (symmetrical 3·I_0) that lasts `time` seconds.

    `remote_share` of it comes from remote sources. The rest returns to a local neutral through
    metal. `paths` are the Ω of the earth wires and neutrals that lie in parallel with the grid.
    `growth` allows for a higher fault level in future.

    `local_current` is the symmetrical amperes from the station's own neutrals. Give it in place of
    `remote_share`. Where it is not given, it holds what that share implies.
    """

    current: float
    time: float
    paths: Sequence[complex] = ()
    remote_share: float = 1.0
    x_over_r: float = 0.0
    frequency: float = 60.0
    growth: float = 1.0
    local_current: float = _Implied()

    def __post_init__(self) -> None:
        require_positive(tr("The fault current"), self.current)
        require_positive(tr("The fault's duration"), self.time)
        require_not_negative("X/R", self.x_over_r)
        require_positive(tr("The frequency"), self.frequency)
        require_positive(tr("The growth factor"), self.growth)
        for path in self.paths:
            require_positive(tr("The impedance of an earth wire"), abs(path))
        if not 0 < self.remote_share <= 1:
            raise InputError(
                "The remote share is {share:g}. Give a number above 0 and up to 1.",
                share=self.remote_share,
            )
        if self.local_current is None or isinstance(self.local_current, _Implied):
            implied = _Implied(self.current * (1 - self.remote_share))
            object.__setattr__(self, "local_current", implied)
        elif self.remote_share != 1:
            raise InputError("LOCAL_CURRENT and REMOTE_SHARE say the same thing. Clear one.")
        elif not 0 <= self.local_current < self.current:
            raise InputError(
                "LOCAL_CURRENT is {local:g} A. It must be less than the whole fault current, of "
                "{whole:g} A.",
                local=self.local_current,
                whole=self.current,
            )

    @property
    def from_afar(self) -> float:
        """The share of the fault current that the station's own neutrals do not supply."""
        if isinstance(self.local_current, _Implied):
            return self.remote_share
        return 1 - self.local_current / self.current

    @property
    def decrement(self) -> float:
        return decrement_factor(self.time, self.x_over_r, self.frequency)

    @property
    def effective_current(self) -> float:
        """The RMS amperes in the faulted metal, with decrement and growth."""
        return self.current * self.decrement * self.growth

    @property
    def parallel_impedance(self) -> complex | None:
        return 1 / sum(1 / path for path in self.paths) if self.paths else None

    def split_factor(self, resistance: float) -> float:
        """The remote share times |Z_eq / (Z_eq + R_grid)|, in complex arithmetic."""
        require_positive(tr("The grid's resistance"), resistance)
        return self.from_afar / abs(1 + resistance * sum(1 / path for path in self.paths))

    def grid_current(self, resistance: float) -> float:
        """Amperes into the soil from a grid of this many Ω."""
        return self.effective_current * self.split_factor(resistance)

    def path_currents(self, resistance: float) -> list[float]:
        """The magnitude of each path's amperes."""
        return [self.grid_current(resistance) * resistance / abs(path) for path in self.paths]
