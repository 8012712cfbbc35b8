"""Touch and step voltages against their limits."""

from collections.abc import Iterable, Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..fatality.risk import People
from ..faults.fault import Fault
from ..findings import NOTE, PASS, Finding, block, note, verdict_of
from ..raster import Cells, Raster, reaches_edge
from .hand_to_hand import Grip
from .hazard import Hazard
from .limits import Criterion, Limits, ShockRoute, Standard, Underfoot
from .rules import Rule, Zoning, everyone_of


class Ruling(NamedTuple):
    """A limit in V, with what it follows from."""

    limit: float
    criterion: Criterion
    route: ShockRoute
    ground: Underfoot


@dataclass(frozen=True)
class Case:
    """A criterion for `current` amperes into the soil, or with None for the mapped current.

    Where the criterion's standard is the fault's own, `usual` is the study's.
    """

    criterion: Criterion
    current: float | None = None
    name: str = ""
    usual: Standard | None = None

    def criteria(self, rule: Rule) -> list[Criterion]:
        """All that must be met under this rule, as `Fault` describes."""
        own = self.criterion
        standards = [rule.standard or self.usual or own.standard]
        if self.usual:
            is_left_out = own.standard.is_long_duration and not standards[0].holds_for(own.time)
            standards = [own.standard, *([] if is_left_out else standards)]
        return [
            replace(own, standard=each, is_shod=rule.is_shod and each is Standard.ENA_TS_41_24)
            for each in standards
        ]

    def rulings(
        self, rules: Iterable[Rule], grounds: Sequence[Underfoot]
    ) -> list[tuple[Ruling, Ruling]]:
        """The strictest for touch and for step, on each ground."""
        every = [(each, rule.route) for rule in rules for each in self.criteria(rule)]
        found = []
        for ground in grounds:
            limits = [(each.limits_by(route, ground), each, route) for each, route in every]
            touch, criterion, route = min(limits, key=lambda each: each[0].touch)
            step, of_step, _ = min(limits, key=lambda each: each[0].step)
            touching = Ruling(touch.touch, criterion, route, ground)
            found.append((touching, Ruling(step.step, of_step, ShockRoute.FEET, ground)))
        return found

    @property
    def derating(self) -> "Case":
        """With every surfacing derated for its thickness."""
        return replace(self, criterion=replace(self.criterion, always_derates=True))


def cases_of(
    faults: Sequence[Fault], standard: Standard, shoes: float = 0.0, people: People | None = None
) -> list[Case]:
    """It refuses a time that a standard has no limit for, those of the `people` included."""
    cases = [
        Case(
            Criterion(each.standard or standard, each.time, shoes),
            each.current,
            each.name,
            standard if each.standard else None,
        )
        for each in faults
    ]
    criteria_of(cases, map(Rule.of, everyone_of(people)) if people else [Rule()])
    return cases


def criteria_of(cases: Sequence[Case], rules: Iterable[Rule]) -> list[Criterion]:
    every = (each for rule in dict.fromkeys(rules) for e in cases for each in e.criteria(rule))
    return list(dict.fromkeys(every))


def has_one_standard(cases: Sequence[Case], zoning: Zoning) -> bool:
    """Whether only the ground and the path make a fault's limits differ from place to place."""
    rules = {rule for each in zoning.rules for rule in each}
    return all(len({frozenset(case.criteria(each)) for each in rules}) == 1 for case in cases)


def findings_on(criteria: Sequence[Criterion], grounds: Sequence[Underfoot]) -> list[Finding]:
    takes_shoes = any(each.tabled_touch is not None for each in criteria)
    found = (finding for each in criteria for finding in each.findings(grounds))
    return [each for each in found if not (takes_shoes and each.code == "shoes_unused")]


@dataclass(frozen=True)
class Margin:
    """One fault's voltage and the standard's limit for it, at the (x, y) where they come nearest.

    With `is_in_doubt`, a finding stands in the way of calling it safe. `state` numbers the soil's
    season, with 0 for the soil as surveyed. The `case` has the criterion of that place. A touch
    from hand to hand has its `grip`.
    """

    voltage: float
    limit: float
    case: Case
    at: tuple[float, float]
    is_in_doubt: bool = False
    state: int = 0
    grip: Grip | None = None

    @property
    def standard(self) -> Standard:
        return self.case.criterion.standard

    @property
    def touch(self) -> float:
        """The voltage, under the name that an asset's margin has in the public API."""
        return self.voltage

    @property
    def volts(self) -> float:
        return self.limit - self.voltage

    @property
    def percent(self) -> float:
        return 100 * self.volts / self.limit

    @property
    def is_exceeded(self) -> bool:
        return self.voltage > self.limit

    @property
    def verdict(self) -> str:
        return verdict_of(self.is_exceeded, self.is_in_doubt)

    @property
    def is_safe(self) -> bool:
        return self.verdict == PASS


def least(margins: Sequence[Margin]) -> Margin:
    return min(margins, key=lambda each: each.percent)


@dataclass(frozen=True)
class SafetyCheck:
    """`touches` and `steps` have the least margin of each case, and `margins` that of each asset.
    Touch from hand to hand is kept apart from those: `hands` has its least margin in each case, and
    `pairs` that of each pair of metal. The touch gauge and the unsafe ground include it.

    `limits.touch` is that of the least margin. So are `quoted_step` and `limits.step` on a site of
    mixed ground. On any other they are the greatest step and the site's own limit. `by_kind` has
    the limits of each kind of ground, for the case whose step rules. No limit is ever scaled. With
    `is_withheld`, the study does not pass although these limits may be met. The gauges are for
    maps that show the limits.
    """

    touches: tuple[Margin, ...]
    steps: tuple[Margin, ...]
    limits: Limits
    by_kind: tuple[Limits, ...]
    quoted_step: float | None
    cells: Cells
    unsafe_touch: Flags
    unsafe_step: Flags
    margins: tuple[Margin, ...]
    findings: tuple[Finding, ...]
    touch_gauge: "Gauge" = field(repr=False, compare=False)
    step_gauge: "Gauge" = field(repr=False, compare=False)
    is_withheld: bool = False
    hands: tuple[Margin, ...] = ()
    pairs: tuple[Margin, ...] = ()
    standards: tuple[Standard, ...] = ()
    """All that were applied."""

    @property
    def touch(self) -> Margin:
        return least(self.touches)

    @property
    def step(self) -> Margin | None:
        return least(self.steps) if self.steps else None

    @property
    def hand(self) -> Margin | None:
        return least(self.hands) if self.hands else None

    @property
    def worst(self) -> Margin:
        """Of touch, step and hand to hand."""
        return least(self.touches + self.steps + self.hands)

    @property
    def bare_limits(self) -> Limits:
        return self.by_kind[0]

    @property
    def is_exceeded(self) -> bool:
        return any(each.is_exceeded for each in self.touches + self.steps + self.hands)

    @property
    def is_safe(self) -> bool:
        return not (self.is_exceeded or self.is_withheld)


def check_safety(
    hazard: Hazard, cases: Sequence[Case], zoning: Zoning | None = None
) -> SafetyCheck:
    """Each spot is judged on its own ground and by its own rules, for each case. A voltage equal
    to its limit passes."""
    spots, grounds, zoning = hazard.spots, hazard.ground.kinds, zoning or Zoning()
    kind = zoning.kinds(spots.kind, len(grounds))
    touch, step = (
        Gauge(hazard, cases, volts, kind, rulings)
        for volts, rulings in zip(
            (spots.touch, spots.step), rulings_of(cases, zoning, grounds), strict=True
        )
    )
    touched = np.flatnonzero(~np.isnan(spots.touch))
    has_touch, held = touched[~hazard.is_held(touched)], touched[hazard.is_held(touched)]
    touches, steps = touch.margins(has_touch), step.margins(np.flatnonzero(~np.isnan(spots.step)))
    ruling = (steps or touches).index(least(steps or touches))
    on_site = [step.rulings[ruling][each] for each in np.unique(kind[has_touch])]
    is_mixed = len({each.ground.resistivity for each in on_site}) > 1
    is_mixed |= not has_one_standard(cases, zoning)
    step_limit = min(each.limit for each in on_site)
    unsafe_step = step.exceeded()
    used = {each // len(grounds) for each in (*touch.kinds(), *step.kinds())}
    criteria = criteria_of(cases, (rule for each in sorted(used) for rule in zoning.rules[each]))
    findings = findings_on(criteria, grounds)
    pairs = tuple(least(touch.margins(index)) for index in hazard.at_pairs)
    findings += [_on_pair(each, each.grip) for each in pairs if each.grip and each.is_exceeded]
    quoted_step = (
        hazard.scale(cases[ruling].current) * float(np.nanmax(spots.step)) if steps else None
    )
    if steps and is_mixed:
        quoted_step, step_limit = least(steps).voltage, least(steps).limit
    elif steps and least(steps).is_exceeded and least(steps).limit < step_limit:
        findings.append(
            note(
                "step_on_bare_ground",
                "Step voltage exceeds the limit of {step:.0f} V on bare ground, beyond the "
                "surfacing. Extend the surfacing, or grade the potential at the edge.",
                step=least(steps).limit,
            ).located(least(steps).at)
        )
    findings += _cover_findings(hazard, cases, zoning, touch, has_touch)
    if reaches_edge(unsafe_step):
        findings.append(
            note(
                "map_too_small",
                "Unsafe step voltage reaches the edge of the map. Widen the margin.",
            )
        )
    return SafetyCheck(
        touches,
        steps,
        Limits(least(touches).limit, step_limit),
        tuple(_lowest(each, ruling, len(grounds), touch, step) for each in range(len(grounds))),
        quoted_step,
        spots.cells,
        touch.exceeded(),
        unsafe_step,
        tuple(least(touch.margins(each[~hazard.is_held(each)])) for each in hazard.at_contacts),
        tuple(dict.fromkeys(findings)),
        touch,
        step,
        hands=touch.margins(held),
        pairs=pairs,
        standards=tuple(dict.fromkeys(each.standard for each in criteria)),
    )


Rulings = list[list[Ruling]]
"""For each case, that of each of `Zoning.kinds`."""


def rulings_of(
    cases: Sequence[Case], zoning: Zoning, grounds: Sequence[Underfoot]
) -> tuple[Rulings, Rulings]:
    """Those for touch, and those for step."""
    both = [[e for rules in zoning.rules for e in case.rulings(rules, grounds)] for case in cases]
    return [[each[0] for each in row] for row in both], [[each[1] for each in row] for row in both]


def _lowest(ground: int, case: int, grounds: int, touch: "Gauge", step: "Gauge") -> Limits:
    """The limits on one kind of ground: the lowest that it has anywhere, or the general ones."""
    kinds = [each for each in step.kinds() if each % grounds == ground] or [ground]
    return Limits(*(min(e.rulings[case][each].limit for each in kinds) for e in (touch, step)))


def _on_pair(margin: Margin, grip: Grip) -> Finding:
    return note(
        "hand_to_hand_exceeded",
        "One person can hold both {first} and {second}, with {touch:.0f} V between the hands "
        "against a limit of {limit:.0f} V. Bond the two, insulate one, or keep them out of reach "
        "of each other. All of the outline counts as bonded metal, unless {switch} is on.",
        first=grip.names[0],
        second=grip.names[1],
        touch=margin.voltage,
        limit=margin.limit,
        switch="ASSETS_ONLY",
    ).located(margin.at)


def _cover_findings(
    hazard: Hazard, cases: Sequence[Case], zoning: Zoning, touch: "Gauge", index: Integers
) -> list[Finding]:
    """Where the standard credits a surfacing in full, and the site needs all of that credit."""
    derating = [each.derating for each in cases]
    rulings = rulings_of(derating, zoning, hazard.ground.kinds)[0]
    derated = Gauge(hazard, derating, hazard.spots.touch, touch.kind, rulings)
    if (derated.limits == touch.limits).all():
        return []
    worst = least(derated.margins(index))
    finding = block(
        "surfacing_credited_in_full",
        "EN 50522 credits the surfacing in full. Derated for its thickness as in IEEE 80, the "
        "limit would be {limit:.0f} V, where touch is {touch:.0f} V. A thicker layer earns more.",
        limit=worst.limit,
        touch=worst.voltage,
    )
    return [finding.located(worst.at) if worst.is_exceeded else replace(finding, level=NOTE)]


class Gauge:
    """One voltage at every spot, against the `limits` of its `rulings`, shaped (case, kind).

    With `seasons`, which are the gauges of the same cells in other soils, each cell is as bad as in
    its worst. The volts and their limits stay this gauge's own.
    """

    seasons: Sequence["Gauge"] = ()

    def __init__(
        self, hazard: Hazard, cases: Sequence[Case], volts: Floats, kind: Integers, rulings: Rulings
    ) -> None:
        self._hazard, self._spots, self._cases = hazard, hazard.spots, cases
        self._volts, self.kind, self.rulings = volts, kind, rulings
        self.limits: Floats = np.array([[each.limit for each in row] for row in rulings])
        self._scales = np.array([hazard.scale(case.current) for case in cases])

    def with_seasons(self, seasons: Sequence["Gauge"]) -> "Gauge":
        whole = copy(self)
        whole.seasons = seasons
        return whole

    def margins(self, index: Integers) -> tuple[Margin, ...]:
        """The least of each case among these spots, or none if there are no spots."""
        kind = self.kind[index]
        on_each = (index[kind == each] for each in np.unique(kind))
        peaks = [int(each[self._volts[each].argmax()]) for each in on_each]
        if not peaks:
            return ()
        margins = []
        for case, scale, rulings in zip(self._cases, self._scales, self.rulings, strict=True):
            own = [rulings[each] for each in self.kind[peaks]]
            volts = [float(scale * each) for each in self._volts[peaks].tolist()]
            worst = max(range(len(peaks)), key=lambda at: volts[at] / own[at].limit)
            there, spot = replace(case, criterion=own[worst].criterion), peaks[worst]
            figures = volts[worst], float(own[worst].limit), there, self._spots.place(spot)
            margins.append(Margin(*figures, grip=self._hazard.grip_at(spot)))
        return tuple(margins)

    def kind_of_cells(self, case: int) -> Integers:
        """Each cell's own kind, or that of an asset in reach if its limit is lower in this case."""
        cells, limits = self._spots.cells, self.limits[case]
        kind = self.kind[: cells.count].copy()
        for index in self._hazard.at_contacts:
            standing = index[~self._hazard.is_held(index) & ~np.isnan(self._volts[index])]
            for each in np.unique(self.kind[standing]):
                own = self._spots.cell_of(standing[self.kind[standing] == each])
                kind[own[np.isnan(self._volts[own]) | (limits[kind[own]] > limits[each])]] = each
        return kind.reshape(cells.shape)

    def exceeded(self) -> Flags:
        """The cells in which any case is over its limit."""
        own = self._spots.painted(self._volts > self._allowed[self.kind])
        return reduce(np.logical_or, (each.exceeded() for each in self.seasons), own)

    def shares(self) -> Raster:
        """Voltage over its own limit, for the worst case and the worst spot in each cell."""
        own = self._spots.painted(self._volts / self._allowed[self.kind])
        others = (each.shares().values for each in self.seasons)
        return Raster(self._spots.cells, reduce(np.fmax, others, own))

    def kinds(self) -> list[int]:
        """Those that have a voltage somewhere."""
        return self._used

    @cached_property
    def _used(self) -> list[int]:
        return list(np.flatnonzero(np.bincount(self.kind[~np.isnan(self._volts)])).tolist())

    @property
    def standards(self) -> list[Standard]:
        """Those that set a limit somewhere."""
        every = (row[each].criterion.standard for row in self.rulings for each in self.kinds())
        return list(dict.fromkeys(every))

    def allowed_range(self) -> tuple[float, float]:
        """The mapped volts at which some case reaches its limit, on the weakest ground and on
        the best."""
        allowed = self._allowed[self.kinds()]
        return float(allowed.min()), float(allowed.max())

    @property
    def is_scaled(self) -> bool:
        """Whether a case has another current than the maps."""
        return not np.allclose(self._scales, 1)

    @property
    def _allowed(self) -> Floats:
        return np.asarray((self.limits / self._scales[:, None]).min(axis=0))
