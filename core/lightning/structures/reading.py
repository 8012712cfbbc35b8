"""Reads the layers of a lightning assessment into structures that are ready to be assessed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...progress import Progress, stage
from ...tables.drawn import DrawnTable
from ...tables.table import Fallback, Row
from ..inputs import schemas
from ..method.description import SystemEntry
from ..standard import factors
from ..standard.editions import Edition
from .buildings import share_areas
from .density_sources import DensityMap, add_density
from .neighbours import survey_neighbours
from .ownership import Ownership
from .row_values import RowDoubts
from .service_lines import add_lines, assume_lines
from .structure import Structure, read_structures
from .zones import add_zones

USUAL_SNAP = 1.0  # m


@dataclass(frozen=True)
class LightningInputs:
    """`height` and `density` (by field) serve the structures that have none from elsewhere.

    `density_maps` are by the names of their parameters. `assumes_lines` says whether a structure
    with no line gets the usual ones. With None it does only if there is no lines layer.

    With rows that are `asked` for, the other structures serve only as their surroundings.
    """

    structures: DrawnTable
    height: Fallback
    lines: DrawnTable | None = None
    zones: DrawnTable | None = None
    systems: DrawnTable | None = None
    density: Mapping[str, float] = field(default_factory=dict)
    density_maps: Mapping[str, DensityMap] = field(default_factory=dict)
    uses_neighbours: bool = False
    assumes_lines: bool | None = None
    snap: float = USUAL_SNAP
    asked: Sequence[Row] | None = None


def describe_structures(
    inputs: LightningInputs, edition: Edition, progress: Progress
) -> list[Structure]:
    layer, reading = inputs.structures, stage(progress, 0, 0.4)
    structures = read_structures(layer, schemas.FACTORS, inputs.height, reading, edition)
    ownership = Ownership(layer, structures, inputs.snap)
    if inputs.zones is not None:
        add_zones(ownership, inputs.zones, edition)
    share_areas(layer, structures)
    if inputs.uses_neighbours:
        around = survey_neighbours(layer, structures, stage(progress, 0.4, 0.6))
        for structure, found in around.items():
            if factors.C_D.name not in structure.given:
                structure.given[factors.C_D.name] = found.row
                structure.assumed.append(f"c_d={factors.C_D.rows[found.row]:g}")
                structure.took.add("neighbours")
    add_density(layer.table, structures, inputs.density, inputs.density_maps, edition)
    if inputs.lines is not None:
        add_lines(ownership, inputs.lines, edition, stage(progress, 0.7, 1))
    usual = "power" if edition is Edition.SIMPLIFIED else "both"
    assumes = True if inputs.assumes_lines is None and not inputs.lines else inputs.assumes_lines
    for structure in structures:
        assume_lines(structure, usual, assumes)
    if inputs.systems is not None:
        doubts = RowDoubts(inputs.systems, inputs.systems.schema.fields, edition)
        for structure, own in ownership.share_out(inputs.systems).items():
            for each in own:
                zone, line = each.values.get("zone", ""), each.values.get("line", "")
                structure.systems.append(SystemEntry(zone, line, each.values))
                structure.doubts += doubts.of(each.row, each.values)
    if inputs.asked is None:
        return structures
    asked = set(map(id, inputs.asked))
    return [each for each in structures if not asked.isdisjoint(map(id, each.rows))]
