from dataclasses import replace

from qgis.core import QgsWkbTypes

from ...core.bulk import in_bulk
from ...core.lightning.assessment import assess_structures
from ...core.lightning.method.description import LightningBasis
from ...core.lightning.method.many import one_by_one
from ...core.lightning.method.simplified import assess_simply
from ...core.lightning.standard.editions import Edition
from ...core.progress import stage
from ...core.wording import tr
from ..framework.algorithm import Algorithm, Group
from ..framework.file_outputs import REPORT
from ..framework.outputs import Column, VectorOutput
from ..framework.run import Run
from ..layers.styles import lightning_styles
from ..reports.lightning import structure as report
from ..steps import verdict
from ..steps.lightning import density, findings, layer_inputs, results, settings
from ..steps.lightning.collection import A_D

STRUCTURES = replace(
    layer_inputs.STRUCTURES,
    picked=("structure", "height", "h_p", "n_g", "n_sg", "c_d", "r_f", "t_s"),
)
FIRE_RISK = replace(
    settings.FIRE_RISK,
    help="High is above 800 MJ/m², and is within the method only with under 400 hours of "
    "occupancy a year. Low is below 400 MJ/m².",
    default=1,
)
INSTALLATION = replace(settings.INSTALLATION, advanced=False)
TOLERABLE = replace(settings.TOLERABLE["R1"], label="Tolerable risk R_T", help="A year.")
OUTPUT = VectorOutput(
    "OUTPUT",
    "Lightning risk, simplified",
    "One feature a structure, with its risk, its verdict and the least protection that passes.",
    QgsWkbTypes.Type.Unknown,
    (
        A_D,
        Column("n_sg_used", float, "The strike-point density N_SG, per km² a year."),
        results.N_D,
        Column("n_i", float, "N_I: flashes to its lines a year."),
        Column("r_d", float, "R_D: risk from flashes to the structure."),
        Column("r_i", float, "R_I: risk from flashes to its lines."),
        Column("r_l1", float, "R_L1: the part of R that is to people."),
        Column("r_l2", float, "R_L2: the part of R that is to the structure."),
        Column("r", float, "R with the protection that it has. NULL outside the method's scope."),
        results.RATIO,
        Column(
            "verdict",
            str,
            "pass, fail, undecided, or full_method outside the scope. NULL with an error.",
        ),
        Column(
            "level",
            str,
            "The least level that passes: none, IV to I, or else full_method. It is undecided "
            "while a finding blocks.",
        ),
        Column("lps", str, "Class of the LPS to add, or none."),
        Column("spd_entry", str, "Level of the SPDs to add at the lines' entry, or none."),
        Column("i_imp", float, "Their least I_imp, in kA, for three phases and neutral."),
        Column("r_after", float, "R with that protection."),
        *results.REMARKS,
    ),
    rank=9,
)


class LightningSimplified(Algorithm):
    """Assesses lightning risk by the simplified method of IEP and CTE 81 (2026), and finds the
    least protection level that passes.

    Structures need only a height. They may have h_p (a tower), c_d, r_f, t_s (hours of occupancy a
    year), p_d (their LPS) and p_i (their entry SPDs). A line's c_i is aerial or buried. Without a
    lines layer, each structure is taken to have one line. The output lists every default.

    The method does not apply with a risk of explosion (the field explosion), a danger to the
    environment (env_hazard), or a high fire risk with 400 hours of occupancy or more. Nor does it
    assess a hospital's equipment, a public service or cultural heritage. Such a structure gets the
    verdict full_method: use Lightning risk for it.

    The method works in N_SG. If N_G is given, N_SG is taken as twice that. It does not assess the
    electrical installation. The guide treats one line; several are summed here.
    """

    ID = "lightningsimplified"
    TITLE = "Lightning risk, simplified method"
    GROUP = Group.LIGHTNING
    PARAMETERS = (
        *(STRUCTURES, layer_inputs.LINES),
        *density.PARAMETERS,
        *(FIRE_RISK, INSTALLATION, TOLERABLE),
        verdict.ACCEPT,
        *layer_inputs.READING,
        *(results.REPORT_LIMIT, OUTPUT, verdict.FINDINGS, REPORT),
    )
    VALUES = results.VALUES

    def process(self, run: Run) -> None:
        with in_bulk(len(layer_inputs.STRUCTURES.read(run).table.rows)):
            self._assess(run)

    def _assess(self, run: Run) -> None:
        defaults = {"r_f": FIRE_RISK.read(run), "c_i": INSTALLATION.read(run)}
        basis = LightningBasis(
            Edition.SIMPLIFIED,
            defaults,
            {"R": TOLERABLE.read(run)},
            accept=verdict.accepted(run),
            is_fire_risk_chosen=run.is_given(FIRE_RISK.name),
        )
        structures = STRUCTURES.read(run)
        inputs = layer_inputs.read_inputs(run, structures, has_zones=False)
        method = one_by_one(assess_simply)
        found = assess_structures(inputs, basis, method, stage(run.progress, 0, 0.8))
        writer = results.ResultWriter(run, structures, found)
        findings.settle(run, structures, found)
        writer.write(OUTPUT, lightning_styles.simplified_risk)
        writer.write_counts()
        headings = {"a_d": "A_d (m²)", "r": "R", "verdict": tr("Verdict")}
        headings |= {
            "level": tr("Level"),
            "lps": tr("LPS to add"),
            "spd_entry": tr("Entry SPDs to add"),
            "r_after": tr("R after"),
        }
        writer.write_report(
            tr(self.TITLE), basis, headings, assess_simply, report.simplified_section
        )
