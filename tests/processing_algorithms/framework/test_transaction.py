"""A run's outputs all arrive, or the folder stays byte for byte as it was."""

import errno
import itertools
import os
import resource
import signal
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path

import numpy as np
import pytest
from drawing import TEMPORARY, cells, column, layer, refusal, rows, run, saved
from headless import ROOT
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsField,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from shapely.geometry import box
from yards import TABLES, yard

from earthrisk.processing_algorithms.framework import transaction
from earthrisk.processing_algorithms.framework.run import Run
from earthrisk.processing_algorithms.layers.storage import csv_text
from earthrisk.processing_algorithms.layers.storage.databases import TableChange

YARD = {"OUTLINE": layer("yard", [box(0, 0, 20, 20)]), "ROD_LENGTH": 3}


def table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def contents(folder):
    return {each.name: each.is_file() and each.read_bytes() for each in folder.iterdir()}


def dump(path):
    with closing(sqlite3.connect(path)) as database:
        return list(database.iterdump())


@pytest.fixture
def study(tmp_path):
    path = tmp_path / "study.gpkg"
    run("newstudy", SAMPLE=1, ADD_TO_PROJECT=False, OUTPUT=str(path))
    return path


@pytest.fixture
def second_run(small_site, tmp_path):
    """The parameters of a run over earlier results of every kind."""
    given = small_site | {
        "CELL_SIZE": 2,
        "OUTPUT": str(tmp_path / "o.gpkg"),
        "RISK": str(tmp_path / "risk.tif"),
        "ZONES": str(tmp_path / "zones.shp"),
        "UNSAFE": table(tmp_path / "both.gpkg", "unsafe"),
        "FINDINGS": table(tmp_path / "both.gpkg", "findings"),
        "SOIL_MODEL": str(tmp_path / "soil.csv"),
    }
    run("earthingstudy", **given)
    (tmp_path / "risk.tif.aux.xml").write_text("<PAMDataset/>")
    return given | {"CURRENT": 900, "RESISTIVITIES": "150"}


def at_each_step(monkeypatch, steps, stumble, attempt, folder):
    """Stumble at the first call of any step, then at the second, until a run gets through."""
    before, calls = contents(folder), []

    def watched(original):
        def step(*arguments, **options):
            calls.append(original.__name__)
            if len(calls) == turn:
                stumble(*arguments)
            return original(*arguments, **options)

        return step

    for owner, name in steps:
        monkeypatch.setattr(owner, name, watched(getattr(owner, name)))
    messages = []
    for turn in itertools.count(1):
        calls.clear()
        try:
            attempt()
        except QgsProcessingException as error:
            messages.append(str(error))
            assert contents(folder) == before, (turn, calls)
        else:
            break
    assert turn > len(calls), f"Step {turn} of {calls} went unnoticed"
    assert contents(folder) != before
    return messages


def test_a_cancel_at_any_stage_changes_nothing(second_run, tmp_path, monkeypatch):
    messages = at_each_step(
        monkeypatch,
        [(Run, "stop_if_cancelled")],
        lambda current: current.feedback.cancel(),
        lambda: run("earthingstudy", **second_run),
        tmp_path,
    )
    assert len(messages) > 15
    assert set(messages) == {"Cancelled. No results were written."}


def full(*_):
    raise OSError(errno.ENOSPC, "No space left on device")


def test_a_failed_write_at_any_stage_changes_nothing(second_run, tmp_path, monkeypatch):
    steps = [
        (transaction, "swap"),
        (transaction.Draft, "finish"),
        (transaction.Transaction, "draft"),
    ]
    steps += [(TableChange, "prepare"), (TableChange, "commit")]
    messages = at_each_step(
        monkeypatch, steps, full, lambda: run("earthingstudy", **second_run), tmp_path
    )
    assert len(messages) > 30
    assert all("cannot be written (No space left on device)" in each for each in messages)


def test_a_report_and_its_pdf_outlive_a_late_failure(second_run, tmp_path, monkeypatch):
    reports = {"REPORT": tmp_path / "r.html", "REPORT_PDF": tmp_path / "r.pdf"}
    for path in reports.values():
        path.write_text("earlier")
    before = contents(tmp_path)
    commit = TableChange.commit
    monkeypatch.setattr(
        TableChange, "commit", lambda c: full() if c.path.name == "both.gpkg" else commit(c)
    )
    refusal("earthingstudy", **second_run, **{key: str(each) for key, each in reports.items()})
    assert contents(tmp_path) == before


def test_a_committed_geopackage_is_restored_when_the_next_fails(tmp_path, monkeypatch):
    files = [tmp_path / "a.gpkg", tmp_path / "b.gpkg"]
    outputs = {"CONDUCTORS": table(files[0], "wires"), "RODS": table(files[1], "rods")}
    run("generategrid", **YARD, SPACING=10, **outputs)
    before, turns = list(map(dump, files)), iter([TableChange.commit, full])
    monkeypatch.setattr(TableChange, "commit", lambda change: next(turns)(change))
    assert "No space" in refusal("generategrid", **YARD, SPACING=5, **outputs)
    assert list(map(dump, files)) == before


def test_another_programs_edit_during_the_commit_is_not_lost(study, monkeypatch):
    commit = TableChange.commit

    def edit_first(change):
        with closing(sqlite3.connect(study)) as other, other:
            other.execute("create table theirs (x)")
        commit(change)

    monkeypatch.setattr(TableChange, "commit", edit_first)
    assert "changed it meanwhile" in refusal("generategrid", **YARD, SPACING=10, **into(study))
    assert "CREATE TABLE theirs (x);" in dump(study)


def test_earlier_files_that_cannot_be_put_back_are_kept_and_named(tmp_path, monkeypatch):
    path = tmp_path / "wires.geojson"
    path.write_text("earlier")
    move = os.replace
    monkeypatch.setattr(os, "replace", lambda a, b: full() if b == path else move(a, b))
    message = refusal("generategrid", **YARD, SPACING=10, CONDUCTORS=str(path))
    (kept,) = tmp_path.glob(".earthrisk-*/earlier-*")
    assert kept.read_text() == "earlier"
    assert str(kept.parent) in message


@pytest.mark.parametrize("name", ["r.pdf", "zones.dbf", "both.gpkg"])
def test_a_read_only_file_is_refused_before_the_work(second_run, tmp_path, name):
    (tmp_path / "r.pdf").write_text("earlier")
    (tmp_path / name).chmod(0o444)
    before, feedback = contents(tmp_path), QgsProcessingFeedback()
    message = refusal(
        "earthingstudy", feedback=feedback, **second_run, REPORT_PDF=str(tmp_path / "r.pdf")
    )
    assert f"'{name}' is read-only" in message
    assert feedback.progress() == 0
    assert contents(tmp_path) == before


def test_a_locked_geopackage_is_refused(second_run, tmp_path):
    before = contents(tmp_path)
    with closing(sqlite3.connect(tmp_path / "both.gpkg", isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        assert "database is locked" in refusal("earthingstudy", **second_run)
    assert contents(tmp_path) == before


def test_a_raster_that_cannot_be_moved_is_written_over(second_run, tmp_path, monkeypatch):
    """As on Windows, while QGIS has it loaded."""
    path, move, commit = tmp_path / "risk.tif", os.replace, TableChange.commit

    def held(source, target):
        if path in (source, target):
            raise PermissionError(errno.EACCES, "In use")
        move(source, target)

    monkeypatch.setattr(os, "replace", held)
    before, risk = contents(tmp_path), np.nansum(cells(str(path)))
    monkeypatch.setattr(
        TableChange, "commit", lambda c: full() if c.path.name == "both.gpkg" else commit(c)
    )
    refusal("earthingstudy", **second_run)
    assert contents(tmp_path) == before
    monkeypatch.setattr(TableChange, "commit", commit)
    run("earthingstudy", **second_run)
    assert np.nansum(cells(str(path))) > risk
    assert set(contents(tmp_path)) == set(before) - {"risk.tif.aux.xml"}


@contextmanager
def files_of_at_most(size):
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    handler = signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


@pytest.mark.parametrize("name", ["x.gpkg", "x.shp", "x.geojson", "x.csv", "x.tif"])
def test_a_file_that_is_cut_short_is_an_error(small_site, tmp_path, name):
    path = str(tmp_path / name)
    if name == "x.tif":
        algorithm, given = "solvegrid", small_site | {"POTENTIAL": path}
    else:
        algorithm, given = "generategrid", YARD | {"SPACING": 0.5, "ROD_PLACES": 2, "RODS": path}
        given["ROD_SPACING"] = 0.1
    run(algorithm, **given)
    before = contents(tmp_path)
    with files_of_at_most(max(map(len, before.values())) - 20):
        message = refusal(algorithm, **given)
    assert "the disk has room" in message
    assert contents(tmp_path) == before


@pytest.mark.parametrize("at_once", ["2000", "3"])
def test_a_real_full_disk_is_an_error(at_once, tmp_path):
    """With room for more and more of the run, on a disk of its own."""
    mounted = ["unshare", "-m", "sh", "-c", 'mount -t tmpfs -o size=2m none "$0" && exec "$@"']
    if subprocess.run([*mounted, tmp_path, "true"], capture_output=True).returncode:
        pytest.skip("No disk can be mounted here")
    paths = os.pathsep.join(map(str, [ROOT / "scripts", ROOT / "tests" / "support"]))
    script = Path(__file__).with_name("filling_disk.py")
    done = subprocess.run(
        [*mounted, tmp_path, sys.executable, script, tmp_path, at_once],
        env=os.environ | {"PYTHONPATH": paths},
        capture_output=True,
        text=True,
    )
    assert "refused, then whole" in done.stdout, done.stderr[-3000:]


def test_two_runs_at_once_leave_one_runs_outputs(tmp_path):
    outputs = {"CONDUCTORS": str(tmp_path / "c.shp"), "RODS": table(tmp_path / "r.gpkg", "rods")}
    yard = saved(YARD["OUTLINE"], tmp_path / "yard.geojson")

    def generate(depth):
        run("generategrid", OUTLINE=yard, SPACING=5, ROD_LENGTH=3, DEPTH=depth, **outputs)

    with ThreadPoolExecutor(2) as pool:
        list(pool.map(generate, [0.5, 0.6, 0.7, 0.8] * 2))
    depths = [column(str(tmp_path / name), "depth") for name in ("c.shp", "r.gpkg")]
    assert len({*depths[0], *depths[1]}) == 1
    assert not list(tmp_path.glob(".*"))


def into(study):
    return {"CONDUCTORS": table(study, "conductors"), "RODS": table(study, "rods")}


def test_a_cancel_leaves_a_studys_tables(study, monkeypatch):
    at_each_step(
        monkeypatch,
        [(Run, "stop_if_cancelled")],
        lambda current: current.feedback.cancel(),
        lambda: run("generategrid", **YARD, SPACING=10, **into(study)),
        study.parent,
    )


def test_a_study_keeps_its_fields_and_forms_under_new_rows(study):
    def form():
        wires = QgsVectorLayer(f"{study}|layername=conductors")
        aliases = {each.name(): each.alias() for each in wires.fields()}
        return aliases, wires.wkbType(), wires.editFormConfig().layout()

    before = form()
    for spacing in (5, 10):  # the second once asked whether to replace its style
        result = run("generategrid", **YARD, SPACING=spacing, **into(study))
    assert form() == before
    assert before[0]["depth"].startswith("depth (m)")
    assert sum(row["geometry"].length() for row in rows(result["CONDUCTORS"])) == pytest.approx(120)
    assert gdal.OpenEx(str(study)).GetMetadataItem("EARTHRISK_FORMAT")
    assert "another kind of geometry" in refusal(
        "generategrid", **YARD, SPACING=10, RODS=table(study, "conductors")
    )


def test_a_new_study_is_one_file_whose_forms_name_it(study):
    assert list(contents(study.parent)) == ["study.gpkg"]
    assert ".earthrisk-" not in "".join(dump(study))


@pytest.mark.parametrize("name", ["study.gpkg", "study", "link.gpkg"])
def test_a_study_is_not_replaced(study, name):
    study.with_name("link.gpkg").symlink_to(study)
    before = contents(study.parent)
    assert "is a study" in refusal(
        "generategrid", **YARD, SPACING=10, RODS=str(study.parent / name)
    )
    assert contents(study.parent) == before


def test_another_name_of_an_input_is_not_overwritten(tmp_path):
    """A hard link stands in for a disk that ignores case."""
    yard = saved(YARD["OUTLINE"], tmp_path / "yard.gpkg")
    os.link(yard, tmp_path / "Yard.gpkg")
    message = refusal("generategrid", OUTLINE=yard, SPACING=10, RODS=str(tmp_path / "Yard.gpkg"))
    assert "which is also OUTLINE" in message


@pytest.mark.parametrize("typed", ["Sant'Ana", r"Sant\'Ana"])
def test_a_folder_may_have_an_apostrophe(tmp_path, typed):
    (tmp_path / "Sant'Ana").mkdir()
    result = run(
        "generategrid", **YARD, SPACING=20, RODS=table(tmp_path / typed / "a.gpkg", "rods")
    )
    assert result["RODS"] == f"{tmp_path}/Sant'Ana/a.gpkg|layername=rods"
    assert len(rows(result["RODS"])) == 4


@pytest.mark.parametrize(
    "name", ["a.sqlite", "a.fgb", "a.kml", "a.gml", "a.tab", "a.xlsx", "a.ods", "a.v2", "A.SHP"]
)
def test_other_formats_are_replaced(tmp_path, name):
    for spacing in (10, 20):
        result = run("generategrid", **YARD, SPACING=spacing, RODS=str(tmp_path / name))
    assert len(rows(result["RODS"])) == 4


def test_a_database_sink_waits_for_the_files(tmp_path, monkeypatch):
    """SpatiaLite goes through QGIS's database provider, as a server does."""
    path = tmp_path / "server.sqlite"
    gdal.GetDriverByName("SQLite").Create(str(path), 0, 0, 0, 0, ["SPATIALITE=YES"])
    given = YARD | {"SPACING": 20, "RODS": str(tmp_path / "rods.shp")}
    given["CONDUCTORS"] = f"spatialite:dbname='{path}' table=\"wires\" (geom)"
    before = contents(tmp_path)
    with monkeypatch.context() as patch:
        patch.setattr(transaction, "swap", full)
        refusal("generategrid", **given)
    assert contents(tmp_path) == before
    run("generategrid", **given)
    assert rows(f"{path}|layername=wires")


def test_a_users_style_is_left_alone_and_ours_is_replaced(small_site, tmp_path):
    style, given = tmp_path / "site.qml", small_site | {"TOUCH": str(tmp_path / "site.tif")}
    run("earthingstudy", **given)
    first = style.read_bytes()
    result = run("earthingstudy", **given | {"TIME": 0.2})
    assert f"{result['TOUCH_LIMIT']:.0f} V" in style.read_text()
    for own in (b"<qgis/>", first.replace(b'opacity="1"', b'opacity="0.5"')):
        style.write_bytes(own)
        assert "'site.qml' was left as it is" in run("earthingstudy", **given)["WARNINGS"]
        assert style.read_bytes() == own


def test_an_earlier_output_that_is_not_rewritten_is_named(small_site, tmp_path):
    path = tmp_path / "assets.gpkg"
    given = small_site | {"ASSET_RESULTS": str(path)}
    assert "earlier run" not in run("earthingstudy", **given)["WARNINGS"]
    before = Path(saved(small_site["OUTLINE"], path)).read_bytes()
    assert "'assets.gpkg' (ASSET_RESULTS)" in run("earthingstudy", **given)["WARNINGS"]
    assert path.read_bytes() == before


def test_unsaved_features_are_copied(small_site, tmp_path):
    yard = QgsVectorLayer(saved(small_site["OUTLINE"], tmp_path / "yard.gpkg"))
    (old,) = yard.getFeatures()
    yard.startEditing()
    yard.deleteFeature(old.id())
    new = QgsFeature(old)
    new["fid"] = "Autogenerate"
    yard.addFeature(new)
    for output in (TEMPORARY, str(tmp_path / "o.gpkg")):
        result = run("earthingstudy", **small_site | {"OUTLINE": yard, "OUTPUT": output})
        assert column(result["OUTPUT"], "source_fid") == [None]
    yard.rollBack()


def test_a_list_field_is_copied_whole(small_site):
    tags = QgsVectorLayer("None?field=tags:integerlist", "", "memory").fields()[0]
    yard = small_site["OUTLINE"]
    yard.dataProvider().addAttributes([QgsField(tags)])
    yard.updateFields()
    yard.dataProvider().changeAttributeValues({1: {2: [1, 2]}})
    copy = run("earthingstudy", **small_site, OUTPUT=TEMPORARY)["OUTPUT"]
    assert copy.fields().field("tags").subType() == tags.subType()
    assert column(copy, "tags") == [[1, 2]]


def test_text_stays_text_in_a_csv(small_site, tmp_path):
    yard = layer("yard", [box(0, 0, 20, 20)], name="=1+1", a="+A", b="@x", c="-5", d=-2.5)
    path = tmp_path / "o.csv"
    run("earthingstudy", **small_site | {"OUTLINE": yard, "OUTPUT": str(path)})
    assert path.read_text().splitlines()[1].replace('"', "").startswith("'=1+1,'+A,'@x,-5,-2.5")


def test_guarded_text_reads_back_as_it_was_typed(small_site, tmp_path):
    for text in ("=1+1", "'=1+1", "'a", "-", "-1,5", "-1-1", "\t@x", ""):
        assert csv_text.as_typed(csv_text.guarded(text)) == text
    faults = tmp_path / "faults.csv"
    faults.write_text("name,current,time\n'=1+1,500,0.5\n")
    given = small_site | {"CURRENT": None, "FAULTS": str(faults), "FAULT_RESULTS": TEMPORARY}
    assert "=1+1" in rows(run("earthingstudy", **given)["FAULT_RESULTS"])[0].values()


def test_a_result_does_not_replace_a_studys_input_of_another_kind(study):
    before = contents(study.parent)
    assert "study's input 'Zones'" in refusal(
        "earthingstudy", **yard(), ZONES=table(study, "Zones")
    )
    assert contents(study.parent) == before
    sheet = str(TABLES.parent / "sheets" / "K1_rho_apparent.csv")
    fitted = run(
        "soilmodel", SURVEY=sheet, OUTPUT=table(study, "soil"), RESIDUALS=table(study, "readings")
    )
    assert [row["rho"] for row in rows(fitted["OUTPUT"])] == pytest.approx([100, 500], rel=0.01)


def test_an_input_that_is_given_by_its_provider_is_not_overwritten(tmp_path):
    yard = tmp_path / "yard.csv"
    yard.write_text(f'wkt\n"{box(0, 0, 20, 20).wkt}"\n')
    address = f"delimitedtext://{yard.as_uri()}?wktField=wkt&crs=EPSG:31983"
    algorithm = QgsApplication.processingRegistry().algorithmById("earthrisk:generategrid")
    values = {"OUTLINE": address, "SPACING": 10, "CONDUCTORS": "memory:", "RODS": str(yard)}
    # Unlike processing.run, this does not open the layer beforehand to check it.
    with pytest.raises(QgsProcessingException, match="which is also OUTLINE"):
        algorithm.run(values, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)
