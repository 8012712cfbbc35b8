"""The fields that make a table of earth wires a network: feeds, coupling, geometry and sources."""

from .schema import Field, Range

FEED = Field(
    "feed",
    "The 3·I0 that the line brings from its far end to the fault. 0 if it brings none.",
    "A",
    Range(0, 1e6, usual=(0, 100_000), flatters="neither"),
)
FEED_ANGLE = Field(
    "feed_deg",
    "Angle of the feed in degrees, from the local current's. NULL for 0.",
    "",
    Range(-360, 360),
)
FAR_SHARE = Field(
    "far_share",
    "Share of the feed that the far station's own neutrals supply. NULL for all.",
    "",
    Range(0, 1),
)
MUTUAL = (
    Field(
        "rm_km",
        "Mutual resistance between the earth wires and the faulted phase.",
        "Ω/km",
        Range(usual=(0.01, 0.1), flatters="high"),
    ),
    Field(
        "xm_km",
        "Mutual reactance between the earth wires and the faulted phase.",
        "Ω/km",
        Range(usual=(0.05, 1.2), flatters="high"),
    ),
)

ONE_WIRE = Field(
    "r_wire",
    "Resistance of one wire or screen alone, where there is no r_km.",
    "Ω/km",
    Range(includes_lowest=False, usual=(0.03, 30), flatters="low"),
)
GMR = Field(
    "gmr_mm",
    "Geometric mean radius of one wire.",
    "mm",
    Range(0, 1000, False, (1e-6, 20), "high"),
)
SCREEN = Field(
    "screen_mm", "Mean radius of a cable's screen.", "mm", Range(0, 1000, False, (4, 90))
)
WIRES = Field("wires", "Number of earth wires or screens. NULL for one.", "", Range(1, 3))
GAP = Field(
    "wire_gap",
    "Distance between the centres of two wires or cables.",
    "m",
    Range(0, 1000, False, (0.015, 35)),
)
TO_PHASE = Field(
    "to_phase",
    "Distance from the wires to the farthest phase. For two wires, the geometric mean.",
    "m",
    Range(0, 1000, False, (0.3, 60), "low"),
)
DEEP_RHO = Field(
    "rho_deep",
    "Resistivity of the deep soil along the line. NULL for the site's bottom layer.",
    "Ω·m",
    Range(0, 1e9, False, (1, 2e4)),
)
GEOMETRY = (ONE_WIRE, GMR, SCREEN, WIRES, GAP, TO_PHASE, DEEP_RHO)

VOLTAGE = Field(
    "line_kv", "Voltage between the line's phases.", "kV", Range(0.1, 1500, usual=(1, 800))
)
_RESISTANCES = Range(usual=(0, 4), flatters="high")
_SOURCES = Range(0, 1e6, False, (0.05, 5000))
OF_LINE = {
    "positive": (
        Field("r1_km", "The line's positive-sequence resistance.", "Ω/km", _RESISTANCES),
        Field(
            "x1_km",
            "The line's positive-sequence reactance.",
            "Ω/km",
            Range(0, 1000, False, (0.05, 0.7)),
        ),
    ),
    "zero": (
        Field("r0_km", "The line's zero-sequence resistance.", "Ω/km", _RESISTANCES),
        Field(
            "x0_km",
            "The line's zero-sequence reactance.",
            "Ω/km",
            Range(0, 1000, False, (0.03, 2.5)),
        ),
    ),
}
OF_ENDS = {
    "near_positive": Field(
        "x1_near",
        "Positive-sequence reactance behind this station, without the line. Give 5000 if only "
        "loads lie there.",
        "Ω",
        _SOURCES,
    ),
    "near_zero": Field(
        "x0_near",
        "Zero-sequence reactance behind this station, without the line. NULL for none.",
        "Ω",
        _SOURCES,
    ),
    "far_positive": Field(
        "x1_far",
        "Positive-sequence reactance behind the far end. Give 5000 if only loads lie there.",
        "Ω",
        _SOURCES,
    ),
    "far_zero": Field(
        "x0_far", "Zero-sequence reactance behind the far end. NULL for none.", "Ω", _SOURCES
    ),
}
SEQUENCE = (VOLTAGE, *OF_LINE["positive"], *OF_LINE["zero"], *OF_ENDS.values())
NETWORK = (*MUTUAL, FEED, FEED_ANGLE, FAR_SHARE, *GEOMETRY, *SEQUENCE)
