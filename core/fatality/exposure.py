"""How often faults and people meet."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from numbers import Real
from types import NoneType

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats
from ..errors import InputError, require_kind, require_not_negative, require_positive
from ..faults.fault import Fault
from ..safety.limits import Standard
from ..wording import tr
from .shock import GLOVE_VOLTAGE, TOUCH_PATH, TOUCH_PATHS, CurrentPath, Footwear

SECONDS_PER_YEAR = 31_536_000
HOURS_PER_YEAR = 8760
MONTHS = 12


@dataclass(frozen=True)
class Exposure:
    """One person's `contacts` a year, of `duration` seconds each.

    `crf` is the coincidence reduction factor: 0.1 for a barrier, 0.4 for an insulating cover, 0.5
    for restricted access or protective equipment, 0.8 for a sign (Coutinho 2021, Table 3.5).
    `standard` is whose limits hold for them, in place of the study's.
    `gloves` is the Ω of one glove, which counts in touch up to `glove_voltage` V.

    The risks of all exposures that name one `person` add up. Semicolons part several names. So many
    `people` each make these contacts, within so many `hours` of the year, or at any time. Those of
    different `occasion`s never meet. `place` says in the results where this is.
    """

    contacts: float
    duration: float
    footwear: Footwear = Footwear.BARE
    crf: float = 1.0
    path: CurrentPath = TOUCH_PATH
    gloves: float = field(default=0.0, kw_only=True)
    glove_voltage: float = field(default=GLOVE_VOLTAGE, kw_only=True)
    person: str = field(default="", kw_only=True)
    people: int = field(default=1, kw_only=True)
    hours: float | None = field(default=None, kw_only=True)
    occasion: str = field(default="", kw_only=True)
    place: str = field(default="", kw_only=True)
    standard: Standard | None = field(default=None, kw_only=True)

    def __post_init__(self) -> None:
        require_kind("standard", self.standard, Standard, NoneType)
        self._check_who()
        require_not_negative(tr("The resistance of a glove"), self.gloves)
        require_positive(tr("The voltage that gloves withstand"), self.glove_voltage)
        # The path is the whole circuit of touch, so whatever follows it meets the gloves.
        gloved = replace(self.path, gloves=self.gloves, glove_voltage=self.glove_voltage)
        object.__setattr__(self, "path", gloved)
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

    def _check_who(self) -> None:
        require_kind("person", self.person, str)
        require_kind("occasion", self.occasion, str)
        require_kind("people", self.people, Real)
        require_kind("hours", self.hours, Real, NoneType)
        if not (self.people >= 1 and self.people % 1 == 0):
            raise InputError(
                "The number of people is {count:g}. Give a whole number, of 1 or more.",
                count=self.people,
            )
        if self.hours is not None and not 0 < self.hours <= HOURS_PER_YEAR:
            raise InputError(
                "People gather for {hours:g} hours a year. Give a number above 0 and up to 8760.",
                hours=self.hours,
            )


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
