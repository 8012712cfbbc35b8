"""Seasonal soils, and the table that gives them."""

import numpy as np
import pytest
from independent import disc_underfoot
from layouts import square_grid
from shapely.geometry import Point

from earthrisk.core import InputError, SeasonLayer, Soil, SoilSeason, Standard, rod_at
from earthrisk.core.grid.network.junctions import build_network
from earthrisk.core.grid.solver.solution import Accuracy, solve_network
from earthrisk.core.notes import Notes
from earthrisk.core.safety.limits import Criterion, Surfacing, Underfoot
from earthrisk.core.soil.model import SurveyEvidence
from earthrisk.core.soil.seasons import over_the_year
from earthrisk.core.tables.season_table import seasons_from_table
from earthrisk.core.tables.table import Row, Table

FROZEN = {0.2: 2000, 0.4: 1500, 0.6: 1000, 0.8: 500, 1.0: 250}
THAW = {0.2: 100, 1.0: 2000}


def over_100(layers):
    tops = [SeasonLayer(depth, resistivity=rho) for depth, rho in layers.items()]
    return SoilSeason("a", tops).applied_to(Soil([100])) if layers else Soil([100])


@pytest.mark.parametrize(
    ("layers", "has_rods", "expected", "over_limit"),
    [
        ({}, False, (1.246, 333.7, 170.6), 1.8),
        ({0.3: 30}, False, (1.188, 286.2, 120.5), None),
        ({1: 300}, False, (1.760, 840.1, 303.2), None),
        ({0.3: 2000}, False, (1.286, 372.2, 217.5), None),
        ({1: 2000}, False, (5.671, 4751, 1272), 7.47),
        ({}, True, (1.184, 285.1, 152.0), None),
        ({1: 2000}, True, (2.361, 1489, 438.5), None),
        (FROZEN, False, (3.038, 2128), None),
        (THAW, False, (5.183, 4064), 21.5),
    ],
)
def test_a_grid_of_40_m_through_the_year(layers, has_rods, expected, over_limit):
    """Ω, touch and step at 1 kA. An image series agrees with the first seven within 0.7 % on Ω and
    touch, and 2.1 % on step. The last two are only this solver's, on layers that were typed."""
    places = [(x, y) for x in range(0, 41, 10) for y in range(0, 41, 10) if {0, 40} & {x, y}]
    rods = [rod_at(Point(each), 3, 0.5, 0.016) for each in places] * has_rods
    soil = over_100(layers)
    solved = solve_network(build_network(square_grid(40, 5, 0.01) + rods), soil, 1000)
    feet = np.array([(5, 5), (0, 0), (-(0.5**0.5), -(0.5**0.5))])
    mesh, corner, outside = solved.leakage.surface_potential(feet)
    assert (solved.resistance, solved.gpr - mesh) == pytest.approx(expected[:2], rel=0.007)
    assert [corner - outside][: len(expected) - 2] == pytest.approx(expected[2:], rel=0.021)
    if over_limit:
        limit = Criterion(Standard.IEEE_80_50_KG, 0.5).limits(Underfoot.on(soil)).touch
        assert (solved.gpr - mesh) / limit == pytest.approx(over_limit, abs=0.06)


@pytest.mark.parametrize(("layers", "ohms"), [({}, 33.21), (FROZEN, 43.61), (THAW, 42.42)])
def test_a_rod_through_the_year(layers, ohms):
    """Axisymmetric finite volumes."""
    rod = build_network([rod_at(Point(0, 0), 3, 0, 0.016)])
    assert solve_network(rod, over_100(layers), 1, Accuracy.FINE).resistance == pytest.approx(
        ohms, rel=2e-3
    )


@pytest.mark.parametrize(
    ("depth", "rho", "derating", "disc"),
    [
        *((0.05, 3000, 0.542, 0.515), (0.1, 3000, 0.700, 0.700), (0.2, 3000, 0.822, 0.838)),
        (0.3, 2000, 0.876, 0.893),
    ],
)
def test_a_crust_is_derated_like_a_surfacing(depth, rho, derating, disc):
    """IEEE 80's C_s, which is within 0.03 of a disc on that soil by finite volumes."""
    felt = Underfoot.on(over_100({depth: rho})).resistivity / rho
    assert felt == pytest.approx(derating, abs=5e-4)
    assert felt == pytest.approx(disc, abs=0.03)
    assert disc_underfoot([rho, 100], [depth]) / rho == pytest.approx(disc, abs=1.5e-3)


def test_deep_frost_is_further_over_its_limit_than_with_full_credit_for_its_crust():
    """By hand, for the 4751 V above. Full credit for 2000 Ω·m gives 7.2 times the limit, and C_s
    of 0.959 for its 1 m gives 7.47. The disc lies between them."""
    criterion, soil = Criterion(Standard.IEEE_80_50_KG, 0.5), over_100({1: 2000})
    grounds = Underfoot(2000), Underfoot(disc_underfoot([2000, 100], [1])), Underfoot.on(soil)
    full, disc, ours = (4751 / criterion.limits(each).touch for each in grounds)
    assert (full, ours) == (pytest.approx(7.2, abs=0.05), pytest.approx(7.47, abs=0.005))
    assert full < disc < ours


@pytest.mark.parametrize("is_covered", [False, True])
def test_more_layers_flatter_the_feet_no_more_than_two_do(is_covered):
    """Against a disc. C_s on two layers is up to 1 % high where the top one has 0.1 m or more."""
    random = np.random.default_rng(1)
    cases = [([339, 2411, 47, 13], [0.11, 0.024, 0.9]), ([1545, 9403, 38], [0.277, 0.065])]
    for count in random.integers(3, 6, 300):
        thicknesses = [random.uniform(0.1, 0.3), *10 ** random.uniform(-1.7, -0.4, count - 2)]
        cases.append((10 ** random.uniform(1, 4, count), thicknesses))
    for rhos, thicknesses in cases:
        ground = Underfoot.on(Soil(rhos, thicknesses))
        if is_covered:
            cover = Surfacing(rhos[0], thicknesses[0])
            ground = Underfoot.on(Soil(rhos[1:], thicknesses[1:]), cover)
        assert ground.resistivity <= 1.01 * disc_underfoot(rhos, thicknesses), (rhos, thicknesses)


def test_a_season_cuts_the_layers_and_changes_what_the_survey_supports_underfoot():
    season = SoilSeason("a", [SeasonLayer(3, factor=2), SeasonLayer(0.5, resistivity=50)])
    assert season.applied_to(Soil([300, 100], [1])) == Soil([50, 600, 200, 100], [0.5, 0.5, 2])
    skin = Soil([900], evidence=SurveyEvidence(underfoot=200))
    for factor in (0.5, 3):
        soil = SoilSeason("a", [SeasonLayer(2, factor)]).applied_to(skin)
        assert Underfoot.on(soil).resistivity == pytest.approx(200 * factor)


@pytest.mark.parametrize(
    ("months", "even", "peaked"),
    [
        ([(1, 2, 3), (3, 4)], (7 * 1 + 3 * 10 + 0.5 + 1) / 12, 1),
        ([3, 1.5], (7.5 * 1 + 3 * 10 + 1.5 * 0.5) / 12, 10),
        ([None, (12,)], 10, 10),
    ],
)
def test_the_risk_is_weighted_by_months(months, even, peaked):
    """By hand, for risks of 1 as surveyed, 10 and 0.5. In the peaked year all faults come in
    July."""
    seasons = [SoilSeason(str(each), [SeasonLayer(1, 2)], each) for each in months]
    for shares, expected in (np.ones(12), even), (np.eye(12)[6], peaked):
        assert over_the_year(seasons, shares, np.array([1, 10, 0.5])) == pytest.approx(expected)


def read(*cells):
    rows = [Row(f"row {number}", each) for number, each in enumerate(cells, 2)]
    table = Table("s", ["name", "depth", "factor", "rho", "months"], rows, Notes())
    return seasons_from_table(table), {each.code: each.level for each in table.notes.findings}


@pytest.mark.parametrize(
    ("cell", "months"),
    [
        *((3.0, 3), ("3", 3), ("1.5", 1.5), ("0,5", 0.5), ("1,5 meses", 1.5), ("", None)),
        *(("12;1;2", (1, 2, 12)), ("12, 1, 2", (1, 2, 12)), ("6-8", (6, 7, 8)), ("7-7", (7,))),
        *(("11 – 1;4", (1, 4, 11, 12)), ("Dec to Feb", (1, 2, 12)), ("março", (3,)), ("7;", (7,))),
    ],
)
def test_months_are_a_count_or_a_calendar(cell, months):
    assert read(("dry", 1, 2, None, cell))[0][0].months == months


@pytest.mark.parametrize(
    "cell", ["13", "0", "1,2", "-3", "6-8-9", "0-2", "2026-06-08", "25 %", "ju"]
)
def test_months_that_are_not_clear_are_refused(cell):
    with pytest.raises(InputError, match="row 2, field 'months'"):
        read(("dry", 1, 2, None, cell))


@pytest.mark.parametrize(
    ("second", "expected"),
    [
        (("", 2, 2, None, ""), "row 3, field 'name' is empty"),
        (("b", None, 2, None, ""), "row 3, field 'depth' is NULL"),
        (("b", 1, None, None, ""), "row 3 needs a 'factor' or a 'rho'"),
        (("b", 1, 2, 300, ""), "and not both"),
        (("b", 1, 0, None, ""), "row 3, field 'factor'"),
        (("DRY", 1, 3, None, ""), "not its thickness"),
        (("dry", 2, 3, None, 4), "different months"),
        (("b", 1, 3, None, 7), "13 months in all"),
        (("b", 1, 3, None, "1-2"), "March alone is 3-3"),
        (("surveyed", 1, 3, None, 1), "a name of its own"),
    ],
)
def test_rows_that_are_blank_or_contradict_each_other_are_refused(second, expected):
    with pytest.raises(InputError, match=expected):
        read(("dry", 1, 2, None, 6), second)


def test_odd_rows_are_named():
    seasons, found = read(
        *(
            ("dry", 30, 2, None, "1-3"),
            ("wet", "30 cm", 0.5, None, "3-4"),
            ("ice", 1, None, 900, ""),
        )
    )
    assert seasons[1].layers[0].depth == pytest.approx(0.3)
    assert found == {
        "unusual_season_depth": "blocks",
        "seasons_overlap": "note",
        "season_without_months": "note",
    }


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ([("thaw", 0.2, 1, None, "3-3"), ("thow", 1, None, 2000, "")], "season_names_alike"),
        ([("thaw", 0.4, 1, None, "3-3"), ("thaw", 0.3, None, 2000, "")], "season_depths_fall"),
        ([("dry", 1, None, 2, "6-8")], "unusual_season_rho"),
        ([("wet", 1, 50, None, "6-8")], "unusual_season_factor"),
    ],
)
def test_a_slip_that_could_lose_the_worst_season_blocks(rows, code):
    assert read(*rows)[1][code] == "blocks"


def test_seasons_with_like_names_and_months_of_their_own_are_no_slip():
    assert read(("dry 1", 1, 2, None, "6-7"), ("dry 2", 2, 3, None, "8-9"))[1] == {}
