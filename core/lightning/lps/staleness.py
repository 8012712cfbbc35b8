"""Whether a risk assessment is still that of the structure that is to be designed for."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

from ...findings import Finding, block
from ...tables.table import Row, Table, Values, as_text, is_blank
from ...wording import listing
from ..inputs.schemas import FACTORS
from ..structures.collection import StructurePart, collection_areas
from ..structures.structure import Structure
from .needs import ASSESSED, ASSESSED_AREA, RATIO

_BETWEEN = "; "
_AREA_TOLERANCE = 1.02


def changed_sizes(
    parts: Sequence[StructurePart], assessed: Mapping[Structure, Sequence[Values]]
) -> Iterator[Finding]:
    """Of one building. The risk's output joins a structure's parts, and keeps one height."""
    areas = {
        structure: max((row.get(ASSESSED_AREA.name, 0.0) for row in rows), default=0.0)
        for structure, rows in assessed.items()
    }
    largest = max(areas.values())
    if largest and largest > _AREA_TOLERANCE * collection_areas(parts).direct:
        yield block(
            "larger_when_assessed",
            "Its risk was assessed for a larger or higher building, so a part or a height is "
            "missing here. Give the original footprints as the structures, and the result of the "
            "assessment as {parameter}.",
            parameter="PROTECTION",
        )
    if any(e.own and 0 < _AREA_TOLERANCE * area < e.own.direct for e, area in areas.items()):
        yield block(
            "smaller_when_assessed",
            "Its risk was assessed for a smaller or lower building, so it may need more "
            "protection. If it has changed, assess it again. If it has parts of several heights, "
            "give the original footprints, and the result of the assessment as {parameter}.",
            parameter="PROTECTION",
        )


class StatedFactors:
    """The cells of a layer that an assessment reads as factors, as column=value.

    The risk's output keeps them with its `ratio`, so that a later change to either is seen.
    """

    def __init__(self, table: Table) -> None:
        self._indices = {column.lower(): index for index, column in enumerate(table.columns)}
        found = (table.find(each) for each in FACTORS)
        self._factors = {table.columns[each].lower() for each in found if each is not None}

    def record(self, row: Row, ratio: float) -> str:
        return _BETWEEN.join(self._entries(row, self._factors, ratio))

    def changes(self, rows: Sequence[Row], assessed: Sequence[Values]) -> Iterator[Finding]:
        """`rows` are the parts of a structure, of which the risk's output keeps one."""
        for then in (each for each in assessed if ASSESSED.name in each):
            entries = set(then[ASSESSED.name].split(_BETWEEN))
            columns = self._factors.union(map(_column_of, entries)) - {RATIO.name}
            now = (self._entries(row, columns, then.get(RATIO.name)) for row in rows)
            # A value may hold the mark that parts the entries.
            changed = min((entries ^ set(_BETWEEN.join(e).split(_BETWEEN)) for e in now), key=len)
            if names := sorted(set(map(_column_of, changed))):
                yield block(
                    "changed_since_assessed",
                    "These fields are not what they were when its risk was assessed: {fields}. "
                    "Assess it again.",
                    fields=listing(names, separator=", "),
                )
                return

    def _entries(self, row: Row, columns: Collection[str], ratio: float | None) -> list[str]:
        cells = [(e, row.cells[self._indices[e]]) for e in sorted(columns) if e in self._indices]
        cells.append((RATIO.name, ratio))
        return [f"{column}={_as_stored(cell)}" for column, cell in cells if not is_blank(cell)]


def _column_of(entry: str) -> str:
    return entry.partition("=")[0]


def _as_stored(cell: Any) -> str:
    """With no more digits than a shapefile keeps."""
    return f"{cell:.5g}" if isinstance(cell, int | float) else as_text(cell)
