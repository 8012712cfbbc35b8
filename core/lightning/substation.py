"""The lightning risk of a substation's outline and buildings.

It stands beside the risk from earth faults and is never added to it: one is a structure's
expected share of lives lost, and the other one person's chance of death.
"""

from collections.abc import Mapping
from dataclasses import replace

from ..errors import InputError
from ..tables.drawn import DrawnTable
from ..tables.table import Fallback
from .assessment import StructureRisk, assess_structures
from .inputs import schemas
from .method.description import LightningBasis
from .method.many import assess_many
from .structures.reading import LightningInputs


def assess_substation(
    outline: DrawnTable | None,
    buildings: DrawnTable | None,
    lines: DrawnTable | None,
    height: Fallback,
    density: Mapping[str, float],
    basis: LightningBasis,
) -> tuple[list[StructureRisk], list[StructureRisk]]:
    """The results of the outline and of the buildings. The lines go to the buildings, if any."""
    if outline is None and buildings is None:
        raise InputError("The lightning risk needs an OUTLINE or BUILDINGS. Give one.")

    def assess(layer: DrawnTable, lines: DrawnTable | None) -> list[StructureRisk]:
        inputs = LightningInputs(layer, height, lines, density=density)
        return assess_structures(inputs, basis, assess_many)

    of_buildings = [] if buildings is None else assess(buildings, lines)
    if outline is None:
        return [], of_buildings
    has_height = any(outline.table.find(e) is not None for e in (schemas.HEIGHT, schemas.STOREYS))
    if buildings and not has_height and height.value is None:
        outline.table.notes.condition(
            "outline_without_height",
            "The outline has no height, so only the buildings have a lightning risk.",
        )
        return [], of_buildings
    outline = replace(outline, schema=schemas.STRUCTURES)
    return assess(outline, None if buildings else lines), of_buildings
