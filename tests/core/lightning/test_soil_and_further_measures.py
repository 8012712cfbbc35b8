"""Expected values are closed forms of Annexes A and B, or the full method on typed fields."""

import itertools
import math
import random

import pytest
from shapely.geometry import box

from earthrisk.core.lightning.library import assess_lightning
from earthrisk.core.lightning.method.buried_lines import along_a_cable
from earthrisk.core.lightning.method.components import assess
from earthrisk.core.lightning.method.description import Description, LightningBasis, LineEntry
from earthrisk.core.lightning.method.measures import ALL_LEVELS, Measures, outlay, protected
from earthrisk.core.lightning.method.protection import Further, search
from earthrisk.core.lightning.method.resolve import resolve
from earthrisk.core.lightning.standard import factors
from earthrisk.core.lightning.standard.editions import FULL, Edition
from earthrisk.core.lightning.structures.collection import StructurePart, collection_areas
from earthrisk.core.soil.model import Soil

HOUSE = {"geometry": box(0, 0, 15, 20), "height": 6, "r_f": "low", "l_f": "dwelling"}


def described(given, *lines, height=6.0):
    areas = collection_areas([StructurePart(box(0, 0, 15, 20), height)])
    entries = [LineEntry(str(number), [each]) for number, each in enumerate(lines)]
    return Description(areas, {"n_g": 4.0} | given, entries)


def events(edition, line, **given):
    (found,) = assess(resolve(described(given, line), LightningBasis(edition))[0]).lines
    return found.n_l[0], found.n_i[0]


def codes(result):
    return {each.code: each.level for each in result.findings}


@pytest.mark.parametrize(
    ("edition", "n_l"),
    [
        (Edition.IEC_2010, 4e-6 * 40_000 * 0.5 * 2.5),
        (Edition.NBR_2026, 4e-6 * 40_000 * 0.5 * 2.5),
        (Edition.IEC_2024, 8e-6 * 0.6 * math.sqrt(2500) * 1000),  # A_L·C_I = 0.6·√ρ·L
    ],
)
def test_flashes_to_a_buried_line_grow_with_the_root_of_the_soil(edition, n_l):
    usual = events(edition, {"c_i": "buried"})
    assert events(edition, {"c_i": "buried", "rho_soil": 2500.0}) == pytest.approx((n_l, usual[1]))
    assert events(edition, {"c_i": "buried"}, rho_soil=2500.0)[0] == pytest.approx(n_l)
    assert events(edition, {"c_i": "buried", "rho_soil": 100.0}, rho_soil=2500.0) == usual
    assert events(edition, {"rho_soil": 2500.0}) == events(edition, {})


@pytest.mark.parametrize(
    ("soil", "rho"),
    [
        (Soil([900]), 900),
        (Soil([3000, 100], [0.1]), 129),
        (Soil([5000, 100], [2]), 5000),
        (Soil([100, 5000], [2]), 4020),
        (Soil([100, 5000], [12]), 100),
    ],
)
def test_layers_give_one_resistivity(soil, rho):
    assert along_a_cable(soil) == pytest.approx(rho)


def test_the_library_takes_a_soil_and_names_one_that_took_no_part():
    def result(c_i, rho_soil=None, **more):
        house = HOUSE | {"c_i": c_i, "services": "power"} | more
        return assess_lightning([house], n_g=2, rho_soil=rho_soil)[0]

    assert (result("buried").verdict, result("buried", 6400).verdict) == ("pass", "fail")
    assert "rho_soil=6400" in result("buried", 6400).defaults
    assert result("buried", rho=6400).risk_to_life == result("buried", 6400).risk_to_life
    assert codes(result("aerial", rho=6400))["soil_not_used"] == "note"
    assert codes(result(0.7, 6400))["soil_in_installation"] == "condition"
    assert result("buried", 6400, rho=3).verdict == "undecided"  # kΩ·m, perhaps


def test_structures_of_one_kind_keep_their_own_sizes():
    basis = LightningBasis()
    for length, a_dj, height in ((100.0, 500.0, 6.0), (700.0, 0.0, 9.0), (300.0, 90.0, 12.0)):
        description = described({}, {"length": length, "a_dj": a_dj}, {}, height=height)
        (shared, sheet), (alone, own) = (resolve(description, e) for e in (basis, LightningBasis()))
        assert (shared, sheet.entries) == (alone, own.entries)
        assert [e.value for e in sheet.entries if e.factor is factors.LENGTH] == [length, 1000]
        assert assess(shared).lines[0].n_dj == pytest.approx([4e-6 * a_dj])


def typed(measures):
    lps, coordinated, fire, entry, wiring, shield, line = measures
    fields = {"p_b": lps, "p_spd": coordinated, "r_p": fire, "p_eb": entry}
    fields |= {} if wiring == "none" else {"k_s3": wiring}
    fields |= {} if line == "none" else {"c_ld": line}
    return fields | ({"w_m1": float(shield[5:])} if "mesh" in shield else {"k_s1": shield})


@pytest.mark.parametrize("edition", FULL)
def test_a_set_of_measures_gives_what_the_same_fields_give(edition):
    chance, basis = random.Random(edition), LightningBasis(edition)
    given, lines = {"l_f": "hospital", "u_w": 2.5}, ({}, {"kind": "telecom", "c_i": "buried"})
    bare, _ = resolve(described(given, *lines), basis)
    for _ in range(60):
        measures = Measures(*(chance.choice(list(each)) for each in ALL_LEVELS.values()))
        built, _ = resolve(described(given | typed(measures), *lines), basis)
        assert assess(protected(bare, measures)).checks == assess(built).checks


@pytest.mark.parametrize("edition", FULL)
def test_the_further_search_finds_the_least_set_that_passes(edition):
    given = {"l_f": "intensive_care", "n_g": 3.0, "r_f": "low", "u_w": 1.5}
    building, _ = resolve(described(given, {"c_e": "suburban"}), LightningBasis(edition))
    assert not search(building, tries_fire=False).options
    every = itertools.product(*(["none"] if n == "fire" else e for n, e in ALL_LEVELS.items()))
    least = next(
        each
        for each in sorted(itertools.starmap(Measures, every), key=outlay)
        if factors.P_EB.rows[each.entry] <= factors.SPD_LEVELS[each.lps.partition("_")[0]]
        and assess(protected(building, each)).passes
    )
    assert search(building, None, False, Further.IF_NEEDED).options[0].measures == least


@pytest.mark.parametrize(
    ("p_eb", "current"),
    [
        ("none", None),
        ("IV", 12.5),
        ("III", 12.5),
        ("II", 20),
        ("I", 25),
        (0.03, 20),
        ("better", 37.5),
        (0.002, 50),
        ("best", 75),
    ],
)
def test_entry_spds_have_the_current_of_their_level(p_eb, current):
    """Table B.2 of the simplified guide. The figures above level I are recalled."""
    for edition in FULL:
        (result,) = assess_lightning([HOUSE | {"p_eb": p_eb}], n_g=2, edition=edition)
        assert result.figures["i_imp"] == current


def test_a_telecom_line_has_no_impulse_current():
    (result,) = assess_lightning([HOUSE | {"p_eb": "I", "services": "telecom"}], n_g=2)
    assert result.figures["i_imp"] is None


@pytest.mark.parametrize(("level", "p_b"), [("I+", 0.01), ("I++", 0.001)])
def test_the_practical_guides_levels_above_one_are_read(level, p_b):
    """Its Table 5."""
    house = HOUSE | {"services": "none"}
    bare, built = (assess_lightning([house | e], n_g=2)[0] for e in ({}, {"p_b": level}))
    assert built.risk_to_life == pytest.approx(p_b * bare.risk_to_life)


@pytest.mark.parametrize(("gap", "level"), [(0.3, None), (0.6, "condition"), (1.5, None)])
def test_a_narrow_gap_is_a_condition(gap, level):
    houses = [HOUSE, HOUSE | {"geometry": box(15 + gap, 0, 30, 20)}]
    assert [codes(each).get("narrow_gap") for each in assess_lightning(houses, n_g=1)] == [
        level
    ] * 2


@pytest.mark.parametrize(("length", "level"), [(25, "condition"), (200, None)])
def test_a_typed_line_as_short_as_a_drop_is_a_condition(length, level):
    (result,) = assess_lightning([HOUSE], [{"kind": "telecom", "length": length}], n_g=1)
    assert codes(result).get("line_is_short") == level
    assert codes(result)["service_missing"] == "condition"
