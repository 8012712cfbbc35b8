import re
from pathlib import Path

import pytest
from case_layers import HOUSE, assessed, house, layers_of
from drawing import TEMPORARY, layer, run
from headless import ROOT
from qgis.core import QgsRenderContext
from report_cases import text_of
from shapely.affinity import translate
from shapely.geometry import Point

from earthrisk.processing_algorithms.layers.styles import lightning_styles
from earthrisk.processing_algorithms.reports.numbers import figure

FOLDER = ROOT / "examples" / "lightning_village"
VILLAGE = {path.stem.upper(): str(path) for path in FOLDER.iterdir() if path.suffix != ".md"}


@pytest.fixture
def page(tmp_path):
    """The text of a report, with a bar between the cells of its tables."""

    def read(algorithm="lightningrisk", **parameters):
        path = run(algorithm, REPORT=str(tmp_path / "report.html"), **parameters)["REPORT"]
        html = re.sub("<img[^>]*>", "[chart]", Path(path).read_text("utf-8"))
        return text_of(html).replace("\n", "")

    return read


def test_the_example_gives_what_its_readme_says():
    """The house and the office are published in Annex E. The rest is our own past output."""
    readme = (FOLDER / "README.md").read_text("utf-8")
    stated = re.findall(r"^\| (\w+) \|.*\| ([\d.e-]+) \| (\w+) \|$", readme, re.MULTILINE)
    found = [(row["structure"], row["r1"], row["verdict"]) for row in assessed(**VILLAGE)]
    assert found == [(name, pytest.approx(float(r1), 3e-3), end) for name, r1, end in stated]


def test_a_report_shows_each_factor_with_its_table_and_marks_defaults(page):
    text = page(STRUCTURES=house(p_b="IV"))
    assert "P_B|Lightning protection system|B.2|0.2 (IV)|" in text
    assert "L_F|Loss of life by physical damage|C.2|0.1 (dwelling)|" in text
    assert "C_D|Location|A.1|1 (isolated) *|" in text
    assert "P_A|0.2|P_C|1|P_M|1|L_A|1×10⁻⁷|L_B|1×10⁻⁴|" in text
    assert text.count("[chart]") == 2  # with the plan


def test_a_report_concludes_places_the_structures_and_words_its_assumptions(page):
    """The sizes are those of Annex E's office."""
    text = page(**VILLAGE)
    assert "protection is needed, for: barn; office; church; house." in text
    assert re.search(r"office\|[-\d.]+\|[-\d.]+\|40.0 × 20.0\|25\|", text)
    assert "Location: C_D = 1 (×1); Risk of explosion: no;" in text


def test_a_report_shows_the_published_components_and_costs(page):
    text = page(**layers_of("E3-office"))
    assert "R1|2.20×10⁻⁸|0|8.88×10⁻⁵|7.12×10⁻⁶|6.23×10⁻⁷|" in text
    assert "C_RL|271|" in page(**layers_of("E4-hospital-a"))


@pytest.mark.parametrize("edition", range(3))
@pytest.mark.parametrize("algorithm", ["lightningrisk", "lightningprotection"])
def test_a_report_says_what_no_example_checks(page, algorithm, edition):
    text = page(algorithm, **VILLAGE, EDITION=edition, REPORT_LIMIT=2)
    assert "No published example checks" in text
    assert text.count("[chart]") == 3  # with the plan
    assert "The 2 at greatest risk" in text


@pytest.mark.parametrize("edition", range(3))
def test_a_structure_with_no_risk_or_an_odd_name_has_a_report(page, edition):
    zones = layer("zones", zone=["$a_{<b>", "$$"], t_z=0.0, r_f="none", t_e=0.0)
    accepted = "unusual_t_z; unusual_t_e; zones_may_be_partial"
    text = page(STRUCTURES=house(f_t="none"), ZONES=zones, EDITION=edition, ACCEPT=accepted)
    assert "Passes" in text
    zones = layer("zones", zone=["$a_{<b>$"])
    assert "Fails" in page(STRUCTURES=house(), ZONES=zones, EDITION=edition)


@pytest.mark.parametrize(
    ("value", "shown"),
    [(0, "0"), (1e-5, "1×10⁻⁵"), (1.0004e-5, "1.00×10⁻⁵"), (0.2, "0.2"), (45238.9, "45\u202f239")],
)
def test_figures_do_not_look_exact_when_they_are_not(value, shown):
    assert figure(value) == shown


def legend_of(output, style):
    style(output)
    renderer, context = output.renderer().clone(), QgsRenderContext()
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, output.fields())
    found = []
    for feature in output.getFeatures():
        context.expressionContext().setFeature(feature)
        found += [labels[key] for key in renderer.legendKeysForFeature(feature, context)]
    renderer.stopRender(context)
    return found


@pytest.mark.parametrize("shape", [HOUSE, Point(0, 0)])
def test_maps_colour_each_structure_by_its_risk_against_the_limit(shape):
    structures = layer(
        "houses",
        [translate(shape, 200 * number) for number in range(5)],
        height=[6.0, 6.0, 6.0, 6.0, None],
        n_g=[0.1, 4.0, 40.0, 40.0, 1.0],
        r_f=["low", "low", "ordinary", "explosion_0", "low"],
        r_t="wood",
    )

    def legend(algorithm, style, **more):
        results = run(algorithm, STRUCTURES=structures, OUTPUT=TEMPORARY, **more)
        return legend_of(results["OUTPUT"], style)

    passes, fails, far = "Passes: R ≤ R_T", "Fails: up to 10 × R_T", "Fails: over 10 × R_T"
    error = "No result: see the field 'error'"
    full, simple = lightning_styles.risk_against_limit, lightning_styles.simplified_risk
    assert legend("lightningrisk", full) == [passes, fails, far, far, error]
    outside = "Needs the full method"
    assert legend("lightningsimplified", simple) == [passes, fails, far, outside, error]
    needs = legend("lightningprotection", lightning_styles.protection_needed)
    assert needs[:2] == ["Needs nothing more", "Measures other than an LPS"]
    assert needs[2].startswith("LPS of class")
    assert needs[3:] == ["Nothing passes" if shape.area else "LPS above class I", error]
    usual = legend("lightningprotection", lightning_styles.protection_needed, FURTHER_MEASURES=2)
    assert usual == [*needs[:3], "Nothing passes", error]
