"""Drawing on a study: snapping, and sizes that need no form for each conductor."""

from collections.abc import Mapping

from qgis.core import QgsDefaultValue, QgsProject, QgsTolerance, QgsVectorLayer

from ...core.tables.text_numbers import parse_number
from ...processing_algorithms.framework.stored_settings import EARTHING, stored_text
from ...processing_algorithms.host.compat import form_suppression, snap_to_all

_SIZES = {
    "conductors": {"depth": "DEPTH", "diam_mm": "DIAMETER"},
    "rods": {"length": "ROD_LENGTH", "depth": "ROD_DEPTH", "diam_mm": "ROD_DIAMETER"},
}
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


def turn_snapping_on(project: QgsProject) -> None:
    """Unless the user has it on in their own way."""
    snapping = project.snappingConfig()
    if not snapping.enabled():
        snapping.setEnabled(True)
        snap_to_all(snapping)
        snapping.setUnits(QgsTolerance.UnitType.Pixels)
        snapping.setTolerance(_SNAP_PIXELS)
        snapping.setIntersectionSnapping(True)
        project.setSnappingConfig(snapping)
