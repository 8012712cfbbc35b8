"""Keeps Python's collector of cycles from searching a town again and again as it is built."""

import gc
import itertools
from collections.abc import Iterator
from contextlib import contextmanager

MANY = 2000  # features
_TOWNS = itertools.count()


@contextmanager
def uncollected() -> Iterator[None]:
    """For making many objects that nearly all live on.

    The collector would take a quarter of the time and free nothing. It serves the whole process, so
    only the one who stopped it starts it again.
    """
    if not gc.isenabled():
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        if not gc.get_freeze_count():  # these two make every object old, with no search
            gc.freeze()
            gc.unfreeze()
        gc.enable()


@contextmanager
def in_bulk(count: int) -> Iterator[None]:
    """For work on `count` structures."""
    if count < MANY:
        yield
        return
    if gc.isenabled() and next(_TOWNS):
        gc.collect()  # what an earlier town left
    with uncollected():
        yield
