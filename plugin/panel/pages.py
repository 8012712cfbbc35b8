"""Which setting and which table has its place on which tab.

A parameter that is not listed here goes under Advanced on its subject's first tab.
"""

from dataclasses import dataclass

from ...core.wording import tr


@dataclass(frozen=True)
class Page:
    """`drawn` are the layers to draw on, `tools` the names of dialogs, and `tables` those to type
    in."""

    title: str
    main: tuple[str, ...]
    advanced: tuple[str, ...] = ()
    drawn: tuple[str, ...] = ()
    tools: tuple[str, ...] = ()
    tables: tuple[str, ...] = ()


EARTHING_PAGES = (
    Page(
        tr("Grid"),
        ("DEPTH", "DIAMETER", "ROD_LENGTH", "ROD_DIAMETER"),
        ("MATERIAL", "STRENGTH_SECTION", "ROD_DEPTH"),
        drawn=("outline", "conductors", "rods"),
        tools=("generategrid", "importdrawing", "designgrid"),
    ),
    Page(
        tr("Soil"),
        ("RESISTIVITIES", "THICKNESSES", "CONFIDENCE"),
        ("LAYERS", "DROP_OUTLIERS", "SOIL_SAMPLES", "ARRAY", "PROBE_DEPTH"),
        tables=("readings", "seasons", "soil"),
    ),
    Page(
        tr("Faults"),
        ("CURRENT", "TIME", "FAULTS_PER_YEAR", "FAULT_CURRENT", "X_R"),
        (
            "REMOTE_SHARE",
            "LOCAL_CURRENT",
            "FAULT_AT",
            "INJECTION",
            "RETURN",
            "LEVELS",
            "GROWTH",
            "FREQUENCY",
            "LINE_LENGTH",
            "LINE_VOLTAGE",
            "OUTAGE_RATE",
            "FAULT_MONTHS",
        ),
        drawn=("line_routes",),
        tables=("faults", "earth_wires"),
    ),
    Page(
        tr("People"),
        ("STANDARD", "RHO_S", "SURFACE_THICKNESS", "CONTACTS", "DURATION", "FOOTWEAR"),
        (
            *("CRF", "PATH", "SHOE_RESISTANCE", "ASSETS_ONLY", "PRESENCE_MONTHS"),
            *("GLOVES", "GLOVE_VOLTAGE"),
            *("BODY_FACTOR", "STEP_BODY_FACTOR", "SERIES_RESISTANCE"),
            "HAND_REACH",
            *("GROUP_INTOLERABLE", "GROUP_TOLERABLE", "GROUP_SLOPE"),
        ),
        drawn=("surfaces", "exposure", "assets"),
        tables=("surfaces", "exposure", "assets"),
    ),
    Page(
        tr("Test"),
        ("TEST_BONDS", "TEST_SEASON", "TEST_CURRENT"),
        drawn=("current_probe", "traverse", "test_voltages"),
        tools=("earthtest",),
        tables=("test_readings", "test_voltages"),
    ),
)
LIGHTNING_PAGES = (
    Page(
        tr("Structures"),
        ("N_G", "HEIGHT", "USE", "FIRE_RISK", "ENVIRONMENT"),
        ("RHO_SOIL",),
        drawn=("structures", "lines", "zones"),
    ),
    Page(
        tr("Method"),
        (
            "EDITION",
            "FIRE_MEASURES",
            "LPS_PRICES",
            "ENTRY_SPD_PRICES",
            "COORDINATED_SPD_PRICES",
            "FIRE_PRICES",
        ),
        (
            *("TOLERABLE_R1", "TOLERABLE_R2", "TOLERABLE_R3", "TOLERABLE_R4", "TOLERABLE_F"),
            *("FURTHER_MEASURES", "WIRING_PRICES", "SHIELD_PRICES", "LINE_SHIELD_PRICES"),
            *("SURROUNDINGS", "INTEREST", "AMORTISATION", "MAINTENANCE", "REPORT_LIMIT"),
        ),
    ),
)
SHIELDING_PAGES = (
    Page(
        tr("Equipment"),
        ("CLASS", "SURGE_IMPEDANCE", "N_G"),
        drawn=("equipment", "buses", "apparatus"),
    ),
    Page(tr("Shields"), (), ("MAST_FACTOR",), ("masts", "wires", "mast_areas"), ("placemasts",)),
    Page(tr("Maps"), ("COVER_HEIGHTS",), drawn=("section_lines",)),
)
LPS_PAGES = (
    Page(tr("Structures"), ("CLASS", "HEIGHT"), drawn=("structures",)),
    Page(
        tr("Soil"),
        ("RESISTIVITIES", "THICKNESSES"),
        ("LAYERS", "DROP_OUTLIERS", "ARRAY", "QUANTITY", "PROBE_DEPTH", "HEADER_ROW", "HEADINGS"),
        tables=("readings", "soil"),
    ),
)
SHORT_TITLES = {
    "equipment": tr("Equipment"),
    "mast_areas": tr("Areas"),
    "outline": tr("Outline"),
    "surfaces": tr("Surfacing"),
    "exposure": tr("Areas"),
    "lines": tr("Lines"),
    "readings": tr("Readings"),
    "seasons": tr("Seasons"),
    "soil": tr("Layers"),
    "earth_wires": tr("Earth wires"),
    "current_probe": tr("Probe"),
    "test_readings": tr("Readings"),
    "test_voltages": tr("Voltages"),
}
"""For buttons, where a layer's own title is too long."""
