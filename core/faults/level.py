"""How much of an earth fault's current enters the soil through the grid.

Coutinho (2021), section 4.2.1, and IEEE 80, clause 15. Lines that have feeds make it a network.
"""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ..errors import InputError, require_kind, require_not_negative, require_positive
from ..wording import tr
from .earth_wire import EarthWire
from .split import SplitNetwork, fed_by, tower_named

AGREEMENT = 0.05
"""The share by which a fault current may differ from the sum of its parts, as by rounding."""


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

    `wires` are whole lines, beside any `paths`. If they have feeds, `current` may be left out, and
    then holds their sum with the local current. The currents are those of a fault in the station,
    or of one at the tower `fault_at`, as in "North:5". The grid current is the greatest of that
    fault and of those on the towers of every line that has sources.
    """

    current: float = _Implied()
    time: float
    paths: Sequence[complex] = ()
    remote_share: float = 1.0
    x_over_r: float = 0.0
    frequency: float = 60.0
    growth: float = 1.0
    local_current: float = _Implied()
    wires: Sequence[EarthWire] = ()
    fault_at: str = ""

    def __post_init__(self) -> None:
        for wire in self.wires:
            require_kind("wires", wire, EarthWire)
        if _is_given(self.current) or not self.has_feeds:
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
        self._settle_local_current()
        if self.has_feeds:
            self._settle_current()
        if self.network.worst[0] <= 1e-9 * self.current and self.has_feeds and not self.fault_at:
            raise InputError(
                "This fault sends no current into the soil, but one on a line may. Check the "
                "feeds, and give the lines' sequence impedances or FAULT_AT."
            )

    def _settle_local_current(self) -> None:
        if not _is_given(self.local_current):
            is_known = _is_given(self.current)
            whole = self.current if is_known else abs(fed_by(self.wires)) / self.remote_share
            object.__setattr__(self, "local_current", _Implied(whole * (1 - self.remote_share)))
        elif self.remote_share != 1:
            raise InputError("LOCAL_CURRENT and REMOTE_SHARE say the same thing. Clear one.")
        elif self.has_feeds:
            require_not_negative("LOCAL_CURRENT", self.local_current)
        elif not 0 <= self.local_current < self.current:
            raise InputError(
                "LOCAL_CURRENT is {local:g} A. It must be less than the whole fault current, of "
                "{whole:g} A.",
                local=self.local_current,
                whole=self.current,
            )

    def _settle_current(self) -> None:
        parts = abs(self.local_current + fed_by(self.wires))
        if _is_given(self.current) and self.current < (1 - AGREEMENT) * parts:
            raise InputError(
                "FAULT_CURRENT is {whole:g} A, but the feeds and the local current add up to "
                "{parts:.0f} A. Correct them, or clear FAULT_CURRENT.",
                whole=self.current,
                parts=parts,
            )
        if not _is_given(self.current):
            object.__setattr__(self, "current", _Implied(parts))
        elif self.current < parts:
            object.__setattr__(self, "current", parts)
        if self.current < 1e-3:
            raise InputError("The feeds add up to nothing. Check 'feed' and 'feed_deg'.")

    @property
    def has_feeds(self) -> bool:
        return any(each.feed is not None for each in self.wires)

    @property
    def states_current(self) -> bool:
        return _is_given(self.current)

    @property
    def states_local_current(self) -> bool:
        return _is_given(self.local_current) or self.remote_share < 1

    @cached_property
    def network(self) -> SplitNetwork:
        parts = self.local_current + fed_by(self.wires)
        unlisted = cmath.rect(self.current - abs(parts), cmath.phase(parts))
        at = tower_named(self.fault_at, self.wires) if self.fault_at else None
        return SplitNetwork(self.wires, self.local_current, unlisted, at)

    @property
    def from_afar(self) -> float:
        """The share of the fault current that the station's own neutrals do not supply."""
        if not _is_given(self.local_current):
            return self.remote_share
        return 1 - self.local_current / self.current

    @property
    def decrement(self) -> float:
        return decrement_factor(self.time, self.x_over_r, self.frequency)

    @property
    def effective_current(self) -> float:
        """The RMS amperes in the faulted metal, with decrement and growth."""
        return self.current * self.decrement * self.growth

    @cached_property
    def impedances(self) -> list[complex]:
        """The Ω of the `paths` and then of the `wires`, seen from the station."""
        return [*self.paths, *(each.path / each.count for each in self.wires)]

    @cached_property
    def _admittance(self) -> complex:
        return sum(1 / path for path in self.impedances)

    @property
    def parallel_impedance(self) -> complex | None:
        return 1 / self._admittance if self.impedances else None

    def grid_share(self, resistance: float) -> complex:
        """The part of a Norton current at the station that a grid of this many Ω carries."""
        require_positive(tr("The grid's resistance"), resistance)
        return 1 / (1 + resistance * self._admittance)

    def split_factor(self, resistance: float) -> float:
        """The worst fault's amperes into the soil, over `current`.

        Without feeds it is the remote share times |Z_eq / (Z_eq + R_grid)|.
        """
        require_positive(tr("The grid's resistance"), resistance)
        driven = self.network.worst[0] / self.current if self.has_feeds else self.from_afar
        return driven / abs(1 + resistance * self._admittance)

    def grid_current(self, resistance: float) -> float:
        """Amperes into the soil from a grid of this many Ω."""
        return self.effective_current * self.split_factor(resistance)

    def path_currents(self, resistance: float) -> list[float]:
        """The amperes that leave the station by each of the `impedances`, in the given fault."""
        if not self.has_feeds:
            volts = self.grid_current(resistance) * resistance
            return [volts / abs(path) for path in self.impedances]
        station = self.network.drive * self.grid_share(resistance) * resistance
        currents = [station / path for path in self.paths]
        currents += [self.network.first_span(each, station) for each in range(len(self.wires))]
        return [abs(each) * self.decrement * self.growth for each in currents]


def _is_given(amperes: float | None) -> bool:
    return amperes is not None and not isinstance(amperes, _Implied)
