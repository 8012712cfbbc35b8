"""The soils that a design must meet besides its study's own, and their parts in a year's risk."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import InputError, require_not_negative
from ..soil.model import Soil
from ..wording import tr

Year = dict[int, float]
"""The weight of each soil in one year's risk, by its index. The study's own soil is 0."""


@dataclass(frozen=True)
class FurtherSoil:
    """A season, or another soil that the survey allows. It is solved with its own share of the
    fault current, and judged against its own limits underfoot.

    The risks of the soils that share a `year` are added up by their `weight`, and each year must
    meet the target. Year 0 is that of the study's soil, which takes the weight that the others
    leave. So a season needs only a weight, and a sampled soil takes a year of its own and a weight
    of 1. With a weight of 0, only the limits count. A survey's cap on the credit underfoot holds
    only if `soil` carries its evidence.
    """

    soil: Soil
    name: str
    weight: float = 0.0
    year: int = 0

    def __post_init__(self) -> None:
        require_not_negative(tr("The weight of {label}", label=self.name), self.weight)


def years_of(further: Sequence[FurtherSoil]) -> list[Year]:
    years: dict[int, Year] = {0: {}}
    for index, each in enumerate(further, 1):
        if each.weight:
            years.setdefault(each.year, {})[index] = each.weight
    if (rest := 1 - sum(years[0].values())) > 1e-9:
        years[0][0] = rest
    for year in years.values():
        if abs(sum(year.values()) - 1) > 1e-6:
            raise InputError(
                "The weights of the soils of one year add up to {total:g}. Make that 1.",
                total=sum(year.values()),
            )
    return list(years.values())
