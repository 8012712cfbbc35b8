"""The conductors' series impedance, and the place where the current enters the grid."""

from qgis.core import QgsCsException, QgsGeometry

from ...core.errors import InputError
from ...core.grid.solver.impedance import Metal
from ...core.tables.schema import Range
from ...core.wording import numeral
from ..framework.map_parameters import MapPoint
from ..framework.parameters import Choice, Number
from ..framework.run import Run
from ..layers.frame import is_located
from .material import FREQUENCY, MATERIAL
from .metal import DrawnSite

MODEL: Choice[bool | None] = Choice(
    "CONDUCTOR_MODEL",
    "Conductor model",
    "A large grid, or one of steel, is not one equipotential: the metal is at its highest where "
    "the current enters. A warning says when this matters.",
    (
        ("Series impedance if an injection point is given", None),
        ("Equipotential", True),
        ("Series impedance", False),
    ),
    advanced=True,
)
INJECTION = MapPoint(
    "INJECTION",
    "Injection point",
    "Where the fault current enters the main grid. With it, the conductors have their series "
    "impedance, GPR is that of this point, and touch is against the nearest metal.",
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
OPTIONS = (MODEL, INJECTION, MATERIAL, FREQUENCY, PERMEABILITY)


def read_metal(run: Run, site: DrawnSite | None) -> Metal:
    feed, is_equipotential = _read_feed(run, site), MODEL.read(run)
    if is_equipotential is None:
        is_equipotential = feed is None
    if is_equipotential:  # they then only bear on whether that model is in doubt
        sizes = FREQUENCY.fallback(run).value, PERMEABILITY.fallback(run).value
    else:
        sizes = FREQUENCY.read(run), PERMEABILITY.optional(run)
    metal = Metal(MATERIAL.read(run), *sizes, feed, is_equipotential)
    if not is_equipotential:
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


def _read_feed(run: Run, site: DrawnSite | None) -> tuple[float, float] | None:
    picked = INJECTION.optional(run)
    if picked is None:
        return None
    if site is None:
        raise InputError("This algorithm cannot use an injection point. Clear it.")
    point, crs = picked
    if not (is_located(crs) and is_located(site.frame.crs)):
        crs = site.lines.crs
    run.notes.inputs[INJECTION.label] = (
        f"{numeral(point.x(), '.10g')}; {numeral(point.y(), '.10g')} {crs.authid()}".strip()
    )
    try:
        east, north = site.frame.bring(QgsGeometry.fromPointXY(point), crs).coords[0]
    except QgsCsException as error:
        raise InputError("The injection point does not fit its CRS. Pick it on the map.") from error
    return east, north
