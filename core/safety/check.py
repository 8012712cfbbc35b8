"""Touch and step voltages against their limits."""

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from functools import reduce

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..faults.fault import Fault
from ..findings import NOTE, PASS, Finding, block, note, verdict_of
from ..raster import Cells, Raster, reaches_edge
from .hazard import Hazard
from .limits import Criterion, Limits, Standard, Underfoot


@dataclass(frozen=True)
class Case:
    """A criterion for `current` amperes into the soil, or with None for the mapped current."""

    criterion: Criterion
    current: float | None = None
    name: str = ""


def cases_of(faults: Sequence[Fault], standard: Standard, shoes: float = 0.0) -> list[Case]:
    return [Case(Criterion(standard, each.time, shoes), each.current, each.name) for each in faults]


@dataclass(frozen=True)
class Margin:
    """One fault's voltage and the standard's limit for it, at the (x, y) where they come nearest.

    With `is_in_doubt`, a finding stands in the way of calling it safe. `state` numbers the soil's
    season, with 0 for the soil as surveyed.
    """

    voltage: float
    limit: float
    case: Case
    at: tuple[float, float]
    is_in_doubt: bool = False
    state: int = 0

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

    @property
    def touch(self) -> Margin:
        return least(self.touches)

    @property
    def step(self) -> Margin | None:
        return least(self.steps) if self.steps else None

    @property
    def bare_limits(self) -> Limits:
        return self.by_kind[0]

    @property
    def is_exceeded(self) -> bool:
        return any(each.is_exceeded for each in self.touches + self.steps)

    @property
    def is_safe(self) -> bool:
        return not (self.is_exceeded or self.is_withheld)


def check_safety(
    hazard: Hazard, cases: Sequence[Case], off_the_ground: Flags | None = None
) -> SafetyCheck:
    """Each spot is judged on its own ground, for each case. A voltage equal to its limit passes.

    `off_the_ground` marks the spots where a shock may skip the feet, and so gets no credit for it.
    """
    spots, grounds = hazard.spots, hazard.ground.kinds
    own = [list(map(case.criterion.limits, grounds)) for case in cases]
    kind = (
        spots.kind if off_the_ground is None else np.where(off_the_ground, len(grounds), spots.kind)
    )
    touch = Gauge(hazard, cases, spots.touch, kind, _touch_limits(cases, grounds))
    step_limits = np.array([[each.step for each in limits] for limits in own])
    step = Gauge(hazard, cases, spots.step, spots.kind, step_limits)
    has_touch = np.flatnonzero(~np.isnan(spots.touch))
    touches, steps = touch.margins(has_touch), step.margins(np.flatnonzero(~np.isnan(spots.step)))
    ruling = cases.index(least(steps or touches).case)
    site_grounds = {grounds[each] for each in np.unique(spots.kind[has_touch])}
    is_mixed = len({each.resistivity for each in site_grounds}) > 1
    step_limit = min(map(cases[ruling].criterion.limits, site_grounds), key=lambda e: e.step).step
    unsafe_step = step.exceeded()
    findings = [each for case in cases for each in case.criterion.findings()]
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
    findings += _cover_findings(hazard, cases, kind, has_touch)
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
        tuple(own[ruling]),
        quoted_step,
        spots.cells,
        touch.exceeded(),
        unsafe_step,
        tuple(least(touch.margins(index)) for index in hazard.at_contacts),
        tuple(dict.fromkeys(findings)),
        touch,
        step,
    )


def _touch_limits(cases: Sequence[Case], grounds: Sequence[Underfoot]) -> Floats:
    """Shaped (case, ground), with a last column for a path that skips the feet."""
    criteria = [case.criterion for case in cases]
    return np.array(
        [[*(c.limits(each).touch for each in grounds), c.touch_off_the_ground] for c in criteria]
    )


def _cover_findings(
    hazard: Hazard, cases: Sequence[Case], kind: Integers, index: Integers
) -> list[Finding]:
    """Where the standard credits a surfacing in full, and the site needs all of that credit."""
    derating = [replace(e, criterion=replace(e.criterion, always_derates=True)) for e in cases]
    limits = _touch_limits(derating, hazard.ground.kinds)
    if (limits == _touch_limits(cases, hazard.ground.kinds)).all():
        return []
    worst = least(Gauge(hazard, derating, hazard.spots.touch, kind, limits).margins(index))
    finding = block(
        "surfacing_credited_in_full",
        "EN 50522 credits the surfacing in full. Derated for its thickness as in IEEE 80, the "
        "limit would be {limit:.0f} V, where touch is {touch:.0f} V. A thicker layer earns more.",
        limit=worst.limit,
        touch=worst.voltage,
    )
    return [finding.located(worst.at) if worst.is_exceeded else replace(finding, level=NOTE)]


class Gauge:
    """One voltage at every spot, against `limits` that are shaped (case, kind).

    With `seasons`, which are the gauges of the same cells in other soils, each cell is as bad as in
    its worst. The volts and their limits stay this gauge's own.
    """

    seasons: Sequence["Gauge"] = ()

    def __init__(
        self, hazard: Hazard, cases: Sequence[Case], volts: Floats, kind: Integers, limits: Floats
    ) -> None:
        self._spots, self._cases = hazard.spots, cases
        self._volts, self._kind, self._limits = volts, kind, limits
        self._scales = np.array([hazard.scale(case.current) for case in cases])

    def with_seasons(self, seasons: Sequence["Gauge"]) -> "Gauge":
        whole = copy(self)
        whole.seasons = seasons
        return whole

    def margins(self, index: Integers) -> tuple[Margin, ...]:
        """The least of each case among these spots, or none if there are no spots."""
        kind = self._kind[index]
        on_each = (index[kind == each] for each in np.unique(kind))
        peaks = [int(each[self._volts[each].argmax()]) for each in on_each]
        if not peaks:
            return ()
        places, volts = list(map(self._spots.place, peaks)), self._volts[peaks].tolist()
        return tuple(
            least(
                [
                    Margin(float(scale * each), float(limit), case, place)
                    for each, limit, place in zip(
                        volts, limits[self._kind[peaks]], places, strict=True
                    )
                ]
            )
            for case, scale, limits in zip(self._cases, self._scales, self._limits, strict=True)
        )

    def exceeded(self) -> Flags:
        """The cells in which any case is over its limit."""
        own = self._spots.painted(self._volts > self._allowed[self._kind])
        return reduce(np.logical_or, (each.exceeded() for each in self.seasons), own)

    def shares(self) -> Raster:
        """Voltage over its own limit, for the worst case and the worst spot in each cell."""
        own = self._spots.painted(self._volts / self._allowed[self._kind])
        others = (each.shares().values for each in self.seasons)
        return Raster(self._spots.cells, reduce(np.fmax, others, own))

    def kinds(self) -> list[int]:
        """Those that have a voltage somewhere."""
        return list(np.flatnonzero(np.bincount(self._kind[~np.isnan(self._volts)])).tolist())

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
        return np.asarray((self._limits / self._scales[:, None]).min(axis=0))
