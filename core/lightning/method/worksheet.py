"""Looks factors up, and records each with where it came from."""

from collections.abc import Sequence
from enum import Enum
from typing import Any, NamedTuple

from ...errors import InputError
from ...findings import Finding
from ..standard.editions import Factor
from ..standard.factors import A_DJ, LENGTH
from .description import Given, LightningBasis, LineEntry
from .doubts import Doubt, OtherReading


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


_GIVEN, _DEFAULT, _DERIVED = Origin


class Worksheet:
    """The factors of one structure. `took` names the settings that its result rests on.

    A town makes millions of look-ups, so they are kept bare, and entries are made when asked for.
    """

    def __init__(self, basis: LightningBasis) -> None:
        self.basis, self.edition = basis, basis.edition
        self.place: tuple[str, ...] = ()
        self.doubts: list[Doubt] = []
        self.took: set[str] = set()
        self.assumed_soil: float | None = None
        """Ω·m, for the buried lines whose fields state none."""
        self._used: list[tuple[tuple[str, ...], Factor, float, float | str, Origin]] = []
        self._lines: Sequence[LineEntry] | None = None
        self._digests: dict[Any, Any] = {}
        self._shares_used = False

    def with_sizes_of(self, lines: Sequence[LineEntry]) -> "Worksheet":
        """A copy for a structure that differs only in its sizes."""
        other = Worksheet(self.basis)
        other.doubts, other.took, other._used = [*self.doubts], {*self.took}, self._used
        other._shares_used = self._shares_used = True
        other.assumed_soil = self.assumed_soil
        other._lines, other._digests = lines, self._digests
        return other

    def take(self, factor: Factor, *sources: Given, default: float | str | None = None) -> float:
        """The factor from the first source that has it, or else a default."""
        name = factor.name
        for source in sources:
            if name in source:
                return self.record(factor, source[name], _GIVEN)
        if default is None:
            default = self.basis.defaults.get(name, factor.default)
        if default is None:
            raise InputError("'{field}' is missing.", field=name)
        return self.record(factor, default, _DEFAULT)

    def default(self, factor: Factor) -> float | str | None:
        return self.basis.defaults.get(factor.name, factor.default)

    def optional(self, factor: Factor, *sources: Given) -> float | None:
        for source in sources:
            if factor.name in source:
                return self.record(factor, source[factor.name], _GIVEN)
        return None

    def take_as(self, factor: Factor, given: float | str | None, default: str | None) -> float:
        """Like `take`, for a factor that the caller has looked for under several names."""
        if given is None:
            return self.take(factor, default=default)
        return self.record(factor, given, _GIVEN)

    def derive(self, factor: Factor, value: float | str) -> float:
        return self.record(factor, value, _DERIVED)

    def record(self, factor: Factor, given: float | str, origin: Origin) -> float:
        value = factor.rows_in[self.edition].get(given) if isinstance(given, str) else given
        if value is None:
            value = self.number(factor, given)
        if self._shares_used:
            self._used, self._shares_used = [*self._used], False
        self._used.append((self.place, factor, value, given, origin))
        self._digests = {}  # not cleared, since copies share it
        return value

    def number(self, factor: Factor, given: float | str) -> float:
        value = factor.rows_in[self.edition].get(given) if isinstance(given, str) else given
        if value is None:
            raise InputError(
                "'{row}' is not an option of '{field}' in this method. Give a number, or one "
                "of: {options}.",
                row=given,
                field=factor.name,
                options=", ".join(factor.rows_in[self.edition]),
            )
        return value

    def doubt(self, finding: Finding, reading: OtherReading | None = None) -> None:
        self.doubts.append(Doubt(finding, reading))

    @property
    def entries(self) -> list[Entry]:
        entries = [
            Entry(place, factor, value, given if isinstance(given, str) else "", origin)
            for place, factor, value, given, origin in self._used
        ]
        sections = [each for line in self._lines or () for each in line.sections]
        for size in (LENGTH, A_DJ) if sections else ():
            own = (float(each[size.name]) for each in sections if size.name in each)
            entries = [
                each._replace(value=next(own))
                if each.factor is size and each.origin is _GIVEN
                else each
                for each in entries
            ]
        return entries

    def values(self, *factors: Factor) -> list[float]:
        """Of factors that are not sizes."""
        if factors not in self._digests:
            self._digests[factors] = [e[2] for e in self._used if e[1] in factors]
        return list(self._digests[factors])

    def defaults(self) -> tuple[frozenset[str], tuple[str, ...]]:
        """The names of the defaults that were used, and each of them once as field=value."""
        if _DEFAULT not in self._digests:
            used = dict.fromkeys((e[1].name, e[2]) for e in self._used if e[4] is _DEFAULT)
            texts = tuple(f"{name}={value:g}" for name, value in used)
            self._digests[_DEFAULT] = frozenset(name for name, _ in used), texts
        names, texts = self._digests[_DEFAULT]
        return names, texts
