"""Rasters to and from GeoTIFF.

A file also carries its quantity, the solver's exact values between its cells, what was solved, and
a checksum that tells whether it has been changed since.
"""

import json
import math
import zlib
from dataclasses import asdict, astuple, dataclass
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core.arrays import Floats
from ...core.errors import InputError, TooLargeError
from ...core.grid.maps.surface import MAX_CELLS
from ...core.notes import Notes
from ...core.raster import Cells, Peak, Raster
from .frame import Frame, is_located
from .snapshots import LayerSnapshot
from .solved import Solved
from .storage.failures import gdal_checked
from .storage.read_back import require_whole

NO_DATA = -9999.0
_PEAK = "x", "y", "value", "row", "column"
_TAG = "EARTHRISK"


@dataclass(frozen=True)
class RasterFile:
    """`solved` is None for a raster from another program."""

    name: str
    raster: Raster
    frame: Frame
    solved: Solved | None


def in_memory(raster: Raster, unit: float = 1.0) -> gdal.Dataset:
    """A GDAL dataset whose coordinates are in units of `unit` metres."""
    cells = raster.cells
    dataset = gdal.GetDriverByName("MEM").Create("", cells.columns, cells.rows, 1, gdal.GDT_Float32)
    transform = np.array([cells.west, cells.size, 0, cells.north, 0, -cells.size]) / unit
    dataset.SetGeoTransform(transform.tolist())
    band = dataset.GetRasterBand(1)
    band.SetNoDataValue(NO_DATA)
    values = np.nan_to_num(raster.values.astype(np.float32), nan=NO_DATA, copy=False)
    # Bytes, because GDAL's numpy bridge is tied to the version of numpy it was built with.
    band.WriteRaster(0, 0, cells.columns, cells.rows, values.tobytes())
    return dataset


def write_raster(
    path: str,
    raster: Raster,
    frame: Frame,
    quantity: str,
    solved: Solved | None,
) -> None:
    """Raises OSError unless the file reads back as it was meant."""
    dataset = in_memory(raster, frame.unit)
    if frame.crs.isValid():
        variant = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL
        dataset.SetProjection(frame.crs.toWkt(variant))
    record = {
        "quantity": quantity,
        "peaks": list(map(asdict, raster.peaks)),
        "rim": raster.rim.round(4).tolist(),
        "cells": astuple(raster.cells),
        "checksum": _checksum(raster.values),
        "solved": solved and solved.as_record(),
    }
    dataset.SetMetadataItem(_TAG, json.dumps(record))
    options = ["COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1", "TILED=YES"]
    with gdal_checked():
        gdal.GetDriverByName("GTiff").CreateCopy(path, dataset, options=options)
    with gdal_checked():
        copy = gdal.Open(path)
        is_whole = (
            copy is not None
            and copy.GetMetadataItem(_TAG) == dataset.GetMetadataItem(_TAG)
            and zlib.crc32(copy.ReadRaster()) == zlib.crc32(dataset.ReadRaster())
        )
        del copy
    require_whole(is_whole)


def read_raster(
    layer: LayerSnapshot, quantity: str, context: QgsCoordinateTransformContext, notes: Notes
) -> RasterFile:
    name = layer.name
    dataset = gdal.Open(layer.address) if layer.provider == "gdal" else None
    if dataset is None:
        raise InputError(
            "Raster '{name}' is not a file that GDAL reads. Export it to GeoTIFF.", name=name
        )
    west, width, tilt, north, turn, height = dataset.GetGeoTransform()
    if tilt or turn or not math.isclose(width, -height, rel_tol=1e-4):
        raise InputError(
            "Raster '{name}' does not have square, north-up cells. Use the solver's raster as "
            "it was written.",
            name=name,
        )
    shape = dataset.RasterYSize, dataset.RasterXSize
    if shape[0] * shape[1] > MAX_CELLS:
        raise TooLargeError(
            "Raster '{name}' has {shape:.2g} cells, and the limit is {max_cells:.0e}. Clip it "
            "to the site.",
            name=name,
            shape=shape[0] * shape[1],
            max_cells=MAX_CELLS,
        )
    band = dataset.GetRasterBand(1)
    stored = np.frombuffer(band.ReadRaster(buf_type=gdal.GDT_Float32), np.float32).reshape(shape)
    has_value = np.frombuffer(band.GetMaskBand().ReadRaster(), np.uint8).reshape(shape) > 0
    scaled = stored * np.float32(band.GetScale() or 1) + np.float32(band.GetOffset() or 0)
    values = np.where(has_value, scaled, np.float32(np.nan))
    if (values < 0).any() or np.isinf(values).any():
        raise InputError(
            "Raster '{name}' has negative or infinite volts. Give magnitudes, and mark its "
            "empty cells as NoData.",
            name=name,
        )

    record = json.loads(dataset.GetMetadataItem(_TAG) or "{}")
    if record.get("quantity", quantity) != quantity:
        raise InputError(
            "Raster '{name}' is the {record} output of a run, and was given as {quantity}. "
            "Give the {quantity} raster.",
            name=name,
            record=record["quantity"],
            quantity=quantity,
        )
    crs = layer.crs if is_located(layer.crs) else QgsCoordinateReferenceSystem()
    frame = Frame(crs, context, is_own=bool(crs.authid()))
    cells = Cells(west * frame.unit, north * frame.unit, width * frame.unit, *shape)
    solved = Solved.from_record(record["solved"]) if record.get("solved") else None
    findings = solved.findings if solved else ()
    if "checksum" not in record:
        notes.add(*findings)
        notes.block(
            "foreign_raster",
            "Raster '{layer}' was not written by this version's solver. Nothing shows that it "
            "covers the site, has the peaks between its cells, or is for this soil. Solve the grid "
            "again, or accept this finding.",
            layer=name,
        )
        # The first release's rasters still say their current, if their peaks show no change.
        is_kept = bool(record.get("peaks")) and all(
            _still_holds(values, e) for e in record["peaks"]
        )
        peaks = tuple(Peak(*map(each.get, _PEAK)) for each in record["peaks"]) if is_kept else ()
        return RasterFile(name, Raster(cells, values, peaks), frame, solved if is_kept else None)
    is_in_place = np.allclose(astuple(cells), record["cells"], rtol=0, atol=1e-3)
    if not is_in_place or _checksum(values) != record["checksum"]:
        notes.add(*findings)
        notes.block(
            "raster_changed",
            "Raster '{layer}' was clipped, resampled or edited after it was solved, so its worst "
            "place may be gone. Give the raster as the solver wrote it.",
            layer=name,
        )
        return RasterFile(name, Raster(cells, values), frame, None)
    carried = solved.carried if solved and solved.has_other_soils else None
    notes.add(*carried.findings if carried else findings)
    peaks, rim = tuple(Peak(**each) for each in record["peaks"]), np.reshape(record["rim"], (-1, 3))
    return RasterFile(name, Raster(cells, values, peaks, rim), frame, solved)


def _checksum(values: Floats) -> int:
    return zlib.crc32(np.nan_to_num(values.astype("<f4"), nan=NO_DATA).tobytes())


def _still_holds(values: Floats, peak: dict[str, Any]) -> bool:
    row, column = peak["row"], peak["column"]
    return bool(np.float32(peak["cell"]) in values[row : row + 1, column : column + 1])
