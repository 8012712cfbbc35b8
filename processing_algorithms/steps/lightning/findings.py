"""The findings and the verdict of a run of a lightning algorithm."""

from collections.abc import Iterator, Sequence

from qgis.core import QgsGeometry

from ....core.findings import Finding, Judgement, worst_verdict
from ....core.lightning import summary
from ....core.lightning.assessment import StructureRisk, settled_findings
from ...framework.accounting import unused_inputs
from ...framework.run import Run
from ...layers.features import Features
from .. import verdict

_TAKEN_AS = {
    **{name: (name.lower(),) for name in ("N_G", "N_SG", "HEIGHT", "SNAP", "RHO_SOIL")},
    **{f"TOLERABLE_{risk}": (risk,) for risk in ("R2", "R3", "R4")},
    **{name: (name,) for name in ("DENSITY_AREAS", "DENSITY_RASTER")},
    "THUNDER_DAYS": ("t_d",),
    "USE": ("l_f", "l_f1"),
    "FIRE_RISK": ("r_f",),
    "ENVIRONMENT": ("c_e",),
    "INSTALLATION": ("c_i", "a_i"),
    "TOLERABLE_F": ("f_t",),
    "SURROUNDINGS": ("l_fe",),
    "INTEREST": ("i",),
    "AMORTISATION": ("a",),
    "MAINTENANCE": ("m",),
    "ASSUMED_LINES": ("services",),
    "USE_NEIGHBOURS": ("neighbours",),
}
"""The parameters that only fill gaps, each with what a structure that needed it says it took."""


def before_judging(run: Run) -> None:
    """Call this when every input has been read. What fills gaps is accounted for afterwards."""
    for parameter in run.algorithm.declared():
        if parameter.name in (*_TAKEN_AS, "REPORT_LIMIT"):
            parameter.is_changed(run)  # for the findings about its value
            run.notes.used.add(parameter.name)
    verdict.findings_of_inputs(run)


def name_unused(run: Run, results: Sequence[StructureRisk]) -> None:
    took = frozenset[str]().union(*{each.took for each in results})
    for name, marks in _TAKEN_AS.items():
        (run.notes.used.discard if took.isdisjoint(marks) else run.notes.used.add)(name)
    run.notes.add(*unused_inputs(run, may_block=False))


def settle(run: Run, features: Features, results: Sequence[StructureRisk]) -> None:
    """Write VERDICT and FINDINGS, with the structures at greatest risk named first."""
    name_unused(run, results)
    shared = settled_findings(run.notes.findings, results, verdict.accepted(run))
    shared += summary.assumptions(features.table.name, results)
    in_order = summary.ranked([each for each in results if each.own])
    gathered = list(summary.gathered(in_order))
    overall = worst_verdict({each.verdict for each in results})
    verdict.settle(run, Judgement(overall, (*gathered, *shared)))
    if not verdict.FINDINGS.is_wanted(run):
        return
    wide = [each for each in run.notes.findings if each not in gathered]
    structures = {each.name: each for each in results}

    def locate(finding: Finding) -> QgsGeometry | None:
        return point_on(structures[finding.site]) if finding.site else None

    def rows() -> Iterator[Finding]:
        yield from wide
        yield from summary.one_by_one(in_order)

    verdict.write_findings(run, features.crs, locate, rows())


def point_on(result: StructureRisk) -> QgsGeometry | None:
    """In the CRS of its layer."""
    drawn = result.structure.rows[0].feature.geometry()
    point = drawn.pointOnSurface()
    point = drawn.centroid() if point.isEmpty() else point
    return None if point.isEmpty() else QgsGeometry.fromPointXY(point.asPoint())
