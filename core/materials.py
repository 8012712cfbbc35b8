"""Conductor materials, from IEEE 80-2013 Table 1 as transcribed in public repositories."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Material:
    """`resistivity` in Ω·m and its `temperature_coefficient` per °C are at 20 °C.

    `fusing_temperature` is in °C, and `heat_capacity` in J/(cm³·°C).
    """

    name: str
    resistivity: float
    temperature_coefficient: float
    fusing_temperature: float
    heat_capacity: float


# The order is public: it is that of the MATERIAL parameter's options.
MATERIALS = (
    HARD_DRAWN_COPPER := Material("Copper, hard-drawn", 1.78e-8, 0.00381, 1084, 3.42),
    Material("Copper, annealed", 1.72e-8, 0.00393, 1083, 3.42),
    Material("Copper-clad steel wire, 40 %", 4.40e-8, 0.00378, 1084, 3.85),
    Material("Copper-clad steel wire, 30 %", 5.86e-8, 0.00378, 1084, 3.85),
    Material("Copper-clad steel rod, 17 %", 10.1e-8, 0.00378, 1084, 3.85),
    Material("Aluminium-clad steel wire", 8.48e-8, 0.00360, 657, 3.561),
    Material("Steel 1020", 15.9e-8, 0.00377, 1510, 3.8),
    Material("Stainless-clad steel rod", 17.5e-8, 0.00377, 1400, 4.4),
    Material("Zinc-coated steel rod", 20.1e-8, 0.00320, 419, 3.93),
    Material("Stainless steel 304", 72.0e-8, 0.00130, 1400, 4.03),
)
