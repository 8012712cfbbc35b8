"""A design's verdict. The reference is the ordinary study, run afresh on other cells."""

from dataclasses import replace

import numpy as np
import pytest
from shapely.affinity import rotate
from shapely.geometry import LineString, MultiLineString, Point, box
from shapely.ops import polygonize, unary_union

from earthrisk.core.design.basis import DesignBasis, LayoutRules, Size, Target
from earthrisk.core.design.measures import Measure, Offer
from earthrisk.core.design.options import Valuation, compare_options
from earthrisk.core.design.search import design_grid
from earthrisk.core.fatality.exposure import Exposure
from earthrisk.core.fatality.shock import TOUCH_PATHS
from earthrisk.core.faults.cases import CurrentFactors
from earthrisk.core.faults.fault import Fault
from earthrisk.core.faults.level import FaultLevel
from earthrisk.core.grid.analysis import GridOptions
from earthrisk.core.grid.network.conductors import conductors_along, rod_at
from earthrisk.core.safety.limits import Surfacing
from earthrisk.core.soil.model import Soil, SurveyEvidence
from earthrisk.core.study import Study, run_study

GRAVEL = Surfacing(3000, 0.1)
YARD = Study(
    conductors=[],
    soil=Soil((100,), ()),
    faults=[Fault(0.5, 2)],
    exposure=Exposure(1000, 4),
    current=250,
    outline=box(0, 0, 13, 13),
)


def buried(*lines):
    return [piece for line in lines for piece in conductors_along(LineString(line), 0.5, 0.01)]


def codes(design, level):
    return {each.code for each in design.findings if each.level == level}


def restudied(design, cell_size=None):
    options = GridOptions(cell_size=cell_size)
    return run_study(replace(design.basis.study, conductors=design.conductors, options=options))


def widest_mesh(lines):
    meshes = polygonize(unary_union(lines))
    return max(np.ptp(np.reshape(each.bounds, (2, 2)), axis=0).max() for each in meshes)


SEAMS = {
    "decrement and growth": {"faults": [Fault(0.1, 2)], "factors": CurrentFactors(40, 60, 1.3)},
    "a thin top layer": {"soil": Soil((3000, 100), (0.1,)), "current": 450},
    "step off the gravel": {"surfacing": GRAVEL, "current": 420},
    "hand to hand": {
        "surfacing": GRAVEL,
        "current": 170,
        "exposure": Exposure(1000, 4, path=TOUCH_PATHS["hand_hand"]),
    },
    "many contacts": {"faults": [Fault(0.5, 50)], "exposure": Exposure(1e4, 4), "current": 180},
    "a local neutral": {"current": FaultLevel(current=230, time=0.5, remote_share=0.6)},
    "a poor survey": {
        "soil_samples": 0,  # it has no readings to draw soils from
        "soil": Soil((100,), (), SurveyEvidence(100, spread=1.4, reach=3)),
        "current": 160,
    },
    "a rod at the fence": {
        "conductors": [*buried(box(0, 0, 13, 13).exterior), rod_at(Point(13, 0), 2, 0, 0.016)],
        "current": 200,
    },
}


@pytest.mark.parametrize("name", SEAMS)
def test_a_design_that_passes_passes_the_study_whatever_the_cells(name):
    """Each site needs more than its least metal, which the study does not pass."""
    random = np.random.default_rng(list(SEAMS).index(name))
    study = replace(YARD, **SEAMS[name])
    if not study.conductors:
        study = replace(study, outline=rotate(study.outline, random.uniform(0, 90)))
    basis = DesignBasis(study, rules=LayoutRules(rod_length=3))
    comparison = compare_options(basis, Offer(), Valuation())
    design = comparison.design.proposal
    assert comparison.before.proposal.result.verdict != "pass"
    assert design.verdict == "pass"
    for cell_size in (random.uniform(0.1, 0.2), random.uniform(0.8, 2)):
        assert restudied(design, cell_size).verdict == "pass"


def test_faster_clearing_has_its_own_decrement_with_a_typed_current():
    """IEEE 80, Table 10: D_f is 1.515 at 0.05 s for an X/R of 40 at 60 Hz."""
    study = replace(YARD, factors=CurrentFactors(40), current=100)
    comparison = compare_options(DesignBasis(study), Offer(time=0.05), Valuation())
    (faster,) = (each for each in comparison.ranked if each.measures == (Measure.CLEARING,))
    assert faster.proposal.result.grid.solution.current == pytest.approx(151.5, abs=0.1)


def test_a_large_quiet_site_still_gets_a_mesh_to_bond_to_and_a_line_fault_keeps_it_undecided():
    level = FaultLevel(current=40_000, time=1, remote_share=0.04)
    site = {"outline": box(0, 0, 100, 80), "faults": [Fault(1, 1)], "surfacing": GRAVEL}
    comparison = compare_options(
        DesignBasis(replace(YARD, current=level, **site)), Offer(), Valuation()
    )
    design = comparison.design.proposal
    assert comparison.design is comparison.before
    assert widest_mesh(design.metal.lines) <= 15 + 1e-6
    assert design.metal.length == pytest.approx(8 * 82 + 7 * 102)
    assert (design.verdict, design.meets) == ("undecided", False)
    assert codes(design, "blocks") == {"line_fault_not_tried", "return_unknown"}
    assert "doubts_not_designed_for" in codes(design, "note")


def test_grading_keeps_to_the_greatest_spacing():
    study = replace(YARD, outline=box(0, 0, 40, 28), current=560)
    design = design_grid(DesignBasis(study, rules=LayoutRules(greatest_spacing=7)))
    assert design.meets
    assert widest_mesh(design.metal.lines) <= 7 + 1e-6


def test_an_existing_grid_is_not_filled_in_and_its_widest_gap_is_a_condition():
    outline = box(0, 0, 40, 40)
    design = design_grid(
        replace(YARD, outline=outline, conductors=buried(outline.exterior), current=50)
    )
    (gap,) = (each for each in design.findings if each.code == "far_from_conductor")
    assert (design.verdict, gap.level, bool(design.metal)) == ("pass", "condition", False)
    assert gap.at == pytest.approx((20, 20), abs=0.3)


def test_a_wide_offset_is_drawn_in_or_explained():
    rules = LayoutRules(offset=6)
    drawn_in = design_grid(DesignBasis(replace(YARD, current=290), rules=rules))
    assert (drawn_in.verdict, restudied(drawn_in).verdict) == ("pass", "pass")
    quiet = design_grid(DesignBasis(replace(YARD, current=50), rules=rules))
    assert MultiLineString(quiet.metal.lines).bounds == pytest.approx((-6, -6, 19, 19))
    assert "new_metal_beyond_outline" in codes(quiet, "condition")


def test_an_own_limit_may_pass_over_the_standard_but_not_with_an_intolerable_risk():
    lax = DesignBasis(replace(YARD, current=600), Target(touch=2000))
    design = design_grid(lax)
    assert (design.verdict, codes(design, "blocks")) == ("undecided", {"risk_intolerable"})
    rare = design_grid(replace(lax, study=replace(lax.study, faults=[Fault(0.5, 0.1)])))
    assert (rare.verdict, rare.is_safe, rare.result.verdict) == ("pass", False, "fail")
    assert "over_the_standard" in codes(rare, "condition")


def test_a_doubt_that_clears_the_standard_is_judged_again_for_a_stricter_target():
    ring = buried(box(-1, -1, 14, 14).exterior)
    study = replace(
        YARD, conductors=ring, current=FaultLevel(current=80, time=0.5, remote_share=0.2)
    )
    touch = run_study(study).hazard.touch.maximum
    design = design_grid(DesignBasis(study, Target(touch=1.1 * touch)))
    assert (design.result.verdict, design.verdict) == ("pass", "undecided")


@pytest.mark.parametrize(
    ("least", "given", "section"),
    [(20, 10, 78.54), (78.6, 10, 95), (150, 10, 150), (151, 16, 201.06)],
)
def test_a_size_is_the_least_standard_one_and_never_less_than_given(least, given, section):
    size = Size.carrying(least, given / 1000)
    assert size.section == pytest.approx(section, abs=0.01)
    assert np.pi * (500 * size.diameter) ** 2 >= size.section - 1e-9
