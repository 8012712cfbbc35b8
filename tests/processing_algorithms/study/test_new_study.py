"""The study GeoPackage."""

import sqlite3
from contextlib import closing

import pytest
from drawing import TEMPORARY, UTM, column, drawn_inputs, refusal, run
from example import example_parameters
from qgis.core import QgsFeature, QgsProject, QgsVectorLayer, QgsVectorLayerUtils

from earthrisk.processing_algorithms.layers.study_file.contents import LAYERS

EARTHING, LIGHTNING = 1, 2


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


def tables(path, *names):
    return {name.upper(): f"{path}|layername={name}" for name in names}


def test_an_empty_study_is_added_with_its_relations(project, tmp_path):
    run("newstudy", CRS=UTM, OUTPUT=str(tmp_path / "estação.gpkg"))
    assert len(project.mapLayers()) == len(LAYERS)
    assert project.crs().authid() == UTM
    assert [each.isValid() for each in project.relationManager().relations().values()] == [True] * 4
    assert drawn_inputs(project) == {}


def test_a_reopened_layer_has_its_form(tmp_path):
    path = run("newstudy", CRS=UTM, ADD_TO_PROJECT=False, OUTPUT=str(tmp_path / "a.gpkg"))["OUTPUT"]
    conductors, people = map(QgsVectorLayer, tables(path, "conductors", "exposure").values())
    depth = conductors.fields().indexOf("depth")
    assert conductors.attributeAlias(depth) == "depth (m): Depth of burial"
    assert QgsVectorLayerUtils.createFeature(conductors)["depth"] == 0.5
    feature = QgsFeature(conductors.fields())
    for value, is_valid in ((-0.5, False), (0.8, True), (None, True)):
        feature["depth"] = value
        assert QgsVectorLayerUtils.validateAttribute(conductors, feature, depth)[0] == is_valid
    choices = people.editorWidgetSetup(people.fields().indexOf("footwear")).config()["map"]
    assert choices[1:] == [
        {"Bare feet": "bare"},
        {"Safety footwear": "safety"},
        {"Ordinary footwear": "ordinary"},
    ]
    assert conductors.renderer().symbol().color().name() == "#6b4423"


@pytest.mark.parametrize("crs", [None, "EPSG:4674"])
def test_the_earthing_example_runs_from_its_layers_alone(project, crs):
    run("newstudy", SAMPLE=EARTHING, CRS=crs)
    study = run("earthingstudy", **drawn_inputs(project), SOIL_SAMPLES=0, ASSET_RESULTS=TEMPORARY)
    assert study["GPR"] == pytest.approx(
        run("earthingstudy", **example_parameters(), SOIL_SAMPLES=0)["GPR"], rel=0.002
    )
    assert min(column(study["ASSET_RESULTS"], "margin")) > 0
    assert column(study["ASSET_RESULTS"], "verdict") == ["undecided"] * 3


def test_the_lightning_example_runs_from_its_layers_alone(project):
    run("newstudy", SAMPLE=LIGHTNING)
    result = run("lightningrisk", **drawn_inputs(project), OUTPUT=TEMPORARY)
    assert set(column(result["OUTPUT"], "verdict")) == {"pass", "fail"}


def test_a_study_is_never_overwritten(tmp_path):
    path = tmp_path / "mine.gpkg"
    run("newstudy", SAMPLE=EARTHING, ADD_TO_PROJECT=False, OUTPUT=str(path))
    before = path.read_bytes()
    assert "'mine.gpkg' exists" in refusal("newstudy", CRS=UTM, OUTPUT=str(path))
    assert path.read_bytes() == before


def test_a_study_of_a_later_format_is_refused(tmp_path):
    path = str(tmp_path / "later.gpkg")
    run("newstudy", SAMPLE=EARTHING, ADD_TO_PROJECT=False, OUTPUT=path)
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("update gpkg_metadata set metadata = replace(metadata, '>2<', '>99<')")
    assert "is a study of format 99" in refusal("soilmodel", **tables(path, "survey"))
