"""A site test in a study: its soils, its measured voltages and its verdict."""

import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from layouts import square_grid
from shapely.geometry import box
from soil_sites import small_study
from synthetic_surveys import survey_of
from tested_sites import codes, noisy, site_test, true_curve

from earthrisk import core
from earthrisk.core.commissioning.redesign import without_test
from earthrisk.core.memory import Memory

PROBE, CORNER = (130, 10), (2.5, 2.5)
TYPED = small_study(core.Soil([100]), conductors=square_grid(20, 5))
MEMORY = Memory()
BODY = 116 / math.sqrt(0.5)  # V: 1000·I_B for 50 kg
ON_GRAVEL = BODY * (1 + 1.5e-3 * 3000 * (1 - 0.09 * (1 - 100 / 3000) / 0.29))  # IEEE 80


def judged(test, study=TYPED, **changes):
    return core.run_study(replace(study, site_test=test, **changes), memory=MEMORY)


def measured(volts, is_bonded=False, at=CORNER, **kind):
    reading = core.VoltageReading(at, volts, 10, **{"is_step": False, "is_loaded": False} | kind)
    return core.SiteTest(voltages=[reading], is_bonded=is_bonded)


@cache
def surveyed(soil, seed=0):
    """With a short survey, whose lines differ as wholes."""
    readings = survey_of(soil, (0.5, 1, 2, 4, 8), (0.85, 1, 1.2), seed=seed)
    return replace(TYPED, soil=core.fit_soil(readings), soil_samples=24)


@pytest.fixture(scope="module")
def site():
    soil = core.Soil([300, 100], [3])
    return surveyed(soil, 0), *true_curve(TYPED.conductors, soil, PROBE)


@pytest.mark.parametrize(
    ("seed", "layers"), [(1, ([80, 200, 600], [2, 12])), (0, ([300, 100], [3]))]
)
def test_a_test_narrows_the_range_which_still_holds_the_truth(seed, layers):
    soil = core.Soil(*layers)
    along, ohms, truth = true_curve(TYPED.conductors, soil, PROBE)
    study = surveyed(soil, seed)
    result = judged(site_test(PROBE, along, noisy(ohms, seed)), study)
    before, after = result.site_test.before.resistance, result.soil_range.resistance
    assert after.low < truth < after.high
    assert 1.1 < after.high / after.low < (before.high / before.low) ** 0.5
    assert len(result.soil_range.soils) <= result.site_test.calibration.effective
    assert result.soil == study.soil.soil


def test_a_pass_rests_on_a_test_only_if_the_grid_was_alone(site):
    study, along, ohms, _ = site
    test = site_test(PROBE, along, 0.85 * ohms)
    share = judged(test, study).site_test.before.touch_share.high
    study = replace(study, current=100 / share, exposure=core.Exposure(1, 4))
    study = replace(study, accept=["survey_short", "soil_uncertain"])
    assert "soil_range_unsafe" in codes(judged(None, study))
    alone = judged(test, study)
    assert alone.verdict == "pass"
    assert "test_lowered_range" in codes(alone, "condition")
    assert codes(judged(replace(test, is_bonded=None), study)) == {"test_bonds_unknown"}
    assert "soil_range_unsafe" in codes(judged(replace(test, is_bonded=True), study))
    assert judged(test, study, is_provisional=True).verdict == "undecided"


@pytest.mark.parametrize("times", [0.1, 12])
def test_a_reading_that_no_soil_explains_blocks_and_changes_no_range(site, times):
    study, along, ohms, _ = site
    result = judged(site_test(PROBE, along, times * ohms), study)
    assert "test_unexplained" in codes(result)
    assert result.site_test.before is None


def test_a_reading_above_a_typed_soil_stands_against_a_pass(site):
    along, ohms, _ = true_curve(TYPED.conductors, TYPED.soil, PROBE)
    worst = judged(None).safety.worst
    tight = {"current": 92 * worst.limit / worst.voltage, "exposure": core.Exposure(1, 4)}
    assert judged(site_test(PROBE, along, 1.15 * ohms)).verdict == "pass"
    assert judged(site_test(PROBE, along, ohms), **tight).verdict == "pass"
    assert codes(judged(site_test(PROBE, along, 1.15 * ohms), **tight)) == {"test_above_model"}
    high = site_test(PROBE, along, 1.5 * ohms)
    assert codes(judged(high)) == {"test_unexplained"}
    design = without_test(replace(TYPED, site_test=high))
    assert design.site_test is None
    assert "test_unexplained" in codes(design)


def test_the_readings_are_set_against_their_own_season():
    dry = core.SoilSeason("Dry", [core.SeasonLayer(3, 3)], 4)
    along, ohms, _ = true_curve(TYPED.conductors, dry.applied_to(TYPED.soil), PROBE)
    test = site_test(PROBE, along, ohms)
    assert judged(replace(test, season="dry"), soil_seasons=[dry]).verdict == "pass"
    assert "test_unexplained" in codes(judged(test, soil_seasons=[dry]))
    with pytest.raises(core.InputError, match="surveyed; Dry"):
        judged(replace(test, season="wet"), soil_seasons=[dry])


def test_a_measured_voltage_is_scaled_to_each_fault_and_fails_the_site():
    faults = [core.Fault(0.5, 1.0), core.Fault(0.5, 1.0, 40.0)]
    result = judged(measured(ON_GRAVEL / 9.9), faults=faults, accept=["measured_over_limit"])
    first, second = result.site_test.voltages
    assert (first.voltage, second.voltage) == pytest.approx((ON_GRAVEL / 0.99, ON_GRAVEL / 2.475))
    assert first.limit == pytest.approx(ON_GRAVEL)
    assert first.model == pytest.approx(
        result.grid.solution.touch_voltage("", *[np.array([CORNER])] * 2)
    )
    assert (result.verdict, result.safety.is_safe) == ("fail", False)
    (outside,) = judged(measured(1, at=(23, 10))).site_test.voltages
    assert outside.limit == pytest.approx(1.15 * BODY)


def test_a_loaded_reading_has_the_bodys_limit_and_an_unstated_one_the_safe_side():
    between = 1.1 * BODY / 10
    assert not judged(measured(between)).site_test.is_exceeded
    loaded = judged(measured(between, is_loaded=True))
    assert (loaded.verdict, loaded.site_test.voltages[0].limit) == ("fail", pytest.approx(BODY))
    unstated = judged(measured(between, is_loaded=None, is_step=None))
    assert (unstated.verdict, "measured_may_exceed" in codes(unstated)) == ("undecided", True)
    european = judged(measured(1, is_loaded=True), standard=core.Standard.EN_50522_2022)
    assert european.site_test.voltages[0].limit == pytest.approx(225)  # U_Tp at 0.5 s


def test_voltages_above_the_model_put_other_places_in_doubt_whatever_a_low_one_says():
    middle = measured(8, at=(7.5, 7.5)).voltages
    with_bad_contact = (*middle, *measured(0.01, at=(-3, -3)).voltages)
    for voltages in (middle, with_bad_contact):
        result = judged(core.SiteTest(voltages=voltages, is_bonded=False))
        assert "measured_above_model" in codes(result) | codes(result, "note")
    assert codes(judged(measured(ON_GRAVEL / 11, at=(7.5, 7.5)))) == {"measured_above_model"}


def test_the_feet_take_their_part_of_a_loaded_reading():
    """10 V open and 4 V loaded go with feet of 1500 Ω, which is 1.5 times 1000 Ω·m."""
    bare = {"soil": core.Soil([1000]), "surfacing": None}
    tests = (measured(1, is_loaded=each) for each in (False, True))
    as_open, as_loaded = (judged(each, **bare).site_test.voltages[0].model for each in tests)
    assert as_loaded / as_open == pytest.approx(0.4)


def test_reversing_the_polarity_takes_out_a_background_of_any_phase():
    own, background = 3.0, 2 * np.exp(0.7j)
    one, other = abs(own + background), abs(background - own)
    both = core.VoltageReading(CORNER, one, 1, reverse=other, background=2)
    assert both.own_volts == pytest.approx((3, 3))
    low, high = core.VoltageReading(CORNER, other, 1, background=2).own_volts
    assert low <= 3 <= high


def test_the_split_counts_once():
    """With the earth wires bonded, 1000 A of fault are 100 times the 10 A of the test."""
    level = core.FaultLevel(current=1000, time=0.5, paths=[1 + 1j])
    bonded, alone, unstated = (judged(measured(1, e), current=level) for e in (True, False, None))
    share = abs((1 + 1j) / (1 + 1j + alone.grid.solution.resistance))
    volts = [each.site_test.voltages[0].voltage for each in (bonded, alone, unstated)]
    assert volts == pytest.approx([100, 100 * share, 100])
    assert "test_split_unknown" in codes(judged(measured(1, True)))


def test_a_near_probe_is_modelled_and_never_flatters():
    far_side = measured(1, at=(-1, 10))
    (remote,), (near,) = (
        judged(replace(far_side, probe=each)).site_test.voltages for each in (None, (35, 10))
    )
    assert near.voltage > remote.voltage == pytest.approx(10)


@pytest.mark.parametrize("cell", [0.5, 1.0])
def test_a_reading_just_off_the_gravel_has_the_bare_limit_whatever_the_cells(cell):
    gravel = [core.SurfacedArea(box(-1.6, -1.6, 21.6, 21.6), core.Surfacing(3000, 0.1))]
    given = {"surfaced_areas": gravel, "options": core.GridOptions(cell_size=cell)}
    on, off = (
        judged(measured(1, at=(x, 10.2)), **given).site_test.voltages[0] for x in (21.5, 21.7)
    )
    assert (on.limit, off.limit) == pytest.approx((ON_GRAVEL, 1.15 * BODY))


def test_voltages_that_cannot_be_of_this_site_block():
    assert codes(judged(measured(0.01))) == {"measured_far_below_model"}
    assert "measured_off_site" in codes(judged(measured(1, at=(1000, 0))))
    with pytest.raises(core.InputError, match="km from the grid"):
        judged(measured(1, at=(-6e5, -7.8e6)))


def test_bonded_readings_stand_against_a_typed_split():
    along, ohms, _ = true_curve(TYPED.conductors, TYPED.soil, PROBE)
    whole = replace(TYPED.sizing, fault_current=20 * TYPED.current)
    for times, blocking in ((0.045, set()), (0.95, {"test_above_split"})):
        test = site_test(PROBE, along, times * ohms, is_bonded=True)
        assert codes(judged(test, sizing=whole)) == blocking


def test_readings_at_a_right_angle_with_no_traverse_are_doubted():
    line = core.SiteTest(probe=PROBE, traverse=[(10, 10), (10, 130)])
    along = np.linspace(30, 70, 6)
    ohms = core.fall_of_potential(TYPED.conductors, TYPED.soil, line).line.reading_at(along)
    assert "test_traverse_assumed" in {
        e.code for e in judged(site_test(PROBE, along, ohms)).findings
    }
    towards = site_test(PROBE, *true_curve(TYPED.conductors, TYPED.soil, PROBE)[:2])
    assert "test_traverse_assumed" not in {each.code for each in judged(towards).findings}
