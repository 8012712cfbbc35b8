"""Where a finding lies: on the map, at a setting, or in a layer."""

import re
from collections.abc import Callable, Collection
from functools import partial
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QTimer

from ...core.findings import Finding
from ...core.wording import tr
from ...processing_algorithms.layers.frame import metres_per_unit
from ...processing_algorithms.layers.study_file.contents import BY_TABLE
from ...processing_algorithms.reports.words import ids_in
from ..workbench.live_study import LiveStudy
from ..workbench.start import is_unplaced
from ..workbench.subjects import FINDINGS

_SURROUNDINGS = 12.0  # m that are shown around a place
_ABOUT_THE_SOIL = re.compile("soil|survey|reading|spacing")


def _features_named(message: str, title: str) -> list[int]:
    """The numbers of a layer's features, in either of the two forms that messages have."""
    number = r"[^\d',;-]*(-?\d+)"
    forms = tr("Layer '{name}', {row}"), tr("{row} of '{name}'")
    patterns = (
        re.escape(e).replace(r"\{name\}", re.escape(title)).replace(r"\{row\}", number)
        for e in forms
    )
    return [int(each) for pattern in patterns for each in re.findall(pattern, message)]


class PlaceFinder:
    """`open_setting` and `open_table` take a parameter's and a table's name."""

    def __init__(
        self,
        iface: Any,
        study: LiveStudy,
        settings: Collection[str],
        open_setting: Callable[[str], None],
        open_table: Callable[[str], None],
    ) -> None:
        self._iface, self._study, self._settings = iface, study, settings
        self._open_setting, self._open_table = open_setting, open_table

    def has_place(self, finding: Finding) -> bool:
        is_mapped = (finding.at or finding.site) and self._is_mapped
        return bool(is_mapped or self._named(finding) or self._marked(finding))

    def show(self, finding: Finding) -> None:
        if shapes := self._marked(finding):
            self._zoom(self._study.results.layer(FINDINGS.output), shapes)
        elif (action := self._named(finding)) is not None:
            action()

    @property
    def _is_mapped(self) -> bool:
        """A provisional answer's findings are not on the map."""
        return self._study.outcome is not None and FINDINGS.output in self._study.outcome.layers

    def _marked(self, finding: Finding) -> list[QgsGeometry]:
        layer = self._study.results.layer(FINDINGS.output) if self._is_mapped else None
        return _marks(layer, finding) if isinstance(layer, QgsVectorLayer) else []

    def _named(self, finding: Finding) -> Callable[[], None] | None:
        message = finding.message
        tables = [table for table, each in BY_TABLE.items() if f"'{each.title}'" in message]
        for table in tables:
            if numbers := _features_named(message, BY_TABLE[table].title):
                return partial(self._select, table, numbers)
        ids = ids_in(message)
        ids.append(finding.code.removeprefix("unusual_").upper())
        if name := next((each for each in ids if each in self._settings), None):
            return partial(self._open_setting, name)
        tables += [each.lower() for each in ids[:-1] if each.lower() in BY_TABLE]
        tables += ["readings"] if _ABOUT_THE_SOIL.search(finding.code) else []
        return partial(self._open_table, tables[0]) if tables else None

    def _select(self, table: str, numbers: list[int]) -> None:
        layer = self._study.document.layer(table)
        features = list(layer.getFeatures(QgsFeatureRequest().setFilterFids(numbers)))
        layer.selectByIds([each.id() for each in features])
        shapes = [each.geometry() for each in features if not each.geometry().isEmpty()]
        if shapes and table != "survey":
            self._iface.setActiveLayer(layer)
            self._zoom(layer, shapes)
        else:
            self._open_table(table)

    def _zoom(self, layer: QgsVectorLayer, shapes: list[QgsGeometry]) -> None:
        canvas, extent = self._iface.mapCanvas(), QgsGeometry.collectGeometry(shapes).boundingBox()
        zoom_to(canvas, layer, extent.buffered(_SURROUNDINGS / metres_per_unit(layer.crs())))
        canvas.flashGeometries(shapes, layer.crs())


def zoom_to(canvas: Any, layer: QgsVectorLayer, extent: QgsRectangle, scale: float = 1.0) -> None:
    """`extent` is in the layer's CRS."""
    if canvas.mapSettings().destinationCrs() != QgsProject.instance().crs():  # it follows later
        canvas.setDestinationCrs(QgsProject.instance().crs())
    shown = canvas.mapSettings().layerExtentToOutputExtent(layer, extent)
    shown.scale(scale)

    def go() -> None:
        canvas.setExtent(shown)
        canvas.refresh()

    go()
    QTimer.singleShot(0, go)  # after QGIS's own zoom to a project's first layers


def extent_of(layer: QgsVectorLayer) -> QgsRectangle:
    # QGIS 3.22 loses a layer's own extent while another layer of its file is edited.
    shapes = [each.geometry() for each in layer.getFeatures() if not each.geometry().isEmpty()]
    return QgsGeometry.collectGeometry(shapes).boundingBox()


def _main_layer(study: LiveStudy) -> QgsVectorLayer | None:
    tables = ("outline", "conductors", "structures", "survey", "equipment", "buses", "masts")
    return next((study.document.layer(each) for each in tables if study.document.has(each)), None)


def zoom_to_study(canvas: Any, study: LiveStudy) -> None:
    """Local metres are nowhere on the earth, so they share a map with no other CRS."""
    if (layer := _main_layer(study)) is not None:
        project = study.document.project
        if is_unplaced(layer.crs()) or is_unplaced(project.crs()):
            project.setCrs(layer.crs())
        zoom_to(canvas, layer, extent_of(layer), 1.4)


def bring_into_view(canvas: Any, study: LiveStudy) -> None:
    """So that one study's verdict never stands beside another's map."""
    if (layer := _main_layer(study)) is not None:
        shown = canvas.mapSettings().layerExtentToOutputExtent(layer, extent_of(layer))
        if not canvas.extent().intersects(shown):
            zoom_to_study(canvas, study)


def _marks(layer: QgsVectorLayer, finding: Finding) -> list[QgsGeometry]:
    """Its own points, or else those of the findings that it sums up."""
    request = QgsFeatureRequest(
        QgsExpression(QgsExpression.createFieldEqualityExpression("code", finding.code))
    )
    alike = [each for each in layer.getFeatures(request) if not each.geometry().isEmpty()]
    own = [each for each in alike if finding.message.startswith(each["message"])]
    return [each.geometry() for each in own or (alike if finding.site or not finding.place else [])]
