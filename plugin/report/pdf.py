"""A report on A4 pages, laid out by Qt's rich text. It needs no window, and may run in a task."""

from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSizeF, Qt, QUrl
from qgis.PyQt.QtGui import (
    QFont,
    QImage,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
    QTextDocument,
)

from .. import about
from .page import SHARED_STYLE, Picture, Report, body_of

_DOTS_PER_INCH = 96
_FOOTER = 28  # dots


def as_pdf(report: Report) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(report.title)
    writer.setCreator(f"{about.NAME} {about.VERSION}")
    writer.setResolution(_DOTS_PER_INCH)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(18, 15, 15, 10), QPageLayout.Unit.Millimeter)
    width, height = writer.width(), writer.height() - _FOOTER
    document = _document(report, writer, QSizeF(width, height))

    painter = QPainter(writer)
    painter.setFont(QFont(document.defaultFont().family(), 7))
    for page in range(document.pageCount()):
        if page:
            writer.newPage()
        footer = f"{report.title}  ·  {page + 1} / {document.pageCount()}"
        corner = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom
        painter.drawText(QRectF(0, height, width, _FOOTER), int(corner), footer)
        painter.save()
        painter.translate(0, -page * height)
        document.drawContents(painter, QRectF(0, page * height, width, height))
        painter.restore()
    painter.end()
    return bytes(buffer.data())


def _document(report: Report, writer: QPdfWriter, page: QSizeF) -> QTextDocument:
    document = QTextDocument()
    document.documentLayout().setPaintDevice(writer)
    font = QFont("DejaVu Sans", 8)
    font.setStyleHint(QFont.StyleHint.SansSerif)
    document.setDefaultFont(font)
    document.setDefaultStyleSheet(SHARED_STYLE)
    images: list[QImage] = []

    def image_tag(picture: Picture) -> str:
        images.append(QImage.fromData(picture.png))
        shown = min(
            page.width() - 40, 0.44 * page.height() * images[-1].width() / images[-1].height()
        )
        return f'<img src="picture{len(images) - 1}" width="{shown:.0f}">'

    document.setHtml(f"<body>{body_of(report, image_tag)}</body>")
    for number, image in enumerate(images):
        document.addResource(
            QTextDocument.ResourceType.ImageResource, QUrl(f"picture{number}"), image
        )
    document.setPageSize(page)
    return document
