"""The description of an input layer, from which its reader, dialog and reference all come."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from typing import Any, Literal

from ..findings import BLOCKS, NOTE, Finding
from ..wording import filled, listing, numeral, tr
from .text_numbers import folded


class Shape(Enum):
    POINT = "point"
    LINE = "line"
    POLYGON = "polygon"
    TABLE = "table"


@dataclass(frozen=True)
class Range:
    """Allowed numbers. One outside `usual` is allowed, but hints at a slip or a wrong unit.

    `flatters` is the side on which such a number makes a site look safer. `quantity` goes into
    the finding's code, in place of the name of the field or parameter.
    """

    lowest: float = 0.0
    highest: float = math.inf
    includes_lowest: bool = True
    usual: tuple[float, float] = (-math.inf, math.inf)
    flatters: Literal["low", "high", "either", "neither"] = "either"
    quantity: str = ""

    def __contains__(self, value: float) -> bool:
        above = value >= self.lowest if self.includes_lowest else value > self.lowest
        return math.isfinite(value) and above and value <= self.highest

    def is_usual(self, value: float) -> bool:
        return self.usual[0] <= value <= self.usual[1]

    def level_of(self, value: float) -> str:
        """That of the finding for an unusual number."""
        side = "low" if value < self.usual[0] else "high"
        return BLOCKS if self.flatters in (side, "either") else NOTE

    def doubt(self, name: str, place: str, values: Sequence[tuple[float, str]]) -> list[Finding]:
        """The findings for those that are unusual of these numbers, each with its own wording."""
        by_level: dict[str, list[str]] = {}
        for value, wording in values:
            if not self.is_usual(value):
                by_level.setdefault(self.level_of(value), []).append(wording)
        text = tr(
            "{place} is unusual: {items}. It is usually from {low:g} to {high:g}. Check the value "
            "and its unit."
        )
        low, high = self.usual
        return [
            Finding(
                f"unusual_{self.quantity or name.lower()}",
                level,
                filled(text, place=place, items=listing(items), low=low, high=high),
                place,
            )
            for level, items in by_level.items()
        ]

    def __str__(self) -> str:
        bounds = []
        if self.lowest > -math.inf:
            at_least, above = tr("at least {lowest:g}"), tr("above {lowest:g}")
            bounds.append(filled(at_least if self.includes_lowest else above, lowest=self.lowest))
        if self.highest < math.inf:
            bounds.append(tr("at most {highest:g}", highest=self.highest))
        return tr(" and ").join(bounds) or tr("finite")


ANY_NUMBER = Range(-math.inf)
NOT_NEGATIVE = Range()
POSITIVE = Range(includes_lowest=False)


@dataclass(frozen=True)
class Field:
    """One of its `options`, or a number within its `range`. With neither, it is text.

    `spellings` pairs another word with the option that it means. `other_names` are headings that
    serve where no column has its `name`. A heading in which the pattern `near_names` is found may
    be meant for it, and is never read. Its words are in lower case, with no accents, between "_".
    """

    name: str
    help: str
    unit: str = ""
    range: Range | None = None
    options: tuple[tuple[str, Any], ...] = ()
    spellings: tuple[tuple[str, str], ...] = ()
    other_names: tuple[str, ...] = ()
    near_names: str = ""

    def __post_init__(self) -> None:
        object.__setattr__(self, "help", tr(self.help))

    @property
    def explanation(self) -> str:
        return tr("{help} In {unit}.", help=self.help, unit=self.unit) if self.unit else self.help

    @cached_property
    def by_option(self) -> dict[str, Any]:
        return dict(self.options)

    def option_named(self, text: str) -> str | None:
        """The option that a text means, in any case, and with a space or hyphen for "_"."""
        return self._spelt.get(re.sub(r"(?<=[a-z])[ -]", "_", folded(text)))

    @cached_property
    def _spelt(self) -> dict[str, str]:
        return dict(self.spellings) | {folded(name): name for name in self.by_option}


@dataclass(frozen=True)
class Schema:
    shapes: tuple[Shape, ...]
    fields: tuple[Field, ...]


SITE = Field("site", "Name of the substation, where the layers hold several.")


def with_unit(value: float, unit: str) -> str:
    return f"{numeral(value)} {unit}".rstrip()
