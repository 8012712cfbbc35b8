"""How the pieces of a report are dealt onto pages, for seeded reports of any shape."""

import random
import re

import drawing  # noqa: F401  (it starts QGIS)
import pytest
from headless import ROOT
from qgis.PyQt.QtCore import QBuffer
from qgis.PyQt.QtGui import QPdfWriter

from earthrisk.processing_algorithms.reports import pdf
from earthrisk.processing_algorithms.reports.contents import pieces_of
from earthrisk.processing_algorithms.reports.page import Grid, Picture, Report, Section

PNG = (ROOT / "docs" / "images" / "new-study.png").read_bytes()


def any_report(seed):
    chance, cells = random.Random(seed), []

    def block():
        kind = chance.randrange(4)
        if kind == 0:
            return "A sentence. " * chance.randrange(1, 80)
        if kind == 1:
            return Picture(PNG, "A caption")
        names = [f"cell{len(cells) + n}" for n in range(chance.choice([1, 4, 30, 130]))]
        cells.extend(names)
        return Grid(("Name", "Text"), [(each, "word " * chance.randrange(40)) for each in names])

    sections = [
        Section(f"Part {n}", [block() for _ in range(chance.randint(1, 3))]) for n in range(6)
    ]
    return Report("Title", "pass", {"a": "b"}, [], {"c": "d"}, sections), cells


@pytest.mark.parametrize("seed", range(4))
def test_nothing_is_lost_stranded_or_blank(seed):
    (report, cells), buffer = any_report(seed), QBuffer()
    writer = QPdfWriter(buffer)
    writer.setResolution(96)
    setter, pieces = pdf._Typesetter(writer), pieces_of(report)
    first = pdf._Pages(setter, pieces, {})
    pages = pdf._Pages(setter, pieces, first.anchors)
    assert pages.anchors == first.anchors
    texts = []
    for sheet in pages.sheets:
        top, last = sheet[-1]
        assert top + last.height <= setter.height
        assert not last.leads
        texts += [box.text.toPlainText() for _, box in sheet]
    assert re.findall(r"cell\d+", " ".join(texts)) == cells
    assert all(re.match(r"Table \d+\. Part.*\s+Name", each) for each in texts if "cell" in each)
    listed = next(each for each in texts if "Signatures" in each and "Summary" in each)
    assert re.search(rf"Part 5\s+{pages.anchors['section-7']}\s", listed)


def test_a_row_that_is_taller_than_a_page_ends():
    grid = Grid(("Name",), [("word " * 3000,)] * 2)
    report = Report("Title", None, {}, [], {}, [Section("Part", [grid])])
    assert len(re.findall(rb"/Type /Page\b", pdf.as_pdf(report))) == 4
