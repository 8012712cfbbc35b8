"""Outputs are styled as they load, and when their files are opened later."""

import numpy as np
import pytest
from drawing import TEMPORARY, cells, layer, processing, rows, run
from qgis.core import QgsPointXY, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtGui import QColor
from shapely.geometry import box
from yards import yard

from earthrisk.processing_algorithms.layers.styles.palette import (
    BAND_COLOURS,
    NEUTRAL_RAMP,
    share_colours,
)


def legend(layer):
    if isinstance(layer, QgsRasterLayer):
        items = layer.renderer().shader().rasterShaderFunction().colorRampItemList()
        return [item.label for item in items]
    return [category.label() for category in layer.renderer().categories()]


def test_outputs_load_with_their_legends(small_site):
    project = QgsProject.instance()
    outputs = {"ZONES": TEMPORARY, "TOUCH": TEMPORARY}
    results = processing.runAndLoadResults("earthrisk:earthingstudy", small_site | outputs)
    legends = {type(layer): legend(layer) for layer in project.mapLayers().values()}
    project.clear()
    assert legends[QgsRasterLayer][-2] == f"Over the limit of {results['TOUCH_LIMIT']:.0f} V"
    assert legends[QgsVectorLayer][1] == "ALARP: 10⁻⁶ to 10⁻⁴ a year"


@pytest.mark.parametrize("name", ["zones.gpkg", "zones.shp"])
def test_a_reopened_file_keeps_its_style(small_site, tmp_path, name):
    results = run("earthingstudy", **small_site, ZONES=str(tmp_path / name))
    assert legend(QgsVectorLayer(results["ZONES"]))[0].startswith("Tolerable")


def test_the_risk_raster_changes_colour_at_the_limits_of_the_bands(small_site, tmp_path):
    results = run("earthingstudy", **small_site, RISK=str(tmp_path / "risk.tif"))
    layer = QgsRasterLayer(results["RISK"])
    bands = {0: "tolerable", 0.99e-6: "tolerable", 1.01e-6: "alarp", 0.99e-4: "alarp"}
    for risk, band in (bands | {1e-4: "intolerable", 1: "intolerable"}).items():
        _, *colour = layer.renderer().shader().shade(risk)
        assert QColor(*colour).name() == BAND_COLOURS[band], risk


BLUES, GREYS = (set(share_colours(is_in_doubt)[:4]) for is_in_doubt in (False, True))


def colours_of(path, values=None):
    """Of these volts, or else of all of the raster's."""
    raster = QgsRasterLayer(path)
    shader, volts = raster.renderer().shader(), cells(path) if values is None else values
    found = np.unique(volts[~np.isnan(volts)]).tolist()
    return {QColor(*shader.shade(each)[1:]).name() for each in found}


@pytest.mark.parametrize("name", ["TOUCH", "STEP"])
def test_a_passing_site_is_blue_and_an_undecided_one_grey(small_site, tmp_path, name):
    inputs = small_site | {name: str(tmp_path / "volts.tif"), "CURRENT": 60, "CELL_SIZE": 0.5}
    for more, verdict, colours in (({}, "pass", BLUES), ({"SNAP": 0.9}, "undecided", GREYS)):
        assert run("earthingstudy", **inputs | more)["VERDICT"] == verdict
        assert set() < colours_of(inputs[name]) <= colours


@pytest.mark.parametrize(
    "changes",
    [
        {"CURRENT": 1500},
        {"SURFACES": layer("gravel", [box(0, 0, 20, 40)])},
        {"FAULTS": layer("faults", time=[0.1, 3.0], current=[1000.0, 650.0], per_year=1.0)},
    ],
    ids=["even", "mixed ground", "a smaller, longer fault"],
)
def test_no_cell_of_the_unsafe_area_has_a_safe_colour(tmp_path, changes):
    outputs = {"TOUCH": str(tmp_path / "touch.tif"), "UNSAFE": TEMPORARY}
    results = run("earthingstudy", **yard(CELL_SIZE=1, **changes), **outputs)
    areas = [row["geometry"] for row in rows(results["UNSAFE"]) if row["hazard"] == "touch"]
    volts, extent = cells(results["TOUCH"]), QgsRasterLayer(results["TOUCH"]).extent()
    west, north = extent.xMinimum() + 0.5, extent.yMaximum() - 0.5
    unsafe = [
        volts[row, column]
        for row, column in np.argwhere(~np.isnan(volts)).tolist()
        if any(each.contains(QgsPointXY(west + column, north - row)) for each in areas)
    ]
    assert unsafe
    assert colours_of(results["TOUCH"], np.array(unsafe)).isdisjoint(BLUES | GREYS)
    assert colours_of(results["TOUCH"]) & (BLUES | GREYS)


def test_a_grid_with_no_limits_has_neutral_colours(small_site, tmp_path):
    path = run("solvegrid", **small_site, TOUCH=str(tmp_path / "touch.tif"))["TOUCH"]
    raster = QgsRasterLayer(path)
    items = raster.renderer().shader().rasterShaderFunction().colorRampItemList()
    assert tuple(item.color.name() for item in items) == NEUTRAL_RAMP
