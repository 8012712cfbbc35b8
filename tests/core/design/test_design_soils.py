"""A design through the seasons and over the soil's range.

The reference is the ordinary study of the designed grid, run afresh in each single soil.
"""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from shapely.geometry import box
from synthetic_surveys import survey_of

from earthrisk.core import SeasonLayer, SoilSeason, conductors_along, fit_soil
from earthrisk.core.design.basis import DesignBasis, LayoutRules, Target
from earthrisk.core.design.measures import Offer
from earthrisk.core.design.options import Valuation, compare_options
from earthrisk.core.design.search import design_grid
from earthrisk.core.fatality.exposure import Exposure
from earthrisk.core.faults.fault import Fault
from earthrisk.core.faults.level import FaultLevel
from earthrisk.core.grid.analysis import GridOptions
from earthrisk.core.safety.limits import Surfacing
from earthrisk.core.soil.model import Soil, SurveyEvidence
from earthrisk.core.spread.remarks import advice
from earthrisk.core.study import Study, run_study

FROST = SoilSeason("frost", [SeasonLayer(1, resistivity=2000)], 3)
THAW = SoilSeason("thaw", [SeasonLayer(0.2, 1), SeasonLayer(1, resistivity=2000)], 1)
DRY = SoilSeason("dry", [SeasonLayer(1, 2)], 1.2)
RODS = LayoutRules(rod_length=3)
YARD = Study(
    conductors=[],
    soil=Soil((100,), ()),
    faults=[Fault(0.5, 0.5)],
    exposure=Exposure(1000, 4),
    current=130,
    outline=box(0, 0, 13, 13),
)
RING = conductors_along(box(0, 0, 13, 13).exterior, 0.5, 0.01)


@cache
def surveyed():
    """At a confidence of 0.9, one of its 19 soils may fail."""
    fit = fit_soil(survey_of(YARD.soil, (0.5, 1, 2, 4, 8, 16, 32), (0.9, 1, 1.1)))
    options = GridOptions(cell_size=0.5, margin=4)
    return replace(YARD, soil=fit, soil_samples=19, confidence=0.9, current=240, options=options)


def studied(design, soil):
    alone = {"soil": soil, "soil_seasons": (), "soil_samples": 0}
    return run_study(replace(design.basis.study, conductors=design.conductors, **alone))


def in_season(design, season):
    return studied(design, season.applied_to(design.basis.soil))


def blocks(design):
    return {each.code: each.message for each in design.findings if each.blocks}


def test_rods_that_matter_only_in_winter_are_found():
    summer = design_grid(DesignBasis(YARD, rules=RODS))
    assert (summer.verdict, summer.metal.rods) == ("pass", ())
    assert in_season(summer, FROST).verdict == "fail"
    design = design_grid(DesignBasis(replace(YARD, soil_seasons=[FROST]), rules=RODS))
    assert design.verdict == "pass"
    assert design.metal.rods
    assert studied(design, YARD.soil).verdict == in_season(design, FROST).verdict == "pass"


def test_each_soil_has_its_own_limit_and_its_own_share_of_the_current():
    """The grid takes I·Z/(Z + R). Underfoot, a thaw gives (1000 + 1.5·100)·0.116/√0.5 V."""
    level = FaultLevel(current=200, time=0.5, paths=[3 + 0j])
    study = replace(YARD, current=level, soil_seasons=[FROST, THAW])
    design = design_grid(DesignBasis(study, rules=RODS))
    assert (design.verdict, len(design.result.seasons)) == ("pass", 3)
    for season in design.result.seasons:
        assert season.current == pytest.approx(200 * 3 / (3 + season.resistance))
    thawed = in_season(design, THAW)
    assert thawed.safety.limits.touch == pytest.approx(188.7, abs=0.1)
    assert thawed.verdict == "pass"


def test_a_season_that_cannot_be_met_fails_the_design_by_name():
    rules = LayoutRules(least_spacing=5)
    design = design_grid(DesignBasis(replace(YARD, soil_seasons=[THAW]), rules=rules))
    assert design.verdict == "fail"
    assert [each.verdict for each in design.shown.seasons] == ["pass", "fail"]
    assert blocks(design)["touch_over_target"].startswith("In season 'thaw': ")


def test_no_season_is_shown_to_pass_where_only_the_standard_is_met():
    study = replace(YARD, current=40, soil_seasons=[DRY])
    design = design_grid(DesignBasis(study, Target(touch=10), LayoutRules(least_spacing=5)))
    assert (design.verdict, design.result.verdict) == ("fail", "pass")
    assert [each.verdict for each in design.shown.seasons] == ["fail", "fail"]


def test_a_season_counts_by_its_months_and_in_full_without_them():
    season, always = (
        design_grid(DesignBasis(replace(YARD, current=250, soil_seasons=[each]), Target(risk=2e-6)))
        for each in (DRY, replace(DRY, months=None))
    )
    assert (season.verdict, always.verdict) == ("pass", "pass")
    usual, drier = studied(season, YARD.soil).risk, in_season(season, DRY).risk
    assert season.risk == pytest.approx(
        np.nanmax(0.9 * usual.risk.values + 0.1 * drier.risk.values), rel=1e-6
    )
    assert season.risk <= 2e-6 < drier.max_risk
    assert in_season(always, DRY).risk.max_risk <= 2e-6
    assert season.metal.length < always.metal.length


def test_a_poor_survey_is_a_doubt_in_winter_too():
    soil = Soil((100,), (), SurveyEvidence(100, spread=1.3))
    study = replace(YARD, soil=soil, soil_samples=0, current=95, soil_seasons=[FROST])
    design = design_grid(DesignBasis(study, rules=RODS))
    assert design.verdict == "pass"
    assert in_season(design, FROST).safety.touch.percent > 100 * (1 - 1 / 1.3)


TARGETS = {
    "the standard": (Target(), (), lambda e: e.safety.is_exceeded),
    "a touch limit": (Target(touch=170), RING, lambda e: e.hazard.touch.maximum > 170),
    "a step limit": (Target(touch=400, step=165), RING, lambda e: e.safety.quoted_step > 165),
    "a risk": (Target(risk=2e-6), (), lambda e: e.risk.max_risk > 2e-6),
}


@pytest.mark.parametrize("name", TARGETS)
def test_a_target_is_met_at_the_confidence_and_the_best_fit_alone_would_not_be(name):
    target, existing, is_missed = TARGETS[name]
    study = replace(surveyed(), conductors=existing)
    design = design_grid(DesignBasis(study, target, RODS))
    assert design.verdict == "pass"
    soils = design.result.soil_range.soils
    assert sum(is_missed(studied(design, each)) for each in soils) <= 1
    lighter = design_grid(DesignBasis(replace(study, accept=["soil_range_unsafe"]), target, RODS))
    assert lighter.basis.metres(lighter.metal) < design.basis.metres(design.metal)
    assert lighter.p_missed > 1 / 19 >= design.p_missed


def test_the_worst_soils_are_left_to_fail_as_the_confidence_allows():
    sure, less = (
        design_grid(DesignBasis(replace(surveyed(), confidence=each), rules=RODS))
        for each in (0.95, 0.7)
    )
    assert (sure.verdict, sure.p_missed) == ("pass", 0)
    assert 0 < less.p_missed <= 5 / 19
    assert less.basis.metres(less.metal) < sure.basis.metres(sure.metal)


def test_a_range_that_no_metal_meets_is_said_plainly_and_gravel_is_held_to_it_too():
    short = fit_soil(survey_of(YARD.soil, (2, 3, 4), (0.7, 1, 1.4)), 1)
    study = replace(surveyed(), soil=short, current=215)
    offer = Offer(gravel=Surfacing(3000, 0.1), gravel_beyond=4)
    basis = DesignBasis(study, rules=LayoutRules(least_spacing=3))
    comparison = compare_options(basis, offer, Valuation())
    design = comparison.design.proposal
    assert design.verdict == "undecided"
    assert blocks(design)["no_layout_for_range"].endswith(advice(design.result.soil_range))
    assert studied(design, Soil(short.soil.resistivities, short.soil.thicknesses)).verdict == "pass"
    for proposal in (each.proposal for each in comparison.ranked):
        again = run_study(replace(proposal.basis.study, conductors=proposal.conductors))
        assert proposal.verdict == again.verdict
    assert comparison.ranked[0].proposal.meets
