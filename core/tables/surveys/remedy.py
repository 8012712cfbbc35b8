"""The way out of any refusal of a survey."""

from ...errors import InputError
from ...wording import tr
from ..table import Table


class UnreadSurveyError(InputError):
    """`reason` is the text without the remedy, for a caller who offers one of its own."""

    reason = ""


def with_remedy(error: InputError, table: Table) -> InputError:
    how = tr(
        "To say how to read it, set HEADER_ROW and HEADINGS (header_row and headings in Python), "
        "as in 'a (ft); R (ohm); -', where a dash leaves a column out. Its columns are: {columns}.",
        columns="; ".join(f"'{column}'" for column in table.columns),
    )
    where = tr(
        "In the dialog they are under Advanced, as '{row}' and '{headings}'.",
        row=tr("Row of the survey's header"),
        headings=tr("What the survey's columns are"),
    )
    refusal = UnreadSurveyError(f"{error} {how} {where}")
    refusal.reason = str(error)
    return refusal
