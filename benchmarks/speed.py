"""Times the solver beside groundfield and earthing, on large sites, and against bare libraries.

    python3.12 -m venv ~/peers && ~/peers/bin/pip install groundfield==0.15.0 earthing==1.1.0
    /usr/bin/python3 benchmarks/speed.py --peers ~/peers/bin/python [SECTION ...]

Every algorithm runs in a fresh QGIS, from GeoPackage to GeoTIFF. It prints Markdown.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import scipy
from measuring import PROBES, least, print_table
from osgeo import ogr, osr
from scipy import fft, linalg

HERE = Path(__file__).resolve().parent
sys.path[:0] = [str(HERE.parent / "scripts"), str(HERE.parent / "tests" / "support")]

from example import every_output, example_parameters
from headless import import_checkout

import_checkout()

import layouts
from converged import converged

from earthrisk.core import Conductor, GridOptions, Soil, TooLargeError, solve_grid
from earthrisk.core.grid.network.junctions import build_network
from earthrisk.core.grid.solver.solution import solve_network

SOILS = {
    "uniform": Soil([140]),
    "two layers": Soil([300, 100], [6.096]),
    "five layers": Soil([300, 80, 900, 40, 200], [1, 2, 4, 8]),
    "1000:1": Soil([10_000, 10], [6.096]),
    "1:1000": Soil([10, 10_000], [6.096]),
}
GRID = layouts.square_grid(200, 21, 0.01)
ORIGIN = (500_000, 7_800_000)

Figures = dict[str, Any]
Row = Sequence[object]


def figures_of(*command: object) -> Figures:
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(f"{command[1]} failed:\n{done.stderr}")
    return json.loads(done.stdout.splitlines()[-1])


def timed(algorithm: str, parameters: Figures, runs: int) -> Figures:
    """The run of median time. If there are several, each is also timed a second time."""
    command = [sys.executable, HERE / "timed_run.py", algorithm, json.dumps(parameters)]
    found = [figures_of(*command, *["--again"] * (runs > 1)) for _ in range(runs)]
    median = sorted(found, key=lambda each: each["seconds"])[runs // 2]
    return median | {"again": np.median([each.get("again", np.nan) for each in found])}


def drawn(folder: Path, conductors: Sequence[Conductor]) -> Figures:
    """The parameters for a GeoPackage with a feature for every conductor and rod."""
    path, crs = Path(tempfile.mkdtemp(dir=folder)) / "site.gpkg", osr.SpatialReference()
    crs.ImportFromEPSG(31983)
    file, layers = ogr.GetDriverByName("GPKG").CreateDataSource(str(path)), {}
    for name, kind in (("CONDUCTORS", ogr.wkbLineString), ("RODS", ogr.wkbPoint)):
        layers[name] = file.CreateLayer(name, crs, kind)
        for field in ("depth", "diam_mm", "length" if name == "RODS" else "depth_end"):
            layers[name].CreateField(ogr.FieldDefn(field, ogr.OFTReal))
    file.StartTransaction()
    for each in conductors:
        is_rod = each.start[:2] == each.end[:2]
        layer = layers["RODS" if is_rod else "CONDUCTORS"]
        feature, shape = ogr.Feature(layer.GetLayerDefn()), ogr.Geometry(layer.GetGeomType())
        for x, y, _ in (each.start,) if is_rod else (each.start, each.end):
            shape.AddPoint_2D(x + ORIGIN[0], y + ORIGIN[1])
        feature.SetGeometry(shape)
        values = each.start[2], 1000 * each.diameter, each.length if is_rod else each.end[2]
        for index, value in enumerate(values):
            feature.SetField(index, value)
        layer.CreateFeature(feature)
    file.CommitTransaction()
    return {name: f"{path}|layername={name}" for name in layers if layers[name].GetFeatureCount()}


def given(soil: Soil) -> Figures:
    texts = (";".join(f"{x:g}" for x in each) for each in (soil.resistivities, soil.thicknesses))
    return dict(zip(("RESISTIVITIES", "THICKNESSES"), texts, strict=True))


def solvegrid(folder: Path, site: Figures, soil: str, runs: int, **more: object) -> Figures:
    rasters = {name: str(folder / f"{name}.tif") for name in ("POTENTIAL", "TOUCH", "STEP")}
    return timed("solvegrid", site | given(SOILS[soil]) | rasters | {"CURRENT": 1000} | more, runs)


def cost(run: Figures) -> Row:
    return f"{run['seconds']:.3g}", f"{run['megabytes']:.0f}"


def beside_peers(folder: Path, peers: str | None) -> Iterator[Row]:
    yield (
        "Soil",
        "Program",
        "s (first / second run)",
        "Peak MB",
        "Times ours",
        "Error of R",
        "of touch",
        "of step",
    )
    site = drawn(folder, GRID)
    for soil, names in (("uniform", ("groundfield", "earthing")), ("two layers", ("groundfield",))):
        solution = solve_network(build_network(GRID), SOILS[soil], 1.0)
        leakage, resistance = converged(solution, most_dense=0)
        truth = quantities(resistance, leakage.direct_sum(np.array(PROBES)))
        ours = solvegrid(folder, site, soil, 5, CELL_SIZE=1) | {"resistance": solution.resistance}
        runs = {
            "earthrisk": ours | {"probes": solution.leakage.surface_potential(np.array(PROBES))}
        }
        for name in names:
            run = figures_of(peers, HERE / "peers.py", name, soil) if peers else {"missing": True}
            runs[f"{name} {run.get('version', '')}".strip()] = run
        for name, run in runs.items():
            if "missing" in run:
                why = f"not installed for {peers}" if peers else "no --peers given"
                yield soil, name, f"not run: {why}", *["-"] * 5
                continue
            errors = quantities(run["resistance"], run["probes"]) / truth - 1
            ratio = " / ".join(
                f"{run['seconds'] / ours[each]:.0f}" for each in ("seconds", "again")
            )
            seconds, megabytes = cost(run)
            if "again" in run:
                seconds, ratio = f"{seconds} / {run['again']:.3g}", "-"
            yield (
                soil,
                name,
                seconds,
                megabytes,
                ratio,
                *(f"{100 * each:+.2f} %" for each in errors),
            )


def quantities(resistance: float, probes: Sequence[float]) -> np.ndarray:
    return np.array([resistance, resistance - probes[0], probes[1] - probes[2]])


def substations(folder: Path, _: str | None) -> Iterator[Row]:
    yield "Work", "s", "Peak MB", "Compared"
    ragged = layouts.ragged_mesh(np.random.default_rng(0), 21)
    for name, site in (
        ("200 m grid", drawn(folder, GRID)),
        ("Ragged 200 m grid", drawn(folder, ragged)),
    ):
        runs = {soil: solvegrid(folder, site, soil, 5, CELL_SIZE=1) for soil in list(SOILS)[1:]}
        base = runs["two layers"]["seconds"]
        for soil, run in runs.items():
            yield f"{name}, {soil}", *cost(run), f"{run['seconds'] / base:.2f} × two layers"
    site = drawn(folder, GRID)
    coarse, fine = (solvegrid(folder, site, "two layers", 3, CELL_SIZE=size) for size in (1, 0.11))
    extra = (fine["seconds"] - coarse["seconds"]) / (4 - 0.22**2)
    yield "200 m grid, two layers, 4 million cells", *cost(fine), f"{extra:.2f} s a further million"
    hazard = {name: str(folder / f"{name}.tif") for name in ("TOUCH", "STEP")}
    people = {"TIME": 0.5, "FAULTS_PER_YEAR": 1, "CONTACTS": 1000, "DURATION": 4}
    maps = {name: every_output(folder)[name] for name in ("RISK", "FIBRILLATION", "ZONES")}
    risk = timed("fatalityrisk", hazard | given(SOILS["two layers"]) | people | maps, 3)
    yield "`fatalityrisk` on those cells", *cost(risk), ""
    study = timed(
        "earthingstudy", example_parameters() | every_output(folder) | {"SOIL_SAMPLES": 0}, 3
    )
    yield "`earthingstudy` on the example, every output", *cost(study), ""


def large_sites(folder: Path, _: str | None) -> Iterator[Row]:
    yield "Site", "Segments", "s", "Peak MB", "Longest wait to cancel, s"
    rng, mesh = np.random.default_rng(0), layouts.ragged_mesh
    ragged, automatic = mesh(np.random.default_rng(0), 224), {"CONDUCTOR_MODEL": 3}
    regular = layouts.square_grid(2230, 224, 0.01)
    for name, conductors, more in (
        ("Ragged mesh, 0.2 km", mesh(rng, 23), {}),
        ("Ragged mesh, 0.7 km", mesh(rng, 71), {}),
        ("Ragged mesh, 2.2 km", mesh(rng, 224), {}),
        ("Regular mesh, 2.2 km", regular, {}),
        ("Ragged mesh, 2.2 km, with the automatic model", ragged, automatic),
        ("Regular mesh, 2.2 km, with the automatic model", regular, automatic),
        ("Regular farm, 25 000 piles", layouts.solar_farm(rng, 159, ragged=0), {}),
        ("Ragged farm, 25 000 piles, no two alike", layouts.solar_farm(rng, 159), {}),
        ("Diagonal ladder, 13 km by 8 m", layouts.ladder(rng, 13_000), {}),
        ("Two meshes, 12 km apart", mesh(rng, 50) + mesh(rng, 50, origin=(9000, 9000)), {}),
    ):
        run = solvegrid(folder, drawn(folder, conductors), "two layers", 1, **more)
        if "estimated error" in run["warnings"]:
            name += " (accuracy not reached)"
        yield name, len(build_network(conductors).segments), *cost(run), f"{run['deaf']:.1f}"


def floors(_: Path, __: str | None) -> Iterator[Row]:
    yield "Work, with no QGIS", "s"
    small, grid = (
        build_network(layouts.square_grid(70, 6) + layouts.annex_h_rods()),
        build_network(GRID),
    )
    yield (
        "Solving Annex H grid 3 again",
        least(lambda: solve_network(small, SOILS["two layers"], 1)),
    )
    for soil in ("uniform", "two layers"):
        size = solve_network(grid, SOILS[soil], 1).leakage.currents.size
        matrix = np.eye(size) + 0.1
        yield (
            f"Solving the 200 m grid, {soil}",
            least(lambda s=soil: solve_network(grid, SOILS[s], 1)),
        )
        yield (
            f"Bare Cholesky of its {size} unknowns",
            least(lambda m=matrix: linalg.cholesky(m, check_finite=False)),
        )
    for name, side in (("the 200 m grid", 900), ("the 2.2 km mesh", 9000)):
        cells = np.ones((side, side), np.float32)
        work = least(lambda c=cells: fft.irfft2(fft.rfft2(c, workers=-1), workers=-1))
        yield f"Bare FFT and inverse of {name} at 0.25 m", work
    for name, conductors, size in (
        ("50 million segments", layouts.square_grid(5000, 5000), None),
        (
            "0.1 m cells over the 2.2 km mesh",
            layouts.ragged_mesh(np.random.default_rng(0), 224),
            0.1,
        ),
    ):
        yield f"Refusing {name}", least(lambda c=conductors, s=size: refused(c, s))


def refused(conductors: Sequence[Conductor], cell_size: float | None) -> None:
    try:
        solve_grid(conductors, SOILS["uniform"], 1, options=GridOptions(cell_size=cell_size))
    except TooLargeError:
        return
    sys.exit("A job past the limits was not refused.")


SECTIONS = {
    "peers": beside_peers,
    "substations": substations,
    "large": large_sites,
    "floors": floors,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--peers", help="the Python of the environment that holds the peers")
    parser.add_argument("sections", nargs="*", help=f"any of {', '.join(SECTIONS)}; all by default")
    options = parser.parse_args()
    if unknown := set(options.sections) - set(SECTIONS):
        parser.error(f"no such section: {', '.join(unknown)}")
    if options.peers and not shutil.which(options.peers):
        parser.error(f"there is no Python at {options.peers}")
    print(f"{os.cpu_count()} cores, numpy {np.__version__}, scipy {scipy.__version__}")
    for section in options.sections or SECTIONS:
        load = os.getloadavg()[0]
        with tempfile.TemporaryDirectory() as folder:
            rows = SECTIONS[section](Path(folder), options.peers)
            print_table(next(rows), rows)
        print(f"\nLoad average {load:.2f} before, {os.getloadavg()[0]:.2f} after.")


if __name__ == "__main__":
    main()
