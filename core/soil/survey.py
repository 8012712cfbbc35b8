"""Resistivity readings, and their mean at each spacing."""

import math
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..errors import InputError, require_kind, require_not_negative, require_positive
from ..findings import Finding, block, condition, note
from ..wording import filled, listing, numeral, tr
from .sounding import geometric_factor

OUTLIER_DEVIATION = 0.5
_SAME_SPACING = 0.02  # drawn lines never have exactly equal lengths
_LEAST_COPIED = 3  # readings; fewer may agree by chance
_LINE_DISAGREEMENT = 1.5
_SEES_THE_GRID = 2.5  # m of spacing
_SEES_NOTHING_NEAR = 10.0  # m of spacing
_IDEAL_GAP = 1e-3  # of AB/2; the Schlumberger limit is reached within 1e-6

# (area up to, in m²; least lines), after NBR 7117. From memory: the standard was not seen.
_LEAST_LINES = ((1_000, 2), (2_000, 3), (5_000, 4), (10_000, 5), (math.inf, 6))


@dataclass(frozen=True)
class ProbeArray:
    """Distances in m from a potential probe to the nearer and the farther current probe."""

    near: float
    far: float

    def __post_init__(self) -> None:
        require_positive(tr("The probe spacing"), self.near)
        require_positive(tr("The distance between the potential probes"), self.far - self.near)

    @classmethod
    def wenner(cls, spacing: float) -> "ProbeArray":
        return cls(spacing, 2 * spacing)

    @classmethod
    def schlumberger(cls, half_span: float, potential_gap: float | None = None) -> "ProbeArray":
        """From AB/2 and MN. With no MN, the ideal array whose potential probes nearly meet."""
        gap = _IDEAL_GAP * half_span if potential_gap is None else potential_gap
        return cls(half_span - gap / 2, half_span + gap / 2)

    @property
    def spacing(self) -> float:
        """What a field sheet calls the spacing: a for Wenner, and AB/2 otherwise."""
        return self.near if self.potential_gap is None else (self.near + self.far) / 2

    @property
    def wenner_spacing(self) -> float:
        """That of the Wenner array with the same current probes, which sees about as deep."""
        return (self.near + self.far) / 3

    @property
    def potential_gap(self) -> float | None:
        """MN, or None for Wenner."""
        return None if self.far == 2 * self.near else self.far - self.near

    def apparent_resistivity(self, resistance: float, probe_depth: float = 0.0) -> float:
        """Ω·m from the meter's reading in Ω."""
        require_not_negative(tr("The probe depth"), probe_depth)
        return resistance * geometric_factor(self.near, self.far, probe_depth)


@dataclass(frozen=True)
class Reading:
    """An apparent resistivity in Ω·m. One marked `keep` is never dropped as an outlier."""

    array: ProbeArray
    resistivity: float
    line: str = ""
    keep: bool = False

    def __post_init__(self) -> None:
        require_positive(
            tr("The apparent resistivity of {place}", place=self.place), self.resistivity
        )

    def __str__(self) -> str:
        return f"{numeral(self.resistivity, '.5g')} Ω·m ({self.place})"

    @property
    def place(self) -> str:
        text = (
            tr("line {line} at {spacing:.4g} m") if self.line else tr("the line at {spacing:.4g} m")
        )
        return filled(text, line=self.line, spacing=self.array.spacing)


@dataclass(frozen=True)
class SpacingMean:
    """The readings at one spacing, split by the outlier rule."""

    used: tuple[Reading, ...]
    dropped: tuple[Reading, ...]

    @cached_property
    def array(self) -> ProbeArray:
        near, far = np.mean([(each.array.near, each.array.far) for each in self.used], axis=0)
        return ProbeArray(float(near), float(far))

    @cached_property
    def resistivity(self) -> float:
        return float(np.mean([reading.resistivity for reading in self.used]))

    def deviation(self, reading: Reading) -> float:
        return reading.resistivity / self.resistivity - 1

    @property
    def suspect(self) -> tuple[Reading, ...]:
        """Readings that are in the mean although they are over 50 % from it."""
        return tuple(each for each in self.used if abs(self.deviation(each)) > OUTLIER_DEVIATION)


def spacing_means(readings: Sequence[Reading], drop_outliers: bool = True) -> list[SpacingMean]:
    """Arithmetic means, by rising spacing. Spacings within 2 % of each other count as one.

    At each spacing the reading farthest from the mean is dropped while it is over 50 % off, with
    the mean found again each time, up to a third of the readings (after NBR 7117).
    """
    if not readings:
        raise InputError("The survey has no readings. Add at least one.")
    require_kind("readings", readings[0], Reading)
    alike: list[list[Reading]] = []
    passed = 0  # the groups whose spacing is too short for any reading still to come
    for reading in sorted(readings, key=lambda each: (each.array.spacing, each.resistivity)):
        shortest = reading.array.spacing * (1 - 2 * _SAME_SPACING)
        while passed < len(alike) and alike[passed][0].array.spacing < shortest:
            passed += 1
        group = next((e for e in alike[passed:] if _same_array(e[0].array, reading.array)), None)
        if group is None:
            alike.append([reading])
        else:
            group.append(reading)
    means = [SpacingMean(tuple(group), ()) for group in alike]
    return [_without_outliers(mean) for mean in means] if drop_outliers else means


def _same_array(first: ProbeArray, second: ProbeArray) -> bool:
    return all(
        math.isclose(*pair, rel_tol=_SAME_SPACING)
        for pair in ((first.near, second.near), (first.far, second.far))
    )


def _without_outliers(mean: SpacingMean) -> SpacingMean:
    values = [reading.resistivity for reading in mean.used]
    droppable = (index for index, reading in enumerate(mean.used) if not reading.keep)
    rising = deque(sorted(droppable, key=values.__getitem__))
    total = math.fsum(values)
    dropped: list[int] = []
    while rising and len(dropped) < len(values) // 3:
        level = total / (len(values) - len(dropped))
        below, above = level - values[rising[0]], values[rising[-1]] - level
        if max(below, above) <= OUTLIER_DEVIATION * level:
            break
        dropped.append(rising.popleft() if below >= above else rising.pop())
        total -= values[dropped[-1]]
    gone = set(dropped)
    used = tuple(reading for index, reading in enumerate(mean.used) if index not in gone)
    return SpacingMean(used, tuple(mean.used[index] for index in dropped))


def line_levels(means: Sequence[SpacingMean]) -> dict[str, float]:
    """How many times the mean each line reads, over the spacings that several lines share."""
    ratios: dict[str, list[float]] = {}
    for mean in means:
        for reading in mean.used if len({each.line for each in mean.used}) > 1 else ():
            ratios.setdefault(reading.line, []).append(reading.resistivity / mean.resistivity)
    return {line: math.exp(np.log(each).mean()) for line, each in ratios.items()}


def looks_like_resistances(means: Sequence[SpacingMean]) -> bool:
    """Whether the readings fall about as 1/a all the way, as a meter's ohms do in most soils."""
    spacings, readings = np.log([(e.array.wenner_spacing, e.resistivity) for e in means]).T
    falls, widenings = -np.diff(readings), np.diff(spacings)
    is_steady = len(means) > 2 and (falls >= 0.3 * widenings).all()
    return bool(is_steady and 0.6 < falls.sum() / max(widenings.sum(), 1e-9) < 1.5)


def copied_lines(readings: Sequence[Reading]) -> dict[str, str]:
    """The lines whose readings are all found in another, each with the name of that other.

    No two real lines agree to the last digit, and a copy would make the site look uniform.
    """
    by_line: dict[str, set[tuple[ProbeArray, float]]] = {}
    for each in readings:
        by_line.setdefault(each.line, set()).add((each.array, each.resistivity))
    holders: dict[tuple[ProbeArray, float], list[str]] = {}
    copies = {}
    for name in sorted(by_line, key=lambda name: (-len(by_line[name]), name)):
        own = by_line[name]
        whole = [each for each in holders.get(next(iter(own)), ()) if own <= by_line[each]]
        if whole and len(own) >= _LEAST_COPIED:
            copies[name] = whole[0]
        else:
            for reading in own:
                holders.setdefault(reading, []).append(name)
    return copies


def survey_findings(means: Sequence[SpacingMean]) -> list[Finding]:
    """What the readings say about their own quality."""
    findings = []
    if dropped := [reading for mean in means for reading in mean.dropped]:
        findings.append(
            note(
                "readings_dropped",
                "Readings over 50 % from their spacing's mean were dropped: {items}. To "
                "keep one, set its 'keep' field to 1, or turn the outlier rule off.",
                items=listing(map(str, dropped), len(dropped)),
            )
        )
    if suspect := [reading for mean in means for reading in mean.suspect]:
        findings.append(
            note(
                "suspect_readings",
                "Readings remain in a mean although they are over 50 % from it: {items}. "
                "Measure them again if you can.",
                items=listing(map(str, suspect)),
            )
        )
    if copies := copied_lines([each for mean in means for each in mean.used + mean.dropped]):
        findings.append(
            note(
                "survey_lines_copied",
                "These lines repeat the readings of another, so they do not narrow the soil's "
                "range: {items}. Check that each line has its own readings.",
                items=listing(f"{copy} = {first}" for copy, first in copies.items()),
            )
        )
    shortest = min(mean.array.wenner_spacing for mean in means)
    if shortest > _SEES_NOTHING_NEAR:
        findings.append(
            block(
                "survey_starts_wide",
                "The survey's shortest spacing is {spacing:.3g} m, which says nothing of the soil "
                "around the grid. Check that spacings and readings are not in each other's "
                "columns, and their unit. Otherwise add spacings of 1, 2 and 4 m.",
                spacing=shortest,
            )
        )
    elif shortest > _SEES_THE_GRID:
        findings.append(
            condition(
                "survey_misses_top",
                "The survey's shortest spacing is {spacing:.3g} m, which says little of the top "
                "metre. That soil must be like the soil below it. Add spacings of 1 and 2 m.",
                spacing=shortest,
            )
        )
    if looks_like_resistances(means):
        findings.append(
            note(
                "readings_like_resistances",
                "The readings fall in step with the spacing, as resistances in Ω do. If that is "
                "what they are, name their column 'resistance'. The soil's spread allows for it.",
            )
        )
    level = line_levels(means)
    if level and (spread := max(level.values()) / min(level.values())) > _LINE_DISAGREEMENT:
        lowest, *_, highest = sorted(level, key=level.__getitem__)
        findings.append(
            note(
                "survey_lines_disagree",
                "The survey lines disagree: line {highest} reads {spread:.1f} times line {lowest} "
                "on average. The soil changes across the site, which horizontal layers cannot "
                "show.",
                highest=highest,
                spread=spread,
                lowest=lowest,
            )
        )
    return findings


def coverage_findings(readings: Sequence[Reading], area: float) -> list[Finding]:
    """Whether the survey has lines enough for a site of this area in m²."""
    findings = []
    lines = len({reading.line for reading in readings}) - len(copied_lines(readings))
    least = next(count for up_to, count in _LEAST_LINES if area <= up_to)
    if lines < least:
        findings.append(
            note(
                "few_survey_lines",
                "A site of {area:.0f} m² should have at least {least} survey lines (NBR 7117), and "
                "this one has {lines}. Add lines in other directions.",
                lines=lines,
                area=area,
                least=least,
            )
        )
    return findings
