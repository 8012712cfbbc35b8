from qgis.core import QgsWkbTypes
from shapely.geometry import Point
from shapely.ops import unary_union

from ...core.lightning.shielding import fields
from ...core.lightning.shielding.assessment import assess_shielding
from ...core.lightning.shielding.placement import MastBrief
from ...core.lightning.shielding.proposal import propose_masts
from ...core.lightning.shielding.yard import Shields
from ...core.progress import stage
from ...core.tables.schema import Range
from ...core.wording import tr
from ..framework.algorithm import Algorithm, Group
from ..framework.inputs import Source
from ..framework.outputs import Column, Value, VectorOutput
from ..framework.parameters import Number
from ..framework.run import Run
from ..layers.styles import shielding_styles
from ..reports.page import Section
from ..reports.shielding.pages import mast_table
from ..reports.site_view import Bearings
from ..steps import verdict
from ..steps.shielding import inputs, results

MAST_AREAS = Source(
    "MAST_AREAS",
    "Areas for masts",
    "Where new masts may stand. By default that is among and beside the equipment.",
    fields.MAST_AREAS,
)
MAST_HEIGHT = Number(
    "MAST_HEIGHT",
    "Greatest height of a new mast",
    "The masts are made as low as their number allows, in steps of half a metre.",
    "m",
    fields.SHIELD_HEIGHTS,
    25,
)
MOST_MASTS = Number(
    "MOST_MASTS",
    "Most new masts",
    "Give it to get the lowest masts, up to so many. Leave it empty to get the fewest.",
    range=Range(1, 500),
    is_whole=True,
)
MAST_CLEARANCE = Number(
    "MAST_CLEARANCE",
    "Clearance from the equipment",
    "In plan, from a mast's axis to any item. A live part gets at least 1 m, and 2 mm for each kV "
    "of its 'bil'.",
    "m",
    Range(0, 100),
    3,
    is_fact=True,
)
NEW_MASTS = VectorOutput(
    "NEW_MASTS",
    "New masts",
    "Those to add to the existing ones. It is empty if none is needed, or none were found.",
    QgsWkbTypes.Type.Point,
    (
        Column("name", str, "Its number."),
        Column("height", float, "Above the ground, in m."),
        Column("proposed", str, "yes, since it is not built yet."),
    ),
    rank=14,
)
MAST_COUNT = Value("MAST_COUNT", "New masts", int)
NEW_HEIGHT = Value("NEW_HEIGHT", "Height of the new masts (m)")


class PlaceMasts(Algorithm):
    """Proposes few or low masts that shield the equipment, beside the masts and wires that exist.

    The proposal is checked by the exact test of 'Shielding by masts and wires', whose results it
    gives. It comes from a search, so it is not proven to be the least. If no layout is found, none
    is proposed, and the results are those of the yard as it stands.
    """

    ID = "placemasts"
    TITLE = "Place masts"
    GROUP = Group.LIGHTNING
    PARAMETERS = (
        *inputs.PARAMETERS,
        *(MAST_AREAS, MAST_HEIGHT, MOST_MASTS, MAST_CLEARANCE, inputs.N_G, NEW_MASTS),
        *results.PARAMETERS,
    )
    VALUES = (*results.VALUES, MAST_COUNT, NEW_HEIGHT)

    def process(self, run: Run) -> None:
        yard = inputs.read_yard(run, results.SECTION_LINES, MAST_AREAS)
        views, areas, most = (
            results.read_views(run, yard),
            MAST_AREAS.optional(run),
            MOST_MASTS.optional(run),
        )
        brief = MastBrief(
            MAST_HEIGHT.read(run),
            MAST_CLEARANCE.read(run),
            unary_union(areas.geometries(yard.frame)) if areas else None,
            int(most) if most else None,
        )
        wanted, credits = inputs.CLASS.read(run), inputs.MAST_FACTOR.read(run)
        # The masts must also do if the wires hang as low as they may.
        doubt = yard.doubtful
        wires = doubt.wires if doubt and doubt.stands(verdict.accepted(run)) else yard.wires
        shields = Shields(yard.masts, wires, yard.items)
        masts, said = propose_masts(
            shields,
            yard.items,
            wanted,
            credits,
            brief,
            stage(run.progress, 0, 0.6),
            verdict.accepted(run),
        )
        result = assess_shielding(
            yard.items,
            [*yard.masts, *masts],
            yard.wires,
            wanted,
            flash_density=inputs.read_density(run, yard),
            credits_masts=credits,
            accept=verdict.accepted(run),
            findings=[*said, *verdict.findings_of_inputs(run)],
            doubtful=yard.doubtful,
            progress=stage(run.progress, 0.6, 0.7),
        )
        MAST_COUNT.announce(run, len(masts))
        NEW_HEIGHT.announce(run, masts[0].height if masts else None)
        records = (
            (yard.frame.send(Point(each.x, each.y), yard.crs), (each.name, each.height, "yes"))
            for each in masts
        )
        NEW_MASTS.write(run, records, yard.crs, shielding_styles.masts)
        table = mast_table(masts, Bearings(yard.frame, yard.crs), tr("New masts"))
        results.write(run, yard, result, views, [Section(tr("Proposal"), [said[0].message, table])])
