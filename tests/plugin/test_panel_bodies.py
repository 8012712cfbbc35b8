"""The panel hands the study's worst shock on to the sensitivity."""

import pytest
from drawing import run
from shapely.geometry import box
from studies import add_rows, yard_study


@pytest.mark.parametrize(("gloves", "is_step"), [(500, False), (5e6, True)])
def test_sensitivity_starts_from_gloved_touch_or_from_step(engineer, tmp_path, gloves, is_step):
    path = yard_study(tmp_path / "a.gpkg")
    worn = {"footwear": "ordinary", "path": "both_hands_feet", "gloves": gloves, "glove_v": 7500}
    add_rows(path, "exposure", [box(-99, -99, 99, 99)], contacts=300, duration=3, **worn)
    engineer.open(path)
    risk = engineer.figure("Yearly risk")
    values = engineer.study.outcome.handed_on["risksensitivity"]
    assert ("SHOCK" in values) == is_step
    assert 0 < risk == pytest.approx(run("risksensitivity", **values)["RISK"], rel=1e-6, abs=0)
