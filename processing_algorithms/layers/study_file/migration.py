"""Bringing an earlier study up to date. It only gains tables and fields, and a copy is kept."""

import sqlite3
import tempfile
from contextlib import closing
from itertools import count
from pathlib import Path

from osgeo import gdal

from ....core.errors import InputError
from ..storage.databases import TableChange, copy_database, edit_database
from ..storage.failures import writing
from ..storage.read_back import require_whole
from .contents import BY_TABLE, LAYERS, SETTINGS
from .package import add_field, create_table
from .reading import row_counts
from .settings import create_settings, has_settings
from .version import FORMAT_KEY, FORMAT_VERSION, format_of, require_study


def is_outdated(path: Path) -> bool:
    """Whether a study lacks anything that a new one has."""
    with closing(sqlite3.connect(path)) as database:
        is_whole = has_settings(database) and all(
            _columns(database, each.table).issuperset(field.name for field in each.fields)
            for each in LAYERS
        )
    return not is_whole or format_of(path) != str(FORMAT_VERSION)


def upgrade(path: Path) -> Path:
    """Returns the copy of the study as it was. On any failure the study is left as it is."""
    require_study(path)
    stem = f"{path.stem}.format-{format_of(path)}"
    names = (f"{stem}{f'-{number}' if number > 1 else ''}.gpkg" for number in count(1))
    kept = next(each for each in map(path.with_name, names) if not each.exists())
    with writing(path), tempfile.TemporaryDirectory(prefix=".earthrisk-", dir=path.parent) as aside:

        def complete(draft: Path) -> None:
            copy_database(draft, earlier := Path(aside) / "earlier.gpkg")
            before = row_counts(draft, BY_TABLE)
            _add_settings(draft, path.name)
            edit_database(draft, _add_what_it_lacks)
            require_whole(
                before.items() <= row_counts(draft, BY_TABLE).items() and not is_outdated(draft)
            )
            earlier.replace(kept)

        with closing(TableChange(path, Path(aside) / "upgraded.gpkg")) as change:
            change.prepare(complete)
            change.commit()
    return kept


def _columns(database: sqlite3.Connection, table: str) -> set[str]:
    found = database.execute("SELECT lower(name) FROM pragma_table_info(?)", (table,))
    return {name for (name,) in found}


def _add_settings(draft: Path, name: str) -> None:
    with closing(sqlite3.connect(draft)) as database:
        if has_settings(database):
            return
        if _columns(database, SETTINGS):
            raise InputError(
                "'{name}' has a table 'settings' of your own, and a study now needs that name. "
                "Rename your table, and open the study again.",
                name=name,
            )
    create_settings(draft)


def _add_what_it_lacks(database: gdal.Dataset) -> None:
    tables = {each.table: database.GetLayerByName(each.table) for each in LAYERS}
    systems = (each.GetSpatialRef() for each in tables.values() if each is not None)
    system = next((each for each in systems if each is not None), None)
    for template in LAYERS:
        if (table := tables[template.table]) is None:
            create_table(database, template, system)
            continue
        present = {field.GetName().lower() for field in table.schema}
        for field in template.fields:
            if field.name not in present:
                add_field(table, field)
    database.SetMetadataItem(FORMAT_KEY, str(FORMAT_VERSION))
