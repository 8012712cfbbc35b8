"""Features written to a file, a table, memory or a database server."""

from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsWkbTypes,
)

from ...core.errors import InputError
from ..layers.batch import Batch, can_be_styled
from ..layers.storage.csv_text import guarded
from ..layers.storage.failures import gdal_checked, writing
from ..layers.storage.places import Place
from ..layers.storage.read_back import checked_layer
from ..layers.storage.stored_styles import qml_of
from .run import Run

_AT_ONCE = 2000  # features


def fill_sink(
    run: Run, name: str, target: Any, batch: Batch, is_draft: bool = False
) -> tuple[str, int]:
    """Returns the layer's source, and the number of features."""
    try:
        sink, destination = run.algorithm.parameterAsSink(
            {name: target}, name, run.context, batch.qgis_fields(), batch.kind, batch.crs
        )
    except QgsProcessingException as error:
        raise OSError(str(error)) from None
    if sink is None:
        raise InputError(run.algorithm.invalidSinkError(run.values, name))
    scratch = run.context.temporaryLayerStore().mapLayer(destination)
    if scratch is not None and not batch.crs.isValid():
        scratch.setCrs(batch.crs)  # QGIS would take its metres for degrees
    try:
        count = (_add_in_lots if is_draft else _add)(sink, batch.features())
        if count is None or not sink.flushBuffer():
            raise InputError(
                "A feature could not be written to {name} ({reason}). Check that the disk has "
                "room, or choose another file or format, such as GeoPackage.",
                name=name,
                reason=sink.lastError(),
            )
    finally:
        with gdal_checked():
            del sink  # which closes the file
    return destination, count


def _add(sink: QgsFeatureSink, features: Iterable[QgsFeature]) -> int | None:
    """Returns their number, or None if one was refused."""
    count = 0
    for feature in features:
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            return None
        count += 1
    return count


def _add_in_lots(sink: QgsFeatureSink, features: Iterable[QgsFeature]) -> int | None:
    """As `_add`, for a file that nothing else has open.

    QGIS lets go of Python's lock as it writes, so one lot is written while the next is made.
    """
    waiting, count = iter(features), 0
    lot = list(islice(waiting, _AT_ONCE))
    with ThreadPoolExecutor(1) as writer:
        while len(lot) == _AT_ONCE:
            is_written = writer.submit(sink.addFeatures, lot, QgsFeatureSink.Flag.FastInsert)
            count, lot = count + len(lot), list(islice(waiting, _AT_ONCE))
            if not is_written.result():
                return None
    rest = _add(sink, lot)
    return None if rest is None else count + rest


def draft_features(run: Run, name: str, place: Place, batch: Batch) -> str:
    """Write a file's features aside. Returns the source that the layer will have."""
    given = run.values[name]
    is_defined = isinstance(given, QgsProcessingOutputLayerDefinition)
    with writing(place.path):
        draft = run.transaction.draft(place)
        target = QgsProcessingOutputLayerDefinition(str(draft.path))
        if is_defined:
            target.createOptions = given.createOptions
        is_csv = place.path.suffix.lower() == ".csv"
        stored = _as_text(batch) if is_csv else batch
        written, count = fill_sink(run, name, target, stored, is_draft=True)
        draft.path = Path(written.partition("|")[0])
        draft.finish()
        draft.layer_name = checked_layer(draft.path, count)
    if batch.style is not None and batch.kind != QgsWkbTypes.Type.NoGeometry and not is_csv:
        model = QgsMemoryProviderUtils.createMemoryLayer("", batch.qgis_fields(), batch.kind)
        if can_be_styled(model):
            batch.style(model)
            draft.qml = qml_of(model)
    source = f"{place.path}|layername={place.table}" if place.table else str(place.path)
    if is_defined and given.destinationProject is not None:
        title = given.destinationName or run.algorithm.parameterDefinition(name).description()
        details = QgsProcessingContext.LayerDetails(
            title, given.destinationProject, name, QgsProcessingUtils.LayerHint.Vector
        )
        run.context.addLayerToLoadOnCompletion(source, details)
    return source


def _as_text(batch: Batch) -> Batch:
    fields = [QgsField(each) for each in batch.fields]
    for field in fields:
        field.setName(guarded(field.name()))
        if not field.isNumeric():
            field.setLength(0)  # or QGIS would refuse a full cell that gains an apostrophe
    records = ((geometry, list(map(guarded, values))) for geometry, values in batch.records)
    return replace(batch, fields=fields, records=records)
