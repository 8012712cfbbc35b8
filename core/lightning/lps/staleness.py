"""Whether a risk assessment is still that of the structure that is to be designed for."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ...errors import InputError
from ...findings import Finding, block
from ...tables.table import Values
from ...wording import listing
from ..structures.collection import StructurePart, collection_areas
from ..structures.structure import Structure
from .needs import ASSESSED_AREA

FACTORS_THEN = "factors_then"
"""Among an assessment's values, the factors that it was given."""
_AREA_TOLERANCE = 1.02
_STORED_DIGITS = 1e-6  # relative; a shapefile rounds its numbers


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


def changed_factors(now: Sequence[Values], assessed: Sequence[Values]) -> Iterator[Finding]:
    """`now` has the factors of each part. The risk's output keeps those of one part only."""
    for then in (row[FACTORS_THEN] for row in assessed if FACTORS_THEN in row):
        if names := min((_differences(part, then) for part in now), key=len):
            yield block(
                "changed_since_assessed",
                "These fields are not what they were when its risk was assessed: {fields}. Assess "
                "it again.",
                fields=listing(names, separator=", "),
            )
            return


def _differences(one: Values, other: Values) -> list[str]:
    return sorted(name for name in {*one, *other} if not _is_same(one.get(name), other.get(name)))


def _is_same(one: Any, other: Any) -> bool:
    if isinstance(one, int | float) and isinstance(other, int | float):
        return math.isclose(one, other, rel_tol=_STORED_DIGITS)
    # A cell that was bad and still is has its own finding.
    return one == other or all(isinstance(each, InputError) for each in (one, other))
