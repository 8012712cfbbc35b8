"""The study file, run as it is. Expected values are those of the algorithms on its layers."""

import json
import sqlite3

import pytest
from command_line import qgis_process
from drawing import TEMPORARY, column, refusal, run
from headless import ROOT
from osgeo import ogr
from qgis.core import QgsProcessingContext, QgsProject, QgsVectorLayer
from shapely.geometry import Point, box
from studies import add_rows, layers_in, new_study, query, set_settings, stored_study, yard_study

from earthrisk.core.errors import InputError
from earthrisk.processing_algorithms.layers.study_file import migration
from earthrisk.processing_algorithms.layers.study_file.contents import LAYERS
from earthrisk.processing_algorithms.layers.study_file.option_words import worded_options
from earthrisk.processing_algorithms.layers.study_file.version import format_of

TYPED = {"RESISTIVITIES": "100", "CURRENT": 200, "TIME": 0.5, "CONTACTS": 10, "MARGIN": 5}


def figures(results):
    return {name: value for name, value in results.items() if name != "WARNINGS"}


def test_it_gives_the_numbers_and_texts_of_the_earthing_study_and_changes_nothing(tmp_path):
    more = {"STANDARD": 2, "RHO_S": 2500, "FOOTWEAR": 1, "ASSETS_ONLY": False, "X_R": 12.5}
    path = yard_study(
        tmp_path / "a.gpkg", **{name.lower(): str(value) for name, value in more.items()}
    )
    stored = path.read_bytes()
    found = run("runstudy", STUDY=str(path))
    assert figures(found) == figures(
        run("earthingstudy", **layers_in(path, "outline conductors"), **TYPED, **more)
    )
    assert path.read_bytes() == stored
    assert [each.name for each in tmp_path.iterdir()] == ["a.gpkg"]


def test_it_runs_from_the_command_line_with_the_file_alone(tmp_path):
    (tmp_path / "plugins").mkdir()
    (tmp_path / "plugins" / "earthrisk").symlink_to(ROOT)
    done = qgis_process(tmp_path, "runstudy", {"STUDY": yard_study(tmp_path / "a.gpkg")}, "en")
    assert json.loads(done.stdout)["results"]["VERDICT"] == "pass"


def test_a_study_of_lightning_gives_its_structures(tmp_path):
    path = new_study(tmp_path / "a.gpkg", sample=2)
    set_settings(path, {"EDITION": "1", "SNAP": "0.05"})  # the second is the earthing's
    expected = run(
        "lightningrisk",
        **layers_in(path, "structures lines zones systems"),
        EDITION=1,
        OUTPUT=TEMPORARY,
    )
    found = run("runstudy", STUDY=str(path), OUTPUT=TEMPORARY, ZONES=TEMPORARY)
    assert column(found["OUTPUT"], "r") == column(expected["OUTPUT"], "r")
    assert found["VERDICT"] == expected["VERDICT"]
    assert column(
        run("runstudy", STUDY=str(path), SUBJECT=3, OUTPUT=TEMPORARY)["OUTPUT"], "solution"
    )


@pytest.mark.parametrize(("height", "verdict"), [(10, "fail"), (None, "undecided")])
def test_structures_beside_a_grid_give_the_lightning_verdict(tmp_path, height, verdict):
    path = yard_study(tmp_path / "a.gpkg", **{"lightningrisk:N_G": "20"})
    add_rows(path, "structures", [box(0, 0, 20, 20)], height=height)
    found = run("runstudy", STUDY=str(path))
    assert (found["VERDICT"], found["LIGHTNING_VERDICT"]) == ("pass", verdict)


@pytest.mark.parametrize("name", ["CURENT", "designgrid:TIMES", "REPORT", "SURVEY"])
def test_a_setting_that_nothing_reads_withholds_the_pass(tmp_path, name):
    path = yard_study(tmp_path / "a.gpkg", **{name: str(tmp_path / "x.html")})
    found = run("runstudy", STUDY=str(path))
    assert found["VERDICT"] == "undecided"
    assert f"'{name}'" in found["WARNINGS"]
    assert not (tmp_path / "x.html").exists()


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("STANDARD", "99"),
        ("STANDARD", "IEEE 80"),
        ("ASSETS_ONLY", "maybe"),
        ("TIME", "0,5"),
        ("TIME", "-1"),
    ],
)
def test_a_bad_setting_is_refused_by_name(tmp_path, name, text):
    message = refusal("runstudy", STUDY=str(yard_study(tmp_path / "a.gpkg", **{name: text})))
    assert f"({name})" in message
    assert text in message


def test_a_setting_that_is_given_twice_is_refused(tmp_path):
    path = yard_study(tmp_path / "a.gpkg", current="3000")
    assert "gives 'CURRENT' twice, as '200' and '3000'" in refusal("runstudy", STUDY=str(path))


def test_rows_of_an_import_whose_findings_are_lost_withhold_the_pass(tmp_path):
    path = yard_study(tmp_path / "a.gpkg")
    add_rows(path, "rods", [Point(0, 0)], length=2, imported="plan.dxf 0a1b2c3d")
    found = run("runstudy", STUDY=str(path), FINDINGS=TEMPORARY)
    assert (found["VERDICT"], column(found["FINDINGS"], "code")[0]) == (
        "undecided",
        "import_unknown",
    )


def test_edits_that_are_not_saved_count(tmp_path):
    path, project, context = yard_study(tmp_path / "a.gpkg"), QgsProject(), QgsProcessingContext()
    saved = run("runstudy", STUDY=str(path))["RESISTANCE"]
    layer = project.addMapLayer(QgsVectorLayer(f"{path}|layername=conductors"))
    layer.startEditing()
    layer.deleteFeatures([3, 4, 5, 6])
    context.setProject(project)
    assert run("runstudy", context=context, STUDY=str(path))["RESISTANCE"] > 1.1 * saved
    layer.rollBack()


def test_what_is_no_study_or_lacks_a_grid_is_refused(tmp_path):
    (tmp_path / "text.gpkg").write_text("no")
    assert "is not a study" in refusal("runstudy", STUDY=str(tmp_path / "text.gpkg"))
    assert "There is no file" in refusal("runstudy", STUDY=str(tmp_path / "none.gpkg"))
    assert "'Conductors' of 'a.gpkg' is empty" in refusal(
        "runstudy", STUDY=str(new_study(tmp_path / "a.gpkg"))
    )


def test_no_output_goes_into_the_study(tmp_path):
    path = yard_study(tmp_path / "a.gpkg")
    assert "would overwrite" in refusal(
        "runstudy", STUDY=str(path), SOIL_MODEL=f"{path}|layername=soil"
    )
    assert "would overwrite" in refusal(
        "generategrid", **layers_in(path, "outline"), RODS=f"{path}|layername=settings"
    )


def test_every_option_has_words_of_its_own():
    for field in (each for layer in LAYERS for each in layer.schema.fields):
        words = list(worded_options(field).values())
        assert len(set(words)) == len(words)
        assert not any("_" in each for each in words)


def contents(path):
    """Every table's rows, read by SQLite alone, without the empty cells."""
    tables = query(path, "select table_name from gpkg_contents")
    with sqlite3.connect(path) as database:
        database.row_factory = sqlite3.Row
        found = {
            name: [
                {key: value for key, value in dict(row).items() if value is not None}
                for row in database.execute(f'select * from "{name}"')
            ]
            for (name,) in tables
        }
    database.close()
    return {name: rows for name, rows in found.items() if rows}


@pytest.mark.parametrize("name", ["format-1-earthing", "format-1-lightning", "format-2-earthing"])
def test_an_upgrade_loses_nothing_and_keeps_a_copy(tmp_path, name):
    path = stored_study(tmp_path, name)
    database = ogr.Open(str(path), 1)
    database.CreateLayer("my_notes", None, ogr.wkbNone).CreateField(ogr.FieldDefn("note"))
    database.GetLayerByName("faults").CreateField(ogr.FieldDefn("relay"))
    del database
    query(path, "insert into my_notes (note) values ('mine')")
    query(path, "update faults set relay = '21N'")
    before, version = contents(path), format_of(path)
    assert migration.is_outdated(path)
    kept = migration.upgrade(path)
    assert contents(path) == contents(kept) == before
    assert (format_of(path), format_of(kept), migration.is_outdated(path)) == ("2", version, False)
    assert sorted(each.name for each in tmp_path.iterdir()) == sorted([path.name, kept.name])
    for each in LAYERS:
        assert QgsVectorLayer(f"{path}|layername={each.table}").fields().names()[1:] != []


def test_a_study_of_format_1_runs_as_it_is_and_the_same_after_its_upgrade(tmp_path):
    path = stored_study(tmp_path, "format-1-lightning")
    before = run("runstudy", STUDY=str(path), REPORT=str(tmp_path / "a.html"))
    assert (before["VERDICT"], format_of(path)) == ("fail", "1")
    migration.upgrade(path)
    run("runstudy", STUDY=str(path), REPORT=str(tmp_path / "b.html"))
    assert (tmp_path / "a.html").read_bytes() == (tmp_path / "b.html").read_bytes()


def test_a_sidecar_of_an_upgraded_study_does_not_speak_for_its_restored_copy(tmp_path):
    path = stored_study(tmp_path, "format-1-earthing")
    item = '<MDI key="EARTHRISK_FORMAT">2</MDI>'
    sidecar = path.with_name(f"{path.name}.aux.xml")
    sidecar.write_text(f"<PAMDataset><Metadata>{item}</Metadata></PAMDataset>")
    assert format_of(path) == "1"


def test_an_upgrade_that_cannot_be_made_leaves_the_file_alone(tmp_path):
    path = stored_study(tmp_path, "format-1-earthing")
    query(path, "create table settings (relay text)")
    stored = path.read_bytes()
    with pytest.raises(InputError, match="a table 'settings' of your own"):
        migration.upgrade(path)
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (stored, [path])


def test_an_earlier_copy_is_never_replaced(tmp_path):
    path = stored_study(tmp_path, "format-1-earthing")
    (tmp_path / "format-1-earthing.format-1.gpkg").write_text("mine")
    assert migration.upgrade(path).name == "format-1-earthing.format-1-2.gpkg"
