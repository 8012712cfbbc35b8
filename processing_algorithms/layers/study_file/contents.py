"""The layers of a study GeoPackage. Their table and field names are part of its format."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ....core.lightning.inputs import loss_fields as losses
from ....core.lightning.inputs import schemas as lightning
from ....core.lightning.inputs import structure_fields as factors
from ....core.lightning.shielding import fields as shielding
from ....core.tables import schemas, site_test
from ....core.tables.schema import Field, Schema, Shape
from ....core.wording import tr
from ..batch import Style
from ..styles import earthing_styles, input_styles, shielding_styles

SETTINGS = "settings"
IMPORTED = Field("imported", "The import that it came from, whose findings the study keeps.")


@dataclass(frozen=True)
class StudyLayer:
    """`table`, in capitals, is also the name of the parameter that takes it.

    `parent` is the table that it is joined to, and the field that they share. `tabs` gives the
    fields that go on later tabs of its form. Only an output with the columns `filled_by` may
    replace its rows. One that `takes_imports` has the field `imported`.
    """

    table: str
    title: str
    schema: Schema
    shape: Shape
    style: Style | None = None
    defaults: Mapping[str, float] = field(default_factory=dict)
    parent: tuple[str, str] | None = None
    tabs: Mapping[str, Sequence[Field]] = field(default_factory=dict)
    filled_by: tuple[str, ...] = ()
    takes_imports: bool = False

    @property
    def fields(self) -> tuple[Field, ...]:
        return (*self.schema.fields, *([IMPORTED] if self.takes_imports else []))


def _rest(fields: Sequence[Field], *main: str) -> list[Field]:
    return [each for each in fields if each.name not in main]


_WRAP_TAB = {tr("Shell or coating"): schemas.WRAPS}
_GROUP_TAB = {tr("Group"): (schemas.PEOPLE, schemas.HOURS, schemas.OCCASION)}
_OWNER = ("structures", "structure")
_LATER_TABS = {
    tr("Systems"): factors.OF_SYSTEM,
    tr("Other risks"): losses.OF_OTHER_RISKS,
    tr("Newer editions"): losses.OF_NEWER_EDITIONS,
}

# From the top of the map down.
EARTHING = (
    StudyLayer(
        "rods",
        tr("Rods"),
        schemas.RODS,
        Shape.POINT,
        earthing_styles.rods,
        {"depth": 0.5, "diam_mm": 16},
        tabs=_WRAP_TAB,
        filled_by=("length", "diam_mm"),
        takes_imports=True,
    ),
    StudyLayer(
        "assets", tr("Assets"), schemas.ASSETS, Shape.LINE, input_styles.assets, tabs=_GROUP_TAB
    ),
    StudyLayer(
        "conductors",
        tr("Conductors"),
        schemas.CONDUCTORS,
        Shape.LINE,
        earthing_styles.conductors,
        {"depth": 0.5},
        tabs=_WRAP_TAB,
        filled_by=("depth", "diam_mm"),
        takes_imports=True,
    ),
    StudyLayer(
        "survey",
        tr("Resistivity survey"),
        schemas.SURVEY,
        Shape.LINE,
        input_styles.survey,
        takes_imports=True,
    ),
    StudyLayer(
        "profiles", tr("Profile lines"), schemas.PROFILES, Shape.LINE, input_styles.profiles
    ),
    StudyLayer(
        "current_probe",
        tr("Current probe"),
        site_test.PROBE,
        Shape.POINT,
        input_styles.current_probe,
    ),
    StudyLayer("traverse", tr("Traverse"), site_test.TRAVERSE, Shape.LINE, input_styles.traverse),
    StudyLayer(
        "test_voltages",
        tr("Measured touch and step"),
        site_test.VOLTAGES,
        Shape.POINT,
        input_styles.test_voltages,
        takes_imports=True,
    ),
    StudyLayer(
        "line_routes",
        tr("Routes of the lines"),
        schemas.LINE_ROUTES,
        Shape.LINE,
        input_styles.line_routes,
    ),
    StudyLayer(
        "outline", tr("Outline"), schemas.OUTLINE, Shape.POLYGON, earthing_styles.site_outline
    ),
    StudyLayer(
        "exposure",
        tr("Exposure areas"),
        schemas.EXPOSURE,
        Shape.POLYGON,
        input_styles.exposure,
        tabs=_GROUP_TAB,
    ),
    StudyLayer(
        "surfaces",
        tr("Surfaced areas"),
        schemas.SURFACES,
        Shape.POLYGON,
        input_styles.surfaces,
        {"rho_s": 3000, "thickness": 0.1},
    ),
    StudyLayer(
        "neighbours", tr("Neighbours"), schemas.NEIGHBOURS, Shape.POLYGON, input_styles.neighbours
    ),
    StudyLayer(
        "keep_out",
        tr("Areas to keep out of"),
        Schema((Shape.POLYGON,), (schemas.NAME,)),
        Shape.POLYGON,
        input_styles.keep_out,
    ),
    StudyLayer(
        "readings",
        tr("Table of readings"),
        schemas.READINGS,
        Shape.TABLE,
        parent=("survey", "line"),
        filled_by=("spacing", "rho_a"),
        takes_imports=True,
    ),
    StudyLayer("soil", tr("Soil model"), schemas.SOIL, Shape.TABLE, filled_by=("rho", "thickness")),
    StudyLayer("seasons", tr("Seasons of the soil"), schemas.SEASONS, Shape.TABLE),
    StudyLayer("faults", tr("Fault cases"), schemas.FAULTS, Shape.TABLE),
    StudyLayer("earth_wires", tr("Earth wires and neutrals"), schemas.EARTH_WIRES, Shape.TABLE),
    StudyLayer(
        "test_readings",
        tr("Readings of the test"),
        site_test.READINGS,
        Shape.TABLE,
        takes_imports=True,
    ),
)
LIGHTNING = (
    StudyLayer(
        "lines",
        tr("Service lines"),
        lightning.LINES,
        Shape.LINE,
        input_styles.service_lines,
        parent=_OWNER,
        tabs={
            tr("Systems"): factors.OF_SYSTEM,
            tr("Far end"): (factors.ROUTE, factors.ADJACENT, *factors.OF_ADJACENT),
        },
    ),
    StudyLayer(
        "zones",
        tr("Zones"),
        lightning.ZONES,
        Shape.POLYGON,
        input_styles.zones,
        parent=_OWNER,
        tabs=_LATER_TABS,
    ),
    StudyLayer(
        "structures",
        tr("Structures"),
        lightning.STRUCTURES,
        Shape.POLYGON,
        input_styles.structures,
        tabs={
            tr("Structure"): (
                lightning.STOREYS,
                lightning.SEPARATE,
                *_rest(factors.OF_STRUCTURE, "n_g", "n_sg", "c_d", "p_b"),
            ),
            tr("Losses"): (*_rest(losses.OF_ZONE, "l_f", "r_f"), *losses.OF_STRUCTURE),
            tr("Lines"): (factors.SERVICES, *factors.OF_LINE),
            **_LATER_TABS,
        },
    ),
    StudyLayer("systems", tr("Internal systems"), lightning.SYSTEMS, Shape.TABLE, parent=_OWNER),
)
SHIELDING = (
    StudyLayer(
        "masts",
        tr("Masts"),
        shielding.MASTS,
        Shape.POINT,
        shielding_styles.masts,
        takes_imports=True,
    ),
    StudyLayer("wires", tr("Shield wires"), shielding.WIRES, Shape.LINE, input_styles.shield_wires),
    StudyLayer(
        "apparatus", tr("Apparatus"), shielding.APPARATUS, Shape.POINT, shielding_styles.apparatus
    ),
    StudyLayer("buses", tr("Buses"), shielding.BUSES, Shape.LINE, input_styles.buses),
    StudyLayer(
        "section_lines",
        tr("Section lines"),
        shielding.SECTION_LINES,
        Shape.LINE,
        input_styles.profiles,
    ),
    StudyLayer(
        "equipment",
        tr("Equipment and buildings"),
        shielding.EQUIPMENT,
        Shape.POLYGON,
        input_styles.equipment,
    ),
    StudyLayer(
        "mast_areas",
        tr("Areas for masts"),
        shielding.MAST_AREAS,
        Shape.POLYGON,
        input_styles.mast_areas,
    ),
)
SHIELDED = ("equipment", "buses", "apparatus")
GROUPS = {tr("Earthing"): EARTHING, tr("Lightning"): LIGHTNING, tr("Shielding"): SHIELDING}
LAYERS = (*EARTHING, *LIGHTNING, *SHIELDING)
BY_TABLE = {each.table: each for each in LAYERS}
