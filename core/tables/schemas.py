"""The input layers. Field names are public, and fit a shapefile's ten characters."""

from dataclasses import replace

from ..fatality.shock import TOUCH_PATHS, Footwear
from .schema import SITE, Field, Range, Schema, Shape
from .standard_fields import FAULT_STANDARD, STANDARD
from .wire_fields import NETWORK

DEPTHS = Range(0, 500, usual=(0, 5), quantity="depth")
DIAMETERS = Range(1, 1000, usual=(3, 40), flatters="high", quantity="diameter")
ROD_DIAMETERS = replace(DIAMETERS, usual=(3, 100))
ROD_LENGTHS = Range(0.1, 1000, usual=(0.3, 100), flatters="high", quantity="rod_length")
RESISTIVITIES = Range(0, 1e9, False, (1, 1e5), quantity="resistivity")
THICKNESSES = Range(0, 1e6, False, (0.01, 500), quantity="layer_thickness")
COVER_RESISTIVITIES = Range(0, 1e9, False, (10, 5e4), "high", "surfacing")
COVER_THICKNESSES = Range(0, 2, usual=(0, 0.5), flatters="high", quantity="surfacing")
CONTACT_DURATIONS = Range(usual=(0.5, 3600), flatters="low", quantity="duration")
CONTACT_COUNTS = Range(usual=(1, 1e6), flatters="low", quantity="contacts")
TIMES = Range(0, 1e6, False, (0.03, 10), "low", "time")
FAULT_RATES = Range(usual=(0.01, 1000), flatters="low", quantity="fault_rate")
HEIGHTS = Range(0, 1000, False, (1, 300), "low", "height")

ELECTRODE = Field("electrode", "Floating electrode. Empty for the main grid.")
DIAMETER = Field("diam_mm", "Diameter.", "mm", DIAMETERS)
HEIGHT = Field("height", "Height above the ground.", "m", HEIGHTS)

NAME = Field("name", "Name, for the results and the report.")

OUTLINE = Schema((Shape.POLYGON,), (NAME, HEIGHT, SITE))

DEPTH = Field("depth", "Depth of burial, positive downwards.", "m", DEPTHS)
END_DEPTH = Field("depth_end", "Depth at the last vertex, if the conductor slopes.", "m", DEPTHS)
SECTION = Field(
    "area_mm2",
    "Cross-section, which carries the heat.",
    "mm²",
    Range(1, 1e6, True, (6, 1000), "high"),
)
SHELL = Field(
    "shell_mm",
    "Outer diameter of concrete or backfill. Empty for bare metal.",
    "mm",
    Range(2, 5000, usual=(50, 1200), quantity="shell_diameter"),
)
SHELL_RHO = Field(
    "shell_rho",
    "Resistivity of that concrete or backfill.",
    "Ω·m",
    Range(0, 1e9, False, (1, 5e4), "low"),
)
COATING = Field(
    "coating",
    "Resistance of a pipe's coating. Empty for bare metal.",
    "Ω·m²",
    Range(0, 1e12, False, (300, 1e8), "low"),
)
WRAPS = (SHELL, SHELL_RHO, COATING)
PIPE_DIAMETER = replace(DIAMETER, range=Range(1, 3000, True, (3, 1500), "high", "diameter"))
PIPE_SECTION = replace(SECTION, range=Range(1, 1e6, True, (6, 1e5), "high"))
CONDUCTORS = Schema((Shape.LINE,), (DEPTH, END_DEPTH, DIAMETER, SECTION, ELECTRODE, SITE, *WRAPS))

LENGTH = Field("length", "Length of the rod.", "m", ROD_LENGTHS)
TOP_DEPTH = Field("depth", "Depth of the rod's top, positive downwards.", "m", DEPTHS)
ROD_DIAMETER = replace(DIAMETER, range=ROD_DIAMETERS)
RODS = Schema((Shape.POINT,), (LENGTH, TOP_DEPTH, ROD_DIAMETER, ELECTRODE, SITE, *WRAPS))

LINE = Field("line", "Name of the survey line.")
SPACING = Field(
    "spacing",
    "Wenner spacing a, or AB/2 for Schlumberger. A drawn line without it joins the current probes.",
    "m",
    Range(0.01, 10_000, usual=(0.1, 500)),
)
APPARENT = Field("rho_a", "Apparent resistivity.", "Ω·m", RESISTIVITIES)
RESISTANCE = Field(
    "resistance",
    "The meter's reading, where there is no rho_a.",
    "Ω",
    Range(0, 1e9, False, (1e-3, 1e5)),
)
PROBE_DEPTH = Field(
    "probe_dep", "Depth of the probes. It applies to resistance.", "m", Range(0, 5, usual=(0, 1))
)
POTENTIAL_GAP = Field(
    "mn",
    "Distance between the potential probes, for Schlumberger.",
    "m",
    Range(0, 1e4, False, (0.05, 500)),
)
KEEP = Field(
    "keep",
    "Keep it, even if the outlier rule would drop it.",
    options=(
        *((no, False) for no in ("no", "0", "false", "não")),
        *((yes, True) for yes in ("yes", "1", "true", "sim")),
    ),
)
SURVEY = Schema(
    (Shape.LINE, Shape.POINT, Shape.TABLE),
    (LINE, SPACING, APPARENT, RESISTANCE, PROBE_DEPTH, POTENTIAL_GAP, KEEP, SITE),
)
READINGS = Schema((Shape.TABLE,), SURVEY.fields)

LAYER = Field("layer", "Number of the layer. 1 is the top.", "", Range(1))
RHO = Field("rho", "Resistivity.", "Ω·m", RESISTIVITIES)
THICKNESS = Field("thickness", "Thickness. NULL for the last layer.", "m", THICKNESSES)
UNDERFOOT = Field(
    "rho_foot", "From a survey: the most that its readings support underfoot.", "Ω·m", RESISTIVITIES
)
SPREAD = Field(
    "spread",
    "From a survey: how many times higher the soil may be.",
    "",
    Range(1, usual=(1, 100), flatters="neither"),
)
REACH = Field("reach", "From a survey: its widest Wenner spacing.", "m", SPACING.range)
EVIDENCE = (UNDERFOOT, SPREAD, REACH)
FIT_RECORD = Field(
    "fit_record", "From a survey: its readings and their fit, packed. Do not edit it."
)
SOIL = Schema((Shape.TABLE,), (LAYER, RHO, THICKNESS, *EVIDENCE, FIT_RECORD, SITE))

SEASON_NAME = Field("name", "Name of the season. Rows that share a name are its layers.")
SEASON_DEPTH = Field(
    "depth",
    "Depth of the layer's bottom below the surface.",
    "m",
    Range(0.005, 1000, usual=(0.02, 6), quantity="season_depth"),
)
SEASON_FACTOR = Field(
    "factor",
    "How many times as resistive as on the day of the survey.",
    "",
    Range(1e-3, 1e4, usual=(0.05, 25), quantity="season_factor"),  # more may be per cent
)
SEASON_RHO = Field(
    "rho",
    "Resistivity, where there is no factor.",
    "Ω·m",
    replace(RESISTIVITIES, usual=(20, 1e5), quantity="season_rho"),  # less may be a factor
)
SEASON_MONTHS = Field(
    "months", "How many months it lasts, as in 3, or which ones, as in 6-8 or 12;1;2."
)
SEASONS = Schema(
    (Shape.TABLE,), (SEASON_NAME, SEASON_DEPTH, SEASON_FACTOR, SEASON_RHO, SEASON_MONTHS, SITE)
)
CONFIDENCE = Field(
    "confidence",
    "The share of the soils that must be safe.",
    "",
    Range(0, 0.999, False, (0.9, 0.999), "low"),
)

COVER_RHO = Field("rho_s", "Resistivity of the surfacing when wet.", "Ω·m", COVER_RESISTIVITIES)
COVER_THICKNESS = Field("thickness", "Thickness of the surfacing.", "m", COVER_THICKNESSES)
SURFACES = Schema((Shape.POLYGON,), (COVER_RHO, COVER_THICKNESS, SITE))

CONTACTS = Field(
    "contacts", "Contacts a year, of one person with earthed metal.", "", CONTACT_COUNTS
)
DURATION = Field("duration", "Mean duration of a contact.", "s", CONTACT_DURATIONS)
FOOTWEAR = Field(
    "footwear",
    "Footwear.",
    options=(
        *(("bare", Footwear.BARE), ("safety", Footwear.SAFETY), ("ordinary", Footwear.ORDINARY)),
        *(("0", Footwear.BARE), ("1", Footwear.SAFETY), ("2", Footwear.ORDINARY)),
    ),
)
CRF = Field(
    "crf",
    "Coincidence reduction factor: 1 for none, 0.8 for a sign, 0.5 for restricted access or "
    "protective equipment, 0.4 for an insulating cover, 0.1 for a barrier (ENA EG-0).",
    "",
    Range(0, 1, False, (0.04, 1), "low"),
)
PATH = Field("path", "The current's path through the body.", options=tuple(TOUCH_PATHS.items()))
GLOVES = Field(
    "gloves",
    "Resistance of one glove, or 0 for none. It lowers the risk from touch, and raises no limit.",
    "Ω",
    Range(usual=(0, 1e7), flatters="high"),
)
GLOVE_VOLTAGE = Field(
    "glove_v",
    "Voltage that the gloves withstand. Above it they count for nothing.",
    "V",
    Range(includes_lowest=False, usual=(50, 36_000), flatters="high", quantity="glove_voltage"),
)
EXPOSURE_FIELDS = (CONTACTS, DURATION, FOOTWEAR, CRF, PATH, GLOVES, GLOVE_VOLTAGE)
PERSON = Field(
    "person", "Who makes the contacts. Rows of one name add up. Put semicolons between several."
)
PEOPLE = Field(
    "people",
    "Number of people, who each make these contacts. NULL for one.",
    "",
    Range(1, 1e6, usual=(1, 1e5), flatters="neither"),
)
HOURS = Field(
    "hours",
    "Hours a year in which they gather. NULL if they come at any time.",
    "",
    Range(0, 8760, False, (1, 8760), "neither"),
)
OCCASION = Field("occasion", "Name of the gathering. Those of different names never meet.")
WHO = (PERSON, PEOPLE, HOURS, OCCASION)
EXPOSURE = Schema((Shape.POLYGON,), (NAME, *EXPOSURE_FIELDS, SITE, STANDARD, *WHO))
_ANY_SHAPE = (Shape.POINT, Shape.LINE, Shape.POLYGON)
ASSETS = Schema(_ANY_SHAPE, (NAME, ELECTRODE, *EXPOSURE_FIELDS, SITE, STANDARD, *WHO))
HAND_REACH = Field(
    "hand_reach",
    "How far apart in plan two pieces of metal can be held.",
    "m",
    Range(0, 20, False, (1.5, 5), "low"),
)

CURRENTS = Range(0, 1e6, False, (30, 100_000), "low", "current")
CURRENT = Field("current", "Current into the soil.", "A", CURRENTS)
TIME = Field("time", "Duration of the fault, with reclosures added up.", "s", TIMES)
WHOLE_CURRENT = Field(
    "i_fault", "The whole earth fault current, which heats the conductors.", "A", CURRENTS
)
_UNCLEARED = replace(CURRENTS, usual=(1, 100_000))
WHEN_LASTING = {
    CURRENT: replace(CURRENT, range=_UNCLEARED),
    WHOLE_CURRENT: replace(WHOLE_CURRENT, range=_UNCLEARED),
    TIME: replace(TIME, range=replace(TIMES, usual=(3, 1e6))),
}
"""The same fields, with what is usual for a fault that the protection does not clear."""
PER_YEAR = Field("per_year", "Faults a year.", "", FAULT_RATES)
LINE_LENGTH = Field(
    "length_km",
    "Length of the line, where there is no per_year.",
    "km",
    Range(usual=(0.05, 2000), flatters="low"),
)
LINE_VOLTAGE = Field(
    "kv",
    "Voltage of the line, which gives its usual outage rate.",
    "kV",
    Range(0.1, 1500, usual=(1, 800), flatters="high"),
)
OUTAGES = Field(
    "outages",
    "The line's own outages per 100 km and year.",
    "",
    Range(usual=(0.1, 200), flatters="low"),
)
FAULTS = Schema(
    (Shape.TABLE,),
    (
        *(NAME, CURRENT, TIME, PER_YEAR, LINE_LENGTH, LINE_VOLTAGE, OUTAGES, WHOLE_CURRENT, SITE),
        FAULT_STANDARD,
    ),
)

WIRE_RESISTANCE = Field(
    "r_km",
    "Resistance of the earth wires, all together, with earth return.",
    "Ω/km",
    Range(includes_lowest=False, usual=(0.05, 30), flatters="low"),
)
WIRE_REACTANCE = Field(
    "x_km", "Reactance of the earth wires.", "Ω/km", Range(usual=(0.05, 10), flatters="low")
)
SPAN = Field(
    "span",
    "Distance between earthed towers.",
    "m",
    Range(includes_lowest=False, usual=(20, 2000), flatters="low"),
)
_EARTHS = Range(0, 1e6, False, (0.05, 5000), "low")
TOWER = Field(
    "r_tower", "Resistance of a tower's footing.", "Ω", replace(_EARTHS, usual=(0.5, 5000))
)
SPANS = Field(
    "spans",
    "Number of spans. NULL for an endless line.",
    "",
    Range(1, 100_000, usual=(1, 3000), flatters="high"),
)
FAR_END = Field(
    "r_end",
    "Resistance of the far substation. NULL for a tower.",
    "Ω",
    replace(_EARTHS, includes_lowest=True),
)
EQUIVALENT_R = Field("r_eq", "Resistance of the whole path, in place of a ladder.", "Ω", _EARTHS)
EQUIVALENT_X = Field(
    "x_eq", "Reactance of the whole path.", "Ω", Range(-1e6, usual=(0, 5000), flatters="low")
)
COUNT = Field(
    "count",
    "Number of such lines. NULL for one.",
    "",
    Range(1, 100, usual=(1, 12), flatters="high"),
)
EARTH_WIRES = Schema(
    (Shape.TABLE,),
    (
        *(NAME, WIRE_RESISTANCE, WIRE_REACTANCE, SPAN, TOWER, SPANS, FAR_END),
        *(EQUIVALENT_R, EQUIVALENT_X, COUNT, *NETWORK, SITE),
    ),
)
ROUTE_NAME = Field("name", "Name of the line, as in the table of earth wires.")
LINE_ROUTES = Schema((Shape.LINE,), (ROUTE_NAME, SITE))

NEIGHBOURS = Schema(_ANY_SHAPE, (NAME,))
PROFILES = Schema((Shape.LINE,), (NAME, SITE))
