"""What the panel can assess, and the layers that show each."""

from dataclasses import dataclass
from pathlib import Path

from ...core.wording import tr
from .outcome import results_of


@dataclass(frozen=True)
class ResultLayer:
    """`output` is the algorithm's name for it. One that `is_ticked` is so when it first loads.

    A provisional answer leaves out one that `is_late`.
    """

    output: str
    title: str
    is_ticked: bool = True
    is_raster: bool = False
    is_late: bool = False

    def file_in(self, folder: Path) -> Path:
        return folder / f"{self.output.lower()}.{'tif' if self.is_raster else 'gpkg'}"


@dataclass(frozen=True)
class Subject:
    """`layers` are from the top of the map down. `rivals` are the algorithms that map the same."""

    algorithm: str
    title: str
    layers: tuple[ResultLayer, ...]
    rivals: tuple[str, ...] = ("runstudy", "lightningrisk", "lightningprotection")

    def folder_of(self, study: Path) -> Path:
        return results_of(study) / self.algorithm


FINDINGS = ResultLayer("FINDINGS", tr("Findings"), is_late=True)
EARTHING = Subject(
    "earthingstudy",
    tr("Earthing"),
    (
        FINDINGS,
        ResultLayer("ASSET_RESULTS", tr("Assets with results")),
        ResultLayer("VOLTAGE_RESULTS", tr("Measured voltages with results"), is_late=True),
        ResultLayer("OUTPUT", tr("Verdict"), is_late=True),
        ResultLayer("UNSAFE", tr("Unsafe areas")),
        ResultLayer(
            "EXCEEDANCE", tr("Chance of exceeding a limit"), False, is_raster=True, is_late=True
        ),
        ResultLayer("EPR_ZONES", tr("Zones of potential rise"), is_ticked=False, is_late=True),
        ResultLayer("TOWERS", tr("Towers"), is_ticked=False, is_late=True),
        ResultLayer("ZONES", tr("ALARP zones"), is_ticked=False),
        ResultLayer("STEP", tr("Step voltage"), is_ticked=False, is_raster=True),
        ResultLayer("POTENTIAL", tr("Surface potential"), is_ticked=False, is_raster=True),
        ResultLayer("TOUCH", tr("Touch voltage"), is_raster=True),
    ),
    ("runstudy", "earthingstudy", "solvegrid", "checksafety", "fatalityrisk"),
)
LIGHTNING = Subject(
    "lightningrisk", tr("Lightning risk"), (FINDINGS, ResultLayer("OUTPUT", tr("Lightning risk")))
)
PROTECTION = Subject(
    "lightningprotection",
    tr("Lightning protection"),
    (FINDINGS, ResultLayer("OUTPUT", tr("Lightning protection"))),
)
SHIELDING = Subject(
    "shielding",
    tr("Shielding"),
    (
        FINDINGS,
        ResultLayer("STROKES", tr("Where strokes get in")),
        ResultLayer("APPARATUS_RESULTS", tr("Apparatus with results")),
        ResultLayer("BUS_RESULTS", tr("Buses with results")),
        ResultLayer("OUTPUT", tr("Equipment with results")),
        ResultLayer("COVER", tr("Cover")),
    ),
    ("runstudy", "shielding", "placemasts"),
)
LPS = Subject(
    "designlps",
    tr("LPS design"),
    (
        FINDINGS,
        ResultLayer("DOWN_CONDUCTORS", tr("Down-conductors")),
        ResultLayer("RODS", tr("Rods of the LPS")),
        ResultLayer("TERMINALS", tr("Air terminals")),
        ResultLayer("RING", tr("Earth ring")),
        ResultLayer("OUTPUT", tr("Structures with their LPS")),
    ),
    ("runstudy", "designlps"),
)
SUBJECTS = (EARTHING, LIGHTNING, PROTECTION, SHIELDING, LPS)
