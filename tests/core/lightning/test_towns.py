"""The short ways that a town takes, against shapely."""

import gc
import random
from contextlib import suppress

import numpy as np
import pytest
from shapely.geometry import Point, Polygon, box
from shapely.ops import unary_union

from earthrisk.core.bulk import in_bulk
from earthrisk.core.lightning.structures.collection import CollectionAreas, StructurePart
from earthrisk.core.lightning.structures.outlines import area_of, distance_to, hull_of
from earthrisk.core.lightning.structures.rings import are_convex, are_simple, distances_to


def is_convex(corners):
    return are_convex(np.array([corners], float))[0]


@pytest.mark.parametrize("seed", range(20))
def test_corners_give_the_hull_and_the_distances_that_shapely_gives(seed):
    chance, far = random.Random(seed), 5e6
    sizes = [[chance.randint(1, 9) for _ in range(4)] for _ in range(3)]
    shape = unary_union([box(far - w, far - s, far + e, far + n) for w, s, e, n in sizes])
    if seed % 2:
        shape = shape.buffer(2, 2).simplify(1)
    corners, hull = list(shape.exterior.coords), shape.convex_hull
    assert Polygon(hull_of(corners)).equals(hull)
    for height in (1, 5, 20):
        areas = CollectionAreas((StructurePart(shape, height, corners=corners),))
        assert areas.direct == pytest.approx(shape.buffer(3 * height, 256).area, rel=1e-4)
    assert area_of(corners) == pytest.approx(shape.area)
    for _ in range(40):
        place = far + chance.randint(-12, 12), far + chance.randint(-12, 12)
        assert distance_to(corners, place) == pytest.approx(shape.distance(Point(place)), abs=1e-8)
        at_once = distances_to(np.array([corners]), np.array([place]))
        assert at_once == pytest.approx([shape.distance(Point(place))], abs=1e-8)


def test_a_ring_is_convex_only_if_it_is_valid_and_fills_its_hull():
    chance, convex = random.Random(1), 0
    for _ in range(2000):
        ring = [(chance.randint(0, 5), chance.randint(0, 5)) for _ in range(chance.randint(3, 6))]
        if is_convex([*ring, ring[0]]):
            convex, shape = convex + 1, Polygon(ring)
            assert shape.is_valid
            assert shape.area == shape.convex_hull.area
    assert convex > 400
    assert is_convex(list(box(0, 0, 3, 2).exterior.coords))
    assert not is_convex([(0, 10), (6, -8), (-9, 3), (9, 3), (-6, -8), (0, 10)])  # a star


@pytest.mark.parametrize("count", range(4, 9))
def test_a_ring_is_simple_where_shapely_finds_it_valid(count):
    """On a coarse grid, so that many touch themselves. A repeated corner is left to shapely."""
    corners = np.random.default_rng(count).integers(0, 6, (600, count, 2)) + 5e6
    rings = np.concatenate([corners, corners[:, :1]], axis=1)
    expected = [Polygon(e).is_valid and np.diff(e, axis=0).any(axis=1).all() for e in rings]
    assert any(expected)
    assert are_simple(rings).tolist() == expected
    assert not are_simple(rings[:, :-1])[(corners[:, 0] != corners[:, -1]).any(axis=1)].any()


def test_the_collector_starts_again_after_a_town_that_fails():
    states = []
    with suppress(KeyError), in_bulk(50_000):
        with in_bulk(50_000):
            pass
        states.append(gc.isenabled())
        raise KeyError
    assert [*states, gc.isenabled()] == [False, True]
    assert not gc.get_freeze_count()
