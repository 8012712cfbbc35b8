"""Inputs that one step knows, and another could pass over. Radii are from the closed forms."""

import math
from pathlib import Path

import pytest
from drawing import TEMPORARY, column, layer, refusal, rows, run
from shapely.geometry import LineString, Point, box
from studies import add_rows, new_study, set_settings

from earthrisk.plugin.workbench.jobs import algorithm_named
from earthrisk.processing_algorithms.framework.study_inputs import StudyInputs
from earthrisk.processing_algorithms.layers.study_file.reading import read_study

OUTPUTS = {"OUTPUT": TEMPORARY, "FINDINGS": TEMPORARY}
HALL = box(0, 0, 30, 20)


def levels(results):
    return {each["code"]: each["level"] for each in rows(results["FINDINGS"])}


def hall(**more):
    return layer("hall", [HALL], height=12.0, l_f="industrial", r_f="ordinary", **more)


def town(density=0.7, laid="buried"):
    cable = layer("lines", [LineString([(30, 10), (1030, 10)])], c_i=laid)
    return {"STRUCTURES": hall(), "LINES": cable, "N_G": density}


@pytest.mark.parametrize("way", ["typed", "table", "survey"])
def test_the_model_gives_its_soil_to_the_risk(way):
    soil = {
        "typed": {"RESISTIVITIES": "6400"},
        "table": {"SOIL": layer("soil", rho=6400.0)},
        "survey": {"SURVEY": layer("survey", spacing=[1, 2, 4, 8], rho_a=6400.0)},
    }[way]
    outputs = {"lightningprotection:OUTPUT": TEMPORARY, "designlps:FINDINGS": TEMPORARY}
    found = run("footprintstolps", **town(), **soil, **outputs)
    (by_hand,) = rows(run("lightningprotection", **town(), RHO_SOIL=6400, **OUTPUTS)["OUTPUT"])
    (risk,) = rows(found["lightningprotection:OUTPUT"])
    assert (risk["r1"], risk["solution"]) == (pytest.approx(by_hand["r1"], rel=1e-3), "found")
    codes = set(column(found["designlps:FINDINGS"], "code"))
    assert codes.isdisjoint({"unread_columns", "risk_in_other_soil"})


def test_the_other_model_takes_a_soil_too():
    outputs = {"lightningprotection:OUTPUT": TEMPORARY, "lightningrisk:OUTPUT": TEMPORARY}
    found = run("footprintstoprotection", **town(), RHO_SOIL=6400, **outputs)
    assert [column(found[name], "verdict") for name in outputs] == [["fail"]] * 2


@pytest.mark.parametrize(
    ("density", "laid", "soil", "verdict"),
    [
        (0.7, "buried", "6400", "undecided"),
        (0.7, "buried", "300", "pass"),
        (0.1, "buried", "6400", "pass"),
        (0.3, "aerial", "6400", "pass"),
    ],
)
def test_a_risk_in_milder_soil_blocks_where_it_matters(density, laid, soil, verdict):
    risk = run("lightningprotection", **town(density, laid), **OUTPUTS)["OUTPUT"]
    for given in ({"STRUCTURES": risk}, {"STRUCTURES": hall(), "PROTECTION": risk}):
        results = run("designlps", **given, RESISTIVITIES=soil, **OUTPUTS)
        assert results["VERDICT"] == verdict
        assert ("risk_in_other_soil" in levels(results)) == (verdict != "pass")
        assert "unread_columns" not in levels(results)


def test_a_footprints_own_class_counts_beside_the_risks():
    risk = run("lightningprotection", **town(0.1), **OUTPUTS)["OUTPUT"]
    given = {"STRUCTURES": hall(lps="I"), "PROTECTION": risk, "RESISTIVITIES": "300"}
    results = run("designlps", **given, **OUTPUTS)
    assert (column(results["OUTPUT"], "class"), "classes_differ" in levels(results)) == (
        ["I"],
        True,
    )


def test_the_report_names_the_risk_and_the_other_measures(tmp_path):
    risk = run("lightningprotection", **town(), RHO_SOIL=6400, **OUTPUTS)["OUTPUT"]
    report = str(tmp_path / "lps.html")
    run("designlps", STRUCTURES=risk, RESISTIVITIES="6400", REPORT=report)
    text = Path(report).read_text("utf-8")
    for each in (
        "(per km² a year)",
        "R1 with the",
        "Entry SPDs",
        f"found: Entry SPDs: {column(risk, 'spd_entry')[0]}",
    ):
        assert each in text


def beside_a_mast(**given):
    return run("shielding", MASTS=layer("masts", [Point(0, 0)], height=20.0), **given, **OUTPUTS)


def bus(x, **columns):
    return layer("buses", [LineString([(x, -1), (x, 1)])], height=6.0, **columns)


@pytest.mark.parametrize("chosen", [0, 1, 4])
@pytest.mark.parametrize("columns", [{"kv": 69.0}, {"kv": 138.0}, {}])
def test_no_class_lifts_the_doubt_of_a_missing_bil(chosen, columns):
    """At 6 m, the sphere of 2 kA comes within 1.85 m of the mast, and that of class I 5.72 m."""
    assert beside_a_mast(BUSES=bus(4.5, **columns), CLASS=chosen)["VERDICT"] == "undecided"
    assert beside_a_mast(BUSES=bus(1, **columns), CLASS=chosen)["VERDICT"] == "pass"


def test_masts_are_placed_for_the_insulation_that_a_bus_may_have():
    assert run("placemasts", BUSES=bus(0, kv=69.0), CLASS=3)["VERDICT"] == "pass"


@pytest.mark.parametrize(
    ("x", "kv", "verdict"), [(8, 138.0, "undecided"), (8, 500.0, "pass"), (1, 138.0, "pass")]
)
def test_a_bil_far_above_its_voltage_blocks_where_it_matters(x, kv, verdict):
    results = beside_a_mast(BUSES=bus(x, kv=kv, bil=1550.0))
    assert (results["VERDICT"], "bil_above_voltage" in levels(results)) == (verdict, kv == 138)


@pytest.mark.parametrize("way", ["base", "rising", "falling"])
def test_a_base_and_a_slope_are_read(way):
    x = math.sqrt(2 * 45 * 20 - 20**2) - math.sqrt(2 * 45 * 14 - 14**2)
    ends = [(1, 0), (x, 0)]
    given = {
        "base": layer("items", [Point(x, 0)], height=6.0, base=8.0),
        "rising": layer("items", [LineString(ends)], height=6.0, height_end=14.0),
        "falling": layer("items", [LineString([(x, 0), (9, 0)])], height=14.0, height_end=3.0),
    }[way]
    assert beside_a_mast(EQUIPMENT=given)["WORST_RADIUS"] == pytest.approx(45, rel=1e-3)


def test_a_field_that_cannot_apply_blocks():
    items = layer("items", [Point(1, 0)], height=3.0, height_end=14.0)
    assert levels(beside_a_mast(APPARATUS=items))["field_misplaced"] == "blocks"
    phase = layer("wires", [LineString([(-9, 0), (9, 0)])], height=9.0, sag=0.0, bil=650.0)
    assert levels(beside_a_mast(BUSES=bus(1), WIRES=phase))["field_misplaced"] == "blocks"
    high = layer("items", [Point(1, 0)], height=3.0, base=400.0)
    assert "field 'base'" in refusal("shielding", APPARATUS=high)


@pytest.mark.parametrize(("base", "verdict"), [(None, "pass"), (6.0, "fail")])
def test_apparatus_under_a_roof_is_said_to_be_indoors(base, verdict):
    building = layer("hall", [HALL], height=6.0, terminal="yes")
    inside = layer("items", [Point(9, 9)], height=2.0, base=base)
    results = run("shielding", EQUIPMENT=building, APPARATUS=inside, **OUTPUTS)
    assert (results["VERDICT"], "taken_as_indoors" in levels(results)) == (verdict, base is None)


def test_a_studys_subjects_heed_each_other(tmp_path):
    study = new_study(tmp_path / "hall.gpkg")
    add_rows(study, "structures", [HALL], height=12)
    add_rows(study, "apparatus", [Point(5, 10)], height=15)
    add_rows(study, "apparatus", [Point(20, 10)], height=2)
    set_settings(study, {"RESISTIVITIES": "300", "N_G": "8", "designlps:CLASS": "1"})
    found = {e: run("runstudy", STUDY=str(study), SUBJECT=e, **OUTPUTS) for e in (2, 4, 5)}
    assert all("other_subject" in levels(each) for each in found.values())
    assert [found[each]["SHIELDING_VERDICT"] for each in (2, 5)] == ["fail"] * 2
    assert (found[5]["VERDICT"], levels(found[5])["plant_above_roof"]) == ("undecided", "blocks")
    of_panel = StudyInputs.of(algorithm_named("earthingstudy"), read_study(Path(study), {}))
    assert [each.code for each in of_panel.findings] == ["other_subject"] * 2
    add_rows(study, "masts", [Point(6.5, 10)], height=7, base=12)
    shielded = run("runstudy", STUDY=str(study), SUBJECT=5, **OUTPUTS)
    assert (shielded["VERDICT"], levels(shielded)["plant_shielded"]) == ("pass", "condition")
