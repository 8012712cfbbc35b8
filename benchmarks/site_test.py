"""How much a fall-of-potential test narrows the soil's range, and how often that holds the truth.

/usr/bin/python3 benchmarks/site_test.py [SITES [FIRST SEED]]
"""

import sys
from dataclasses import replace
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path[:0] = [str(ROOT / "scripts"), str(ROOT / "tests" / "support")]

from headless import import_checkout

import_checkout()

import numpy as np
from measuring import print_table
from soil_sites import small_study
from synthetic_surveys import field_case, stepped_case
from tested_sites import codes, noisy, site_test, true_curve

from earthrisk import core

PROBE = (130, 10)


def one_site(seed: int) -> tuple[dict[str, tuple[float, float, float]], list[str]]:
    """Each range's low end, the truth and its high end, and the test's findings that block.

    The two generators take turns. A test that is not weighed leaves the range as it was.
    """
    soil, readings, _ = (stepped_case, field_case)[seed % 2](seed)
    study = small_study(core.fit_soil(readings))
    along, ohms, truth = true_curve(study.conductors, soil, PROBE)
    touch = core.run_study(replace(study, soil=soil, is_provisional=True)).safety.touch.voltage
    result = core.run_study(replace(study, site_test=site_test(PROBE, along, noisy(ohms, seed))))
    tested, after = result.site_test, result.soil_range
    before = tested.before or after
    ranges = {
        "Resistance, survey alone": (before.resistance, truth),
        "Resistance, survey and test": (after.resistance, truth),
        "Resistance that the readings imply": (tested.implied.interval, truth),
        "Touch, survey alone": (before.touch, touch),
        "Touch, survey and test": (after.touch, touch),
    }
    figures = {name: (ends.low, true, ends.high) for name, (ends, true) in ranges.items()}
    return figures, sorted(each for each in codes(result) if each.startswith("test_"))


def summarise(sites: list) -> None:
    rows = []
    for name in sites[0][0]:
        low, true, high = np.transpose([figures[name] for figures, _ in sites])
        held = int(((low <= true) & (true <= high)).sum())
        rows.append((name, held, int((true > high).sum()), f"{np.median(high / low):.2f}"))
    print_table(("Figure", f"Held, of {len(sites)}", "Truth above", "High over low, median"), rows)
    print("Blocked:", [own for _, own in sites if own])


def main(sites: int = 30, first: int = 0) -> None:
    summarise([one_site(seed) for seed in range(first, first + sites)])


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
