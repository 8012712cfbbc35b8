"""The earth test through QGIS, and its readings on every route to a verdict."""

import csv
from pathlib import Path

import pytest
from drawing import ORIGIN, TEMPORARY, column, layer, mesh, refusal, rows, run
from qgis.core import QgsGeometry, QgsPointXY
from shapely.affinity import translate
from shapely.geometry import LineString, Point, box
from studies import add_rows, yard_study

PROBE = Point(130, 10)
TYPED = "500130,7800010 [EPSG:31983]"


def inputs(**changes):
    grid = layer("grid", mesh(20, 4), depth=0.5, diam_mm=10.0)
    return {"CONDUCTORS": grid, "RESISTIVITIES": "100", "CURRENT_PROBE": TYPED} | changes


def blocking(result):
    return {each["code"] for each in rows(result["FINDINGS"]) if each["level"] == "blocks"}


def test_the_probe_may_be_given_in_any_way():
    place = QgsPointXY(ORIGIN[0] + 130, ORIGIN[1] + 10)
    for given in (
        *(TYPED, "500130,7800010", place, QgsGeometry.fromPointXY(place), [500130, 7800010]),
        *("POINT (500130 7800010)", layer("probe", [PROBE], crs="EPSG:4674")),
    ):
        assert run("earthtest", **inputs(CURRENT_PROBE=given))["PROBE_DISTANCE"] == pytest.approx(
            120, abs=0.01
        )
    assert "is not a point" in refusal("earthtest", **inputs(CURRENT_PROBE="east"))
    two = layer("probe", [PROBE, Point(0, 200)])
    assert "one probe" in refusal("earthtest", **inputs(CURRENT_PROBE=two))


def test_at_right_angles_no_place_reads_true():
    traverse = layer("traverse", [LineString([(10, 10), (10, 130)])])
    result = run("earthtest", **inputs(TRAVERSE=traverse, TRUE_PLACE=TEMPORARY))
    assert (result["RIGHT_SHARE"], rows(result["TRUE_PLACE"])) == (None, [])
    assert result["READING_618"] < result["RESISTANCE"]


def test_the_field_sheet_is_filled_in_and_read_straight_back(tmp_path):
    sheet = tmp_path / "sheet.csv"
    planned = run("earthtest", **inputs(FIELD_SHEET=str(sheet)))
    assert run("earthtest", **inputs(READINGS=str(sheet)))["MEASURED_RESISTANCE"] is None
    with sheet.open(encoding="utf-8-sig") as file:
        stations = list(csv.DictReader(file))
    with sheet.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, stations[0])
        writer.writeheader()
        writer.writerows([stations[0], *(e | {"reading": e["expected"]} for e in stations[1:])])
    result = run("earthtest", **inputs(READINGS=str(sheet), FINDINGS=TEMPORARY, REPORT=TEMPORARY))
    assert result["MEASURED_RESISTANCE"] == pytest.approx(planned["RESISTANCE"], rel=1e-3)
    assert not blocking(result)
    assert "500130.0" in Path(result["REPORT"]).read_text("utf-8")


@pytest.mark.parametrize(
    "text", ["chainage (ft),reading (mΩ)\n243.3,2000", "percent,V (mV),I (mA)\n61.8,100,50"]
)
def test_readings_come_in_their_own_units(tmp_path, text):
    """At 61.8 % of a long lead in uniform soil, the reading is the resistance."""
    (path := tmp_path / "readings.csv").write_text(text, "utf-8")
    found = run("earthtest", **inputs(READINGS=str(path)))["MEASURED_RESISTANCE"]
    assert found == pytest.approx(2, rel=0.005)


def too_high(**columns):
    return layer("volts", [Point(3, 3)], voltage=50.0, current=10.0, kind="Point", **columns)


def test_the_chain_and_the_designer_pass_no_more_than_the_study():
    site = inputs(CURRENT=200, MARGIN=4, CELL_SIZE=0.5, OUTLINE=layer("yard", [box(1, 1, 19, 19)]))
    site |= {"TEST_VOLTAGES": too_high(), "TEST_BONDS": 1}
    rasters = dict.fromkeys(("TOUCH", "STEP"), TEMPORARY)
    study = run("earthingstudy", **site, **rasters, TIME=0.5, CONTACTS=10, REPORT=TEMPORARY)
    assert study["VERDICT"] == "fail"
    assert "a measured voltage is over its limit" in Path(study["REPORT"]).read_text("utf-8")
    for solved in (study, run("solvegrid", **site, **rasters)):
        given = {name: solved[name] for name in rasters} | {"TIME": 0.5}
        assert run("checksafety", **given)["VERDICT"] == "fail"
        assert run("fatalityrisk", **given, CONTACTS=10)["VERDICT"] != "pass"
    site["EXISTING_CONDUCTORS"] = site.pop("CONDUCTORS")
    design = run("designgrid", **site, TIME=0.5, CONTACTS=10, FINDINGS=TEMPORARY)
    assert "measured_before_design" in blocking(design)


@pytest.mark.parametrize(("typed", "verdict"), [(1, "undecided"), (10, "pass")])
def test_a_typed_current_below_that_of_every_row_withholds_the_pass(typed, verdict):
    """0.5 V at 10 A are 10 V at 200 A. At the typed 1 A they would be 100 V."""
    volts = layer("volts", [Point(3, 3)], voltage=0.5, current=10.0)
    site = inputs(CURRENT=200, MARGIN=4, OUTLINE=layer("yard", [box(1, 1, 19, 19)]), TIME=0.5)
    site |= {"TEST_VOLTAGES": volts, "TEST_BONDS": 1, "TEST_CURRENT": typed, "CONTACTS": 10}
    result = run("earthingstudy", **site, FINDINGS=TEMPORARY)
    assert result["VERDICT"] == verdict, blocking(result)
    assert ("test_current_differs" in blocking(result)) is (typed == 1)


def test_in_a_fleet_a_test_is_of_its_own_site():
    lines = [translate(each, east) for east in (0, 500) for each in mesh(20, 4)]
    fleet = {
        "CONDUCTORS": layer("grid", lines, site=["A"] * 8 + ["B"] * 8, depth=0.5, diam_mm=10.0),
        "OUTLINE": layer("yard", [box(1, 1, 19, 19), box(501, 1, 519, 19)], site=["A", "B"]),
        **{"RESISTIVITIES": "100", "CURRENT": 200, "TIME": 0.5, "CONTACTS": 10, "MARGIN": 4},
    }
    result = run("earthingstudy", **fleet, TEST_VOLTAGES=too_high(site="A"), OUTPUT=TEMPORARY)
    verdicts = {each["site"]: each["verdict"] for each in rows(result["OUTPUT"])}
    assert verdicts == {"A": "fail", "B": "pass"}
    assert "has no 'site'" in refusal("earthingstudy", **fleet, TEST_VOLTAGES=too_high())


def test_a_study_file_holds_the_test(tmp_path):
    path = yard_study(tmp_path / "yard.gpkg", TEST_BONDS="1", TEST_CURRENT="10")
    add_rows(path, "current_probe", [PROBE])
    assert run("runstudy", STUDY=str(path))["VERDICT"] == "pass"
    add_rows(path, "test_readings", [None], percent=61.8, reading=4.0)
    add_rows(path, "test_voltages", [Point(3, 3)], voltage=2.0, kind="touch", circuit="open")
    result = run("runstudy", STUDY=str(path), FINDINGS=TEMPORARY, VOLTAGE_RESULTS=TEMPORARY)
    assert result["MEASURED_RESISTANCE"] == pytest.approx(4, rel=0.005)
    assert "test_unexplained" in blocking(result)
    # 2 V at 10 A are 40 V at 200 A, and the little that the probe hid is added.
    (scaled,) = column(result["VOLTAGE_RESULTS"], "v_scaled")
    assert 40 < scaled < 42
