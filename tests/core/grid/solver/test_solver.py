"""The solver against closed forms, laws, published results and independent methods."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from converged import converged, errors_against
from independent import ImageSolver
from layouts import annex_h_rods, irregular_grid, random_soil, square_grid
from shapely.geometry import LineString, Point

from earthrisk.core import (
    Accuracy,
    CancelledError,
    Conductor,
    GridOptions,
    Soil,
    conductors_along,
    rod_at,
    solve_grid,
)
from earthrisk.core.grid.analysis import GridJob
from earthrisk.core.grid.network.junctions import build_network
from earthrisk.core.grid.solver import solution as solver
from earthrisk.core.grid.solver.subdivision import first_mesh


def solve(conductors, soil, current=1.0, accuracy=Accuracy.STANDARD):
    return solver.solve_network(build_network(conductors), soil, current, accuracy)


def within(value, low, high, allowance):
    return low * (1 - allowance) <= value <= high * (1 + allowance)


def thin_cylinder(resistivity, length, radius):
    """Ω of a whole cylinder in unbounded soil, from Maxwell's series for its capacitance.

    J. D. Jackson, Am. J. Phys. 68, 789 (2000). The next term is of order 1/Λ³.
    """
    big, small = np.log(length / radius), 1 - np.log(2)
    series = 1 + small / big + (1 + small**2 - np.pi**2 / 12) / big**2
    return resistivity * big / (2 * np.pi * length * series)


def test_rod_meets_the_thin_cylinder():
    """Closed form. With its image, a rod is a cylinder of twice its length."""
    rod = solve([rod_at(Point(0, 0), 10, 0, 0.016)], Soil([100]))
    assert rod.resistance == pytest.approx(2 * thin_cylinder(100, 20, 0.008), rel=0.003)


def test_wire_on_the_surface_meets_the_thin_cylinder():
    """Closed form. A half-buried wire is half of a cylinder."""
    wire = solve([Conductor((0, 0, 0), (50, 0, 0), 0.01)], Soil([100]))
    assert wire.resistance == pytest.approx(2 * thin_cylinder(100, 50, 0.005), rel=0.003)


def test_buried_wire_is_a_little_below_sunde():
    """Closed form: Sunde's ρ/πL·(ln(2L/√(2ah)) - 1) assumes even leakage: an upper bound."""
    wire = solve([Conductor((0, 0, 0.5), (100, 0, 0.5), 0.01)], Soil([100]))
    sunde = 100 / (np.pi * 100) * (np.log(200 / np.sqrt(2 * 0.005 * 0.5)) - 1)
    assert 0.99 * sunde < wire.resistance < sunde


def test_ring_meets_dwight():
    """Closed form: ρ/(2π²D)·(ln(8D/d) + ln(2D/h)). A ring's leakage is truly even."""
    ring = solve(conductors_along(Point(0, 0).buffer(15, 64).exterior, 0.5, 0.01), Soil([100]))
    dwight = 100 / (2 * np.pi**2 * 30) * (np.log(8 * 30 / 0.01) + np.log(2 * 30 / 0.5))
    assert ring.resistance == pytest.approx(dwight, rel=0.001)


UNIFORM, TWO_LAYERS = Soil([140]), Soil([300, 100], [6.096])


@pytest.mark.parametrize(
    ("has_rods", "soil", "resistance", "corner", "worst", "step"),
    [
        (False, UNIFORM, (1.00, 1.01), (194.9, 200.9), (202.7, 209.0), (87.2, 89.3)),
        (True, UNIFORM, (0.917, 0.92), (145.4, 150.2), (149.6, 154.0), (70.7, 79.3)),
        (True, TWO_LAYERS, (0.97, 0.972), (261.0, 268.5), (262.5, 269.7), (101.9, 117.0)),
    ],
    ids=["grid 1", "grid 2", "grid 3"],
)
def test_annex_h(has_rods, soil, resistance, corner, worst, step):
    """Publication: IEEE 80-2013 Annex H, as transcribed. Ranges span CDEGS, ETAP and WinIGS."""
    result = solve_grid(square_grid(70, 6) + has_rods * annex_h_rods(), soil, 744.8)
    solution = result.solution
    volts = solution.leakage.surface_potential(np.array([[7, 7], [0, 0], [-(0.5**0.5)] * 2]))
    assert within(solution.resistance, *resistance, 0.01)
    assert within(solution.gpr - volts[0], *corner, 0.02)
    assert within(result.fields.touch.maximum, *worst, 0.02)
    assert within(volts[1] - volts[2], *step, 0.05)


@pytest.mark.parametrize(
    ("soil", "top", "length", "diameter", "expected"),
    [
        (Soil([300, 30, 3000], [1.0, 1.5]), 0.3, 4, 0.016, 29.885),
        (Soil([1000, 100, 10], [0.5, 2.0]), 0.2, 5, 0.020, 3.285),
    ],
)
def test_rods_through_three_layers(soil, top, length, diameter, expected):
    """Independent method: the axisymmetric finite volumes of emadroshandel/Earthing_System."""
    rod = solve([rod_at(Point(0, 0), length, top, diameter)], soil)
    assert rod.resistance == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize(("rock", "expected"), [(20_000, 48.66), (4000, 26.44)])
def test_grid_over_rock(rock, expected):
    """Another program: emadroshandel/Earthing_System."""
    grid = solve(square_grid(20, 5, 0.01), Soil([100, rock], [1.0]))
    assert grid.resistance == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize("bottom", [100, 400, 25])
def test_irregular_grid_meets_point_matching_with_images(bottom):
    """Independent method."""
    corners = [(0, 0, 0.5), (14, -2, 0.5), (17, 9, 0.9), (6, 13, 0.9), (-3, 7, 0.4), (0, 0, 0.5)]
    conductors = [Conductor(*ends, 0.01) for ends in pairwise(corners)]
    conductors += [
        Conductor(corners[0], corners[2], 0.014),
        Conductor(corners[3], (9, 18, 2.0), 0.01),
        Conductor(corners[1], (14, -2, 3.5), 0.016),
    ]
    reference = ImageSolver(conductors, 100, bottom, 4.0, piece=0.2)
    ours = solve(conductors, Soil([100, bottom], [4.0]))
    points = np.r_[np.random.default_rng(0).uniform(-5, 20, (100, 2)), np.array(corners)[:, :2]]
    assert ours.resistance == pytest.approx(reference.resistance, rel=0.002)
    assert ours.leakage.surface_potential(points) == pytest.approx(
        reference.surface_potential(points), abs=0.005 * ours.gpr
    )


@pytest.mark.parametrize("seed", range(1000, 1008))
def test_default_accuracy_is_within_half_a_percent_of_converged(seed):
    rng = np.random.default_rng(seed)
    solution = solve(irregular_grid(rng), random_soil(rng))
    assert max(errors_against(solution, converged(solution), rng)) < 0.005


def test_reciprocity():
    """Law: the volts on one electrode per ampere into another do not depend on which is which."""
    soil = Soil([800, 40, 2000], [1.2, 3.0])
    grid, rod = square_grid(12, 3), [Conductor((20, 3, 0.2), (22, 5, 7), 0.016)]

    def transfer(driven, floating):
        others = [replace(conductor, electrode="other") for conductor in floating]
        return solve(driven + others, soil).potentials["other"]

    assert transfer(grid, rod) == pytest.approx(transfer(rod, grid), rel=5e-4)


def test_scaling():
    """Laws: volts go with resistivity and with current, and resistance against size."""
    conductors = irregular_grid(np.random.default_rng(3))
    base = solve(conductors, Soil([500, 50, 900], [1, 3]))
    stronger = solve(conductors, Soil([1500, 150, 2700], [1, 3]), current=7)
    doubled = [
        Conductor(tuple(2 * np.array(c.start)), tuple(2 * np.array(c.end)), 2 * c.diameter)
        for c in conductors
    ]
    assert stronger.gpr == pytest.approx(21 * base.gpr, rel=1e-6)
    larger = solve(doubled, Soil([500, 50, 900], [2, 6]))
    assert larger.resistance == pytest.approx(base.resistance / 2, rel=5e-4)


def test_the_current_may_follow_the_resistance():
    """Law: a source of 1000 V behind 2 Ω drives 1000 / (2 + R)."""
    job = GridJob.prepare(square_grid(20, 3), None, GridOptions())
    driven = job.run(UNIFORM, lambda ohms: 1000 / (2 + ohms), lambda _: None)
    plain = job.run(UNIFORM, driven.solution.current, lambda _: None)
    assert driven.solution.gpr + 2 * driven.solution.current == pytest.approx(1000)
    assert driven.fields.touch.maximum == pytest.approx(plain.fields.touch.maximum)


def test_equal_layers_are_uniform_soil():
    """Law."""
    conductors = irregular_grid(np.random.default_rng(2))
    layered = solve(conductors, Soil([250] * 4, [0.4, 1.0, 3.0]))
    assert layered.resistance == pytest.approx(solve(conductors, Soil([250])).resistance, rel=5e-4)


def test_a_floating_electrode_takes_no_net_current():
    """Law: charge is conserved."""
    pipe = conductors_along(LineString([(25, 10), (90, 10)]), 1.0, 0.1, electrode="pipe")
    solution = solve(square_grid(20, 3) + pipe, TWO_LAYERS, current=1000)
    on_pipe = solution.network.electrode_of[solution.leakage.elements.source] == 1
    currents = solution.leakage.currents
    assert currents[~on_pipe].sum() == pytest.approx(1000)
    assert currents[on_pipe].sum() == pytest.approx(0, abs=1e-6)
    assert currents[on_pipe].min() < -1


def test_an_accuracy_that_is_out_of_reach_is_reported(monkeypatch):
    monkeypatch.setattr(solver, "MAX_ELEMENTS", 61)
    solution = solve(square_grid(70, 6), UNIFORM)
    assert solution.estimated_error > 0.005
    assert "above the 0.5 % asked for" in solution.warnings[0]


def test_progress_rises_to_one_and_can_cancel():
    seen = []
    solve_grid(square_grid(20, 3), UNIFORM, 1, progress=seen.append)
    assert np.all(np.diff(seen) > -1e-9)
    assert seen[-1] > 0.9

    def cancel(fraction):
        if fraction > 0.1:
            raise CancelledError

    with pytest.raises(CancelledError):
        solve_grid(square_grid(20, 3), UNIFORM, 1, options=GridOptions(), progress=cancel)


@pytest.mark.parametrize("seed", range(4))
def test_a_fresh_search_finds_nothing_more_to_cut_in_the_first_mesh(seed):
    """Its later rounds inherit their pairs. A second call searches for them all again."""
    rng = np.random.default_rng(seed)
    segments, soil = build_network(irregular_grid(rng)).segments, Soil([100])
    mesh = first_mesh(segments, soil)
    assert len(mesh) > len(segments)
    assert len(first_mesh(mesh, soil)) == len(mesh)
