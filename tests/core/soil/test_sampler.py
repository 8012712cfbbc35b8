"""Soils drawn from a survey. How often their ranges hold the truth is in
benchmarks/soil_range.py."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from scipy.stats import multivariate_normal
from synthetic_surveys import exact, survey_of

from earthrisk.core import ProbeArray, Reading, Soil, fit_soil
from earthrisk.core.progress import silent
from earthrisk.core.soil.likelihood import Scatter
from earthrisk.core.soil.quick_sounding import QuickSounding
from earthrisk.core.soil.sampler import sample_soils

TRUTH = Soil([400, 100], [2])


def drawn(readings, layers=2):
    return sample_soils(fit_soil(readings, layers)).soils


@cache
def of_a_good_survey():
    return drawn(survey_of(TRUTH))


def width(soils, spacing):
    """High over low of what the soils read, which must hold what the true one does."""
    array = [ProbeArray.wenner(spacing)]
    low, high = np.quantile([exact(each, array)[0] for each in soils], [0.05, 0.95])
    assert low < exact(TRUTH, array)[0] < high
    return high / low


@pytest.mark.parametrize("kind", [ProbeArray.wenner, ProbeArray.schlumberger])
def test_the_filter_gives_what_the_contour_integral_gives(kind):
    arrays = [kind(each) for each in (0.5, 3, 100)]
    soils = [*of_a_good_survey(), Soil([1000, 1], [0.4]), Soil([1, 3000], [5]), Soil([7])]
    expected = [exact(each, arrays) for each in soils]
    np.testing.assert_allclose(QuickSounding(arrays).of_soils(soils), expected, rtol=3e-3)


def test_the_likelihood_is_that_of_one_normal_distribution_of_all_readings():
    """Against scipy's density, with a wide prior in place of the free level."""
    readings = survey_of(TRUTH, (1, 2, 4, 8), (1, 1.3), 0.1)[:-1]
    scatter = Scatter.of(fit_soil(readings), silent)
    spacing = np.array([(1, 2, 4, 8).index(each.array.near) for each in readings])
    line = np.array([each.line for each in readings])
    logs, gaps = np.log([each.resistivity for each in readings]), []
    for row, soil in ((40, TRUTH), (115, Soil([200])), (170, Soil([900, 50], [1]))):
        curve = np.log(exact(soil, scatter.arrays))
        covariance = scatter.noise[row] ** 2 * np.eye(len(logs)) + 1e4
        covariance += scatter.sideways[row] ** 2 * (line[:, None] == line)
        covariance += 0.005**2 * (spacing[:, None] == spacing)
        own = scatter.prior[row] - scatter.every_misfit(curve[None])[0, row]
        gaps.append(own - multivariate_normal(curve[spacing], covariance).logpdf(logs))
    assert np.ptp(gaps) < 1e-3


def test_a_good_survey_gives_a_narrow_range():
    assert max(width(of_a_good_survey(), each) for each in (1, 4, 32)) < 1.25


def test_neither_the_order_of_the_rows_nor_the_layers_asked_for_change_the_soils():
    assert drawn(survey_of(TRUTH)[::-1]) == of_a_good_survey()
    assert width(drawn(survey_of(TRUTH), layers=1), 4) < 1.25


def test_lines_that_differ_as_wholes_widen_the_range_however_many_readings_they_have():
    spacings = np.geomspace(0.5, 64, 500)
    assert width(drawn(survey_of(TRUTH, spacings, (0.7, 0.8, 1, 1, 1.25, 1.4))), 4) > 1.8


def test_a_single_line_leaves_the_sites_own_factor_open():
    soils = drawn(survey_of(TRUTH, factors=[1], kind=ProbeArray.schlumberger))
    assert 1.25 < width(soils, 4) < 2.2


def test_what_three_readings_cannot_see_stays_open():
    soils = drawn(survey_of(TRUTH, (2, 4, 8), [1]))
    assert min(width(soils, 0.25), width(soils, 200)) > 2


def test_a_slip_is_discounted_unless_it_is_kept():
    *others, last = survey_of(TRUTH)
    slip = replace(last, resistivity=5 * last.resistivity)
    assert width(drawn([*others, slip]), 64) < 1.3
    kept = drawn([*others, replace(slip, keep=True)])
    assert np.median([exact(each, [last.array]) for each in kept]) > 1.15 * last.resistivity


def test_a_line_that_is_pasted_twice_does_not_narrow_the_range():
    values = {1: 296.5, 2: 278.3, 4: 217.1, 8: 138.5, 16: 107, 32: 101.4}
    once, twice = (
        fit_soil(
            [Reading(ProbeArray.wenner(a), rho, e) for e in lines for a, rho in values.items()]
        )
        for lines in ("A", "AB")
    )
    assert sample_soils(twice, 5).soils == sample_soils(once, 5).soils
    assert "survey_lines_copied" in {each.code for each in twice.findings}
