"""The manual that ships with the plugin, in a window of its own."""

import re
from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QImage, QTextCursor, QTextDocument
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout, QWidget

from ..core.wording import tr
from ..processing_algorithms.host import about

_PICTURE_WIDTH = 760  # pixels


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(f"{about.NAME}: {tr('Help')}")
        self.text = QTextBrowser(openLinks=False)
        self.text.anchorClicked.connect(self._follow)
        self._pages: list[Path] = []
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close, rejected=self.close)
        self._back = buttons.addButton(tr("Back"), QDialogButtonBox.ButtonRole.ResetRole)
        self._back.clicked.connect(self._go_back)
        layout = QVBoxLayout(self)
        layout.addWidget(self.text)
        layout.addWidget(buttons)
        self.resize(_PICTURE_WIDTH + 80, 620)
        own = about.ROOT / "docs" / f"workbench.{tr('en')}.md"
        self.show_page(own if own.is_file() else about.ROOT / "docs" / "workbench.md")

    def show_page(self, page: Path, heading: str = "") -> None:
        self._pages.append(page)
        self._back.setEnabled(len(self._pages) > 1)
        source, document = page.read_text("utf-8"), QTextDocument(self.text)
        for name in re.findall(r"!\[[^\]]*\]\(([^)]+)\)", source):
            image = QImage(str(page.parent / name))
            if image.width() > _PICTURE_WIDTH:
                image = image.scaledToWidth(
                    _PICTURE_WIDTH, Qt.TransformationMode.SmoothTransformation
                )
            document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), image)
        self.text.setDocument(document)
        cursor = QTextCursor(document)
        parsed = QTextDocument()
        parsed.setMarkdown(source)
        ruled = '<table border="1" cellpadding="4" style="border-collapse: collapse">'
        cursor.insertHtml(re.sub(r"<table[^>]*>", ruled, parsed.toHtml()))
        self.text.moveCursor(QTextCursor.MoveOperation.Start)
        self._scroll_to(heading)

    def _scroll_to(self, heading: str) -> None:
        document = self.text.document()
        for block in map(
            document.findBlockByNumber, range(document.blockCount() if heading else 0)
        ):
            if re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-") == heading:
                top = document.documentLayout().blockBoundingRect(block).top()
                self.text.verticalScrollBar().setValue(int(top))
                return

    def _follow(self, link: QUrl) -> None:
        if not link.isRelative():
            QDesktopServices.openUrl(link)
            return
        page = (self._pages[-1].parent / link.path()).resolve() if link.path() else self._pages[-1]
        if page.suffix == ".md" and page.is_file():
            self.show_page(page, link.fragment())

    def _go_back(self) -> None:
        *self._pages, page, _ = self._pages
        self.show_page(page)
