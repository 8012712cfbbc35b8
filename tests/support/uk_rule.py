"""ENA TS 41-24's table, and its rebuilding from the plugin's own body impedances."""

import csv

import numpy as np
from headless import ROOT

from earthrisk.core.fatality.fibrillation import _BODY_IMPEDANCE

# Heart factor, body factor, and the Ω outside the body. A foot has 300 Ω of contact, 4000 Ω of
# shoe, and 700 or 1700 Ω of chippings.
CIRCUITS = {
    "touch_bare": (1, 0.75, 300 / 2),
    "touch_shoes": (1, 0.75, 4300 / 2),
    "touch_75": (1, 0.75, 5000 / 2),
    "touch_150": (1, 0.75, 6000 / 2),
    "hand_to_hand": (0.4, 1, 0),
    "step_bare": (0.04, 1, 300 * 2),
    "step_shoes": (0.04, 1, 4300 * 2),
}


def uk_rows():
    """A dash is None."""
    with (ROOT / "tests" / "data" / "ena_ts_41_24.csv").open() as file:
        return [{k: float(v) if v else None for k, v in e.items()} for e in csv.DictReader(file)]


def rebuilt(row, column):
    """The row's current is what shoes add, over their 2000 Ω. The body has the 5 % impedance."""
    heart, body, outside = CIRCUITS[column]
    current, across = (row["touch_shoes"] - row["touch_bare"]) / 2000 / heart, 100.0
    for _ in range(100):
        ohms = body * np.interp(across, *_BODY_IMPEDANCE.T[:2])
        across = (across + current * ohms) / 2
    return across + current * outside
