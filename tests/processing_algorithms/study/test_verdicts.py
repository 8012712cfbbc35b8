"""Sites that once passed and should not, and sound ones that must.

Limits are IEEE 80's closed forms. Voltages are those of the same site described plainly.
"""

import math
from pathlib import Path

import numpy as np
import pytest
from drawing import TEMPORARY, column, layer, mesh, opened, raster, rows, run
from example import EXAMPLE, example_parameters
from osgeo import gdal
from shapely.affinity import translate
from shapely.geometry import LineString, Point, box
from yards import FENCE, LINES, TABLES, judged, reference, solved, step, wires, yard

from earthrisk.core import GridOptions, Soil, conductors_along, solve_grid

BODY_CURRENT = 0.116 / math.sqrt(0.5)
BARE_TOUCH = (1000 + 1.5 * 400) * BODY_CURRENT


def decrement(time, x_over_r):
    decay = x_over_r / (120 * math.pi)
    return math.sqrt(1 + decay / time * (1 - math.exp(-2 * time / decay)))


@pytest.fixture(scope="module")
def sound():
    return judged(yard())


@pytest.fixture(scope="module")
def rasters():
    return solved(yard())


def test_a_sound_yard_passes_on_the_condition_of_its_gravel(sound):
    assert (sound["VERDICT"], sound["blocks"]) == ("pass", {})
    assert "outside its fence" in sound["condition"]["surfacing_beyond_fence"]


def test_a_complete_study_with_a_survey_and_a_fault_level_has_no_blocking_finding():
    spacings = [1.0, 2, 4, 8, 16, 32]
    readings = [402, 395, 371, 318, 262, 226, 389, 401, 360, 325, 255, 231]
    survey = layer(
        "survey",
        line=["A"] * 6 + ["B"] * 6,
        spacing=[float(each) for each in spacings * 2],
        rho_a=[float(each) for each in readings],
    )
    rods = layer("rods", [Point(-1, -1), Point(41, 41)], length=3.0, depth=0.5, diam_mm=16.0)
    level = {"FAULT_CURRENT": 5000, "X_R": 10, "EARTH_WIRES": layer("w", r_eq=0.3, x_eq=0.2)}
    result = judged(yard(RESISTIVITIES=None, CURRENT=None), SURVEY=survey, RODS=rods, **level)
    assert (result["VERDICT"], result["blocks"]) == ("pass", {})


# Faults


def test_a_typed_current_beside_a_table_is_a_fault_too(tmp_path):
    inputs = example_parameters() | {"FAULTS": str(EXAMPLE / "faults.csv"), "CURRENT": 20_000}
    report = tmp_path / "report.html"
    result = judged(inputs, SOIL_SAMPLES=0, FAULT_RESULTS=TEMPORARY, REPORT=str(report))
    assert result["VERDICT"] == "fail"
    assert (result["MAX_TOUCH"], result["TOUCH_LIMIT"]) == pytest.approx((23_458, 602), rel=2e-3)
    assert column(result["FAULT_RESULTS"], "current") == [450, 20_000]
    assert "Within the limits" not in report.read_text("utf-8")


def test_each_fault_has_the_decrement_of_its_own_time():
    faults = layer("faults", time=0.05, per_year=1.0)
    result = judged(yard(CURRENT=None), FAULT_CURRENT=2700, X_R=40, FAULTS=faults)
    assert result["GRID_CURRENT"] == pytest.approx(2700 * decrement(0.05, 40))
    assert (round(result["GRID_CURRENT"], -1), result["VERDICT"]) == (4090, "fail")


@pytest.mark.parametrize("is_in_table", [False, True])
def test_growth_and_decrement_raise_a_given_current(is_in_table):
    given = {"CURRENT": None, "FAULTS": layer("f", current=900.0)} if is_in_table else {}
    result = judged(yard(CURRENT=900) | given, GROWTH=1.5, X_R=40)
    assert (round(result["GRID_CURRENT"]), result["VERDICT"]) == (1486, "fail")


def test_growth_and_decrement_raise_the_voltages():
    plain, raised = judged(reference()), judged(reference(), GROWTH=1.5, X_R=20)
    assert plain["MAX_TOUCH"] == pytest.approx(1287, abs=1)
    assert raised["MAX_TOUCH"] == pytest.approx(plain["MAX_TOUCH"] * 1.5 * decrement(0.5, 20))


def test_a_fault_on_a_line_may_be_worse_than_the_one_in_the_station():
    result = judged(yard(CURRENT=None), FAULT_CURRENT=4000, REMOTE_SHARE=0.125)
    assert (result["VERDICT"], list(result["blocks"])) == ("undecided", ["line_fault_not_tried"])
    ample = judged(yard(CURRENT=None), FAULT_CURRENT=500, REMOTE_SHARE=0.5)
    assert (ample["VERDICT"], "line_fault_not_tried" in ample["note"]) == ("pass", True)


def test_a_fault_with_a_greater_whole_current_sends_more_into_the_soil():
    faults = layer("faults", i_fault=[400.0, 8000.0], time=0.5, per_year=0.1)
    result = judged(yard(CURRENT=None), FAULT_CURRENT=400, FAULTS=faults, FAULT_RESULTS=TEMPORARY)
    assert (column(result["FAULT_RESULTS"], "current"), result["VERDICT"]) == ([400, 8000], "fail")
    assert list(judged(yard(CURRENT=400), FAULTS=faults)["blocks"]) == ["fault_share_unknown"]


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        ({"TIME": 3}, "undecided"),
        ({"FAULTS_PER_YEAR": 900}, "undecided"),
        ({"FAULTS_PER_YEAR": 3}, "pass"),
        ({"LINE_LENGTH": 100, "LINE_VOLTAGE": 69}, "undecided"),
        ({"TIME": 0.1, "FAULTS_PER_YEAR": 0.5}, "pass"),
    ],
)
def test_a_table_of_faults_does_not_hide_a_worse_value_in_the_dialog(typed, verdict):
    faults = layer("faults", current=900.0, time=0.5, per_year=2.0)
    assert judged(yard(CURRENT=None, CELL_SIZE=1) | typed, FAULTS=faults)["VERDICT"] == verdict


# Heat, by IEEE 80's equation 37


def test_the_conductor_is_sized_for_the_longest_fault():
    faults = layer("faults", time=[0.5, 3.0])
    result = judged(yard(CURRENT=100), FAULT_CURRENT=25_000, FAULTS=faults)
    assert (round(result["MIN_SECTION"]), result["VERDICT"]) == (155, "fail")
    faults = layer("faults", time=[0.5, 3.0], i_fault=[None, 2000.0])
    result = judged(yard(CURRENT=100), FAULT_CURRENT=25_000, FAULTS=faults)
    assert (round(result["MIN_SECTION"]), result["VERDICT"]) == (63, "pass")


def test_a_conductor_that_melts_fails_by_every_route_and_cannot_be_accepted(rasters):
    inputs = yard(FAULT_CURRENT=40_000, ACCEPT="conductor_overheats")
    for result in (
        judged(inputs | {"TIME": 1, "CURRENT": 100}),
        step("checksafety", inputs, rasters),
    ):
        assert result["VERDICT"] == "fail"
        assert "has 78.5 mm²" in result["blocks"]["conductor_overheats"]


def test_the_stated_section_carries_the_heat():
    inputs = yard(CONDUCTORS=wires(diam_mm=9.0, area_mm2=50.0), CURRENT=100, TIME=1)
    result = judged(inputs, FAULT_CURRENT=17_000)
    assert (round(result["MIN_SECTION"]), result["VERDICT"]) == (61, "fail")


# The ground underfoot


def test_a_thin_top_layer_is_derated_like_gravel():
    result = judged(yard(RESISTIVITIES="3000;100", THICKNESSES="0.1", RHO_S=None, CURRENT=5400))
    assert (round(result["TOUCH_LIMIT"]), result["VERDICT"]) == (681, "fail")


def test_one_high_reading_does_not_raise_the_limit_by_any_route():
    site = {name: str(TABLES / f"{file}_20m.kml") for name, file in _KML.items()}
    site |= {"CURRENT": 1000, "TIME": 0.5, "STANDARD": 1, "SOIL_SAMPLES": 0}
    survey = str(TABLES / "A1_first_reading_high.csv")
    model = run("soilmodel", SURVEY=survey, OUTPUT=TEMPORARY)["OUTPUT"]
    assert min(column(model, "thickness")[:-1]) > 0.33
    chained = step("checksafety", site, solved(site | {"SOIL": model}))
    for result in (judged(site, SURVEY=survey), judged(site, SOIL=model), chained):
        assert 189 <= result["TOUCH_LIMIT"] <= 196
        assert result["VERDICT"] == "fail"


_KML = {"CONDUCTORS": "grid", "OUTLINE": "outline"}


def test_a_skin_in_a_stored_fit_of_the_first_release_earns_nothing():
    stored = layer(
        "soil",
        layer=[1, 2, 3],
        rho=[12689.0, 97.0, 416.0],
        thickness=[0.178, 7.0, None],
        rms_pct=1.15,
    )
    result = judged(yard(RESISTIVITIES=None, RHO_S=None), SOIL=stored)
    assert result["TOUCH_LIMIT"] == pytest.approx((1000 + 1.5 * 97) * BODY_CURRENT)


def test_line_x_of_the_example_alone_earns_no_more_than_its_first_reading():
    readings = [each for each in rows(str(EXAMPLE / "survey.geojson")) if each["line"] == "X"]
    survey = layer(
        "x", **{name: [float(e[name]) for e in readings] for name in ("spacing", "rho_a")}
    )
    first = min(readings, key=lambda each: each["spacing"])["rho_a"]
    result = judged(yard(RESISTIVITIES=None, RHO_S=None), SURVEY=survey, SOIL_SAMPLES=0)
    assert result["TOUCH_LIMIT"] <= (1000 + 1.5 * first) * BODY_CURRENT * (1 + 1e-9)


def test_a_whole_line_that_reads_high_is_not_dropped_as_outliers():
    lines, spacings = [*"AAAAAABBBBBBCCCCCC"], [1.0, 2.0, 4.0, 8.0, 16.0, 32.0] * 3
    slip, rock = [400.0] * 17 + [1600.0], [400.0] * 12 + [1600.0] * 6
    for readings, verdict in ((slip, "pass"), (rock, "undecided")):
        survey = layer("survey", line=lines, spacing=spacings, rho_a=readings)
        assert judged(yard(RESISTIVITIES=None), SURVEY=survey, SOIL_SAMPLES=0)["VERDICT"] == verdict


def test_resistances_that_are_typed_as_resistivities_cannot_pass():
    spacings = [1.0, 2.0, 4.0, 8.0, 16.0, 32.0]
    ohms = layer("survey", spacing=spacings, rho_a=[2000 / (2 * math.pi * a) for a in spacings])
    result = judged(yard(RESISTIVITIES=None), SURVEY=ohms, SOIL_SAMPLES=0)
    assert (result["VERDICT"], "readings_like_resistances" in result["note"]) == ("undecided", True)


def test_en_50522_derates_a_thin_surfacing(rasters):
    thin = step("checksafety", yard(STANDARD=3, SURFACE_THICKNESS=0.005), rasters)
    assert thin["TOUCH_LIMIT"] == pytest.approx(225 + 0.2 * 1.5 * 660)


def test_en_50522s_full_credit_is_in_doubt_where_the_site_needs_it(sound):
    current = 500 * 1000 / sound["MAX_TOUCH"]
    result = judged(yard(STANDARD=3, CURRENT=current, CONTACTS=100))
    assert (result["TOUCH_LIMIT"], result["VERDICT"]) == (pytest.approx(1125), "undecided")
    assert "would be 883 V" in result["blocks"]["surfacing_credited_in_full"]


@pytest.fixture(scope="module")
def stride_off_the_gravel():
    """V/A of the worst stride from the gravel's corner, by a plain search over its bearings."""
    metal = [piece for line in mesh(40, 15) for piece in conductors_along(line, 0.5, 0.01)]
    volts = solve_grid(metal, Soil([100]), 1, options=GridOptions(cell_size=5)).solution.leakage
    turns = np.linspace(0, 2 * np.pi, 72)
    ring = np.column_stack([np.cos(turns), np.sin(turns)])
    feet = 1.025 * ring[36:55]
    return max(np.abs(volts.direct_sum(f + ring) - volts.direct_sum(f[None])).max() for f in feet)


@pytest.mark.parametrize("cell", [0.25, 1, 5])
def test_the_step_onto_bare_ground_is_found_whatever_the_cells(cell, stride_off_the_gravel):
    current = 1.01 * (1000 + 6 * 100) * BODY_CURRENT / float(stride_off_the_gravel)
    inputs = yard(CONDUCTORS=wires(mesh(40, 15)), RESISTIVITIES="100", CURRENT=current)
    inputs |= {"CELL_SIZE": cell, "RHO_S": 10_000, "FAULT_RESULTS": TEMPORARY}
    for result in (judged(inputs), step("checksafety", inputs, solved(inputs))):
        (fault,) = rows(result["FAULT_RESULTS"])
        assert fault["v_step"] == pytest.approx(current * stride_off_the_gravel, rel=0.005)
        assert result["VERDICT"] == "fail"
        assert "262 V on bare ground" in result["note"]["step_on_bare_ground"]


def test_on_mixed_ground_the_voltage_and_its_limit_come_from_one_place():
    covers = layer(
        "covers", [FENCE.buffer(6), box(15, 15, 25, 25)], rho_s=[3000.0, 220.0], thickness=0.1
    )
    result = judged(yard(SURFACES=covers, CURRENT=1100), OUTPUT=TEMPORARY)
    assert result["VERDICT"] == "pass"
    assert result["MAX_TOUCH"] <= result["TOUCH_LIMIT"]
    assert result["MAX_STEP"] <= result["STEP_LIMIT"]
    (outline,) = rows(result["OUTPUT"])
    assert (outline["v_touch"], outline["e_touch"]) == (result["MAX_TOUCH"], result["TOUCH_LIMIT"])


def test_a_bare_patch_between_the_cells_is_judged():
    gravel = FENCE.buffer(6).difference(box(-0.6, -0.6, -0.52, -0.52).buffer(0.1))
    covers = layer("covers", [gravel], rho_s=3000.0, thickness=0.1)
    result = judged(yard(SURFACES=covers, CELL_SIZE=2, CURRENT=1000))
    assert (result["VERDICT"], result["TOUCH_LIMIT"]) == ("fail", pytest.approx(BARE_TOUCH))


# Metal


def test_a_rod_that_reaches_the_surface_outside_the_site_is_touched():
    rod = layer("rods", [Point(70, 20)], length=3.0, depth=0.0, diam_mm=16.0)
    spur = wires([*LINES, LineString([(41, 20), (70, 20)])])
    result = judged(yard(CONDUCTORS=spur, RODS=rod))
    as_asset = judged(yard(CONDUCTORS=spur, RODS=rod, ASSETS=layer("a", [Point(70, 20)])))
    assert round(as_asset["MAX_TOUCH"]) == 802
    assert result["MAX_TOUCH"] == pytest.approx(as_asset["MAX_TOUCH"], rel=0.01)
    assert (result["VERDICT"], result["TOUCH_LIMIT"]) == ("fail", pytest.approx(BARE_TOUCH))


def test_the_grid_beyond_a_small_outline_is_not_left_unchecked():
    grid = wires([*mesh(20, 9), *(LineString(box(0, 0, 60, 60).exterior),)])
    whole = judged(yard(CONDUCTORS=grid, OUTLINE=layer("all", [box(1, 1, 59, 59)])))
    part = judged(yard(CONDUCTORS=grid, OUTLINE=layer("part", [box(1, 1, 19, 19)])))
    assert (whole["VERDICT"], part["VERDICT"]) == ("fail", "undecided")
    assert f"reaches {whole['MAX_TOUCH']:.0f} V" in part["blocks"]["grid_beyond_outline"]


def test_a_neighbouring_grid_earns_nothing_until_it_is_bonded():
    own, neighbour = mesh(20, 5), [translate(each, 25, -10) for each in mesh(19, 3)]
    inputs = yard(OUTLINE=layer("fence", [box(1, 1, 19, 19)]), RHO_S=None, CURRENT=130)
    alone = judged(inputs, CONDUCTORS=wires(own))
    both = inputs | {"CONDUCTORS": wires(own + neighbour)}
    assert alone["VERDICT"] == "fail"
    for result in (judged(both), step("checksafety", both, solved(both))):
        assert result["VERDICT"] == "undecided"
        assert f"reaches {alone['MAX_TOUCH']:.0f} V" in result["blocks"]["unbonded_metal"]
    assert judged(both, ACCEPT="unbonded_metal")["VERDICT"] == "pass"


def test_one_stray_rod_that_changes_nothing_does_not_block():
    rod = layer("rods", [Point(20.5, 21.5)], length=3.0, depth=0.5, diam_mm=16.0)
    result = judged(yard(RODS=rod))
    assert (result["VERDICT"], "unbonded_metal" in result["note"]) == ("pass", True)


def test_metal_far_outside_the_outline_is_measured():
    result = judged(reference(CONDUCTORS=str(TABLES / "grid_stray_vertex.geojson")))
    assert result["blocks"]["metal_far_outside"].startswith(("30", "31"))


def test_with_no_outline_the_boundary_is_tried_from_outside():
    tight = judged(yard(OUTLINE=None, RHO_S=None, CURRENT=330))
    assert (tight["VERDICT"], list(tight["blocks"])) == ("undecided", ["touch_beyond_boundary"])
    ample = judged(yard(OUTLINE=None))
    assert (ample["VERDICT"], "no_outline" in ample["condition"]) == ("pass", True)


# People


@pytest.mark.parametrize("route", ["study", "steps"])
def test_a_path_that_skips_the_feet_gets_no_credit_for_the_ground(route, rasters):
    inputs = yard(ASSETS=layer("gate", [Point(0, 0)], path="hand_hand"))
    result = judged(inputs) if route == "study" else step("checksafety", inputs, rasters)
    assert (result["VERDICT"], result["TOUCH_LIMIT"]) == (
        "fail",
        pytest.approx(1000 * BODY_CURRENT),
    )


def test_an_asset_that_is_seldom_touched_hides_nobody():
    inputs = yard(CURRENT=2000, CONTACTS=1000)
    fence = layer("fence", [LineString(FENCE.exterior)], contacts=10.0)
    assert judged(inputs, ASSETS=fence)["MAX_RISK"] == pytest.approx(judged(inputs)["MAX_RISK"])


def test_an_intolerable_risk_fails_a_site_that_is_within_its_limits():
    inputs = yard(RHO_S=None, CURRENT=400, CONTACTS=100_000)
    check = step("checksafety", inputs, solved(inputs))
    result = judged(inputs)
    assert (check["VERDICT"], result["BAND"], result["VERDICT"]) == ("pass", "intolerable", "fail")


# Rasters


def test_without_a_step_raster_there_is_no_pass(rasters):
    result = step("checksafety", yard(), {"TOUCH": rasters["TOUCH"]})
    assert (result["VERDICT"], list(result["blocks"])) == ("undecided", ["no_step_raster"])


def test_rasters_carry_their_soil(rasters):
    inputs = yard(RHO_S=None)
    alone = step("checksafety", inputs | {"RESISTIVITIES": None}, rasters)
    other = step("checksafety", inputs | {"RESISTIVITIES": "4000"}, rasters)
    assert alone["TOUCH_LIMIT"] == other["TOUCH_LIMIT"] == pytest.approx(BARE_TOUCH)
    assert (alone["blocks"], list(other["blocks"])) == ({}, ["soil_differs"])


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ("-projwin 500000 7800040 500040 7800000", "raster_changed"),
        ("-tr 2 2 -r average", "raster_changed"),
        ("-scale 0 2 0 1", "raster_changed"),
        ("-mo EARTHRISK=", "foreign_raster"),
        ("-co COMPRESS=LZW", None),
    ],
)
def test_a_raster_that_was_changed_cannot_pass(rasters, options, code, tmp_path):
    copies = {name: str(tmp_path / f"{name}.tif") for name in ("TOUCH", "STEP")}
    for name, path in copies.items():
        gdal.Translate(path, rasters[name], options=options).FlushCache()
    for algorithm in ("checksafety", "fatalityrisk"):
        result = step(algorithm, yard(CURRENT=None), copies)
        assert (result["VERDICT"], list(result["blocks"])) == (
            ("undecided", [code]) if code else ("pass", [])
        )


@pytest.mark.parametrize("with_potential", [True, False])
def test_a_floating_fence_is_touched_from_bare_ground_by_both_routes(with_potential):
    inner = [translate(each, 3, 3) for each in mesh(34, 12)]
    fence = LineString(FENCE.exterior)
    inputs = yard(
        CONDUCTORS=wires([*inner, fence], electrode=[""] * len(inner) + ["fence"]),
        ASSETS=layer("fence", [fence], electrode="fence"),
        CURRENT=800,
    )
    rasters = solved(inputs) | ({} if with_potential else {"POTENTIAL": None})
    whole, chained = (
        each(ASSET_RESULTS=TEMPORARY)
        for each in (
            lambda **more: judged(inputs, **more),
            lambda **more: step("checksafety", inputs, rasters, **more),
        )
    )
    for result in (whole, chained):
        assert column(result["ASSET_RESULTS"], "e_touch") == pytest.approx([BARE_TOUCH])
    if with_potential:
        assert chained["MAX_TOUCH"] == pytest.approx(whole["MAX_TOUCH"], rel=0.01)


def test_a_floating_fence_drawn_as_a_polygon_leaves_the_yard_to_be_judged():
    inner, fence = [translate(each, 8, 8) for each in mesh(24, 3)], LineString(FENCE.exterior)
    inputs = yard(CONDUCTORS=wires([*inner, fence], electrode=[""] * 6 + ["fence"]), CELL_SIZE=0.5)
    as_line, as_polygon = (
        judged(inputs, ASSETS=layer("fence", [each], electrode="fence")) for each in (fence, FENCE)
    )
    assert as_polygon["MAX_TOUCH"] == pytest.approx(as_line["MAX_TOUCH"])


# Fleets


def fleet(**changes):
    return {"CONDUCTORS": str(TABLES / "two_sites.geojson"), "RESISTIVITIES": "100"} | changes


@pytest.mark.parametrize("sheet", ["faults_blank_site.csv", "faults_merged_site.xlsx"])
def test_a_fault_with_no_site_is_not_dropped(sheet):
    filled = judged(fleet(FAULTS=str(TABLES / "faults_sites_filled.csv")))
    result = judged(fleet(FAULTS=str(TABLES / sheet)))
    assert (result["VERDICT"], result["GRID_CURRENT"]) == ("fail", 3000)
    assert result["MAX_RISK"] == pytest.approx(filled["MAX_RISK"], rel=0.01)


def two_yards(**changes):
    lines = LINES + [translate(each, 500) for each in LINES]
    return yard(
        CONDUCTORS=wires(lines, site=["A"] * len(LINES) + ["B"] * len(LINES)),
        OUTLINE=layer("fences", [FENCE, translate(FENCE, 500)], site=["A", "B"]),
        OUTPUT=TEMPORARY,
        **changes,
    )


def test_a_site_with_no_surfaced_area_is_bare():
    gravel = layer("gravel", [FENCE.buffer(5)], site="A", rho_s=3000.0)
    result = judged(two_yards(SURFACES=gravel, CURRENT=700))
    found = {row["site"]: (row["verdict"], round(row["e_touch"])) for row in rows(result["OUTPUT"])}
    assert found == {"A": ("pass", 704), "B": ("fail", 262)}


@pytest.mark.parametrize("name", ["FAULTS", "ASSETS"])
def test_a_row_of_a_misspelt_site_keeps_every_site_from_a_pass(name):
    given = {
        "FAULTS": lambda: layer("faults", site="Bb", current=9000.0),
        "ASSETS": lambda: layer("gates", [Point(560, 20)], site="Bb"),
    }
    result = judged(two_yards(**{name: given[name]()}))
    assert set(column(result["OUTPUT"], "verdict")) == {"undecided"}
    assert "unknown_site" in result["blocks"]


# Unusual and unused inputs


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"CURRENT": 1}, "unusual_current"),
        ({"CURRENT": None, "FAULTS": lambda: layer("f", current=1.0)}, "unusual_current"),
        ({"FAULT_CURRENT": 40}, "whole_current_too_low"),
        ({"CONDUCTORS": lambda: wires(material="galvanised steel")}, "unread_setting"),
        ({"FAULTS": lambda: layer("f", time=0.5, x_r=40.0)}, "unread_setting"),
        (
            {"RESISTIVITIES": None, "SOIL": lambda: layer("s", rho=2.0, unit="kohm.m")},
            "unread_setting",
        ),
        ({"CONTACTS": 0}, "unusual_contacts"),
        ({"FAULTS_PER_YEAR": 0}, "unusual_fault_rate"),
        ({"RHO_S": 3e6}, "unusual_surfacing"),
        ({"SURFACE_THICKNESS": 2}, "unusual_surfacing"),
        ({"CONDUCTORS": lambda: wires(diam_mm=120.0)}, "unusual_diameter"),
        ({"LINE_VOLTAGE": 138}, "unused_input"),
        ({"READINGS": lambda: layer("r", spacing=1.0, rho_a=900.0)}, "unused_input"),
    ],
)
def test_what_is_unusual_or_unused_blocks_until_it_is_accepted(changes, code):
    inputs = yard(CELL_SIZE=1) | {k: v() if callable(v) else v for k, v in changes.items()}
    result = judged(inputs)
    assert (result["VERDICT"], list(result["blocks"])) == ("undecided", [code])
    assert judged(inputs, ACCEPT=f"other; {code}")["VERDICT"] == "pass"


def test_a_column_that_only_confirms_what_was_assumed_does_not_block():
    soil = layer("soil", rho=400.0, unit="ohm.m")
    inputs = yard(CONDUCTORS=wires(material="Copper"), RESISTIVITIES=None, SOIL=soil, CELL_SIZE=1)
    assert judged(inputs)["VERDICT"] == "pass"


def test_the_risk_map_does_not_pass_a_site_that_is_over_its_limits():
    inputs = yard(CURRENT=2000, CONTACTS=1, FAULTS_PER_YEAR=0.1, CELL_SIZE=1)
    result = step("fatalityrisk", inputs, solved(inputs), ZONES=TEMPORARY)
    assert (result["BAND"], set(column(result["ZONES"], "verdict"))) == ("tolerable", {"fail"})


def test_a_section_typed_as_a_diameter_is_named():
    result = judged(reference(CONDUCTORS=str(TABLES / "grid_section_as_diameter.geojson")))
    assert "field 'diam_mm' is unusual" in result["blocks"]["unusual_diameter"]


def test_an_unusual_value_on_the_safe_side_is_only_noted():
    result = judged(yard(SURFACE_THICKNESS=0.1, DURATION=5000, CONTACTS=1, CELL_SIZE=1))
    assert (result["VERDICT"], "unusual_duration" in result["note"]) == ("pass", True)


# What is shown


def test_nothing_shows_an_undecided_site_as_safe(tmp_path):
    outputs = {
        name: str(tmp_path / f"{name}.gpkg") for name in ("OUTPUT", "ZONES", "ASSET_RESULTS")
    }
    gate = layer("gate", [Point(20, 0)])
    result = judged(yard(CURRENT=1, ASSETS=gate), REPORT=str(tmp_path / "r.html"), **outputs)
    for name, path in outputs.items():
        assert set(column(path, "verdict")) == {"undecided"}, name
    assert column(outputs["OUTPUT"], "safe") == column(outputs["ASSET_RESULTS"], "safe") == [0]
    zones = opened(outputs["ZONES"])
    legend = [each.label() for each in zones.renderer().categories()]
    page = Path(result["REPORT"]).read_text("utf-8")
    for text in (" ".join(legend), page):
        assert "Undecided" in text
        assert "Tolerable:" not in text
        assert "Within the limits" not in text


def test_the_report_lists_what_its_author_accepted(tmp_path):
    result = judged(yard(CURRENT=1, ACCEPT="unusual_current;typo"), REPORT=str(tmp_path / "r.html"))
    assert "Accepted by the author" in Path(result["REPORT"]).read_text("utf-8")
    assert "typo" in result["note"]["unused_acceptance"]
    assert [row["code"] for row in rows(result["FINDINGS"]) if row["accepted"]] == [
        "unusual_current"
    ]


def test_another_programs_raster_passes_only_when_accepted():
    inputs = {"TOUCH": raster([10]), "STEP": raster([5]), "RESISTIVITIES": "100"}
    assert judged(inputs, "checksafety")["VERDICT"] == "undecided"
    assert judged(inputs, "checksafety", ACCEPT="foreign_raster")["VERDICT"] == "pass"
