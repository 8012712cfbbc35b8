"""The resistance that the readings along a traverse imply, and the slips that they show.

Each of some soils has its own curve. Brought to the readings by one factor, it gives a resistance.
Those whose shape fits count the most. So no reading need be at the true place.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import scipy

from ..arrays import Flags, Floats
from ..findings import Finding, block, note
from ..soil.model import Soil
from ..spread.results import Interval
from ..wording import listing, tr
from .measurements import TraverseReading
from .traverse import Traverse
from .weighing import Agreement, traverse_errors

_WILD = 16.0  # χ² that one reading adds, which is four standard deviations
_FEWEST_KEPT = 3
_BETTER = 9.0  # χ² by which another way to read the chainages must fit better
_THOUSANDFOLD = 200.0
_OWN_SHARE = 0.6  # of the belief in a soil that comes with no range


def other_bases(soil: Soil, distance: float) -> tuple[list[Soil], Floats]:
    """For a soil with no range: itself, and with other ground at the depths that a probe so many
    metres away feels. Each comes with the belief in it."""
    others = [
        soil.with_base(depth, factor)
        for depth in (distance / 41, distance / 13, distance / 4.3)
        for factor in (0.1, 0.33, 3.0, 10.0)
    ]
    return [soil, *others], np.array([_OWN_SHARE, *[(1 - _OWN_SHARE) / len(others)] * len(others)])


@dataclass(frozen=True)
class ImpliedResistance:
    """`resistance` and its `interval` of nine in ten are in Ω. So are the readings, `ohms`, and
    what the `model` gives at their `points`. A wild one is not `is_used`.

    `errors` is the covariance of the used ones. Unless it `is_sound`, a finding doubts them all.
    """

    resistance: float
    interval: Interval
    points: Floats
    chainages: Floats
    ohms: Floats
    model: Floats
    is_used: Flags
    errors: Floats
    findings: tuple[Finding, ...]

    @property
    def is_sound(self) -> bool:
        return not any(each.blocks for each in self.findings)


def imply(
    line: Traverse,
    readings: Sequence[TraverseReading],
    resistances: Floats,
    predicted: Floats,
    belief: Floats,
) -> ImpliedResistance:
    """From each soil's resistance and readings, shaped (soil, reading), and the belief in it."""
    points, chainages, findings = line.placed(list(readings))
    ohms, errors = np.array([each.ohms for each in readings]), traverse_errors(line, points)

    def agreement(is_used: Flags) -> Agreement:
        return Agreement.of(ohms[is_used], predicted[:, is_used], errors[is_used][:, is_used])

    is_used = np.ones(len(ohms), bool)
    for _ in range(max(len(ohms) // 5, 1)):
        if is_used.sum() <= _FEWEST_KEPT:
            break
        without = [is_used & (np.arange(len(ohms)) != each) for each in np.flatnonzero(is_used)]
        best = min(without, key=lambda each: agreement(each).misfit.min())
        if agreement(is_used).misfit.min() - agreement(best).misfit.min() < _WILD:
            break
        is_used = best
    if not agreement(is_used).has_the_shape:  # so the fault is not in a reading or two
        is_used[:] = True
    found, is_along = agreement(is_used), all(each.at is None for each in readings)
    resistance, interval = _mixture(found, resistances, belief)
    slips = [*_slips(line, chainages[is_used], ohms[is_used], found)] if is_along else []
    findings += slips[:1] or ([] if found.has_the_shape else [_misshapen()])
    findings += _of_the_unit(resistance / line.grid.resistance)
    if not is_used.all():
        wild = (readings[at].label or str(at + 1) for at in np.flatnonzero(~is_used))
        findings.append(
            note(
                "test_reading_wild",
                "These readings lie far off the curve of the others, and were left out: {items}. "
                "Check them, and look for buried metal there.",
                items=listing(wild),
            )
        )
    if is_used.sum() <= _FEWEST_KEPT:
        findings.append(
            note(
                "test_few_readings",
                "With under four readings, a wrong one cannot be told. Take more along the "
                "traverse.",
            )
        )
    parts = points, chainages, ohms, line.field.reading(points), is_used
    kept = errors[is_used][:, is_used]
    return ImpliedResistance(resistance, interval, *parts, kept, tuple(findings))


def _mixture(found: Agreement, resistances: Floats, belief: Floats) -> tuple[float, Interval]:
    """Readings that scatter more than they should widen the range."""
    excess = max(float(found.misfit.min()) / max(found.count - 1, 1), 1.0)
    shares = belief * np.exp(-0.5 * (found.misfit - found.misfit.min()) / excess)
    shares /= shares.sum()
    logs, spread = np.log(resistances) + found.level, np.sqrt(found.variance * excess)
    order = np.argsort(logs)
    middle = logs[order[np.searchsorted(np.cumsum(shares[order]), 0.5)]]

    def quantile(share: float) -> float:
        def below(at: float) -> float:
            return float(shares @ scipy.special.ndtr((at - logs) / spread)) - share

        ends = logs.min() - 5 * spread, logs.max() + 5 * spread
        return float(np.exp(scipy.optimize.brentq(below, *ends)))

    return float(np.exp(middle)), Interval(quantile(0.05), quantile(0.95))


def _slips(line: Traverse, along: Floats, ohms: Floats, given: Agreement) -> Iterator[Finding]:
    """The other ways to read the chainages that fit far better, from the best."""
    ways = {
        "test_chainage_reversed": (line.length - along, tr("from the far end of the traverse")),
        "test_chainage_from_edge": (along + line.edge, tr("from the fence or the grid's edge")),
        "test_chainage_in_percent": (
            along * line.distance / 100,
            tr("in per cent of the probe's distance"),
        ),
    }
    fits = []
    for code, (other, words) in ways.items():
        if other.max() <= line.length + 0.5:
            points = line.at(other)
            model = np.maximum(line.field.reading(points), 1e-4 * line.grid.resistance)
            found = Agreement.of(ohms, model, traverse_errors(line, points))
            if found.has_the_shape and found.misfit[0] < given.misfit.min() - _BETTER:
                fits.append((found.misfit[0], code, words, found.level[0]))
    for _, code, words, level in sorted(fits):
        yield block(
            code,
            "The readings fit the curve far better if their chainage is counted {how}. They would "
            "then imply {ohms:.3g} Ω. They were taken as given, in metres from the start of the "
            "traverse. Correct the chainages, or draw the traverse from where the tape started.",
            how=words,
            ohms=line.grid.resistance * np.exp(level),
        )


def if_sideways(line: Traverse, found: ImpliedResistance) -> float | None:
    """The Ω that the readings imply if they were taken at a right angle to the probe's lead, where
    that fits them about as well as the line towards it."""
    along, ohms = found.chainages[found.is_used], found.ohms[found.is_used]
    east, north = (line.probe - line.grid.centre) / line.distance
    sideways = line.grid.centre + along[:, None] * (-north, east)
    given, other = (
        Agreement.of(
            ohms,
            np.maximum(line.field.reading(each), 1e-4 * line.grid.resistance),
            traverse_errors(line, each),
        )
        for each in (line.at(along), sideways)
    )
    fits = other.misfit[0] < given.misfit[0] + _BETTER
    return float(line.grid.resistance * np.exp(other.level[0])) if fits else None


def _misshapen() -> Finding:
    return block(
        "test_curve_unexplained",
        "No soil gives a curve of the shape that was read. Check the places of the probe and of "
        "the readings. Buried metal may lie along the traverse, or the grid may not be as drawn.",
    )


def _of_the_unit(ratio: float) -> Iterator[Finding]:
    if not 1 / _THOUSANDFOLD < ratio < _THOUSANDFOLD:
        yield block(
            "test_unit",
            "The readings are {times:.2g} times what the model gives, so their unit may be wrong, "
            "such as mΩ for Ω. Put the unit in the column's heading, as in 'reading (mΩ)'.",
            times=ratio,
        )
