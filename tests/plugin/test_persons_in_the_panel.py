"""The panel's lines for a person and a group. The figures are those of `runstudy`."""

import pytest
from drawing import run
from shapely.geometry import LineString
from studies import add_rows, yard_study


def test_the_panel_shows_the_sum_and_the_group_and_hands_the_sum_on(engineer, tmp_path):
    path = yard_study(tmp_path / "yard.gpkg", CURRENT="250", GROUP_INTOLERABLE="0.001")
    handles = [LineString([(3, 3), (4, 3)])] * 3
    add_rows(path, "assets", handles, contacts=100, person="Pupils", people=300, hours=50)
    expected = run("runstudy", STUDY=str(path))
    engineer.open(path)
    assert engineer.figure("Yearly risk") == pytest.approx(expected["MAX_RISK"])
    assert engineer.figure("Group risk") == pytest.approx(expected["GROUP_RATIO"])
    outcome = engineer.study.current
    assert any("Most exposed person: Pupils" in each for each in outcome.remarks)
    assert float(outcome.handed_on["risksensitivity"]["CONTACTS"]) == pytest.approx(300)
