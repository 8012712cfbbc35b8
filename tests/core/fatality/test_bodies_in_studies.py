"""Gloves and ordinary footwear, on the routes that sum the risk by themselves."""

from dataclasses import replace

import pytest
from layouts import square_grid
from soil_sites import by_short_cut, in_full, small_study

from earthrisk.core import TOUCH_PATHS, DesignBasis, Exposure, Footwear, Soil, Target
from earthrisk.core.design.allowance import AllowedVolts, Stance
from earthrisk.core.fatality.sensitivity import Scenario, allowances
from earthrisk.core.findings import Rise
from earthrisk.core.study import judge_in_soils

BARE_HANDS = Exposure(5000, 4, Footwear.ORDINARY, path=TOUCH_PATHS["left_hand_foot"])
GLOVED = replace(BARE_HANDS, gloves=3000, glove_voltage=7500)


def study_of(exposure):
    return small_study(Soil([100]), conductors=square_grid(20, 3), exposure=exposure)


def test_the_soils_range_gives_the_risk_of_a_whole_study():
    other, study = Soil([200, 80], [2]), study_of(GLOVED)
    quick = by_short_cut(judge_in_soils(study, [other]))[0, 3]
    assert quick == pytest.approx(in_full(study, other)[3], rel=0.05)
    assert quick < 0.5 * in_full(study_of(BARE_HANDS), other)[3]


def test_the_designer_allows_the_voltage_of_the_sensitivity():
    study = study_of(GLOVED)
    basis = DesignBasis(replace(study, conductors=[]), Target(risk=1e-6, touch=1e5, step=1e6))
    allowed = AllowedVolts(basis, [Stance(None, (GLOVED,))], Rise()).alone(0, 1.0)[0, 0]
    expected = allowances(Scenario(1, study.faults[0], GLOVED, 300))["voltage"].tolerable
    assert allowed == pytest.approx(expected, rel=0.003)
