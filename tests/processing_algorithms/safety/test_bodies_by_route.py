"""Footwear, gloves and step, as a user gives them."""

import numpy as np
import pytest
from drawing import TEMPORARY, layer, raster, refusal, rows, run
from published import table
from shapely.geometry import Point, box

from earthrisk.core import Footwear, fibrillation_probability
from earthrisk.core.fatality.alarp import band_index

WHO = {"CONTACTS": 1000, "DURATION": 4, "FAULTS_PER_YEAR": 1, "TIME": 1, "RESISTIVITIES": "50"}


def findings(result):
    return {row["code"]: row for row in rows(result["FINDINGS"])}


def test_every_cell_of_tables_4_12_to_4_16_is_in_argons_band():
    """Publication, and a calibration. None is milder, and none is harsher."""
    result = run(
        "risksensitivity",
        **{"VOLTAGE": 540, "VOLTAGES": "460;500;540;560;600", "TIME": 1, "FOOTWEAR": 1},
        **{"CONTACTS": 1000, "DURATION": 4, "LINE_LENGTH": 37.6, "LINE_VOLTAGE": 138},
        **{"RESISTIVITIES": "50", "RHO_S": 3000, "SURFACE_THICKNESS": 0.1, "OUTPUT": TEMPORARY},
    )
    ours = {
        (round(row["per_year"] / 0.376), row["time"], row["voltage"]): row["p_fatal"]
        for row in rows(result["OUTPUT"])
        if row["sweep"] == "time"
    }
    pairs = [
        (ours[row["outages"], row["time_s"], volts], row[str(volts)])
        for row in table("argon-fatality-by-time.csv")
        for volts in (460, 500, 540, 560, 600)
    ]
    own, published = band_index(np.array(pairs)).T
    assert (len(pairs), (own < published).sum(), (own > published).sum()) == (150, 0, 0)


def test_a_step_gives_the_risk_of_the_map_and_a_curve(tmp_path):
    """Independent route: the curve's voltage is put back through the map."""

    def mapped(volts):
        return run("fatalityrisk", TOUCH=raster([0]), STEP=raster([volts]), **WHO)["MAX_RISK"]

    outputs = {"CURVE": TEMPORARY, "REPORT": str(tmp_path / "step.html")}
    result = run("risksensitivity", VOLTAGE=4000, SHOCK=1, **WHO, **outputs)
    assert result["RISK"] == pytest.approx(mapped(4000))
    (point,) = (row for row in rows(result["CURVE"]) if row["time"] == 1)
    assert mapped(point["tolerable"]) == pytest.approx(1e-6, rel=1e-3)
    assert mapped(point["tol_firm"]) == pytest.approx(0.8e-6, rel=1e-3)
    page = (tmp_path / "step.html").read_text("utf-8")
    assert "Step (V)" in page
    assert "Touch (V)" not in page
    assert "Design curve" in page


def test_gloves_given_for_a_step_are_named_as_unused():
    result = run("risksensitivity", VOLTAGE=4000, SHOCK=1, GLOVES=5000, **WHO)
    assert "GLOVES" in result["WARNINGS"]


@pytest.mark.parametrize(
    ("fields", "added"),
    [
        ({}, 1000),
        ({"gloves": 0.0}, 0),
        ({"gloves": 3000.0}, 3000),
        ({"gloves": 3000.0, "glove_v": 250.0}, 0),
    ],
)
def test_an_areas_gloves_come_before_the_dialogs(fields, added):
    area = layer("yard", [box(-9, -9, 9, 9)], footwear="ordinary", **fields)
    given = {"TOUCH": raster([300]), "EXPOSURE": area, "GLOVES": 1000, "FINDINGS": TEMPORARY}
    result = run("fatalityrisk", **given, **WHO)
    share = fibrillation_probability(300, 1, 75 + added, Footwear.ORDINARY)
    assert result["MAX_RISK"] == pytest.approx(5000 / 31_536_000 * share)
    assert ("gloves_worn" in findings(result)) == (fields.get("gloves") != 0)
    assert "yard" in findings(result)["footwear_recalled"]["message"]


def test_gloves_that_flatter_block_and_wrong_ones_are_refused():
    given = {"TOUCH": raster([60]), "FINDINGS": TEMPORARY, **WHO}
    found = findings(run("fatalityrisk", GLOVES=1e9, GLOVE_VOLTAGE=1e5, **given))
    assert found["unusual_gloves"]["level"] == found["unusual_glove_voltage"]["level"] == "blocks"
    area = layer("yard", [box(-9, -9, 9, 9)], gloves=-5.0)
    assert "feature 1, field 'gloves'" in refusal("fatalityrisk", EXPOSURE=area, **given)


def test_gloves_lower_a_studys_risk_and_no_limit(small_site, tmp_path):
    def study(**fields):
        handle = layer("handle", [Point(1, 1)], name="Handle", path="left_hand_foot", **fields)
        given = small_site | WHO | {"ASSETS": handle, "ASSETS_ONLY": True, "FOOTWEAR": 2}
        return run("earthingstudy", **given, REPORT=str(tmp_path / "study.html"))

    bare, gloved = study(), study(gloves=1e6, glove_v=7500.0)
    assert gloved["MAX_RISK"] < bare["MAX_RISK"] / 1000
    assert gloved["TOUCH_LIMIT"] == bare["TOUCH_LIMIT"]
    page = (tmp_path / "study.html").read_text("utf-8")
    for words in ("from a step voltage", "a recalled mixture", "on one foot", "credit for gloves"):
        assert words in page
