"""Who is exposed, where, how often, and by what path through the body."""

from dataclasses import replace

from ...core.fatality import shock
from ...core.fatality.exposure import MONTHS, ExposedArea, Exposure, Seasons
from ...core.fatality.risk import People
from ...core.fatality.shock import STEP_PATH, TOUCH_PATHS, CurrentPath, Footwear
from ...core.tables import schemas
from ...core.tables.schema import Range
from ...core.tables.table import Table
from ...core.wording import numeral
from ..framework.inputs import Source
from ..framework.parameters import Choice, Number, NumberList, number_for
from ..framework.run import Run
from ..layers.features import Features
from ..layers.frame import Frame
from . import persons

_BODY_FACTORS = Range(0.1, 2, usual=(0.1, 1), flatters="high")

CONTACTS = Number(
    "CONTACTS",
    "Contacts a year",
    "How often the most exposed person touches earthed metal.",
    range=schemas.CONTACT_COUNTS,
    default=1000.0,
    is_fact=True,
)
DURATION = Number(
    "DURATION",
    "Duration of a contact",
    "On average. Coutinho (2021) takes 4 s for an operator.",
    "s",
    schemas.CONTACT_DURATIONS,
    4.0,
    is_fact=True,
)
FOOTWEAR = Choice(
    "FOOTWEAR",
    "Footwear",
    "Safety footwear insulates half of its wearers up to 4 kV, and the other half not at all. "
    "Ordinary footwear is a mixture for the public, whose figures are recalled and not a "
    "standard's.",
    (
        ("Bare feet", Footwear.BARE),
        ("Safety footwear", Footwear.SAFETY),
        ("Ordinary footwear", Footwear.ORDINARY),
    ),
    is_fact=True,
)
CRF = number_for(schemas.CRF, "CRF", "Coincidence reduction factor", schemas.CRF.help, 1.0)
PATH = Choice(
    "PATH",
    "Path of the current",
    "Coutinho (2021), Tables 3.8 and 3.10. A path that skips the feet gets no credit for the "
    "ground or for footwear.",
    list(
        zip(
            (
                *("Left hand to feet", "Right hand to feet", "Both hands to feet", "Hand to hand"),
                *("Seat to hand", "Back to left hand", "Back to right hand"),
                *("Chest to left hand", "Chest to right hand"),
                *("Left hand to one foot", "Right hand to one foot"),
            ),
            TOUCH_PATHS.values(),
            strict=True,
        )
    ),
    advanced=True,
)
GLOVES = number_for(schemas.GLOVES, "GLOVES", "Gloves", schemas.GLOVES.help, 0.0)
GLOVE_VOLTAGE = number_for(
    schemas.GLOVE_VOLTAGE,
    "GLOVE_VOLTAGE",
    "Voltage that gloves withstand",
    schemas.GLOVE_VOLTAGE.help,
    shock.GLOVE_VOLTAGE,
)
BODY_FACTOR = Number(
    "BODY_FACTOR",
    "Body factor for touch",
    "The body's impedance over its hand-to-hand value. If empty, that of the path.",
    range=_BODY_FACTORS,
    advanced=True,
)
STEP_BODY_FACTOR = Number(
    "STEP_BODY_FACTOR",
    "Body factor for step",
    "Table 3.10 of Coutinho (2021) prints 0.275, but that work's results need 1.",
    range=_BODY_FACTORS,
    default=STEP_PATH.body_factor,
    advanced=True,
)
SERIES_RESISTANCE = Number(
    "SERIES_RESISTANCE",
    "Resistance under the feet, for touch",
    "Replaces 1.5·Cs·ρs everywhere, to reproduce another program's set-up. Normally empty.",
    "Ω",
    Range(usual=(0, 10_000), flatters="high"),
    advanced=True,
)
FAULT_MONTHS = NumberList(
    "FAULT_MONTHS",
    "Faults by month",
    "Twelve weights from January, between semicolons. If empty, faults are spread evenly.",
    advanced=True,
)
PRESENCE_MONTHS = NumberList(
    "PRESENCE_MONTHS",
    "Presence by month",
    "Twelve weights from January, between semicolons. If empty, contacts are spread evenly.",
    advanced=True,
)
ONE_PERSON = (
    *(CONTACTS, DURATION, FOOTWEAR, CRF, PATH, BODY_FACTOR, SERIES_RESISTANCE),
    *(FAULT_MONTHS, PRESENCE_MONTHS, GLOVES, GLOVE_VOLTAGE),
)
EXPOSURE = Source(
    "EXPOSURE",
    "Exposure areas",
    "Polygons with their own contacts, duration, footwear and standard, such as the yard and the "
    "pavement. The numbers in this dialog hold elsewhere. Where areas overlap, the worse counts.",
    schemas.EXPOSURE,
)
FOOTWEAR_FOR_LIMITS = replace(
    FOOTWEAR,
    help="Only ENA TS 41-24 uses it. Its limits for shoes hold with safety footwear.",
    is_fact=False,
    is_optional=True,
    advanced=True,
)
PARAMETERS = (*ONE_PERSON, STEP_BODY_FACTOR, EXPOSURE, *persons.PARAMETERS)


def _path(run: Run, path: CurrentPath) -> CurrentPath:
    return replace(path, body_factor=BODY_FACTOR.optional(run) or path.body_factor)


def read_exposure(run: Run) -> Exposure:
    numbers = CONTACTS.read(run), DURATION.read(run), FOOTWEAR.read(run), CRF.read(run)
    return _gloved(run, Exposure(*numbers, _path(run, PATH.read(run))))


def _gloved(
    run: Run, exposure: Exposure, ohms: float | None = None, volts: float | None = None
) -> Exposure:
    """With these gloves, or else the dialog's."""
    if ohms is None:
        ohms = GLOVES.read(run) if GLOVES.is_changed(run) else 0.0
    if not ohms:
        return exposure
    return replace(exposure, gloves=ohms, glove_voltage=volts or GLOVE_VOLTAGE.read(run))


def read_seasons(run: Run) -> Seasons | None:
    weights = {each: each.read(run) for each in (FAULT_MONTHS, PRESENCE_MONTHS)}
    if not any(weights.values()):
        return None
    seasons = Seasons(*(each or [1.0] * MONTHS for each in weights.values()))
    for parameter, given in weights.items():
        run.notes.inputs[parameter.label] = "; ".join(numeral(each) for each in given) or "-"
    if (factor := seasons.monthly_factors.sum()) < 0.999:
        run.notes.condition(
            "monthly_presence",
            "The monthly profiles cut the risk to {percent:.0f} % of an even year's. That "
            "holds only while people really keep away in the months of most faults.",
            percent=100 * factor,
        )
    return seasons


def read_people(run: Run, frame: Frame, assets: Features | None) -> People:
    polygons = EXPOSURE.optional(run)
    areas = [] if polygons is None else _areas(polygons, frame, _exposures(run, polygons.table))
    found = People(
        read_exposure(run),
        areas,
        [] if assets is None else _exposures(run, assets.table),
        read_seasons(run),
        SERIES_RESISTANCE.optional(run),
        replace(STEP_PATH, body_factor=STEP_BODY_FACTOR.read(run)),
    )
    return persons.with_limits(run, found)


def read_paths(run: Run, frame: Frame, assets: Features | None) -> People:
    """Only the paths, footwear and standards, which are all that the limits need of people."""
    usual = Exposure(1.0, 1.0, FOOTWEAR_FOR_LIMITS.read(run), path=PATH.read(run))

    def of(table: Table) -> list[Exposure]:
        rows = zip(table.optional(schemas.PATH), table.optional(schemas.FOOTWEAR), strict=True)
        own = [replace(usual, path=a or usual.path, footwear=b or usual.footwear) for a, b in rows]
        return _with_standards(table, own)

    polygons = EXPOSURE.optional(run)
    areas = [] if polygons is None else _areas(polygons, frame, of(polygons.table))
    return People(usual, areas, [] if assets is None else of(assets.table))


def _areas(polygons: Features, frame: Frame, exposures: list[Exposure]) -> list[ExposedArea]:
    rows = zip(polygons.geometries(frame), exposures, polygons.table.rows, strict=True)
    return [ExposedArea(area, each, polygons.table.label(row)) for area, each, row in rows]


def _exposures(run: Run, table: Table) -> list[Exposure]:
    # No CRF and the usual path are what most layers mean, so their absence is not remarked on.
    usual_crf, usual_path = CRF.read(run), PATH.read(run)
    rows = zip(
        table.required(schemas.CONTACTS, CONTACTS.fallback(run)),
        table.required(schemas.DURATION, DURATION.fallback(run)),
        table.required(schemas.FOOTWEAR, FOOTWEAR.fallback(run)),
        [crf or usual_crf for crf in table.optional(schemas.CRF)],
        [_path(run, path or usual_path) for path in table.optional(schemas.PATH)],
        strict=True,
    )
    gloves = zip(table.optional(schemas.GLOVES), table.optional(schemas.GLOVE_VOLTAGE), strict=True)
    worn_by = [_gloved(run, Exposure(*row), *worn) for row, worn in zip(rows, gloves, strict=True)]
    return persons.with_who(table, _with_standards(table, worn_by))


def _with_standards(table: Table, exposures: list[Exposure]) -> list[Exposure]:
    rows = zip(exposures, table.optional(schemas.STANDARD), strict=True)
    return [replace(each, standard=standard) for each, standard in rows]
