"""Touch and step voltages against their limits."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats
from ..raster import Cells, reaches_edge
from ..wording import tr
from .assets import Contact
from .hazard import Hazard
from .limits import Criterion, Limits


@dataclass(frozen=True)
class Case:
    """A criterion for `current` amperes into the soil, or with None for the mapped current."""

    criterion: Criterion
    current: float | None = None
    name: str = ""


@dataclass(frozen=True)
class Margin:
    """An asset's touch voltage and its limit, at the spot where they come nearest."""

    touch: float
    limit: float

    @property
    def volts(self) -> float:
        return self.limit - self.touch

    @property
    def percent(self) -> float:
        return 100 * self.volts / self.limit

    @property
    def is_safe(self) -> bool:
        return self.touch <= self.limit


@dataclass(frozen=True)
class SafetyCheck:
    """`limits` hold on the site (where there is a touch voltage), on the ground where each voltage
    comes nearest to its limit. `bare_limits` hold on soil with no cover. `by_kind` holds those of
    each kind of ground.

    Every limit is that of the strictest case, referred to the mapped current.
    """

    cases: tuple[Case, ...]
    limits: Limits
    by_kind: tuple[Limits, ...]
    cells: Cells
    unsafe_touch: Flags
    unsafe_step: Flags
    margins: tuple[Margin, ...]
    warnings: tuple[str, ...]

    @property
    def bare_limits(self) -> Limits:
        return self.by_kind[0]

    @property
    def is_safe(self) -> bool:
        return not (self.unsafe_touch.any() or self.unsafe_step.any())


def check_safety(hazard: Hazard, cases: Sequence[Case]) -> SafetyCheck:
    """Each cell is judged on its own ground. A voltage equal to its limit passes."""
    touch, step, ground = hazard.touch, hazard.step, hazard.ground
    by_kind = strictest_limits(hazard, cases)
    touch_limit = np.array([limits.touch for limits in by_kind])[ground.kind]
    step_limit = np.array([limits.step for limits in by_kind])[ground.kind]
    touch_ratio = touch.worst_case() / touch_limit
    step_ratio = np.zeros(touch.cells.shape) if step is None else step.worst_case() / step_limit
    on_site = ~np.isnan(touch_ratio)
    limits = Limits(
        float(touch_limit.flat[np.nanargmax(touch_ratio)]),
        float(step_limit.flat[np.argmax(np.where(on_site, np.nan_to_num(step_ratio), -1))]),
    )
    unsafe_step = step_ratio > 1
    warnings = [*hazard.warnings, *_case_warnings(hazard, cases)]
    if step is None:
        warnings.append(tr("No step raster was given, so step voltage was not checked."))
    if (unsafe_step & (ground.kind == 0)).any() and limits.step != by_kind[0].step:
        warnings.append(
            tr(
                "Step voltage exceeds the limit of {step:.0f} V on bare ground, beyond the "
                "surfacing. Extend the surfacing, or grade the potential at the edge.",
                step=by_kind[0].step,
            )
        )
    if reaches_edge(unsafe_step):
        warnings.append(tr("Unsafe step voltage reaches the edge of the map. Widen the margin."))
    return SafetyCheck(
        tuple(cases),
        limits,
        by_kind,
        touch.cells,
        touch_ratio > 1,
        unsafe_step,
        tuple(_margin(contact, touch_limit) for contact in hazard.contacts),
        tuple(dict.fromkeys(warnings)),
    )


def strictest_limits(hazard: Hazard, cases: Sequence[Case]) -> tuple[Limits, ...]:
    """For each kind of ground, the mapped volts at which the first case reaches its limit."""
    by_kind = []
    for underfoot in hazard.ground.kinds:
        referred = [
            (case.criterion.limits(underfoot), hazard.scale(case.current)) for case in cases
        ]
        touch = min(limits.touch / scale for limits, scale in referred)
        by_kind.append(Limits(touch, min(limits.step / scale for limits, scale in referred)))
    return tuple(by_kind)


def _margin(contact: Contact, touch_limit: Floats) -> Margin:
    limits = touch_limit.flat[contact.cells]
    worst = np.argmax(contact.volts / limits)
    return Margin(float(contact.volts[worst]), float(limits[worst]))


def _case_warnings(hazard: Hazard, cases: Sequence[Case]) -> list[str]:
    warnings = [text for case in cases for text in case.criterion.warnings(hazard.ground.kinds)]
    bare = hazard.ground.kinds[0]
    ruling = min(cases, key=lambda c: c.criterion.limits(bare).touch / hazard.scale(c.current))
    if (scale := hazard.scale(ruling.current)) != 1:
        warnings.append(
            tr(
                "The fault '{name}' ({current:g} A for {time:g} s) sets the limits, and the maps "
                "are for {mapped:g} A. Each limit is therefore given as {factor:.4g} times the "
                "standard's, so that it compares with the maps.",
                name=ruling.name,
                current=ruling.current,
                time=ruling.criterion.time,
                mapped=hazard.current,
                factor=1 / scale,
            )
        )
    return warnings
