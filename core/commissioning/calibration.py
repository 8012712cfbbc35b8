"""A test set against the soils that a survey leaves open, or against one soil."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Floats
from ..findings import Finding, Rise, block, note
from ..memory import Memory
from ..progress import Progress, stage
from ..soil.fit import SoilFit
from ..soil.sampler import SoilSamples, sample_soils
from ..soil.seasons import SoilSeason
from ..spread.results import Interval
from .implied import ImpliedResistance, imply, other_bases
from .measurements import SiteTest, VoltageReading
from .probed import InjectedField, ProbedGrid
from .traverse import Traverse
from .weighing import MODEL, Agreement, Weights, touch_errors, traverse_errors

_POOLS = 4, 16  # times the soils that are wanted; the second where the first leaves too few
_ENOUGH = 0.5  # of the soils that are wanted
_MOST_POOLED = 4000
_FEWEST_EFFECTIVE = 3.0
_FAINT = 0.02  # of the grid's potential; a smaller touch voltage says nothing of the soil
_WILD_TOUCH = 1.0  # in the logarithm, from the median of the others
_NOTICED, _FAR_ABOVE, _FAR_BELOW = 1.02, 1.25, 0.5  # times the resistance in one soil


@dataclass(frozen=True)
class Calibration:
    """`line` and `implied` are None without readings along a traverse.

    `soils` are those that agree with both the survey and the test, and are None where the test was
    not weighed. They are as surveyed, and the `resistance` in Ω is that of the test's season. They
    count as `effective` independent ones. `ceiling` is how many times the model's touch they give.
    """

    grid: ProbedGrid
    field: InjectedField
    line: Traverse | None
    implied: ImpliedResistance | None
    findings: tuple[Finding, ...]
    soils: SoilSamples | None = None
    resistance: Interval | None = None
    effective: float | None = None
    ceiling: float = 1.0


@dataclass(frozen=True)
class Calibrator:
    """The `grid` is solved in the test's `season`. `share` of the test current went into it.

    With a `fit`, `count` soils are wanted.
    """

    grid: ProbedGrid
    test: SiteTest
    fit: SoilFit | None
    count: int
    memory: Memory
    season: SoilSeason | None = None
    share: float = 1.0

    def run(self, progress: Progress, line: Traverse | None = None) -> Calibration:
        grid, test = self.grid, self.test
        for index, reading in enumerate(test.voltages):
            grid.require_near(np.array(reading.at), reading.name(index))
        line = (line or Traverse.of(grid, test)) if test.readings else None
        field = line.field if line else grid.field(test.probe)
        touches = self._telling(field)
        if self.fit is None or test.is_bonded or not (line or touches):
            return self._in_one_soil(field, line, progress)
        # Soil by soil, a larger pool would take too long.
        first, second = _POOLS if grid.layout else (2, 2)
        done = self._weighed(self.fit, first, field, line, touches, stage(progress, 0.0, 0.5))
        is_thin = done.effective is not None and done.effective < _ENOUGH * self.count
        if is_thin and second > first:
            return self._weighed(self.fit, second, field, line, touches, stage(progress, 0.5, 1.0))
        return done

    def _telling(self, field: InjectedField) -> list[VoltageReading]:
        """The touch voltages that are evidence of the soil."""
        plain = [
            each
            for each in self.test.voltages
            if (each.is_step, each.is_loaded, each.electrode) == (False, False, "")
            and each.own_volts[0] > 0
        ]
        if not plain:
            return []
        model = field.reading(np.array([each.at for each in plain]))
        is_clear = model > _FAINT * self.grid.resistance
        logs = np.log(_ohms_of(plain) / np.abs(model))
        middle = np.median(logs[is_clear]) if is_clear.any() else 0.0
        return [plain[at] for at in np.flatnonzero(is_clear & (abs(logs - middle) < _WILD_TOUCH))]

    def _in_one_soil(
        self, field: InjectedField, line: Traverse | None, progress: Progress
    ) -> Calibration:
        grid, readings = self.grid, list(self.test.readings)
        if line is None:
            return Calibration(grid, field, None, None, ())
        soils, belief = other_bases(grid.soil, line.distance)
        found = grid.in_soils(field, soils, line.placed(readings)[0], progress)
        implied = imply(line, readings, *found, belief)
        findings = [*line.findings, *implied.findings, *self._above_the_model(implied)]
        model = grid.resistance * self.share
        ratio = implied.resistance / model
        if ratio > _FAR_ABOVE or (ratio < _FAR_BELOW and not self.test.is_bonded):
            findings.append(_unexplained(ratio > 1, Interval(model, model), implied))
        return Calibration(grid, field, line, implied, tuple(findings))

    def _above_the_model(self, implied: ImpliedResistance) -> list[Finding]:
        model = self.grid.resistance * self.share
        if implied.resistance <= _NOTICED * model:
            return []
        return [
            block(
                "test_above_model",
                "The test implies {ohms:.3g} Ω, and the model gives {model:.3g} Ω. If all the soil "
                "is so much more resistive, every voltage is {times:.2f} times as high. Correct "
                "the soil, or give a survey for the test to join.",
                ohms=implied.resistance,
                model=model,
                times=implied.resistance / model,
            ).unless_safe_with(Rise(implied.resistance / model))
        ]

    def _weighed(
        self,
        fit: SoilFit,
        times: int,
        field: InjectedField,
        line: Traverse | None,
        touches: Sequence[VoltageReading],
        progress: Progress,
    ) -> Calibration:
        grid, season, readings = self.grid, self.season, list(self.test.readings)
        size = min(times * self.count, _MOST_POOLED)
        drawing = partial(sample_soils, fit, size, stage(progress, 0.0, 0.2))
        pool = self.memory.recall(f"pool of {times}", (fit, fit.soil.evidence, size), drawing)
        along = line.placed(readings)[0] if line else np.zeros((0, 2))
        points = np.vstack([along, *(each.at for each in touches)])
        soils = [season.applied_to(each) if season else each for each in pool.soils]
        ohms, predicted = grid.in_soils(field, soils, points, stage(progress, 0.2, 1.0))
        is_scalable = grid.network.segments.wraps is None
        is_scalable &= season is None or all(each.factor for each in season.layers)

        implied, findings, is_used = None, [], np.ones(len(points), bool)
        errors, values = touch_errors(len(touches)), _ohms_of(touches)
        if line:
            own, read = predicted[:, : len(along)], np.array([each.ohms for each in readings])
            # The level tells the soils apart too. Their shape is weighed in `imply`.
            rough = Agreement.of(read, own, traverse_errors(line, along) + MODEL**2)
            implied = imply(line, readings, ohms, own, _belief(pool, rough))
            findings += [*line.findings, *implied.findings]
            is_used[: len(along)] = implied.is_used
            values = np.append(read[implied.is_used], values)
            apart = np.zeros((len(implied.errors), len(errors)))
            errors = np.block([[implied.errors + MODEL**2, apart], [apart.T, errors]])
        agreement = Agreement.of(values, predicted[:, is_used], errors)
        weights = Weights.of(pool, agreement, is_scalable)
        is_sound = implied is None or implied.is_sound
        is_beyond = weights.is_too_high or weights.is_too_low
        is_scarce = weights.effective_count < min(_FEWEST_EFFECTIVE, self.count)
        if is_beyond or (is_sound and (is_scarce or not agreement.has_the_shape)):
            is_high = bool(np.median(agreement.level) > 0)
            findings.append(_unexplained(is_high, Interval.of(ohms), implied))
        if any(each.blocks for each in findings):
            findings += self._above_the_model(implied) if implied else []
            findings.append(note("test_not_weighed", "The test did not change the soil's range."))
            effective = weights.effective_count if is_sound and not is_beyond else None
            return Calibration(grid, field, line, implied, tuple(findings), effective=effective)
        drawn, chosen, factors = weights.redrawn(self.count, ohms)
        ceiling = 1.0
        if touches:
            model = field.reading(points[len(along) :]).sum()
            ceiling = (
                Interval.of(factors * predicted[chosen, len(along) :].sum(axis=1)).high / model
            )
        after = Interval.of(ohms[chosen] * factors), weights.effective_count, max(ceiling, 1.0)
        return Calibration(grid, field, line, implied, tuple(findings), drawn, *after)


def _belief(pool: SoilSamples, rough: Agreement) -> Floats:
    """With heavy tails, so that a wild reading or a wrong unit leaves every soil some."""
    spread = rough.variance + pool.sideways**2
    off = (rough.level + np.log(pool.site_factors)) ** 2 / spread
    return np.asarray((1 + off / 4) ** -2.5 / np.sqrt(spread))


def _ohms_of(touches: Sequence[VoltageReading]) -> Floats:
    return np.array([each.own_volts[1] / each.current for each in touches])


def _unexplained(is_high: bool, model: Interval, implied: ImpliedResistance | None) -> Finding:
    if implied is None:
        return block(
            "test_unexplained",
            "No soil that agrees with the survey gives the measured voltages. The grid may not be "
            "as drawn. Check the test current, the places of the readings and the bonding.",
        )
    figures = {"ohms": implied.resistance, "low": model.low, "high": model.high}
    if model.low == model.high:
        return block(
            "test_unexplained",
            "The test implies {ohms:.3g} Ω, and the given soil gives {low:.3g} Ω. The soil may not "
            "be as given, or the grid not as drawn. Check both, and what was bonded to the grid.",
            ohms=implied.resistance,
            low=model.low,
        )
    if is_high:
        return block(
            "test_unexplained",
            "The test implies {ohms:.3g} Ω, and the survey's soils give {low:.3g} to {high:.3g} Ω. "
            "None explains the readings. The grid may not be as drawn: look for metal that is "
            "missing, broken or not bonded.",
            **figures,
        )
    return block(
        "test_unexplained",
        "The test implies {ohms:.3g} Ω, and the survey's soils give {low:.3g} to {high:.3g} Ω. "
        "None explains the readings. The grid may not be as drawn: look for earth wires, screens, "
        "pipes or neutrals that were bonded to it during the test.",
        **figures,
    )
