"""The studies that are open in the project, and the one that the panel shows."""

from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject, QgsSettings
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...processing_algorithms.layers.storage.places import place_of_layer
from ...processing_algorithms.layers.study_file.project import add_to_project, studies_in
from ...processing_algorithms.layers.study_file.version import require_study
from .drawing import turn_snapping_on
from .live_study import LiveStudy
from .outcome import results_of
from .results_group import remove_orphans

_LIVE = "earthrisk/live"


class Workbench(QObject):
    """`switched` says that the studies or the `current` one have changed.

    `closing` gives a study that is about to go, and `opened` says that the first one has come.
    """

    switched = pyqtSignal()
    opened = pyqtSignal()
    closing = pyqtSignal(object)

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self.project = project
        self.studies: dict[Path, LiveStudy] = {}
        self.current: LiveStudy | None = None
        self.is_live: bool = QgsSettings().value(_LIVE, True, bool)
        self._is_loading = False
        self._finding = QTimer(self, singleShot=True, interval=0, timeout=self.find_studies)
        self._links = (
            (project.layersAdded, self._on_layers),
            (project.layersRemoved, self._on_layers),
            (project.layerLoaded, self._on_loading),
            (project.readProject, self._on_read),
            (project.cleared, self._on_cleared),
        )
        for signal, slot in self._links:
            signal.connect(slot)
        self._finding.start()

    def close(self) -> None:
        for signal, slot in self._links:
            signal.disconnect(slot)
        self._finding.stop()
        for study in self.studies.values():
            study.mark_unwatched()
        self._keep_only([])

    def open(self, path: Path) -> LiveStudy:
        """Put a study's layers on the map, ready to draw on."""
        require_study(path := path.resolve())
        is_first = not self.project.mapLayers()
        layers = add_to_project(path, self.project)
        if is_first and "outline" in layers:
            self.project.setCrs(layers["outline"].crs())
        turn_snapping_on(self.project)
        self.find_studies()
        self.switch_to(self.studies[path])
        return self.studies[path]

    def switch_to(self, study: LiveStudy | None) -> None:
        if study is not self.current:
            self.current = study
            self.switched.emit()

    def study_of(self, layer: QgsMapLayer | None) -> LiveStudy | None:
        """The one whose input or result it is."""
        if layer is None or (place := place_of_layer(layer)) is None:
            return None
        file = place.path.resolve()
        own = (
            e
            for path, e in self.studies.items()
            if file == path or results_of(path) in file.parents
        )
        return next(own, None)

    def follow(self, layer: QgsMapLayer | None) -> None:
        self.switch_to(self.study_of(layer) or self.current)

    def set_live(self, is_live: bool) -> None:
        self.is_live = is_live
        QgsSettings().setValue(_LIVE, is_live)
        for study in self.studies.values():
            study.set_live(is_live)

    def find_studies(self) -> None:
        if self._is_loading:
            return
        was_dirty, had_none = self.project.isDirty(), not self.studies
        paths, before = studies_in(self.project, self.studies), list(self.studies)
        self._keep_only(paths)
        remove_orphans(self.project, paths)
        for path in paths:
            if path in self.studies:
                self.studies[path].document.find_layers()
            else:
                self.current = self.studies[path] = LiveStudy(path, self.project, self.is_live)
        self.project.setDirty(was_dirty)
        if before != list(self.studies):
            self.switched.emit()
        if had_none and self.studies:
            self.opened.emit()

    def _keep_only(self, paths: list[Path]) -> None:
        for path in set(self.studies) - set(paths):
            study = self.studies.pop(path)
            self.closing.emit(study)
            study.close()
        if self.current not in self.studies.values():
            self.switch_to(next(iter(self.studies.values()), None))

    def _on_layers(self, *_: object) -> None:
        self._finding.start()

    def _on_loading(self, *_: object) -> None:
        """QGIS handles events while it reads a project, which is then only half there."""
        self._is_loading = True

    def _on_read(self, *_: object) -> None:
        self._is_loading = False
        self._finding.start()

    def _on_cleared(self) -> None:
        self._is_loading = False
        self._keep_only([])
