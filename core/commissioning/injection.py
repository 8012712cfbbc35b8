"""Touch and step voltages that were measured, scaled to each fault and judged.

U_fault = U_test·I_fault/I_test, with both currents those into the soil from the grid. Where earth
wires stayed bonded, the test current is split as the fault's is, so the split counts once.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from ..errors import InputError
from ..findings import FAIL, UNDECIDED, Finding, Rise, block, condition, verdict_of
from ..safety.check import Gauge, Ruling
from ..safety.limits import BODY_RESISTANCE, STEP_FEET, TOUCH_FEET, Underfoot
from ..sampling import nearest_cells
from ..spread.states import SoilState
from ..wording import listing, tr
from .calibration import Calibration
from .measurements import VoltageReading
from .probed import InjectedField

OVER_LIMIT = "measured_over_limit"
"""The code of the finding that fails a site. It cannot be accepted."""
_MATTERS = 0.25  # of its limit; a lower voltage counts against the model only with the others
_NOTICED, _FAR_UNDER = 1.05, 1.5  # times


@dataclass(frozen=True)
class ScaledVoltage:
    """A reading in one fault of `current` amperes into the soil, in V.

    `voltage`, `limit` and the kind take the safe side of whatever was not stated. `model` is what
    the model gives for the same reading, with the current probe where it stood. What a near
    probe hides is added to both, and what it adds is not taken off. It `is_exceeded`
    if it is over the limit however the reading is taken.
    """

    reading: VoltageReading
    name: str
    fault: str
    current: float
    voltage: float
    model: float
    limit: float
    is_step: bool
    is_loaded: bool
    is_exceeded: bool

    @property
    def verdict(self) -> str:
        """Of this reading alone."""
        return verdict_of(self.is_exceeded, self.voltage > self.limit)


def scaled_voltages(
    readings: Sequence[VoltageReading],
    state: SoilState,
    done: Calibration,
    shares: tuple[float, float],
) -> list[ScaledVoltage]:
    """`shares` are the least and the most of the test current that went into the grid."""
    grid, safety, scaled = done.grid, state.safety, []
    remote, places = grid.field(None), np.reshape([each.at for each in readings], (-1, 2))
    rulings = [
        [_rulings(each, case, state, places) for each in (safety.touch_gauge, safety.step_gauge)]
        for case in range(len(state.faults) if readings else 0)
    ]
    for number, reading in enumerate(readings):
        name = reading.label or tr("Reading {number}", number=number + 1)
        grid.require_near(np.array(reading.at), name)
        if reading.electrode not in grid.network.electrodes:
            raise InputError(
                "{place}, field 'electrode': no metal is named '{name}'. Check the spelling.",
                place=name,
                name=reading.electrode,
            )
        electrode = grid.network.electrodes.index(reading.electrode)
        kinds = list(product(_either(reading.is_step), _either(reading.is_loaded)))
        models = {
            is_step: [_ohms(each, reading, electrode, is_step) for each in (done.field, remote)]
            for is_step in _either(reading.is_step)
        }
        low, high = (each / reading.current for each in reading.own_volts)
        for fault, of_case in zip(state.faults, rulings, strict=True):
            amperes, ways = fault.current or 0.0, []
            for is_step, is_loaded in kinds:
                limit, felt = _limit(of_case[is_step][number], is_step, is_loaded)
                tested, in_fault = (felt * amperes * each for each in models[is_step])
                hidden = max(in_fault - tested, 0.0)  # by a near probe
                least = low * amperes / shares[1]
                most = high * amperes / shares[0] + hidden
                figures = amperes, most, tested + hidden, limit, is_step, is_loaded, least > limit
                ways.append(ScaledVoltage(reading, name, fault.name, *figures))
            worst = max(ways, key=lambda each: each.voltage / each.limit)
            scaled.append(replace(worst, is_exceeded=all(each.is_exceeded for each in ways)))
    return scaled


def _either(stated: bool | None) -> list[bool]:
    return [False, True] if stated is None else [stated]


def _ohms(field: InjectedField, reading: VoltageReading, electrode: int, is_step: bool) -> float:
    if is_step:
        return field.step(reading.at)
    return abs(float(field.reading(np.array([reading.at]), electrode)[0]))


def _rulings(gauge: Gauge, case: int, state: SoilState, places: np.ndarray) -> list[Ruling]:
    """Those of each place. Off the map, it is the strictest that the site has."""
    own, cells = gauge.rulings[case], state.safety.cells
    kinds = gauge.kind_of_cells(case)[nearest_cells(cells, places)]
    strictest = min(own, key=lambda each: each.limit)
    both = zip(kinds, cells.covers(places), strict=True)
    return [own[kind] if is_mapped else strictest for kind, is_mapped in both]


def _limit(ruling: Ruling, is_step: bool, is_loaded: bool) -> tuple[float, float]:
    """The limit in V, and the share of the open-circuit voltage that such a reading shows.

    Across 1 kΩ the feet have taken their part, so the limit is the body's own.
    """
    if not is_loaded:
        return ruling.limit, 1.0
    bare = replace(ruling.criterion, shoes=0.0, is_shod=False)
    body = bare.limits(Underfoot(0.0)).step if is_step else bare.touch_off_the_ground
    feet = (STEP_FEET if is_step else TOUCH_FEET) * ruling.ground.resistivity
    return min(body, ruling.limit), BODY_RESISTANCE / (BODY_RESISTANCE + feet)


def worst_of_each(scaled: Sequence[ScaledVoltage]) -> list[ScaledVoltage]:
    """Each reading in the fault of its least margin."""
    by_reading: dict[int, list[ScaledVoltage]] = {}
    for each in scaled:
        by_reading.setdefault(id(each.reading), []).append(each)
    return [
        max(own, key=lambda e: (e.is_exceeded, e.voltage / e.limit)) for own in by_reading.values()
    ]


def voltage_findings(scaled: Sequence[ScaledVoltage], ceiling: float) -> Iterator[Finding]:
    """The soil's range already allows for `ceiling` times the model's voltages."""
    worst = sorted(worst_of_each(scaled), key=lambda each: -each.voltage / each.limit)
    if over := [each for each in worst if each.verdict == FAIL]:
        yield block(
            OVER_LIMIT,
            "Scaled to the fault, these measured voltages are over their limits: {items}. Mend the "
            "site there, and measure again.",
            items=listing(map(_in_words, over)),
        ).located(over[0].reading.at)
    if unsure := [each for each in worst if each.verdict == UNDECIDED]:
        yield block(
            "measured_may_exceed",
            "Taken on the safe side, these measured voltages are over their limits: {items}. State "
            "each one's 'kind' and 'circuit', and what was bonded. Against a background, read both "
            "polarities. If the current probe was near, move it out.",
            items=listing(map(_in_words, unsure)),
        ).located(unsure[0].reading.at)
    if any(each.reading.is_loaded for each in worst):
        yield condition(
            "measured_on_wet_ground",
            "A loaded reading holds only for the ground as it was under the plates. That must have "
            "been wetted, as in rain.",
        )
    if not worst:
        return
    ratios = [e.voltage / max(e.model, 1e-9) for e in worst if e.voltage > _MATTERS * e.limit]
    # A reading far under the model, as from a bad contact, must not hide the excess of others.
    expected = sum(min(e.model, _FAR_UNDER * e.voltage) / e.limit for e in worst)
    together = sum(e.voltage / e.limit for e in worst) / max(expected, 1e-9)
    if (times := max([together, *ratios]) / ceiling) > _NOTICED:
        yield block(
            "measured_above_model",
            "The measured voltages are up to {times:.2f} times the model's. Places that were not "
            "measured may be as much higher. Measure at the model's worst places, and check the "
            "bonding, the soil and that each reading's kind is stated.",
            times=times * ceiling,
        ).unless_safe_with(Rise(times))


def _in_words(each: ScaledVoltage) -> str:
    return tr(
        "{name} ({volts:.0f} V against {limit:.0f} V)",
        name=each.name,
        volts=each.voltage,
        limit=each.limit,
    )
