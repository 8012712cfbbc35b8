"""The layers of a shielding study."""

from dataclasses import replace

from ...tables.schema import Field, Range, Schema, Shape
from ...tables.schemas import NAME

SHIELD_HEIGHTS = Range(0, 300, False, (0.2, 50), "high", "shield_height")
IMPEDANCES = Range(10, 2000, True, (200, 600), "low", "surge_impedance")

_HEIGHT = r"(h|z|ht|hgt|hei[ght]+|alt|altura|cota|elev[a-z]*)"
_OF_END = r"(end|fi[mn]\w*|last|ultim\w*|to|ate|chegada|destino|jusante|b|f|2|min|minim\w*)"
_OF_WHOLE = r"(tot\w*|top\w*|max\w*|0)"


def _heights(kind: str) -> str:
    """A word for height and one of this kind, in either order."""
    return rf"_{_HEIGHT}(_\w+_|_)?{kind}_|_{kind}(_\w+_|_)?{_HEIGHT}_"


MAST_HEIGHT = Field(
    "height", "Height of the tip above the foot.", "m", SHIELD_HEIGHTS, other_names=("altura",)
)
BASE = Field(
    "base",
    "Height of the roof that it stands on. Empty on the ground.",
    "m",
    Range(0, 500),
    near_names=r"_(h|z|alt)?base|_(roof|telhado|cobert|laje|pedest|plinth|plat[af]|sup+ort|apoio)"
    rf"|_(stand|soco|piso|floor|bottom|foot|pe|offset|cota|elevacao)_(?!fi)|{_heights(_OF_WHOLE)}",
)
_YES_OR_NO = (("no", False), ("yes", True))
_YES_OR_NO_SPELT = (
    *((word, "no") for word in ("0", "false", "nao")),
    *((word, "yes") for word in ("1", "true", "sim")),
)
PROPOSED = Field(
    "proposed",
    "Whether it is yet to be built. That is then a condition of the pass.",
    options=_YES_OR_NO,
    spellings=_YES_OR_NO_SPELT,
    other_names=("proposto",),
)
MASTS = Schema((Shape.POINT,), (NAME, MAST_HEIGHT, BASE, PROPOSED))

WIRE_HEIGHT = Field(
    "height", "Height at the first vertex.", "m", SHIELD_HEIGHTS, other_names=("altura",)
)
END_HEIGHT = Field(
    "height_end",
    "Height at the last vertex. Empty if it is the same.",
    "m",
    SHIELD_HEIGHTS,
    other_names=("end_height", "h_end", "altura_final", "altura_fim", "h_final", "h_fim"),
    near_names=rf"{_heights(_OF_END)}|^_(end|fim|final)_(m_)?$",
)
SAG = Field(
    "sag",
    "Sag of each span, when it is hottest.",
    "m",
    Range(0, 100, True, (0, 15), "low"),
    other_names=("flecha",),
    near_names=r"_(max)?sag|_(fle[cx]|flch|catenar|droop|deflec|barriga)|_dip_|^_f_?(max_|m_)?$",
)
WIRES = Schema((Shape.LINE,), (NAME, WIRE_HEIGHT, END_HEIGHT, SAG))

TOP = Field(
    "height",
    "Height of the top above the ground, or above its 'base'.",
    "m",
    Range(0, 300, False, (0.5, 60), "low", "equipment_height"),
    other_names=("altura",),
)
BIL = Field(
    "bil",
    "Lightning impulse withstand. Empty for what is judged by class.",
    "kV",
    Range(10, 5000, True, (45, 2550), "high"),
    other_names=("nbi",),
    near_names=r"_(n_?b_?i|b_i_l|tsia?|tsnia?|tafi|liw[lv]?|cfo|u_?[pw]|u_50)_|_(nbi|bil)(kv|eq)"
    r"|_(impuls|withst|suportav|suportab|isola|insul)|_(nivel|basic)_?(bas|de_iso|iso|ins|imp)",
)
IMPEDANCE = Field(
    "z_s",
    "Surge impedance. Empty to have it computed.",
    "Ω",
    IMPEDANCES,
    other_names=("surge_impedance", "impedancia_de_surto", "impedancia_surto"),
    near_names=r"_(imped|surge|surto|zsur)|_z_?[sc0o]_|^_z_ohms?_",
)
DIAMETER = Field(
    "diam_mm",
    "Diameter of the conductor, for the surge impedance.",
    "mm",
    Range(1, 2000, True, (5, 500), "high", "bus_diameter"),
    other_names=("diameter_mm", "diametro_mm", "diameter (mm)", "diametro (mm)"),
    near_names=r"_(diam|bitola|secao|seccao)|_(od|phi|ø|φ|awg|kcmil|mcm)_",
)
VOLTAGE = Field(
    "kv",
    "System voltage. Below 115 kV the design stroke is 2 kA.",
    "kV",
    Range(0, 1500, False, (3, 1200), quantity="system_voltage"),
    other_names=("voltage_kv", "tensao_kv", "voltage (kv)", "tensao (kv)"),
    near_names=r"_(tens[ao]|volt)|^_[uv]_?(n|m|r|nom\w*|max)?_(kv_)?$",
)
TERMINAL = Field(
    "terminal",
    "Whether it is an air terminal. Only a polygon can be one, such as a bonded metal building.",
    options=_YES_OR_NO,
    spellings=_YES_OR_NO_SPELT,
    near_names=r"_(capto|captac|para_?raio)",
)
END_TOP = replace(END_HEIGHT, range=TOP.range)
_OF_ITEM = (NAME, TOP, BIL, IMPEDANCE, DIAMETER, VOLTAGE, BASE)
EQUIPMENT = Schema((Shape.POINT, Shape.LINE, Shape.POLYGON), (*_OF_ITEM, END_TOP, TERMINAL))
BUSES = Schema((Shape.LINE,), (*_OF_ITEM, END_TOP))
APPARATUS = Schema((Shape.POINT,), _OF_ITEM)
SECTION_LINES = Schema((Shape.LINE,), (NAME,))
MAST_AREAS = Schema((Shape.POLYGON,), (NAME,))
