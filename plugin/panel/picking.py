"""One point, picked on the map."""

from collections.abc import Callable
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject
from qgis.gui import QgsMapMouseEvent, QgsMapTool
from qgis.PyQt.QtCore import Qt


class PointPicker(QgsMapTool):
    """It snaps, gives "x,y" in `crs`, and hands the map back to the tool that had it."""

    def __init__(
        self, canvas: Any, crs: QgsCoordinateReferenceSystem, picked: Callable[[str], None]
    ) -> None:
        super().__init__(canvas)
        self._crs, self._picked, self._before = crs, picked, canvas.mapTool()
        self.setCursor(Qt.CursorShape.CrossCursor)
        canvas.setMapTool(self)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        shown = self.canvas().mapSettings().destinationCrs()
        point = QgsCoordinateTransform(shown, self._crs, QgsProject.instance()).transform(
            event.snapPoint()
        )
        self.let_go()
        if event.button() == Qt.MouseButton.LeftButton:
            digits = 8 if self._crs.isGeographic() else 3
            self._picked(f"{point.x():.{digits}f},{point.y():.{digits}f}")

    def let_go(self) -> None:
        canvas = self.canvas()
        if canvas.mapTool() is self:
            canvas.unsetMapTool(self)
            if self._before is not None:
                canvas.setMapTool(self._before)
