"""Structures that differ only in their sizes are of one kind, and share all their factors."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from ..standard import factors
from .building import Building, Line, LineSection
from .description import Description, Given, LineEntry
from .worksheet import Worksheet

_LENGTH, _A_DJ = factors.LENGTH.name, factors.A_DJ.name
_SIZES_AND_IDS = frozenset((_LENGTH, _A_DJ, "l_j", "w_j", "h_j", "structure", "adjacent"))


class Kind(NamedTuple):
    """The `building` has no areas, and each section's `adjacent` is that of an A_DJ of 1 m².

    `reach` is that of A_M, in m.
    """

    building: Building
    sheet: Worksheet
    reach: float

    def sizes_of(self, description: Description) -> list[float]:
        """A_D, A_M, and then each section's length and `adjacent`."""
        areas = description.areas
        sizes = [areas.direct, areas.within(self.reach)]
        for line, entry in zip(self.building.lines, description.lines, strict=True):
            sizes += _line_sizes(line, entry)
        return sizes

    def sized(self, sizes: Iterable[Any]) -> Building:
        """Each size is a number, or an array with a number for each of many structures."""
        take = iter(sizes).__next__
        a_d, a_m, lines = take(), take(), []
        for name, route, sections, p_eb, reach, is_power in self.building.lines:
            own = [
                LineSection(take(), c_i, c_e, c_t, c_ld, c_li, take(), soil)
                for _, c_i, c_e, c_t, c_ld, c_li, _, soil in sections
            ]
            lines.append(Line(name, route, tuple(own), p_eb, reach, is_power))
        return self.building._replace(a_d=a_d, a_m=a_m, lines=tuple(lines))


def key_of(description: Description) -> tuple[Any, ...]:
    """All that is known of it but its sizes."""
    key: list[Any] = [*description.given.items()]
    for line in description.lines:
        key.append(("line", line.name, line.route))
        key += map(_without_sizes, line.sections)
    for zone in description.zones:
        key.append(("zone", zone.name, zone.is_rest, zone.is_open, _without_sizes(zone.given)))
    for system in description.systems:
        key.append(("system", system.zone, system.line, _without_sizes(system.given)))
    return tuple(key)


def _without_sizes(given: Given) -> tuple[Any, ...]:
    """Of the sizes and the ids, it holds only whether they are given, and are 0."""
    return tuple([(e[0], not e[1]) if e[0] in _SIZES_AND_IDS else e for e in given.items()])


def _line_sizes(line: Line, entry: LineEntry) -> list[float]:
    """The adjacent structure counts once, however many sections repeat it: where it weighs most."""
    sizes: list[float] = []
    far_ends = []
    for section, own in zip(line.sections, entry.sections, strict=True):
        if section.adjacent:
            adjacent = section.adjacent * float(own[_A_DJ])
            far_ends.append((adjacent * section.c_ld, adjacent, -len(sizes)))
        sizes += float(own.get(_LENGTH, section.length)), 0.0
    if far_ends:
        _, adjacent, before = max(far_ends)
        sizes[1 - before] = adjacent
    return sizes
