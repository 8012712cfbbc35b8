"""The class that a structure needs, from a choice, its own fields or its risk assessment."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...findings import UNDECIDED, Finding, block, condition, note
from ...tables.schema import NOT_NEGATIVE, Field
from ...tables.table import Values
from ...wording import listing
from ..method.components import passes
from ..method.full import NONE_PASSES
from ..standard import factors
from ..standard.option_names import measure_in_words, measure_titles
from .classes import CLASSES, LpsClass

LPS = Field("lps", "Class of the LPS: none, or IV to I. 'Choose lightning protection' writes it.")
SOLUTION = Field("solution", "As 'Choose lightning protection' writes it.")
BLOCKED_BY = Field("blocked_by", "As 'Choose lightning protection' writes it.")
ASSESSED_AREA = Field(
    "a_d", "The collection area with which the risk was assessed.", "m²", NOT_NEGATIVE
)
ASSESSED = Field("assessed", SOLUTION.help)
RATIO = Field("ratio", SOLUTION.help, range=NOT_NEGATIVE)
FIELDS = (LPS, SOLUTION, BLOCKED_BY, ASSESSED_AREA)
MEASURES = ("spd_entry", "spd_coord", "fire", "wiring", "shield", "line_shld")
_FIGURES = ("n_g_used", "rho_used", "r1", "r", "r1_after", "r_after", "ratio_aft")
RESULTS = (
    *(ASSESSED, RATIO),
    *(Field(name, SOLUTION.help) for name in MEASURES),
    *(Field(name, SOLUTION.help, range=NOT_NEGATIVE) for name in _FIGURES),
)
"""Read only from an output of the risk, since a footprint's own 'fire' or 'r' is something else."""
STATED = (factors.P_B.name, factors.P_LPS.name, factors.P_D.name)
_SAME_SOIL = 1.001  # so that the rounded resistivity may be typed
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
    rows: Sequence[Values],
    given: Mapping[str, Any],
    chosen: LpsClass | None,
    is_assessed: bool,
    own: Sequence[str] = (),
) -> Need:
    """`rows` hold the FIELDS of its parts, and `given` the factors that the structure states.

    With `is_assessed` they come from a risk assessment, so one with no solution had an error.
    `own` are the classes in its footprints' field 'lps'.
    """
    need, names = Need(), [row[LPS.name] for row in rows if LPS.name in row]
    stated = [given[name] for name in STATED if given.get(name, _NONE) not in (_NONE, 1)]
    for row in (rows or [{}]) if is_assessed else ():
        _weigh_solution(need, row)
    asked = []
    assessed = {str(name).lower() for name in (*names, _NONE)}
    others = [name for name in dict.fromkeys(own) if name.lower() not in assessed]
    if others:
        need.findings.append(
            condition(
                "classes_differ",
                "Its own field 'lps' says {own}, which is not what its risk assessment found. The "
                "stronger class counts. Clear the field if it is out of date.",
                own=listing(others),
            )
        )
    for name in (*names, *stated, *others):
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
    elif not is_assessed and (doubts := _of_the_risk(rows, need.lps, stated)):
        need.findings += doubts
    elif not is_assessed and (chosen or names or stated):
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


def _of_the_risk(
    rows: Sequence[Values], lps: LpsClass | None, stated: Sequence[Any]
) -> list[Finding]:
    """In an output of 'Lightning risk', which assessed the structure with its `stated` LPS."""
    rows = [row for row in rows if RATIO.name in row]
    names = ("I" if str(each).lower() in _ABOVE_I else str(each).upper() for each in stated)
    assessed_with = strongest(list(map(CLASSES.get, names)))
    ratio = max((row[RATIO.name] for row in rows), default=0.0)
    if passes(ratio) or strongest([lps, assessed_with]) is not assessed_with:
        return [_undecided(row[BLOCKED_BY.name]) for row in rows if BLOCKED_BY.name in row]
    finding = block(
        "risk_not_tolerable",
        "Its field 'ratio' says that its risk is {ratio:.3g} times the tolerable, with an LPS "
        "that is no weaker than this one. Run 'Choose lightning protection'.",
        ratio=ratio,
    )
    return [finding]


def soil_doubts(rows: Sequence[Values], rho: float) -> Iterator[Finding]:
    """Where the risk took less than `rho`, in Ω·m, for a buried line.

    The line's flashes grow with √ρ, and no risk grows faster than they do.
    """
    for row in rows:
        taken = row.get("rho_used", math.inf)
        growth = math.sqrt(rho / max(taken, factors.TABLE_SOIL))
        if growth > _SAME_SOIL and growth * row.get("ratio_aft", math.inf) > 1:
            yield block(
                "risk_in_other_soil",
                "Its risk took {taken:.0f} Ω·m for a buried line, and this soil gives {rho:.0f} "
                "Ω·m, so it may need more protection. Assess it again with that as {parameter}.",
                taken=taken,
                rho=rho,
                parameter="RHO_SOIL",
            )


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
        finding = _undecided(row.get(BLOCKED_BY.name, "–"))
    elif solution == _FOUND and LPS.name in row and all(name in row for name in MEASURES):
        titles = measure_titles().items()
        found = [f"{title}: {measure_in_words(row[e])}" for e, title in titles if row[e] != _NONE]
        if not found:
            return
        finding = condition(
            "other_measures",
            "Its risk is tolerable only with the other measures that 'Choose lightning "
            "protection' found: {measures}. Fit those too.",
            measures=listing(found),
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


def _undecided(codes: str) -> Finding:
    return block(
        "risk_undecided",
        "Its risk is undecided ({codes}), so it may need more than was designed. Resolve those "
        "findings of the risk assessment.",
        codes=codes,
    )
