"""Soil: given as a table or as text, or fitted to a survey."""

from collections.abc import Callable
from dataclasses import astuple, replace
from functools import partial
from pathlib import Path

from qgis.core import QgsWkbTypes

from ...core.errors import InputError
from ...core.packing import fit_record, packed
from ...core.progress import Progress
from ...core.soil.fit import MAX_LAYERS, SoilFit, fit_soil
from ...core.soil.model import Soil
from ...core.soil.survey import Reading
from ...core.tables import schemas
from ...core.tables.schema import POSITIVE, Range
from ...core.tables.sheets import header_with
from ...core.tables.soil_table import fit_from_table, soil_from_table
from ...core.tables.surveys.headers import Role
from ...core.tables.surveys.layout import read_survey_file
from ...core.tables.surveys.readings import SurveyOptions
from ...core.tables.surveys.sheet import survey_readings
from ...core.tables.table import Row, Table
from ...core.wording import tr
from ..framework.inputs import Source
from ..framework.outputs import Column, Value, VectorOutput
from ..framework.parameters import Choice, Names, Number, NumberList, Switch, stand_by
from ..framework.run import Run
from ..layers.features import Features

SOIL = Source(
    "SOIL",
    "Soil model",
    "A table of layers, such as the output of 'Fit a soil model'.",
    schemas.SOIL,
    is_header=header_with(schemas.RHO),
)
RESISTIVITIES = NumberList(
    "RESISTIVITIES",
    "Or soil resistivities, from the top",
    "Instead of the table: one for each layer, between semicolons, as in 300;100.",
    "Ω·m",
    schemas.RESISTIVITIES,
)
THICKNESSES = NumberList(
    "THICKNESSES",
    "Soil thicknesses, from the top",
    "With the resistivities: one for each layer but the last, between semicolons.",
    "m",
    schemas.THICKNESSES,
)
GIVEN = (SOIL, RESISTIVITIES, THICKNESSES)

HEADER_ROW = Number(
    "HEADER_ROW",
    "Row of the survey's header",
    "For a field sheet whose header is not found. It is the row's number in the file.",
    range=Range(1),
    is_whole=True,
    advanced=True,
)
HEADINGS = Names(
    "HEADINGS",
    "What the survey's columns are",
    "For headings that are not understood: one for each column, as in a (ft); R (ohm); -. A dash "
    "leaves a column out, and an empty place keeps its heading.",
    advanced=True,
)


def _read_file(name: str, run: Run, path: Path, tab: str | None, picked: dict[str, str]) -> Table:
    holds_readings = name != SURVEY.name or not run.is_given(_joined(run).name)
    header_row = HEADER_ROW.optional(run) if holds_readings else None
    return read_survey_file(path, tab, int(header_row or 0), picked, run.notes)


SURVEY = Source(
    "SURVEY",
    "Resistivity survey",
    "Drawn lines, a table or a field sheet (CSV, XLSX, XLS or ODS), with one row a reading, one "
    "column a spacing, or one column a line.",
    schemas.SURVEY,
    reader=partial(_read_file, "SURVEY"),
)
READINGS = Source(
    "READINGS",
    "Table of readings",
    "The readings, where the survey holds only the drawn lines. They are joined on 'line'.",
    schemas.READINGS,
    reader=partial(_read_file, "READINGS"),
)
SURVEY_READINGS = replace(READINGS, name="SURVEY_READINGS", label="Readings of the survey")
"""For an algorithm whose own READINGS are of something else."""
LAYERS = Number(
    "LAYERS",
    "Number of soil layers (0 chooses)",
    "With 0, as many layers are taken as the readings justify.",
    range=Range(0, MAX_LAYERS),
    default=0,
    is_whole=True,
)
DROP_OUTLIERS = Switch(
    "DROP_OUTLIERS",
    "Drop readings over 50 % from their spacing's mean",
    "The rule of NBR 7117, for up to a third of the readings at a spacing.",
    default=True,
    advanced=True,
)
ARRAY: Choice[bool | None] = Choice(
    "ARRAY",
    "Probe array",
    "By default it is told from the sheet's title, its headings and its MN, or else is Wenner.",
    (("From the sheet", None), ("Wenner", False), ("Schlumberger", True)),
    advanced=True,
)
QUANTITY: Choice[Role | None] = Choice(
    "QUANTITY",
    "What unlabelled readings are",
    "For columns whose heading names only a spacing or a line. By default resistivity.",
    (
        ("From the sheet", None),
        ("Apparent resistivity (Ω·m)", Role.RESISTIVITY),
        ("Resistance (Ω)", Role.RESISTANCE),
    ),
    advanced=True,
)
PROBE_DEPTH = Number(
    "PROBE_DEPTH",
    "Depth of the probes",
    "For resistances with no 'probe_dep'. With 0, a Wenner reading is 2πaR.",
    "m",
    schemas.PROBE_DEPTH.range or POSITIVE,
    0.0,
    advanced=True,
)
FIT_OPTIONS = (DROP_OUTLIERS, ARRAY, QUANTITY, PROBE_DEPTH, HEADER_ROW, HEADINGS)

_EVIDENCE = tuple(Column(each.name, float, each.explanation) for each in schemas.EVIDENCE)
MODEL = VectorOutput(
    "OUTPUT",
    "Soil model",
    "One row a layer. Other algorithms take it as their soil.",
    QgsWkbTypes.Type.NoGeometry,
    (
        Column("layer", int, "1 is the top."),
        Column("rho", float, "Ω·m."),
        Column("thickness", float, "m. NULL for the last layer."),
        Column("rho_min", float, "One standard deviation below. NULL if the survey sets no bound."),
        Column("rho_max", float, "One standard deviation above."),
        Column("thick_min", float, "One standard deviation below."),
        Column("thick_max", float, "One standard deviation above."),
        Column("rms_pct", float, "The misfit of the whole model, in %."),
        *_EVIDENCE,
        Column(schemas.FIT_RECORD.name, str, schemas.FIT_RECORD.help),
    ),
)
TWO_LAYERS = VectorOutput(
    "TWO_LAYERS",
    "Soil reduced to two layers",
    "The upper layers merged by Σd / Σ(d/ρ), for hand formulas and other programs.",
    QgsWkbTypes.Type.NoGeometry,
    (*MODEL.columns[:3], *_EVIDENCE),
    by_default=False,
)
RESIDUALS = VectorOutput(
    "RESIDUALS",
    "Readings against the model",
    "Every reading, dropped ones too. It can be edited and given back as the survey.",
    QgsWkbTypes.Type.NoGeometry,
    (
        Column("line", str, "The survey line."),
        Column("spacing", float, "m."),
        Column("mn", float, "m. NULL for Wenner."),
        Column("rho_a", float, "The reading, in Ω·m."),
        Column("mean", float, "The mean of the readings used at this spacing, in Ω·m."),
        Column("fitted", float, "What the model gives, in Ω·m."),
        Column("error_pct", float, "fitted/rho_a - 1, in %."),
        Column("status", str, "used, suspect (used, but over 50 % off) or dropped."),
        Column("keep", int, "Set it to 1 to keep a dropped reading."),
    ),
    by_default=False,
)
RMS_PERCENT = Value("RMS_PERCENT", "Misfit of the soil model (RMS, %)")


def _joined(run: Run) -> Source:
    return SURVEY_READINGS if run.algorithm.parameterDefinition(SURVEY_READINGS.name) else READINGS


def is_given(run: Run) -> bool:
    return any(run.is_given(parameter.name) for parameter in GIVEN)


def read_soil(run: Run) -> Soil:
    """The layers alone."""
    return layers_of(_read(run, soil_from_table))


def read_fitted(run: Run) -> Soil | SoilFit:
    """With its survey, where it is a table that has kept that."""
    soil = _read(run, fit_from_table)
    if isinstance(soil, SoilFit):
        run.soil_fit = soil
    return soil


def has_survey(run: Run) -> bool:
    """Whether there are readings, as a survey or in the table of a fitted soil."""
    if run.is_given(SURVEY.name):
        return True
    return run.is_given(SOIL.name) and isinstance(fit_from_table(SOIL.read(run).table), SoilFit)


def layers_of(soil: Soil | SoilFit) -> Soil:
    return soil.soil if isinstance(soil, SoilFit) else soil


def _read(run: Run, from_table: Callable[[Table], Soil | SoilFit]) -> Soil | SoilFit:
    stand_by(run, LAYERS, *FIT_OPTIONS)
    resistivities, thicknesses = RESISTIVITIES.read(run), THICKNESSES.read(run)
    if run.is_given(SOIL.name) and (resistivities or thicknesses):
        raise InputError("The soil is given both as a table (SOIL) and as text. Clear one.")
    if run.is_given(SOIL.name):
        soil = from_table(SOIL.read(run).table)
    elif resistivities:
        soil = Soil(resistivities, thicknesses)
    else:
        raise InputError(
            "There is no soil. Give a soil table (SOIL), or type RESISTIVITIES and THICKNESSES."
        )
    run.notes.inputs[tr("Soil")] = str(layers_of(soil))
    return soil


def fit_survey(run: Run, progress: Progress) -> SoilFit:
    earlier = set(run.notes.findings)
    readings, options = _readings(run), (int(LAYERS.read(run)), DROP_OUTLIERS.read(run))
    inputs = readings, getattr(readings, "findings", ()), options
    fit = run.memory.recall("soil", inputs, lambda: fit_soil(readings, *options, progress))
    run.feedback.pushInfo(
        tr(
            "Soil: {soil}, with a misfit of {rms_percent:.2f} %.",
            soil=fit.soil,
            rms_percent=fit.rms_percent,
        )
    )
    run.notes.add(*fit.findings)
    # Every doubt about the survey goes with the fit, so that a table of it passes no more.
    names = [
        run.layers[each.name].table.name
        for each in (SURVEY, _joined(run))
        if each.name in run.layers
    ]
    own = [
        each
        for each in run.notes.findings
        if each not in earlier
        or any(each.place == name or f"'{name}'" in each.place for name in names)
    ]
    run.soil_fit = fit = replace(fit, findings=tuple(dict.fromkeys([*own, *fit.findings])))
    return fit


def _readings(run: Run) -> list[Reading]:
    survey, sheet = SURVEY.read(run), _joined(run).optional(run)
    # An empty place counts, so the text is split here.
    headings = run.algorithm.parameterAsString(run.values, HEADINGS.name, run.context)
    run.notes.used.add(HEADINGS.name)
    options = SurveyOptions(
        ARRAY.read(run),
        QUANTITY.read(run),
        PROBE_DEPTH.fallback(run).value,
        tuple(headings.split(";")) if headings else (),
    )
    joined = None if sheet is None else sheet.table
    before = dict(run.notes.inputs)
    readings = survey_readings(survey.table, joined, options, partial(_length, survey))
    for label, text in run.notes.inputs.items():
        if before.get(label) != text:
            run.feedback.pushInfo(f"{label}: {text}")
    return readings


def _length(survey: Features, row: Row) -> float | None:
    if row.feature is None or not row.feature.hasGeometry():
        return None
    return survey.geometry(row, survey.frame(row)).length or None


def write_fit(run: Run, fit: SoilFit, model: VectorOutput) -> None:
    RMS_PERCENT.write(run, fit.rms_percent)
    evidence = astuple(fit.soil.evidence) if fit.soil.evidence else (None,) * len(_EVIDENCE)
    factors = zip(fit.resistivity_factors, (*fit.thickness_factors, None), strict=True)
    model.write(
        run,
        [
            (
                None,
                [
                    *row,
                    *_span(row[1], of_rho),
                    *_span(row[2], of_thickness),
                    fit.rms_percent,
                    *evidence,
                    packed(fit_record(fit)) if row[0] == 1 else None,
                ],
            )
            for row, (of_rho, of_thickness) in zip(_layer_rows(fit.soil), factors, strict=True)
        ],
    )
    TWO_LAYERS.write(
        run, [(None, (*row, *evidence)) for row in _layer_rows(fit.soil.as_two_layers())]
    )
    arrays = list({each.array: None for mean in fit.means for each in mean.used + mean.dropped})
    modelled = {array: fit.apparent_resistivity([array])[0] for array in arrays}
    rows = []
    for mean in fit.means:
        statuses = dict.fromkeys(mean.suspect, "suspect") | dict.fromkeys(mean.dropped, "dropped")
        for reading in mean.used + mean.dropped:
            array, measured = reading.array, reading.resistivity
            fitted = modelled[array]
            rows.append(
                [
                    *(reading.line, array.spacing, array.potential_gap, measured),
                    *(mean.resistivity, fitted, 100 * (fitted / measured - 1)),
                    *(statuses.get(reading, "used"), reading.keep),
                ]
            )
    RESIDUALS.write(run, [(None, row) for row in rows])


def _layer_rows(soil: Soil) -> list[tuple[int, float, float | None]]:
    layers = zip(soil.resistivities, (*soil.thicknesses, None), strict=True)
    return [(number, *layer) for number, layer in enumerate(layers, 1)]


def _span(value: float | None, factor: float | None) -> tuple[float | None, float | None]:
    return (None, None) if value is None or factor is None else (value / factor, value * factor)
