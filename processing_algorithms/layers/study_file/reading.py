"""A study's rows and settings at one moment, and their checksum."""

import hashlib
import sqlite3
from collections.abc import Iterable, Mapping
from contextlib import closing
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContext,
    QgsGeometry,
    QgsProject,
    QgsVectorLayer,
)

from ....core.errors import InputError
from ....core.tables.table import Row, as_text
from ..snapshots import Narrowing, VectorSnapshot
from .contents import BY_TABLE
from .project import layers_of
from .settings import read_settings
from .version import require_study


class StudyTable(VectorSnapshot):
    """It is named by its title, and read once."""

    def __init__(self, layer: QgsVectorLayer, table: str) -> None:
        super().__init__(layer, Narrowing(), QgsExpressionContext())
        self.name = BY_TABLE[table].title

    @cached_property
    def _rows(self) -> list[Row]:
        return super().rows()

    def rows(self) -> list[Row]:
        return list(self._rows)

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
            cells = (
                (name, row.cells[index]) for name, index in order if row.cells[index] is not None
            )
            filled = [(name, as_text(cell)) for name, cell in cells if as_text(cell)]
            return hashlib.sha256(repr(filled).encode() + _shape(row.feature.geometry())).digest()

        system = self.crs.authid() if self.crs.authid().startswith("EPSG") else self.crs.toProj()
        rows = b"".join(sorted(map(of_row, self._rows)))
        return hashlib.sha256(system.encode() + rows).hexdigest()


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


def unsaved_tables(project: QgsProject | None, path: Path) -> dict[str, StudyTable]:
    """Call this on the main thread."""
    layers = layers_of(project, path) if project else {}
    if filtered := [
        each.name() for each in layers.values() if each.isModified() and each.subsetString()
    ]:
        raise InputError(
            "Layer '{layer}' has a filter, which hides some of its rows. Clear the filter first.",
            layer=filtered[0],
        )
    return {table: StudyTable(each, table) for table, each in layers.items() if each.isModified()}


def read_study(path: Path, unsaved: Mapping[str, StudyTable]) -> StudyContents:
    """The file, but for the tables that are being edited. It may be called on any thread."""
    require_study(path)
    settings, tables = read_settings(path), dict(unsaved)
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    for table in filled_tables(path, set(BY_TABLE) - set(unsaved)):
        layer = QgsVectorLayer(f"{path}|layername={table}", table, "ogr", options)
        if not layer.isValid():
            raise InputError(
                "Layer '{layer}' of '{name}' cannot be opened.", layer=table, name=path.name
            )
        tables[table] = StudyTable(layer, table)
    filled = {
        table: tables[table] for table in BY_TABLE if table in tables and tables[table].rows()
    }
    return StudyContents(path, settings, filled, bool(unsaved))


def filled_tables(path: Path, tables: Iterable[str]) -> list[str]:
    try:
        with closing(sqlite3.connect(path)) as database:
            names = database.execute("SELECT lower(name) FROM sqlite_master")
            present = sorted({name for (name,) in names}.intersection(tables))
            return [e for e in present if database.execute(f'SELECT 1 FROM "{e}"').fetchone()]  # nosec
    except sqlite3.Error as error:
        raise InputError(
            "'{name}' cannot be read ({reason}).", name=path.name, reason=error
        ) from None
