"""Who each area and asset is for, and the tables of persons and of the group."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from qgis.core import QgsWkbTypes

from ...core.errors import InputError
from ...core.fatality.alarp import INTOLERABLE_RISK
from ...core.fatality.exposure import Exposure
from ...core.fatality.groups import LEAST_DEATHS, GroupLimits, GroupRisk
from ...core.fatality.risk import People, RiskMap
from ...core.findings import verdict_of
from ...core.tables import schemas
from ...core.tables.schema import Field, Range
from ...core.tables.table import Row, Table
from ..framework.outputs import Column, Value, VectorOutput
from ..framework.parameters import Number, stand_by
from ..framework.run import Run
from ..layers.batch import Record
from ..reports.earthing.persons import sources_of
from . import verdict

INTOLERABLE = Number(
    "GROUP_INTOLERABLE",
    "Intolerable line for a group",
    "F₁ of the line F = F₁·N^(-slope), a year. A group over it fails the site. If empty it is "
    "0.0001, which we recalled and is no standard's, and a group over it leaves the site "
    "undecided.",
    range=Range(0, 1, False, (1e-7, 1e-2), "high"),
    advanced=True,
)
TOLERABLE = Number(
    "GROUP_TOLERABLE",
    "Tolerable line for a group",
    "F₁ of the lower line, a year. If empty it is 0.000001, which we recalled and is no "
    "standard's.",
    range=Range(0, 1, False, (1e-9, 2e-4), "high"),
    advanced=True,
)
SLOPE = Number(
    "GROUP_SLOPE",
    "Slope of the lines for a group",
    "If empty it is 1.5, which we recalled and is no standard's.",
    range=Range(0, 5, False, (1, 2), "low"),
    advanced=True,
)
PARAMETERS = (INTOLERABLE, TOLERABLE, SLOPE)

PERSONS = VectorOutput(
    "PERSONS",
    "Risk to each person",
    "From the most exposed. An area or asset that names nobody has a row of its own.",
    QgsWkbTypes.Type.NoGeometry,
    (
        Column("person", str, "The name, or NULL."),
        Column("contacts", float, "Their contacts a year, in all."),
        Column("p_fatal", float, "Their yearly risk of death, summed over their places."),
        Column("alarp", str, "Its band: tolerable, alarp or intolerable."),
        Column("places", str, "Where the risk comes from, with each place's share."),
        verdict.COLUMN,
    ),
    by_default=False,
)
CURVE = VectorOutput(
    "FN_CURVE",
    "Risk to the group",
    "The F-N curve. It is empty unless an area or asset has several people.",
    QgsWkbTypes.Type.NoGeometry,
    (
        Column("n", int, "A number of deaths in one fault."),
        Column("f", float, "How often a year that many or more die."),
        Column("f_tol", float, "The tolerable line. NULL for one death, which is not judged here."),
        Column("f_intol", float, "The intolerable line."),
        Column("alarp", str, "The band of f: tolerable, alarp or intolerable."),
        Column("line", str, "Whose the intolerable line is: given, or recalled if it is ours."),
    ),
    by_default=False,
)
OUTPUTS = (PERSONS, CURVE)
PERSON = Value("PERSON", "The most exposed person, if named", str)
GROUP_RATIO = Value("GROUP_RATIO", "Risk to the group, times its intolerable line")
GROUP_BAND = Value("GROUP_BAND", "Band of the risk to the group", str)
DEATHS = Value("EXPECTED_DEATHS", "Deaths expected in the group in a year")
VALUES = (PERSON, GROUP_RATIO, GROUP_BAND, DEATHS)


def with_who(table: Table, exposures: Sequence[Exposure]) -> list[Exposure]:
    """Each row's exposure, with the people that the row says it is for."""
    columns = (table.optional(each) for each in (*schemas.WHO, schemas.NAME))
    found = []
    for row, exposure, person, people, hours, occasion, name in zip(
        table.rows, exposures, *columns, strict=True
    ):
        if people and people % 1:
            raise InputError(
                "{place} is {count:g}. Give a whole number of people.",
                place=table.place(row, schemas.PEOPLE.name),
                count=people,
            )
        if (hours or occasion) and not people:
            _block_empty(table, row, schemas.PEOPLE)
        elif occasion and not hours:
            _block_empty(table, row, schemas.HOURS)
        who = {"person": person, "people": int(people or 1), "hours": hours, "occasion": occasion}
        place = (name or table.label(row)) if person or people else ""
        found.append(replace(exposure, **who, place=place))
    return found


def _block_empty(table: Table, row: Row, field: Field) -> None:
    table.notes.block(
        "gathering_incomplete",
        "{place} is empty, though the row is for a gathering. The risk to the group needs both "
        "'people' and 'hours'. Fill it in.",
        place=table.place(row, field.name),
    )


def with_limits(run: Run, people: People) -> People:
    if all(each.people == 1 for each in people.exposures(0)):
        stand_by(run, *PARAMETERS)
        return people
    return replace(people, group_limits=GroupLimits(*(each.optional(run) for each in PARAMETERS)))


def write_persons(run: Run, risk: RiskMap) -> None:
    is_in_doubt = any(each.blocks for each in run.notes.findings)
    person, group = risk.most_exposed, risk.group
    PERSON.write(run, person and person.name)
    GROUP_RATIO.announce(run, group.ratio if group else None)
    GROUP_BAND.write(run, group and group.band)
    DEATHS.announce(run, group.deaths if group else None)
    rows = (
        (
            *(each.name or None, each.contacts, each.risk, each.band, sources_of(each, 20)),
            verdict_of(each.risk >= INTOLERABLE_RISK, is_in_doubt),
        )
        for each in risk.persons
    )
    PERSONS.write(run, ((None, each) for each in rows))
    CURVE.write(run, _points(group) if group else ())


def _points(group: GroupRisk) -> Iterator[Record]:
    lower, upper = group.limits.lines(len(group.frequencies))
    whose = "given" if group.limits.is_own else "recalled"
    for at, frequency in enumerate(group.frequencies):
        judged = lower[at], upper[at], group.band_at(at + 1), whose
        yield None, (at + 1, frequency, *(judged if at + 1 >= LEAST_DEATHS else [None] * 4))
