from pathlib import Path

import pytest
from case_layers import assessed, house, layers_of
from drawing import TEMPORARY, layer, refusal, rows, run
from published_cases import CASES
from shapely.geometry import box

PRICES = {
    "LPS_PRICES": "3000;4000;5000;6000",
    "ENTRY_SPD_PRICES": "100;200;300",
    "COORDINATED_SPD_PRICES": "500;600;700;800;900",
    "FIRE_PRICES": "50;20000",
}


def protect(**parameters):
    return assessed("lightningprotection", **parameters)[0]


def measures(row):
    return row["lps"], row["spd_entry"], row["spd_coord"], row["fire"]


def total(case):
    return pytest.approx(CASES[case]["recomputed"]["R1"]["total"], rel=1e-4)


def test_the_house_of_annex_e_needs_entry_spds():
    row = protect(**layers_of("E2-house"))
    assert (row["solution"], measures(row)) == ("found", ("none", "IV", "none", "none"))
    assert (row["r1"], row["r1_after"]) == (total("E2-house"), total("E2-house-a"))


def test_the_computer_centre_needs_class_one_on_its_printed_inputs():
    row = protect(**layers_of("guide-computer-centre-as-printed"), FIRE_MEASURES=False)
    assert measures(row) == ("I", "I", "none", "none")
    assert row["r1_after"] == total("guide-computer-centre-I-as-printed")


def test_nothing_passes_for_the_warehouse_without_fire_provisions(tmp_path):
    layers, report = layers_of("guide-warehouse-as-printed"), tmp_path / "report.html"
    row = protect(**layers, FIRE_MEASURES=False, FURTHER_MEASURES=2, REPORT=str(report))
    assert (row["solution"], row["lps"], row["r1_after"]) == ("none_passes", None, None)
    assert "is not enough" in report.read_text("utf-8")
    options = rows(run("lightningprotection", **layers, OPTIONS=TEMPORARY)["OPTIONS"])
    assert [(each["lps"], each["fire"]) for each in options] == [
        ("I", "manual"),
        ("II", "automatic"),
    ]


def test_a_structure_that_passes_needs_nothing():
    row = protect(**layers_of("E2-house-a"))
    assert (row["solution"], set(measures(row))) == ("not_needed", {"none"})


def test_prices_change_the_choice():
    assert measures(protect(STRUCTURES=house(n_g=2.0))) == ("none", "IV", "none", "none")
    row = protect(STRUCTURES=house(n_g=2.0), **PRICES)
    assert (measures(row), row["price"]) == (("none", "none", "none", "manual"), 50)
    assert protect(STRUCTURES=house(), **PRICES)["price"] == 2 * 100


def test_the_hospital_gets_annex_ds_saving(tmp_path):
    report = tmp_path / "report.html"
    row = protect(**layers_of("E4-hospital"), **PRICES, REPORT=str(report))
    assert row["c_l_used"] == pytest.approx(57_184.8, rel=1e-4)
    assert row["s_m"] == pytest.approx(57_184.8 - 9e7 * row["r4_after"] - row["price"] / 10, 1e-4)
    assert "Yearly saving" in report.read_text("utf-8")


def test_missing_and_surplus_prices_are_named():
    assert "FIRE_PRICES has no price" in protect(STRUCTURES=house(), LPS_PRICES="1")["warnings"]
    assert "at most 2" in refusal("lightningprotection", STRUCTURES=house(), FIRE_PRICES="1;2;3")


def simplified(**fields):
    tower = {"height": 10.0, "h_p": 40.0, "n_sg": 1.0, "r_f": "medium", "c_i": "buried"}
    structures = layer("towers", [box(0, 0, 30, 15)], **tower | fields)
    return assessed("lightningsimplified", STRUCTURES=structures)[0]


def test_the_tower_of_the_simplified_guide_needs_level_four():
    row = simplified()
    assert (row["verdict"], row["level"], row["lps"], row["i_imp"]) == ("fail", "IV", "IV", 12.5)
    assert (row["r"], row["r_after"]) == pytest.approx((5.7239e-5, 9.648e-6), rel=1e-4)
    protected, unbonded = simplified(p_d="IV", p_i="IV"), simplified(p_d="IV")
    assert (protected["verdict"], protected["level"]) == ("pass", "none")
    assert (unbonded["verdict"], unbonded["level"], unbonded["lps"]) == (
        "undecided",
        "undecided",
        None,
    )


@pytest.mark.parametrize(
    ("fields", "level", "lps"),
    [
        ({"h_p": None}, "IV", "none"),
        ({"n_sg": 1.5}, "III", "III"),
        ({"n_sg": 3.0}, "II", "II"),
        ({"n_sg": 9.0}, "I", "I"),
        ({"n_sg": 10.0}, "full_method", None),
    ],
)
def test_the_least_level_that_passes(fields, level, lps):
    """Closed form: R = N_SG·(0.04524·P_D + 0.012·P_I)·0.001, and 0.00598 without the tower."""
    row = simplified(**fields)
    assert (row["verdict"], row["level"], row["lps"]) == ("fail", level, lps)


@pytest.mark.parametrize(
    "fields",
    [
        {"r_f": "high"},
        {"r_f": "high", "t_s": 400.0},
        {"r_f": 0.05},
        {"r_f": "explosion_2"},
        {"explosion": "true"},
        {"l_f": "explosion"},
        {"env_hazard": 1},
        {"l_f": "hospital"},
        {"l_o": 0.001},
        {"l_f": "museum"},
        {"l_f_r2": "water"},
    ],
)
def test_a_structure_outside_the_scope_never_passes(fields):
    row = simplified(n_sg=0.01, p_d="I", **fields)
    assert (row["verdict"], row["r"]) == ("full_method", None)
    assert "calls for the full method" in row["warning"]


def test_a_high_fire_risk_is_within_the_scope_if_it_is_seldom_occupied():
    row = simplified(r_f="high", t_s=399.0)
    assert row["r"] == pytest.approx(0.0572389 * 0.005 * (1 + 399 / 8760), rel=1e-5)


def test_the_simplified_method_sums_lines_and_takes_a_partly_aerial_one_as_aerial(tmp_path):
    lines = layer("lines", line=["a", "b", "b"], c_i=["buried", "buried", "aerial"], length=600.0)
    report = str(tmp_path / "report.html")
    (row,) = assessed("lightningsimplified", STRUCTURES=house(), LINES=lines, REPORT=report)
    assert row["n_i"] == pytest.approx(8 * 0.052)
    assert "longer than the 1000 m" in Path(report).read_text("utf-8")
