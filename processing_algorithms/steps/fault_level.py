"""The fault level, and the earth wires that share its current with the grid."""

from dataclasses import asdict, dataclass, replace

from qgis.core import QgsWkbTypes

from ...core.errors import InputError
from ...core.faults.cases import CurrentFactors
from ...core.faults.inputs import earth_wire_impedance
from ...core.faults.level import FaultLevel
from ...core.tables import schemas
from ...core.tables.schema import Range
from ...core.tables.sheets import header_with
from ..framework.inputs import Source
from ..framework.outputs import Column, Value, VectorOutput
from ..framework.parameters import Number, stand_by
from ..framework.run import Run
from .material import FREQUENCY

FAULT_CURRENT = Number(
    "FAULT_CURRENT",
    "Earth fault current",
    "Symmetrical RMS, 3·I0, from the protection study. The part that enters the soil is worked "
    "out from it, and the conductors are sized for all of it.",
    "A",
    schemas.CURRENTS,
)
EARTH_WIRES = Source(
    "EARTH_WIRES",
    "Earth wires and neutrals",
    "A table with one row a line that is bonded to the grid. Without it, all the remote current "
    "enters the soil.",
    schemas.EARTH_WIRES,
    is_header=header_with(schemas.WIRE_RESISTANCE, schemas.EQUIVALENT_R),
)
REMOTE_SHARE = Number(
    "REMOTE_SHARE",
    "Share of the fault current from remote sources",
    "From 0 to 1. What a local transformer's neutral supplies returns through metal.",
    range=Range(0, 1, False, (0.01, 1), "low"),
    default=1.0,
)
LOCAL_CURRENT = Number(
    "LOCAL_CURRENT",
    "Current from the station's own neutrals",
    "Their symmetrical 3·I0 for a fault in the station, in place of the remote share. It returns "
    "through metal. Give 0 if no neutral is earthed here.",
    "A",
    Range(0, 1e6),
)
X_R = Number(
    "X_R",
    "X/R of the system",
    "Gives each fault the decrement factor for its DC offset (IEEE 80). Leave it empty if your "
    "currents include that factor already.",
    range=Range(usual=(0, 100), flatters="neither"),
)
GROWTH = Number(
    "GROWTH",
    "Growth factor",
    "1.2 allows for a fault level 20 % higher in future. It raises every current.",
    range=Range(1, 10, usual=(1, 3), flatters="neither"),
    default=1.0,
)
FACTORS = (X_R, GROWTH, FREQUENCY)
PARAMETERS = (FAULT_CURRENT, EARTH_WIRES, REMOTE_SHARE, LOCAL_CURRENT, X_R, GROWTH, FREQUENCY)

PATHS = VectorOutput(
    "PATHS",
    "Currents in the earth wires",
    "One row for each row of the earth wires.",
    QgsWkbTypes.Type.NoGeometry,
    (
        Column("name", str, "The line."),
        Column("r_eq", float, "Resistance seen from the substation, in Ω."),
        Column("x_eq", float, "Reactance, in Ω."),
        Column("current", float, "A."),
    ),
    by_default=False,
)
GRID_CURRENT = Value("GRID_CURRENT", "Current into the soil (A)")
SPLIT_FACTOR = Value("SPLIT_FACTOR", "Split factor, with the remote share")
DECREMENT_FACTOR = Value("DECREMENT_FACTOR", "Decrement factor")
VALUES = (GRID_CURRENT, SPLIT_FACTOR, DECREMENT_FACTOR)


@dataclass(frozen=True)
class NamedLevel:
    """`names` are those of the level's paths."""

    level: FaultLevel
    names: list[str]


def read_factors(run: Run) -> CurrentFactors:
    x_over_r = X_R.optional(run) or 0.0
    frequency = FREQUENCY.read(run) if x_over_r else FREQUENCY.fallback(run).value
    return CurrentFactors(x_over_r, frequency, GROWTH.read(run))


def read_level(run: Run, time: float) -> NamedLevel:
    level = FaultLevel(
        current=FAULT_CURRENT.read(run),
        time=time,
        remote_share=REMOTE_SHARE.read(run),
        **asdict(read_factors(run)),
    )
    if (local := LOCAL_CURRENT.optional(run)) is not None:
        level = replace(level, local_current=local)
    wires = EARTH_WIRES.optional(run)
    if wires is None:
        run.notes.note(
            "no_earth_wires",
            "No earth wires were given, so all the remote current enters the soil.",
        )
        return NamedLevel(level, [])
    table = wires.table
    paths = [earth_wire_impedance(table.subset([row])) for row in table.rows]
    return NamedLevel(replace(level, paths=paths), table.names(schemas.NAME))


def read_unless(run: Run, current: Number, time: float) -> NamedLevel | None:
    """None if the current into the soil is given: the level then only sizes the conductors."""
    has_level = run.is_given(FAULT_CURRENT.name)
    if has_level and not run.is_given(current.name):
        return read_level(run, time)
    if run.is_given(EARTH_WIRES.name):
        raise InputError(
            "Earth wires share out FAULT_CURRENT. Give that and clear CURRENT, or leave the "
            "earth wires out."
        )
    if has_level:
        run.notes.condition(
            "level_only_sizes",
            "{parameter} only sizes the conductors, because CURRENT is given too. CURRENT must be "
            "the part of it that enters the soil. Clear CURRENT to have that worked out.",
            parameter=FAULT_CURRENT.name,
        )
    stand_by(run, REMOTE_SHARE)
    return None


def write_level(run: Run, named: NamedLevel, resistance: float) -> None:
    level = named.level
    GRID_CURRENT.announce(run, level.grid_current(resistance))
    SPLIT_FACTOR.announce(run, level.split_factor(resistance))
    DECREMENT_FACTOR.announce(run, level.decrement)
    paths = zip(named.names, level.paths, level.path_currents(resistance), strict=True)
    PATHS.write(run, [(None, (name, z.real, z.imag, amperes)) for name, z, amperes in paths])
