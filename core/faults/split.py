"""The lines around a station as one network, reduced to its Norton form at the grid.

A span carries (V_a - V_b - Z_m·I_phase) / Z_w. Z_m/Z_w is the same all along a line, so induction
only adds currents at the nodes where the phases' current changes: the station, the fault and the
far end. Every fault then has a Norton current J at the station, beside the one admittance Y of all
the lines, and the grid carries J / (1 + R·Y). Neither J nor Y depends on the grid's resistance R.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..errors import InputError
from ..tables.text_numbers import folded
from ..wording import listing
from .earth_wire import EarthWire
from .ladder import Phasors

_MOST_TOWERS = 100_000


@dataclass(frozen=True)
class TowerFaults:
    """A fault on each node of a line in turn. The arrays have one phasor for each of them.

    `near` and `far` are the amperes from the two ends, and `drive` the Norton current at the
    station. The faulted node rises by `held` volts with the station at zero, and by `transfer`
    times the station's potential more.
    """

    wire: EarthWire
    near: Phasors
    far: Phasors
    drive: Phasors
    held: Phasors
    transfer: Phasors

    def place(self, node: int) -> str:
        return f"{self.wire.name}:{node + 1}"


@dataclass(frozen=True)
class SplitNetwork:
    """The amperes of one fault: the wires' feeds, the `local` neutrals', and an `unlisted` rest.

    The fault is in the station, or `at` a (wire, tower). The rest may be local or remote, so it
    is taken as whichever is worse: remote for a fault in the station, and local for one outside.
    """

    wires: Sequence[EarthWire]
    local: float
    unlisted: complex
    at: tuple[int, int] | None = None

    @cached_property
    def whole(self) -> complex:
        return self.local + self.unlisted + fed_by(self.wires)

    @cached_property
    def _of_feeds(self) -> complex:
        return sum((each.count * (each.feed or 0) * each.drive for each in self.wires), 0j)

    @cached_property
    def drive(self) -> complex:
        """The Norton current of the fault that was given."""
        if self.at is None:
            return self._of_feeds + self.unlisted
        wire, tower = self.wires[self.at[0]], self.at[1]
        return complex(self.with_given_currents(wire, tower).drive[tower - 1])

    def with_given_currents(self, wire: EarthWire, towers: int, far: float = 1.0) -> TowerFaults:
        """Faults along a line that all draw the given currents, with its own feed times `far`."""
        feed, ones = complex(wire.feed or 0), np.ones(len(wire.lengths) or towers)
        return self._along(wire, (self.whole - feed) * ones, far * feed * ones)

    @cached_property
    def sweeps(self) -> tuple[TowerFaults, ...]:
        """Of the lines that have sources. Their currents are raised to agree with the given one,
        as by a short-circuit study's voltage factor, but never lowered."""
        found = []
        for wire in self.wires:
            if wire.sources and self.at is None:
                scale = max(1.0, abs(self.whole) / abs(sum(at_station(wire))))
                near, far = wire.sources.currents(wire.kilometres, wire.kilometres[-1])
                found.append(self._along(wire, scale * near, scale * far))
        return tuple(found)

    @cached_property
    def worst(self) -> tuple[float, str]:
        """The greatest Norton current of all faults, and its tower if it is one of a sweep."""
        found = [(abs(self.drive), "")]
        for each in self.sweeps:
            node = int(abs(each.drive).argmax())
            found.append((float(abs(each.drive[node])), each.place(node)))
        return max(found, key=lambda each: each[0])

    def _along(self, wire: EarthWire, near: Phasors, far: Phasors) -> TowerFaults:
        """The neutrals and the other lines share `near` as they share the given fault."""
        feed, ladder = wire.feed or 0, wire.ladder(len(near))
        behind = self.whole - feed
        is_fed = abs(behind) > 1e-9 * abs(self.whole)
        others = (self._of_feeds - feed * wire.drive) / behind if is_fed else 0j
        at_fault = wire.reduction * (near + far)
        drive = (others - wire.reduction) * near + at_fault * ladder.transfer
        held = at_fault * ladder.own + wire.at_far_end * far * ladder.potentials(len(near) - 1)
        return TowerFaults(wire, near, far, drive + wire.from_far_end * far, held, ladder.transfer)

    def potentials(self, number: int, station: complex) -> Phasors:
        """The volts of a line's nodes in the given fault, with the station at these volts.

        An endless line has nodes only as far as a fault on it.
        """
        wire, tower = self.wires[number], self._tower_on(number)
        if not wire.lengths and not tower:
            return np.zeros(0, dtype=complex)
        ladder = wire.ladder(tower)
        from_end = wire.at_far_end * (wire.feed or 0) * ladder.potentials(len(ladder.own) - 1)
        volts = station * ladder.transfer + from_end
        if tower:
            volts += wire.reduction * self.whole * ladder.potentials(tower - 1)
        return volts

    def first_span(self, number: int, station: complex) -> complex:
        """The amperes that leave the station by the wires of one row, in the given fault."""
        wire = self.wires[number]
        leaving = wire.count * (station / wire.path + (wire.feed or 0) * (1 - wire.drive))
        if tower := self._tower_on(number):
            back = wire.reduction * wire.ladder(tower).transfer[tower - 1]
            leaving -= self.whole * (1 - wire.reduction + back)
        return complex(leaving)

    def _tower_on(self, number: int) -> int:
        return self.at[1] if self.at and self.at[0] == number else 0


def fed_by(wires: Sequence[EarthWire]) -> complex:
    return sum((each.count * (each.feed or 0) for each in wires), 0j)


def at_station(wire: EarthWire) -> tuple[complex, complex]:
    """What a line's sources send to a fault in the station, from (behind it, the far end)."""
    if wire.sources is None:
        return 0j, 0j
    near, far = wire.sources.currents(np.zeros(1), wire.kilometres[-1])
    return complex(near[0]), complex(far[0])


def tower_named(text: str, wires: Sequence[EarthWire]) -> tuple[int, int]:
    """The (wire, tower) that a text such as "North:5" means."""
    name, _, digits = (part.strip() for part in text.rpartition(":"))
    found = [number for number, each in enumerate(wires) if folded(each.name) == folded(name)]
    if len(found) != 1 or not digits.isdecimal():
        raise InputError(
            "FAULT_AT is '{text}'. Give the name of one line, a colon and a tower's number, as in "
            "North:5. The earth wires are: {names}.",
            text=text,
            names=listing(each.name for each in wires) or "-",
        )
    wire = wires[found[0]]
    if wire.equivalent is not None or wire.feed is None:
        raise InputError(
            "FAULT_AT is on line '{name}', which therefore needs its spans and its 'feed': what "
            "its far end sends to that fault, which may be 0.",
            name=wire.name,
        )
    last = len(wire.lengths) or _MOST_TOWERS
    if not 1 <= int(digits) <= last:
        raise InputError(
            "FAULT_AT is '{text}'. Give a tower from 1, the nearest, to {last}, the far end.",
            text=text,
            last=last,
        )
    return found[0], int(digits)
