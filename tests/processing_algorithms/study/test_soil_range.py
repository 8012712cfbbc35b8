"""The soil's range and its seasons, through Processing."""

import csv
from functools import cache

import pytest
from drawing import TEMPORARY, cells, column, layer, mesh, rows, run
from headless import ROOT
from qgis.core import QgsProcessingException, QgsRasterLayer
from report_cases import text_of
from shapely.affinity import translate
from shapely.geometry import LineString, box
from synthetic_surveys import survey_of
from yards import RASTERS, judged, solved, step, wires

from earthrisk.core import Soil
from earthrisk.processing_algorithms.layers.study_file.package import PASSING_SAMPLE

READINGS = survey_of(Soil([400, 100], [2]))


def survey(**more):
    columns = {"line": [e.line for e in READINGS], "rho_a": [e.resistivity for e in READINGS]}
    return layer("survey", spacing=[float(e.array.near) for e in READINGS], **columns, **more)


def site(**more):
    layers = {"CONDUCTORS": wires(mesh(20, 3)), "OUTLINE": layer("fence", [box(1, 1, 19, 19)])}
    return layers | {"RHO_S": 3000, "CURRENT": 60, "TIME": 0.5, "CELL_SIZE": 0.5} | more


def test_the_synthetic_example_passes_in_every_season(tmp_path):
    path = run("newstudy", SAMPLE=3, ADD_TO_PROJECT=False, OUTPUT=str(tmp_path / "a.gpkg"))[
        "OUTPUT"
    ]
    inputs = {name.upper(): f"{path}|layername={name}" for name in PASSING_SAMPLE.tables}
    with (ROOT / "examples" / PASSING_SAMPLE.folder / "settings.csv").open() as file:
        inputs |= {each["name"]: int(each["value"]) for each in csv.DictReader(file)}
    outputs = {"EXCEEDANCE": TEMPORARY, "SEASON_RESULTS": TEMPORARY}
    result = judged(
        inputs, SOIL_SAMPLES=20, CELL_SIZE=0.5, **outputs, REPORT=str(tmp_path / "report.html")
    )
    assert (result["VERDICT"], result["blocks"], result["condition"]) == ("pass", {}, {})
    for name, best in ("RESISTANCE",) * 2, ("TOUCH", "MAX_TOUCH"), ("STEP", "MAX_STEP"):
        low, high = result[f"{name}_LOW"], result[f"{name}_HIGH"]
        assert low < result[best] < high < 1.35 * low
    assert cells(result["EXCEEDANCE"]).max() <= result["P_UNSAFE"] + 1e-6 < 0.05
    seasons = result["SEASON_RESULTS"]
    assert column(seasons, "name") == ["surveyed", "dry", "wet"]
    assert max(column(seasons, "v_touch")) == pytest.approx(result["MAX_TOUCH"])
    assert "Nine in ten of the soils" in (tmp_path / "report.html").read_text("utf-8")


def fitted(output=TEMPORARY, **more):
    return run("soilmodel", SURVEY=survey(**more), OUTPUT=str(output))["OUTPUT"]


def copy_of(table, **changes):
    """With each change applied to that field of the first row."""
    first, *others = rows(table)
    first |= {name: change(first[name]) for name, change in changes.items()}
    names = [name for name, value in first.items() if isinstance(value, int | float | str)]
    return layer("soil", **{name: [e[name] for e in (first, *others)] for name in names})


@cache
def with_survey():
    return judged(site(SURVEY=survey(), SOIL_SAMPLES=19))


@pytest.mark.parametrize("suffix", ["gpkg", "csv", "xlsx"])
def test_a_fitted_table_gives_the_range_of_its_survey(tmp_path, suffix):
    result = judged(site(SOIL=fitted(tmp_path / f"soil.{suffix}"), SOIL_SAMPLES=19))
    assert result["VERDICT"] == with_survey()["VERDICT"] == "pass"
    for name in ("TOUCH_LOW", "TOUCH_HIGH", "RESISTANCE_HIGH", "MAX_RISK", "RMS_PERCENT"):
        assert result[name] == pytest.approx(with_survey()[name], rel=1e-9)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"rho": lambda rho: 0.999 * rho}, "fitted_soil_edited"),
        ({"thickness": lambda thickness: thickness + 0.01}, "fitted_soil_edited"),
        ({"rho_foot": lambda rho: rho / 2}, "fitted_soil_edited"),
        ({"fit_record": lambda text: text[:-4]}, "fit_record_damaged"),
        ({"fit_record": lambda text: text[:50] + text[50:].swapcase()}, "fit_record_damaged"),
        ({"fit_record": lambda _: ""}, None),
    ],
)
def test_a_table_that_is_no_longer_the_fit_has_no_range_and_cannot_pass(changes, code):
    result = judged(site(SOIL=copy_of(fitted(), **changes)))
    assert (result["VERDICT"], [*result["blocks"]]) == ("undecided", ["soil_range_unchecked"])
    assert result["note"].keys() & {"fitted_soil_edited", "fit_record_damaged"} == {code} - {None}


def test_a_fit_whose_format_cuts_its_record_passes_only_if_the_best_fit_is_said_to_be_enough(
    tmp_path,
):
    inputs = site(SOIL=fitted(tmp_path / "soil.tab"))
    rasters = solved(inputs)
    for result in (
        judged(inputs),
        *(step(e, inputs, rasters) for e in ("checksafety", "fatalityrisk")),
    ):
        assert (result["VERDICT"], [*result["blocks"]]) == ("undecided", ["soil_range_unchecked"])
        assert "fit_record_damaged" in result["note"]
        assert "no_seasons" in result["condition"]
    inputs["SOIL_SAMPLES"] = 0
    alone = judged(inputs)
    assert (alone["VERDICT"], alone["P_UNSAFE"]) == ("pass", None)
    assert step("checksafety", inputs, solved(inputs))["VERDICT"] == "pass"


def test_a_doubt_about_the_survey_reaches_the_end_of_the_chain(tmp_path):
    doubted = {"probe_dep (cubits)": 0.1}
    inputs = site(SOIL_SAMPLES=0)
    study = judged(inputs, SURVEY=survey(**doubted), SOIL_MODEL=TEMPORARY)
    assert study["VERDICT"] == "undecided"
    for table in (fitted(**doubted), study["SOIL_MODEL"]):
        later = step("checksafety", inputs, solved(inputs | {"SOIL": table}))
        assert later["blocks"].keys() == study["blocks"].keys()


def thawing(**more):
    """It passes as surveyed and in frost, and fails in the thaw."""
    columns = {"depth": [0.3, 0.2, 1.0], "rho": [2000.0, 100.0, 2000.0], "months": [3, 1, 1]}
    seasons = layer("seasons", name=["frost", "thaw", "thaw"], **columns)
    return site(RESISTIVITIES="100", RHO_S=None, SEASONS=seasons) | more


def test_the_rasters_of_a_study_that_fails_in_a_season_fail_too():
    study = judged(thawing(), **RASTERS)
    later = step("checksafety", thawing(), {name: study[name] for name in RASTERS})
    assert study["VERDICT"] == later["VERDICT"] == "fail"
    assert later["MAX_TOUCH"] == pytest.approx(study["MAX_TOUCH"])


def test_a_step_that_cannot_judge_the_seasons_says_so():
    wires = layer("wires", r_eq=2.0, x_eq=1.0)
    study = judged(thawing(CURRENT=None, FAULT_CURRENT=100, EARTH_WIRES=wires), **RASTERS)
    split = step("checksafety", thawing(CURRENT=None), {name: study[name] for name in RASTERS})
    too_long = step("fatalityrisk", thawing(TIME=4, CONTACTS=1), solved(thawing()))
    assert "seasons_unchecked" in split["blocks"].keys() & too_long["blocks"].keys()


def test_rasters_with_different_seasons_are_not_mixed():
    rasters = solved(thawing()) | {"TOUCH": solved(thawing(SEASONS=None))["TOUCH"]}
    with pytest.raises(QgsProcessingException, match="from one run"):
        step("checksafety", thawing(), rasters)


def test_nothing_that_fails_in_a_season_is_shown_as_within_its_limit(tmp_path):
    """The reference is a study of the thawed soil, typed."""
    lines = {"PROFILES": layer("line", [LineString([(-3, -3), (10, 10)])])}
    outputs = {"TOUCH": str(tmp_path / "touch.tif"), "PROFILE_POINTS": TEMPORARY}
    year = judged(thawing(), **lines, **outputs, REPORT=str(tmp_path / "report.html"))
    soil = {"SEASONS": None, "RESISTIVITIES": "100;2000;100", "THICKNESSES": "0.2;0.8"}
    thaw = judged(thawing(**soil), **lines, TOUCH=TEMPORARY, PROFILE_POINTS=TEMPORARY)
    is_over = cells(thaw["TOUCH"]) > thaw["TOUCH_LIMIT"]
    shown = QgsRasterLayer(year["TOUCH"])
    classes = shown.renderer().shader().rasterShaderFunction().colorRampItemList()
    within = max(each.value for each in classes if "within the limit in every season" in each.label)
    assert within < cells(year["TOUCH"])[is_over].min() < thaw["TOUCH_LIMIT"]

    def over(result):
        return [(e["v_touch"] or 0) > (e["e_touch"] or 0) for e in rows(result["PROFILE_POINTS"])]

    assert any(over(thaw))
    assert over(year) == over(thaw)
    text = text_of((tmp_path / "report.html").read_text("utf-8"))
    volts, gpr = f"{thaw['MAX_TOUCH']:.0f}", f"{thaw['GPR']:.0f}"
    assert f"{volts} V, against a limit of 189 V, in season 'thaw'" in text
    assert f"|thaw|60|0.5|1|{gpr}|{volts} / 189|" in text
    assert "(1000 + 1.5 × 100) × 0.164 = 189 V" in text


def test_each_site_of_a_fleet_has_its_own_range_and_seasons():
    def twice(shapes):
        return [*shapes, *(translate(each, 500) for each in shapes)]

    fleet = site(
        CONDUCTORS=wires(twice(mesh(20, 3)), site=[*"AAAAAABBBBBB"]),
        OUTLINE=layer("fences", twice([box(1, 1, 19, 19)]), site=[*"AB"]),
        SURVEY=survey(),
        SEASONS=layer("seasons", name="frost", depth=1.0, rho=5000.0, months="1-2", site="B"),
        SOIL_SAMPLES=19,
    )
    result = judged(fleet, OUTPUT=TEMPORARY, SEASON_RESULTS=TEMPORARY)
    found = {each["site"]: (each["verdict"], each["p_unsafe"]) for each in rows(result["OUTPUT"])}
    assert found == {"A": ("pass", 0), "B": ("fail", 1)}
    assert column(result["SEASON_RESULTS"], "site") == ["B", "B"]


def thaw(sites):
    columns = {"depth": [0.2, 1.0], "factor": [1.0, None], "rho": [None, 2000.0]}
    return layer("seasons", name=["thaw"] * 2, **columns, site=sites)


def north(**more):
    metal = layer("wires", mesh(20, 3), depth=0.5, diam_mm=10.0, site="North")
    return {"CONDUCTORS": metal, "RESISTIVITIES": "100", "CURRENT": 100, "CELL_SIZE": 1} | more


def test_a_seasons_layer_without_a_site_still_counts():
    whole, slipped = (
        judged(north(TIME=0.5, SEASONS=thaw(each))) for each in (["North"] * 2, ["North", None])
    )
    assert (slipped["VERDICT"], slipped["MAX_TOUCH"]) == ("fail", whole["MAX_TOUCH"])


def test_a_soils_layer_without_a_site_is_not_dropped_in_silence():
    soil = layer("soil", rho=[100.0, 3000.0], thickness=[None, 1.0], site=["North", None])
    assert "rows_for_no_site" in judged(north(TIME=0.5, RESISTIVITIES="", SOIL=soil))["blocks"]


def test_a_solve_names_the_seasons_of_another_site():
    result = run("solvegrid", **north(SEASONS=thaw(["South"] * 2)))
    assert "The layers name different sites" in result["WARNINGS"]


def test_a_very_short_survey_keeps_its_doubt_beside_the_range():
    """The readings are those of 6 m of 100 Ω·m over 3000, which they cannot see."""
    short = layer("survey", spacing=[0.5, 1.0, 1.5, 2.0], rho_a=[100, 100.4, 101.2, 102.8])
    result = judged(site(SURVEY=short, SOIL_SAMPLES=19, CELL_SIZE=1))
    assert "The survey is short for the site" in result["WARNINGS"]
