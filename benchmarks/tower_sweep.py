"""Times a fault that is moved along a line, and the study that counts each tower in its risk.

    /usr/bin/python3 benchmarks/tower_sweep.py

It prints Markdown, with the least processor time of three runs.
"""

import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path[:0] = [str(ROOT / "scripts"), str(ROOT / "tests" / "support")]

from headless import import_checkout

import_checkout()

import layouts
from measuring import least, print_table
from shapely.geometry import box

from earthrisk.core import (
    EarthWire,
    Exposure,
    Fault,
    FaultLevel,
    LineSources,
    Soil,
    Study,
    run_study,
)
from earthrisk.core.faults.towers import line_profiles

ENDS = {"near_positive": 6.35j, "near_zero": 6.35j, "far_positive": 30j, "far_zero": 30j}
SOURCES = LineSources(kilovolts=132, positive=0.1 + 0.4j, zero=0.3 + 1.2j, **ENDS)


def level(towers: int, sources: LineSources | None = SOURCES) -> FaultLevel:
    wire = EarthWire(
        name="North",
        impedance=0.3493 + 0.751j,
        mutual=0.0493 + 0.3055j,
        span=300,
        spans=towers + 1,
        tower_resistance=10,
        end_resistance=0.2,
        feed=500,
        sources=sources,
    )
    return FaultLevel(time=0.5, wires=[wire], local_current=12_000)


def study(sources: LineSources | None) -> None:
    run_study(
        Study(
            conductors=layouts.square_grid(100, 11, 0.01),
            soil=Soil([100]),
            outline=box(0, 0, 100, 100),
            faults=[Fault(0.5, 0.1, name="station"), Fault(0.5, 15, name="North")],
            exposure=Exposure(1000, 4),
            current=level(500, sources),
        )
    )


if __name__ == "__main__":
    jobs = {
        "Sweep of 500 towers": lambda: line_profiles(level(500), 0.5),
        "Study of a 100 m grid, without the sweep": lambda: study(None),
        "The same, with 500 towers in its risk": lambda: study(SOURCES),
    }
    print_table(
        ["Job", "Seconds"], ([name, least(work, time.process_time)] for name, work in jobs.items())
    )
