import csv
from dataclasses import replace

import numpy as np
import pytest
from headless import ROOT
from independent import layered_potential, two_layer_wenner

from earthrisk.core import InputError, ProbeArray, Reading, Soil, fit_soil
from earthrisk.core.soil.sounding import Sounding
from earthrisk.core.soil.survey import coverage_findings, spacing_means

SPACINGS = np.array([0.5, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 32, 64])


def wenner(soil, spacings=SPACINGS):
    sounding = Sounding(spacings, 2 * spacings)
    return sounding.apparent_resistivity(np.array(soil.resistivities), np.array(soil.thicknesses))


def readings(pairs):
    return [Reading(ProbeArray.wenner(spacing), value) for spacing, value in pairs]


@pytest.fixture
def site():
    """Coutinho (2021), Table 4.1."""
    with (ROOT / "tests" / "data" / "wenner-138kv-site.csv").open() as file:
        return [
            Reading(ProbeArray.wenner(spacing), float(value), row[0])
            for row in list(csv.reader(file))[1:]
            for spacing, value in zip((2, 4, 8, 16, 32), row[1:], strict=True)
            if value != "-"
        ]


@pytest.mark.parametrize(("top", "bottom"), [(100, 100), (300, 100), (10, 10_000), (10_000, 10)])
def test_two_layers_meet_the_image_series(top, bottom):
    """Closed form: Tagg's series, to contrasts of 1000 both ways."""
    exact = [two_layer_wenner(top, bottom, 2.0, spacing) for spacing in SPACINGS]
    assert wenner(Soil([top, bottom], [2.0])) == pytest.approx(exact, rel=1e-6)


def test_four_layers_meet_the_boundary_value_problem():
    """Independent method. Its source lies 2 cm down, which moves the readings by under 0.1 %."""
    soil, spacings = Soil([900, 60, 2500, 15], [1.5, 3, 6]), np.array([2.0, 9.0])
    exact = [
        4
        * np.pi
        * a
        * (layered_potential(soil, a, 0, 0.02) - layered_potential(soil, 2 * a, 0, 0.02))
        for a in spacings
    ]
    assert wenner(soil, spacings) == pytest.approx(exact, rel=1e-3)


def test_resistance_becomes_resistivity():
    """Closed forms: Coutinho (2021) equations 3.1 and 3.2, and π(L² - l²)/2l for Schlumberger."""
    array = ProbeArray.wenner(2)
    buried = 4 * np.pi * 2 * 10 / (1 + 4 / np.sqrt(4 + 4 * 0.09) - 2 / np.sqrt(4 + 0.09))
    assert array.apparent_resistivity(10) == pytest.approx(2 * np.pi * 2 * 10)
    assert array.apparent_resistivity(10, 0.3) == pytest.approx(buried)
    assert ProbeArray.schlumberger(10, 2).apparent_resistivity(1) == pytest.approx(np.pi * 99 / 2)


def test_the_outlier_rule_drops_what_the_author_dropped(site):
    """Publication. The table prints 1205 and 262 for the last two means."""
    means = spacing_means(site)
    assert [round(mean.resistivity) for mean in means] == [3312, 1877, 1525, 1203, 260]
    assert [each.resistivity for mean in means for each in mean.dropped] == [3532, 600, 3450, 4011]
    assert [each.resistivity for each in means[-1].suspect] == [42.2, 478]


def test_a_dropped_reading_can_be_kept(site):
    kept = [replace(each, keep=each.resistivity == 3532) for each in site]
    assert spacing_means(kept)[1].resistivity == pytest.approx(14_796 / 7)
    assert not any(mean.dropped for mean in spacing_means(site, drop_outliers=False))


def test_the_site_fits_two_layers_badly_and_says_so(site):
    """Independent fit: least squares on ln ρ gives 2329 over 87 Ω·m at 10.99 m."""
    fit = fit_soil(site)
    assert fit.soil.resistivities == pytest.approx([2329, 87], rel=0.02)
    assert fit.soil.thicknesses == pytest.approx([10.99], rel=0.002)
    for phrase in ("fits poorly", "lines disagree", "were dropped", "resistivity of layer 2"):
        assert any(phrase in warning for warning in fit.warnings), phrase


@pytest.mark.parametrize(
    ("data", "published", "rms"),
    [
        (
            {1: 138, 3: 79, 6: 71, 8: 67, 10: 80, 15: 88, 20: 99, 40: 151, 60: 170},
            Soil([165.85, 63.76, 242.13], [0.96, 11.85]),
            3.44,
        ),
        (
            {2.5: 320, 5: 245, 7.5: 182, 10: 162, 12.5: 168, 15: 152},
            Soil([372.7, 145.3], [2.69]),
            3.54,
        ),
    ],
    ids=["Gonos and Stathopulos 2005", "Kindermann"],
)
def test_published_fits_are_met_or_bettered(data, published, rms):
    """Publication, and for Kindermann's data an independent refit. The layer count is automatic."""
    fit = fit_soil(readings(data.items()))
    theirs = wenner(published, np.array(list(data), float)) / list(data.values()) - 1
    assert fit.rms_percent <= 100 * np.sqrt(np.mean(theirs**2))
    assert round(fit.rms_percent, 2) <= rms
    assert fit.soil.resistivities == pytest.approx(published.resistivities, rel=0.02)


@pytest.mark.parametrize(
    "soil",
    [
        Soil([5000, 20], [3]),
        Soil([20, 5000], [0.8]),
        Soil([100, 2000, 50], [1, 6]),
        Soil([800, 60, 900, 40], [0.6, 2.5, 9]),
    ],
    ids=str,
)
def test_exact_readings_give_back_their_soil(soil):
    fit = fit_soil(readings(zip(SPACINGS, wenner(soil), strict=True)))
    assert fit.soil.resistivities == pytest.approx(soil.resistivities, rel=0.01)
    assert fit.soil.thicknesses == pytest.approx(soil.thicknesses, rel=0.01)


@pytest.mark.parametrize("seed", range(3))
def test_noise_is_not_fitted_with_more_layers(seed):
    spacings = 2.0 ** np.arange(-1, 7)
    noise = np.exp(np.random.default_rng(seed).normal(0, 0.04, len(spacings)))
    noisy = wenner(Soil([400, 90], [3]), spacings) * noise
    assert len(fit_soil(readings(zip(spacings, noisy, strict=True))).soil.resistivities) == 2


def test_the_uncertainty_of_uniform_soil_is_the_standard_error():
    """Closed form: s/√n of the logarithms."""
    values = np.array([80, 120, 95, 130, 70, 105])
    fit = fit_soil(readings(enumerate(values, 1)), layers=1)
    assert np.log(fit.resistivity_factors[0]) == pytest.approx(
        np.log(values).std(ddof=1) / 6**0.5, rel=1e-4
    )


def test_a_slip_of_one_digit_is_pointed_at():
    values = wenner(Soil([40, 20], [3]))
    values[6] += 100
    fit = fit_soil(readings(zip(SPACINGS, values, strict=True)))
    assert any("The worst is at 6 m" in warning for warning in fit.warnings)


def test_more_unknowns_than_spacings_are_refused(site):
    with pytest.raises(InputError, match="7 unknowns.*at most 3"):
        fit_soil(site, layers=4)


def test_too_few_lines_are_noted(site):
    assert coverage_findings(site, 3730) == []
    (few,) = coverage_findings([each for each in site if each.line in "EC"], 3730)
    assert "this one has 2" in few.message
    assert "at least 4" in few.message


def test_layers_reduce_to_two():
    """Closed form: Coutinho (2021), equation 3.5."""
    reduced = Soil([200, 500, 65, 96], [1, 6, 1]).as_two_layers()
    assert reduced.resistivities == pytest.approx([8 / (1 / 200 + 6 / 500 + 1 / 65), 96])
    assert reduced.thicknesses == (8,)


@pytest.mark.parametrize("layers", [([100, -5], [2]), ([100, 50], []), ([100, 50], [0]), ([], [])])
def test_an_impossible_soil_is_refused(layers):
    with pytest.raises(InputError):
        Soil(*layers)


def test_spacings_and_readings_in_each_others_columns_block():
    pairs = list(zip((1, 2, 4, 8, 16, 32, 64), (298, 287, 237, 154, 110, 102, 100), strict=True))
    right, swapped = (
        fit_soil([Reading(ProbeArray.wenner(a), rho) for a, rho in each], 1)
        for each in (pairs, [pair[::-1] for pair in pairs])
    )
    assert [each.code for each in right.findings if each.blocks] == []
    assert [each.code for each in swapped.findings if each.blocks] == ["survey_starts_wide"]
