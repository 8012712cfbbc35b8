"""Sums for named persons, and the F-N curve. Each test says where its expected values are from."""

from dataclasses import replace
from functools import cache
from itertools import product

import numpy as np
import pytest
from layouts import square_grid
from scipy import stats
from shapely.geometry import Point, box
from soil_sites import small_study
from synthetic_surveys import survey_of

from earthrisk import core
from earthrisk.core.conclusion import conclude
from earthrisk.core.fatality.names import are_alike, names_in
from earthrisk.core.fatality.tally import Tally, ZoneRisks
from earthrisk.core.findings import VERDICTS, Rise, block
from earthrisk.core.memory import Memory

YEAR = 31_536_000
NOBODY = core.Exposure(1, 4)
MEMORY = Memory()
DRY = core.SoilSeason("dry", [core.SeasonLayer(1, 1.1)], (6, 7, 8))


def group_of(faults, rows, fibrillation, seasons=None):
    """`fibrillation` has a probability for each row, in every fault."""
    people = core.People(NOBODY, at_assets=rows, seasons=seasons)
    parts = np.array(
        [
            [share * core.coincidence_probability(each, row, seasons) for each in faults]
            for row, share in zip([*rows, NOBODY], [*fibrillation, 0], strict=True)
        ]
    )[None]
    return Tally(people, [ZoneRisks(faults, parts.sum(axis=2), parts)]).group()


def chance(row, fault, fibrillation):
    return row.contacts * (row.duration + fault.time) * fibrillation / ((row.hours or 8760) * 3600)


@pytest.mark.parametrize(
    ("fault", "row", "fibrillation", "expected"),
    [
        (
            core.Fault(1, 0.1),
            core.Exposure(2000, 4, people=100),
            0.5,
            (1.573e-3, 1.232e-5, 6.371e-8, 1.585e-3),
        ),
        (
            core.Fault(0.5, 0.5),
            core.Exposure(300, 10, people=200, hours=100),
            0.3,
            (2.334e-3, 5.576e-4, 9.245e-5, 2.997e-3),
        ),
    ],
)
def test_the_check_values(fault, row, fibrillation, expected):
    """F(1) to F(3) and the deaths a year, from a separate binomial sum, to their four digits."""
    group = group_of([fault], [row], [fibrillation])
    assert [float(f"{each:.3e}") for each in (*group.frequencies[:3], group.deaths)] == [*expected]


def test_one_fault_strikes_all_groups_and_the_faults_add_up():
    """Against every outcome, counted one by one. F(9) is 1e-31, which 1 - cdf would lose."""
    faults = [core.Fault(0.5, 2), core.Fault(1, 0.3)]
    rows = [
        core.Exposure(3000, 4, people=5),
        core.Exposure(900, 20, people=3),
        core.Exposure(999, 4),
    ]
    shares, expected = (0.9, 0.4, 1.0), np.zeros(10)
    for fault, dead in product(faults, product(range(6), range(4), range(2))):
        each = zip(dead, rows, shares, strict=True)
        odds = [stats.binom.pmf(k, row.people, chance(row, fault, p)) for k, row, p in each]
        expected[: sum(dead) + 1] += fault.per_year * np.prod(odds)
    found = group_of(faults, rows, shares).frequencies
    assert found == pytest.approx(expected[1:], rel=1e-9, abs=0)


def test_gatherings_are_apart_or_together_as_named_and_else_the_worse():
    """Two equal binomials: apart they add, and together they are one of twice the people."""
    fault, row = core.Fault(0.5, 0.5), core.Exposure(3000, 10, people=30, hours=100)
    q, rate, fewer = chance(row, fault, 0.9), 0.5 * 100 / 8760, np.arange(12)
    apart, together = 2 * rate * stats.binom.sf(fewer, 30, q), rate * stats.binom.sf(fewer, 60, q)
    assert apart[1] > together[1]
    assert apart[8] < together[8]
    for names, expected in {
        ("Mass", "Match"): apart,
        ("Match", " match"): together,
        ("", ""): np.maximum(apart, together),
        ("Match", ""): np.maximum(apart, together),
        ("Match", "Macth"): np.maximum(apart, together),
    }.items():
        rows = [replace(row, occasion=each) for each in names]
        assert group_of([fault], rows, (0.9, 0.9)).frequencies[:12] == pytest.approx(expected)


def test_a_crowd_that_comes_in_one_month_is_as_one_that_gathers_for_its_hours():
    fault, row = core.Fault(0.5, 1), core.Exposure(500, 4, people=80)
    july = core.Seasons(presence=[month == 6 for month in range(12)])
    expected = stats.binom.sf(range(4), 80, chance(replace(row, hours=730), fault, 0.5)) / 12
    assert group_of([fault], [row], [0.5], july).frequencies[:4] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("one", "other", "expected"),
    [
        *(("operator", each, True) for each in ("opertor", "operador", "operators", "operator 1")),
        *(("operator", each, True) for each in ("night operator", "guard, opertor", "oper ator")),
        ("guard / cook", "cook and driver", True),
        ("guard 1", "gaurd 01", True),
        ("guard 1", "guard 2", False),
        ("guard 1", "guard 12", False),
        ("j. smith", "john smith", True),
        ("op.", "operator", True),
        ("crew a", "crew b", False),
        ("operator", "public", False),
        ("day guard", "night guard", False),
    ],
)
def test_names_that_are_alike(one, other, expected):
    assert are_alike(one, other) == are_alike(other, one) == expected


def test_case_accents_and_spaces_make_no_other_person():
    assert list(names_in(" Técnico ;tecnico; ;-;n/a;All;GUARD  1")) == ["tecnico", "guard 1"]


@pytest.mark.parametrize("bad", [{"people": 0}, {"people": 2.5}, {"hours": 9000}, {"person": 3}])
def test_bad_people_are_refused(bad):
    with pytest.raises(core.InputError):
        core.Exposure(1, 1, **bad)


def studied(rows, limits=None, places=None, **changes):
    """Within its limits, with some risk at each handle. By default the handles are at one place."""
    given = {
        "conductors": square_grid(20, 3),
        "faults": [core.Fault(1.0, 10.0)],
        "current": 170.0,
        "surfacing": None,
        "assets": [core.Asset(Point(each)) for each in places or [(5, 5)] * len(rows)],
        "exposure": core.People(NOBODY, at_assets=rows, group_limits=limits or core.GroupLimits()),
        "standard": core.Standard.IEEE_80_70_KG,
    } | changes
    return core.run_study(small_study(given.pop("soil", core.Soil([100])), **given), memory=MEMORY)


def handles(*names, contacts=100):
    return [core.Exposure(contacts, 4, person=each) for each in names]


def blocks(result):
    return {each.code for each in result.findings if each.blocks}


@cache
def contacts_for(risk):
    """At the handle, in all."""
    return 1000 * risk / studied(handles("A", contacts=1000)).risk.by_asset[0].risk


@pytest.mark.parametrize("seasons", [(), (DRY,)])
def test_ten_equal_handles_are_as_one(seasons):
    count = contacts_for(3e-4)
    one = studied(handles("Operator", contacts=count), soil_seasons=seasons)
    names = ["Operator", "operator ", "ÓPERATOR; Guard"] + ["Operator"] * 7
    ten = studied(handles(*names, contacts=count / 10), soil_seasons=seasons)
    assert ten.risk.max_risk == pytest.approx(one.risk.max_risk, rel=1e-12)
    assert ten.judgement.failures == one.judgement.failures == ("the risk of death is intolerable",)
    assert ten.conclusion.by_asset == ["fail"] * 10
    assert ten.risk.risk.maximum == pytest.approx(one.risk.risk.maximum, rel=1e-6)
    assert ten.risk.by_month == pytest.approx(one.risk.by_month)
    assert sum(ten.risk.worst.by_fault) == pytest.approx(ten.risk.max_risk)
    guard = next(each for each in ten.risk.persons if each.name == "Guard")
    assert guard.risk == pytest.approx(one.risk.max_risk / 10)
    scenario = ten.worst_scenario(core.People(NOBODY))
    assert scenario.exposure.contacts == pytest.approx(count)
    assert scenario.outcome().risk == pytest.approx(one.risk.max_risk)


@pytest.mark.parametrize(
    ("names", "codes"),
    [
        (("", ""), {"unnamed_persons"}),
        (("Operator", ""), {"unnamed_persons"}),
        (("Operator", "Opertor"), {"similar_persons"}),
        (("Operator", "Guard, Operator"), {"similar_persons"}),
        (("Operator", "Opertor", ""), {"similar_persons", "unnamed_persons"}),
        (("Operator 1", "Operator 2"), set()),
    ],
)
@pytest.mark.parametrize("seasons", [(), (replace(DRY, layers=[core.SeasonLayer(1, 1.001)]),)])
def test_doubtful_names_block_only_if_their_sum_is_intolerable(names, codes, seasons):
    low, high = (handles(*names, contacts=contacts_for(e) / len(names)) for e in (0.9e-4, 1.1e-4))
    assert studied(low, soil_seasons=seasons).verdict == "pass"
    found = studied(high, soil_seasons=seasons)
    assert found.verdict == ("undecided" if codes else "pass")
    # Two doubts that block only together take every other doubt with them.
    assert blocks(found) == codes | ({"ground_calibration"} if len(codes) > 1 else set())
    assert found.risk.max_risk == pytest.approx(1.1e-4 / len(names), rel=0.01)
    assert studied(high, soil_seasons=seasons, accept=codes).verdict == "pass"


def test_a_doubt_is_weighed_against_the_sum_and_the_group():
    doubt = block("more_faults", "More.").unless_safe_with(Rise(rate=2))
    # At this current P_fib is 1, and no handle's coincidence is near the intolerable.
    rows = handles(*["A"] * 10, contacts=40)
    hazard = studied(rows, current=5000.0).hazard
    faults = [core.Fault(1.0, 1.0)]
    crowd = core.People(NOBODY, at_assets=[core.Exposure(1, 4, people=3000)] * 10)
    crowd = replace(crowd, group_limits=core.GroupLimits(5e-5))
    for people in (core.People(NOBODY, at_assets=rows), crowd):
        assert conclude(hazard, people, faults=faults).judgement.verdict == "pass"
        done = conclude(hazard, people, faults=faults, findings=[doubt])
        assert blocks(done.judgement) >= {"more_faults"}


CROWD = core.Exposure(20, 4, person="Pupils", people=400, hours=20)


def test_only_the_users_own_line_fails_a_group():
    ours = studied([CROWD])
    assert ours.risk.max_risk < 1e-4
    assert ours.risk.group.ratio > 1
    assert (ours.verdict, blocks(ours)) == ("undecided", {"group_line_recalled"})
    assert "only ours" in ours.findings[0].message
    own = studied([CROWD], core.GroupLimits(1e-4), accept=["group_risk_intolerable"])
    assert own.judgement.failures == ("the risk to a group is intolerable",)
    assert own.conclusion.by_asset == ["fail"]
    higher = studied([CROWD], core.GroupLimits(1.01e-4 * ours.risk.group.ratio))
    assert higher.verdict == "pass"
    assert "group_risk_in_alarp_band" in {each.code for each in higher.findings}


@pytest.mark.parametrize("seasons", [(), (DRY,)])
def test_expected_deaths_are_the_sum_of_the_individual_risks(seasons):
    """The mean of N is the sum of F(N)."""
    rows = [replace(CROWD, occasion="school"), core.Exposure(300, 4, people=7), *handles("A")]
    faults = [core.Fault(1.0, 10.0), core.Fault(0.3, 2.0, 400.0)]
    risk = studied(rows, places=[(5, 5), (1, 1), (14, 6)], faults=faults, soil_seasons=seasons).risk
    each = sum(row.people * spot.risk for row, spot in zip(rows, risk.by_asset, strict=True))
    assert [sum(risk.group.frequencies), risk.group.deaths] == pytest.approx([each] * 2, rel=1e-9)


def test_a_curve_that_is_cut_short_cannot_pass():
    assert "group_curve_cut_short" in blocks(
        studied([core.Exposure(3000, 4, people=10**6, hours=20)])
    )


def test_the_range_sees_the_sums_and_the_group():
    fit = core.fit_soil(survey_of(core.Soil([110, 90], [2]), (2, 4, 8, 16), (0.9, 1, 1.1)))
    given = {"soil": fit, "soil_samples": 20, "current": 160.0}
    count = 0.9e-4 * 100 / studied(handles("A"), **given).risk.max_risk
    one = studied(handles("A", contacts=count), **given)
    five = studied(handles(*"AAAAA", contacts=count / 5), **given)
    assert five.soil_range.mean_risk == pytest.approx(one.soil_range.mean_risk)
    assert five.soil_range.p_unsafe == one.soil_range.p_unsafe
    few = studied(handles("A", contacts=1), **given).soil_range.p_unsafe
    assert five.verdict == "undecided"
    assert five.soil_range.p_unsafe > few
    assert "unnamed_persons" in blocks(studied(handles(*[""] * 5, contacts=count / 5), **given))
    crowd = replace(CROWD, contacts=5)
    line = core.GroupLimits(1.1e-4 * studied([crowd], **given).risk.group.ratio)
    found = studied([crowd], line, **given)
    assert found.verdict == "undecided"
    assert found.soil_range.p_unsafe > few


def test_more_contacts_or_people_never_improve_the_verdict():
    random, seen = np.random.default_rng(5), set()
    for _ in range(12):
        rows = [
            core.Exposure(
                10 ** random.uniform(0, 2.7),
                4,
                person=str(random.choice(["", "Fitter", "Fiter", "Guard"])),
                people=int(random.choice([1, 1, 60])),
                hours=random.choice([None, 50, 900]),
            )
            for _ in range(3)
        ]
        rows[0] = replace(rows[0], people=max(rows[0].people, 2))
        limits = core.GroupLimits(random.choice([None, 1e-4]))
        before, last = studied(rows, limits), rows[-1]
        seen.add(before.verdict)
        for more in (
            replace(last, contacts=3 * last.contacts),
            replace(last, people=9 * last.people),
        ):
            after = studied([*rows[:-1], more], limits)
            assert VERDICTS.index(after.verdict) >= VERDICTS.index(before.verdict)
            assert after.risk.group.ratio > before.risk.group.ratio
    assert len(seen) > 1


@cache
def designed(rows, limits, target):
    corners = [(3, 3), (10, 3), (10, 10), (3, 10)]
    study = core.Study(
        conductors=[],
        soil=core.Soil([100]),
        faults=[core.Fault(0.5, 2)],
        exposure=core.People(NOBODY, at_assets=rows, group_limits=limits),
        current=250,
        outline=box(0, 0, 13, 13),
        assets=[core.Asset(Point(each)) for each in corners[: len(rows)]],
    )
    design = core.design_grid(core.DesignBasis(study=study, target=target))
    return design, core.run_study(replace(study, conductors=design.conductors)).risk


def test_a_design_meets_its_target_for_the_summed_person():
    """The reference is the ordinary study of the layout."""
    target, limits = core.Target(risk=2e-5), core.GroupLimits()
    apart, _ = designed(
        (*handles("Cook", "Guard", "Fitter", "Driver", contacts=250),), limits, target
    )
    design, risk = designed((*handles(*"AAAA", contacts=250),), limits, target)
    assert design.verdict == apart.verdict == "pass"
    assert sum(each.risk for each in apart.result.risk.by_asset) > 2e-5
    assert 0.5e-5 < sum(each.risk for each in risk.by_asset) <= 2e-5


@pytest.mark.parametrize("line", [None, 1e-4])
def test_a_design_keeps_the_group_under_its_line(line):
    target, limits = core.Target(risk=2e-5), core.GroupLimits(line)
    _, alone = designed((core.Exposure(20, 4),), core.GroupLimits(), target)
    design, risk = designed((CROWD,), limits, target)
    assert design.verdict == "pass"
    assert 0.1 < risk.group.ratio < 1
    assert risk.by_asset[0].risk < alone.by_asset[0].risk / 2
