"""The injection point and the conductor model, through Processing."""

import pytest
from drawing import ORIGIN, TEMPORARY, UTM, column, layer, mesh, refusal, run
from layouts import square_grid
from shapely.geometry import Point

from earthrisk.core import GridOptions, Soil, solve_grid
from earthrisk.core.grid.solver.impedance import Metal
from earthrisk.core.materials import MATERIALS

CORNER = f"{ORIGIN[0]},{ORIGIN[1]} [{UTM}]"


def inputs(crs=UTM):
    drawn = layer("grid", mesh(200, 5), crs=crs)
    return {"CONDUCTORS": drawn, "RESISTIVITIES": "30", "CURRENT": 1000, "CELL_SIZE": 5}


def test_an_injection_point_in_any_crs_gives_the_cores_result():
    metal = Metal(MATERIALS[6], 50, 100, (0, 0), is_equipotential=False)
    core = solve_grid(
        square_grid(200, 5, 0.01), Soil([30]), 1000, options=GridOptions(cell_size=5, metal=metal)
    )
    degrees = next(layer("at", [Point(0, 0)], crs="EPSG:4326").getFeatures()).geometry().asPoint()
    in_degrees = f"{degrees.x()!r},{degrees.y()!r} [EPSG:4326]"
    steel = {"MATERIAL": 6, "FREQUENCY": 50, "PERMEABILITY": 100}
    for crs, point in ((UTM, CORNER), (UTM, in_degrees), ("EPSG:4326", CORNER), (None, "0,0")):
        result = run("solvegrid", **inputs(crs), **steel, INJECTION=point, LEAKAGE=TEMPORARY)
        assert result["GPR"] == pytest.approx(core.solution.gpr, rel=2e-3)
        assert result["MAX_TOUCH"] == pytest.approx(core.fields.touch.maximum, rel=2e-3)
        assert "Steel 1020 at 50 Hz" in result["WARNINGS"]
        assert min(column(result["LEAKAGE"], "current")) > 0


def test_keeping_the_equipotential_model_brings_a_warning():
    plain, kept, fed = (
        run("solvegrid", **inputs(), **more)
        for more in (
            {"CONDUCTOR_MODEL": 1},
            {"INJECTION": CORNER, "CONDUCTOR_MODEL": 1},
            {"INJECTION": CORNER},
        )
    )
    assert plain["GPR"] == kept["GPR"] < 0.9 * fed["GPR"]
    assert "For a fault at its edge" in plain["WARNINGS"]
    assert "At the injection point" in kept["WARNINGS"]
    assert "not one equipotential" not in fed["WARNINGS"]


def test_a_missing_or_stray_injection_point_is_refused():
    assert "needs the injection point" in refusal("solvegrid", **inputs(), CONDUCTOR_MODEL=2)
    assert "from the main grid" in refusal("solvegrid", **inputs(), INJECTION=f"0,0 [{UTM}]")


def test_the_solve_and_the_study_agree_on_the_worst_entry_and_the_circulating_current():
    site = inputs() | {"CONDUCTORS": layer("grid", mesh(80, 3)), "LOCAL_CURRENT": 9000}
    site |= {"RETURN": CORNER}
    solved = run("solvegrid", **site)
    people = {"TIME": 0.5, "FAULTS_PER_YEAR": 1, "CONTACTS": 100, "DURATION": 4}
    studied = run("earthingstudy", **site | people | {"CURRENT": None, "FAULT_CURRENT": 10_000})
    for name in ("GPR", "RESISTANCE", "MAX_TOUCH"):
        assert studied[name] == pytest.approx(solved[name], rel=2e-3)
    for result in (solved, studied):
        assert "at the worst entry point" in result["WARNINGS"]
        assert "include 9000 A" in result["WARNINGS"]
    assert "as RETURN" in run("solvegrid", **site | {"RETURN": None})["WARNINGS"]


def test_a_solve_finds_the_worst_entry_of_the_study_only_when_it_is_asked():
    level, usual, asked = (run("solvegrid", **inputs(), CONDUCTOR_MODEL=each) for each in (1, 0, 3))
    assert usual["GPR"] == level["GPR"] < 0.9 * asked["GPR"]
    assert "not one equipotential" in usual["WARNINGS"]
    assert run("earthingstudy", **inputs(), TIME=0.5)["GPR"] == pytest.approx(asked["GPR"])
