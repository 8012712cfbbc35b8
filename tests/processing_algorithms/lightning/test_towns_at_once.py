"""What a town reads and writes many at a time, against the same one by one."""

import threading
from dataclasses import replace

import pytest
from drawing import TEMPORARY, column, layer, refusal, rows, run
from qgis.core import QgsProcessingException, QgsProcessingFeedback
from shapely.geometry import LineString, MultiLineString, MultiPolygon, Point, Polygon, box

from earthrisk.core.tables.drawn import DrawnTable
from earthrisk.processing_algorithms.host.compat import make_field
from earthrisk.processing_algorithms.layers.batch import Batch
from earthrisk.processing_algorithms.layers.features import Features
from earthrisk.processing_algorithms.layers.storage import filling
from earthrisk.processing_algorithms.layers.storage.read_back import checked_layer

FOOTPRINTS = [
    MultiPolygon([box(0, 0, 10, 10)]),
    MultiPolygon([box(10, 0, 20, 10)]),
    MultiPolygon([Polygon([(50, 0), (70, 0), (70, 5), (55, 5), (55, 20), (50, 20)])]),
    MultiPolygon([Polygon([(100, 0), (110, 10), (110, 0), (100, 10)])]),  # which crosses itself
    MultiPolygon([box(150, 0, 170, 20).difference(box(155, 5, 165, 15))]),
    MultiPolygon([box(30_000, 0, 30_010, 10)]),  # in another neighbourhood
]
LINES = [
    MultiLineString([[(10, -300), (10, 0)]]),  # to a shared wall
    MultiLineString([[(52, 2), (52, -90), (160, -90)]]),
    MultiLineString([[(160, -90), (160, -0.5)]]),
    MultiLineString([[(100, 5), (90, 5)], [(90, 5), (90, 400)]]),
    MultiLineString([[(60, 200), (60, 8)]]),  # which falls short
    MultiLineString([LineString([(30_005, 700), (30_005, 10)])]),
]


@pytest.mark.parametrize("crs", ["EPSG:31983", "EPSG:4326"])
def test_shapes_that_are_read_at_once_give_what_shapely_gives_for_each(crs, monkeypatch):
    def assessed():
        given = {"STRUCTURES": layer("town", FOOTPRINTS, crs=crs, height=6.0)}
        given["LINES"] = layer("lines", LINES, crs=crs, line="power")
        result = run("lightningrisk", **given, N_G="2", OUTPUT=TEMPORARY, LINE_EVENTS=TEMPORARY)
        names = ("a_d", "a_m", "r1", "verdict", "warning", "error")
        lengths = column(result["LINE_EVENTS"], "length")
        return [row[name] for row in rows(result["OUTPUT"]) for name in names], lengths

    figures, lengths = assessed()
    for name in ("plain_outlines", "plain_lines"):
        monkeypatch.setattr(Features, name, getattr(DrawnTable, name))
    expected_figures, expected_lengths = assessed()
    assert figures == pytest.approx(expected_figures, rel=2e-4)  # a buffer's arcs are chords
    assert lengths == pytest.approx(expected_lengths, rel=1e-9)
    assert len(lengths) >= len(FOOTPRINTS)


def masts(count):
    places = [Point(100 * number, 0) for number in range(count)]
    return layer("masts", places, structure=list(map(str, range(count))), height=9.0)


@pytest.mark.parametrize("count", [6, 7])
@pytest.mark.parametrize("name", ["a.gpkg", "a.shp"])
def test_a_file_that_is_written_in_lots_has_every_feature(count, name, tmp_path, monkeypatch):
    monkeypatch.setattr(filling, "_AT_ONCE", 3)
    result = run("lightningrisk", STRUCTURES=masts(count), N_G="2", OUTPUT=str(tmp_path / name))
    assert column(result["OUTPUT"], "structure") == list(map(str, range(count)))


def test_a_feature_that_is_refused_in_a_lot_stops_the_run(tmp_path, monkeypatch):
    """A GeoPackage refuses a key that it has. It is in the first of two full lots."""
    features = Batch.features

    def with_keys(batch):
        for key, feature in zip([1, 1, 2, 3, 4, 5], features(batch), strict=True):
            feature.setAttribute(0, key)
            yield feature

    fields = Batch.qgis_fields
    monkeypatch.setattr(filling, "_AT_ONCE", 3)
    monkeypatch.setattr(Batch, "features", with_keys)
    monkeypatch.setattr(
        Batch,
        "qgis_fields",
        lambda batch: fields(replace(batch, fields=[make_field("fid", int), *batch.fields[1:]])),
    )
    path = str(tmp_path / "a.gpkg")
    assert "the disk has room" in refusal(
        "lightningrisk", STRUCTURES=masts(6), N_G="2", OUTPUT=path
    )
    assert not list(tmp_path.iterdir())


def test_a_cancel_while_a_file_is_written_leaves_no_file_and_no_thread(tmp_path, monkeypatch):
    features, feedback = Batch.features, QgsProcessingFeedback()

    def then_cancelled(batch):
        yield from features(batch)
        feedback.cancel()

    monkeypatch.setattr(filling, "_AT_ONCE", 3)
    monkeypatch.setattr(Batch, "features", then_cancelled)
    threads = set(threading.enumerate())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("lightningrisk", feedback, STRUCTURES=masts(9), N_G="2", OUTPUT=f"{tmp_path}/a.gpkg")
    assert not list(tmp_path.iterdir())
    assert set(threading.enumerate()) <= threads


def test_a_geopackage_with_a_spoilt_page_does_not_read_back(tmp_path):
    """Each page in turn is lost, as a disk that filled up may lose it."""
    path, page = tmp_path / "a.gpkg", 4096
    run("lightningrisk", STRUCTURES=masts(30), N_G="2", OUTPUT=str(path))
    whole = path.read_bytes()
    assert checked_layer(path, 30) == "a"
    with pytest.raises(OSError, match="does not read back"):
        checked_layer(path, 31)
    pages = [at for at in range(0, len(whole), page) if b"c_d=1 p_b=1" in whole[at : at + page]]
    assert len(pages) > 1
    for at in pages:
        path.write_bytes(whole[:at] + bytes(page) + whole[at + page :])
        with pytest.raises(OSError, match="read back|malformed"):
            checked_layer(path, 30)


@pytest.mark.parametrize("name", ["parts.shp", "parts.dbf"])
def test_a_table_is_written_as_dbase_over_an_earlier_shapefile(name, tmp_path):
    given = {"STRUCTURES": masts(3), "N_G": "2"}
    wordy = {"STRUCTURES": layer("mast", [Point(0, 0)], height=9.0, remark="é" * 128)}
    first = run("lightningrisk", **given | wordy, OUTPUT=str(tmp_path / "parts.shp"))
    assert "these fields were cut short: remark." in first["WARNINGS"]
    result = run("lightningrisk", **given, COMPONENTS=str(tmp_path / name))
    assert column(result["COMPONENTS"], "structure") == ["0", "1", "2"]
    assert {each.suffix for each in tmp_path.iterdir()} & {".dbf", ".shp", ".shx"} == {".dbf"}
    path = str(tmp_path / "parts.sqlite")
    assert "End its name with .gpkg" in refusal("lightningrisk", **given, COMPONENTS=path)


def test_a_towns_far_ends_do_not_hide_its_other_assumptions():
    spans = [LineString([(200 * each, 0), (200 * each + 100, 0)]) for each in range(35)]
    given = {"STRUCTURES": masts(70), "LINES": layer("lines", spans, line="power")}
    messages = run("lightningrisk", **given, N_G="2")["WARNINGS"].split("\n")
    (assumed,) = [each for each in messages if "and so were assumed" in each]
    assert assumed.count("Adjacent structure") == 5
    assert "and 65 more" in assumed
    assert "P_SPD = 1" in assumed
