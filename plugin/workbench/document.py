"""A study that is open in the project: its layers, its settings, and word of any change."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataProvider,
    QgsFeatureRequest,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.errors import InputError
from ...core.wording import listing
from ...processing_algorithms.framework import stored_settings
from ...processing_algorithms.framework.algorithm import Algorithm
from ...processing_algorithms.layers.study_file import migration
from ...processing_algorithms.layers.study_file.contents import BY_TABLE
from ...processing_algorithms.layers.study_file.forms import dress
from ...processing_algorithms.layers.study_file.project import (
    add_to_project,
    has_features,
    layers_of,
)
from ...processing_algorithms.layers.study_file.reading import row_counts
from ...processing_algorithms.layers.study_file.settings import read_settings, write_settings
from ...processing_algorithms.layers.study_file.version import require_study
from .changes import Change, NewRows
from .drawing import prepare_for_drawing

_SIGNALS = (
    "layerModified",
    "afterRollBack",
    "dataSourceChanged",
    "afterCommitChanges",
    "subsetStringChanged",
)


class StudyDocument(QObject):
    """`edited` says that a result may have changed, and `restyled` that only the panel need follow.

    `problem` says why the file cannot be used, if it cannot.
    """

    edited = pyqtSignal()
    restyled = pyqtSignal()

    def __init__(self, path: Path, project: QgsProject) -> None:
        super().__init__()
        self.path, self.project = path, project
        self.settings: Mapping[str, str] = {}
        self.layers: dict[str, QgsVectorLayer] = {}
        self.is_outdated, self.problem = False, ""
        self._changes: list[Change] = []
        self._following = QTimer(self, singleShot=True, interval=0, timeout=self._follow)
        self._look()
        self.find_layers()

    def close(self) -> None:
        self._following.stop()
        self._watch({})

    def find_layers(self) -> None:
        """Call this when the project's layers have changed. A removed one loses its unsaved
        edits."""
        found = layers_of(self.project, self.path)
        if found != self.layers:
            self._watch(found)
            prepare_for_drawing(found, self.settings)
            self.edited.emit()

    def layer(self, table: str) -> QgsVectorLayer:
        """It is put back on the map if it was removed."""
        if table not in self.layers:
            self.restore_layers()
        return self.layers[table]

    def restore_layers(self, clears_filters: bool = False) -> None:
        for layer in add_to_project(self.path, self.project).values():
            if clears_filters and layer.subsetString():
                layer.setSubsetString("")
        self.find_layers()

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        return self.layer("conductors").dataProvider().crs()

    def has(self, *tables: str) -> bool:
        """Whether any of these has rows on the map."""
        return any(has_features(self._alive().get(table)) for table in tables)

    def unseen_tables(self) -> list[str]:
        """Those that the study counts, and the map does not show whole."""
        shown = {table for table, each in self._alive().items() if not each.subsetString()}
        with suppress(InputError):  # the run says so
            if unseen := [each for each in BY_TABLE if each not in shown]:
                return [table for table, count in row_counts(self.path, unseen).items() if count]
        return []

    def count(self, table: str) -> int:
        layer = self._alive().get(table)
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setNoAttributes()
        return 0 if layer is None else sum(1 for _ in layer.getFeatures(request))

    @property
    def has_unsaved_edits(self) -> bool:
        return any(each.isModified() for each in self._alive().values())

    def text(self, algorithm: str, name: str) -> str:
        return stored_settings.stored_text(self.settings, algorithm, name)

    def set_text(self, algorithm: Algorithm, name: str, text: str) -> None:
        self.store(stored_settings.changes_for(algorithm, name, text, self.settings))

    def store(self, changes: Mapping[str, str | None]) -> None:
        """Settings are saved at once."""
        write_settings(self.path, changes)
        self.take_settings(read_settings(self.path))
        if not set(changes) <= {*stored_settings.TITLE_BLOCK, stored_settings.LOGO}:
            self.edited.emit()

    def take_settings(self, settings: Mapping[str, str]) -> None:
        if settings != self.settings:
            self.settings = settings
            prepare_for_drawing(self._alive(), settings)
            self.restyled.emit()

    def change(self, title: str, rows: Sequence[NewRows]) -> None:
        done = Change(title, [(self.layer(each.table), each) for each in rows])
        self._changes = [*(each for each in self._changes if not each.is_undone), done]
        self.restyled.emit()

    @property
    def last_change(self) -> Change | None:
        """What a tool last did, while nothing has come after it."""
        return next((each for each in reversed(self._changes) if each.is_last), None)

    def save(self) -> None:
        for layer in self._alive().values():
            if layer.isModified() and not layer.commitChanges(False):
                raise InputError(
                    "The edits of layer '{layer}' could not be saved: {reasons}",
                    layer=layer.name(),
                    reasons=listing(each.strip() for each in layer.commitErrors()),
                )

    def upgrade(self) -> Path:
        """Returns the copy of the file as it was."""
        if edited := [each.name() for each in self._alive().values() if each.isEditable()]:
            raise InputError("Stop editing these layers first: {layers}.", layers=listing(edited))
        kept = migration.upgrade(self.path)
        for table, layer in self._alive().items():
            layer.dataProvider().reloadData()
            options = QgsDataProvider.ProviderOptions()
            layer.setDataSource(layer.source(), layer.name(), layer.providerType(), options)
            relations = self.project.relationManager().referencedRelations(layer)
            dress(layer, BY_TABLE[table], relations)
        self._look()
        self.restore_layers()
        self.edited.emit()
        return kept

    def _look(self) -> None:
        try:
            require_study(self.path)
            self.is_outdated = migration.is_outdated(self.path)
            self.settings = read_settings(self.path)
        except InputError as error:
            self.problem = str(error)

    def _alive(self) -> dict[str, QgsVectorLayer]:
        return {table: each for table, each in self.layers.items() if not sip.isdeleted(each)}

    def _watch(self, layers: dict[str, QgsVectorLayer]) -> None:
        for layer in self._alive().values():
            for name in _SIGNALS:
                with suppress(TypeError):
                    getattr(layer, name).disconnect(self._on_edit)
        self.layers = layers
        for layer in layers.values():
            for name in _SIGNALS:
                getattr(layer, name).connect(self._on_edit)

    def _on_edit(self) -> None:
        self._following.start()
        self.edited.emit()

    def _follow(self) -> None:
        self._changes = [each for each in self._changes if each.is_kept]
        for change in reversed(self._changes):
            change.follow()
        self.restyled.emit()
