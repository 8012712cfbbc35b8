"""The rolling sphere against closed forms, published figures and a search over directions."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from scipy.optimize import minimize
from shapely.geometry import LineString, Point, Polygon, box

from earthrisk.core import Equipment, InputError, Mast, ShieldWire, assess_shielding
from earthrisk.core.lightning.shielding import standard
from earthrisk.core.lightning.shielding.cover import cover_along, cover_at
from earthrisk.core.lightning.shielding.flashovers import flashover_areas
from earthrisk.core.lightning.shielding.placement import MastBrief, place_masts
from earthrisk.core.lightning.shielding.spheres import SphereSearch, search
from earthrisk.core.lightning.shielding.yard import Shields

FOUR = [Mast(x, y, 20) for x in (-20, 20) for y in (-15, 15)]
TWO = [Mast(-20, 0, 20), Mast(20, 0, 20)]
ROOF = Equipment("roof", box(-100, -100, 100, 100), 20, is_terminal=True)


def wire(x, height, sag=0, half=200):
    return ShieldWire((x, -half, height), (x, half, height), sag)


def rolled(shape, height, masts=(), wires=(), others=(), **options):
    item = Equipment("item", shape, height)
    return assess_shielding([item, *others], masts, wires, **options).items[0]


def out(radius, height):
    """How far from its foot a sphere on the ground is at a height."""
    return math.sqrt(2 * radius * height - height**2)


@pytest.mark.parametrize(
    ("masts", "wires", "point", "radius"),
    [
        ([Mast(0, 0, 20)], [], (14.967, 0, 6), 45),
        ([Mast(0, 0, 50)], [], (5.717, 0, 6), 20),
        (TWO, [], (0, 9.173, 6), 45),
        (TWO, [], (0, 0, 12.984), 45),
        (FOUR, [], (0, 0, 12.417), 45),
        ([], [wire(0, 15)], (7.981, 0, 6), 30),
        ([], [wire(0, 30)], (4.092, 0, 5), 20),
        ([], [wire(-12, 15), wire(12, 15)], (0, 0, 12.495), 30),
        ([], [wire(-12, 17, 2, 30), wire(12, 17, 2, 30)], (0, 0, 12.495), 30),
        ([Mast(0, 0, 80)], [], (35.4016, 0, 22), 100),  # N. Camerino's RSM Calculator, in feet
    ],
)
def test_a_point_on_the_limit_of_a_closed_form_has_that_radius(masts, wires, point, radius):
    found = rolled(Point(point[:2]), point[2], masts, wires)
    assert found.critical_radius == pytest.approx(radius, rel=1e-3)


def test_a_roof_stands_for_the_ground_only_if_it_is_a_terminal():
    rod, spot = [Mast(0, 0, 4, base=20)], Point(5.599, 0)
    assert rolled(spot, 21.5, rod, others=[ROOF]).critical_radius == pytest.approx(30, rel=1e-3)
    alone = rolled(spot, 21.5, rod, others=[replace(ROOF, is_terminal=False)]).critical_radius
    assert out(alone, 24) - out(alone, 21.5) == pytest.approx(5.599, rel=1e-4)


@pytest.mark.parametrize(
    ("gap", "dips"), [(10, (0.64, 0.42, 0.28, 0.21)), (20, (2.68, 1.72, 1.13, 0.84))]
)
def test_the_sphere_dips_between_wires_as_in_the_obo_guide(gap, dips):
    wires = [wire(-gap / 2, 15), wire(gap / 2, 15)]
    for radius, dip in zip(standard.SPHERE_RADII.values(), dips, strict=True):
        low, high = (rolled(Point(0, 0), 15 - dip + d, [], wires) for d in (-0.005, 0.005))
        assert low.critical_radius < radius < high.critical_radius


@pytest.mark.parametrize(
    "shape",
    [
        box(-9, -7, 12, 8),
        LineString([(-9, -4.5), (13, 6.5)]),
        Polygon([(-9, -7), (12, -7), (12, 8), (3, 2), (-9, 8)], [[(4, -4), (6, -4), (6, -2)]]),
    ],
)
def test_the_worst_place_is_found_between_the_corners(shape):
    """Near the tips of four masts, the sphere dips most in the middle: r = (G²/4 + p²)/2p."""
    found = rolled(shape, 17, FOUR)
    each = [rolled(Point(e), 17, FOUR) for e in getattr(shape, "exterior", shape).coords]
    assert found.critical_radius >= max((25**2 + 3**2) / 6, *(e.critical_radius for e in each))
    at_worst = rolled(Point(found.strike.point[:2]), 17, FOUR)
    assert found.critical_radius == pytest.approx(at_worst.critical_radius, rel=1e-3)
    assert shape.distance(Point(found.strike.point[:2])) < 1e-5


def test_a_bus_across_two_wires_has_the_radius_of_its_middle():
    found = rolled(LineString([(-7, 0), (10, 5)]), 12.495, [], [wire(-12, 15), wire(12, 15)])
    assert 29.995 < found.critical_radius < 30.03


def test_a_wall_is_told_from_its_roof():
    """Under wires 30 m up and 2.5 m out, the sphere meets the wall if r = 2.5 + √(60·r − 900)."""
    corners = box(-4.5, -4.5, 4.5, 4.5).exterior.coords
    ring = [ShieldWire((*a, 30), (*b, 30), 0) for a, b in pairwise(corners)]
    found = rolled(box(-2, -2, 2, 2), 29, [], ring, protection_class="I")
    assert found.top.radius < 20
    assert found.wall_radius == pytest.approx(32.5 - math.sqrt(150), rel=1e-3)
    assert (found.verdict, found.strike.point[2] < 29) == ("undecided", True)


def by_brute_force(point, masts, wires):
    """Along each direction the sphere grows until it meets the ground or a bead of a shield."""
    t = np.linspace(0, 1, 400)[:, None]
    beads = [(m.x, m.y, 0) + t * (0, 0, m.height) for m in masts]
    beads += [(1 - t) * w.start + t * w.end - 4 * t * (1 - t) * (0, 0, w.sag) for w in wires]
    offsets = np.concatenate(beads) - point
    scaled = 2 * offsets / (offsets**2).sum(axis=1, keepdims=True)

    def curvature(ways):
        ways = ways / np.linalg.norm(ways, axis=-1, keepdims=True)
        return np.maximum((ways @ scaled.T).max(axis=-1), (1 - ways[..., 2]) / point[2])

    ways = np.random.default_rng(0).normal(size=(1500, 3))
    options = {"xatol": 1e-6, "fatol": 1e-9}
    starts = ways[np.argsort(curvature(ways))[:4]]
    least = min(minimize(curvature, e, method="Nelder-Mead", options=options).fun for e in starts)
    return min(1 / least, 1000)


def random_yard(seed):
    random = np.random.default_rng(seed)
    masts = [Mast(*random.uniform(-25, 25, 2), random.uniform(14, 30)) for _ in range(5)]
    tips = [(each.x, each.y, each.height) for each in masts]
    return random, masts, [ShieldWire(*tips[i : i + 2], random.uniform(0, 2)) for i in (0, 2)]


@pytest.mark.parametrize("seed", range(6))
def test_random_yards_agree_with_a_search_over_directions(seed):
    random, masts, wires = random_yard(seed)
    point = np.array([*random.uniform(-15, 15, 2), random.uniform(3, 10)])
    found = rolled(Point(point[:2]), point[2], masts, wires).critical_radius
    assert found == pytest.approx(by_brute_force(point, masts, wires), rel=1e-3)


@pytest.mark.parametrize("seed", range(4))
def test_no_point_of_an_item_is_worse_and_more_metal_exposes_nothing(seed):
    random, masts, wires = random_yard(seed)
    shape = box(-9, -6, 8, 5)
    found = rolled(shape, 7, masts, wires).critical_radius
    spots = [Equipment("", Point(e), 7) for e in random.uniform((-9, -6), (8, 5), (30, 2))]
    assert max(e.critical_radius for e in assess_shielding(spots, masts, wires).items) <= found
    raised = [replace(masts[4], height=masts[4].height + 5), *masts[:4]]
    for more in (raised, [*masts, Mast(*random.uniform(-25, 25, 2), 18)]):
        assert rolled(shape, 7, more, wires).critical_radius <= found * (1 + 2e-4)


@pytest.mark.parametrize(
    ("bil", "height", "radius", "expected"),
    [(650, 9, 0.04, (0.08, 345.1, 4.143, 20.15)), (1050, 12, 0.06, (0.1352, 334.2, 6.911, 28.11))],
)
def test_the_sphere_of_an_insulation_level(bil, height, radius, expected):
    """Worked apart from this code, from the same formulas."""
    bus = [Equipment("bus", Point(3, 0), height, bil, diameter=2 * radius)]
    result = assess_shielding(bus, [Mast(0, 0, 20)])
    demand = result.items[0].demand
    found = (
        standard.corona_radius(bil, height),
        demand.surge_impedance,
        demand.current,
        demand.radius,
    )
    assert found == pytest.approx(expected, rel=1e-3)
    assert "recalled_formula" in [each.code for each in result.findings]
    for wires, factor in (([], 1.2), ([wire(0, 20)], 1)):
        credited = assess_shielding(bus, [Mast(0, 0, 20)], wires, credits_masts=True)
        assert credited.least_radius == pytest.approx(factor * expected[3], rel=1e-3)


def test_a_typed_impedance_and_a_low_voltage_need_no_recalled_formula():
    bus = Equipment("bus", Point(3, 0), 6, 350, 300)
    result = assess_shielding([bus, replace(bus, voltage=69)], [Mast(0, 0, 20)])
    assert [e.demand.radius for e in result.items] == pytest.approx([14.76, 8 * 2**0.65], rel=1e-3)
    assert "recalled_formula" not in [each.code for each in result.findings]


def test_the_flashovers_of_a_long_bus_beside_a_wire():
    """The exposed width has a closed form, whose integral from 4.143 kA is 1.706 m."""
    results = [
        assess_shielding(
            [Equipment("bus", LineString([(8, 0), (8, length)]), 9, 650, 345.1)],
            wires=[wire(0, 15, half=1000)],
            flash_density=10,
        )
        for length in (50, 150)
    ]
    assert results[0].items[0].greatest_current == pytest.approx(21.71, rel=1e-3)
    assert results[1].flashovers - results[0].flashovers == pytest.approx(1.706e-3, rel=0.01)


def test_a_lone_mast_collects_its_closed_form():
    """The integral of π·a(20)², or π·S² where S is less than the height."""
    (area,) = flashover_areas(Shields([], []), [Equipment("", Point(0, 0), 20)], [(1, 300)])
    assert area == pytest.approx(7556, rel=0.01)


def test_the_cover_lies_just_inside_its_closed_form():
    cover = cover_at(Shields([Mast(0, 0, 20)], []), 6, 45, (-45, -45, 45, 45))
    reach = np.hypot(*np.asarray(cover.exterior.coords).T)
    assert 14.967 - 0.5 < reach.min() <= reach.max() < 14.967


def test_a_section_shows_the_sphere_tucked_under_a_high_wire():
    cover = cover_along(Shields([], [wire(0, 30)]), LineString([(-20, 0), (20, 0)]), 20, 33)
    half = cover.intersection(LineString([(0, 5), (40, 5)])).length / 2
    assert 4.092 - 0.3 < half < out(20, 30) - out(20, 5)
    assert not cover.intersects(Point(20, 19))


def test_one_mast_is_placed_as_low_as_its_closed_form_allows():
    """At 10 m from a point 6 m up, class III needs a(h) = 10 + a(6), or h = 13.83 m."""
    item = Equipment("item", Point(0, 0), 6)
    (mast,) = place_masts(Shields([], []), [item], [45], MastBrief(25, 3, box(10, -5, 20, 5)))
    assert (mast.height, 10 <= mast.x < 11) == (14, True)
    assert place_masts(Shields([], []), [item], [45], MastBrief(13, 3, box(10, -1, 12, 1))) is None


@pytest.mark.parametrize(
    "make",
    [
        lambda: Mast(0, 0, -1),
        lambda: Mast(math.nan, 0, 9),
        lambda: Equipment("", Point(0, 0), 5, 650e3),
    ],
)
def test_the_library_refuses_what_cannot_be(make):
    with pytest.raises(InputError):
        make()


def test_more_masts_may_be_lower():
    bus, shields = [Equipment("bus", LineString([(0, 0), (16, 0)]), 6)], Shields([], [])
    fewest, lowest = (place_masts(shields, bus, [45], MastBrief(25, 3, count=n)) for n in (None, 3))
    assert len(fewest) == 1 < len(lowest) <= 3
    assert lowest[0].height < fewest[0].height
    assert assess_shielding(bus, lowest, [], "III").verdict == "pass"


def test_no_search_sticks_where_many_spheres_are_nearly_as_great():
    """Under the same ring of wires. With its slack, none can be much over the wall's 20.25 m."""
    corners = box(-4.5, -4.5, 4.5, 4.5).exterior.coords
    ring = [ShieldWire((*a, 30), (*b, 30), 0) for a, b in pairwise(corners)]
    spots = [(x, 2, z) for x in np.linspace(-2, 2, 9) for z in np.linspace(18, 26, 17)]
    search(Shields([], ring), searches := [SphereSearch(each, 0.2) for each in spots])
    assert max(each.radius for each in searches) < 20.27
    assert min(each.clearance / each.radius for each in searches) > 0.9999
