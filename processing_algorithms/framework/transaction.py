"""The outputs of one run, written aside and put in place together or not at all."""

import os
import shutil
import sqlite3
import tempfile
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from uuid import uuid4

from ...core.errors import InputError
from ...core.wording import listing
from ..layers.storage.databases import (
    NewTable,
    TableChange,
    copy_database,
    tables_of,
    write_style,
    write_tables,
)
from ..layers.storage.failures import writing
from ..layers.storage.file_swaps import Undo, flush, locked, swap
from ..layers.storage.filling import Filling
from ..layers.storage.places import Place, is_same_file
from ..layers.storage.stored_styles import is_our_style, sealed
from ..layers.study_file.version import refuse_study

_SPARE_ROOM = 16_384  # bytes


@dataclass
class Draft:
    """An output on its way to `place`. It is written to `path`, with any other parts beside it."""

    place: Place
    path: Path
    is_layer: bool
    replaces: bool = True
    layer_name: str = ""
    qml: str | None = None
    parts: list[Path] = field(default_factory=list)
    filling: Filling | None = None

    def finish(self) -> None:
        """Take what has been written as the output's parts."""
        written = sorted(self.path.parent.iterdir())
        self.parts = [each for each in written if not each.name.endswith((".aux.xml", ".qmd"))]
        if not self.place.is_database:  # which is changed again, or only copied from
            for part in self.parts:
                flush(part)
        # Some of GDAL's drivers say nothing when the disk fills up under them.
        probe = self.path.parent.parent / "room"
        probe.write_bytes(os.urandom(_SPARE_ROOM))
        probe.unlink()

    def kept(self, name: str) -> Path:
        return self.path.parent.parent / f"earlier-{name}"

    def as_table(self) -> NewTable:
        return NewTable(self.place.table or self.layer_name, self.path, self.qml)


class Transaction:
    """`open_files` are those that QGIS has loaded. `direct` writes what cannot be undone.

    `checks` wait for the drafts that are still being written, and read them back.
    """

    def __init__(self) -> None:
        self.drafts: list[Draft] = []
        self.direct: list[Callable[[], None]] = []
        self.checks: list[Callable[[], None]] = []
        self.open_files: Sequence[Path] = ()
        self.foreign_styles: list[Path] = []
        self._folders: list[Path] = []
        self._undo: list[Undo] = []

    def draft(self, place: Place, is_layer: bool = True) -> Draft:
        """In a hidden folder beside the destination, from which a move needs no room."""
        place = Place(place.path.resolve(), place.table)
        folder = place.path.parent / f".earthrisk-{uuid4().hex[:8]}"
        try:
            folder.mkdir()
        except PermissionError:
            if not place.path.exists():
                raise
            folder = Path(tempfile.mkdtemp(prefix="earthrisk-"))
        self._folders.append(folder)
        (folder / "new").mkdir()
        name = f"table{place.path.suffix}" if place.table else place.path.name
        self.drafts.append(Draft(place, folder / "new" / name, is_layer))
        return self.drafts[-1]

    def commit(self, stop_if_cancelled: Callable[[], None]) -> None:
        for check in self.checks:
            check()
        with locked([each.place.path.parent for each in self.drafts], stop_if_cancelled):
            try:
                self._put_in_place(stop_if_cancelled)
            except BaseException:
                self._roll_back()
                raise

    def clear_up(self) -> None:
        for filling in filter(None, (each.filling for each in self.drafts)):
            filling.abandon()
        self.checks.clear()
        for folder in self._folders:
            shutil.rmtree(folder, ignore_errors=True)
        self.direct.clear()
        self._undo.clear()

    def _put_in_place(self, stop_if_cancelled: Callable[[], None]) -> None:
        """What is easiest to undo goes first."""
        with ExitStack() as stack:
            changes = []
            for drafts in self._by_file():
                stop_if_cancelled()
                first, path = drafts[0], drafts[0].place.path
                with writing(path):
                    _require_replaceable(first)
                    if self._changes_inside(first):
                        change = TableChange(path, first.path.with_name(f"changed-{path.name}"))
                        stack.callback(change.close)
                        changes.append((change, drafts))
                    else:
                        self._move(drafts)
            # The last to commit never has to be undone, so the largest is spared its copy.
            changes.sort(key=lambda each: each[0].path.stat().st_size)
            for change, drafts in changes:
                with writing(change.path):
                    if change is not changes[-1][0]:
                        kept = drafts[0].kept(change.path.name)
                        copy_database(change.path, kept, is_scratch=True)
                    tables, is_whole = (
                        [each.as_table() for each in drafts],
                        not drafts[0].place.table,
                    )
                    change.prepare(partial(write_tables, tables=tables, drops_others=is_whole))
            stop_if_cancelled()
            for write in self.direct:
                write()
            for change, drafts in changes:
                with writing(change.path):
                    change.commit()
                if change is not changes[-1][0]:
                    self._undo.append(_restorer(drafts[0]))

    def _by_file(self) -> list[list[Draft]]:
        files: list[list[Draft]] = []
        for draft in self.drafts:
            same = [each for each in files if is_same_file(each[0].place.path, draft.place.path)]
            if same:
                same[0].append(draft)
            else:
                files.append([draft])
        return files

    def _changes_inside(self, draft: Draft) -> bool:
        """To move a database from under those who have it open could corrupt the new one."""
        path = draft.place.path
        if not (draft.is_layer and draft.place.is_database and path.exists()):
            return False
        if draft.place.table:
            return bool(path.stat().st_size)
        is_open = Path(f"{path}-wal").exists() or any(
            is_same_file(path, each) for each in self.open_files
        )
        return is_open and tables_of(path) is not None

    def _move(self, drafts: list[Draft]) -> None:
        draft, path = drafts[0], drafts[0].place.path
        moves: dict[Path, Path | None] = dict.fromkeys(draft.place.sidecars())
        if draft.place.table:
            moves[path] = joined = draft.path.with_name(f"joined{path.suffix}")
            write_tables(joined, [each.as_table() for each in drafts])
        else:
            moves |= {path.with_name(part.name): part for part in draft.parts}
            if draft.is_layer:
                moves |= self._style(draft)
        if draft.place.is_database:
            for written in filter(None, moves.values()):
                flush(written)
        for target, new in moves.items():
            swap(new, target, draft.kept(target.name), self._undo)

    def _style(self, draft: Draft) -> dict[Path, Path | None]:
        """Put the style into a GeoPackage, or give the move of its file."""
        path, style = draft.place.path, draft.place.path.with_suffix(".qml")
        if path.suffix.lower() == ".gpkg":
            if draft.qml is not None:
                write_style(draft.path, draft.layer_name, draft.qml)
            return {}
        if style.exists() and not is_our_style(style, path):
            self.foreign_styles.append(style)
            return {}
        if draft.qml is None:
            return {style: None}
        if not style.exists() and not os.access(path.parent, os.W_OK):
            return {}
        new = draft.path.with_suffix(".qml")
        new.write_bytes(sealed(draft.qml.encode(), path))
        return {style: new}

    def _roll_back(self) -> None:
        reasons = []
        while self._undo:
            try:
                self._undo.pop()()
            except (OSError, sqlite3.Error) as error:
                reasons.append(str(error))
        if reasons:
            kept = [each for each in self._folders if any(each.glob("earlier-*"))]
            self._folders = [each for each in self._folders if each not in kept]
            raise InputError(
                "The outputs could not be put in place, and some earlier ones could not be put "
                "back ({reason}). Old and new files are now mixed: do not use them. The earlier "
                "files are kept in {folders}.",
                reason=reasons[0],
                folders=listing(map(str, kept)),
            )


def _require_replaceable(draft: Draft) -> None:
    """The file may have appeared while the run was working."""
    path = draft.place.path
    if not draft.replaces and path.exists() and path.stat().st_size:
        raise InputError(
            "'{name}' exists, and may hold a study. Choose another name.", name=path.name
        )
    if not draft.place.table:
        refuse_study(path)


def _restorer(draft: Draft) -> Undo:
    path = draft.place.path
    return lambda: copy_database(draft.kept(path.name), path)
