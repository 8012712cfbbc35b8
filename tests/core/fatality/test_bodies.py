"""Footwear, gloves, the paths and the tail at low currents."""

import math
from dataclasses import replace

import numpy as np
import pytest
from headless import ROOT

from earthrisk.core import (
    TOUCH_PATHS,
    Exposure,
    Fault,
    Footwear,
    InputError,
    People,
    Scenario,
    Soil,
    Surfacing,
    design_curve,
    fibrillation_probability,
)
from earthrisk.core.conclusion import conclude
from earthrisk.core.fatality.sensitivity import allowances, scenario_at
from earthrisk.core.fatality.shock import STEP_PATH
from earthrisk.core.raster import Cells, Raster
from earthrisk.core.safety.ground import Ground
from earthrisk.core.safety.hazard import Hazard
from earthrisk.core.safety.limits import Underfoot
from earthrisk.core.safety.voltages import Voltages

VOLTS = np.geomspace(1, 1e5, 1500)
GRAVEL = 1.5 * Underfoot.on(Soil([50]), Surfacing(3000, 0.1)).resistivity


def argon(name):
    return np.loadtxt(ROOT / "tests" / "data" / f"argon-{name}.csv", delimiter=",", skiprows=1)


def concluded(touch, step, fault, exposure, rho=50):
    cells = Cells(0, 0.5, 0.5, 1, 1)
    rasters = (Raster(cells, np.array([[volts]], float)) for volts in (touch, step))
    hazard = Hazard.of(Voltages(*rasters), Ground(Soil([rho])))
    return conclude(hazard, People(exposure), faults=[fault])


def levels(conclusion):
    return {each.code: each.level for each in conclusion.judgement.findings}


@pytest.mark.parametrize(
    ("name", "series", "footwear", "count"),
    [("bare-feet", 75, Footwear.BARE, 6), ("safety-footwear", GRAVEL, Footwear.SAFETY, 16)],
)
def test_the_tail_is_never_below_argon(name, series, footwear, count):
    """Publication, and a calibration: every row under 2.5 %, with IEEE 80's feet."""
    low = [row for row in argon(name) if row[2] < 2.5]
    assert len(low) == count
    for time, volts, percent in low:
        assert 100 * fibrillation_probability(volts, time, series, footwear) >= percent


@pytest.mark.parametrize(
    ("time", "amperes"), [(0.1, 0.775), (0.2, 0.582), (0.5, 0.206), (0.6, 0.146), (1, 0.0765)]
)
def test_five_percent_fibrillate_at_the_uk_currents(time, amperes):
    """Publication: ENA TS 41-24's limit for shoes less that for bare feet, over 2000 Ω. A great
    resistance sets the current, whatever the body."""
    assert 0.05 <= fibrillation_probability(amperes * 1e7, time, 1e7) < 0.0501


@pytest.mark.parametrize("footwear", Footwear)
@pytest.mark.parametrize("name", TOUCH_PATHS)
def test_the_share_never_falls_as_the_voltage_rises_and_gloves_never_harm(footwear, name):
    bare, gloved = (
        fibrillation_probability(
            VOLTS, 0.5, 300, footwear, Exposure(1, 1, path=TOUCH_PATHS[name], gloves=ohms).path
        )
        for ohms in (0, 2000)
    )
    assert (np.diff([bare, gloved]) >= -1e-15).all()
    assert (gloved > 0).all()
    assert (gloved[VOLTS <= 500] <= bare[VOLTS <= 500]).all()
    assert (gloved[VOLTS > 500] == bare[VOLTS > 500]).all()


def test_ordinary_footwear_has_a_plateau_between_flashovers():
    """Closed form: the shares of those who conduct, added up."""
    found = fibrillation_probability([2600, 4500, 10_000, 16_000], 1, 75, Footwear.ORDINARY)
    assert found == pytest.approx([0.42, 0.45, 0.8, 1], abs=0.001)


@pytest.mark.parametrize(("name", "added"), [("left_hand_feet", 2000), ("both_hands_feet", 1000)])
def test_gloves_are_a_series_resistance_of_touch_alone(name, added):
    path, fault = TOUCH_PATHS[name], Fault(1, 1)
    bare = Exposure(100, 4, path=path)
    gloved = replace(bare, gloves=2000)
    expected = fibrillation_probability(300, 1, 75 + added, path=path)
    assert concluded(300, 0, fault, gloved).risk.worst.fibrillation == pytest.approx(expected)
    steps = [concluded(0, 450, fault, each).risk.max_risk for each in (bare, gloved)]
    assert steps[0] == steps[1] > 0
    assert replace(gloved, gloves=0) == bare


@pytest.mark.parametrize("given", [{"gloves": -1}, {"gloves": math.nan}, {"glove_voltage": 0}])
def test_impossible_gloves_are_refused(given):
    with pytest.raises(InputError, match="glove"):
        Exposure(1, 1, **given)


@pytest.mark.parametrize(
    ("name", "heart", "feet"),
    [("left_hand_foot", 1, 900), ("right_hand_foot", 0.8, 900), ("hand_hand", 0.4, 0)],
)
def test_a_path_meets_a_sampled_population(name, heart, feet):
    """Independent method: people at 700 V and 0.5 s on 300 Ω·m, with a body factor of 1."""
    shares, (body, limit) = [0, 0.05, 0.5, 0.95, 1], np.random.default_rng(0).random((2, 400_000))
    impedance = np.interp(body, shares, [345, 575, 775, 1050, 1155])
    threshold = np.interp(limit, shares, [114.6, 229.2, 425.3, 834.2, 1001.1]) / 1000
    sampled = np.mean(heart * 700 / (impedance + feet) > threshold)
    found = concluded(700, 0, Fault(0.5, 1), Exposure(1, 1, path=TOUCH_PATHS[name]), 300)
    assert found.risk.worst.fibrillation == pytest.approx(sampled, abs=0.002)


def test_what_is_worn_is_a_condition():
    worn = Exposure(100, 4, Footwear.ORDINARY, gloves=10)
    found = levels(concluded(100, 0, Fault(1, 1), worn))
    assert found["footwear_recalled"] == found["gloves_worn"] == "condition"
    assert found["gloves_slight"] == "note"
    assert not levels(concluded(20, 0, Fault(1, 1), Exposure(100, 4)))


def test_a_few_volts_of_step_are_tolerable_even_for_one_who_is_always_there():
    done = concluded(0, 10, Fault(3, 10), Exposure(10_000, 60))
    assert 0 < done.risk.max_risk < 1e-6
    assert not levels(done)


@pytest.mark.parametrize(
    ("code", "volts", "time", "rho", "footwear"),
    [
        ("ground_calibration", 700, 1, 6000, Footwear.BARE),
        ("time_calibration", 70, 5, 50, Footwear.BARE),
        ("footwear_calibration", 400, 1, 50, Footwear.ORDINARY),
    ],
)
def test_beyond_the_calibration_blocks_only_near_the_intolerable(code, volts, time, rho, footwear):
    def with_contacts(count):
        return concluded(volts, 0, Fault(time, 1), Exposure(count, 4, footwear), rho)

    def at(risk):
        done = with_contacts(risk / with_contacts(1).risk.max_risk)
        return done.judgement.verdict, levels(done)[code]

    assert at(0.97e-4) == ("undecided", "blocks")
    assert at(0.3e-4) == ("pass", "note")


def test_no_row_that_argon_finds_intolerable_passes_on_its_gravel():
    """Publication. Each row is given just enough contacts to be intolerable by Argon's figure."""
    for time, volts, percent in argon("safety-footwear"):
        contacts = 1.03e-4 / (percent / 100) * 31_536_000 / (time + 4)
        person = Exposure(contacts, 4, Footwear.SAFETY)
        done = concluded(volts, 0, Fault(time, 1), person, GRAVEL / 1.5)
        assert done.judgement.verdict != "pass", (time, volts)


@pytest.mark.parametrize(("touch", "step"), [(0, 4000), (30, 4000), (200, 100)])
def test_the_worst_scenario_is_of_the_worse_shock(touch, step):
    fault, person = Fault(1, 2), Exposure(1000, 4)
    worst = concluded(touch, step, fault, person).risk.worst
    found = scenario_at(worst, 1.0, [fault], People(person))
    assert found.is_step == worst.is_step == (step == 4000)
    assert found.voltage == (step if found.is_step else touch)
    assert found.fault.per_year == pytest.approx(2)
    assert found.outcome().risk == pytest.approx(worst.risk)


@pytest.mark.parametrize("step_path", [None, STEP_PATH])
def test_the_design_curve_lies_on_the_bands_limits(step_path):
    base = Scenario(500, Fault(0.33, 10), Exposure(1000, 4, Footwear.SAFETY), 900, None, step_path)
    curve = design_curve(base)
    for point in curve:
        at = base.at_time(point.time)
        for volts, risk in ((point.allowed.tolerable, 1e-6), (point.firm.alarp, 0.8e-4)):
            assert at.at_voltage(volts).outcome().risk <= risk
            assert at.at_voltage(1.0001 * volts).outcome().risk > risk
    (own,) = (each.allowed for each in curve if each.time == 0.33)
    assert own.alarp == pytest.approx(allowances(base)["voltage"].alarp, rel=1e-4)


def test_the_design_curve_stops_at_a_flashover_and_shows_the_plateau():
    """Closed form: the coincidence allows 46.7 %, and the mixture steps from 45 to 80 % at 5 kV."""
    base = Scenario(800, Fault(1, 0.1), Exposure(135, 4, Footwear.ORDINARY), 75)
    (point,) = (each for each in design_curve(base) if each.time == 1)
    assert 4999.9 < point.allowed.tolerable <= 5000
    assert point.firm.tolerable < 500
    assert point.allowed.alarp == math.inf
