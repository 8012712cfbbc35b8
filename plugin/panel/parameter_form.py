"""A form that is built from the declarations of an algorithm's parameters."""

from collections.abc import Callable, Sequence
from functools import partial

from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QGridLayout,
    QLineEdit,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from ...core.errors import EarthRiskError, InputError
from ...core.tables.typed import clear_text, typed_number
from ...core.wording import tr
from ...processing_algorithms.framework.map_parameters import MapPoint
from ...processing_algorithms.framework.parameters import (
    Choice,
    Number,
    NumberList,
    Parameter,
    Switch,
)
from ...processing_algorithms.framework.stored_settings import value_of
from .widgets import DropDown, Notice, text_label, theme_icon, tip, typeable

_NUMBER_WIDTH = 12  # digits


def stored_form(parameter: Parameter, typed: str) -> str:
    """What is typed, as a setting: in the parameter's unit, with a decimal point."""
    if not isinstance(parameter, Number | NumberList) or not typed.strip():
        return typed.strip()
    items = [typed] if isinstance(parameter, Number) else typed.split(";")
    numbers = [typed_number(e.strip(), parameter.unit, parameter.range) for e in items if e.strip()]
    if isinstance(parameter, Number) and parameter.is_whole and not numbers[0].is_integer():
        raise InputError("'{text}' is not a whole number.", text=typed)
    return ";".join(map(clear_text, numbers))


def shown_form(parameter: Parameter, stored: str) -> str:
    if not isinstance(parameter, Number | NumberList):
        return stored
    try:
        return "; ".join(typeable(float(each)) for each in stored.split(";"))
    except ValueError:
        return stored


def _title(parameter: Parameter) -> str:
    return str(parameter.definitions()[0].description())


class ParameterForm(QWidget):
    """`read` gives a parameter's stored text by its name, and `write` stores one.

    A field never keeps what could not be stored. `pick` asks for a point from the map, and
    `answered` says that a field has been taken or refused.
    """

    pick = pyqtSignal(str)
    answered = pyqtSignal()

    def __init__(
        self,
        parameters: Sequence[Parameter],
        read: Callable[[str], str],
        write: Callable[[str, str], None],
    ) -> None:
        super().__init__()
        self.parameters = {each.name: each for each in parameters}
        self.fields: dict[str, QWidget] = {}
        self._notices: dict[str, Notice] = {}
        self._read, self._write = read, write
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(3)
        self._grid.setColumnStretch(0, 1)
        for parameter in parameters:
            self._add(parameter)
        self.refresh()

    @property
    def refusals(self) -> list[str]:
        refused = ((self.parameters[name], each.text()) for name, each in self._notices.items())
        return [f"{parameter.label}: {text}" for parameter, text in refused if text]

    def forget_refusals(self) -> None:
        for each in self._notices.values():
            each.say("")
        self.answered.emit()

    def refresh(self) -> None:
        """Show what is stored, but leave a field that is being typed in."""
        for name, field in self.fields.items():
            parameter, text = self.parameters[name], self._read(name)
            if isinstance(field, QLineEdit):
                if not field.isModified():
                    field.setText(shown_form(parameter, text))
            elif isinstance(parameter, Switch):
                field.setChecked(bool(self._chosen(parameter, text, parameter.default)))
            elif isinstance(parameter, Choice):
                unset = -1 if parameter.is_fact else parameter.default
                field.setCurrentIndex(self._chosen(parameter, text, unset) + parameter.is_fact)

    def reveal(self, name: str) -> None:
        """Unfold, scroll to and focus a parameter's field."""
        field, parent = self.fields[name], self.parentWidget()
        while parent is not None:
            if isinstance(parent, QgsCollapsibleGroupBoxBasic):
                parent.setCollapsed(False)
            if isinstance(parent, QScrollArea):
                parent.widget().layout().activate()
                parent.widget().adjustSize()
                parent.ensureWidgetVisible(field)
            parent = parent.parentWidget()
        field.setFocus(Qt.FocusReason.TabFocusReason)

    def store(self, name: str, typed: str) -> None:
        parameter = self.parameters[name]
        with self._notices[name].of_refusals():
            try:
                if (text := stored_form(parameter, typed)) != self._read(name):
                    self._write(name, text)
            except EarthRiskError as error:
                raise InputError("{reason} It was not changed.", reason=error) from None
        self.refresh()
        self.answered.emit()

    @staticmethod
    def _chosen(parameter: Parameter, text: str, unset: int) -> int:
        try:
            return int(value_of(parameter, text)) if text else unset
        except InputError:  # the run says so
            return unset

    def _add(self, parameter: Parameter) -> None:
        name, grid = parameter.name, self._grid
        label, field = text_label(_title(parameter)), self._field(parameter)
        self.fields[name], self._notices[name] = field, Notice()
        label.setBuddy(field)
        field.setAccessibleName(label.text())
        for part in (label, field):
            part.setToolTip(tip(parameter.help))
        at = grid.rowCount()
        if isinstance(parameter, Number | NumberList | Switch):
            field.setFixedWidth(field.fontMetrics().horizontalAdvance("0" * _NUMBER_WIDTH) + 12)
            grid.addWidget(label, at, 0)
            grid.addWidget(field, at, 1)
        else:
            grid.addWidget(label, at, 0, 1, 2)
            grid.addWidget(field, at + 1, 0, 1, 2)
        grid.addWidget(self._notices[name], at + 2, 0, 1, 2)

    def _field(self, parameter: Parameter) -> QWidget:
        name = parameter.name
        if isinstance(parameter, Switch):
            box = QCheckBox()
            box.clicked.connect(lambda is_on: self.store(name, str(int(is_on))))
            return box
        if isinstance(parameter, Choice):
            options = [label for label, _ in parameter.options]
            unset = tr("Not chosen: {option}", option=options[parameter.default])
            skipped = int(parameter.is_fact)
            choices = DropDown([unset] * skipped + options)
            choices.activated.connect(
                lambda at: self.store(name, str(at - skipped) if at >= skipped else "")
            )
            return choices
        line = QLineEdit()
        if (default := getattr(parameter, "default", None)) is not None:
            line.setPlaceholderText(shown_form(parameter, str(default)))
        if isinstance(parameter, MapPoint):
            action = line.addAction(
                theme_icon("mActionMapIdentification"), QLineEdit.ActionPosition.TrailingPosition
            )
            action.setToolTip(tr("Pick it on the map"))
            action.triggered.connect(lambda: self.pick.emit(name))
        line.editingFinished.connect(partial(self._take, name, line))
        return line

    def _take(self, name: str, line: QLineEdit) -> None:
        if line.isModified():
            line.setModified(False)
            self.store(name, line.text())


class AdvancedBox(QgsCollapsibleGroupBoxBasic):
    """A folded form. Its title counts what is set, so that nothing hides in it."""

    def __init__(self, form: ParameterForm, read: Callable[[str], str]) -> None:
        super().__init__()
        self.form, self._read = form, read
        QVBoxLayout(self).addWidget(form)
        self.layout().setContentsMargins(4, 8, 4, 4)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        self.setCollapsed(True)
        self.refresh()

    def refresh(self) -> None:
        count = sum(bool(self._read(name)) for name in self.form.parameters)
        self.setTitle(tr("Advanced ({count} set)", count=count) if count else tr("Advanced"))
