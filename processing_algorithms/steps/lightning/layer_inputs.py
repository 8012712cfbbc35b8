"""The lightning layers as parameters, and how they are read."""

from dataclasses import KW_ONLY, dataclass, replace

from qgis.core import QgsProcessingParameterDefinition

from ....core.errors import InputError
from ....core.lightning.inputs import schemas
from ....core.lightning.structures.reading import USUAL_SNAP, LightningInputs
from ....core.tables.schema import Range
from ....core.tables.sheets import header_with
from ...framework.inputs import Source
from ...framework.parameters import Choice, Number, Switch
from ...framework.run import Run
from ...layers.features import Features
from . import density, findings
from .collection import HEIGHT
from .left_out import doubt_left_out, with_unselected


@dataclass(frozen=True)
class FactorSource(Source):
    """A layer with too many fields to give each a picker. Only those in `picked` get one."""

    _: KW_ONLY
    picked: tuple[str, ...] = ()
    is_result: bool = False
    """It is an output of ours, whose other columns are copies that were accounted for."""

    def _account(self, run: Run, features: Features) -> None:
        if self.is_result:
            features.table.fields = self.schema.fields
        else:
            super()._account(run, features)

    def pickers(self) -> list[QgsProcessingParameterDefinition]:
        pairs = zip(self.schema.fields, super().pickers(), strict=True)
        return [picker for field, picker in pairs if field.name in self.picked]


STRUCTURES = FactorSource(
    "STRUCTURES",
    "Structures",
    "Footprints, or points for masts, with their heights and factors.",
    schemas.STRUCTURES,
    required=True,
    picked=("structure", "height", "h_p", "n_g", "n_sg", "c_d", "l_f", "r_f"),
)
LINES = FactorSource(
    "LINES",
    "Service lines",
    "Power and telecom lines, drawn or as a table. A line belongs to every structure that it "
    "ends on, and to the one that its field 'structure' names.",
    schemas.LINES,
    is_header=header_with(*schemas.LINES.fields),
    picked=("structure", "line", "kind", "length", "c_i"),
    may_be_empty=True,
)
ZONES = FactorSource(
    "ZONES",
    "Zones",
    "Parts of a structure with their own people, fire risk or losses. Without them a structure "
    "is one zone.",
    schemas.ZONES,
    is_header=header_with(*schemas.ZONES.fields),
    picked=("structure", "zone"),
    may_be_empty=True,
)
SYSTEMS = FactorSource(
    "SYSTEMS",
    "Internal systems",
    "The equipment that each line feeds in each zone. Without them, each line feeds one system in "
    "each indoor zone.",
    schemas.SYSTEMS,
    is_header=header_with(*schemas.SYSTEMS.fields),
    picked=("structure", "zone", "line"),
    may_be_empty=True,
)
LAYERS = (STRUCTURES, LINES, ZONES, SYSTEMS)
ASSUMED_LINES = Choice(
    "ASSUMED_LINES",
    "Structures with no line",
    "The full method assumes a power and a telecom line, and the simplified method a power line, "
    "each 1000 m long. The field 'services' overrides this.",
    (
        ("Assume lines only if no lines layer is given", None),
        ("Assume lines", True),
        ("Assume none", False),
    ),
    advanced=True,
)
USE_NEIGHBOURS = Switch(
    "USE_NEIGHBOURS",
    "Take C_D from the neighbours, where there is no c_d",
    "Otherwise such a structure counts as isolated.",
    advanced=True,
)
SNAP = Number(
    "SNAP",
    "Greatest gap between a line's end and its structure",
    "For drawn lines.",
    "m",
    Range(0, 100, usual=(0, 5), flatters="high"),
    USUAL_SNAP,
    advanced=True,
)
READING = (replace(HEIGHT, advanced=True), ASSUMED_LINES, USE_NEIGHBOURS, SNAP)


def require_map(structures: Features) -> Features:
    if not structures.has_geometry:
        raise InputError(
            "Layer '{layer}' has no geometry. Give a map layer.", layer=structures.table.name
        )
    return structures


def read_inputs(run: Run, structures: Features, has_zones: bool = True) -> LightningInputs:
    """Call this after every other parameter has been read."""
    numbers = {"n_g": density.N_G, "n_sg": density.N_SG, "t_d": density.THUNDER_DAYS}
    town = with_unselected(require_map(structures))
    inputs = LightningInputs(
        town,
        lines=LINES.optional(run),
        zones=ZONES.optional(run) if has_zones else None,
        systems=SYSTEMS.optional(run) if has_zones else None,
        height=HEIGHT.fallback(run),
        uses_neighbours=USE_NEIGHBOURS.read(run),
        density=density.read_constant(run, numbers),
        density_maps=density.read_maps(run, town),
        asked=None if town is structures else structures.table.rows,
        snap=SNAP.fallback(run).value,
        assumes_lines=ASSUMED_LINES.fallback(run).value,
    )
    others = (run.layers.get(each.name) for each in LAYERS[1:])
    doubt_left_out(run.notes, town, *others, asked=inputs.asked)
    findings.before_judging(run)
    return inputs
