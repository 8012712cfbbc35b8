"""The title block, and the report that is issued with it."""

import base64
from collections.abc import Callable
from functools import partial
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import QBuffer, QByteArray, QIODevice, Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QImage, QPixmap
from qgis.PyQt.QtWidgets import QFileDialog, QFormLayout, QLabel, QLineEdit, QMessageBox, QWidget

from ...core.errors import InputError
from ...core.findings import verdict_name
from ...core.wording import tr
from ...processing_algorithms.framework.stored_settings import LOGO, TITLE_BLOCK
from ...processing_algorithms.reports.words import in_words
from ..workbench.jobs import Job, algorithm_named
from ..workbench.live_study import LiveStudy
from ..workbench.subjects import LPS
from ..workbench.tools import ToolOrder, labels_of
from .widgets import Notice, button, row, theme_icon

_LOGO_PIXELS = 600


class ReportPage(QWidget):
    def __init__(self, iface: Any, study: LiveStudy, is_ready: Callable[[], bool]) -> None:
        super().__init__()
        self._iface, self._study, self._document = iface, study, study.document
        self._is_ready = is_ready
        self.job: Job | None = None
        self.fields = {name: QLineEdit() for name in TITLE_BLOCK}
        self.notice, self._logo = Notice(), QLabel()
        self._no_logo = button("", partial(self._store, LOGO, ""), theme_icon("mActionRemove"))
        self._no_logo.setToolTip(tr("Remove"))
        self._write = button("", self.ask_for_file, theme_icon("mActionSaveAsPDF"))
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.setVerticalSpacing(3)
        for name, field in self.fields.items():
            form.addRow(TITLE_BLOCK[name], field)
            field.editingFinished.connect(partial(self._take, name))
        form.addRow(
            tr("Logo"), row(self._logo, button(tr("Choose…"), self._choose_logo), self._no_logo)
        )
        form.addRow(self.notice)
        form.addRow(self._write)
        if study.subject is LPS:
            form.addRow(button(tr("Write the DXF…"), self.ask_for_drawing))
        self.refresh()

    def refresh(self) -> None:
        settings = self._document.settings
        for name, field in self.fields.items():
            if not field.isModified() and field.text() != settings.get(name, ""):
                field.setText(settings.get(name, ""))
                field.setCursorPosition(0)
        logo = QPixmap()
        if text := settings.get(LOGO):
            logo.loadFromData(QByteArray.fromBase64(text.encode()))
        fitted = Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
        self._logo.setPixmap(logo if logo.isNull() else logo.scaled(48, 24, *fitted))
        for part in (self._logo, self._no_logo):
            part.setVisible(bool(text))
        self._write.setText(tr("Stop") if self.job else tr("Write the report…"))

    def set_logo(self, path: Path) -> None:
        with self.notice.of_refusals():
            image, png = QImage(str(path)), QBuffer()
            if image.isNull():
                raise InputError(
                    "'{name}' is no picture. Choose a PNG or JPEG file.", name=path.name
                )
            if max(image.width(), image.height()) > _LOGO_PIXELS:
                fitted = (
                    Qt.AspectRatioMode.KeepAspectRatio,
                    Qt.TransformationMode.SmoothTransformation,
                )
                image = image.scaled(_LOGO_PIXELS, _LOGO_PIXELS, *fitted)
            png.open(QIODevice.OpenModeFlag.WriteOnly)
            image.save(png, "PNG")
            self._document.store({LOGO: base64.b64encode(bytes(png.data())).decode()})

    def ask_for_file(self) -> None:
        if self.job is not None:
            self.job.cancel()
            return
        if not (self._is_ready() and self._offer_to_save()):
            return
        path, subject = self._document.path, self._study.subject
        revision = "".join(filter(str.isalnum, self._document.settings.get("REVISION", "")))
        stem = " - ".join(filter(None, (path.stem, subject.title, revision)))
        name, kind = QFileDialog.getSaveFileName(
            self,
            tr("Write the report…"),
            str(path.with_name(f"{stem}.pdf")),
            "PDF (*.pdf);;HTML (*.html)",
        )
        if name and Path(name).suffix.lower() not in (".pdf", ".html"):
            name += ".html" if "html" in kind else ".pdf"
            if Path(name).exists():  # the dialog did not ask about this name
                self.notice.say(
                    tr(
                        "'{name}' exists. Choose it in the dialog to replace it.",
                        name=Path(name).name,
                    )
                )
                return
        if name:
            self.write(Path(name))

    def ask_for_drawing(self) -> None:
        if self.job is not None or not self._is_ready():
            return
        proposed = str(self._document.path.with_suffix(".dxf"))
        name, _ = QFileDialog.getSaveFileName(self, tr("Write the DXF…"), proposed, "DXF (*.dxf)")
        file = Path(name if name.lower().endswith(".dxf") else f"{name}.dxf")
        if name and file != Path(name) and file.exists():  # the dialog did not ask about this name
            text = tr("'{name}' exists. Choose it in the dialog to replace it.", name=file.name)
            self.notice.say(text)
        elif name:
            self.write(file)

    def write(self, file: Path) -> None:
        """From a run of its own, on the inputs as they are now."""
        algorithm = algorithm_named(self._study.subject.algorithm)
        output = {".pdf": "REPORT_PDF", ".dxf": "DXF"}.get(file.suffix.lower(), "REPORT")
        order = ToolOrder(algorithm, {output: file}, memory=self._study.memory)
        with self.notice.of_refusals():
            self.job = order.start(
                self._document, partial(self._finish, file, labels_of(algorithm))
            )
        self.refresh()

    def abandon(self) -> None:
        job, self.job = self.job, None
        if job is not None:
            job.abandon()

    def _offer_to_save(self) -> bool:
        if not self._document.has_unsaved_edits:
            return True
        answers = QMessageBox.StandardButton
        question = tr(
            "Save the edits first? Otherwise the report says that its file does not hold them."
        )
        answer = QMessageBox.question(
            self,
            tr("Write the report…"),
            question,
            answers.Save | answers.No | answers.Cancel,
            answers.Save,
        )
        with self.notice.of_refusals():
            if answer == answers.Save:
                self._document.save()
        return answer != answers.Cancel and not self.notice.text()

    def _finish(self, file: Path, labels: dict[str, str], job: Job) -> None:
        self.job = None
        self.refresh()
        bar = self._iface.messageBar()
        if job.error:
            self.notice.say(in_words(job.error, labels))
            bar.pushWarning(tr("No report"), escape(self.notice.text(), quote=False))
        elif job.outcome is not None:
            verdict = verdict_name(job.outcome.values["VERDICT"])
            text = tr(
                "'{name}' was written. Its verdict: {verdict}.", name=file.name, verdict=verdict
            )
            message = bar.createMessage(escape(text, quote=False))
            link = QUrl.fromLocalFile(str(file))
            message.layout().addWidget(button(tr("Open"), partial(QDesktopServices.openUrl, link)))
            bar.pushWidget(message, Qgis.MessageLevel.Info, 30)

    def _take(self, name: str) -> None:
        if (field := self.fields[name]).isModified():
            field.setModified(False)
            self._store(name, field.text().strip())

    def _store(self, name: str, text: str) -> None:
        with self.notice.of_refusals():
            self._document.store({name: text or None})
        self.refresh()

    def _choose_logo(self) -> None:
        kinds = f"{tr('Pictures')} (*.png *.jpg *.jpeg *.svg)"
        name, _ = QFileDialog.getOpenFileName(
            self, tr("Logo"), str(self._document.path.parent), kinds
        )
        if name:
            self.set_logo(Path(name))
