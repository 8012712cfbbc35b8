"""Rows that a tool puts into a study, as one step that can be undone."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...core.errors import InputError


@dataclass(frozen=True)
class NewRows:
    """Geometries in `crs`, with their values by field. They take the place of what they
    `replace`."""

    table: str
    rows: Sequence[tuple[QgsGeometry | None, Mapping[str, Any]]]
    replace: Callable[[QgsFeature], bool]
    crs: QgsCoordinateReferenceSystem | None = None


def start_editing(layer: QgsVectorLayer) -> None:
    if not (layer.isEditable() or layer.startEditing()):
        raise InputError(
            "Layer '{layer}' cannot be edited. Check that its file is not read-only, and that it "
            "has no filter.",
            layer=layer.name(),
        )


class Change:
    """It is one command on each layer's undo stack, so the file is untouched until it is saved."""

    def __init__(self, title: str, parts: Sequence[tuple[QgsVectorLayer, NewRows]]) -> None:
        self.title, self.is_undone = title, False
        self._ends: list[tuple[QgsVectorLayer, int]] = []
        plans = [(layer, *_planned(layer, rows)) for layer, rows in parts]
        planned = [(layer, old, new) for layer, old, new in plans if old or new]
        for layer, _, _ in planned:
            start_editing(layer)
        for layer, old, new in planned:
            layer.beginEditCommand(title)
            if (old and not layer.deleteFeatures(old)) or (new and not layer.addFeatures(new)):
                layer.destroyEditCommand()
                self.undo()
                raise InputError("Layer '{layer}' did not take the new rows.", layer=layer.name())
            layer.endEditCommand()
            layer.triggerRepaint()
            self._ends.append((layer, layer.undoStack().index()))

    @property
    def is_kept(self) -> bool:
        """Whether its commands are still on the stacks, which saving empties."""
        return bool(self._ends) and all(
            not sip.isdeleted(layer) and layer.undoStack().text(end - 1) == self.title
            for layer, end in self._ends
        )

    @property
    def is_last(self) -> bool:
        return self.is_kept and all(each.undoStack().index() == end for each, end in self._ends)

    def undo(self) -> None:
        self._move(is_undone=True)

    def follow(self) -> None:
        """Where QGIS's own Undo or Redo has moved one layer, move the others with it."""
        if any((each.undoStack().index() < end) != self.is_undone for each, end in self._ends):
            self._move(not self.is_undone)

    def _move(self, is_undone: bool) -> None:
        self.is_undone = is_undone
        for layer, end in self._ends:
            # A layer that has been edited by hand since keeps those edits.
            if layer.undoStack().index() == (end if is_undone else end - 1):
                layer.undoStack().setIndex(end - 1 if is_undone else end)
                layer.triggerRepaint()


def _planned(layer: QgsVectorLayer, rows: NewRows) -> tuple[list[int], list[QgsFeature]]:
    """The features to delete, and those to add."""
    if layer.subsetString():
        raise InputError(
            "Layer '{layer}' has a filter, which hides some of its rows. Clear the filter first.",
            layer=layer.name(),
        )
    own = layer.dataProvider().crs()
    transform = QgsCoordinateTransform(rows.crs or own, own, QgsProject.instance())
    features = []
    for geometry, values in rows.rows:
        feature = QgsFeature(layer.fields())
        for name in set(values).intersection(layer.fields().names()):
            feature[name] = values[name]
        if geometry is not None:
            shape = QgsGeometry(geometry)
            shape.transform(transform)
            if QgsWkbTypes.isMultiType(layer.wkbType()):
                shape.convertToMultiType()
            feature.setGeometry(shape)
        features.append(feature)
    return [each.id() for each in layer.getFeatures() if rows.replace(each)], features
