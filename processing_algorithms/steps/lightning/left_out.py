"""Features that a selection or a filter left out, and that belong to a structure that took part."""

from collections.abc import Sequence
from contextlib import suppress

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsSpatialIndex,
)

from ....core.lightning.inputs.schemas import STRUCTURE
from ....core.lightning.structures.contacts import NARROW_GAP
from ....core.notes import Notes
from ....core.tables.table import Row
from ....core.tables.text_numbers import folded
from ....core.wording import listing, tr
from ...layers.features import Features
from ...layers.frame import is_located, metres_per_unit
from ...layers.snapshots import VectorSnapshot

_SHORTEST_DEGREE = 0.3  # of one at the equator, up to 72° of latitude


def doubt_left_out(notes: Notes, structures: Features, *others: Features | None) -> None:
    """A part, a line, a zone or a system that is missing can only lower the risk."""
    for layer in filter(None, (structures, *others)):
        if not isinstance(layer.source, VectorSnapshot):
            continue
        if (hidden := layer.source.left_out) is None:
            rows = tr("they cannot be read")
        else:
            rows = listing(row.label for row in _belonging(structures, layer, hidden))
        if rows:
            notes.block(
                "parts_left_out",
                "A selection or a filter left out features of layer '{layer}' that may belong to "
                "the structures that were assessed ({rows}). Clear it, or take those in too.",
                layer=layer.table.name,
                rows=rows,
            )


def _belonging(structures: Features, layer: Features, hidden: Sequence[Row]) -> list[Row]:
    """Those that name one of the structures, that meet one, or of which nothing is known."""
    if not hidden:
        return []
    names = {folded(each) for each in structures.table.optional(STRUCTURE) if each}
    owners = layer.table.subset(hidden, Notes()).optional(STRUCTURE)
    plan = _Plan(structures, layer)
    return [
        row
        for row, owner in zip(hidden, owners, strict=True)
        if folded(owner) in names or (plan.meets(row) if layer.is_drawn(row) else not owner)
    ]


class _Plan:
    """The structures, in the CRS of another layer."""

    def __init__(self, structures: Features, layer: Features) -> None:
        self._gap = NARROW_GAP / metres_per_unit(layer.crs)
        if layer.crs.isGeographic():
            self._gap /= _SHORTEST_DEGREE
        self._shapes = [QgsGeometry(row.feature.geometry()) for row in structures.table.rows]
        self._index = QgsSpatialIndex()
        moves = is_located(structures.crs) and is_located(layer.crs)
        transform = QgsCoordinateTransform(structures.crs, layer.crs, layer.context)
        for number, shape in enumerate(self._shapes):
            with suppress(QgsCsException):  # which is that structure's error
                if moves:
                    shape.transform(transform)
                if not shape.isEmpty():
                    self._index.addFeature(number, shape.boundingBox())

    def meets(self, row: Row) -> bool:
        drawn = row.feature.geometry()
        near = self._index.intersects(drawn.boundingBox().buffered(self._gap))
        return any(self._shapes[each].distance(drawn) <= self._gap for each in near)
