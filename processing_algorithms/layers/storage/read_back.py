"""Proof that a written layer can be read again."""

import struct
from pathlib import Path

from osgeo import gdal

from ....core.wording import tr
from .failures import gdal_checked
from .places import DATABASES

# Other formats split or drop features by design, or cannot be read at all.
_COUNTED = (".gpkg", ".sqlite", ".shp", ".geojson", ".csv", ".gml", ".tab", ".xlsx", ".ods")


def require_whole(is_whole: bool) -> None:
    if not is_whole:
        raise OSError(tr("it does not read back as it was written"))


def checked_layer(path: Path, count: int) -> str:
    """The name of the file's layer, once all of its `count` features have been read."""
    suffix = path.suffix.lower()
    if suffix == ".csv":
        require_whole(path.read_bytes().endswith(b"\n") or not count)
    if suffix in (".shp", ".dbf"):
        _check_lengths(path, count)
    if suffix not in _COUNTED or not (count or suffix in (*DATABASES, ".shp", ".geojson")):
        return path.stem
    with gdal_checked():
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        require_whole(dataset is not None and dataset.GetLayerCount() > 0)
        name = dataset.GetLayer(0).GetName()
        found = _sound_rows(dataset) if suffix == ".gpkg" else sum(1 for _ in dataset.GetLayer(0))
        del dataset
    require_whole(found == count)
    return str(name)


def _sound_rows(package: gdal.Dataset) -> int:
    """SQLite reads every page, its index's too, in less time than GDAL makes every feature."""

    def answer(query: str) -> str:
        rows = package.ExecuteSQL(query)
        try:
            return str(rows.GetNextFeature().GetField(0))
        finally:
            package.ReleaseResultSet(rows)

    require_whole(answer("PRAGMA quick_check") == "ok")
    table = package.GetLayer(0).GetName().replace('"', '""')
    return int(answer(f'SELECT count(*) FROM "{table}"'))


def _check_lengths(path: Path, count: int) -> None:
    """A shapefile's parts state their lengths (ESRI Shapefile Technical Description, 1998)."""
    for part in filter(Path.exists, map(path.with_suffix, (".shp", ".shx", ".dbf"))):
        with part.open("rb") as file:
            header = file.read(32)
        require_whole(len(header) == 32)
        if part.suffix == ".dbf":
            records, start, width = struct.unpack_from("<IHH", header, 4)
            require_whole(records == count and start > 0)
            stated = start + records * width
        else:
            stated = 2 * struct.unpack_from(">I", header, 24)[0]
        require_whole(part.stat().st_size >= stated)
