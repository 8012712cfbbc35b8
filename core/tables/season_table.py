"""The table of seasons."""

import re
from difflib import SequenceMatcher
from itertools import combinations

from ..errors import InputError
from ..soil.seasons import SeasonLayer, SoilSeason, require_one_year
from . import schemas
from .table import Row, Table
from .text_numbers import folded

Months = float | tuple[int, ...] | None

_ALIKE = 0.66  # of the letters, as in 'dry' and 'dri'
_COUNT = re.compile(r"(\d+(?:\.\d+)?|0,\d+)|(\d+(?:[.,]\d+)?) ?(?:months?|m[eê]s|meses)")
_NAMES = (
    *("january janeiro", "february fevereiro", "march marco março", "april abril", "may maio"),
    *("june junho", "july julho", "august agosto", "september setembro", "october outubro"),
    *("november novembro", "december dezembro"),
)


def seasons_from_table(table: Table) -> list[SoilSeason]:
    """Rows that share a name are the layers of one season."""
    if table.find(schemas.SEASON_NAME) is None:
        table.filled(schemas.SEASON_NAME, [None] * len(table.rows), None)  # which refuses it
    columns = (
        table.optional(schemas.SEASON_NAME),
        table.required(schemas.SEASON_DEPTH),
        *map(table.optional, (schemas.SEASON_FACTOR, schemas.SEASON_RHO, schemas.SEASON_MONTHS)),
    )
    names: dict[str, str] = {}
    layers: dict[str, dict[float, SeasonLayer]] = {}
    months: dict[str, Months] = {}
    for row, name, depth, factor, rho, text in zip(table.rows, *columns, strict=True):
        if not name:
            raise InputError(
                "{place} is empty. Name the season on each of its rows.",
                place=table.place(row, "name"),
            )
        if (factor is None) == (rho is None):
            raise InputError(
                "{place} needs a 'factor' or a 'rho', and not both.", place=table.place(row)
            )
        name = names.setdefault(folded(name), name)
        if round(depth, 2) in layers.setdefault(name, {}):
            raise InputError(
                "{place}: season '{name}' has two layers that end at {depth:g} m. Give the depth "
                "of each layer's bottom below the surface, and not its thickness.",
                place=table.place(row, "depth"),
                name=name,
                depth=depth,
            )
        if layers[name] and depth < max(layers[name]):
            table.notes.block(
                "season_depths_fall",
                "{place}: this layer of season '{name}' ends above an earlier one, so it was put "
                "on top. Give the depth of each layer's bottom and not its thickness, from the top "
                "down.",
                place=table.place(row, "depth"),
                name=name,
            )
        layers[name][round(depth, 2)] = SeasonLayer(depth, factor, rho)
        own = _months(table, row, text)
        if own and months.setdefault(name, own) != own:
            raise InputError(
                "{place}: the rows of season '{name}' give different months. Give them once.",
                place=table.place(row, "months"),
                name=name,
            )
    seasons = [SoilSeason(name, [*own.values()], months.get(name)) for name, own in layers.items()]
    try:
        require_one_year(seasons)
    except InputError as error:
        raise InputError("Layer '{layer}': {error}", layer=table.name, error=error) from error
    _remark(table, seasons)
    return seasons


def _months(table: Table, row: Row, cell: str) -> Months:
    """A lone number is a count. Calendar months are a list, a range or a name."""
    text = cell.lower().strip()
    if not text:
        return None
    if count := _COUNT.fullmatch(text):
        if 0 < (length := float((count[1] or count[2]).replace(",", "."))) <= len(_NAMES):
            return length
    elif not re.fullmatch(r"\d+,\d+", text):  # which may be a decimal, or two months
        items = re.split(r"[;, ]+", re.sub(r" *(?:[-–]| to | a ) *", "-", text).strip(";"))
        runs = [[_month(end) for end in item.split("-")] for item in items]
        if all(len(run) <= 2 and all(run) for run in runs):
            listed = {
                (run[0] - 1 + more) % 12 + 1
                for run in runs
                for more in range((run[-1] - run[0]) % 12 + 1)
            }
            return tuple(sorted(listed))
    raise InputError(
        "{place}: '{cell}' is not clear. Give a number of months up to 12, as in 3 or 1.5, or "
        "calendar months, as in 6-8 or 12;1;2.",
        place=table.place(row, "months"),
        cell=cell,
    )


def _month(word: str) -> int:
    """From 1 to 12, or 0 if it is no month."""
    for number, names in enumerate(_NAMES, 1):
        is_named = len(word) >= 3 and any(each.startswith(word) for each in names.split())
        if is_named or word in (f"{number}", f"{number:02}"):
            return number
    return 0


def _may_be_one(one: SoilSeason, other: SoilSeason) -> bool:
    """A slip in a name parts a thaw's wet top from the frost below it."""
    depths = [{layer.depth for layer in each.layers} for each in (one, other)]
    is_dated_apart = None not in (one.months, other.months) and one.months != other.months
    likeness = SequenceMatcher(None, folded(one.name), folded(other.name)).ratio()
    return likeness >= _ALIKE and not is_dated_apart and depths[0].isdisjoint(depths[1])


def _remark(table: Table, seasons: list[SoilSeason]) -> None:
    for season in seasons:
        if season.length:
            table.notes.note(
                "months_counted",
                "Layer '{layer}': season '{name}' was read as lasting {length:g} of the 12 months. "
                "If a calendar month was meant, write it as a range, such as 7-7 for July.",
                layer=table.name,
                name=season.name,
                length=season.length,
            )
        elif season.months is None:
            table.notes.note(
                "season_without_months",
                "Layer '{layer}': season '{name}' has no 'months', so its risk counts all year "
                "wherever it is the worst. Fill them in.",
                layer=table.name,
                name=season.name,
            )
    for one, other in combinations(seasons, 2):
        if _may_be_one(one, other):
            table.notes.block(
                "season_names_alike",
                "Layer '{layer}', field 'name': '{one}' and '{other}' were taken as two seasons. "
                "If they are layers of one, which can be far worse, spell them alike. Otherwise "
                "give each its months.",
                layer=table.name,
                one=one.name,
                other=other.name,
            )
        if shared := sorted(set(one.calendar) & set(other.calendar)):
            table.notes.note(
                "seasons_overlap",
                "Layer '{layer}': seasons '{one}' and '{other}' share these months: {months}. The "
                "worse counts there. Correct 'months' if that is not meant.",
                layer=table.name,
                one=one.name,
                other=other.name,
                months=", ".join(map(str, shared)),
            )
