"""Looks factors up, and records each with where it came from."""

from enum import Enum
from typing import NamedTuple

from ..errors import InputError
from ..wording import tr
from .description import Given, Rules
from .editions import Factor


class Origin(Enum):
    GIVEN = "given"
    DEFAULT = "default"
    DERIVED = "derived"


class Entry(NamedTuple):
    """`place` is such as ("line", "power"), and is empty for the structure itself."""

    place: tuple[str, ...]
    factor: Factor
    value: float
    row: str
    origin: Origin


def first(name: str, *sources: Given) -> float | str | None:
    for source in sources:
        if name in source:
            return source[name]
    return None


class Ledger:
    """The factors of one structure. `doubts` are warnings about its result."""

    def __init__(self, rules: Rules) -> None:
        self.rules, self.edition = rules, rules.edition
        self.place: tuple[str, ...] = ()
        self.entries: list[Entry] = []
        self.doubts: list[str] = []

    def take(self, factor: Factor, *sources: Given, default: float | str | None = None) -> float:
        """The factor from the first source that has it, or else a default."""
        given = first(factor.name, *sources)
        if given is not None:
            return self.record(factor, given, Origin.GIVEN)
        if default is None:
            default = self.default(factor)
        if default is None:
            raise InputError(tr("'{field}' is missing.", field=factor.name))
        return self.record(factor, default, Origin.DEFAULT)

    def default(self, factor: Factor) -> float | str | None:
        return self.rules.defaults.get(factor.name, factor.default)

    def optional(self, factor: Factor, *sources: Given) -> float | None:
        given = first(factor.name, *sources)
        return None if given is None else self.record(factor, given, Origin.GIVEN)

    def take_as(self, factor: Factor, given: float | str | None, default: str | None) -> float:
        """Like `take`, for a factor that the caller has looked for under several names."""
        return self.take(factor, {} if given is None else {factor.name: given}, default=default)

    def derive(self, factor: Factor, value: float | str) -> float:
        return self.record(factor, value, Origin.DERIVED)

    def record(self, factor: Factor, given: float | str, origin: Origin) -> float:
        value = self.number(factor, given)
        row = given if isinstance(given, str) else ""
        self.entries.append(Entry(self.place, factor, value, row, origin))
        return value

    def number(self, factor: Factor, given: float | str) -> float:
        value = factor.value(given, self.edition) if isinstance(given, str) else given
        if value is None:
            raise InputError(
                tr(
                    "'{row}' is not an option of '{field}' in this method. Give a number, or one "
                    "of: {options}.",
                    row=given,
                    field=factor.name,
                    options=", ".join(factor.rows_in(self.edition)),
                )
            )
        return value

    def doubt(self, message: str) -> None:
        if message not in self.doubts:
            self.doubts.append(message)

    def defaults(self) -> list[Entry]:
        """Each default that was used, once."""
        used = {
            (entry.factor.name, entry.value): entry
            for entry in self.entries
            if entry.origin is Origin.DEFAULT
        }
        return list(used.values())
