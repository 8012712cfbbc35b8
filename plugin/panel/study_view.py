"""One study and one subject in the panel: the verdict, the findings, and the tabs of inputs."""

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import (
    QDialog,
    QMenu,
    QMessageBox,
    QPushButton,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...core.findings import IDLE_ACCEPTANCE, Finding
from ...core.wording import listing, tr
from ...processing_algorithms.framework.stored_settings import settable
from ...processing_algorithms.layers.study_file.contents import BY_TABLE
from ...processing_algorithms.steps.verdict import ACCEPT
from ..workbench import toolbox
from ..workbench.changes import start_editing
from ..workbench.drawing import SIZED_TABLES, resized
from ..workbench.jobs import algorithm_named
from ..workbench.live_study import LiveStudy
from ..workbench.subjects import EARTHING, LPS, SHIELDING
from ..workbench.tools import labels_of
from .findings_view import FindingsView, FirstStep
from .mast_dialog import MastDialog
from .pages import EARTHING_PAGES, LIGHTNING_PAGES, LPS_PAGES, SHIELDING_PAGES, SHORT_TITLES, Page
from .parameter_form import AdvancedBox, ParameterForm
from .picking import PointPicker
from .places import PlaceFinder
from .report_page import ReportPage
from .soil_chart import SoilChart
from .table_dialog import TableDialog, table_of_readings
from .tool_dialogs import (
    DesignDialog,
    EarthTestDialog,
    GenerateDialog,
    ImportDialog,
    SensitivityDialog,
)
from .traverse_chart import TraverseChart
from .verdict_view import VerdictView
from .widgets import (
    Notice,
    button,
    column,
    finish_typing,
    row,
    scrolling,
    text_label,
    theme_icon,
    tip,
)

_TOOLS = {
    each.ALGORITHM: each
    for each in (
        GenerateDialog,
        ImportDialog,
        DesignDialog,
        SensitivityDialog,
        EarthTestDialog,
        MastDialog,
    )
}
_PAGES = {EARTHING: EARTHING_PAGES, SHIELDING: SHIELDING_PAGES, LPS: LPS_PAGES}


def _short_title(table: str) -> str:
    return SHORT_TITLES.get(table, BY_TABLE[table].title)


class StudyView(QWidget):
    def __init__(self, iface: Any, study: LiveStudy) -> None:
        super().__init__()
        self.iface, self.study, self.document, self.subject = (
            iface,
            study,
            study.document,
            study.subject,
        )
        self.algorithm = algorithm_named(study.subject.algorithm)
        self.labels = labels_of(self.algorithm)
        self.verdict, self.findings, self.tabs = VerdictView(), FindingsView(), QTabWidget()
        self.notice, self.chart, self._fit = Notice(), SoilChart(), text_label()
        self.traverse = TraverseChart()
        self.report = ReportPage(iface, study, self.is_ready)
        self.forms: list[ParameterForm] = []
        self.dialogs: dict[str, QDialog] = {}
        self._boxes: list[AdvancedBox] = []
        self._table_buttons: dict[str, QPushButton] = {}
        self._picker: PointPicker | None = None
        self.refused = Notice()
        self._refusal = column(
            self.refused, button(tr("Keep the earlier value"), self._forget_refusals)
        )
        self._fitted = column(self.chart, self._fit)
        self.tabs.setStyleSheet("QTabBar::tab { padding: 4px 6px; }")
        self.tabs.addTab(self.findings, tr("Findings"))
        self._add_pages(_PAGES.get(study.subject, LIGHTNING_PAGES))
        self.tabs.addTab(scrolling(self.report, self._further_tools()), tr("Report"))
        self.places = PlaceFinder(
            iface,
            study,
            self._form_of(),
            self.open_setting,
            self.open_table,
        )
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        for part in (self.verdict, self._refusal, self.notice, self.tabs):
            layout.addWidget(part, int(part is self.tabs))
        self.findings.shown.connect(self._show_place)
        self.findings.accepted.connect(self._ask_to_accept)
        study.updated.connect(self._show_results)
        study.progressed.connect(self.verdict.show_progress)
        self.document.restyled.connect(self._show_inputs)
        self._show_inputs()
        self._show_results()

    def dispose(self) -> None:
        self.study.updated.disconnect(self._show_results)
        self.document.restyled.disconnect(self._show_inputs)
        self.report.abandon()
        if self._picker is not None:
            self._picker.let_go()
        for dialog in self.dialogs.values():
            dialog.done(0)
        self.hide()
        self.deleteLater()

    def is_ready(self) -> bool:
        """Take what is being typed. False while a refused value leaves the inputs in doubt."""
        finish_typing()
        return not self.refused.text()

    def _forget_refusals(self) -> None:
        for form in self.forms:
            form.forget_refusals()

    def open_setting(self, name: str) -> None:
        form = self._form_of()[name]
        pages = map(self.tabs.widget, range(self.tabs.count()))
        self.tabs.setCurrentWidget(next(each for each in pages if each.isAncestorOf(form)))
        form.reveal(name)

    def open_table(self, table: str) -> None:
        table = table_of_readings(self.document) if table in ("readings", "survey") else table
        with self.notice.of_refusals():
            if self.subject is EARTHING or table in ("readings", "survey", "soil"):
                self._show_dialog(table, lambda: TableDialog(self.study, table, self.labels, self))
            else:
                self.iface.showAttributeTable(self.document.layer(table))

    def open_tool(self, name: str) -> None:
        if self.is_ready():
            self._show_dialog(name, lambda: _TOOLS[name](self.iface, self.study, self))

    def draw(self, table: str) -> None:
        with self.notice.of_refusals():
            layer = self.document.layer(table)
            start_editing(layer)
            node = self.document.project.layerTreeRoot().findLayer(layer.id())
            if node is not None:
                node.setItemVisibilityCheckedParentRecursive(True)
            self.iface.setActiveLayer(layer)
            self.iface.actionAddFeature().trigger()
            self.iface.mapCanvas().setFocus()

    def resize_metal(self) -> None:
        with self.notice.of_refusals():
            if self.is_ready():
                layers = {each: self.document.layer(each) for each in SIZED_TABLES}
                self.document.change(
                    tr("Give the grid these sizes"), resized(layers, self.document.settings)
                )

    def set_accepted(self, code: str, is_accepted: bool) -> None:
        codes = self._text(ACCEPT.name).lower().replace(",", " ").replace(";", " ").split()
        kept = [each for each in codes if each != code] + [code] * is_accepted
        if code == IDLE_ACCEPTANCE and self.study.outcome is not None:
            kept = [e for e in codes if any(e == each.code for each in self.study.outcome.findings)]
        with self.notice.of_refusals():
            self._store(ACCEPT.name, ";".join(kept))

    def _ask_to_accept(self, code: str, is_accepted: bool) -> None:
        question = tr(
            "Every finding of this kind ({code}) will stop blocking a pass, also after later "
            "edits. The report will list it as accepted by its author. Accept it?",
            code=code,
        )
        answers = QMessageBox.StandardButton
        if not is_accepted or answers.Yes == QMessageBox.question(
            self, tr("Accept"), question, answers.Yes | answers.No, answers.No
        ):
            self.set_accepted(code, is_accepted)

    def _show_place(self, finding: Finding) -> None:
        self.places.show(finding)

    def _show_dialog(self, name: str, make: Callable[[], QDialog]) -> None:
        dialog = self.dialogs.get(name)
        if dialog is None or not dialog.isVisible():
            if dialog is not None:
                dialog.deleteLater()
            dialog = self.dialogs[name] = make()
        dialog.show()
        dialog.activateWindow()

    def _text(self, name: str) -> str:
        return self.document.text(self.algorithm.ID, name)

    def _store(self, name: str, text: str) -> None:
        self.document.set_text(self.algorithm, name, text)

    def _form_of(self) -> dict[str, ParameterForm]:
        return {name: form for form in self.forms for name in form.parameters}

    def _add_pages(self, pages: tuple[Page, ...]) -> None:
        parameters = settable(self.algorithm)
        placed = {name for page in pages for name in (*page.main, *page.advanced)}
        for page in pages:
            rest = [name for name in parameters if name not in placed and page is pages[0]]
            main, advanced = (
                ParameterForm(
                    [parameters[e] for e in names if e in parameters], self._text, self._store
                )
                for names in (page.main, (*page.advanced, *rest))
            )
            advanced.pick.connect(self._pick)
            for form in (main, advanced):
                form.answered.connect(self._show_results)
            self.forms += [main, advanced]
            self._boxes.append(AdvancedBox(advanced, self._text))
            parts = [*self._above(page), main, self._boxes[-1]]
            if "test_readings" in page.tables:  # it has no advanced settings
                self._boxes[-1].hide()
            if page is EARTHING_PAGES[0]:
                parts.insert(-2, text_label(tr("Sizes of new metal, and of any that has none:")))
                parts.insert(-1, button(tr("Give the grid these sizes"), self.resize_metal))
            self.tabs.addTab(scrolling(*parts), page.title)

    def _above(self, page: Page) -> list[QWidget]:
        pencil, grid = theme_icon("mActionToggleEditing"), theme_icon("mActionOpenTable")
        drawing = [
            button(_short_title(each), partial(self.draw, each), pencil) for each in page.drawn
        ]
        for each, table in zip(drawing, page.drawn, strict=True):
            each.setToolTip(tip(tr("Draw on the layer '{layer}'.", layer=BY_TABLE[table].title)))
        tools = [
            button(f"{_TOOLS[each].VERB}…", partial(self.open_tool, each)) for each in page.tools
        ]
        tables = page.tables
        self._table_buttons |= {
            each: button("", partial(self.open_table, each), grid) for each in tables
        }
        typing = [self._table_buttons[each] for each in tables]
        rows = [row(*each) for each in (drawing, tools, typing) if each]
        rows += [self.traverse] if "test_readings" in tables else []
        return [*rows, self._fitted] if "readings" in tables else rows

    def _further_tools(self) -> QWidget:
        toolbox_button = QPushButton(tr("Open in the toolbox"))
        menu = QMenu(toolbox_button)
        for name, title in toolbox.offered().items():
            menu.addAction(title).triggered.connect(
                lambda _, name=name: self._open_in_toolbox(name)
            )
        toolbox_button.setMenu(menu)
        sensitivity = button(
            tr("Sensitivity…"), partial(self.open_tool, SensitivityDialog.ALGORITHM)
        )
        return column(*[sensitivity] * (self.subject is EARTHING), toolbox_button)

    def _open_in_toolbox(self, name: str) -> None:
        with self.notice.of_refusals():
            values, left_out = toolbox.dialog_values(self.study, name)
            answers = QMessageBox.StandardButton
            warning = tr(
                "It has no place for these inputs of the study, so its results may be too mild: "
                "{inputs}.",
                inputs=listing(left_out, 30),
            )
            if not left_out or answers.Ok == QMessageBox.warning(
                self, toolbox.offered()[name], warning, answers.Ok | answers.Cancel
            ):
                toolbox.open_dialog(name, values)

    def _pick(self, name: str) -> None:
        store = partial(self._form_of()[name].store, name)
        self._picker = PointPicker(self.iface.mapCanvas(), self.document.crs, store)

    def _show_inputs(self) -> None:
        for part in self.forms:
            part.refresh()
        for box in self._boxes:
            box.refresh()
        self.report.refresh()

    def _show_results(self) -> None:
        study = self.study
        if study.subject is not self.subject:
            return
        self.refused.say(" ".join(each for form in self.forms for each in form.refusals))
        self._refusal.setVisible(bool(self.refused.text()))
        self.verdict.show_study(study, bool(self.refused.text()))
        self.chart.show_curve(study.curve)
        if self.subject is EARTHING:
            self.traverse.show_outcome(None if study.error else study.outcome)
        self._fitted.setVisible(study.curve is not None and self.subject in (EARTHING, LPS))
        self._fit.setText(study.curve.description if study.curve else "")
        for table, each in self._table_buttons.items():
            count = self.document.count(
                table_of_readings(self.document) if table == "readings" else table
            )
            each.setText(f"{_short_title(table)} ({count})" if count else f"{_short_title(table)}…")
        steps = [] if study.outcome and not study.error else self._first_steps()
        if any(not each.is_done for each in steps if each is not steps[0] or len(steps) == 1):
            self.findings.show_steps(steps)
        elif study.error:
            self.findings.show_error(study.error, self.labels, self.places.has_place)
        else:
            findings = study.outcome.own_findings if study.outcome else []
            self.findings.show_findings(
                findings, self.labels, self.places.has_place, study.is_stale
            )

    def _first_steps(self) -> list[FirstStep]:
        has, setting, table = self.document.has, self.open_setting, self.open_table
        if self.subject is SHIELDING:
            targets = SHIELDING_PAGES[0].drawn
            ways = {_short_title(each): partial(self.draw, each) for each in targets}
            return [FirstStep(tr("Draw what is to be shielded"), has(*targets), ways)]
        if self.subject is not EARTHING:
            return [
                FirstStep(
                    tr("Draw the buildings"),
                    has("structures"),
                    {tr("Draw"): partial(self.draw, "structures")},
                )
            ]
        tools = {f"{_TOOLS[e].VERB}…": partial(self.open_tool, e) for e in EARTHING_PAGES[0].tools}
        return [
            FirstStep(
                tr("Draw the fence"), has("outline"), {tr("Draw"): partial(self.draw, "outline")}
            ),
            FirstStep(
                tr("Give the soil"),
                has("survey", "readings", "soil") or bool(self._text("RESISTIVITIES")),
                {
                    f"{tr('Readings')}…": partial(table, "readings"),
                    tr("A known soil"): partial(setting, "RESISTIVITIES"),
                },
            ),
            FirstStep(
                tr("Give the fault"),
                has("faults", "earth_wires")
                or bool(self._text("CURRENT") or self._text("FAULT_CURRENT")),
                {
                    tr("Current and duration"): partial(setting, "CURRENT"),
                    f"{BY_TABLE['faults'].title}…": partial(table, "faults"),
                },
            ),
            FirstStep(
                tr("Lay out the grid"),
                has("conductors", "rods"),
                {tr("Draw"): partial(self.draw, "conductors"), **tools},
            ),
        ]
