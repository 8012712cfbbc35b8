"""The classes of LPS and their formulas, as public guides give them for IEC 62305-3."""

from dataclasses import dataclass

from ...errors import InputError

LEAST_ELECTRODE = 5.0  # m
K_M_SOLID = 0.5  # concrete or brick; air is 1
_SIMPLE_K_C = 0.44  # for three or more down-conductors
_FITTED = (3.0, 20.0)  # m; the range of c and h in the formula for four or more


@dataclass(frozen=True)
class LpsClass:
    """`mesh` is the greatest side of a cell, and `spacing` that of down-conductors, in m."""

    name: str
    mesh: float
    spacing: float
    k_i: float
    slope: float = 0.0
    offset: float = 0.0

    def least_length(self, resistivity: float) -> float:
        """l₁ of an earth electrode in m, in soil of so many Ω·m."""
        return max(LEAST_ELECTRODE, self.slope * resistivity - self.offset)

    def separation(self, k_c: float, length: float) -> float:
        """s = k_i·k_c·l in air, in m. Divide it by K_M_SOLID through concrete or brick."""
        return self.k_i * k_c * length


CLASSES = {
    each.name: each
    for each in (
        LpsClass("I", 5, 10, 0.08, 0.03, 10),
        LpsClass("II", 10, 10, 0.06, 0.02, 11),
        LpsClass("III", 15, 15, 0.04),
        LpsClass("IV", 20, 20, 0.04),
    )
}
"""From the strongest."""


def class_named(name: str) -> LpsClass:
    if not isinstance(name, str) or name.upper() not in CLASSES:
        raise InputError("'{name}' is no class of LPS. Give I, II, III or IV.", name=name)
    return CLASSES[name.upper()]


def current_share(count: int, gap: float, height: float) -> float:
    """k_c of `count` down-conductors of this `height`, at most `gap` apart on a closed roof edge.

    Where the detailed formula is not known to hold, the simple 0.44 is its floor.
    """
    if count == 1:
        return 1.0
    if count == 2:
        return (height + gap) / (2 * height + gap)
    if count == 3:
        return max(_SIMPLE_K_C, (height + gap) / (3 * height + gap))
    detailed = 1 / (2 * count) + 0.1 + 0.2 * (gap / height) ** (1 / 3)
    holds = all(_FITTED[0] <= round(each, 3) <= _FITTED[1] for each in (gap, height))
    return detailed if holds else max(_SIMPLE_K_C, detailed)
