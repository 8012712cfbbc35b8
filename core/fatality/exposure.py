"""How often faults and people meet."""

from dataclasses import dataclass

from ..errors import InputError, require_not_negative, require_positive
from ..wording import tr
from .shock import Footwear

SECONDS_PER_YEAR = 31_536_000


@dataclass(frozen=True)
class Fault:
    """Earth faults that last `time` seconds, `per_year` times a year."""

    time: float
    per_year: float

    def __post_init__(self) -> None:
        require_positive(tr("The fault's duration"), self.time)
        require_not_negative(tr("The number of faults a year"), self.per_year)


@dataclass(frozen=True)
class Exposure:
    """One person's `contacts` a year, of `duration` seconds each.

    `crf` is the coincidence reduction factor: 0.1 for a barrier, 0.4 for an insulating cover, 0.5
    for restricted access or protective equipment, 0.8 for a sign (Coutinho 2021, Table 3.5).
    """

    contacts: float
    duration: float
    footwear: Footwear = Footwear.BARE
    crf: float = 1.0

    def __post_init__(self) -> None:
        require_not_negative(tr("The number of contacts a year"), self.contacts)
        require_not_negative(tr("The duration of a contact"), self.duration)
        if not 0 < self.crf <= 1:
            raise InputError(
                tr(
                    "The coincidence reduction factor is {crf:g}. Give a number above 0 and up to "
                    "1, where 1 is no reduction.",
                    crf=self.crf,
                )
            )


def coincidence_probability(fault: Fault, exposure: Exposure) -> float:
    """P = f_n·p_n·(f_d + p_d)·CRF / 31 536 000 in one year, at most 1 (Coutinho 2021, eq. 3.33).

    It assumes that faults and contacts are independent and rare.
    """
    overlap = fault.per_year * exposure.contacts * (fault.time + exposure.duration)
    return min(1.0, overlap * exposure.crf / SECONDS_PER_YEAR)
