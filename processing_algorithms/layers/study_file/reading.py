"""A study's rows and settings at one moment, and their checksum.

The file is read through a connection of our own. Those that QGIS shares between layers can fail
without a word, once another layer of the file is edited.
"""

import hashlib
import sqlite3
from collections.abc import Iterable, Mapping
from contextlib import closing
from copy import copy
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)

from ....core.errors import InputError
from ....core.tables.table import Row, as_text
from ...host.compat import make_field, plain_value
from ..snapshots import Narrowing, VectorSnapshot, feature_label
from ..storage.failures import gdal_checked
from ..storage.gdal_options import gdal_option
from ..storage.places import Place
from .contents import BY_TABLE
from .project import layers_of
from .settings import read_settings
from .version import require_study

_TYPES = {ogr.OFTReal: float, ogr.OFTInteger: int}


class UnsavedTable:
    """A layer with its unsaved edits. Make it on the main thread, and read it on any."""

    def __init__(self, layer: QgsVectorLayer, path: Path, table: str) -> None:
        if layer.subsetString():
            raise InputError(
                "Layer '{layer}' has a filter, which hides some of its rows. Clear the filter "
                "first.",
                layer=layer.name(),
            )
        self.fields: QgsFields = layer.fields()
        self._name, self._source, edits = (
            layer.name(),
            QgsVectorLayerFeatureSource(layer),
            layer.editBuffer(),
        )
        stored = row_counts(path, [table]).get(table, 0)
        self._count = stored + len(edits.addedFeatures()) - len(edits.deletedFeatureIds())

    def features(self) -> list[QgsFeature]:
        features = list(self._source.getFeatures())
        if len(features) != self._count:
            raise InputError(
                "Layer '{layer}' changed while it was read. Save its edits, and run again.",
                layer=self._name,
            )
        return features


class StudyTable(VectorSnapshot):
    """One of a study's tables, read whole. It is named by its title."""

    def __init__(
        self, path: Path, table: str, stored: ogr.Layer, unsaved: UnsavedTable | None
    ) -> None:
        self.name, self.address, self.provider = (
            BY_TABLE[table].title,
            f"{path}|layername={table}",
            "ogr",
        )
        self.path, self.place, self.crs = path, Place(path, table), _crs_of(stored)
        self.kind = _kind_of(stored)
        self.is_spatial = self.kind != QgsWkbTypes.Type.NoGeometry
        self.filter, self.narrowing, self.is_altered, self._count = (
            "",
            Narrowing(),
            unsaved is not None,
            None,
        )
        self.fields = _fields_of(stored) if unsaved is None else unsaved.fields
        features = (
            [_feature_of(e, self.fields) for e in stored] if unsaved is None else unsaved.features()
        )
        self._rows = [
            Row(feature_label(each.id()), list(map(plain_value, each.attributes())), each)
            for each in features
        ]

    def rows(self) -> list[Row]:
        return list(self._rows)

    def where_filled(self, *fields: str) -> "StudyTable":
        """The rows that have any of these fields, which an earlier study may lack."""
        part, found = copy(self), [at for at in map(self.fields.lookupField, fields) if at >= 0]
        part._rows = [row for row in self._rows if any(as_text(row.cells[at]) for at in found)]
        vars(part).pop("checksum", None)
        return part

    def texts(self, field: str) -> set[str]:
        """The different values of a field, which an earlier study may lack."""
        index = self.fields.lookupField(field)
        return {as_text(row.cells[index]) for row in self._rows if index >= 0} - {""}

    @cached_property
    def checksum(self) -> str:
        """The same before and after edits are saved, and after empty fields are added."""
        names = [name.lower() for name in self.fields.names()]
        order = sorted((name, index) for index, name in enumerate(names) if name != "fid")

        def of_row(row: Row) -> bytes:
            cells = ((name, row.cells[at]) for name, at in order if row.cells[at] is not None)
            filled = [(name, text) for name, cell in cells if (text := as_text(cell))]
            return hashlib.sha256(repr(filled).encode() + _shape(row.feature.geometry())).digest()

        system = self.crs.authid() if self.crs.authid().startswith("EPSG") else self.crs.toProj()
        rows = b"".join(sorted(map(of_row, self._rows)))
        return hashlib.sha256(system.encode() + rows).hexdigest()


def _crs_of(stored: ogr.Layer) -> QgsCoordinateReferenceSystem:
    system = stored.GetSpatialRef()
    if system is None:
        return QgsCoordinateReferenceSystem()
    if system.GetAuthorityName(None) == "EPSG":
        return QgsCoordinateReferenceSystem(f"EPSG:{system.GetAuthorityCode(None)}")
    return QgsCoordinateReferenceSystem.fromWkt(system.ExportToWkt(["FORMAT=WKT2_2018"]))


def _kind_of(stored: ogr.Layer) -> QgsWkbTypes.Type:
    kind = stored.GetGeomType()
    if kind in (ogr.wkbNone, ogr.wkbUnknown):
        return QgsWkbTypes.Type.NoGeometry if kind == ogr.wkbNone else QgsWkbTypes.Type.Unknown
    return QgsWkbTypes.parseType(ogr.Geometry(kind).ExportToIsoWkt().removesuffix(" EMPTY"))


def _fields_of(stored: ogr.Layer) -> QgsFields:
    fields = QgsFields()
    fields.append(make_field(stored.GetFIDColumn() or "fid", int))
    for each in stored.schema:
        fields.append(make_field(each.GetName(), _TYPES.get(each.GetType(), str)))
    return fields


def _feature_of(stored: ogr.Feature, fields: QgsFields) -> QgsFeature:
    feature = QgsFeature(fields, stored.GetFID())
    feature.setAttributes([stored.GetFID(), *map(stored.GetField, range(stored.GetFieldCount()))])
    if (drawn := stored.GetGeometryRef()) is not None:
        geometry = QgsGeometry()
        geometry.fromWkb(bytes(drawn.ExportToIsoWkb()))
        feature.setGeometry(geometry)
    return feature


def _shape(geometry: QgsGeometry) -> bytes:
    if geometry.isEmpty():
        return b""
    whole = QgsGeometry(geometry)
    whole.convertToMultiType()  # as saving does
    return bytes(whole.asWkb())


@dataclass(frozen=True)
class StudyContents:
    """`tables` are those that have rows."""

    path: Path
    settings: Mapping[str, str]
    tables: Mapping[str, StudyTable]
    has_unsaved_edits: bool

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        drawn = (each.crs for each in self.tables.values() if each.is_spatial)
        return next(drawn, QgsCoordinateReferenceSystem())


def unsaved_tables(project: QgsProject | None, path: Path) -> dict[str, UnsavedTable]:
    """Call this on the main thread."""
    layers = layers_of(project, path) if project else {}
    return {
        name: UnsavedTable(each, path, name) for name, each in layers.items() if each.isModified()
    }


def read_study(path: Path, unsaved: Mapping[str, UnsavedTable]) -> StudyContents:
    """The file, but for the tables that are being edited. It may be called on any thread."""
    require_study(path)
    settings, counts = read_settings(path), row_counts(path, BY_TABLE)
    try:
        with gdal_checked(), gdal_option("GDAL_PAM_ENABLED", "NO"):  # or it may leave a sidecar
            database = gdal.OpenEx(str(path), gdal.OF_VECTOR)
            tables = {
                name: StudyTable(path, name, database.GetLayerByName(name), unsaved.get(name))
                for name in BY_TABLE
                if counts.get(name) or name in unsaved
            }
            del database
    except OSError as error:
        raise _unreadable(path, error) from None
    filled = {name: each for name, each in tables.items() if each.rows()}
    return StudyContents(path, settings, filled, bool(unsaved))


def row_counts(path: Path, tables: Iterable[str]) -> dict[str, int]:
    """Of those of a study's own tables that the file has."""
    try:
        if not path.is_file():  # or SQLite would make an empty one
            raise FileNotFoundError(path.name)
        with closing(sqlite3.connect(path)) as database:
            names = {name for (name,) in database.execute("SELECT lower(name) FROM sqlite_master")}
            return {
                each: database.execute(f'SELECT count(*) FROM "{each}"').fetchone()[0]  # nosec
                for each in tables
                if each in names and each in BY_TABLE
            }
    except (OSError, sqlite3.Error) as error:
        raise _unreadable(path, error) from None


def _unreadable(path: Path, error: Exception) -> InputError:
    return InputError("'{name}' cannot be read ({reason}).", name=path.name, reason=error)
