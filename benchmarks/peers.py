"""Runs one peer on the 200 m grid and prints its figures as JSON. speed.py starts it.

It runs in the peers' own environment, so it imports nothing of ours. groundfield gets segments of
5 m, a tenth as many as by default, and earthing of 1 m, a quarter as many.
"""

import json
import sys
import time
from collections.abc import Callable
from importlib.metadata import PackageNotFoundError, version

from measuring import PROBES, peak_megabytes

SIDE, COUNT, DEPTH, DIAMETER = 200.0, 21, 0.5, 0.01
RASTER = (-10.0, 210.0, 221)

Solved = tuple[float, Callable[[], object], Callable[[], list[float]]]
"""Ω, the work of the 1 m raster, and the volts per ampere at PROBES."""


def groundfield(soil: str) -> Callable[[], Solved]:
    import groundfield as gf
    import numpy as np

    def solve() -> Solved:
        world = gf.create_world(
            soil=gf.HomogeneousSoil(resistivity=140.0)
            if soil == "uniform"
            else gf.TwoLayerSoil(rho_1=300.0, rho_2=100.0, h_1=6.096)
        )
        shape = {"corner": (0, 0, DEPTH), "size": (SIDE, SIDE), "n_x": COUNT - 1, "n_y": COUNT - 1}
        gf.create_electrode(world, "grid_mesh", name="grid", wire_radius=DIAMETER / 2, **shape)
        gf.create_source(world, attached_to="grid", magnitude=1.0)
        result = world.solve(gf.create_engine(backend="mom", frequencies=[50.0], segment_length=5))
        axis = np.linspace(*RASTER)
        points = np.stack([*np.meshgrid(axis, axis), np.zeros((len(axis),) * 2)], axis=-1)
        return (
            abs(result.cluster_impedance("grid")[0]),
            lambda: [result.potential(row) for row in points],
            lambda: result.potential(np.array([(*xy, 0.0) for xy in PROBES])).real.tolist(),
        )

    return solve


def earthing(soil: str) -> Callable[[], Solved]:
    import earthing
    import numpy as np

    def solve() -> Solved:
        network = earthing.Network(140.0, 1.0)
        # It has only strips. One twice as wide as a wire's diameter is that wire's equivalent.
        network.add_mesh([0, 0, -DEPTH], SIDE, SIDE, COUNT, COUNT, 2 * DIAMETER)
        network.generate_model_fast(desc_size=1.0)
        network.solve_model()
        return (
            float(network.V[0]),
            lambda: network.solve_surface_potential_fast((RASTER[2],) * 2, RASTER[:2], RASTER[:2]),
            lambda: [float(network.get_point_potential(np.array([*xy, 0]))) for xy in PROBES],
        )

    return solve


def main(name: str, soil: str) -> dict[str, object]:
    try:
        installed = version(name)
    except PackageNotFoundError:
        return {"missing": True}
    solve = {"groundfield": groundfield, "earthing": earthing}[name](soil)
    began = time.perf_counter()
    resistance, raster, probes = solve()
    raster()
    seconds = time.perf_counter() - began
    figures = {"seconds": seconds, "megabytes": peak_megabytes(), "version": installed}
    return figures | {"resistance": float(resistance), "probes": probes()}


if __name__ == "__main__":
    print(json.dumps(main(*sys.argv[1:])))
