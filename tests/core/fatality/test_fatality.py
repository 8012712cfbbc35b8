import numpy as np
import pytest
from headless import ROOT

from earthrisk.core import (
    Exposure,
    Fault,
    Footwear,
    Soil,
    alarp_band,
    coincidence_probability,
    fibrillation_probability,
)
from earthrisk.core.fatality.fibrillation import _SHARES, _body_impedances, threshold_currents
from earthrisk.core.fatality.risk import People, fatality_risk
from earthrisk.core.fatality.shock import STEP_PATH, TOUCH_PATHS
from earthrisk.core.raster import Cells, Raster
from earthrisk.core.safety.ground import Ground
from earthrisk.core.safety.hazard import Hazard
from earthrisk.core.safety.limits import Surfacing
from earthrisk.core.safety.voltages import Voltages

DATA = ROOT / "tests" / "data"


@pytest.mark.parametrize(
    ("table", "rows", "series", "footwear"),
    [("bare-feet", 39, 75, Footwear.BARE), ("safety-footwear", 62, 2780, Footwear.SAFETY)],
)
def test_every_argon_row_is_within_two_points(table, rows, series, footwear):
    """Publication (see data/README.md). The model was calibrated on these same rows."""
    argon = np.loadtxt(DATA / f"argon-{table}.csv", delimiter=",", skiprows=1)
    ours = [
        100 * fibrillation_probability(volts, time, series, footwear) for time, volts, _ in argon
    ]
    assert len(argon) == rows
    assert np.array(ours) == pytest.approx(argon[:, 2], abs=2)


def test_thresholds_at_one_second():
    """Closed form: Coutinho (2021), equations 3.35 to 3.37."""
    assert 1000 * threshold_currents(1)[1:4] == pytest.approx([78.1, 129.9, 310.3], abs=0.05)


def test_the_quadrature_meets_a_sampled_population():
    """Independent method: a million people, each with a body and a threshold, at 400 V and 1 s."""
    shares, (body, heart) = [0, 0.05, 0.5, 0.95, 1], np.random.default_rng(0).random((2, 10**6))
    impedance = np.interp(body, shares, [420, 700, 950, 1275, 1402.5])
    threshold = np.interp(heart, shares, [39.05, 78.1, 129.9, 310.3, 372.4]) / 1000
    sampled = np.mean(400 / (0.75 * impedance + 3000) > threshold)
    assert fibrillation_probability(400, 1, 3000) == pytest.approx(sampled, abs=0.002)


@pytest.mark.parametrize("footwear", Footwear)
@pytest.mark.parametrize("time", [0.01, 0.2, 1, 10])
def test_fibrillation_rises_with_voltage_from_none_to_all(footwear, time):
    """Law."""
    probability = fibrillation_probability(np.geomspace(0.01, 1e6, 7000), time, 900, footwear)
    assert np.all(np.diff(probability) >= 0)
    assert probability[[0, -1]] == pytest.approx([0, 1], abs=1e-12)


def test_safety_footwear_flashes_over_at_four_kilovolts():
    assert fibrillation_probability([3999, 4001], 1, 75, Footwear.SAFETY) == pytest.approx([0.5, 1])


def test_coincidence():
    """Publication: the base case of Coutinho (2021), section 4.2.2."""
    fault = Fault(1, 3.76)
    assert coincidence_probability(fault, Exposure(1000, 4)) == pytest.approx(5.96e-4, rel=1e-3)
    barrier = Exposure(1000, 4, crf=0.1)
    assert coincidence_probability(fault, barrier) == pytest.approx(5.96e-5, rel=1e-3)


def test_the_bands_own_their_limits():
    risks = (0, 1e-6, 1.001e-6, 0.999e-4, 1e-4)
    assert list(map(alarp_band, risks)) == ["tolerable"] * 2 + ["alarp"] * 2 + ["intolerable"]


def risk_of(touch, step, fault, exposure):
    cells = Cells(0, 0.5, 0.5, 1, len(touch))
    rasters = (Raster(cells, np.array([volts], float)) for volts in (touch, step))
    return fatality_risk(
        Hazard.of(Voltages(*rasters), Ground(Soil([50]))), [fault], People(exposure)
    )


def test_a_cell_takes_the_worse_of_touch_and_step():
    result = risk_of(
        [125, 20, np.nan, np.nan], [10, 5000, 5000, 0], Fault(1, 3.76), Exposure(1000, 4)
    )
    touch = fibrillation_probability(125, 1, 75)
    step = fibrillation_probability(5000, 1, 300, path=STEP_PATH)
    assert min(touch, step) > 0.2
    assert result.risk.values[0] == pytest.approx(
        5.961e-4 * np.array([touch, step, step, 0]), rel=1e-3
    )


@pytest.mark.parametrize(
    ("fault", "exposure", "phrase"),
    [
        (Fault(30, 1), Exposure(10, 4), "known from 0.01 to 10 s"),
        (Fault(1, 1000), Exposure(10_000, 60), "capped at 1"),
        (Fault(5, 10), Exposure(5000, 10), "calibrated only up to 3 s"),
        (Fault(1, 1), Exposure(1000, 4), "edge of the map"),
    ],
)
def test_no_clamp_is_silent(fault, exposure, phrase):
    assert any(
        phrase in each.message for each in risk_of([200, 0], [0, 0], fault, exposure).findings
    )


@pytest.mark.parametrize("seed", range(8))
def test_risk_never_falls_as_current_contacts_or_faults_rise(seed):
    rng = np.random.default_rng(seed)
    cells = Cells(0, 5, 0.5, 10, 10)
    touch, step = (Raster(cells, 10 ** rng.uniform(1, 4.3, cells.shape)) for _ in range(2))
    ground = Ground(Soil([10 ** rng.uniform(1, 3.5)]), Surfacing(3000, 0.1))
    hazard = Hazard.of(Voltages(touch, step, 1000), ground)
    path, times = rng.choice(list(TOUCH_PATHS.values())), 10 ** rng.uniform(-1.5, 0.5, 2)

    def risk(current, contacts, rate):
        faults = [Fault(times[0], rate, current), Fault(times[1], 2, 700)]
        exposure = Exposure(contacts, 4, list(Footwear)[seed % 2], path=path)
        return fatality_risk(hazard, faults, People(exposure)).risk.values

    # The rises run far enough to reach the cap on coincidence.
    for rising in np.eye(3):
        risks = [risk(*np.array([100, 100, 1]) * (1 + rising * f)) for f in (0, 0.1, 9, 1e3, 1e6)]
        assert (np.diff(risks, axis=0) >= -1e-12 * np.array(risks[1:])).all()
        assert (risks[-1] > risks[0]).any()


@pytest.mark.parametrize("count", [300, 40_000])
def test_the_closed_form_agrees_with_a_plain_mean_over_bodies(count):
    """Against 4000 evenly spaced quantiles of the body. The larger count is read off a table."""
    volts, quantiles = np.geomspace(200, 3000, count), (np.arange(4000) + 0.5) / 4000
    found = fibrillation_probability(volts, 0.5, 600)
    for voltage, share in list(zip(volts, found, strict=True))[:: count // 30]:
        bodies = np.interp(quantiles, _SHARES, _body_impedances(np.array(voltage)))
        plain = np.interp(voltage / (0.75 * bodies + 600), threshold_currents(0.5), _SHARES).mean()
        median = (
            voltage
            / (0.75 * _body_impedances(np.array(voltage))[2] + 600)
            / threshold_currents(0.5)[1]
        )
        tail = np.interp(median, [0.44, 0.89], [0.002, 0.05])
        assert share == pytest.approx(max(plain, tail), abs=1e-6)
