"""Value and layer outputs. Each is declared once, and both defines itself and writes."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from math import isfinite
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsGeometry,
    QgsProcessing,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterRasterDestination,
    QgsProperty,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ...core.errors import InputError
from ...core.raster import Raster
from ...core.tables.table import Row
from ...core.wording import numeral, tr
from ..host.compat import make_field
from ..layers.batch import Batch, Record, Style
from ..layers.features import Features
from ..layers.frame import Frame
from ..layers.mixed_shapes import of_one_kind
from ..layers.rasters import write_raster
from ..layers.storage.failures import writing
from ..layers.storage.places import Place, place_of
from ..layers.storage.stored_styles import qml_of
from .parameters import Parameter
from .run import Run, Written
from .sinks import draft_features, fill_sink

_NOT_A_FILE = re.compile(r"(?!ogr:)\w{2,}:|(ogr:(dbname=')?)?[/\\]vsi")
_NUMBERS = (int, float)
_SINK_TYPES = {
    QgsWkbTypes.Type.NoGeometry: QgsProcessing.SourceType.TypeVector,
    QgsWkbTypes.Type.Unknown: QgsProcessing.SourceType.TypeVectorAnyGeometry,
    QgsWkbTypes.Type.Point: QgsProcessing.SourceType.TypeVectorPoint,
    QgsWkbTypes.Type.LineString: QgsProcessing.SourceType.TypeVectorLine,
    QgsWkbTypes.Type.LineStringZ: QgsProcessing.SourceType.TypeVectorLine,
    QgsWkbTypes.Type.MultiLineString: QgsProcessing.SourceType.TypeVectorLine,
    QgsWkbTypes.Type.MultiPolygon: QgsProcessing.SourceType.TypeVectorPolygon,
}


@dataclass(frozen=True)
class Column:
    name: str
    kind: type
    help: str

    def plain(self, value: Any) -> Any:
        """The value as a Python scalar. NaN and infinity are NULL."""
        if value is None or (self.kind is float and not isfinite(value)):
            return None
        return self.kind(value)


@dataclass(frozen=True)
class Value:
    """A number or text that a script or a later step of a model can use."""

    name: str
    label: str
    kind: type = float

    def __post_init__(self) -> None:
        object.__setattr__(self, "label", tr(self.label))

    def definition(self) -> QgsProcessingOutputDefinition:
        make = QgsProcessingOutputString if self.kind is str else QgsProcessingOutputNumber
        return make(self.name, self.label)

    def write(self, run: Run, value: Any) -> None:
        run.results[self.name] = None if value is None else self.kind(value)

    def announce(self, run: Run, value: float | None) -> None:
        """Write a number, and show it in the log."""
        self.write(run, value)
        if value is not None:
            run.feedback.pushInfo(f"{self.label}: {numeral(value, '.5g')}")


@dataclass(frozen=True)
class Destination(Parameter):
    """Skipped unless asked for. `by_default` asks for it in the dialog."""

    _: KW_ONLY
    by_default: bool = True

    def is_wanted(self, run: Run) -> bool:
        return run.is_given(self.name)

    def path(self, run: Run) -> str:
        return str(run.algorithm.parameterAsFileOutput(run.values, self.name, run.context))

    def target(self, run: Run) -> str:
        """The destination as it was given, with any expression worked out."""
        given = run.plain(self.name)
        if isinstance(given, QgsProperty):
            given = given.valueAsString(run.context.expressionContext())[0]
        return str(given) if run.is_given(self.name) else ""

    def place(self, run: Run) -> Place | None:
        """Where it goes, if that is a file that the user named."""
        target = self.target(run)
        if target in ("", QgsProcessing.TEMPORARY_OUTPUT) or _NOT_A_FILE.match(target):
            return None
        return self._place_of(run, target)

    def _place_of(self, run: Run, target: str) -> Place:
        return Place(Path(self.path(run)))


@dataclass(frozen=True)
class LayerDestination(Destination):
    """`rank` orders the loaded layers. One that is not `shown` loads unticked."""

    _: KW_ONLY
    rank: int = 0
    shown: bool = True

    def _done(self, run: Run, destination: str, place: Place | None, style: Style | None) -> None:
        run.results[self.name] = destination
        replaced = place is not None and place.path.exists()
        is_raster = isinstance(self, RasterOutput)
        run.written.append(
            Written(destination, place, replaced, style, is_raster, self.rank, self.shown)
        )


@dataclass(frozen=True)
class RasterOutput(LayerDestination):
    def _definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterDestination(
            self.name, self.label, optional=True, createByDefault=self.by_default
        )

    def write(self, run: Run, raster: Raster, frame: Frame, style: Style) -> None:
        if not self.is_wanted(run):
            return
        run.stop_if_cancelled()
        path = run.algorithm.parameterAsOutputLayer(run.values, self.name, run.context)
        place = Place(Path(path))

        def write_to(file: str) -> None:
            with writing(place.path):
                write_raster(file, raster, frame, self.name, run.solved)

        if _NOT_A_FILE.match(path):
            run.transaction.direct.append(lambda: write_to(path))
        else:
            with writing(place.path):
                draft = run.transaction.draft(place)
                write_to(str(draft.path))
                draft.finish()
            style(layer := QgsRasterLayer(str(draft.path)))
            draft.qml = qml_of(layer)
        self._done(run, path, place, style)


@dataclass(frozen=True)
class VectorOutput(LayerDestination):
    geometry: QgsWkbTypes.Type
    columns: tuple[Column, ...]

    def _definition(self) -> QgsProcessingParameterDefinition:
        kind = _SINK_TYPES[self.geometry]
        return QgsProcessingParameterFeatureSink(
            self.name, self.label, kind, optional=True, createByDefault=self.by_default
        )

    def write(
        self,
        run: Run,
        records: Iterable[Record],
        crs: QgsCoordinateReferenceSystem | None = None,
        style: Style | None = None,
    ) -> None:
        self._write(run, [], self.geometry, crs or QgsCoordinateReferenceSystem(), records, style)

    def write_copies(
        self,
        run: Run,
        features: Features,
        copies: Iterable[tuple[Row, QgsGeometry | None, Sequence[Any]]],
        style: Style | None = None,
    ) -> None:
        """Input features with our columns added, and a new geometry where one is given.

        Our columns replace fields of their names, so an output can be run again. `fid` is renamed,
        because a GeoPackage drops features that repeat one.
        """
        if features.source is None:
            raise InputError(
                "Layer '{layer}' has no geometry. Give a map layer.", layer=features.table.name
            )
        taken = {column.name for column in self.columns}
        kept: dict[int, QgsField] = {}
        for index, field in enumerate(features.source.fields):
            copy = QgsField(field.name(), field.type(), "", field.length(), field.precision())
            copy.setSubType(field.subType())
            if field.name().lower() == "fid":
                copy.setName("source_fid")
            if copy.name().lower() not in taken:
                taken.add(copy.name().lower())
                kept[index] = copy
        is_numeric = {index: field.isNumeric() for index, field in kept.items()}
        records = [
            (drawn or row.feature.geometry(), [*_copied(row, is_numeric), *values])
            for row, drawn, values in copies
        ]
        kind = features.source.kind
        if QgsWkbTypes.flatType(kind) == QgsWkbTypes.Type.Unknown and self.place(run) is None:
            kind, records = of_one_kind(records, features, run.notes)
        if any(geometry.isMultipart() for geometry, _ in records):
            kind = QgsWkbTypes.multiType(kind)
        self._write(run, list(kept.values()), kind, features.crs, records, style)

    def _write(
        self,
        run: Run,
        copied: list[QgsField],
        kind: QgsWkbTypes.Type,
        crs: QgsCoordinateReferenceSystem,
        records: Iterable[Record],
        style: Style | None,
    ) -> None:
        if not self.is_wanted(run):
            return

        first, kinds = len(copied), [column.kind for column in self.columns]

        def plain(values: Sequence[Any]) -> list[Any]:
            # A numpy scalar would make the sink drop the feature.
            cells = list(values)
            if len(cells) != first + len(kinds):
                raise ValueError(f"{self.name} has {first + len(kinds)} fields, not {len(cells)}")
            for index, own in enumerate(kinds, first):
                value = cells[index]
                if value is not None and (
                    (own is float and not isfinite(value)) or type(value) is not own
                ):
                    cells[index] = self.columns[index - first].plain(value)
            return cells

        fields = [*copied, *(make_field(column.name, column.kind) for column in self.columns)]
        converted = ((geometry, plain(values)) for geometry, values in records)
        if run.held is None:
            self.store(run, Batch(fields, kind, crs, converted, style))
        else:
            run.held[self.name] = Batch(fields, kind, crs, list(converted), style)

    def store(self, run: Run, batch: Batch) -> None:
        run.stop_if_cancelled()
        given, place, target = run.values[self.name], self.place(run), self.target(run)

        def write_directly() -> None:
            with writing(Path(target.partition(":")[0] if place is None else place.path)):
                self._done(run, fill_sink(run, self.name, given, batch), place, batch.style)

        appends = isinstance(given, QgsProcessingOutputLayerDefinition) and given.useRemapping()
        if place is not None and not appends and (place.is_database or not place.table):
            self._done(run, draft_features(run, self.name, place, batch), place, batch.style)
        elif target == QgsProcessing.TEMPORARY_OUTPUT or target.startswith("memory:"):
            write_directly()
        else:
            batch = replace(batch, records=list(batch.records))
            run.transaction.direct.append(write_directly)

    def _place_of(self, run: Run, target: str) -> Place:
        place = place_of(target)
        if place.path.suffix.lower() in (".shp", ".dbf"):  # GDAL writes its parts in lower case
            is_table = self.geometry == QgsWkbTypes.Type.NoGeometry
            return Place(place.path.with_suffix(".dbf" if is_table else ".shp"))
        if QgsVectorFileWriter.driverForExtension(place.path.suffix):
            return place
        suffix = run.algorithm.parameterDefinition(self.name).defaultFileExtension()
        return Place(Path(f"{place.path}.{suffix}"), place.table)


def _copied(row: Row, is_numeric: dict[int, bool]) -> list[Any]:
    """A feature that is not yet saved has words in place of its key, such as "Autogenerate"."""
    cells = row.cells
    return [
        None if wants_number and not isinstance(cells[index], _NUMBERS) else cells[index]
        for index, wants_number in is_numeric.items()
    ]


WARNINGS = Value("WARNINGS", "The messages of all findings, one a line", str)
