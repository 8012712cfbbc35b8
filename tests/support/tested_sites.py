"""Seeded readings of a fall-of-potential test in a known soil."""

import numpy as np

from earthrisk import core

SHARES = np.linspace(0.2, 0.9, 8)


def true_curve(conductors, soil, probe, shares=SHARES):
    """The chainages, what a perfect meter reads there, and the resistance."""
    plan = core.fall_of_potential(conductors, soil, core.SiteTest(probe=probe))
    along = shares * plan.distance
    return along, plan.line.reading_at(along), plan.resistance


def site_test(probe, along, ohms, **changes):
    readings = [core.TraverseReading(*pair) for pair in zip(ohms, along, strict=True)]
    return core.SiteTest(**{"probe": probe, "readings": readings, "is_bonded": False} | changes)


def noisy(ohms, seed, own=0.02, shared=0.03):
    rng = np.random.default_rng([3, seed])
    return ohms * np.exp(own * rng.normal(size=len(ohms)) + shared * rng.normal())


def codes(result, level="blocks"):
    return {each.code for each in result.findings if each.level == level}
