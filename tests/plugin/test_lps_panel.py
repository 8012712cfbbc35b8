"""The design of an LPS as a subject of the panel."""

from drawing import column
from shapely.geometry import box
from studies import add_rows, new_study, set_settings
from window import wait_until

from earthrisk.plugin.workbench.subjects import LPS


def test_the_design_follows_the_studys_risk_and_soil(engineer, tmp_path):
    path = new_study(tmp_path / "hall.gpkg")
    add_rows(path, "structures", [box(0, 0, 30, 20)], height=12, r_f="ordinary")
    set_settings(path, {"lightningrisk:N_G": "10"})
    engineer.open(path)
    engineer.study.choose(LPS)
    engineer.wait()
    assert "There is no soil" in engineer.study.error
    engineer.type("RESISTIVITIES", "1000")
    engineer.wait()
    assert (engineer.title, engineer.study.document.settings["RESISTIVITIES"]) == ("Pass", "1000")
    assert {"Air terminals", "Earth ring"} <= set(engineer.results()[0][1])

    engineer.view.report.write(drawing := tmp_path / "hall.dxf")
    wait_until(lambda: engineer.view.report.job is None)
    assert b"TERMINALS_MESH" in drawing.read_bytes()

    before = column(engineer.study.results.layer("OUTPUT"), "class")
    assert f"({before[0]})" in engineer.view.verdict.figures.text()
    engineer.study.document.store({"lightningrisk:N_G": "0.06"})
    engineer.wait()
    assert before != column(engineer.study.results.layer("OUTPUT"), "class") == ["none"]
