"""Touch and step voltages against their limits."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Flags
from ..raster import Cells, Raster, reaches_edge
from ..wording import tr
from .ground import Ground, require_same_cells
from .limits import Criterion, Limits


@dataclass(frozen=True)
class SafetyCheck:
    """`limits` hold on the site (where there is a touch voltage), on the ground where each voltage
    comes nearest to its limit. `bare_limits` hold on soil with no cover."""

    criterion: Criterion
    limits: Limits
    bare_limits: Limits
    cells: Cells
    unsafe_touch: Flags
    unsafe_step: Flags
    warnings: tuple[str, ...]

    @property
    def is_safe(self) -> bool:
        return not (self.unsafe_touch.any() or self.unsafe_step.any())


def check_safety(
    touch: Raster, step: Raster | None, ground: Ground, criterion: Criterion
) -> SafetyCheck:
    """Each cell is judged on its own ground. A voltage equal to its limit passes."""
    require_same_cells(touch, step, "step")
    ground_map = ground.over(touch)
    by_kind = [criterion.limits(float(underfoot)) for underfoot in ground_map.resistivities]
    touch_limit = np.array([limits.touch for limits in by_kind])[ground_map.kind]
    step_limit = np.array([limits.step for limits in by_kind])[ground_map.kind]
    touch_ratio = touch.worst_case() / touch_limit
    step_ratio = np.zeros(touch.cells.shape) if step is None else step.worst_case() / step_limit
    on_site = ~np.isnan(touch_ratio)
    limits = Limits(
        float(touch_limit.flat[np.nanargmax(touch_ratio)]),
        float(step_limit.flat[np.argmax(np.where(on_site, np.nan_to_num(step_ratio), -1))]),
    )

    warnings = list(ground_map.warnings)
    unsafe_step = step_ratio > 1
    if step is None:
        warnings.append(tr("No step raster was given, so step voltage was not checked."))
    if (unsafe_step & (ground_map.kind == 0)).any() and limits.step != by_kind[0].step:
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
        criterion, limits, by_kind[0], touch.cells, touch_ratio > 1, unsafe_step, tuple(warnings)
    )
