"""The panel: which study and subject it shows, and the commands that act on the whole study."""

from collections.abc import Callable
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsSettings
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QCheckBox, QFileDialog, QLabel, QToolButton, QWidget

from ...core.wording import listing, tr
from ...processing_algorithms.host import about
from ...processing_algorithms.layers.study_file.contents import BY_TABLE
from ..workbench.bench import Workbench
from ..workbench.live_study import LiveStudy
from ..workbench.subjects import SUBJECTS
from .places import bring_into_view, zoom_to_study
from .start_dialog import FOLDER, StartDialog, usual_folder
from .study_view import StudyView
from .widgets import (
    DropDown,
    Notice,
    button,
    column,
    finish_typing,
    row,
    text_label,
    theme_icon,
    tip,
)

_WIDTH = 47  # digits


def _tool_button(icon: str, action: Callable[[], None], hint: str = "") -> QToolButton:
    made = QToolButton(icon=theme_icon(icon), autoRaise=True, toolTip=hint, accessibleName=hint)
    made.clicked.connect(lambda: action())
    return made


class StudyPanel(QgsDockWidget):
    def __init__(self, iface: Any, bench: Workbench) -> None:
        super().__init__(about.NAME, iface.mainWindow())
        self.setObjectName("earthrisk_panel")
        self.iface, self.bench = iface, bench
        self.view: StudyView | None = None
        self._study: LiveStudy | None = None
        self.studies, self.subjects = DropDown([]), DropDown([each.title for each in SUBJECTS])
        self.studies.activated.connect(lambda at: bench.switch_to(list(bench.studies.values())[at]))
        self.subjects.activated.connect(self.choose_subject)
        self.live = QCheckBox(tr("Live"), checked=bench.is_live)
        self.live.setToolTip(tip(tr("Run the study after every edit.")))
        self.live.clicked.connect(bench.set_live)
        self.running = _tool_button("mActionStart", self.run_or_stop)
        self.undoing = _tool_button("mActionUndo", self.undo)
        self.saving = _tool_button(
            "mActionFileSave", self.save, tr("Save the study's edits and the project")
        )
        self._commands = row(self.subjects, self.live, self.running, self.undoing, self.saving)
        self.notice, self.missing = Notice(), QLabel(wordWrap=True)
        self.missing.linkActivated.connect(lambda _: self._restore_layers())
        self._welcome = column(
            text_label(
                tr(
                    "A study is one file. It holds what you draw, and all that you type. Its "
                    "verdict and maps follow each edit."
                )
            ),
            button(tr("New study…"), self.new_study, theme_icon("mActionFileNew")),
            button(tr("Open a study…"), self.choose_study, theme_icon("mActionFileOpen")),
            margin=6,
        )
        self._outdated = column(
            text_label(
                tr(
                    "This study is from an earlier version, and has no place for settings yet. "
                    "Upgrading adds that, changes none of your features, and keeps a copy of the "
                    "file."
                )
            ),
            button(tr("Upgrade the study"), self.upgrade),
            margin=6,
        )
        self._rest = QWidget()
        parts = column(
            self.studies,
            self._commands,
            self.notice,
            self.missing,
            self._welcome,
            self._outdated,
            margin=3,
        )
        self._layout = parts.layout()
        self._layout.addWidget(self._rest, 1)
        self.setWidget(parts)
        bench.switched.connect(self._rebuild)
        bench.closing.connect(self._let_go_of)
        self._rebuild()

    def new_study(self) -> None:
        dialog = StartDialog(self.iface, self.bench, self)
        dialog.accepted.connect(lambda: self.setUserVisible(True))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def choose_study(self) -> None:
        name, _ = QFileDialog.getOpenFileName(
            self.iface.mainWindow(), tr("Open a study…"), str(usual_folder()), "GeoPackage (*.gpkg)"
        )
        if name:
            self.open_study(Path(name))

    def open_study(self, path: Path) -> None:
        self.setUserVisible(True)
        with self.notice.of_refusals():
            zoom_to_study(self.iface.mapCanvas(), self.bench.open(path))
            QgsSettings().setValue(FOLDER, str(path.parent))

    def choose_subject(self, index: int) -> None:
        if self._study is not None:
            self._study.choose(SUBJECTS[index])
            self._rebuild()

    def run(self) -> None:
        self.setUserVisible(True)
        if self.view is not None and self.view.is_ready():
            self.view.study.run()

    def run_or_stop(self) -> None:
        if self._study is not None and self._study.is_running:
            self._study.stop()
        else:
            self.run()

    def write_report(self) -> None:
        self.setUserVisible(True)
        if self.view is not None:
            self.view.tabs.setCurrentIndex(self.view.tabs.count() - 1)
            self.view.report.ask_for_file()

    def undo(self) -> None:
        if self._study is not None and (change := self._study.document.last_change):
            change.undo()

    def save(self) -> None:
        """A project with no file yet goes beside the study."""
        finish_typing()
        if self._study is None:
            return
        document, project = self._study.document, self.bench.project
        with self.notice.of_refusals():
            document.save()
            beside = document.path.with_suffix(".qgz")
            if not project.fileName() and not beside.exists():
                project.setFileName(str(beside))
            self.iface.actionSaveProject().trigger()

    def upgrade(self) -> None:
        if self._study is None:
            return
        with self.notice.of_refusals():
            kept = self._study.document.upgrade()
            self._rebuild()
            said = tr("The study was upgraded. '{name}' is the file as it was.", name=kept.name)
            self.iface.messageBar().pushInfo(about.NAME, escape(said, quote=False))

    def _restore_layers(self) -> None:
        if self._study is not None:
            self._study.document.restore_layers(clears_filters=True)

    def _let_go_of(self, study: LiveStudy | None) -> None:
        if study is None or study is not self._study:
            return
        study.updated.disconnect(self._refresh)
        study.document.restyled.disconnect(self._refresh)
        if self.view is not None:
            self._layout.removeWidget(self.view)
            self.view.dispose()
        self.view = self._study = None

    def _rebuild(self) -> None:
        study, view = self.bench.current, self.view
        if study is None or view is None or (view.study, view.subject) != (study, study.subject):
            self._let_go_of(self._study)
            self._take(study)
            if study is not None and len(self.bench.studies) > 1 and view is not None:
                bring_into_view(self.iface.mapCanvas(), study)
        self.studies.clear()
        self.studies.addItems([path.name for path in self.bench.studies])
        self.studies.setVisible(len(self.bench.studies) > 1)
        self._welcome.setVisible(study is None)
        self._outdated.setVisible(study is not None and study.document.is_outdated)
        self._commands.setVisible(self.view is not None)
        self._rest.setVisible(self.view is None)
        self.missing.hide()
        if study is not None:
            self.studies.setCurrentIndex(list(self.bench.studies.values()).index(study))
            self.studies.setToolTip(tip(str(study.document.path)))
            self.subjects.setCurrentIndex(SUBJECTS.index(study.subject))
            self._refresh()

    def _take(self, study: LiveStudy | None) -> None:
        self._study = study
        self.notice.say("" if study is None else study.document.problem)
        if study is None:
            return
        study.updated.connect(self._refresh)
        study.document.restyled.connect(self._refresh)
        if not (study.document.is_outdated or study.document.problem):
            self.view = StudyView(self.iface, study)
            self._layout.addWidget(self.view, 1)
            QTimer.singleShot(0, self._widen)

    def _widen(self) -> None:
        """Until every tab and figure shows."""
        tabs = self.view.tabs.tabBar().sizeHint().width() + 12 if self.view else 0
        needed = max(tabs, self.fontMetrics().horizontalAdvance("0" * _WIDTH))
        if needed > self.width():
            self.iface.mainWindow().resizeDocks([self], [needed], Qt.Orientation.Horizontal)

    def _refresh(self) -> None:
        if self.view is None:
            return
        study, document = self.view.study, self.view.document
        if study.subject is not self.view.subject:
            self._rebuild()
            return
        self.running.setIcon(theme_icon("mTaskCancel" if study.is_running else "mActionStart"))
        self.running.setToolTip(tr("Stop") if study.is_running else tr("Run the study"))
        change = document.last_change
        self.undoing.setEnabled(change is not None)
        self.undoing.setToolTip(tip(tr("Undo: {step}", step=change.title if change else "–")))
        self.saving.setIcon(
            theme_icon("mActionSaveEdits" if document.has_unsaved_edits else "mActionFileSave")
        )
        hidden = [BY_TABLE[table].title for table in document.unseen_tables()]
        said = tr(
            "Not on the map, or filtered, and still counted in full: {layers}.",
            layers=listing(hidden),
        )
        self.missing.setText(f'{escape(said)} <a href="restore">{escape(tr("Show it all"))}</a>')
        self.missing.setVisible(bool(hidden))
