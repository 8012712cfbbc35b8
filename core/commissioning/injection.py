"""Touch and step voltages that were measured, scaled to each fault and judged.

U_fault = U_test·I_fault/I_test, with both currents those into the soil from the grid. Where earth
wires stayed bonded, the test current is split as the fault's is, so the split counts once.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import TYPE_CHECKING

import numpy as np
from shapely.geometry import Point

from ..arrays import Floats
from ..errors import InputError
from ..findings import FAIL, UNDECIDED, Finding, Rise, block, condition, verdict_of
from ..grid.maps.reach import REACH
from ..grid.maps.rims import GRACE
from ..safety.check import Ruling, cases_of
from ..safety.ground import Ground
from ..safety.limits import BODY_RESISTANCE, STEP_FEET, TOUCH_FEET, Underfoot
from ..safety.rules import Rule, at_asset
from ..spread.states import SoilState
from ..wording import listing, tr
from .calibration import Calibration
from .measurements import VoltageReading
from .probed import InjectedField

if TYPE_CHECKING:
    from ..study import Study

OVER_LIMIT = "measured_over_limit"
"""The code of the finding that fails a site. It cannot be accepted."""
_MATTERS = 0.25  # of its limit; a lower voltage counts against the model only with the others
_TOO_LOW = {
    False: 0.05,
    True: 0.005,
}  # of the model, if open and if loaded, since plates may be dry
_ASTRAY = {False: 5.0, True: 100.0}  # m from where the metal is in reach, for touch and for step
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
    study: "Study",
    readings: Sequence[VoltageReading],
    state: SoilState,
    done: Calibration,
    shares: tuple[float, float],
) -> list[ScaledVoltage]:
    """`shares` are the least and the most of the test current that went into the grid."""
    grid, scaled = done.grid, []
    remote, places = grid.field(None), np.reshape([each.at for each in readings], (-1, 2))
    rulings = _rulings(study, state, places) if readings else []
    for number, reading in enumerate(readings):
        name = reading.name(number)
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
                limit, felt = _limit(of_case[number][is_step], is_step, is_loaded)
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


def _rulings(study: "Study", state: SoilState, places: Floats) -> list[list[Sequence[Ruling]]]:
    """The touch and step rulings, by fault and place. They are found at the very point, since a
    cell may straddle the edge of a surfacing or of an area."""
    fields, people, found = state.grid.fields, study.people, []
    site = Ground(state.soil, study.surfacing, study.surfaced_areas, fields.touch_area)
    ground = site.over(fields.touch, places)
    at_assets = people.at_assets or [people.exposure] * len(study.assets)
    for place, kind in zip(map(Point, places), ground.at_points, strict=True):
        there = [each.exposure for each in people.areas if each.area.distance(place) <= GRACE]
        there = there or [people.exposure]
        for asset, who in zip(study.assets, at_assets, strict=True):
            if asset.geometry.distance(place) <= REACH + GRACE:
                there += at_asset(asset, who, people, study.outline, study.hand_reach)
        found.append((list(dict.fromkeys(map(Rule.of, there))), [ground.kinds[kind]]))
    cases = cases_of(state.faults, study.standard, study.shoes)
    return [[case.rulings(*each)[0] for each in found] for case in cases]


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
    if faint := [
        each
        for each in worst
        if each.model > _MATTERS**2 * each.limit
        and each.voltage < _TOO_LOW[each.reading.is_loaded is not False] * each.model
    ]:
        yield block(
            "measured_far_below_model",
            "These measured voltages are far under the model's: {items}. Check the contacts, and "
            "the units of the voltage and the current. A heading may give one, as in 'current "
            "(mA)'.",
            items=listing(each.name for each in faint),
        ).located(faint[0].reading.at)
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


def astray(study: "Study", state: SoilState, readings: Sequence[VoltageReading]) -> list[Finding]:
    """Readings that were not taken at this site say nothing of it, and may be another's."""

    def is_astray(reading: VoltageReading) -> bool:
        metal = [*state.grid.fields.reach.values(), *(each.geometry for each in study.assets)]
        return min(map(Point(reading.at).distance, metal)) > _ASTRAY[bool(reading.is_step)]

    far = [(each.name(at), each.at) for at, each in enumerate(readings) if is_astray(each)]
    if not far:
        return []
    finding = block(
        "measured_off_site",
        "These voltages were measured far from any metal of the site: {items}. Check their "
        "coordinates and their 'site', or draw what was touched as an asset.",
        items=listing(name for name, _ in far),
    )
    return [finding.located(far[0][1])]


def _in_words(each: ScaledVoltage) -> str:
    return tr(
        "{name} ({volts:.0f} V against {limit:.0f} V)",
        name=each.name,
        volts=each.voltage,
        limit=each.limit,
    )
