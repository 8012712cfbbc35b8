"""How one exposure's risk changes with each input, and how far each may go within a band."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, pairwise

import numpy as np

from ..arrays import Floats
from ..faults.fault import Fault
from .alarp import INTOLERABLE_RISK, TOLERABLE_RISK, band_index
from .exposure import Exposure, Seasons, coincidence_probability
from .fibrillation import LONGEST_TIME, SHORTEST_TIME
from .risk import People, SpotRisk
from .shock import CurrentPath, fibrillation_probability

_VOLTAGE_FACTORS = (0.5, 0.75, 1.0, 1.25, 1.5)
_CURRENT_FACTORS = (0.3, 0.4, 0.5, 0.6, 0.8, 1.0, 1.25, 1.5, 2.0, 2.5, 3.0)
_SCAN_POINTS = 31
_PRECISION = 1e-5
_LEAST_VOLTS, _MOST_VOLTS = 1.0, 1e6
_CURVE_TIMES = (
    *(0.01, 0.02, 0.03, 0.05, 0.07, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45),
    *(0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.2, 1.5, 2.0, 3.0, 5.0, 10.0),
)
FIRM_MARGIN = 1.25
"""A firm voltage stays within its band even if the risk is so many times what was computed."""


@dataclass(frozen=True)
class Scenario:
    """A `voltage` in V, with `series_resistance` Ω under the feet.

    It is one of touch, or of step where there is a `step_path`.
    """

    voltage: float
    fault: Fault
    exposure: Exposure
    series_resistance: float
    seasons: Seasons | None = None
    step_path: CurrentPath | None = None

    @property
    def is_step(self) -> bool:
        return self.step_path is not None

    def fibrillation_at(self, voltage: float | Floats) -> Floats:
        body = self.exposure.footwear, self.step_path or self.exposure.path
        return fibrillation_probability(voltage, self.fault.time, self.series_resistance, *body)

    def outcome(self) -> SpotRisk:
        coincidence = coincidence_probability(self.fault, self.exposure, self.seasons)
        fibrillation = float(self.fibrillation_at(self.voltage))
        return SpotRisk(coincidence, fibrillation, (coincidence * fibrillation,))

    def at_voltage(self, voltage: float) -> "Scenario":
        """The grid current, where it is known, follows in proportion."""
        current = self.fault.current and self.fault.current * voltage / self.voltage
        return replace(self, voltage=voltage, fault=replace(self.fault, current=current))

    def at_time(self, time: float) -> "Scenario":
        return replace(self, fault=replace(self.fault, time=time))

    def at_rate(self, per_year: float) -> "Scenario":
        return replace(self, fault=replace(self.fault, per_year=per_year))

    def at_contacts(self, contacts: float) -> "Scenario":
        return replace(self, exposure=replace(self.exposure, contacts=contacts))

    def at_duration(self, duration: float) -> "Scenario":
        return replace(self, exposure=replace(self.exposure, duration=duration))


@dataclass(frozen=True)
class Ranges:
    """The values to try. An empty range stays at the base case, but voltages and currents then
    spread around it."""

    voltages: Sequence[float] = ()
    contacts: Sequence[float] = ()
    durations: Sequence[float] = ()
    times: Sequence[float] = ()
    faults_per_year: Sequence[float] = ()
    currents: Sequence[float] = ()


@dataclass(frozen=True)
class Sweep:
    """One table of scenarios. `kind` is base, exposure, time or current."""

    kind: str
    rows: list[list[Scenario]]

    @cached_property
    def outcomes(self) -> list[list[SpotRisk]]:
        return [[each.outcome() for each in row] for row in self.rows]

    def cells(self) -> list[tuple[Scenario, SpotRisk]]:
        return list(zip(chain(*self.rows), chain(*self.outcomes), strict=True))


def sweeps(base: Scenario, ranges: Ranges) -> list[Sweep]:
    """As in Coutinho (2021): duration against contacts at each voltage (Tables 4.5 to 4.11), time
    against voltage at each fault rate (4.12 to 4.16), and the grid current (4.17)."""
    voltages = ranges.voltages or [base.voltage * factor for factor in _VOLTAGE_FACTORS]
    contacts = ranges.contacts or [base.exposure.contacts]
    durations = ranges.durations or [base.exposure.duration]
    times = ranges.times or [base.fault.time]
    tables = [Sweep("base", [[base]])]
    for at in map(base.at_voltage, ranges.voltages or [base.voltage]):
        rows = [list(map(at.at_duration(each).at_contacts, contacts)) for each in durations]
        tables.append(Sweep("exposure", rows))
    for at in map(base.at_rate, ranges.faults_per_year or [base.fault.per_year]):
        rows = [list(map(at.at_time(each).at_voltage, voltages)) for each in times]
        tables.append(Sweep("time", rows))
    if (current := base.fault.current) is not None:
        currents = ranges.currents or [current * factor for factor in _CURRENT_FACTORS]
        tables.append(
            Sweep(
                "current",
                [[base.at_voltage(base.voltage * (each / current))] for each in sorted(currents)],
            )
        )
    return tables


@dataclass(frozen=True)
class Allowance:
    """The greatest value that keeps the risk tolerable, and the greatest short of intolerable.

    It is 0 where no value will do, and infinite where every value does.
    """

    tolerable: float
    alarp: float


def allowances(base: Scenario) -> dict[str, Allowance]:
    """For `voltage`, `time`, `contacts` and, where it is known, `current`: each changed alone.

    Times are tried from 0.01 to 10 s, where the thresholds are known.
    """
    found = {
        "voltage": _allowance(base.at_voltage, _LEAST_VOLTS, _MOST_VOLTS),
        "time": _allowance(base.at_time, SHORTEST_TIME, LONGEST_TIME),
        "contacts": _allowance(base.at_contacts, 1e-6, 1e12),
    }
    if base.fault.current is not None:
        per_volt, volts = base.fault.current / base.voltage, found["voltage"]
        found["current"] = Allowance(volts.tolerable * per_volt, volts.alarp * per_volt)
    return found


def _allowance(vary: Callable[[float], Scenario], lowest: float, highest: float) -> Allowance:
    def greatest(band: int) -> float:
        def is_within(value: float) -> bool:
            return bool(band_index(np.array(vary(value).outcome().risk)) <= band)

        if not is_within(lowest):
            return 0.0
        # A scan finds the first crossing, so that every smaller value is within the band too.
        for low, high in pairwise(np.geomspace(lowest, highest, _SCAN_POINTS).tolist()):
            if not is_within(high):
                while high / low > 1 + _PRECISION:
                    middle = math.sqrt(low * high)
                    low, high = (middle, high) if is_within(middle) else (low, middle)
                return low
        return math.inf

    return Allowance(greatest(0), greatest(1))


@dataclass(frozen=True)
class CurvePoint:
    """The volts `allowed` for a fault of `time` s, and those that are `firm` by `FIRM_MARGIN`.

    The two lie far apart on a plateau, where a small error in the risk moves the voltage a long
    way.
    """

    time: float
    allowed: Allowance
    firm: Allowance


def design_curve(base: Scenario) -> list[CurvePoint]:
    """The greatest voltage within each band, for clearing times from 0.01 to 10 s and its own."""
    bands = np.array([TOLERABLE_RISK, math.nextafter(INTOLERABLE_RISK, 0)])
    risks, points = np.concatenate([bands, bands / FIRM_MARGIN]), []
    for time in sorted({*_CURVE_TIMES, base.fault.time}):
        volts = _greatest_volts(base.at_time(time), risks).tolist()
        points.append(CurvePoint(time, Allowance(*volts[:2]), Allowance(*volts[2:])))
    return points


def _greatest_volts(scenario: Scenario, risks: Floats) -> Floats:
    """For each risk. The answer is never past a flashover, since it is a voltage that was tried."""
    coincidence = coincidence_probability(scenario.fault, scenario.exposure, scenario.seasons)
    low, span = np.full(len(risks), _LEAST_VOLTS), _MOST_VOLTS / _LEAST_VOLTS
    at_least, at_most = coincidence * scenario.fibrillation_at(np.array([low[0], _MOST_VOLTS]))
    while span > 1 + _PRECISION:
        span **= 1 / _SCAN_POINTS
        tried = low[:, None] * span ** np.arange(1, _SCAN_POINTS)
        is_within = coincidence * scenario.fibrillation_at(tried) <= risks[:, None]
        low = np.maximum(low, (tried * is_within).max(axis=1))
    return np.select([at_least > risks, at_most <= risks], [0.0, math.inf], low)


def scenario_at(
    spot: SpotRisk, mapped_current: float, faults: Sequence[Fault], people: People
) -> Scenario | None:
    """One fault that gives a mapped spot its whole risk. None where the spot has no voltage.

    It is the fault that gives the most, made as frequent as it must be to stand for them all.
    """
    if spot.exposure is None or not (spot.touch or spot.step):
        return None
    part, fault = max(
        zip(spot.by_fault, faults, strict=True), key=lambda pair: (pair[0], pair[1].current or 0)
    )
    scale, who = (fault.current or mapped_current) / mapped_current, spot.exposure
    on_feet = who.path.series_resistance(spot.underfoot, people.series_resistance)
    astride = people.step_path.series_resistance(spot.underfoot)
    shocks = (
        Scenario(scale * spot.touch, fault, who, on_feet, people.seasons),
        Scenario(scale * spot.step, fault, who, astride, people.seasons, people.step_path),
    )
    alone = max((each for each in shocks if each.voltage), key=lambda each: each.outcome().risk)
    if not (part and (own := alone.outcome().risk)):
        return alone.at_rate(sum(each.per_year for each in faults))
    return alone.at_rate(fault.per_year * spot.risk / own)
