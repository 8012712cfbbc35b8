"""The worst entry point, and the current that circulates to the neutral."""

from dataclasses import replace
from functools import cache, partial

import numpy as np
import pytest
from independent import coupled_pieces, lumped_mesh
from layouts import square_grid
from shapely.geometry import box
from soil_sites import small_study

from earthrisk import core
from earthrisk.core import (
    Conductor,
    Fault,
    FaultLevel,
    GridOptions,
    InputError,
    Metal,
    Soil,
    solve_grid,
)
from earthrisk.core.grid import entries
from earthrisk.core.grid.analysis import GridJob
from earthrisk.core.grid.network.junctions import build_network
from earthrisk.core.grid.solver.solution import solve_network
from earthrisk.core.memory import Memory
from earthrisk.core.progress import silent
from earthrisk.core.spread.carried import CarriedSite
from earthrisk.core.spread.site_solver import SiteSolver

SOIL, SITE = Soil([20]), box(0, 0, 120, 120)
GRID = tuple(square_grid(120, 4, 0.01))


def fed_at(x, y, **more):
    return Metal(feed=(x, y), is_equipotential=False, **more)


@cache
def solved(metal, conductors=GRID, soil=SOIL):
    options = GridOptions(cell_size=4, margin=0, metal=metal)
    return solve_grid(conductors, soil, 1000, SITE, options, finds_entry=True)


def finding(result, code):
    return next((each for each in result.findings if each.code == code), None)


def is_bounded(shown, rise, other):
    for name in ("touch", "step"):
        own, lift, true = (
            getattr(shown.fields, name),
            getattr(rise, name),
            getattr(other.fields, name),
        )
        bound = np.maximum(own.values, np.minimum(own.values + lift.by, lift.to))
        if np.nanmax(true.values - bound) > 0.005 * true.maximum:  # the solver's accuracy
            return False
    return True


def test_a_grid_that_is_no_equipotential_is_solved_for_its_worst_entry():
    found, level = solved(Metal()), solved(Metal(is_equipotential=True))
    along_edge = [solved(fed_at(east, 0)).fields.touch.maximum for east in (0, 15, 40)]
    assert found.fields.touch.maximum == pytest.approx(max(along_edge), rel=0.005)
    assert found.fields.touch.maximum > 1.02 * level.fields.touch.maximum
    assert set(finding(found, "worst_entry").at) & {0, 120}
    assert finding(level, "not_equipotential")
    assert not finding(found, "not_equipotential")


@pytest.mark.parametrize("entry", [(120, 120), (0, 40), (40, 80), (60, 120)])
def test_the_doubt_bounds_a_fault_at_any_other_entry(entry):
    found = solved(Metal())
    assert is_bounded(found, finding(found, "other_entries").rise, solved(fed_at(*entry)))


def test_a_thin_spur_within_the_site_is_found():
    spur = Conductor((40, 60, 0.5), (72, 60, 0.5), 0.003)
    assert finding(solved(Metal(), (*GRID, spur)), "worst_entry").at == pytest.approx((72, 60))


def test_a_grid_in_ordinary_soil_stays_one_equipotential():
    result = solved(Metal(), soil=Soil([1000]))
    assert result.solution.metal_volts is None
    assert not finding(result, "worst_entry")


def test_the_circulating_current_meets_a_dense_coupled_circuit():
    """Independent method. The resistance stays that of the current into the soil."""
    series = partial(coupled_pieces, 20)
    points, volts = lumped_mesh(120, 4, 12, 20, series, (0, 0), (80, 120), 10)
    ours = solved(fed_at(0, 0, neutral=(80, 120), local_current=10_000)).solution
    assert ours.metal_phasor("", points) == pytest.approx(1000 * volts, abs=0.01 * ours.gpr)
    assert ours.leakage.currents.sum() == pytest.approx(1000)
    assert ours.resistance == pytest.approx(solved(fed_at(0, 0)).solution.resistance)
    assert ours.gpr > 2000 * ours.resistance


def test_a_neutral_at_the_fault_changes_nothing():
    """Law."""
    ours = solved(fed_at(0, 0, neutral=(0, 0), local_current=10_000))
    assert ours.solution.gpr == pytest.approx(solved(fed_at(0, 0)).solution.gpr, rel=1e-3)


def test_the_doubts_bound_the_circulating_current_that_is_left_out():
    true = solved(fed_at(0, 0, neutral=(80, 120), local_current=10_000))
    level = Metal(is_equipotential=True, neutral=(80, 120))
    for metal, code in ((fed_at(0, 0), "return_unknown"), (level, "circulation_left_out")):
        shown = solved(replace(metal, local_current=10_000))
        assert true.fields.touch.maximum > 2 * shown.fields.touch.maximum
        assert is_bounded(shown, finding(shown, code).rise, true)
    assert is_bounded(true, finding(true, "less_circulation").rise, solved(fed_at(0, 0)))


def test_a_stray_neutral_is_refused_and_an_idle_one_blocks():
    with pytest.raises(InputError, match="neutral's point is 380 m from the main grid"):
        GridJob.prepare(GRID, None, GridOptions(metal=Metal(neutral=(500, 0))), silent)
    assert finding(solved(Metal(neutral=(0, 0)), soil=Soil([1000])), "local_current_unknown").blocks


def study_of(soil, **changes):
    options = GridOptions(cell_size=4, margin=0, metal=Metal(neutral=changes.pop("neutral", None)))
    return small_study(soil, conductors=GRID, outline=SITE, options=options, **changes)


def test_a_weaker_fault_sets_the_circulating_share_only_if_it_lasts_longer():
    level = FaultLevel(current=5000, time=0.5, remote_share=0.2)
    assert study_of(SOIL, current=level).circulation(1.0) == pytest.approx(4)
    for time, share in ((0.5, 4000 / 1000), (0.6, 4000 / 500)):
        study = study_of(SOIL, current=level, faults=[Fault(0.5, 1.0), Fault(time, 1.0, 500.0)])
        assert study.circulation(1.0) == pytest.approx(share)
    small = [Fault(0.5, 1.0), Fault(0.6, 1.0, 500.0, whole_current=1500.0)]
    assert study_of(SOIL, current=level, faults=small).circulation(1.0) == pytest.approx(4)


@pytest.mark.parametrize("neutral", [None, (80, 120)])
def test_the_risk_of_weaker_faults_is_in_doubt_with_a_return_and_without(neutral):
    """Three a year at half the current may each be as bad as the one at the whole."""
    level = FaultLevel(current=5000, time=0.5, remote_share=0.2)
    options = core.GridOptions(cell_size=2, metal=core.Metal(neutral=neutral))
    faults = [Fault(0.5, 1.0), Fault(0.5, 3.0, 500.0)]
    study = study_of(SOIL, current=level, faults=faults, is_provisional=True)
    study = replace(study, options=options)
    (doubt,) = (
        e for e in core.run_study(study).judgement.raised if e.code == "local_share_differs"
    )
    assert doubt.rise.rate == pytest.approx(4)


@pytest.mark.parametrize("neutral", [None, (80, 120)])
def test_other_soils_get_no_less_than_their_own_full_solves(neutral):
    """Against a whole study of each soil, with earth wires that change the circulating share."""
    level = FaultLevel(current=3000, time=0.5, remote_share=0.5 if neutral else 1, paths=[0.2])
    study, soils = study_of(SOIL, current=level, neutral=neutral), [Soil([8]), Soil([50])]
    solver = SiteSolver(study, Memory(), silent)
    year = solver.year(solver.grid(0, SOIL, silent), silent)
    assert year.states[0].grid.level is not None
    (trial,) = year.in_soils(soils)[0].seasons
    for soil, ohms, touch in zip(soils, trial.volts.resistance, trial.volts.touch, strict=True):
        full = solver.grid(0, soil, silent).fields.touch.maximum
        assert 0.99 * full < touch.max() * study.grid_current(ohms) < 2 * full


def test_the_chain_carries_the_neutral_and_its_current():
    options = GridOptions(metal=Metal(neutral=(1.0, 2.0), local_current=300.0))
    rest = {"soil_samples": 0, "confidence": 0.9, "soil_seasons": [], "findings": []}
    site = CarriedSite(conductors=GRID, outline=None, options=options, soil=SOIL, **rest)
    assert CarriedSite.from_text(site.as_text()).options == options


def test_on_a_thin_grid_with_a_local_source_touch_is_that_of_two_superposed_faults():
    """Law: all of 40 kA goes in at the fault, and the 96 % that is local comes out at the
    neutral."""
    thin = [Conductor((x, 0, 0.5), (x, 80, 0.5), 0.008) for x in (0, 50, 100)]
    thin += [Conductor((0, y, 0.5), (100, y, 0.5), 0.008) for y in (0, 80)]
    solve = partial(solve_network, build_network(thin), Soil([100]))
    places = np.mgrid[5:100:10, 5:80:10].reshape(2, -1).T

    def touch(solution):
        return solution.metal_phasor("", places) - solution.leakage.surface_phasor(places)

    ours = touch(solve(1600, metal=fed_at(0, 0, neutral=(100, 80)), circulation=24))
    into, out = solve(40_000, metal=fed_at(0, 0)), solve(38_400, metal=fed_at(100, 80))
    assert ours == pytest.approx(touch(into) - touch(out), abs=0.01 * np.abs(ours).max())
    assert np.abs(ours).max() > 1.8 * np.abs(touch(solve(1600))).max()


def test_a_large_grid_is_mapped_once_and_its_doubt_still_bounds_the_worst_entry(monkeypatch):
    searched, mapped, maps = solved(Metal()), GridJob.mapped, []
    monkeypatch.setattr(entries, "MOST_SEARCHED", 0)
    monkeypatch.setattr(GridJob, "mapped", lambda *given: maps.append(1) or mapped(*given))
    found = solved.__wrapped__(Metal())
    assert (len(maps), set(finding(found, "worst_entry").at) <= {0, 120}) == (1, True)
    assert is_bounded(found, finding(found, "other_entries").rise, searched)
