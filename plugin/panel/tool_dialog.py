"""The window of a tool that works on the study: its own parameters, its progress and its
account."""

from collections.abc import Collection, Sequence
from html import escape
from pathlib import Path
from typing import Any, ClassVar

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QProgressBar,
    QSplitter,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ...core.errors import EarthRiskError
from ...core.findings import LEVELS
from ...core.wording import tr
from ...processing_algorithms.framework.map_parameters import Crs
from ...processing_algorithms.framework.stored_settings import settable
from ...processing_algorithms.reports.words import in_words
from ..workbench.jobs import Job, algorithm_named
from ..workbench.live_study import LiveStudy
from ..workbench.tools import ToolOrder, ToolResult, labels_of
from .parameter_form import AdvancedBox, ParameterForm
from .picking import PointPicker
from .widgets import finding_paragraph, finish_typing, paragraph, scrolling


class ToolDialog(QDialog):
    """A subclass gives the `order`, and `takes` its result. What is typed is kept in the study."""

    ALGORITHM: ClassVar[str]
    VERB: ClassVar[str]
    CLOSES: ClassVar[bool] = False
    """Whether it closes once it has worked, if it has nothing grave to say."""

    def __init__(self, iface: Any, study: LiveStudy, parent: QWidget) -> None:
        super().__init__(parent)
        self.iface, self.study, self.document = iface, study, study.document
        self.algorithm = algorithm_named(self.ALGORITHM)
        self.labels = labels_of(self.algorithm)
        self.job: Job | None = None
        self._picker: PointPicker | None = None
        self.setWindowTitle(self.algorithm.displayName())
        inherited = self.inherited()
        own = [
            e
            for e in settable(self.algorithm).values()
            if e.name not in inherited and not isinstance(e, Crs)
        ]
        self.form, rest = (
            ParameterForm([e for e in own if e.advanced is is_advanced], self._text, self._store)
            for is_advanced in (False, True)
        )
        self.form.pick.connect(self._pick)
        self._advanced = AdvancedBox(rest, self._text)
        self._advanced.setCollapsed(bool(self.form.parameters))
        self.account = QTextBrowser(openLinks=False)
        self.account.anchorClicked.connect(QDesktopServices.openUrl)
        self.account.setHtml("".join(map(paragraph, self.introduction())))
        self._progress = QProgressBar(visible=False)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close, rejected=self.close)
        self.go = buttons.addButton(self.VERB, QDialogButtonBox.ButtonRole.ActionRole)
        self.go.setDefault(True)
        self.go.clicked.connect(lambda: self.start())
        content = QSplitter(childrenCollapsible=False)
        content.addWidget(scrolling(*self.first_fields(), self.form, self._advanced))
        content.addWidget(self.account)
        content.setSizes([440, 320])
        layout = QVBoxLayout(self)
        for part in (content, self._progress, buttons):
            layout.addWidget(part, int(part is content))
        self.resize(780, 320 if self.CLOSES else 520)

    def inherited(self) -> Collection[str]:
        """The parameters that are the study's own, and so are not asked for here."""
        return ()

    def introduction(self) -> Sequence[str]:
        return self.algorithm.paragraphs()

    def first_fields(self) -> Sequence[QWidget]:
        return ()

    def order(self) -> ToolOrder:
        raise NotImplementedError

    def takes(self, result: ToolResult) -> Sequence[str | Path]:
        """Returns what to say of it: sentences, and files to link to."""
        raise NotImplementedError

    def start(self) -> None:
        """Or stop, while it is working."""
        if self.job is not None:
            self.job.cancel()
            return
        finish_typing()
        if refusals := [*self.form.refusals, *self._advanced.form.refusals]:
            self._refuse(" ".join(refusals))
            for form in (self.form, self._advanced.form):
                form.forget_refusals()
            return
        try:
            self.job = self.order().start(self.document, self._finish)
        except EarthRiskError as error:
            self._refuse(str(error))
            return
        self.job.progressChanged.connect(self._show_progress)
        self._show_progress(0)
        self._progress.show()
        self.go.setText(tr("Stop"))

    def done(self, result: int) -> None:
        job, self.job = self.job, None
        if job is not None:
            job.abandon()
        if self._picker is not None:
            self._picker.let_go()
        super().done(result)

    def _show_progress(self, percent: float) -> None:
        self._progress.setValue(int(percent))

    def _text(self, name: str) -> str:
        return self.document.text(self.ALGORITHM, name)

    def _store(self, name: str, text: str) -> None:
        self.document.set_text(self.algorithm, name, text)
        self._advanced.refresh()

    def _pick(self, name: str) -> None:
        def picked(text: str) -> None:
            self.form.store(name, text)
            self.showNormal()
            self.activateWindow()

        self._picker = PointPicker(self.iface.mapCanvas(), self.document.crs, picked)

    def _finish(self, job: Job) -> None:
        self.job = None
        self._progress.hide()
        self.go.setText(self.VERB)
        if job.outcome is None:
            self._refuse(job.error or tr("Stopped. The study was not changed."))
            return
        try:
            said = self.takes(job.outcome)
        except EarthRiskError as error:
            self._refuse(str(error))
            return
        findings = sorted(job.outcome.findings, key=lambda each: LEVELS.index(each.level))
        parts = [_link_to(each) if isinstance(each, Path) else paragraph("", each) for each in said]
        parts += [finding_paragraph(each, self.labels) for each in findings]
        self.account.setHtml("".join(parts))
        if self.CLOSES and all(each.code == "no_rods" for each in findings):
            self.accept()

    def _refuse(self, text: str) -> None:
        self.account.setHtml(paragraph(in_words(text, self.labels), is_grave=True))


def _link_to(file: Path) -> str:
    address = QUrl.fromLocalFile(str(file)).toString(QUrl.ComponentFormattingOption.FullyEncoded)
    return f'<p><a href="{address}">{escape(tr("Open {name}", name=file.name))}</a></p>'
