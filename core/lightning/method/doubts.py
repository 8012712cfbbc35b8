"""A doubt about a structure is weighed by assessing the structure as the doubt would have it."""

import math
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ...errors import InputError
from ...findings import BLOCKS, NOTE, Finding
from ...wording import tr
from .components import passes
from .description import Description, Given, LineEntry

OtherReading = Callable[[Description], Description]


class Doubt(NamedTuple):
    """A blocking finding with a `reading` stands only if the structure would not pass so read."""

    finding: Finding
    reading: OtherReading | None = None


Trial = Callable[[Description], tuple[float, Sequence[Doubt]]]
"""Gives the greatest R/R_T of a description, and the doubts that the method has about it."""


def editing(change: Callable[[Given], Given]) -> OtherReading:
    """Changes the factors of the structure, and of each of its lines, zones and systems."""
    return lambda old: Description(
        old.areas,
        change(old.given),
        [replace(line, sections=list(map(change, line.sections))) for line in old.lines],
        [replace(zone, given=change(zone.given)) for zone in old.zones],
        [replace(system, given=change(system.given)) for system in old.systems],
    )


def without(given: Given, names: Collection[str]) -> dict[str, float | str]:
    return {name: value for name, value in given.items() if name not in names}


def replacing(name: str, old: float | str, new: float | str | None) -> OtherReading:
    """Wherever the factor has the old value. With None it is left to its default."""
    instead = {} if new is None else {name: new}
    return editing(
        lambda given: without(given, [name]) | instead if given.get(name) == old else given
    )


def stating(**values: float | str) -> OtherReading:
    """As if the structure had these fields."""
    return lambda old: replace(old, given={**old.given, **values})


def adding_lines(lines: Iterable[LineEntry]) -> OtherReading:
    return lambda old: replace(old, lines=[*old.lines, *lines])


def with_all(description: Description, doubts: Iterable[Doubt]) -> Description:
    for doubt in doubts:
        description = doubt.reading(description) if doubt.reading else description
    return description


def open_doubts(doubts: Iterable[Doubt], accept: Collection[str]) -> list[Doubt]:
    """Those that can be weighed, and that the engineer has not overruled."""
    return [
        each
        for each in doubts
        if each.reading and each.finding.level == BLOCKS and each.finding.code not in accept
    ]


def weigh(
    doubts: Sequence[Doubt], description: Description, trial: Trial, accept: Collection[str]
) -> list[Finding]:
    """The findings, with those that change nothing as notes. They must change nothing together."""
    by_finding: dict[Finding, list[Doubt]] = {}
    for each in open_doubts(doubts, accept):
        by_finding.setdefault(each.finding, []).append(each)
    known = {each.finding.code for each in doubts}.union(accept)

    def ratio_if(chosen: Iterable[Doubt]) -> float:
        other = with_all(description, chosen)
        try:
            ratio, further = trial(other)
            # A reading can bring doubts of its own, as a line brings that of its SPDs.
            further = open_doubts(further, known)
            return max(ratio, trial(with_all(other, further))[0]) if further else ratio
        except InputError:
            return math.inf

    ratios = {finding: ratio_if(own) for finding, own in by_finding.items()}
    harmless = [finding for finding, ratio in ratios.items() if passes(ratio)]
    if harmless[1:] and not passes(ratio_if(each for f in harmless for each in by_finding[f])):
        harmless = []

    return [_harmless(e.finding) if e.finding in harmless else e.finding for e in doubts]


def _harmless(finding: Finding) -> Finding:
    return _as_note(finding, tr("The verdict would be the same even so."))


@lru_cache(maxsize=256)
def _as_note(finding: Finding, remark: str) -> Finding:
    return replace(finding, level=NOTE, message=f"{finding.message} {remark}")
