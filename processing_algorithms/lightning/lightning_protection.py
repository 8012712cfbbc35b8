from collections.abc import Sequence
from functools import partial

from qgis.core import QgsWkbTypes

from ...core.bulk import in_bulk
from ...core.errors import InputError
from ...core.findings import verdict_of
from ...core.lightning.assessment import StructureRisk, assess_structures, settled_options
from ...core.lightning.inputs.loss_fields import MONEY
from ...core.lightning.lps.staleness import StatedFactors
from ...core.lightning.method.full import NONE_PASSES, ProtectionWorking, choose_protection
from ...core.lightning.method.many import one_by_one
from ...core.lightning.method.measures import ALL_LEVELS, LEVELS, is_usual
from ...core.lightning.method.protection import Further, Prices
from ...core.lightning.standard.option_names import further_headings
from ...core.progress import stage
from ...core.wording import numeral, tr
from ..framework.algorithm import Algorithm, Group
from ..framework.file_outputs import REPORT
from ..framework.outputs import Column, Value, VectorOutput
from ..framework.parameters import Choice, NumberList, Switch, stand_by
from ..framework.run import Run
from ..layers.batch import Record
from ..layers.styles import lightning_styles
from ..reports.lightning import structure as report
from ..steps import verdict
from ..steps.lightning import density, findings, layer_inputs, results, settings

FIRE_MEASURES = Switch(
    "FIRE_MEASURES",
    "Also try fire provisions",
    "Manual ones are extinguishers, hydrants, alarms, compartments or escape routes. Automatic "
    "ones are extinguishing, or a surge-protected alarm that brings firefighters in 10 minutes.",
    default=True,
)
FURTHER_MEASURES = Choice(
    "FURTHER_MEASURES",
    "Try levels above I, shields and routing",
    "These are an LPS that uses the frame, entry SPDs above level I, rewiring, a shield about the "
    "structure and shields on the lines. With prices, those that have one are tried, unless you "
    "choose never.",
    (
        ("Where nothing else passes", Further.IF_NEEDED),
        ("Always", Further.ALWAYS),
        ("Never", Further.NEVER),
    ),
    advanced=True,
)
PRICES = {
    "lps": NumberList(
        "LPS_PRICES",
        "Prices of an LPS (IV; III; II; I)",
        "For one structure, without its entry SPDs, as in 3000;4000;5000;6000. With any prices, "
        "the cheapest set is chosen. Two more may follow, for I_frame and I_metal_roof.",
        range=MONEY,
    ),
    "entry": NumberList(
        "ENTRY_SPD_PRICES",
        "Prices of entry SPDs (III-IV; II; I)",
        "For one line. Two more may follow, for a P_EB of 0.005 and 0.001.",
        range=MONEY,
    ),
    "coordinated": NumberList(
        "COORDINATED_SPD_PRICES",
        "Prices of coordinated SPDs (III-IV; II; I; better; best)",
        "For one internal system in one zone. Better and best have a P_SPD of 0.005 and 0.001.",
        range=MONEY,
    ),
    "fire": NumberList(
        "FIRE_PRICES", "Prices of fire provisions (manual; automatic)", "For one zone.", range=MONEY
    ),
    "wiring": NumberList(
        "WIRING_PRICES",
        "Prices of rewiring (loops of 10 m²; no loops; shielded)",
        "For one internal system in one zone.",
        range=MONEY,
        advanced=True,
    ),
    "shield": NumberList(
        "SHIELD_PRICES",
        "Prices of a shield (mesh of 5 m; mesh of 1 m; solid)",
        "For one structure.",
        range=MONEY,
        advanced=True,
    ),
    "line": NumberList(
        "LINE_SHIELD_PRICES",
        "Prices of shielding a line (bonded shield; metal duct)",
        "For the whole length of one line.",
        range=MONEY,
        advanced=True,
    ),
}
_MEASURES = (
    Column("lps", str, "Class of the LPS to add: none, IV to I, I_frame or I_metal_roof."),
    Column("spd_entry", str, "Level of the SPDs to add at every line's entry. IV is also III."),
    Column("spd_coord", str, "Level of the coordinated SPDs to add to every internal system."),
    Column("fire", str, "Fire provisions to add to every zone: none, manual or automatic."),
    Column("price", float, "Price of the measures, where prices are given."),
    *(
        Column(f"{each.name}_after", float, "The same risk with the measures.")
        for each in results.RISKS
    ),
    Column("ratio_aft", float, "The greatest R/R_T or F/F_T with the measures."),
    *results.COSTS,
    Column("wiring", str, "Wiring of every internal system: none, loops_10, no_loops or shielded."),
    Column("shield", str, "Shield to add about the structure: none, mesh_5, mesh_1 or solid."),
    Column("line_shld", str, "Shielding to add to every line: none, bonded or metal_duct."),
    results.I_IMP,
)
OUTPUT = VectorOutput(
    "OUTPUT",
    "Lightning protection",
    "One feature a structure, with its risks as it stands, the measures, and its risks with them.",
    QgsWkbTypes.Type.Unknown,
    (
        *results.FULL_COLUMNS,
        Column(
            "solution",
            str,
            "not_needed, found or none_passes. It is undecided while a finding blocks, and the "
            "measures may then be too few. NULL with an error.",
        ),
        *_MEASURES,
        Column("rho_used", float, "The soil of the buried lines that have no rho_soil, in Ω·m."),
        *results.REMARKS,
        Column(
            "assessed", str, "A checksum of its result, and its factors, to notice a later edit."
        ),
    ),
    rank=9,
)
OPTIONS = VectorOutput(
    "OPTIONS",
    "Protection options",
    "Every set of measures that passes and has nothing to spare.",
    QgsWkbTypes.Type.NoGeometry,
    (
        results.STRUCTURE,
        Column("rank", int, "1 is the least, or the cheapest."),
        *_MEASURES,
        Column(
            "verdict", str, "With these measures: pass, or undecided if a doubt could upset it."
        ),
    ),
)
UNSOLVED = Value("UNSOLVED", "Structures for which nothing passes", int)


class LightningProtection(Algorithm):
    """Finds the least lightning protection that makes every risk tolerable, by IEC 62305-2.

    It takes the inputs of Lightning risk, and tries classes of LPS, SPDs at the lines' entry,
    coordinated SPDs and fire provisions on top of what each structure has. An LPS includes entry
    SPDs of its own level. Each measure goes on every line, system or zone that lacks it.

    The least set avoids automatic extinguishing if it can. It then has the lowest class of LPS, and
    the least coordinated SPDs, manual fire provisions and entry SPDs. With prices the cheapest set
    is chosen, and a level with no price is not tried. The other sets that pass are listed as
    options.

    The verdict is that of the structure as it stands. The solution is undecided while a finding
    could make the chosen measures too few.

    Where none of those sets passes, it also tries levels above I, rewiring, a shield about the
    structure and shields on the lines. If nothing passes, the output says so. Measures against
    touch and step are not tried: give them as fields, and run it again.

    The help of Lightning risk, and the report, say which parts no published example checks.
    """

    ID = "lightningprotection"
    TITLE = "Choose lightning protection"
    GROUP = Group.LIGHTNING
    PARAMETERS = (
        *layer_inputs.LAYERS,
        *density.PARAMETERS,
        *settings.FULL_METHOD,
        FIRE_MEASURES,
        FURTHER_MEASURES,
        *PRICES.values(),
        verdict.ACCEPT,
        *layer_inputs.READING,
        *(results.REPORT_LIMIT, OUTPUT, OPTIONS, verdict.FINDINGS, REPORT),
    )
    VALUES = (*results.VALUES, UNSOLVED)

    def process(self, run: Run) -> None:
        with in_bulk(len(layer_inputs.STRUCTURES.read(run).table.rows)):
            self._assess(run)

    def _assess(self, run: Run) -> None:
        basis, structures = settings.read_basis(run), layer_inputs.STRUCTURES.read(run)
        tries_fire, further = FIRE_MEASURES.read(run), FURTHER_MEASURES.read(run)
        prices = _read_prices(run, tries_fire, further)
        inputs = layer_inputs.read_inputs(run, structures)
        method = partial(choose_protection, prices=prices, tries_fire=tries_fire, further=further)
        options: list[Record] = []
        stated = StatedFactors(structures.table)

        def keep(result: StructureRisk, working: ProtectionWorking) -> None:
            figures = result.figures
            figures["assessed"] = stated.record(result.structure.rows[0], figures)
            if OPTIONS.is_wanted(run):
                pairs = zip(working.option_figures(), settled_options(result, working), strict=True)
                for rank, (each, is_settled) in enumerate(pairs, 1):
                    cells = (each.get(column.name) for column in _MEASURES)
                    judged = verdict_of(False, not is_settled)
                    options.append((None, (result.name, rank, *cells, judged)))

        found = assess_structures(
            inputs, basis, one_by_one(method), stage(run.progress, 0, 0.8), keep
        )
        writer = results.ResultWriter(run, structures, found)
        findings.settle(run, structures, found)
        writer.write(OUTPUT, lightning_styles.protection_needed)
        OPTIONS.write(run, options)
        writer.write_counts()
        unsolved = sum(each.figures.get("solution") == NONE_PASSES for each in found)
        UNSOLVED.announce(run, unsolved)
        extra = {UNSOLVED.label: str(unsolved)}
        writer.write_report(
            tr("Lightning protection"),
            basis,
            _headings(found),
            method,
            report.protection_section,
            extra,
        )


def _read_prices(run: Run, tries_fire: bool, further: Further) -> Prices | None:
    given = {measure: parameter.read(run) for measure, parameter in PRICES.items()}
    if further is Further.NEVER:
        for measure in given.keys() - LEVELS.keys():
            del given[measure]
            run.notes.used.discard(PRICES[measure].name)
            stand_by(run, PRICES[measure])
    if not any(given.values()):
        return None
    prices = {}
    for measure, numbers in given.items():
        parameter, levels = PRICES[measure], list(ALL_LEVELS[measure])[1:]
        if len(numbers) > len(levels):
            raise InputError(
                "{name} has {count} prices. Give at most {most}, for: {levels}.",
                name=parameter.name,
                count=len(numbers),
                most=len(levels),
                levels=", ".join(levels),
            )
        if numbers and measure == "fire" and not tries_fire:
            run.notes.used.discard(parameter.name)
            stand_by(run, parameter)
        due = [each for each in levels if further is Further.ALWAYS or is_usual(measure, each)]
        if further is Further.NEVER and len(numbers) > len(due):
            run.notes.note(
                "prices_not_used",
                "{name} has prices for levels above I, which were not tried. Change {parameter} to "
                "try them.",
                name=parameter.name,
                parameter=FURTHER_MEASURES.name,
            )
        if len(numbers) < len(due) and (tries_fire or measure != "fire"):
            run.notes.note(
                "unpriced_levels",
                "{name} has no price for these levels, so no set that needs them was tried: "
                "{levels}.",
                name=parameter.name,
                levels=", ".join(due[len(numbers) :]),
            )
        prices[measure] = dict(zip(levels, numbers, strict=False))
        if numbers or due:
            run.notes.inputs[parameter.label] = "; ".join(map(numeral, numbers)) or "-"
    return prices


def _headings(found: Sequence[StructureRisk]) -> dict[str, str]:
    further = {
        name: heading
        for name, heading in further_headings().items()
        if any(each.figures.get(name, "none") != "none" for each in found)
    }
    return {
        "ratio": tr("Times the limit"),
        "solution": tr("Protection"),
        "lps": tr("LPS"),
        "spd_entry": tr("Entry SPDs"),
        "i_imp": "I_imp (kA)",
        "spd_coord": tr("Coordinated SPDs"),
        "fire": tr("Fire provisions"),
        **further,
        "price": tr("Price"),
        "ratio_aft": tr("Times the limit, after"),
    }
