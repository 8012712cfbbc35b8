"""A sheet of a site test's readings, put into the study."""

from collections.abc import Mapping
from pathlib import Path

from ...core.errors import InputError
from ...core.notes import Notes
from ...core.tables import site_test
from ...core.tables.sheets import header_with, read_sheet
from ...core.tables.table import take_errors
from ...core.tables.unread import account_for
from ...core.wording import tr
from ...processing_algorithms.layers.storage.csv_text import unguard
from ...processing_algorithms.layers.study_file.contents import BY_TABLE
from ...processing_algorithms.steps.commissioning.plan import FIELD_SHEET
from .changes import NewRows
from .document import StudyDocument
from .tools import mark_import

TEST_TABLES = ("test_readings", "test_voltages")


def import_test_sheet(
    document: StudyDocument, table: str, path: Path, labels: Mapping[str, str]
) -> None:
    """Its rows replace those of the table, in the fields' own units. Its findings are kept."""
    notes, fields = Notes(), BY_TABLE[table].schema.fields
    is_header = header_with(site_test.READING, site_test.CHAINAGE, site_test.VOLTAGE)
    sheet = read_sheet(path, None, is_header, notes)
    unguard(sheet, path)
    sheet.fields = fields
    account_for(sheet, False, [[each.name for each in FIELD_SHEET.columns]])
    rows = sheet.values(fields)
    if errors := [error for row in rows for error in take_errors(row)]:
        raise InputError(errors[0])
    if not any({site_test.READING.name, site_test.VOLTAGE.name}.intersection(row) for row in rows):
        raise InputError(
            "'{name}' has no values under a heading 'reading' or 'voltage'. Nothing was changed.",
            name=path.name,
        )
    marks = mark_import(document, path.name, notes.findings, labels)
    new = NewRows(table, [(None, row | marks) for row in rows], lambda _: True)
    document.change(tr("Read a field sheet…"), [new])
