"""The Portuguese is complete, is what ships, and changes nothing but words.

The expected numbers and field values are those of the same run in English.
"""

import csv
import json
import subprocess
import sys
from dataclasses import dataclass
from string import Formatter

import pytest
from command_line import qgis_process
from example import example_parameters
from headless import ROOT
from qgis.PyQt.QtCore import QTranslator
from translations import FOLDER, read

PORTUGUESE = read(FOLDER / "earthrisk_pt.ts")
VILLAGE = ROOT / "examples" / "lightning_village"
INPUTS = {
    "earthingstudy": example_parameters() | {"CELL_SIZE": 1, "SOIL_SAMPLES": 0, "LAYERS": 2},
    "lightningrisk": {
        name: VILLAGE / f"{name.lower()}.geojson" for name in ("STRUCTURES", "LINES", "ZONES")
    },
}


@dataclass
class Outcome:
    values: dict
    warnings: list
    rows: list
    report: str


def run(algorithm, language, home):
    (home / "plugins").mkdir()
    (home / "plugins" / "earthrisk").symlink_to(ROOT)
    files = {"OUTPUT": home / "output.csv", "REPORT": home / "report.html"}
    done = qgis_process(home, algorithm, INPUTS[algorithm] | files, language)
    assert done.returncode == 0, done.stderr
    results = json.loads(done.stdout)["results"]
    warnings = results.pop("WARNINGS").splitlines()
    return Outcome(
        {name: value for name, value in results.items() if name not in files},
        warnings,
        [  # a field that holds a message follows the language
            row | {"warning": bool(row.get("warning"))}
            for row in csv.DictReader(files["OUTPUT"].read_text("utf-8").splitlines())
        ],
        files["REPORT"].read_text("utf-8"),
    )


@pytest.fixture(scope="module")
def outcomes(tmp_path_factory):
    """Of each algorithm, in English and in Portuguese."""
    return {
        name: [run(name, each, tmp_path_factory.mktemp(each)) for each in ("en", "pt_BR")]
        for name in INPUTS
    }


def placeholders(text):
    return sorted(part[1:] for part in Formatter().parse(text) if part[1] is not None)


def test_no_text_lacks_a_translation():
    command = [sys.executable, ROOT / "scripts" / "translations.py", "--check"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert (done.returncode, done.stdout) == (0, ""), done.stderr


def test_translations_keep_their_placeholders_and_formats():
    differing = [
        source for source, text in PORTUGUESE.items() if placeholders(source) != placeholders(text)
    ]
    assert differing == []


def test_the_compiled_file_gives_the_same_translations():
    translator = QTranslator()
    assert translator.load(str(FOLDER / "earthrisk_pt.qm"))
    # As bytes, since PyQt takes only ASCII in a str here.
    compiled = {source: translator.translate("earthrisk", source.encode()) for source in PORTUGUESE}
    assert compiled == PORTUGUESE


@pytest.mark.parametrize(
    ("algorithm", "field", "value"),
    [("earthingstudy", "alarp", "alarp"), ("lightningrisk", "verdict", "fail")],
)
def test_numbers_and_field_values_are_those_in_english(outcomes, algorithm, field, value):
    english, portuguese = outcomes[algorithm]
    assert portuguese.values == english.values
    assert portuguese.rows == english.rows
    assert value in {row[field] for row in portuguese.rows}


@pytest.mark.parametrize(
    ("algorithm", "title"),
    [
        ("earthingstudy", "Estudo de aterramento"),
        ("lightningrisk", "Risco de descargas atmosféricas"),
    ],
)
def test_the_report_and_the_warnings_are_in_portuguese(outcomes, algorithm, title):
    english, portuguese = outcomes[algorithm]
    assert 'lang="pt"' in portuguese.report
    assert title in portuguese.report
    phrases = [source for source in PORTUGUESE if " the " in source and source in english.report]
    assert phrases
    assert [phrase for phrase in phrases if phrase in portuguese.report] == []
    assert len(portuguese.warnings) == len(english.warnings) > 0
    assert set(portuguese.warnings).isdisjoint(english.warnings)
