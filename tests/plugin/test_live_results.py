"""The panel while a study is edited. Expected figures are those of `runstudy` on the same file."""

import shutil
import threading

import pytest
from drawing import TEMPORARY, cells, column, processing, run
from qgis.core import QgsPointXY
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar
from shapely.geometry import LineString, Point
from studies import add_rows, new_study, query, set_settings, yard_study
from window import wait_until

from earthrisk.plugin.panel.verdict_view import headline
from earthrisk.processing_algorithms.steps.study import site_study

SPUR = LineString([(20, 10), (40, 10)])
RESULT_LAYERS = [
    "Findings",
    "Verdict",
    "Unsafe areas",
    "Zones of potential rise",
    "ALARP zones",
    "Step voltage",
    "Surface potential",
    "Touch voltage",
]


@pytest.fixture
def held_up(monkeypatch):
    """Runs wait in the middle of their work, until they are cancelled or `go` is set."""
    has_begun, go, solve = threading.Event(), threading.Event(), site_study.run_study

    def slow(study, progress, memory):
        has_begun.set()
        while not go.wait(0.005):
            progress(0.0)
        return solve(study, progress, memory)

    monkeypatch.setattr(site_study, "run_study", slow)
    yield has_begun, go
    go.set()


def shown_touch(engineer):
    """As the layer on the map has it, at the middle of a corner mesh."""
    place = QgsPointXY(500_003.1, 7_800_003.1)
    return engineer.study.results.layer("TOUCH").dataProvider().sample(place, 1)[0]


def test_an_opened_study_shows_the_verdict_and_figures_of_runstudy(engineer, yard):
    expected = run("runstudy", STUDY=str(yard))
    assert (engineer.title, expected["VERDICT"]) == ("Pass", "pass")
    assert engineer.figure("Resistance") == pytest.approx(expected["RESISTANCE"])
    assert engineer.figure("Touch") == pytest.approx(expected["MAX_TOUCH"])
    assert engineer.results() == [("Results: Pass", RESULT_LAYERS)]
    order = [each.name() for each in engineer.project.layerTreeRoot().layerOrder()]
    assert order.index("Conductors") < order.index("Touch voltage")


def test_the_map_and_the_verdict_follow_a_setting_with_no_click(engineer, yard):
    before = shown_touch(engineer)
    engineer.type("CURRENT", "2 kA")
    assert engineer.title == "Working…"
    engineer.wait()
    assert engineer.title == "Fail"
    assert shown_touch(engineer) == pytest.approx(10 * before, rel=1e-4)
    assert engineer.study.results.layer("UNSAFE").featureCount() > 0
    assert engineer.results() == [("Results: Fail", RESULT_LAYERS)]
    assert "×10" in engineer.view.verdict.figures.text()
    assert query(yard, "select value from settings where name = 'CURRENT'") == [("2000",)]


def test_only_a_final_answer_for_the_present_inputs_looks_like_a_pass(engineer, yard):
    seen = []
    engineer.study.updated.connect(
        lambda: seen.append((*headline(engineer.study)[:2], engineer.results()[0][0]))
    )
    engineer.draw("conductors", LineString([(0, 3), (20, 3)]), depth=0.5, diam_mm=10.0)
    engineer.wait()
    assert list(dict.fromkeys(seen)) == [
        (None, "Working…", "Results (out of date)"),
        (None, "Provisional: within the limits so far", "Results (provisional)"),
        ("pass", "Pass", "Results: Pass"),
    ]


def test_an_edit_during_a_run_cancels_it_and_the_last_edit_counts(engineer, yard, held_up):
    has_begun, go = held_up
    engineer.type("CURRENT", "100")
    wait_until(has_begun.is_set)
    has_begun.clear()
    engineer.type("CURRENT", "3000")
    wait_until(has_begun.is_set)  # which the first run, never released, would prevent
    go.set()
    engineer.wait()
    assert engineer.title == "Fail"
    assert engineer.figure("GPR") == pytest.approx(3000 * engineer.figure("Resistance"))


def test_a_run_that_ends_after_an_edit_and_a_stop_is_stale(engineer, yard):
    engineer.study.run()
    wait_until(lambda: engineer.study._job is not None)
    job = engineer.study._job
    while job.outcome is None:  # it ends before the window hears of it
        threading.Event().wait(0.005)
    engineer.type("CURRENT", "3000")
    engineer.panel.running.click()
    engineer.wait()
    assert engineer.title == "Out of date"


def test_undo_brings_the_earlier_figures_back(engineer, yard):
    before = engineer.figure("Resistance")
    engineer.draw("conductors", SPUR, depth=0.5, diam_mm=10.0)
    engineer.wait()
    assert engineer.figure("Resistance") < 0.95 * before
    assert query(yard, "select count(*) from conductors") == [(8,)]
    engineer.study.document.layer("conductors").undoStack().undo()
    engineer.wait()
    assert engineer.figure("Resistance") == pytest.approx(before)


def test_only_what_an_edit_touched_is_done_again(engineer, tmp_path, monkeypatch):
    from earthrisk.core.grid.analysis import GridJob
    from earthrisk.processing_algorithms.steps import soil

    path = yard_study(tmp_path / "a.gpkg", RESISTIVITIES="", SOIL_SAMPLES="0")
    query(
        path, "insert into readings (spacing, rho_a) values (1, 100), (2, 101), (4, 99), (32, 100)"
    )
    calls = []
    for owner, name in ((soil, "fit_soil"), (GridJob, "solve")):
        work = getattr(owner, name)
        monkeypatch.setattr(
            owner, name, lambda *a, work=work, name=name: calls.append(name) or work(*a)
        )
    engineer.open(path)
    engineer.draw("conductors", SPUR, depth=0.5, diam_mm=10.0)
    engineer.wait()
    engineer.type("CONTACTS", "20")
    engineer.wait()
    assert calls == ["fit_soil", "solve", "solve"]


def test_without_live_an_edit_marks_the_results_until_it_is_undone_or_run(engineer, yard):
    engineer.panel.live.click()
    touch = engineer.study.results.layer("TOUCH")
    opacity = touch.opacity()
    engineer.type("CURRENT", "3000")
    engineer.wait()
    assert (engineer.title, engineer.results()[0][0]) == ("Out of date", "Results (out of date)")
    assert touch.opacity() < 0.3
    engineer.type("CURRENT", "200")
    engineer.wait()
    assert (engineer.title, touch.opacity()) == ("Pass", opacity)
    engineer.type("CURRENT", "3000")
    engineer.desktop.actions["run"].trigger()
    engineer.wait()
    assert (engineer.title, touch.opacity()) == ("Fail", opacity)


def test_bad_input_takes_the_pass_away_and_names_its_place(engineer, yard):
    engineer.draw("rods", Point(0, 0))
    engineer.wait()
    assert (engineer.title, engineer.results()[0][0]) == ("No verdict", "Results (out of date)")
    text = engineer.view.findings.toPlainText()
    assert "Layer 'Rods', unsaved feature" in text
    assert "“Length of rods”" in text
    engineer.type("ROD_LENGTH", "3")
    engineer.wait()
    assert engineer.title == "Pass"


def test_a_change_by_another_program_is_noticed(engineer, yard):
    set_settings(yard, {"CURRENT": "3000"})
    wait_until(lambda: engineer.study.current and engineer.title == "Fail")
    assert engineer.field("CURRENT").text() == "3000"


def test_a_removed_layer_still_counts_and_the_panel_says_so(engineer, yard):
    before = engineer.figure("Resistance")
    engineer.draw("conductors", SPUR, depth=0.5, diam_mm=10.0)
    engineer.wait()
    engineer.project.removeMapLayer(engineer.study.document.layer("conductors"))
    engineer.wait()
    assert engineer.figure("Resistance") == pytest.approx(before)
    assert engineer.panel.missing.isVisible()
    assert "Conductors" in engineer.panel.missing.text()
    engineer.panel.missing.linkActivated.emit("restore")
    engineer.wait()
    assert not engineer.panel.missing.isVisible()
    assert len(engineer.project.mapLayersByName("Conductors")) == 1


def test_a_filter_leaves_nothing_out(engineer, yard):
    before = engineer.figure("Resistance")
    engineer.study.document.layer("conductors").setSubsetString("fid < 3")
    engineer.wait()
    assert engineer.figure("Resistance") == before
    assert engineer.panel.missing.isVisible()


def test_removed_results_come_back_with_the_next_run(engineer, yard):
    engineer.project.removeMapLayer(engineer.study.results.layer("TOUCH"))
    engineer.type("CURRENT", "250")
    engineer.wait()
    assert engineer.results() == [("Results: Pass", RESULT_LAYERS)]


def test_the_results_leave_with_the_studys_last_layer(engineer, yard):
    engineer.project.removeMapLayers(
        [each.id() for each in engineer.study.document.layers.values()]
    )
    engineer.wait()
    assert (engineer.view, engineer.project.mapLayers()) == (None, {})


def test_two_studies_keep_their_own_results_and_the_panel_follows_the_layer(
    engineer, yard, tmp_path
):
    first = engineer.study
    (tmp_path / "other").mkdir()
    engineer.open(yard_study(tmp_path / "other" / "yard.gpkg", CURRENT="3000"))
    assert [name for name, _ in engineer.results()] == ["Results: Fail", "Results: Pass"]
    assert (engineer.title, engineer.field("CURRENT").text()) == ("Fail", "3000")
    first.document.store({"CURRENT": "4000"})
    engineer.type("CURRENT", "100")
    engineer.wait()
    assert [name for name, _ in engineer.results()] == ["Results: Pass", "Results: Fail"]
    engineer.iface.setActiveLayer(first.results.layer("TOUCH"))
    assert (engineer.title, engineer.field("CURRENT").text()) == ("Fail", "4000")


def test_a_project_that_is_closed_during_a_run_gets_nothing(engineer, yard, held_up):
    engineer.view.open_table("faults")
    engineer.type("CURRENT", "3000")
    wait_until(held_up[0].is_set)
    engineer.close_project()
    held_up[1].set()
    engineer.wait()
    assert (engineer.view, engineer.project.mapLayers()) == (None, {})
    assert not engineer.desktop.actions["run"].isEnabled()
    assert not list(yard.parent.rglob(".earthrisk*"))


def test_unloading_during_a_run_leaves_nothing_behind_but_marked_results(engineer, yard, held_up):
    assert list(engineer.iface.keys.values()) == ["F9"]
    engineer.view.open_tool("generategrid")
    engineer.type("CURRENT", "3000")
    wait_until(held_up[0].is_set)
    desktop, engineer.desktop = engineer.desktop, None
    conductors = desktop.bench.current.document.layer("conductors")
    desktop.remove()
    conductors.startEditing()
    conductors.deleteFeature(1)
    wait_until(lambda: True)
    window = engineer.iface.window
    assert window.findChildren(QDockWidget) == window.findChildren(QToolBar) == []
    assert (engineer.iface.menu, engineer.iface.keys) == ([], {})
    assert engineer.results()[0][0] == "Results (no longer updated)"


def report_of(engineer, file):
    engineer.view.report.write(file)
    wait_until(lambda: engineer.view.report.job is None)
    return file.read_text("utf-8")


def test_a_saved_study_that_is_moved_shows_the_same_results_and_gives_the_same_report(
    engineer, tmp_path, monkeypatch
):
    (folder := tmp_path / "here").mkdir()
    engineer.open(yard_study(folder / "yard.gpkg", CLIENT="Água & Luz"))
    engineer.draw("conductors", SPUR, depth=0.5, diam_mm=10.0)
    engineer.wait()
    engineer.panel.saving.click()
    engineer.wait()
    before = (
        engineer.title,
        engineer.study.outcome.figures,
        shown_touch(engineer),
        engineer.results(),
    )
    report = report_of(engineer, tmp_path / "first.html")
    engineer.close_project()
    moved = shutil.move(folder, tmp_path / "there")
    with monkeypatch.context() as patch:
        patch.setattr(site_study, "run_study", None)  # what shows was kept, and not run again
        assert engineer.project.read(f"{moved}/yard.qgz")
        engineer.wait()
    assert (
        engineer.title,
        engineer.study.outcome.figures,
        shown_touch(engineer),
        engineer.results(),
    ) == before
    assert all(each.isValid() for each in engineer.project.mapLayers().values())
    assert not engineer.project.isDirty()
    assert report_of(engineer, tmp_path / "second.html") == report
    run("runstudy", STUDY=f"{moved}/yard.gpkg", REPORT=str(tmp_path / "third.html"))
    assert (tmp_path / "third.html").read_text("utf-8") == report


def test_results_of_edits_that_were_never_saved_are_stale_on_reopening(engineer, yard):
    engineer.draw("conductors", SPUR, depth=0.5, diam_mm=10.0)
    engineer.wait()
    engineer.close_project()
    engineer.panel.live.click()
    engineer.open(yard)
    assert (engineer.title, engineer.results()[0][0]) == ("Out of date", "Results (out of date)")


@pytest.mark.parametrize("damage", ["outcome.json", "touch.tif"])
def test_damaged_results_are_made_again(engineer, yard, damage):
    engineer.close_project()
    file = yard.with_suffix(".results") / "earthingstudy" / damage
    file.write_text("{") if damage.endswith("json") else file.unlink()
    engineer.open(yard)
    assert engineer.title == "Pass"
    assert cells(str(file.with_name("touch.tif"))).size


def test_lightning_works_the_same_way(engineer, tmp_path):
    path = new_study(tmp_path / "village.gpkg", sample=2)
    engineer.open(path)
    expected = run("runstudy", STUDY=str(path))
    assert (engineer.title, engineer.figure("Structures that pass")) == ("Fail", expected["PASSED"])
    worst = max(column(engineer.study.results.layer("OUTPUT"), "ratio"))
    assert engineer.figure("Risk, times the limit") == pytest.approx(worst)
    doubt = next(each for each in engineer.study.outcome.findings if each.blocks)
    assert "This concerns" in doubt.message
    assert engineer.view.places.has_place(doubt)
    structures = engineer.study.document.layer("structures")
    structures.startEditing()
    for each in structures.getFeatures():
        structures.changeAttributeValue(each.id(), structures.fields().indexOf("n_g"), 150)
    engineer.wait()
    assert engineer.figure("Structures that pass") == 0 < expected["PASSED"]
    engineer.panel.subjects.activated.emit(2)
    engineer.wait()
    assert engineer.results() == [("Results: Fail", ["Findings", "Lightning protection"])]


def test_the_range_and_the_seasons_come_with_the_final_answer(engineer, tmp_path):
    path = yard_study(tmp_path / "a.gpkg", RESISTIVITIES="", SOIL_SAMPLES="19", CURRENT="150")
    query(
        path,
        "insert into readings (spacing, rho_a) values (1, 100), (2, 101), (4, 99), (16, 100), (32, "
        "100)",
    )
    engineer.open(path)
    expected, (touch, *_) = run("runstudy", STUDY=str(path)), engineer.study.outcome.figures
    assert (touch.low, touch.high) == pytest.approx((expected["TOUCH_LOW"], expected["TOUCH_HIGH"]))
    assert all(low < 100 < high for _, low, high in engineer.view.chart.curve.band)
    chance = engineer.study.results.layer("EXCEEDANCE")
    engineer.project.layerTreeRoot().findLayer(chance.id()).setItemVisibilityChecked(True)
    engineer.view.open_table("seasons")
    engineer.view.dialogs["seasons"].editor.rows.put({(0, 0): "frost", (0, 1): "1", (0, 3): "2000"})
    wait_until(lambda: not engineer.study.is_stale)
    assert (engineer.title.split(":")[0], chance.name()[-13:]) == ("Provisional", "(earlier run)")
    assert chance.opacity() == engineer.study.results.layer("OUTPUT").opacity() == 0.2
    engineer.wait()
    assert min(chance.opacity(), engineer.study.results.layer("OUTPUT").opacity()) > 0.5
    assert engineer.title == "Fail"
    assert "Worst season: frost" in engineer.view.verdict.figures.text()
    assert chance.name() == "Chance of exceeding a limit"


def test_the_potential_rise_is_that_of_the_greatest_fault(engineer, tmp_path):
    add_rows(path := yard_study(tmp_path / "a.gpkg"), "faults", [None], current=8000, time=0.5)
    engineer.open(path)
    assert engineer.figure("GPR") == pytest.approx(8000 * engineer.figure("Resistance"))


def test_what_the_toolbox_mapped_is_marked_once_the_study_changes(engineer, yard):
    processing.runAndLoadResults("earthrisk:runstudy", {"STUDY": str(yard), "ZONES": TEMPORARY})
    engineer.wait()
    (zones,) = (
        each for each in engineer.project.mapLayers().values() if each.providerType() == "memory"
    )
    node = engineer.project.layerTreeRoot().findLayer(zones.id())
    assert node.isVisible()
    engineer.type("CURRENT", "3000")
    engineer.wait()
    assert (node.isVisible(), zones.name()[-13:]) == (False, "(earlier run)")
