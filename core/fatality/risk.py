"""The yearly risk of death, cell by cell."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..raster import Raster, reaches_edge
from ..safety.ground import Ground, require_same_cells
from ..wording import tr
from .alarp import TOLERABLE_RISK, alarp_band
from .exposure import Exposure, Fault, coincidence_probability
from .fibrillation import LONGEST_TIME, SHORTEST_TIME
from .shock import STEP_PATH, TOUCH_PATH, fibrillation_probability

_ARGON_FLOOR = 0.001


@dataclass(frozen=True)
class RiskMap:
    """Probabilities. A cell's risk is that of one person who makes all their contacts there."""

    fibrillation: Raster
    risk: Raster
    coincidence: float
    warnings: tuple[str, ...]

    @property
    def max_risk(self) -> float:
        return self.risk.maximum

    @property
    def band(self) -> str:
        return alarp_band(self.max_risk)


def fatality_risk(
    touch: Raster,
    step: Raster | None,
    ground: Ground,
    fault: Fault,
    exposure: Exposure,
    series_resistance: float | None = None,
) -> RiskMap:
    """P_fatal = P_coinc·P_fib, with the worse of touch and step at each cell.

    `series_resistance`, in Ω, replaces the 1.5·C_s·ρ_s of the feet in the touch circuit.
    """
    require_same_cells(touch, step, "step")
    ground_map = ground.over(touch)
    fibrillation = np.full(touch.cells.shape, np.nan)
    for raster, path, fixed in ((touch, TOUCH_PATH, series_resistance), (step, STEP_PATH, None)):
        if raster is None:
            continue
        volts = raster.worst_case()
        for kind, underfoot in enumerate(ground_map.resistivities):
            here = (ground_map.kind == kind) & ~np.isnan(volts)
            series = path.feet * underfoot if fixed is None else fixed
            probability = fibrillation_probability(
                volts[here], fault.time, series, exposure.footwear, path
            )
            fibrillation[here] = np.fmax(fibrillation[here], probability)
    coincidence = coincidence_probability(fault, exposure)
    risk = coincidence * fibrillation
    warnings = [*ground_map.warnings, *_warnings(risk, step, fault, coincidence)]
    cells = touch.cells
    return RiskMap(Raster(cells, fibrillation), Raster(cells, risk), coincidence, tuple(warnings))


def _warnings(risk: Floats, step: Raster | None, fault: Fault, coincidence: float) -> list[str]:
    warnings = []
    if not SHORTEST_TIME <= fault.time <= LONGEST_TIME:
        warnings.append(
            tr(
                "The fault lasts {time:g} s. The fibrillation thresholds are known from "
                "{shortest_time:g} to {longest_time:g} s, and the nearer of those was used.",
                time=fault.time,
                shortest_time=SHORTEST_TIME,
                longest_time=LONGEST_TIME,
            )
        )
    if coincidence == 1:
        warnings.append(
            tr(
                "Faults and contacts are so frequent that their coincidence was capped at 1. Check "
                "that the rates are per year and the durations in seconds."
            )
        )
    if coincidence * _ARGON_FLOOR > TOLERABLE_RISK and (risk <= TOLERABLE_RISK).any():
        warnings.append(
            tr(
                "At a coincidence of {coincidence:.2g}, 'tolerable' needs a fibrillation "
                "probability under 0.1 %. The model is not validated that low: it gives zero where "
                "ENA's Argon can still give 0.1 %. Treat the edge of the tolerable band with "
                "caution.",
                coincidence=coincidence,
            )
        )
    if step is None:
        warnings.append(tr("No step raster was given, so the risk is that of touch alone."))
    elif reaches_edge(risk > TOLERABLE_RISK):
        warnings.append(
            tr("Risk above the tolerable reaches the edge of the map. Widen the margin.")
        )
    return warnings
