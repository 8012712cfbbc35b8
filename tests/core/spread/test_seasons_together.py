"""The year's results against those of each season, studied alone."""

from dataclasses import replace

import numpy as np
import pytest
from soil_sites import busy_study
from synthetic_surveys import survey_of

from earthrisk import core
from earthrisk.core.spread.carried import CarriedSite

SEASONS = [
    core.SoilSeason("dry", [core.SeasonLayer(1, 4)], 3),
    core.SoilSeason("thaw", [core.SeasonLayer(0.2, 0.5), core.SeasonLayer(1, 20)], 1),
]


@pytest.fixture(scope="module")
def year():
    study = busy_study(core.Soil([100]), soil_seasons=SEASONS)
    soils = [study.soil, *(each.applied_to(study.soil) for each in SEASONS)]
    alone = [core.run_study(replace(study, soil=each, is_provisional=True)) for each in soils]
    return study, core.run_study(study), alone


def test_each_cell_is_shown_in_its_worst_season(year):
    _, result, alone = year
    for name, unsafe in (("touch_gauge", "unsafe_touch"), ("step_gauge", "unsafe_step")):
        every = [getattr(each.safety, name).shares().values for each in alone]
        gauge = getattr(result.safety, name)
        np.testing.assert_allclose(gauge.shares().values, np.fmax.reduce(every), rtol=1e-6)
        assert (gauge.exceeded() == getattr(result.safety, unsafe)).all()
    assert result.safety.unsafe_touch.sum() > alone[0].safety.unsafe_touch.sum()


def test_a_margin_has_the_current_of_its_own_season(year):
    _, result, alone = year
    margin = result.safety.touches[0]
    own = alone[margin.state].safety.touches[0]
    assert (margin.voltage, margin.limit, margin.case) == (own.voltage, own.limit, own.case)
    assert margin.case.current != result.faults[0].current


def test_the_worst_scenario_is_the_ruling_seasons_and_has_the_years_risk(year):
    study, result, alone = year
    scenario, own = (each.worst_scenario(study.people) for each in (result, alone[2]))
    assert (scenario.voltage, scenario.series_resistance) == (own.voltage, own.series_resistance)
    assert scenario.outcome().risk == pytest.approx(result.risk.max_risk)
    assert 0 < result.risk.max_risk < alone[2].risk.max_risk


def test_a_site_is_carried_whole(year):
    study, result, _ = year
    metal = replace(study.options.metal, feed=(1.0, 2.0), is_equipotential=False)
    options = replace(study.options, metal=metal)
    site = CarriedSite(
        conductors=study.conductors,
        outline=study.outline,
        options=options,
        soil=core.fit_soil(survey_of(core.Soil([400, 100], [2])), 2),
        soil_samples=30,
        confidence=0.9,
        soil_seasons=[replace(SEASONS[0], months=[6, 7]), replace(SEASONS[1], months=None)],
        findings=list(result.findings),
    )
    read = CarriedSite.from_text(site.as_text())
    assert read == site
    assert read.soil.soil.evidence == site.soil.soil.evidence
    with pytest.raises(core.InputError, match="Solve the grid again"):
        CarriedSite.from_text(site.as_text()[:-8])
