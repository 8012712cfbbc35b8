"""Each fault as a whole case, with the current that it really sends into the soil."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..errors import InputError, require_not_negative, require_positive
from ..findings import Finding, Rise, block, condition
from ..safety.limits import steepest_fall
from ..wording import tr
from .fault import Fault
from .level import FaultLevel, decrement_factor

_SAME_CURRENT = 1e-3


@dataclass(frozen=True)
class CurrentFactors:
    """What raises every symmetrical current: the DC offset at this X/R and frequency in Hz, and
    the `growth` of the fault level. An X/R of 0 gives no offset."""

    x_over_r: float = 0.0
    frequency: float = 60.0
    growth: float = 1.0

    def __post_init__(self) -> None:
        require_not_negative("X/R", self.x_over_r)
        require_positive(tr("The frequency"), self.frequency)
        require_positive(tr("The growth factor"), self.growth)

    @classmethod
    def of(cls, level: FaultLevel) -> "CurrentFactors":
        return cls(level.x_over_r, level.frequency, level.growth)

    def at(self, time: float) -> float:
        """For a fault of this many seconds."""
        return decrement_factor(time, self.x_over_r, self.frequency) * self.growth

    def findings(self) -> list[Finding]:
        if self.x_over_r:
            return []
        return [
            condition(
                "no_dc_offset",
                "{parameter} was not given, so the currents must already include their DC offset.",
                parameter="X_R",
            )
        ]


def is_same_current(first: float, second: float | None) -> bool:
    return second is not None and math.isclose(first, second, rel_tol=_SAME_CURRENT)


def is_among(faults: Sequence[Fault], current: float | None, time: float) -> bool:
    """Whether a fault takes the given `current`, or has that current for at least this `time`."""
    return any(
        each.current is None or (is_same_current(each.current, current) and each.time >= time)
        for each in faults
        if not each.is_lasting
    )


def whole_cases(
    faults: Sequence[Fault],
    given: float | None,
    factors: CurrentFactors,
    level: float | None = None,
) -> list[Fault]:
    """The faults with their RMS amperes: their own or the `given`, with decrement and growth.

    `level` is the whole fault current of which `given` enters the soil. A fault with a greater
    whole current of its own sends the same share of that. A lasting fault is far below that level,
    and so does not heat the metal with it.
    """
    cases = []
    for fault in faults:
        share = max(1.0, (fault.whole_current or 0.0) / level) if level else 1.0
        current, factor = fault.current or (given and given * share), factors.at(fault.time)
        if current is None and factor != 1:
            raise InputError(
                "X_R and GROWTH need the current that the rasters are for. Give CURRENT."
            )
        whole = fault.whole_current or (fault.current if fault.is_lasting else None)
        cases.append(replace(fault, current=current and current * factor, whole_current=whole))
    return cases


def unknown_shares(faults: Sequence[Fault], level: float | None) -> list[Finding]:
    """Faults of different sizes cannot all have the one current that was given for the soil."""
    if level or len({each.whole_current for each in faults if each.current is None}) < 2:
        return []
    return [
        block(
            "fault_share_unknown",
            "The faults differ in 'i_fault', and all took the same current into the soil. Give "
            "each its 'current', or give {parameter} so that its share can be found.",
            parameter="FAULT_CURRENT",
        )
    ]


def worse_than_table(parameter: str, given: float, tabled: float, is_time: bool) -> list[Finding]:
    """For a duration or a yearly number that a table of faults took the place of."""
    if given <= 1.01 * tabled:
        return []
    times = given / max(tabled, 1e-9)
    return [
        block(
            "worse_than_table",
            "{parameter} is {given:g}, and was not used, because the table of faults has its own, "
            "of only {tabled:g}. Correct the table, or clear the parameter.",
            parameter=parameter,
            given=given,
            tabled=tabled,
        ).unless_safe_with(Rise(steepest_fall(tabled, given)) if is_time else Rise(rate=times))
    ]
