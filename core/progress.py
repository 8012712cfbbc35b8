"""One callback reports progress and cancels."""

from collections.abc import Callable, Collection, Iterator
from typing import TypeVar

Progress = Callable[[float], None]
"""Takes the fraction done, from 0 to 1. It may raise `CancelledError`."""
_Item = TypeVar("_Item")
_MOST_REPORTS = 1000


def silent(fraction: float) -> None:
    """The callback of a caller who wants neither."""


def stage(progress: Progress, start: float, end: float) -> Progress:
    """The callback for a stage that fills `start` to `end` of the whole."""
    return lambda fraction: progress(start + (end - start) * fraction)


def reported(items: Collection[_Item], progress: Progress) -> Iterator[_Item]:
    """The items, with the share of them that is done reported now and then."""
    count = len(items)
    stride = 1 + count // _MOST_REPORTS
    for number, item in enumerate(items):
        if not number % stride:
            progress(number / count)
        yield item


def rising(progress: Progress) -> Progress:
    """The callback for work that may start a stage again. It never reports less than before."""
    most = 0.0

    def report(fraction: float) -> None:
        nonlocal most
        progress(most := max(most, fraction))

    return report
