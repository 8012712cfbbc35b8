"""Keeps Python's collector of cycles from searching a town again and again as it is built."""

import gc
import itertools
from collections.abc import Iterator
from contextlib import contextmanager

_MANY = 2000  # structures
_TOWNS = itertools.count()


@contextmanager
def in_bulk(count: int) -> Iterator[None]:
    """For work on `count` structures, whose objects nearly all live until it ends.

    The collector would take a quarter of the time and free nothing. It serves the whole process, so
    only the one who stopped it starts it again.
    """
    if count < _MANY or not gc.isenabled():
        yield
        return
    if next(_TOWNS):
        gc.collect()  # what an earlier town left
    gc.disable()
    try:
        yield
    finally:
        if not gc.get_freeze_count():  # these two make every object old, with no search
            gc.freeze()
            gc.unfreeze()
        gc.enable()
