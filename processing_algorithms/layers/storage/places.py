"""Where a layer or a report lives on disk."""

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsMapLayer, QgsProviderRegistry

DATABASES = (".gpkg", ".sqlite")
_IN_PLACE_OF_SUFFIX = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx"),
    ".dbf": (".shp", ".shx", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".gml": (".xsd", ".gfs"),
    ".csv": (".csvt",),
}
_RASTER_ENDINGS = (".aux.xml", ".ovr", ".msk")
_DATABASE_ENDINGS = ("-wal", "-shm", "-journal", ".aux.xml")
_AFTER_NAME = dict.fromkeys((".tif", ".tiff"), _RASTER_ENDINGS) | dict.fromkeys(
    DATABASES, _DATABASE_ENDINGS
)


@dataclass(frozen=True)
class Place:
    """A file, and a table in it. None stands for the whole file."""

    path: Path
    table: str | None = None

    def __str__(self) -> str:
        return f"{self.path.name} ({self.table})" if self.table else self.path.name

    @property
    def is_database(self) -> bool:
        return self.path.suffix.lower() in DATABASES

    def overlaps(self, other: "Place") -> bool:
        names = {each.table and each.table.lower() for each in (self, other)}
        return (None in names or len(names) == 1) and is_same_file(self.path, other.path)

    def sidecars(self) -> list[Path]:
        """The files that describe this one, and would be wrong beside its successor."""
        suffix = self.path.suffix.lower()
        return [
            *map(self.path.with_suffix, _IN_PLACE_OF_SUFFIX.get(suffix, ())),
            *(Path(f"{self.path}{ending}") for ending in _AFTER_NAME.get(suffix, ())),
        ]


def is_same_file(first: Path, second: Path) -> bool:
    """Links, and disks that ignore case, give one file several names."""
    try:
        return first.samefile(second)
    except OSError:
        return first.resolve() == second.resolve()


def place_of(destination: str) -> Place:
    """A path, `path|layername=table`, or `ogr:dbname='path' table="table"`."""
    if destination.startswith("ogr:"):
        destination = destination.removeprefix("ogr:")
        if destination.startswith("dbname='"):
            uri = QgsDataSourceUri(destination)
            # A script may not have escaped the path's apostrophes and backslashes.
            typed, _, rest = destination.removeprefix("dbname='").partition("' table=")
            if rest and "\\'" not in typed and "\\\\" not in typed[1:]:
                return Place(Path(typed), QgsDataSourceUri(f"table={rest}").table() or None)
            return Place(Path(uri.database()), uri.table() or None)
    name, *options = destination.split("|")
    tables = [each.partition("=")[2] for each in options if each.startswith("layername=")]
    return Place(Path(name), tables[0] if tables else None)


def place_of_layer(layer: QgsMapLayer) -> Place | None:
    return _place_of_source(layer.providerType(), layer.source())


@lru_cache(maxsize=1024)  # the panel asks this of every layer after every edit
def _place_of_source(provider: str, source: str) -> Place | None:
    parts = QgsProviderRegistry.instance().decodeUri(provider, source)
    return Place(Path(parts["path"]), parts.get("layerName") or None) if parts.get("path") else None
