"""Shielding as a user runs it. Radii are those of the closed forms for a mast and for two wires."""

from pathlib import Path

import pytest
from drawing import TEMPORARY, column, layer, refusal, rows, run
from shapely.geometry import LineString, Point, box
from studies import add_rows, new_study, set_settings, yard_study

OUTPUTS = {"OUTPUT": TEMPORARY, "FINDINGS": TEMPORARY}
SPANS = [LineString([(x, -30), (x, 30)]) for x in (-12, 12)]
FEET = [Point(end) for each in SPANS for end in each.coords]


def mast(**columns):
    return layer("masts", [Point(0, 0)], **{"height": 20.0} | columns)


def item(x=14.967, **columns):
    return layer("items", [Point(x, 0)], **{"name": "CT", "height": 6.0} | columns)


def levels(results):
    return {each["code"]: each["level"] for each in rows(results["FINDINGS"])}


def between_wires(height, wires=SPANS, **given):
    wire_columns = {"height": 17.0} | given.pop("columns", {})
    layers = {"WIRES": layer("wires", wires, **wire_columns), "EQUIPMENT": item(0, height=height)}
    return run("shielding", CLASS=1, **layers, **given, **OUTPUTS)


@pytest.mark.parametrize("crs", ["EPSG:4674", "EPSG:3857"])
def test_layers_in_other_systems_give_the_closed_form(crs):
    results = run("shielding", MASTS=mast(), EQUIPMENT=item(crs=crs), CLASS=3, **OUTPUTS)
    (found,) = rows(results["OUTPUT"])
    assert found["r_crit"] == pytest.approx(45, rel=3e-3)  # UTM's metres are 0.04 % short
    assert found["i_max"] == pytest.approx((found["r_crit"] / 10) ** (1 / 0.65))
    assert (found["verdict"], results["VERDICT"]) == ("pass", "pass")


def test_the_report_and_the_cover_of_a_failing_yard(tmp_path):
    report = tmp_path / "report.html"
    layers = {"MASTS": mast(), "EQUIPMENT": item(12, bil=650.0), "COVER": TEMPORARY}
    results = run("shielding", **layers, N_G=10, REPORT=str(report), **OUTPUTS)
    (found,), (cover,) = rows(results["OUTPUT"]), rows(results["COVER"])
    assert (results["VERDICT"], found["class"], found["flashovers"] > 0) == ("fail", "III", True)
    assert not cover["geometry"].intersects(found["geometry"])
    text = Path(report).read_text("utf-8")
    assert (text.count("data:image/png"), "recalled" in text) == (3, True)


def test_a_class_and_a_bil_must_both_be_met():
    layers = {"MASTS": mast(), "EQUIPMENT": item(8, bil=1050.0), "SURGE_IMPEDANCE": 300}
    alone, both = (run("shielding", **layers, **each, **OUTPUTS) for each in ({}, {"CLASS": 0}))
    assert alone["WORST_LIMIT"] == pytest.approx(8 * 7.7**0.65)
    assert (alone["VERDICT"], both["VERDICT"], both["WORST_LIMIT"]) == ("pass", "fail", 20)


def test_a_missing_sag_blocks_only_where_it_matters():
    close, far = between_wires(14.0), between_wires(9.0)
    assert (close["VERDICT"], levels(close)["sag_missing"]) == ("undecided", "blocks")
    assert column(close["OUTPUT"], "verdict") == ["undecided"]
    assert (far["VERDICT"], levels(far)["wire_unsupported"]) == ("pass", "condition")
    assert between_wires(14.0, ACCEPT="sag_missing")["VERDICT"] == "pass"


def test_a_wire_above_its_masts_is_tried_at_their_tips():
    results = between_wires(12.0, MASTS=layer("masts", FEET, height=15.0), columns={"sag": 2.0})
    assert (results["VERDICT"], levels(results)["wire_above_mast"]) == ("undecided", "blocks")


def test_a_vertex_holds_a_wire_only_on_a_mast():
    dense = [LineString([(x, -30), (x, 0), (x, 0), (x, 30)]) for x in (-12, 12)]
    free = between_wires(12.495, dense, columns={"sag": 2.0})
    assert free["WORST_RADIUS"] == pytest.approx(30, rel=1e-3)
    masts = layer("masts", [Point(-12, 0), Point(12, 0)], height=17.0)
    assert "several_spans" in levels(
        between_wires(12.495, dense, MASTS=masts, columns={"sag": 2.0})
    )


@pytest.mark.parametrize(
    ("columns", "code"),
    [({"height": 66.0}, "unusual_shield_height"), ({"base": 400.0}, "mast_floats")],
)
def test_a_mast_that_flatters_withholds_the_pass(columns, code):
    results = run("shielding", MASTS=mast(**columns), EQUIPMENT=item(2), **OUTPUTS)
    assert (results["VERDICT"] != "pass", levels(results)[code]) == (True, "blocks")


@pytest.mark.parametrize(
    ("of_mast", "of_item", "field"),
    [
        ({"height": None}, {}, "height"),
        ({"height": 2000.0}, {}, "height"),
        ({}, {"height": None}, "height"),
        ({}, {"bil": 650e3}, "bil"),
    ],
)
def test_bad_values_are_refused_by_name(of_mast, of_item, field):
    message = refusal("shielding", MASTS=mast(**of_mast), EQUIPMENT=item(**of_item))
    assert ("feature 1" in message, f"'{field}'" in message) == (True, True)


def test_placed_masts_keep_their_clearance_and_pass_on_their_own():
    shapes = [box(0, 0, 8, 5), box(25, 0, 30, 12)]
    given = {"EQUIPMENT": layer("items", shapes, height=6.0), "CLASS": 1}
    placed = run("placemasts", **given, NEW_MASTS=TEMPORARY)
    feet, items = column(placed["NEW_MASTS"], "geometry"), column(given["EQUIPMENT"], "geometry")
    assert min(foot.distance(each) for foot in feet for each in items) >= 3
    assert run("shielding", **given, MASTS=placed["NEW_MASTS"])["VERDICT"] == "pass"
    none = run("placemasts", **given, MAST_HEIGHT=6, **OUTPUTS)
    assert (none["VERDICT"], none["MAST_COUNT"], "no_layout_found" in levels(none)) == (
        "fail",
        0,
        True,
    )


def test_a_study_runs_its_shielding_alone_or_beside_the_earthing(tmp_path):
    alone, beside = new_study(tmp_path / "alone.gpkg"), yard_study(tmp_path / "beside.gpkg")
    for path in (alone, beside):
        add_rows(path, "masts", [Point(0, 0)], height=20)
        add_rows(path, "apparatus", [Point(14.967, 0)], height=6)
        set_settings(path, {"CLASS": "1"})
    assert run("runstudy", STUDY=str(alone))["WORST_RADIUS"] == pytest.approx(45, rel=1e-3)
    both = run("runstudy", STUDY=str(beside), FINDINGS=TEMPORARY)
    assert (both["VERDICT"], both["SHIELDING_VERDICT"]) == ("pass", "fail")
    assert "shielding_apart" in levels(both)
    assert run("runstudy", STUDY=str(beside), SUBJECT=4)["WORST_LIMIT"] == 30
