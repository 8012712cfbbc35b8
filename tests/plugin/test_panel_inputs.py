"""What goes into a study through the panel: the start, settings, tables, sheets and tools."""

import math
from pathlib import Path

import pytest
from drawing import TEMPORARY, column, mesh, run
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsVectorLayerUtils
from qgis.gui import QgsAttributeForm, QgsGui
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLineEdit, QMessageBox, QScrollArea
from shapely.geometry import LineString, Point, box
from studies import add_rows, layers_in, new_study, query, stored_study, yard_study
from window import click, type_into, wait_until

from earthrisk.plugin.panel.sheet_dialog import _MEANINGS, SheetDialog
from earthrisk.plugin.panel.start_dialog import StartDialog
from earthrisk.plugin.workbench import toolbox
from earthrisk.processing_algorithms.framework.stored_settings import settable
from earthrisk.processing_algorithms.reports.numbers import figure


def start(engineer, folder, name="site", kind=0, where=0, **texts):
    engineer.desktop.actions["new"].trigger()
    dialog = engineer.panel.findChildren(StartDialog)[-1]
    dialog.kind.setCurrentIndex(kind)
    dialog.where.setCurrentIndex(where)
    dialog.folder.setFilePath(str(folder))
    for field, text in (texts | {"name": name}).items():
        getattr(dialog, field).setText(text)
    click(dialog, "Create")
    return dialog


def paste(engineer, table, text):
    engineer.view.open_table(table)
    dialog = engineer.view.dialogs[table]
    QApplication.clipboard().setText(text)
    QTest.keyClick(dialog.editor, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    return dialog


def use_tool(engineer, name, mode=0, **typed):
    engineer.view.open_tool(name)
    dialog = engineer.view.dialogs[name]
    if mode:
        dialog.mode.setCurrentIndex(mode)
    for parameter, text in typed.items():
        if parameter == "file":
            dialog.file.setFilePath(str(text))
        else:
            dialog.form.store(parameter, text)
    dialog.go.click()
    wait_until(lambda: dialog.job is None)
    said = dialog.account.toPlainText()
    dialog.close()
    engineer.wait()
    return said


def counts(engineer):
    return [engineer.study.document.count(each) for each in ("conductors", "rods")]


def codes(engineer):
    return {each.code: each for each in engineer.study.outcome.findings}


def test_from_nothing_to_a_first_verdict(engineer, tmp_path):
    start(engineer, tmp_path, length="30", breadth="20")
    engineer.wait()
    assert engineer.project.snappingConfig().enabled()
    assert engineer.iface.canvas.extent().contains(
        engineer.study.document.layer("outline").extent()
    )
    assert "✓ Draw the fence" in engineer.view.findings.toPlainText()
    paste(engineer, "readings", "1\t100\n2\t100,5\n4\t99\n8\t100\n32\t100\n")
    engineer.wait()
    assert len(engineer.view.chart.curve.used) == 5
    engineer.type("CURRENT", "3000")
    engineer.type("SOIL_SAMPLES", "0")
    use_tool(engineer, "generategrid")
    assert engineer.title == "Fail"
    # Sverak's formula for 32 by 22 m, with 8 by 6 conductors at 0.5 m.
    area, length = 32 * 22, 8 * 22 + 6 * 32
    sverak = 100 * (1 / length + (1 + 1 / (1 + 0.5 * math.sqrt(20 / area))) / math.sqrt(20 * area))
    assert engineer.figure("Resistance") == pytest.approx(sverak, rel=0.1)
    assert "no_crs" not in codes(engineer)


def test_a_study_of_shielding_starts_with_its_area_for_masts(engineer, tmp_path):
    start(engineer, tmp_path, kind=2, length="30", breadth="20")
    study = engineer.study
    assert (study.subject.algorithm, study.document.count("mast_areas")) == ("shielding", 1)


def test_a_site_in_degrees_is_drawn_in_its_utm_zone(engineer, tmp_path):
    start(
        engineer,
        tmp_path,
        where=1,
        latitude="-19,870",
        longitude="-43.960",
        length="40",
        breadth="30",
    )
    outline = engineer.study.document.layer("outline")
    assert outline.crs().authid() == engineer.project.crs().authid() == "EPSG:32723"
    to_degrees = QgsCoordinateTransform(
        outline.crs(), QgsCoordinateReferenceSystem("EPSG:4326"), engineer.project
    )
    drawn = next(outline.getFeatures()).geometry()
    centre = to_degrees.transform(drawn.centroid().asPoint())
    assert (centre.y(), centre.x(), drawn.area()) == pytest.approx((-19.87, -43.96, 1200))


@pytest.mark.parametrize(
    ("given", "refusal"),
    [
        ({"name": ""}, "Give the study a name"),
        ({"name": "taken"}, "'taken.gpkg' exists"),
        ({"length": "40"}, "Give both sides"),
        ({"where": 1, "latitude": "-119", "longitude": "-43"}, "must be at least -84"),
    ],
)
def test_the_start_refuses_slips(engineer, tmp_path, given, refusal):
    (tmp_path / "taken.gpkg").write_text("mine")
    assert refusal in start(engineer, tmp_path, **given).notice.text()
    assert [each.name for each in tmp_path.iterdir()] == ["taken.gpkg"]


def test_every_setting_has_one_place(engineer, yard):
    for subject in range(3):
        engineer.panel.choose_subject(subject)
        placed = [name for form in engineer.view.forms for name in form.parameters]
        assert sorted(placed) == sorted(settable(engineer.view.algorithm))


@pytest.mark.parametrize("typed", ["31,500", "12 m"])
def test_a_field_never_shows_what_the_study_does_not_hold(engineer, yard, typed):
    engineer.type("CURRENT", typed)
    assert engineer.field("CURRENT").text() == "200"
    assert "No verdict" in engineer.view.verdict.banner.text()
    engineer.desktop.actions["report"].trigger()  # which would otherwise ask for a file
    assert engineer.view.refused.isVisible()
    click(engineer.view, "Keep the earlier value")
    assert engineer.title == "Pass"
    assert query(yard, "select value from settings where name = 'CURRENT'") == [("200",)]


def test_a_list_takes_decimal_commas_and_is_stored_beyond_doubt(engineer, yard):
    engineer.type("RESISTIVITIES", "123,4560; 80,5")
    engineer.type("THICKNESSES", "10 ft")
    engineer.wait()
    expected = run(
        "earthingstudy",
        **layers_in(yard, "conductors"),
        CURRENT=200,
        RESISTIVITIES="123.4560;80.5",
        THICKNESSES="3.0480",
    )
    assert engineer.figure("Resistance") == pytest.approx(expected["RESISTANCE"])


def test_a_finding_is_accepted_and_withdrawn_in_the_panel_for_one_subject_only(engineer, yard):
    engineer.type("CURRENT", "20")
    engineer.wait()
    assert engineer.title == "Undecided"
    engineer.view.places.show(codes(engineer)["unusual_current"])
    assert engineer.view.tabs.currentWidget().isAncestorOf(engineer.field("CURRENT"))
    engineer.view.set_accepted("unusual_current", True)
    engineer.wait()
    assert (engineer.title, run("runstudy", STUDY=str(yard))["VERDICT"]) == ("Pass", "pass")
    assert "Accepted findings: 1" in engineer.view.verdict.banner.text()
    assert engineer.study.document.text("lightningrisk", "ACCEPT") == ""
    assert "Withdraw" in engineer.view.findings.toPlainText().splitlines()[1]
    engineer.view.findings.anchorClicked.emit(QUrl("do:1"))
    engineer.wait()
    assert engineer.title == "Undecided"
    engineer.view.set_accepted("unusual_current", True)
    engineer.type("CURRENT", "200")
    engineer.wait()
    assert "Withdraw" in engineer.view.findings.toPlainText()
    engineer.view.set_accepted("unused_acceptance", False)
    assert engineer.study.document.text("earthingstudy", "ACCEPT") == ""


def test_a_finding_about_a_feature_zooms_to_it(engineer, yard):
    engineer.draw("conductors", LineString([(60, 60), (64, 60)]), depth=0.5, diam_mm=10.0)
    engineer.wait()
    located = next(each for each in engineer.study.outcome.findings if each.at)
    engineer.view.places.show(located)
    centre = engineer.iface.canvas.center()
    assert (centre.x(), centre.y()) == pytest.approx((500_062, 7_800_060), abs=3)


def test_new_metal_takes_only_the_sizes_that_are_set(engineer, yard):
    conductors = engineer.study.document.layer("conductors")
    engineer.type("DEPTH", "0,8")
    new = QgsVectorLayerUtils.createFeature(conductors)
    assert (new["depth"], bool(new["diam_mm"])) == (0.8, False)


def test_a_pasted_table_is_taken_whole_or_not_at_all(engineer, yard):
    dialog = paste(engineer, "faults", "Bus\t300\t0,5\t1\nLine\tlots\t0,5\t2\n")
    assert "Row 2, 'current': 'lots' is not a number of A" in dialog.notice.text()
    assert engineer.study.document.count("faults") == 0
    paste(engineer, "faults", "Bus\t300\t0,5\t1\nLine\t3 kA\t0,125\t2\n")
    engineer.wait()
    assert column(engineer.study.document.layer("faults"), "time") in ([0.5, 0.125], [0.125, 0.5])
    assert engineer.title == "Fail"
    QTest.keyClick(dialog.editor, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    engineer.wait()
    assert (engineer.title, dialog.editor.rows.rowCount()) == ("Pass", 1)


def test_a_sheet_that_is_not_understood_is_corrected_column_by_column(engineer, yard):
    engineer.study.document.store({"RESISTIVITIES": None, "SOIL_SAMPLES": "0"})
    ohms = [(feet, 100 / (2 * math.pi * 0.3048 * feet)) for feet in (3, 6, 12, 24, 100)]
    text = "".join(f"{n}\t{feet}\t{r:.5f}\n" for n, (feet, r) in enumerate(ohms, 1))
    sheet = paste(engineer, "readings", f"Ponto\tAfast.\tAparelho\n{text}").findChild(SheetDialog)
    for column_number, heading in enumerate(("-", "a (ft)", "R (ohm)")):
        sheet.cells.cellWidget(0, column_number).activated.emit(list(_MEANINGS).index(heading))
    sheet.use.click()
    engineer.wait()
    readings = column(engineer.study.document.layer("readings"), "rho_a")
    assert readings == pytest.approx([100] * 5, rel=1e-3)  # 2πaR
    assert "From the import of 'pasted cells'" in codes(engineer)["probe_depth_assumed"].message


@pytest.mark.parametrize("heading", [each for each in _MEANINGS if each])
def test_the_reader_of_sheets_knows_every_heading_on_offer(heading):
    from earthrisk.core.tables.surveys.headers import Role, classify

    assert heading == "-" or classify(heading).role not in (Role.OTHER, Role.ONE_LINE)


@pytest.mark.parametrize("columns", ["AB/2 (m),MN (m),rho_a", "AB/2 (m),rho_a"])
def test_a_schlumberger_sheet_gives_the_same_soil_from_within_the_study(engineer, yard, columns):
    rows = zip(
        (1.5, 3, 6, 12, 24, 48), (0.5, 0.5, 1, 2, 4, 8), (290, 255, 170, 115, 103, 101), strict=True
    )
    lines = [",".join(map(str, each if "MN" in columns else each[::2])) for each in rows]
    (file := yard.with_name("sheet.csv")).write_text("\n".join([columns, *lines]))
    engineer.study.document.store({"RESISTIVITIES": None, "SOIL_SAMPLES": "0"})
    engineer.view.open_table("readings")
    engineer.view.dialogs["readings"].read_sheet(file)
    engineer.view.findChild(SheetDialog).use.click()
    engineer.wait()
    direct = run(
        "earthingstudy",
        **layers_in(yard, "conductors outline"),
        SURVEY=str(file),
        CURRENT=200,
        TIME=0.5,
        CONTACTS=10,
        MARGIN=5,
        SOIL_SAMPLES=0,
    )
    assert engineer.figure("Resistance") == pytest.approx(direct["RESISTANCE"], rel=1e-4)
    assert engineer.study.outcome.verdict == direct["VERDICT"]


def test_a_generated_grid_replaces_the_main_one_and_is_undone_as_one_step(engineer, tmp_path):
    path = yard_study(tmp_path / "a.gpkg")
    add_rows(path, "rods", [Point(40, 0)], length=2, electrode="fence")
    engineer.open(path)
    use_tool(engineer, "generategrid", SPACING="9", ROD_LENGTH="3")
    assert counts(engineer) == [3, 9]
    engineer.panel.undoing.click()
    engineer.wait()
    assert counts(engineer) == [8, 1]
    stack = engineer.study.document.layer("conductors").undoStack()
    for step, expected in ((stack.redo, [3, 9]), (stack.undo, [8, 1])):
        step()
        engineer.wait()
        assert counts(engineer) == expected
    assert query(path, "select count(*) from conductors") == [(8,)]
    assert engineer.study.document.text("earthingstudy", "ROD_LENGTH") == ""


def test_the_findings_of_an_import_stay_with_its_rows(engineer, yard):
    pairs = (each.coords for each in mesh(20, 3))
    lines = "".join(
        f"0\nLINE\n8\nGRID\n10\n{a[0]}\n20\n{a[1]}\n11\n{b[0]}\n21\n{b[1]}\n" for a, b in pairs
    )
    (file := yard.with_name("plan 2.dxf")).write_text(
        f"0\nSECTION\n2\nENTITIES\n{lines}0\nENDSEC\n0\nEOF\n"
    )
    said = use_tool(engineer, "importdrawing", file=file, ORIGIN="500000,7800000")
    assert "120 m of conductor" in said
    assert engineer.study.document.layer("conductors").extent().xMaximum() == pytest.approx(500_020)
    assert "From the import of 'plan 2.dxf'" in codes(engineer)["units_assumed"].message
    engineer.panel.undoing.click()
    engineer.wait()
    assert "units_assumed" not in codes(engineer)
    engineer.study.document.layer("conductors").undoStack().redo()
    engineer.panel.saving.click()
    assert "plan 2.dxf" in run("runstudy", STUDY=str(yard))["WARNINGS"]


@pytest.mark.parametrize("mode", [0, 1])
def test_a_design_goes_into_the_study_and_passes_there(engineer, tmp_path, mode):
    path = yard_study(tmp_path / "a.gpkg", CURRENT="480", STANDARD="0")
    add_rows(
        path,
        "conductors",
        [LineString([(60, 0), (60, 5)])],
        depth=0.5,
        diam_mm=10,
        electrode="gate",
    )
    add_rows(path, "assets", [LineString([(60, 0), (60, 5)])], electrode="gate")
    engineer.open(path)
    assert engineer.title == "Fail"
    said = use_tool(engineer, "designgrid", mode)
    assert "The design's verdict: Pass" in said
    assert engineer.title == "Pass"
    kept = [
        each.id()
        for each in engineer.study.document.layer("conductors").getFeatures()
        if each.id() > 0
    ]
    assert len(kept) == 8 * mode + 1
    assert (tmp_path / "a.results" / "design.pdf").read_bytes().startswith(b"%PDF")


def test_sensitivity_starts_from_the_studys_own_risk(engineer, tmp_path):
    path = yard_study(tmp_path / "a.gpkg", CURRENT="")
    add_rows(path, "faults", [None], current=900, time=0.5, per_year=1)
    add_rows(path, "faults", [None], current=800, time=0.7, per_year=2)
    add_rows(
        path,
        "exposure",
        [box(0, 0, 10, 10)],
        contacts=300,
        duration=3,
        footwear="safety",
        path="right_hand_feet",
    )
    add_rows(path, "surfaces", [box(-2, -2, 22, 22)], rho_s=500, thickness=0.1)
    engineer.open(path)
    risk, values = (
        engineer.figure("Yearly risk"),
        engineer.study.outcome.handed_on["risksensitivity"],
    )
    assert 0 < risk == pytest.approx(run("risksensitivity", **values)["RISK"], rel=1e-6)
    assert "Open sensitivity.pdf" in use_tool(engineer, "risksensitivity")
    assert figure(risk) in (tmp_path / "a.results" / "sensitivity.html").read_text("utf-8")


def test_the_shipped_model_opens_with_the_studys_survey_and_settings(engineer, tmp_path):
    path = yard_study(
        tmp_path / "a.gpkg", RESISTIVITIES="", CURRENT="", GROWTH="1.3", SOIL_SAMPLES="0"
    )
    add_rows(path, "survey", [LineString([(0, 0), (30, 0)])], line="A")
    add_rows(path, "faults", [None], current=900, time=0.5, per_year=2)
    query(
        path,
        "insert into readings (line, spacing, rho_a) values ('A', 1, 100), ('A', 4, 99), ('A', 32, "
        "100)",
    )
    engineer.open(path)
    values, left_out = toolbox.dialog_values(engineer.study, "surveytoalarp")
    assert "Margin of the rasters (m)" in left_out
    zones = run("surveytoalarp", **values, **{"fatalityrisk:ZONES": TEMPORARY})[
        "fatalityrisk:ZONES"
    ]
    assert max(column(zones, "p_fatal")) == pytest.approx(engineer.figure("Yearly risk"), rel=0.01)


def test_the_title_block_is_kept_and_starts_no_run(engineer, yard):
    type_into(engineer.view.report.fields["CLIENT"], "North Grid")
    logo = QImage(1200, 300, QImage.Format.Format_RGB32)
    logo.fill(0)
    logo.save(str(file := yard.with_name("logo.jpg")))
    engineer.view.report.set_logo(file)
    file.unlink()
    assert (engineer.title, engineer.study.is_idle) == ("Pass", True)
    report = Path(run("runstudy", STUDY=str(yard), REPORT=TEMPORARY)["REPORT"]).read_text("utf-8")
    assert "North Grid" in report
    assert engineer.study.document.settings["LOGO"] in report


def test_a_study_of_the_first_release_is_upgraded_only_when_asked(engineer, tmp_path):
    path = stored_study(tmp_path, "format-1-lightning")
    engineer.open(path)
    assert engineer.view is None
    assert not query(path, "select 1 from sqlite_master where name = 'settings'")
    click(engineer.panel, "Upgrade the study")
    engineer.wait()
    engineer.type("N_G", "3")
    engineer.wait()
    assert engineer.title == "Fail"
    assert engineer.study.document.layer("conductors").fields().indexOf("imported") > 0
    assert (tmp_path / "format-1-lightning.format-1.gpkg").is_file()


def test_a_file_that_is_no_study_is_refused(engineer, tmp_path):
    (path := tmp_path / "roads.gpkg").write_text("no")
    engineer.open(path)
    assert "'roads.gpkg' is not a study" in engineer.panel.notice.text()
    assert engineer.project.mapLayers() == {}


def test_help_shows_the_manual_and_follows_its_links(engineer, tmp_path):
    engineer.open(new_study(tmp_path / "a.gpkg"))
    engineer.desktop.actions["help"].trigger()
    text = engineer.desktop.manual.text
    assert text.toPlainText().startswith("The study and its panel")
    text.anchorClicked.emit(QUrl("tutorial-earthing.md"))
    assert text.toPlainText().startswith("Tutorial")


def test_a_table_does_not_close_in_silence_over_a_refused_cell(engineer, yard, monkeypatch):
    dialog, warnings = paste(engineer, "faults", "Bus\t12,500"), []
    monkeypatch.setattr(QMessageBox, "warning", lambda *given: warnings.append(given[2]))
    dialog.close()
    assert dialog.isVisible()
    assert "two ways" in warnings[0]


def test_the_grid_takes_new_sizes_only_when_asked(engineer, yard):
    engineer.type("DIAMETER", "1")
    engineer.type("FAULT_CURRENT", "2000")
    engineer.wait()
    assert engineer.title == "Pass"
    click(engineer.view, "Give the grid these sizes")
    engineer.wait()
    # A wire of 1 mm is no equipotential either.
    assert engineer.study.outcome.failures == (
        "touch voltage is over its limit",
        "a conductor overheats",
    )
    assert set(column(engineer.study.document.layer("conductors"), "depth")) == {0.5}


@pytest.mark.parametrize(("typed", "stored"), [("8,5", 8.5), ("0,125", 0.125), ("8.5", 8.5)])
def test_a_decimal_comma_in_a_form_is_not_dropped(engineer, yard, typed, stored):
    QgsGui.editorWidgetRegistry().initEditors()
    outline = engineer.study.document.layer("outline")
    outline.startEditing()
    form = QgsAttributeForm(outline, next(outline.getFeatures()))
    field = form.findChild(QLineEdit, "height")
    engineer.desktop.forms.watch(None, field)
    QTest.keyClicks(field, typed)
    QTest.keyClick(field, Qt.Key.Key_Return)
    form.save()
    assert column(outline, "height") == [stored]


def test_a_form_with_long_options_fits_a_small_window(engineer, yard):
    QgsGui.editorWidgetRegistry().initEditors()
    form = QgsAttributeForm(engineer.study.document.layer("lines"))
    engineer.desktop.forms.watch(None, form.findChild(QLineEdit, "length"))
    form.resize(650, 500)
    form.show()
    QApplication.processEvents()
    shown = [each for each in form.findChildren(QScrollArea) if each.isVisible()]
    hidden_widths = [each.horizontalScrollBar().maximum() for each in shown]
    sip.delete(form)
    assert hidden_widths == [0]
