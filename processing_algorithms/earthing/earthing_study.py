from dataclasses import replace

from qgis.core import QgsWkbTypes

from ...core.errors import InputError
from ...core.progress import silent, stage
from ...core.soil.fit import SoilFit
from ...core.soil.model import Soil
from ...core.study import Study, StudyResult, run_study
from ...core.wording import tr
from ...plugin import styles
from ...plugin.report import sections
from ..base import Algorithm, Group
from ..layers import schemas
from ..outputs import REPORT, Column, VectorOutput
from ..run import Run
from ..steps import collection, grid, metal, risk, safety, soil

OUTPUT = VectorOutput(
    "OUTPUT",
    "Outline with results",
    "The outline with the whole site's figures. With no outline, the area where touch applies.",
    QgsWkbTypes.Type.MultiPolygon,
    (
        Column("r_grid", float, "Grid resistance, in Ω."),
        Column("gpr", float, "Ground potential rise, in V."),
        Column("v_touch", float, "Greatest touch voltage, in V."),
        Column("v_step", float, "Greatest step voltage, in V."),
        Column("e_touch", float, "Touch limit on the site, in V."),
        Column("e_step", float, "Step limit on the site, in V."),
        Column("safe", int, "1 if every place is within the limit of its own ground, else 0."),
        Column("p_fatal", float, "Greatest yearly risk of death."),
        Column("alarp", str, "Its band: tolerable, alarp or intolerable."),
        replace(collection.A_D, help=f"{collection.A_D.help} NULL with no height."),
        Column("warnings", int, "How many warnings the log and the report hold."),
    ),
    rank=10,
)
SOIL_MODEL = replace(soil.MODEL, name="SOIL_MODEL", label="Fitted soil model")
TOUCH = replace(grid.TOUCH, shown=False)
AREAS = replace(collection.AREAS, by_default=False)


class EarthingStudy(Algorithm):
    """Runs the whole study, from drawn layers to a map of the risk of death.

    It fits the soil to a survey, or takes a given soil. It then solves the grid, checks touch and
    step voltages against a standard, maps the yearly risk in ALARP bands, and finds the outline's
    lightning collection area. Each step is also an algorithm of its own, with the same results.

    Conductors have the fields depth (m) and diam_mm. Rods have length, depth and diam_mm. A survey
    has line, spacing and rho_a or resistance. Other field names can be picked under Advanced.

    Read the warnings in the log or the report before you use a figure.
    """

    ID = "earthingstudy"
    TITLE = "Earthing study"
    GROUP = Group.STUDY
    PARAMETERS = (
        *metal.LAYERS,
        soil.SURVEY,
        *soil.GIVEN,
        grid.CURRENT,
        safety.TIME,
        safety.STANDARD,
        *safety.GROUND,
        *risk.PEOPLE,
        *(replace(each, advanced=True) for each in (soil.READINGS, soil.LAYERS, collection.HEIGHT)),
        *soil.FIT_OPTIONS,
        *grid.OPTIONS,
        *metal.SIZES,
        OUTPUT,
        REPORT,
        *risk.OUTPUTS,
        safety.UNSAFE,
        grid.POTENTIAL,
        TOUCH,
        grid.STEP,
        *grid.DETAILS,
        SOIL_MODEL,
        soil.TWO_LAYERS,
        soil.RESIDUALS,
        AREAS,
    )
    VALUES = (*grid.VALUES, *safety.VALUES, *risk.VALUES, soil.RMS_PERCENT)

    def process(self, run: Run) -> None:
        site = metal.read_site(run)
        structures = _structures(run, site)
        surfacing, surfaced_areas = safety.read_cover(run, site.frame)
        study = Study(
            conductors=site.conductors,
            outline=site.outline,
            current=grid.CURRENT.read(run),
            fault=risk.read_fault(run),
            standard=safety.STANDARD.read(run),
            exposure=risk.read_exposure(run),
            surfacing=surfacing,
            surfaced_areas=surfaced_areas,
            series_resistance=risk.SERIES_RESISTANCE.optional(run),
            options=grid.read_options(run),
            soil=_soil(run),
        )
        result = run_study(study, stage(run.progress, 0.1, 0.8))
        run.notes.warn(*result.warnings)

        if isinstance(study.soil, SoilFit):
            soil.write_fit(run, study.soil, SOIL_MODEL)
        grid.write_grid(run, site, result.grid, TOUCH)
        safety.write_check(run, result.safety, site.frame, site.lines.crs)
        risk.write_risk(run, result.risk, site.frame, site.lines.crs)
        collection.write_areas(run, site.polygons or site.lines, structures, AREAS)
        _write_outline(run, site, result, structures)
        if REPORT.is_wanted(run):
            _write_report(run, study, result)


def _soil(run: Run) -> Soil | SoilFit:
    if not run.is_given(soil.SURVEY.name):
        if not soil.is_given(run):
            raise InputError(
                tr(
                    "There is no soil. Give a SURVEY or a SOIL table, or type RESISTIVITIES and "
                    "THICKNESSES."
                )
            )
        return soil.read_soil(run)
    if soil.is_given(run):
        raise InputError(
            tr("Both a survey and a soil are given. Clear the one that should not count.")
        )
    return soil.fit_survey(run, stage(run.progress, 0.0, 0.1))


def _structures(run: Run, site: metal.DrawnSite) -> list[collection.Structure]:
    if site.polygons is None:
        return []
    table, fallback = site.polygons.table, collection.HEIGHT.fallback(run)
    heights = table.optional(schemas.HEIGHT)
    if fallback.value is not None:
        heights = table.filled(schemas.HEIGHT, heights, fallback)
    for row, height in zip(table.rows, heights, strict=True):
        if height is None:
            run.notes.assume(
                tr(
                    "{place} is missing or NULL, so its lightning collection area was left empty. "
                    "Give the height of its tallest part to get one.",
                    place=table.place(row, "height"),
                )
            )
    return collection.assess_structures(site.polygons, heights, silent)


def _write_outline(
    run: Run, site: metal.DrawnSite, result: StudyResult, structures: list[collection.Structure]
) -> None:
    solution, fields, check = result.grid.solution, result.grid.fields, result.safety
    figures = (
        *(solution.resistance, solution.gpr, fields.touch.maximum, fields.step.maximum),
        *(check.limits.touch, check.limits.step, check.is_safe),
        *(result.risk.max_risk, result.risk.band),
    )
    doubts = len(run.notes.warnings)
    if site.polygons is None:
        area = site.frame.send(fields.touch_area, site.lines.crs)
        OUTPUT.write(run, [(area, (*figures, None, doubts))], site.lines.crs, styles.site_outline)
        return
    areas = {id(row): each.areas.direct for each in structures for row in each.rows}
    copies = [
        (row, None, (*figures, areas.get(id(row)), doubts)) for row in site.polygons.table.rows
    ]
    OUTPUT.write_copies(run, site.polygons, copies, styles.site_outline)


def _write_report(run: Run, study: Study, result: StudyResult) -> None:
    body = [
        sections.risk_section(result.risk, result.grid),
        sections.safety_section(result.safety),
        sections.grid_section(result.grid, result.ground.soil),
        *([sections.soil_section(study.soil)] if isinstance(study.soil, SoilFit) else []),
        sections.SOURCES,
    ]
    REPORT.write(run, tr("Earthing study"), sections.study_verdict(result), body)
