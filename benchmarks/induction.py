"""The error of both conductor models against a dense circuit with full magnetic coupling.

    /usr/bin/python3 benchmarks/induction.py

The reference is a lumped circuit in which every piece is coupled to every other, by Foster's
kernel for wires at the surface of uniform soil: jωμ0/2π · cos θ · (1 - (1 + γr)·e^(-γr)) / (γ²r³).
It has no feeding lead, as the model has none.
"""

import sys
from functools import partial
from pathlib import Path

import numpy as np
from measuring import print_table

ROOT = Path(__file__).resolve().parent.parent
sys.path[:0] = [str(ROOT / "scripts"), str(ROOT / "tests" / "support")]

from headless import import_checkout

import_checkout()

from independent import coupled_pieces, lumped_mesh
from layouts import square_grid

from earthrisk.core import Metal, Soil
from earthrisk.core.grid.network.junctions import build_network
from earthrisk.core.grid.solver.solution import solve_network

RADIUS = 0.005
PLACES = {"corner": (0, 0), "edge": (0.5, 0), "centre": (0.5, 0.5)}


def row(side: int, resistivity: float, place: str) -> list[str]:
    feed = side * PLACES[place][0], side * PLACES[place][1]
    network, soil = build_network(square_grid(side, 11, 2 * RADIUS)), Soil([resistivity])
    level, ours = (
        solve_network(network, soil, 1, metal=Metal(feed=feed, is_equipotential=each)).gpr
        for each in (True, False)
    )
    points, volts = lumped_mesh(
        side, 11, 6, resistivity, partial(coupled_pieces, resistivity), feed
    )
    reference = abs(volts[np.isclose(points, feed).all(axis=1)][0])
    errors = (f"{100 * (each / reference - 1):+.1f} %" for each in (level, ours))
    return [f"{side} m in {resistivity:g} Ω·m", place, f"{reference:.3g}", *errors]


if __name__ == "__main__":
    grids = (200, 20), (500, 100), (1000, 100), (2000, 100), (2000, 1000)
    print_table(
        (
            "Copper grid of 10 × 10 meshes",
            "Fed at",
            "Coupled, Ω",
            "Equipotential",
            "Series impedance",
        ),
        (row(*grid, place) for grid in grids for place in PLACES),
    )
