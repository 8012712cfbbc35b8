"""The fault network through the algorithms. Its check values are those of the core's tests."""

import pytest
from drawing import TEMPORARY, UTM, column, layer, refusal, rows, run
from shapely.geometry import LineString, box
from studies import add_rows, mesh, yard_study
from yards import judged, yard
from yards import wires as yard_wires

LADDER = {"name": "North", "span": 300.0, "spans": 40, "r_tower": 10.0, "r_end": 0.2}
TYPED = {"r_km": 0.3493, "x_km": 0.7510, "rm_km": 0.0493, "xm_km": 0.3055}
TOWER = dict.fromkeys(TYPED) | {"r_wire": 0.3, "gmr_mm": 6.0, "to_phase": 7.211}
SEQUENCE = {"line_kv": 132.0, "r1_km": 0.1, "x1_km": 0.4, "r0_km": 0.3, "x0_km": 1.2}
SWEPT = SEQUENCE | {"x1_near": 6.35, "x0_near": 6.35, "x1_far": 30.0, "x0_far": 30.0}
# A source that is weak enough for the small yard to pass with a fault in the station.
WEAK = SWEPT | {"x1_near": 10.0, "x0_near": 10.0, "x1_far": 500.0, "x0_far": 500.0, "feed": 152.0}


def wires(**changes):
    given = LADDER | TYPED | {"feed": 10_000.0} | changes
    return layer("wires", **{name: value for name, value in given.items() if value is not None})


def split(table, **more):
    return run("faultcurrent", EARTH_WIRES=table, RESISTANCE=0.5, TIME=0.5, **more)


def study(table, **more):
    return judged(yard(CURRENT=None), EARTH_WIRES=table, **more)


def route(name="North", step=300, towers=40):
    return layer(
        "routes", [LineString([(40 + step * n, 20) for n in range(towers, -1, -1)])], name=name
    )


def test_feeds_need_no_fault_current_and_agree_with_one():
    for more in ({}, {"FAULT_CURRENT": 10_000}, {"FAULT_CURRENT": 20_000, "REMOTE_SHARE": 0.5}):
        assert split(wires(), **more)["GRID_CURRENT"] == pytest.approx(5172, rel=0.002)
    assert split(wires(), FAULT_CURRENT=12_000)["GRID_CURRENT"] > 5172 + 1500


def test_a_fault_on_one_tower():
    result = split(wires(feed=2000.0), LOCAL_CURRENT=12_000, FAULT_AT="north:5", TOWERS=TEMPORARY)
    found = result["GRID_CURRENT"], column(result["TOWERS"], "v_given")[4]
    assert found == pytest.approx((3196, 5398), rel=0.002)


def test_the_sweep_gives_the_worst_tower_and_is_drawn(tmp_path):
    report = tmp_path / "report.html"
    table = wires(feed=1750.0, **SWEPT)
    result = split(table, LOCAL_CURRENT=12_275, TOWERS=TEMPORARY, REPORT=str(report))
    assert result["WORST_FAULT"] == "North:13"
    found = result["GRID_CURRENT"], column(result["TOWERS"], "i_grid")[4]
    assert found == pytest.approx((3968, 2729), rel=0.002)
    assert "The worst fault on each line" in report.read_text()


def test_a_towers_geometry_takes_the_deep_soil_of_the_study():
    assert split(wires(**TOWER, rho_deep=100.0), FREQUENCY=50)["GRID_CURRENT"] == pytest.approx(
        5172, rel=0.002
    )
    soil = {"RESISTIVITIES": "400;100", "THICKNESSES": "3", "FREQUENCY": 50}
    found, typed = (study(table, **soil)["GRID_CURRENT"] for table in (wires(**TOWER), wires()))
    assert found == pytest.approx(typed, rel=0.002)


def test_a_tower_fault_fails_a_site_whose_own_fault_passes():
    unswept = study(wires(feed=152.0), LOCAL_CURRENT=7600)
    assert (unswept["VERDICT"], list(unswept["blocks"])) == ("undecided", ["line_fault_not_tried"])
    faults = layer("faults", name=["station", "North"], time=0.5, per_year=[0.1, 1.2])
    result = study(wires(**WEAK), LOCAL_CURRENT=7600, FAULTS=faults, FAULT_RESULTS=TEMPORARY)
    assert (result["VERDICT"], list(result["blocks"])) == (
        "fail",
        ["local_share_differs", "return_unknown"],
    )
    assert max(column(result["FAULT_RESULTS"], "current")) == pytest.approx(result["GRID_CURRENT"])
    alone = run(
        "faultcurrent",
        EARTH_WIRES=wires(**WEAK),
        LOCAL_CURRENT=7600,
        RESISTANCE=result["RESISTANCE"],
    )
    assert result["GRID_CURRENT"] == pytest.approx(alone["GRID_CURRENT"])
    misspelt = layer("faults", name=["station", "Nroth"], time=0.5, per_year=[0.1, 1.2])
    worst = study(wires(**WEAK), LOCAL_CURRENT=7600, FAULTS=misspelt)
    assert worst["MAX_RISK"] > result["MAX_RISK"]


def test_an_ordinary_study_with_feeds_passes():
    result = study(wires(feed=1500.0), LOCAL_CURRENT=0)
    assert (result["VERDICT"], result["blocks"]) == ("pass", {})


def test_a_route_gives_the_spans_and_the_towers_places():
    drawn = study(wires(span=None, spans=None), LINE_ROUTES=route(), TOWERS=TEMPORARY)
    assert drawn["GRID_CURRENT"] == pytest.approx(study(wires())["GRID_CURRENT"], rel=0.002)
    eastings = [each.geometry().asPoint().x() for each in drawn["TOWERS"].getFeatures()]
    assert (len(eastings), eastings[-1] - eastings[0]) == (40, pytest.approx(39 * 300))


def test_a_study_file_holds_the_network(tmp_path):
    path = yard_study(
        tmp_path / "study.gpkg", CURRENT="", LOCAL_CURRENT="5000", FAULT_AT="North:20"
    )
    add_rows(path, "earth_wires", [None], **LADDER, **TYPED, feed=5000.0)
    add_rows(path, "line_routes", [LineString([(300 * n, 0) for n in range(41)])], name="North")
    result = run("runstudy", STUDY=str(path), TOWERS=TEMPORARY)
    given = {"LOCAL_CURRENT": 5000, "FAULT_AT": "North:20", "RESISTANCE": result["RESISTANCE"]}
    alone = run("faultcurrent", EARTH_WIRES=wires(feed=5000.0), **given)
    assert result["SPLIT_FACTOR"] == pytest.approx(alone["SPLIT_FACTOR"], rel=0.002)
    assert all(each.hasGeometry() for each in result["TOWERS"].getFeatures())


def test_each_site_of_a_fleet_has_its_own_lines():
    grid = layer("grid", mesh(20, 3) * 2, depth=0.5, diam_mm=10.0, site=["a"] * 6 + ["b"] * 6)
    table = wires(site=["a", "b"], feed=[1000.0, 3000.0])
    given = yard(CURRENT=None, CONDUCTORS=grid, OUTLINE=None)
    towers = rows(run("earthingstudy", **given, EARTH_WIRES=table, TOWERS=TEMPORARY)["TOWERS"])
    first = {each["site"]: each["v_given"] for each in towers if each["tower"] == 1}
    assert first["b"] == pytest.approx(3 * first["a"])


def test_a_design_is_for_the_worst_tower():
    site = {"OUTLINE": layer("fence", [box(0, 0, 30, 30)]), "RESISTIVITIES": "30", "TIME": 0.2}
    given = {"EARTH_WIRES": wires(**WEAK), "LOCAL_CURRENT": 7600}
    result = run("designgrid", **site, **given, RHO_S=3000)
    alone = run("faultcurrent", **given, RESISTANCE=result["RESISTANCE"])
    assert alone["WORST_FAULT"]
    assert result["GRID_CURRENT"] == pytest.approx(alone["GRID_CURRENT"], rel=0.001)


@pytest.mark.parametrize(
    ("fields", "more", "code"),
    [
        ({"feed": 10.0}, {}, "unusual_feed"),
        ({"feed": 500.0}, {"LOCAL_CURRENT": 12}, "unusual_feed"),
        (
            {"name": ["N", "S"], "feed": [900.0, 800.0], "feed_deg": [0.0, 180.0]},
            {},
            "feeds_cancel",
        ),
        ({"name": ["N", "S"], "feed": [500.0, None]}, {}, "feed_missing"),
        ({"feed": 500.0, "spans": 3, "r_end": None}, {}, "far_station_unknown"),
        ({"feed": 500.0}, {"FAULT_AT": "North:3"}, "one_fault_only"),
        ({"feed": 500.0, "gmr_mm": 6.0}, {}, "two_impedances"),
        (WEAK | {"line_kv": 13.2}, {"LOCAL_CURRENT": 7600}, "sources_disagree"),
        (WEAK | {"x0_far": None}, {"LOCAL_CURRENT": 7600}, "sources_disagree"),
        (WEAK | {"x0_km": 14.4}, {"LOCAL_CURRENT": 7600}, "unusual_x0_km"),
        (TOWER | {"feed": 500.0, "to_phase": 0.0072}, {}, "unusual_to_phase"),
    ],
)
def test_a_slip_blocks_the_pass(fields, more, code):
    result = study(wires(**fields), **more)
    assert code in result["blocks"]
    assert result["VERDICT"] != "pass"


@pytest.mark.parametrize(
    ("drawn", "code"),
    [
        ({"name": "Nroth"}, "route_unmatched"),
        ({"towers": 10}, "route_disagrees"),
        ({"step": 5}, "route_too_fine"),
    ],
)
def test_a_doubtful_route_blocks_the_pass(drawn, code):
    assert code in study(wires(feed=500.0), LINE_ROUTES=route(**drawn))["blocks"]


@pytest.mark.parametrize(
    ("fields", "more", "message"),
    [
        ({"xm_km": 0.8}, {}, "feature 1: The mutual impedance must be less"),
        ({"r_km": 0.00035, "x_km": 0.00075}, {}, "must be less"),
        ({"rm_km": None}, {}, "rm_km"),
        ({"feed": None}, {}, "FAULT_CURRENT"),
        ({"feed": None, "feed_deg": 5.0}, {"FAULT_CURRENT": 900}, "'feed'"),
        ({}, {"FAULT_CURRENT": 10}, "add up to 10000 A"),
        ({"name": ["N", "S"], "feed_deg": [0.0, 180.0]}, {}, "add up to nothing"),
        ({}, {"LOCAL_CURRENT": 500, "REMOTE_SHARE": 0.5}, "Clear one"),
        ({}, {"FAULT_AT": "South:3"}, "The earth wires are: North"),
        ({}, {"FAULT_AT": "North"}, "a colon"),
        ({}, {"FAULT_AT": "North:41"}, "to 40, the far end"),
        ({"feed": None}, {"FAULT_AT": "North:4", "FAULT_CURRENT": 900}, "its 'feed'"),
        (SWEPT | {"spans": None}, {}, "give its 'spans'"),
        (SWEPT | {"x1_far": None}, {}, "x1_far"),
        (TOWER | {"wires": 2}, {}, "wire_gap"),
    ],
)
def test_what_cannot_be_read_is_refused(fields, more, message):
    assert message in refusal("faultcurrent", EARTH_WIRES=wires(**fields), RESISTANCE=0.5, **more)


@pytest.mark.parametrize("neutral", [None, f"500020,7800020 [{UTM}]"])
def test_the_weak_towers_do_not_swell_the_current_to_the_neutral(neutral):
    faults = layer("faults", name=["station", "North"], time=0.5, per_year=[0.1, 1.2])
    small = {"CONDUCTORS": yard_wires(mesh(40, 3)), "CELL_SIZE": 1, "RETURN": neutral}
    result = study(wires(**WEAK), LOCAL_CURRENT=7600, FAULTS=faults, **small)
    assert "7600 A" in result["WARNINGS"].replace("\u202f", "")


def thin(**more):
    metal = layer("wires", mesh(20, 3), depth=0.5, diam_mm=6.0)
    site = {"CONDUCTORS": metal, "RESISTIVITIES": "20", "CURRENT": 200, "CELL_SIZE": 1}
    return site | {"LOCAL_CURRENT": 25_000} | more


@pytest.mark.parametrize("whole", [None, 2500])
def test_the_local_current_heats_the_metal(whole):
    expected = judged(thin(LOCAL_CURRENT=None, FAULT_CURRENT=25_200), TIME=0.5)["MIN_SECTION"]
    result = judged(thin(FAULT_CURRENT=whole), TIME=0.5)
    assert (result["VERDICT"], result["MIN_SECTION"]) == ("fail", pytest.approx(expected))


def test_the_local_current_heats_the_metal_in_a_chain():
    solved = run("solvegrid", **thin(), TOUCH=TEMPORARY, STEP=TEMPORARY)
    result = run("checksafety", TOUCH=solved["TOUCH"], STEP=solved["STEP"], TIME=0.5)
    assert (result["VERDICT"], "would overheat" in result["WARNINGS"]) == ("fail", True)


def test_a_fault_at_the_neutrals_own_point_cannot_pass():
    both = dict.fromkeys(("INJECTION", "RETURN"), f"500000,7800000 [{UTM}]")
    assert "fault_at_neutral" in judged(thin(LOCAL_CURRENT=5000), TIME=0.5, **both)["blocks"]


def test_a_weak_fault_does_not_raise_the_voltages_of_a_strong_one():
    site = thin(LOCAL_CURRENT=5000, RETURN=f"500000,7800000 [{UTM}]")
    alone, both = (
        judged(site, FAULTS=layer("faults", current=each, time=0.5, per_year=1.0))
        for each in ([200.0], [200.0, 40.0])
    )
    assert both["MAX_TOUCH"] == pytest.approx(alone["MAX_TOUCH"])
    assert "The weaker faults were scaled down" in both["WARNINGS"]


def test_there_is_no_tower_nought():
    given = {"EARTH_WIRES": wires(), "RESISTANCE": 0.5, "FAULT_AT": "North:0"}
    assert "Give a tower from 1" in refusal("faultcurrent", **given)
