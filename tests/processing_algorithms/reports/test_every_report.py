"""What holds for every report. They are made in Portuguese, where a decimal point is a fault."""

import json
import os
import re
import subprocess
import sys

import pytest
import report_cases
from headless import ROOT
from report_cases import text_of
from translations import FOLDER, read

NAMES = list(report_cases.cases())
POINT = re.compile(r".{0,30}(?<![\w.])\d+\.\d.{0,10}")


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    """Labels are translated as the plugin loads, so this needs a QGIS of its own."""
    path = tmp_path_factory.mktemp("reports") / "texts.json"
    paths = os.pathsep.join(filter(None, [str(ROOT / "scripts"), os.environ.get("PYTHONPATH")]))
    command = [sys.executable, report_cases.__file__, path]
    done = subprocess.run(command, env=os.environ | {"PYTHONPATH": paths}, capture_output=True)
    assert path.exists(), done.stderr.decode()
    return json.loads(path.read_text("utf-8"))


def readable(report):
    """Without the versions of the software, whose points are no decimal marks."""
    return (
        re.sub("Este relatório foi gerado com .*", "", text_of(report["page"])) + report["charts"]
    )


@pytest.mark.parametrize("name", NAMES)
def test_numbers_have_the_decimal_comma(reports, name):
    text = readable(reports[name])
    assert re.search(r"\d,\d", text)
    assert POINT.findall(text) == []


def test_the_charts_are_among_the_texts_that_are_searched(reports):
    assert "12,5 m" in reports["design"]["charts"]
    assert "1,0" not in reports["sensitivity"]["charts"].split("\n")
    assert "1,5" in reports["sensitivity"]["charts"].split("\n")


@pytest.mark.parametrize("name", NAMES)
def test_no_programmers_words_are_left(reports, name):
    jargon = r"\b[A-Z]{2,}_[A-Z]+\b|\bX_R\b|\w\(s\)|\de[-+]\d|\b[a-z]+_[a-z]+=|\bnan\b|\bNone\b"
    assert re.findall(jargon, readable(reports[name])) == []


@pytest.mark.parametrize("name", NAMES)
def test_tables_and_figures_are_numbered_and_captioned(reports, name):
    page = reports[name]["page"]
    tables = re.findall(r'<b>Tabela (\d+)\.</b> [^\n]+?</p><table class="(?:verdict)?"', page)
    figures = re.findall(r'<figcaption><p class="caption"><b>Figura (\d+)\.</b> \w', page)
    counts = len(re.findall('<table class="(?:verdict)?"', page)), page.count("<img")
    for numbers, count in zip((tables, figures), counts, strict=True):
        assert list(map(int, numbers)) == list(range(1, count + 1))
    assert re.search(r'<h2 id="annex-[B-F]">[^<]*foram verificados</h2>', page)


def test_no_translation_has_a_decimal_point():
    """Numbers of tables and versions keep it, as do the examples of what may be typed."""
    kept = r"Tabelas? \d\.\d+( e \d\.\d+)?|seção [\d.]+|Ubuntu [\d.]+|300;100\.5|1\.250|1,250\.5"
    texts = read(FOLDER / "earthrisk_pt.ts").values()
    assert [found for each in texts for found in POINT.findall(re.sub(kept, "", each))] == []
