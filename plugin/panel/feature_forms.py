"""Two mends of QGIS's own forms.

In English they would store 8,5 as 85. In QGIS 3.22 a long option pushes the labels out of view.
"""

from collections.abc import Callable

from qgis.core import QgsVectorLayer
from qgis.gui import QgsEditorWidgetWrapper
from qgis.PyQt.QtCore import QEvent, QLocale, QObject, Qt
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QLineEdit, QWidget

from ...core.tables.text_numbers import parse_number

_LEAVING = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Tab, Qt.Key.Key_Backtab)
_LEAST_WIDTH = 120  # pixels
_IS_NARROWED = "earthrisk_narrowed"


class FormGuard(QObject):
    """It acts on the forms of the layers that it is told are `ours`."""

    def __init__(self, is_ours: Callable[[QgsVectorLayer], bool], parent: QObject) -> None:
        super().__init__(parent)
        self._is_ours = is_ours
        QApplication.instance().focusChanged.connect(self.watch)

    def watch(self, _: QWidget | None, field: QWidget | None) -> None:
        wrapper = None if field is None else QgsEditorWidgetWrapper.fromWidget(field)
        if field is None or wrapper is None or not self._is_ours(wrapper.layer()):
            return
        if isinstance(field, QLineEdit) and wrapper.field().isNumeric():
            field.installEventFilter(self)
        while field is not None and not field.inherits("QgsAttributeForm"):
            field = field.parentWidget()
        if field is not None and not field.property(_IS_NARROWED):
            field.setProperty(_IS_NARROWED, True)
            _narrow(field)

    def eventFilter(self, field: QLineEdit, event: QEvent) -> bool:
        is_leaving = event.type() == QEvent.Type.FocusOut or (
            event.type() == QEvent.Type.KeyPress and event.key() in _LEAVING
        )
        if is_leaving and QLocale().decimalPoint() == ".":
            number = parse_number(field.text())
            if number is not None and number.shown_mark == ",":
                field.setText(f"{number.with_comma:.12g}")
        return False


def _narrow(form: QWidget) -> None:
    """The list of a choice stays as wide as its options."""
    for choice in form.findChildren(QComboBox):
        choice.view().setMinimumWidth(choice.sizeHint().width())
        choice.setMinimumWidth(_LEAST_WIDTH)
    for row in form.findChildren(QWidget):
        if row.inherits("QgsAttributeFormEditorWidget"):
            row.setMinimumWidth(_LEAST_WIDTH + 30)  # with the mark of its constraint
