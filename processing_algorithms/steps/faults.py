"""The faults: how long they last, how often they come, and their currents."""

from dataclasses import replace

from ...core.faults.cases import is_among, worse_than_table
from ...core.faults.fault import Fault, longest_cleared
from ...core.faults.inputs import faults_of, greater_rate, stated_rates
from ...core.tables import schemas
from ...core.tables.sheets import header_with
from ...core.tables.table import Table
from ...core.wording import numeral, tr
from ..framework.inputs import Source
from ..framework.parameters import Number, number_for
from ..framework.run import Run

TIME = Number(
    "TIME",
    "Duration of the fault",
    "Until it is cleared, with reclosures added up.",
    "s",
    schemas.TIMES,
    1.0,
    is_fact=True,
)
FAULTS_PER_YEAR = Number(
    "FAULTS_PER_YEAR",
    "Earth faults a year",
    "Those that raise this grid's potential, on the site and on its lines.",
    range=schemas.FAULT_RATES,
    default=1.0,
    is_fact=True,
)
LINE_LENGTH = number_for(
    schemas.LINE_LENGTH,
    "LINE_LENGTH",
    "Length of the line",
    "With its voltage or outage rate, it gives the faults a year, as the number above does. The "
    "greater counts.",
)
LINE_VOLTAGE = number_for(
    schemas.LINE_VOLTAGE,
    "LINE_VOLTAGE",
    "Voltage of the line",
    "Gives 15, 10, 5, 3 or 2 outages per 100 km and year at 69, 138, 230, 345 or 500 kV "
    "(Coutinho 2021, Table 3.6).",
)
OUTAGE_RATE = number_for(
    schemas.OUTAGES,
    "OUTAGE_RATE",
    "Outages per 100 km and year",
    "The line's own record, in place of the usual rate for its voltage.",
)
RATES = (FAULTS_PER_YEAR, LINE_LENGTH, LINE_VOLTAGE, OUTAGE_RATE)
FAULTS = Source(
    "FAULTS",
    "Fault cases",
    "A table with one row a kind of fault. Each is checked against the limits, and their risks "
    "are summed. What a row lacks is taken from the numbers in this dialog. A row with a "
    "long-duration 'standard' is a current that the protection does not clear.",
    schemas.FAULTS,
    is_header=header_with(schemas.CURRENT, schemas.TIME, schemas.PER_YEAR),
)


def read_fault(run: Run) -> Fault:
    """The one fault that the numbers in the dialog give."""
    return Fault(TIME.read(run), _rate(run))


def _rate(run: Run) -> float:
    length = LINE_LENGTH.optional(run)
    if length is None:
        return FAULTS_PER_YEAR.read(run)
    stated = FAULTS_PER_YEAR.read(run) if FAULTS_PER_YEAR.is_changed(run) else None
    outages = OUTAGE_RATE.optional(run)
    voltage = (
        LINE_VOLTAGE.fallback(run).value if outages is not None else LINE_VOLTAGE.optional(run)
    )
    return greater_rate(run.notes, LINE_LENGTH.name, stated, length, voltage, outages)


def read_faults(
    run: Run, current: float | None, with_rates: bool = True, is_worked_out: bool = False
) -> list[Fault]:
    """The table's faults, and the dialog's unless the table has it already.

    `current` is the dialog's amperes into the soil, unless that `is_worked_out` by the solve.
    Without rates, as for a check against limits, every fault is counted once a year.
    """

    def typed() -> Fault:
        return read_fault(run) if with_rates else Fault(TIME.read(run), 1.0)

    given = FAULTS.optional(run)
    if given is None:
        return [typed()]
    table, time = given.table, TIME.fallback(run)
    faults = faults_of(table, time, _rates(run, table) if with_rates else [1.0] * len(table.rows))
    if (current is None and not is_worked_out) or is_among(
        faults, current, time.value if run.is_given(TIME.name) else 0.0
    ):
        _compare_with_table(run, faults, with_rates)
        return faults
    fault = replace(typed(), name=tr("Given current"))
    run.notes.note(
        "given_current_is_a_fault",
        "No row of '{layer}' has the current that is given beside it, so that current was judged "
        "as one more fault, of {time:g} s (TIME). Clear it if it is no real fault.",
        layer=table.name,
        time=fault.time,
    )
    return [*faults, fault]


def _rates(run: Run, table: Table) -> list[float]:
    rates = stated_rates(table, (LINE_VOLTAGE.fallback(run), OUTAGE_RATE.fallback(run)))
    fallback = FAULTS_PER_YEAR.fallback(run)
    if None in rates and run.is_given(LINE_LENGTH.name):
        rate = _rate(run)
        fallback = replace(fallback, parameter=LINE_LENGTH.name, value=rate, shown=numeral(rate))
    return table.filled(schemas.PER_YEAR, rates, fallback)


def _compare_with_table(run: Run, faults: list[Fault], with_rates: bool) -> None:
    tabled = {TIME: longest_cleared(faults) or max(each.time for each in faults)}
    if with_rates:
        tabled[FAULTS_PER_YEAR] = sum(each.per_year for each in faults)
    for parameter, own in tabled.items():
        if parameter.name not in run.notes.used and parameter.is_changed(run):
            given = parameter.fallback(run).value
            if found := worse_than_table(parameter.name, given, own, parameter is TIME):
                run.notes.add(*found)
                run.notes.used.add(parameter.name)
