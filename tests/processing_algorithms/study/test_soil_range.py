"""The soil's range and its seasons, through Processing."""

import csv

import pytest
from drawing import TEMPORARY, cells, column, layer, mesh, rows, run
from headless import ROOT
from shapely.affinity import translate
from shapely.geometry import box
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


def test_a_fitted_soil_without_its_readings_passes_only_if_the_best_fit_is_said_to_be_enough():
    inputs = site(SOIL=run("soilmodel", SURVEY=survey(), OUTPUT=TEMPORARY)["OUTPUT"])
    rasters = solved(inputs)
    for result in (
        judged(inputs),
        *(step(e, inputs, rasters) for e in ("checksafety", "fatalityrisk")),
    ):
        assert (result["VERDICT"], [*result["blocks"]]) == ("undecided", ["soil_range_unchecked"])
        assert "no_seasons" in result["condition"]
    alone = judged(inputs, SOIL_SAMPLES=0)
    assert (alone["VERDICT"], alone["P_UNSAFE"]) == ("pass", None)


def test_the_rasters_of_a_study_that_fails_in_a_season_cannot_pass():
    thaw = layer("seasons", name="thaw", depth=[0.2, 1.0], rho=[100.0, 5000.0], months=1)
    inputs = site(RESISTIVITIES="100", SEASONS=thaw)
    study = judged(inputs, **RASTERS)
    later = step("checksafety", inputs, {name: study[name] for name in RASTERS})
    assert (study["VERDICT"], [*later["blocks"]]) == ("fail", ["seasons_unchecked"])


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
