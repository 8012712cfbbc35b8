"""Checks on where the outputs go, made before any work is done."""

import os
import tempfile
from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsWkbTypes

from ...core.errors import InputError
from ...core.wording import listing, tr
from ..layers.storage.databases import require_unlocked, tables_of
from ..layers.storage.failures import writing
from ..layers.storage.file_swaps import locked
from ..layers.storage.places import Place
from ..layers.study_file.contents import BY_TABLE, SETTINGS
from ..layers.study_file.version import format_of, refuse_study, require_known_format
from .inputs import InputFile, RasterSource, Source
from .outputs import Destination, RasterOutput, VectorOutput
from .parameters import Parameter
from .run import Run


def check_destinations(
    run: Run, parameters: Sequence[Parameter], in_edit: Sequence[Place]
) -> dict[str, Place]:
    """Refuse an output that would overwrite an input or another output, or cannot be written.

    Returns the files that the user named, by output.
    """
    taken: dict[str, Place] = {}
    for each in parameters:
        if (
            isinstance(each, Source | RasterSource | InputFile)
            and run.is_given(each.name)
            and (place := each.place(run))
        ):
            taken[each.name] = place
    places = {}
    for each in parameters:
        if isinstance(each, Destination) and (place := each.place(run)):
            _check_name(each, place, taken)
            _check_table_of_study(each, place)
            if any(map(place.overlaps, in_edit)):
                raise InputError(
                    "{parameter} would overwrite '{path}', which is being edited. Stop editing "
                    "that layer, or choose another file.",
                    parameter=each.name,
                    path=place,
                )
            taken[each.name] = places[each.name] = place
    with locked([each.path.resolve().parent for each in places.values()], run.stop_if_cancelled):
        for place in places.values():
            with writing(place.path):
                _try_writing(place)
    return places


def _check_name(output: Destination, place: Place, taken: dict[str, Place]) -> None:
    path = place.path
    for name, other in taken.items():
        if place.overlaps(other) or any(Place(each).overlaps(other) for each in place.sidecars()):
            raise InputError(
                "{parameter} would overwrite '{path}', which is also {name}. Choose another file "
                "or table.",
                parameter=output.name,
                path=other,
                name=name,
            )
    if not os.path.isdir(path.resolve().parent):
        raise InputError(
            "{parameter}: the folder '{parent}' does not exist.",
            parameter=output.name,
            parent=path.resolve().parent,
        )
    is_table = isinstance(output, VectorOutput) and output.geometry == QgsWkbTypes.Type.NoGeometry
    if is_table and path.suffix.lower() == ".sqlite":
        raise InputError(
            "{parameter} has no geometry, so QGIS could not open it from an SQLite file. End its "
            "name with .gpkg or .csv.",
            parameter=output.name,
        )
    if isinstance(output, RasterOutput) and path.suffix.lower() not in (".tif", ".tiff"):
        raise InputError(
            "{parameter} is written as GeoTIFF. End its name with .tif.", parameter=output.name
        )


def _check_table_of_study(output: Destination, place: Place) -> None:
    table = (place.table or "").lower()
    own = BY_TABLE.get(table)
    columns = {each.name for each in output.columns} if isinstance(output, VectorOutput) else set()
    is_fit = own is None or (own.filled_by and columns.issuperset(own.filled_by))
    if is_fit and table != SETTINGS:
        return
    if format_of(place.path.resolve()) is not None:
        raise InputError(
            "{parameter} would overwrite '{path}', which is the study's input '{title}'. Choose "
            "another table name.",
            parameter=output.name,
            path=place,
            title=own.title if own else table,
        )


def _try_writing(place: Place) -> None:
    path = place.path
    if not path.exists():
        with tempfile.TemporaryFile(dir=path.resolve().parent):
            return
    if not path.is_file() and path.suffix.lower() != ".gdb":
        raise OSError(tr("it is not an ordinary file"))
    if place.table:
        require_known_format(path)
    else:
        refuse_study(path)
    for part in filter(Path.is_file, [path, *place.sidecars()]):
        # The mark is respected even where the user has the right to ignore it.
        if not (os.access(part, os.W_OK) and part.stat().st_mode & 0o222):
            raise InputError(
                "'{name}' is read-only. Allow it to be written, or choose another file.",
                name=part.name,
            )
        if not place.is_database:  # to close a database's file would drop SQLite's locks on it
            part.open("r+b").close()
    if place.is_database and (place.table or tables_of(path) is not None):
        require_unlocked(path)


def name_unwritten(run: Run, places: dict[str, Place]) -> list[Place]:
    """Warn of the outputs that were asked for and not written, where an earlier one stands."""
    left = {
        name: place for name, place in places.items() if name not in run.results and _exists(place)
    }
    if left:
        run.notes.condition(
            "earlier_outputs_left",
            "This run had nothing to write to {outputs}. What stands there is from an earlier "
            "run: do not use it with these results.",
            outputs=listing(f"'{place}' ({name})" for name, place in left.items()),
        )
    return list(left.values())


def _exists(place: Place) -> bool:
    if place.table:
        return place.table.lower() in (tables_of(place.path) or ())
    return place.path.exists()
