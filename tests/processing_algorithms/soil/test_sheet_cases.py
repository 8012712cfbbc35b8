"""The sheets hold readings, by image series, of 100 Ω·m, 3 m thick, over 500 Ω·m."""

import pytest
from drawing import TEMPORARY, column, rows, run
from headless import ROOT
from sheet_writer import write_sheets

DATA = ROOT / "tests" / "data"


def sheet(case):
    return str(next(DATA.glob(f"*/{case}_*")))


@pytest.mark.parametrize(
    ("case", "given"),
    [
        ("B10", {}),
        ("C4", {"ARRAY": 1}),
        (
            "D1",
            {
                "SURVEY_RESISTANCE_FIELD": "Reading",
                "SURVEY_SPACING_FIELD": "AB/2",
                "SURVEY_MN_FIELD": "MN/2",
            },
        ),
        ("D2", {"SURVEY_RHO_A_FIELD": "SE1", "SURVEY_SPACING_FIELD": "AB/2"}),
        ("K10", {"ARRAY": 2, "HEADINGS": "AB/2; MN; rho_a"}),
        ("K11", {"SURVEY_SPACING_FIELD": "a_m", "SURVEY_RESISTANCE_FIELD": "res_ns_ohm"}),
        ("K12", {"HEADER_ROW": 1}),
    ],
)
def test_a_sheet_with_the_users_word(case, given):
    result = run("soilmodel", SURVEY=sheet(case), OUTPUT=TEMPORARY, **given)
    assert column(result["OUTPUT"], "rho") == pytest.approx([100, 500], rel=2e-3)
    assert column(result["OUTPUT"], "thickness")[0] == pytest.approx(3, rel=2e-3)


@pytest.mark.parametrize(("case", "current"), [("A1", 1000), ("B1", 150), ("C1", 150)])
def test_a_failing_site_fails(case, current):
    site = {
        "CONDUCTORS": str(DATA / "tables" / "grid_20m.kml"),
        "OUTLINE": str(DATA / "tables" / "outline_20m.kml"),
        **{"CURRENT": current, "TIME": 0.5, "STANDARD": 1, "ACCURACY": 1, "OUTPUT": TEMPORARY},
    }
    result = run("earthingstudy", SURVEY=sheet(case), SOIL_SAMPLES=0, **site)
    assert (result["VERDICT"], result["SAFE"]) == ("fail", 0)
    if case != "A1":
        true = run("earthingstudy", RESISTIVITIES="100;500", THICKNESSES="3", **site)
        found, expected = (rows(each["OUTPUT"])[0]["r_grid"] for each in (result, true))
        assert found == pytest.approx(expected, rel=2e-3)


def test_the_report_says_how_the_sheet_was_read(tmp_path):
    run("soilmodel", SURVEY=sheet("B4"), OUTPUT=TEMPORARY, REPORT=str(tmp_path / "a.html"))
    text = (tmp_path / "a.html").read_text("utf-8")
    for words in ("Header: row 2.", "spacing [feet, from", "Array: Wenner", "Readings: 6."):
        assert words in text


@pytest.mark.parametrize("kind", ["xlsx", "ods", "xls"])
def test_the_lines_of_a_structure_in_any_workbook(tmp_path, kind):
    def risk(lines):
        school = str(DATA / "lightning" / "table_school.geojson")
        result = run("lightningrisk", STRUCTURES=school, LINES=str(lines), OUTPUT=TEMPORARY)
        return rows(result["OUTPUT"])[0]["r1"]

    plain = DATA / "lightning" / "table_lines.csv"
    cells = [["Lines of the school"], *(e.split(";") for e in plain.read_text().splitlines())]
    assert risk(write_sheets(tmp_path / f"a.{kind}", Lines=cells)) == risk(plain)


def test_each_site_of_a_fleet_gets_its_own_rows_of_every_sheet(tmp_path):
    def page(spacing):
        return [
            ["site", "Spacing in feet", "rho (ohm-m)"],
            ["A", spacing, 100],
            ["B", spacing, 300],
        ]

    survey = write_sheets(tmp_path / "a.ods", First=page(3), Second=page(60))
    given = {"CONDUCTORS": str(DATA / "tables" / "two_sites.geojson"), "CURRENT": 100}
    fitted, uniform = (
        {
            row["site"]: row["r_grid"]
            for row in rows(
                run("earthingstudy", **given, **soil, SOIL_SAMPLES=0, OUTPUT=TEMPORARY)["OUTPUT"]
            )
        }
        for soil in ({"SURVEY": str(survey)}, {"RESISTIVITIES": "100"})
    )
    assert fitted == pytest.approx({"A": uniform["A"], "B": 3 * uniform["B"]}, rel=1e-3)
