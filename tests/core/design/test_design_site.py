"""Faults, areas, assets and floating metal. The reference is the ordinary study, run afresh."""

from dataclasses import replace

import numpy as np
import pytest
from shapely.affinity import rotate
from shapely.geometry import LineString, MultiLineString, MultiPoint, Point, box
from shapely.ops import polygonize, unary_union

from earthrisk.core.design.basis import DesignBasis, LayoutRules, Target
from earthrisk.core.design.faces import Faces
from earthrisk.core.design.measures import Measure, Offer
from earthrisk.core.design.search import design_grid, least_metal
from earthrisk.core.design.trial import Drafts, Judge
from earthrisk.core.fatality.exposure import ExposedArea, Exposure
from earthrisk.core.fatality.risk import People
from earthrisk.core.fatality.shock import TOUCH_PATHS
from earthrisk.core.faults.cases import worse_than_table
from earthrisk.core.faults.fault import Fault
from earthrisk.core.grid.analysis import GridOptions
from earthrisk.core.grid.network.conductors import conductors_along
from earthrisk.core.grid.solver.impedance import Metal
from earthrisk.core.progress import silent
from earthrisk.core.safety.assets import Asset
from earthrisk.core.safety.ground import SurfacedArea
from earthrisk.core.safety.limits import Surfacing
from earthrisk.core.soil.model import Soil
from earthrisk.core.study import Study, run_study

GRAVEL = Surfacing(3000, 0.1)
OPERATOR = Exposure(1000, 4)
HANDS = replace(OPERATOR, path=TOUCH_PATHS["hand_hand"])
YARD = Study(
    conductors=[],
    soil=Soil((100,), ()),
    faults=[Fault(0.5, 0.5)],
    exposure=OPERATOR,
    current=250,
    outline=box(0, 0, 13, 13),
)
COVERED = {"surfaced_areas": [SurfacedArea(box(-9, -9, 22, 22), GRAVEL)], "current": 400}
SITES = {
    "a long, small fault": {"faults": [Fault(0.1, 1, 400), Fault(2, 0.1, 130)], "current": None},
    "faults whose risks add up": {
        "faults": [Fault(0.5, 15, 190), Fault(0.6, 15, 180), Fault(0.4, 15, 195)],
        "exposure": Exposure(5000, 4),
        "current": None,
    },
    "a bare patch": {
        "surfaced_areas": [SurfacedArea(box(-9, -9, 22, 22) - box(5, 5, 7, 7), GRAVEL)],
        "current": 400,
    },
    "an area of hand-to-hand work": COVERED
    | {"exposure": People(OPERATOR, [ExposedArea(box(3, 3, 5, 5), HANDS)])},
    "a handle": COVERED
    | {"assets": [Asset(Point(4, 8))], "exposure": People(OPERATOR, at_assets=[HANDS])},
    "nothing but a handle": {"assets": [Asset(Point(6, 6))], "assets_only": True, "current": 330},
    "series impedance": {"options": GridOptions(metal=Metal(feed=(0, 0), is_equipotential=False))},
}


def floating(line, name, depth=0.5):
    return conductors_along(LineString(line), depth, 0.01, electrode=name)


def studied(basis, metal):
    return run_study(replace(basis.study, conductors=basis.conductors(metal)))


def blocking(design):
    return {each.code: each for each in design.findings if each.blocks}


@pytest.mark.parametrize("name", SITES)
def test_the_search_aims_at_what_the_study_judges(name):
    basis = DesignBasis(replace(YARD, **SITES[name]))
    least, design = least_metal(basis), design_grid(basis)
    assert studied(basis, least).verdict == "fail"
    assert (design.verdict, studied(basis, design.metal).verdict) == ("pass", "pass")
    trial = Judge(basis, least, 1.0, Drafts(), silent)(design.metal)
    assert trial.ratio == pytest.approx(design.ratio, rel=0.03)


def test_an_own_limit_holds_for_every_fault_and_the_one_over_it_is_named():
    faults = [Fault(0.5, 0.1, name="Usual"), Fault(0.1, 0.1, 3000, "Busbar")]
    rules = LayoutRules(least_spacing=5)
    design = design_grid(DesignBasis(replace(YARD, faults=faults), Target(touch=400), rules))
    touch = design.result.hazard.touch.maximum
    assert touch < 400
    assert blocking(design)["touch_over_target"].message.startswith("Busbar: ")
    assert design.quoted_volts[0] == pytest.approx(touch * 3000 / 250, rel=1e-3)


def test_a_doubt_about_the_number_of_faults_is_designed_for():
    doubt = worse_than_table("FAULTS_PER_YEAR", 50, 0.5, is_time=False)
    study = replace(YARD, findings=doubt, current=200)
    design = design_grid(DesignBasis(study, Target(risk=2e-5)))
    assert design.verdict == "pass"
    assert 100 * design.result.risk.max_risk <= 2e-5
    assert design_grid(DesignBasis(replace(study, findings=()), Target(risk=2e-5))).risk > 2e-7


@pytest.mark.parametrize(
    ("far", "label"),
    [
        ({"conductors": floating([(16, 6), (70, 6)], "fence")}, "floating electrode 'fence'"),
        ({"assets": [Asset(Point(50, 6), label="the tap")]}, "the tap"),
    ],
)
def test_what_no_metal_can_mend_is_named_and_draws_no_metal(far, label):
    plain, design = design_grid(YARD), design_grid(replace(YARD, **far))
    assert design.verdict == studied(design.basis, design.metal).verdict == "fail"
    assert label in blocking(design)["beyond_new_metal"].message
    assert blocking(design)["beyond_new_metal"].at[0] > 14.5
    assert design.shortfall <= 1
    assert design.metal.length < 1.5 * plain.metal.length


def test_a_new_grid_stays_inside_a_floating_fence():
    fence = YARD.outline.exterior
    site = {"conductors": floating(fence, "fence"), "assets": [Asset(fence, "fence")]}
    design = design_grid(replace(YARD, current=120, **site))
    lines = MultiLineString(design.metal.lines)
    assert YARD.outline.contains(lines)
    assert lines.distance(fence) > 0.45
    assert design.verdict == studied(design.basis, design.metal).verdict == "pass"
    over = design_grid(DesignBasis(replace(YARD, **site), rules=LayoutRules(least_spacing=4)))
    assert over.verdict == "fail"
    assert "beside_floating_metal" in {each.code for each in over.findings}


def test_conductors_cross_over_a_deep_pipe_and_rods_keep_clear_of_it():
    pipe = LineString([(-1, -1), (14, 14)])
    study = replace(YARD, soil=Soil((500, 50), (2.5,)), conductors=floating(pipe, "pipe", 1.5))
    design = design_grid(DesignBasis(replace(study, current=200), rules=LayoutRules(rod_length=3)))
    assert design.meets
    assert MultiLineString(design.metal.lines).intersects(pipe)
    assert MultiPoint(design.metal.rods).distance(pipe) > 0.4


def test_faster_clearing_cuts_only_the_faults_that_last_longer():
    basis = DesignBasis(replace(YARD, faults=[Fault(0.1, 1), Fault(1, 1, 100)]))
    offer = Offer(time=0.4)
    assert offer.measures(basis) == [Measure.CLEARING]
    faster = offer.applied(basis, (Measure.CLEARING,)).study
    assert [each.time for each in faster.faults] == [0.1, 0.4]


def test_restricted_access_stops_at_the_fence():
    areas = [
        ExposedArea(YARD.outline, OPERATOR),
        ExposedArea(box(2, 2, 4, 4), replace(OPERATOR, crf=0.1)),
        ExposedArea(box(13, 0, 14, 13), OPERATOR),
    ]
    assets = [Asset(Point(6, 6)), Asset(Point(13, 6))]
    basis = DesignBasis(replace(YARD, exposure=People(OPERATOR, areas), assets=assets))
    people = Offer(crf=0.5).applied(basis, (Measure.ACCESS,)).study.people
    assert [each.exposure.crf for each in people.areas] == [0.5, 0.1, 1]
    assert [each.crf for each in people.at_assets] == [0.5, 1]
    assert Offer(crf=1).measures(basis) == []


def test_faces_agree_with_shapely():
    rings = [box(0, 0, 20, 12), box(3, 3, 5, 6), box(30, 0, 33, 3)]
    lines = [LineString(each.exterior) for each in rings]
    lines += [LineString([(9, 0), (14, 12)]), LineString([(20, 2), (30, 2)])]
    lines = [rotate(each, 20, (0, 0)) for each in lines]
    faces, meshes = Faces.of(lines), list(polygonize(unary_union(lines)))
    expected = sorted((*e.centroid.coords[0], e.area / e.length) for e in meshes)
    found = sorted(map(tuple, np.column_stack([faces.centres, faces.widths])))
    assert np.array(found) == pytest.approx(np.array(expected))
    assert faces.filled.area == pytest.approx(249)
    assert faces.envelope.area == pytest.approx(249 + 10 * 0.04, abs=0.01)
