"""The drawn site: its outline, conductors and rods."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ...core.errors import InputError
from ...core.geometry import parts_of
from ...core.grid.network.conductors import Conductor, conductors_along
from ...core.tables import schemas
from ...core.tables.electrode_names import with_main_grid
from ...core.tables.metal_table import diameters_of, sections_of, sizes_of, wraps_of
from ...core.wording import tr
from ..framework.inputs import Source
from ..framework.parameters import Number, number_for, stand_by
from ..framework.run import Run
from ..layers.features import Features, common_frame
from ..layers.frame import Frame

OUTLINE = Source(
    "OUTLINE",
    "Outline",
    "The site, taken as its fence: touch covers it and 1 m beyond. Without it, touch covers the "
    "inside of the grid's outer boundary.",
    schemas.OUTLINE,
)
CONDUCTORS = Source(
    "CONDUCTORS",
    "Conductors",
    "Buried conductors, drawn in plan. Their Z is never taken as depth. Leave them out where the "
    "electrode is rods alone.",
    schemas.CONDUCTORS,
    may_be_empty=True,
)
# A generated or imported grid may have no rods, and leaving rods out errs on the safe side.
RODS = Source("RODS", "Rods", "Vertical rods.", schemas.RODS, may_be_empty=True)
LAYERS = (OUTLINE, CONDUCTORS, RODS)


def _stand_in(name: str, label: str, field: schemas.Field, default: float | None) -> Number:
    text = tr("For features whose '{field}' is missing or NULL.", field=field.name)
    return number_for(field, name, label, text, default)


DEPTH = _stand_in("DEPTH", "Depth of conductors", schemas.DEPTH, 0.5)
DIAMETER = _stand_in("DIAMETER", "Diameter of conductors", schemas.DIAMETER, 10.0)
ROD_LENGTH = _stand_in("ROD_LENGTH", "Length of rods", schemas.LENGTH, None)
ROD_DEPTH = _stand_in("ROD_DEPTH", "Depth of the rods' tops", schemas.TOP_DEPTH, 0.5)
ROD_DIAMETER = _stand_in("ROD_DIAMETER", "Diameter of rods", schemas.ROD_DIAMETER, 16.0)
SIZES = (DEPTH, DIAMETER, ROD_LENGTH, ROD_DEPTH, ROD_DIAMETER)


@dataclass(frozen=True)
class DrawnSite:
    """`outline` and `conductors` are in the frame. `lines` and `polygons` are their layers.

    With rods alone, `lines` is the layer of the rods.
    """

    frame: Frame
    conductors: list[Conductor]
    outline: BaseGeometry | None
    lines: Features
    polygons: Features | None

    @property
    def electrodes(self) -> set[str]:
        return {each.electrode for each in self.conductors}

    @property
    def name(self) -> str:
        """The site's, or else that of the outline's first feature. It may be empty."""
        drawn = self.polygons.table.optional(schemas.NAME)[0] if self.polygons else ""
        return self.lines.sites()[0] or drawn


def read_site(run: Run) -> DrawnSite:
    polygons, lines, points = OUTLINE.optional(run), CONDUCTORS.optional(run), RODS.optional(run)
    drawn = lines or points
    if drawn is None:
        raise _no_metal(run)
    frame = common_frame(lines, polygons, points)
    stand_by(run, *SIZES)
    wires, rods = read_metal(run, lines, points, frame)
    outline = None if polygons is None else unary_union(polygons.geometries(frame))
    return DrawnSite(frame, wires + rods, outline, drawn, polygons)


def _no_metal(run: Run) -> InputError:
    for source in (CONDUCTORS, RODS):
        if run.is_given(source.name):
            return InputError(
                "Layer '{layer}' ({name}) is empty: it has no features, or none is selected. "
                "{remedy}",
                layer=source.read_all(run).table.name,
                name=source.name,
                remedy=tr("Add some."),
            )
    return InputError("There are no conductors and no rods. Draw or give at least one of them.")


def crs_of_metal(run: Run) -> QgsCoordinateReferenceSystem:
    """That of the conductors, or of the rods if they are alone."""
    return (CONDUCTORS if run.is_given(CONDUCTORS.name) else RODS).read_all(run).crs


def read_metal(
    run: Run, lines: Features | None, points: Features | None, frame: Frame
) -> tuple[list[Conductor], list[Conductor]]:
    wires = [] if lines is None else _read_conductors(run, lines, frame)
    rods = [] if points is None else _read_rods(run, points, frame)
    metal = with_main_grid(wires, rods, run.notes)
    return metal[: len(wires)], metal[len(wires) :]


def _read_conductors(run: Run, lines: Features, frame: Frame) -> list[Conductor]:
    table = lines.table
    rows = _cancellable(
        run,
        lambda: table.rows,
        lambda: lines.plain_vertices(frame, 2),
        lambda: table.required(schemas.DEPTH, DEPTH.fallback(run)),
        lambda: table.optional(schemas.END_DEPTH),
        lambda: table.filled(schemas.DIAMETER, diameters_of(table), DIAMETER.fallback(run)),
        lambda: table.optional(schemas.ELECTRODE),
        lambda: [each and each / 1e6 for each in sections_of(table)],
        lambda: wraps_of(table),
    )
    conductors = []
    for row, chord, depth, end_depth, millimetres, electrode, section, wrap in rows:
        diameter, label = millimetres / 1000, table.label(row)
        if chord is not None:
            start, end = (*chord[0], depth), (*chord[1], depth if end_depth is None else end_depth)
            conductors.append(Conductor(start, end, diameter, electrode, label, section, *wrap))
            continue
        for line in parts_of(lines.geometry(row, frame)):
            conductors += conductors_along(
                line,
                depth,
                diameter,
                end_depth=end_depth,
                electrode=electrode,
                label=label,
                section=section,
                **wrap._asdict(),
            )
    return conductors


def _read_rods(run: Run, points: Features, frame: Frame) -> list[Conductor]:
    table = points.table
    rows = _cancellable(
        run,
        lambda: table.rows,
        lambda: points.plain_vertices(frame, 1),
        lambda: table.required(schemas.LENGTH, ROD_LENGTH.fallback(run)),
        lambda: table.required(schemas.TOP_DEPTH, ROD_DEPTH.fallback(run)),
        lambda: table.filled(
            schemas.ROD_DIAMETER,
            sizes_of(table, schemas.ROD_DIAMETER, schemas.PIPE_DIAMETER),
            ROD_DIAMETER.fallback(run),
        ),
        lambda: table.optional(schemas.ELECTRODE),
        lambda: wraps_of(table),
    )
    return [
        Conductor(
            (x, y, depth),
            (x, y, depth + length),
            mm / 1000,
            electrode,
            table.label(row),
            None,
            *wrap,
        )
        for row, plain, length, depth, mm, electrode, wrap in rows
        for x, y in plain or [each.coords[0] for each in parts_of(points.geometry(row, frame))]
    ]


def _cancellable(run: Run, *columns: Callable[[], Sequence[Any]]) -> Iterator[tuple[Any, ...]]:
    """The rows of these columns. Each takes about a second to read on the largest sites."""
    read = []
    for column in columns:
        run.progress(0.0)
        read.append(column())
    for done, row in enumerate(zip(*read, strict=True)):
        if done % 500 == 0:
            run.progress(0.0)
        yield row
