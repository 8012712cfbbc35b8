"""A buried line in 6400 Ω·m takes four times the flashes that it does in 400 Ω·m."""

import pytest
from case_layers import ANNEX_E_HOUSE, HOUSE, assessed, house, layers_of
from drawing import TEMPORARY, column, layer, mesh, run
from published_cases import CASES
from shapely.geometry import box
from studies import add_rows, new_study, set_settings

BURIED = {"c_i": "buried", "services": "power", "n_g": 2.0}
USUAL = 2e-6 * 40_000 * 0.5


def test_the_parameter_serves_the_lines_that_state_no_soil():
    lines = layer(
        "lines", line=["a", "b", "c"], rho_soil=[1600.0, None, None], c_i=[None, None, "aerial"]
    )
    found = run(
        "lightningrisk",
        STRUCTURES=house(**BURIED),
        LINES=lines,
        RHO_SOIL=6400,
        LINE_EVENTS=TEMPORARY,
    )
    assert column(found["LINE_EVENTS"], "n_l") == pytest.approx([2 * USUAL, 4 * USUAL, 2 * USUAL])
    assert "RHO_SOIL" not in found["WARNINGS"]
    assert "RHO_SOIL" in run("lightningrisk", STRUCTURES=house(), RHO_SOIL=6400)["WARNINGS"]


def test_the_simplified_method_withholds_a_pass_that_the_soil_would_upset():
    def row(rho):
        return assessed("lightningsimplified", STRUCTURES=house(**BURIED, rho_soil=rho))[0]

    assert [row(each)["verdict"] for each in (300.0, 900.0, 40_000.0)] == [
        "pass",
        "pass",
        "undecided",
    ]


@pytest.mark.parametrize("source", ["none", "typed", "table", "readings", "bad"])
def test_a_study_file_lends_its_soil_to_its_buried_lines(tmp_path, source):
    path = new_study(tmp_path / "a.gpkg")
    add_rows(path, "structures", [HOUSE], **ANNEX_E_HOUSE | BURIED)
    if source in ("typed", "bad"):
        set_settings(path, {"RESISTIVITIES": "6400" if source == "typed" else "6400;100"})
    if source == "table":
        add_rows(path, "soil", [None], layer=1, rho=6400.0)
    for spacing in (1.0, 2.0, 4.0, 8.0) if source == "readings" else ():
        add_rows(path, "readings", [None], line="A", spacing=spacing, rho_a=6400.0)
    found = run("runstudy", STUDY=str(path), SUBJECT=2, LINE_EVENTS=TEMPORARY)
    factor, verdict = {"none": (1, "pass"), "bad": (1, "undecided")}.get(source, (4, "fail"))
    assert column(found["LINE_EVENTS"], "n_l") == pytest.approx([factor * USUAL], rel=1e-3)
    assert found["VERDICT"] == verdict


def test_a_substation_lends_its_soil_to_its_buildings():
    yard = {"CONDUCTORS": layer("grid", mesh(12, 3)), "OUTLINE": layer("yard", [box(0, 0, 12, 12)])}
    found = run(
        "earthingstudy", **yard, CURRENT=10, RESISTIVITIES="6400", BUILDINGS=house(**BURIED)
    )
    (alone,) = assessed(STRUCTURES=house(**BURIED, rho_soil=6400.0))
    assert (found["LIGHTNING_RISK"], found["LIGHTNING_VERDICT"]) == (alone["r1"], "fail")


def protect(**parameters):
    return assessed("lightningprotection", **parameters)[0]


def test_the_warehouse_passes_with_an_lps_above_class_one(tmp_path):
    """The guide's I+ and entry SPDs of level I each leave a hundredth."""
    layers, report = layers_of("guide-warehouse-as-printed"), tmp_path / "report.html"
    row = protect(**layers, FIRE_MEASURES=False, REPORT=str(report))
    parts = CASES["guide-warehouse-as-printed"]["recomputed"]["R1"]
    assert (row["solution"], row["lps"], row["spd_entry"], row["i_imp"]) == (
        "found",
        "I_frame",
        "I",
        25,
    )
    assert row["r1_after"] == pytest.approx(0.01 * parts["total"], rel=1e-4)
    assert "must have such a frame" in row["warning"]
    assert "Table B.2 of the simplified guide" in report.read_text("utf-8")


def test_further_measures_change_an_answer_only_if_asked_or_priced():
    structures = house(n_g=30.0, c_d="taller_around")
    usual = protect(STRUCTURES=structures, FIRE_MEASURES=False)
    assert (usual["lps"], usual["spd_entry"], usual["i_imp"]) == ("none", "II", 20)
    prices = {"ENTRY_SPD_PRICES": "100;200;300", "LINE_SHIELD_PRICES": "10;20"}
    priced = protect(STRUCTURES=structures, **prices)
    assert (priced["spd_entry"], priced["line_shld"], priced["price"]) == ("none", "metal_duct", 40)
    never = protect(STRUCTURES=structures, **prices, FURTHER_MEASURES=2)
    assert (never["spd_entry"], never["line_shld"]) == ("II", "none")
    assert "LINE_SHIELD_PRICES" in never["warnings"]
    stormy = {"STRUCTURES": house(n_g=11.0, r_f="ordinary", c_d=0.25), "FIRE_MEASURES": False}
    # R = 7.1e-6·P_B + 8.8e-4·P_EB, so entry SPDs of 0.001 do what level I does only with an LPS.
    first, asked = (protect(**stormy, FURTHER_MEASURES=each) for each in (0, 1))
    assert [(e["lps"], e["spd_entry"]) for e in (first, asked)] == [("III", "I"), ("none", "best")]
