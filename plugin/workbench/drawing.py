"""Drawing on a study: snapping, and sizes that need no form for each conductor."""

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsDefaultValue, QgsFeature, QgsProject, QgsTolerance, QgsVectorLayer

from ...core.errors import InputError
from ...core.tables.schema import ANY_NUMBER
from ...core.tables.table import as_text
from ...core.tables.text_numbers import parse_number
from ...core.tables.typed import typed_number
from ...processing_algorithms.framework.stored_settings import EARTHING, stored_text
from ...processing_algorithms.host.compat import (
    can_snap_to_crossings,
    form_suppression,
    plain_value,
    snap_to_all,
)
from .changes import NewRows

SIZED_TABLES = ("conductors", "rods")
NOT_THE_GRID = ("electrode", "coating")
"""Metal that has either field is left alone when the grid is replaced or resized."""
_SIZES = {
    "conductors": {"depth": "DEPTH", "diam_mm": "DIAMETER"},
    "rods": {"length": "ROD_LENGTH", "depth": "ROD_DEPTH", "diam_mm": "ROD_DIAMETER"},
}
_FOLLOWS = {"diam_mm": "area_mm2", "depth": "depth_end"}
"""The fields that would contradict a new size, and are cleared with it."""
_SNAP_PIXELS = 12


def prepare_for_drawing(layers: Mapping[str, QgsVectorLayer], settings: Mapping[str, str]) -> None:
    """New metal takes the sizes that are set. The rest stay NULL, which the study then names."""
    for table in set(_SIZES).intersection(layers):
        layer = layers[table]
        for field, name in _SIZES[table].items():
            text = stored_text(settings, EARTHING, name)
            default = QgsDefaultValue(text if parse_number(text) and "," not in text else "")
            layer.setDefaultValueDefinition(layer.fields().indexOf(field), default)
        form = layer.editFormConfig()
        is_complete = table != "rods" or bool(stored_text(settings, EARTHING, "ROD_LENGTH"))
        form.setSuppress(form_suppression(is_complete))
        layer.setEditFormConfig(form)


def resized(layers: Mapping[str, QgsVectorLayer], settings: Mapping[str, str]) -> list[NewRows]:
    """The selected metal, or else all of the main grid, with the sizes that are set."""
    has_selection = any(each.selectedFeatureCount() for each in layers.values())
    parts = []
    for table, layer in layers.items():
        texts = {
            field: stored_text(settings, EARTHING, name) for field, name in _SIZES[table].items()
        }
        sizes: dict[str, Any] = {
            k: typed_number(v, "", ANY_NUMBER, ".") for k, v in texts.items() if v
        }
        sizes |= {_FOLLOWS[each]: None for each in sizes if each in _FOLLOWS}
        chosen = (
            layer.getSelectedFeatures()
            if has_selection
            else filter(is_of_main_grid, layer.getFeatures())
        )
        features = {each.id(): each for each in chosen if sizes}
        names = [name for name in layer.fields().names() if name != "fid"]
        rows = [
            (each.geometry(), {name: each[name] for name in names} | sizes)
            for each in features.values()
        ]
        parts.append(NewRows(table, rows, lambda each, ids=set(features): each.id() in ids))  # type: ignore[misc]
    if not any(each.rows for each in parts):
        raise InputError("No size is typed that the metal could take. Grey ones are only defaults.")
    return parts


def is_of_main_grid(feature: QgsFeature) -> bool:
    """A coated pipe is not, even if it is bonded. An earlier study has no 'coating'."""
    names = set(NOT_THE_GRID).intersection(feature.fields().names())
    return not any(as_text(plain_value(feature[name])) for name in names)


def turn_snapping_on(project: QgsProject) -> None:
    """Unless the user has it on in their own way."""
    snapping = project.snappingConfig()
    if not snapping.enabled():
        snapping.setEnabled(True)
        snap_to_all(snapping)
        snapping.setUnits(QgsTolerance.UnitType.Pixels)
        snapping.setTolerance(_SNAP_PIXELS)
        snapping.setIntersectionSnapping(can_snap_to_crossings())
        project.setSnappingConfig(snapping)
