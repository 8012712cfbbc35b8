"""Many soils with shared work, against a whole study of each."""

from dataclasses import replace

import numpy as np
import pytest
from layouts import square_grid
from shapely.geometry import Point
from soil_sites import busy_study, by_short_cut, in_full, small_study

from earthrisk.core import Conductor, GridOptions, Metal, Soil, rod_at
from earthrisk.core.arrays import gauss_rule
from earthrisk.core.grid.solver.green import Green
from earthrisk.core.grid.solver.plan_means import Distances
from earthrisk.core.grid.solver.slices import slice_spectra
from earthrisk.core.spread import voltages
from earthrisk.core.study import judge_in_soils

OWN = Soil([300, 100], [2])
OTHERS = [Soil([100, 2000, 60], [0.3, 1.1]), Soil([80, 900], [2.6]), Soil([900, 90, 400], [0.7, 4])]
BARE = square_grid(20, 3)


def test_a_slices_mean_is_the_integral_of_the_greens_function():
    """By Gauss's rule, for a level, the surface, and slices in three layers."""
    soil, distances = OTHERS[0], Distances(50)
    tops, bottoms = np.array([[0.5, 0.5], [0, 0], [0, 0.3], [0.5, 1.4], [2, 5]]).T
    tables = distances.tabulate(slice_spectra(soil, tops, bottoms))
    along, weights = gauss_rule(24)
    depths, green = tops[:, None] + (bottoms - tops)[:, None] * along, Green(soil, 8)
    for at in np.searchsorted(distances.radii, [0.7, 20]):
        squared = np.full((depths.size,) * 2, distances.radii[at] ** 2)
        values = green(squared, depths.reshape(-1, 1), depths.reshape(1, -1)).reshape(5, 24, 5, 24)
        expected = np.einsum("aibj,i,j->ab", values, weights, weights)
        np.testing.assert_allclose(tables[..., at], expected, rtol=1e-3)


STUDIES = {
    "busy": (busy_study(OWN), 3, True),
    "a rod alone": (
        small_study(OWN, conductors=[rod_at(Point(0, 0), 5, 0, 0.016)], outline=None, current=30.0),
        2,
        True,
    ),
    "sloping": (
        small_study(OWN, conductors=[*BARE, Conductor((0, 0, 0.5), (-6, 0, 3), 0.01)]),
        1,
        False,
    ),
    "impedance": (
        small_study(
            OWN,
            conductors=BARE,
            options=GridOptions(
                cell_size=1, margin=3, metal=Metal(feed=(0, 0), is_equipotential=False)
            ),
        ),
        1,
        False,
    ),
}


@pytest.mark.parametrize("name", STUDIES)
def test_it_gives_what_full_solves_give_and_never_less_once_allowed_for(name, monkeypatch):
    study, count, is_shared = STUDIES[name]
    monkeypatch.delattr(voltages.SoilSweep, "_one_by_one" if is_shared else "_shared")
    trials = judge_in_soils(study, OTHERS[:count])
    quick, full = by_short_cut(trials), np.array([in_full(study, each) for each in OTHERS[:count]])
    np.testing.assert_allclose(quick[:, 0], full[:, 0], rtol=0.01)
    np.testing.assert_allclose(quick[:, 1:3], full[:, 1:3], rtol=voltages.LEAST_ALLOWANCES[0])
    np.testing.assert_allclose(quick[:, 3], full[:, 3], rtol=0.05, atol=1e-8)
    assert (trials.share() >= full[:, 1:3].max(axis=1)).all()
    assert (trials.risk(lambda _: None) >= full[:, 3]).all()


def test_a_shared_solve_that_reads_low_is_caught_by_its_check(monkeypatch):
    true = voltages.solve_in_soils

    def low(*arguments):
        volts = true(*arguments)
        times = np.append(1, np.full(len(volts.ground) - 1, 0.8))[:, None]
        return replace(volts, electrodes=times * volts.electrodes, ground=times * volts.ground)

    monkeypatch.setattr(voltages, "solve_in_soils", low)
    study = small_study(OWN, conductors=BARE)
    quick = by_short_cut(judge_in_soils(study, OTHERS[:1]))
    assert quick[0, :3] == pytest.approx(in_full(study, OTHERS[0])[:3], rel=0.01)
