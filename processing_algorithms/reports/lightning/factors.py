"""The tables of every factor that went into a structure's risk."""

from collections.abc import Collection, Iterator

from ....core.lightning.method.resolve import WHOLE
from ....core.lightning.method.worksheet import Entry, Origin, Worksheet
from ....core.lightning.standard.editions import Edition, Factor
from ....core.lightning.standard.factors import KIND
from ....core.lightning.standard.option_names import row_in_words
from ....core.wording import numeral, tr
from ..numbers import figure
from ..page import Grid

_COLUMNS = 3  # more would not fit a page
_MARKS = {Origin.GIVEN: "", Origin.DERIVED: " †", Origin.DEFAULT: " *"}
_Heading = tuple[str, str]
"""A name, and the zone that it is in."""
_Values = dict[Factor, list[str]]


def factor_tables(worksheet: Worksheet, assumed: Collection[str]) -> list[Grid]:
    """Tables for the structure, its lines, its zones and its systems, with a column for each.

    `assumed` names the factors that reached the worksheet as given, but were filled in before.
    """
    kinds: dict[str, dict[_Heading, _Values]] = {
        kind: {} for kind in ("", "zone", "line", "system")
    }
    for entry in worksheet.entries:
        kind, heading = _place(entry.place)
        texts = kinds[kind].setdefault(heading, {}).setdefault(entry.factor, [])
        if (text := _value(entry, entry.factor.name in assumed)) not in texts:
            texts.append(text)
    titles = {
        "": tr("Structure"),
        "zone": tr("Zones"),
        "line": tr("Lines"),
        "system": tr("Systems"),
    }
    grids = (_grids(titles[kind], columns, worksheet.edition) for kind, columns in kinds.items())
    return [grid for each in grids for grid in each]


def line_name(name: str) -> str:
    """A line with no name of its own goes by its kind."""
    return row_in_words(name) if name in KIND.rows else name


def _place(place: tuple[str, ...]) -> tuple[str, _Heading]:
    match place:
        case ("line", line):
            return "line", (line_name(line), "")
        case ("line", line, section):
            return "line", (
                tr("{line}, section {section}", line=line_name(line), section=section),
                "",
            )
        case ("zone", zone) if zone != WHOLE:
            return "zone", (zone, "")
        case ("system", zone, line):
            return "system", (line_name(line) or tr("no line"), "" if zone == WHOLE else zone)
    return "", (tr("Value"), "")


def _joined(headings: list[_Heading]) -> str:
    zones: dict[str, list[str]] = {}
    for name, zone in headings:
        zones.setdefault(name, []).extend(filter(None, [zone]))
    return "; ".join(f"{name} ({', '.join(own)})" if own else name for name, own in zones.items())


def _value(entry: Entry, is_assumed: bool) -> str:
    mark = _MARKS[Origin.DEFAULT if is_assumed else entry.origin]
    if not entry.factor.symbol:
        return {"yes": tr("Yes"), "no": tr("No")}.get(entry.row, row_in_words(entry.row)) + mark
    number = numeral(entry.value, ".4g") if 1e-3 <= entry.value < 1000 else figure(entry.value)
    return f"{number} ({row_in_words(entry.row)}){mark}" if entry.row else number + mark


def _grids(title: str, columns: dict[_Heading, _Values], edition: Edition) -> Iterator[Grid]:
    """Columns that hold the same values are shown as one."""
    alike: list[tuple[list[_Heading], _Values]] = []
    for heading, values in columns.items():
        same = next((headings for headings, other in alike if other == values), None)
        if same is None:
            alike.append(([heading], values))
        else:
            same.append(heading)
    for start in range(0, len(alike), _COLUMNS):
        shown = alike[start : start + _COLUMNS]
        rows = [
            [factor.symbol, factor.meaning, factor.table(edition)]
            + ["; ".join(values.get(factor, ())) for _, values in shown]
            for factor in dict.fromkeys(factor for _, values in shown for factor in values)
        ]
        header = [tr("Symbol"), tr("Factor"), tr("Table"), *(_joined(each) for each, _ in shown)]
        caption = tr("{part}: the factors (* a default; † derived from others)", part=title)
        yield Grid(header, rows, caption=caption)
