"""The layers of a shielding study."""

from dataclasses import replace

from ...tables.schema import Field, Range, Schema, Shape
from ...tables.schemas import NAME

SHIELD_HEIGHTS = Range(0, 300, False, (0.2, 50), "high", "shield_height")
IMPEDANCES = Range(10, 2000, True, (200, 600), "low", "surge_impedance")

MAST_HEIGHT = Field("height", "Height of the tip above the foot.", "m", SHIELD_HEIGHTS)
BASE = Field(
    "base", "Height of the roof that it stands on. Empty on the ground.", "m", Range(0, 500)
)
MASTS = Schema((Shape.POINT,), (NAME, MAST_HEIGHT, BASE))

WIRE_HEIGHT = Field("height", "Height at the first vertex.", "m", SHIELD_HEIGHTS)
END_HEIGHT = Field(
    "height_end", "Height at the last vertex. Empty if it is the same.", "m", SHIELD_HEIGHTS
)
SAG = Field(
    "sag", "Sag of each span, when it is hottest.", "m", Range(0, 100, True, (0, 15), "low")
)
WIRES = Schema((Shape.LINE,), (NAME, WIRE_HEIGHT, END_HEIGHT, SAG))

TOP = Field(
    "height",
    "Height of the top above the ground, or above its 'base'.",
    "m",
    Range(0, 300, False, (0.5, 60), "low", "equipment_height"),
)
BIL = Field(
    "bil",
    "Lightning impulse withstand. Empty for what is judged by class.",
    "kV",
    Range(10, 5000, True, (45, 2550), "high"),
)
IMPEDANCE = Field("z_s", "Surge impedance. Empty to have it computed.", "Ω", IMPEDANCES)
DIAMETER = Field(
    "diam_mm",
    "Diameter of the conductor, for the surge impedance.",
    "mm",
    Range(1, 2000, True, (5, 500), "high", "bus_diameter"),
)
VOLTAGE = Field(
    "kv",
    "System voltage. Below 115 kV the design stroke is 2 kA.",
    "kV",
    Range(0, 1500, False, (3, 1200), quantity="system_voltage"),
)
TERMINAL = Field(
    "terminal",
    "Whether it is an air terminal. Only a polygon can be one, such as a bonded metal building.",
    options=(("no", False), ("yes", True)),
    spellings=(
        *((word, "no") for word in ("0", "false", "nao")),
        *((word, "yes") for word in ("1", "true", "sim")),
    ),
)
END_TOP = replace(END_HEIGHT, range=TOP.range)
_OF_ITEM = (NAME, TOP, BIL, IMPEDANCE, DIAMETER, VOLTAGE, BASE)
EQUIPMENT = Schema((Shape.POINT, Shape.LINE, Shape.POLYGON), (*_OF_ITEM, END_TOP, TERMINAL))
BUSES = Schema((Shape.LINE,), (*_OF_ITEM, END_TOP))
APPARATUS = Schema((Shape.POINT,), _OF_ITEM)
SECTION_LINES = Schema((Shape.LINE,), (NAME,))
MAST_AREAS = Schema((Shape.POLYGON,), (NAME,))
