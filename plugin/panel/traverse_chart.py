"""A site test's curve over its readings, drawn with Qt so that it can follow the typing."""

import math

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPaintEvent, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ...core.wording import numeral, tr
from ...processing_algorithms.layers.styles.palette import BLUE, INK, RED
from ..workbench.outcome import Outcome, TraverseCurve

_MARK = 3.0  # pixels


def _even_ticks(top: float) -> list[float]:
    decade = 10.0 ** math.floor(math.log10(top / 4))
    step = next(decade * each for each in (1, 2, 5, 10) if top / (decade * each) <= 5)
    return [step * each for each in range(int(top / step) + 1)]


class TraverseChart(QWidget):
    """It is hidden while there are no readings."""

    def __init__(self) -> None:
        super().__init__()
        self.curve: TraverseCurve | None = None
        self.setMinimumSize(200, 150)
        self.setToolTip(
            tr(
                "Dots are readings, and crosses are readings that were dropped. The line is the "
                "model, and the dashes are the resistance that the readings imply."
            )
        )

    def show_outcome(self, outcome: Outcome | None) -> None:
        self.curve = outcome.traverse if outcome else None
        self.setHidden(self.curve is None)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(self.rect(), QColor("#ffffff"))
        if self.curve is not None:
            self._draw(painter, self.curve)
        painter.end()

    def _draw(self, painter: QPainter, curve: TraverseCurve) -> None:
        read = [*curve.used, *curve.dropped]
        right = max(each[0] for each in (*curve.model, *read))
        middle = curve.model[len(curve.model) // 2][1]
        top = max(1.1 * max(each[1] for each in read), 1.3 * curve.implied, 1.3 * middle)
        line, sides = painter.fontMetrics().height(), Qt.AlignmentFlag
        indent = painter.fontMetrics().horizontalAdvance("00000")
        frame = QRectF(indent, line + 2, self.width() - indent - 12, self.height() - 3 * line - 4)

        def at(along: float, ohms: float) -> QPointF:
            across, up = along / right * frame.width(), ohms / top * frame.height()
            return QPointF(frame.left() + across, frame.bottom() - up)

        painter.setPen(QColor("#e3e8eb"))
        labels = [
            (QRectF(4, 0, self.width(), line), sides.AlignLeft, tr("Reading (Ω)")),
            (
                QRectF(0, frame.bottom() + line, self.width(), line),
                sides.AlignHCenter,
                tr("Chainage (m)"),
            ),
        ]
        for tick in _even_ticks(right):
            painter.drawLine(at(tick, top), foot := at(tick, 0))
            labels.append(
                (QRectF(foot.x() - 30, foot.y(), 60, line), sides.AlignHCenter, numeral(tick))
            )
        for tick in _even_ticks(top):
            painter.drawLine(start := at(0, tick), at(right, tick))
            labels.append(
                (QRectF(0, start.y() - line / 2, indent - 4, line), sides.AlignRight, numeral(tick))
            )
        painter.setPen(QColor(INK))
        for label in labels:
            painter.drawText(*label)
        painter.setClipRect(frame.adjusted(-_MARK, -_MARK, _MARK, _MARK))
        painter.setPen(QPen(QColor(INK), 1, Qt.PenStyle.DashLine))
        painter.drawLine(at(0, curve.implied), at(right, curve.implied))
        painter.setPen(QPen(QColor(BLUE), 2))
        painter.drawPolyline(QPolygonF([at(*each) for each in curve.model]))
        painter.setPen(QPen(QColor(RED), 1.5))
        for each in curve.dropped:
            for arm in (QPointF(_MARK, _MARK), QPointF(_MARK, -_MARK)):
                painter.drawLine(at(*each) - arm, at(*each) + arm)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(INK))
        for each in curve.used:
            painter.drawEllipse(at(*each), _MARK, _MARK)
