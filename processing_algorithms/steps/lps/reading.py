"""The inputs of the design of an LPS."""

from dataclasses import replace

from qgis.core import QgsProcessingFeedback

from ....core.errors import InputError
from ....core.findings import IDLE_ACCEPTANCE, LEVELS, Finding
from ....core.lightning.inputs import schemas
from ....core.lightning.lps import needs, town
from ....core.lightning.lps.classes import CLASSES, LpsClass
from ....core.lightning.lps.plant import DrawnPlant
from ....core.soil.seasons import require_one_year
from ....core.tables.schema import NOT_NEGATIVE, Field, Schema, Shape
from ....core.wording import listing, tr
from ...framework.parameters import Choice
from ...framework.run import Run
from ...framework.study_inputs import StudyInputs
from ...layers.features import Features
from ...layers.study_file.contents import SHIELDED
from .. import soil, verdict
from ..lightning import layer_inputs
from ..lightning.collection import HEIGHT
from ..lightning.left_out import doubt_left_out
from ..shielding import inputs as shielding
from ..study import soil_range
from ..study.site_study import soil_of

STRUCTURES = layer_inputs.FactorSource(
    "STRUCTURES",
    "Structures",
    "Footprints with their heights, such as the output of 'Choose lightning protection'.",
    replace(schemas.STRUCTURES, fields=(*schemas.STRUCTURES.fields, *needs.FIELDS)),
    required=True,
    picked=(*layer_inputs.STRUCTURES.picked, "lps"),
    takes_output_with=needs.SOLUTION.name,
)
CLASS: Choice[LpsClass | None] = Choice(
    "CLASS",
    "Class of the LPS",
    "By default it is each structure's field 'lps', or in a study what its lightning protection "
    "finds. A class that you choose applies to every structure.",
    (*CLASSES.items(), ("As each structure needs", None)),
    default=len(CLASSES),
)
PROTECTION = layer_inputs.FactorSource(
    "PROTECTION",
    "Lightning protection",
    "The output of 'Choose lightning protection', where the structures are the original "
    "footprints. Each takes the class of the feature that covers it.",
    Schema(schemas.STRUCTURES.shapes, (*needs.FIELDS, *schemas.STRUCTURES.fields)),
    is_result=True,
    advanced=True,
)
_FINDING_FIELDS = tuple(
    Field(name, needs.SOLUTION.help, range=NOT_NEGATIVE if name == "accepted" else None)
    for name in ("code", "level", "message", "site", "place", "accepted")
)
RISK_FINDINGS = layer_inputs.FactorSource(
    "RISK_FINDINGS",
    "Findings of the risk assessment",
    "Those of 'Choose lightning protection'. They are listed with the design's own.",
    Schema((Shape.POINT, Shape.TABLE), _FINDING_FIELDS),
    may_be_empty=True,
    advanced=True,
)
SEASONS = replace(
    soil_range.SEASONS,
    help="How drought, rain, frost or thaw change the top of the soil, with one row a layer. The "
    "rods are sized for the worst season.",
)
PARAMETERS = (
    *(STRUCTURES, CLASS, *soil.GIVEN, soil.SURVEY, HEIGHT, verdict.ACCEPT),
    *(PROTECTION, RISK_FINDINGS, SEASONS),
    *(replace(each, advanced=True) for each in (soil.READINGS, soil.LAYERS, *soil.FIT_OPTIONS)),
)


def read_inputs(run: Run, structures: Features) -> tuple[town.LpsInputs, list[Finding]]:
    """With the findings of the risk assessment, where one gave the classes."""
    chosen, layers = CLASS.read(run), soil.layers_of(soil_of(run))
    run.notes.inputs[tr("Soil")] = str(layers)
    seasons = soil_range.read_seasons(run)
    require_one_year(seasons)
    if seasons:
        run.notes.inputs[SEASONS.label] = listing(each.name for each in seasons)
    carried = _read_findings(RISK_FINDINGS.optional(run))
    table, is_assessed = structures.table, True
    if protection := PROTECTION.optional(run):
        values_of = town.values_on_top(layer_inputs.require_map(protection))
    elif run.assess_first and chosen is None:
        first = run.assess_first()
        values_of, carried = town.values_from(first.structures), first.notes.findings
    else:
        values_of, is_assessed = town.own_values(structures), table.find(needs.SOLUTION) is not None
        naming = (each for each in STRUCTURES.schema.fields if each.name in (*needs.STATED, "lps"))
        if chosen is None and not is_assessed and run.is_given(RISK_FINDINGS.name):
            raise InputError(
                "The findings of a risk assessment are given, and its result is not. Give that as "
                "{parameter}. In a model, do not skip the output 'Protection'.",
                parameter=PROTECTION.name,
            )
        if chosen is None and all(table.find(each) is None for each in naming):
            raise InputError(
                "Layer '{layer}' has no field 'lps'. Choose a class (CLASS), or give the output "
                "of 'Choose lightning protection'.",
                layer=table.name,
            )
    doubt_left_out(run.notes, structures)
    height = HEIGHT.fallback(run)
    if HEIGHT.is_changed(run):
        run.notes.used.add(HEIGHT.name)  # until it is known whether any structure took it
    accept = verdict.accepted(run)
    own = {(each.code, each.message) for each in run.notes.findings}
    marked = [
        replace(each, message=tr("From the risk assessment: {finding}", finding=each.message))
        for each in carried
        if each.code != IDLE_ACCEPTANCE
        and (each.code, each.message) not in own
        # The model gives its soil to the risk, whether or not a line is buried.
        and not (each.code == "unused_input" and each.place == "RHO_SOIL")
    ]
    inputs = town.LpsInputs(
        structures, height, layers, chosen, values_of, is_assessed, accept, _plant_of(run), seasons
    )
    return inputs, marked


def _plant_of(run: Run) -> DrawnPlant:
    """A study's equipment, which may stand on a roof."""
    if run.study_file is None or run.study_file.tables.keys().isdisjoint(SHIELDED):
        return DrawnPlant()
    algorithm = run.algorithm.provider().algorithm("shielding").create()
    own = Run(algorithm, {}, run.context, QgsProcessingFeedback())
    StudyInputs.of(algorithm, run.study_file).give_values_to(own)
    equipment = [layer for each in shielding.TARGETS if (layer := each.optional(own))]
    return DrawnPlant(equipment, shielding.MASTS.optional(own), shielding.WIRES.optional(own))


def _read_findings(layer: Features | None) -> list[Finding]:
    if layer is None:
        return []
    sites: dict[Finding, list[str]] = {}
    table = layer.table
    columns = zip(table.rows, *map(table.optional, _FINDING_FIELDS), strict=True)
    for row, code, level, message, site, place, is_accepted in columns:
        if level not in LEVELS:
            raise InputError(
                "{place}: '{cell}' is not an option. Use one of: {items}.",
                place=table.place(row, "level"),
                cell=level,
                items=", ".join(LEVELS),
            )
        finding = Finding(code, level, message, place, is_accepted=bool(is_accepted))
        sites.setdefault(finding, []).extend([site] if site else [])

    def worded(finding: Finding, names: list[str]) -> str:
        named = listing(names, separator=", ")
        return tr("{warning} This concerns: {names}.", warning=finding.message, names=named)

    return [replace(e, message=worded(e, names)) if names else e for e, names in sites.items()]
