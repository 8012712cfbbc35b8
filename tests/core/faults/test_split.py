"""The split as a network.

The check values were computed with a separate nodal program, and all but the sweep's also with
OpenDSS and groundinsight, which agree within 0.04 %. They are for 50 Hz over 100 Ω·m.
"""

import cmath
import math
from dataclasses import replace

import numpy as np
import pytest

from earthrisk.core import EarthWire, Fault, FaultLevel, InputError, LineSources, wire_impedances
from earthrisk.core.faults.split_findings import split_findings
from earthrisk.core.faults.towers import line_profiles, placed_faults, placing_findings
from earthrisk.core.tables.text_numbers import parse_number

SOIL = {"frequency": 50, "resistivity": 100}
WIRES = {
    "A": wire_impedances(0.3, 0.006, to_phase=math.hypot(4, 6), **SOIL),
    "S": wire_impedances(3.5, 0.001, to_phase=math.hypot(4, 6), **SOIL),
    "T": wire_impedances(0.6, 0.005, wires=2, gap=8, to_phase=math.sqrt(10 * 6), **SOIL),
}
ENDS = {"near_positive": 6.35j, "near_zero": 6.35j, "far_positive": 30j, "far_zero": 30j}
SOURCES = LineSources(kilovolts=132, positive=0.1 + 0.4j, zero=0.3 + 1.2j, **ENDS)


def near(expected):
    return pytest.approx(expected, rel=0.002)


def line(kind="A", **changes):
    own, mutual = WIRES[kind]
    usual = {"span": 300, "spans": 40, "tower_resistance": 10, "end_resistance": 0.2}
    return EarthWire(**{"name": kind, "impedance": own, "mutual": mutual} | usual | changes)


def level(*wires, **more):
    return FaultLevel(time=0.5, wires=wires, **more)


def swept():
    return level(line(feed=1750, sources=SOURCES), local_current=12_275)


def blocks(given):
    return {each.code for each in split_findings(given) if each.blocks}


@pytest.mark.parametrize(
    ("kind", "own", "mutual", "reduction"),
    [
        ("A", 0.3493 + 0.7510j, 0.0493 + 0.3055j, 0.6485),
        ("S", 3.5493 + 0.8636j, 0.0493 + 0.3055j, 0.9702),
        ("T", 0.3493 + 0.5307j, 0.0493 + 0.3010j, 0.5947),
    ],
)
def test_impedances_from_a_towers_geometry(kind, own, mutual, reduction):
    assert (*WIRES[kind], abs(line(kind).reduction)) == near((own, mutual, reduction))


@pytest.mark.parametrize(
    ("kind", "at", "local", "feed", "grid", "volts"),
    [
        ("A", "", 0, 10_000, 5172, {40: 1182, 1: 2266, 10: 687.5}),
        ("S", "", 0, 10_000, 8608, {40: 1847, 1: 3103}),
        ("T", "", 0, 10_000, 4563, {40: 1067, 1: 2022}),
        ("A", "A:20", 5000, 5000, 2651, {20: 5212, 40: 604.5}),
        ("A", "", 12_000, 2000, 1034, {40: 236.4}),
        ("A", "a : 5", 12_000, 2000, 3196, {5: 5398, 1: 315.3}),
    ],
)
def test_one_line(kind, at, local, feed, grid, volts):
    given = level(line(kind, feed=feed), local_current=local, fault_at=at)
    potentials = line_profiles(given, 0.5)[0].potential
    assert given.grid_current(0.5) == near(grid)
    assert {tower: potentials[tower - 1] for tower in volts} == near(volts)


def test_without_a_feed_no_induction_is_credited():
    assert level(line(), current=10_000).grid_current(0.5) == near(7969)
    assert level(line(), current=14_000, local_current=12_000).grid_current(0.5) == near(1594)


def test_three_lines():
    given = level(
        line("A", feed=6000),
        line("S", spans=20, tower_resistance=20, end_resistance=1, feed=4000),
        line("T", spans=10, tower_resistance=15, end_resistance=2, feed=0),
    )
    assert given.grid_current(0.5) == near(4755)
    assert given.path_currents(0.5) == near([3369, 654.3, 1397])
    assert [each.potential[-1] for each in line_profiles(given, 0.5)] == near([710.1, 3257, 1038])


def test_an_endless_line_meets_its_closed_forms():
    endless = line(spans=None, feed=10_000)
    assert (endless.path, level(endless).grid_current(0.5)) == near((1.381 + 0.965j, 5168))
    for wire in (endless, line(spans=400, feed=10_000)):
        volts = line_profiles(level(wire, fault_at="A:200"), 0.5)[0].potential
        assert volts[[199, 198, 194]] == near([5105, 4469, 2626])


def test_a_cable_meets_its_closed_forms():
    """ENA EREC S34, D.2.1 and D.2.3."""
    own, mutual = wire_impedances(
        0.524, 0.015, wires=3, gap=0.04, is_screen=True, frequency=50, resistivity=75
    )
    cable = line(impedance=own, mutual=mutual, span=3000, spans=1, end_resistance=0.25, feed=1000)
    assert (abs(cable.reduction), level(cable).split_factor(1.43)) == near((0.2564, 0.1722))
    beyond = level(replace(cable, far_share=0)).split_factor(1.43)
    assert beyond == pytest.approx(abs((0.524 + 0.25) / (3 * own + 0.25 + 1.43)))


@pytest.mark.parametrize(
    ("constant", "kilovolts", "kilometres", "ohms", "rho", "printed", "network"),
    [(77, 33, 3, 1.68, 75, 0.168, 0.159), (47, 11, 1, 6.67, 50, 0.0241, 0.0239)],
)
def test_a_cable_is_near_the_short_cut_of_erec_s34(
    constant, kilovolts, kilometres, ohms, rho, printed, network
):
    """`printed` is S34's, for 185 mm². `network` is a separate nodal program's, for a sheath of the
    same resistance and an assumed radius of 29 mm."""
    sheath = constant / (185 + 9 * kilovolts)
    own, mutual = wire_impedances(sheath, 0.029, is_screen=True, frequency=50, resistivity=rho)
    cable = line(
        impedance=own, mutual=mutual, span=1000 * kilometres, spans=1, end_resistance=0.25, feed=1e3
    )
    share = level(cable).split_factor(ohms - 0.25)
    assert share == pytest.approx(network, rel=0.004)  # to the three figures given
    assert share == pytest.approx(printed, rel=0.06)


def test_an_angle_with_its_minus_sign_last_is_not_read_as_positive():
    assert parse_number("12.5-") is None


def test_the_sweep():
    far, near_end = SOURCES.currents(np.zeros(1), 12)[::-1]
    assert (abs(far + near_end)[0], abs(far)[0]) == near((14_025, 1750))
    given = swept()
    grid = line_profiles(given, 0.5)[0].grid_current
    assert abs(given.network.drive * given.grid_share(0.5)) == near(905)
    assert grid[[0, 4, 9, 12, 19, 38]] == near([471, 2729, 3829, 3968, 3699, 2475])
    assert (given.grid_current(0.5), given.network.worst[1]) == (near(3968), "A:13")
    assert not blocks(given)


def nodal(wires, local, at, resistance):
    """Independent method: every span stamped into one dense matrix, with its own phase current.

    Gives the station's volts, each line's, and each line's amperes in its first span.
    """
    starts = np.cumsum([1, *(len(each.lengths) for each in wires)])
    matrix, fed = np.zeros((starts[-1],) * 2, complex), np.zeros(starts[-1], complex)
    whole, firsts = local + sum(each.feed for each in wires), []
    matrix[0, 0], fed[0] = 1 / resistance, -local
    fed[starts[at[0]] + at[1] - 1 if at else 0] += whole
    for number, (wire, start) in enumerate(zip(wires, starts, strict=False)):
        for span, metres in enumerate(wire.lengths):
            ends, ohms = [start + span - 1 if span else 0, start + span], wire.impedance * metres
            phase = whole * bool(at and at[0] == number and span < at[1]) - wire.feed
            induced = wire.mutual / wire.impedance * phase
            matrix[np.ix_(ends, ends)] += np.array([[1, -1], [-1, 1]]) * 1000 / ohms
            fed[ends] += induced, -induced
            is_last = span == len(wire.lengths) - 1
            matrix[ends[1], ends[1]] += 1 / (
                wire.end_resistance if is_last else wire.tower_resistance
            )
            firsts += [] if span else [(start, ohms / 1000, induced)]
        fed[ends[1]] -= wire.feed
    volts = np.linalg.solve(matrix, fed)
    leaving = [(volts[0] - volts[node]) / ohms - induced for node, ohms, induced in firsts]
    return volts[0], np.split(volts, starts)[1:-1], leaving


@pytest.mark.parametrize("seed", range(25))
def test_random_networks_meet_nodal_analysis_and_lose_no_current(seed):
    random = np.random.default_rng(seed)
    wires = [
        line(
            random.choice(list(WIRES)),
            name=f"L{number}",
            span=tuple(random.uniform(50, 600, random.integers(1, 25))),
            spans=None,
            tower_resistance=random.uniform(2, 80),
            end_resistance=random.uniform(0.1, 5),
            feed=cmath.rect(random.uniform(0, 9000), random.uniform(-0.4, 0.4)),
        )
        for number in range(random.integers(1, 5))
    ]
    local, resistance = random.uniform(0, 15_000), random.uniform(0.1, 8)
    at = (0, int(random.integers(len(wires[0].lengths))) + 1) if seed % 3 else None
    given = level(*wires, local_current=local, fault_at=f"L0:{at[1]}" if at else "")
    station, volts, leaving = nodal(wires, local, at, resistance)
    assert given.grid_current(resistance) == pytest.approx(abs(station) / resistance)
    assert given.path_currents(resistance) == pytest.approx(np.abs(leaving))
    into_soil = given.network.drive * given.grid_share(resistance)
    rise = into_soil * resistance
    for number, wire in enumerate(wires):
        own = given.network.potentials(number, rise)
        assert own == pytest.approx(volts[number])
        into_soil += own[:-1].sum() / wire.tower_resistance + own[-1] / wire.end_resistance
    assert abs(into_soil) < 1e-9 * given.current


def test_each_fault_of_a_sweep_meets_nodal_analysis():
    wires = line(feed=1700, sources=SOURCES), line("S", spans=9, feed=4000)
    profile = line_profiles(level(*wires, local_current=8000), 0.8)[0]
    from_station, from_afar = SOURCES.currents(wires[0].kilometres, 12)
    for node in (0, 12, 39):
        scale = from_station[node] / 12_000
        fed = replace(wires[0], feed=from_afar[node]), replace(wires[1], feed=4000 * scale)
        station, volts, _ = nodal(fed, 8000 * scale, (0, node + 1), 0.8)
        found = profile.grid_current[node], profile.faulted_potential[node]
        assert found == pytest.approx((abs(station) / 0.8, abs(volts[0][node])))


def test_a_row_of_two_lines_is_two_rows():
    both = level(line(feed=3000, count=2), local_current=5000, fault_at="A:7")
    apart = replace(both, wires=[line(feed=3000), line(name="B", feed=3000)])
    assert both.grid_current(1) == pytest.approx(apart.grid_current(1))


@pytest.mark.parametrize("resistivity", [10, 100, 1000, 10_000])
def test_an_unknown_deep_soil_is_on_the_safe_side(resistivity):
    def current(soil):
        own, mutual = wire_impedances(0.3, 0.006, to_phase=7, frequency=50, resistivity=soil)
        return level(line(impedance=own, mutual=mutual, feed=10_000)).grid_current(0.5)

    assert current(resistivity) < current(None) < 1.3 * current(resistivity)


def test_a_lines_outages_are_shared_among_its_towers_once_and_on_the_safe_side():
    given = swept()
    towers = line_profiles(given, 0.5)[0].grid_current
    faults = [Fault(0.5, 0.1, name="Station"), Fault(0.2, 2.0, name="a")]
    station, *groups = placed_faults(faults, given, given.grid_current(0.5))
    assert (station.current, station.per_year) == (near(905), 0.1)
    assert len(groups) <= 6
    assert sum(each.per_year for each in groups) == pytest.approx(2.0)
    for amperes in towers:
        counted = sum(each.per_year for each in groups if each.current >= amperes * (1 - 1e-9))
        assert counted >= 2.0 * np.mean(towers >= amperes) - 1e-9
    assert sum(each.per_year * each.current for each in groups) < 1.1 * 2.0 * towers.mean()


def test_a_line_with_no_outages_is_still_checked_and_blocks():
    given, faults = swept(), [Fault(0.5, 0.1, name="station")]
    assert max(each.current for each in placed_faults(faults, given, 3968)) == near(3968)
    assert [each.code for each in placing_findings(faults, given)] == ["outages_missing"]


def test_the_rise_for_a_line_that_was_not_swept_covers_the_sweep():
    unswept = level(line(feed=1750), local_current=12_275)
    (doubt,) = (each for each in split_findings(unswept) if each.blocks)
    assert doubt.code == "line_fault_not_tried"
    assert doubt.rise.factor * unswept.grid_current(0.5) > swept().grid_current(0.5)


def test_a_well_screened_feed_that_leaves_by_a_steel_wire_is_in_doubt():
    cable = line(impedance=0.1 + 0.6j, mutual=0.05 + 0.6j, feed=10_000)
    assert blocks(level(cable, line("S", feed=0), local_current=0)) == {"line_fault_not_tried"}


def test_a_station_that_feeds_its_own_fault_alone_is_judged_by_its_towers():
    sources = replace(SOURCES, far_positive=None, far_zero=None)
    assert level(line(feed=0, sources=sources), local_current=12_000).grid_current(0.5) > 3000
    with pytest.raises(InputError, match="one on a line may"):
        level(line(feed=0), local_current=12_000)
