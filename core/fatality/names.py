"""The names in the field `person`: which are the same, and which may have been meant to be."""

import re
from functools import lru_cache

from ..tables.near_misses import slips
from ..tables.text_numbers import folded

_JOINERS = re.compile(r"[,/+&|]| (?:and|e|y) ")
_MARK = re.compile(r"\d+|[a-z]|[ivx]+")  # as in "Guard 2", "Crew B" and "Shift III"
_LONG_NAME = 8  # letters, from which two slips are allowed for


def names_in(cell: str) -> dict[str, str]:
    """Those between its semicolons as they were typed, by their form without case or accents."""
    names = (" ".join(each.split()) for each in re.split(r"[;\n]", cell))
    return {folded(each): each for each in names if any(map(str.isalnum, each))}


@lru_cache(maxsize=32)
def kin_among(names: tuple[str, ...]) -> dict[str, list[str]]:
    """Each folded name, with those that are like it."""
    return {one: [e for e in names if e == one or are_alike(one, e)] for one in names}


def are_alike(one: str, other: str) -> bool:
    """Whether two folded names may mean one person: by a slip of the keys, by a word more, or as
    lists that lack their semicolons. Names that are numbered apart are different."""
    return any(_match(a, b) for a in _readings(one) for b in _readings(other))


def _readings(name: str) -> list[list[str]]:
    words = (re.findall(r"\d+|[^\W\d_]+", each) for each in (name, *_JOINERS.split(name)))
    return [[word.lstrip("0") or "0" for word in each] for each in words if each]


def _match(one: list[str], other: list[str]) -> bool:
    if set(one) <= set(other) or set(other) <= set(one):
        return True
    marks = [[word for word in each if _MARK.fullmatch(word)] for each in (one, other)]
    if all(marks) and marks[0] != marks[1]:
        return False
    first, second = ("".join(w for w in each if not _MARK.fullmatch(w)) for each in (one, other))
    most = 2 if max(len(first), len(second)) >= _LONG_NAME else 1
    return slips(first, second) <= most or slips("".join(one), "".join(other)) <= 1
