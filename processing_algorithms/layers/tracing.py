"""Polygons and contour lines from rasters, by GDAL."""

from collections.abc import Sequence

import numpy as np
from osgeo import gdal, ogr
from shapely import wkb
from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry

from ...core.arrays import Flags
from ...core.raster import Cells, Raster, polygons_of
from .rasters import NO_DATA, in_memory


def _scratch_layer() -> tuple[ogr.DataSource, ogr.Layer]:
    """A layer with one number field, and the store that must outlive it."""
    driver = ogr.GetDriverByName("MEM" if int(gdal.VersionInfo()) >= 3110000 else "Memory")
    store = driver.CreateDataSource("")
    layer = store.CreateLayer("traced")
    layer.CreateField(ogr.FieldDefn("value", ogr.OFTReal))
    return store, layer


def _shape(feature: ogr.Feature) -> BaseGeometry:
    geometry = feature.GetGeometryRef()
    geometry.FlattenTo2D()
    return wkb.loads(bytes(geometry.ExportToWkb()))


def area_of(cells: Cells, flags: Flags) -> MultiPolygon:
    """The flagged cells as polygons."""
    dataset = in_memory(Raster(cells, np.where(flags, np.float32(1), np.float32(np.nan))))
    band = dataset.GetRasterBand(1)
    _store, layer = _scratch_layer()
    gdal.Polygonize(band, band.GetMaskBand(), layer, 0)
    shapes = (_shape(feature) for feature in layer)
    valid = (shape if shape.is_valid else shape.buffer(0) for shape in shapes)
    return MultiPolygon([polygon for shape in valid for polygon in polygons_of(shape)])


def contours(raster: Raster, levels: Sequence[float]) -> list[tuple[float, BaseGeometry]]:
    dataset = in_memory(raster)
    _store, layer = _scratch_layer()
    gdal.ContourGenerate(dataset.GetRasterBand(1), 0, 0, sorted(levels), 1, NO_DATA, layer, -1, 0)
    return [(feature.GetField(0), _shape(feature)) for feature in layer]
