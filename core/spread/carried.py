"""What a solve hands to a later step, so that the step can judge the range and the seasons."""

from collections.abc import Sequence
from dataclasses import asdict, astuple, dataclass
from typing import Any

from shapely import wkb
from shapely.geometry.base import BaseGeometry

from ..commissioning.measurements import SiteTest
from ..errors import InputError
from ..findings import Finding
from ..grid.analysis import GridOptions
from ..grid.network.conductors import Conductor
from ..grid.solver.impedance import Metal
from ..grid.solver.solution import Accuracy
from ..materials import Material
from ..packing import finding_from, fit_from, fit_record, packed, soil_from, unpacked
from ..soil.fit import SoilFit
from ..soil.model import Soil
from ..soil.seasons import SeasonLayer, SoilSeason


@dataclass(frozen=True, kw_only=True)
class CarriedSite:
    """The fields of a `Study` that a solve knows. The `findings` are those of its inputs."""

    conductors: Sequence[Conductor]
    outline: BaseGeometry | None
    options: GridOptions
    soil: Soil | SoilFit
    soil_samples: int
    confidence: float
    soil_seasons: Sequence[SoilSeason]
    findings: Sequence[Finding]
    site_test: SiteTest | None = None

    @property
    def has_other_soils(self) -> bool:
        """Or a test, which only a whole study can judge too."""
        has_range = isinstance(self.soil, SoilFit) and self.soil_samples
        return bool(self.soil_seasons or has_range or self.site_test)

    def as_text(self) -> str:
        return packed(
            {
                "conductors": list(map(astuple, self.conductors)),
                "outline": None if self.outline is None else self.outline.wkb_hex,
                "options": asdict(self.options) | {"accuracy": self.options.accuracy.name},
                "is_fit": isinstance(self.soil, SoilFit),
                "soil": fit_record(self.soil)
                if isinstance(self.soil, SoilFit)
                else asdict(self.soil),
                "soil_samples": self.soil_samples,
                "confidence": self.confidence,
                "seasons": list(map(astuple, self.soil_seasons)),
                "findings": list(map(asdict, self.findings)),
                "site_test": self.site_test and self.site_test.as_record(),
            }
        )

    @classmethod
    def from_text(cls, text: str) -> "CarriedSite":
        if (record := unpacked(text)) is None:
            raise InputError(
                "The rasters' record of their grid and soil cannot be read. Solve the grid again."
            )
        return cls(
            conductors=[
                Conductor(tuple(a), tuple(b), *rest) for a, b, *rest in record["conductors"]
            ],
            outline=wkb.loads(bytes.fromhex(record["outline"])) if record["outline"] else None,
            options=_options(record["options"]),
            soil=fit_from(record["soil"]) if record["is_fit"] else soil_from(record["soil"]),
            soil_samples=record["soil_samples"],
            confidence=record["confidence"],
            soil_seasons=[
                SoilSeason(name, [SeasonLayer(*each) for each in layers], months)
                for name, layers, months in record["seasons"]
            ],
            findings=list(map(finding_from, record["findings"])),
            site_test=SiteTest.from_record(test) if (test := record.get("site_test")) else None,
        )


def _options(record: dict[str, Any]) -> GridOptions:
    own = record["metal"]
    parts: dict[str, Any] = {"material": Material(**own["material"])}
    parts |= {name: tuple(own[name]) for name in ("feed", "neutral") if own.get(name)}
    return GridOptions(
        **record | {"accuracy": Accuracy[record["accuracy"]], "metal": Metal(**own | parts)}
    )
