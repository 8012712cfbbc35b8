from collections import Counter
from dataclasses import replace

import numpy as np
from qgis.core import QgsWkbTypes
from shapely.geometry import Point

from ...core.errors import InputError
from ...core.layout.cleaning import Cleaned, Piece, clean
from ...core.layout.drawing import Problem, Sorted, Stroke, sort_strokes, sorting_findings
from ...core.tables import schemas
from ...core.tables.schema import ANY_NUMBER, Field
from ...core.wording import listing
from ..framework.algorithm import Algorithm, Group
from ..framework.outputs import Column, Value, VectorOutput
from ..framework.parameters import Choice, Number
from ..framework.run import Run
from ..layers.styles import earthing_styles
from ..steps import drawing, grid, layout, metal, placement

Z_VALUES: Choice[int] = Choice(
    "Z_VALUES",
    "Meaning of Z",
    "Most drawings are flat, or have a Z that means nothing.",
    (("None: ignore it", 0), ("Height: lower is deeper", -1), ("Depth: higher is deeper", 1)),
    advanced=True,
)
GROUND_LEVEL = Number(
    "GROUND_LEVEL",
    "Z of the ground",
    "In the drawing's units. Used only where Z has a meaning.",
    range=ANY_NUMBER,
    default=0.0,
    advanced=True,
)
DEPTH, DIAMETER, ROD_LENGTH, ROD_DIAMETER = SIZES = tuple(
    replace(
        size,
        help="For what the drawing gives no value. If empty, the field is left NULL.",
        default=None,
        advanced=False,
    )
    for size in (metal.DEPTH, metal.DIAMETER, metal.ROD_LENGTH, metal.ROD_DIAMETER)
)
_CAD_LAYER = Field("cad_layer", "The CAD layer that it came from.")
CONDUCTORS = layout.with_fields(layout.CONDUCTORS, _CAD_LAYER, schemas.END_DEPTH, *schemas.WRAPS)
RODS = layout.with_fields(layout.RODS, _CAD_LAYER, *schemas.WRAPS)
PROBLEMS = VectorOutput(
    "PROBLEMS",
    "Problems in the drawing",
    "A point at each thing that was mended, was left out, or needs a look.",
    QgsWkbTypes.Type.Point,
    (
        Column("problem", str, "island, gap, snapped, duplicate, above_ground, skipped or doubt."),
        Column("message", str, "What was found, with the drawing's entity handles."),
    ),
    rank=13,
)
PROBLEM_COUNT = Value("PROBLEM_COUNT", "Number of problems", int)


class ImportDrawing(Algorithm):
    """Turns a DXF file, or any layer of lines, into conductors and rods.

    Lines, arcs and large circles become conductors. Points, upright lines, small circles and small
    blocks become rods. Texts, dimensions, hatches, paper space and all that is hidden are left out.
    Near misses are joined, and what is drawn twice is kept once.

    Choose the units yourself, name the CAD layers that hold the grid, and look at the layer of
    problems. A line that is not really buried metal makes the site look safer than it is.
    """

    ID = "importdrawing"
    TITLE = "Import a drawing"
    GROUP = Group.GRID
    PARAMETERS = (
        drawing.INPUT,
        *placement.PARAMETERS,
        *(drawing.CONDUCTOR_LAYERS, drawing.ROD_LAYERS, drawing.ROD_BLOCKS, drawing.SYMBOL_SIZE),
        *SIZES,
        *(Z_VALUES, GROUND_LEVEL, grid.SNAP),
        *(CONDUCTORS, RODS, PROBLEMS),
    )
    VALUES = (*layout.VALUES, PROBLEM_COUNT)

    def process(self, run: Run) -> None:
        found, place = _read(run)
        run.progress(0.4)
        run.notes.add(*sorting_findings(found))
        for origin, count in found.symbols.items():
            run.notes.note(
                "rod_symbols", "Rods that came from {origin}: {count}.", count=count, origin=origin
            )
        result = clean(found.lines, found.rods, Z_VALUES.read(run) != 0, grid.SNAP.read(run))
        run.progress(0.8)
        _write_metal(run, result, place)
        _write_problems(run, found.problems + result.problems, place)


def _read(run: Run) -> tuple[Sorted, placement.Placement]:
    drawn, selection, crs = drawing.read_drawing(run)
    lines = [
        each.points
        for each in drawn.strokes
        if len(each.points) > 1 and selection.is_conductor_layer(each.layer)
    ]
    if not lines:
        raise InputError(
            "'{name}' has no lines on the CAD layers chosen. Check them.", name=drawn.name
        )
    place = placement.read_placement(run, drawn.name, np.concatenate(lines), crs, drawn.header_unit)
    sign, ground = Z_VALUES.read(run), GROUND_LEVEL.read(run)
    if sign and not any((points[:, 2] != ground).any() for points in lines):
        raise InputError(
            "Every line of '{name}' is at the Z of the ground, so Z gives no depth. Ignore it, "
            "and set DEPTH.",
            name=drawn.name,
        )

    def placed(stroke: Stroke) -> Stroke:
        return stroke.moved(lambda points: place((points - (0, 0, ground)) * (1, 1, sign)))

    found = sort_strokes(list(map(placed, drawn.strokes)), selection)
    found.problems += [
        Problem.at(each.kind, place(np.array([(*each.place, 0.0)]))[0], each.message)
        for each in drawn.problems
    ]
    return found, place


def _write_metal(run: Run, result: Cleaned, place: placement.Placement) -> None:
    depth, diameter, rod_length, rod_diameter = (size.optional(run) for size in SIZES)

    def shared(piece: Piece, usual_diameter: float | None) -> tuple[object, ...]:
        own = piece.stroke.attributes
        level = next((each for each in (piece.depth, own.get("depth")) if each is not None), depth)
        size = own.get("diam_mm") or usual_diameter
        return level, size, own.get("electrode") or None, piece.stroke.layer

    def wrap(piece: Piece) -> list[object]:
        return [piece.stroke.attributes.get(each.name) for each in schemas.WRAPS]

    lines = [
        (
            place.frame.send(each.geometry, place.crs),
            (*shared(each, diameter), each.end_depth, *wrap(each)),
        )
        for each in result.conductors
    ]
    points = [
        (
            place.frame.send(each.geometry, place.crs),
            (each.length or rod_length, *shared(each, rod_diameter), *wrap(each)),
        )
        for each in result.rods
    ]
    if any(values[0] is None for _, values in points):
        run.notes.note(
            "rods_without_length",
            "The rods' 'length' is NULL. Fill it in, or set ROD_LENGTH here or when you solve.",
        )
    CONDUCTORS.write(run, lines, place.crs, earthing_styles.conductors)
    RODS.write(run, points, place.crs, earthing_styles.rods)
    layout.LENGTH.announce(run, sum(each.geometry.length for each in result.conductors))
    layout.ROD_COUNT.announce(run, len(points))


def _write_problems(run: Run, problems: list[Problem], place: placement.Placement) -> None:
    if counts := Counter(problem.kind.value for problem in problems):
        run.notes.note(
            "drawing_problems",
            "The drawing has problems ({counts}). Look at the PROBLEMS layer.",
            counts=listing(f"{kind}: {count}" for kind, count in counts.items()),
        )
    records = (
        (place.frame.send(Point(each.place), place.crs), (each.kind.value, each.message))
        for each in problems
    )
    PROBLEMS.write(run, records, place.crs, earthing_styles.problems)
    PROBLEM_COUNT.announce(run, len(problems))
