"""The design of an LPS, against the guides' figures, closed forms and a check by brute force."""

import math
from itertools import pairwise

import numpy as np
import pytest
from scipy import ndimage
from shapely.affinity import rotate, translate
from shapely.geometry import MultiPolygon, Point, Polygon, box
from shapely.ops import unary_union

from earthrisk.core import InputError, Soil, StructurePart, design_lps
from earthrisk.core.lightning.lps.bill import bill_of
from earthrisk.core.lightning.lps.classes import CLASSES, K_M_SOLID, current_share
from earthrisk.core.lightning.lps.design import lay_out, measured
from earthrisk.core.lightning.lps.needs import need_of
from earthrisk.core.lightning.lps.network import EARTH, longest_path
from earthrisk.core.progress import silent
from earthrisk.core.soil.model import SurveyEvidence

HALL, LOAM = box(0, 0, 30, 20), Soil([100])


def laid(parts, name="II", soil=LOAM):
    return lay_out([StructurePart(*each) for each in parts], CLASSES[name], [soil], silent)


def test_the_tables_are_those_of_the_guides():
    rows = [(each.mesh, each.spacing, each.k_i) for each in CLASSES.values()]
    assert rows == [(5, 10, 0.08), (10, 10, 0.06), (15, 15, 0.04), (20, 20, 0.04)]
    lengths = [each.least_length(rho) for each in CLASSES.values() for rho in (500, 1000, 3000)]
    assert lengths == pytest.approx([5, 20, 80, 5, 9, 49, *[5] * 6])


def test_the_shares_of_current_are_those_of_dehn_and_obo():
    assert current_share(1, 12, 9) == 1
    assert current_share(2, 12, 9) == pytest.approx(0.7)  # DEHN
    assert current_share(3, 12, 9) == pytest.approx(21 / 39)
    assert current_share(3, 3, 20) == current_share(12, 10, 40) == 0.44  # the simple row
    assert CLASSES["III"].separation(0.44, 10) / K_M_SOLID == pytest.approx(0.35, abs=0.005)  # OBO


def test_the_network_gives_the_closed_forms():
    # Midway between two: half of the current runs c/2 + h.
    portal = [(EARTH, "a", 9), ("a", "b", 12), ("b", EARTH, 9)]
    assert longest_path(portal) == pytest.approx((6 + 9) / 2)
    # A stroke on a spike of 100 m finds 100 + k_c·h, with the rows for two and for three.
    assert longest_path([*portal, ("a", "tip", 100)]) == pytest.approx(100 + 0.7 * 9)
    third = [("a", "c", 12), ("c", EARTH, 9), ("a", "tip", 100)]
    assert longest_path(portal + third) == pytest.approx(100 + 9 * 21 / 39)
    assert longest_path([*portal, ("x", "y", 1)]) == math.inf


@pytest.mark.parametrize("angle", [0, 37])
def test_the_hall_worked_by_hand(angle):
    hall = translate(rotate(HALL, angle), 500_000, 7_800_000)
    design = design_lps(hall, 12, "II", Soil([1000]))
    wanted = {"n_down": 10, "k_c": 0.3382, "s_air": 0.2435, "s_solid": 0.487, "r_e": 14.97}
    wanted |= {"l1": 9, "n_rods": 0, "cell": 10, "gap": 10}
    assert {name: design.figures[name] for name in wanted} == pytest.approx(wanted, rel=5e-4)
    assert design.verdict == "pass"
    bill = {each.name: each.quantity for each in bill_of(design)}
    by_hand = {"terminal": 170, "down": 120, "band": 100, "lead": 15, "ring": 108}
    assert bill == pytest.approx(by_hand | {"joint": 8 + 20 + 10, "test_joint": 10})
    strong = design_lps(hall, 12, "I", Soil([1000]))
    added = [strong.figures[name] for name in ("add_flat", "add_driven", "n_rods")]
    assert added == pytest.approx([5.03, 2.52, 10], abs=0.005)
    assert strong.resistance < design.resistance


def test_a_round_ring_has_dwights_resistance():
    design = design_lps(Point(0, 0).buffer(14, 16), 8, "III", LOAM)
    across, wire, twice_depth = 30, 2 * math.sqrt(50e-6 / math.pi), 1.0
    logarithms = math.log(8 * across / wire) + math.log(4 * across / twice_depth)
    assert design.resistance == pytest.approx(100 / (2 * math.pi**2 * across) * logarithms, 0.005)


@pytest.mark.parametrize(
    ("soil", "least", "most"),
    [
        (Soil([2000, 100], [2]), 2000, 2000),
        (Soil([100, 2000], [10]), 2000, 2000),
        (Soil([900, 50_000], [20]), 1500, 5000),  # out of reach, but the ring feels it
        (Soil([3000, 9000], [25]), 9000, 9000),  # the rods reach it
        (Soil([1000], evidence=SurveyEvidence(1000, 1.5)), 1500, 1500),
    ],
)
def test_a_layered_soil_is_taken_on_the_safe_side(soil, least, most):
    assert least <= laid([(HALL, 12)], "I", soil).worst_ring.resistivity <= most


def test_the_check_fails_a_design_that_lacks_any_one_piece():
    design = laid([(HALL, 8)])
    terminals, downs = list(design.terminals), list(design.down_conductors)
    assert not design.failures
    for lost in (*terminals, *downs):
        kept = ([each for each in own if each is not lost] for own in (terminals, downs))
        assert measured(design.lps, design.tiers, *kept, design.rings).failures


def random_footprint(random):
    kind = random.integers(5)
    if kind == 0:
        angles = np.linspace(0, 2 * np.pi, random.integers(4, 12))[1:] + random.uniform(0, 1)
        radii = random.uniform(6, 25, len(angles))
        shape = Polygon(np.column_stack([radii * np.cos(angles), radii * np.sin(angles)]))
    elif kind == 1:
        shape = Point(0, 0).buffer(random.uniform(0.3, 20))
    elif kind == 2:
        shape = box(0, 0, *random.uniform(30, 45, 2)) - box(8, 8, *random.uniform(13, 25, 2))
    elif kind == 3:
        shape = box(0, 0, *random.uniform(20, 45, 2)) - box(*random.uniform(5, 18, 2), 50, 50)
    else:
        shape = MultiPolygon([box(0, 0, *random.uniform(1, 14, 2)), box(15, 0, 31, 12)])
    return rotate(shape, random.uniform(0, 360))


def along(line, step):
    corners = np.asarray(line.coords)
    runs = (np.linspace(a, b, 2 + int(math.dist(a, b) / step)) for a, b in pairwise(corners))
    return np.concatenate(list(runs))


def widest_cell_in_pixels(footprint, lines, pixel=0.1):
    """Flood the roof between the conductors, and turn each puddle to fit the least square."""
    low = np.array(footprint.bounds[:2]) - 1
    free = np.ones(((footprint.bounds[2:] - low + 1) / pixel).astype(int), bool)
    for line in lines:
        free[tuple(((along(line, pixel / 3) - low) / pixel).astype(int).T)] = False
    puddles, count = ndimage.label(free)
    turns, widest = np.exp(1j * np.radians(np.arange(0, 90, 0.5)))[:, None], 0
    rims = np.where(ndimage.binary_erosion(free), 0, puddles)
    for number in range(1, count + 1):
        places = low + pixel * (np.argwhere(rims == number) + 0.5)
        if footprint.contains(Point(places[len(places) // 2])):
            turned = places @ (1, 1j) * turns
            sides = np.maximum(np.ptp(turned.real, axis=1), np.ptp(turned.imag, axis=1))
            widest = max(widest, sides.min())
    return widest


@pytest.mark.parametrize("seed", range(16))
def test_random_footprints_pass_a_check_by_brute_force(seed):
    random = np.random.default_rng(seed)
    footprint, name = random_footprint(random), list(CLASSES)[seed % 4]
    design = laid([(footprint, 7)], name)
    assert not design.failures
    lines = [each.line for each in design.terminals]
    assert 0 < widest_cell_in_pixels(footprint, lines) <= design.lps.mesh
    assert footprint.buffer(0.001).contains(unary_union(lines))
    feet = np.array([each.point.coords[0] for each in design.down_conductors]) @ (1, 1j)
    for part in getattr(footprint, "geoms", [footprint]):
        for wall in (part.exterior, *part.interiors):
            walk = along(wall, 0.02) @ (1, 1j)
            walked = np.concatenate([[0], np.cumsum(abs(np.diff(walk)))])
            apart = abs(walk - feet[:, None])
            met = np.sort(walked[apart.argmin(axis=1)[apart.min(axis=1) < 0.02]])
            assert len(met) >= max(2, wall.length / design.lps.spacing)
            assert np.diff([*met, met[0] + wall.length]).max() <= design.lps.spacing + 0.02
    assert all(e.distance(footprint) > 0.9 for ring in design.rings for e in ring.lines)


@pytest.mark.parametrize("seed", range(8))
def test_every_roof_of_a_stepped_building_is_meshed_and_earthed(seed):
    random = np.random.default_rng(seed)
    corners = random.integers(0, 15, (4, 2))
    shapes = [box(*each, *(each + random.integers(2, 18, 2))) for each in corners]
    parts = [(rotate(e, 11 * seed, (0, 0)), float(random.integers(3, 25))) for e in shapes]
    design = laid(parts)
    assert not design.failures
    roofs = sum(roof.area for tier in design.tiers for roof in tier.roofs)
    assert roofs == pytest.approx(unary_union(shapes).area, rel=1e-3)
    for down in design.down_conductors:
        assert down.bottom in (0, *(h for e, h in parts if e.distance(down.point) < 0.1))


def test_a_turret_or_a_well_within_one_cell_is_joined_to_the_mesh():
    assert not laid([(HALL, 9), (box(2, 2, 8, 8), 25)]).failures
    assert not laid([(HALL - box(3, 3, 4, 4), 9)]).failures


def test_what_is_not_designed_blocks():
    assert design_lps(HALL, 61, "IV", LOAM).verdict == "undecided"
    assert design_lps(HALL, 61, "IV", LOAM, ["walls_not_designed"]).verdict == "pass"
    assert design_lps(HALL - box(5, 5, 25, 6), 6, "IV", LOAM).verdict == "undecided"
    for arguments in ((HALL, 6, "V"), (HALL, 0, "I"), (Point(0, 0), 6, "I")):
        with pytest.raises(InputError):
            design_lps(*arguments, LOAM)


@pytest.mark.parametrize("level", ["I_frame", "I_metal_roof"])
def test_a_level_above_i_is_class_i_on_a_condition(level):
    need = need_of([{"lps": level, "solution": "found"}], {}, None, is_assessed=True)
    assert need.lps.name == "I"
    assert {(e.code, e.level) for e in need.findings} >= {("construction_needed", "condition")}
