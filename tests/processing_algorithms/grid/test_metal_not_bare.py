"""Rods alone, shells and coatings, through Processing."""

import math
from pathlib import Path

import pytest
from drawing import TEMPORARY, column, layer, mesh, refusal, rows, run
from shapely.geometry import LineString, Point, box
from studies import YARD_SETTINGS, add_rows, new_study, set_settings
from yards import judged

SITE = {"RESISTIVITIES": "100", "CURRENT": 30, "TIME": 0.5, "CONTACTS": 10, "MARGIN": 3}
PILE = {"length": 3.048, "depth": 0.0, "diam_mm": 19.05}
DWIGHT = 100 / (2 * math.pi * 3.048) * (math.log(4 * 3.048 / 0.009525) - 1)


def piles(**fields):
    return layer("piles", [Point(0, 0)], **PILE | fields)


def blocking(**layers):
    findings = run("earthingstudy", **SITE, **layers, FINDINGS=TEMPORARY)["FINDINGS"]
    return {row["code"] for row in rows(findings) if row["level"] == "blocks"}


def test_a_rod_alone_has_dwights_resistance():
    alone = run("solvegrid", RODS=piles(shell_mm=None), RESISTIVITIES="100", CURRENT=30)
    study = run("earthingstudy", **SITE, RODS=piles())
    assert alone["RESISTANCE"] == study["RESISTANCE"] == pytest.approx(DWIGHT, rel=0.015)
    assert "no conductors and no rods" in refusal("earthingstudy", **SITE)


def test_a_study_file_may_hold_only_a_pile(tmp_path):
    path = new_study(tmp_path / "pile.gpkg")
    set_settings(path, YARD_SETTINGS)
    add_rows(path, "rods", [Point(0, 0)], **PILE, shell_mm=406.4, shell_rho=30)
    result = run("runstudy", STUDY=str(path))
    assert result["RESISTANCE"] == pytest.approx(20.85, rel=0.03)  # Fagan and Lee


@pytest.mark.parametrize("has_a_grid", [False, True])
def test_a_fleet_may_have_sites_of_rods_alone(has_a_grid):
    shells = {"shell_mm": [None, 406.4], "shell_rho": [None, 30.0]}
    rods = layer("poles", [Point(0, 0), Point(500, 0)], **PILE, **shells, site=["A", "B"])
    yards = [box(x - 1, -1, x + 1, 1) for x in (0, 500, 90)]
    others = {
        "CONDUCTORS": layer("grid", [LineString([(89, 0), (91, 0)])], site="C"),
        "OUTLINE": layer("yards", yards, site=["A", "B", "C"]),
    }
    given = SITE | (others if has_a_grid else {})
    result = run("earthingstudy", **given, RODS=rods, OUTPUT=TEMPORARY)
    ohms = {row["site"]: row["r_grid"] for row in rows(result["OUTPUT"]) if row["site"] != "C"}
    assert ohms == pytest.approx({"A": DWIGHT, "B": 20.85}, rel=0.03)


@pytest.mark.parametrize(
    ("fields", "code"),
    [
        ({"shell_mm": 40.0, "shell_rho": 30.0}, "unusual_shell_diameter"),
        ({"shell_mm": 400.0, "shell_rho": 0.03}, "unusual_shell_rho"),
        ({"coating": 100.0}, "unusual_coating"),
        ({"coatng": 1e5}, "misnamed_field"),
        ({"revestimento": 1e5}, "misnamed_field"),
        ({"shel_mm": 400.0, "shel_rho": 5000.0}, "misnamed_field"),
        ({"coated": "yes"}, "unread_setting"),
        ({"coating [kΩ·m]": 1000.0}, "unknown_unit"),
    ],
)
def test_a_slip_blocks_a_pass(fields, code):
    assert code in blocking(RODS=piles(**fields))


def test_half_a_shell_or_a_shell_in_metres_is_refused():
    assert "'piles'" in (half := refusal("earthingstudy", **SITE, RODS=piles(shell_mm=400.0)))
    assert "needs both" in half
    assert "shell_mm" in refusal("earthingstudy", **SITE, RODS=piles(shell_mm=0.4, shell_rho=30.0))


def test_an_import_keeps_a_coating_and_converts_its_unit():
    drawn = layer(
        "pipe", [LineString([(0, 0), (50, 0)])], diam_mm=300.0, **{"coating (kΩ·m²)": 9.0}
    )
    imported = run("importdrawing", INPUT=drawn, CONDUCTORS=TEMPORARY)
    assert column(imported["CONDUCTORS"], "coating") == [9000]


def test_a_valve_on_a_bonded_pipe_is_judged_and_reported(tmp_path):
    lines = [*mesh(20, 3), LineString([(20, 10), (220, 10)])]
    sizes = {"diam_mm": [10.0] * 6 + [300.0], "coating": [None] * 6 + [1e6]}
    result = run(
        "earthingstudy",
        **SITE | {"CURRENT": 300},
        CONDUCTORS=layer("metal", lines, depth=0.5, **sizes),
        OUTLINE=layer("yard", [box(0, 0, 20, 20)]),
        ASSETS=layer("valves", [Point(210, 10)]),
        ASSETS_ONLY=True,
        REPORT=str(tmp_path / "pipe.html"),
    )
    remote = 100 * 300 / (2 * math.pi * 201)  # a point current's
    assert result["MAX_TOUCH"] == pytest.approx(result["GPR"] - remote, rel=0.005)
    assert result["VERDICT"] == "fail"
    assert "unusual_diameter" not in result["WARNINGS"]
    assert "Coated metal runs beyond this map" in Path(result["REPORT"]).read_text()


def test_the_chain_gives_a_valve_on_a_long_pipe_the_study_s_voltage():
    lines = [*mesh(20, 3), LineString([(20, 10), (3020, 10)])]
    sizes = {"diam_mm": [10.0] * 6 + [300.0], "coating": [None] * 6 + [1e3]}
    site = {
        "CONDUCTORS": layer("metal", lines, depth=0.5, **sizes),
        "OUTLINE": layer("yard", [box(0, 0, 20, 20)]),
        "CELL_SIZE": 1.0,
        "CURRENT": 300,
        "RESISTIVITIES": SITE["RESISTIVITIES"],
    }
    valve = {"ASSETS": layer("valves", [Point(2900, 10)]), "ASSETS_ONLY": True, "TIME": 0.5}
    maps = dict.fromkeys(("TOUCH", "STEP", "POTENTIAL"), TEMPORARY)
    study, solved = run("earthingstudy", **SITE | site | valve), run("solvegrid", **site, **maps)
    chain = run("checksafety", **{each: solved[each] for each in maps}, **valve)
    assert chain["MAX_TOUCH"] == pytest.approx(study["MAX_TOUCH"], rel=1e-3)
    assert chain["MAX_TOUCH"] < 0.5 * study["GPR"]
    assert chain["VERDICT"] == study["VERDICT"]


def test_the_designer_keeps_the_wraps_and_joins_nothing_to_a_pipe():
    lines = [*mesh(12, 2), LineString([(12, 6), (13, 6)]), LineString([(-40, 5), (40, 5)])]
    site = SITE | {"CURRENT": 150, "OUTLINE": layer("yard", [box(0, 0, 12, 12)])}
    site |= {"ASSETS": layer("gates", [Point(6, 6), Point(1, 1)]), "ASSETS_ONLY": True}
    old = layer(
        "old",
        lines,
        depth=[0.5] * 5 + [1.5],
        diam_mm=[10.0] * 5 + [200.0],
        shell_mm=[200.0] * 4 + [None] * 2,
        shell_rho=[300.0] * 4 + [None] * 2,
        coating=[None] * 5 + [1e6],
    )
    design = run(
        "designgrid", **site, EXISTING_CONDUCTORS=old, CONDUCTORS=TEMPORARY, RODS=TEMPORARY
    )
    new = [row for row in rows(design["CONDUCTORS"]) if row["status"] == "new"]
    assert {(row["depth"], row["shell_mm"]) for row in new} == {(0.5, None)}
    assert column(design["CONDUCTORS"], "shell_mm")[:4] == [200] * 4
    study = run("earthingstudy", **site, CONDUCTORS=design["CONDUCTORS"], RODS=design["RODS"])
    assert study["RESISTANCE"] == pytest.approx(design["RESISTANCE"], rel=1e-3)


def test_a_column_of_coatings_in_words_is_solved_as_before_and_blocks():
    site = {"RESISTIVITIES": "100", "CURRENT": 50, "TIME": 0.5, "CELL_SIZE": 1}
    bare, worded = (
        judged(site, CONDUCTORS=layer("wires", mesh(10, 2), depth=0.5, diam_mm=10.0, **more))
        for more in ({}, {"coating": "zinc"})
    )
    assert worded["RESISTANCE"] == bare["RESISTANCE"]
    assert set(worded["blocks"]) - set(bare["blocks"]) == {"coating_unread"}


@pytest.mark.parametrize(
    ("model", "maps", "verdict"),
    [
        ({"CONDUCTOR_MODEL": 2}, ("TOUCH", "STEP", "POTENTIAL"), "fail"),
        ({}, ("TOUCH", "STEP"), "undecided"),
    ],
)
def test_a_bonded_asset_over_a_floating_pipe_does_not_take_the_pipe_s_touch(model, maps, verdict):
    """It is 40 m from the grid, where touch is most of the GPR, and the pipe's is next to none."""
    lines = [*mesh(20, 3), LineString([(5, 60), (15, 60)])]
    own = {"coating": [None] * 6 + [1e5], "electrode": [None] * 6 + ["gas"]}
    corner = next(layer("corner", [Point(0, 0)]).getFeatures()).geometry()
    solved = run(
        "solvegrid",
        CONDUCTORS=layer("metal", lines, depth=0.5, diam_mm=10.0, **own),
        OUTLINE=layer("yard", [box(0, 0, 20, 20)]),
        RESISTIVITIES="100",
        CURRENT=300,
        CELL_SIZE=0.5,
        **model | ({"INJECTION": corner} if model else {}),
        **dict.fromkeys(maps, TEMPORARY),
    )
    given = {"ASSETS": layer("lamp", [Point(10, 60)]), "ASSETS_ONLY": True, "TIME": 0.5}
    assert run("checksafety", **{e: solved[e] for e in maps}, **given)["VERDICT"] == verdict
