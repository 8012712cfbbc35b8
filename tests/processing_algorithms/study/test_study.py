"""The main job, through Processing."""

import hashlib
import math
import shutil

import numpy as np
import pytest
from drawing import TEMPORARY, cells, column, layer, mesh, refusal, rows, run, value_at
from example import EXAMPLE, every_output, example_parameters
from qgis.core import QgsProcessingException, QgsProcessingFeedback
from shapely.geometry import box


def digests(folder):
    return {path.name: hashlib.sha256(path.read_bytes()).digest() for path in folder.iterdir()}


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    folder = tmp_path_factory.mktemp("estudo de aterramento ção")
    shutil.copytree(EXAMPLE, folder / "inputs")
    inputs = example_parameters(folder / "inputs") | {"SOIL_SAMPLES": 0}
    return inputs, run("earthingstudy", **inputs, **every_output(folder)), folder


def test_the_inputs_are_left_as_they_were(example):
    assert digests(example[2] / "inputs") == digests(EXAMPLE)


def test_the_study_gives_what_its_steps_give(example):
    inputs, study, _ = example

    def given(*names):
        return {name: inputs[name] for name in names}

    soil = run("soilmodel", SURVEY=inputs["SURVEY"], OUTPUT=TEMPORARY)
    drawn = given("CONDUCTORS", "RODS", "OUTLINE", "CURRENT", "SOIL_SAMPLES")
    grid = run("solvegrid", **drawn, SOIL=soil["OUTPUT"], TOUCH=TEMPORARY, STEP=TEMPORARY)
    shared = given("TIME", "RHO_S", "SURFACE_THICKNESS") | {"SOIL": soil["OUTPUT"]}
    shared |= {"TOUCH": grid["TOUCH"], "STEP": grid["STEP"]}
    check = run("checksafety", **shared)
    people = given("FAULTS_PER_YEAR", "CONTACTS", "DURATION", "FOOTWEAR")
    risk = run("fatalityrisk", **shared, **people, RISK=TEMPORARY)
    numbers = {
        name: value
        for name, value in (soil | grid | check | risk).items()
        if isinstance(value, int | float)
    }
    assert {"RMS_PERCENT", "RESISTANCE", "MAX_STEP", "TOUCH_LIMIT", "MAX_RISK"} <= set(numbers)
    assert {name: study[name] for name in numbers} == pytest.approx(numbers, rel=1e-6)
    np.testing.assert_allclose(cells(study["RISK"]), cells(risk["RISK"]), rtol=1e-4, atol=1e-12)
    areas = run("collectionarea", STRUCTURES=inputs["OUTLINE"], OUTPUT=TEMPORARY)
    assert column(study["OUTPUT"], "a_d") == column(areas["OUTPUT"], "a_d")


def test_the_outline_carries_the_results(example):
    _, study, _ = example
    (site,) = rows(study["OUTPUT"])
    fields = "r_grid gpr v_touch v_step e_touch e_step safe p_fatal alarp"
    outputs = "RESISTANCE GPR MAX_TOUCH MAX_STEP TOUCH_LIMIT STEP_LIMIT SAFE MAX_RISK BAND"
    assert [site[name] for name in fields.split()] == [study[name] for name in outputs.split()]
    assert site["geometry"].area() == pytest.approx(3730, abs=1)


def test_the_risk_is_the_published_coincidence_times_fibrillation(example):
    """Coutinho (2021): 3.76 faults of 1 s and 1000 contacts of 4 s give 5.96e-4."""
    _, study, _ = example
    fibrillation = cells(study["FIBRILLATION"])
    assert fibrillation.max() > 0.01
    np.testing.assert_allclose(cells(study["RISK"]), 5.96e-4 * fibrillation, rtol=1e-3)


def test_the_zones_tile_the_map(example):
    _, study, _ = example
    areas = [geometry.area() for geometry in column(study["ZONES"], "geometry")]
    assert sum(areas) == pytest.approx(cells(study["RISK"]).size * 0.25**2)


def test_the_poor_soil_fit_reaches_the_log_and_the_report(example):
    _, study, folder = example
    assert "fits poorly" in study["WARNINGS"]
    assert "fits poorly" in (folder / "report.html").read_text("utf-8")


def test_touch_ends_a_metre_from_the_outline_and_the_leakage_adds_up(small_site):
    result = run("solvegrid", **small_site, TOUCH=TEMPORARY, LEAKAGE=TEMPORARY)
    assert value_at(result["TOUCH"], -0.8, 7) > 0
    assert math.isnan(value_at(result["TOUCH"], -1.3, 7))
    assert sum(column(result["LEAKAGE"], "current")) == pytest.approx(500)


def test_outputs_that_are_not_asked_for_are_skipped(small_site):
    assert not {"OUTPUT", "RISK", "REPORT", "POTENTIAL"} & set(run("earthingstudy", **small_site))


def test_the_outline_gets_the_collection_area_of_its_height(small_site):
    """Closed form: LW + 6H(L + W) + 9πH²."""
    small_site["OUTLINE"] = layer("yard", [box(0, 0, 15, 20)], height=6.0)
    (site,) = rows(run("earthingstudy", **small_site, OUTPUT=TEMPORARY)["OUTPUT"])
    assert site["a_d"] == pytest.approx(300 + 36 * 35 + 9 * math.pi * 36, rel=1e-3)


def test_every_default_of_a_site_fact_is_reported(small_site):
    small_site["CONDUCTORS"] = layer("grid", mesh(20, 3), depth=[None] + [0.5] * 5)
    warnings = run("earthingstudy", **small_site)["WARNINGS"]
    for name in ("TIME", "CONTACTS", "FAULTS_PER_YEAR", "FOOTWEAR", "DIAMETER", "No surfacing"):
        assert name in warnings
    assert "Layer 'grid', feature 1, field 'depth' is NULL, so 0.5 m was used" in warnings


def test_what_users_type_stays_text_in_the_report(small_site, tmp_path):
    small_site["CONDUCTORS"].setName("<script>{grid}</script>")
    run("earthingstudy", **small_site, REPORT=str(tmp_path / "report.html"))
    page = (tmp_path / "report.html").read_text("utf-8")
    assert "&lt;script&gt;{grid}" in page
    assert "<script>" not in page


def test_progress_only_rises(small_site):
    feedback, seen = QgsProcessingFeedback(), []
    feedback.progressChanged.connect(seen.append)
    run("earthingstudy", feedback, **small_site)
    assert len(seen) > 10
    assert seen == sorted(seen)


def test_a_cancelled_run_leaves_no_output(small_site, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 30 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("earthingstudy", feedback, **small_site, **every_output(tmp_path))
    assert not list(tmp_path.iterdir())


def test_a_raster_of_the_wrong_quantity_is_refused(small_site):
    grid = run("solvegrid", **small_site, STEP=TEMPORARY)
    assert "is the STEP output" in refusal("fatalityrisk", TOUCH=grid["STEP"], RESISTIVITIES="100")
