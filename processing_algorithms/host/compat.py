"""Everything that differs between the supported versions of QGIS and Qt."""

from typing import Any

from qgis.core import (
    NULL,
    Qgis,
    QgsAttributeEditorContainer,
    QgsEditFormConfig,
    QgsField,
    QgsPalLayerSettings,
    QgsSnappingConfig,
)
from qgis.PyQt import QtCore


def make_field(name: str, kind: type) -> QgsField:
    """A field for Python values of this type: float, int or str."""
    if Qgis.versionInt() >= 33800:
        types = QtCore.QMetaType.Type
        return QgsField(name, {float: types.Double, int: types.Int, str: types.QString}[kind])
    variant = QtCore.QVariant
    return QgsField(name, {float: variant.Double, int: variant.Int, str: variant.String}[kind])


def plain_value(value: Any) -> Any:
    """An attribute with NULL as None. Under Qt 5 it arrives as a QVariant."""
    return None if isinstance(value, QtCore.QVariant) and value == NULL else value


def set_drawing_order(details: Any, rank: int) -> None:
    """Load a layer above those of lower rank, in the versions that can (3.32 on)."""
    if hasattr(details, "layerSortKey"):
        details.layerSortKey = rank


def along_line() -> Any:
    """The placement of labels that follow a line."""
    if hasattr(Qgis, "LabelPlacement"):
        return Qgis.LabelPlacement.Line
    return QgsPalLayerSettings.Placement.Line


def tabbed_layout() -> Any:
    """The layout of a form that was designed by drag and drop."""
    if hasattr(Qgis, "AttributeFormLayout"):
        return Qgis.AttributeFormLayout.DragAndDrop
    return QgsEditFormConfig.EditorLayout.TabLayout


def form_tab(title: str) -> QgsAttributeEditorContainer:
    tab = QgsAttributeEditorContainer(title, None)
    if hasattr(Qgis, "AttributeEditorContainerType"):
        tab.setType(Qgis.AttributeEditorContainerType.Tab)
    else:
        tab.setIsGroupBox(False)
    return tab


def form_suppression(is_suppressed: bool) -> Any:
    """Whether a new feature is added without its form."""
    if hasattr(Qgis, "AttributeFormSuppression"):
        modes = Qgis.AttributeFormSuppression
        return modes.On if is_suppressed else modes.Default
    modes = QgsEditFormConfig.FeatureFormSuppress
    return modes.SuppressOn if is_suppressed else modes.SuppressDefault


def snap_to_all(snapping: QgsSnappingConfig) -> None:
    """To the vertices and segments of every layer."""
    if hasattr(Qgis, "SnappingMode"):
        snapping.setMode(Qgis.SnappingMode.AllLayers)
        snapping.setTypeFlag(
            Qgis.SnappingTypes(Qgis.SnappingType.Vertex | Qgis.SnappingType.Segment)
        )
    else:
        kinds = QgsSnappingConfig.SnappingTypes
        snapping.setMode(QgsSnappingConfig.SnappingMode.AllLayers)
        snapping.setTypeFlag(kinds.VertexFlag | kinds.SegmentFlag)


def can_snap_to_crossings() -> bool:
    """Before 3.42, that waits for each layer's index, and can freeze QGIS for good."""
    return bool(Qgis.versionInt() >= 34200)
