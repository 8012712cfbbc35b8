"""The lightning risk of a substation, as a step of the earthing study.

It has a verdict of its own. Its findings are gathered apart, so that they never bear on the
verdict of the earthing, nor those of the earthing on it.
"""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, fields, replace

from qgis.core import QgsCsException, QgsWkbTypes

from ....core.findings import LEVELS, NOTE, Finding, Judgement, verdict_name, worst_verdict
from ....core.lightning import summary
from ....core.lightning.assessment import StructureRisk, settled_findings
from ....core.lightning.inputs import schemas
from ....core.lightning.method.description import LightningBasis
from ....core.lightning.method.full import assess_fully
from ....core.lightning.substation import assess_substation
from ....core.notes import Notes
from ....core.soil.model import Soil
from ....core.tables.schema import SITE, Schema
from ....core.tables.table import Row
from ....core.wording import tr
from ...framework.outputs import Column, Value, VectorOutput
from ...framework.parameters import Switch
from ...framework.run import Run
from ...layers.features import Features
from ...layers.frame import Frame
from ...layers.styles import lightning_styles
from ...reports.lightning import summary as report
from ...reports.lightning.checks import checks_annex
from ...reports.lightning.plan import plan_sections
from ...reports.lightning.structure import risk_section
from ...reports.numbers import figure
from ...reports.page import FindingsTable, Section
from .. import verdict
from . import density, layer_inputs, results, settings
from .collection import HEIGHT
from .left_out import doubt_left_out


def _by_site(schema: Schema) -> Schema:
    return replace(schema, fields=(*schema.fields, SITE))


@contextmanager
def _apart(run: Run) -> Iterator[Notes]:
    """Gathers the findings that are raised meanwhile, and keeps them from the run's."""
    notes, own = run.notes, Notes()
    own.inputs, own.used, own.standing_by = notes.inputs, notes.used, notes.standing_by
    run.notes = own
    try:
        yield own
    finally:
        run.notes = notes


@dataclass
class _Opened(Features):
    findings: Sequence[Finding] = ()


@dataclass(frozen=True)
class _SiteSource(layer_inputs.FactorSource):
    """A fleet opens every layer at its start, so this one keeps what was found with its
    features."""

    def read_all(self, run: Run) -> Features:
        if self.name not in run.layers:
            with _apart(run) as notes:
                opened = super().read_all(run)
            kept = {each.name: getattr(opened, each.name) for each in fields(opened) if each.init}
            run.layers[self.name] = _Opened(**kept, findings=tuple(notes.findings))
        return super().read_all(run)


LIGHTNING = Switch(
    "LIGHTNING",
    "Add the lightning risk (IEC 62305-2)",
    "Assesses the outline and any buildings, as Lightning risk would, with the factors in their "
    "fields. For an open yard, set the outline's field 'outside' to yes. Giving buildings or a "
    "density also turns this on.",
    advanced=True,
)
BUILDINGS = _SiteSource(
    "BUILDINGS",
    "Lightning: buildings",
    "Footprints or masts on the site, with their heights and factors.",
    _by_site(schemas.STRUCTURES),
    picked=("height",),
    advanced=True,
)
SERVICE_LINES = _SiteSource(
    "SERVICE_LINES",
    "Lightning: service lines",
    "The lines of the buildings, or of the outline if there are none.",
    _by_site(schemas.LINES),
    is_header=layer_inputs.LINES.is_header,
    advanced=True,
)
N_G = replace(
    density.N_G,
    label="Lightning: flash density N_G",
    help="Flashes to ground, where the fields give no density.",
    advanced=True,
)
N_SG = replace(density.N_SG, label="Lightning: or strike-point density N_SG", advanced=True)
EDITION = replace(
    settings.EDITION, name="LIGHTNING_EDITION", label="Lightning: edition", advanced=True
)
PARAMETERS = (LIGHTNING, BUILDINGS, SERVICE_LINES, N_G, N_SG, EDITION)

OUTPUT = VectorOutput(
    "LIGHTNING_BUILDINGS",
    "Lightning risk of the buildings",
    "The buildings, if any are given, with their risks and verdicts.",
    QgsWkbTypes.Type.Unknown,
    (*results.FULL_COLUMNS, results.I_IMP, *results.REMARKS),
    rank=11,
)
OUTPUTS = (OUTPUT,)
COLUMNS = (
    Column("r_light", float, "Lightning risk to life of the outline, R1 or R, if asked for."),
    Column("r_building", float, "The greatest such risk among the buildings."),
    Column(
        "lightning",
        str,
        "The lightning verdict of the outline and all buildings: pass, fail or undecided.",
    ),
)
RISK = Value("LIGHTNING_RISK", "Greatest lightning risk to life (a year)")
VERDICT = Value("LIGHTNING_VERDICT", "Lightning verdict: pass, fail or undecided", str)
VALUES = (VERDICT, RISK)
_SHOWN_IN_FULL = 10
_SITE = "lightning"


@dataclass(frozen=True)
class SiteLightning:
    """With no `basis`, it was not asked for: it writes nothing and adds nothing."""

    basis: LightningBasis | None = None
    outline: Sequence[StructureRisk] = ()
    buildings: Sequence[StructureRisk] = ()
    layer: Features | None = None
    """That of the buildings."""
    shared: Sequence[Finding] = ()
    """The findings about its inputs as a whole."""
    outline_layer: Features | None = None
    lines: Features | None = None

    @property
    def joint_verdict(self) -> str | None:
        return None if self.basis is None else worst_verdict(each.verdict for each in self._all)

    def beside(self, earthing: Judgement, run: Run, frame: Frame | None = None) -> Judgement:
        """The earthing's verdict, with these findings after its own, and marked as lightning's.

        Each has a `site`, which keeps it from the head of the report.
        """
        marked = [
            replace(
                each,
                message=tr("Lightning only: {finding}", finding=each.message),
                site=run.site or _SITE,
            )
            for each in self.shared
        ]
        for result in self._all:
            for each in result.own:
                text = tr(
                    "Lightning only, '{name}': {finding}", name=result.name, finding=each.message
                )
                at = self._place(result, frame)
                marked.append(replace(each, message=text, site=run.site or result.name, at=at))
        return replace(earthing, findings=(*earthing.findings, *marked))

    @staticmethod
    def _place(result: StructureRisk, frame: Frame | None) -> tuple[float, float] | None:
        own, origin = result.structure.own, result.structure.frame
        if own is None or frame is None:
            return None
        with suppress(QgsCsException):
            point = origin.send(own.footprint.representative_point(), origin.crs)
            east, north = frame.bring(point, origin.crs).coords[0]
            return east, north
        return None

    def write(self, run: Run) -> None:
        if self.layer is not None:
            writer = results.ResultWriter(run, self.layer, self.buildings)
            writer.write(OUTPUT, lightning_styles.risk_against_limit)
        if self.joint_verdict is not None:
            RISK.announce(run, _greatest(self._all))
            VERDICT.write(run, self.joint_verdict)
            run.feedback.pushInfo(f"{tr('Lightning risk')}: {verdict_name(self.joint_verdict)}")

    def cells(self, row: Row | None) -> tuple[float | None, float | None, str | None]:
        """The values of COLUMNS for a row of the outline, or for a site with no outline."""
        own = [each for each in self.outline if any(row is r for r in each.structure.rows)]
        return _greatest(own), _greatest(self.buildings), self.joint_verdict

    def verdict(self) -> dict[str, str]:
        """Rows for the head of the report, to follow those of the earth faults."""
        if self.basis is None:
            return {}
        risk = _greatest(self._all)
        stated = tr(
            "{verdict}, apart from the verdict above: {risk} a year against {limit}. Not added to "
            "the risk of death. Its findings are marked as lightning's.",
            verdict=report.word(self.joint_verdict or ""),
            risk="–" if risk is None else figure(risk),
            limit=figure(self.basis.limits["R1"]),
        )
        return {tr("Lightning risk"): stated}

    def conclusion(self) -> list[str]:
        if self.joint_verdict is None:
            return []
        verdict = verdict_name(self.joint_verdict)
        return [tr("The lightning risk has a verdict of its own: {verdict}.", verdict=verdict)]

    def sections(self) -> list[Section]:
        if self.basis is None:
            return []
        named = [
            (tr("Outline, {name}", name=each.name), each) for each in summary.ranked(self.outline)
        ]
        named += [(each.name, each) for each in summary.ranked(self.buildings)]
        rows = [(name, results.cells_of(each)) for name, each in named]
        sections = [report.summary_section(rows, results.full_headings(), len(rows))]
        if layer := self.layer or self.outline_layer:
            sections += plan_sections(summary.ranked(self._all), layer.crs, self.lines)
        if found := [*summary.gathered(self._all), *self.shared]:
            found.sort(key=lambda each: LEVELS.index(each.level))
            sections.append(Section(tr("Findings"), [FindingsTable(found)]))
        for name, each in [pair for pair in named if not pair[1].error][:_SHOWN_IN_FULL]:
            working = assess_fully(each.structure.description(), self.basis)
            titled = replace(each, structure=replace(each.structure, name=name))
            sections.append(risk_section(titled, working))
        sections.append(report.method_section(self.basis.edition))
        return [
            replace(each, title=tr("Lightning. {title}", title=each.title)) for each in sections
        ] + [checks_annex(self.basis.edition)]

    @property
    def _all(self) -> list[StructureRisk]:
        return [*self.outline, *self.buildings]


def _greatest(structures: Sequence[StructureRisk]) -> float | None:
    risks = (each.risk_to_life for each in structures)
    return max((risk for risk in risks if risk is not None), default=None)


def of_fleet(run: Run, verdicts: Iterable[str | None]) -> None:
    """`verdicts` are those of all the sites. One that was not assessed has None."""
    known = list(verdicts)
    if any(known):
        VERDICT.write(run, worst_verdict(known))


@contextmanager
def only_noted(run: Run, outline: Features | None) -> Iterator[Features | None]:
    """For the outline's height, which the earthing reports on and does not judge by."""
    with _apart(run) as notes:
        yield outline and outline.subset(outline.table.rows, notes)
        if HEIGHT.is_changed(run) and not HEIGHT.range.is_usual(HEIGHT.fallback(run).value):
            notes.used.add(HEIGHT.name)  # or the account of unused inputs would check it again
    run.notes.add(*(replace(each, level=NOTE) for each in notes.findings))


def assess(run: Run, outline: Features | None, soil: Soil | None = None) -> SiteLightning:
    """Call this before the long work, so that bad input stops the run early.

    The `soil` serves the buried lines that state none.
    """
    asking = (BUILDINGS, SERVICE_LINES, N_G, N_SG)
    if not (LIGHTNING.read(run) or any(run.is_given(each.name) for each in asking)):
        return SiteLightning()
    with _apart(run) as notes:
        given = (outline, BUILDINGS.optional(run), SERVICE_LINES.optional(run))
        notes.add(*(f for each in given if isinstance(each, _Opened) for f in each.findings))
        outline, buildings, lines = (e and e.subset(e.table.rows, notes) for e in given)
        basis = LightningBasis(
            EDITION.read(run), accept=verdict.accepted(run), site_soil=lambda: soil
        )
        constant = density.read_constant(run, {"n_g": N_G, "n_sg": N_SG})
        drawn = buildings and layer_inputs.require_map(buildings)
        if served := drawn or outline:
            doubt_left_out(notes, served, lines)
        found = assess_substation(outline, drawn, lines, HEIGHT.fallback(run), constant, basis)
    shared = settled_findings(notes.findings, [*found[0], *found[1]], basis.accept)
    for features, own in zip((outline, buildings), found, strict=True):
        shared += summary.assumptions(features.table.name, own) if features else ()
    if any(HEIGHT.name.lower() in each.took for own in found for each in own):
        run.notes.used.add(HEIGHT.name)
    return SiteLightning(basis, *found, buildings, shared, outline, lines)
