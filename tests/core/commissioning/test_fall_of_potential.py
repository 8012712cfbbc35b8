"""The curve of the meter, and the resistance that readings imply."""

import math

import numpy as np
import pytest
from layouts import square_grid
from shapely.geometry import Point
from tested_sites import codes, noisy, site_test, true_curve

from earthrisk import core
from earthrisk.core.commissioning.plan import lead_reactance
from earthrisk.core.commissioning.probed import point_volts

GRID = square_grid(70, 6, 0.01)
ROD = [core.rod_at(Point(0, 0), 0.5, 0, 0.016)]
SMALL, PROBE, SOIL = square_grid(40, 3), (220, 20), core.Soil([100])
ROCK = core.Soil([100, 1000], [10])


def plan(conductors, soil, probe, traverse=None, **options):
    test = core.SiteTest(probe=probe, traverse=traverse)
    return core.fall_of_potential(conductors, soil, test, **options)


@pytest.mark.parametrize(
    ("soil", "distance", "expected"),
    [
        (core.Soil([140]), 200, (1.002, 0.997, 1.306, 0.857, 0.834, 0.622)),
        (core.Soil([140]), 500, (1.002, 1.002, 1.125, 0.945, 0.935, 0.619)),
        (ROCK, 200, (2.457, 2.148, 3.044, 1.568, 1.435, 0.693)),
        (ROCK, 500, (2.457, 2.395, 2.971, 2.061, 1.998, 0.644)),
        (core.Soil([1000, 100], [10]), 200, (3.186, 3.187, 3.463, 3.082, 3.066, 0.618)),
    ],
)
def test_the_curve_of_annex_h_grid_1(soil, distance, expected):
    """An independent image-series program with the exact interaction, to its stated 1 %."""
    found = plan(GRID, soil, (35 + distance, 35))
    others = found.line.field.reading(35 + distance * np.array([(0.8, 0), (0, 1), (-1, 0)]))
    ours = found.resistance, found.reading_618, *others, found.right_share
    assert ours == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize(
    ("depth", "expected"),
    [
        (0.01, (61.8, 61.8, 61.9, 64.2)),
        (0.03, (61.7, 61.7, 62.5, 69.7)),
        (0.1, (58.1, 60.2, 65.6, 79.7)),
        (0.3, (51.6, 56.0, 70.1, 84.3)),
        (1, (55.6, 58.0, 67.7, 77.4)),
        (3, (59.5, 60.4, 64.1, 68.9)),
    ],
)
def test_the_true_place_of_a_small_electrode_in_two_layers(depth, expected):
    """The root of g(d − x) = g(x) + g(d), by image series and Hankel integral, to 0.1."""
    soils = [
        core.Soil([100, 100 * (1 + k) / (1 - k)], [200 * depth]) for k in (-0.9, -0.5, 0.5, 0.9)
    ]
    shares = [100 * plan(ROD, each, (200, 0)).right_share for each in soils]
    assert shares == pytest.approx(expected, abs=0.1)


def test_the_resistance_follows_the_deep_soil_and_touch_does_not():
    """The same image series: Ω, and V/kA at (7, 7). So touch is never scaled by a resistance."""
    for bottom, expected in ((500, (1.740, 209.0)), (1000, (2.457, 216.2))):
        grid = plan(GRID, core.Soil([100, bottom], [10]), (535, 35)).line.grid
        touch = 1000 * grid.field(None).reading(np.array([(7.0, 7.0)]))[0]
        assert (grid.resistance, touch) == pytest.approx(expected, rel=0.01)


def test_off_the_line_in_uniform_soil():
    """Closed form: it lacks ρ/2π·(1/d + 1/x − 1/|P − C|), which is nothing at 28.96° for x = d."""
    square = plan(ROD, SOIL, (100, 0), [(0, 0), (0, 100)])
    assert (square.right_share, square.true_place, square.coupling) == (None, None, 0)
    assert "no_true_place" in codes(square, "condition")
    lack = 100 / (2 * math.pi) * (2 / 100 - 1 / math.hypot(100, 100))
    assert square.resistance - square.curve[-1, 1] == pytest.approx(lack, rel=0.01)
    turn = math.radians(28.96)
    slanted = plan(ROD, SOIL, (100, 0), [(0, 0), (100 * math.cos(turn), 100 * math.sin(turn))])
    assert abs(slanted.resistance - slanted.curve[-1, 1]) < 0.005 * lack


@pytest.mark.parametrize(
    ("slope", "share"), [(0.4, 0.643), (0.6, 0.614), (0.8, 0.580), (1.2, 0.494), (1.39, 0.434)]
)
def test_taggs_slope_table(slope, share):
    """Megger's Table VII. Its curves are those of a small electrode off the tape's start."""
    offsets = np.linspace(-0.15, 2, 4000)
    curve = [1 / (1 - at) - 1 / (at + offsets) for at in (0.2, 0.4, 0.6)]
    start = 200 * np.interp(slope, (curve[2] - curve[1]) / (curve[1] - curve[0]), offsets)
    line = plan(ROD, SOIL, (start + 200, 0), [(0, 0), (start + 200, 0)]).line
    near, middle, far = line.reading_at(start + 200 * np.array([0.2, 0.4, 0.6]))
    assert (far - middle) / (middle - near) == pytest.approx(slope, rel=0.01)
    assert (line.true_chainage - start) / 200 == pytest.approx(share, abs=0.001)


def test_the_grid_floats_in_the_probes_field():
    """Reciprocity: the probe lowers the grid by what the grid raises at the probe. And the ground
    over a mesh stays near its metal, which it would not if the grid did not bend the field."""
    found = plan(square_grid(20, 11), SOIL, (40, 10))
    grid, field = found.line.grid, found.line.field
    at_probe = grid.unit.leakage.surface_potential(np.array([(40.0, 10.0)]))[0]
    assert field.potentials[0] == pytest.approx(grid.resistance - at_probe, rel=1e-3)
    inside = np.array([(4.0, 10.0), (16.0, 10.0)])
    unbent = np.ptp(point_volts([SOIL], np.array([36.0, 24.0])))
    assert np.ptp(field.reading(inside)) < 0.3 * unbent


def test_the_shortest_lead_has_the_error_that_was_asked_for():
    lead = plan(SMALL, ROCK, PROBE, rules=core.PracticeRules(error=3)).shortest_lead
    at_lead, nearer = (plan(SMALL, ROCK, (20 + each * lead, 20)).error_618 for each in (1, 0.95))
    assert nearer < -3 <= at_lead


def test_the_rules_of_practice_warn_and_can_be_changed():
    warned = {"test_lead_short", "test_no_plateau", "test_leads_couple"}
    assert codes(plan(GRID, core.Soil([50]), (135, 35)), "condition") == warned
    lax = core.PracticeRules(widths=1, change=50)
    assert not codes(plan(GRID, core.Soil([500]), (135, 35), rules=lax), "condition")
    # Neumann's formula for finite wires: 300 m at 1 m apart and 50 Hz.
    assert lead_reactance(300, 1, 50) == pytest.approx(0.10, abs=0.005)


@pytest.fixture(scope="module")
def read():
    return true_curve(SMALL, SOIL, PROBE)


def implied(along, ohms, soil=SOIL, **changes):
    return core.fall_of_potential(SMALL, soil, site_test(PROBE, along, ohms, **changes))


def test_readings_give_the_resistance_of_their_own_soil(read):
    along, ohms, truth = read
    found = implied(along, 1.1 * ohms)
    assert found.implied.resistance == pytest.approx(1.1 * truth, rel=1e-3)
    assert codes(found) == {"test_above_model"}
    assert not codes(implied(along, noisy(ohms, 0, shared=0)))


def test_rock_that_the_typed_soil_lacks_is_found_from_the_curves_shape():
    along, ohms, truth = true_curve(SMALL, ROCK, PROBE)
    found = implied(along, ohms)
    assert found.implied.interval.low < truth < found.implied.interval.high
    assert "test_unexplained" in codes(found)


def test_ordinary_mistakes_are_named(read):
    along, ohms, truth = read
    assert "test_chainage_from_edge" in codes(implied(along - 20, ohms))
    assert "test_chainage_in_percent" in codes(implied(along / 2, ohms))
    assert "test_chainage_reversed" in codes(implied(200 - along, ohms))
    assert "test_unit" in codes(implied(along, 1000 * ohms))
    assert "test_curve_unexplained" in codes(implied(along, ohms * np.tile([0.7, 1.3], 4)))
    assert "test_bonds_unknown" in codes(implied(along, ohms, is_bonded=None), "condition")
    for changed in (
        implied(along, ohms * np.where(along == along[4], 0.6, 1)),
        implied(along, ohms, traverse=[PROBE, (20, 20)]),
    ):
        assert changed.implied.resistance == pytest.approx(truth, rel=1e-3)
        assert codes(changed, "note") & {"test_reading_wild", "traverse_reversed"}


def test_more_readings_do_not_average_out_what_they_share():
    along, ohms, _ = true_curve(SMALL, SOIL, PROBE, np.linspace(0.3, 0.8, 40))
    ends = implied(along, ohms).implied.interval
    assert math.log(ends.high / ends.low) > 2 * 1.645 * 0.02


def test_impossible_places_are_refused():
    for probe, words in (((20, 20), "on the grid"), ((5e5, 7e6), "km from the grid")):
        with pytest.raises(core.InputError, match=words):
            plan(SMALL, SOIL, probe)
    with pytest.raises(core.InputError, match="beyond the end"):
        implied([250], [1.0])
