"""A drawing as an input: a DXF file or any layer, and the choice of its CAD layers."""

from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path

from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import InputError
from ...core.layout.drawing import Drawing, Selection, Stroke
from ...core.tables import schemas
from ...core.tables.metal_table import coatings_of, diameters_of, sections_of
from ...core.tables.schema import Field, Range, Schema, Shape
from ...core.tables.text_numbers import folded
from ...core.wording import listing, tr
from ..framework.given_layers import given_file, given_layer, is_narrowed
from ..framework.inputs import Source
from ..framework.parameters import Names, Number
from ..framework.run import Run
from ..layers.dxf import open_dxf, vertices_of
from ..layers.features import Features
from .placement import metres_per_drawn_unit

CAD_LAYER = Field("layer", "Name of the CAD layer.")
_SIZES = (schemas.DEPTH, schemas.DIAMETER, schemas.SECTION, schemas.ELECTRODE)


@dataclass(frozen=True)
class DrawingSource(Source):
    def dxf(self, run: Run) -> Path | None:
        """The DXF file to read whole, unless the user has narrowed its layer down."""
        found = given_file(run, self.name, ".dxf")
        return None if found is None or is_narrowed(run, self.name, found[1]) else found[0]

    def is_read_directly(self, run: Run) -> bool:
        return self.dxf(run) is not None or super().is_read_directly(run)


INPUT = DrawingSource(
    "INPUT",
    "Drawing",
    "A DXF, KML or KMZ file, which is read whole, or any layer of lines and points.",
    Schema((Shape.LINE, Shape.POINT, Shape.POLYGON), (CAD_LAYER, *_SIZES, *schemas.WRAPS)),
    required=True,
)
CONDUCTOR_LAYERS = Names(
    "CONDUCTOR_LAYERS",
    "CAD layers of the conductors",
    "Between semicolons, with * for any text. If empty, every layer that is switched on.",
)
ROD_LAYERS = Names(
    "ROD_LAYERS",
    "CAD layers of the rods",
    "Between semicolons, with * for any text. If empty, the layers of the conductors.",
)
ROD_BLOCKS = Names(
    "ROD_BLOCKS",
    "Blocks that are rods",
    "Between semicolons, with * for any text. If empty, every small block on the rods' layers.",
    advanced=True,
)
SYMBOL_SIZE = Number(
    "SYMBOL_SIZE",
    "Greatest size of a rod's symbol",
    "A wider circle is a ring of conductor, and a wider block is taken apart. With 0, only points "
    "are rods.",
    "m",
    Range(0, 20),
    2.5,
    advanced=True,
)


def _strokes(features: Features) -> list[Stroke]:
    table = features.table
    plain = schemas.DEPTH, schemas.ELECTRODE, schemas.SHELL, schemas.SHELL_RHO
    sizes = {field.name: table.optional(field) for field in plain}
    sizes[schemas.COATING.name] = coatings_of(table)
    sizes[schemas.SECTION.name] = sections_of(table)
    sizes[schemas.DIAMETER.name] = diameters_of(table)
    strokes = []
    for index, (row, layer) in enumerate(zip(table.rows, table.optional(CAD_LAYER), strict=True)):
        values = {name: column[index] for name, column in sizes.items()}
        geometry = ogr.CreateGeometryFromWkb(bytes(features.drawn(row).asWkb()))
        strokes += [
            Stroke(points, layer or table.name, row.label, attributes=values)
            for points in vertices_of(geometry)
        ]
    return strokes


def read_drawing(run: Run) -> tuple[Drawing, Selection, QgsCoordinateReferenceSystem]:
    run.notes.used.add(INPUT.name)
    path = INPUT.dxf(run)
    if path is None:
        features = INPUT.read(run)
        drawing = Drawing(features.table.name, _strokes(features))
        layers = {stroke.layer for stroke in drawing.strokes}
        return drawing, _selection(run, drawing.name, layers, set(), set()), features.crs
    file, layer = open_dxf(path, run.progress), given_layer(run, INPUT.name)
    is_path = str(run.values[INPUT.name]).lower().endswith(".dxf")
    crs = layer.crs if layer and not is_path else QgsCoordinateReferenceSystem()
    unhidden = _named_though_hidden(run, file.hidden)
    chosen = _selection(run, file.name, file.layers, file.blocks, file.hidden - unhidden)
    wanted = {e for e in file.layers if chosen.is_conductor_layer(e) or chosen.is_rod_layer(e)}
    drawing = file.drawing(wanted, unhidden, chosen.symbol_size / metres_per_drawn_unit(run, crs))
    _name_left_out(run, drawing)
    return drawing, chosen, crs


def _named_though_hidden(run: Run, hidden: set[str]) -> set[str]:
    """A hidden CAD layer is read if it is named in full, and never through a wildcard."""
    names = {folded(name) for each in (CONDUCTOR_LAYERS, ROD_LAYERS) for name in each.read(run)}
    if unhidden := {name for name in hidden if folded(name) in names}:
        run.notes.condition(
            "hidden_cad_layers_read",
            "These CAD layers are frozen or off, and were read because you named them: {layers}. "
            "Check that their metal is really buried.",
            layers=listing(sorted(unhidden), 30),
        )
    return unhidden


def _selection(
    run: Run, file: str, layers: set[str], blocks: set[str], hidden: set[str]
) -> Selection:
    conductors = (_named(run, CONDUCTOR_LAYERS, layers, file) or layers) - hidden
    named_rods = _named(run, ROD_LAYERS, layers, file)
    rod_blocks = _named(run, ROD_BLOCKS, blocks, file) or blocks
    if not run.is_given(CONDUCTOR_LAYERS.name) and conductors - named_rods:
        # The crosses and ticks of the rods' symbols would otherwise become conductors.
        conductors -= named_rods
    rods = (named_rods or conductors) - hidden
    if left_out := sorted(layers - conductors - rods):
        run.notes.note(
            "cad_layers_left_out",
            "These CAD layers were left out: {layers}.",
            layers=listing(
                (tr("{layer} (hidden)", layer=e) if e in hidden else e for e in left_out), 30
            ),
        )
    tests = [names.__contains__ for names in (conductors, rods, rod_blocks)]
    return Selection(tests[0], tests[1], tests[2], SYMBOL_SIZE.read(run))


def _name_left_out(run: Run, drawing: Drawing) -> None:
    if drawing.left_out:
        run.notes.note(
            "entities_left_out",
            "These entities are not shown, or are not metal, and were left out: {entities}.",
            entities=listing(drawing.left_out, 30),
        )
    if drawing.missing:
        run.notes.note(
            "empty_blocks",
            "These blocks are placed but hold nothing: {blocks}. If they are external "
            "references, bind them into the drawing.",
            blocks=listing(sorted(drawing.missing)),
        )


def _named(run: Run, parameter: Names, names: set[str], file: str) -> set[str]:
    chosen = set()
    for pattern in parameter.read(run):
        literal = folded(pattern).replace("[", "[[]")
        matches = {name for name in names if fnmatchcase(folded(name), literal)}
        if not matches:
            raise InputError(
                "{parameter}: '{file}' has nothing named '{name}'. It has: {names}.",
                parameter=parameter.name,
                file=file,
                name=pattern,
                names=listing(sorted(names), 60),
            )
        chosen |= matches
    return chosen
