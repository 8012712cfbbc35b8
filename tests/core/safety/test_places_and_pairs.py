"""Standards by place and by fault, and touch from hand to hand. The limits are worked by hand."""

import math
from dataclasses import replace

import numpy as np
import pytest
from layouts import square_grid
from shapely.geometry import Point, box
from soil_sites import by_short_cut

from earthrisk import core
from earthrisk.core import Asset, ExposedArea, Exposure, Fault, People, Standard
from earthrisk.core.design.measures import Measure, Offer
from earthrisk.core.design.search import least_metal
from earthrisk.core.design.trial import Drafts, Judge
from earthrisk.core.fatality.shock import TOUCH_PATHS
from earthrisk.core.progress import silent
from earthrisk.core.study import judge_in_soils

KG_50, KG_70, LONG = Standard.IEEE_80_50_KG, Standard.IEEE_80_70_KG, Standard.NBR_LONG_6_MA
I_50, I_70 = 0.116 / math.sqrt(0.5), 0.157 / math.sqrt(0.5)
ANYONE = Exposure(100, 4)
WORKER = replace(ANYONE, standard=KG_70)
FENCE = box(0, 0, 10, 10)
YARD = core.Study(
    conductors=square_grid(10, 3),
    soil=core.Soil([100]),
    outline=FENCE,
    current=100.0,
    faults=[Fault(0.5, 1.0)],
    exposure=ANYONE,
    standard=KG_50,
    options=core.GridOptions(cell_size=0.5, margin=3),
    is_provisional=True,
)
POST = core.rod_at(Point(11.5, 5), 1, 0, 0.05, electrode="gate")
LASTING = Fault(600, 0.1, 5.0, "Uncleared", standard=LONG)


def run(**changes):
    return core.run_study(replace(YARD, **changes))


def codes(result):
    return {each.code for each in result.findings}


def test_each_asset_has_the_strictest_standard_that_it_can_be_reached_from():
    places = (5, 5), (10, 5), (0, 5), (13, 5), (2.5, 2.5)
    strict = ExposedArea(box(2, 2, 3, 3), replace(ANYONE, standard=Standard.NBR_15751))
    people = People(
        ANYONE, [ExposedArea(FENCE, WORKER), strict], [ANYONE, WORKER, ANYONE, WORKER, WORKER]
    )
    assets = [Asset(Point(each)) for each in places]

    margins = run(exposure=people, assets=assets).safety.margins
    assert [each.standard for each in margins] == [KG_70, KG_50, KG_50, KG_70, Standard.NBR_15751]
    assert [e.limit for e in margins] == pytest.approx(
        1150 * np.array([I_70, I_50, I_50, I_70, I_50])
    )


def test_an_asset_on_the_outline_is_reached_from_outside_with_no_area_drawn():
    assets, people = [Asset(Point(5, 5)), Asset(Point(10, 5))], People(ANYONE, [], [WORKER] * 2)
    margins = run(exposure=people, assets=assets, assets_only=True).safety.margins
    assert [each.standard for each in margins] == [KG_70, KG_50]


def test_the_unsafe_ground_follows_the_standard_of_each_cell():
    result = run(exposure=People(ANYONE, [ExposedArea(FENCE, WORKER)]), current=190.0)
    touch = result.hazard.touch
    inside = touch.cells.inside(FENCE)
    over = touch.values > 1150 * np.where(inside, I_70, I_50)
    spared = inside & ~over & (touch.values > 1150 * I_50)
    assert over.any()
    assert result.safety.unsafe_touch[over].all()
    assert (spared & touch.cells.inside(FENCE.buffer(-0.5)) & ~result.safety.unsafe_touch).any()


def test_a_lasting_fault_has_its_own_limits_heat_and_risk_beside_the_short_one():
    people = People(ANYONE, [ExposedArea(FENCE, WORKER)])
    given = {"sizing": core.Sizing(10_000), "factors": core.CurrentFactors(40), "exposure": people}
    given["current"] = 50.0
    alone = run(**given)
    result = run(faults=[*YARD.faults, LASTING], **given)
    short, lasting = result.safety.touches
    assert short == alone.safety.touch
    assert (lasting.standard, lasting.limit) == (LONG, pytest.approx(1150 * 0.006))
    assert lasting.case.current == pytest.approx(5, rel=1e-3)
    assert lasting.voltage / short.voltage == pytest.approx(5 / short.case.current, rel=1e-3)
    assert result.verdict == "fail" != alone.verdict
    assert result.heating.duty == alone.heating.duty
    assert "lasting_fault" in codes(result)
    assert "unusual_current" not in codes(result)


def test_a_lasting_fault_can_overheat_the_metal_with_its_own_current():
    assert run(faults=[*YARD.faults, replace(LASTING, whole_current=2000)]).heating.overheats


def test_a_lasting_fault_does_not_draw_the_whole_local_current():
    level = {
        "current": core.FaultLevel(current=400, time=0.5, paths=[2 + 1j]),
        "options": replace(YARD.options, metal=core.Metal(local_current=1000)),
    }
    both = replace(YARD, faults=[*YARD.faults, LASTING], **level)
    assert both.circulation(5.0) == replace(YARD, **level).circulation(5.0)


def test_the_given_current_takes_the_time_of_a_fault_that_is_cleared():
    result = run(faults=[Fault(0.5, 1, 50.0), LASTING])
    assert [(each.time, each.current) for each in result.faults[2:]] == [(0.5, 100)]


def test_neither_an_area_nor_a_fault_loosens_the_other():
    lax = replace(ANYONE, standard=Standard.NBR_LONG_16_MA)
    assert run(exposure=lax, faults=[*YARD.faults, LASTING]).safety.touches[1].standard is LONG
    assert run(faults=[Fault(0.5, 1, standard=KG_70)]).safety.touch.standard is KG_50


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {
            "standard": Standard.EN_50522_2022,
            "exposure": People(ANYONE, [ExposedArea(FENCE, WORKER)]),
        },
    ],
)
def test_a_long_time_is_refused_with_its_remedy(changes):
    with pytest.raises(core.InputError, match="long-duration 'standard'"):
        run(faults=[Fault(600, 1)], **changes)


def test_faster_clearing_leaves_a_lasting_fault_alone():
    basis = core.DesignBasis(replace(YARD, faults=[*YARD.faults, LASTING]))
    faster = Offer(time=0.2).applied(basis, (Measure.CLEARING,))
    assert [each.time for each in faster.study.faults] == [0.2, 600]


def test_two_rods_give_the_closed_form():
    """A rod has ρ/2πL·(ln(4L/a) − 1), after Dwight. A short one at d takes the potential of the
    ground there, ρI/2πL·asinh(L/d). Both are for even leakage, which is 1 % off."""
    rods = [
        core.rod_at(Point(0, 0), 3, 0, 0.016),
        core.rod_at(Point(1.8, 0), 0.3, 0, 0.016, electrode="gate"),
    ]
    result = run(
        conductors=rods,
        outline=None,
        current=10.0,
        assets=[Asset(Point(0, 0)), Asset(Point(1.8, 0), "gate")],
        assets_only=True,
        exposure=People(ANYONE),
    )
    volts = 1000 / (6 * math.pi) * (math.log(12 / 0.008) - 1 - math.asinh(3 / 1.8))
    (pair,) = result.safety.pairs
    assert pair.voltage == pytest.approx(volts, rel=0.01)
    assert pair.limit == pytest.approx(1000 * I_50)
    assert sorted(pair.grip.hands) == [(0, 0), (1.8, 0)]
    assert result.verdict == "fail"


@pytest.mark.parametrize(
    ("standard", "limit"),
    [(KG_70, 1000 * I_70), (Standard.EN_50522_2022, 225), (Standard.ENA_TS_41_24, 368)],
)
def test_neither_shoes_nor_gravel_protect_the_hands(standard, limit):
    shod = replace(ANYONE, footwear=core.Footwear.SAFETY)
    gravel = [core.SurfacedArea(box(-9, -9, 19, 19), core.Surfacing(30_000, 0.2))]
    given = {"exposure": shod, "standard": standard, "shoes": 1000, "surfaced_areas": gravel}
    result = run(conductors=[*YARD.conductors, POST], current=300.0, **given)
    volts = result.grid.solution.gpr - result.grid.solution.potentials["gate"]
    assert result.safety.pairs == (result.safety.worst,)
    assert (result.safety.hand.voltage, result.safety.hand.limit) == pytest.approx((volts, limit))
    share = core.fibrillation_probability(volts, 0.5, 0.0, path=TOUCH_PATHS["hand_hand"])
    assert share > 0.01
    assert result.risk.max_risk == pytest.approx(share * 100 * 4.5 / 31_536_000, rel=1e-5)


def test_a_pair_alone_fails_the_site_and_its_asset():
    gravel = [core.SurfacedArea(box(-9, -9, 19, 19), core.Surfacing(3000, 0.1))]
    assets = [Asset(Point(5, 5)), Asset(Point(11.5, 5), "gate")]
    result = run(conductors=[*YARD.conductors, POST], surfaced_areas=gravel, assets=assets)
    assert result.judgement.failures == ("hand-to-hand voltage is over its limit",)
    assert result.conclusion.by_asset == ["undecided", "fail"]
    assert result.safety.unsafe_touch.any()


def test_what_can_be_held():
    buried = core.rod_at(Point(11.5, 5), 1, 0.5, 0.05, electrode="gate")
    gate, with_post = [Asset(Point(11.5, 5), "gate")], [*YARD.conductors, POST]
    unheld = run(conductors=[*YARD.conductors, buried])
    assert not unheld.safety.pairs
    assert "hand_to_hand" in codes(unheld)
    assert len(run(conductors=[*YARD.conductors, buried], assets=gate).safety.pairs) == 1
    assert len(run(conductors=with_post, assets=gate).safety.pairs) == 1
    assert not run(conductors=with_post, assets=gate, assets_only=True).safety.pairs
    short = run(conductors=with_post, hand_reach=1.4)
    assert not short.safety.pairs
    assert "unusual_hand_reach" in codes(short)


def test_two_assets_of_the_grid_are_a_pair_only_with_its_impedance():
    assets = [Asset(Point(0, 0)), Asset(Point(1.9, 0))]
    assert not run(assets=assets).safety.pairs
    metal = core.Metal(feed=(0, 0), is_equipotential=False)
    study = replace(YARD, assets=assets, options=replace(YARD.options, metal=metal))
    result = core.run_study(study)
    one, other = result.grid.solution.metal_phasor("", np.array([(0, 0), (1.9, 0)]))
    assert result.safety.pairs[0].voltage == pytest.approx(abs(one - other), rel=1e-5)
    assert abs(one - other) > 2 * abs(abs(one) - abs(other))
    (trial,) = judge_in_soils(study, [core.Soil([150])]).seasons
    assert trial.volts.touch[0, trial.patches.is_held] == pytest.approx(
        abs(one - other) / 100, rel=1e-5
    )


def run_in(study, soil):
    """As `by_short_cut`, from a whole study."""
    result = core.run_study(replace(study, soil=soil))
    safety = result.safety
    touch, step = (
        max(e.voltage / e.limit for e in own)
        for own in (safety.touches + safety.hands, safety.steps)
    )
    return result.grid.solution.resistance, touch, step, result.risk.max_risk


MIXED = {
    "a pair": {
        "conductors": [*YARD.conductors, POST],
        "surfaced_areas": [core.SurfacedArea(box(-9, -9, 19, 19), core.Surfacing(3000, 0.1))],
    },
    "a strict area": {
        "standard": KG_70,
        "exposure": People(
            ANYONE,
            [ExposedArea(box(1, 1, 4, 4), replace(ANYONE, standard=Standard.NBR_LONG_16_MA))],
        ),
    },
    "a lasting fault": {"faults": [*YARD.faults, LASTING]},
}


@pytest.mark.parametrize("name", MIXED)
def test_other_soils_and_the_designer_judge_as_a_whole_study_does(name):
    study, soil = (
        replace(YARD, current=200.0 if "pair" in name else 100.0, **MIXED[name]),
        core.Soil([130, 90], [2]),
    )
    ours, true = by_short_cut(judge_in_soils(study, [soil]))[0], run_in(study, soil)
    assert ours[:3] == pytest.approx(true[:3], rel=0.03)
    assert ours[3] == pytest.approx(true[3], rel=0.15)
    basis = core.DesignBasis(study)
    none = least_metal(basis)
    trial = Judge(basis, none, 1.0, Drafts(), silent)(none)
    assert trial.touch_ratio == pytest.approx(run_in(study, study.soil)[1], rel=0.03)
