"""Features written to a file, a table, memory or a database server."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsField,
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsWkbTypes,
)

from ...core.errors import InputError
from ..layers.batch import Batch, Record, can_be_styled
from ..layers.storage.csv_text import guarded
from ..layers.storage.failures import writing
from ..layers.storage.filling import Filling
from ..layers.storage.places import Place
from ..layers.storage.read_back import checked_layer
from ..layers.storage.stored_styles import qml_of
from .run import Run
from .transaction import Draft

_LONGEST_DBASE_TEXT = 254  # bytes


def fill_sink(run: Run, name: str, target: Any, batch: Batch) -> str:
    """Returns the layer's source."""
    filling, destination = _open_sink(run, name, target, batch)
    filling.fill(batch.features())
    return destination


def _open_sink(run: Run, name: str, target: Any, batch: Batch) -> tuple[Filling, str]:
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
    return Filling(name, sink), destination


def _check(draft: Draft, filling: Filling, destination: Path) -> None:
    with writing(destination):
        filling.finish()
        draft.finish()
        draft.layer_name = checked_layer(draft.path, filling.count)


def draft_features(run: Run, name: str, place: Place, batch: Batch) -> str:
    """Write a file's features aside. Returns the source that the layer will have."""
    given = run.values[name]
    is_defined = isinstance(given, QgsProcessingOutputLayerDefinition)
    with writing(place.path):
        draft = run.transaction.draft(place)
        is_dbase = place.path.suffix == ".dbf"  # which QGIS writes as a shapefile with no shapes
        asked = draft.path.with_suffix(".shp") if is_dbase else draft.path
        target = QgsProcessingOutputLayerDefinition(str(asked))
        if is_defined:
            target.createOptions = given.createOptions
        is_csv = place.path.suffix.lower() == ".csv"
        stored = _as_text(batch) if is_csv else batch
        if is_dbase or place.path.suffix == ".shp":
            stored = replace(batch, records=_noting_cuts(run, place, batch))
        filling, written = _open_sink(run, name, target, stored)
        draft.path = draft.path if is_dbase else Path(written.partition("|")[0])
        draft.filling = filling
        filling.begin(stored.features())
    if filling.is_under_way:
        run.transaction.checks.append(partial(_check, draft, filling, place.path))
    else:
        _check(draft, filling, place.path)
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


def _noting_cuts(run: Run, place: Place, batch: Batch) -> Iterator[Record]:
    cut: dict[str, None] = {}
    for geometry, values in batch.records:
        for field, value in zip(batch.fields, values, strict=True):
            if isinstance(value, str) and len(value.encode()) > _LONGEST_DBASE_TEXT:
                cut[field.name()] = None
        yield geometry, values
    if cut:
        run.notes.note(
            "text_cut_short",
            "'{name}' holds at most 254 characters in a cell, so these fields were cut short: "
            "{fields}. Write a GeoPackage to keep them whole.",
            name=place.path.name,
            fields=", ".join(cut),
        )


def _as_text(batch: Batch) -> Batch:
    fields = [QgsField(each) for each in batch.fields]
    for field in fields:
        field.setName(guarded(field.name()))
        if not field.isNumeric():
            field.setLength(0)  # or QGIS would refuse a full cell that gains an apostrophe
    records = ((geometry, list(map(guarded, values))) for geometry, values in batch.records)
    return replace(batch, fields=fields, records=records)
