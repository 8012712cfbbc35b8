"""A kind of earth fault, and how often it comes."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ..errors import InputError, require_kind, require_not_negative, require_positive
from ..findings import Finding, block, condition, note
from ..safety.limits import Standard
from ..wording import tr

# (kV, the most outages per 100 km and year): Coutinho (2021), Table 3.6, the top of each range.
_OUTAGE_RATES = ((500, 2.0), (345, 3.0), (230, 5.0), (138, 10.0), (69, 15.0))
LOWEST_TABLED_VOLTAGE = _OUTAGE_RATES[-1][0]


@dataclass(frozen=True)
class Fault:
    """Earth faults that last `time` seconds, `per_year` times a year.

    `current` is the amperes into the soil. With None it is the current that the study gives.
    `whole_current` is all the amperes of the fault, where they differ from the study's.

    A fault with a `standard` of its own must meet that one beside each place's. A long-duration one
    marks a current that the protection does not clear, which flows until it is switched off after
    `time`. A place's standard that has no limit for so long is then left out.
    """

    time: float
    per_year: float
    current: float | None = None
    name: str = ""
    whole_current: float | None = None
    standard: Standard | None = None

    def __post_init__(self) -> None:
        require_positive(tr("The fault's duration"), self.time)
        require_not_negative(tr("The number of faults a year"), self.per_year)
        if self.current is not None:
            require_positive(tr("The grid current"), self.current)
        require_kind("standard", self.standard, Standard, type(None))
        if self.is_lasting and self.current is None:
            raise InputError(
                "The fault '{name}' has a long-duration standard and no 'current'. Give the "
                "current into the soil that the protection does not clear.",
                name=self.name,
            )

    @property
    def is_lasting(self) -> bool:
        return self.standard is not None and self.standard.is_long_duration

    def findings(self) -> list[Finding]:
        if self.is_lasting:
            lasting = condition(
                "lasting_fault",
                "The heat and the risk of the long-duration fault '{name}' are for {time:g} s, and "
                "for its own 'i_fault' or else its 'current'. It must be switched off within that "
                "time.",
                name=self.name,
                time=self.time,
            )
            return [lasting]
        own = note(
            "fault_has_own_standard",
            "The fault '{name}' was judged by its own standard and by that of each place. The "
            "stricter counts.",
            name=self.name,
        )
        return [own] if self.standard else []


def findings_of_faults(faults: Sequence[Fault]) -> list[Finding]:
    """For all the cases that are judged."""
    findings = [each for fault in faults for each in fault.findings()]
    if all(each.is_lasting for each in faults):
        findings.append(
            block(
                "only_lasting_faults",
                "Every fault is a long-duration one, so no fault that the protection clears was "
                "checked. Add a row for that, or give its current. In a fleet, check the 'site' of "
                "each row.",
            )
        )
    return findings


def longest_cleared(faults: Iterable[Fault]) -> float:
    """The seconds of the longest fault that the protection clears, or 0 if there is none."""
    return max((each.time for each in faults if not each.is_lasting), default=0.0)


def usual_outage_rate(kilovolts: float) -> float:
    """Outages by lightning per 100 km and year. A voltage between two rows takes the worse."""
    for voltage, rate in _OUTAGE_RATES:
        if kilovolts >= voltage:
            return rate
    raise InputError(
        "The table of outage rates starts at 69 kV, and the line has {voltage:g} kV. Give its "
        "own outage rate.",
        voltage=kilovolts,
    )


def faults_per_year(kilometres: float, outage_rate: float) -> float:
    """Every outage of the line is taken to raise the grid's potential in full."""
    return kilometres * outage_rate / 100
