"""Seeded surveys of known soils, from two generators that share nothing but the forward model."""

import numpy as np

from earthrisk.core.soil.model import Soil
from earthrisk.core.soil.sounding import Sounding
from earthrisk.core.soil.survey import ProbeArray, Reading

LONG = (0.5, 1, 2, 4, 8, 16, 32, 64)


def exact(soil, arrays):
    sounding = Sounding(*np.array([(each.near, each.far) for each in arrays]).T)
    return sounding.apparent_resistivity(np.array(soil.resistivities), np.array(soil.thicknesses))


def survey_of(soil, spacings=LONG, factors=(1, 1, 1), noise=0.03, seed=0, kind=ProbeArray.wenner):
    """A line for each of the `factors`, with log-normal noise."""
    rng, arrays = np.random.default_rng(seed), [kind(each) for each in spacings]
    curve = exact(soil, arrays)
    return [
        Reading(array, float(factor * value * np.exp(noise * rng.normal())), f"L{line}")
        for line, factor in enumerate(factors)
        for array, value in zip(arrays, curve, strict=True)
    ]


def stepped_case(seed):
    """(true soil, readings, is good). Wenner lines over random steps in ln ρ.

    In four of ten the lines differ as wholes, and the site has a factor of its own like theirs.
    """
    rng = np.random.default_rng([1, seed])
    layers = rng.integers(2, 5)
    logs = rng.uniform(np.log(50), np.log(2000)) + np.cumsum(rng.normal(0, 1.1, layers))
    depths = np.sort(np.exp(rng.uniform(np.log(0.4), np.log(30), layers - 1)))
    common = Soil(np.exp(logs), np.diff(depths, prepend=0))
    spacings = (LONG, LONG[1:7], LONG[2:6], LONG[1:5])[rng.integers(4)]
    noise, lines = np.exp(rng.uniform(np.log(0.02), np.log(0.2))), rng.integers(1, 7)
    sideways = rng.uniform(0.1, 0.35) * (rng.uniform() < 0.4)
    site, *factors = np.exp(rng.normal(0, 1, lines + 1) * sideways)
    readings = survey_of(common, spacings, factors, noise, seed)
    is_good = spacings == LONG and noise < 0.06 and lines > 2 and not sideways
    return Soil(site * np.exp(logs), common.thicknesses), readings, is_good


def field_case(seed):
    """As `stepped_case`, from independent resistivities and thicknesses.

    A third are Schlumberger soundings. The noise is even, readings are rounded, some are missing
    and a few are slips. In a third, each line and the site have layers of their own.
    """
    rng = np.random.default_rng([2, seed])
    layers = rng.integers(2, 5)
    rho, thickness = 10 ** rng.uniform(1.5, 3.5, layers), rng.uniform(0.5, 4, layers - 1)
    thickness *= 2.5 ** np.arange(layers - 1)
    first, last = rng.choice([0.5, 1, 2]), rng.choice([12, 30, 60])
    spacings = np.geomspace(first, last, rng.integers(5, 11)).round(1)
    is_wenner, noise, lines = rng.uniform() < 2 / 3, rng.uniform(0.02, 0.2), rng.integers(1, 7)
    arrays = [
        ProbeArray.wenner(a) if is_wenner else ProbeArray.schlumberger(1.5 * a, a / 4)
        for a in spacings.tolist()
    ]
    varies = rng.uniform() < 1 / 3

    def here():
        whole = rng.uniform(0.7, 1.4) * rng.uniform(0.9, 1.1, layers)
        return Soil(rho * whole**varies, thickness * rng.uniform(0.85, 1.15, layers - 1) ** varies)

    readings = []
    for line in range(lines):
        values = exact(here(), arrays) * (1 + noise * 3**0.5 * rng.uniform(-1, 1, len(arrays)))
        values *= rng.choice([1, 0.4, 2.5], len(arrays), p=[0.98, 0.01, 0.01])
        readings += [
            Reading(array, float(f"{value:.3g}"), str(line))
            for array, value in zip(arrays, values, strict=True)
            if not line or rng.uniform() > 0.15
        ]
    return here(), readings, first <= 1 and last >= 30 and noise < 0.07 and lines > 2 and not varies
