"""The series impedance model against line theory, its limits, and the equipotential warning."""

from dataclasses import replace
from functools import partial

import numpy as np
import pytest
from independent import coupled_pieces, lumped_circuit, lumped_mesh
from layouts import annex_h_rods, irregular_grid, ragged_mesh, square_grid
from scipy.integrate import trapezoid
from scipy.special import k0
from shapely.geometry import Point, box

from earthrisk.core import Conductor, GridOptions, InputError, Soil, rod_at, solve_grid
from earthrisk.core.grid.network.junctions import build_network
from earthrisk.core.grid.solver import leakage_solver
from earthrisk.core.grid.solver.equipotential import MetalDrops
from earthrisk.core.grid.solver.impedance import MU_0, Metal
from earthrisk.core.grid.solver.solution import solve_network
from earthrisk.core.materials import HARD_DRAWN_COPPER, MATERIALS
from earthrisk.core.progress import silent

STEEL = next(each for each in MATERIALS if each.name == "Steel 1020")
COARSE = GridOptions(cell_size=5, metal=Metal(is_equipotential=True))


def fed_at(x, y, material=HARD_DRAWN_COPPER, **more):
    return Metal(material, feed=(x, y), is_equipotential=False, **more)


def solve(conductors, soil, metal):
    return solve_network(build_network(conductors), soil, 1.0, metal=metal)


@pytest.mark.parametrize("frequency", [50, 60])
def test_a_long_copper_wire_has_carsons_impedance(frequency):
    """Closed form: R + ωμ0/8 + jωμ0/2π·(1/4 + ln(De/a)), with De = 658.5·√(ρ/f)."""
    omega, depth = 2 * np.pi * frequency, 658.5 * np.sqrt(100 / frequency)
    resistance = 1.78e-8 / (np.pi * 0.003**2) + omega * MU_0 / 8
    reactance = omega * MU_0 / (2 * np.pi) * (0.25 + np.log(depth / 0.003))
    ours = Metal(frequency=frequency).per_metre(np.array([0.003]), 100, 1e9)[0]
    assert ours == pytest.approx(resistance + 1j * reactance, rel=1e-3)


def test_a_short_wire_has_its_own_inductance():
    """Closed form: μ0/2π·(ln(2l/a) - 3/4) a metre (Rosa)."""
    ours = Metal().per_metre(np.array([0.003]), 1e6, 20)[0]
    assert ours.imag == pytest.approx(60 * MU_0 * (np.log(40 / 0.003) - 0.75), rel=1e-3)


def test_in_thick_steel_the_current_keeps_to_the_skin():
    """Closed form: R/R_dc tends to a/2δ + 1/4."""
    skin = np.sqrt(15.9e-8 / (np.pi * 60 * 300 * MU_0))
    ours = Metal(STEEL).per_metre(np.array([0.02]), 1e9, 1)[0]
    assert ours.real == pytest.approx(15.9e-8 / (np.pi * 0.02**2) * (0.01 / skin + 0.25), rel=3e-3)


@pytest.mark.parametrize(
    ("length", "resistivity", "material"),
    [(3000, 20, HARD_DRAWN_COPPER), (1000, 50, STEEL), (9000, 10, STEEL)],
)
def test_a_long_buried_wire_meets_a_dense_coupled_circuit(length, resistivity, material):
    """Independent method: 300 pieces that leak evenly, each coupled to all by Foster's kernel.

    No current is left beyond 3 km of the longest wire.
    """
    metal = fed_at(0, 0, material)
    wire = solve([Conductor((0, 0, 0.5), (length, 0, 0.5), 0.01)], Soil([resistivity]), metal)
    points = np.linspace((0, 0), (min(length, 3000), 0), 301)
    series = partial(coupled_pieces, resistivity, inside=metal.inside(np.array([0.005]))[0])
    circuit = lumped_circuit(points, np.c_[:300, 1:301], resistivity, series)
    assert wire.phasors[""] == pytest.approx(circuit(np.eye(301)[0])[0], rel=0.01)


def test_an_endless_wire_fed_in_the_middle_meets_sundes_integral():
    """Closed form: V(x) = 1/π·∫ cos(kx) / (k²/z + y(k)) dk, y = 2π / (ρ·(K0(ka) + K0(2kh))).

    This is line theory with the leakage conductance and the impedance of each wavelength. Outside
    the wire, z is jωμ0/π·∫ cos(ua) / (λ + √(λ² + γ²)) du, with λ² = k² + u².
    """
    metal, along = fed_at(0, 0, STEEL), np.array([0.0, 20, 70, 150, 300])
    wire = solve([Conductor((-4500, 0, 0.5), (4500, 0, 0.5), 0.01)], Soil([10]), metal)
    k, induction = np.geomspace(1e-8, 100, 100_000), 2j * np.pi * 60 * MU_0
    u = np.geomspace(1e-11, 100, 1000)
    wave = np.hypot(k[::500, None], u)
    of_soil = trapezoid(u / (wave + np.sqrt(wave**2 + induction / 10)) - u / (2 * wave), np.log(u))
    outside = k0(0.005 * k) / 2 + np.interp(np.log(k), np.log(k[::500]), of_soil)
    series = metal.inside(np.array([0.005]))[0] + induction / np.pi * outside
    leakage = 2 * np.pi / (10 * (k0(0.005 * k) + k0(k)))
    expected = trapezoid(np.cos(np.outer(along, k)) / (k**2 / series + leakage), k) / np.pi
    ours = wire.metal_phasor("", np.c_[along, 0 * along])
    assert ours == pytest.approx(expected, abs=0.005 * wire.gpr)


def test_a_mesh_meets_a_plain_lumped_circuit():
    """Independent method: even leakage on short pieces, with images, and nodal analysis."""
    metal = fed_at(0, 0, STEEL)
    series = partial(coupled_pieces, 20, inside=metal.inside(np.array([0.005]))[0])
    points, volts = lumped_mesh(80, 5, 10, 20, series)
    ours = solve(square_grid(80, 5, 0.01), Soil([20]), metal)
    assert abs(volts[0]) > 1.5 * abs(volts[-1])
    assert ours.metal_phasor("", points) == pytest.approx(volts, abs=0.005 * abs(volts[0]))


@pytest.mark.parametrize("feed", [(0, 0), (500, 0), (500, 500)])
def test_a_large_copper_grid_meets_a_dense_coupled_circuit(feed):
    """Independent method. The grid is turned, which the lattice must not notice."""
    points, volts = lumped_mesh(1000, 5, 8, 100, partial(coupled_pieces, 100), feed)

    def turned(x, y, *depth):
        return (0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y, *depth)

    wires = [Conductor(turned(*e.start), turned(*e.end), 0.01) for e in square_grid(1000, 5)]
    ours = solve(wires, Soil([100]), fed_at(*turned(*feed)))
    at_feed = volts[np.isclose(points, feed).all(axis=1)][0]
    assert ours.phasors[""] == pytest.approx(at_feed, rel=0.015)
    along = ours.metal_phasor("", np.column_stack(turned(*points.T)))
    assert along == pytest.approx(volts, abs=0.015 * abs(at_feed))


def test_without_impedance_the_grid_is_one_equipotential():
    """Law. The difference falls with the impedance."""
    conductors, soil = irregular_grid(np.random.default_rng(4)), Soil([12, 3], [2])
    level, gaps = solve_grid(conductors, soil, 1, options=COARSE), []
    for scale in (1, 1e-2, 1e-6):
        material = replace(HARD_DRAWN_COPPER, resistivity=scale * 1e-7)
        metal = fed_at(*conductors[0].start[:2], material, frequency=60 * scale)
        result = solve_grid(conductors, soil, 1, options=replace(COARSE, metal=metal))
        gaps.append(result.solution.gpr / level.solution.gpr - 1)
    assert gaps[0] > 30 * gaps[1] > 0.05
    assert abs(gaps[2]) < 2e-4
    assert result.fields.touch.maximum == pytest.approx(level.fields.touch.maximum, rel=1e-3)
    assert result.fields.step.maximum == pytest.approx(level.fields.step.maximum, rel=2e-3)


def test_transfer_impedance_is_reciprocal_and_the_same_without_a_matrix(monkeypatch):
    """Law. The two loose rods are tied in."""
    conductors = ragged_mesh(np.random.default_rng(1), 7, 20, (0.4, 0.9))
    conductors += [rod_at(Point(-9, y), 3, 0, 0.016) for y in (0, 4)]
    here, there, soil = conductors[0].start[:2], conductors[40].end[:2], Soil([40, 10], [2])
    forth = solve(conductors, soil, fed_at(*here, STEEL)).metal_phasor("", np.array([there]))
    monkeypatch.setattr(leakage_solver, "MOST_DENSE", 0)
    back = solve(conductors, soil, fed_at(*there, STEEL))
    assert back.metal_phasor("", np.array([here])) == pytest.approx(forth, rel=2e-3)
    assert back.leakage.currents.sum() == pytest.approx(1)


def test_touch_is_the_phasor_difference_from_the_nearest_metal():
    options = GridOptions(cell_size=2, metal=fed_at(100, 103))
    result = solve_grid(square_grid(300, 7), Soil([10]), 1000, box(0, 0, 300, 300), options)
    solution, touch = result.solution, result.fields.touch
    rows, columns = np.random.default_rng(0).integers(6, 154, (2, 200))
    places = touch.cells.centres(rows, columns)
    metal, ground = solution.metal_phasor("", places), solution.leakage.direct_sum(places)
    assert touch.values[rows, columns] == pytest.approx(
        np.abs(metal - ground), abs=1e-3 * solution.gpr
    )
    assert result.fields.potential.values[rows, columns] == pytest.approx(np.abs(ground), rel=1e-3)
    assert solution.metal_potential("", np.array([[100, 103], [300, 300]])) == pytest.approx(
        [solution.gpr, np.abs(metal).min()], rel=0.05
    )
    assert np.abs(metal).min() < 0.6 * solution.gpr
    assert np.hypot(touch.peaks[0].x - 100, touch.peaks[0].y - 103) < 40
    assert touch.peaks[0].value >= 0.999 * np.nanmax(touch.values)


@pytest.mark.parametrize(
    ("conductors", "soil"),
    [
        (square_grid(70, 6), Soil([140])),
        (square_grid(70, 6) + annex_h_rods(), Soil([300, 100], [6.096])),
        (square_grid(70, 11, 0.008), Soil([30])),
        (square_grid(200, 21, 0.01), Soil([140])),
        ([*square_grid(40, 5), Conductor((0, 0, 0.5), (-150, 0, 0.5), 0.008)], Soil([100])),
    ],
)
def test_an_ordinary_substation_is_within_a_fortieth_of_one_equipotential(conductors, soil):
    assert all(each.rise.transfer < 1.025 for each in doubts(conductors, soil, COARSE))


def test_a_large_grid_gets_a_warning_whose_figure_is_that_of_the_full_model():
    conductors, soil = square_grid(500, 11, 0.01), Soil([200])
    level = solve_grid(conductors, soil, 1, options=COARSE)
    rise = solve(conductors, soil, fed_at(0, 0)).gpr / level.solution.gpr - 1
    estimate = (
        MetalDrops(level.solution, level.fields.touch_area, Metal(), silent).worst_entry().rise
    )
    assert estimate == pytest.approx(rise, rel=0.05)
    assert f"raise the GPR by about {100 * estimate:.2g} %" in " ".join(level.warnings)


def doubts(conductors, soil, options):
    findings = solve_grid(conductors, soil, 1, options=options).findings
    return [each for each in findings if each.code == "not_equipotential"]


def test_the_doubt_follows_the_material_and_the_injection_point():
    def rises(metal):
        found = doubts(square_grid(70, 6), Soil([200]), replace(COARSE, metal=metal))
        return max([each.rise.transfer for each in found], default=1)

    level = Metal(STEEL, is_equipotential=True)
    assert rises(level) > 1.025 > rises(replace(level, feed=(28, 42)))


@pytest.mark.parametrize(("side", "count", "rho"), [(70, 11, 30), (200, 21, 140), (60, 21, 50)])
def test_the_doubt_bounds_the_touch_of_the_full_model(side, count, rho):
    """Against the same grid solved with its series impedance, for a fault at the corner."""
    conductors, soil = square_grid(side, count, 0.008), Soil([rho])
    level = solve_grid(conductors, soil, 1, options=COARSE).fields.touch.maximum
    full = solve_grid(conductors, soil, 1, options=replace(COARSE, metal=fed_at(0, 0)))
    (doubt,) = doubts(conductors, soil, COARSE)
    assert level < full.fields.touch.maximum < level + doubt.rise.touch.by


def test_the_injection_point_must_be_given_and_on_the_grid():
    with pytest.raises(InputError, match="needs the injection point"):
        Metal(is_equipotential=False)
    with pytest.raises(InputError, match="is 430 m from the main grid"):
        solve_grid(square_grid(70, 6), Soil([100]), 1, options=GridOptions(metal=fed_at(500, 0)))
    result = solve_grid(
        square_grid(70, 6), Soil([100]), 1, options=replace(COARSE, metal=fed_at(90, 0))
    )
    assert "is 20 m from the main grid" in result.warnings[0]
