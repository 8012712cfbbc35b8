"""Copies of what a run needs from a layer.

A project's layer belongs to the main thread, where the user may edit or remove it during the run.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsMapLayer,
    QgsProviderRegistry,
    QgsRasterDataProvider,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsVectorLayerSelectedFeatureSource,
    QgsWkbTypes,
)

from ...core.bulk import MANY, uncollected
from ...core.tables.table import Row
from ...core.wording import tr
from ..host.compat import plain_value
from .storage.places import Place, place_of_layer

_PLAIN = frozenset((str, float, int))


@dataclass(frozen=True)
class Narrowing:
    """What the user set in the dialog, beside the layer. A `limit` of -1 is none."""

    selected_only: bool = False
    limit: int = -1
    expression: str = ""

    def __bool__(self) -> bool:
        return self != Narrowing()


def feature_label(number: int) -> str:
    """QGIS gives a feature a negative number until it is saved."""
    return tr("unsaved feature {id}", id=number) if number < 0 else tr("feature {id}", id=number)


def _rows_of(features: Iterable[QgsFeature]) -> list[Row]:
    rows, saved = [], tr("feature {id}")
    for feature in features:
        number, cells = feature.id(), feature.attributes()
        if not _PLAIN.issuperset(map(type, cells)):
            cells = list(map(plain_value, cells))
        label = saved.format(id=number) if number >= 0 else feature_label(number)
        rows.append(Row(label, cells, feature))
    return rows


def _usable(layer: QgsMapLayer) -> QgsCoordinateReferenceSystem:
    """Its CRS, made again if it was emptied with another plugin's thread."""
    crs = layer.crs()
    is_emptied = crs.isValid() and crs.authid() and not crs.toWkt()
    return QgsCoordinateReferenceSystem(crs.authid()) if is_emptied else crs


class LayerSnapshot:
    """`address` is the layer's source, as its provider reads it."""

    def __init__(self, layer: QgsMapLayer) -> None:
        self.name: str = layer.name()
        self.address: str = layer.source()
        self.provider: str = layer.providerType()
        self.crs = _usable(layer)
        self.place: Place | None = place_of_layer(layer)
        self.path: Path | None = self.place.path if self.place else None


class RasterSnapshot(LayerSnapshot):
    def __init__(self, layer: QgsMapLayer) -> None:
        super().__init__(layer)
        self.cells: QgsRasterDataProvider = layer.dataProvider().clone()


class VectorSnapshot(LayerSnapshot):
    """The layer with its unsaved edits and its selection. `rows` may be read in any thread.

    It `is_altered` if it shows other values or fields than its file holds.
    """

    def __init__(
        self, layer: QgsVectorLayer, narrowing: Narrowing, expressions: QgsExpressionContext
    ) -> None:
        super().__init__(layer)
        if self.place and self.place.table and self.name == self.place.path.stem:
            self.name = str(self.place)  # QGIS names every table of a file after the file
        self.fields: QgsFields = layer.fields()
        self.kind: QgsWkbTypes.Type = layer.wkbType()
        self.is_spatial: bool = layer.isSpatial()
        self.filter: str = layer.subsetString()
        self.narrowing = narrowing
        stored = layer.dataProvider().fields().count()
        self.is_altered = bool(layer.isModified() or self.fields.count() != stored)
        self._count = layer.featureCount() if narrowing or self.filter else None
        selected = narrowing.selected_only
        source = QgsVectorLayerSelectedFeatureSource if selected else QgsVectorLayerFeatureSource
        self._features = source(layer)
        self._read: Sequence[Row] = ()
        self._unnarrowed = QgsVectorLayerFeatureSource(layer) if narrowing else None
        self._request = QgsFeatureRequest().setLimit(narrowing.limit)
        if narrowing.expression:
            self._request.setFilterExpression(narrowing.expression)
            self._request.setExpressionContext(expressions)

    def rows(self) -> list[Row]:
        features = self._features.getFeatures(self._request)
        rows = _rows_of(islice(features, MANY))
        if len(rows) == MANY:
            with uncollected():
                rows += _rows_of(features)
        self._read = rows
        return rows

    @cached_property
    def sheet_number(self) -> int | None:
        """Where the address gives a workbook's sheet by its number."""
        parts: dict[str, Any] = QgsProviderRegistry.instance().decodeUri("ogr", self.address)
        return number if isinstance(number := parts.get("layerId"), int) else None

    def has_more_than(self, count: int) -> bool:
        """Whether a selection or a filter left features out, given how many were read."""
        if self._count is None:
            return False
        if count < self._count or not self.filter:
            return bool(count < self._count)
        whole = self._unfiltered()
        return whole is None or whole.featureCount() != self._count

    @property
    def unselected(self) -> list[Row]:
        """What a plain selection left out of `rows`."""
        return self._narrowed_out if self.narrowing == Narrowing(selected_only=True) else []

    @cached_property
    def left_out(self) -> list[Row] | None:
        """What a selection or a filter hid from `rows`, or None if that cannot be had."""
        if self._count is None or not self.has_more_than(len(self._read)):
            return []
        if not self.filter:
            return self._narrowed_out
        whole = self._unfiltered()
        return None if whole is None or self.is_altered else self._others(whole)

    @cached_property
    def _narrowed_out(self) -> list[Row]:
        return [] if self._unnarrowed is None else self._others(self._unnarrowed)

    def _others(self, whole: QgsVectorLayer | QgsVectorLayerFeatureSource) -> list[Row]:
        known = {row.feature.id() for row in self._read}
        with uncollected():
            return _rows_of(
                e for e in whole.getFeatures(QgsFeatureRequest()) if e.id() not in known
            )

    def _unfiltered(self) -> QgsVectorLayer | None:
        """Only a file can be opened again."""
        if self.provider != "ogr":
            return None
        whole = QgsVectorLayer(self.address.partition("|subset=")[0], "", "ogr")
        return whole if whole.isValid() else None
