"""A parameter that takes one point: picked, typed, or drawn in a layer."""

from dataclasses import KW_ONLY, dataclass

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterPoint,
    QgsProcessingParameters,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.errors import InputError
from ..layers.frame import is_located
from ..layers.snapshots import Narrowing, VectorSnapshot
from .given_layers import opened_layer
from .inputs import Source
from .run import Run


@dataclass(frozen=True)
class PointSource(Source):
    """A lone point is read as a layer of one feature. With `is_picked`, the dialog asks for a click
    on the map, and a script may still give a layer."""

    _: KW_ONLY
    is_picked: bool = False

    def _definition(self) -> QgsProcessingParameterDefinition:
        if self.is_picked:
            return QgsProcessingParameterPoint(self.name, self.label, optional=not self.required)
        return super()._definition()

    def pickers(self) -> list[QgsProcessingParameterDefinition]:
        return [] if self.is_picked else super().pickers()

    def is_read_directly(self, run: Run) -> bool:
        return run.is_given(self.name)

    def _source(self, run: Run) -> VectorSnapshot:
        point, crs = self._point(run)
        if point.isEmpty() and opened_layer(run, self.name) is None:
            raise InputError(
                "{name}: '{text}' is not a point. Pick one on the map, or type it as "
                "500000,7800000 [EPSG:31983].",
                name=self.name,
                text=run.values[self.name],
            )
        if point.isEmpty():
            return super()._source(run)
        if not is_located(crs):  # it is then in that of the layers that were read before it
            crs = next((each.crs for each in run.layers.values() if each.has_geometry), crs)
        layer, feature = QgsVectorLayer("Point", self.label, "memory"), QgsFeature()
        layer.setCrs(crs)
        feature.setGeometry(QgsGeometry.fromPointXY(point))
        layer.dataProvider().addFeatures([feature])
        return VectorSnapshot(layer, Narrowing(), run.context.expressionContext())

    def _point(self, run: Run) -> tuple[QgsPointXY, QgsCoordinateReferenceSystem]:
        """An empty one where the value is no point."""
        given = run.values[self.name]
        if isinstance(given, list | tuple):
            given = ",".join(map(str, given))
        elif isinstance(given, str) and given.lstrip().upper().startswith(("POINT(", "POINT (")):
            given = QgsGeometry.fromWkt(given)
        if (
            isinstance(given, QgsGeometry)
            and given.type() != QgsWkbTypes.GeometryType.PointGeometry
        ):
            given = ""
        arguments = QgsProcessingParameterPoint(self.name), {self.name: given}, run.context
        point = QgsProcessingParameters.parameterAsPoint(*arguments)
        return point, QgsProcessingParameters.parameterAsPointCrs(*arguments)
