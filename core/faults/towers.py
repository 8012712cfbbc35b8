"""Faults on the towers: each tower's figures, and their cases in a study."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..findings import Finding, block, note
from ..tables.text_numbers import folded
from ..wording import listing, tr
from .earth_wire import EarthWire
from .fault import Fault, longest_cleared
from .level import FaultLevel
from .split import TowerFaults

_STATION = ("station", "substation", "subestacao", "subestação")
# Shares of the worst grid current. Towers between two of them are one case, at their greatest.
_GROUPS = (0.95, 0.85, 0.7, 0.5, 0.25)
_LEAST_SHARE = 1e-9  # a fault that sends nothing into the soil still heats the metal


@dataclass(frozen=True)
class LineProfile:
    """RMS magnitudes at each tower of a line, and lastly at its far end.

    `potential` is in the given fault. The others are for a fault on that tower itself, and None
    if the line was not swept: the whole current, the grid's, and the tower's own potential.
    """

    wire: EarthWire
    kilometres: Floats
    potential: Floats
    fault_current: Floats | None = None
    grid_current: Floats | None = None
    faulted_potential: Floats | None = None


def line_profiles(level: FaultLevel, resistance: float) -> list[LineProfile]:
    """For a grid of this many Ω, with the level's decrement and growth."""
    network, share = level.network, level.grid_share(resistance)
    factor, found = level.decrement * level.growth, []
    for number, wire in enumerate(level.wires):
        volts = network.potentials(number, network.drive * share * resistance)
        if not len(volts):
            continue
        places = wire.kilometres if wire.lengths else np.arange(1, len(volts) + 1) * wire.span / 1e3
        swept: list[Floats] = []
        if sweep := next((each for each in network.sweeps if each.wire is wire), None):
            grid = sweep.drive * share
            own = sweep.held + sweep.transfer * grid * resistance
            swept = [factor * abs(each) for each in (sweep.near + sweep.far, grid, own)]
        found.append(LineProfile(wire, places, factor * abs(volts), *swept))
    return found


def placed_faults(faults: Sequence[Fault], level: FaultLevel, worst: float) -> Sequence[Fault]:
    """The faults where they happen, if the `worst` sends this many amperes into the soil.

    One that is named after a swept line is shared among its towers, each with the span that leads
    to it. One named "station" is in the station. Any other could be anywhere, and so is left to
    take the worst current. The rates add up as before. A place that no fault covers is still
    checked against the limits, for the longest time.
    """
    network = level.network
    if not network.sweeps:
        return faults
    longest = max(level.time, longest_cleared(faults))
    unlisted = [Fault(longest, 0.0, name=name) for name in _uncovered(faults, level)]
    placed, on_lines = [], defaultdict(list)
    for fault in (*faults, *unlisted):
        amperes = worst * max(1.0, (fault.whole_current or 0.0) / level.current)
        if sweeps := _lines_of(fault, level):
            alike = fault.time, fault.whole_current, fault.standard, amperes
            on_lines[alike].append((fault.per_year, sweeps))
        elif _is_in_station(fault):
            share = max(abs(network.drive) / network.worst[0], _LEAST_SHARE)
            placed.append(replace(fault, current=amperes * share))
        else:
            placed.append(fault)
    for (time, whole, own, amperes), lines in on_lines.items():
        for name, share, rate in _groups(lines, network.worst[0]):
            placed.append(Fault(time, rate, amperes * max(share, _LEAST_SHARE), name, whole, own))
    return placed


def _groups(
    lines: Sequence[tuple[float, Sequence[TowerFaults]]], worst: float
) -> list[tuple[str, float, float]]:
    """(name, share of the worst current, faults a year), for lines with these faults a year."""
    sweeps, rates = list[TowerFaults](), []
    for rate, own in lines:
        lengths = np.concatenate([each.wire.lengths for each in own])
        sweeps += own
        rates.append(rate * lengths / lengths.sum())
    shares = np.concatenate([abs(each.drive) for each in sweeps]) / worst
    starts = np.cumsum([0, *(len(each.drive) for each in sweeps)])
    per_year, group, found = np.concatenate(rates), np.digitize(shares, _GROUPS), []
    for number in np.unique(group):
        members = np.flatnonzero(group == number)
        top = members[shares[members].argmax()]
        line = int(np.searchsorted(starts, top, side="right")) - 1
        name = sweeps[line].place(int(top - starts[line]))
        if len(members) > 1:
            name = tr("{tower}, worst of {count} towers", tower=name, count=len(members))
        found.append((name, float(shares[top]), float(per_year[members].sum())))
    return found


def _lines_of(fault: Fault, level: FaultLevel) -> list[TowerFaults]:
    if fault.current is not None:
        return []
    return [each for each in level.network.sweeps if folded(each.wire.name) == folded(fault.name)]


def _is_in_station(fault: Fault) -> bool:
    return fault.current is None and folded(fault.name) in _STATION


def _anywhere(faults: Sequence[Fault], level: FaultLevel) -> list[Fault]:
    return [e for e in faults if not (e.current or _is_in_station(e) or _lines_of(e, level))]


def _uncovered(faults: Sequence[Fault], level: FaultLevel) -> list[str]:
    """The station and the swept lines, where no fault can stand for theirs."""
    if _anywhere(faults, level):
        return []
    named = {folded(each.name) for each in faults if each.current is None}
    lines = [e.wire.name for e in level.network.sweeps if folded(e.wire.name) not in named]
    return lines if any(map(_is_in_station, faults)) else [*lines, _STATION[0]]


def placing_findings(faults: Sequence[Fault], level: FaultLevel) -> list[Finding]:
    if not level.network.sweeps:
        return []
    if missing := _uncovered(faults, level):
        return [
            block(
                "outages_missing",
                "No row of {parameter} is named {names}, so faults there were checked against the "
                "limits but add nothing to the risk. Add a row of each name, with no 'current'.",
                parameter="FAULTS",
                names=listing(missing),
            )
        ]
    if not (rate := sum(each.per_year for each in _anywhere(faults, level))):
        return []
    return [
        note(
            "faults_at_worst_place",
            "{rate:.3g} faults a year have no known place, so they were counted at the worst one. "
            "Name a row of {parameter} after a line to share it among the towers, or 'station'.",
            rate=rate,
            parameter="FAULTS",
        )
    ]
