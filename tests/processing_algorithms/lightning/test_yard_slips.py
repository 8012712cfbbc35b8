"""Slips in a yard's layers. Each is set against the same yard without the slip."""

import re

import pytest
from drawing import TEMPORARY, column, layer, refusal, rows, run
from shapely.geometry import LineString, Point, box

BUS = LineString([(-10, 1), (10, 1)])
LIVE = {"height": 9.0, "bil": 650.0, "kv": 138.0}
SPAN = [(-50, 0), (50, 0)]
WOBBLE = [(-50, 0), (-2, 0), (0, 0.3), (2, 0), (50, 0)]
DEGREES = ["POINT(-46.6 -23.5)", "POINT(-46.6003 -23.5004)", "POINT(-46.6006 -23.5004)"]


def levels(results):
    return {each["code"]: each["level"] for each in rows(results["FINDINGS"])}


def wires(*lines, **columns):
    return layer("wires", [LineString(each) for each in lines], **{"height": 14.0} | columns)


def under(drawn, height=9.0, **given):
    item = layer("items", [Point(0, 1)], **LIVE | {"height": height})
    return run("shielding", WIRES=drawn, APPARATUS=item, FINDINGS=TEMPORARY, **given)


@pytest.mark.parametrize("crs", ["EPSG:31983", "EPSG:3857", None])
@pytest.mark.parametrize(
    "drawn",
    [
        DEGREES[1:2],
        DEGREES[1:],
        [*DEGREES[1:], "POINT(-45 -22)", "POINT(-45.0003 -22)"],
        ["LINESTRING(-46.6 -23.5004, -46.599 -23.5004)"],
        ["POLYGON((-46.6 -23.5004, -46.599 -23.5004, -46.599 -23.5006, -46.6 -23.5004))"],
    ],
)
def test_degrees_that_are_taken_as_metres_are_refused(crs, drawn):
    given = {
        "MASTS": layer("masts", DEGREES[:1], crs=crs, height=15.0),
        "EQUIPMENT": layer("items", drawn, crs=crs, height=6.0),
    }
    for algorithm in ("shielding", "placemasts"):
        assert re.search("'items'.* may be degrees", refusal(algorithm, **given))


def test_metres_that_are_taken_as_degrees_are_refused():
    items = layer("items", ["POINT(0 0)", "POINT(30 0)"], crs="EPSG:4674", height=6.0)
    assert "may be metres" in refusal("placemasts", EQUIPMENT=items)


@pytest.mark.parametrize("wrong", ["MASTS", "EQUIPMENT", "APPARATUS"])
@pytest.mark.parametrize("slip", [(DEGREES[0], "EPSG:31983"), ("POINT(3 0)", "EPSG:4674")])
def test_one_layer_in_a_wrong_crs_is_named(wrong, slip):
    given = {e: layer(e, [Point(0, 0)], height=6.0) for e in ("MASTS", "EQUIPMENT", "APPARATUS")}
    given[wrong] = layer(wrong, [slip[0]], crs=slip[1], height=6.0)
    assert re.search(f"Layer '{wrong}'.* true CRS", refusal("placemasts", **given))


def test_one_feature_in_degrees_is_refused():
    items = layer("items", [Point(0, 0), Point(5, 0), DEGREES[0]], height=6.0)
    assert "where degrees would" in refusal("placemasts", EQUIPMENT=items)


def test_a_small_yard_in_local_metres_is_not_refused():
    masts = layer("masts", [Point(0, 0)], crs=None, height=20.0)
    items = layer("items", [box(1, 0, 1.3, 0.3)], crs=None, height=6.0)
    assert run("shielding", MASTS=masts, EQUIPMENT=items)["VERDICT"] == "pass"


def test_portuguese_headings_give_the_same_figures():
    def radii(of_wire, of_item):
        given = {
            "WIRES": layer("wires", [LineString(SPAN)], **of_wire),
            "BUSES": layer("buses", [BUS], **of_item),
        }
        results = run("shielding", **given)
        return results["VERDICT"], results["WORST_RADIUS"], results["WORST_LIMIT"]

    english = radii({"height": 16.0, "height_end": 12.0, "sag": 4.0}, LIVE)
    wire = {"Altura": 16.0, "altura_final": 12.0, "flecha_cm": 400.0}
    assert radii(wire, {"altura": 9.0, "NBI": 650.0, "Tensão (kV)": 138.0}) == english
    assert radii(wire, {"altura": 9.0, "NBI": 650.0, "tensao_kv": 138.0}) == english


@pytest.mark.parametrize(("other", "verdict"), [(4.0, "undecided"), (0.5, "pass")])
@pytest.mark.parametrize("name", ["sag_max", "flecha_max"])
def test_a_second_sag_blocks_if_it_is_greater(name, other, verdict):
    assert under(wires(SPAN, sag=1.0, **{name: other}))["VERDICT"] == verdict


@pytest.mark.parametrize("sag", [0.0, 0.04])
def test_a_sag_that_is_too_small_blocks_only_where_it_matters(sag):
    assert under(wires(SPAN, sag=4.0))["VERDICT"] == "fail"
    close, far = under(wires(SPAN, sag=sag)), under(wires(SPAN, sag=sag), 4.0)
    assert (close["VERDICT"], levels(close)["sag_too_small"]) == ("undecided", "blocks")
    assert (far["VERDICT"], levels(far)["sag_too_small"]) == ("pass", "condition")
    assert under(wires(SPAN, sag=sag), ACCEPT="sag_too_small")["VERDICT"] == "pass"
    assert "sag_too_small" not in levels(under(wires(SPAN, sag=1.0)))


@pytest.mark.parametrize(
    "lines", [[WOBBLE], [[(-50, 0), (0, 3), (50, 0)]], [[(-50, 0), (0, 0)], [(50, 0), (0.2, 0)]]]
)
def test_a_support_that_nothing_holds_blocks_only_where_it_matters(lines):
    close, far = under(wires(*lines, sag=4.0)), under(wires(*lines, sag=4.0), 3.0)
    assert (close["VERDICT"], levels(close)["support_in_doubt"]) == ("undecided", "blocks")
    assert (far["VERDICT"], levels(far)["support_in_doubt"]) == ("pass", "condition")
    mast = layer("masts", [Point(0, 3 if len(lines[0]) == 3 else 0)], height=14.0)
    assert under(wires(*lines, sag=4.0), MASTS=mast)["VERDICT"] == "pass"


def test_a_clear_corner_is_a_support():
    ring = [(0, 0), (40, 0), (40, 40), (0, 40), (0, 0)]
    assert "support_in_doubt" not in levels(under(wires(ring, sag=1.0)))


@pytest.mark.parametrize(("columns", "least"), [(LIVE, 1.3), ({"height": 9.0, "kv": 13.8}, 1.0)])
def test_new_masts_keep_away_from_live_parts(columns, least):
    """2 mm for each kV of BIL, and at least 1 m."""
    buses = layer("buses", [LineString([(-3, 0), (3, 0)])], **columns)
    given = {"BUSES": buses, "MAST_CLEARANCE": 0, "NEW_MASTS": TEMPORARY, "FINDINGS": TEMPORARY}
    kept = run("placemasts", **given)
    (bus,) = column(buses, "geometry")
    assert min(foot.distance(bus) for foot in column(kept["NEW_MASTS"], "geometry")) >= least
    assert (kept["VERDICT"], levels(kept)["clearance_raised"]) == ("pass", "condition")
    areas = layer("areas", [box(-3, -0.5, 3, 0.5)])
    near = run("placemasts", **given, MAST_AREAS=areas, ACCEPT="mast_at_live_part")
    assert "mast_at_live_part" in levels(near)


def test_proposed_masts_stay_a_condition_and_are_marked(tmp_path):
    items, report = layer("items", [Point(0, 0)], height=6.0), tmp_path / "report.html"
    new = run("placemasts", EQUIPMENT=items, NEW_MASTS=TEMPORARY)["NEW_MASTS"]
    results = run("shielding", EQUIPMENT=items, MASTS=new, FINDINGS=TEMPORARY, REPORT=str(report))
    assert (results["VERDICT"], levels(results)["masts_proposed"]) == ("pass", "condition")
    assert re.search(r">M1<.{0,300}>Yes, to be built<", report.read_text("utf-8"), re.DOTALL)
