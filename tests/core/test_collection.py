import numpy as np
import pytest
from shapely.geometry import Point, box

from earthrisk.core import StructurePart, collection_areas


def test_a_box_meets_the_standards_formulas():
    """Closed forms of IEC 62305-2, Annex A."""
    areas = collection_areas([StructurePart(box(0, 0, 40, 20), 25)])
    assert areas.direct == pytest.approx(800 + 6 * 25 * 60 + 9 * np.pi * 25**2, rel=2e-4)
    assert areas.nearby == pytest.approx(1000 * 60 + np.pi * 500**2, rel=2e-4)


def test_a_concave_footprint_sweeps_less_than_its_perimeter_suggests():
    """Closed form: the hull's area, less the dent between the two arcs over the notch."""
    notched = box(0, 0, 60, 40).difference(box(15, 15, 45, 40))
    dent = 30 * 30 - (15 * np.sqrt(30**2 - 15**2) + 30**2 * np.arcsin(0.5))
    expected = 2400 + 30 * 200 + np.pi * 30**2 - dent
    assert collection_areas([StructurePart(notched, 10)]).direct == pytest.approx(
        expected, rel=2e-4
    )


@pytest.mark.parametrize(
    "parts",
    [
        [StructurePart(box(0, 0, 30, 15), 10, protrusion=40)],
        [StructurePart(box(0, 0, 30, 15), 10), StructurePart(Point(5, 5), 40)],
    ],
)
def test_a_tall_tower_governs(parts):
    """Closed form: 9·π·H²."""
    assert collection_areas(parts).direct == pytest.approx(45_238.9, rel=2e-4)
