"""What the benchmarks' processes share. It needs nothing but Python, on Linux."""

import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

PROBES = [(5.0, 5.0), (0.0, 0.0), (-(0.5**0.5), -(0.5**0.5))]
"""The centre of the corner mesh, for touch, and the two feet of a step out from the corner."""


def peak_megabytes() -> float:
    """Unlike `ru_maxrss`, this does not start from the parent's peak."""
    return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1024


def least(work: Callable[[], object], clock: Callable[[], float] = time.perf_counter) -> str:
    """The seconds of the quickest of three runs."""
    seconds = []
    for _ in range(3):
        began = clock()
        work()
        seconds.append(clock() - began)
    return f"{min(seconds):.2g}"


def print_table(head: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """As Markdown, a row at a time."""
    print(f"\n| {' | '.join(head)} |\n|{' --- |' * len(head)}", flush=True)
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)
