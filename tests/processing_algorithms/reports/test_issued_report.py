"""The title block, the first page, the places and the annexes."""

import re
from pathlib import Path

import pytest
from drawing import ORIGIN, UTM, layer, mesh, run, saved
from example import example_parameters
from headless import ROOT
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsProject
from report_cases import page_of, text_of
from shapely.affinity import translate
from shapely.geometry import Point, box

from earthrisk.processing_algorithms.framework import run as run_module
from earthrisk.processing_algorithms.layers.frame import Frame
from earthrisk.processing_algorithms.reports.earthing import site_maps
from earthrisk.processing_algorithms.reports.earthing.references import VALIDATIONS
from earthrisk.processing_algorithms.reports.markup import typeset
from earthrisk.processing_algorithms.reports.site_view import Bearings
from earthrisk.processing_algorithms.reports.title_block import TitleBlock

LOGO = (ROOT / "docs" / "images" / "new-study.png").read_bytes()
BLOCK = TitleBlock("A & B", "Yard", "D-14", "C", "Author", "Checker", LOGO, "a.gpkg", "ab" * 32)


def first_page(page):
    return text_of(page[: page.index('id="section-2"')])


@pytest.mark.parametrize("has_edits", [False, True])
def test_the_title_block_is_printed_and_signed(small_site, monkeypatch, tmp_path, has_edits):
    block = TitleBlock(**vars(BLOCK) | {"has_unsaved_edits": has_edits})
    monkeypatch.setattr(run_module, "TitleBlock", lambda: block)
    page = page_of("estimategrid", **small_site, REPORT_PDF=str(tmp_path / "report.pdf"))
    text = first_page(page)
    for entry in ("ClientA & B", "ProjectYard", "numberD-14", "RevisionC", "filea.gpkg", "ab" * 32):
        assert f"{entry}|" in text
    assert ("edits that were not saved" in text) == has_edits
    assert '<img alt="Logo"' in page
    assert "Prepared by|Author|||\nChecked by|Checker|||" in text_of(page)
    assert b"/Subtype /Image" in (tmp_path / "report.pdf").read_bytes()


def test_the_first_page_concludes_and_leaves_the_settings_to_an_annex(small_site):
    given = {"CURRENT": 100, "TIME": 0.5, "RHO_S": 3000, "ACCEPT": "default_used"}
    page = page_of("earthingstudy", **small_site | given)
    text = first_page(page)
    assert "Conclusion. The earthing meets the limits of NBR 15751" in text
    assert "The pass holds only if the conditions below are met." in text
    assert "Accepted by the author|" in text
    assert "Condition|“Earth fault current” was not given" in text
    for value in ("100 A for 0.5 s", "Soil|100 Ω·m", "0.1 m of 3000 Ω·m", "contacts a year"):
        assert value in text
    assert "Snapping" not in text
    assert "Snapping distance (m)|0.05" in text_of(page[page.index('id="annex-A"') :])


def test_a_fleets_first_page_has_the_conditions_of_its_sites():
    grids = mesh(20, 3) + [translate(each, 300) for each in mesh(20, 3)]
    conductors = layer("grids", grids, site=["A"] * 6 + ["B"] * 6, depth=0.5, diam_mm=10.0)
    page = page_of("earthingstudy", CONDUCTORS=conductors, RESISTIVITIES="100", CURRENT=60)
    text = first_page(page)
    assert "Pass, on the terms below" in text
    assert re.search(r"Condition\|[AB]: “Earth fault current” .* at [AB] too", text)


def test_two_runs_give_the_same_bytes_wherever_the_files_are(small_site, tmp_path):
    pages = []
    for name in ("here", "there"):
        (tmp_path / name).mkdir()
        path = saved(small_site["CONDUCTORS"], tmp_path / name / "grid.gpkg")
        given = {"CONDUCTORS": f"{path}|layername=grid", "N_G": 4}
        pages.append(page_of("earthingstudy", **small_site | given))
    assert pages[0] == pages[1]
    assert "Conductors|grid, 6 records" in text_of(pages[0])


def in_utm(x, y, crs):
    systems = map(QgsCoordinateReferenceSystem, (crs, UTM))
    point = QgsCoordinateTransform(*systems, QgsProject.instance()).transform(x, y)
    return point.x() - ORIGIN[0], point.y() - ORIGIN[1]


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326", "EPSG:3857"])
def test_the_worst_places_are_given_in_the_users_crs(crs):
    """A gate 6 m off the grid is, by far, the worst place to touch. It reaches 1 m."""
    site = {
        "CONDUCTORS": layer("grid", mesh(20, 3), crs=crs, depth=0.5, diam_mm=10.0),
        "ASSETS": layer("gate", [Point(26, 10)], crs=crs),
    }
    text = text_of(
        page_of("earthingstudy", **site, RESISTIVITIES="100", CURRENT=300, CELL_SIZE=0.5)
    )
    assert f"The worst places ({crs} – " in text
    for label in ("Touch at the least margin", "Greatest risk of death"):
        place = re.search(rf"{label}\|[^|\n]*\|([-\d.]+)\|([-\d.]+)\|", text).groups()
        assert in_utm(*map(float, place), crs) == pytest.approx((27, 10), abs=0.5)


@pytest.mark.parametrize(
    ("crs", "centre", "north"),
    [
        ("EPSG:4326", (-45, -20), (0, 1)),
        ("EPSG:2263", (984_250, 200_000), (0, 1)),  # in feet, on its central meridian
        ("EPSG:2053", (0, 2_900_000), (0, -1)),  # its Y runs to the south
    ],
)
def test_a_maps_ticks_stand_at_their_coordinates_and_its_arrow_points_north(crs, centre, north):
    system = QgsCoordinateReferenceSystem(crs)
    frame = Frame.around(QgsPointXY(*centre), system, QgsProject.instance().transformContext())
    placed = next(layer("p", [f"POINT({centre[0]} {centre[1]})"], crs=crs).getFeatures())
    x, y = frame.bring(placed.geometry(), system).coords[0]
    view = Bearings(frame, system).view(box(x - 50, y - 40, x + 50, y + 40).bounds)
    assert view.north == pytest.approx(north, abs=0.01)
    for axis, ticks in enumerate(view.ticks):
        assert len(ticks) > 1
        for place, text in ticks:
            point = frame.send(Point((place, y - 40) if axis == 0 else (x - 50, place)), system)
            assert point.asPoint()[axis] == pytest.approx(float(text), abs=1e-7)


def test_the_soil_has_only_its_known_digits_and_every_reading():
    survey = example_parameters()["SURVEY"]
    text = text_of(page_of("soilmodel", SURVEY=survey))
    assert "11 m of 2300 Ω·m over 90 Ω·m" in text
    assert "2|90 (5.7 to 1300)|" in text
    printed = re.findall(r"^\w\|\d+\|([\d.]+)\|(?:Used|Dropped)", text, re.MULTILINE)
    given = re.findall(r'"rho_a": ?([\d.]+)', Path(survey).read_text("utf-8"))
    assert sorted(map(float, printed)) == sorted(map(float, given)) != []


def test_an_output_left_from_an_earlier_run_is_named(small_site, tmp_path):
    left = {"ASSET_RESULTS": str(tmp_path / "assets.csv"), "ZONES": str(tmp_path / "zones.gpkg")}
    for _ in range(2):
        assert "from an earlier run" not in page_of("earthingstudy", **small_site | left)
    (tmp_path / "assets.csv").write_text("earlier")
    assert "nothing to write to 'assets.csv'" in page_of("earthingstudy", **small_site | left)


def test_nothing_is_drawn_where_no_report_is_wanted(small_site, monkeypatch):
    monkeypatch.setattr(site_maps.SiteMaps, "__init__", lambda *_: pytest.fail("a map was begun"))
    grids = mesh(20, 3) + [translate(each, 300) for each in mesh(20, 3)]
    fleet = {"CONDUCTORS": layer("grids", grids, site=["A"] * 6 + ["B"] * 6), "OUTLINE": None}
    for inputs in (small_site, small_site | fleet):
        assert run("earthingstudy", **inputs)["VERDICT"]


def test_symbols_get_their_indices_and_names_do_not():
    assert typeset("R_B, ρ_s and U_Tp") == "R<sub>B</sub>, ρ<sub>s</sub> and U<sub>Tp</sub>"
    for name in ("Layer 'R_B'", "T_1", "SE_A", "A_north", "C_D.gpkg"):
        assert typeset(name) == name


def test_the_annex_agrees_with_the_validation_page():
    """Each bound is above the widest tested gap there, and less than twice it."""
    _, *parts = (ROOT / "docs" / "validation.md").read_text("utf-8").split("\n## ")
    assert [each.partition("\n")[0] for each in parts] == [each.heading for each in VALIDATIONS]
    for part, stated in zip(parts, VALIDATIONS, strict=True):
        unit = "points" if stated.in_points else "%"
        gaps = re.findall(rf"\| ([-+][\d.]+) {unit} \| \d", part)
        assert stated.gap / 2 < max(abs(float(each)) for each in gaps) <= stated.gap, stated.heading
