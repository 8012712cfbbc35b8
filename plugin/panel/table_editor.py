"""A layer's rows as a table to type or paste into. Every change can be undone."""

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsFeature, QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent, QKeySequence
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QComboBox,
    QStyledItemDelegate,
    QTableView,
    QWidget,
)

from ...core.errors import InputError
from ...core.tables.schema import Field
from ...core.tables.table import as_text
from ...core.tables.text_numbers import decimal_marks, parse_number
from ...core.tables.typed import typed_number
from ...core.wording import listing, tr
from ...processing_algorithms.host.compat import plain_value
from ...processing_algorithms.layers.study_file.option_words import worded_options
from ..workbench.changes import start_editing
from .widgets import Notice, tip, typeable

_ROOT = QModelIndex()


def cell_value(field: Field, text: str, mark: str | None) -> float | str | None:
    if not (text := text.strip()):
        return None
    if field.options:
        words = worded_options(field)
        name = field.option_named(text) or next((k for k, v in words.items() if v == text), None)
        if name is None and field.range is None:
            raise InputError(
                "'{given}' is not an option. Use one of: {items}",
                given=text,
                items=listing(words.values()),
            )
        if name is not None:
            return name
    return text if field.range is None else typed_number(text, field.unit, field.range, mark)


class RowsModel(QAbstractTableModel):
    """The last row is empty, and typing in it adds a feature, unless the layer must be drawn."""

    def __init__(
        self, layer: QgsVectorLayer, fields: Sequence[Field], may_grow: bool, notice: Notice
    ) -> None:
        super().__init__()
        self.layer, self.fields, self.may_grow, self._notice = layer, fields, may_grow, notice
        self.features: list[QgsFeature] = []
        self._reloading = QTimer(self, singleShot=True, interval=0, timeout=self.reload)
        for signal in (layer.layerModified, layer.afterCommitChanges, layer.afterRollBack):
            signal.connect(self._reloading.start)
        self.reload()

    def reload(self) -> None:
        """Without a reset, which would lose the cursor's place."""
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
        features = sorted(self.layer.getFeatures(request), key=lambda e: (e.id() < 0, abs(e.id())))
        old, new = len(self.features), len(features)
        if new > old:
            self.beginInsertRows(_ROOT, old + self.may_grow, new + self.may_grow - 1)
        elif new < old:
            self.beginRemoveRows(_ROOT, new + self.may_grow, old + self.may_grow - 1)
        self.features = features
        if new != old:
            (self.endInsertRows if new > old else self.endRemoveRows)()
        self.dataChanged.emit(
            self.index(0, 0), self.index(self.rowCount() - 1, len(self.fields) - 1)
        )

    def rowCount(self, parent: QModelIndex = _ROOT) -> int:
        return len(self.features) + self.may_grow

    def columnCount(self, parent: QModelIndex = _ROOT) -> int:
        return len(self.fields)

    def flags(self, index: QModelIndex) -> Any:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def headerData(
        self, section: int, orientation: Any, role: int = Qt.ItemDataRole.DisplayRole
    ) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return section + 1 if role == Qt.ItemDataRole.DisplayRole else None
        field = self.fields[section]
        return {
            Qt.ItemDataRole.DisplayRole: f"{field.name} ({field.unit})"
            if field.unit
            else field.name,
            Qt.ItemDataRole.ToolTipRole: tip(field.explanation),
        }.get(role)

    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        is_text = role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole)
        if not is_text or index.row() >= len(self.features):
            return None
        field = self.fields[index.column()]
        value = plain_value(self.features[index.row()][field.name])
        if isinstance(value, float):
            return typeable(value)
        return worded_options(field).get(value, as_text(value))

    def setData(self, index: QModelIndex, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        if (value or "") != (self.data(index) or ""):
            self.put({(index.row(), index.column()): value})
        return True

    def put(self, texts: Mapping[tuple[int, int], str]) -> None:
        """All of these cells, by row and column, or none."""
        with self._notice.of_refusals():
            rows = self._parsed(texts)
            start_editing(self.layer)
            self.layer.beginEditCommand(tr("Edit the table"))
            for number, values in sorted(rows.items()):
                if number < len(self.features):
                    for name, value in values.items():
                        column = self.layer.fields().indexOf(name)
                        self.layer.changeAttributeValue(self.features[number].id(), column, value)
                elif any(each is not None for each in values.values()):
                    feature = QgsFeature(self.layer.fields())
                    for name, value in values.items():
                        feature[name] = value
                    self.layer.addFeature(feature)
            self.layer.endEditCommand()
            self.reload()

    def remove(self, rows: Sequence[int]) -> None:
        with self._notice.of_refusals():
            if numbers := [self.features[row].id() for row in rows if row < len(self.features)]:
                start_editing(self.layer)
                self.layer.beginEditCommand(tr("Delete rows"))
                self.layer.deleteFeatures(numbers)
                self.layer.endEditCommand()
                self.layer.triggerRepaint()
                self.reload()

    def _parsed(self, texts: Mapping[tuple[int, int], str]) -> dict[int, dict[str, Any]]:
        marks = decimal_marks(texts.values())
        mark = marks.pop() if len(marks) == 1 else None
        rows: dict[int, dict[str, Any]] = {}
        for (row, column), text in texts.items():
            if column >= len(self.fields) or (row >= len(self.features) and not self.may_grow):
                raise InputError(
                    "What was pasted does not fit the table there. Nothing was changed."
                )
            field = self.fields[column]
            try:
                rows.setdefault(row, {})[field.name] = cell_value(field, text, mark)
            except InputError as error:
                raise InputError(
                    "Row {row}, '{field}': {reason} Nothing was changed.",
                    row=row + 1,
                    field=field.name,
                    reason=error,
                ) from None
        return rows


class _Options(QStyledItemDelegate):
    def createEditor(self, parent: QWidget, option: Any, index: QModelIndex) -> QWidget:
        field = index.model().fields[index.column()]
        if not field.options or field.range is not None:
            return super().createEditor(parent, option, index)
        choices = QComboBox(parent)
        choices.addItems(["", *worded_options(field).values()])
        choices.activated.connect(lambda: self.commitData.emit(choices))
        return choices


class TableEditor(QTableView):
    """`sheet_pasted` takes a paste that begins with headings, if anything is connected to it."""

    sheet_pasted = pyqtSignal(str)

    def __init__(self, rows: RowsModel) -> None:
        super().__init__()
        self.rows = rows
        rows.setParent(self)
        self.setModel(rows)
        self.setItemDelegate(_Options(self))
        self.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.resizeColumnsToContents()
        least = self.fontMetrics().horizontalAdvance("0" * 9)
        for column in range(rows.columnCount()):
            self.setColumnWidth(column, max(least, self.columnWidth(column)))
        self.setCurrentIndex(rows.index(0, 0))

    def delete_rows(self) -> None:
        self.rows.remove(sorted({each.row() for each in self.selectedIndexes()}))

    def paste(self) -> None:
        text = QApplication.clipboard().text()
        lines = [line.split("\t") for line in text.strip("\r\n").splitlines()]
        start = self.currentIndex()
        top, left = max(start.row(), 0), max(start.column(), 0)
        first = zip(self.rows.fields[left:], lines[0] if lines else (), strict=False)
        is_headed = any(
            field.range and cell.strip() and not parse_number(cell) for field, cell in first
        )
        if is_headed and lines[1:] and self.receivers(self.sheet_pasted):
            self.sheet_pasted.emit(text)
        elif lines:
            self.rows.put(
                {
                    (top + r, left + c): cell
                    for r, line in enumerate(lines)
                    for c, cell in enumerate(line)
                }
            )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        keys, stack = QKeySequence.StandardKey, self.rows.layer.undoStack()
        actions = (
            (keys.Paste, self.paste),
            (keys.Copy, self._copy),
            (keys.Undo, stack.undo),
            (keys.Redo, stack.redo),
            (keys.Delete, self._clear),
        )
        action = next((each for key, each in actions if event.matches(key)), None)
        if action is not None:
            action()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            QTimer.singleShot(0, self._go_to_next_row)  # once the cell has been taken
        else:
            super().keyPressEvent(event)

    def _go_to_next_row(self) -> None:
        below = self.currentIndex().row() + 1
        if below < self.rows.rowCount():
            column = 0 if below == len(self.rows.features) else self.currentIndex().column()
            self.setCurrentIndex(self.rows.index(below, column))

    def _clear(self) -> None:
        if self.selectionModel().selectedRows():
            self.delete_rows()
        elif cells := {(e.row(), e.column()): "" for e in self.selectedIndexes() if e.data()}:
            self.rows.put(cells)

    def _copy(self) -> None:
        lines: dict[int, list[str]] = {}
        for each in sorted(self.selectedIndexes()):
            lines.setdefault(each.row(), []).append(each.data() or "")
        QApplication.clipboard().setText("\n".join("\t".join(each) for each in lines.values()))
