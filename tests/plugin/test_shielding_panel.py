"""Shielding in the panel."""

from shapely.geometry import Point
from studies import add_rows, new_study
from window import wait_until


def conditions(engineer):
    return " ".join(e.message for e in engineer.study.outcome.findings if e.level == "condition")


def test_masts_are_placed_and_undone(engineer, tmp_path):
    add_rows(path := new_study(tmp_path / "bay.gpkg"), "apparatus", [Point(0, 0)], height=6)
    engineer.open(path)
    assert (engineer.study.subject.algorithm, engineer.title) == ("shielding", "Fail")
    engineer.view.open_tool("placemasts")
    dialog = engineer.view.dialogs["placemasts"]
    dialog.start()
    wait_until(lambda: dialog.job is None)
    dialog.close()
    engineer.wait()
    assert (engineer.title, engineer.figure("Items that pass")) == ("Pass", 1)
    assert "Clearance from" in conditions(engineer)
    assert "only with the proposed masts built: M1" in conditions(engineer)
    engineer.study.document.layer("masts").undoStack().undo()
    engineer.wait()
    assert (engineer.title, "Clearance from" in conditions(engineer)) == ("Fail", False)
