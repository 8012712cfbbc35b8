"""A study's one group of results in the project."""

from collections.abc import Collection
from pathlib import Path

from qgis.core import QgsLayerTreeGroup, QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer

from ...core.wording import tr
from ...processing_algorithms.framework.loading import mark_runs_as_earlier, reopen
from ...processing_algorithms.layers.storage.places import place_of_layer
from ...processing_algorithms.layers.study_file.project import study_group
from .outcome import Outcome, results_of
from .subjects import ResultLayer, Subject

_OUTPUT, _GROUP, _OPACITY = "earthrisk/result", "earthrisk/results", "earthrisk/opacity"
_EARLIER = "earthrisk/earlier_result"
_FADED = 0.2


def _results_in(project: QgsProject, output: str = "") -> list[tuple[QgsMapLayer, Path]]:
    marks = ((each, each.customProperty(_OUTPUT)) for each in project.mapLayers().values())
    marked = (each for each, mark in marks if mark and output in ("", mark))
    return [(each, place.path.resolve()) for each in marked if (place := place_of_layer(each))]


def remove_orphans(project: QgsProject, studies: Collection[Path]) -> None:
    """Nobody could tell when the results of a study that is not open go stale."""
    folders = set(map(results_of, studies))
    _remove(
        project, [each for each, file in _results_in(project) if file.parents[1] not in folders]
    )


def _remove(project: QgsProject, layers: list[QgsMapLayer]) -> None:
    root = project.layerTreeRoot()
    nodes = (root.findLayer(each.id()) for each in layers)
    groups = list({node.parent(): None for node in nodes if node is not None})
    if layers:
        project.removeMapLayers([each.id() for each in layers])
    for group in groups:
        if group.customProperty(_GROUP) and not group.children():
            group.parent().removeChildNode(group)


def _was_reloaded(layer: QgsMapLayer) -> bool:
    """That is quicker than to open it again, and enough while its shape and fields stay."""
    if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
        return False
    provider = layer.dataProvider()
    provider.reloadData()
    layer.removeSelection()
    layer.updateExtents(True)
    now = provider.isValid(), provider.fields(), provider.wkbType(), provider.crs()
    return now == (True, layer.fields(), layer.wkbType(), layer.crs())


class ResultsGroup:
    def __init__(self, project: QgsProject, study: Path) -> None:
        self._project, self._study = project, study

    def layer(self, output: str) -> QgsMapLayer | None:
        return next(iter(self._files(output)), None)

    def ticked(self, subject: Subject) -> list[str]:
        """The outputs of a provisional answer that the map shows, or will once they are loaded."""
        root = self._project.layerTreeRoot()

        def is_ticked(result: ResultLayer) -> bool:
            layer = self.layer(result.output)
            node = None if layer is None else root.findLayer(layer.id())
            return bool(result.is_ticked if node is None else node.itemVisibilityChecked())

        return [each.output for each in subject.layers if is_ticked(each) and not each.is_late]

    def show(self, subject: Subject, outcome: Outcome | None) -> None:
        """What a provisional answer did not renew stays, marked and faded."""
        folder = subject.folder_of(self._study)
        loaded = {file: layer for layer, file in self._files().items()}
        ticked, kept = self.ticked(subject), []
        for rank, result in enumerate(subject.layers if outcome else ()):
            file = result.file_in(folder)
            layer = loaded.get(file)
            if outcome and result.output in outcome.layers:
                below = [each.output for each in subject.layers[rank + 1 :]]
                kept.append(self._renewed(layer, file, result, below))
            elif outcome and outcome.is_provisional and layer and result.output not in ticked:
                layer.setName(tr("{layer} (earlier run)", layer=result.title))
                layer.setCustomProperty(_EARLIER, "yes")
                kept.append(layer)
        _remove(self._project, [each for each in self._files() if each not in kept])

    def retire_rivals(self, subject: Subject) -> None:
        """What the toolbox made of the site before an edit must not cover what is true now."""
        if (ground := self.layer("OUTPUT")) is not None:
            mark_runs_as_earlier(ground, subject.rivals, self._project)

    def name(self, title: str) -> None:
        if (group := self._group()) is not None and group.name() != title:
            group.setName(title)

    def fade(self, are_stale: bool) -> None:
        for layer in self._files():
            own = layer.customProperty(_OPACITY)
            is_faded = are_stale or bool(layer.customProperty(_EARLIER))
            if is_faded and not own:
                layer.setCustomProperty(_OPACITY, str(layer.opacity()))
                layer.setOpacity(_FADED)
                layer.triggerRepaint()
            elif own and not is_faded:
                layer.removeCustomProperty(_OPACITY)
                layer.setOpacity(float(own))
                layer.triggerRepaint()

    def _files(self, output: str = "") -> dict[QgsMapLayer, Path]:
        own, found = results_of(self._study), _results_in(self._project, output)
        return {each: file for each, file in found if file.parents[1] == own}

    def _group(self) -> QgsLayerTreeGroup | None:
        nodes = (self._project.layerTreeRoot().findLayer(each.id()) for each in self._files())
        groups = (node.parent() for node in nodes if node is not None)
        return next((each for each in groups if each.customProperty(_GROUP)), None)

    def _renewed(
        self, layer: QgsMapLayer | None, file: Path, result: ResultLayer, below: list[str]
    ) -> QgsMapLayer:
        is_new = layer is None
        if layer is None:
            layer = (QgsRasterLayer if result.is_raster else QgsVectorLayer)(
                str(file), result.title
            )
        else:
            if not _was_reloaded(layer):
                reopen(layer, file)
            layer.loadDefaultStyle()  # its legend follows the figures
            layer.setName(result.title)
        layer.setCustomProperty(_OUTPUT, result.output)
        layer.removeCustomProperty(_OPACITY)
        layer.removeCustomProperty(_EARLIER)
        if isinstance(layer, QgsVectorLayer):
            layer.setReadOnly(True)
        if is_new:
            self._add(layer, result, below)
        layer.triggerRepaint()
        return layer

    def _add(self, layer: QgsMapLayer, result: ResultLayer, below: list[str]) -> None:
        group = self._group()
        if group is None:  # last in the study's group, so that what is drawn lies on top of it
            group = study_group(self._study, self._project).addGroup(tr("Results"))
            group.setCustomProperty(_GROUP, "yes")
        self._project.addMapLayer(layer, False)
        outputs = [
            node.layer() and node.layer().customProperty(_OUTPUT) for node in group.findLayers()
        ]
        at = next((index for index, each in enumerate(outputs) if each in below), len(outputs))
        node = group.insertLayer(at, layer)
        node.setItemVisibilityChecked(result.is_ticked)
        node.setExpanded(False)  # the view acts only on a change
        node.setExpanded(result.is_ticked and not below)
