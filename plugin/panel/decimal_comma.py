"""A decimal comma in QGIS's own forms, which in English would store 8,5 as 85."""

from collections.abc import Callable

from qgis.core import QgsVectorLayer
from qgis.gui import QgsEditorWidgetWrapper
from qgis.PyQt.QtCore import QEvent, QLocale, QObject, Qt
from qgis.PyQt.QtWidgets import QApplication, QLineEdit, QWidget

from ...core.tables.text_numbers import parse_number

_LEAVING = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Tab, Qt.Key.Key_Backtab)


class CommaGuard(QObject):
    """It acts on the number fields of the layers that it is told are `ours`."""

    def __init__(self, is_ours: Callable[[QgsVectorLayer], bool], parent: QObject) -> None:
        super().__init__(parent)
        self._is_ours = is_ours
        QApplication.instance().focusChanged.connect(self.watch)

    def watch(self, _: QWidget | None, field: QWidget | None) -> None:
        wrapper = QgsEditorWidgetWrapper.fromWidget(field) if isinstance(field, QLineEdit) else None
        if (
            field is not None
            and wrapper is not None
            and wrapper.field().isNumeric()
            and self._is_ours(wrapper.layer())
        ):
            field.installEventFilter(self)

    def eventFilter(self, field: QLineEdit, event: QEvent) -> bool:
        is_leaving = event.type() == QEvent.Type.FocusOut or (
            event.type() == QEvent.Type.KeyPress and event.key() in _LEAVING
        )
        if is_leaving and QLocale().decimalPoint() == ".":
            number = parse_number(field.text())
            if number is not None and number.shown_mark == ",":
                field.setText(f"{number.with_comma:.12g}")
        return False
