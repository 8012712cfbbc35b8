"""What holds for every algorithm and model of the toolbox."""

import inspect
from pathlib import Path

import pytest
from drawing import TEMPORARY, UTM, column, layer, mesh, processing, raster, refusal, rows, run
from example import example_parameters
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop
from shapely.geometry import LineString, box

from earthrisk.core.errors import InputError
from earthrisk.processing_algorithms.framework.algorithm import Algorithm
from earthrisk.processing_algorithms.reports.numbers import figure
from earthrisk.processing_algorithms.steps import risk

REGISTRY = QgsApplication.processingRegistry()
ALGORITHMS = {each.name(): each for each in REGISTRY.providerById("earthrisk").algorithms()}


def smallest_inputs(name):
    """In degrees, so that every run reprojects on its thread."""
    if name == "runstudy":
        study = run("newstudy", SAMPLE=2, CRS="EPSG:4674", ADD_TO_PROJECT=False)
        return {"STUDY": study["OUTPUT"]}
    degrees = {"crs": "EPSG:4674"}
    yard = layer("yard", [box(0, 0, 12, 12)], height=6.0, n_g=4.0, **degrees)
    soil = {"RESISTIVITIES": "100"}
    grid = {"CONDUCTORS": layer("grid", mesh(12, 3), **degrees), "CURRENT": 100}
    survey = {"SURVEY": layer("survey", spacing=[1, 2, 4], rho_a=[100, 101, 99])}
    touch = soil | {"TOUCH": raster([[100, 300]])}
    line = layer("line", [LineString([(0, 0.2), (1, 0.2)])], **degrees)
    return {
        "newstudy": {"CRS": UTM, "ADD_TO_PROJECT": False},
        "earthingstudy": grid | survey | {"OUTLINE": yard},
        "soilmodel": survey,
        "generategrid": {"OUTLINE": yard},
        "importdrawing": {"INPUT": grid["CONDUCTORS"]},
        "faultcurrent": {"FAULT_CURRENT": 1000, "RESISTANCE": 2},
        "estimategrid": grid | soil,
        "solvegrid": grid | soil,
        "earthtest": {"CONDUCTORS": grid["CONDUCTORS"]}
        | soil
        | {"CURRENT_PROBE": "500080,7800000 [EPSG:31983]"},
        "designgrid": soil | {"OUTLINE": yard, "CURRENT": 50, "TOUCH_LIMIT": 200},
        "checksafety": touch,
        "fatalityrisk": touch,
        "potentialprofile": touch | {"LINES": line},
        "risksensitivity": soil | {"VOLTAGE": 300, "CURRENT": 100},
        "shielding": {"EQUIPMENT": yard},
        "placemasts": {
            "EQUIPMENT": layer("bus", [LineString([(0, 0), (2, 0)])], height=3.0, **degrees)
        },
        "surveytoalarp": grid | survey,
        "linesoil": survey,
        "designlps": soil | {"STRUCTURES": yard, "CLASS": 2},
        "footprintstolps": survey | {"STRUCTURES": yard},
    }.get(name, {"STRUCTURES": yard})


@pytest.mark.parametrize("name", ALGORITHMS)
def test_it_runs_twice_as_a_background_task(name):
    algorithm = ALGORITHMS[name]
    outputs = {each.name(): TEMPORARY for each in algorithm.destinationParameterDefinitions()}
    for _ in range(2):
        context, feedback, loop, ends = (
            QgsProcessingContext(),
            QgsProcessingFeedback(),
            QEventLoop(),
            [],
        )
        parameters = smallest_inputs(name) | outputs
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
        task.executed.connect(lambda *end, ends=ends, loop=loop: (ends.append(end), loop.quit()))
        QgsApplication.taskManager().addTask(task)
        loop.exec()
        ((succeeded, results),) = ends
        assert succeeded, feedback.textLog()
        assert set(results) & set(outputs)
        if "REPORT_PDF" in outputs:
            assert Path(results["REPORT_PDF"]).read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    "name", [n for n, each in ALGORITHMS.items() if isinstance(each, Algorithm)]
)
def test_it_and_its_parameters_have_help(name):
    algorithm = ALGORITHMS[name]
    assert inspect.getdoc(algorithm) != inspect.getdoc(Algorithm)
    assert [each.name() for each in algorithm.parameterDefinitions() if not each.help()] == []
    assert Path(algorithm.svgIconPath()).is_file()
    columns = [c.name for each in algorithm.declared() for c in getattr(each, "columns", ())]
    assert [column for column in columns if len(column) > 10] == []


@pytest.mark.parametrize("name", ["surveytoalarp", "footprintstoprotection", "footprintstolps"])
def test_the_designer_finds_no_fault_in_the_model(name):
    assert ALGORITHMS[name].validate() == (True, [])


def test_qgis_3_and_qgis_4_are_offered_the_same_raster_formats():
    provider = REGISTRY.providerById("earthrisk")
    formats = provider.supportedOutputRasterLayerFormatAndExtensions()
    assert [each for _, each in formats] == provider.supportedOutputRasterLayerExtensions()
    for driver, extension in formats:
        assert extension in gdal.GetDriverByName(driver).GetMetadataItem("DMD_EXTENSIONS").split()


def test_an_output_left_blank_in_batch_mode_is_skipped(small_site):
    blank = {name: QgsProcessingOutputLayerDefinition("") for name in ("TOUCH", "LEAKAGE")}
    assert not set(run("solvegrid", **small_site, **blank)) & set(blank)


def test_the_earthing_model_gives_the_studys_map_with_its_style():
    inputs, project = example_parameters(), QgsProject.instance()
    outputs = {"fatalityrisk:ZONES": TEMPORARY, "risksensitivity:REPORT": TEMPORARY}
    results = processing.runAndLoadResults("earthrisk:surveytoalarp", inputs | outputs)
    (zones,) = project.mapLayers().values()
    greatest, style = max(column(zones, "p_fatal")), zones.renderer().classAttribute()
    project.clear()
    assert style == "alarp"
    assert greatest == pytest.approx(run("earthingstudy", **inputs)["MAX_RISK"], rel=1e-4)
    # The sensitivity step was fed the solver's greatest touch voltage.
    assert f"{figure(greatest)} a year" in Path(results["risksensitivity:REPORT"]).read_text(
        "utf-8"
    )


def test_the_lightning_model_gives_the_protection_of_its_step():
    inputs = {"STRUCTURES": layer("house", [box(0, 0, 15, 20)], height=6.0), "N_G": 4}
    chained = run("footprintstoprotection", **inputs, **{"lightningprotection:OUTPUT": TEMPORARY})
    (expected,) = rows(run("lightningprotection", **inputs, OUTPUT=TEMPORARY)["OUTPUT"])
    (found,) = rows(chained["lightningprotection:OUTPUT"])
    assert found | {"geometry": None} == expected | {"geometry": None}


def test_a_run_that_fails_while_writing_leaves_nothing(small_site, tmp_path, monkeypatch):
    def fail(*_):
        assert len(list(tmp_path.iterdir())) > 2
        raise InputError("The disk is full.")

    monkeypatch.setattr(risk, "write_risk", fail)
    files = {"TOUCH": "touch.tif", "UNSAFE": "unsafe.shp", "LEAKAGE": "leakage.gpkg"}
    outputs = {name: str(tmp_path / file) for name, file in files.items()}
    assert refusal("earthingstudy", **small_site, **outputs) == "The disk is full."
    assert list(tmp_path.iterdir()) == []
