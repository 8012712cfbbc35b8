"""Structures that are assessed as arrays, against the same one by one, and against Annex A."""

import math
import random

import pytest
from shapely.geometry import box

from earthrisk.core.errors import InputError
from earthrisk.core.lightning.library import assess_lightning
from earthrisk.core.lightning.method import many
from earthrisk.core.lightning.method.description import (
    Description,
    LightningBasis,
    LineEntry,
    ZoneEntry,
)
from earthrisk.core.lightning.method.full import assess_fully
from earthrisk.core.lightning.standard.editions import FULL
from earthrisk.core.lightning.structures.collection import StructurePart, collection_areas

VALUES = {"c_b": 5e5, "c_c": 1e5, "c_s": 1e4}
KINDS = [
    ({"l_f": "dwelling", "r_f": "low"}, []),
    ({"l_f": "hospital", "p_b": "II", "p_spd": "II", "l_f_r2": "power"} | VALUES, []),
    ({"l_f": "school", "p_b": "IV", "c_p": 2e4} | VALUES, []),
    ({"r_f": "low"}, [ZoneEntry("yard", {"outside": "yes"}), ZoneEntry("hall", {"u_w": 4.0})]),
    ({"c_d": "no such place"}, []),
]


def town(seed):
    """Its two lines share a route, so that either can be the worse, and one has two far ends."""
    chance = random.Random(seed)

    def size(power):
        return 10 ** chance.uniform(power - 2, power)

    def structure():
        given, zones = chance.choice(KINDS)
        areas = collection_areas([StructurePart(box(0, 0, size(2), size(2)), size(2))])
        power = [{"length": size(3), "a_dj": size(4), "c_i": e} for e in ("aerial", "buried")]
        telecom = [{"kind": "telecom", "length": size(3.5)}]
        lines = [LineEntry("power", power, "a"), LineEntry("telecom", telecom, "a")]
        return Description(areas, {"n_g": 0.5} | given, lines, zones)

    return [structure() for _ in range(120)]


def told(working):
    if isinstance(working, InputError):
        return str(working)
    sheet = working.worksheet
    rows = working.component_rows(), working.line_rows()
    return working.figures(), working.passes, rows, sheet.defaults(), sheet.took


@pytest.mark.parametrize("most_kinds", [2000, 3])
@pytest.mark.parametrize("edition", FULL)
def test_many_at_once_give_to_the_last_digit_what_each_gives_alone(
    edition, most_kinds, monkeypatch
):
    monkeypatch.setattr(many, "_MOST_KINDS", most_kinds)
    descriptions = town(edition)
    together = list(map(told, many.assess_many(descriptions, LightningBasis(edition))))
    alone = list(map(told, many.one_by_one(assess_fully)(descriptions, LightningBasis(edition))))
    assert together == alone
    assessed = [each for each in together if not isinstance(each, str)]
    assert 0 < len(assessed) < len(together)
    assert {passes for _, passes, *_ in assessed} == {True, False}
    kinds = {type(value) for figures, *_ in assessed for value in figures.values()}
    assert kinds <= {float, int, str, type(None)}


def test_each_of_a_kind_has_the_flashes_of_its_own_size_and_its_own_verdict():
    """N_D = N_G·(L·W + 6·H·(L + W) + 9·π·H²)·10⁻⁶. With no line, R1 = N_D·(10⁻⁴ + r_f·L_F)."""
    heights = range(3, 27, 2)
    given = {"services": "none", "r_f": 0.01, "l_f": 0.05, "h_z": 1, "l_o": 0}
    houses = [{"geometry": box(500 * h, 0, 500 * h + 15, 20), "height": h} | given for h in heights]
    results = assess_lightning(houses, n_g=2.0)
    flashes = [2e-6 * (300 + 6 * h * 35 + 9 * math.pi * h**2) for h in heights]
    risks = [each * (1e-4 + 0.01 * 0.05) for each in flashes]
    assert [each.figures["n_d"] for each in results] == pytest.approx(flashes)
    assert [each.figures["r1"] for each in results] == pytest.approx(risks)
    assert [e.verdict for e in results] == ["pass" if e <= 1e-5 else "fail" for e in risks]
    assert {each.verdict for each in results} == {"pass", "fail"}
