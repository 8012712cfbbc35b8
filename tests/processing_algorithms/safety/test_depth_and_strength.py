"""NBR 15751's least depth (Coutinho 2021, 3.2.5), and the least size for strength."""

import pytest
from drawing import TEMPORARY, layer, mesh, run
from shapely.geometry import box

YARD = {"RESISTIVITIES": "100", "CURRENT": 60, "CELL_SIZE": 0.5}


def by_both_routes(depth=0.5, **checks):
    site = YARD | {
        "CONDUCTORS": layer("metal", mesh(10, 3), depth=depth, diam_mm=7.0),
        "OUTLINE": layer("yard", [box(0, 0, 10, 10)]),
    }
    solved, checks = (
        run("solvegrid", **site, TOUCH=TEMPORARY, STEP=TEMPORARY),
        checks | {"TIME": 0.5},
    )
    return (
        run("earthingstudy", **site, **checks, FAULTS_PER_YEAR=1),
        run("checksafety", TOUCH=solved["TOUCH"], STEP=solved["STEP"], **checks),
    )


@pytest.mark.parametrize(
    ("depth", "standard", "verdict", "words"),
    [
        (0.5, 0, "pass", set()),
        (0.25, 0, "pass", {"lies above the 0.5 m"}),
        (0.2, 0, "undecided", {"lies above both"}),
        (0.2, 1, "pass", set()),
    ],
)
def test_nbr_asks_for_a_depth(depth, standard, verdict, words):
    for result in by_both_routes(depth, STANDARD=standard):
        assert result["VERDICT"] == verdict
        assert {
            e for e in ("lies above the 0.5 m", "lies above both") if e in result["WARNINGS"]
        } == words


@pytest.mark.parametrize(("least", "verdict"), [(35, "pass"), (50, "fail")])
def test_a_conductor_of_38_mm2_is_too_thin_for_50(least, verdict):
    study, chain = by_both_routes(STRENGTH_SECTION=least)
    assert (study["VERDICT"], chain["VERDICT"], study["MIN_SECTION"]) == (verdict, verdict, least)


def test_the_designer_lays_metal_that_is_strong_enough():
    site = {"OUTLINE": layer("yard", [box(0, 0, 10, 10)]), "RESISTIVITIES": "100", "CURRENT": 60}
    result = run("designgrid", **site, TIME=0.5, FAULTS_PER_YEAR=1, STRENGTH_SECTION=95)
    assert result["VERDICT"] == "pass"
    assert "strength asks for 95 mm²" in result["WARNINGS"]
