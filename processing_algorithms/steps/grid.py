"""Solving the grid: its settings, and its rasters, leakage and contours."""

import numpy as np
from qgis.core import QgsWkbTypes
from shapely.geometry import LineString

from ...core.grid.analysis import GridOptions, GridResult
from ...core.grid.maps.surface import DEFAULT_MARGIN
from ...core.grid.network.junctions import SNAP_DISTANCE
from ...core.grid.solver.solution import Accuracy
from ...core.raster import reaches_edge, round_levels
from ...core.safety.check import SafetyCheck
from ...core.tables import schemas
from ...core.tables.schema import NOT_NEGATIVE, Range
from ..framework.outputs import Column, RasterOutput, Value, VectorOutput
from ..framework.parameters import Choice, Number, NumberList, stand_by
from ..framework.run import Run
from ..layers.styles import earthing_styles
from ..layers.styles.palette import NEUTRAL_RAMP, POTENTIAL_RAMP
from ..layers.tracing import contours
from . import impedance
from .metal import DrawnSite

CURRENT = Number(
    "CURRENT",
    "Grid current",
    "The part of the fault current that flows from the grid into the soil.",
    "A",
    schemas.CURRENTS,
    required=True,
)
ACCURACY = Choice(
    "ACCURACY",
    "Accuracy",
    "The numerical error allowed in the resistance and the surface potential, as a share of GPR.",
    (
        ("Standard (0.5 %)", Accuracy.STANDARD),
        ("Draft (2 %)", Accuracy.DRAFT),
        ("Fine (0.1 %)", Accuracy.FINE),
    ),
    advanced=True,
)
CELL_SIZE = Number(
    "CELL_SIZE",
    "Cell size",
    "Of the rasters. If empty or 0, it is 0.25 m, or more on a large site. The greatest touch and "
    "step voltages do not depend on it.",
    "m",
    advanced=True,
)
MARGIN = Number(
    "MARGIN",
    "Margin of the rasters",
    "How far they reach beyond the metal and the outline.",
    "m",
    NOT_NEGATIVE,
    DEFAULT_MARGIN,
    advanced=True,
)
SNAP = Number(
    "SNAP",
    "Snapping distance",
    "Conductors and rods that come this close are joined.",
    "m",
    Range(0.01, 1, usual=(0.01, 0.5), flatters="high"),
    SNAP_DISTANCE,
    advanced=True,
)
LEVELS = NumberList(
    "LEVELS",
    "Potentials of the contours and zones",
    "Between semicolons, as in 430;650;1000. If empty, the contours take round values, and the "
    "zones 430 and 650 V.",
    "V",
    advanced=True,
)
OPTIONS = (ACCURACY, CELL_SIZE, MARGIN, SNAP, LEVELS, *impedance.OPTIONS)

POTENTIAL = RasterOutput(
    "POTENTIAL", "Surface potential", "Volts against remote earth.", rank=1, shown=False
)
TOUCH = RasterOutput(
    "TOUCH",
    "Touch voltage",
    "Volts between metal and the ground. NoData where nothing can be touched.",
    rank=3,
)
STEP = RasterOutput(
    "STEP",
    "Step voltage",
    "The greatest volts between a foot in the cell and the other 1 m away.",
    rank=2,
    shown=False,
)
LEAKAGE = VectorOutput(
    "LEAKAGE",
    "Leakage",
    "The solver's elements, with minus their depth as Z.",
    QgsWkbTypes.Type.LineStringZ,
    (
        Column("electrode", str, "Empty for the main grid."),
        Column("source", str, "The drawn feature, or the first of those along one straight run."),
        Column("length", float, "m."),
        Column(
            "current",
            float,
            "A into the soil. Negative where floating metal collects it. With series impedance, "
            "the magnitude.",
        ),
        Column("a_per_m", float, "A/m."),
    ),
    by_default=False,
    rank=9,
)
CONTOURS = VectorOutput(
    "CONTOURS",
    "Equipotentials",
    "Contours of the surface potential.",
    QgsWkbTypes.Type.LineString,
    (Column("potential", float, "V."),),
    by_default=False,
    rank=8,
)
ELECTRODES = VectorOutput(
    "ELECTRODES",
    "Electrodes",
    "The potential of the main grid, and that transferred to each floating electrode.",
    QgsWkbTypes.Type.NoGeometry,
    (
        Column("electrode", str, "Empty for the main grid."),
        Column("potential", float, "V against remote earth."),
    ),
    by_default=False,
)
DETAILS = (LEAKAGE, CONTOURS, ELECTRODES)

RESISTANCE = Value("RESISTANCE", "Grid resistance (Ω)")
GPR = Value("GPR", "Ground potential rise (V)")
MAX_TOUCH = Value("MAX_TOUCH", "Greatest touch voltage (V)")
MAX_STEP = Value("MAX_STEP", "Greatest step voltage (V)")
VALUES = (RESISTANCE, GPR, MAX_TOUCH, MAX_STEP)


def read_options(run: Run, site: DrawnSite | None = None) -> GridOptions:
    """The site places the injection point."""
    LEVELS.read(run)  # so that a slip in it stops the run before the long work
    if not CONTOURS.is_wanted(run):
        run.notes.used.remove(LEVELS.name)
        stand_by(run, LEVELS)
    cell_size = CELL_SIZE.optional(run) or None
    metal = impedance.read_metal(run, site)
    return GridOptions(ACCURACY.read(run), cell_size, MARGIN.read(run), SNAP.read(run), metal)


def write_grid(
    run: Run,
    site: DrawnSite,
    grid: GridResult,
    touch: RasterOutput = TOUCH,
    check: SafetyCheck | None = None,
) -> None:
    """With a `check`, the colours of touch and step turn at its limits."""
    solution, fields = grid.solution, grid.fields
    figures = solution.resistance, solution.gpr, fields.touch.maximum, fields.step.maximum
    # A study that has a verdict quotes its touch and step beside their limits.
    for value, figure in zip(VALUES, figures[: 2 if run.verdict else None], strict=False):
        value.announce(run, figure)
    for output, raster, colours, lowest, gauge in (
        (POTENTIAL, fields.potential, POTENTIAL_RAMP, float(fields.potential.values.min()), None),
        (touch, fields.touch, NEUTRAL_RAMP, 0.0, check and check.touch_gauge),
        (STEP, fields.step, NEUTRAL_RAMP, 0.0, check and check.step_gauge),
    ):
        run.progress(0.9)
        if not output.is_wanted(run):
            continue
        if check and gauge:
            is_in_doubt = check.touch.is_in_doubt
            style = earthing_styles.against_limit(raster, gauge, solution.current, is_in_doubt)
        else:
            style = earthing_styles.ramp(colours, lowest, raster.maximum, "V")
        output.write(run, raster, site.frame, style)
    ELECTRODES.write(run, [(None, pair) for pair in solution.potentials.items()])
    if LEAKAGE.is_wanted(run):
        _write_leakage(run, site, grid)
    if CONTOURS.is_wanted(run):
        _write_contours(run, site, grid)


def _write_leakage(run: Run, site: DrawnSite, grid: GridResult) -> None:
    elements, network = grid.solution.leakage.elements, grid.solution.network
    currents = grid.solution.leakage.currents.sum(axis=1)
    if np.iscomplexobj(currents):
        currents = np.abs(currents)
    densities = currents / elements.length
    records = []
    for index, ends in enumerate(np.stack([elements.start, elements.end], axis=1) * (1, 1, -1)):
        if index % 1000 == 0:
            run.progress(0.9)
        drawn = network.conductors[elements.source[index]]
        figures = elements.length[index], currents[index], densities[index]
        line = site.frame.send(LineString(ends), site.lines.crs)
        records.append((line, (drawn.electrode, drawn.label, *figures)))
    style = earthing_styles.leakage(float(densities.min()), float(densities.max()))
    LEAKAGE.write(run, records, site.lines.crs, style)


def _write_contours(run: Run, site: DrawnSite, grid: GridResult) -> None:
    potential = grid.fields.potential
    chosen = LEVELS.read(run)
    if beyond := [level for level in chosen if reaches_edge(potential.values > level)]:
        run.notes.note(
            "contour_off_map",
            "The contour of {value:g} V runs off the map, as do any below it. Widen the margin "
            "to see it whole.",
            value=max(beyond),
        )
    records = [
        (site.frame.send(line, site.lines.crs), (level,))
        for level, line in contours(potential, chosen or round_levels(potential))
    ]
    CONTOURS.write(run, records, site.lines.crs, earthing_styles.equipotentials)
