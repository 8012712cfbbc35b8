"""`designlps` on layers, in its model and in a study. The hall's figures are worked by hand."""

from pathlib import Path

import pytest
from drawing import TEMPORARY, column, layer, opened, refusal, rows, run
from osgeo import ogr
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from shapely.affinity import rotate
from shapely.geometry import Point, box
from studies import add_rows, new_study, set_settings

from earthrisk.processing_algorithms.study.run_study import SUBJECT

HALL = box(0, 0, 30, 20)
LAYERS = ("OUTPUT", "TERMINALS", "DOWN_CONDUCTORS", "RING", "RODS", "BILL", "FINDINGS")
WANTED = dict.fromkeys(LAYERS, TEMPORARY)
SOIL = {"RESISTIVITIES": "1000"}


def design(structures, **more):
    return run("designlps", STRUCTURES=structures, **(SOIL | WANTED | more))


def blocking(results, name="FINDINGS"):
    return {each["code"] for each in rows(results[name]) if each["level"] == "blocks"}


def test_the_hall_gets_its_layers_drawing_and_report(tmp_path):
    files = {"DXF": str(tmp_path / "hall.dxf"), "REPORT": str(tmp_path / "hall.html")}
    results = design(layer("hall", [HALL], height=12.0), CLASS=1, **files)
    (hall,) = rows(results["OUTPUT"])
    found = [hall[name] for name in ("n_down", "k_c", "s_air", "s_solid", "r_e", "n_rods")]
    assert found == pytest.approx([10, 0.3382, 0.2435, 0.487, 14.97, 0], rel=5e-4)
    assert (results["VERDICT"], hall["class"]) == ("pass", "II")
    assert {"flat_roof", "recalled_figures"} <= set(column(results["FINDINGS"], "code"))
    drawing = ogr.Open(files["DXF"])
    lengths = {}
    for each in drawing.GetLayer(0):
        lengths[each["Layer"]] = lengths.get(each["Layer"], 0) + each.geometry().Length()
    assert [lengths[e] for e in ("TERMINALS_EDGE", "TERMINALS_MESH", "RING")] == [100, 70, 108]
    assert "0.06 × 0.338 × 12 = 0.244" in Path(files["REPORT"]).read_text("utf-8").replace(
        "\xa0", " "
    )


@pytest.mark.parametrize("crs", ["EPSG:31983", "EPSG:4674"])
def test_the_solver_gives_the_same_resistance_for_the_ring_and_rods(crs):
    soil = {"RESISTIVITIES": "1200;400", "THICKNESSES": "2"}
    wing = rotate(box(0, 0, 24, 17) - box(9, 8, 30, 30), 25)
    results = design(layer("wing", [wing], crs=crs, height=9.0), CLASS=0, **soil)
    assert results["VERDICT"] == "pass"
    assert len(rows(results["RODS"])) == len(rows(results["DOWN_CONDUCTORS"]))
    metal = {"CONDUCTORS": results["RING"], "RODS": results["RODS"]}
    solved = run("solvegrid", **metal, **soil, CURRENT=1, CELL_SIZE=1)
    assert solved["RESISTANCE"] == pytest.approx(results["RESISTANCE"], rel=1e-3)


def test_a_survey_gives_what_its_fitted_table_gives():
    survey = layer("survey", spacing=[1, 2, 4, 8, 16], rho_a=[1500, 1510, 1490, 1500, 1505])
    table = run("soilmodel", SURVEY=survey, OUTPUT=TEMPORARY)["OUTPUT"]
    hall = layer("hall", [HALL], height=6.0)
    direct, fitted = (
        rows(design(hall, CLASS=0, RESISTIVITIES=None, **soil)["OUTPUT"])[0]
        for soil in ({"SURVEY": survey}, {"SOIL": table})
    )
    assert direct["rho_l1"] == pytest.approx(fitted["rho_l1"])
    assert direct["rho_l1"] >= 1490


def test_each_result_of_the_risk_gets_its_own_verdict():
    cases = [
        ("found", "III", "III", "pass"),
        ("found", "none", "none", "pass"),
        ("not_needed", "none", "none", "pass"),
        ("undecided", "IV", "IV", "undecided"),
        ("undecided", None, None, "undecided"),
        ("none_passes", None, None, "fail"),
        ("found", "I+", None, "undecided"),
        ("found", None, None, "undecided"),
        ("perhaps", "IV", "IV", "undecided"),
        (None, None, None, "undecided"),
    ]
    solution, lps, classes, verdicts = map(list, zip(*cases, strict=True))
    shapes = [box(30 * each, 0, 30 * each + 8, 8) for each in range(len(cases))]
    results = design(layer("town", shapes, height=6.0, solution=solution, lps=lps))
    assert column(results["OUTPUT"], "class") == classes
    assert column(results["OUTPUT"], "verdict") == verdicts
    assert (results["VERDICT"], results["DESIGNED"]) == ("fail", 3)


def test_structures_that_touch_share_the_strongest_class_and_one_ring():
    shapes = [box(0, 0, 10, 10), box(10.2, 0, 20, 10), box(18, 2, 28, 8)]
    results = design(layer("row", shapes, height=[6.0, 9.0, 6.0], lps=["none", "IV", "II"]))
    assert (results["VERDICT"], column(results["OUTPUT"], "class")) == ("pass", ["II"] * 3)
    assert len(rows(results["RING"])) == 1
    assert set(column(results["TERMINALS"], "height")) == {6, 9}


@pytest.mark.parametrize(
    ("shapes", "fields", "code"),
    [
        ([HALL], {"h_p": 20.0}, "sticks_out"),
        ([HALL], {"r_f": "explosion"}, "explosion_not_designed"),
        ([HALL], {"lps": "I"}, "class_too_low"),
        ([HALL], {"p_b": "II"}, "class_too_low"),
        ([Point(0, 0)], {}, "mast_not_designed"),
        ([HALL, box(30.7, 0, 40, 20)], {}, "ring_under_neighbour"),
    ],
)
def test_what_it_cannot_vouch_for_blocks(shapes, fields, code):
    structures = layer("site", shapes, height=6.0, **fields)
    results = design(structures, CLASS=3)
    assert (results["VERDICT"], blocking(results)) == ("undecided", {code})
    assert design(structures, CLASS=3, ACCEPT=code)["VERDICT"] == "pass"


def test_bad_input_is_named_and_spoils_only_its_own_structure():
    assert "no field 'lps'" in refusal(
        "designlps", STRUCTURES=layer("hall", [HALL], height=6.0), **SOIL
    )
    results = design(layer("two", [HALL, box(50, 0, 53, 3)], height=[None, 3.0]), CLASS=3)
    assert column(results["OUTPUT"], "verdict") == [None, "pass"]
    assert "field 'height'" in rows(results["OUTPUT"])[0]["error"]
    assert results["VERDICT"] == "undecided"


def test_a_height_from_storeys_blocks_only_where_it_could_pass_60_m():
    results = design(layer("flats", [HALL, box(50, 0, 60, 9)], storeys=[3, 18]), CLASS=3)
    assert column(results["OUTPUT"], "verdict") == ["pass", "undecided"]


def test_it_can_be_cancelled():
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 30 and feedback.cancel())
    hall = layer("hall", [HALL], height=6.0)
    assert "Cancelled" in refusal("designlps", feedback=feedback, STRUCTURES=hall, CLASS=0, **SOIL)


def chained(structures, **more):
    outputs = {f"designlps:{name}": TEMPORARY for name in LAYERS}
    outputs["lightningprotection:OUTPUT"] = TEMPORARY
    found = run(
        "footprintstolps", STRUCTURES=structures, N_G=10, FIRE_RISK=1, **SOIL, **outputs, **more
    )
    return {name.removeprefix("designlps:"): value for name, value in found.items()}


def test_the_model_designs_the_class_that_its_first_step_finds():
    parts = layer("church", [HALL, box(2, 2, 8, 8)], height=[9.0, 25.0], structure="church")
    results = chained(parts)
    protection = results["lightningprotection:OUTPUT"]
    assert column(results["OUTPUT"], "class") == column(protection, "lps") != ["none"]
    assert results["VERDICT"] == "pass"
    assert results["lightningprotection:VERDICT"] == "fail"
    assert max(column(results["TERMINALS"], "height")) == 25
    assert {"lightning_assumptions", "other_measures"} <= set(column(results["FINDINGS"], "code"))
    # The first step's output has lost the tower's height.
    assert blocking(design(protection)) == {"larger_when_assessed"}


def test_a_doubt_of_the_first_step_reaches_the_models_verdict():
    hall = layer("hall", [HALL], height=9.0, t_z=8.0)
    results = chained(hall)
    assert (results["VERDICT"], blocking(results)) == (
        "undecided",
        {"risk_undecided", "unusual_t_z"},
    )
    assert chained(hall, ACCEPT="unusual_t_z")["VERDICT"] == "pass"


def test_a_study_takes_the_class_of_its_own_protection_unless_one_is_chosen(tmp_path):
    study = new_study(tmp_path / "hall.gpkg")
    add_rows(study, "structures", [HALL], height=12, r_f="ordinary")
    set_settings(study, {"RESISTIVITIES": "1000", "lightningrisk:N_G": "10", "CLASS": "3"})
    set_settings(study, {"lightningrisk:FIRE_MEASURES": "1"})  # as the panel stores it
    subjects = [label for label, _ in SUBJECT.options]
    needed = run("runstudy", STUDY=str(study), SUBJECT=3, OUTPUT=TEMPORARY)
    inputs = {"STUDY": str(study), "SUBJECT": subjects.index("LPS design")} | WANTED
    results = run("runstudy", **inputs)
    assert column(results["OUTPUT"], "class") == column(needed["OUTPUT"], "lps") != ["IV"]
    assert results["VERDICT"] == "pass"
    assert {"lightning_assumptions", "class_of_another"} <= set(column(results["FINDINGS"], "code"))
    set_settings(study, {"designlps:CLASS": "2"})
    assert column(run("runstudy", **inputs)["OUTPUT"], "class") == ["III"]


def test_the_rods_are_those_of_the_worst_season_also_in_a_study(tmp_path):
    """Frost to 1 m makes 400 Ω·m into 2000: l₁ = 0.03·2000 − 10 = 50 m, and r_e is 14.97 m."""
    hall, soil = layer("hall", [HALL], height=12.0), {"RESISTIVITIES": "400"}
    seasons = {"name": ["wet", "frost"], "depth": [2.0, 1.0], "factor": [0.5, 5.0]}
    as_surveyed = design(hall, CLASS=0, **soil)
    results = design(hall, CLASS=0, SEASONS=layer("seasons", **seasons), **soil)
    assert column(as_surveyed["OUTPUT"], "n_rods") == [0]
    assert column(results["OUTPUT"], "rho_l1") == [2000]
    assert column(results["OUTPUT"], "add_driven") == pytest.approx([(50 - 14.97) / 2], rel=5e-4)
    frozen = {"RESISTIVITIES": "2000;400", "THICKNESSES": "1"}
    assert results["RESISTANCE"] == pytest.approx(design(hall, CLASS=0, **frozen)["RESISTANCE"])
    study = new_study(tmp_path / "hall.gpkg")
    add_rows(study, "structures", [HALL], height=12)
    add_rows(study, "seasons", [None], name="frost", depth=1.0, factor=5.0)
    set_settings(study, soil | {"designlps:CLASS": "0"})
    subject = [label for label, _ in SUBJECT.options].index("LPS design")
    stored = run("runstudy", STUDY=str(study), SUBJECT=subject, **WANTED)
    assert column(stored["OUTPUT"], "rho_l1") == [2000]


SHED = {"height": 4.0, "l_f": "dwelling", "r_f": "low", "services": "none", "c_d": 1 / 3}


@pytest.mark.parametrize(
    ("shape", "edit", "codes"),
    [
        (HALL, {}, set()),
        (HALL, {"owner": "another"}, set()),
        (HALL, {"r_f": "high"}, {"changed_since_assessed"}),
        (HALL, {"h_z": 10.0}, {"changed_since_assessed"}),
        (HALL, {"c_d": None}, {"changed_since_assessed"}),
        (HALL, {"height": 40.0}, {"smaller_when_assessed"}),
        (box(-20, -20, 50, 40), {}, {"smaller_when_assessed"}),
    ],
)
def test_a_footprint_that_was_edited_after_its_assessment_cannot_pass(shape, edit, codes, tmp_path):
    shed, path = layer("shed", [HALL], **SHED), str(tmp_path / "protection.shp")
    protection = run("lightningprotection", STRUCTURES=shed, N_G="2", OUTPUT=path)["OUTPUT"]
    assert column(protection, "solution") == ["not_needed"]
    results = design(layer("shed", [shape], **SHED | edit), PROTECTION=protection)
    assert (blocking(results), results["VERDICT"]) == (codes, "undecided" if codes else "pass")


def test_the_findings_of_a_risk_are_refused_without_its_result():
    """As when the model's first output is skipped: the footprint's own class would pass."""
    hall = layer("hall", [HALL], height=40.0, lps="IV")
    found = run("lightningprotection", STRUCTURES=hall, N_G="20", FINDINGS=TEMPORARY)["FINDINGS"]
    message = refusal("designlps", STRUCTURES=hall, RISK_FINDINGS=found, **SOIL)
    assert "do not skip the output 'Protection'" in message


def edited(output, **cells):
    table = opened(output)
    (feature,) = table.getFeatures()
    changes = {table.fields().indexOf(name): value for name, value in cells.items()}
    assert table.dataProvider().changeAttributeValues({feature.id(): changes})
    return table


def test_a_picked_field_and_the_result_itself_cannot_be_edited_unseen():
    fields = {"height": 4.0, "zz_code": "dwelling", "r_f": "low", "services": "none"}

    def assessed():
        shed = layer("shed", [HALL], **fields)
        picked = {"STRUCTURES_L_F_FIELD": "zz_code", "OUTPUT": TEMPORARY}
        return run("lightningprotection", STRUCTURES=shed, N_G="2", **picked)["OUTPUT"]

    assert design(assessed())["VERDICT"] == "pass"
    hospital = layer("shed", [HALL], **fields | {"zz_code": "hospital"})
    again = run("lightningrisk", STRUCTURES=assessed(), N_G="60", OUTPUT=TEMPORARY)["OUTPUT"]
    for stale, field in (
        (design(hospital, PROTECTION=assessed()), "zz_code"),
        (design(edited(assessed(), r_f="high")), "r_f"),
    ):
        assert blocking(stale) == {"changed_since_assessed"}
        assert f"was assessed: {field}." in stale["WARNINGS"]
    assert blocking(design(again)) == {"changed_since_assessed"}


@pytest.mark.parametrize(
    ("fields", "chosen", "codes"),
    [
        ({"p_b": "IV"}, 4, {"risk_not_tolerable"}),
        ({"p_b": "IV"}, 3, {"risk_not_tolerable"}),
        ({"lps": "none"}, 4, {"risk_not_tolerable"}),
        ({"p_b": "I_frame"}, 4, {"risk_not_tolerable"}),
        ({"p_b": "IV"}, 0, set()),
    ],
)
def test_an_lps_with_which_the_risk_failed_cannot_pass(fields, chosen, codes):
    hall = layer("hall", [HALL], height=30.0, r_f="high", p_eb="IV", **fields)
    risk = run("lightningrisk", STRUCTURES=hall, N_G="12", OUTPUT=TEMPORARY)["OUTPUT"]
    assert column(risk, "verdict") == ["fail"]
    results = design(risk, CLASS=chosen)
    assert blocking(results) == codes
    assert ("class_chosen" in column(results["FINDINGS"], "code")) is not bool(codes)


@pytest.mark.parametrize(
    ("typed", "stated", "chosen", "codes"),
    [
        ("300", 5000.0, 0, {"soil_stated_higher"}),  # l₁ = 140 m, against an r_e of 14.97 m
        ("300", 800.0, 0, set()),  # l₁ = 14 m
        ("300", 5000.0, 2, set()),  # in class III it is always 5 m
        ("2.5", None, 0, {"soil_may_be_kilohms"}),
        ("2.5", None, 2, set()),
    ],
)
def test_a_soil_that_may_be_worse_blocks_where_it_needs_rods(typed, stated, chosen, codes):
    hall = layer("hall", [HALL], height=12.0, rho_soil=stated)
    assert blocking(design(hall, CLASS=chosen, RESISTIVITIES=typed)) == codes


def test_the_models_layers_are_loaded_under_their_titles():
    context, project = QgsProcessingContext(), QgsProject.instance()
    names = ("lightningprotection:OUTPUT", "designlps:OUTPUT", "designlps:RING")
    outputs = {each: QgsProcessingOutputLayerDefinition(TEMPORARY, project) for each in names}
    given = {"STRUCTURES": layer("hall", [HALL], height=20.0), "N_G": 10} | SOIL | outputs
    model = QgsApplication.processingRegistry().createAlgorithmById("earthrisk:footprintstolps")
    assert model.run(given, context, QgsProcessingFeedback())[1]
    titles = {each.name for each in context.layersToLoadOnCompletion().values()}
    assert titles == {"Lightning protection", "Structures with their LPS", "Earth ring"}


@pytest.mark.parametrize(
    "edit", [{}, {"lps": "IV"}, {"lps": "none"}, {"spd_entry": "none"}, {"assessed": None}]
)
def test_weaker_measures_that_are_typed_into_the_result_cannot_pass(edit):
    hotel = layer("hotel", [HALL], height=30.0, l_f="hotel", r_f="high")
    found = run("lightningprotection", STRUCTURES=hotel, N_G="12", OUTPUT=TEMPORARY)["OUTPUT"]
    assert column(found, "solution") == ["found"]
    assert all(column(found, name) != [value] for name, value in edit.items())
    protection = edited(found, **edit)
    for results in (design(protection), design(hotel, PROTECTION=protection)):
        assert blocking(results) == ({"changed_since_assessed"} if edit else set())


def test_flats_on_a_podium_have_their_own_risk():
    uses = {"l_f": ["commercial", "dwelling"], "r_f": ["ordinary", "low"]}
    podium = layer("podium", [HALL, box(10, 5, 20, 15)], height=[5.0, 20.0], **uses)
    assert chained(podium)["VERDICT"] == "pass"


def test_picked_fields_of_long_names_pass_through_a_shapefile(tmp_path):
    fields = {"occupancy_type": "dwelling", "fire_risk": "low", "services": "none"}
    shed, path = layer("shed", [HALL], height=4.0, **fields), str(tmp_path / "result.shp")
    picked = {"STRUCTURES_L_F_FIELD": "occupancy_type", "STRUCTURES_R_F_FIELD": "fire_risk"}
    result = run("lightningprotection", STRUCTURES=shed, N_G="2", OUTPUT=path, **picked)["OUTPUT"]
    assert blocking(design(shed, PROTECTION=result, **picked)) == set()
    assert blocking(design(result, **picked | {"STRUCTURES_L_F_FIELD": "occupancy_"})) == set()


def test_a_risk_that_is_undecided_leaves_its_stated_lps_undecided():
    hall = layer("hall", [HALL], height=6.0, p_b="IV", p_eb="IV", t_z=8.0)
    risk = run("lightningrisk", STRUCTURES=hall, N_G="10", OUTPUT=TEMPORARY)["OUTPUT"]
    assert column(risk, "verdict") == ["undecided"]
    assert blocking(design(risk)) == {"risk_undecided"}
