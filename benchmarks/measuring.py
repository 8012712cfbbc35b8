"""What the benchmarks' processes share. It needs nothing but Python, on Linux."""

from collections.abc import Iterable, Sequence
from pathlib import Path

PROBES = [(5.0, 5.0), (0.0, 0.0), (-(0.5**0.5), -(0.5**0.5))]
"""The centre of the corner mesh, for touch, and the two feet of a step out from the corner."""


def peak_megabytes() -> float:
    """Unlike `ru_maxrss`, this does not start from the parent's peak."""
    return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1024


def print_table(head: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """As Markdown, a row at a time."""
    print(f"\n| {' | '.join(head)} |\n|{' --- |' * len(head)}", flush=True)
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)
