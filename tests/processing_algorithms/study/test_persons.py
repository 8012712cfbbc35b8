"""Persons and groups through the toolbox. The routes check each other, and sums are direct."""

from pathlib import Path

import numpy as np
import pytest
from drawing import TEMPORARY, cells, column, layer, mesh, refusal, rows, run
from shapely.affinity import translate
from shapely.geometry import LineString, box
from studies import add_rows, yard_study
from yards import judged, solved, step, wires

HANDLES = [LineString([(x, 5), (x + 1, 5)]) for x in (4, 15, 5)]
TABLES = dict.fromkeys(("PERSONS", "FN_CURVE", "ASSET_RESULTS", "ZONES"), TEMPORARY)
SETTINGS = {"RESISTIVITIES": "100", "CURRENT": 190, "TIME": 1, "STANDARD": 2, "MARGIN": 4}
SETTINGS |= {"FAULTS_PER_YEAR": 10, "CONTACTS": 1, "CELL_SIZE": 0.5}


def site(**fields):
    return SETTINGS | {
        "CONDUCTORS": wires(mesh(20, 3)),
        "OUTLINE": layer("fence", [box(1, 1, 19, 19)]),
        "ASSETS": layer("assets", HANDLES, **{"name": ["A", "B", "C"], "contacts": 80} | fields),
    }


def test_a_persons_sum_fails_the_site_its_assets_and_its_maps_on_both_routes():
    inputs = site(person=["Operator", "operator ", "Guard; OPERATOR"])
    inputs["EXPOSURE"] = layer("areas", [box(8, 8, 19, 19)], contacts=50, person="Operator")
    study = judged(inputs, **TABLES, RISK=TEMPORARY)
    chain = step("fatalityrisk", inputs, solved(inputs), **TABLES, RISK=TEMPORARY)
    assert chain["MAX_RISK"] == pytest.approx(study["MAX_RISK"], rel=0.01)
    for each in (study, chain):
        risk, own = each["MAX_RISK"], column(each["ASSET_RESULTS"], "p_fatal")
        assert max(own) < 1e-4 < sum(own) < risk
        assert (each["VERDICT"], each["BAND"], each["PERSON"]) == (
            "fail",
            "intolerable",
            "Operator",
        )
        found = {(e["verdict"], e["alarp"], e["p_person"]) for e in rows(each["ASSET_RESULTS"])}
        assert found == {("fail", "intolerable", risk)}
        operator, guard, rest = rows(each["PERSONS"])
        assert (operator["p_fatal"], operator["contacts"]) == (risk, 290)
        assert operator["places"].count("%") == 4
        assert (guard["p_fatal"], guard["places"]) == (pytest.approx(own[2]), "C")
        assert rest["person"] is None
        assert np.nanmax(cells(each["RISK"])) == pytest.approx(risk)
        assert "intolerable" in column(each["ZONES"], "alarp")
        assert not rows(each["FN_CURVE"])


def test_a_group_has_one_curve_on_both_routes_and_in_the_report(tmp_path):
    inputs = site(contacts=20, people=[400, None, None], hours=[20.0, None, None])
    study = judged(inputs, **TABLES, REPORT=str(tmp_path / "report.html"))
    assert (study["VERDICT"], set(study["blocks"])) == ("undecided", {"group_line_recalled"})
    assert column(study["FN_CURVE"], "line")[:2] == [None, "recalled"]
    first, *others = column(study["ASSET_RESULTS"], "p_fatal")
    assert sum(column(study["FN_CURVE"], "f")) == pytest.approx(400 * first + sum(others))
    text = Path(study["REPORT"]).read_text("utf-8")
    assert "The F-N curve" in text
    assert "recalled by us, from no standard" in text
    chain = step("fatalityrisk", inputs, solved(inputs), GROUP_INTOLERABLE=2e-4)
    assert (chain["VERDICT"], chain["GROUP_BAND"]) == ("fail", "intolerable")
    assert chain["GROUP_RATIO"] == pytest.approx(study["GROUP_RATIO"] / 2, rel=0.02)


def test_bad_groups_are_named():
    message = refusal("earthingstudy", **site(people=[2.5, 1.0, 1.0]))
    assert "'assets'" in message
    assert "field 'people'" in message
    assert "above its intolerable" in refusal(
        "earthingstudy", **site(people=9), GROUP_TOLERABLE=1e-3
    )
    found = judged(site(contacts=1, hours=20.0), GROUP_SLOPE=2)
    assert "gathering_without_people" in found["blocks"]
    assert "unused_input" in found["note"]


def test_a_fleet_judges_each_site_and_doubts_one_name_at_several(tmp_path):
    def twice(name, shapes, **fields):
        moved = [translate(each, 300) for each in shapes]
        return layer(name, shapes + moved, site=["N"] * len(shapes) + ["S"] * len(shapes), **fields)

    who = {"contacts": 30, "person": "Operator", "people": 2}
    alone = judged(site(**who))
    fleet = SETTINGS | {
        "CONDUCTORS": twice("grid", mesh(20, 3), depth=0.5, diam_mm=10.0),
        "OUTLINE": twice("fence", [box(1, 1, 19, 19)]),
        "ASSETS": twice("assets", HANDLES, **who),
    }
    found = judged(fleet, OUTPUT=TEMPORARY, PERSONS=TEMPORARY, REPORT=str(tmp_path / "f.html"))
    assert 0.5e-4 < alone["MAX_RISK"] < 1e-4
    for each in rows(found["OUTPUT"]):
        assert (each["verdict"], each["person"]) == ("pass", "Operator")
        expected = pytest.approx((alone["MAX_RISK"], alone["GROUP_RATIO"]), rel=0.02)
        assert (each["p_fatal"], each["fn_ratio"]) == expected
    assert sorted(column(found["PERSONS"], "site")) == ["N", "N", "S", "S"]
    assert (found["VERDICT"], set(found["blocks"])) == ("undecided", {"person_at_several_sites"})
    assert "is named at 2 sites" in Path(found["REPORT"]).read_text("utf-8")


def test_a_study_file_holds_persons_and_lines(tmp_path):
    path = yard_study(tmp_path / "yard.gpkg", GROUP_INTOLERABLE="0.001")
    add_rows(path, "assets", HANDLES, contacts=100, person="Pupils", people=30, hours=500)
    found = run("runstudy", STUDY=str(path), PERSONS=TEMPORARY, FN_CURVE=TEMPORARY)
    assert rows(found["PERSONS"])[0]["contacts"] == 300
    assert rows(found["FN_CURVE"])[1]["f_intol"] == pytest.approx(0.001 / 2**1.5)


@pytest.mark.parametrize(
    ("fields", "code"),
    [
        ({"people": [None, 2, None], "hours": [10.0, None, None]}, "gathering_incomplete"),
        ({"people": 2, "occasion": "fair"}, "gathering_incomplete"),
        ({"people": 2, "hrs": 10.0}, "misnamed_field"),
        ({"std": "50 kg"}, "misnamed_field"),
    ],
)
def test_a_row_that_is_not_read_in_full_blocks(fields, code):
    assert code in judged(site(contacts=1, **fields))["blocks"]
