"""Work that is kept from one run to the next, so that only what an edit touched is done again."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

Outcome = TypeVar("Outcome")


class Memory:
    """The last outcome of each topic. Outcomes are shared, so nobody may change one."""

    def __init__(self) -> None:
        self._kept: dict[str, tuple[object, Any]] = {}

    def recall(
        self,
        topic: str,
        inputs: object,
        work: Callable[[], Outcome],
        is_current: Callable[[Outcome], bool] = lambda _: True,
    ) -> Outcome:
        """`inputs` is all that `work` depends on, besides what `is_current` tests."""
        kept = self._kept.get(topic)
        if kept is None or kept[0] != inputs or not is_current(kept[1]):
            kept = self._kept[topic] = inputs, work()
        return cast(Outcome, kept[1])


class Archive(Memory):
    """Every outcome of each topic, for work that goes back and forth between a few inputs."""

    def __init__(self) -> None:
        self._all: dict[str, list[tuple[object, Any]]] = {}

    def recall(
        self,
        topic: str,
        inputs: object,
        work: Callable[[], Outcome],
        is_current: Callable[[Outcome], bool] = lambda _: True,
    ) -> Outcome:
        kept = self._all.setdefault(topic, [])
        for given, outcome in kept:
            if given == inputs and is_current(outcome):
                return cast(Outcome, outcome)
        kept.append((inputs, fresh := work()))
        return fresh
