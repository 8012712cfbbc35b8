"""A field sheet as it was understood, to be corrected before its readings go into the study."""

import tempfile
from collections.abc import Mapping
from pathlib import Path

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QTextBrowser,
    QWidget,
)

from ...core.errors import EarthRiskError
from ...core.notes import Notes
from ...core.soil.survey import Reading
from ...core.tables.surveys.layout import parts_of, read_survey_file
from ...core.tables.surveys.sheet import Survey, read_survey
from ...core.tables.table import Table, as_text
from ...core.wording import tr
from ...processing_algorithms.framework.parameters import DECIMAL_MARK
from ...processing_algorithms.reports.words import in_words
from ...processing_algorithms.steps import soil
from ..workbench.changes import NewRows
from ..workbench.document import StudyDocument
from ..workbench.outcome import SoilCurve
from ..workbench.tools import mark_import
from .parameter_form import ParameterForm
from .soil_chart import SoilChart
from .widgets import DropDown, Notice, finding_paragraph, paragraph, scrolling

_MOST_ROWS = 200
_OPTIONS = (soil.HEADER_ROW, soil.ARRAY, soil.QUANTITY, soil.PROBE_DEPTH, DECIMAL_MARK)
_MEANINGS = {
    "": tr("As it is headed"),
    "a (m)": tr("Spacing, in m"),
    "a (ft)": tr("Spacing, in feet"),
    "rho_a (ohm.m)": tr("Apparent resistivity, in Ω·m"),
    "rho_a (ohm.cm)": tr("Apparent resistivity, in Ω·cm"),
    "rho_a (ohm.ft)": tr("Apparent resistivity, in Ω·ft"),
    "R (ohm)": tr("Resistance, in Ω"),
    "line": tr("Name of the line"),
    "AB/2 (m)": tr("AB/2, in m"),
    "MN (m)": tr("MN, in m"),
    "MN/2 (m)": tr("MN/2, in m"),
    "probe_dep (m)": tr("Depth of the probes, in m"),
    "-": tr("Leave it out"),
}
"""By the heading that the reader of sheets takes for it."""


class SheetDialog(QDialog):
    """`source` is a file, or pasted text. `table` is the one that holds the study's readings."""

    def __init__(
        self,
        document: StudyDocument,
        source: Path | str,
        table: str,
        labels: Mapping[str, str],
        parent: QWidget,
    ) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._document, self._source, self._table, self._labels = document, source, table, labels
        self._name = source.name if isinstance(source, Path) else tr("pasted cells")
        self.setWindowTitle(tr("How '{name}' is read", name=self._name))
        self._texts: dict[str, str] = {}
        self._headings: dict[int, str] = {}
        self.survey: Survey | None = None
        self.cells, self.account, self.chart = QTableWidget(), QTextBrowser(), SoilChart()
        self.cells.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.options = ParameterForm(_OPTIONS, lambda name: self._texts.get(name, ""), self._set)
        self.notice = Notice()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, rejected=self.reject)
        accepting = QDialogButtonBox.ButtonRole.ActionRole
        has_readings = document.has(table)
        self.use = buttons.addButton(
            tr("Replace the readings") if has_readings else tr("Use these readings"), accepting
        )
        self.add = QPushButton(tr("Add to the readings"))
        if has_readings:
            buttons.addButton(self.add, accepting)
        self.use.clicked.connect(lambda: self._take(replaces=True))
        self.add.clicked.connect(lambda: self._take(replaces=False))
        for each in buttons.buttons():
            each.setAutoDefault(False)
        layout = QGridLayout(self)
        layout.addWidget(self.cells, 0, 0)
        layout.addWidget(scrolling(self.options), 0, 1)
        layout.addWidget(self.account, 1, 0)
        layout.addWidget(self.chart, 1, 1)
        layout.addWidget(self.notice, 2, 0, 1, 2)
        layout.addWidget(buttons, 3, 0, 1, 2)
        layout.setColumnStretch(0, 2)
        layout.setColumnStretch(1, 1)
        layout.setRowStretch(0, 4)
        layout.setRowStretch(1, 3)
        self.resize(940, 560)
        self._read(shows_cells=True)

    def _set(self, name: str, text: str) -> None:
        self._texts[name] = text
        if name == soil.HEADER_ROW.name:
            self._headings = {}
        self._read(shows_cells=name == soil.HEADER_ROW.name)

    def _set_heading(self, column: int, heading: str) -> None:
        self._headings[column] = heading
        self._read(shows_cells=False)

    def _read(self, shows_cells: bool) -> None:
        self.survey = None
        with tempfile.TemporaryDirectory() as folder:
            path = (
                self._source
                if isinstance(self._source, Path)
                else Path(folder) / f"{self._name}.tsv"
            )
            try:
                if isinstance(self._source, str):
                    path.write_text(self._source, "utf-8")
                header_row = int(self._texts.get(soil.HEADER_ROW.name) or 0)
                if shows_cells:
                    self._show_cells(
                        parts_of(read_survey_file(path, None, header_row, {}, Notes()))[0].table
                    )
                self.survey = self._survey_of(path, header_row)
                account = self._account_of(self.survey)
            except (EarthRiskError, OSError) as error:
                reason = in_words(str(getattr(error, "reason", error)), self._labels)
                remedy = tr("Say above each column what it holds, or give the row of the header.")
                account = paragraph(reason, is_grave=True) + paragraph(remedy)
        self.account.setHtml(account)
        points = [(each.array.spacing, each.resistivity) for each in self.survey or ()]
        self.chart.show_curve(SoilCurve("", points, (), ()) if points else None)
        for each in (self.use, self.add):
            each.setEnabled(bool(points))

    def _survey_of(self, path: Path, header_row: int) -> Survey:
        def chosen(name: str, *options: str) -> str | None:
            return (None, *options)[int(self._texts.get(name) or 0)]

        given = any(self._headings.values())
        return read_survey(
            path,
            array=chosen(soil.ARRAY.name, "wenner", "schlumberger"),
            quantity=chosen(soil.QUANTITY.name, "resistivity", "resistance"),
            probe_depth=float(self._texts.get(soil.PROBE_DEPTH.name) or 0),
            decimal_mark=chosen(DECIMAL_MARK.name, ".", ","),
            header_row=header_row,
            headings=[
                self._headings.get(at, "") for at in range(self.cells.columnCount()) if given
            ],
        )

    def _account_of(self, survey: Survey) -> str:
        """What blocks a pass comes first."""
        grave, rest = (
            [finding_paragraph(e, self._labels) for e in survey.findings if e.blocks is blocks]
            for blocks in (True, False)
        )
        return "".join([*grave, *map(paragraph, survey.description.splitlines()), *rest])

    def _show_cells(self, table: Table) -> None:
        cells, rows = self.cells, table.rows[:_MOST_ROWS]
        cells.clear()
        cells.setColumnCount(len(table.columns))
        cells.setRowCount(1 + len(rows))
        cells.setHorizontalHeaderLabels(
            [name or str(at + 1) for at, name in enumerate(table.columns)]
        )
        cells.setVerticalHeaderLabels([tr("It holds"), *(each.label for each in rows)])
        for column in range(len(table.columns)):
            meanings = DropDown(list(_MEANINGS.values()))
            meanings.activated.connect(
                lambda at, column=column: self._set_heading(column, list(_MEANINGS)[at])
            )
            cells.setCellWidget(0, column, meanings)
            cells.setColumnWidth(column, 180)
            for number, row in enumerate(rows, 1):
                cells.setItem(number, column, QTableWidgetItem(as_text(row.cells[column])))

    def _take(self, replaces: bool) -> None:
        if self.survey is None:
            return
        with self.notice.of_refusals():
            marks = mark_import(self._document, self._name, self.survey.findings, self._labels)
            rows = [(None, _values_of(each) | marks) for each in self.survey]
            new = NewRows(self._table, rows, lambda _: replaces)
            self._document.change(tr("Read '{name}'", name=self._name), [new])
            self.accept()


def _values_of(reading: Reading) -> dict[str, object]:
    return {
        "line": reading.line or None,
        "spacing": reading.array.spacing,
        "mn": reading.array.potential_gap,
        "rho_a": reading.resistivity,
        "keep": "yes" if reading.keep else None,
    }
