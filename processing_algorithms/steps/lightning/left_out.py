"""What a selection or a filter leaves out of a lightning assessment."""

from collections.abc import Sequence
from contextlib import suppress

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsSpatialIndex,
)

from ....core.lightning.inputs.schemas import STRUCTURE
from ....core.lightning.inputs.structure_fields import ADJACENT
from ....core.lightning.structures.contacts import NARROW_GAP
from ....core.notes import Notes
from ....core.tables.table import Row
from ....core.tables.text_numbers import folded
from ....core.wording import listing, tr
from ...layers.features import Features
from ...layers.frame import is_located, metres_per_unit
from ...layers.snapshots import VectorSnapshot

_SHORTEST_DEGREE = 0.3  # of one at the equator, up to 72° of latitude


def with_unselected(structures: Features) -> Features:
    """A structure that is not selected still touches others, and has lines of its own."""
    source = structures.source
    if not (isinstance(source, VectorSnapshot) and source.unselected):
        return structures
    rows = [*structures.table.rows, *source.unselected]
    return structures.subset(sorted(rows, key=lambda row: row.feature.id()))


def doubt_left_out(
    notes: Notes,
    structures: Features,
    lines: Features | None = None,
    *others: Features | None,
    asked: Sequence[Row] | None = None,
) -> None:
    """A part, a line, a far end, a zone or a system that is missing can only lower the risk.

    Where only some rows of the structures are `asked` for, the others' own things do not matter.
    """
    assessed = structures if asked is None else _with_their_parts(structures, asked)
    for layer in filter(None, (structures, lines, *others)):
        if not isinstance(layer.source, VectorSnapshot):
            continue
        if (hidden := layer.source.left_out) is None:
            rows = tr("they cannot be read")
        else:
            counted = [structures if layer is structures else assessed]
            if lines and (layer is structures or layer is lines):  # which carry a line on
                counted.append(lines)
            rows = listing(row.label for row in _belonging(hidden, layer, counted))
        if rows:
            notes.block(
                "parts_left_out",
                "A selection or a filter left out features of layer '{layer}' that may belong to "
                "the structures that were assessed ({rows}). Clear it, or take those in too.",
                layer=layer.table.name,
                rows=rows,
            )


def _with_their_parts(structures: Features, asked: Sequence[Row]) -> Features:
    rows, numbers = structures.table.rows, set(map(id, asked))
    names = set[str]().union(*_ids(structures, asked))
    pairs = zip(rows, _ids(structures, rows), strict=True)
    return structures.subset([row for row, own in pairs if id(row) in numbers or own & names])


def _belonging(hidden: Sequence[Row], layer: Features, counted: Sequence[Features]) -> list[Row]:
    """Those that share an id with what is `counted`, that meet it, or of which nothing is known."""
    present = {row.feature.id() for row in layer.table.rows} if hidden else set()
    if not (rows := [row for row in hidden if row.feature.id() not in present]):
        return []
    known = {name for each in counted for names in _ids(each, each.table.rows) for name in names}
    plans = [_Plan(each, layer) for each in counted if each.has_geometry]
    return [
        row
        for row, names in zip(rows, _ids(layer, rows), strict=True)
        if names & known or (any(e.meets(row) for e in plans) if layer.is_drawn(row) else not names)
    ]


def _ids(layer: Features, rows: Sequence[Row]) -> list[set[str]]:
    """Of the structures that each row is, belongs to or leads to."""
    table = layer.table.subset(rows, Notes())
    columns = map(table.optional, (STRUCTURE, ADJACENT))
    return [{folded(name) for name in own if name} for own in zip(*columns, strict=True)]


class _Plan:
    """The shapes of one layer, in the CRS of another."""

    def __init__(self, own: Features, layer: Features) -> None:
        self._gap = NARROW_GAP / metres_per_unit(layer.crs)
        if layer.crs.isGeographic():
            self._gap /= _SHORTEST_DEGREE
        self._shapes = [QgsGeometry(row.feature.geometry()) for row in own.table.rows]
        self._index = QgsSpatialIndex()
        moves = is_located(own.crs) and is_located(layer.crs)
        transform = QgsCoordinateTransform(own.crs, layer.crs, layer.context)
        for number, shape in enumerate(self._shapes):
            with suppress(QgsCsException):  # which is that feature's error
                if moves:
                    shape.transform(transform)
                if not shape.isEmpty():
                    self._index.addFeature(number, shape.boundingBox())

    def meets(self, row: Row) -> bool:
        drawn = row.feature.geometry()
        near = self._index.intersects(drawn.boundingBox().buffered(self._gap))
        return any(self._shapes[each].distance(drawn) <= self._gap for each in near)
