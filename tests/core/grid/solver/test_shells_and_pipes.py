"""Metal in concrete or backfill, coated pipes, and rods alone."""

import math
from dataclasses import replace

import numpy as np
import pytest
from layouts import square_grid
from shapely.geometry import LineString, Point, box
from soil_sites import small_study

from earthrisk import core
from earthrisk.core import Conductor, InputError, SeasonLayer, Soil, SoilSeason
from earthrisk.core.grid.maps.far_contours import ground_above
from earthrisk.core.grid.network.junctions import as_drawn, build_network
from earthrisk.core.grid.pipes.ladder import PipeLadder, coating_admittance, series_impedance
from earthrisk.core.grid.pipes.line_doubts import long_line_findings
from earthrisk.core.grid.solver import solution as solving
from earthrisk.core.grid.solver.leakage_solver import LeakageSolver
from earthrisk.core.grid.solver.many_soils import SharedLayout, solve_in_soils
from earthrisk.core.grid.solver.solution import Accuracy, solve_network
from earthrisk.core.progress import silent
from earthrisk.core.sampling import sample
from earthrisk.core.spread.carried import CarriedSite

UNIFORM = Soil([100])
FROST = SoilSeason("frost", [SeasonLayer(1.0, factor=20)])


def solved(conductors, soil=UNIFORM, **more):
    return solve_network(build_network(conductors), soil, 1.0, **more)


def pile(rho, x=0.0, length=3.048):
    return core.rod_at(Point(x, 0), length, 0, 0.01905, shell_diameter=0.4064, shell_rho=rho)


def encased(conductors, rho=200.0):
    return [replace(each, shell_diameter=0.15, shell_rho=rho) for each in conductors]


def pipe(coating, *route, depth=0.5, name=""):
    return core.conductors_along(LineString(route), depth, 0.3, electrode=name, coating=coating)


@pytest.mark.parametrize(
    ("concrete", "soil", "published"),
    [
        (30, 5, 5.46),
        (30, 100, 20.85),
        (30, 500, 85.7),
        (50, 20, 11),
        (80, 50, 20.5),
        (80, 500, 93.4),
    ],
)
def test_a_pile_has_fagan_and_lees_resistance(concrete, soil, published):
    """Their Table VII (1970), and their formula."""
    length, bar, shell = 3.048, 0.009525, 0.2032
    formula = concrete * math.log(shell / bar) + soil * (math.log(4 * length / shell) - 1)
    resistance = solved([pile(concrete)], Soil([soil])).resistance
    assert resistance == pytest.approx(published, rel=0.03)
    assert resistance == pytest.approx(formula / (2 * math.pi * length), rel=0.02)


@pytest.mark.parametrize("model", [core.Metal(), core.Metal(feed=(0, 0), is_equipotential=False)])
def test_a_shell_of_the_soils_own_resistivity_changes_nothing(model):
    """Under series impedance, this also shows that the metal keeps its own diameter."""
    bare = square_grid(300, 4)
    own, other = (solved(each, Soil([20]), metal=model) for each in (bare, encased(bare, 20)))
    assert other.resistance == pytest.approx(own.resistance, rel=0.003)


def test_the_lattice_agrees_with_the_dense_matrix_and_the_error_is_within_its_estimate():
    metal = [*encased(square_grid(30, 4)), pile(30, 10), *pipe(1e3, (40, -50), (40, 80), name="p")]
    solution, fine = solved(metal), solved(metal, accuracy=Accuracy.FINE)
    assert solution.estimated_error < 0.005
    assert solution.resistance == pytest.approx(fine.resistance, rel=0.005)
    dense, lattice = (
        LeakageSolver(solution.network, solution.leakage.green, most_dense=most).solve(
            solution.leakage.elements, 1.0, silent
        )
        for most in (math.inf, 0)
    )
    assert lattice.potentials == pytest.approx(dense.potentials, rel=1e-3)
    assert lattice.residual == pytest.approx(dense.residual, abs=2e-3 * solution.gpr)


def test_a_run_that_is_half_encased_is_not_joined_into_one_kind():
    halves = [Conductor((x, 0, 0.5), (x + 10, 0, 0.5), 0.01) for x in (0, 10)]
    metal = [*encased(halves[:1], 1e9), *encased(halves[1:], 100)]
    assert solved(metal).resistance == pytest.approx(solved(halves[1:]).resistance, rel=0.02)


@pytest.mark.parametrize(("factor", "shell"), [(20, 600), (0.3, 30)])
def test_a_shell_freezes_with_the_soil_and_gains_nothing_from_rain(factor, shell):
    soil = SoilSeason("season", [SeasonLayer(1.0, factor=factor)]).applied_to(UNIFORM)
    by_hand = solved(encased(square_grid(10, 2), shell), Soil([100 * factor, 100], [1.0]))
    in_season = solved(encased(square_grid(10, 2), 30), soil)
    assert in_season.resistance == pytest.approx(by_hand.resistance)


def test_the_shared_solve_agrees_with_full_solves():
    metal = [*encased(square_grid(20, 3), 900), pile(30), pile(3000, 20)]
    soils = [Soil([20]), FROST.applied_to(Soil([60, 400], [2]))]
    shared = solve_in_soils(SharedLayout.of(solved(metal)), soils, np.zeros((1, 2)), silent)
    full = [solved(metal, soil).resistance for soil in soils]
    assert shared.electrodes[:, 0] == pytest.approx(full, rel=0.015)


@pytest.mark.parametrize(
    ("wrap", "words"),
    [
        ({"shell_diameter": 0.3}, "needs both"),
        ({"shell_rho": 30}, "needs both"),
        ({"shell_diameter": 0.01, "shell_rho": 30}, "not its thickness"),
        ({"shell_diameter": math.nan, "shell_rho": 30}, "diameter"),
        ({"shell_diameter": 0.3, "shell_rho": 0}, "resistivity"),
        ({"shell_diameter": 0.3, "shell_rho": 30, "coating": 1e5}, "both a shell and"),
        ({"coating": -1}, "coating"),
    ],
)
def test_a_wrap_that_cannot_be_is_refused(wrap, words):
    with pytest.raises(InputError, match=words):
        core.rod_at(Point(0, 0), 3, 0, 0.016, **wrap)


@pytest.mark.parametrize(
    ("metal", "codes"),
    [
        ([pile(30), pile(30, 2), *encased(square_grid(10, 3))], set()),
        ([pile(30, length=1)], {"shell_not_slender"}),
        ([pile(30), pile(30, 0.2)], {"shells_overlap"}),
        (encased(square_grid(10, 2, depth=0.05)), {"shell_above_ground"}),
    ],
)
def test_shells_that_would_flatter_block_a_pass(metal, codes):
    assert {each.code for each in build_network(metal).findings if each.blocks} == codes


@pytest.mark.parametrize(
    ("coating", "decay", "entry", "far"), [(1e3, 1594, 0.8484, 0.0869), (1e5, 17280, 20.83, 0.9956)]
)
@pytest.mark.parametrize("count", [1, 50])
def test_the_ladder_is_the_open_ended_line(coating, decay, entry, far, count):
    """1/Re γ, Z₀·coth γℓ and 1/cosh γℓ of 5 km at 50 Hz, worked out apart."""
    marks = np.linspace(0, 5000, count + 1)
    cells = as_drawn([pipe(coating, (a, 0), (a + marks[1], 0))[0] for a in marks[:-1]])
    impedance = series_impedance(cells.radius, 50, 100)
    ladder = PipeLadder(cells, impedance, coating_admittance(cells.radius, cells.series, 50))
    east = ladder.joints[:, 0]
    volts, amperes = ladder.solve(0 * east, np.array([east.argmin()]), np.ones(1))
    assert 1000 * impedance[0] == pytest.approx(0.1589 + 0.6583j, abs=1e-4)
    assert 1 / ladder.propagation[0].real == pytest.approx(decay, rel=5e-4)
    assert 1 / abs(amperes) == pytest.approx(entry, rel=5e-4)
    assert abs(volts[east.argmax()]) == pytest.approx(far, abs=1e-4)


@pytest.mark.parametrize(("coating", "entry"), [(1e3, 0.8484), (1e5, 20.83)])
def test_a_bonded_pipe_lowers_the_resistance_no_more_than_its_line_would(coating, entry):
    grid = square_grid(40, 5)
    alone = solved(grid).resistance
    both = solved(grid + pipe(coating, (40, 20), (5040, 20)), metal=core.Metal(frequency=50))
    assert 1 < both.resistance * (1 / alone + 1 / entry) < (1.3 if coating < 1e4 else 1.005)


def test_a_floating_pipe_takes_the_mean_potential_of_its_route():
    route = np.column_stack([np.full(4000, 30.0), np.arange(-199.95, 200, 0.1)])
    mean = solved(square_grid(20, 3)).leakage.surface_potential(route).mean()
    solution = solved(square_grid(20, 3) + pipe(1e6, (30, -200), (30, 200), name="gas"))
    (line,) = solution.lines
    assert solution.potentials["gas"] == pytest.approx(mean, rel=0.005)
    assert line.is_short
    assert not solution.has_long_lines


@pytest.mark.parametrize(("rho", "excess"), [(100, (1.05, 1.13)), (1000, (1.08, 1.46))])
def test_touch_along_a_poor_coating_is_above_the_coupled_solution(rho, excess, monkeypatch):
    """The impedance model solves leakage, series impedance and induction together, with no ladder.
    Given solid steel and no adjusted coating, it has the pipe's own impedance. The `excess` is the
    measured gap that the manual quotes."""
    steel = core.Metal(replace(core.Metal().material, resistivity=1.8e-7), 50, 300)
    yard = [replace(each, diameter=0.1) for each in square_grid(20, 3)]
    metal, soil = yard + pipe(1e3, (20, 10), (5020, 10)), Soil([rho])
    feet = np.column_stack([[60, 200, 500, 1000, 2000, 4900], np.full(6, 11.0)])
    own = solved(metal, soil, metal=steel)
    monkeypatch.setattr(solving, "drawing_as_long_lines", lambda _, elements, *__: elements)
    monkeypatch.setattr(solving, "long_lines", lambda *_: ())
    whole = solved(metal, soil, metal=replace(steel, feed=(20, 10), is_equipotential=False))
    ratio = own.touch_voltage("", feet, feet) / whole.touch_voltage("", feet, feet)
    assert (ratio.min(), ratio.max()) == pytest.approx(excess, abs=0.01)
    assert ratio.min() > 1


def test_the_map_and_a_valve_have_the_line_s_own_potential():
    site = small_study(
        UNIFORM, current=150, outline=box(0, 0, 20, 20), assets=[core.Asset(Point(2000, 10))]
    )
    piped = [*site.conductors, *pipe(1e3, (20, 10), (3020, 10))]
    result = core.run_study(replace(site, conductors=piped, options=core.GridOptions(cell_size=1)))
    solution, feet = result.grid.solution, np.array([[2000.0, 11.0]])
    valve, line = result.safety.margins[0].voltage, solution.touch_voltage("", feet, feet)[0]
    assert valve == pytest.approx(line, rel=0.002)
    assert valve < 0.4 * solution.gpr
    assert sample(result.grid.fields.touch, np.array([[2000.0, 10.0]])) == pytest.approx(
        valve, 0.02
    )
    codes = {each.code for each in result.findings}
    assert "coated_metal_not_steel" in codes
    assert not codes & {"metal_far_outside", "long_coated_metal"}


def test_metal_at_the_far_end_of_a_long_pipe_gets_no_credit():
    far = [Conductor((2020, 10, 0.5), (2020, 90, 0.5), 0.01)]
    solution = solved(square_grid(20, 3) + pipe(1e6, (20, 10), (2020, 10)) + far)
    (doubt,) = (e for e in long_line_findings(solution) if e.code == "long_coated_metal")
    assert doubt.rise.factor * solution.gpr == pytest.approx(
        solved(square_grid(20, 3)).gpr, rel=0.02
    )


def test_a_long_pipe_alone_is_no_electrode():
    findings = long_line_findings(solved(pipe(1e3, (0, 0), (3000, 0))))
    assert [(e.code, e.rise) for e in findings if e.blocks] == [("only_coated_metal", None)]


def test_a_bonded_pipe_carries_the_rise_off_the_gravel_in_every_season():
    site = small_study(
        UNIFORM,
        current=150,
        outline=box(0, 0, 20, 20),
        surfacing=core.Surfacing(3000, 0.1),
        soil_seasons=[SoilSeason("dry", [SeasonLayer(1.0, factor=2)])],
    )
    assert not core.run_study(site).safety.is_exceeded
    piped = [*site.conductors, *pipe(1e6, (20, 10), (420, 10))]
    result = core.run_study(replace(site, conductors=piped))
    assert result.verdict == "fail"
    for state in result.states:
        remote = 100 * 150 / (2 * math.pi * 411)  # a point current's, at the pipe's end
        assert state.safety.touch.voltage == pytest.approx(
            state.grid.solution.gpr - remote, rel=0.005
        )


def test_a_later_step_gets_the_wraps():
    metal = [pile(30), *pipe(1e5, (0, 0), (9, 0))]
    given = {"outline": None, "options": core.GridOptions(), "soil": UNIFORM, "findings": []}
    site = CarriedSite(conductors=metal, soil_samples=0, confidence=0.9, soil_seasons=[], **given)
    assert CarriedSite.from_text(site.as_text()).conductors == metal


@pytest.mark.parametrize(
    "other",
    [
        pipe(1e3, (23, 10), (1023, 10)),
        [
            replace(e, start=(e.start[0] + 25, *e.start[1:]), end=(e.end[0] + 25, *e.end[1:]))
            for e in square_grid(20, 6)
        ],
    ],
    ids=["pipe", "larger grid"],
)
def test_longer_metal_that_touches_nothing_is_not_taken_for_the_site_s_grid(other):
    site = small_study(Soil([1000]), current=100, outline=box(0, 0, 20, 20))
    alone, named = core.run_study(site), [replace(each, label="the other") for each in other]
    result = core.run_study(replace(site, conductors=[*site.conductors, *named]))
    (doubt,) = (each for each in result.judgement.raised if each.code == "unbonded_metal")
    assert "the other" in doubt.message
    assert doubt.rise.touch.to >= 0.99 * alone.safety.touch.voltage


def test_a_long_pipe_of_good_coating_leaves_the_zones_as_they_are():
    alone, piped = (
        ground_above(solved(square_grid(30, 4) + more).leakage, [0.43], silent)[0]
        for more in ([], pipe(1e6, (-2500, 35), (2500, 35), name="gas"))
    )
    assert piped.symmetric_difference(alone).area < 0.01 * alone.area
