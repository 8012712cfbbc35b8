"""The cells of an XLSX workbook, with numbers as numbers and text as text.

GDAL turns a whole column into text when one cell is, and not every QGIS installer has openpyxl.
"""

import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ...core.errors import InputError
from ...core.wording import tr

_MAX_PART_BYTES = 100_000_000
_DATE_FORMATS = {*range(14, 23), 45, 46, 47}


def read_workbook(path: Path) -> dict[str, list[list[Any]]]:
    """The rows of each visible sheet."""
    try:
        with zipfile.ZipFile(path) as archive:
            return _sheets(archive)
    except (zipfile.BadZipFile, KeyError, ValueError, IndexError) as error:
        raise InputError(
            tr(
                "'{path}' cannot be read as an XLSX workbook. Save it again, as XLSX or CSV.",
                path=path.name,
            )
        ) from error


def _sheets(archive: zipfile.ZipFile) -> dict[str, list[list[Any]]]:
    targets = {
        link.attribute("Id"): "xl/" + link.attribute("Target").removeprefix("/xl/")
        for link in _find(_part(archive, "xl/_rels/workbook.xml.rels"), "Relationship")
    }
    names = archive.namelist()
    texts, dates = [], set()
    if "xl/sharedStrings.xml" in names:
        texts = [_text(item) for item in _find(_part(archive, "xl/sharedStrings.xml"), "si")]
    if "xl/styles.xml" in names:
        dates = _date_styles(_part(archive, "xl/styles.xml"))
    return {
        sheet.attribute("name"): _rows(_part(archive, targets[sheet.attribute("id")]), texts, dates)
        for sheet in _find(_part(archive, "xl/workbook.xml"), "sheet")
        if sheet.attribute("state", "visible") == "visible"
    }


def _part(archive: zipfile.ZipFile, name: str) -> QDomElement:
    if archive.getinfo(name).file_size > _MAX_PART_BYTES:
        raise ValueError(name)
    document = QDomDocument()
    if not document.setContent(archive.read(name), True)[0]:
        raise ValueError(name)
    return document.documentElement()


def _find(parent: QDomElement, tag: str) -> Iterator[QDomElement]:
    nodes = parent.elementsByTagName(tag)
    return (nodes.item(index).toElement() for index in range(nodes.count()))


def _text(item: QDomElement) -> str:
    return "".join(run.text() for run in _find(item, "t"))


def _date_styles(styles: QDomElement) -> set[str]:
    formats = _DATE_FORMATS | {
        int(custom.attribute("numFmtId"))
        for custom in _find(styles, "numFmt")
        if re.search("[dy]|mm", re.sub(r'".*?"|\[.*?]|\\.', "", custom.attribute("formatCode")))
    }
    return {
        str(index)
        for index, style in enumerate(_find(styles.firstChildElement("cellXfs"), "xf"))
        if int(style.attribute("numFmtId", "0")) in formats
    }


def _rows(sheet: QDomElement, texts: list[str], dates: set[str]) -> list[list[Any]]:
    rows: list[list[Any]] = []
    for row in _find(sheet, "row"):
        cells: list[Any] = []
        for cell in _find(row, "c"):
            if (value := _value(cell, texts, dates)) is not None or not cell.hasAttribute("r"):
                cells += [None] * (_column(cell.attribute("r")) - 1 - len(cells)) + [value]
        if cells:
            rows += [[]] * (int(row.attribute("r", "0")) - 1 - len(rows)) + [cells]
    return rows


def _column(reference: str) -> int:
    number = 0
    for letter in reference.rstrip("0123456789")[:3]:
        number = 26 * number + ord(letter) - ord("A") + 1
    return number


def _value(cell: QDomElement, texts: list[str], dates: set[str]) -> Any:
    kind, stored = cell.attribute("t", "n"), cell.firstChildElement("v").text()
    if kind == "inlineStr":
        return _text(cell)
    if not stored:
        is_uncalculated = kind != "str" and not cell.firstChildElement("f").isNull()
        return tr("a formula with no stored result") if is_uncalculated else None
    if kind == "s":
        return texts[int(stored)]
    if kind == "b":
        return stored == "1"
    if kind != "n":
        return stored
    # Excel turns an entry such as 1.5 into a day, whose serial number would pass for a reading.
    return tr("a date") if cell.attribute("s") in dates else float(stored)
