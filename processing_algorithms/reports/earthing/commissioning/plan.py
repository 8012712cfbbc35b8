"""The report of a fall-of-potential test, which is also its field sheet."""

import numpy as np
from shapely.geometry.base import BaseGeometry

from .....core.commissioning.plan import FallOfPotential
from .....core.commissioning.traverse import GOLDEN
from .....core.threads import on_large_stack
from .....core.wording import numeral, tr
from ....layers.styles.palette import BLUE, COPPER, INK, RED
from ...maps import MapSheet
from ...numbers import figure
from ...page import Block, Grid, Pairs, Picture, Section
from ...site_view import Bearings
from ..references import SOURCES
from ..summary import span
from .curve import curve_picture, implied_in_words, readings_table

_AT_A_STATION = 0.06  # m; stations are rounded to a tenth


def headline(plan: FallOfPotential) -> dict[str, str]:
    band, lines = plan.band, {tr("Grid resistance"): f"{figure(plan.resistance)} Ω"}
    if band:
        lines[tr("Nine in ten of the soils")] = f"{span(band.resistance)} Ω"
    if plan.implied:
        lines[tr("Implied by the readings")] = implied_in_words(plan.implied)
    lines[tr("Current probe")] = tr(
        "{distance:.0f} m from the grid's electrical centre", distance=plan.distance
    )
    lines[tr("Reads true")] = tr("Nowhere on this traverse")
    if plan.right_share is not None:
        lines[tr("Reads true")] = tr(
            "At a chainage of {chainage:.1f} m, which is {percent:.1f} % of the probe's distance",
            chainage=plan.line.true_chainage,
            percent=100 * plan.right_share,
        )
    if band and band.right_share and band.error_at_true:
        lines[tr("How sure that place is")] = tr(
            "In nine in ten of the soils it lies from {low:.1f} to {high:.1f} %. A reading at the "
            "place above is then off by {least:+.1f} to {most:+.1f} %.",
            low=100 * band.right_share.low,
            high=100 * band.right_share.high,
            least=band.error_at_true.low,
            most=band.error_at_true.high,
        )
    if plan.reading_618 is not None:
        lines[tr("The 61.8 % rule")] = tr(
            "It reads {ohms} Ω, an error of {error:+.1f} %",
            ohms=figure(plan.reading_618),
            error=round(plan.error_618 or 0.0, 1) + 0.0,
        )
    lead = tr("Shortest lead for that rule to be within {error:g} %", error=plan.rules.error)
    lines[lead] = f"{figure(plan.shortest_lead)} m" if plan.shortest_lead else tr("Over 50 km")
    return lines


def sections(
    plan: FallOfPotential, bearings: Bearings, outline: BaseGeometry | None
) -> list[Section]:
    curve: list[Block] = [
        tr(
            "The curve is solved with the grid in the field of the current probe, in level layers "
            "of soil. The metal is taken to be at one potential, and the leads to have no coupling."
        ),
        curve_picture(plan.line, plan.implied, plan.band),
        *([readings_table(plan.implied)] if plan.implied else []),
    ]
    sheet = [_map(plan, bearings, outline), *_field_sheet(plan, bearings)]
    return [Section(tr("Fall of potential"), curve), Section(tr("Field sheet"), sheet), SOURCES]


def _field_sheet(plan: FallOfPotential, bearings: Bearings) -> list[Block]:
    line = plan.line
    marks = (
        (line.true_chainage, tr("Reads true")),
        (line.chainage_of_share(GOLDEN), f"{numeral(61.8)} %"),
    )

    def remark(along: float) -> str:
        return "; ".join(
            text for at, text in marks if at is not None and abs(at - along) < _AT_A_STATION
        )

    fixed = [
        (name, *bearings.coordinates(list(at)))
        for name, at in (
            (tr("Electrical centre"), line.grid.centre),
            (tr("Start of the traverse, at a chainage of 0"), line.vertices[0]),
            (tr("End of the traverse"), line.vertices[-1]),
            (tr("Current probe"), line.probe),
        )
    ]
    rows = [
        (
            *(
                f"P{number}",
                numeral(along, ".1f"),
                *bearings.coordinates(line.at(along)[0].tolist()),
            ),
            *(figure(line.reading_at(along)[0]), "", remark(along)),
        )
        for number, along in enumerate(plan.stations.tolist(), 1)
    ]
    header = (
        *(tr("Station"), tr("Chainage (m)"), *bearings.axis_names),
        *(tr("Expected (Ω)"), tr("Reading (Ω)"), tr("Remarks")),
    )
    to_fill = (
        *(tr("Date and crew"), tr("Meter and its frequency")),
        *(tr("Season and recent rain"), tr("What stayed bonded")),
    )
    return [
        tr(
            "Disconnect earth wires, screens and neutrals where that is safe, or clamp each and "
            "subtract its current. Chainage is from the start of the traverse, and not from the "
            "fence. The traverse leaves the grid at a chainage of {edge:.1f} m.",
            edge=line.edge,
        ),
        Grid(("", *bearings.axis_names), fixed, caption=tr("Places to set out")),
        Grid(header, rows, caption=tr("Readings to take"), widths=(9, 12, 15, 15, 13, 18, 18)),
        Pairs(tr("To fill in on the day"), dict.fromkeys(to_fill, "")),
    ]


@on_large_stack
def _map(plan: FallOfPotential, bearings: Bearings, outline: BaseGeometry | None) -> Picture:
    line, metal = plan.line, plan.line.grid.network.segments
    wires = np.stack([metal.start[:, :2], metal.end[:, :2]], axis=1)
    every = np.vstack([wires.reshape(-1, 2), line.vertices, line.probe])
    sides = np.ptp(every, axis=0)
    room = np.maximum(0.06 * sides.max(), 0.35 * sides.max() - sides / 2)
    (west, south), (east, north) = every.min(axis=0) - room, every.max(axis=0) + room
    sheet = MapSheet(bearings.view((west, south, east, north)))
    sheet.lines(list(wires), tr("Conductors"), color=COPPER, lw=0.8)
    sheet.shapes([outline] if outline else [], tr("Outline"), color=INK, lw=0.8)
    sheet.lines([line.vertices], tr("Traverse"), color=BLUE, lw=1)
    sheet.points(line.at(plan.stations), tr("Station"), marker="o", ms=3.5, color=INK)
    sheet.points([line.probe], tr("Current probe"), marker="v", ms=8, color=BLUE)
    true = [plan.true_place] if plan.true_place else []
    sheet.points(true, tr("Reads true"), marker="*", ms=12, color=RED)
    return Picture(sheet.png(), tr("The probe, the traverse and its stations"))
