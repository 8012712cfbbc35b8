"""The study's table `settings`: one text for each name."""

import sqlite3
from collections.abc import Mapping
from contextlib import closing
from pathlib import Path

from ....core.errors import InputError
from ..storage.failures import writing
from .contents import SETTINGS

_PATIENCE = 3.0  # s to wait for another writer


def create_settings(path: Path) -> None:
    """A row that is added with a name that is there takes the earlier one's place."""
    with closing(sqlite3.connect(path)) as database, database:
        database.execute(
            "CREATE TABLE settings (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, "
            "name TEXT UNIQUE ON CONFLICT REPLACE, value TEXT)"
        )
        database.execute(
            "INSERT INTO gpkg_contents (table_name, data_type, identifier) "
            "VALUES (?, 'attributes', ?)",
            (SETTINGS, SETTINGS),
        )


def has_settings(database: sqlite3.Connection) -> bool:
    columns = database.execute("SELECT lower(name) FROM pragma_table_info('settings')")
    return {"name", "value"} <= {name for (name,) in columns}


def read_settings(path: Path) -> dict[str, str]:
    """Empty for a study of format 1. An empty value is kept, because it can hide another."""
    try:
        with closing(sqlite3.connect(path, timeout=_PATIENCE)) as database:
            query = "SELECT name, value FROM settings"
            rows = database.execute(query).fetchall() if has_settings(database) else []
    except sqlite3.Error as error:
        raise InputError(
            "The settings of '{name}' cannot be read ({reason}).", name=path.name, reason=error
        ) from None
    settings: dict[str, str] = {}
    for name, value in rows:
        key, text = _key(name), "" if value is None else str(value).strip()
        if (key or text) and settings.setdefault(key, text) != text:
            raise InputError(
                "Layer 'settings' gives '{name}' twice, as '{first}' and '{second}'. Delete one.",
                name=key,
                first=settings[key],
                second=text,
            )
    return settings


def write_settings(path: Path, changes: Mapping[str, str | None]) -> None:
    """All or none. None removes a setting."""
    with writing(path):
        if not path.is_file():  # or SQLite would make an empty one
            raise FileNotFoundError(path.name)
        with closing(sqlite3.connect(path, timeout=_PATIENCE)) as database, database:
            stored = database.execute("SELECT rowid, name FROM settings").fetchall()
            replaced = [(row,) for row, name in stored if _key(name) in changes]
            database.executemany("DELETE FROM settings WHERE rowid = ?", replaced)
            database.executemany(
                "INSERT INTO settings (name, value) VALUES (?, ?)",
                [pair for pair in changes.items() if pair[1] is not None],
            )


def _key(name: object) -> str:
    """Such as TIME or designgrid:OFFSET, in whatever case it was typed."""
    owner, colon, parameter = str(name or "").strip().rpartition(":")
    return f"{owner.lower()}{colon}{parameter.upper()}"
