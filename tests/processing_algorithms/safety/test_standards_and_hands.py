"""Standards by place and by fault, and hand-to-hand pairs, on each route through the toolbox."""

import pytest
from drawing import ORIGIN, TEMPORARY, UTM, column, layer, mesh, refusal, rows, run
from report_cases import page_of, text_of
from shapely.affinity import translate
from shapely.geometry import LineString, Point, box
from yards import judged, solved, step, taken_by, wires

from earthrisk.core import Asset, Standard
from earthrisk.core.safety.hand_to_hand import HeldMetal
from earthrisk.core.tables.standard_fields import STANDARD

FENCE = box(0, 0, 10, 10)
POST = {"length": 1.0, "depth": 0.0, "diam_mm": 50.0, "electrode": "gate"}
OUTPUTS = dict.fromkeys(("HAND_PAIRS", "FAULT_RESULTS", "ASSET_RESULTS"), TEMPORARY)


def site(**changes):
    """Workers in shoes inside, to ENA TS 41-24, and 50 kg outside. A gate floats by the fence."""
    faults = {"name": ["Short", "Uncleared"], "time": [0.5, 600.0], "current": [200.0, 2.0]}
    return {
        "CONDUCTORS": wires(mesh(10, 3)),
        "RODS": layer("posts", [Point(11.5, 5)], **POST),
        "OUTLINE": layer("fence", [FENCE]),
        "EXPOSURE": layer("yard", [FENCE], standard="ENA TS 41-24", footwear="safety"),
        "ASSETS": layer("assets", [Point(5, 5), Point(11.5, 5)], electrode=["", "gate"]),
        "FAULTS": layer("faults", **faults, per_year=0.1, standard=[None, 5]),
        **{"RESISTIVITIES": "100", "RHO_S": 3000, "STANDARD": 1, "CELL_SIZE": 0.5, "MARGIN": 4},
    } | changes


def figures(result):
    tables = (rows(result[name]) for name in OUTPUTS)
    named = ("v_touch", "e_touch", "judged_by", "touch_by", "verdict")
    return [row.get(name) for table in tables for row in table for name in named]


@pytest.mark.parametrize("text", ["ieee_80_70kg", "IEEE 80, 70 kg", "70 kg", "2", "ieee 80 70kg"])
def test_the_names_of_a_standard(text):
    assert STANDARD.by_option[STANDARD.option_named(text)] is Standard.IEEE_80_70_KG


def test_the_study_and_its_steps_agree():
    whole = judged(site(), **OUTPUTS)
    rasters = solved(site(CURRENT=200))
    checked = step("checksafety", site(), rasters, **OUTPUTS)
    assert figures(checked) == pytest.approx(figures(whole), rel=0.01)
    assert whole["VERDICT"] == checked["VERDICT"] == "fail"
    assert "hand_to_hand_exceeded" in whole["note"]
    assert not whole["blocks"]
    (pair,) = rows(whole["HAND_PAIRS"])
    assert (pair["e_touch"], pair["judged_by"]) == (pytest.approx(164.05, abs=0.01), "ieee_80_50kg")
    assert pair["geometry"].length() == pytest.approx(1.5, abs=0.01)
    assert column(whole["FAULT_RESULTS"], "touch_by") == ["ena_ts_41_24", "nbr_long_6ma"]
    assert column(whole["FAULT_RESULTS"], "e_hands") == pytest.approx([164.05, 6], abs=0.01)
    # The asset in the yard has its area's standard, and the dialog's bare feet.
    assert column(whole["ASSET_RESULTS"], "e_touch")[0] == 166
    assert step("fatalityrisk", site(), rasters)["MAX_RISK"] == pytest.approx(whole["MAX_RISK"])

    line = layer("line", [LineString([(5, 2), (-3, 2)])])
    own = run("earthingstudy", **site(), PROFILES=line, PROFILE_POINTS=TEMPORARY)["PROFILE_POINTS"]
    given = taken_by("potentialprofile", site(TIME=0.5)) | rasters
    alone = run("potentialprofile", **given, LINES=line, OUTPUT=TEMPORARY)["OUTPUT"]
    for points in map(rows, (own, alone)):
        assert (points[0]["standard"], points[0]["e_touch"]) == ("ena_ts_41_24", 650)
        assert points[-1]["standard"] == "ieee_80_50kg"
        assert points[-1]["e_step"] == pytest.approx(1600 * 0.116 / 0.5**0.5)


def test_a_season_and_a_fleet_keep_the_pairs():
    dry = layer("seasons", name="Dry", depth=1.0, factor=2.0, months=3)
    (own,), (worst,) = (rows(judged(site(SEASONS=e), **OUTPUTS)["HAND_PAIRS"]) for e in (None, dry))
    assert worst["v_touch"] > 1.3 * own["v_touch"]
    both = mesh(10, 3) + [translate(each, 300) for each in mesh(10, 3)]
    fleet = site(
        RODS=layer("posts", [Point(11.5, 5)], **POST, site="A"),
        ASSETS=None,
        CONDUCTORS=wires(both, site=["A"] * 6 + ["B"] * 6),
        OUTLINE=layer("fence", [FENCE, translate(FENCE, 300)], site=["A", "B"]),
    )
    (found,) = rows(judged(fleet, **OUTPUTS)["HAND_PAIRS"])
    assert (found["site"], found["v_touch"]) == ("A", pytest.approx(own["v_touch"]))


def test_rasters_without_phases_clear_a_pair_only_by_another_solve():
    weak = site(CURRENT=30, FAULTS=None, TIME=0.5)
    assert step("checksafety", weak, solved(weak))["VERDICT"] == "pass"
    fed = weak | {"INJECTION": f"{ORIGIN[0]},{ORIGIN[1]} [{UTM}]"}
    chain, whole = step("checksafety", fed, solved(fed), **OUTPUTS), judged(fed, **OUTPUTS)
    assert figures(chain) == pytest.approx(figures(whole))
    pieces = [Asset(Point(0, 0)), Asset(Point(1, 0), "gate")]
    _, (unknown,) = HeldMetal(volts=None).pairs(pieces, assets_only=True)
    assert (unknown.code, unknown.blocks) == ("hand_to_hand_unknown", True)


@pytest.mark.parametrize("field", ["time", "current"])
def test_a_lasting_fault_takes_neither_time_nor_current_from_the_dialog(field):
    own = {"time": [0.5, 600.0], "current": [200.0, 2.0], "standard": ["", "nbr_long_6ma"]}
    own[field][1] = None
    message = refusal("earthingstudy", **site(FAULTS=layer("faults", **own)))
    assert f"'{field}' is empty" in message


def test_the_report_names_and_derives_each_limit():
    text = text_of(page_of("earthingstudy", **site()))
    assert "E_touch (shoes on 75 mm of chippings)|650 V|" in text
    assert "Hand to hand|E_touch = 1000 × I_B|1000 × 0.164 = 164 V|" in text
    assert "6 mA (99.5 % of women) for a shock of 600 s" in text
    assert "/ 164 [IEEE 80, 50 kg]|" in text
    assert "Each pair, in the fault of least margin" in text


def test_a_long_duration_fault_alone_does_not_pass():
    faults = layer("faults", name="Uncleared", time=600.0, current=1.0, per_year=0.1, standard=5)
    result = judged(site(FAULTS=faults))
    assert (result["VERDICT"], list(result["blocks"])) == ("undecided", ["only_lasting_faults"])


def test_an_asset_on_floating_metal_that_does_not_name_it_blocks():
    inputs = site(ASSETS=layer("assets", [Point(11.5, 5)]))
    assert "asset_on_floating_metal" in judged(inputs)["blocks"]


def test_an_assets_own_standard_does_not_loosen_a_pair_with_the_fence():
    gate = layer("assets", [Point(11.5, 5)], electrode="gate", standard="70 kg")
    (pair,) = rows(judged(site(ASSETS=gate, EXPOSURE=None), **OUTPUTS)["HAND_PAIRS"])
    assert pair["judged_by"] == "ieee_80_50kg"
