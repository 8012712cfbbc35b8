"""What the split of the fault current leaves in doubt."""

import cmath
import math
from collections.abc import Iterator
from itertools import combinations

from ..findings import Finding, Rise, block, condition, note
from ..wording import listing
from .earth_wire import EarthWire
from .level import AGREEMENT, FaultLevel
from .split import at_station

_LEAST_AMPERES = 100.0  # no fault has this many kA
_WIDEST_ANGLE = math.radians(45)
_MOST_FAR_OHMS = 20.0
_SOURCES_AGREE = 0.15  # leaves room for a voltage factor of 1.1
_FAR_END_MATTERS = 0.02
_ENDLESS_TOWERS = 200


def split_findings(level: FaultLevel) -> list[Finding]:
    found = [*_small_currents(level), *_untried_faults(level)]
    if unfed := [each.name for each in level.wires if each.mutual and each.feed is None]:
        found.append(
            note(
                "mutual_without_feed",
                "These lines have a mutual impedance but no 'feed', so their induction was not "
                "credited: {names}. Give each its feed.",
                names=listing(unfed),
            )
        )
    if level.has_feeds:
        found += _of_feeds(level)
        for wire in level.wires:
            found += [*_of_far_end(wire), *_of_sources(wire, level)]
    return found


def _small_currents(level: FaultLevel) -> Iterator[Finding]:
    currents = [(each.name, abs(each.feed or 0)) for each in level.wires]
    if level.remote_share == 1:
        currents.append(("LOCAL_CURRENT", level.local_current))
    if small := [name for name, amperes in currents if 0 < amperes < _LEAST_AMPERES]:
        yield block(
            "unusual_feed",
            "These feed less than {least:g} A: {names}. Give their currents in amperes, and not "
            "in kA.",
            least=_LEAST_AMPERES,
            names=listing(small),
        )


def _of_feeds(level: FaultLevel) -> Iterator[Finding]:
    parts = [each for each in (level.local_current, *(e.feed for e in level.wires)) if each]
    if any(abs(cmath.phase(a / b)) > _WIDEST_ANGLE for a, b in combinations(parts, 2)):
        yield block(
            "feeds_cancel",
            "The feeds and the local current differ by more than 45°, so they partly cancel. "
            "Count every feed towards the fault, and 'feed_deg' from the local current's angle.",
        )
    rest = abs(level.network.unlisted)
    if rest > AGREEMENT * level.current:
        yield note(
            "current_without_feed",
            "{parameter} is {rest:.0f} A more than the feeds and the local current. That rest was "
            "taken at its worst: as remote, with no induction, for a fault in the station, and as "
            "local for one on a line. Add it to a 'feed' or to LOCAL_CURRENT.",
            parameter="FAULT_CURRENT",
            rest=rest,
        )
    elif not level.states_local_current:
        yield condition(
            "no_local_current",
            "{parameter} was not given, so the station must have no earthed neutral that feeds "
            "this fault. Give its current, or 0.",
            parameter="LOCAL_CURRENT",
        )
    blank = [each.name for each in level.wires if each.feed is None]
    if blank and not level.states_current:
        yield block(
            "feed_missing",
            "These lines have no 'feed', so the fault current may be too low: {names}. Give 0 for "
            "a line that feeds nothing, or give {parameter}.",
            names=listing(blank),
            parameter="FAULT_CURRENT",
        )


def _of_far_end(wire: EarthWire) -> Iterator[Finding]:
    """A far end that is near, or badly earthed, draws its own feed back along the wires."""
    if not wire.feed or not wire.lengths:
        return
    if abs(wire.ladder().transfer[-1]) < _FAR_END_MATTERS * abs(wire.drive):
        return
    if wire.end_resistance is None or wire.end_resistance > _MOST_FAR_OHMS:
        yield block(
            "far_station_unknown",
            "Line '{name}' has a feed, but its 'r_end' is empty or over {most:g} Ω, which lowers "
            "the grid current. Give the far station's resistance, with its other lines.",
            name=wire.name,
            most=_MOST_FAR_OHMS,
        )
    if wire.far_share is None:
        yield condition(
            "fed_from_far_station",
            "All the feed of line '{name}' must come from neutrals that are earthed at its far "
            "end. If some comes from beyond, give 'far_share'.",
            name=wire.name,
        )


def _of_sources(wire: EarthWire, level: FaultLevel) -> Iterator[Finding]:
    if wire.sources is None or level.fault_at:
        return
    near, far = at_station(wire)
    whole, feed = abs(near + far), abs(wire.feed or 0)
    is_whole_off = abs(whole / level.current - 1) > _SOURCES_AGREE
    share, given = abs(far) / whole, feed / level.current
    if is_whole_off or abs(share - given) > 0.01 + _SOURCES_AGREE * min(given, 1 - given):
        yield block(
            "sources_disagree",
            "By the sequence impedances of line '{name}', a fault in the station has {whole:.0f} "
            "A, of which the line feeds {far:.0f} A. The given currents are {current:.0f} A and "
            "{feed:.0f} A. Correct the one or the other.",
            name=wire.name,
            whole=whole,
            far=abs(far),
            current=level.current,
            feed=feed,
        )


def _untried_faults(level: FaultLevel) -> Iterator[Finding]:
    """A fault on a line draws the station's own neutral current back through its grid."""
    if level.fault_at:
        yield block(
            "one_fault_only",
            "{parameter} is {tower}, so no fault was tried in the station or on another tower. "
            "Clear it and give the lines' sequence impedances, or accept this if it is the worst.",
            parameter="FAULT_AT",
            tower=level.fault_at,
        )
    elif level.has_feeds:
        yield from _unswept_lines(level)
    elif level.from_afar < 1:
        yield block(
            "line_fault_not_tried",
            "Only {share:.3g} of the current is remote ({parameter}), and only a fault in the "
            "station was tried. A fault on a line brings the station's own current back through "
            "the soil, and can give up to {times:.3g} times the grid current. Give the lines' "
            "feeds and sequence impedances, or add that fault as a case and accept this finding.",
            parameter="REMOTE_SHARE" if level.remote_share < 1 else "LOCAL_CURRENT",
            share=level.from_afar,
            times=1 / level.from_afar,
        ).unless_safe_with(Rise(1 / level.from_afar))


def _unswept_lines(level: FaultLevel) -> Iterator[Finding]:
    unswept = [each for each in level.wires if each.sources is None]
    worst = level.network.worst[0]
    doubtful = [(each.name, _most_drive(each, level) / worst) for each in unswept]
    if doubtful := [(name, times) for name, times in doubtful if times > 1.001]:
        times = max(times for _, times in doubtful)
        yield block(
            "line_fault_not_tried",
            "No fault was tried on these lines: {names}. One there draws current through the "
            "station, and can give about {times:.3g} times the grid current. Give their spans and "
            "sequence impedances, or add that fault as a case and accept this finding.",
            names=listing(name for name, _ in doubtful),
            times=times,
        ).unless_safe_with(Rise(times))
    elif unswept:
        yield condition(
            "lines_not_swept",
            "No fault was tried on these lines: {names}. With the currents of a fault in the "
            "station it would be no worse, but a strong source at the far end of a short line can "
            "make it so. Give their spans and sequence impedances to have it tried.",
            names=listing(each.name for each in unswept),
        )
    if (times := (level.local_current + abs(level.network.unlisted)) / worst) > 1:
        yield condition(
            "every_line_listed",
            "Every line that the station's neutrals feed must be in {parameter}. A fault on one "
            "with no earth wire can give up to {times:.3g} times the grid current.",
            parameter="EARTH_WIRES",
            times=times,
        )


def _most_drive(wire: EarthWire, level: FaultLevel) -> float:
    """The greatest Norton current of a fault on a line whose currents are not known.

    What the station sends only falls as the fault moves away, so it is kept at its greatest. The
    far end's current, which opposes it, is tried both as given and as nothing.
    """
    network = level.network
    if wire.equivalent is not None:
        return abs(network.whole - (wire.feed or 0))
    tried = (network.with_given_currents(wire, _ENDLESS_TOWERS, far) for far in (0.0, 1.0))
    most = max(float(abs(each.drive).max()) for each in tried)
    return max(most, abs(wire.reduction) * level.local_current if not wire.lengths else 0.0)
