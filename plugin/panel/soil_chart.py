"""The soil's curve over its readings, drawn with Qt so that it can follow the typing."""

import math
from collections.abc import Sequence

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPaintEvent, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ...core.wording import numeral, tr
from ...processing_algorithms.layers.styles.palette import BLUE, INK, POTENTIAL_RAMP, RED
from ..workbench.outcome import SoilCurve

_MARGIN = 1.25  # times, beyond the least and the greatest value
_MARK = 2.5  # pixels


def _ticks(low: float, high: float) -> list[float]:
    steps = (1, 2, 5) if high / low < 300 else (1,)
    decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    return [
        tick for each in decades for step in steps if low <= (tick := step * 10.0**each) <= high
    ]


class SoilChart(QWidget):
    """Apparent resistivity against spacing, on logarithmic axes."""

    def __init__(self) -> None:
        super().__init__()
        self.curve: SoilCurve | None = None
        self.setMinimumSize(200, 150)
        self.setToolTip(
            tr(
                "Dots are readings, and crosses are readings that were dropped. The line is the "
                "fitted soil, and the band holds nine in ten of the soils that agree with the "
                "readings."
            )
        )

    def show_curve(self, curve: SoilCurve | None) -> None:
        if curve != self.curve:
            self.curve = curve
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(self.rect(), QColor("#ffffff"))
        painter.setPen(QColor(INK))
        if self.curve is None:
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, tr("No readings to show"))
        else:
            self._draw(painter, self.curve)
        painter.end()

    def _draw(self, painter: QPainter, curve: SoilCurve) -> None:
        points = [*curve.used, *curve.dropped, *curve.fitted, *curve.band]
        spacings, values = [each[0] for each in points], [v for each in points for v in each[1:]]
        left, right = min(spacings) / _MARGIN, max(spacings) * _MARGIN
        bottom, top = min(values) / _MARGIN**2, max(values) * _MARGIN**2
        line = painter.fontMetrics().height()
        indent = painter.fontMetrics().horizontalAdvance("000000")
        frame = QRectF(indent, line + 2, self.width() - indent - 8, self.height() - 3 * line - 4)

        def at(spacing: float, value: float) -> QPointF:
            across = math.log(spacing / left) / math.log(right / left)
            up = math.log(value / bottom) / math.log(top / bottom)
            return QPointF(
                frame.left() + across * frame.width(), frame.bottom() - up * frame.height()
            )

        def label(text: str, box: QRectF, side: Qt.AlignmentFlag) -> None:
            painter.setPen(QColor(INK))
            painter.drawText(box, side, text)

        sides, rule = Qt.AlignmentFlag, QColor("#e3e8eb")
        for tick in _ticks(left, right):
            painter.setPen(rule)
            painter.drawLine(at(tick, top), foot := at(tick, bottom))
            label(numeral(tick), QRectF(foot.x() - 30, foot.y(), 60, line), sides.AlignHCenter)
        for tick in _ticks(bottom, top):
            painter.setPen(rule)
            painter.drawLine(start := at(left, tick), at(right, tick))
            label(
                numeral(tick), QRectF(0, start.y() - line / 2, indent - 4, line), sides.AlignRight
            )
        label(tr("Apparent resistivity (Ω·m)"), QRectF(4, 0, self.width(), line), sides.AlignLeft)
        label(
            tr("Spacing (m)"),
            QRectF(frame.left(), frame.bottom() + line, frame.width(), line),
            sides.AlignHCenter,
        )

        def path(pairs: Sequence[Sequence[float]]) -> QPolygonF:
            return QPolygonF([at(*each) for each in pairs])

        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(POTENTIAL_RAMP[1]))
        painter.drawPolygon(
            path([each[:2] for each in curve.band] + [each[::2] for each in reversed(curve.band)])
        )
        painter.setBrush(QColor(INK))
        for each in curve.used:
            painter.drawEllipse(at(*each), _MARK, _MARK)
        painter.setPen(QPen(QColor(RED), 1.5))
        for each in curve.dropped:
            for arm in (QPointF(_MARK + 1, _MARK + 1), QPointF(_MARK + 1, -_MARK - 1)):
                painter.drawLine(at(*each) - arm, at(*each) + arm)
        painter.setPen(QPen(QColor(BLUE), 2))
        painter.drawPolyline(path(curve.fitted))
