"""Zones of potential rise, through Processing."""

import math
from pathlib import Path

import numpy as np
import pytest
from drawing import TEMPORARY, column, layer, mesh, opened, rows, run
from report_cases import text_of
from shapely import wkt
from shapely.affinity import translate
from shapely.geometry import LineString, Point, box
from synthetic_surveys import survey_of
from yards import judged, wires

from earthrisk.core import Soil

WANTED = {"EPR_ZONES": TEMPORARY, "EPR_PLACES": TEMPORARY}


def shapes(output):
    """In the metres that the site was drawn in."""
    origin = next(layer("origin", [Point(0, 0)]).getFeatures()).geometry().asPoint()
    found = [each.geometry() for each in opened(output).getFeatures()]
    for each in found:
        each.translate(-origin.x(), -origin.y())
    return [wkt.loads(each.asWkt()) for each in found]


def grid(**more):
    return {"CONDUCTORS": wires(mesh(40, 5)), "RESISTIVITIES": "100", "CURRENT": 2000} | more


@pytest.mark.parametrize(
    ("soil", "distances"),
    [({}, [75.2, 50.7]), ({"RESISTIVITIES": "100;1000", "THICKNESSES": "5"}, [737.2, 485.2])],
)
def test_they_reach_as_far_as_an_independent_program_found(soil, distances):
    """From the centre along an axis, by an image series."""
    result = run("solvegrid", **grid(**soil), **WANTED, CELL_SIZE=1)
    assert column(result["EPR_ZONES"], "potential") == [430, 650]
    axis = LineString([(20, 20), (5000, 20)])
    found = [each.intersection(axis).length for each in shapes(result["EPR_ZONES"])]
    assert found == pytest.approx(distances, rel=0.003)


def test_far_away_they_are_the_circles_of_a_point_source():
    """V = ρI / 2πr, here at 32 km."""
    result = run("solvegrid", **grid(LEVELS="1"), **WANTED, CELL_SIZE=1)
    (zone,) = rows(result["EPR_ZONES"])
    assert "not used" not in result["WARNINGS"]
    assert math.sqrt(zone["area"] / math.pi) == pytest.approx(1e5 / math.pi, rel=0.002)


def test_a_zone_follows_a_bent_electrode():
    bent = wires([LineString([(0, 300), (0, 0), (300, 0)])])
    result = run("solvegrid", **grid(CONDUCTORS=bent, LEVELS="430"), **WANTED, CELL_SIZE=2)
    (zone,) = shapes(result["EPR_ZONES"])
    assert zone.contains(Point(290, 1))
    assert zone.convex_hull.contains(Point(140, 140))
    assert not zone.contains(Point(140, 140))


def test_the_study_lists_what_lies_in_the_zones_of_its_greatest_fault(tmp_path):
    houses = [box(60, 15, 66, 25), box(90, 15, 100, 25), box(130, 15, 140, 25)]
    inputs = grid(
        CURRENT=100,
        TIME=0.5,
        FAULTS=layer("faults", current=[100.0, 2000.0], time=0.5, per_year=1.0),
        NEIGHBOURS=layer("houses", houses, name=["near", "middle", "far"]),
        ASSETS=layer("gates", [Point(5, 5)], name="gate"),
    )
    result = judged(inputs, **WANTED, CELL_SIZE=1, REPORT=str(tmp_path / "a.html"))
    found = rows(result["EPR_PLACES"])
    assert [(e["name"], e["zone"]) for e in found] == [
        ("gate", 650),
        ("near", 650),
        ("middle", 430),
    ]
    assert found[2]["potential"] == pytest.approx(1e5 / math.pi / 70, rel=0.03)  # a point source
    assert column(result["EPR_ZONES"], "places") == [3, 2]
    assert "near; middle." in result["condition"]["neighbours_in_rise_zone"]
    assert "Places in the zones: 3 of 3" in text_of((tmp_path / "a.html").read_text())


def test_a_site_under_the_levels_has_no_zone():
    assert rows(run("solvegrid", **grid(CURRENT=100), **WANTED, CELL_SIZE=1)["EPR_ZONES"]) == []


def test_slips_are_named():
    astray = layer("houses", [Point(600_000, 0)])
    assert "is far from" in run("solvegrid", **grid(NEIGHBOURS=astray), CELL_SIZE=1)["WARNINGS"]
    result = run("solvegrid", **grid(LEVELS="0.43"), **WANTED, CELL_SIZE=1)
    assert "above 0.43 V beyond 50 km" in result["WARNINGS"]
    assert column(result["EPR_ZONES"], "reach") == pytest.approx([50_000], rel=0.1)


def test_the_zone_of_the_range_holds_the_deep_soil_that_a_survey_cannot_see():
    from earthrisk.core import Exposure, Fault, Study, fit_soil, run_study
    from earthrisk.core.grid.analysis import GridOptions
    from earthrisk.core.grid.network.conductors import Conductor
    from earthrisk.core.grid.solver.solution import solve_network
    from earthrisk.core.progress import silent
    from earthrisk.core.safety.rise_zones import RiseZones

    fit = fit_soil([each for each in survey_of(Soil([200])) if each.array.near <= 16])
    ring = [Conductor((*a, 0.5), (*b, 0.5), 0.01) for a, b in (each.coords for each in mesh(20, 2))]
    options = GridOptions(cell_size=1.0)
    study = Study(
        conductors=ring,
        soil=fit,
        faults=[Fault(0.5, 1.0)],
        exposure=Exposure(10, 4),
        current=3000,
        options=options,
        soil_samples=19,
    )
    result = run_study(study)
    single, wide = RiseZones.of_study(study, result, [430], silent).zones
    assert wide.reach > 1.5 * single.reach
    edge = np.array([[20 + 1.03 * wide.reach, 10]])
    network = result.grid.solution.network
    volts = [
        solve_network(network, each, 3000).leakage.direct_sum(edge)[0]
        for each in result.soil_range.soils
    ]
    assert 380 < max(volts) < 430  # by a full solve of every soil


def test_a_fleet_s_report_has_each_site_s_zones(tmp_path):
    lines = [*mesh(10, 2), *(translate(each, 500) for each in mesh(10, 2))]
    metal = layer("metal", lines, depth=0.5, diam_mm=10.0, site=["A"] * 4 + ["B"] * 4)
    given = grid(CONDUCTORS=metal, CELL_SIZE=1, TIME=0.5, FAULTS_PER_YEAR=1, **WANTED)
    report = run("earthingstudy", **given, REPORT=str(tmp_path / "fleet.html"))["REPORT"]
    assert Path(report).read_text().count("The size of each zone") == 2
