"""Layers as masts, spans and equipment, with the doubts that their drawing raises."""

import math
from collections import defaultdict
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
from .spans import (
    AT_ONE_PLACE,
    LEAST_SAG,
    LIKELY_SAG,
    DrawnSpan,
    Support,
    likely_sag,
    without_loose_supports,
)
from .yard import Equipment, Mast, ShieldWire, is_line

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
    for row, name, height, base, is_proposed in zip(
        table.rows,
        table.optional(NAME),
        table.required(fields.MAST_HEIGHT),
        table.optional(fields.BASE),
        table.optional(fields.PROPOSED),
        strict=True,
    ):
        for foot in parts_of(layer.geometry(row, frame)):
            mast = Mast(foot.x, foot.y, height, base or 0.0, name or row.label, bool(is_proposed))
            masts.append(mast)
            table.notes.add(
                *(e.located((foot.x, foot.y)) for e in mast_doubts(mast, table.place(row), items))
            )
    if proposed := dict.fromkeys(each.name for each in masts if each.is_proposed):
        table.notes.condition(
            "masts_proposed",
            "The results hold only with the proposed masts built: {items}. Once a mast stands, "
            "clear its field 'proposed' in layer '{layer}'.",
            items=listing(proposed),
            layer=table.name,
        )
    return masts


def mast_doubts(mast: Mast, place: str, items: Sequence[Equipment]) -> list[Finding]:
    foot, findings = Point(mast.x, mast.y), []
    gaps = [(each, each.shape.distance(foot)) for each in items]
    beside = [each for each, gap in gaps if gap <= AT_ONE_PLACE]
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
    if live := [each for each, gap in gaps if each.is_energised and gap <= each.air_clearance]:
        findings.append(
            condition(
                "mast_at_live_part",
                "{place} stands within {distance:.3g} m of {items}. Check its electrical "
                "clearance, which is not tested here.",
                place=place,
                distance=max(each.air_clearance for each in live),
                items=listing(each.name for each in live),
            )
        )
    return findings


def read_wires(
    layer: DrawnTable, frame: Any, masts: Sequence[Mast], items: Sequence[Equipment] = ()
) -> tuple[list[ShieldWire], DoubtfulWires]:
    """The spans as they are given, and as they would hang at the worst.

    A line is held at its ends, and at each vertex where it meets a mast or turns. Its height goes
    evenly from the first to the last, and each span has the whole sag. The terminals among
    the `items` may hold a wire too.
    """
    table = layer.table
    _doubt_misplaced(table, fields.BIL)
    given, lower = list[ShieldWire](), list[list[DrawnSpan]]()
    rows: dict[str, dict[str, None]] = defaultdict(dict)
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
            lower.append([])
            for ends, lowered in zip(pairwise(supports), pairwise(held), strict=True):
                given.append(span := ShieldWire(*ends, sag or 0.0))
                if span.points()[:, 2].min() <= 0:
                    raise InputError(
                        "{place}: with this sag the wire touches the ground. Give it in metres.",
                        place=table.place(row, fields.SAG.name),
                    )
                is_sure = span.sag >= LEAST_SAG * span.length
                worst = span.sag if is_sure else max(span.sag, likely_sag(span.length))
                lower[-1].append(DrawnSpan(ShieldWire(*lowered, worst), row.label, is_sure))
            for key, applies in (
                ("sag", sag is None),
                ("taut", sag is not None and not all(each.has_sure_sag for each in lower[-1])),
                (
                    "above",
                    any(a[2] > b[2] + _SAME_HEIGHT for a, b in zip(supports, held, strict=True)),
                ),
                ("loose", None in tips),
                ("spans", len(supports) > 2),
            ):
                if applies:
                    rows[key][row.label] = None
    lowest, unheld = without_loose_supports(lower, lambda place: _is_held(place, masts, items))
    rows["unheld"] = dict.fromkeys(unheld)
    named = defaultdict(str, {key: listing(labels, separator=", ") for key, labels in rows.items()})
    return given, DoubtfulWires(lowest, _wire_doubts(table, named))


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
    if rows["taut"]:
        doubts.append(
            block(
                "sag_too_small",
                "Layer '{layer}', {features}: the 'sag' is less than {least:g} % of the span, "
                "which is very taut for a hot wire. Give it in metres, and not as a share. A sag "
                "of {percent:g} % of the span was tried as well.",
                layer=table.name,
                features=rows["taut"],
                least=100 * LEAST_SAG,
                percent=100 * LIKELY_SAG,
            )
        )
    if rows["unheld"]:
        doubts.append(
            block(
                "support_in_doubt",
                "Layer '{layer}', {features}: a vertex or a joint on a nearly straight run was "
                "taken as a support, but no mast is drawn there. Draw the mast, or draw the span "
                "as one straight line. The wire was tried without that support as well.",
                layer=table.name,
                features=rows["unheld"],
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
    near = (e.tip for e in masts if math.dist(place[:2], (e.x, e.y)) <= AT_ONE_PLACE)
    return max(near, default=None)


def _is_held(place: Support, masts: Sequence[Mast], items: Sequence[Equipment]) -> bool:
    return _tip_at(place, masts) is not None or any(
        each.is_terminal
        and each.height + _SAME_HEIGHT >= place[2]
        and each.shape.distance(Point(place[:2])) <= AT_ONE_PLACE
        for each in items
    )


def _supports(line: LineString, first: float, last: float, masts: Sequence[Mast]) -> list[Support]:
    vertices = np.array([place for place, _ in groupby(each[:2] for each in line.coords)])
    sides = np.diff(vertices, axis=0) @ (1, 1j)
    heights = first + (last - first) * np.r_[0, np.cumsum(np.abs(sides))] / line.length
    is_held = np.r_[True, np.abs(np.angle(sides[1:] / sides[:-1])) > _STRAIGHT, True]
    is_held |= [_tip_at(each, masts) is not None for each in vertices]
    if is_held.sum() == 2 and line.is_closed:  # a smooth ring has no one span
        is_held[:] = True
    return [(x, y, z) for x, y, z in np.column_stack([vertices, heights])[is_held].tolist()]
