"""The window of one of a study's tables. That of the readings has the curve beside it."""

from collections.abc import Mapping
from pathlib import Path

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QMessageBox,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from ...core.tables import schemas
from ...core.tables.files.any_file import SHEET_SUFFIXES
from ...core.tables.schema import Shape
from ...core.wording import tr
from ...processing_algorithms.layers.study_file.contents import BY_TABLE
from ...processing_algorithms.reports.words import in_words
from ..workbench.document import StudyDocument
from ..workbench.live_study import LiveStudy
from ..workbench.measured_sheets import TEST_TABLES, import_test_sheet
from .sheet_dialog import SheetDialog
from .soil_chart import SoilChart
from .table_editor import RowsModel, TableEditor
from .widgets import Notice, button, column, text_label, theme_icon

_READING_FIRST = (schemas.SPACING, schemas.APPARENT, schemas.RESISTANCE, schemas.LINE)


def table_of_readings(document: StudyDocument) -> str:
    """The drawn survey may hold the readings itself."""
    survey = document.layers.get("survey")
    held = '"rho_a" is not null or "resistance" is not null'
    is_there = survey is not None and any(True for _ in survey.getFeatures(held))
    return "survey" if is_there and not document.has("readings") else "readings"


class TableDialog(QDialog):
    """It leaves the map free, and each cell counts as soon as it is typed."""

    def __init__(
        self, study: LiveStudy, table: str, labels: Mapping[str, str], parent: QWidget
    ) -> None:
        super().__init__(parent)
        self.study, self.table, self._labels = study, table, labels
        template, layer = BY_TABLE[table], study.document.layer(table)
        is_survey = table in ("survey", "readings")
        fields = list(
            dict.fromkeys((*(_READING_FIRST if is_survey else ()), *template.schema.fields))
        )
        self.setWindowTitle(f"{template.title}: {study.document.path.stem}")
        self.notice, self.chart, self._fit = Notice(), SoilChart(), text_label()
        may_grow = is_survey or template.shape is Shape.TABLE or table in TEST_TABLES
        self.editor = TableEditor(RowsModel(layer, fields, may_grow, self.notice))
        layer.willBeDeleted.connect(self._let_go)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close, rejected=self.close)
        buttons.button(QDialogButtonBox.StandardButton.Close).setAutoDefault(False)
        aside = QDialogButtonBox.ButtonRole.ResetRole
        hint = tr(
            "Type in the last row to add one, or paste cells from a spreadsheet with Ctrl+V. "
            "Ctrl+Z undoes."
        )
        content = QSplitter(Qt.Orientation.Horizontal, childrenCollapsible=False)
        content.addWidget(self.editor)
        if table == "seasons":
            what = tr(
                "Each row is a layer of a season. Give the depth of its bottom, and a factor or a "
                "resistivity. In months, 3 is three months, and 3-3 is March."
            )
            hint = f"{what} {hint}"
        if is_survey:
            what = tr(
                "Give each spacing its apparent resistivity, or the resistance that the meter read."
            )
            hint = f"{what} {hint}"
            content.addWidget(beside := column(self.chart, self._fit))
            beside.layout().setStretch(0, 1)
            content.setSizes([480, 340])
            buttons.addButton(
                button(
                    tr("Read a field sheet…"), self._choose_sheet, theme_icon("mActionFileOpen")
                ),
                aside,
            )
            self.editor.sheet_pasted.connect(lambda text: self.read_sheet(text))
            study.updated.connect(self._show_fit)
            self._show_fit()
        elif table in TEST_TABLES:
            what = tr("Give each reading a chainage, or its x and y.")
            if table == "test_voltages":
                what = tr("Give each voltage its x and y, unless it is drawn.")
            hint, icon = f"{what} {hint}", theme_icon("mActionFileOpen")
            buttons.addButton(button(tr("Read a field sheet…"), self._choose_sheet, icon), aside)
        elif not may_grow:
            hint = tr("Each row is a feature that is drawn on the map. Ctrl+Z undoes.")
        buttons.addButton(
            button(tr("Delete rows"), self.editor.delete_rows, theme_icon("mActionDeleteSelected")),
            aside,
        )
        layout = QVBoxLayout(self)
        for part in (text_label(hint), content, self.notice, buttons):
            layout.addWidget(part, int(part is content))
        self.resize(860, 420 if is_survey else 300)
        self.editor.setFocus()

    def read_sheet(self, source: Path | str) -> None:
        """A file, or pasted text."""
        if self.table in TEST_TABLES:
            with self.notice.of_refusals():
                import_test_sheet(self.study.document, self.table, Path(source), self._labels)
            return
        SheetDialog(self.study.document, source, self.table, self._labels, self).open()

    def reject(self) -> None:
        """A cell that is refused as the window closes would go unseen."""
        self.setFocus()
        answers, refusal = QMessageBox.StandardButton, self.notice.text()
        if not refusal or answers.Close == QMessageBox.warning(
            self, self.windowTitle(), refusal, answers.Close | answers.Cancel, answers.Cancel
        ):
            super().reject()

    def _let_go(self) -> None:
        self.editor.setModel(None)
        self.done(0)

    def _choose_sheet(self) -> None:
        kinds = f"{tr('Field sheets')} ({' '.join(f'*{each}' for each in SHEET_SUFFIXES)})"
        folder = str(self.study.document.path.parent)
        name, _ = QFileDialog.getOpenFileName(self, tr("Read a field sheet…"), folder, kinds)
        if name:
            self.read_sheet(Path(name))

    def _show_fit(self) -> None:
        study = self.study
        self.chart.show_curve(study.curve)
        if study.curve is None:
            self._fit.setText(
                in_words(study.error, self._labels)
                if BY_TABLE[self.table].title in study.error
                else ""
            )
        elif study.is_stale and not study.error and not study.is_running:
            self._fit.setText(tr("The inputs have changed. Run the study again."))
        else:
            self._fit.setText(study.curve.description)
