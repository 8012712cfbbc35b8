"""Jobs side by side."""

import threading

import pytest

from earthrisk.core import threads
from earthrisk.core.errors import CancelledError
from earthrisk.core.progress import silent


def blas_threads(_=None):
    return [get() for get, _ in threads._openblas()]


def test_blas_has_one_thread_meanwhile_and_gets_its_own_back():
    before = blas_threads()
    if not before:
        pytest.skip("This numpy has no OpenBLAS that can be found.")
    try:
        for _, put in threads._openblas():
            put(2)
        assert threads.side_by_side([blas_threads] * 2, silent) == [[1] * len(before)] * 2
        assert blas_threads() == [2] * len(before)
    finally:
        for (_, put), count in zip(threads._openblas(), before, strict=True):
            put(count)


def test_a_job_that_fails_stops_the_other():
    stopped = threading.Event()

    def endless(progress):
        try:
            while not stopped.wait(0.01):
                progress(0.0)
        except CancelledError:
            stopped.set()

    with pytest.raises(ZeroDivisionError):
        threads.side_by_side([endless, lambda _: 1 / 0], silent)
    assert stopped.wait(30)
