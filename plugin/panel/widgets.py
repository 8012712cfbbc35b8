"""Small parts that the panel and its dialogs share."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from html import escape
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon, QWheelEvent
from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from ...core.errors import EarthRiskError
from ...core.findings import Finding, level_name
from ...core.tables.typed import clear_text
from ...core.wording import numeral
from ...processing_algorithms.layers.styles.palette import INK
from ...processing_algorithms.reports.words import in_words

AMBER = "#fbe3b3"


def typeable(value: float) -> str:
    """With the language's decimal mark, and so that it can be typed back."""
    return clear_text(value).replace(".", numeral(0.5)[1])


def finish_typing() -> None:
    """Take what is typed in a field, which a toolbar button or a shortcut does not leave."""
    if isinstance(field := QApplication.focusWidget(), QLineEdit):
        field.editingFinished.emit()


def theme_icon(name: str) -> QIcon:
    return QgsApplication.getThemeIcon(f"/{name}.svg")


def text_label(text: str = "") -> QLabel:
    """What users typed is never taken for markup."""
    label = QLabel(text, wordWrap=True)
    label.setTextFormat(Qt.TextFormat.PlainText)
    return label


def tip(text: str) -> str:
    """As rich text, which Qt wraps."""
    return f"<p>{escape(text)}</p>"


def paragraph(text: str, lead: str = "", is_grave: bool = False) -> str:
    """Rich text, with its `lead` in bold."""
    look = f"background-color: {AMBER}; color: {INK};" if is_grave else ""
    return f'<p style="{look}"><b>{escape(lead)}</b> {escape(text)}</p>'


def finding_paragraph(finding: Finding, labels: Mapping[str, str]) -> str:
    return paragraph(
        in_words(finding.message, labels), f"{level_name(finding.level)}.", finding.blocks
    )


def button(text: str, action: Callable[[], Any], icon: QIcon | None = None) -> QPushButton:
    made = QPushButton(icon or QIcon(), text, autoDefault=False)
    made.clicked.connect(lambda: action())
    made.setMinimumWidth(made.fontMetrics().height())  # so that a narrow panel need not scroll
    return made


def row(*parts: QWidget) -> QWidget:
    holder = QWidget()
    layout = QHBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for part in parts:
        layout.addWidget(part)
    return holder


def column(*parts: QWidget, margin: int = 0) -> QWidget:
    holder = QWidget()
    layout = QVBoxLayout(holder)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(4)
    for part in parts:
        layout.addWidget(part)
    return holder


def scrolling(*parts: QWidget) -> QScrollArea:
    area, content = QScrollArea(widgetResizable=True), column(*parts, margin=6)
    content.layout().addStretch()
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(content)
    return area


class DropDown(QComboBox):
    """It may be narrower than its longest option, and scrolling past it never changes it."""

    def __init__(self, options: list[str]) -> None:
        super().__init__()
        self.addItems(options)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(8)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        super().showPopup()


class Notice(QLabel):
    """A refusal or a warning, where it arose. It is hidden while it has nothing to say."""

    def __init__(self) -> None:
        super().__init__(wordWrap=True, margin=4)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setStyleSheet(f"QLabel {{ background: {AMBER}; color: {INK}; }}")
        self.hide()

    def say(self, text: str) -> None:
        self.setText(text)
        self.setVisible(bool(text))

    @contextmanager
    def of_refusals(self) -> Iterator[None]:
        self.say("")
        try:
            yield
        except EarthRiskError as error:
            self.say(str(error))
