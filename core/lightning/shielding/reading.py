"""Layers as masts, spans and equipment, with the doubts that their drawing raises."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import Any

import numpy as np
from shapely.geometry import LineString, Point

from ...errors import InputError
from ...findings import Finding, block, condition
from ...geometry import parts_of
from ...tables.drawn import DrawnTable
from ...tables.schema import ANY_NUMBER, Field
from ...tables.schemas import NAME
from ...tables.table import Fallback, Row, Table, is_blank
from ...wording import listing
from . import fields
from .assessment import DoubtfulWires
from .yard import Equipment, Mast, ShieldWire, is_line

LIKELY_SAG = 0.04
"""Of the span. It is tried where no sag is given."""
_ON_A_MAST = 1.0  # m in plan
_SAME_HEIGHT = 0.05  # m
_STRAIGHT = math.radians(5)


def read_equipment(layer: DrawnTable, frame: Any, impedance: Fallback) -> list[Equipment]:
    """One for each row. `impedance` serves the rows that are energised and have none."""
    table, items = layer.table, []
    may_shield = fields.TERMINAL in layer.schema.fields
    for row, name, height, base, last, bil, own, diameter, voltage, is_terminal in zip(
        table.rows,
        table.optional(NAME),
        table.required(fields.TOP),
        table.optional(fields.BASE),
        table.optional(fields.END_TOP),
        table.optional(fields.BIL),
        table.optional(fields.IMPEDANCE),
        table.optional(fields.DIAMETER),
        table.optional(fields.VOLTAGE),
        table.optional(fields.TERMINAL) if may_shield else [False] * len(table.rows),
        strict=True,
    ):
        shape = layer.geometry(row, frame)
        if base and is_terminal:  # which is solid from the ground up
            base = _misplaced(table, row, fields.BASE)
        if last and last != height and not is_line(shape):
            last = _misplaced(table, row, fields.END_TOP)
        ends = (base or 0.0) + height, (base or 0.0) + (last or height)
        if max(ends) not in (fields.TOP.range or ANY_NUMBER):
            raise InputError(
                "{place}: it puts the top {top:g} m above the ground. Give the height of what the "
                "item stands on, and no altitude.",
                place=table.place(row, fields.BASE.name),
                top=max(ends),
            )
        item = Equipment(
            name or table.label(row),
            shape,
            max(ends),
            bil,
            own,
            diameter and diameter / 1000,
            voltage,
            bool(is_terminal),
            None if ends[0] == ends[1] else ends,
            layer.schema is fields.BUSES,
        )
        if impedance.value and item.is_energised and not own:
            table.notes.used.add(impedance.parameter)
            item = replace(item, surge_impedance=impedance.value)
        items.append(item)
    return items


def _misplaced(table: Table, row: Row, field: Field) -> float:
    """Block for a value that was left out. Returns the 0 that stands for it."""
    table.notes.block(
        "field_misplaced",
        "{place} does not apply to a feature of this kind, and was left out. Clear it, or draw "
        "the feature on the layer where it belongs.",
        place=table.place(row, field.name),
    )
    return 0.0


def _doubt_misplaced(table: Table, *strangers: Field) -> None:
    """With one of these fields, the feature may be no shield, or a lower one."""
    for field in strangers:
        if (index := table.find(field)) is not None:
            for row in table.rows:
                if not is_blank(row.cells[index]):
                    _misplaced(table, row, field)


def read_masts(layer: DrawnTable, frame: Any, items: Sequence[Equipment]) -> list[Mast]:
    table, masts = layer.table, []
    _doubt_misplaced(table, fields.END_HEIGHT, fields.BIL)
    sizes = table.required(fields.MAST_HEIGHT), table.optional(fields.BASE)
    for row, height, base in zip(table.rows, *sizes, strict=True):
        for foot in parts_of(layer.geometry(row, frame)):
            masts.append(mast := Mast(foot.x, foot.y, height, base or 0.0))
            table.notes.add(
                *(e.located((foot.x, foot.y)) for e in mast_doubts(mast, table.place(row), items))
            )
    return masts


def mast_doubts(mast: Mast, place: str, items: Sequence[Equipment]) -> list[Finding]:
    foot, findings = Point(mast.x, mast.y), []
    beside = [each for each in items if each.shape.distance(foot) <= _ON_A_MAST]
    roof = max((each.height for each in beside if each.shape.area), default=0.0)
    if mast.base > roof + _SAME_HEIGHT:
        findings.append(
            block(
                "mast_floats",
                "{place}: its 'base' is {base:g} m up, and nothing as high is drawn under it. "
                "Draw what it stands on, or clear 'base'. It is no altitude.",
                place=place,
                base=mast.base,
            )
        )
    elif 0 < mast.base < mast.height:
        findings.append(
            block(
                "mast_counted_twice",
                "{place}: its 'height' was added to its 'base', which puts the tip at {tip:g} m. "
                "Clear 'base' if the height is measured from the ground.",
                place=place,
                tip=mast.tip,
            )
        )
    if any(
        each.height >= mast.tip and each.shape.area and each.shape.intersects(foot)
        for each in beside
    ):
        findings.append(
            condition(
                "mast_inside",
                "{place} ends inside the item that it stands in, and shields nothing. If it stands "
                "on the roof, give the roof's height in 'base'.",
                place=place,
            )
        )
    if live := [each.name for each in beside if each.bil]:
        findings.append(
            condition(
                "mast_at_live_part",
                "{place} stands within 1 m of {items}. Check its electrical clearance, which is "
                "not tested here.",
                place=place,
                items=listing(live),
            )
        )
    return findings


def read_wires(
    layer: DrawnTable, frame: Any, masts: Sequence[Mast]
) -> tuple[list[ShieldWire], DoubtfulWires]:
    """The spans as they are given, and as they would hang at the worst.

    A line is held at its ends, and at each vertex where it meets a mast or turns. Its height goes
    evenly from the first to the last, and each span has the whole sag.
    """
    table = layer.table
    _doubt_misplaced(table, fields.BIL)
    given, lower = list[ShieldWire](), list[ShieldWire]()
    rows: dict[str, dict[str, None]] = {key: {} for key in ("sag", "above", "loose", "spans")}
    sizes = (
        table.required(fields.WIRE_HEIGHT),
        table.optional(fields.END_HEIGHT),
        table.optional(fields.SAG),
    )
    for row, first, last, sag in zip(table.rows, *sizes, strict=True):
        for line in parts_of(layer.geometry(row, frame)):
            supports = _supports(line, first, last or first, masts)
            tips = [_tip_at(each, masts) for each in supports]
            held = [(x, y, min(z, tip or z)) for (x, y, z), tip in zip(supports, tips, strict=True)]
            for ends, lowered in zip(pairwise(supports), pairwise(held), strict=True):
                given.append(span := ShieldWire(*ends, sag or 0.0))
                if span.points()[:, 2].min() <= 0:
                    raise InputError(
                        "{place}: with this sag the wire touches the ground. Give it in metres.",
                        place=table.place(row, fields.SAG.name),
                    )
                worst = min(LIKELY_SAG * span.length, 100.0) if sag is None else sag
                lower.append(replace(span, start=lowered[0], end=lowered[1], sag=worst))
            for key, applies in (
                ("sag", sag is None),
                (
                    "above",
                    any(a[2] > b[2] + _SAME_HEIGHT for a, b in zip(supports, held, strict=True)),
                ),
                ("loose", None in tips),
                ("spans", len(supports) > 2),
            ):
                if applies:
                    rows[key][row.label] = None
    named = {key: listing(labels, separator=", ") for key, labels in rows.items()}
    return given, DoubtfulWires(lower, _wire_doubts(table, named))


def _wire_doubts(table: Table, rows: Mapping[str, str]) -> list[Finding]:
    """Note the conditions, and return the doubts that matter only if they expose something."""
    if rows["loose"]:
        table.notes.condition(
            "wire_unsupported",
            "Layer '{layer}', {features}: an end or a bend is on no mast, and was taken as held at "
            "the wire's height. Check that a gantry or a tower holds it there.",
            layer=table.name,
            features=rows["loose"],
        )
    if rows["spans"]:
        table.notes.condition(
            "several_spans",
            "Layer '{layer}', {features}: the wire is held at each vertex that is on a mast or at "
            "a bend, and each span has the whole sag. Draw the spans one by one if they differ.",
            layer=table.name,
            features=rows["spans"],
        )
    doubts = []
    if rows["sag"]:
        doubts.append(
            block(
                "sag_missing",
                "Layer '{layer}', {features}: the 'sag' is missing, so the figures are those of a "
                "straight wire. Give it. A sag of {percent:g} % of the span was tried as well.",
                layer=table.name,
                features=rows["sag"],
                percent=100 * LIKELY_SAG,
            )
        )
    if rows["above"]:
        doubts.append(
            block(
                "wire_above_mast",
                "Layer '{layer}', {features}: the wire is higher than a mast that holds it. "
                "Correct one of the heights. The wire was tried at the mast's tip as well.",
                layer=table.name,
                features=rows["above"],
            )
        )
    return doubts


def _tip_at(place: Sequence[float], masts: Sequence[Mast]) -> float | None:
    near = (e.tip for e in masts if math.dist(place[:2], (e.x, e.y)) <= _ON_A_MAST)
    return max(near, default=None)


def _supports(
    line: LineString, first: float, last: float, masts: Sequence[Mast]
) -> list[tuple[float, float, float]]:
    vertices = np.array([place for place, _ in groupby(each[:2] for each in line.coords)])
    sides = np.diff(vertices, axis=0) @ (1, 1j)
    heights = first + (last - first) * np.r_[0, np.cumsum(np.abs(sides))] / line.length
    is_held = np.r_[True, np.abs(np.angle(sides[1:] / sides[:-1])) > _STRAIGHT, True]
    is_held |= [_tip_at(each, masts) is not None for each in vertices]
    if is_held.sum() == 2 and line.is_closed:  # a smooth ring has no one span
        is_held[:] = True
    return [(x, y, z) for x, y, z in np.column_stack([vertices, heights])[is_held].tolist()]
