"""What the project shows after a second run."""

import pytest
from drawing import TEMPORARY, column, drawn_inputs, layer, mesh, processing, refusal, run
from qgis.core import QgsProject, QgsRasterLayer
from shapely.affinity import translate
from shapely.geometry import box


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


def load(algorithm, **parameters):
    return processing.runAndLoadResults(f"earthrisk:{algorithm}", parameters)


def tree(project):
    return [(e.name(), e.isVisible()) for e in project.layerTreeRoot().findLayers()]


@pytest.mark.parametrize("name", ["o.gpkg", "o.shp", "o.geojson", "all.gpkg|layername=o"])
def test_loaded_layers_show_the_new_run(project, small_site, tmp_path, name):
    outputs = {"TOUCH": str(tmp_path / "touch.tif"), "OUTPUT": str(tmp_path / name)}
    load("earthingstudy", **small_site, **outputs)
    layers, names = dict(project.mapLayers()), tree(project)
    touch, outline = sorted(layers.values(), key=lambda e: not isinstance(e, QgsRasterLayer))
    width, _ = touch.extent().width(), touch.dataProvider().bandStatistics(1)
    assert column(outline, "name") == ["Yard"]
    larger = {
        "CONDUCTORS": layer("grid", mesh(40, 3), depth=0.5, diam_mm=10.0),
        "OUTLINE": layer("yard", [box(0, 0, 40, 40)], owner="Us", name="Larger"),
        "CURRENT": 5000,
        "TIME": 0.2,
    }
    result = load("earthingstudy", **small_site | larger, **outputs)
    assert (project.mapLayers(), tree(project)) == (layers, names)
    assert touch.extent().width() > width
    highest = touch.dataProvider().bandStatistics(1).maximumValue
    assert highest == pytest.approx(result["MAX_TOUCH"], rel=0.1)
    legend = touch.renderer().shader().rasterShaderFunction().colorRampItemList()
    assert legend[-2].label == f"Over the limit of {result['TOUCH_LIMIT']:.0f} V"
    assert (column(outline, "owner"), column(outline, "name")) == (["Us"], ["Larger"])
    assert outline.extent().width() == pytest.approx(40)


def test_new_temporary_layers_come_on_top_of_marked_earlier_ones(project, small_site):
    given = small_site | {"ZONES": TEMPORARY, "OUTPUT": TEMPORARY}
    load("earthingstudy", **given)
    first = tree(project)
    load("earthingstudy", **given)
    assert tree(project) == first + [(f"{name} (earlier run)", False) for name, _ in first]


def test_another_sites_layers_are_not_earlier(project):
    for east in (0, 500):
        yard = layer("yard", [translate(box(0, 0, 20, 20), east)])
        load("generategrid", OUTLINE=yard, SPACING=10, CONDUCTORS=TEMPORARY)
    assert [is_shown for _, is_shown in tree(project)] == [True, True]


def test_a_layer_is_earlier_until_its_file_is_written_again(project, small_site, tmp_path):
    outputs = {"ASSET_RESULTS": str(tmp_path / "assets.gpkg")}
    assets = layer("posts", [box(21, 21, 22, 22).centroid])
    load("earthingstudy", **small_site, **outputs, ASSETS=assets)
    ((name, _),) = tree(project)
    load("earthingstudy", **small_site, **outputs)
    assert tree(project) == [(f"{name} (earlier run)", False)]
    load("earthingstudy", **small_site, **outputs, ASSETS=assets)
    assert tree(project) == [(name, True)]


def test_an_open_study_takes_a_grid_unless_it_is_being_edited(project, tmp_path):
    path = tmp_path / "study.gpkg"
    run("newstudy", SAMPLE=1, OUTPUT=str(path))
    study, names = drawn_inputs(project) | {"SOIL_SAMPLES": 0}, tree(project)
    wires, aliases = study["CONDUCTORS"], study["CONDUCTORS"].attributeAliases()
    given = {"OUTLINE": study["OUTLINE"], "SPACING": 20, "DEPTH": 0.77}
    given["CONDUCTORS"] = f"ogr:dbname='{path}' table=\"conductors\" (geom)"
    wires.startEditing()
    assert "is being edited" in refusal("generategrid", **given)
    wires.rollBack()
    load("generategrid", **given)
    assert set(column(wires, "depth")) == {0.77}
    assert (wires.attributeAliases(), tree(project)) == (aliases, names)
    assert wires.startEditing()
    assert wires.deleteFeature(1)
    assert wires.commitChanges()


def test_a_rewritten_layer_comes_up_with_the_rest_of_its_run(project, small_site, tmp_path):
    given = small_site | {"ZONES": str(tmp_path / "zones.gpkg"), "OUTPUT": TEMPORARY}
    load("earthingstudy", **given)
    first = tree(project)
    project.layerTreeRoot().findLayers()[-1].setItemVisibilityChecked(False)
    load("earthingstudy", **given)
    assert tree(project) == [*first, (f"{first[0][0]} (earlier run)", False)]
