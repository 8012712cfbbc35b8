"""Times the lightning algorithms on towns of growing size, from GeoPackage to GeoPackage.

    /usr/bin/python3 benchmarks/town.py [--algorithm ID] [--crs EPSG:4326] [--terraces]
        [--density N_G] [COUNT ...]

A third of the footprints are L-shaped. Each has a drawn power line and a drawn telecom line that
name no structure. With --terraces, they stand in rows of ten, and every fifth has a turret that is
a feature of its own.

Every size runs in a process of its own, so that its peak memory is its own.
"""

import argparse
import math
import random
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

from osgeo import ogr, osr

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "scripts"))

PLOT = 40.0  # m
TABLES = {
    "lightningrisk": "COMPONENTS",
    "lightningprotection": "OPTIONS",
    "collectionarea": "AREAS",
}


def polygon(x: float, y: float, ring: Sequence[tuple[float, float]]) -> str:
    return f"POLYGON(({','.join(f'{x + a} {y + b}' for a, b in ring)}))"


def draw_town(path: Path, count: int, crs: str, terraces: bool) -> None:
    local, target = osr.SpatialReference(), osr.SpatialReference()
    local.SetFromUserInput("EPSG:3763")
    target.SetFromUserInput(crs)
    for each in (local, target):
        each.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    transform = osr.CoordinateTransformation(local, target)
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    buildings = file.CreateLayer("buildings", target, ogr.wkbPolygon)
    lines = file.CreateLayer("lines", target, ogr.wkbLineString)
    buildings.CreateField(ogr.FieldDefn("height", ogr.OFTReal))
    for layer, names in ((buildings, ("structure", "l_f", "r_f")), (lines, ("kind", "c_i"))):
        for name in names:
            layer.CreateField(ogr.FieldDefn(name, ogr.OFTString))

    def add(layer: ogr.Layer, wkt: str, **values: object) -> None:
        feature, geometry = ogr.Feature(layer.GetLayerDefn()), ogr.CreateGeometryFromWkt(wkt)
        geometry.Transform(transform)
        feature.SetGeometry(geometry)
        for name, value in values.items():
            feature.SetField(name, value)
        layer.CreateFeature(feature)

    chance, side = random.Random(1), math.ceil(math.sqrt(count))
    file.StartTransaction()
    for number in range(count):
        x, y = PLOT * (number % side), PLOT * (number // side)
        east, north = chance.uniform(8, 25), chance.uniform(8, 25)
        if terraces and number % 10 < 9:
            east = PLOT
        if terraces and number % 5 == 0:
            turret = [(1, 1), (3, 1), (3, 3), (1, 3), (1, 1)]
            add(buildings, polygon(x, y, turret), height=25.0)
        notch = [(east, north / 2), (east / 2, north / 2), (east / 2, north)]
        ring = [(0, 0), (east, 0), *([(east, north)] if number % 3 else notch), (0, north), (0, 0)]
        add(
            buildings,
            polygon(x, y, ring),
            structure=f"B{number}",
            height=chance.uniform(4, 20),
            l_f=chance.choice(["dwelling", "dwelling", "commercial", "school"]),
            r_f=chance.choice(["low", "ordinary", "ordinary", "high"]),
        )
        for kind, offset in (("power", 2), ("telecom", 4)):
            start = x - PLOT * chance.randint(1, 10) - 5
            route = f"LINESTRING({start} {y - 5},{x + offset} {y - 5},{x + offset} {y})"
            add(lines, route, kind=kind, c_i=chance.choice(["aerial", "buried"]))
    file.CommitTransaction()


def measure(algorithm: str, count: int, crs: str, terraces: bool, density: str) -> None:
    from headless import start_qgis

    start_qgis()
    import processing

    with tempfile.TemporaryDirectory() as folder:
        town = Path(folder, "town.gpkg")
        draw_town(town, count, crs, terraces)
        parameters = {"STRUCTURES": f"{town}|layername=buildings", "OUTPUT": f"{folder}/out.gpkg"}
        if algorithm in TABLES:
            parameters[TABLES[algorithm]] = f"{folder}/more.gpkg"
        if algorithm != "collectionarea":
            parameters |= {"LINES": f"{town}|layername=lines", "N_G": density}
            parameters["REPORT"] = f"{folder}/report.html"
        start, spent = time.perf_counter(), time.process_time()
        results = processing.run(f"earthrisk:{algorithm}", parameters)
        seconds, spent = time.perf_counter() - start, time.process_time() - spent
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(
        f"{algorithm}, {crs}, {count:6} footprints: {seconds:5.1f} s, "
        f"{spent:5.1f} s of processor, {peak:4.0f} MB, {results['ERRORS']} errors"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("counts", type=int, nargs="*", default=[12_500, 25_000, 50_000])
    parser.add_argument("--algorithm", default="lightningrisk")
    parser.add_argument("--crs", default="EPSG:3763")
    parser.add_argument("--terraces", action="store_true")
    parser.add_argument("--density", default="2")
    options = parser.parse_args()
    if len(options.counts) == 1:
        measure(
            options.algorithm, options.counts[0], options.crs, options.terraces, options.density
        )
        return
    for count in options.counts:
        choices = ["--algorithm", options.algorithm, "--crs", options.crs]
        choices += ["--density", options.density] + ["--terraces"] * options.terraces
        subprocess.run([sys.executable, __file__, *choices, str(count)], check=True)


if __name__ == "__main__":
    main()
