"""The designed layers, given to `earthingstudy` with the same inputs, get the same results."""

from pathlib import Path

import numpy as np
import pytest
from drawing import ORIGIN, TEMPORARY, UTM, column, layer, mesh, rows, run
from qgis.core import QgsApplication
from shapely.geometry import LineString, Point, box

LAYERS = {"CONDUCTORS": TEMPORARY, "RODS": TEMPORARY}
FIGURES = ("RESISTANCE", "GPR", "MAX_TOUCH", "MAX_STEP", "MAX_RISK", "GRID_CURRENT", "MIN_SECTION")
RANGES = [f"{name}_{end}" for name in ("RESISTANCE", "TOUCH", "STEP") for end in ("LOW", "HIGH")]


def seeded_site(seed):
    """The inputs that both algorithms take, and the metal that is there already."""
    random = np.random.default_rng(seed)
    side, rho = random.uniform(12, 16), random.uniform(80, 120)
    x, y = random.uniform(3, side - 3, 2)
    spacings, amperes = [1.0, 2.0, 4.0, 8.0, 16.0, 32.0], random.uniform(19, 22) * side * 100 / rho
    readings = (rho * random.uniform(0.99, 1.01, 6)).tolist()
    site = {
        "OUTLINE": layer("yard", [box(0, 0, side, side)]),
        "SURVEY": layer("survey", spacing=spacings, rho_a=readings),
        "LAYERS": 1,
        "SOIL_SAMPLES": 19,
        "CONFIDENCE": 0.9,
        "FAULTS": layer(
            "faults",
            name=["Busbar", "Feeder"],
            current=[1.5 * amperes, 0.8 * amperes],
            time=[0.15, 0.8],
            per_year=[0.2, 2.0],
        ),
        "SURFACES": layer(
            "gravel",
            [box(-6, -6, side + 6, side + 6) - box(x - 1, y - 1, x + 1, y + 1)],
            rho_s=3000.0,
        ),
        "EXPOSURE": layer("paths", [box(1, 1, 5, 5), box(side, 0, side + 3, 9)], contacts=3000.0),
        "ASSETS": layer("handles", [Point(y, x), Point(side, 4)], path=["hand_hand", None]),
        "X_R": 10,
    }
    pipe = LineString([(side + 3, 0), (side + 3, 6)])
    if seed % 3 == 1:
        return site | {"CELL_SIZE": 0.4}, layer("pipe", [pipe], electrode="pipe")
    if seed % 3 == 2:
        old = layer("old", [*mesh(side, 2), pipe], electrode=[None] * 4 + ["pipe"])
        return site | {"INJECTION": f"{ORIGIN[0]},{ORIGIN[1]} [{UTM}]"}, old
    return site | {"ASSETS_ONLY": seed > 0}, None


@pytest.mark.parametrize("seed", range(4))
def test_the_study_gives_the_design_its_verdict_and_figures(seed):
    site, old = seeded_site(seed)
    design = run("designgrid", **site, EXISTING_CONDUCTORS=old, **LAYERS)
    study = run("earthingstudy", **site, **{name: design[name] for name in LAYERS})
    assert design["VERDICT"] == study["VERDICT"] == "pass"
    assert design["BAND"] == study["BAND"]
    assert design["P_UNSAFE"] == study["P_UNSAFE"]
    for name in (*FIGURES, *RANGES, "MEAN_RISK"):
        assert design[name] == pytest.approx(study[name], rel=0.005), name
    assert ("pipe" in column(design["CONDUCTORS"], "electrode")) == (old is not None)


def test_rods_that_only_winter_needs_are_found_and_the_study_agrees_in_each_season(tmp_path):
    readings = {"spacing": [0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 32.0] * 2, "rho_a": [99.0, 101.0] * 7}
    site = {
        "OUTLINE": layer("yard", [box(0, 0, 13, 13)]),
        "SURVEY": layer("survey", line=["A"] * 7 + ["B"] * 7, **readings),
        **{"CURRENT": 100, "TIME": 0.5, "FAULTS_PER_YEAR": 0.5},
        **{"SOIL_SAMPLES": 9, "CONFIDENCE": 0.9, "CELL_SIZE": 0.5},
    }
    summer = run("designgrid", **site, MAX_SPACING=8, CONDUCTORS=TEMPORARY)
    assert (summer["VERDICT"], summer["ROD_COUNT"]) == ("pass", 0)
    site["SEASONS"] = layer("seasons", name=["frost"], depth=[1.0], rho=[2000.0], months=["12-2"])
    assert run("earthingstudy", **site, CONDUCTORS=summer["CONDUCTORS"])["VERDICT"] == "fail"

    outputs, report = {"SEASON_RESULTS": TEMPORARY, "EXCEEDANCE": TEMPORARY}, tmp_path / "a.html"
    own = {"MAX_SPACING": 8, "OPTIONS": TEMPORARY, "REPORT": str(report)}
    design = run("designgrid", **site, **LAYERS, **outputs, **own)
    study = run("earthingstudy", **site, **{name: design[name] for name in LAYERS}, **outputs)
    assert design["VERDICT"] == study["VERDICT"] == "pass"
    assert design["ROD_COUNT"] > 0
    assert column(design["SEASON_RESULTS"], "verdict") == ["pass", "pass"]
    assert column(design["SEASON_RESULTS"], "v_touch") == pytest.approx(
        column(study["SEASON_RESULTS"], "v_touch"), rel=0.005
    )
    assert Path(design["EXCEEDANCE"]).is_file()
    assert {row["p_missed"] for row in rows(design["OPTIONS"]) if row["meets"]} == {0}
    assert all(each in report.read_text("utf-8") for each in ("frost", "Nine in ten"))


def test_every_earthing_input_of_the_study_is_one_of_the_design():
    study, design = (
        {
            each.name()
            for each in QgsApplication.processingRegistry()
            .algorithmById(f"earthrisk:{name}")
            .parameterDefinitions()
            if not each.isDestination()
        }
        for name in ("earthingstudy", "designgrid")
    )
    renamed = {name.removeprefix("EXISTING_") for name in design}
    of_lightning = ("BUILDINGS", "HEIGHT", "LIGHTNING", "N_G", "N_SG", "SERVICE_LINES")
    for_show = ("LEVELS", "NEIGHBOURS", "PROFILES")
    assert [name for name in study - renamed if not name.startswith(of_lightning + for_show)] == []


def test_the_options_say_what_they_leave_out_and_what_metal_cannot_mend():
    site, _ = seeded_site(0)
    site["ASSETS"] = layer("taps", [Point(45, 5)])
    outputs = {"OPTIONS": TEMPORARY, "FINDINGS": TEMPORARY}
    design = run("designgrid", **site, USE_RODS=False, MIN_SPACING=4, **outputs)
    found = {row["code"]: row["message"] for row in rows(design["FINDINGS"])}
    assert design["VERDICT"] == "fail"
    assert "'taps'" in found["beyond_new_metal"]
    assert "feature 2" in found["access_not_restricted"]
    times = {row["measures"]: row["time"] for row in rows(design["OPTIONS"])}
    assert (times["none"], times["clearing"]) == (0.8, 0.4)
