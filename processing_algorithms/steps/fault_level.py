"""The fault level, and the earth wires that share its current with the grid."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import asdict, dataclass, replace
from functools import partial
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes
from shapely.geometry import MultiPoint, Point

from ...core.errors import InputError
from ...core.faults.cases import CurrentFactors
from ...core.faults.level import FaultLevel
from ...core.faults.routes import LineRoute, route_of
from ...core.faults.towers import LineProfile, line_profiles
from ...core.faults.wire_table import EarthReturn, earth_wires_of
from ...core.tables import schemas
from ...core.tables.schema import Range
from ...core.tables.sheets import header_with
from ...core.tables.text_numbers import folded
from ...core.tables.wire_fields import FEED, ONE_WIRE
from ...core.wording import listing
from ..framework.inputs import Source
from ..framework.outputs import Column, Record, Value, VectorOutput
from ..framework.parameters import Names, Number, stand_by
from ..framework.run import Run
from ..layers.features import Features
from ..layers.frame import Frame
from .material import FREQUENCY
from .metal import DrawnSite

DeepSoil = Callable[[], float | None]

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
    is_header=header_with(schemas.WIRE_RESISTANCE, schemas.EQUIVALENT_R, ONE_WIRE),
)
LINE_ROUTES = Source(
    "LINE_ROUTES",
    "Routes of the lines",
    "Lines that are named as the earth wires are, with a vertex at the station, at each tower and "
    "at the far end. They give the spans, and put the towers on the map.",
    schemas.LINE_ROUTES,
)
FAULT_AT = Names(
    "FAULT_AT",
    "Faulted tower",
    "A line and a tower, as in North:5, with tower 1 nearest. The feeds and the local current are "
    "then those of that fault, and no other is tried. Leave it empty for a fault in the station.",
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
PARAMETERS = (
    *(FAULT_CURRENT, EARTH_WIRES, REMOTE_SHARE, LOCAL_CURRENT, X_R, GROWTH, FREQUENCY),
    *(LINE_ROUTES, FAULT_AT),
)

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
TOWERS = VectorOutput(
    "TOWERS",
    "Towers",
    "One row for each tower, and for each line's far end. Those of a drawn route are points.",
    QgsWkbTypes.Type.Point,
    (
        Column("name", str, "The line."),
        Column("tower", int, "Its number. 1 is nearest, and the last is the far end."),
        Column("km", float, "Distance from the station along the line."),
        Column("v_given", float, "Its potential in the fault in the station or at FAULT_AT, in V."),
        Column("i_fault", float, "The current of a fault on this tower, in A."),
        Column("i_grid", float, "The grid's current into the soil in that fault, in A."),
        Column("v_fault", float, "The tower's potential in that fault, in V."),
    ),
    by_default=False,
)
GRID_CURRENT = Value("GRID_CURRENT", "Current into the soil (A)")
SPLIT_FACTOR = Value("SPLIT_FACTOR", "Split factor, with the remote share")
DECREMENT_FACTOR = Value("DECREMENT_FACTOR", "Decrement factor")
WORST_FAULT = Value("WORST_FAULT", "Tower whose fault gives that current", str)
VALUES = (GRID_CURRENT, SPLIT_FACTOR, DECREMENT_FACTOR, WORST_FAULT)


@dataclass(frozen=True)
class NamedLevel:
    """`routes` are those of the level's wires, by their folded names, in the `frame`."""

    level: FaultLevel
    routes: Mapping[str, LineRoute]
    frame: Frame | None
    crs: QgsCoordinateReferenceSystem | None


def read_factors(run: Run) -> CurrentFactors:
    x_over_r = X_R.optional(run) or 0.0
    frequency = FREQUENCY.read(run) if x_over_r else FREQUENCY.fallback(run).value
    return CurrentFactors(x_over_r, frequency, GROWTH.read(run))


def is_given(run: Run) -> bool:
    """Whether there is a fault current, or feeds that add up to one."""
    if run.is_given(FAULT_CURRENT.name):
        return True
    wires = EARTH_WIRES.optional(run)
    return wires is not None and any(each is not None for each in wires.table.optional(FEED))


def read_level(
    run: Run, time: float, site: DrawnSite | None = None, deep: DeepSoil = lambda: None
) -> NamedLevel:
    """`deep` gives the Ω·m of the site's bottom layer, and is only called if a line needs it."""
    if run.is_given(EARTH_WIRES.name) and not is_given(run):
        raise InputError("There is no fault current. Give FAULT_CURRENT, or each line's 'feed'.")
    current = FAULT_CURRENT.optional(run) if is_given(run) else FAULT_CURRENT.read(run)
    stated: dict[str, Any] = {"current": current, "local_current": LOCAL_CURRENT.optional(run)}
    stated |= {"remote_share": REMOTE_SHARE.read(run), **asdict(read_factors(run))}
    layer, wires = EARTH_WIRES.optional(run), []
    routes: dict[str, LineRoute] = {}
    frame, crs = (site.frame, site.lines.crs) if site else (None, None)
    if layer is None:
        run.notes.note(
            "no_earth_wires",
            "No earth wires were given, so all the remote current enters the soil.",
        )
    else:
        if drawn := LINE_ROUTES.optional(run):
            frame, crs = frame or drawn.frame(), drawn.crs if crs is None else crs
            routes = _routes(drawn, layer.table.names(schemas.NAME), frame, site)
        around = EarthReturn(partial(replace(FREQUENCY, is_fact=True).read, run), deep)
        wires = earth_wires_of(layer.table, around, {k: e.spans for k, e in routes.items()})
    fault_at = ";".join(FAULT_AT.read(run))
    if fault_at:
        run.notes.inputs[FAULT_AT.label] = fault_at
    stated = {name: value for name, value in stated.items() if value is not None}
    level = FaultLevel(time=time, wires=wires, fault_at=fault_at, **stated)
    return NamedLevel(level, routes, frame, crs)


def _routes(
    drawn: Features, names: list[str], frame: Frame, site: DrawnSite | None
) -> dict[str, LineRoute]:
    table, routes = drawn.table, {}
    ends = [end[:2] for each in site.conductors for end in (each.start, each.end)] if site else []
    yard = MultiPoint(ends).convex_hull if ends else None
    yard = site.outline if site and site.outline is not None else yard
    for row, name in zip(table.rows, table.optional(schemas.ROUTE_NAME), strict=True):
        place, key = table.place(row, schemas.ROUTE_NAME.name), folded(name)
        if key in routes or list(map(folded, names)).count(key) > 1:
            raise InputError(
                "{place}: two lines are named '{name}'. Give each its own.", place=place, name=name
            )
        if key in map(folded, names):
            routes[key] = route_of(drawn.geometry(row, frame), yard, table.place(row), table.notes)
        else:
            table.notes.block(
                "route_unmatched",
                "{place}: no earth wire is named '{name}', so the route was not used. Give it one "
                "of these names: {names}.",
                place=place,
                name=name,
                names=listing(names),
            )
    return routes


def read_unless(
    run: Run, current: Number, time: float, site: DrawnSite, deep: DeepSoil
) -> NamedLevel | None:
    """None if the current into the soil is given: the level then only sizes the conductors."""
    has_level = is_given(run)
    if has_level and not run.is_given(current.name):
        return read_level(run, time, site, deep)
    if run.is_given(EARTH_WIRES.name):
        raise InputError(
            "Earth wires share out FAULT_CURRENT or their own feeds. Give either and clear "
            "CURRENT, or leave the earth wires out."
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
    paths = zip(level.wires, level.impedances, level.path_currents(resistance), strict=True)
    PATHS.write(run, [(None, (wire.name, z.real, z.imag, amperes)) for wire, z, amperes in paths])
    WORST_FAULT.write(run, level.network.worst[1] or level.fault_at or None)
    if TOWERS.is_wanted(run):
        lines = line_profiles(level, resistance)
        TOWERS.write(run, [each for line in lines for each in _towers(named, line)], named.crs)


def _towers(named: NamedLevel, line: LineProfile) -> Iterator[Record]:
    route = named.routes.get(folded(line.wire.name))
    swept = line.fault_current, line.grid_current, line.faulted_potential
    for node, (place, volts) in enumerate(zip(line.kilometres, line.potential, strict=True)):
        point = None
        if route and named.frame and named.crs is not None:
            point = named.frame.send(Point(route.vertices[node + 1]), named.crs)
        figures = (None if each is None else float(each[node]) for each in swept)
        yield point, (line.wire.name, node + 1, float(place), float(volts), *figures)
