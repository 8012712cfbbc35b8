"""`designgrid` through Processing. Its layers are judged by the other algorithms."""

from pathlib import Path

import pytest
from drawing import TEMPORARY, UTM, column, layer, mesh, refusal, rows, run
from shapely.geometry import LineString, Point, box

SOIL = {"RESISTIVITIES": "100"}
LAYERS = {"CONDUCTORS": TEMPORARY, "RODS": TEMPORARY}
PRICES = {"PRICE_CONDUCTOR": 30, "PRICE_ROD": 80, "PRICE_GRAVEL": 50}
PRICES |= {"PRICE_CLEARING": 4000, "PRICE_ACCESS": 500, "VALUE_OF_LIFE": 2e6}


def yard(crs=UTM):
    return {"OUTLINE": layer("yard", [box(1, 1, 19, 19)], crs=crs, name="Yard"), **SOIL}


def existing():
    slope = LineString([(20, 10), (26, 10)])
    return {
        "EXISTING_CONDUCTORS": layer(
            "grid", [*mesh(20, 3), slope], depth=0.6, depth_end=[None] * 6 + [1.5], area_mm2=70.0
        ),
        "EXISTING_RODS": layer("rods", [Point(0, 0)], length=2.4, depth=0.6, diam_mm=16.0),
    }


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326", "EPSG:3857"])
def test_the_solver_finds_the_layers_within_the_limit(crs):
    site = yard(crs) | {"CURRENT": 400}
    design = run("designgrid", **site, TIME=0.5, TOUCH_LIMIT=240, USE_RODS=False, **LAYERS)
    touch = run("solvegrid", **site, CONDUCTORS=design["CONDUCTORS"])["MAX_TOUCH"]
    assert (design["TARGET_MET"], design["ROD_COUNT"], design["COST"]) == (1, 0, None)
    assert 0.85 * 240 < touch <= 240
    assert touch == pytest.approx(design["MAX_TOUCH"], rel=0.003)
    assert design["CONDUCTORS"].crs().authid() == crs
    assert "but NOT the limits of NBR 15751" in design["WARNINGS"]


def test_an_existing_site_comes_back_whole_and_its_drawing_reads_back(tmp_path):
    site, before = yard() | {"CURRENT": 400}, existing()
    outputs = LAYERS | {"BILL": TEMPORARY, "DXF": str(tmp_path / "grid.dxf")}
    design = run("designgrid", **site, **before, TOUCH_LIMIT=170, **PRICES, **outputs)
    wires = rows(design["CONDUCTORS"])
    old, new = ([row for row in wires if row["status"] == each] for each in ("existing", "new"))
    assert sum(row["geometry"].length() for row in old) == pytest.approx(126)
    assert [row["depth_end"] for row in old] == [None] * 6 + [1.5]
    assert {row["depth"] for row in new} == {0.6}
    length = sum(row["geometry"].length() for row in new)
    assert design["CONDUCTOR_LENGTH"] == pytest.approx(length)
    assert column(design["RODS"], "status") == ["existing"] + ["new"] * design["ROD_COUNT"]
    assert design["COST"] == pytest.approx(30 * length + 80 * design["ROD_COUNT"])
    assert sum(filter(None, column(design["BILL"], "cost"))) == pytest.approx(design["COST"])

    solved = run("solvegrid", **site, CONDUCTORS=design["CONDUCTORS"], RODS=design["RODS"])
    assert solved["MAX_TOUCH"] == pytest.approx(design["MAX_TOUCH"], rel=0.003)
    assert solved["MAX_TOUCH"] <= 170
    assert "touch nothing else" not in solved["WARNINGS"]

    read = run("importdrawing", INPUT=design["DXF"], UNITS=1, CRS=UTM, **LAYERS)
    assert read["CONDUCTOR_LENGTH"] == pytest.approx(126 + length, abs=0.01)
    assert (read["ROD_COUNT"], read["PROBLEM_COUNT"]) == (1 + design["ROD_COUNT"], 0)
    assert set(column(read["CONDUCTORS"], "cad_layer")) == {"CONDUCTORS_EXISTING", "CONDUCTORS_NEW"}
    assert read["CONDUCTORS"].extent().xMinimum() == pytest.approx(500_000, abs=0.01)
    assert "header says" not in read["WARNINGS"]


def test_the_options_agree_with_the_study_and_with_hand_arithmetic(tmp_path):
    site, before = yard() | {"CURRENT": 300, "TIME": 0.5, "FAULTS_PER_YEAR": 3}, existing()
    outputs = {"OPTIONS": TEMPORARY, "REPORT": str(tmp_path / "report.html")}
    design = run("designgrid", **site, **before, **PRICES, FASTER_TIME=0.2, PEOPLE=2, **outputs)
    ranked = rows(design["OPTIONS"])
    options = {row["measures"]: row for row in ranked}
    order = [(-row["meets"], row["cost"] * row["meets"]) for row in ranked]
    assert order == sorted(order)
    assert [row["measures"] for row in ranked if row["drawn"]] == ["conductor"]

    grid = {name.removeprefix("EXISTING_"): each for name, each in before.items()}
    changes = {"none": {}, "gravel": {"RHO_S": 3000}, "clearing+access": {"TIME": 0.2, "CRF": 0.5}}
    for name, change in changes.items():
        study = run("earthingstudy", **site | change, **grid)
        assert options[name]["p_fatal"] == pytest.approx(study["MAX_RISK"], rel=1e-3)
        assert (options[name]["alarp"], options[name]["meets"]) == (study["BAND"], study["SAFE"])
        assert options[name]["verdict"] == study["VERDICT"]
    # An 18 m square and 1 m around it, 0.1 m deep.
    assert options["gravel"]["cost"] == pytest.approx(50 * 0.1 * (324 + 72 + 3.14), rel=1e-3)
    per_life = 500 / (options["none"]["p_fatal"] / 2 * 2 * 40)
    assert options["access"]["cost_life"] == pytest.approx(per_life)
    assert options["access"]["worthwhile"] == (per_life <= 2e6)
    assert Path(design["REPORT"]).read_text("utf-8").count("<img") == 7


def test_with_no_prices_there_is_no_money():
    design = run("designgrid", **yard(), CURRENT=200, USE_RODS=False, OPTIONS=TEMPORARY)
    options = rows(design["OPTIONS"])
    assert {row[name] for row in options for name in ("cost", "cost_life", "worthwhile")} == {None}
    lengths = [round(row["length"], 2) for row in options if row["meets"]]
    assert lengths == sorted(lengths)
    assert lengths[0] < lengths[-1]
    assert "by their metres of new metal" in design["WARNINGS"]


def test_a_target_out_of_reach_never_looks_like_a_pass(tmp_path):
    outputs = LAYERS | {"OPTIONS": TEMPORARY, "REPORT": str(tmp_path / "report.html")}
    design = run("designgrid", **yard(), CURRENT=400, TOUCH_LIMIT=40, USE_RODS=False, **outputs)
    assert design["TARGET_MET"] == 0
    assert 40 < design["MAX_TOUCH"] < 200
    assert "NO layout was found that meets the target" in design["WARNINGS"]
    assert set(column(design["OPTIONS"], "meets")) == {0}
    page = Path(design["REPORT"]).read_text("utf-8")
    assert "Does NOT meet the target" in page.split("<h2>")[0]
    assert "None passes" in page


def levels(design):
    return {row["code"]: row["level"] for row in rows(design["FINDINGS"])}


@pytest.mark.parametrize(("material", "section"), [(0, 150), (6, 400)], ids=["copper", "steel"])
def test_40_ka_for_a_second_comes_out_sized_and_passes_the_study(material, section):
    """IEEE 80, Table 2: K_f is 7.06 for copper and 15.95 for steel, so 143 and 323 mm²."""
    site = yard() | {"CURRENT": 170, "FAULT_CURRENT": 40_000, "TIME": 1, "MATERIAL": material}
    design = run("designgrid", **site, **LAYERS, BILL=TEMPORARY, FINDINGS=TEMPORARY)
    assert set(column(design["CONDUCTORS"], "area_mm2")) == {section}
    assert f"{section} mm²" in column(design["BILL"], "detail")[0]
    assert levels(design)["size_raised"] == "condition"
    study = run("earthingstudy", **site, CELL_SIZE=1, **{name: design[name] for name in LAYERS})
    assert (design["VERDICT"], design["TARGET_MET"], study["VERDICT"]) == ("pass", 1, "pass")


def test_existing_metal_that_melts_fails_by_name_and_keeps_its_section():
    """17 kA for 1 s needs 61 mm² of copper. A solid 9 mm would have 63.6."""
    site = yard() | {"CURRENT": 100, "FAULT_CURRENT": 17_000, "TIME": 1}
    old = layer("old", mesh(20, 3), diam_mm=9.0, area_mm2=[62.0] * 5 + [50.0])
    accept = "existing_metal_overheats;conductor_overheats"
    outputs = LAYERS | {"FINDINGS": TEMPORARY}
    design = run("designgrid", **site, EXISTING_CONDUCTORS=old, ACCEPT=accept, **outputs)
    (named,) = (row for row in rows(design["FINDINGS"]) if row["code"].startswith("existing_"))
    assert named["message"].count("'old'") == 1
    assert "feature 6" in named["message"]
    study = run("earthingstudy", **site, CONDUCTORS=design["CONDUCTORS"])
    assert (design["VERDICT"], design["TARGET_MET"], study["VERDICT"]) == ("fail", 0, "fail")


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"LINE_VOLTAGE": 138}, "unused_input"),
        ({"FAULT_CURRENT": 40}, "whole_current_too_low"),
        ({"TOUCH_LIMIT": 2e5}, "unusual_touch_limit"),
        ({"MAX_SPACING": 150}, "unusual_max_spacing"),
        ({"KEEP_OUT": layer("road", [box(900, 0, 910, 30)])}, "keep_out_elsewhere"),
        (
            {
                "OUTLINE": layer("yard", [box(1, 1, 19, 19)], site="North"),
                "SURFACES": layer("gravel", [box(-2, -2, 22, 22)], rho_s=3000.0, site="South"),
            },
            "sites_differ",
        ),
    ],
)
def test_a_doubtful_input_withholds_the_pass_until_it_is_accepted(changes, code):
    site = yard() | {"CURRENT": 50} | changes
    design = run("designgrid", **site, FINDINGS=TEMPORARY)
    assert (design["VERDICT"], design["TARGET_MET"]) == ("undecided", 0)
    assert [each for each, level in levels(design).items() if level == "blocks"] == [code]
    assert run("designgrid", **site, ACCEPT=code)["TARGET_MET"] == 1


def test_harmless_inputs_that_took_no_part_are_named_and_do_not_block():
    idle = {"PRICE_GRAVEL": 40, "PRICE_ROD": 9, "FASTER_TIME": 0.2, "ROD_DEPTH": 1, "YEARS": 30}
    design = run("designgrid", **yard(), CURRENT=50, USE_RODS=False, **idle, FINDINGS=TEMPORARY)
    unused = [row["place"] for row in rows(design["FINDINGS"]) if row["code"] == "unused_input"]
    assert (design["VERDICT"], sorted(unused)) == ("pass", sorted(idle))


def test_an_odd_measure_stands_only_against_the_options_that_take_it():
    design = run("designgrid", **yard(), CURRENT=50, GRAVEL_BEYOND=30, OPTIONS=TEMPORARY)
    assert design["VERDICT"] == "pass"
    for row in rows(design["OPTIONS"]):
        odd = "undecided", 0, 0, "unusual_gravel_beyond"
        expected = odd if "gravel" in row["measures"] else ("pass", 1, 1, None)
        assert (row["verdict"], row["meets"], row["safe"], row["blocked_by"]) == expected


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"CURRENT": None}, "Give CURRENT or FAULT_CURRENT"),
        ({"TIME": 0.2, "FASTER_TIME": 0.3}, "Give a shorter time"),
        ({"TARGET_RISK": 0}, "TARGET_RISK"),
        ({"MIN_SPACING": 5, "MAX_SPACING": 4}, "MAX_SPACING"),
        ({"KEEP_OUT": layer("road", [box(-5, -5, 30, 30)])}, "0 pieces"),
        ({"EXISTING_RODS": existing()["EXISTING_RODS"]}, "no level conductor"),
    ],
)
def test_bad_input_is_refused(changes, words):
    assert words in refusal(
        "designgrid", **yard() | {"CURRENT": 100, "OPTIONS": TEMPORARY} | changes
    )
