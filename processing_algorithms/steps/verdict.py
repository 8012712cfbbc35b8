"""The verdict and the findings, for every algorithm that judges."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes
from shapely.geometry import Point

from ...core.findings import Finding, Judgement, idle_acceptances
from ...core.tables.text_numbers import folded
from ...core.wording import listing
from ..framework.accounting import unused_inputs
from ..framework.outputs import Column, Value, VectorOutput
from ..framework.parameters import Names
from ..framework.run import Run
from ..layers.frame import Frame
from ..layers.styles import verdict_styles

ACCEPT = Names(
    "ACCEPT",
    "Findings that you accept",
    "Their codes, between semicolons. An accepted finding no longer blocks a pass, and the report "
    "lists it as accepted by you. A limit that is exceeded cannot be accepted.",
)
FINDINGS = VectorOutput(
    "FINDINGS",
    "Findings",
    "What the run has to say beside its figures. One that concerns a place is a point there.",
    QgsWkbTypes.Type.Point,
    (
        Column("code", str, "The same in every release and language. ACCEPT takes it."),
        Column("level", str, "blocks, condition or note."),
        Column("message", str, "What was found, and what to do."),
        Column("site", str, "The site or structure, where there are several."),
        Column("place", str, "The input that it concerns."),
        Column("accepted", int, "1 if its code was given in ACCEPT."),
    ),
    rank=15,
)
VERDICT = Value("VERDICT", "Verdict: pass, fail or undecided", str)
COLUMN = Column("verdict", str, "pass, fail or undecided.")

Locate = Callable[[Finding], QgsGeometry | None]


def accepted(run: Run) -> list[str]:
    codes = [code.lower() for each in ACCEPT.read(run) for code in each.replace(",", " ").split()]
    if codes:
        run.notes.inputs[ACCEPT.label] = "; ".join(codes)
    return codes


def findings_of_inputs(run: Run) -> list[Finding]:
    """Call this when every input has been read, and before the work is judged."""
    accepted(run)
    run.notes.add(*unused_inputs(run))
    return list(run.notes.findings)


def settle(run: Run, judgement: Judgement) -> None:
    """Make the judgement the run's own. Its findings replace those that were gathered."""
    run.verdict, run.failures = judgement.verdict, judgement.failures
    run.notes.settle(judgement.findings)
    if run.held is None:
        run.notes.add(*idle_acceptances(accepted(run), judgement.findings))
    VERDICT.write(run, judgement.verdict)


def in_frame(frame: Frame, crs: QgsCoordinateReferenceSystem) -> Locate:
    return lambda finding: frame.send(Point(finding.at), crs) if finding.at else None


def write_findings(
    run: Run,
    crs: QgsCoordinateReferenceSystem,
    locate: Locate,
    findings: Iterable[Finding] | None = None,
) -> None:
    """Call this last, so that the table has every finding. By default they are the run's."""
    named = (
        replace(each, site=each.site or run.site)
        for each in (run.notes.findings if findings is None else findings)
    )
    records = (
        (locate(e), (e.code, e.level, e.message, e.site or None, e.place or None, e.is_accepted))
        for e in named
    )
    FINDINGS.write(run, records, crs, verdict_styles.findings)


def check_one_site(run: Run) -> None:
    """For an algorithm that takes no fleet. Call it when the layers have been read."""
    named = [
        (site, each.table.name)
        for each in run.layers.values()
        for site in dict.fromkeys(filter(None, each.sites()))
    ]
    if len({folded(site) for site, _ in named}) > 1:
        run.notes.block(
            "sites_differ",
            "The layers name different sites in their field 'site', and all were used for this "
            "one: {items}. Check the spelling, or select one site's features.",
            items=listing(f"{site} ({layer})" for site, layer in named),
        )
