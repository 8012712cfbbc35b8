"""The soil's range: its speed, its short cut against full solves, and how often it holds the truth.

/usr/bin/python3 benchmarks/soil_range.py speed
/usr/bin/python3 benchmarks/soil_range.py shortcut [SITES]
/usr/bin/python3 benchmarks/soil_range.py stepped|field [SURVEYS [FIRST SEED]]
"""

import sys
import time
from dataclasses import replace
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path[:0] = [str(ROOT / "scripts"), str(ROOT / "tests" / "support")]

from headless import import_checkout

import_checkout()

import numpy as np
from example import example_parameters
from layouts import irregular_grid, square_grid
from measuring import print_table
from soil_sites import busy_study, by_short_cut, in_full, small_study
from synthetic_surveys import field_case, stepped_case

from earthrisk import core
from earthrisk.core.soil.sampler import sample_soils
from earthrisk.core.study import judge_in_soils


def speed() -> None:
    from drawing import run

    rows = []
    for samples in (0, 0, 100):  # the first run loads the libraries
        wall, processor = time.perf_counter(), time.process_time()
        run("earthingstudy", **example_parameters(), SOIL_SAMPLES=samples)
        seconds = time.perf_counter() - wall, time.process_time() - processor
        rows.append((samples, *(f"{each:.1f}" for each in seconds)))
    print_table(("Soils", "Wall time (s)", "Processor time (s)"), rows[1:])


def shortcut(sites: int = 9) -> None:
    """The soils of a poor survey are far from its best fit, which is the hard case."""
    errors, flattered = [], 0
    for seed in range(sites):
        fit = core.fit_soil((stepped_case, field_case)[seed % 2](seed)[1])
        study = (small_study, busy_study, small_study)[seed % 3](fit)
        if seed % 3 == 2:
            metal = irregular_grid(np.random.default_rng(seed))
            study = replace(study, conductors=metal, outline=None)
        soils = sample_soils(fit, 8).soils
        trials = judge_in_soils(study, soils)
        error = by_short_cut(trials)[:, :3] / [in_full(study, each)[:3] for each in soils] - 1
        allowed_for = (1 + error[:, 1:]) * np.add(1, trials.seasons[0].volts.allowances)
        flattered += (allowed_for < 1).any(axis=1).sum()
        errors.append(100 * error)
    every = np.concatenate(errors)
    print_table(
        ("Figure", "Lowest error (%)", "Median (%)", "Highest (%)"),
        [
            (name, *(f"{each:+.1f}" for each in np.quantile(column, [0, 0.5, 1])))
            for name, column in zip(("Resistance", "Touch", "Step"), every.T, strict=True)
        ],
    )
    print(f"\nToo low even with the allowance: {flattered} of {len(every)} soils.")


def against_truth(name: str, seed: int) -> list[tuple[float, ...]]:
    """For resistance and touch: truth below, truth above, the range's width, and a good survey."""
    truth, readings, is_good = {"stepped": stepped_case, "field": field_case}[name](seed)
    study = small_study(core.fit_soil(readings), conductors=square_grid(20, 3))
    found = core.run_study(study).soil_range
    true = core.run_study(replace(study, soil=truth, is_provisional=True))
    pairs = (
        (found.resistance, true.grid.solution.resistance),
        (found.touch, true.safety.touch.voltage),
    )
    return [(value < e.low, value > e.high, e.high / e.low, is_good) for e, value in pairs]


def coverage(name: str, count: int = 100, first: int = 0) -> None:
    print_coverage([against_truth(name, seed) for seed in range(first, first + count)])


def print_coverage(rows: list[list[tuple[float, ...]]]) -> None:
    head = "Figure", "Held (%)", "Truth below (%)", "Truth above (%)", "High/low", "If good"
    print_table(
        head,
        [
            (
                figure,
                *(f"{100 * each.mean():.1f}" for each in (1 - below - above, below, above)),
                f"{np.median(width):.2f}",
                f"{np.median(width[good > 0]):.2f} ({good.sum():.0f})" if good.any() else "-",
            )
            for figure, (below, above, width, good) in zip(
                ("Resistance", "Touch"), np.transpose(rows, (1, 2, 0)), strict=True
            )
        ],
    )


if __name__ == "__main__":
    task, *numbers = sys.argv[1:] or ["speed"]
    if task in ("stepped", "field"):
        coverage(task, *map(int, numbers))
    else:
        {"speed": speed, "shortcut": shortcut}[task](*map(int, numbers))  # type: ignore[operator]
