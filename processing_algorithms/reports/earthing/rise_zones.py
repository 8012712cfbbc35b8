"""The report's section on the zones of potential rise."""

from collections.abc import Sequence

from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ....core.safety.rise_zones import RaisedPlace, RiseZone, RiseZones
from ....core.threads import on_large_stack
from ....core.wording import tr
from ...layers.styles import palette
from ..maps import MapSheet
from ..numbers import figure
from ..page import Grid, Picture, Section
from ..site_view import Bearings, View, widened

_MOST_LISTED = 60
_COLOURS = (palette.BLUE, palette.UNSAFE, palette.COPPER, palette.SURVEY)


def zones_section(
    bearings: Bearings,
    found: RiseZones,
    names: Sequence[str],
    shapes: Sequence[BaseGeometry],
    within: Sequence[RaisedPlace],
) -> Section:
    title = tr("Zones of potential rise")
    if not found.zones:
        return Section(title, [tr("Nothing rises above {level:g} V.", level=found.levels[0])])
    view = bearings.view(widened(unary_union([each.area for each in found.zones]).bounds, 0.08))
    body: list[str | Grid | Picture] = [
        tr(
            "Telecom circuits that enter these zones may need protection. The zones are for the "
            "greatest fault and the worst season, and the verdict does not rest on them. Their "
            "reach depends most on the deep soil. Buried metal that is not drawn, such as a water "
            "main, can carry the potential further."
        ),
        _sizes(found),
        Picture(_map(view, found, shapes), tr("The ground above each potential.")),
    ]
    return Section(title, [*body, *_places(names, within)])


def zones_tables(
    found: RiseZones, names: Sequence[str], within: Sequence[RaisedPlace]
) -> list[str | Grid]:
    """For one site of a fleet."""
    return [_sizes(found), *_places(names, within)] if found.zones else []


def _sizes(found: RiseZones) -> Grid:
    rows = [
        (_name(e), *("> " * e.is_cut + figure(size) for size in (e.reach, e.area.area)))
        for e in found.zones
    ]
    return Grid(
        (tr("Zone"), tr("Reach from the site (m)"), tr("Area (m²)")),
        rows,
        caption=tr("The size of each zone"),
    )


def _name(zone: RiseZone) -> str:
    if zone.is_of_range:
        return tr("{level:g} V, over the soil's range", level=zone.level)
    return tr("{level:g} V", level=zone.level)


def _places(names: Sequence[str], within: Sequence[RaisedPlace]) -> list[str | Grid]:
    if not within:
        return [tr("None of the places that were given lies in a zone.")] if names else []
    header = [tr("Place"), tr("Zone (V)"), tr("Potential (V)"), tr("Over the soil's range (V)")]
    count = 3 if within[0].high is None else 4
    rows = [
        [names[each.number], *map(figure, (each.level, each.potential, each.high or 0.0))][:count]
        for each in within[:_MOST_LISTED]
    ]
    caption = tr("Places in the zones: {shown} of {count}", shown=len(rows), count=len(within))
    return [Grid(header[:count], rows, caption=caption)]


@on_large_stack
def _map(view: View, found: RiseZones, shapes: Sequence[BaseGeometry]) -> bytes:
    sheet = MapSheet(view)
    sheet.areas([found.site], tr("Site"), fc="#e9e6df", ec=palette.INK, lw=0.9, zorder=1.5)
    for zone in found.zones:
        colour = _COLOURS[found.levels.index(zone.level) % len(_COLOURS)]
        dash = "--" if zone.is_of_range else "-"
        sheet.shapes([zone.area], _name(zone), color=colour, lw=1.3, ls=dash, zorder=3)
    sheet.shapes(shapes, tr("Places"), color=palette.ASSET, lw=1.0, zorder=4)
    return sheet.png()
