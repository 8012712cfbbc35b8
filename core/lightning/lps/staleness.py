"""Whether a risk assessment is still that of the structure that is to be designed for."""

import zlib
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

from ...findings import Finding, block
from ...tables.table import Row, Table, Values, as_text, is_blank
from ...wording import listing
from ..inputs.schemas import FACTORS
from ..structures.collection import StructurePart, collection_areas
from ..structures.structure import Structure
from .needs import ASSESSED, ASSESSED_AREA, LPS, MEASURES, RATIO, SOLUTION

_BETWEEN = "; "
_SHORT_NAME = 10  # letters, of a column in a shapefile
_RESULT = (RATIO.name, SOLUTION.name, LPS.name, *MEASURES)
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

    The risk's output keeps them with a checksum of its result, so that a later change to either
    is seen.
    """

    def __init__(self, table: Table) -> None:
        self._indices = {column.lower(): index for index, column in enumerate(table.columns)}
        found = (table.find(each) for each in FACTORS)
        self._factors = {table.columns[each].lower() for each in found if each is not None}

    def record(self, row: Row, figures: Values) -> str:
        return _BETWEEN.join([_checksum(figures), *self._entries(row, self._factors)])

    def changes(self, rows: Sequence[Row], assessed: Sequence[Values]) -> Iterator[Finding]:
        """`rows` are the parts of a structure, of which the risk's output keeps one."""
        changed: set[str] = set()
        for then in (each for each in assessed if ASSESSED.name in each):
            checksum, *entries = then[ASSESSED.name].split(_BETWEEN)
            if checksum != _checksum(then):
                yield block(
                    "changed_since_assessed",
                    "Its ratio, its solution or its measures are not those that 'Choose lightning "
                    "protection' wrote. Assess it again. For a stronger class, set {parameter}.",
                    parameter="CLASS",
                )
            columns = set(map(_column_of, entries))
            columns |= self._factors - {each[:_SHORT_NAME] for each in columns}
            # A value may hold the mark that parts the entries.
            now = (_BETWEEN.join(self._entries(row, columns)).split(_BETWEEN) for row in rows)
            differences = [set(entries) ^ set(filter(None, each)) for each in now]
            fewest = min(differences, key=len)
            changed.update(map(_column_of, fewest))
        if changed:
            yield block(
                "changed_since_assessed",
                "These fields are not what they were when its risk was assessed: {fields}. "
                "Assess it again.",
                fields=listing(sorted(changed), separator=", "),
            )

    def _entries(self, row: Row, columns: Collection[str]) -> Iterator[str]:
        for column in sorted(columns):
            index = self._indices.get(column, self._indices.get(column[:_SHORT_NAME]))
            if index is not None and not is_blank(row.cells[index]):
                yield f"{column}={_as_stored(row.cells[index])}"


def _checksum(figures: Values) -> str:
    cells = (_as_stored(figures.get(name)) for name in _RESULT)
    return f"{zlib.crc32(_BETWEEN.join(cells).encode()):08x}"


def _column_of(entry: str) -> str:
    return entry.partition("=")[0]


def _as_stored(cell: Any) -> str:
    """With no more digits than a shapefile keeps."""
    return f"{cell:.5g}" if isinstance(cell, int | float) else as_text(cell)
