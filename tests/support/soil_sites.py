"""Small studies for the soil's range, and their full solves soil by soil."""

from dataclasses import replace

import numpy as np
from layouts import square_grid
from shapely.geometry import LineString, Point, box

from earthrisk import core


def small_study(soil, **changes):
    """A grid of 20 m with a rod at each corner."""
    rods = [core.rod_at(Point(x, y), 3, 0.5, 0.016) for x in (0, 20) for y in (0, 20)]
    given = {
        "conductors": square_grid(20, 5) + rods,
        "soil": soil,
        "outline": box(1, 1, 19, 19),
        "current": 100.0,
        "faults": [core.Fault(0.5, 1.0)],
        "exposure": core.Exposure(100, 4),
        "surfacing": core.Surfacing(3000, 0.1),
        "options": core.GridOptions(cell_size=0.5, margin=4),
    }
    return core.Study(**given | changes)


def busy_study(soil, **changes):
    """With floating metal, rods of two lengths, two depths, assets, surfaces, people and faults."""
    metal = square_grid(20, 5) + core.conductors_along(box(-1, -1, 21, 21).exterior, 0.9, 0.01)
    metal += [
        core.rod_at(Point(0, 0), 6, 0, 0.016),
        core.rod_at(Point(20, 20), 3, 0.5, 0.016),
        core.Conductor((21, 21, 0.9), (20, 20, 0.9), 0.01),
        core.Conductor((0, 0, 0.9), (-1, -1, 0.9), 0.01),
        core.Conductor((-4, -5, 0.5), (-4, 25, 0.5), 0.03, "pipe"),
    ]
    usual = core.Exposure(500, 4)
    given = {
        "conductors": metal,
        "current": core.FaultLevel(current=900, time=0.3, paths=[2 + 1j], x_over_r=10),
        "faults": [core.Fault(0.3, 2.0), core.Fault(1.0, 0.5, 60.0)],
        "surfacing": None,
        "surfaced_areas": [
            core.SurfacedArea(box(-1, -1, 21, 21), core.Surfacing(3000, 0.1)),
            core.SurfacedArea(box(6, 6, 9, 12), core.Surfacing(1500, 0.3)),
        ],
        "assets": [
            core.Asset(LineString([(-4, 2), (-4, 6)]), "pipe"),
            core.Asset(Point(12, 17)),
        ],
        "exposure": core.People(
            usual,
            [core.ExposedArea(box(14, -3, 24, 4), core.Exposure(3000, 4, core.Footwear.SAFETY))],
            [core.Exposure(50, 4), usual],
        ),
    }
    return small_study(soil, **given | changes)


def in_full(study, soil):
    """Ω, touch and step over their limits, and the risk, by a whole study of that soil."""
    result = core.run_study(replace(study, soil=soil, is_provisional=True))
    touch, step = result.safety.touch, result.safety.step
    shares = touch.voltage / touch.limit, step.voltage / step.limit
    return result.grid.solution.resistance, *shares, result.risk.max_risk


def by_short_cut(trials):
    """The same for every soil of the trials, shaped (soil, figure), with no allowance."""
    (trial,) = trials.seasons
    demands, volts = trial.demands, trial.volts
    touch = demands.nearest(volts.touch, demands.touch)[1]
    step = demands.nearest(volts.step, demands.step)[1]
    risk = trials.risk(lambda _: None, is_allowed_for=False)
    return np.column_stack([volts.resistance, touch, step, risk])
