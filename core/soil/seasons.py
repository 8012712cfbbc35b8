"""What a season does to the top of the soil, and how the seasons share the year."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from numbers import Real

import numpy as np

from ..arrays import Floats
from ..errors import InputError, require_kind, require_positive
from ..safety.limits import Underfoot
from ..wording import tr
from .model import Soil

SURVEYED = "surveyed"
"""The name of the soil as it was given, in every language."""

_MONTHS = 12
_SAME_DEPTH = 1e-3  # m


@dataclass(frozen=True)
class SeasonLayer:
    """Down to `depth` m below the surface, the soil is `factor` times as resistive as it was
    surveyed, or else has this `resistivity` in Ω·m."""

    depth: float
    factor: float | None = None
    resistivity: float | None = None

    def __post_init__(self) -> None:
        require_positive(tr("The depth of a season's layer"), self.depth)
        given = [each for each in (self.factor, self.resistivity) if each is not None]
        if len(given) != 1:
            raise InputError("A season's layer needs a factor or a resistivity, and not both.")
        require_positive(tr("The factor or resistivity of a season's layer"), given[0])


@dataclass(frozen=True)
class SoilSeason:
    """`months` is how many months it lasts, or a list of calendar months with 1 for January. With
    None it may come at any time."""

    name: str
    layers: Sequence[SeasonLayer]
    months: float | Sequence[int] | None = None

    def __post_init__(self) -> None:
        for each in self.layers:
            require_kind("layers", each, SeasonLayer)
        object.__setattr__(self, "layers", tuple(sorted(self.layers, key=lambda e: e.depth)))
        if not self.layers or (np.diff([e.depth for e in self.layers]) < _SAME_DEPTH).any():
            raise InputError(
                "Season '{name}' needs at least one layer, and a different depth for each.",
                name=self.name,
            )
        if self.months is not None and not isinstance(self.months, Real):
            object.__setattr__(self, "months", tuple(self.months))  # type: ignore[arg-type]
        is_calendar = self.calendar and set(self.calendar) <= set(range(1, _MONTHS + 1))
        if not (self.months is None or is_calendar or 0 < self.length <= _MONTHS):
            raise InputError(
                "Season '{name}' needs a number of months above 0 and up to 12, or a list of "
                "months from 1 to 12.",
                name=self.name,
            )

    @property
    def calendar(self) -> tuple[int, ...]:
        """Its calendar months, if it has them."""
        return self.months if isinstance(self.months, tuple) else ()

    @property
    def length(self) -> float:
        """Its number of months, if it has no more than that."""
        return float(self.months) if isinstance(self.months, Real) else 0.0

    def applied_to(self, soil: Soil) -> Soil:
        """The soil in this season. What a survey supports underfoot changes with it."""
        changed = self._changed(soil)
        if soil.evidence is None:
            return changed
        held = np.minimum(soil.resistivities, soil.evidence.underfoot).tolist()
        underfoot = Underfoot.on(self._changed(Soil(held, soil.thicknesses))).soil
        return replace(changed, evidence=replace(soil.evidence, underfoot=underfoot))

    def _changed(self, soil: Soil) -> Soil:
        own = np.array([each.depth for each in self.layers])
        others = [top for top in soil.tops[1:] if np.abs(own - top).min() >= _SAME_DEPTH]
        bottoms = np.sort([*own, *others])
        middles = (np.append(0.0, bottoms) + np.append(bottoms, bottoms[-1] + 1)) / 2
        surveyed = np.take(soil.resistivities, soil.layer_at(middles))
        resistivities = surveyed.tolist()
        for at, index in enumerate(np.searchsorted(own, middles)):
            if index < len(own):
                layer = self.layers[index]
                resistivities[at] = layer.resistivity or resistivities[at] * (layer.factor or 1)
        factors = tuple((resistivities / surveyed).tolist())
        return Soil(resistivities, np.diff(bottoms, prepend=0.0).tolist(), season_factors=factors)


def require_one_year(seasons: Sequence[SoilSeason]) -> None:
    for each in seasons:
        require_kind("soil_seasons", each, SoilSeason)
    names = [SURVEYED, *(each.name for each in seasons)]
    if len(set(names)) < len(names):
        raise InputError("Each season needs a name of its own, other than '{name}'.", name=SURVEYED)
    counted = [each for each in seasons if each.length]
    if counted and (dated := [each for each in seasons if each.calendar]):
        raise InputError(
            "Season '{counted}' has a number of months, and '{dated}' has calendar months. Give "
            "all in one way. March alone is 3-3.",
            counted=counted[0].name,
            dated=dated[0].name,
        )
    if (total := sum(each.length for each in counted)) > _MONTHS + 1e-6:
        raise InputError(
            "The seasons last {total:g} months in all, which is more than a year. A lone number is "
            "a count of months. For calendar months write 6-8 or 12;1;2, and 7-7 for July alone.",
            total=total,
        )


def by_month(seasons: Sequence[SoilSeason], shares: Floats, risks: Floats) -> Iterator[Floats]:
    """What `risks` has for each month. Its first axis is the surveyed soil and then the seasons.

    A month that no season has is as surveyed, and in one that several have the worst counts.
    Where only their lengths are known, the worst season gets the months of greatest `shares`.
    """
    undated = [at for at, each in enumerate(seasons, 1) if each.months is None]
    floor = risks[undated].max(axis=0, initial=0.0)
    lengths = np.array([each.length for each in seasons])
    if not lengths.any():
        for month in range(1, _MONTHS + 1):
            own = [at for at, each in enumerate(seasons, 1) if month in each.calendar]
            yield np.maximum(risks[own or [0]].max(axis=0), floor)
        return
    order = np.argsort(-risks, axis=0, kind="stable")
    falling = np.take_along_axis(risks, order, axis=0)
    lasting = np.append(max(_MONTHS - lengths.sum(), 0.0), lengths)[order]
    ends = lasting.cumsum(axis=0)
    for rank in np.argsort(np.argsort(-shares, kind="stable")):
        parts = np.clip(ends - rank, 0, 1) - np.clip(ends - lasting - rank, 0, 1)
        yield np.maximum((parts * falling).sum(axis=0), floor)


def over_the_year(seasons: Sequence[SoilSeason], shares: Floats, risks: Floats) -> Floats:
    """The mean of `by_month`, weighted by each month's share of the coincidence."""
    if not seasons:
        return risks[0]
    weights = shares / shares.sum() if shares.sum() else np.full(_MONTHS, 1 / _MONTHS)
    months = zip(weights, by_month(seasons, shares, risks), strict=True)
    return sum((weight * each for weight, each in months), np.zeros(risks.shape[1:]))
