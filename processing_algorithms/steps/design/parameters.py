"""The parameters that only a design has, or that mean something else in it."""

from dataclasses import replace

from ....core.design import usual
from ....core.design.measures import Measure
from ....core.grid.solver.solution import Accuracy
from ....core.tables import schemas
from ....core.tables.schema import POSITIVE, Range, Schema, Shape
from ...framework.inputs import Source
from ...framework.parameters import Choice, Number, Switch
from .. import grid, impedance, metal

OUTLINE = replace(
    metal.OUTLINE,
    help="The site, taken as its fence: touch covers it and 1 m beyond. It may be concave, or have "
    "holes where nobody stands.",
    required=True,
)
EXISTING_CONDUCTORS = replace(
    metal.CONDUCTORS,
    name="EXISTING_CONDUCTORS",
    label="Existing conductors",
    help="A grid that stays, and is only added to. Floating metal stays too, and new metal keeps "
    "clear of it. A new site has no other.",
    may_be_empty=False,
)
EXISTING_RODS = replace(
    metal.RODS, name="EXISTING_RODS", label="Existing rods", help="The rods of that grid."
)
KEEP_OUT = Source(
    "KEEP_OUT",
    "Areas to keep out of",
    "No new metal goes there. Touch and step are still judged there.",
    Schema((Shape.POLYGON,), ()),
)
CURRENT = replace(
    grid.CURRENT,
    help="The part of the fault current that flows from the grid into the soil. Leave it empty to "
    "have it follow each layout's resistance, from the earth fault current under Advanced, or "
    "taken from the fault cases.",
    required=False,
)

TOUCH_LIMIT = Number(
    "TOUCH_LIMIT",
    "Target: a touch limit of your own",
    "It replaces the standard as the target. Step is then only reported, unless it has a limit of "
    "your own too.",
    "V",
    usual.TOUCH_LIMITS,
)
STEP_LIMIT = Number(
    "STEP_LIMIT",
    "Target: a step limit of your own",
    "It holds on any ground, in place of the standard's.",
    "V",
    usual.STEP_LIMITS,
    advanced=True,
)
TARGET_RISK = Number(
    "TARGET_RISK",
    "Target: a yearly risk of death",
    "It replaces the standard as the target, for touch and step. 0.000001 is the edge of the "
    "tolerable band. With a touch limit as well, both must hold.",
    range=usual.TARGET_RISKS,
)
TARGETS = (TOUCH_LIMIT, STEP_LIMIT, TARGET_RISK)

OFFSET = Number(
    "OFFSET",
    "How far conductors may lie outside the outline",
    "Measured square to its sides. 1 m protects people who touch the fence from outside.",
    "m",
    usual.OFFSETS,
    1.0,
)
MIN_SPACING = Number(
    "MIN_SPACING",
    "Least spacing of parallel conductors",
    "Only a loop around the outside of an existing grid may come closer to it.",
    "m",
    usual.LEAST_SPACINGS,
    2.0,
)
MAX_SPACING = Number(
    "MAX_SPACING",
    "Greatest spacing of parallel conductors",
    "So that equipment can be bonded to the grid. If empty, 15 m, or twice the least spacing if "
    "that is more. An existing grid is not filled in for this alone: a finding names its widest "
    "gap.",
    "m",
    usual.GREATEST_SPACINGS,
)
USE_RODS = Switch(
    "USE_RODS", "Rods may be used", "They are used only where they beat conductor.", default=True
)
ROD_LENGTH = replace(
    metal.ROD_LENGTH,
    help="Of new rods, which are 3 m long if it is empty, and of existing ones with no 'length'.",
    advanced=False,
)
DEPTH = replace(
    metal.DEPTH, help="Of a new site's grid, and of existing conductors with no 'depth'."
)
DIAMETER = replace(
    metal.DIAMETER,
    help="The least for new conductors, which get a larger standard size if the fault's heat needs "
    "it. Also that of existing ones with no 'diam_mm'.",
)
ROD_DIAMETER = replace(
    metal.ROD_DIAMETER,
    help="The least for new rods, which are sized as the conductors are. Also that of existing "
    "ones with no 'diam_mm'.",
)
ACCURACY = Choice(
    "ACCURACY",
    "Accuracy of the final check",
    "The solver's estimated error is kept in hand, so a finer check may pass a lighter grid.",
    (
        ("Standard (0.5 %)", Accuracy.STANDARD),
        ("Fine (0.1 %)", Accuracy.FINE),
        ("Fine, by its number in the study", Accuracy.FINE),
    ),
    advanced=True,
)
SIZES = (DEPTH, DIAMETER, metal.ROD_DEPTH, ROD_DIAMETER, ACCURACY)
SOLVER = (grid.CELL_SIZE, grid.MARGIN, grid.SNAP, *impedance.OPTIONS)

PRICES = {
    "conductor": Number(
        "PRICE_CONDUCTOR",
        "Price of a metre of conductor",
        "Laid, with its trench and joints. Use one currency throughout. An option that lacks a "
        "price has no cost.",
        range=POSITIVE,
    ),
    "rod": Number("PRICE_ROD", "Price of a rod", "Driven and connected.", range=POSITIVE),
    "gravel": Number("PRICE_GRAVEL", "Price of a cubic metre of gravel", "Delivered and spread."),
    "clearing": Number(
        "PRICE_CLEARING",
        "Price of faster clearing",
        "In all, such as a new relay and its settings.",
    ),
    "access": Number(
        "PRICE_ACCESS", "Price of restricted access", "In all, over the service life."
    ),
}
VALUE_OF_LIFE = Number(
    "VALUE_OF_LIFE",
    "Value of a statistical life",
    "The most that you would spend to save one, with any factor for gross disproportion. Each "
    "option's cost per life saved is compared with it.",
    range=POSITIVE,
)
PEOPLE = Number(
    "PEOPLE",
    "Number of people exposed",
    "For the lives saved. Each is taken to bear the worst risk.",
    range=replace(POSITIVE, usual=(1, 1000), flatters="neither"),
    default=1.0,
    is_fact=True,
    advanced=True,
)
YEARS = Number(
    "YEARS",
    "Service life in years",
    "Over which the lives saved are counted.",
    range=Range(1, 200, usual=(5, 100), flatters="neither"),
    default=40.0,
    is_fact=True,
    advanced=True,
)
DISCOUNT_RATE = Number(
    "DISCOUNT_RATE",
    "Yearly discount rate",
    "With 0, a life saved in the last year counts as much as one in the first.",
    "%",
    Range(0, 50, usual=(0, 15), flatters="neither"),
    0.0,
    advanced=True,
)
VALUATION = (VALUE_OF_LIFE, PEOPLE, YEARS, DISCOUNT_RATE)

FASTER_TIME = Number(
    "FASTER_TIME",
    "Option: duration with faster clearing",
    "No fault then lasts longer. If empty, half the duration of the longest.",
    "s",
    schemas.TIMES,
)
GRAVEL_RHO = Number(
    "GRAVEL_RHO",
    "Option: resistivity of new gravel",
    "When wet. It is laid wherever the ground has no cover as good.",
    "Ω·m",
    schemas.COVER_RESISTIVITIES,
    3000.0,
    advanced=True,
)
GRAVEL_THICKNESS = Number(
    "GRAVEL_THICKNESS",
    "Option: thickness of new gravel",
    "It sets the volume too.",
    "m",
    replace(schemas.COVER_THICKNESSES, includes_lowest=False),
    0.1,
    advanced=True,
)
GRAVEL_BEYOND = Number(
    "GRAVEL_BEYOND",
    "Option: reach of new gravel outside the outline",
    "A few metres protect against step voltage at the grid's edge.",
    "m",
    Range(1, 100, usual=(1, 10), flatters="high"),
    1.0,
    advanced=True,
)
ACCESS_CRF = Number(
    "ACCESS_CRF",
    "Option: coincidence reduction factor with restricted access",
    "0.5 in ENA EG-0. It replaces any greater factor, except in areas and at assets that can be "
    "reached from outside the outline. It lowers the risk, and changes no voltage limit.",
    range=Range(0, 1, False, (0.04, 1), "low"),
    default=0.5,
    advanced=True,
)
BY_MEASURE = {
    Measure.CLEARING: (FASTER_TIME,),
    Measure.GRAVEL: (GRAVEL_RHO, GRAVEL_THICKNESS, GRAVEL_BEYOND),
    Measure.ACCESS: (ACCESS_CRF,),
}
OFFER = tuple(each for parameters in BY_MEASURE.values() for each in parameters)
