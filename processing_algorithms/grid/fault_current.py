from ...core.faults.cases import CurrentFactors
from ...core.faults.split_findings import split_findings
from ...core.tables.schema import Range
from ...core.wording import tr
from ..framework.algorithm import Algorithm, Group
from ..framework.file_outputs import REPORT
from ..framework.parameters import Number
from ..framework.run import Run
from ..reports.earthing import fault_split
from ..reports.earthing.references import SOURCES
from ..steps import fault_level, faults

RESISTANCE = Number(
    "RESISTANCE",
    "Grid resistance",
    "From 'Solve a grid', or measured.",
    "Ω",
    Range(0, 1e6, False, (0.01, 1000)),
    required=True,
)


class FaultCurrent(Algorithm):
    """Finds the part of an earth fault's current that enters the soil through the grid.

    Earth wires, cable screens and neutrals form a network with the grid. The result includes the
    decrement factor and the growth factor.

    A row of the table has r_km, x_km, span and r_tower, and for a finite line spans and r_end. A
    path whose impedance is known has r_eq and x_eq instead. With feed, the 3·I0 that the line
    brings, rm_km and xm_km credit its induction, and the fault current may be left empty. The
    impedances may also come from a tower's or a cable's geometry.

    With a line's sequence impedances, a fault is tried on each of its towers, and the result is
    the greatest current of all.
    """

    ID = "faultcurrent"
    TITLE = "Current into the soil"
    GROUP = Group.GRID
    PARAMETERS = (
        fault_level.FAULT_CURRENT,
        *(RESISTANCE, faults.TIME, *fault_level.PARAMETERS[1:]),
        *(fault_level.PATHS, fault_level.TOWERS, REPORT),
    )
    VALUES = fault_level.VALUES

    def process(self, run: Run) -> None:
        named, resistance = fault_level.read_level(run, faults.TIME.read(run)), RESISTANCE.read(run)
        run.notes.add(*CurrentFactors.of(named.level).findings(), *split_findings(named.level))
        fault_level.write_level(run, named, resistance)
        if REPORT.is_wanted(run):
            verdict = fault_split.current_verdict(named.level, resistance)
            section = fault_split.current_section(named.level, resistance)
            REPORT.write(run, tr("Current into the soil"), verdict, [section, SOURCES])
