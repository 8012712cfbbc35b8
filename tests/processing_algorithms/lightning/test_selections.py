"""A selection or a filter withholds a pass only where it hides something of the structure."""

import pytest
from drawing import TEMPORARY, layer, mesh, rows, run, saved
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from shapely.geometry import LineString, box

SHED, TOWER, BARN = box(0, 0, 10, 10), box(10, 0, 20, 10), box(200, 0, 210, 10)
MILD = {"height": 4.0, "l_f": "dwelling", "r_f": "low", "services": "none"}


@pytest.fixture
def selected():
    def selecting(source, *numbers):
        QgsProject.instance().addMapLayer(source)
        source.selectByIds(list(numbers))
        return QgsProcessingFeatureSourceDefinition(source.id(), True)

    yield selecting
    QgsProject.instance().clear()


def blocking(algorithm="lightningrisk", **given):
    found = run(algorithm, **given, FINDINGS=TEMPORARY)
    codes = {each["code"] for each in rows(found["FINDINGS"]) if each["level"] == "blocks"}
    assert (found["VERDICT"] == "pass") is not bool(codes)
    return codes


@pytest.mark.parametrize(
    ("other", "name", "codes"),
    [(TOWER, "b", {"parts_left_out"}), (BARN, "A", {"parts_left_out"}), (BARN, "b", set())],
)
@pytest.mark.parametrize("crs", ["EPSG:31983", "EPSG:4326"])
def test_a_part_that_is_not_selected(other, name, codes, crs, selected):
    town = selected(layer("town", [SHED, other], crs=crs, structure=["a", name], **MILD), 1)
    assert blocking(STRUCTURES=town, N_G="1") == codes
    assert blocking("designlps", STRUCTURES=town, CLASS=3, RESISTIVITIES="100") == codes


def test_a_part_that_a_files_filter_hides(tmp_path):
    town = layer("town", [SHED, TOWER, BARN], structure=["a", "b", "c"], **MILD)
    town = QgsVectorLayer(saved(town, tmp_path / "town.gpkg"))
    for hidden, codes in (("b", {"parts_left_out"}), ("c", set())):
        assert town.setSubsetString(f"structure != '{hidden}'")
        assert blocking(STRUCTURES=town, N_G="1") == codes


@pytest.mark.parametrize(("owner", "codes"), [("a", True), (None, True), ("b", False)])
def test_zones_of_which_none_is_selected(owner, codes, selected):
    zones = selected(layer("zones", structure=[owner], zone=["store"], r_f=["explosion_0"]))
    found = blocking(STRUCTURES=layer("town", [SHED], structure="a", **MILD), ZONES=zones, N_G="1")
    assert found == ({"parts_left_out"} if codes else set())


@pytest.mark.parametrize(("end", "codes"), [(0, {"parts_left_out"}), (-50, set())])
def test_a_line_in_another_crs_that_is_not_selected(end, codes, selected):
    lines = layer("lines", [LineString([(5, -900), (5, end)])], crs="EPSG:4674", line="power")
    given = {"STRUCTURES": layer("town", [SHED], **MILD), "LINES": selected(lines)}
    assert blocking(**given, N_G="1") == codes


def test_a_part_of_a_substations_building_that_is_not_selected(selected):
    site = {"CONDUCTORS": layer("grid", mesh(20, 2), depth=0.5, diam_mm=10.0), "N_G": "0.1"}
    site |= {"RESISTIVITIES": "100", "CURRENT": 20, "TIME": 0.5, "CONTACTS": 1, "MARGIN": 3}
    for other, verdict in ((TOWER, "undecided"), (BARN, "pass")):
        buildings = selected(layer("buildings", [SHED, other], **MILD), 1)
        assert run("earthingstudy", **site, BUILDINGS=buildings)["LIGHTNING_VERDICT"] == verdict
