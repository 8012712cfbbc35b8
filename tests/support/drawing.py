"""Real QGIS layers for the tests, and a way to run the algorithms on them."""

import numpy as np
from headless import start_qgis
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from scipy.ndimage import map_coordinates
from shapely.affinity import translate
from shapely.geometry import LineString

from earthrisk.processing_algorithms.host.compat import make_field, plain_value
from earthrisk.processing_algorithms.layers.study_file.project import (
    has_features,
    layers_of,
    studies_in,
)

start_qgis()

import processing  # noqa: E402  (it is on the path only once QGIS has started)

UTM = "EPSG:31983"
ORIGIN = (500_000, 7_800_000)
"""On the central meridian of that zone, in Minas Gerais."""
TEMPORARY = "TEMPORARY_OUTPUT"


def layer(name, geometries=None, /, crs=UTM, kind=None, **columns):
    """A memory layer. A column is one value for all features, or a list of one each.

    Shapely geometries are in metres from ORIGIN, and are reprojected to `crs`. WKT is taken as is.
    """
    lists = [each for each in (geometries, *columns.values()) if isinstance(each, list)]
    count = len(lists[0]) if lists else 1
    columns = {key: v if isinstance(v, list) else [v] * count for key, v in columns.items()}
    drawn = [_placed(each, crs) for each in geometries or []]
    kind = kind or (drawn[0].asWkt().split()[0] if drawn else "None")
    result = QgsVectorLayer(kind, name, "memory")
    result.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    result.dataProvider().addAttributes([make_field(key, _type(v)) for key, v in columns.items()])
    result.updateFields()
    features = [QgsFeature(result.fields()) for _ in range(count)]
    for index, feature in enumerate(features):
        feature.setAttributes([values[index] for values in columns.values()])
        if drawn:
            feature.setGeometry(drawn[index])
    assert result.dataProvider().addFeatures(features)[0] or not features
    return result


def _type(values):
    types = {type(value) for value in values if value is not None}
    return types.pop() if len(types) == 1 else float


def _placed(geometry, crs):
    if geometry is None or isinstance(geometry, str):
        return QgsGeometry.fromWkt(geometry or "")
    if crs is None:
        return QgsGeometry.fromWkt(geometry.wkt)
    placed = QgsGeometry.fromWkt(translate(geometry, *ORIGIN).wkt)
    systems = map(QgsCoordinateReferenceSystem, (UTM, crs))
    placed.transform(QgsCoordinateTransform(*systems, QgsProject.instance()))
    return placed


def mesh(side, count):
    """The lines of a square grid."""
    places = np.linspace(0, side, count)
    return [LineString(ends) for a in places for ends in ([(a, 0), (a, side)], [(0, a), (side, a)])]


def saved(source, path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.fileEncoding = "UTF-8"
    context = QgsProject.instance().transformContext()
    assert QgsVectorFileWriter.writeAsVectorFormatV3(source, str(path), context, options)[0] == 0
    return str(path)


def run(algorithm, feedback=None, context=None, **parameters):
    return processing.run(
        f"earthrisk:{algorithm}",
        parameters,
        feedback=feedback or QgsProcessingFeedback(),
        context=context,
    )


def refusal(algorithm, **parameters):
    """The message with which the algorithm stops, which must be ours and not a traceback."""
    try:
        run(algorithm, **parameters)
    except QgsProcessingException as error:
        message = str(error)
    else:
        raise AssertionError(f"{algorithm} accepted its inputs")
    assert "Traceback" not in message, message
    return message


def opened(output):
    return QgsVectorLayer(output) if isinstance(output, str) else output


def rows(output):
    """The features of a vector output as dictionaries, with their QgsGeometry as `geometry`."""
    source = opened(output)
    return [
        dict(zip(source.fields().names(), map(plain_value, feature.attributes()), strict=True))
        | {"geometry": feature.geometry()}
        for feature in source.getFeatures()
    ]


def column(output, name):
    return [row[name] for row in rows(output)]


def cells(path):
    """A raster's values, with NaN for NoData."""
    dataset = gdal.Open(path)
    band = dataset.GetRasterBand(1)
    values = np.frombuffer(band.ReadRaster(), np.float32).reshape(band.YSize, band.XSize)
    return np.where(values == band.GetNoDataValue(), np.nan, values)


def value_at(path, east, north):
    """A raster between its cell centres, in metres from ORIGIN."""
    west, size, _, top, _, _ = gdal.Open(path).GetGeoTransform()
    row, place = (top - ORIGIN[1] - north) / size, (ORIGIN[0] + east - west) / size
    found = map_coordinates(cells(path), np.reshape([row, place], (2, -1)) - 0.5, order=1)
    return found if np.ndim(east) else float(found[0])


def raster(volts, size=0.5):
    """A GeoTIFF as another program would write it, with its south-west corner at ORIGIN."""
    values = np.atleast_2d(np.array(volts, np.float32))
    path = QgsProcessingUtils.generateTempFilename("volts.tif")
    dataset = gdal.GetDriverByName("GTiff").Create(path, *values.shape[::-1], 1, gdal.GDT_Float32)
    dataset.SetGeoTransform((ORIGIN[0], size, 0, ORIGIN[1] + size * len(values), 0, -size))
    dataset.SetProjection(QgsCoordinateReferenceSystem(UTM).toWkt())
    dataset.WriteRaster(0, 0, *values.shape[::-1], values.tobytes())
    return path


def drawn_inputs(project):
    """The layers of the project's study that have features, by parameter."""
    layers = layers_of(project, studies_in(project)[0])
    return {table.upper(): each for table, each in layers.items() if has_features(each)}
