"""How often faults and people meet."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats
from ..errors import InputError, require_kind, require_not_negative
from ..faults.fault import Fault
from ..safety.limits import Standard
from ..wording import tr
from .shock import TOUCH_PATH, TOUCH_PATHS, CurrentPath, Footwear

SECONDS_PER_YEAR = 31_536_000
MONTHS = 12


@dataclass(frozen=True)
class Exposure:
    """One person's `contacts` a year, of `duration` seconds each.

    `crf` is the coincidence reduction factor: 0.1 for a barrier, 0.4 for an insulating cover, 0.5
    for restricted access or protective equipment, 0.8 for a sign (Coutinho 2021, Table 3.5).
    `standard` is whose limits hold for them, in place of the study's.
    """

    contacts: float
    duration: float
    footwear: Footwear = Footwear.BARE
    crf: float = 1.0
    path: CurrentPath = TOUCH_PATH
    standard: Standard | None = field(default=None, kw_only=True)

    def __post_init__(self) -> None:
        require_kind("standard", self.standard, Standard, type(None))
        require_kind("footwear", self.footwear, Footwear)
        require_not_negative(tr("The number of contacts a year"), self.contacts)
        require_not_negative(tr("The duration of a contact"), self.duration)
        if not 0 < self.crf <= 1:
            raise InputError(
                "The coincidence reduction factor is {crf:g}. Give a number above 0 and up to "
                "1, where 1 is no reduction.",
                crf=self.crf,
            )

    @property
    def hand_to_hand(self) -> "Exposure":
        """The same person, holding metal in each hand."""
        return replace(self, path=TOUCH_PATHS["hand_hand"])


@dataclass(frozen=True)
class ExposedArea:
    """A polygon in which this exposure holds, in place of the general one."""

    area: BaseGeometry
    exposure: Exposure
    label: str = "an exposure area"


@dataclass(frozen=True)
class Seasons:
    """Twelve weights each, from January, for when faults come and when people are there.

    Only their proportions count, and the months are taken as equally long.
    """

    faults: Sequence[float] = (1.0,) * MONTHS
    presence: Sequence[float] = (1.0,) * MONTHS

    def __post_init__(self) -> None:
        for weights in (self.faults, self.presence):
            if len(weights) != MONTHS or min(weights) < 0 or not sum(weights) > 0:
                raise InputError(
                    "A monthly profile needs 12 weights of zero or more, not all zero. It has "
                    "{count}.",
                    count=len(weights),
                )

    @property
    def fault_shares(self) -> Floats:
        return np.divide(self.faults, sum(self.faults))

    @property
    def presence_shares(self) -> Floats:
        return np.divide(self.presence, sum(self.presence))

    @property
    def monthly_factors(self) -> Floats:
        """Each month's coincidence, as a share of an even year's: 12·f_m·p_m."""
        return MONTHS * self.fault_shares * self.presence_shares

    def months(
        self, yearly_risk: float, severity: Sequence[float] = ()
    ) -> list[tuple[int, float, float, float]]:
        """Each month's number, its shares of the faults and contacts, and its part of a risk.

        `severity` weighs the months further, where a shock is worse in some than in others.
        """
        weights = self.monthly_factors * np.array(severity or 1.0)
        parts = yearly_risk * weights / (weights.sum() or 1)
        columns = self.fault_shares.tolist(), self.presence_shares.tolist(), parts.tolist()
        return list(zip(range(1, MONTHS + 1), *columns, strict=True))


def coincidence_probability(
    fault: Fault, exposure: Exposure, seasons: Seasons | None = None
) -> float:
    """P = f_n·p_n·(f_d + p_d)·CRF / 31 536 000 in one year, at most 1 (Coutinho 2021, eq. 3.33).

    It assumes that faults and contacts are rare and, within a month, independent.
    """
    overlap = fault.per_year * exposure.contacts * (fault.time + exposure.duration)
    seasonal = 1.0 if seasons is None else float(seasons.monthly_factors.sum())
    return min(1.0, overlap * exposure.crf * seasonal / SECONDS_PER_YEAR)
