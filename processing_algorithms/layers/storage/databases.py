"""Tables of a GeoPackage or SQLite file, replaced inside it so that those who have it open go
on."""

import sqlite3
import traceback
from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal, ogr

from ....core.errors import InputError
from ....core.wording import tr
from ..study_file.contents import LAYERS
from ..study_file.version import FORMAT_KEY
from .failures import gdal_checked
from .gdal_options import gdal_option
from .read_back import require_whole
from .stored_styles import OUR_STYLE, STYLES, store_style

_PATIENCE = 3.0  # s to wait for another writer


@dataclass(frozen=True)
class NewTable:
    """`source` is the file whose first layer holds its rows."""

    name: str
    source: Path
    qml: str | None


def tables_of(path: Path) -> list[str] | None:
    """In lower case. None if there is no such database."""
    with suppress(OSError), gdal_checked():
        if database := _open(path, gdal.OF_READONLY):
            return [each.lower() for each in _names(database)]
    return None


def require_unlocked(path: Path) -> None:
    with closing(sqlite3.connect(path, timeout=_PATIENCE, isolation_level=None)) as connection:
        connection.execute("BEGIN IMMEDIATE")
        connection.execute("ROLLBACK")


def copy_database(source: Path, target: Path, is_scratch: bool = False) -> None:
    """As one SQLite transaction, which takes in the write-ahead log and respects the locks.

    A scratch copy need not survive a power cut, so it does not wait for the disk.
    """

    def give_up_if_locked(status: int, *_: int) -> None:
        if status in (5, 6):  # SQLITE_BUSY and SQLITE_LOCKED, on which Python would wait for ever
            raise sqlite3.OperationalError("database is locked")

    with closing(sqlite3.connect(source)) as old, closing(sqlite3.connect(target)) as new:
        if is_scratch:
            new.execute("PRAGMA synchronous = OFF")
        old.backup(new, progress=give_up_if_locked)


class TableChange:
    """A change to a file, made in a `copy` of it that `commit` writes back.

    GDAL never writes to the file itself: on a full disk it goes on after SQLite has rolled back.
    """

    def __init__(self, path: Path, copy: Path) -> None:
        self.path, self._copy = path, copy
        self._watcher = sqlite3.connect(path)
        self._version: int | None = None

    def prepare(self, change: Callable[[Path], None]) -> None:
        self._version = self._current_version()
        copy_database(self.path, self._copy, is_scratch=True)
        change(self._copy)

    def commit(self) -> None:
        if self._current_version() != self._version:
            raise OSError(tr("another program changed it meanwhile"))
        copy_database(self._copy, self.path)

    def close(self) -> None:
        self._watcher.close()

    def _current_version(self) -> int:
        return int(self._watcher.execute("PRAGMA data_version").fetchall()[0][0])


def write_tables(draft: Path, tables: Sequence[NewTable], drops_others: bool = False) -> None:
    """A failure may leave the draft damaged."""

    def write(database: gdal.Dataset) -> None:
        for name in _names(database) if drops_others else ():
            if name != STYLES:
                database.DeleteLayer(_names(database).index(name))
        for table in tables:
            name = _replace(database, table)
            if draft.suffix.lower() == ".gpkg":
                store_style(database, name, table.qml)

    edit_database(draft, write)


def write_style(draft: Path, table: str, qml: str, name: str = OUR_STYLE) -> None:
    edit_database(draft, lambda database: store_style(database, table, qml, name))


def edit_database(draft: Path, change: Callable[[gdal.Dataset], None]) -> None:
    """It does not wait for the disk. Flush a draft before it is moved into place."""
    with gdal_checked(), gdal_option("OGR_SQLITE_SYNCHRONOUS", "OFF"):
        database = _open(draft, gdal.OF_UPDATE) or _create(draft)
        try:
            database.StartTransaction()
            change(database)
            require_whole(database.CommitTransaction() == ogr.OGRERR_NONE)
            database.FlushCache()
        except BaseException as error:
            traceback.clear_frames(error.__traceback__)  # they would hold the file open
            raise
        finally:
            del database  # not Close(), after whose failure GDAL 3.10 frees the dataset twice


def _open(path: Path, mode: int) -> gdal.Dataset | None:
    if not path.is_file() or not path.stat().st_size:
        return None
    flags = gdal.OF_VECTOR | gdal.OF_RASTER | mode
    database = gdal.OpenEx(str(path), flags, allowed_drivers=["GPKG", "SQLite"])
    if database is None:
        raise OSError(tr("it is not a database that can be opened"))
    return database


def _create(path: Path) -> gdal.Dataset:
    driver = gdal.GetDriverByName("GPKG" if path.suffix.lower() == ".gpkg" else "SQLite")
    return driver.Create(str(path), 0, 0, 0, gdal.GDT_Unknown)


def _names(database: gdal.Dataset) -> list[str]:
    return [database.GetLayer(index).GetName() for index in range(database.GetLayerCount())]


def _copy_of(field: ogr.FieldDefn) -> ogr.FieldDefn:
    copy = ogr.FieldDefn(field.GetName(), field.GetType())
    copy.SetSubType(field.GetSubType())
    copy.SetWidth(field.GetWidth())
    return copy


def _replace(database: gdal.Dataset, table: NewTable) -> str:
    """A study's own table keeps its fields and kind of geometry, which its form relies on."""
    file = gdal.OpenEx(str(table.source), gdal.OF_VECTOR)
    source = file.GetLayer(0)
    name, kind, column = table.name, source.GetGeomType(), "geom"
    fields = {field.GetName().lower(): _copy_of(field) for field in source.schema}
    if (old := database.GetLayerByName(name)) is not None:
        name, column = old.GetName(), old.GetGeometryColumn() or column
        if database.GetMetadataItem(FORMAT_KEY) and any(name == each.table for each in LAYERS):
            kind = _kind_in_study(name, old.GetGeomType(), kind)
            fields = {field.GetName().lower(): _copy_of(field) for field in old.schema} | fields
        database.DeleteLayer(_names(database).index(name))
    options = [f"GEOMETRY_NAME={column}"]
    if database.GetDriver().ShortName == "SQLite":
        options.append("LAUNDER=NO")
    target = database.CreateLayer(name, source.GetSpatialRef(), kind, options)
    for field in fields.values():
        target.CreateField(field)
    for row in source:
        feature = ogr.Feature(target.GetLayerDefn())
        feature.SetFrom(row)
        if kind != source.GetGeomType() and (geometry := row.GetGeometryRef()) is not None:
            feature.SetGeometry(ogr.ForceTo(geometry.Clone(), kind))
        require_whole(target.CreateFeature(feature) == ogr.OGRERR_NONE)
    target.SyncToDisk()
    require_whole(sum(1 for _ in target) == source.GetFeatureCount())
    return name


def _kind_in_study(table: str, old: int, new: int) -> int:
    def family(kind: int) -> int:
        flat = ogr.GT_Flatten(ogr.GT_GetLinear(kind))
        is_single = flat in (ogr.wkbPoint, ogr.wkbLineString, ogr.wkbPolygon)
        return int(ogr.GT_GetCollection(flat) if is_single else flat)

    if family(old) != family(new):
        raise InputError(
            "The study's table '{table}' holds another kind of geometry than this output. "
            "Choose another table name.",
            table=table,
        )
    is_multi = ogr.GT_Flatten(old) == family(old) != ogr.wkbNone
    return int(
        ogr.GT_SetModifier(family(old), ogr.GT_HasZ(new), ogr.GT_HasM(new)) if is_multi else new
    )
