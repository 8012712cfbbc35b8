"""The closed forms' figures, and the thermal size of the conductors."""

from dataclasses import replace

from qgis.core import QgsWkbTypes

from ...core.faults.conductor_size import Duty, Sizing
from ...core.materials import MATERIALS
from ...core.safety.closed_forms import Estimate
from ...core.tables.schema import Range
from ..framework.outputs import Column, Value, VectorOutput
from ..framework.parameters import Number
from ..framework.run import Run
from .fault_level import FAULT_CURRENT
from .material import MATERIAL

MAX_TEMPERATURE = Number(
    "MAX_TEMPERATURE",
    "Greatest temperature of the conductors",
    "As their joints allow, such as 250 for bolted ones. If empty, the metal's melting point, "
    "which suits welded joints.",
    "°C",
    Range(60, 2000, usual=(100, 1510), flatters="neither"),
    advanced=True,
)
AMBIENT = Number(
    "AMBIENT",
    "Temperature before the fault",
    "IEEE 80 takes 40.",
    "°C",
    Range(-50, 59, usual=(0, 59), flatters="low"),
    40.0,
    advanced=True,
)
STRENGTH_SECTION = Number(
    "STRENGTH_SECTION",
    "Least cross-section for strength",
    "What your standard or owner asks for against damage and corrosion, often 50 for copper. A "
    "thinner conductor fails. If empty, only heat is checked.",
    "mm²",
    Range(0, 1e4, usual=(10, 500), flatters="low"),
    advanced=True,
)
PARAMETERS = (MATERIAL, MAX_TEMPERATURE, AMBIENT, STRENGTH_SECTION)

SIZES = VectorOutput(
    "SIZES",
    "Least size of each material",
    "For heat alone. Corrosion and strength often ask for more.",
    QgsWkbTypes.Type.NoGeometry,
    (
        Column("material", str, "As in IEEE 80, Table 1."),
        Column("t_max", float, "The temperature reached, in °C."),
        Column("area_mm2", float, "Least cross-section, in mm²."),
    ),
    by_default=False,
)
_FIGURES = (
    Value("APPARENT_RESISTIVITY", "Apparent resistivity (Ω·m)"),
    Value("RESISTANCE_PLATE", "Resistance of a plate of the grid's area (Ω)"),
    Value("RESISTANCE_NBR", "Resistance by NBR 15751 (Ω)"),
    Value("MESH_NBR", "Mesh voltage by NBR 15751 (V)"),
    Value("STEP_NBR", "Step voltage by NBR 15751 (V)"),
    Value("RESISTANCE_IEEE", "Resistance by IEEE 80 (Ω)"),
    Value("MESH_IEEE", "Mesh voltage by IEEE 80 (V)"),
    Value("STEP_IEEE", "Step voltage by IEEE 80 (V)"),
)
MIN_SECTION = Value("MIN_SECTION", "Least cross-section of the conductors (mm²)")
VALUES = (*_FIGURES, MIN_SECTION)


def read_sizing(run: Run) -> Sizing:
    heat = FAULT_CURRENT.optional(run), AMBIENT.read(run), MAX_TEMPERATURE.optional(run)
    return Sizing(*heat, strong_section=STRENGTH_SECTION.optional(run) or 0.0)


def write_size(run: Run, duty: Duty) -> None:
    MIN_SECTION.announce(run, duty.needed_section)
    duties = (replace(duty, material=material) for material in MATERIALS)
    SIZES.write(
        run, [(None, (d.material.name, d.final_temperature, d.least_section)) for d in duties]
    )


def write_estimate(run: Run, estimate: Estimate | None) -> None:
    figures: list[float | None] = [None] * len(_FIGURES)
    if estimate is not None:
        figures = [estimate.apparent_resistivity, estimate.plate_resistance]
        for method in (estimate.nbr, estimate.ieee):
            figures += [method.resistance, method.mesh, method.step]
    for value, figure in zip(_FIGURES, figures, strict=True):
        value.announce(run, figure)
