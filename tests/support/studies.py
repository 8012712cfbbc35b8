"""Study files for the tests, filled by GDAL and SQLite and not by the plugin."""

import lzma
import shutil
import sqlite3
import tempfile
from contextlib import closing
from functools import cache
from pathlib import Path

from drawing import ORIGIN, UTM, mesh, run
from osgeo import ogr
from shapely.affinity import translate
from shapely.geometry import box

DATA = Path(__file__).parent.parent / "data"
YARD_SETTINGS = {
    "RESISTIVITIES": "100",
    "CURRENT": "200",
    "TIME": "0.5",
    "CONTACTS": "10",
    "MARGIN": "5",
}


@cache
def _template(sample):
    folder = tempfile.TemporaryDirectory()
    path = Path(folder.name) / "template.gpkg"
    run(
        "newstudy",
        CRS=None if sample else UTM,
        SAMPLE=sample,
        ADD_TO_PROJECT=False,
        OUTPUT=str(path),
    )
    return folder, path


def new_study(path, sample=0):
    return Path(shutil.copy(_template(sample)[1], path))


def stored_study(folder, name):
    """One that a release wrote."""
    path = folder / f"{name}.gpkg"
    path.write_bytes(lzma.decompress((DATA / f"{name}.gpkg.xz").read_bytes()))
    return path


def add_rows(path, table, shapes, /, **values):
    """Shapes are in metres from ORIGIN."""
    database = ogr.Open(str(path), 1)
    layer = database.GetLayerByName(table)
    for shape in shapes:
        feature = ogr.Feature(layer.GetLayerDefn())
        if shape is not None:
            drawn = ogr.CreateGeometryFromWkt(translate(shape, *ORIGIN).wkt)
            feature.SetGeometry(ogr.ForceTo(drawn, layer.GetGeomType()))
        for name, value in values.items():
            feature[name] = value
        assert layer.CreateFeature(feature) == 0


def query(path, statement, *values):
    with closing(sqlite3.connect(path)) as database, database:
        return database.execute(statement, values).fetchall()


def set_settings(path, settings):
    for pair in settings.items():
        query(path, "insert into settings (name, value) values (?, ?)", *pair)


def yard_study(path, **settings):
    """A 20 m yard that passes, and solves in a moment."""
    new_study(path)
    add_rows(path, "outline", [box(1, 1, 19, 19)], name="Yard")
    add_rows(path, "conductors", mesh(20, 4), depth=0.5, diam_mm=10)
    set_settings(path, YARD_SETTINGS | settings)
    return path


def layers_in(path, tables):
    return {table.upper(): f"{path}|layername={table}" for table in tables.split()}
