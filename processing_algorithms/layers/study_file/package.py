"""Writing the study GeoPackage, empty or with a worked example."""

import csv
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem

from ....core.tables.schema import Field, Shape
from ...host.about import ROOT
from ..storage.databases import tables_of
from ..storage.failures import gdal_checked
from ..storage.read_back import require_whole
from .contents import LAYERS, SETTINGS, StudyLayer
from .settings import create_settings, write_settings
from .version import FORMAT_KEY, FORMAT_VERSION, format_of

_KINDS = {
    Shape.POINT: ogr.wkbPoint,
    Shape.LINE: ogr.wkbMultiLineString,
    Shape.POLYGON: ogr.wkbMultiPolygon,
    Shape.TABLE: ogr.wkbNone,
}


@dataclass(frozen=True)
class Sample:
    """A folder of examples, with a GeoJSON or CSV file for each of these tables, in `crs`."""

    folder: str
    crs: str
    tables: tuple[str, ...]

    def settings(self) -> dict[str, str]:
        path = ROOT / "examples" / self.folder / f"{SETTINGS}.csv"
        with path.open(encoding="utf-8", newline="") as file:
            return {row["name"]: row["value"] for row in csv.DictReader(file)}

    def rows(self, table: str) -> Iterator[tuple[ogr.Geometry | None, Mapping[str, Any]]]:
        if table not in self.tables:
            return
        path = ROOT / "examples" / self.folder / f"{table}.csv"
        if path.is_file():
            with path.open(encoding="utf-8", newline="") as file:
                yield from ((None, row) for row in csv.DictReader(file))
            return
        source = ogr.Open(str(path.with_suffix(".geojson")))
        yield from ((each.GetGeometryRef(), each.items()) for each in source.GetLayer())


EARTHING_SAMPLE = Sample(
    "substation_138kv",
    "EPSG:31983",
    ("outline", "conductors", "rods", "survey", "surfaces", "exposure", "assets", "faults"),
)
PASSING_SAMPLE = Sample(
    "synthetic_69kv",
    "EPSG:31983",
    ("outline", "conductors", "rods", "survey", "seasons", "surfaces", "exposure", "faults"),
)
LIGHTNING_SAMPLE = Sample(
    "lightning_village", "EPSG:3763", ("structures", "lines", "zones", "systems")
)


def write_package(path: Path, crs: QgsCoordinateReferenceSystem, sample: Sample | None) -> None:
    """Raises OSError unless the file reads back as a study."""
    with gdal_checked():
        _write(path, crs, sample)
    create_settings(path)
    write_settings(path, sample.settings() if sample else {})
    Path(f"{path}.aux.xml").unlink(missing_ok=True)  # GDAL's second copy of the metadata
    require_whole(format_of(path) == str(FORMAT_VERSION))
    require_whole(set(tables_of(path) or ()) == {SETTINGS, *(each.table for each in LAYERS)})


def _write(path: Path, crs: QgsCoordinateReferenceSystem, sample: Sample | None) -> None:
    database = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    database.SetMetadataItem(FORMAT_KEY, str(FORMAT_VERSION))
    system = _system(crs)
    database.StartTransaction()
    for layer in LAYERS:
        table = create_table(database, layer, system)
        if sample is not None:
            _fill(table, sample, system)
    database.CommitTransaction()


def _system(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference:
    system = osr.SpatialReference()
    system.SetFromUserInput(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


def create_table(
    database: gdal.Dataset, layer: StudyLayer, system: osr.SpatialReference
) -> ogr.Layer:
    is_drawn = layer.shape is not Shape.TABLE
    table = database.CreateLayer(layer.table, system if is_drawn else None, _KINDS[layer.shape])
    for field in layer.fields:
        add_field(table, field)
    return table


def add_field(table: ogr.Layer, field: Field) -> None:
    # An option is stored by its name, because its value may differ between editions.
    is_number = field.range is not None and not field.options
    table.CreateField(ogr.FieldDefn(field.name, ogr.OFTReal if is_number else ogr.OFTString))


def _fill(table: ogr.Layer, sample: Sample, system: osr.SpatialReference) -> None:
    for geometry, values in sample.rows(table.GetName()):
        feature = ogr.Feature(table.GetLayerDefn())
        for name, value in values.items():
            if value not in (None, ""):
                feature.SetField(name, value)
        if geometry is not None:
            moved = ogr.ForceTo(geometry.Clone(), table.GetGeomType())
            moved.TransformTo(system)
            feature.SetGeometry(moved)
        require_whole(table.CreateFeature(feature) == ogr.OGRERR_NONE)
