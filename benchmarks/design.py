"""Sets `designgrid` beside the lightest evenly spaced grid, and times it with every option.

    /usr/bin/python3 benchmarks/design.py [savings | times | soils]

The even grids have the same perimeter, 1 m outside the fence, and any number of runs in each
direction. They are tried in order of length, so the first that passes is the lightest. One is
skipped only if a grid with more conductor both ways is 20 % over the limit. They are given no
margin for error, which the design has to keep.
"""

import math
import sys
import tempfile
import time
from itertools import product
from pathlib import Path

import numpy as np
from shapely import wkb
from shapely.affinity import rotate, translate
from shapely.geometry import LineString, Polygon, box

ROOT = Path(__file__).resolve().parent.parent
sys.path[:0] = [str(ROOT / "scripts"), str(ROOT / "tests" / "support")]

from headless import import_checkout

import_checkout()

from drawing import ORIGIN, TEMPORARY, layer, mesh, rows, run
from example import EXAMPLE
from synthetic_surveys import survey_of

from earthrisk.core.geometry import main_direction, parts_of
from earthrisk.core.grid.analysis import solve_grid
from earthrisk.core.grid.network.conductors import Conductor, conductors_along
from earthrisk.core.grid.network.junctions import build_network
from earthrisk.core.grid.solver.solution import Accuracy, solve_network
from earthrisk.core.layout.generate import MeshPlan, generate_layout
from earthrisk.core.soil.model import Soil

SQUARE = box(1, 1, 69, 69)
L_SHAPE = Polygon([(1, 1), (69, 1), (69, 34), (34, 34), (34, 104), (1, 104)])
ANNEX_B = Soil((400,), ()), 1908
MOST_MESHES = 45
FAR_OVER = 1.2
_HEADER = "| Annex B site | Verdict | Conductor (m) | Rods | Options | Seconds | Of CPU |"


def example_site() -> tuple[Polygon, Soil]:
    (outline,) = rows(str(EXAMPLE / "outline.geojson"))
    fitted = rows(
        run("soilmodel", SURVEY=str(EXAMPLE / "survey.geojson"), OUTPUT=TEMPORARY)["OUTPUT"]
    )
    soil = Soil(tuple(r["rho"] for r in fitted), tuple(r["thickness"] for r in fitted[:-1]))
    fence = wkb.loads(bytes(outline["geometry"].asWkb()))
    return translate(fence, -ORIGIN[0], -ORIGIN[1]), soil


def even_grids(fence: Polygon) -> list[tuple[float, float, list[LineString]]]:
    """Even across the whole site, or between its long sides as `generategrid` draws them.

    Each comes with its metres of runs in the two directions, and the lightest come first.
    """
    area = fence.buffer(1, join_style=2)
    edge, low, high = LineString(area.exterior), area.bounds[:2], area.bounds[2:]
    choices = [{}, {}]
    for axis, count in product((0, 1), range(1, MOST_MESHES + 1)):
        across = []
        for at in np.linspace(low[axis], high[axis], count + 1)[1:-1]:
            ends = np.array([low, high])
            ends[:, axis] = at
            across += parts_of(LineString(ends).intersection(area).difference(edge.buffer(0.01)))
        plan = MeshPlan((high[axis] - low[axis]) / count, offset=1, angle=0)
        drawn = generate_layout(fence, plan).runs
        between = [line for line in drawn if np.ptp(np.array(line.coords)[:, axis]) < 0.01]
        for runs in (across, between):
            key = tuple(sorted(round(line.coords[0][axis], 2) for line in runs))
            choices[axis][key] = sum(line.length for line in runs), runs
    pairs = product(choices[0].values(), choices[1].values())
    grids = [(x[0], y[0], [edge, *x[1], *y[1]]) for x, y in pairs]
    return sorted(grids, key=lambda grid: grid[0] + grid[1])


def lightest_even(fence: Polygon, soil: Soil, current: float, limit: float) -> float:
    fence = rotate(fence, -main_direction(fence))
    corners = np.concatenate([fence.buffer(-d, join_style=2).exterior.coords for d in (0, 1, 3)])

    def buried(lines: list[LineString]) -> list[Conductor]:
        return [piece for line in lines for piece in conductors_along(line, 0.5, 0.01)]

    def near_corners(lines: list[LineString]) -> float:
        """Most grids fail by far there, which needs no map to see."""
        draft = solve_network(build_network(buried(lines)), soil, current, Accuracy.DRAFT)
        return (draft.gpr - draft.leakage.surface_potential(corners)).max() / limit

    grids = even_grids(fence)
    sample = grids[:: len(grids) // 150]
    hopeless = [(x, y) for x, y, lines in sample if near_corners(lines) > FAR_OVER]
    for x, y, lines in grids:
        if any(x <= more_x and y <= more_y for more_x, more_y in hopeless):
            continue
        if near_corners(lines) < 1.01:
            touch = solve_grid(buried(lines), soil, current, fence).fields.touch.maximum
            if touch <= limit:
                return sum(line.length for line in lines)
    return math.nan


def site_parameters(fence: Polygon, soil: Soil, current: float) -> dict[str, object]:
    return {
        "OUTLINE": layer("fence", [fence]),
        "RESISTIVITIES": ";".join(f"{each:.6f}" for each in soil.resistivities),
        "THICKNESSES": ";".join(f"{each:.6f}" for each in soil.thicknesses),
        "CURRENT": current,
    }


def savings() -> None:
    print("| Site | Touch limit (V) | Even grid (m) | Design (m) | Less | Its touch (V) |")
    for name, fence, soil, current, limit in (
        ("Annex B, 70 × 70 m", SQUARE, *ANNEX_B, 838.2),
        ("Annex B's L shape", L_SHAPE, *ANNEX_B, 838.2),
        ("Example site", *example_site(), 450, 638.0),
    ):
        site = site_parameters(fence, soil, current)
        design = run("designgrid", **site, TOUCH_LIMIT=limit, USE_RODS=False, CONDUCTORS=TEMPORARY)
        touch = run("solvegrid", **site, CONDUCTORS=design["CONDUCTORS"])["MAX_TOUCH"]
        ours, even = design["CONDUCTOR_LENGTH"], lightest_even(fence, soil, current, limit)
        figures = f"{even:.0f} | {ours:.0f} | {100 * (1 - ours / even):.0f} % | {touch:.0f}"
        print(f"| {name} | {limit:g} | {figures} |", flush=True)


def timed(name: str, inputs: dict[str, object]) -> None:
    """With every option and the report."""
    with tempfile.TemporaryDirectory() as folder:
        outputs = {"OPTIONS": TEMPORARY, "REPORT": f"{folder}/report.html"}
        wall, cpu = time.perf_counter(), time.process_time()
        design = run("designgrid", **inputs, **outputs)
    taken = f"{time.perf_counter() - wall:.0f} | {time.process_time() - cpu:.0f}"
    metal = f"{design['CONDUCTOR_LENGTH']:.0f} | {design['ROD_COUNT']}"
    count = design["OPTIONS"].featureCount()
    print(f"| {name} | {design['VERDICT']} | {metal} | {count} | {taken} |", flush=True)


def times() -> None:
    site = site_parameters(SQUARE, *ANNEX_B) | {"TIME": 0.5, "STANDARD": 2}
    existing = {"EXISTING_CONDUCTORS": layer("grid", mesh(70, 11))}
    print(_HEADER)
    for name, more in (
        ("A touch limit, no rods", {"TOUCH_LIMIT": 838.2, "RHO_S": 2500, "USE_RODS": False}),
        ("The standard, with rods", {"RHO_S": 2500}),
        ("A tolerable risk, with rods", {"TARGET_RISK": 1e-6}),
        ("An existing grid at 2500 A", existing | {"RHO_S": 2500, "CURRENT": 2500}),
        ("An existing grid, a tolerable risk", existing | {"TARGET_RISK": 1e-6}),
    ):
        timed(name, site | more)


def synthetic_survey() -> object:
    """Made up, and not part of Annex B: three Wenner lines over its 400 Ω·m, with 3 % of noise."""
    readings = survey_of(ANNEX_B[0], (0.5, 1, 2, 4, 8, 16, 32, 64, 128))
    return layer(
        "synthetic survey",
        line=[each.line for each in readings],
        spacing=[each.array.spacing for each in readings],
        rho_a=[each.resistivity for each in readings],
    )


def soils() -> None:
    site = {"TIME": 0.5, "STANDARD": 2, "RHO_S": 2500}
    typed = site | site_parameters(SQUARE, *ANNEX_B)
    surveyed = site | {"OUTLINE": typed["OUTLINE"], "CURRENT": ANNEX_B[1]}
    frost = layer("seasons", name=["frost"], depth=[1.0], rho=[2000.0], months=["3"])
    print(_HEADER)
    timed("100 soils from a synthetic survey", surveyed | {"SURVEY": synthetic_survey()})
    timed("A frozen top metre of 2000 Ω·m", typed | {"SEASONS": frost})


if __name__ == "__main__":
    for part in (savings, times, soils):
        if sys.argv[1:] in ([], [part.__name__]):
            part()
