"""Runs over earlier results on a small disk, with more room each time.

Takes the disk's folder, and the number of features that are written at once.
"""

import shutil
import sys
from pathlib import Path

from headless import import_checkout

import_checkout()

from drawing import column, layer, run  # noqa: E402
from qgis.core import QgsProcessingException  # noqa: E402
from shapely.geometry import box  # noqa: E402

from earthrisk.processing_algorithms.layers.storage import filling  # noqa: E402

disk, filling._AT_ONCE = Path(sys.argv[1]), int(sys.argv[2])
folder = disk / "results"
folder.mkdir()
grid = {"OUTLINE": layer("yard", [box(0, 0, 20, 20)]), "ROD_LENGTH": 3, "SPACING": 2}
grid |= {"CONDUCTORS": str(folder / "c.shp"), "RODS": f"{folder / 'r.gpkg'}|layername=rods"}
run("generategrid", **grid, DEPTH=0.5)
before = {each: each.read_bytes() for each in folder.iterdir()}
for room in range(0, 1_000_000, 12_288):
    (disk / "filler").write_bytes(b"")
    (disk / "filler").write_bytes(bytes(shutil.disk_usage(disk).free - room))
    try:
        result = run("generategrid", **grid, DEPTH=0.7)
    except QgsProcessingException as error:
        message = str(error)
    else:
        break
    assert "the disk has room" in message, (room, message)
    assert {each: each.read_bytes() for each in folder.iterdir()} == before, (room, message)
assert room
assert {*column(result["RODS"], "depth"), *column(result["CONDUCTORS"], "depth")} == {0.7}
print("refused, then whole", flush=True)
