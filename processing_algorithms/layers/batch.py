"""Features that wait to be written as one layer."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMapLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

Record = tuple[QgsGeometry | None, Sequence[Any]]
Style = Callable[[QgsMapLayer], None]


@dataclass(frozen=True)
class Batch:
    fields: Sequence[QgsField]
    kind: QgsWkbTypes.Type
    crs: QgsCoordinateReferenceSystem
    records: Iterable[Record]
    style: Style | None

    def qgis_fields(self) -> QgsFields:
        fields = QgsFields()
        for field in self.fields:
            fields.append(field)
        return fields

    def features(self) -> Iterable[QgsFeature]:
        fields, is_multiple = self.qgis_fields(), QgsWkbTypes.isMultiType(self.kind)
        for geometry, values in self.records:
            feature = QgsFeature(fields)
            if geometry is not None:
                if is_multiple:
                    geometry.convertToMultiType()
                feature.setGeometry(geometry)
            feature.setAttributes(list(values))
            yield feature


def can_be_styled(layer: QgsMapLayer) -> bool:
    """QGIS has no symbol for a table, or for a layer of mixed shapes."""
    kinds = QgsWkbTypes.GeometryType
    shapeless = (kinds.NullGeometry, kinds.UnknownGeometry)
    return not isinstance(layer, QgsVectorLayer) or layer.geometryType() not in shapeless
