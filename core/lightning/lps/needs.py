"""The class that a structure needs, from a choice, its own fields or its risk assessment."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...findings import UNDECIDED, Finding, block, condition, note
from ...tables.schema import NOT_NEGATIVE, Field
from ...tables.table import Values
from ..method.full import NONE_PASSES
from ..standard import factors
from .classes import CLASSES, LpsClass

LPS = Field("lps", "Class of the LPS: none, or IV to I. 'Choose lightning protection' writes it.")
SOLUTION = Field("solution", "As 'Choose lightning protection' writes it.")
BLOCKED_BY = Field("blocked_by", "As 'Choose lightning protection' writes it.")
ASSESSED_AREA = Field(
    "a_d", "The collection area with which the risk was assessed.", "m²", NOT_NEGATIVE
)
FIELDS = (LPS, SOLUTION, BLOCKED_BY, ASSESSED_AREA)
STATED = (factors.P_B.name, factors.P_LPS.name, factors.P_D.name)
_ABOVE_I = ("i_frame", "i_metal_roof")
_NONE, _FOUND, _NOT_NEEDED = "none", "found", "not_needed"


@dataclass
class Need:
    """`lps` is None if it gets none. One that `is_hopeless` stays above the tolerable risk."""

    lps: LpsClass | None = None
    findings: list[Finding] = field(default_factory=list)
    is_hopeless: bool = False


def strongest(classes: Sequence[LpsClass | None]) -> LpsClass | None:
    return next((each for each in CLASSES.values() if each in classes), None)


def need_of(
    rows: Sequence[Values], given: Mapping[str, Any], chosen: LpsClass | None, is_assessed: bool
) -> Need:
    """`rows` hold the FIELDS of its parts, and `given` the factors that the structure states.

    With `is_assessed` they come from a risk assessment, so one with no solution had an error.
    """
    need, names = Need(), [row[LPS.name] for row in rows if LPS.name in row]
    stated = [given[name] for name in STATED if given.get(name, _NONE) not in (_NONE, 1)]
    for row in (rows or [{}]) if is_assessed else ():
        _weigh_solution(need, row)
    asked = []
    for name in (*names, *stated):
        if str(name).upper() in CLASSES:
            asked.append(CLASSES[name.upper()])
        elif str(name).lower() in _ABOVE_I:
            asked.append(CLASSES["I"])
            need.findings.append(
                condition(
                    "construction_needed",
                    "Its LPS is '{value}', which is class I together with a continuous metal or "
                    "reinforced frame, or a metal roof too. Only class I was designed. The "
                    "building must have that construction.",
                    value=name,
                )
            )
        elif str(name).lower() != _NONE:
            need.findings.append(
                block(
                    "class_unknown",
                    "Its LPS is given as '{value}', which is none of the classes I to IV, and was "
                    "not designed. Correct it, or design that system separately.",
                    value=name,
                )
            )
    needed = strongest(asked)
    need.lps = chosen or needed
    if chosen and needed and strongest([chosen, needed]) is not chosen:
        need.findings.append(
            block(
                "class_too_low",
                "It needs class {needed}, and was designed to the chosen class {chosen}. Choose "
                "the class that it needs.",
                needed=needed.name,
                chosen=chosen.name,
            )
        )
    elif chosen and not is_assessed:
        need.findings.append(
            condition(
                "class_chosen",
                "The class was chosen, and the risk was not assessed. Check with 'Choose "
                "lightning protection' that it is enough.",
            )
        )
    elif not (chosen or names or stated or is_assessed):
        need.findings.append(
            block("no_class", "It has no class. Fill in its field 'lps', or choose a class.")
        )
    if stated and needed and not chosen:
        need.findings.append(
            note(
                "class_stated",
                "Its fields state an LPS, on which its risk rests, so the design is of at least "
                "that class.",
            )
        )
    return need


def _weigh_solution(need: Need, row: Values) -> None:
    solution = str(row.get(SOLUTION.name, "")).lower()
    if solution == NONE_PASSES:
        need.is_hopeless = True
        finding = block(
            "no_class_suffices",
            "No class of LPS makes its risk tolerable. Lower the risk by other measures, and "
            "assess it again.",
        )
    elif solution == UNDECIDED:
        finding = block(
            "risk_undecided",
            "Its risk is undecided ({codes}), so it may need more than was designed. Resolve "
            "those findings of the risk assessment.",
            codes=row.get(BLOCKED_BY.name, "–"),
        )
    elif solution == _FOUND and LPS.name in row:
        finding = condition(
            "other_measures",
            "Its risk is tolerable only with all the measures that 'Choose lightning protection' "
            "found, such as SPDs and fire provisions. Fit those too.",
        )
    elif solution == _NOT_NEEDED:
        return
    else:
        finding = block(
            "risk_unknown",
            "The risk assessment has no known result for it. Mend its error there, and assess "
            "it again.",
        )
    need.findings.append(finding)
