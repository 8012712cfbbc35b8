"""Every column of a table that holds values is read or named, and so is every hidden row."""

import math
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from ..findings import NOTE, block
from ..wording import listing, tr
from .headings import compact, stated_unit, unit_after_name
from .near_misses import is_akin, is_foreign, is_misspelt, is_near_name
from .schema import SITE, Field
from .table import Row, Table, as_text, is_blank
from .text_numbers import field_key, folded, is_gap, is_numeric, parse_number, unit_size

UNMENTIONED = ("fid", "rms_pct", "imported")
"""A GeoPackage's key, the misfit that a soil table may hold, and a study's mark of an import."""
_LABELS = ("name",)  # they change no result
_ROOFS = ("roof_h", "roof_height", "roof_heigh", "roof_level")  # foreign, but not in a yard
_LADDER = ("r_km", "x_km", "span", "r_tower", "spans")
_NEEDED: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("current", "time", "rho", "thickness", "length", "u_w", "n_z"), ()),
    **dict.fromkeys(_LADDER, ("r_eq",)),
    "per_year": ("length_km",),
    "kv": ("outages",),
    "x_eq": ("r_km",),
}
"""The numbers that a complete table has, each with the fields that can take its place."""
_SETTINGS = {
    **dict.fromkeys(
        ("unit", "units", "unidade"), ("", "rho_a rho current diam_mm r_km contacts sag base")
    ),
    **dict.fromkeys(("material", "metal"), ("MATERIAL", "diam_mm")),
    **dict.fromkeys(("coated", "insulated", "revestido", "isolado"), ("'coating'", "coating")),
    **dict.fromkeys(("insulation", "sheath", "isolacao", "isolamento"), ("'coating'", "coating")),
    **dict.fromkeys(("concrete", "concreto", "encased", "backfill"), ("'shell_mm'", "shell_mm")),
    **dict.fromkeys(("xr", "x/r", "decrement", "df"), ("X_R", "per_year")),
    **dict.fromkeys(("growth", "crescimento"), ("GROWTH", "per_year")),
    **dict.fromkeys(("reclosures", "religamentos"), ("'time'", "per_year")),
}
"""By heading: where it belongs, and a field of each layer on which it would matter."""
_COPPER = re.compile(r"(bare |hard.drawn )?(copper|cu|cobre( nu)?)")
_CLASS_HEADING = re.compile(r".*(class|nivel|level|lpl|lps|spda).*|np")
_CLASS = re.compile(r"((class|classe|nivel|level|lpl|np)[ _-]?)?(i{1,3}|iv|[1-4])")
_SHARE_OF_AN_OUTPUT = 0.6  # of its fields, since another release wrote other ones
_AGREEMENT = 0.01


def account_for(
    table: Table,
    is_drawn: bool,
    outputs: Iterable[Collection[str]] = (),
    foreign: Iterable[str] = (),
    expected: str = "",
) -> None:
    """Name what none of the table's `fields` reads. `outputs` holds the fields of each of ours.

    Those, and the `foreign` headings, are never taken for a slip. An output with the field
    `expected` is what the layer should be, so its fields are not named at all.
    """
    read = {index: field for field in table.fields if (index := table.find(field)) is not None}
    keys = set(map(field_key, table.columns))
    ours, known = set(foreign), set(read)
    for names in outputs:
        if len(keys.intersection(names)) >= max(3, _SHARE_OF_AN_OUTPUT * len(names)):
            ours.update(names)
            if expected in names:
                known.update(i for i, each in enumerate(table.columns) if field_key(each) in names)
    lacking = [] if is_drawn else _lacking(table)
    name_unread(table, known, is_drawn, ours, lacking)


def name_unread(
    table: Table,
    read: Collection[int],
    is_drawn: bool,
    ours: Collection[str] = (),
    lacking: Sequence[str] = (),
) -> None:
    """Name the columns beside those that are `read`. One that may be a field's blocks a pass.

    Any column of numbers may be one of the `lacking` fields. Those named in `ours` are no field's.
    """
    _name_hidden_rows(table)
    if hidden := [f"'{table.columns[index]}'" for index in table.hidden_columns if index in read]:
        table.notes.block(
            "hidden_columns",
            "Layer '{layer}' has hidden columns, which were read like the others: {columns}. Show "
            "them if they count, and delete them if they do not.",
            layer=table.name,
            columns=listing(hidden, separator=", "),
        )
    plain = []
    for index, column in enumerate(table.columns):
        key = field_key(column)
        if index in read or key in UNMENTIONED or next(_filled(table, index), None) is None:
            continue
        if _name_rival(table, index) or _name_setting(table, index):
            continue
        if key not in ours and _name_class(table, index):
            continue
        is_roof = key in _ROOFS and any(field.name == "base" for field in table.fields)
        may_be_meant = key not in ours and (is_roof or not is_foreign(column))
        if not (may_be_meant and _name_doubt(table, index, is_drawn, lacking)):
            plain.append(f"'{column}'")
    if plain:
        table.notes.note(
            "unread_columns",
            "Layer '{layer}' has fields that were not read: {columns}. If one should count, "
            "rename it, or pick it under Advanced.",
            layer=table.name,
            columns=listing(plain, len(plain), ", "),
        )


def _name_hidden_rows(table: Table) -> None:
    if not table.hidden_rows:
        return
    used = {row.label for row in table.rows}
    if read := [label for label in table.hidden_rows if label in used]:
        table.notes.block(
            "hidden_rows",
            "Layer '{layer}' has hidden rows, which were read like the others: {rows}. Show them "
            "if they count, and delete them if they do not.",
            layer=table.name,
            rows=listing(read, separator=", "),
        )
    if rest := [label for label in table.hidden_rows if label not in used]:
        table.notes.note(
            "hidden_rows_left_out",
            "Layer '{layer}' has hidden rows that are no part of its data: {rows}.",
            layer=table.name,
            rows=listing(rest, separator=", "),
        )


def _filled(table: Table, index: int) -> Iterator[Row]:
    return (row for row in table.rows if _holds(row.cells[index]))


def _holds(cell: Any) -> bool:
    return cell is not None and not is_blank(cell) and not is_gap(cell)


def _lacking(table: Table) -> list[str]:
    names = [field.name for field in table.fields]
    given = {
        field.name
        for field in table.fields
        if (index := table.find(field)) is not None and any(_filled(table, index))
    }
    if "length_km" not in given:  # only a line has a voltage
        given.add("kv")
    return [
        name for name in names if name in _NEEDED and not given.intersection((name, *_NEEDED[name]))
    ]


def _name_rival(table: Table, index: int) -> bool:
    """Name the column if it has a field's name, and another was read as that field.

    A near name counts only where its numbers are worse, as a `sag_max` beside a `sag`.
    """
    for field in table.fields:
        if (winner := table.find(field)) is None or winner == index:
            continue
        if not (index in table.candidates(field) or _is_worse(table, index, winner, field)):
            continue
        finding = block(
            "rival_column",
            "Layer '{layer}': '{column}' was not read, because '{winner}' was read as '{field}'. "
            "Remove the one that should not count, or pick the other under Advanced.",
            layer=table.name,
            column=table.columns[index],
            winner=table.columns[winner],
            field=field.name,
        )
        is_picked = field.name in table.picked
        sizes = [stated_unit(table.columns[each], field).size or 1.0 for each in (index, winner)]
        matters = field.name not in _LABELS and any(
            _fits(row.cells[index], field)
            if not _holds(row.cells[winner])
            else not (is_picked or _agree((row.cells[index], row.cells[winner]), sizes))
            for row in _filled(table, index)
        )
        table.notes.add(finding if matters else replace(finding, level=NOTE))
        return True
    return False


def _is_worse(table: Table, index: int, winner: int, field: Field) -> bool:
    if field.range is None or not is_near_name(table.columns[index], field):
        return False
    sign = {"low": 1, "high": -1}.get(field.range.flatters, 0)
    pairs = ((row.cells[index], row.cells[winner]) for row in _filled(table, index))
    return any(
        _fits(own, field) and sign * (own - read) > 0
        for own, read in pairs
        if isinstance(own, int | float) and isinstance(read, int | float)
    )


def _name_setting(table: Table, index: int) -> bool:
    """Block for a column that says, row by row, what only a heading or a parameter can say."""
    key, names = compact(table.columns[index]), {field.name for field in table.fields}
    if key not in _SETTINGS or names.isdisjoint(_SETTINGS[key][1].split()):
        return False
    if _SETTINGS[key][0] == "MATERIAL" and "bil" in names:  # a bus's changes no shielding
        return False
    units = {field.unit for field in table.fields if field.unit and table.find(field) is not None}
    texts = {as_text(row.cells[index]) for row in _filled(table, index)}
    if all(_COPPER.fullmatch(folded(e)) or _is_plain_unit(e, units) for e in texts):
        return False
    _block_setting(table, index, texts, _SETTINGS[key][0] or tr("the heading of its values"))
    return True


def _name_class(table: Table, index: int) -> bool:
    """Block for a class of protection on equipment, which only a parameter can give."""
    is_equipment = any(field.name == "bil" for field in table.fields)
    if not (is_equipment and _CLASS_HEADING.fullmatch(compact(table.columns[index]))):
        return False
    if is_foreign(table.columns[index]):  # as building:levels is
        return False
    texts = {as_text(row.cells[index]) for row in _filled(table, index)}
    if classes := {each for each in texts if _CLASS.fullmatch(folded(each))}:
        _block_setting(table, index, classes, "CLASS")
    return bool(classes)


def _block_setting(table: Table, index: int, texts: Collection[str], where: str) -> None:
    table.notes.block(
        "unread_setting",
        "Layer '{layer}', field '{column}' was not read, and says {values}. Give that in {where}, "
        "and then remove the field or accept this finding.",
        layer=table.name,
        column=table.columns[index],
        values=listing(sorted(texts), 4),
        where=where,
    )


def _is_plain_unit(text: str, units: Collection[str]) -> bool:
    sizes = {unit_size(text, unit) for unit in units} - {None}
    return sizes == {1}


def _agree(cells: Sequence[Any], sizes: Sequence[float]) -> bool:
    texts = [folded(as_text(cell)) for cell in cells]
    numbers = [parse_number(text) for text in texts]
    values = [n.value(".") or 0.0 for n in numbers if n is not None and not n.suffix]
    if len(values) < len(cells):
        return texts[0] == texts[1]
    return math.isclose(values[0] * sizes[0], values[1] * sizes[1], rel_tol=_AGREEMENT)


def _name_doubt(table: Table, index: int, is_drawn: bool, lacking: Sequence[str]) -> bool:
    """Block if the column may be a field that was meant."""
    column = table.columns[index]
    fields = [field for field in table.fields if field.name not in _LABELS]
    near = [field for field in fields if is_misspelt(column, field, is_drawn)]
    near += [
        field
        for field in fields
        # One name of a substation, in a field such as site_name, parts nothing.
        if is_akin(column, field) and (field != SITE or _varies(table, index))
    ]
    meant = next((field for field in near if _fills_a_gap(table, index, field)), None)
    if meant is not None:
        if (unit := unit_after_name(column, meant)) is not None:
            table.refuse_cycles(index, unit.text)
            table.notes.block(
                "unknown_unit",
                "Layer '{layer}', field '{column}' was not read, because '{unit}' is not a known "
                "unit of '{field}'. Convert its values, and name it '{field}'.",
                layer=table.name,
                column=column,
                unit=unit.text,
                field=meant.name,
            )
        else:
            table.notes.block(
                "misnamed_field",
                "Layer '{layer}', field '{column}' was not read, and may be meant as '{field}', "
                "which is missing or empty. Rename it, or pick it under Advanced.",
                layer=table.name,
                column=column,
                field=meant.name,
            )
        return True
    if lacking and any(is_numeric(row.cells[index]) for row in table.rows):
        table.notes.block(
            "unread_numbers",
            "Layer '{layer}', field '{column}' holds numbers that were not read, while the table "
            "lacks {fields}. Rename it, pick it under Advanced, or remove it.",
            layer=table.name,
            column=column,
            fields=", ".join(f"'{name}'" for name in lacking),
        )
        return True
    return False


def _varies(table: Table, index: int) -> bool:
    return len({folded(as_text(row.cells[index])) for row in _filled(table, index)}) > 1


def _fills_a_gap(table: Table, index: int, field: Field) -> bool:
    """Whether the column holds something that the field could take, in a row that lacks it."""
    own = table.find(field)
    rows = [row for row in table.rows if own is None or not _holds(row.cells[own])]
    if field.name == "thickness" and "layer" in (each.name for each in table.fields):
        rows = rows[:-1]  # the last layer of a soil has none
    cells = {as_text(row.cells[index]) for row in rows if row.cells[index] is not None}
    return any(_holds(cell) and _fits(cell, field) for cell in cells)


def _fits(cell: Any, field: Field) -> bool:
    if field.options and field.option_named(as_text(cell)) is not None:
        return True
    return is_numeric(cell) if field.range else not field.options
