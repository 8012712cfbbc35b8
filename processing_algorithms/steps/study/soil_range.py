"""The soil's range and its seasons: their parameters and their outputs."""

from collections.abc import Sequence
from dataclasses import fields, replace
from typing import Any

from qgis.core import QgsWkbTypes

from ....core.faults.level import FaultLevel
from ....core.grid.analysis import GridOptions, GridResult
from ....core.soil.fit import SoilFit
from ....core.soil.model import Soil
from ....core.soil.seasons import SoilSeason, require_one_year
from ....core.spread import remarks
from ....core.spread.carried import CarriedSite
from ....core.study import CONFIDENCE as USUAL_CONFIDENCE
from ....core.study import MOST_SOIL_SAMPLES, Study, StudyResult
from ....core.study import SOIL_SAMPLES as USUAL_SAMPLES
from ....core.tables import schemas
from ....core.tables.schema import POSITIVE, Range
from ....core.tables.season_table import seasons_from_table
from ....core.tables.sheets import header_with
from ....core.wording import tr
from ...framework.inputs import Source
from ...framework.outputs import Column, RasterOutput, Value, VectorOutput
from ...framework.parameters import Number, stand_by
from ...framework.run import Run
from ...layers.frame import Frame
from ...layers.solved import Solved
from ...layers.styles.range_styles import exceedance
from .. import soil, verdict
from ..commissioning.inputs import read_test
from ..metal import DrawnSite

SEASONS = Source(
    "SEASONS",
    "Seasons of the soil",
    "How drought, rain, frost or thaw change the top of the soil, with one row a layer. The worst "
    "season decides the verdict, and the risk is weighted by their months.",
    schemas.SEASONS,
    is_header=header_with(schemas.SEASON_DEPTH),
    advanced=True,
)
SOIL_SAMPLES = Number(
    "SOIL_SAMPLES",
    "Soils to try from the survey",
    "So many soils that agree with the readings are each solved and judged. With 0, only the best "
    "fit is.",
    range=Range(0, MOST_SOIL_SAMPLES),
    default=USUAL_SAMPLES,
    is_whole=True,
    advanced=True,
)
CONFIDENCE = Number(
    "CONFIDENCE",
    "Confidence that a pass needs",
    "The share of those soils in which the site must be safe, such as 0.95.",
    range=schemas.CONFIDENCE.range or POSITIVE,
    default=USUAL_CONFIDENCE,
    advanced=True,
)
PARAMETERS = (SEASONS, SOIL_SAMPLES, CONFIDENCE)

EXCEEDANCE = RasterOutput(
    "EXCEEDANCE",
    "Chance of exceeding a limit",
    "From 0 to 1: the share of the survey's soils in which touch or step is over its limit there, "
    "in any season. It needs a survey.",
    rank=5,
    shown=False,
)
SEASON_RESULTS = VectorOutput(
    "SEASON_RESULTS",
    "Seasons with results",
    "Each season's voltages against its own limits. The row 'surveyed' is the soil as it was "
    "given.",
    QgsWkbTypes.Type.NoGeometry,
    (
        Column("name", str, "The season."),
        Column("r_grid", float, "Grid resistance, in Ω."),
        Column("i_grid", float, "Current into the soil, in A."),
        Column("v_touch", float, "Touch voltage at the place of least margin, in V."),
        Column("e_touch", float, "The limit there, in V."),
        Column("v_step", float, "Step voltage at the place of least margin, in V."),
        Column("e_step", float, "The limit there, in V."),
        Column("p_fatal", float, "Greatest yearly risk, if the season lasted all year."),
        Column("p_over", float, "The share of the survey's soils that exceed a limit in it."),
        verdict.COLUMN,
    ),
    by_default=False,
)
OUTPUTS = (EXCEEDANCE, SEASON_RESULTS)
VALUES = (
    Value("RESISTANCE_LOW", "Grid resistance, 5 % of the soils are below (Ω)"),
    Value("RESISTANCE_HIGH", "Grid resistance, 95 % of the soils are below (Ω)"),
    Value("TOUCH_LOW", "Touch voltage, 5 % of the soils are below (V)"),
    Value("TOUCH_HIGH", "Touch voltage, 95 % of the soils are below (V)"),
    Value("STEP_LOW", "Step voltage, 5 % of the soils are below (V)"),
    Value("STEP_HIGH", "Step voltage, 95 % of the soils are below (V)"),
    Value("P_UNSAFE", "Share of the soils in which the site fails"),
    Value("MEAN_RISK", "Greatest yearly risk of death, as a mean over the soils"),
    Value("NEXT_SPACING", "Wenner spacing to measure next (m)"),
    Value("NEXT_NARROWING", "Share by which that reading could narrow the range"),
)


def read_seasons(run: Run) -> Sequence[SoilSeason]:
    seasons = SEASONS.optional(run)
    return seasons_from_table(seasons.table) if seasons else []


def read_range(run: Run) -> dict[str, Any]:
    """The arguments of `Study` that concern the range and the seasons."""
    stand_by(run, SOIL_SAMPLES, CONFIDENCE)
    given: dict[str, Any] = {"soil_seasons": read_seasons(run)}
    has_survey = soil.has_survey(run)
    # A table may hold a fit without its readings, for which 0 says that the best fit is enough.
    if has_survey or (run.is_given(soil.SOIL.name) and SOIL_SAMPLES.fallback(run).value == 0):
        given["soil_samples"] = int(SOIL_SAMPLES.read(run))
    if given.get("soil_samples") == 0 and has_survey:
        run.notes.add(remarks.best_fit_only())
    if has_survey and given["soil_samples"]:
        given["confidence"] = CONFIDENCE.read(run)
    return given


def read_carried(
    run: Run, site: DrawnSite, options: GridOptions, given: Soil | SoilFit
) -> CarriedSite:
    """For a solve with no study. Call it when every other input has been read."""
    asked: dict[str, Any] = {
        "soil_samples": USUAL_SAMPLES,
        "confidence": USUAL_CONFIDENCE,
        "site_test": read_test(run, site),
    } | read_range(run)
    require_one_year(asked["soil_seasons"])
    verdict.check_one_site(run)
    return CarriedSite(
        conductors=site.conductors,
        outline=site.outline,
        options=options,
        soil=given,
        findings=tuple(run.notes.findings),
        **asked,
    )


def solved_in(site: CarriedSite, grid: GridResult, can_be_judged: bool = True) -> Solved:
    """What the rasters carry, so that a later step passes no more than the study."""
    layers = soil.layers_of(site.soil)
    findings = [*site.findings, *(remarks.range_unchecked(layers) if site.soil_samples else [])]
    findings.append(remarks.seasons_unchecked() if site.soil_seasons else remarks.no_seasons())
    findings += [remarks.site_test_unchecked()] if site.site_test else []
    material, carried = site.options.metal.material, site if can_be_judged else None
    return Solved.of(grid, layers, site.outline, material, findings, carried)


def solved_by(study: Study, result: StudyResult) -> Solved:
    """A later step knows only the rasters' current, and not how earth wires would change it."""
    site = CarriedSite(**{each.name: getattr(study, each.name) for each in fields(CarriedSite)})
    if study.local_current:  # for the rasters' current, which is all that a later step knows
        solution = result.grid.solution
        local = study.circulation(solution.resistance) * solution.current
        metal = replace(study.options.metal, local_current=local)
        site = replace(site, options=replace(study.options, metal=metal))
    is_split = isinstance(study.current, FaultLevel) and bool(study.current.impedances)
    return solved_in(site, result.grid, not is_split)


def write_range(run: Run, result: StudyResult, frame: Frame) -> None:
    rows = [
        (
            *(each.name, each.resistance, each.current, each.touch.voltage, each.touch.limit),
            *(each.step.voltage, each.step.limit, each.risk, each.p_over, each.verdict),
        )
        for each in result.seasons
    ]
    SEASON_RESULTS.write(run, [(None, row) for row in rows])
    figures: list[float | None] = [None] * len(VALUES)
    if found := result.soil_range:
        ranges, advice = (found.resistance, found.touch, found.step), found.next_reading
        figures = [end for each in ranges for end in (each.low, each.high)]
        figures += [found.p_unsafe, found.mean_risk]
        figures += [advice.spacing, advice.narrowing] if advice else [None, None]
        style = exceedance(found.confidence, result.safety.is_withheld)
        EXCEEDANCE.write(run, found.exceedance, frame, style)
    elif EXCEEDANCE.is_wanted(run):
        run.feedback.pushInfo(
            tr("Only one soil was tried, so {output} was not written.", output=EXCEEDANCE.name)
        )
    for value, figure in zip(VALUES, figures, strict=True):
        value.announce(run, figure)
