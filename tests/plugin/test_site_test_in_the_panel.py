"""From planning a test to its verdict, at the panel."""

import pytest
from shapely.geometry import Point
from studies import add_rows, yard_study
from window import wait_until


def test_a_test_is_planned_and_its_sheet_changes_the_verdict(engineer, tmp_path):
    add_rows(path := yard_study(tmp_path / "yard.gpkg"), "current_probe", [Point(130, 10)])
    engineer.open(path)
    view = engineer.view
    view.open_tool("earthtest")
    (dialog := view.dialogs["earthtest"]).start()
    wait_until(lambda: dialog.job is None)
    assert "Reading at 61.8 %" in dialog.account.toPlainText()
    assert engineer.project.mapLayersByName("Field sheet")[0].featureCount() > 8
    (sheet := tmp_path / "sheet.csv").write_text("chainage;reading (mΩ)\n74;4000", "utf-8")
    view.open_table("test_readings")
    view.dialogs["test_readings"].read_sheet(sheet)
    wait_until(lambda: (outcome := engineer.study.current) and outcome.traverse)
    assert engineer.study.current.verdict == "undecided"
    assert view.traverse.curve.implied == pytest.approx(4, rel=0.01)
    assert not view.traverse.grab().isNull()
