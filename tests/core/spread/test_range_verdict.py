"""The verdict over the soil's range and through its seasons."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from layouts import square_grid
from shapely.geometry import Point
from soil_sites import small_study
from synthetic_surveys import survey_of

from earthrisk import core
from earthrisk.core import study as studies
from earthrisk.core.findings import Rise, block
from earthrisk.core.memory import Memory
from earthrisk.core.spread import site_solver
from earthrisk.core.spread.results import fewest_soils, most_unsafe

TRUTH, GRID = core.Soil([400, 220], [2]), square_grid(20, 3)
DRY = core.SoilSeason("dry", [core.SeasonLayer(1, 2)], (6, 7, 8))
MEMORY = Memory()


@cache
def fit():
    return core.fit_soil(survey_of(TRUTH, (2, 4, 8), (0.8, 1, 1.25)))


def studied(memory=MEMORY, **changes):
    given = {"conductors": GRID, "soil_samples": 40} | changes
    return core.run_study(small_study(given.pop("soil", fit()), **given), memory=memory)


def blocks(result):
    return {each.code for each in result.findings if each.blocks}


@cache
def at_the_limit():
    """The amperes at which the best fit reaches its touch limit."""
    touch = studied().safety.touch
    return 100 * touch.limit / touch.voltage


def test_the_best_fit_fails_a_site_and_the_other_soils_only_withhold_its_pass():
    low, near, over = (studied(current=share * at_the_limit()) for share in (0.25, 0.95, 1.02))
    assert (low.verdict, low.soil_range.p_unsafe, low.soil_range.exceedance.maximum) == (
        "pass",
        0,
        0,
    )
    assert not {"soil_uncertain", "survey_short"} & {each.code for each in low.findings}
    assert (near.verdict, blocks(near)) == ("undecided", {"soil_range_unsafe"})
    assert 0.1 < near.soil_range.exceedance.maximum <= near.soil_range.p_unsafe + 1e-6
    assert not near.safety.is_safe
    assert over.verdict == "fail"


def test_the_codes_of_the_rough_doubts_do_not_overrule_the_range():
    given = {"current": 0.95 * at_the_limit(), "accept": ["soil_uncertain", "survey_short"]}
    assert studied(**given).verdict == "undecided"
    alone = studied(None, **given, soil_samples=0)
    assert (alone.verdict, alone.soil_range) == ("pass", None)


def test_a_doubt_must_be_harmless_over_the_whole_range():
    doubt = block("doubt", "It may be higher.").unless_safe_with(Rise(3.8))
    assert blocks(studied(current=0.25 * at_the_limit(), findings=[doubt])) == {"doubt"}
    assert not blocks(
        studied(current=0.25 * at_the_limit(), findings=[doubt.unless_safe_with(Rise(1.1))])
    )


def test_too_few_soils_or_a_low_confidence_cannot_pass():
    assert (fewest_soils(0.95), most_unsafe(18, 0.95), most_unsafe(100, 0.95)) == (19, -1, 4)
    assert blocks(studied(current=40.0, confidence=0.99)) == {"too_few_soils"}
    assert blocks(studied(current=40.0, confidence=0.5)) == {"unusual_confidence"}


def test_an_intolerable_risk_in_other_soils_withholds_the_pass():
    given = {"current": 0.4 * at_the_limit(), "standard": core.Standard.IEEE_80_70_KG}
    given |= {"exposure": core.People(core.Exposure(1e5, 4), series_resistance=2500)}
    result = studied(**given)
    assert result.soil_range.exceedance.maximum == 0
    assert result.soil_range.risk.high > 1e-4 > result.risk.max_risk
    assert blocks(result) == {"soil_range_unsafe"}


def test_the_next_reading_is_one_that_the_survey_lacks():
    short = core.fit_soil(survey_of(core.Soil([100]), (4, 8, 16, 32, 64), noise=0.02))
    assert studied(None, soil=short, soil_samples=100).soil_range.next_reading.spacing <= 2


def test_readings_that_may_be_resistances_still_block():
    ohms = [core.Reading(core.ProbeArray.wenner(a), 320 / a) for a in (1, 2, 4, 8, 16)]
    assert "soil_uncertain" in blocks(studied(None, soil=core.fit_soil(ohms), soil_samples=19))


def test_a_grid_that_is_too_large_keeps_the_rough_doubts_and_cannot_pass(monkeypatch):
    monkeypatch.setattr(site_solver, "_MOST_SOLVED", 100)
    result = studied(None, current=0.95 * at_the_limit())
    assert {"soil_range_too_large", "soil_uncertain"} <= blocks(result)


def test_soils_are_drawn_neither_for_a_first_answer_nor_for_a_moved_conductor(monkeypatch):
    before = studied()
    monkeypatch.setattr(studies, "sample_soils", lambda *_: pytest.fail("drawn"))
    first = studied(None, is_provisional=True, soil_seasons=[DRY])
    assert (first.soil_range, first.seasons, first.verdict) == (None, (), "undecided")
    moved = studied(conductors=[*GRID, core.rod_at(Point(0, 0), 9, 0.5, 0.016)])
    assert moved.soil_range.resistance.high < before.soil_range.resistance.high


def test_every_season_needs_the_confidence():
    result = studied(current=0.35 * at_the_limit(), soil_seasons=[DRY])
    assert [each.verdict for each in result.seasons] == ["pass", "undecided"]
    assert result.verdict == "undecided"


def test_the_worst_season_decides_and_the_risk_is_weighted_by_its_months():
    """Against a study of each soil alone. Half of the faults come in the three dry months."""
    people = core.People(core.Exposure(100, 4), seasons=core.Seasons([1] * 5 + [3] * 3 + [1] * 4))
    given = {"current": 120.0, "exposure": people}
    usual, dry = (studied(None, soil=each, **given) for each in (TRUTH, DRY.applied_to(TRUTH)))
    year = studied(None, soil=TRUTH, soil_seasons=[DRY], **given)
    assert [each.verdict for each in (usual, dry, year)] == ["pass", "fail", "fail"]
    assert (year.safety.touch.voltage, year.safety.limits) == (
        dry.safety.touch.voltage,
        replace(dry.safety.limits, step=year.safety.limits.step),
    )
    assert year.safety.unsafe_touch.sum() == dry.safety.unsafe_touch.sum()
    mean = (usual.risk.risk.values + dry.risk.risk.values) / 2
    np.testing.assert_allclose(year.risk.risk.values, mean)
    assert year.risk.max_risk == pytest.approx(mean.max())
    parts = [each[3] for each in people.seasons.months(year.risk.max_risk, year.risk.by_month)]
    assert sum(parts[5:8]) == pytest.approx(dry.risk.max_risk / 2, rel=0.01)


def test_loose_rods_that_matter_only_in_frost_block():
    rods = [core.rod_at(Point(x, y), 4, 0.5, 0.016) for x in (5, 15) for y in (5, 15)]
    frost = core.SoilSeason("frost", [core.SeasonLayer(1, resistivity=2000)], 3)
    given = {"soil": core.Soil([100]), "conductors": GRID + rods, "current": 130.0}
    assert studied(None, **given).verdict == "pass"
    winter = studied(None, **given, soil_seasons=[frost])
    assert (winter.verdict, blocks(winter)) == ("undecided", {"unbonded_metal"})
