"""What a study holds beside the subject that is being judged."""

from collections.abc import Collection

from ...core.findings import Finding, note
from ...core.wording import tr
from ..layers.study_file.contents import SHIELDED
from .stored_settings import EARTHING, LIGHTNING, LPS

YARD = (*SHIELDED, "masts", "wires")


def other_subjects(algorithm_id: str, filled: Collection[str]) -> list[Finding]:
    """A note for each subject that is drawn, and that this algorithm's verdict does not cover."""
    subjects = (
        ((EARTHING,), ("outline", "conductors", "rods"), tr("Earthing")),
        ((LIGHTNING, "lightningprotection", LPS), ("structures",), tr("Lightning risk")),
        (("shielding",), YARD, tr("Shielding")),
    )
    if not any(algorithm_id in judges for judges, _, _ in subjects):
        return []
    return [
        note(
            "other_subject",
            "The study also has layers of the subject '{subject}', which this verdict does not "
            "cover. Choose that subject to see their results.",
            subject=title,
        )
        for judges, tables, title in subjects
        if algorithm_id not in judges and any(each in filled for each in tables)
    ]
