"""The input layers. Field names are public, and fit a shapefile's ten characters."""

from .schema import NOT_NEGATIVE, POSITIVE, SITE, Field, Range, Schema, Shape

DEPTHS = Range(0, 500, usual=(0, 10))
DIAMETERS = Range(1, 1000, usual=(3, 150))
ROD_LENGTHS = Range(0.1, 1000, usual=(0.3, 100))
RESISTIVITIES = Range(0, 1e9, includes_lowest=False, usual=(1, 1e5))
COVER_RESISTIVITIES = Range(0, 1e9, includes_lowest=False, usual=(10, 3e7))
COVER_THICKNESSES = Range(0, 2, usual=(0, 0.5))
HEIGHTS = Range(0, 1000, includes_lowest=False)

ELECTRODE = Field("electrode", "Empty for the main grid. Any other name is a floating electrode.")
DIAMETER = Field("diam_mm", "Diameter.", "mm", DIAMETERS)
HEIGHT = Field("height", "Height above the ground.", "m", HEIGHTS)

OUTLINE = Schema((Shape.POLYGON,), (HEIGHT, SITE))

DEPTH = Field("depth", "Depth of burial, positive downwards.", "m", DEPTHS)
END_DEPTH = Field("depth_end", "Depth at the last vertex of a conductor that slopes.", "m", DEPTHS)
SECTION = Field("area_mm2", "Cross-section, where there is no diam_mm.", "mm²", Range(1, 1e6))
CONDUCTORS = Schema((Shape.LINE,), (DEPTH, END_DEPTH, DIAMETER, SECTION, ELECTRODE, SITE))

LENGTH = Field("length", "Length of the rod.", "m", ROD_LENGTHS)
TOP_DEPTH = Field("depth", "Depth of the rod's top, positive downwards.", "m", DEPTHS)
RODS = Schema((Shape.POINT,), (LENGTH, TOP_DEPTH, DIAMETER, ELECTRODE, SITE))

LINE = Field("line", "Name of the survey line.")
SPACING = Field(
    "spacing",
    "Wenner spacing a, or AB/2 for Schlumberger. A drawn line without it joins the current probes.",
    "m",
    Range(0.01, 10_000, usual=(0.1, 500)),
)
APPARENT = Field("rho_a", "Apparent resistivity.", "Ω·m", RESISTIVITIES)
RESISTANCE = Field("resistance", "The meter's reading, where there is no rho_a.", "Ω", POSITIVE)
PROBE_DEPTH = Field("probe_dep", "Depth of the probes. It applies to resistance.", "m", Range(0, 5))
POTENTIAL_GAP = Field("mn", "Schlumberger: distance between the potential probes.", "m", POSITIVE)
KEEP = Field(
    "keep",
    "1 keeps a reading that the outlier rule would drop.",
    options=(
        *((no, False) for no in ("0", "no", "false", "não")),
        *((yes, True) for yes in ("1", "yes", "true", "sim")),
    ),
)
SURVEY = Schema(
    (Shape.LINE, Shape.POINT, Shape.TABLE),
    (LINE, SPACING, APPARENT, RESISTANCE, PROBE_DEPTH, POTENTIAL_GAP, KEEP, SITE),
)
READINGS = Schema((Shape.TABLE,), SURVEY.fields)

LAYER = Field("layer", "Number of the layer. 1 is the top.", "", Range(1))
RHO = Field("rho", "Resistivity.", "Ω·m", RESISTIVITIES)
THICKNESS = Field("thickness", "Thickness. NULL for the last layer.", "m", POSITIVE)
SOIL = Schema((Shape.TABLE,), (LAYER, RHO, THICKNESS, SITE))

COVER_RHO = Field("rho_s", "Resistivity of the surfacing when wet.", "Ω·m", COVER_RESISTIVITIES)
COVER_THICKNESS = Field("thickness", "Thickness of the surfacing.", "m", COVER_THICKNESSES)
SURFACES = Schema((Shape.POLYGON,), (COVER_RHO, COVER_THICKNESS, SITE))

STRUCTURE = Field("structure", "Id. Features that share one are parts of one structure.")
PROTRUSION = Field("h_p", "Height above ground of a tower or mast on it.", "m", NOT_NEGATIVE)
STRUCTURES = Schema((Shape.POLYGON, Shape.POINT), (STRUCTURE, HEIGHT, PROTRUSION))
