"""The lattice solver, the tiles and the quick searches, against plain sums over everything."""

from dataclasses import replace

import numpy as np
import pytest
import scipy.fft
from layouts import irregular_grid, ladder, ragged_mesh, random_soil, solar_farm, square_grid
from shapely.geometry import LineString, Point, Polygon
from shapely.ops import polygonize, unary_union

from earthrisk.core import (
    CancelledError,
    Conductor,
    GridOptions,
    Metal,
    Soil,
    TooLargeError,
    rod_at,
    solve_grid,
)
from earthrisk.core.grid.maps.area import Area
from earthrisk.core.grid.network import junctions as network
from earthrisk.core.grid.network.junctions import build_network
from earthrisk.core.grid.network.plan_view import enclosed_by
from earthrisk.core.grid.network.segments import Segments, close_pairs, closest_approach
from earthrisk.core.grid.solver.coupling import DenseCoupling, Lattice, LatticeCoupling
from earthrisk.core.grid.solver.fft import close_pairs as near
from earthrisk.core.grid.solver.green import green_of
from earthrisk.core.grid.solver.integrals import classes_of
from earthrisk.core.grid.solver.leakage_solver import LeakageSolver
from earthrisk.core.grid.solver.solution import solve_network
from earthrisk.core.grid.solver.subdivision import first_mesh
from earthrisk.core.progress import silent
from earthrisk.core.raster import polygons_of


def floating(conductors, name):
    return [replace(each, electrode=name) for each in conductors]


LAYOUTS = {
    "irregular": lambda rng: irregular_grid(rng, 9),
    "piles": lambda rng: solar_farm(rng, 5),
    "slopes and a well": lambda rng: [
        *ragged_mesh(rng, 8, 6, (0.3, 0.6, 1.5)),
        rod_at(Point(3, 3), 30, 0.3, 0.1),
    ],
    "far apart": lambda rng: (
        irregular_grid(rng) + floating(ragged_mesh(rng, 4, origin=(4000, 6000)), "far")
    ),
    "long and thin": lambda rng: ladder(rng, 700),
}


def meshed(name, seed):
    rng = np.random.default_rng(seed)
    soil, noded = random_soil(rng), build_network(LAYOUTS[name](rng))
    mesh = first_mesh(noded.segments, soil)
    return noded, green_of(soil, 32), mesh[np.argsort(classes_of(mesh), kind="stable")], rng


@pytest.mark.parametrize("spacing", [0.8, 4.0])
@pytest.mark.parametrize(("seed", "name"), list(enumerate(LAYOUTS)))
def test_the_lattice_gives_the_dense_product(seed, name, spacing):
    _, green, mesh, rng = meshed(name, seed)
    currents = rng.uniform(0, 1, (len(mesh), 3)) * mesh.length[:, None]
    dense = DenseCoupling(green, mesh, near.NearBlocks(green), silent)
    fast = LatticeCoupling(green, mesh, Lattice(green, mesh, spacing), silent)
    assert fast.at_nodes(currents, silent) == pytest.approx(
        dense.at_nodes(currents, silent), rel=2e-3
    )
    assert fast.at_probes(currents, silent) == pytest.approx(
        dense.at_probes(currents, silent), rel=2e-3
    )


@pytest.mark.parametrize(("seed", "name"), list(enumerate(LAYOUTS, 10)))
def test_the_iteration_gives_what_cholesky_gives(seed, name):
    noded, green, mesh, _ = meshed(name, seed)
    dense, fast = (
        LeakageSolver(noded, green, most_dense=most).solve(mesh, 1, silent) for most in (np.inf, 0)
    )
    above, gpr = mesh.start[:, :2], dense.potentials[0]
    assert fast.potentials == pytest.approx(dense.potentials, abs=3e-4 * gpr)
    assert fast.leakage.direct_sum(above) == pytest.approx(
        dense.leakage.direct_sum(above), abs=5e-4 * gpr
    )


def test_many_floating_electrodes_take_no_net_current():
    """Law: charge is conserved."""
    rng = np.random.default_rng(0)
    posts = [rod_at(Point(-8, 4 * n), 1, 0, 0.05, electrode=f"post {n}") for n in range(30)]
    solution = solve_network(build_network(ragged_mesh(rng, 16) + posts), Soil([300, 60], [2]), 100)
    electrode = solution.network.electrode_of[solution.leakage.elements.source]
    totals = np.bincount(electrode, solution.leakage.currents.sum(axis=1))
    assert totals == pytest.approx([100] + [0] * 30, abs=1e-8)


def test_pairs_of_one_shape_share_a_block_and_nothing_else_does(monkeypatch):
    """Against every pair computed by itself, on a turned grid with rods of two lengths."""
    turn = np.array([[0.8, 0.6, 0], [-0.6, 0.8, 0], [0, 0, 1]])
    drawn = square_grid(40, 5) + [
        rod_at(Point(x, 0), 2 + x % 20, 0.5, 0.016) for x in range(0, 41, 10)
    ]
    mesh = build_network(
        [replace(c, start=tuple(c.start @ turn), end=tuple(c.end @ turn)) for c in drawn]
    ).segments
    green, currents = (
        green_of(Soil([200, 50], [20]), 16),
        np.random.default_rng(0).random((len(mesh), 3)),
    )
    shared = near.NearBlocks(green, 12.0).field(mesh, silent)
    monkeypatch.setattr(near, "_shape_keys", lambda _, longer, shorter: longer * 1000 + shorter)
    alone = near.NearBlocks(green, 12.0).field(mesh, silent)
    assert len(shared.blocks) < len(alone.blocks) / 2
    assert shared.at_nodes(currents, silent) == pytest.approx(
        alone.at_nodes(currents, silent), rel=1e-5
    )


def test_sites_far_apart_do_not_fill_their_box(monkeypatch):
    sizes, transform = [], scipy.fft.rfft2
    monkeypatch.setattr(scipy.fft, "rfft2", lambda x: sizes.append(x[0].size) or transform(x))
    _, green, mesh, _ = meshed("far apart", 3)
    LatticeCoupling(green, mesh, Lattice(green, mesh, 1.0), silent).at_nodes(
        np.ones((len(mesh), 3)), silent
    )
    assert 0 < sum(sizes) < 4000 * 6000 / 30


@pytest.mark.parametrize(
    ("name", "cell_size", "margin"),
    [("piles", 0.4, 5), ("slopes and a well", 7.0, 2000), ("long and thin", 1.3, 60)],
)
def test_tiled_rasters_and_single_points_agree_with_the_direct_sum(name, cell_size, margin):
    rng = np.random.default_rng(5)
    options = GridOptions(cell_size=cell_size, margin=margin, metal=Metal(is_equipotential=True))
    result = solve_grid(LAYOUTS[name](rng), Soil([900, 60, 400], [0.8, 3]), 1, options=options)
    leakage, fields, cells = result.solution.leakage, result.fields, result.fields.step.cells
    near_metal = rng.choice(leakage.elements.start[:, :2], 150) + rng.normal(
        0, 1, (150, 2)
    ) * 10 ** rng.uniform(-1, 2.3, (150, 1))
    rows, columns = (
        np.append(np.round(each).clip(0, count - 1).astype(int), rng.integers(0, count, 50))
        for each, count in zip(cells.position(near_metal), cells.shape, strict=True)
    )
    places, bearing = cells.centres(rows, columns), np.linspace(0, 2 * np.pi, 288, endpoint=False)
    exact = leakage.direct_sum(places)
    feet = (places[:, None] + np.c_[np.cos(bearing), np.sin(bearing)]).reshape(-1, 2)
    step = np.abs(leakage.direct_sum(feet).reshape(len(places), -1) - exact[:, None]).max(axis=1)
    assert not np.isnan(fields.step.values).any()
    assert fields.potential.values[rows, columns] == pytest.approx(exact, rel=1e-3)
    assert leakage.far_field.true_potential(places) == pytest.approx(exact, rel=1e-3)
    assert fields.step.values[rows, columns] == pytest.approx(step, rel=0.015)


def test_close_pairs_are_those_of_all_pairs():
    rng = np.random.default_rng(0)
    start = rng.uniform(0, (300, 300, 3), (500, 3))
    span = rng.normal(0, (1, 1, 0.02), (500, 3)) * 10 ** rng.uniform(-1, 2.3, (500, 1))
    segments = Segments(start, start + span, np.full(500, 0.005), np.arange(500))
    first, second = np.triu_indices(500, 1)
    gap = closest_approach(segments[first], segments[second])[2]
    for reach in (np.full(500, 0.8), segments.length / 5):
        close = gap <= np.maximum(reach[first], reach[second])
        found = np.sort(close_pairs(segments, reach)[:2], axis=0).T.tolist()
        assert sorted(found) == np.c_[first, second][close].tolist() != []


@pytest.mark.parametrize("seed", range(6))
def test_the_enclosed_ground_is_the_union_of_the_meshes(seed):
    """Independent method: shapely on every line. Some cross at other depths, with no node."""
    rng = np.random.default_rng(seed)
    conductors = [c for c in ragged_mesh(rng, 8) if rng.random() < 0.8] + irregular_grid(rng)
    segments = build_network(conductors).segments
    lines = [
        LineString(ends)
        for ends in np.stack([segments.start, segments.end], 1)[..., :2]
        if np.ptp(ends, axis=0).any()
    ]
    meshes = unary_union(list(polygonize(unary_union(lines))))
    expected = unary_union([Polygon(each.exterior) for each in polygons_of(meshes)])
    enclosed, outside = enclosed_by(segments)
    assert enclosed.symmetric_difference(expected).area < 1e-6
    assert outside == pytest.approx(unary_union(lines).difference(expected.buffer(0.1)).length)


def test_the_nearest_point_of_an_area_agrees_with_shapely():
    """Independent method."""
    rng = np.random.default_rng(0)
    shape = LineString(rng.uniform(-4, 24, (7, 2))).buffer(3).difference(Point(12, 7).buffer(1.5))
    points = rng.uniform(-10, 30, (200, 2))
    nearest = Area.of(shape).nearest(points, 30)
    assert np.hypot(*(nearest - points).T) == pytest.approx(
        [shape.distance(Point(p)) for p in points]
    )
    assert max(shape.distance(Point(p)) for p in nearest) < 1e-9


@pytest.mark.parametrize(
    ("conductors", "options", "advice"),
    [
        (square_grid(5000, 5000), GridOptions(), "keep only one in 15 "),
        (square_grid(2000, 300), GridOptions(cell_size=0.1), "cell size to 0.5 m"),
        ([Conductor((0, y, 1), (9000, y, 1), 0.01) for y in range(600)], GridOptions(), "5400 km"),
    ],
)
def test_a_job_past_the_limits_is_refused_before_it_is_noded(
    conductors, options, advice, monkeypatch
):
    monkeypatch.delattr(network, "close_pairs")
    with pytest.raises(TooLargeError, match=advice):
        solve_grid(conductors, Soil([100]), 1, options=options)


def test_too_many_close_pairs_are_refused(monkeypatch):
    monkeypatch.setattr(near, "MAX_PAIRS", 100)
    with pytest.raises(TooLargeError, match="too close together"):
        solve_grid(square_grid(70, 6), Soil([100]), 1)


def test_a_matrix_free_run_reports_rising_progress_and_cancels_at_any_stage():
    conductors, seen = ragged_mesh(np.random.default_rng(0), 16), []
    options = GridOptions(cell_size=2)
    solve_grid(conductors, Soil([100]), 1, options=options, progress=seen.append)
    assert np.all(np.diff(seen) > -1e-9)
    for last in (0.01, 0.1, 0.3, 0.7, 0.95):

        def cancel(fraction, last=last):
            if fraction > last:
                raise CancelledError

        with pytest.raises(CancelledError):
            solve_grid(conductors, Soil([100]), 1, options=options, progress=cancel)
