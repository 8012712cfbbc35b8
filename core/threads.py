"""Work on several cores. numpy, scipy and GEOS let go of Python's lock while they compute.

Only the caller's thread reports progress, so a cancelled run returns at once. What was under way
finishes unseen.
"""

import ctypes
import os
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from functools import cache, partial, wraps
from typing import Any, ParamSpec, TypeVar

from .errors import CancelledError
from .progress import Progress

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")
Arguments = ParamSpec("Arguments")

WORKERS = min(os.cpu_count() or 1, 4)
"""More would mostly queue for Python's lock, and each one holds a tile in memory."""

_POLL = 0.05  # s
_STACK = 16 * 2**20  # bytes, as a main thread has on Linux, twice over
_sizing = threading.Lock()
_blas_lock = threading.Lock()
_blas_users: list[list[int]] = []  # each has the thread counts from before the first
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


def side_by_side(
    works: Sequence[Callable[[Progress], Outcome]], progress: Progress
) -> list[Outcome]:
    """The outcomes of long jobs of many small steps, each on a thread of ours.

    Their mean progress is passed on. If one fails, or the caller cancels, the others stop at their
    next report. They must share no geometry, which GEOS changes as it reads.
    """
    reports: deque[tuple[int, float]] = deque()
    stopped, shares = threading.Event(), [0.0] * len(works)

    def report(job: int, fraction: float) -> None:
        if stopped.is_set():
            raise CancelledError
        reports.append((job, fraction))

    pool = _Pool(len(works))
    with _one_blas_thread():
        try:
            futures = [pool.start(work, partial(report, job)) for job, work in enumerate(works)]
            while True:
                done, running = wait(futures, _POLL)
                progress(sum(shares) / len(shares))
                for _ in range(len(reports)):
                    job, fraction = reports.popleft()
                    if fraction > shares[job]:
                        shares[job] = fraction
                        progress(sum(shares) / len(shares))
                for each in done:
                    each.result()
                if not running:
                    return [each.result() for each in futures]
        finally:
            stopped.set()
            pool.shutdown(wait=False)


@contextmanager
def _one_blas_thread() -> Iterator[None]:
    """After each small product, OpenBLAS's threads spin on the cores that ours need. Their number
    is the whole process's, so the last user to leave puts it back."""
    with _blas_lock:
        before = _blas_users[0] if _blas_users else [get() for get, _ in _openblas()]
        _blas_users.append(before)
        for _, put in _openblas():
            put(1)
    try:
        yield
    finally:
        with _blas_lock:
            _blas_users.pop()
            for (_, put), count in zip(_openblas(), before, strict=True):
                put(1 if _blas_users else count)


@cache
def _openblas() -> list[tuple[Any, Any]]:
    """What gets and sets the threads of the OpenBLAS behind numpy and scipy. Where it cannot be
    found, as on Windows, this is empty, which only costs time."""
    import scipy.linalg  # noqa: F401 - loads the two modules

    found = []
    for module in ("numpy.linalg._umath_linalg", "scipy.linalg._fblas"):
        try:
            library = ctypes.CDLL(vars(sys.modules[module])["__file__"])
        except (KeyError, OSError):
            continue
        for name in ("openblas_{}", "openblas_{}64_", "scipy_openblas_{}", "scipy_openblas_{}64_"):
            get, put = (name.format(f"{verb}_num_threads") for verb in ("get", "set"))
            if hasattr(library, get) and hasattr(library, put):
                found.append((library[get], library[put]))
    return found
