"""The pairs of metal that one person can hold."""

from ....core.findings import FAIL
from ....core.wording import numeral, tr
from ..page import Grid, Section
from .season_words import in_season
from .site_maps import SiteMaps


def hand_to_hand_sections(maps: SiteMaps) -> list[Section]:
    """None where there is no such pair."""
    result = maps.result
    margins = sorted(result.safety.pairs, key=lambda each: each.percent)
    rows = [
        (
            *each.grip.names,
            in_season(f"{each.voltage:.0f} / {each.limit:.0f}", result, each.state),
            *(tr(each.standard.value), *maps.bearings.coordinates(each.at)),
        )
        for each in margins
        if each.grip
    ]
    header = tr("One hand"), tr("The other hand"), tr("Touch / limit (V)"), tr("Standard")
    shades = {(row, 2): FAIL for row, each in enumerate(margins) if each.is_exceeded}
    lead = tr(
        "These pieces of metal are within {reach} m of each other, so one person can hold both. "
        "Neither shoes nor surfacing protect against the voltage between them. It counts in "
        "the verdict and in the risk, and the maps mark its place.",
        reach=numeral(maps.study.hand_reach),
    )
    caption = tr("Each pair, in the fault of least margin ({crs})", crs=maps.bearings.crs_name)
    table = Grid((*header, *maps.bearings.axis_names), rows, shades, caption)
    return [Section(tr("Hand to hand"), [lead, table])] if rows else []
