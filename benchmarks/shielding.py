"""The time to assess a yard of 30 masts, 24 sagging wires and 200 items, and to map its cover.

/usr/bin/python3 benchmarks/shielding.py
"""

import sys
import time
from pathlib import Path

import numpy as np
from measuring import print_table
from shapely.affinity import rotate
from shapely.geometry import LineString, Point, box

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "scripts"))

from headless import import_checkout

import_checkout()

from earthrisk.core import Equipment, Mast, ShieldWire, assess_shielding
from earthrisk.core.lightning.shielding.cover import cover_at
from earthrisk.core.lightning.shielding.placement import MastBrief, place_masts
from earthrisk.core.lightning.shielding.yard import Shields


def yard() -> tuple[list[Equipment], list[Mast], list[ShieldWire]]:
    """200 × 140 m, with 80 blocks, 60 buses and 60 points."""
    random = np.random.default_rng(1)
    masts = [Mast(40 * i, 35 * j, 22) for i in range(6) for j in range(5)]
    wires = [
        ShieldWire((40 * i, 35 * j, 22), (40 * i, 35 * j + 35, 22), 1)
        for i in range(6)
        for j in range(4)
    ]
    items = []
    for number, (x, y) in enumerate(random.uniform((5, 5), (185, 130), (200, 2))):
        width, depth = random.uniform(2, 8, 2)
        block, bus = box(x, y, x + width, y + depth), LineString([(x, y), (x + 4 * width, y)])
        shape = rotate(
            (block, block, bus, Point(x, y), bus, block, Point(x, y), bus, block, Point(x, y))[
                number % 10
            ],
            random.uniform(0, 90),
        )
        items.append(Equipment(str(number), shape, random.uniform(4, 12), bil=650))
    return items, masts, wires


def main() -> None:
    items, masts, wires = yard()
    jobs = {
        "Every item": lambda: assess_shielding(items, masts, wires),
        "Every item, with flashovers": lambda: assess_shielding(
            items, masts, wires, flash_density=10
        ),
        "The cover at one height": lambda: cover_at(
            Shields(masts, wires), 12, 20, (-20, -20, 220, 160)
        ),
        "Masts for class II, from none": lambda: place_masts(
            Shields([], []), items, [30] * len(items), MastBrief(25, 3)
        ),
    }
    rows = []
    for name, job in jobs.items():
        start = time.process_time()
        job()
        rows.append((name, f"{time.process_time() - start:.1f}"))
    print_table(("Job", "Processor time (s)"), rows)


if __name__ == "__main__":
    main()
