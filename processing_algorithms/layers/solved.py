"""What a raster carries from its solve, so that a later step reaches the whole study's verdict."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

from shapely import wkt

from ...core.faults.conductor_size import thinnest_section
from ...core.findings import Finding, Lift, Rise
from ...core.grid.analysis import GridResult
from ...core.materials import MATERIALS, Material
from ...core.soil.model import Soil, SurveyEvidence


@dataclass(frozen=True)
class Solved:
    """The amperes that the rasters are for, and each electrode's volts at that current. Where the
    grid is not equipotential, its volts are those of the injection point.

    Areas are WKT in metres: the `site`, the `outline`, and the ground in `reach` of each electrode.
    `section` is the thinnest conductor's mm², and `material` indexes MATERIALS. The `findings` are
    not yet judged. The first release wrote only the first four.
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

    @classmethod
    def of(
        cls,
        grid: GridResult,
        soil: Soil,
        outline: Any,
        material: Material,
        findings: Sequence[Finding],
    ) -> "Solved":
        solution, fields = grid.solution, grid.fields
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
        )

    def as_record(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_record(cls, record: dict[str, Any]) -> "Solved":
        soil = record.get("soil")
        if soil:
            evidence = soil["evidence"] and SurveyEvidence(**soil["evidence"])
            soil = Soil(**soil | {"evidence": evidence})
        findings = tuple(map(_finding, record.get("findings", ())))
        return cls(**record | {"soil": soil, "findings": findings})


def _text(area: Any) -> str:
    return str(wkt.dumps(area, trim=True))


def _finding(record: dict[str, Any]) -> Finding:
    if rise := record["rise"]:
        lifts = {name: Lift(**rise[name]) for name in ("touch", "step")}
        rise = Rise(**rise | lifts | {"in_seasons": ()})  # a raster is of one soil
    return Finding(**record | {"rise": rise, "at": record["at"] and tuple(record["at"])})
