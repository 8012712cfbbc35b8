"""The format version that a study GeoPackage carries in its metadata."""

from contextlib import suppress
from pathlib import Path
from typing import cast

from osgeo import gdal

from ....core.errors import InputError
from ..storage.failures import gdal_checked
from ..storage.gdal_options import gdal_option

FORMAT_KEY = "EARTHRISK_FORMAT"
FORMAT_VERSION = 2
"""Raise it only with a tested way to open every earlier version. Format 1 lacks the settings,
and some optional tables and fields."""


def format_of(path: Path) -> str | None:
    """None for a file that is no study."""
    if path.suffix.lower() != ".gpkg" or not path.is_file():
        return None
    # GDAL can leave the format in a .aux.xml beside the file, which outlives a restored copy.
    with suppress(OSError), gdal_checked(), gdal_option("GDAL_PAM_ENABLED", "NO"):
        database = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        stated = database.GetMetadataItem(FORMAT_KEY) if database else None
        del database  # GDAL 3.10 would write such a file on closing
        return cast(str | None, stated)
    return None


def refuse_study(path: Path) -> None:
    if format_of(path.resolve()) is not None:
        raise InputError(
            "'{name}' exists, and is a study. To replace it would lose all its layers. Choose "
            "another file, or save the output as a table in it.",
            name=path.name,
        )


def require_known_format(path: Path) -> None:
    """Refuse a study from a later release, whose fields may mean something else."""
    _require_known(path, format_of(path))


def _require_known(path: Path, stated: str | None) -> None:
    if stated is not None and not (stated.isdigit() and int(stated) <= FORMAT_VERSION):
        raise InputError(
            "'{name}' is a study of format {stated}, and this version of the plugin reads up "
            "to format {known}. Update the plugin.",
            name=path.name,
            stated=stated,
            known=FORMAT_VERSION,
        )


def require_study(path: Path) -> None:
    if not path.is_file():
        raise InputError("There is no file '{path}'. Check its name.", path=path)
    stated = format_of(path)
    if stated is None:
        raise InputError(
            "'{name}' is not a study of this plugin. Make a new study, and paste your features "
            "into its layers.",
            name=path.name,
        )
    _require_known(path, stated)
