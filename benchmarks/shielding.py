"""The time to assess a yard of 30 masts, 24 sagging wires and 200 items, and to map its cover.

/usr/bin/python3 benchmarks/shielding.py
"""

import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from measuring import print_table
from osgeo import ogr, osr
from qgis.core import QgsApplication
from shapely.affinity import rotate, translate
from shapely.geometry import LineString, Point, box
from shapely.geometry.base import BaseGeometry

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "scripts"))

from headless import import_checkout, start_qgis

import_checkout()

from earthrisk.core import Equipment, Mast, ShieldWire, assess_shielding
from earthrisk.core.lightning.shielding.cover import cover_at
from earthrisk.core.lightning.shielding.placement import MastBrief, place_masts
from earthrisk.core.lightning.shielding.yard import Shields


def yard() -> tuple[list[Equipment], list[Mast], list[ShieldWire]]:
    """200 × 140 m, with 80 blocks, 60 buses and 60 points."""
    random = np.random.default_rng(1)
    masts = [Mast(40 * i, 35 * j, 22) for i in range(6) for j in range(5)]
    wires = [
        ShieldWire((40 * i, 35 * j, 22), (40 * i, 35 * j + 35, 22), 1)
        for i in range(6)
        for j in range(4)
    ]
    items = []
    for number, (x, y) in enumerate(random.uniform((5, 5), (185, 130), (200, 2))):
        width, depth = random.uniform(2, 8, 2)
        block, bus = box(x, y, x + width, y + depth), LineString([(x, y), (x + 4 * width, y)])
        shape = rotate(
            (block, block, bus, Point(x, y), bus, block, Point(x, y), bus, block, Point(x, y))[
                number % 10
            ],
            random.uniform(0, 90),
        )
        items.append(Equipment(str(number), shape, random.uniform(4, 12), bil=650))
    return items, masts, wires


def saved(folder: Path) -> dict[str, str]:
    """The yard as a GeoPackage in UTM, by parameter."""
    items, masts, wires = yard()
    tables: dict[str, list[tuple[BaseGeometry, dict[str, Any]]]] = {
        "MASTS": [(Point(e.x, e.y), {"height": e.height}) for e in masts],
        "WIRES": [
            (LineString([e.start[:2], e.end[:2]]), {"height": e.start[2], "sag": e.sag})
            for e in wires
        ],
    }
    for each in items:
        name = {"Polygon": "EQUIPMENT", "LineString": "BUSES"}.get(
            each.shape.geom_type, "APPARATUS"
        )
        tables.setdefault(name, []).append((each.shape, {"height": each.height, "bil": each.bil}))
    path, system = folder / "yard.gpkg", osr.SpatialReference()
    system.ImportFromEPSG(32629)
    database = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    for name, rows in tables.items():
        shapes = [ogr.CreateGeometryFromWkb(translate(e, 500_000, 4_400_000).wkb) for e, _ in rows]
        layer = database.CreateLayer(name, system, shapes[0].GetGeometryType())
        for field in rows[0][1]:
            layer.CreateField(ogr.FieldDefn(field, ogr.OFTReal))
        for shape, (_, values) in zip(shapes, rows, strict=True):
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(shape)
            for field, value in values.items():
                feature[field] = float(value)
            layer.CreateFeature(feature)
    return {name: f"{path}|layername={name}" for name in tables}


def whole_run(layers: dict[str, str], folder: Path, has_report: bool) -> None:
    """With every layer that the dialog writes by default, each to a GeoPackage."""
    import processing

    algorithm = QgsApplication.processingRegistry().algorithmById("earthrisk:shielding")
    outputs = {
        each.name(): str(folder / f"{each.name()}_{has_report}.gpkg")
        for each in algorithm.destinationParameterDefinitions()
        if each.type() == "sink" and each.createByDefault()
    }
    report = {"REPORT": str(folder / "report.html")} if has_report else {}
    processing.run(algorithm, layers | outputs | report)


def main(folder: Path) -> None:
    start_qgis()
    items, masts, wires = yard()
    layers = saved(folder)
    jobs: dict[str, Callable[[], object]] = {
        "The whole algorithm, at its default layers": lambda: whole_run(layers, folder, False),
        "The same, with a report": lambda: whole_run(layers, folder, True),
        "Every item": lambda: assess_shielding(items, masts, wires),
        "Every item, with flashovers": lambda: assess_shielding(
            items, masts, wires, flash_density=10
        ),
        "The cover at one height": lambda: cover_at(
            Shields(masts, wires), 12, 20, (-20, -20, 220, 160)
        ),
        "Masts for class II, from none": lambda: place_masts(
            Shields([], []), items, [30] * len(items), MastBrief(25, 3)
        ),
    }
    rows = []
    for name, job in jobs.items():
        start = time.process_time()
        job()
        rows.append((name, f"{time.process_time() - start:.1f}"))
    print_table(("Job", "Processor time (s)"), rows)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
