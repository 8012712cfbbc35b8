"""A run's layers in the project: the new ones styled and on top, and the earlier ones marked."""

from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from uuid import uuid4

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsDataProvider,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

from ...core.wording import tr
from ..host.compat import set_drawing_order
from ..layers.batch import can_be_styled
from ..layers.storage.databases import tables_of
from ..layers.storage.places import Place, place_of_layer
from ..layers.storage.stored_styles import STYLES
from ..layers.study_file.project import ROLE
from .run import Written

_ALGORITHM, _RUN = "earthrisk/algorithm", "earthrisk/run"
_NAME, _WAS_SHOWN = "earthrisk/name", "earthrisk/was_shown"
"""Layer properties. The last two are those of a layer from before it was marked as earlier."""

# QGIS holds no reference to a post-processor's Python side, so these do until it has run.
_waiting: set["_OnLoad"] = set()


class _OnLoad(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, display: "Display", written: Written) -> None:
        super().__init__()
        self._display, self._written = display, written
        self.has_run = False

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._display.show_new(layer, self._written)
        self.has_run = True


class _MainThread(QObject):
    asked = pyqtSignal(object)

    @pyqtSlot(object)
    def call(self, action: Callable[[], None]) -> None:
        action()


@cache
def _main_thread() -> _MainThread:
    caller = _MainThread()
    caller.moveToThread(QCoreApplication.instance().thread())
    caller.asked.connect(caller.call, Qt.ConnectionType.QueuedConnection)
    return caller


def _is_main_thread() -> bool:
    return bool(QThread.currentThread() == QCoreApplication.instance().thread())


def release_crs_cache() -> None:
    """Call at the end of a run's thread, so that what it made can outlive it.

    QGIS empties each cached CRS when the thread that first made it ends, half a minute later.
    Layers that share it then have a valid CRS that transforms nothing.
    """
    if not _is_main_thread():
        QgsCoordinateReferenceSystem.invalidateCache()


def loaded_files(project: QgsProject | None) -> list[tuple[QgsMapLayer, Place]]:
    layers = project.mapLayers().values() if project else ()
    return [(layer, place) for layer in layers if (place := place_of_layer(layer))]


class Display:
    """`unwritten` are destinations at which an earlier run's output still stands."""

    def __init__(
        self,
        algorithm: str,
        outputs: Sequence[Written],
        unwritten: Sequence[Place],
        project: QgsProject | None,
    ) -> None:
        self._algorithm, self._outputs, self._unwritten = algorithm, outputs, unwritten
        self._project, self._run = project, uuid4().hex
        self._is_refreshed = False
        self._earlier: list[str] = []
        self._ranks: dict[str, int] = {}

    def refresh_soon(self) -> None:
        """From any thread. QGIS skips a run's last step if Cancel comes after its files moved."""
        if _is_main_thread():
            self._refresh()
        else:
            _main_thread().asked.emit(self._refresh)

    def prepare_loading(self, context: QgsProcessingContext, titles: Mapping[str, str]) -> None:
        """`titles` are by output."""
        if _is_main_thread():
            self._refresh()
        _waiting.difference_update([each for each in _waiting if each.has_run])
        for written in self._outputs:
            if not context.willLoadLayerOnCompletion(written.destination):
                continue
            if showing := self._showing(written):
                self._bring_forward(showing[0], written)
                others = context.layersToLoadOnCompletion()
                del others[written.destination]
                context.setLayersToLoadOnCompletion(others)
        for written in self._outputs:
            if context.willLoadLayerOnCompletion(written.destination):
                details = context.layerToLoadOnCompletionDetails(written.destination)
                if details.name == details.outputName:  # as a model names it
                    details.name = titles.get(details.name, details.name)
                _waiting.add(on_load := _OnLoad(self, written))
                details.setPostProcessor(on_load)
                set_drawing_order(details, written.rank)

    def show_new(self, layer: QgsMapLayer, written: Written) -> None:
        self._refresh()
        self._adopt(layer, written)
        project = self._project
        if project is None or project.layerTreeRoot().findLayer(layer.id()) is None:
            return
        self._ranks[layer.id()] = written.rank
        self._stack(project)
        node = project.layerTreeRoot().findLayer(layer.id())
        node.setItemVisibilityChecked(written.is_shown)
        node.setExpanded(False)  # the view acts only on a change, and the legend is new
        node.setExpanded(written.is_shown)

    def _bring_forward(self, layer: QgsMapLayer, written: Written) -> None:
        """A layer that stands in for a new one is ticked, and stacked unless the user grouped
        it."""
        root = self._project.layerTreeRoot() if self._project else None
        node = (
            root.findLayer(layer.id())
            if root is not None and not layer.customProperty(ROLE)
            else None
        )
        if node is not None and written.is_shown:
            node.setItemVisibilityChecked(True)
        if node is not None and node.parent().parent() is None:
            self._ranks[layer.id()] = written.rank

    def _showing(self, written: Written) -> list[QgsMapLayer]:
        if (target := written.place) is None:
            return []
        return [
            layer
            for layer, place in loaded_files(self._project)
            if layer.isValid()
            and place.overlaps(target)
            and (target.table is None or place.table or _only_table(layer) == target.table.lower())
        ]

    def _refresh(self) -> None:
        if self._is_refreshed:
            return
        self._is_refreshed = True
        loaded = loaded_files(self._project)
        if self._project is not None:
            layers = self._project.mapLayers()
            self._earlier = [key for key, each in layers.items() if each.customProperty(_RUN)]
        for written in self._outputs:
            if written.place is None:
                continue
            if written.replaced and not written.is_raster:
                # QGIS shares its connections to a file, also with layers outside the project.
                any_layer = QgsVectorLayer(written.destination)
                if any_layer.isValid():
                    any_layer.dataProvider().reloadData()
            for layer, place in loaded:
                if place.overlaps(written.place):
                    reopen(layer, place.path)
        for written in self._outputs:
            for layer in self._showing(written):
                self._adopt(layer, written)
        for layer, place in loaded:
            if any(map(place.overlaps, self._unwritten)) and not layer.customProperty(ROLE):
                _mark_as_earlier(layer, self._project)

    def _adopt(self, layer: QgsMapLayer, written: Written) -> None:
        """Make the layer this run's. A study's own layer is an input, and keeps its form."""
        if layer.customProperty(ROLE) or not layer.isValid():
            return
        if written.style is not None and can_be_styled(layer):
            written.style(layer)
        layer.triggerRepaint()
        layer.setCustomProperty(_ALGORITHM, self._algorithm)
        layer.setCustomProperty(_RUN, self._run)
        if (project := self._project) is None:
            return
        if name := layer.customProperty(_NAME):
            layer.setName(name)
            layer.removeCustomProperty(_NAME)
            if node := project.layerTreeRoot().findLayer(layer.id()):
                node.setItemVisibilityChecked(layer.customProperty(_WAS_SHOWN) == "yes")
        self._supersede(layer, project)

    def _supersede(self, new: QgsMapLayer, project: QgsProject) -> None:
        """Mark this algorithm's earlier runs on the same ground. Other sites' results stand."""
        runs: dict[str, list[QgsMapLayer]] = {}
        for layer in filter(None, map(project.mapLayer, self._earlier)):
            if layer.customProperty(_ALGORITHM) == self._algorithm:
                runs.setdefault(layer.customProperty(_RUN), []).append(layer)
        runs.pop(self._run, None)
        for layers in runs.values():
            drawn = [each for each in layers if each.isSpatial()]
            if not drawn or any(_share_ground(new, each, project) for each in drawn):
                for layer in layers:
                    _mark_as_earlier(layer, self._project)

    def _stack(self, project: QgsProject) -> None:
        """Put the new layers, by rank, where the highest of any run's layers is."""
        nodes = project.layerTreeRoot().findLayers()
        new = [each for each in nodes if each.layerId() in self._ranks]
        top = next(e for e in nodes if e.layerId() in (*self._ranks, *self._earlier))
        group = top.parent()
        while not group.isVisible() and group.parent() is not None:
            top, group = group, group.parent()
        ranked = sorted(new, key=lambda node: -self._ranks[node.layerId()])
        at = group.children().index(top)
        if group.children()[at : at + len(ranked)] != ranked:
            group.insertChildNodes(at, [each.clone() for each in ranked])
            for node in new:
                node.parent().removeChildNode(node)


def mark_runs_as_earlier(
    ground: QgsMapLayer, algorithms: Collection[str], project: QgsProject
) -> None:
    """Those of these algorithms that lie on this layer's ground, whose inputs have changed."""
    for layer in project.mapLayers().values():
        if layer.customProperty(_ALGORITHM) in algorithms and _share_ground(layer, ground, project):
            _mark_as_earlier(layer, project)


def _mark_as_earlier(layer: QgsMapLayer, project: QgsProject | None) -> None:
    if layer.customProperty(_NAME) or project is None:
        return
    layer.setCustomProperty(_NAME, layer.name())
    layer.setName(tr("{layer} (earlier run)", layer=layer.name()))
    if node := project.layerTreeRoot().findLayer(layer.id()):
        layer.setCustomProperty(_WAS_SHOWN, "yes" if node.itemVisibilityChecked() else "no")
        node.setItemVisibilityChecked(False)


def _only_table(layer: QgsMapLayer) -> str | None:
    """The table of a layer whose source names none, if its file has no other."""
    place = place_of_layer(layer)
    tables = set((place and tables_of(place.path)) or ()) - {STYLES}
    return tables.pop() if len(tables) == 1 else None


def _share_ground(first: QgsMapLayer, second: QgsMapLayer, project: QgsProject) -> bool:
    if not first.isSpatial() or first.extent().isNull() or second.extent().isNull():
        return False
    try:
        extent = QgsCoordinateTransform(first.crs(), second.crs(), project).transformBoundingBox(
            first.extent()
        )
    except QgsCsException:
        return False
    return bool(extent.intersects(second.extent()))


def reopen(layer: QgsMapLayer, path: Path) -> None:
    """A reload alone would keep the old fields, extent and CRS."""
    if (provider := layer.dataProvider()) is not None:
        provider.reloadData()
        if isinstance(layer, QgsRasterLayer):
            with suppress(OSError):  # on closing, GDAL has just saved the old statistics
                Path(f"{path}.aux.xml").unlink()
            provider.reloadData()
    options = QgsDataProvider.ProviderOptions()
    options.transformContext = layer.transformContext()
    layer.setDataSource(layer.source(), layer.name(), layer.providerType(), options)
    if layer.isValid():
        layer.setCrs(layer.dataProvider().crs())
        if isinstance(layer, QgsVectorLayer):
            layer.removeSelection()
            layer.updateExtents(True)
    layer.triggerRepaint()
