"""A report on A4 pages. It needs no window, and may run in a task.

Qt's rich text sets each piece. It has no rules for keeping things together, so the pieces are
dealt onto the pages here.
"""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF, QPointF, QRectF, QSizeF, Qt, QUrl
from qgis.PyQt.QtGui import (
    QColor,
    QFont,
    QImage,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
    QTextDocument,
)

from ...core.wording import tr
from ..host import about
from .contents import pieces_of
from .markup import (
    SHARED_STYLE,
    ContentsList,
    Illustration,
    Masthead,
    Paragraph,
    Piece,
    SectionHeading,
    Tabulation,
)
from .page import Report

_PRINT_STYLE = """
h1 { font-size: xx-large; margin: 0; }
h2 { font-size: x-large; margin: 0; }
p { margin: 0; }
.caption { margin-bottom: 3px; }
"""
# Shares of the page's height.
_FOOTER, _GAP, _ABOVE_HEADING, _TALLEST_PICTURE, _SHORT_TABLE = 0.03, 0.012, 0.008, 0.435, 0.25
_BRIEF = 0.08  # an opening paragraph up to this high stays with its table or figure
_LEAST_PICTURE = 0.75  # of its size, to which a picture may shrink to stay on a page
_LEAST_ROWS, _MOST_ROWS = 3, 80  # of a part of a table


@dataclass(frozen=True)
class _Box:
    """Text, with any picture above it. One that `leads` stays on the page of the next."""

    text: QTextDocument
    above: float = 0.0
    leads: bool = False
    anchor: str = ""
    image: QImage | None = None
    image_height: float = 0.0

    @property
    def height(self) -> float:
        return self.image_height + float(self.text.size().height())


class _Typesetter:
    """Sets HTML to the width of the page, and remembers it for the second pass."""

    def __init__(self, writer: QPdfWriter) -> None:
        self._writer, self._known = writer, dict[str, QTextDocument]()
        self.width, self.height = float(writer.width()), (1 - _FOOTER) * float(writer.height())
        self.font = QFont("DejaVu Sans", 8)
        self.font.setStyleHint(QFont.StyleHint.SansSerif)

    def set(self, html: str, logo: QImage | None = None) -> QTextDocument:
        if html not in self._known:
            document = self._known[html] = QTextDocument()
            document.documentLayout().setPaintDevice(self._writer)
            document.setDefaultFont(self.font)
            document.setDefaultStyleSheet(SHARED_STYLE + _PRINT_STYLE)
            document.setDocumentMargin(0)
            if logo is not None:
                document.addResource(QTextDocument.ResourceType.ImageResource, QUrl("logo"), logo)
            document.setHtml(f"<body>{html}</body>")
            document.setTextWidth(self.width)
        return self._known[html]


class _Pages:
    """`sheets` has the boxes of each page, with their tops."""

    def __init__(self, setter: _Typesetter, pieces: Sequence[Piece], known: dict[str, int]) -> None:
        """`known` has the page of each heading, from an earlier pass."""
        self._setter, self._gap = setter, _GAP * setter.height
        self.sheets: list[list[tuple[float, _Box]]] = [[]]
        self._filled, self._leading = 0.0, list[_Box]()
        for piece, following in zip_longest(pieces, pieces[1:]):
            self._add(piece, known, isinstance(following, Tabulation | Illustration))

    @property
    def anchors(self) -> dict[str, int]:
        return {box.anchor: n for n, sheet in enumerate(self.sheets, 1) for _, box in sheet}

    def _add(self, piece: Piece, known: dict[str, int], precedes_exhibit: bool) -> None:
        text, above = self._setter.set, _ABOVE_HEADING * self._setter.height
        if isinstance(piece, Masthead):
            self._masthead(piece)
        elif isinstance(piece, SectionHeading):
            self._place(_Box(text(piece.html), above, leads=True, anchor=piece.anchor))
        elif isinstance(piece, ContentsList):
            if len(self.sheets) == 1:  # the summary has its page to itself
                self._turn()
            self._place(_Box(text(piece.html), above, leads=True))
            self._table(piece.table([str(known.get(each.anchor, "")) for each in piece.headings]))
        elif isinstance(piece, Paragraph):
            paragraph = _Box(text(piece.html))
            is_brief = paragraph.height < _BRIEF * self._setter.height
            opens = bool(self._leading) or piece.html.endswith(":</p>")
            self._place(replace(paragraph, leads=precedes_exhibit and is_brief and opens))
        elif isinstance(piece, Illustration):
            self._picture(piece)
        else:
            self._table(piece)

    def _masthead(self, piece: Masthead) -> None:
        logo, tag, width = QImage.fromData(piece.logo), "", self._setter.width
        if not logo.isNull():
            room = QSizeF(0.25 * width, 0.08 * width)
            size = QSizeF(logo.size()).scaled(room, Qt.AspectRatioMode.KeepAspectRatio).toSize()
            tag = f'<img src="logo" width="{size.width()}" height="{size.height()}">'
        self._place(_Box(self._setter.set(piece.html(tag), logo)))

    def _picture(self, piece: Illustration) -> None:
        setter, image = self._setter, QImage.fromData(piece.png)
        height = min(
            setter.width * image.height() / image.width(), _TALLEST_PICTURE * setter.height
        )
        box = _Box(setter.set(piece.caption_html), image=image)
        if _LEAST_PICTURE * height <= (room := self._room - box.height - 1) < height:
            height = room
        self._place(replace(box, image_height=height))

    def _table(self, table: Tabulation) -> None:
        """A long table goes on under its caption and header. No row is split."""
        start, count = 0, len(table.rows)

        def part(stop: int) -> _Box:
            return _Box(self._setter.set(table.html(start, stop)))

        while start < count:
            stop = min(count, start + _MOST_ROWS)
            is_short = not start and part(stop).height < _SHORT_TABLE * self._setter.height
            if not is_short and part(stop).height > self._room:
                stops = range(start + 1, stop)
                stop = start + bisect_right(stops, self._room, key=lambda at: part(at).height)
                if self._filled and min(stop, count - 2) - start < _LEAST_ROWS:
                    self._turn()
                    continue
                stop = max(min(stop, count - 2), start + 1)
            self._place(part(stop))
            start = stop
            if start < count:
                self._turn()

    @property
    def _room(self) -> float:
        waiting = sum(each.above + each.height + self._gap for each in self._leading)
        return self._setter.height - self._filled - waiting

    def _turn(self) -> None:
        if self._filled:
            self.sheets.append([])
            self._filled = 0.0

    def _place(self, box: _Box) -> None:
        if box.leads:
            self._leading.append(box)
            return
        if box.height > self._room:
            self._turn()
        for each in (*self._leading, box):
            top = self._filled + each.above if self._filled else 0.0
            self.sheets[-1].append((top, each))
            self._filled = top + each.height + self._gap
        self._leading = []


def as_pdf(report: Report) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(report.title)
    writer.setCreator(f"{about.NAME} {about.VERSION}")
    # Qt takes a picture's size in the screen's dots, and distorts it on a device that has others.
    writer.setResolution(QImage(1, 1, QImage.Format.Format_Mono).logicalDpiY())
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(18, 13, 15, 10), QPageLayout.Unit.Millimeter)
    setter, pieces = _Typesetter(writer), pieces_of(report)
    pages = _Pages(setter, pieces, {})
    if any(isinstance(each, ContentsList) for each in pieces):
        pages = _Pages(setter, pieces, pages.anchors)

    painter = QPainter(writer)
    painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
    for number, sheet in enumerate(pages.sheets, 1):
        if number > 1:
            writer.newPage()
        for top, box in sheet:
            _draw(painter, setter, top, box)
        page = tr("Page {number} of {count}", number=number, count=len(pages.sheets))
        _footer(painter, setter, report, page)
    painter.end()
    return bytes(buffer.data())


def _draw(painter: QPainter, setter: _Typesetter, top: float, box: _Box) -> None:
    painter.save()
    painter.translate(0, top)
    # What is too large for any page, such as a very long row, is shrunk and never cut.
    scale = min(1.0, (setter.height - top) / box.height, setter.width / box.text.size().width())
    painter.scale(scale, scale)
    if box.image is not None:
        width = box.image_height * box.image.width() / box.image.height()
        painter.drawImage(QRectF((setter.width - width) / 2, 0, width, box.image_height), box.image)
        painter.translate(0, box.image_height)
    box.text.drawContents(painter)
    painter.restore()


def _footer(painter: QPainter, setter: _Typesetter, report: Report, page: str) -> None:
    block, width = report.title_block, setter.width
    revision = block.revision and tr("Revision {revision}", revision=block.revision)
    name = "  ·  ".join(filter(None, (block.number, revision, report.title)))
    area = QRectF(0, (1 + _FOOTER / 2) * setter.height, width, _FOOTER / 2 * setter.height)
    painter.setFont(QFont(setter.font.family(), 7))
    painter.setPen(QColor("#b8c4cc"))
    painter.drawLine(QPointF(0, area.top() - 2), QPointF(width, area.top() - 2))
    painter.setPen(QColor("#55656f"))
    name = painter.fontMetrics().elidedText(name, Qt.TextElideMode.ElideRight, int(0.8 * width))
    painter.drawText(area, int(Qt.AlignmentFlag.AlignLeft), name)
    painter.drawText(area, int(Qt.AlignmentFlag.AlignRight), page)
