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
def test_a_design_for_a_building_with_a_part_that_is_not_selected(
    other, name, codes, crs, selected
):
    town = selected(layer("town", [SHED, other], crs=crs, structure=["a", name], **MILD), 1)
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


def street():
    """A shed that touches a tower, and whose power line comes from a hall."""
    shapes, heights = [SHED, TOWER, box(100, 100, 160, 160)], [3.0, 20.0, 45.0]
    town = layer("town", shapes, structure=list("abc"), **MILD | {"height": heights})
    routes = [LineString([(5, 10), (5, 130), (100, 130)]), LineString([(160, 130), (900, 130)])]
    zones = layer("zones", structure=["c"], zone=["store"], r_f=["high"])
    return {"STRUCTURES": town, "LINES": layer("lines", routes, line="power"), "ZONES": zones}


@pytest.mark.parametrize("algorithm", ["lightningrisk", "lightningprotection"])
def test_a_selected_structure_has_the_result_that_it_has_in_the_whole_town(algorithm, selected):
    given = street() | {"N_G": "4", "OUTPUT": TEMPORARY}
    whole = rows(run(algorithm, **given)["OUTPUT"])
    (alone,) = rows(
        run(algorithm, **given | {"STRUCTURES": selected(given["STRUCTURES"], 1)})["OUTPUT"]
    )
    for name in ("structure", "a_d", "r1", "verdict", "warning", "defaults"):
        assert alone[name] == whole[0][name]
    assert "adjacent=c" in alone["defaults"]


def test_a_far_end_that_a_filter_hides(tmp_path):
    given = street() | {"ZONES": None, "N_G": "0.1"}
    given["STRUCTURES"] = town = QgsVectorLayer(saved(given["STRUCTURES"], tmp_path / "town.gpkg"))
    assert town.setSubsetString("structure != 'c'")
    assert "parts_left_out" in blocking(**given)


def test_a_trunk_that_is_not_selected_with_its_drop(selected):
    routes = [LineString([(5, 0), (5, -20)]), LineString([(-500, -20), (500, -20)])]
    lines = selected(layer("lines", routes, line="power"), 1)
    found = blocking(STRUCTURES=layer("town", [SHED], **MILD), LINES=lines, N_G="0.1")
    assert found == {"parts_left_out"}


def test_anothers_line_that_leads_to_the_structure_and_is_not_selected(selected):
    lines = selected(layer("lines", structure=["b"], adjacent=["a"], length=[90.0]))
    town = layer("town", [SHED], structure="a", **MILD)
    assert blocking(STRUCTURES=town, LINES=lines, N_G="0.1") == {"parts_left_out"}


@pytest.mark.parametrize(("zones", "codes"), [((1, 2), set()), ((1,), {"parts_left_out"})])
def test_a_structure_that_is_selected_with_its_own_zones(zones, codes, selected):
    town = selected(layer("town", [SHED, BARN], structure=["a", "b"], **MILD), 1)
    every = layer("zones", structure=list("aab"), zone=["hall", "attic", "store"], n_z=2.0)
    found = blocking(STRUCTURES=town, ZONES=selected(every, *zones), N_G="0.1")
    assert found == codes
