from qgis.core import QgsWkbTypes

from ...core.bulk import in_bulk
from ...core.lightning.assessment import StructureRisk, assess_structures
from ...core.lightning.method.full import assess_fully
from ...core.lightning.method.many import TownWorking, assess_many
from ...core.progress import stage
from ...core.wording import tr
from ..framework.algorithm import Algorithm, Group
from ..framework.file_outputs import REPORT
from ..framework.outputs import Column, VectorOutput
from ..framework.run import Run
from ..layers.batch import Record
from ..layers.styles import lightning_styles
from ..reports.lightning import structure as report
from ..steps import verdict
from ..steps.lightning import density, findings, layer_inputs, results, settings

OUTPUT = VectorOutput(
    "OUTPUT",
    "Lightning risk",
    "One feature a structure, with its risks, its verdict and the defaults that were used.",
    QgsWkbTypes.Type.Unknown,
    (*results.FULL_COLUMNS, *results.COSTS, results.I_IMP, *results.REMARKS),
    rank=9,
)
COMPONENTS = VectorOutput(
    "COMPONENTS",
    "Risk components",
    "One row for each risk in each zone. The rows of the frequency F use the same columns.",
    QgsWkbTypes.Type.NoGeometry,
    (
        results.STRUCTURE,
        Column("zone", str, "Its zone. A structure with no zones is the zone 'whole'."),
        Column("risk", str, "R1 to R4, R or F."),
        Column("r_a", float, "Shock by a flash to the structure. R_AT in the 2024 edition."),
        Column("r_ad", float, "A strike to a person, in the 2024 edition."),
        Column("r_b", float, "Physical damage by a flash to the structure."),
        Column("r_c", float, "Failure of systems by a flash to the structure."),
        Column("r_m", float, "Failure of systems by a flash near the structure."),
        Column("r_u", float, "Shock by a flash to a line."),
        Column("r_v", float, "Physical damage by a flash to a line."),
        Column("r_w", float, "Failure of systems by a flash to a line."),
        Column("r_z", float, "Failure of systems by a flash near a line."),
        Column("total", float, "Their sum."),
    ),
)
LINE_EVENTS = VectorOutput(
    "LINE_EVENTS",
    "Flashes on the lines",
    "One row for each line of each structure, with its dangerous events a year.",
    QgsWkbTypes.Type.NoGeometry,
    (
        results.STRUCTURE,
        Column("line", str, "Name of the line."),
        Column("length", float, "Length of all its sections, in m."),
        Column("n_l", float, "N_L: flashes to the line."),
        Column("n_i", float, "N_I: flashes near the line."),
        Column("n_dj", float, "N_DJ: flashes to the structure at its far end."),
    ),
    by_default=False,
)


class LightningRisk(Algorithm):
    """Assesses the lightning risk of one structure or a whole town, by IEC 62305-2.

    Structures need only a height. A factor's field is its symbol in lower case, such as c_d, p_b,
    r_f or l_f, and takes a number or a named option, such as isolated, IV, low or school. Lines,
    zones and systems take what they lack from their structure. What is still missing gets a
    cautious default, which the output lists. A structure with bad data gets an error and no
    verdict, and the others go on.

    The verdict is fail, undecided or pass. It is undecided while a finding blocks it: read the
    findings, and mend or accept them. Footprints that touch are assessed with the size of the whole
    building, and what no zone covers remains a zone.

    Give the density of the site. Without a lines layer, each structure is taken to have a power
    and a telecom line of 1000 m.

    Edition 2 sums R1 over the zones, and R2 to R4 where their losses are given. The 2024 edition
    judges R, and the frequency of damage F, zone by zone.

    The standards' own texts were not seen. No published example checks R2, R3, losses in the
    surroundings or NBR 5419-2:2026. In the 2024 edition, none checks warning systems, adjacent
    structures, shielded lines or explosion.
    """

    ID = "lightningrisk"
    TITLE = "Lightning risk"
    GROUP = Group.LIGHTNING
    PARAMETERS = (
        *layer_inputs.LAYERS,
        *density.PARAMETERS,
        *settings.FULL_METHOD,
        verdict.ACCEPT,
        *layer_inputs.READING,
        results.REPORT_LIMIT,
        *(OUTPUT, COMPONENTS, LINE_EVENTS, verdict.FINDINGS, REPORT),
    )
    VALUES = results.VALUES

    def process(self, run: Run) -> None:
        with in_bulk(len(layer_inputs.STRUCTURES.read(run).table.rows)):
            self._assess(run)

    def _assess(self, run: Run) -> None:
        basis, structures = settings.read_basis(run), layer_inputs.STRUCTURES.read(run)
        inputs = layer_inputs.read_inputs(run, structures)
        components: list[Record] = []
        events: list[Record] = []
        keeps_components, keeps_events = COMPONENTS.is_wanted(run), LINE_EVENTS.is_wanted(run)

        def keep(result: StructureRisk, working: TownWorking) -> None:
            if keeps_components:
                components.extend([(None, (result.name, *e)) for e in working.component_rows()])
            if keeps_events:
                events.extend([(None, (result.name, *e)) for e in working.line_rows()])

        found = assess_structures(inputs, basis, assess_many, stage(run.progress, 0, 0.8), keep)
        writer = results.ResultWriter(run, structures, found)
        findings.settle(run, structures, found)
        writer.write(OUTPUT, lightning_styles.risk_against_limit)
        COMPONENTS.write(run, components)
        LINE_EVENTS.write(run, events)
        writer.write_counts()
        headings = results.full_headings()
        writer.write_report(tr(self.TITLE), basis, headings, assess_fully, report.risk_section)
