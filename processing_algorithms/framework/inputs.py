"""Layer parameters."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from pathlib import Path

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterRasterLayer,
)

from ...core.errors import InputError
from ...core.lightning.inputs.schemas import FOOTPRINTS, STRUCTURES
from ...core.tables.files.tabs import HeaderTest
from ...core.tables.schema import Field, Schema, Shape
from ...core.tables.schemas import OUTLINE
from ...core.tables.sheets import header_with, read_sheet
from ...core.tables.table import Table
from ...core.tables.unread import account_for
from ...core.wording import tr
from ..layers.features import Features
from ..layers.kml import PlacemarkSource
from ..layers.rasters import RasterFile, read_raster
from ..layers.snapshots import RasterSnapshot, VectorSnapshot
from ..layers.storage.csv_text import unguard
from ..layers.storage.places import Place, place_of
from ..layers.study_file.reading import StudyTable
from ..layers.study_file.version import require_known_format
from .drawn_files import is_kml, read_drawn_file
from .given_layers import given_layer, opened_layer, raster_layer
from .outputs import VectorOutput
from .parameters import DECIMAL_MARK, Parameter, as_advanced
from .run import Run
from .sheet_files import is_workbook, sheet_file, sheet_through_qgis

_SOURCE_TYPES = {
    Shape.POINT: QgsProcessing.SourceType.TypeVectorPoint,
    Shape.LINE: QgsProcessing.SourceType.TypeVectorLine,
    Shape.POLYGON: QgsProcessing.SourceType.TypeVectorPolygon,
    Shape.TABLE: QgsProcessing.SourceType.TypeVector,
}


@dataclass(frozen=True)
class Source(Parameter):
    """A vector layer. Each field of its schema gets a picker, for layers that use other names.

    With `is_header`, a CSV file or a workbook is read as a sheet whose header passes that test.
    With `reader`, that reads it from its path, tab and picked fields, and the caller accounts for
    its columns. It expects those outputs of ours that have the field `takes_output_with`, so their
    fields are not named as unread.
    """

    schema: Schema
    _: KW_ONLY
    required: bool = False
    is_header: HeaderTest | None = None
    reader: Callable[[Run, Path, str | None, dict[str, str]], Table] | None = None
    may_be_empty: bool = False
    takes_output_with: str = ""

    def _definition(self) -> QgsProcessingParameterDefinition:
        kinds = [_SOURCE_TYPES[shape] for shape in self.schema.shapes]
        return QgsProcessingParameterFeatureSource(
            self.name, self.label, kinds, optional=not self.required
        )

    def pickers(self) -> list[QgsProcessingParameterDefinition]:
        pickers = []
        for field in self.schema.fields:
            label = tr("{label}: field to use as '{field}'", label=self.label, field=field.name)
            picker = QgsProcessingParameterField(
                self._picker(field), label, parentLayerParameterName=self.name, optional=True
            )
            picker.setHelp(field.explanation)
            pickers.append(as_advanced(picker))
        return pickers

    def optional(self, run: Run) -> Features | None:
        _name_idle_pickers(run)
        features = self.read(run) if run.is_given(self.name) else None
        if features is None or features.table.rows:
            return features
        run.notes.note(
            "empty_layer",
            "Layer '{layer}' ({name}) is empty, so it was left out. If that is not meant, "
            "check its filter and selection.",
            layer=features.table.name,
            name=self.name,
        )
        return None

    def read(self, run: Run) -> Features:
        """The features of one site."""
        features = self.read_all(run)
        if len(set(features.sites()) - {""}) > 1:
            raise InputError(
                "Layer '{layer}', field 'site' names more than one site, and this algorithm "
                "takes one. Select or filter the features of one site.",
                layer=features.table.name,
            )
        return features

    def read_all(self, run: Run) -> Features:
        _name_idle_pickers(run)
        run.notes.used.add(self.name)
        if self.name not in run.layers:
            run.layers[self.name] = self._open(run)
        table = run.layers[self.name].table
        counted = tr("{layer}, {count} records", layer=table.name, count=len(table.rows))
        if len(table.rows) == 1:
            counted = tr("{layer}, one record", layer=table.name)
        if self.label not in run.notes.inputs:
            run.feedback.pushInfo(f"{self.label}: {counted}")
        run.notes.inputs[self.label] = counted
        return run.layers[self.name]

    def _open(self, run: Run) -> Features:
        source: VectorSnapshot | PlacemarkSource | None = None
        picked = {
            field.name: run.algorithm.parameterAsString(run.values, picker, run.context)
            for field in self.schema.fields
            if run.is_given(picker := self._picker(field))
        }
        sheet = self.sheet(run)
        if sheet and self.reader:
            table = self.reader(run, *sheet, picked)
        elif sheet and self.is_header:
            table = read_sheet(*sheet, self.is_header, run.notes)
            unguard(table, sheet[0])
        elif drawn := read_drawn_file(run, self.name, self.schema, lambda: self._source(run)):
            table, source = drawn
        else:
            source = self._source(run)
            table = _table_of(source, run)
        if not table.rows and not self.may_be_empty:
            raise InputError(
                "Layer '{layer}' ({name}) is empty: it has no features, or none is selected. "
                "{remedy}",
                layer=table.name,
                name=self.name,
                remedy=tr("Add some.")
                if self.required
                else tr("Add some, or leave this input out."),
            )
        table.decimal_mark = DECIMAL_MARK.read(run)
        table.picked = picked
        features = Features(table, self.schema, source, run.context.transformContext())
        self._account(run, features)
        return features

    def _source(self, run: Run) -> VectorSnapshot:
        layer = opened_layer(run, self.name)
        if layer is None:
            raise InputError(run.algorithm.invalidSourceError(run.values, self.name))
        if layer.path is None or isinstance(layer, StudyTable):  # whose format has been checked
            return layer
        require_known_format(layer.path)
        if not is_workbook(layer.path):
            return layer
        is_header = self.is_header or header_with(*self.schema.fields)
        return sheet_through_qgis(run, self.name, layer, layer.path, is_header)

    def _account(self, run: Run, features: Features) -> None:
        table = features.table
        table.fields = self.schema.fields
        if self.schema is OUTLINE:  # it is also a structure, for the lightning risk
            table.fields = tuple({f.name: f for f in (*STRUCTURES.fields, *table.fields)}.values())
        if self.reader:  # its columns are known once its shape is
            return
        provider = run.algorithm.provider()
        outputs = [
            [column.name for column in output.columns]
            for algorithm in (provider.algorithms() if provider else [run.algorithm])
            for output in getattr(algorithm, "PARAMETERS", ())
            if isinstance(output, VectorOutput)
        ]
        factors = [each.name for each in STRUCTURES.fields] if self.schema is FOOTPRINTS else []
        account_for(table, features.has_geometry, outputs, factors, self.takes_output_with)

    def take(self, run: Run) -> None:
        given_layer(run, self.name)

    def place(self, run: Run) -> Place | None:
        find = given_layer if self.is_read_directly(run) else opened_layer
        layer = find(run, self.name)
        return layer.place if layer else place_of(str(run.values[self.name]))

    def is_read_directly(self, run: Run) -> bool:
        """Whether our own reader takes the file, which QGIS may be unable to open."""
        return is_kml(run, self.name) or self.sheet(run) is not None

    def sheet(self, run: Run) -> tuple[Path, str | None] | None:
        return sheet_file(run, self.name) if self.is_header or self.reader else None

    def _picker(self, field: Field) -> str:
        return f"{self.name}_{field.name.upper()}_FIELD"


def _table_of(layer: VectorSnapshot, run: Run) -> Table:
    table = Table(layer.name, layer.fields.names(), layer.rows(), run.notes)
    unguard(table, layer.path)
    if layer.has_more_than(len(table.rows)):
        run.notes.condition(
            "features_left_out",
            "A selection or a filter left features of layer '{layer}' out, and {count} "
            "took part. Clear it if the others belong to this study.",
            layer=table.name,
            count=len(table.rows),
        )
    return table


def _name_idle_pickers(run: Run) -> None:
    """Block for a field that is picked in a layer that is not given, which may be forgotten."""
    if run.layers:  # it has been done, and a fleet takes away the layers that a site lacks
        return
    for source in run.algorithm.sources():
        for picker in map(
            source._picker, () if run.is_given(source.name) else source.schema.fields
        ):
            if run.is_given(picker) and picker not in run.notes.used:
                run.notes.used.add(picker)
                run.notes.block(
                    "unused_picker",
                    "{parameter} picks a field, but its layer ({source}) is not given. Give the "
                    "layer, or clear the field.",
                    parameter=picker,
                    source=source.name,
                )


@dataclass(frozen=True)
class InputFile(Parameter):
    """`kind` is the filter of the file dialog."""

    kind: str

    def _definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFile(self.name, self.label, fileFilter=self.kind)

    def place(self, run: Run) -> Place:
        """The whole file, also where one of its layers was given."""
        given = run.algorithm.parameterAsFile(run.values, self.name, run.context)
        return Place(Path(given.partition("|")[0]))

    def read(self, run: Run) -> Path:
        run.notes.used.add(self.name)
        return self.place(run).path


@dataclass(frozen=True)
class RasterSource(Parameter):
    """A raster of volts. Its name is also the quantity that it must hold."""

    _: KW_ONLY
    required: bool = False

    def _definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterLayer(self.name, self.label, optional=not self.required)

    def take(self, run: Run) -> None:
        raster_layer(run, self.name)

    def place(self, run: Run) -> Place | None:
        layer = raster_layer(run, self.name)
        return layer.place if layer else None

    def layer(self, run: Run) -> RasterSnapshot:
        run.notes.used.add(self.name)
        layer = raster_layer(run, self.name)
        if layer is None:
            raise InputError(run.algorithm.invalidRasterError(run.values, self.name))
        run.notes.inputs[self.label] = layer.name
        return layer

    def optional(self, run: Run) -> RasterFile | None:
        return self.read(run) if run.is_given(self.name) else None

    def read(self, run: Run) -> RasterFile:
        return read_raster(self.layer(run), self.name, run.context.transformContext(), run.notes)
