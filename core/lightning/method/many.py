"""The full method for many structures. Those of one kind go through its formulas as arrays."""

from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import repeat
from typing import Any, TypeVar

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ..standard.loss_factors import C_P
from .components import passes
from .description import Description, LightningBasis
from .doubts import Doubt
from .full import FullWorking, working_of
from .kinds import Kind
from .resolve import kind_of

_Working = TypeVar("_Working")
Method = Callable[[Iterable[Description], LightningBasis], Iterator[_Working | InputError]]
"""Gives each description's working in turn, or else what is wrong with it."""

_FEWEST = 8  # of a kind; fewer are quicker one by one
_MOST_KINDS = 2000  # held at once, since each has a whole worksheet


def one_by_one(method: Callable[[Description, LightningBasis], _Working]) -> Method[_Working]:
    def workings(
        descriptions: Iterable[Description], basis: LightningBasis
    ) -> Iterator[_Working | InputError]:
        for each in descriptions:
            try:
                yield method(each, basis)
            except InputError as error:
                yield error

    return workings


class _Assessed:
    """One working, for one structure or with arrays for `count` of them."""

    def __init__(self, working: FullWorking, count: int) -> None:
        self.working, self._count = working, count
        self.figures = [working.figures()] if count == 1 else self._figures()

    @cached_property
    def component_rows(self) -> list[list[tuple[Any, ...]]]:
        return list(map(self._spread, self.working.component_rows()))

    @cached_property
    def line_rows(self) -> list[list[tuple[Any, ...]]]:
        return list(map(self._spread, self.working.line_rows()))

    def _figures(self) -> list[dict[str, Any]]:
        checks = self.working.assessment.checks
        ratios = np.array([np.broadcast_to(check.ratio, self._count) for check in checks])
        governs = np.array([check.risk for check in checks])[ratios.argmax(axis=0)]
        columns = self.working.quantities() | {"ratio": ratios.max(axis=0), "governs": governs}
        return [dict(zip(columns, own, strict=True)) for own in self._spread(columns.values())]

    def _spread(self, cells: Iterable[Any]) -> list[tuple[Any, ...]]:
        """A row for each structure. A cell that is no array is the same for all."""
        count = self._count
        columns = [e.tolist() if isinstance(e, np.ndarray) else repeat(e, count) for e in cells]
        return list(zip(*columns, strict=True))


class TownWorking:
    """Answers as a `FullWorking` would, but the sizes in its `worksheet` may be another's."""

    __slots__ = ("_assessed", "_number", "has_answer", "passes", "worksheet")

    def __init__(self, assessed: _Assessed, number: int) -> None:
        self._assessed, self._number = assessed, number
        self.worksheet = assessed.working.worksheet
        self.passes = self.has_answer = passes(assessed.figures[number]["ratio"])

    def trial(self, other: Description) -> tuple[float, Sequence[Doubt]]:
        return self._assessed.working.trial(other)

    def figures(self, is_settled: bool = True) -> dict[str, Any]:
        return self._assessed.figures[self._number]

    def component_rows(self) -> list[tuple[Any, ...]]:
        return [each[self._number] for each in self._assessed.component_rows]

    def line_rows(self) -> list[tuple[Any, ...]]:
        return [each[self._number] for each in self._assessed.line_rows]


class _Alike:
    """The structures of one kind. All must be added before any is asked for."""

    def __init__(self, kind: Kind) -> None:
        self._kind, self._count, self._sizes = kind, 0, array("d")

    def add(self, description: Description) -> int:
        """Returns its number among them."""
        self._sizes.extend(self._kind.sizes_of(description))
        self._count += 1
        return self._count - 1

    @cached_property
    def _table(self) -> Floats:
        return np.frombuffer(self._sizes).reshape(self._count, -1)

    def working(self, description: Description, number: int) -> TownWorking:
        # A structure's costs are entered in its worksheet, so it cannot share one.
        if self._count >= _FEWEST and C_P.name not in description.given:
            return TownWorking(self._together, number)
        sheet = self._kind.sheet.with_sizes_of(description.lines)
        building = self._kind.sized(self._table[number].tolist())
        return TownWorking(_Assessed(working_of(building, sheet, description.given), 1), 0)

    @cached_property
    def _together(self) -> _Assessed:
        building = self._kind.sized(self._table.T)
        working = working_of(building, self._kind.sheet.with_sizes_of(()), {})
        return _Assessed(working, self._count)


def assess_many(
    descriptions: Iterable[Description], basis: LightningBasis
) -> Iterator[TownWorking | InputError]:
    """A `Method` that gives the figures of `assess_fully`, to the last digit."""
    kinds: dict[int, _Alike] = {}
    waiting: list[tuple[_Alike, Description, int] | InputError] = []
    for description in descriptions:
        try:
            kind = kind_of(description, basis)
            alike = kinds.get(id(kind)) or kinds.setdefault(id(kind), _Alike(kind))
            waiting.append((alike, description, alike.add(description)))
        except InputError as error:
            waiting.append(error)
        if len(kinds) == _MOST_KINDS:
            yield from _workings(waiting)
            kinds, waiting = {}, []
    yield from _workings(waiting)


def _workings(
    waiting: Iterable[tuple[_Alike, Description, int] | InputError],
) -> Iterator[TownWorking | InputError]:
    for each in waiting:
        try:
            yield each if isinstance(each, InputError) else each[0].working(each[1], each[2])
        except InputError as error:
            yield error
