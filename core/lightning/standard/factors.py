"""The factors of dangerous events and of probabilities: Annexes A and B of IEC 62305-2."""

from bisect import bisect_right

from ...wording import tr
from .editions import FULL, LIKE_2010, ONLY_2024, SIMPLIFIED, Edition, Factor

HOURS_A_YEAR = 8760.0
NO_YES = {"no": 0.0, "yes": 1.0}
_2024, _NBR = Edition.IEC_2024, Edition.NBR_2026

N_G = Factor("N_G", tr("Flashes to ground, per km² a year"))
N_SG = Factor("N_SG", tr("Ground strike points, per km² a year"))
T_D = Factor("T_D", tr("Thunderstorm days a year"))
K = Factor("k", tr("Strike points of one flash"), 2.0)

_LOCATIONS = {"taller_around": 0.25, "lower_around": 0.5, "isolated": 1.0, "hilltop": 2.0}
C_D = Factor("C_D", tr("Location"), "isolated", _LOCATIONS, ("A.1", "A.1", "A.1"))
C_DJ = Factor("C_DJ", tr("Location of the adjacent structure"), "isolated", _LOCATIONS, C_D.tables)
A_DJ = Factor("A_DJ", tr("Collection area of the adjacent structure, m²"))
STANDS_ALONE = Factor("", tr("A part that stands alone"), "no", NO_YES, name="separate")
LENGTH = Factor("L_L", tr("Length, m"), 1000.0, name="length")
KIND = Factor("", tr("Kind of line"), "power", {"power": 0.0, "telecom": 1.0}, name="kind")
C_I = Factor(
    "C_I",
    tr("Installation"),
    "aerial",
    {"aerial": 1.0, "buried": 0.5, "buried_in_mesh": 0.01},
    ("A.2", "A.2"),
    changes={_2024: {"buried": 0.3}},
)
RHO_SOIL = Factor("ρ", tr("Resistivity of the soil along the line, Ω·m"), name="rho_soil")
SOIL_EFFECT = Factor(
    "√(ρ/400)", tr("Growth of A_L with the soil's resistivity"), name="soil_effect"
)
TABLE_SOIL = 400.0  # Ω·m, for which C_I is tabulated
_LINE_TYPES = {"low_voltage": 1.0, "telecom": 1.0, "high_voltage": 0.2}
C_T = Factor("C_T", tr("Line type"), "low_voltage", _LINE_TYPES, ("A.3", "A.3"), editions=FULL)
C_TJ = Factor(
    "C_T", tr("Line type at the adjacent structure"), None, _LINE_TYPES, C_T.tables, name="c_tj"
)
C_E = Factor(
    "C_E",
    tr("Environment"),
    "rural",
    {"rural": 1.0, "suburban": 0.5, "urban": 0.1, "urban_tall": 0.01},
    ("A.4", "A.4"),
    editions=FULL,
)
A_I = Factor(
    "A_i",
    tr("Collection area of the line, m²"),
    "aerial",
    {"aerial": 40_000.0, "buried": 12_000.0},
    ("", "", "A.2"),
    editions=SIMPLIFIED,
)

LPS_CLASSES = {"none": 1.0, "IV": 0.2, "III": 0.1, "II": 0.05, "I": 0.02}
SPD_LEVELS = {"none": 1.0, "IV": 0.05, "III": 0.05, "II": 0.02, "I": 0.01}
IMPULSE_CURRENTS = {"IV": 12.5, "III": 12.5, "II": 20.0, "I": 25.0}
"""The least I_imp of an entry SPD, in kA, for three phases and neutral (simplified guide, B.2)."""
_ALL_LPS = {**LPS_CLASSES, "I_frame": 0.01, "I_metal_roof": 0.001}
_ALL_SPDS = {**SPD_LEVELS, "better": 0.005, "best": 0.001}
_CURRENT_BY_P_EB = {SPD_LEVELS[level]: current for level, current in IMPULSE_CURRENTS.items()}
_CURRENT_BY_P_EB |= {0.005: 37.5, 0.002: 50.0, 0.001: 75.0}  # recalled: 1.5, 2 and 3 times level I
P_B = Factor("P_B", tr("Lightning protection system"), "none", _ALL_LPS, ("B.2",))
P_LPS = Factor("P_LPS", P_B.meaning, "none", _ALL_LPS, ("", "B.3"))
P_D = Factor("P_D", P_B.meaning, "none", LPS_CLASSES, ("", "", "B.1"))
P_EB = Factor("P_EB", tr("SPDs at the line's entry"), "none", _ALL_SPDS, ("B.7", "B.13"))
P_I = Factor("P_I", P_EB.meaning, "none", SPD_LEVELS, ("", "", "B.2"))
P_SPD = Factor("P_SPD", tr("Coordinated SPDs"), "none", _ALL_SPDS, ("B.3", "B.7"), editions=FULL)
FRAME = Factor("", tr("The frame acts as an LPS"), "no", NO_YES, name="frame", editions=FULL)
P_S = Factor(
    "P_S",
    tr("Construction"),
    "masonry",
    {"wood": 1.0, "masonry": 1.0, "concrete": 0.5, "steel": 0.5},
    ("", "B.4"),
    editions=ONLY_2024,
)
P_TWS = Factor("P_TWS", tr("Storms that no warning system announces"), 1.0, editions=ONLY_2024)

_TOUCH = {"none": 1.0, "notices": 0.1, "insulation": 0.01, "barriers": 0.0}
_TOUCH_AND_STEP = {**_TOUCH, "equipotential": 0.01, "frame": 0.001}
P_TA = Factor(
    "P_TA",
    tr("Measures against touch and step"),
    "none",
    _TOUCH_AND_STEP | {"frame": 0.0},
    ("B.1",),
    changes={_NBR: {"frame": _TOUCH_AND_STEP["frame"]}},
    editions=LIKE_2010,
)
P_TU = Factor(
    "P_TU", tr("Measures against touching a line"), "none", _TOUCH, ("B.6",), editions=LIKE_2010
)
P_AM = Factor("P_am", P_TA.meaning, "none", _TOUCH_AND_STEP, ("", "B.1"), editions=ONLY_2024)
P_O = Factor("P_O", tr("People stand exposed"), "no", NO_YES, editions=ONLY_2024)
EXPOSED = Factor("", tr("Equipment stands exposed"), "no", NO_YES, name="exposed", editions=(_NBR,))

_SHIELDING = {
    "unshielded": (1.0, 1.0),
    "multi_grounded": (1.0, 0.2),
    "unbonded_buried": (1.0, 0.3),
    "unbonded_aerial": (1.0, 0.1),
    "bonded": (1.0, 0.0),
    "metal_duct": (0.0, 0.0),
    "isolating_interface": (0.0, 0.0),
}
C_LD, C_LI = (
    Factor(
        symbol,
        meaning,
        "unshielded",
        {row: pair[index] for row, pair in _SHIELDING.items()},
        ("B.4", "B.9"),
        editions=FULL,
    )
    for index, (symbol, meaning) in enumerate(
        (("C_LD", tr("Shielding, flashes to the line")), ("C_LI", tr("Shielding, flashes near it")))
    )
)

_SHIELDS = {"none": 1.0, "solid": 1e-4}
K_S1 = Factor("K_S1", tr("Outer shield"), "none", _SHIELDS, editions=FULL)
K_S2 = Factor("K_S2", tr("Inner shield"), "none", _SHIELDS, editions=FULL)
W_M1 = Factor("w_m1", tr("Mesh width of the outer shield, m"), editions=FULL)
W_M2 = Factor("w_m2", tr("Mesh width of the inner shield, m"), editions=FULL)
MESH_FACTOR = 0.12
K_S3 = Factor(
    "K_S3",
    tr("Internal wiring"),
    "loops_50",
    {"loops_50": 1.0, "loops_10": 0.2, "no_loops": 0.01, "shielded": 1e-4},
    ("B.5", "B.10"),
    changes={edition: {"loops_25": 0.5} for edition in (_2024, _NBR)},
    editions=FULL,
)
K_S4 = Factor("K_S4", tr("Withstand, 1/U_W"), editions=LIKE_2010)
U_W = Factor("U_W", tr("Impulse withstand voltage, kV"), 1.0, editions=FULL)
WITHSTAND = Factor(
    "", tr("Equipment meets its withstand level"), "yes", NO_YES, name="withstand", editions=FULL
)
SHIELD_RESISTANCE = Factor("R_S", tr("Resistance of the bonded shield, Ω/km"), name="r_shield")
P_LD = Factor("P_LD", tr("Failure by a flash to the line"), tables=("B.8", "B.11"), editions=FULL)
P_LI = Factor("P_LI", tr("Failure by a flash near the line"), tables=("B.9",), editions=LIKE_2010)

_VOLTAGES = (0.35, 0.5, 1.0, 1.5, 2.5, 4.0, 6.0, 12.0)
_P_LD_BY_RESISTANCE = {
    1.0: (1.0, 0.85, 0.6, 0.4, 0.2, 0.04, 0.02, 0.005),
    5.0: (1.0, 1.0, 0.9, 0.8, 0.6, 0.3, 0.1, 0.02),
    20.0: (1.0, 1.0, 1.0, 1.0, 0.95, 0.9, 0.8, 0.4),
}
_P_LI_BY_KIND = {
    "power": (1.0, 1.0, 1.0, 0.6, 0.3, 0.16, 0.1, 0.1),
    "telecom": (1.0, 1.0, 1.0, 0.5, 0.2, 0.08, 0.04, 0.04),
}
_VOLTAGE_SPANS = {Edition.IEC_2010: (1.0, 6.0), _2024: (0.35, 12.0), _NBR: (0.35, 6.0)}


def _at_voltage(row: tuple[float, ...], u_w: float, edition: Edition) -> float:
    """A voltage between two columns takes the lower one, and one below them all takes 1."""
    lowest, highest = _VOLTAGE_SPANS[edition]
    return 1.0 if u_w < lowest else row[bisect_right(_VOLTAGES, min(u_w, highest)) - 1]


def p_ld(shield_resistance: float | None, u_w: float, edition: Edition) -> float:
    """P_LD for a bonded shield of this resistance in Ω/km, or for none, and U_W in kV."""
    if shield_resistance is not None:
        for most, row in _P_LD_BY_RESISTANCE.items():
            if shield_resistance <= most:
                return _at_voltage(row, u_w, edition)
    return 1.0


def p_li(kind: str, u_w: float, edition: Edition) -> float:
    return _at_voltage(_P_LI_BY_KIND[kind], u_w, edition)


def impulse_current(p_eb: float) -> float | None:
    """The least I_imp in kA of entry SPDs with this P_EB. Between two levels, the higher counts."""
    enough = [current for level, current in _CURRENT_BY_P_EB.items() if level <= p_eb]
    return min(enough) if enough and p_eb < 1 else None


def bonding_level(p_b: float) -> str:
    """The level of the entry SPDs that are part of an LPS with this P_B."""
    return next(level for level in reversed(LPS_CLASSES) if p_b <= LPS_CLASSES[level])
