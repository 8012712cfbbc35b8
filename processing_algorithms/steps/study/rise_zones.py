"""The zones of potential rise for telecoms, and what lies in them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from qgis.core import QgsWkbTypes
from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry

from ....core.geometry import parts_of
from ....core.safety.rise_zones import RaisedPlace, RiseZones
from ....core.tables import schemas
from ...framework.file_outputs import REPORT
from ...framework.inputs import Source
from ...framework.outputs import Column, VectorOutput
from ...framework.run import Run
from ...layers.styles import earthing_styles
from .. import grid
from ..metal import DrawnSite

NEIGHBOURS = Source(
    "NEIGHBOURS",
    "Neighbours",
    "Buildings and telecom plant around the site. Those in a zone of potential rise are listed.",
    schemas.NEIGHBOURS,
    advanced=True,
)
ZONES = VectorOutput(
    "EPR_ZONES",
    "Zones of potential rise",
    "The ground above each of LEVELS, or else above 430 and 650 V, up to 50 km away.",
    QgsWkbTypes.Type.MultiPolygon,
    (
        Column("potential", float, "V against remote earth, at its edge."),
        Column("soil", str, "'range' for the zone that holds at CONFIDENCE, and else 'single'."),
        Column("reach", float, "Its greatest distance from the site, in m."),
        Column("area", float, "m²."),
        Column("places", int, "The number of neighbours, buildings and assets in it."),
    ),
    by_default=False,
    rank=7,
)
PLACES = VectorOutput(
    "EPR_PLACES",
    "Places in the zones of potential rise",
    "The neighbours, buildings and assets that lie in a zone, from the highest potential.",
    QgsWkbTypes.Type.Point,
    (
        Column("name", str, "Its name, or its number."),
        Column("layer", str, "The layer that holds it."),
        Column("zone", float, "The highest zone that it lies in, in V."),
        Column("potential", float, "The ground's greatest potential there, in V."),
        Column("pot_high", float, "The same in the soils of the range's zones."),
    ),
    by_default=False,
    rank=13,
)
OUTPUTS = (ZONES, PLACES)
_LISTED = (NEIGHBOURS.name, "BUILDINGS", "ASSETS")


@dataclass(frozen=True)
class SiteZones:
    """`layers`, `names` and `shapes` are of every place, and `within` of those in a zone."""

    found: RiseZones
    layers: list[str]
    names: list[str]
    shapes: list[BaseGeometry]
    within: list[RaisedPlace]


def read(run: Run, site: DrawnSite) -> None:
    """So that a slip stops the run before the long work."""
    if neighbours := NEIGHBOURS.optional(run):
        neighbours.geometries(site.frame)
    if _are_needed(run):
        grid.LEVELS.read(run)


def _are_needed(run: Run) -> bool:
    is_wanted = any(each.is_wanted(run) for each in (*OUTPUTS, REPORT))
    return not run.is_provisional and (is_wanted or run.is_given(NEIGHBOURS.name))


def find(
    run: Run, site: DrawnSite, trace: Callable[[Sequence[float]], RiseZones]
) -> SiteZones | None:
    """Only if something needs them."""
    neighbours = NEIGHBOURS.optional(run)
    if not _are_needed(run):
        return None
    found = trace(grid.LEVELS.read(run))
    run.notes.add(*found.notes())
    listed = [
        run.layers[name] for name in _LISTED if name in run.layers and run.layers[name].table.rows
    ]
    layers = [each.table.name for each in listed for _ in each.table.rows]
    names = [name for each in listed for name in each.table.names(schemas.NAME)]
    shapes = [shape for each in listed for shape in each.geometries(site.frame)]
    within = found.places_within(shapes)
    if neighbours:
        count = len(neighbours.table.rows)
        inside = [names[each.number] for each in within if each.number < count]
        run.notes.add(*found.findings(neighbours.table.name, shapes[:count], inside))
    return SiteZones(found, layers, names, shapes, within)


def write(run: Run, site: DrawnSite, zones: SiteZones | None) -> None:
    if zones is None:
        return
    frame, crs, records = site.frame, site.lines.crs, []
    for zone in zones.found.zones if ZONES.is_wanted(run) else ():
        count = sum(zone.area.intersects(zones.shapes[each.number]) for each in zones.within)
        soil = "range" if zone.is_of_range else "single"
        shape = frame.send(MultiPolygon(parts_of(zone.area)), crs)
        records.append((shape, (zone.level, soil, zone.reach, zone.area.area, count)))
    ZONES.write(run, records, crs, earthing_styles.rise_zones)
    places = (
        (
            frame.send(zones.shapes[each.number].representative_point(), crs),
            (
                zones.names[each.number],
                zones.layers[each.number],
                each.level,
                each.potential,
                each.high,
            ),
        )
        for each in zones.within
    )
    PLACES.write(run, places, crs)
