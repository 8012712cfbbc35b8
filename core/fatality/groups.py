"""The risk to a group: how often one fault kills N or more people.

It is derived from first principles. Each of n people makes p_n contacts a year of p_d seconds,
independently, within a share g of the year. One of them dies in a fault of f_d seconds with

    q = p_n·(p_d + f_d)·CRF·P_fib / (g·31 536 000), at most 1,

and F(N) = f_n·g·P(at least N of n die), which is binomial. One fault strikes all who are there, so
their binomials are convolved.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy

from ..arrays import Floats
from ..errors import InputError, require_positive
from ..tables.text_numbers import folded
from ..wording import tr
from .alarp import BANDS
from .exposure import HOURS_PER_YEAR, SECONDS_PER_YEAR, Exposure
from .names import are_alike, names_in

RECALLED = "group_line_recalled"
"""The code of a doubt, and of its reading in a `Rise`: that our own intolerable line applies."""

LEAST_DEATHS, MOST_DEATHS = 2, 2000  # the work grows with the square of the most
_RECALLED_INTOLERABLE, _RECALLED_TOLERABLE, _RECALLED_SLOPE = 1e-4, 1e-6, 1.5


@dataclass(frozen=True)
class GroupLimits:
    """The lines F = F₁·N^(-slope), judged from N = 2. `intolerable` and `tolerable` are their F₁,
    a year. What is None is ours: 1e-4, 1e-6 and 1.5. Those are recalled, and no standard's."""

    intolerable: float | None = None
    tolerable: float | None = None
    slope: float | None = None

    def __post_init__(self) -> None:
        for value in (self.intolerable, self.tolerable, self.slope):
            if value is not None:
                require_positive(tr("A figure of a group's limit line"), value)
        if self.lower > self.upper:
            raise InputError(
                "The group's tolerable line, {lower:g}, is above its intolerable line, {upper:g}. "
                "Give both, with the tolerable one lower.",
                lower=self.lower,
                upper=self.upper,
            )

    @property
    def is_own(self) -> bool:
        """Whether the intolerable line is the user's."""
        return self.intolerable is not None

    @property
    def upper(self) -> float:
        return self.intolerable or _RECALLED_INTOLERABLE

    @property
    def lower(self) -> float:
        return self.tolerable or min(_RECALLED_TOLERABLE, self.upper)

    @property
    def exponent(self) -> float:
        return self.slope or _RECALLED_SLOPE

    def lines(self, count: int) -> tuple[Floats, Floats]:
        """The tolerable and the intolerable F, for N from 1 to `count`."""
        shape = np.arange(1.0, count + 1) ** -self.exponent
        return self.lower * shape, self.upper * shape

    def ratios(self, curves: Floats) -> Floats:
        """F over the intolerable line along the last axis, with 0 where it is not judged."""
        ratios = curves / self.lines(curves.shape[-1])[1]
        ratios[..., : LEAST_DEATHS - 1] = 0.0
        return ratios

    def __str__(self) -> str:
        def whose(given: float | None) -> str:
            return tr("recalled by us, from no standard") if given is None else tr("as given")

        return tr(
            "F₁ is {upper:g} a year for intolerable ({whose_upper}) and {lower:g} for tolerable "
            "({whose_lower}), and the slope is {slope:g} ({whose_slope})",
            upper=self.upper,
            lower=self.lower,
            slope=self.exponent,
            whose_upper=whose(self.intolerable),
            whose_lower=whose(self.tolerable),
            whose_slope=whose(self.slope),
        )


@dataclass(frozen=True)
class GroupRisk:
    """`frequencies` has F(N) a year from N = 1, until it is negligible. `deaths` is the number
    expected in a year, among so many `people`."""

    frequencies: tuple[float, ...]
    deaths: float
    people: int
    limits: GroupLimits

    @property
    def ratio(self) -> float:
        """The greatest F over the intolerable line."""
        return float(self.limits.ratios(np.array(self.frequencies)).max())

    @property
    def ruling_deaths(self) -> int:
        """The N of that `ratio`."""
        return max(int(self.limits.ratios(np.array(self.frequencies)).argmax()) + 1, LEAST_DEATHS)

    @property
    def band(self) -> str:
        return self.band_at(self.ruling_deaths)

    def band_at(self, deaths: int) -> str:
        lower, upper = (each[-1] for each in self.limits.lines(deaths))
        frequency = self.frequencies[deaths - 1]
        return BANDS[2 if frequency >= upper else int(frequency > lower)]

    @property
    def is_cut_short(self) -> bool:
        return len(self.frequencies) == MOST_DEATHS < self.people

    @property
    def fails(self) -> bool:
        """Only a line that the user gave can fail a site."""
        return self.limits.is_own and self.band == BANDS[2]


def head_count(exposure: Exposure) -> int:
    return max(int(exposure.people), len(names_in(exposure.person)))


class Crowd:
    """Everyone at the areas and assets, if any zone has several `people`. Otherwise it is empty.

    `exposures` are as for a `Roster`, and `zones` indexes them.
    """

    def __init__(self, exposures: Sequence[Exposure]) -> None:
        has_group = any(each.people > 1 for each in exposures)
        count = len(exposures) - (exposures[-1].people == 1)
        self.zones = list(range(count)) if has_group else []
        self.members = [exposures[zone] for zone in self.zones]
        self.counts = np.array([head_count(each) for each in self.members], int)
        self._shares = np.array(
            [(e.hours or HOURS_PER_YEAR) / HOURS_PER_YEAR for e in self.members]
        )
        self.timetables = self._timetables()

    def _timetables(self) -> list[list[str]]:
        """Each member's occasion, or "" if they meet all others. Where that is not known there are
        two readings: they meet as much as they can, or never."""
        given = [folded(each.occasion) for each in self.members]
        together, apart = [], []
        for at, (name, share) in enumerate(zip(given, self._shares, strict=True)):
            first = name and next(e for e in given if e == name or (e and are_alike(e, name)))
            together.append(first if share < 1 else "")
            apart.append((name or f"\n{at}") if share < 1 else "")
        gatherings = int((self._shares < 1).sum())
        return [together] if together == apart or gatherings < 2 else [together, apart]

    def chances(self, time: float, fibrillation: Floats) -> Floats:
        """g·q in a fault of this many seconds, along a last axis of members."""
        seconds = np.array([e.contacts * (e.duration + time) * e.crf for e in self.members])
        return fibrillation * seconds / SECONDS_PER_YEAR

    def longest(self, chances: Floats, presence: float) -> int:
        """An N that is too far out in the tail to count, or else all the people, or the most."""
        deadly = np.minimum(chances * max(presence, 1.0) / self._shares, 1.0)
        mean = float((deadly @ self.counts).max())
        return min(int(self.counts.sum()), math.ceil(mean + 10 * math.sqrt(mean)) + 20, MOST_DEATHS)

    def survival(
        self, chances: Floats, presence: float, timetable: list[str], length: int
    ) -> Floats:
        """P(a fault kills at least N), shaped (trial, N), from `chances` shaped (trial, member).

        It is for a month with `presence` times the contacts of an even one. Gatherings then take
        more of its hours, and those who are there all year make more contacts in each.
        """
        shares = np.where(self._shares < 1, np.minimum(self._shares * presence, 1.0), 1.0)
        deadly = np.minimum(chances * presence / shares, 1.0)

        def nested(occasion: str) -> Floats:
            """The shorter gatherings lie within the longer."""
            present = [at for at, each in enumerate(timetable) if each in ("", occasion)]
            present.sort(key=lambda at: -shares[at])
            tail: Floats = np.zeros((len(chances), length))
            total = np.zeros(tail.shape)
            for at, end in zip(present, [*shares[present[1:]], 0.0], strict=False):
                tail = _joined(tail, int(self.counts[at]), deadly[:, at])
                total += (shares[at] - end) * tail
            return total

        always = nested("")
        more = [np.maximum(nested(each) - always, 0) for each in sorted(set(timetable) - {""})]
        return np.minimum(np.sum([always, *more], axis=0), 1.0)


def _joined(tail: Floats, count: int, chance: Floats) -> Floats:
    """P(X + Y ≥ N) = P(Y ≥ N) + Σ P(Y = k)·P(X ≥ N - k), for k < N and a binomial Y.

    `tail` is P(X ≥ N), from N = 1. No term is subtracted, so the far tail keeps its digits.
    """
    special, length, chance = scipy.special, tail.shape[1], chance[:, None]
    dead = np.arange(min(count + 1, length))
    ways = (
        special.gammaln(count + 1) - special.gammaln(dead + 1) - special.gammaln(count - dead + 1)
    )
    exactly = np.exp(ways + special.xlogy(dead, chance) + special.xlog1py(count - dead, -chance))
    joined = np.zeros(tail.shape)
    joined[:, : len(dead)] = special.bdtrc(dead, count, chance)
    for trial in np.flatnonzero(tail[:, 0]):
        joined[trial] += np.convolve(exactly[trial], tail[trial])[:length]
    return joined
