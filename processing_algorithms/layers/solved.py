"""What a raster carries from its solve, so that a later step reaches the whole study's verdict."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from functools import cached_property
from typing import Any

from shapely import wkt

from ...core.faults.conductor_size import thinnest_section
from ...core.findings import Finding
from ...core.grid.analysis import GridResult
from ...core.grid.maps.reach import metal_at_surface
from ...core.grid.network.burial import Burial
from ...core.materials import MATERIALS, Material
from ...core.packing import finding_from, soil_from
from ...core.soil.model import Soil
from ...core.spread.carried import CarriedSite


@dataclass(frozen=True)
class Solved:
    """The amperes that the rasters are for, and each electrode's volts at that current. Where the
    grid is not equipotential, its volts are those of the injection point.

    Areas are WKT in metres: the `site`, the `outline`, and the ground in `reach` of each electrode.
    `section` is the thinnest conductor's mm², and `material` indexes MATERIALS. `local_current`
    heats it too. The `findings` are not yet judged. `at_surface` has each electrode's metal that is
    not buried. The first release wrote only the first four.

    Where the soil has a range or seasons, or the metal is not at one potential, `packed_site` has
    what it takes to judge them. The `findings` are then for a step that does not, and so they
    block.
    """

    current: float
    potentials: dict[str, float]
    site: str | None = None
    is_equipotential: bool = True
    outline: str | None = None
    reach: dict[str, str] = field(default_factory=dict)
    soil: Soil | None = None
    section: float | None = None
    material: int = 0
    findings: Sequence[Finding] = ()
    packed_site: str | None = None
    local_current: float = 0.0
    burial: Burial = field(default_factory=Burial)
    at_surface: dict[str, str] = field(default_factory=dict)

    @classmethod
    def of(
        cls,
        grid: GridResult,
        soil: Soil,
        outline: Any,
        material: Material,
        findings: Sequence[Finding],
        carried: CarriedSite | None = None,
    ) -> "Solved":
        solution, fields = grid.solution, grid.fields
        is_uniform = solution.metal_volts is None and not solution.has_long_lines
        needs_solve = not is_uniform or bool(carried and carried.has_other_soils)
        return cls(
            solution.current,
            solution.potentials,
            _text(fields.touch_area),
            solution.metal_volts is None,
            None if outline is None else _text(outline),
            {name: _text(area) for name, area in fields.reach.items()},
            soil,
            thinnest_section(solution.network),
            MATERIALS.index(material),
            tuple(dict.fromkeys([*findings, *grid.findings])),
            carried.as_text() if carried and needs_solve else None,
            carried.options.metal.local_current if carried else 0.0,
            Burial.of(solution.network),
            {name: _text(each) for name, each in metal_at_surface(solution.network).items()},
        )

    def as_record(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_record(cls, record: dict[str, Any]) -> "Solved":
        soil = record.get("soil")
        findings = tuple(map(finding_from, record.get("findings", ())))
        burial = Burial(**record.get("burial", {}))
        parts = {"soil": soil and soil_from(soil), "findings": findings, "burial": burial}
        return cls(**record | parts)

    @property
    def has_other_soils(self) -> bool:
        return bool(self.carried and self.carried.has_other_soils)

    @cached_property
    def carried(self) -> CarriedSite | None:
        return CarriedSite.from_text(self.packed_site) if self.packed_site else None


def _text(area: Any) -> str:
    return str(wkt.dumps(area, trim=True))
