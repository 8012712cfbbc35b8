"""The conductors' series impedance, and the place where the current enters the grid."""

from qgis.core import QgsCsException, QgsGeometry

from ...core.errors import InputError
from ...core.grid.solver.impedance import Metal, Place
from ...core.tables.schema import Range
from ...core.wording import numeral
from ..framework.map_parameters import MapPoint
from ..framework.parameters import Choice, Number
from ..framework.run import Run
from ..layers.frame import is_located
from .fault_level import LOCAL_CURRENT
from .material import FREQUENCY, MATERIAL
from .metal import DrawnSite

MODEL: Choice[bool | None] = Choice(
    "CONDUCTOR_MODEL",
    "Conductor model",
    "A large grid, or one of steel, is not one equipotential: the metal is at its highest where "
    "the current enters. The automatic model uses series impedance if an injection point is given. "
    "Otherwise a study or a design does so, at the worst entry point, where that raises touch by "
    "more than 2 %.",
    (
        ("Automatic", None),
        ("Equipotential", True),
        ("Series impedance", False),
        ("Automatic, also in 'Solve a grid'", None),
    ),
    advanced=True,
)
_ALWAYS_AUTOMATIC = 3
INJECTION = MapPoint(
    "INJECTION",
    "Injection point",
    "Where the fault current enters the main grid. With it, the conductors have their series "
    "impedance, GPR is that of this point, and touch is against the nearest metal.",
    advanced=True,
)
RETURN = MapPoint(
    "RETURN",
    "Neutral's point",
    "Where the station's own neutrals are joined to the main grid. Their share of the fault "
    "current flows to it through the conductors, and raises the voltages on its way.",
    advanced=True,
)
PERMEABILITY = Number(
    "PERMEABILITY",
    "Relative permeability of the conductors",
    "If empty, it is 300 for bare, zinc-coated and stainless-clad steel, and 1 for the rest.",
    "",
    Range(1, 10_000, usual=(1, 2000)),
    advanced=True,
)
OPTIONS = (MODEL, INJECTION, RETURN, MATERIAL, FREQUENCY, PERMEABILITY)


def finds_entry(run: Run) -> bool:
    """Whether a solve with no study is to look for the worst entry point too."""
    return bool(
        run.algorithm.parameterAsEnum(run.values, MODEL.name, run.context) == _ALWAYS_AUTOMATIC
    )


def read_metal(run: Run, site: DrawnSite | None) -> Metal:
    feed, is_equipotential = _read_point(run, site, INJECTION), MODEL.read(run)
    if is_equipotential is None and feed is not None:
        is_equipotential = False
    if is_equipotential is False:
        sizes = FREQUENCY.read(run), PERMEABILITY.optional(run)
    else:  # they may then only bear on whether the equipotential model holds
        sizes = FREQUENCY.fallback(run).value, PERMEABILITY.fallback(run).value
    neutral, local = _read_point(run, site, RETURN), LOCAL_CURRENT.optional(run)
    metal = Metal(MATERIAL.read(run), *sizes, feed, is_equipotential, neutral, local or 0.0)
    if metal.has_impedance:
        run.notes.note(
            "series_impedance",
            "The main grid was solved with its series impedance: {material} at {frequency:g} "
            "Hz, with a relative permeability of {permeability:g}. The grid resistance given "
            "is the magnitude of the impedance "
            "at the injection point.",
            material=run.notes.inputs[MATERIAL.label],
            frequency=metal.frequency,
            permeability=metal.relative_permeability,
        )
    return metal


def _read_point(run: Run, site: DrawnSite | None, parameter: MapPoint) -> Place | None:
    picked = parameter.optional(run)
    if picked is None:
        return None
    if site is None:
        raise InputError(
            "This algorithm cannot use {parameter}. Clear it.", parameter=parameter.name
        )
    point, crs = picked
    if not (is_located(crs) and is_located(site.frame.crs)):
        crs = site.lines.crs
    run.notes.inputs[parameter.label] = (
        f"{numeral(point.x(), '.10g')}; {numeral(point.y(), '.10g')} {crs.authid()}".strip()
    )
    try:
        east, north = site.frame.bring(QgsGeometry.fromPointXY(point), crs).coords[0]
    except QgsCsException as error:
        raise InputError(
            "The point {parameter} does not fit its CRS. Pick it on the map.",
            parameter=parameter.name,
        ) from error
    return east, north
