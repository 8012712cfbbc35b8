"""The names in the field `person`: which are the same, and which may have been meant to be."""

import re
from functools import lru_cache

from ..tables.near_misses import slips
from ..tables.text_numbers import folded, is_gap

_JOINERS = re.compile(r"[,/+&|]| (?:and|e|y) ")
_MARK = re.compile(r"\d+|[a-z]|[ivx]+")  # as in "Guard 2", "Crew B" and "Shift III"
_ANYONE = {
    *("all", "any", "anyone", "everyone", "none", "null", "unknown", "various", "tbd", "same"),
    *("todos", "todas", "qualquer", "nenhum", "desconhecido", "varios", "idem"),
}
_LONG_NAME = 8  # letters, from which two slips are allowed for


def names_in(cell: str) -> dict[str, str]:
    """Those between its semicolons as they were typed, by their form without case or accents.
    A word such as "all" or "n/a" names nobody."""
    names = (" ".join(each.split()) for each in re.split(r"[;\n]", cell))
    named = {folded(each): each for each in names if any(map(str.isalnum, each))}
    return {key: name for key, name in named.items() if not (is_gap(key) or key in _ANYONE)}


@lru_cache(maxsize=32)
def kin_among(names: tuple[str, ...]) -> dict[str, list[str]]:
    """Each folded name, with those that are like it."""
    return {one: [e for e in names if e == one or are_alike(one, e)] for one in names}


def are_alike(one: str, other: str) -> bool:
    """Whether two folded names may mean one person: by a slip of the keys, by a word more or cut
    short, or as
    lists that lack their semicolons. Names that are numbered apart are different."""
    return any(_match(a, b) for a in _readings(one) for b in _readings(other))


def _readings(name: str) -> list[list[str]]:
    words = (re.findall(r"\d+|[^\W\d_]+", each) for each in (name, *_JOINERS.split(name)))
    return [[word.lstrip("0") or "0" for word in each] for each in words if each]


def _match(one: list[str], other: list[str]) -> bool:
    if set(one) <= set(other) or set(other) <= set(one):
        return True
    if _is_short_for(one, other) or _is_short_for(other, one):
        return True
    marks = [[word for word in each if _MARK.fullmatch(word)] for each in (one, other)]
    if all(marks) and marks[0] != marks[1]:
        return False
    first, second = ("".join(w for w in each if not _MARK.fullmatch(w)) for each in (one, other))
    most = 2 if max(len(first), len(second)) >= _LONG_NAME else 1
    return slips(first, second) <= most or slips("".join(one), "".join(other)) <= 1


def _is_short_for(short: list[str], whole: list[str]) -> bool:
    """As "J. Smith" is for "John Smith". "Guard 1" is not so for "Guard 12"."""
    return len(short) == len(whole) and all(
        own == other or (other.startswith(own) and not _MARK.fullmatch(other))
        for own, other in zip(short, whole, strict=True)
    )
