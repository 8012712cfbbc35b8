"""The study's outline, with one site's figures or a fleet's ranking."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsWkbTypes

from ....core.tables.table import Row
from ...framework.outputs import Column, VectorOutput
from ...framework.run import Run
from ...layers.styles import verdict_styles
from .. import metal, verdict
from ..lightning import collection
from ..lightning import site as lightning
from .site_study import SiteStudy

OUTPUT = VectorOutput(
    "OUTPUT",
    "Outline with results",
    "The outline with the whole site's figures. With no outline, the area where touch applies.",
    QgsWkbTypes.Type.MultiPolygon,
    (
        Column("r_grid", float, "Grid resistance, in Ω."),
        Column("i_grid", float, "Current into the soil, in A."),
        Column("gpr", float, "Ground potential rise, in V."),
        Column("v_touch", float, "Touch voltage at the place of least margin, in V."),
        Column("v_step", float, "Step voltage, as the output MAX_STEP gives it, in V."),
        Column("e_touch", float, "Touch limit at the place of least margin, in V."),
        Column("e_step", float, "Step limit on the site, in V."),
        Column("safe", int, "1 if the verdict is a pass, else 0."),
        Column("p_fatal", float, "Greatest yearly risk of death."),
        Column("alarp", str, "Its band: tolerable, alarp or intolerable."),
        replace(
            collection.A_D, help="Collection area for direct strikes, in m². NULL with no height."
        ),
        *lightning.COLUMNS,
        Column("warnings", int, "How many findings the log and the report hold."),
        Column("site", str, "The site, where the layers name one."),
        Column("rank", int, "1 is the site of greatest risk."),
        Column("error", str, "Why a site of a fleet has no results."),
        verdict.COLUMN,
        Column("p_unsafe", float, "The share of the survey's soils in which the site fails."),
        Column("person", str, "The most exposed person, if named."),
        Column("fn_ratio", float, "The risk to the group, times its intolerable line."),
    ),
    rank=10,
)


@dataclass(frozen=True)
class SiteFigures:
    """A site's values by column. Its outline is `rows`, or else `area`.

    `by_row` holds the values that differ between the outline's features, by the row's label.
    """

    values: dict[str, Any]
    rows: Sequence[Row] = ()
    area: QgsGeometry | None = None
    by_row: dict[str, dict[str, Any]] = field(default_factory=dict)


def figures_of(run: Run, done: SiteStudy) -> SiteFigures:
    site, result = done.site, done.result
    solution, check = result.grid.solution, result.safety
    values = {
        "r_grid": solution.resistance,
        "i_grid": solution.current,
        "gpr": solution.gpr,
        "v_touch": check.touch.voltage,
        "v_step": check.quoted_step,
        "e_touch": check.limits.touch,
        "e_step": check.limits.step,
        "safe": check.is_safe,
        "p_fatal": result.risk.max_risk,
        "alarp": result.risk.band,
        "warnings": len(run.notes.warnings),
        "site": site.lines.sites()[0] or None,
        "rank": 1,
        "verdict": result.verdict,
        "p_unsafe": result.soil_range and result.soil_range.p_unsafe,
        "person": result.risk.most_exposed and result.risk.most_exposed.name,
        "fn_ratio": result.risk.group and result.risk.group.ratio,
    }

    def strikes(row: Row | None) -> dict[str, Any]:
        names = (column.name for column in lightning.COLUMNS)
        return dict(zip(names, done.lightning.cells(row), strict=True))

    if site.polygons is None:
        return SiteFigures(
            values | strikes(None), area=site.frame.send(done.touch_area, site.lines.crs)
        )
    rows = site.polygons.table.rows
    areas = {
        row.label: each.description().areas.direct for each in done.structures for row in each.rows
    }
    by_row = {row.label: strikes(row) | {"a_d": areas.get(row.label)} for row in rows}
    return SiteFigures(values, rows, by_row=by_row)


def write_outlines(run: Run, outcomes: Sequence[SiteFigures]) -> None:
    def values(outcome: SiteFigures, label: str = "") -> list[Any]:
        known = outcome.values | outcome.by_row.get(label, {})
        return [known.get(column.name) for column in OUTPUT.columns]

    style = verdict_styles.outline if len(outcomes) == 1 else verdict_styles.by_band
    if not run.is_given(metal.OUTLINE.name):
        records = [(outcome.area, values(outcome)) for outcome in outcomes]
        OUTPUT.write(run, records, metal.crs_of_metal(run), style)
        return
    polygons = metal.OUTLINE.read_all(run)
    undrawn = [Row("", [None] * len(polygons.table.columns), QgsFeature())]
    copies = [
        (row, None, values(outcome, row.label))
        for outcome in outcomes
        for row in outcome.rows or undrawn
    ]
    OUTPUT.write_copies(run, polygons, copies, style)
