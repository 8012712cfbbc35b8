"""The FFT rasters and the search for maxima, against the plain direct sum."""

from dataclasses import replace

import numpy as np
import pytest
from layouts import irregular_grid, random_soil, square_grid
from shapely.geometry import LineString, Point, Polygon, box

from earthrisk.core import (
    GridOptions,
    InputError,
    Soil,
    TooLargeError,
    conductors_along,
    rod_at,
    solve_grid,
)
from earthrisk.core.errors import TooWideError
from earthrisk.core.grid.maps.area import Area
from earthrisk.core.grid.maps.quick_surface import QuickSurface
from earthrisk.core.grid.maps.rims import step_at
from earthrisk.core.grid.maps.tiles import Tiling
from earthrisk.core.grid.network.junctions import build_network
from earthrisk.core.grid.solver.fft.lattice import Spline
from earthrisk.core.grid.solver.solution import solve_network
from earthrisk.core.progress import silent
from earthrisk.core.raster import Cells


def direct_step(leakage, places, directions=180):
    bearing = np.linspace(0, 2 * np.pi, directions, endpoint=False)
    feet = places[:, None] + np.c_[np.cos(bearing), np.sin(bearing)]
    others = leakage.direct_sum(feet.reshape(-1, 2)).reshape(len(places), -1)
    return np.abs(others - leakage.direct_sum(places)[:, None]).max(axis=1)


@pytest.mark.parametrize(("seed", "cell_size"), [(2, 0.2), (4, 0.7), (7, 2.0), (8, 0.25)])
def test_rasters_agree_with_the_direct_sum(seed, cell_size):
    rng = np.random.default_rng(seed)
    soil = random_soil(rng)
    result = solve_grid(irregular_grid(rng), soil, 1, options=GridOptions(cell_size=cell_size))
    leakage, cells = result.solution.leakage, result.fields.potential.cells
    over_metal = rng.choice(leakage.elements.start[:, :2], 80) + rng.normal(0, 0.6, (80, 2))
    rows, columns = (np.round(each).astype(int) for each in cells.position(over_metal))
    rows, columns = np.r_[rows, 0, cells.rows - 1], np.r_[columns, cells.columns - 1, 0]
    places = cells.centres(rows, columns)
    assert result.fields.potential.values[rows, columns] == pytest.approx(
        leakage.direct_sum(places), abs=0.001 * result.solution.gpr
    )
    assert result.fields.step.values[rows, columns] == pytest.approx(
        direct_step(leakage, places), abs=0.025 * result.fields.step.maximum
    )


@pytest.mark.parametrize("phase", [1, 0.6 + 0.8j])
def test_points_read_off_the_lattices_agree_with_the_direct_sum(phase):
    """Over the grid, beside a rod that reaches the surface, and far beyond the tiles."""
    rng = np.random.default_rng(0)
    metal = [*square_grid(20, 3), rod_at(Point(10, 10), 3, 0, 0.016)]
    solution = solve_network(build_network(metal), Soil([400, 90], [2]), 1)
    leakage = replace(solution.leakage, currents=phase * solution.leakage.currents)
    places = np.concatenate([rng.normal(10, spread, (150, 2)) for spread in (0.5, 8, 60)])
    tiling = Tiling(leakage.far_field, Cells.covering((0, 0, 20, 20), 0.25), silent)
    surface = QuickSurface(leakage, [tiling.patch(tile) for tile in tiling.tiles])
    assert surface.phasor(places) == pytest.approx(
        leakage.direct_sum(places), abs=0.001 * solution.gpr
    )
    summed = np.concatenate([step_at(leakage, part) for part in np.split(places, 5)])
    read = step_at(leakage, places)
    assert read == pytest.approx(summed, abs=0.005 * summed.max())
    assert read == pytest.approx(direct_step(leakage, places, 720), rel=0.015)


@pytest.mark.parametrize("size", [0.25, 0.5, 0.3])
def test_a_spline_gives_a_saddle_exactly_on_shifted_cells(size):
    """Closed form: cubic B-splines reproduce x·y + 2x from its values at the knots."""

    def saddle(cells, shift=(0, 0)):
        x, y = (cells.centres(*np.indices(cells.shape)) + shift).T
        return x * y + 2 * x

    own, cells = Cells.covering((-3, -3, 73, 63), 0.25), Cells.covering((0, 0, 70, 60), size)
    spline, shifts = Spline(own, saddle(own).T), np.array([[0.37, -0.93], [-1, 0.11]])
    for values, shift in zip(spline.shifted(cells, shifts), shifts, strict=True):
        np.testing.assert_allclose(values, saddle(cells, shift), atol=1e-9)
    assert spline.at(shifts) == pytest.approx(shifts[:, 0] * (shifts[:, 1] + 2))
    with pytest.raises(IndexError):
        spline.shifted(cells, np.array([[0, 5.0]]))
    with pytest.raises(IndexError):
        spline.at(np.array([[-2.9, 0]]))


def test_far_from_a_rod_the_field_is_that_of_a_point():
    """Closed form: V = ρI/2πr, and the worst step is towards the rod."""
    rod = [rod_at(Point(0, 0), 1, 0, 0.016)]
    fields = solve_grid(rod, Soil([200]), 10, options=GridOptions(cell_size=2, margin=60)).fields
    distance = np.hypot(*fields.potential.cells.centres(*np.indices(fields.step.values.shape)).T).T
    far, strength = distance > 30, 200 * 10 / (2 * np.pi)
    assert fields.potential.values[far] == pytest.approx(strength / distance[far], rel=1e-3)
    step = strength / (distance[far] - 1) - strength / distance[far]
    assert fields.step.values[far] == pytest.approx(step, rel=5e-3)


@pytest.mark.parametrize("seed", [3, 6])
def test_maxima_do_not_depend_on_the_cell_size(seed):
    rng = np.random.default_rng(seed)
    soil, conductors = random_soil(rng), irregular_grid(rng)
    outline = Polygon([(-9, -7), (11, -3), (6, 12), (-2, 3)])
    fine, *coarse = (
        solve_grid(conductors, soil, 1, outline, GridOptions(cell_size=size, margin=2)).fields
        for size in (0.1, 0.9, 4)
    )
    for fields in coarse:
        assert fields.touch.maximum == pytest.approx(fine.touch.maximum, rel=2e-3)
        assert fields.step.maximum == pytest.approx(fine.step.values.max(), rel=5e-3)


def test_with_an_outline_the_worst_touch_is_a_metre_off_its_corner():
    result = solve_grid(square_grid(20, 5), Soil([100]), 1000, box(0, 0, 20, 20))
    outside = result.solution.leakage.direct_sum(np.array([[-(0.5**0.5)] * 2]))[0]
    touch = result.fields.touch
    assert touch.maximum == pytest.approx(result.solution.gpr - outside, rel=1e-3)
    covered = np.count_nonzero(~np.isnan(touch.values)) * touch.cells.size**2
    assert covered == pytest.approx(400 + 80 + np.pi, rel=1e-3)


def test_with_no_outline_touch_covers_the_inside_of_a_concave_grid():
    shape = box(0, 0, 30, 30).difference(box(10, 10, 30, 30))
    tail = LineString([(0, 0), (-15, 0)])
    conductors = [c for line in (shape.exterior, tail) for c in conductors_along(line, 0.5, 0.01)]
    fields = solve_grid(conductors, Soil([100]), 1).fields
    assert fields.touch_area.symmetric_difference(shape).area < 1e-6
    assert [each.code for each in fields.findings] == ["no_outline"]


def test_a_foot_stands_beside_a_rod_that_reaches_the_surface():
    """Closed form for even leakage, ρI/2πL·asinh(L/r), which is a few percent high at the top."""
    fields = solve_grid([rod_at(Point(0, 0), 3, 0, 0.016)], Soil([100]), 10).fields
    beside, away = 1000 / (2 * np.pi * 3) * np.arcsinh(3 / np.array([0.08, 1.08]))
    assert fields.step.maximum == pytest.approx(beside - away, rel=0.05)


def test_too_many_cells_are_refused_with_a_size_that_fits():
    with pytest.raises(TooLargeError, match=r"1×10¹⁰ cells.*cell size to 0.02 m"):
        solve_grid(square_grid(80, 3), Soil([100]), 1, options=GridOptions(cell_size=0.001))


def test_an_outline_elsewhere_is_refused():
    with pytest.raises(InputError, match="do not overlap"):
        solve_grid(square_grid(20, 3), Soil([100]), 1, box(500, 0, 520, 20))


def test_cells_inside_a_polygon_agree_with_shapely():
    """Independent method."""
    rng = np.random.default_rng(0)
    shape = LineString(rng.uniform(-4, 24, (7, 2))).buffer(3).difference(Point(12, 7).buffer(1.5))
    cells = Cells.covering((0, 0, 20, 15), 0.4)
    centres = cells.centres(*np.indices(cells.shape)).reshape(-1, 2)
    assert shape.interiors
    expected = [shape.contains(Point(xy)) for xy in centres]
    assert cells.inside(shape).ravel().tolist() == expected
    assert Area.of(shape).contains(centres).tolist() == expected


def test_an_outline_with_a_part_in_the_next_utm_zone_is_refused():
    wires = conductors_along(box(0, 0, 20, 20).exterior, 0.5, 0.01)
    outline = box(0, 0, 20, 20).union(box(630_000, 0, 630_020, 20))
    with pytest.raises(TooWideError, match="630 km"):
        solve_grid(wires, Soil((100.0,)), 1000, outline)
