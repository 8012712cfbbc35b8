"""What was released keeps working, and what is generated is up to date."""

import interface
import pytest
import reference
from drawing import TEMPORARY, column, run
from qgis.core import QgsVectorLayer
from studies import layers_in, stored_study

from earthrisk.processing_algorithms.layers.storage.databases import tables_of
from earthrisk.processing_algorithms.layers.study_file.contents import LAYERS
from earthrisk.processing_algorithms.layers.study_file.version import FORMAT_VERSION

FORMATS = range(1, FORMAT_VERSION + 1)


def stored(folder, name, tables):
    return layers_in(stored_study(folder, name), tables)


def test_nothing_of_the_public_interface_is_gone():
    assert interface.broken() == []


def test_the_reference_is_up_to_date():
    assert reference.PAGE.read_text("utf-8") == reference.page(), "run scripts/reference.py"


@pytest.mark.parametrize("version", FORMATS)
def test_a_stored_earthing_study_gives_its_results(version, tmp_path):
    """Our own past output, within the solver's accuracy."""
    tables = "outline conductors rods survey surfaces exposure assets faults"
    result = run(
        "earthingstudy", **stored(tmp_path, f"format-{version}-earthing", tables), SOIL_SAMPLES=0
    )
    figures = [result[name] for name in ("RESISTANCE", "GRID_CURRENT", "TOUCH_LIMIT")]
    assert figures == pytest.approx([5.608, 450, 601.8], rel=0.005)
    assert result["MAX_RISK"] == pytest.approx(8.95e-5, rel=0.03)


@pytest.mark.parametrize("version", FORMATS)
def test_a_stored_lightning_study_gives_its_results(version, tmp_path):
    """Our own past output."""
    inputs = stored(tmp_path, f"format-{version}-lightning", "structures lines zones systems")
    risks = column(run("lightningrisk", **inputs, OUTPUT=TEMPORARY)["OUTPUT"], "r1")
    assert risks == pytest.approx([2.506e-5, 9.652e-5, 3.262e-5, 7.089e-7, 2.588e-4], rel=1e-3)


@pytest.mark.parametrize("stem", [*(f"format-{e}-earthing" for e in FORMATS), "format-2-settings"])
def test_every_stored_field_is_still_read(stem, tmp_path):
    templates = {each.table.upper(): each for each in LAYERS}
    path = stored_study(tmp_path, stem)
    tables = set(tables_of(path)) - {"layer_styles", "settings"}
    assert len(tables) >= 16
    for name, uri in layers_in(path, " ".join(tables)).items():
        known = {"fid", *(field.name for field in templates[name].fields)}
        assert set(QgsVectorLayer(uri).fields().names()) <= known


def test_a_stored_study_with_settings_gives_its_results(tmp_path):
    """Our own past output. It has a season, a shell, a drawn line with a feed, and a neighbour."""
    path = stored_study(tmp_path, "format-2-settings")
    result = run("runstudy", STUDY=str(path))
    figures = [result[name] for name in ("RESISTANCE", "GRID_CURRENT", "MAX_TOUCH", "TOUCH_LIMIT")]
    assert figures == pytest.approx([2.407, 281.5, 306.3, 687.5], rel=0.005)
    assert result["VERDICT"] == "pass"
