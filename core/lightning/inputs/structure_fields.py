"""The fields of structures, lines and internal systems."""

import math

from ...tables.schema import Field, Range
from ...wording import tr
from ..standard import factors
from ..standard.editions import Factor


def fraction(least: float = 0.0) -> Range:
    """From 0 to 1, and usually no less than the `least` of its table."""
    return Range(0, 1, usual=(least, 1), flatters="low")


def reduction(least: float) -> Range:
    """No table has 0 for these. A 0 that stands for "none" or for NULL would remove the risk."""
    return Range(0, 1, False, (least, 1), "low")


DENSITIES = Range(0, 200, False, (0.05, 70), "low")
STORM_DAYS = Range(0, 366, False, (1, 250), "low", "t_d")
SOIL_RESISTIVITIES = Range(0, 1e9, False, (10, 1e5), "low")
MESH_WIDTHS = Range(0, math.inf, False, (0.1, 50), "low")
_LOCATIONS = Range(0, 10, False, (0.25, 2), "low")
_SIZES = Range(0, 10_000, usual=(0, 1000), flatters="low")
_PROTECTION, _SHIELDS, _LINE_TYPES = reduction(1e-3), reduction(5e-5), reduction(0.2)
_SPELLINGS = {
    "ordinary": ("medium",),
    "aerial": ("overhead",),
    "buried": ("underground",),
    "low_voltage": ("lv",),
    "high_voltage": ("hv", "transformer"),
    "telecom": ("data", "signal"),
    "dwelling": ("house", "residential"),
    "explosion_0": ("explosion",),
    "IV": ("iii_iv",),
    "I_frame": ("i+",),
    "I_metal_roof": ("i++",),
    "yes": ("true", "sim"),
    "no": ("false", "nao"),
}


def field_of(
    factor: Factor,
    help: str,
    range: Range | None = None,
    unit: str = "",
    other_names: tuple[str, ...] = (),
) -> Field:
    """Its options are the factor's rows, with the values of the first edition that has them."""
    rows = factor.all_rows()
    spellings = [(word, row) for row in rows for word in _SPELLINGS.get(row, ())]
    if range is None and "yes" in rows:
        spellings += [("0", "no"), ("1", "yes")]
    return Field(factor.name, help, unit, range, tuple(rows.items()), tuple(spellings), other_names)


SERVICES = Field(
    "services",
    "The services that enter it. One that the lines layer lacks is taken as a line of 1000 m.",
    options=(
        ("both", ("power", "telecom")),
        ("power", ("power",)),
        ("telecom", ("telecom",)),
        ("none", ()),
    ),
    spellings=tuple((word, "telecom") for word in _SPELLINGS["telecom"]),
)
DENSITY = (
    Field("n_g", "N_G: flashes to ground.", tr("per km² a year"), DENSITIES),
    Field("n_sg", "N_SG: ground strike points, which are k·N_G.", tr("per km² a year"), DENSITIES),
    Field("t_d", "T_D: thunderstorm days a year, where no density is known.", "", STORM_DAYS),
)
C_D = field_of(factors.C_D, "C_D: location among other objects.", _LOCATIONS)
OF_STRUCTURE = (
    *DENSITY,
    Field("k", "k: strike points of one flash.", "", Range(1, 10, usual=(1.3, 2.5))),
    C_D,
    field_of(factors.P_B, "P_B: class of the lightning protection system.", _PROTECTION),
    field_of(factors.P_LPS, "P_LPS: the 2024 name of p_b.", _PROTECTION),
    field_of(factors.P_D, "P_D: the simplified method's name of p_b.", _PROTECTION),
    field_of(
        factors.FRAME,
        "The frame acts as a natural LPS. It must be continuous steel or reinforced concrete.",
    ),
    field_of(
        factors.P_S,
        "P_S (2024): construction. Concrete and steel mean a continuous frame.",
        reduction(0.5),
    ),
    Field(
        "p_tws",
        "P_TWS (2024): chance of missing a storm, with a warning system.",
        "",
        reduction(0.01),
    ),
    field_of(factors.K_S1, "K_S1: shielding by the outer walls or the LPS.", _SHIELDS),
    Field("w_m1", "Mesh width of the outer shield, where there is no k_s1.", "m", MESH_WIDTHS),
)

OWNER = Field("structure", "Id of the structure that it belongs to.")
LINE = Field("line", "Name of the line. Rows of one structure that share it are its sections.")
ROUTE = Field("route", "Name of its route. Lines of a structure that share one count once.")
ADJACENT = Field("adjacent", "Id of the structure at the far end, if it is in the layer.")
ADJACENT_SIZES = (
    Field("l_j", "Length of the structure at the far end.", "m", _SIZES),
    Field("w_j", "Width of the structure at the far end.", "m", _SIZES),
    Field(
        "h_j",
        "Height of the structure at the far end.",
        "m",
        Range(0, 1000, usual=(0, 300), flatters="low"),
    ),
)
KIND = field_of(factors.KIND, "What the line carries.")
LENGTH = Field(
    "length",
    "Length of the section. A drawn line without it is measured.",
    "m",
    Range(0, 1e6, usual=(20, 20_000), flatters="low"),
    other_names=("l_l",),
)
OF_SECTION = (
    KIND,
    LENGTH,
    field_of(
        factors.C_T,
        "C_T: line type. A high_voltage section is one before a transformer.",
        _LINE_TYPES,
    ),
    Field(
        "r_s",
        "R_S: resistance of the shield, if it is bonded to the equipment's bar.",
        "Ω/km",
        Range(0, math.inf, False, (0.05, 100), "low"),
    ),
)
OF_ADJACENT = (
    *ADJACENT_SIZES,
    Field(
        "a_dj",
        "A_DJ: collection area of the far structure.",
        "m²",
        Range(0, usual=(0, 1e7), flatters="low"),
    ),
    field_of(factors.C_DJ, "C_DJ: location of the far structure.", _LOCATIONS),
    field_of(factors.C_TJ, "C_T for the far structure, if not the section's.", _LINE_TYPES),
)
C_LD = field_of(
    factors.C_LD,
    "C_LD: shielding and bonding of the line. A named option also sets c_li.",
    fraction(0.1),
)
RHO_SOIL = Field(
    factors.RHO_SOIL.name,
    "ρ: resistivity of the soil. Over 400 Ω·m, a buried line takes more flashes.",
    "Ω·m",
    SOIL_RESISTIVITIES,
    other_names=("rho",),
)
OF_LINE = (
    field_of(factors.C_I, "C_I: how the line is laid.", Range(0, 10, False, (0.01, 1), "low")),
    RHO_SOIL,
    field_of(factors.C_E, "C_E: the line's surroundings.", reduction(0.01)),
    C_LD,
    field_of(factors.C_LI, "C_LI: shielding against flashes near the line.", fraction()),
    field_of(
        factors.P_EB,
        "P_EB: level of the SPDs at the line's entry. By default, that of the LPS.",
        _PROTECTION,
    ),
    field_of(factors.P_I, "P_I: the simplified method's name of p_eb.", _PROTECTION),
    field_of(
        factors.A_I,
        "A_i (simplified): collection area of the line, where there is no c_i.",
        Range(0, usual=(12_000, 1e6), flatters="low"),
        "m²",
    ),
)

SYSTEM_ZONE = Field("zone", "Its zone. Empty for every indoor zone.")
SYSTEM_LINE = Field("line", "The line that feeds it. Empty for a system with no metallic line.")
SYSTEM_C_LD = field_of(
    factors.C_LD, "C_LD in P_C. By default 1, unless the wiring is shielded.", fraction(0.1)
)
OF_SYSTEM = (
    Field(
        "u_w",
        "U_W: impulse withstand voltage, of the weakest equipment.",
        "kV",
        Range(0, 200, False, (0.35, 12), "high"),
    ),
    field_of(factors.K_S3, "K_S3: wiring, by the area of its loops in m².", reduction(1e-4)),
    field_of(factors.P_SPD, "P_SPD: level of the coordinated SPDs.", _PROTECTION),
    Field("k_s4", "K_S4: withstand factor, if it is not 1/u_w.", "", reduction(0.08)),
    Field(
        "p_ld",
        "P_LD: failure by a flash to the line. By default from u_w and r_s.",
        "",
        fraction(0.005),
    ),
    Field(
        "p_li",
        "P_LI: failure by a flash near the line. By default from u_w and kind.",
        "",
        fraction(0.04),
    ),
    field_of(
        factors.WITHSTAND,
        "The equipment meets its withstand level, as its product standard sets it.",
    ),
)
