"""What the lightning algorithms share in their results: errors, notes, columns and the report."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from qgis.core import QgsGeometry

from ....core.findings import FAIL, PASS, UNDECIDED
from ....core.lightning.assessment import StructureRisk, Working
from ....core.lightning.inputs import schemas
from ....core.lightning.method.description import Description, LightningBasis
from ....core.lightning.method.simplified import FULL_METHOD
from ....core.lightning.summary import ranked
from ....core.tables.schema import Range
from ....core.tables.table import Row
from ....core.wording import tr
from ...framework.file_outputs import REPORT
from ...framework.outputs import Column, Value, VectorOutput
from ...framework.parameters import Number
from ...framework.run import Run
from ...layers.batch import Style
from ...layers.features import Features
from ...reports.lightning import summary as report
from ...reports.lightning.checks import checks_annex
from ...reports.lightning.plan import plan_sections
from ...reports.numbers import figure
from ...reports.page import Section, Summary
from .. import verdict
from .collection import A_D, A_M
from .layer_inputs import LINES

STRUCTURE = Column("structure", str, "Id of the structure, or its feature.")
N_D = Column("n_d", float, "N_D: flashes to the structure a year.")
RATIO = Column("ratio", float, "The greatest R/R_T or F/F_T. Above 1 it fails.")
VERDICT = Column("verdict", str, "pass, fail or undecided. NULL with an error.")
ERROR = Column("error", str, "Why it has no result.")
REMARKS = (
    Column("defaults", str, "Every value that was assumed, as field=value."),
    Column("warning", str, "The findings about this structure."),
    Column("blocked_by", str, "The codes of the findings that block its pass or its proposal."),
    ERROR,
)
RISKS = (
    Column("r1", float, "R1: risk to life, a year. NULL in the 2024 edition."),
    Column("r2", float, "R2: risk to a public service, where it is asked for."),
    Column("r3", float, "R3: risk to cultural heritage, where it is asked for."),
    Column("r4", float, "R4: economic risk, where it is asked for."),
    Column("r", float, "R of the worst zone, a year, in the 2024 edition."),
    Column("f", float, "F of the worst zone, a year, in the 2024 and 2026 editions."),
)
FULL_COLUMNS = (
    A_D,
    A_M,
    Column("n_g_used", float, "The flash density N_G, per km² a year."),
    Column("n_sg_used", float, "The strike-point density N_SG, in the 2024 edition."),
    Column("c_d_used", float, "The location factor C_D."),
    Column("l_f_used", float, "The greatest L_F, or L_F1, of its zones."),
    N_D,
    Column("n_m", float, "N_M: flashes near the structure a year."),
    *RISKS,
    RATIO,
    Column("governs", str, "The risk with that ratio: R1 to R4, R or F."),
    VERDICT,
)
I_IMP = Column(
    "i_imp",
    float,
    "The least I_imp of the SPDs at a power line's entry, in kA, for three phases and neutral.",
)
COSTS = (
    Column("c_l_used", float, "C_L: yearly loss without protection, where values are given."),
    Column("c_rl", float, "C_RL: yearly loss with the protection."),
    Column("c_pm", float, "C_PM: yearly cost of the protection."),
    Column("s_m", float, "S_M: yearly saving. The protection pays when it is above zero."),
)
REPORT_LIMIT = Number(
    "REPORT_LIMIT",
    "Structures shown in full in the report",
    "Those at greatest risk come first. To report on others, select them.",
    range=Range(0, 10_000, usual=(0, 1000), flatters="neither"),
    default=25,
    advanced=True,
    is_whole=True,
)
PASSED = Value("PASSED", "Structures that pass", int)
FAILED = Value("FAILED", "Structures that do not pass", int)
ERRORS = Value("ERRORS", "Structures with an error", int)
IN_DOUBT = Value("UNDECIDED", "Of those that do not pass, the undecided", int)
COUNTS = (PASSED, FAILED, IN_DOUBT, ERRORS)
VALUES = (verdict.VERDICT, *COUNTS)
_LISTED = 200


def full_headings() -> dict[str, str]:
    """The columns of a report's table of structures."""
    return {
        "a_d": "A_D (m²)",
        "l_f_used": "L_F",
        **{column.name: column.name.upper() for column in RISKS},
        "ratio": tr("Times the limit"),
        "i_imp": "I_imp (kA)",
        "verdict": tr("Verdict"),
    }


def cells_of(result: StructureRisk) -> dict[str, Any]:
    """By column. A column that is not among them is NULL."""
    if result.error:
        return {ERROR.name: result.error}
    return {
        **result.figures,
        VERDICT.name: result.verdict,
        "defaults": " ".join(result.defaults) or None,
        "warning": " ".join(result.warnings) or None,
        "blocked_by": "; ".join(result.blocked_by) or None,
    }


@dataclass(frozen=True)
class ResultWriter:
    """Writes the results of one layer's structures."""

    run: Run
    features: Features
    results: Sequence[StructureRisk]

    def write_counts(self) -> None:
        self.run.structures = self.results
        verdicts = Counter(each.verdict for each in self.results)
        in_doubt = verdicts[UNDECIDED] + verdicts[FULL_METHOD]
        counts = (verdicts[PASS], verdicts[FAIL] + in_doubt, in_doubt, verdicts[None])
        for value, count in zip(COUNTS, counts, strict=True):
            value.announce(self.run, count)

    def write(self, output: VectorOutput, style: Style | None) -> None:
        """One feature a structure. A layer with no ids gets them, to join the other outputs on."""
        if not output.is_wanted(self.run):
            return
        table = self.features.table
        if schemas.STRUCTURE.name not in map(str.lower, table.columns):
            output = replace(output, columns=(STRUCTURE, *output.columns))
        names = [column.name for column in output.columns]

        def copy(result: StructureRisk) -> tuple[Row, QgsGeometry | None, list[Any]]:
            cells, rows = cells_of(result), result.structure.rows
            cells[STRUCTURE.name] = result.name
            return rows[0], _joined(rows), list(map(cells.get, names))

        output.write_copies(self.run, self.features, map(copy, self.results), style)

    def write_report(
        self,
        title: str,
        basis: LightningBasis,
        columns: Mapping[str, str],
        method: Callable[[Description, LightningBasis], Working],
        section: Callable[[StructureRisk, Working], Section],
        extra: Mapping[str, str] | None = None,
    ) -> None:
        """The `method` is run again for the structures that are shown in full."""
        if not REPORT.is_wanted(self.run):
            return
        limit = int(REPORT_LIMIT.fallback(self.run).value)
        results = ranked(self.results)
        rows = [(each.name, cells_of(each)) for each in results[:_LISTED]]
        sections = [report.summary_section(rows, columns, len(results))]
        sections += plan_sections(results, self.features.crs, self.run.layers.get(LINES.name))
        shown = list(islice((each for each in results if not each.error), limit))
        for number, each in enumerate(shown):
            self.run.progress(0.9 + 0.1 * number / len(shown))
            sections.append(section(each, method(each.structure.description(), basis)))
        verdicts = Counter(each.verdict for each in self.results)
        headline = report.verdict_counts(basis.edition, verdicts) | dict(extra or {})
        if RATIO.name in (worst := results[0]).figures:
            headline[tr("At greatest risk")] = tr(
                "{name}, at {ratio} times its limit",
                name=worst.name,
                ratio=figure(worst.figures[RATIO.name]),
            )
        if len(shown) < sum(not each.error for each in self.results):
            headline[tr("Shown in full")] = tr(
                "The {count} at greatest risk. The others are in the table of structures, or in "
                "the output layer.",
                count=len(shown),
            )
        sections += [report.method_section(basis.edition), checks_annex(basis.edition)]
        layers = [each.label for each in self.run.algorithm.sources()]
        inputs = report.main_inputs(self.results, basis.limits)
        inputs |= {label: text for label, text in self.run.notes.inputs.items() if label in layers}
        REPORT.write(
            self.run, title, headline, sections, Summary(report.conclusion(results), inputs)
        )


def _joined(parts: Sequence[Row]) -> QgsGeometry | None:
    """A structure's parts as one geometry, if it has several."""
    if len(parts) == 1:
        return None
    drawn = [row.feature.geometry() for row in parts if row.feature.hasGeometry()]
    if not drawn:
        return None
    return QgsGeometry.unaryUnion([each.makeValid() for each in drawn])
