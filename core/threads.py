"""Work on several cores. numpy, scipy and GEOS let go of Python's lock while they compute.

Only the caller's thread reports progress, so a cancelled run returns at once. What was under way
finishes unseen.
"""

import os
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from functools import wraps
from typing import ParamSpec, TypeVar

from .progress import Progress

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")
Arguments = ParamSpec("Arguments")

WORKERS = min(os.cpu_count() or 1, 4)
"""More would mostly queue for Python's lock, and each one holds a tile in memory."""

_POLL = 0.2  # s
_STACK = 16 * 2**20  # bytes, as a main thread has on Linux, twice over
_sizing = threading.Lock()
_this_thread = threading.local()


@contextmanager
def _large_stacks() -> Iterator[None]:
    """Python has one stack size for all new threads, so it is ours only while ours start."""
    with _sizing:
        before = threading.stack_size(_STACK)
        try:
            if before > _STACK:
                threading.stack_size(before)
            yield
        finally:
            threading.stack_size(before)


class _Pool(ThreadPoolExecutor):
    """Threads with large stacks."""

    def __init__(self, workers: int) -> None:
        super().__init__(workers, initializer=setattr, initargs=(_this_thread, "is_large", True))

    def start(self, work: Callable[..., Outcome], *arguments: object) -> Future[Outcome]:
        with _large_stacks():
            return self.submit(work, *arguments)


def on_large_stack(work: Callable[Arguments, Outcome]) -> Callable[Arguments, Outcome]:
    """`work`, run on a thread of ours while the caller waits. Call LAPACK only through this.

    OpenBLAS's LU needs more than the 512 KiB of stack that a Processing thread has on macOS, in
    some builds even for a 3 by 3 matrix, and takes QGIS down with it. `work` must not report
    progress or touch a layer.
    """

    @wraps(work)
    def moved(*arguments: Arguments.args, **named: Arguments.kwargs) -> Outcome:
        if getattr(_this_thread, "is_large", False):
            return work(*arguments, **named)
        with _Pool(1) as pool:
            return pool.start(lambda: work(*arguments, **named)).result()

    return moved


def in_threads(
    work: Callable[[Item], Outcome], items: Sequence[Item], progress: Progress
) -> Iterator[Outcome]:
    """The outcome for each item, in order. Few are held at a time."""
    pool = _Pool(WORKERS)
    ahead = 2 * WORKERS
    waiting: deque[Future[Outcome]] = deque(pool.start(work, item) for item in items[:ahead])
    try:
        for done in range(len(items)):
            progress(done / len(items))
            while not wait([waiting[0]], _POLL).done:
                progress(done / len(items))
            if done + ahead < len(items):
                waiting.append(pool.start(work, items[done + ahead]))
            yield waiting.popleft().result()
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


def begun(work: Callable[[], Outcome]) -> Callable[[Progress], Outcome]:
    """Start `work` beside the caller's own. What is returned waits for it, and can be cancelled."""
    pool = _Pool(1)
    future = pool.start(work)
    pool.shutdown(wait=False)

    def outcome(progress: Progress) -> Outcome:
        while not wait([future], _POLL).done:
            progress(0.0)
        return future.result()

    return outcome


def watched(work: Callable[[], Outcome], progress: Progress) -> Outcome:
    """The outcome of one long library call, which can be cancelled while it runs."""
    progress(0.0)
    return begun(work)(progress)
