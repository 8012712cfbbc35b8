"""A design in several soils. The reference is the ordinary study, run afresh in each."""

from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import box

from earthrisk.core.design.basis import DesignBasis, LayoutRules, Target
from earthrisk.core.design.search import design_grid
from earthrisk.core.design.soils import FurtherSoil
from earthrisk.core.errors import InputError
from earthrisk.core.fatality.exposure import Exposure
from earthrisk.core.faults.fault import Fault
from earthrisk.core.faults.level import FaultLevel
from earthrisk.core.soil.model import Soil, SurveyEvidence
from earthrisk.core.study import Study, run_study

FROST = FurtherSoil(Soil((2000, 100), (1,)), "Frost", 0.25)
THAW = FurtherSoil(Soil((100, 2000, 100), (0.2, 0.8)), "Thaw", 1 / 12)
RODS = LayoutRules(rod_length=3)
YARD = Study(
    conductors=[],
    soil=Soil((100,), ()),
    faults=[Fault(0.5, 0.5)],
    exposure=Exposure(1000, 4),
    current=130,
    outline=box(0, 0, 13, 13),
)


def studied(design, soil):
    return run_study(replace(design.basis.study, conductors=design.conductors, soil=soil))


def test_rods_that_matter_only_in_winter_are_found():
    summer = design_grid(DesignBasis(YARD, rules=RODS))
    assert (summer.verdict, summer.metal.rods) == ("pass", ())
    assert studied(summer, FROST.soil).verdict == "fail"
    design = design_grid(DesignBasis(YARD, rules=RODS, further_soils=[FROST]))
    assert design.verdict == "pass"
    assert design.metal.rods
    assert [studied(design, each).verdict for each in (YARD.soil, FROST.soil)] == ["pass"] * 2


def test_each_soil_has_its_own_limit_and_its_own_share_of_the_current():
    """The grid takes I·Z/(Z + R). Underfoot, a thaw gives (1000 + 1.5·100)·0.116/√0.5 V."""
    study = replace(YARD, current=FaultLevel(current=200, time=0.5, paths=[3 + 0j]))
    design = design_grid(DesignBasis(study, rules=RODS, further_soils=[FROST, THAW]))
    assert design.verdict == "pass"
    for result in design.outcome.results:
        solution = result.grid.solution
        assert solution.current == pytest.approx(200 * 3 / (3 + solution.resistance))
    thawed = studied(design, THAW.soil)
    assert thawed.safety.limits.touch == pytest.approx(188.7, abs=0.1)
    assert thawed.verdict == "pass"


def test_a_season_that_cannot_be_met_fails_the_design_by_name():
    rules = LayoutRules(least_spacing=5)
    design = design_grid(DesignBasis(YARD, rules=rules, further_soils=[THAW]))
    assert (design.verdict, design.result.verdict) == ("fail", "pass")
    (over,) = (each for each in design.findings if each.code == "touch_over_target")
    assert over.message.startswith("Thaw: ")


def test_a_season_counts_by_its_weight_and_a_sampled_soil_in_full():
    study, dry = replace(YARD, current=250), Soil((200, 100), (1,))
    season, sample = (
        design_grid(DesignBasis(study, Target(risk=2e-6), further_soils=[each]))
        for each in (FurtherSoil(dry, "Dry", 0.1), FurtherSoil(dry, "Sample", 1, year=1))
    )
    assert (season.verdict, sample.verdict) == ("pass", "pass")
    usual, drier = (studied(season, each).risk for each in (study.soil, dry))
    assert season.risk == pytest.approx(
        np.nanmax(0.9 * usual.risk.values + 0.1 * drier.risk.values), rel=1e-6
    )
    assert season.risk <= 2e-6 < drier.max_risk
    assert studied(sample, dry).risk.max_risk <= 2e-6
    assert season.metal.length < sample.metal.length


def test_a_poor_survey_is_a_doubt_in_winter_too():
    study = replace(YARD, soil=Soil((100,), (), SurveyEvidence(100, spread=1.3)), current=95)
    design = design_grid(DesignBasis(study, rules=RODS, further_soils=[FROST]))
    assert design.verdict == "pass"
    assert studied(design, FROST.soil).safety.touch.percent > 100 * (1 - 1 / 1.3)


def test_weights_must_make_a_year():
    with pytest.raises(InputError, match=r"add up to 1\.25"):
        DesignBasis(YARD, further_soils=[FROST, replace(FROST, weight=1)])
    with pytest.raises(InputError, match=r"add up to 0\.25"):
        DesignBasis(YARD, further_soils=[replace(FROST, year=1)])
