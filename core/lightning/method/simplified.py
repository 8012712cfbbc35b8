"""The simplified method of IEP and CTE 81 (2026): physical damage from flashes to a structure
and to its lines.

R = (N_D·P_D + Σ N_I·P_I)·r_f·L·(1 + t_s/8760). The guide treats one line; several are summed.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ...errors import InputError
from ...findings import BLOCKS, CONDITION, UNDECIDED, Finding, block, note
from ...wording import tr
from ..standard import factors, loss_factors
from .buried_lines import resistivity
from .components import passes
from .density import resolve_density
from .description import Description, Given, LightningBasis, LineEntry
from .doubts import Doubt, stating
from .resolve import has_explosion_risk
from .resolve_lines import entry_spds, given_lps
from .worksheet import Worksheet, first

FULL_METHOD = "full_method"
_SHORT_OCCUPANCY = 400.0  # hours a year
_FIRE = loss_factors.R_F.rows
_LINE_LENGTH = 1000.0  # m, for which the guide's A_i hold


class Simple(NamedTuple):
    """Events a year and probabilities, with one `n_i` and `p_i` a line, and the two losses."""

    a_d: float
    n_sg: float
    n_d: float
    p_d: float
    n_i: tuple[float, ...]
    p_i: tuple[float, ...]
    l_1: float
    l_2: float
    limit: float

    @property
    def components(self) -> dict[str, float]:
        """D is a flash to the structure and I one to a line. L1 is people, and L2 the structure."""
        direct = self.n_d * self.p_d
        conducted = sum(n_i * p_i for n_i, p_i in zip(self.n_i, self.p_i, strict=True))
        return {
            "R_DL1": direct * self.l_1,
            "R_DL2": direct * self.l_2,
            "R_IL1": conducted * self.l_1,
            "R_IL2": conducted * self.l_2,
        }

    @property
    def direct(self) -> float:
        """R_D."""
        return self.components["R_DL1"] + self.components["R_DL2"]

    @property
    def conducted(self) -> float:
        """R_I."""
        return self.components["R_IL1"] + self.components["R_IL2"]

    @property
    def risk(self) -> float:
        return sum(self.components.values())

    @property
    def passes(self) -> bool:
        return passes(self.risk / self.limit)


class Remedy(NamedTuple):
    """Entry SPDs of this level, with or without an LPS of the same class."""

    level: str
    has_lps: bool
    after: Simple

    @property
    def impulse_current(self) -> float:
        return factors.IMPULSE_CURRENTS[self.level]


class SimplifiedWorking(NamedTuple):
    """With any `exclusions` the method does not apply, and `before` must not be judged."""

    before: Simple
    exclusions: list[str]
    remedy: Remedy | None
    worksheet: Worksheet

    @property
    def passes(self) -> bool | None:
        return None if self.exclusions else self.before.passes

    @property
    def has_answer(self) -> bool:
        return bool(self.passes or self.remedy)

    def trial(self, other: Description) -> tuple[float, Sequence[Doubt]]:
        """With the remedy, if it needs one."""
        again = assess_simply(other, self.worksheet.basis)
        after = again.before
        if self.remedy is not None:
            after = _remedied(after, self.remedy.level, self.remedy.has_lps)
        return math.inf if again.exclusions else after.risk / after.limit, again.worksheet.doubts

    def figures(self, is_settled: bool = True) -> dict[str, Any]:
        before, remedy, parts = self.before, self.remedy, self.before.components
        events = {"a_d": before.a_d, "n_sg_used": before.n_sg, "n_d": before.n_d}
        events["n_i"] = sum(before.n_i)
        if self.exclusions:
            return events | {"level": FULL_METHOD}
        figures = events | {
            "r_d": before.direct,
            "r_i": before.conducted,
            "r_l1": parts["R_DL1"] + parts["R_IL1"],
            "r_l2": parts["R_DL2"] + parts["R_IL2"],
            "r": before.risk,
            "ratio": before.risk / before.limit,
        }
        if before.passes and not is_settled:
            return figures | {"level": UNDECIDED}
        if before.passes:
            nothing = dict.fromkeys(("level", "lps", "spd_entry"), "none")
            return figures | nothing | {"r_after": before.risk}
        if remedy is None:
            return figures | {"level": FULL_METHOD}
        return figures | {
            "level": remedy.level if is_settled else UNDECIDED,
            "lps": remedy.level if remedy.has_lps else "none",
            "spd_entry": remedy.level if before.n_i else "none",
            "i_imp": remedy.impulse_current if before.n_i else None,
            "r_after": remedy.after.risk,
        }


def assess_simply(description: Description, basis: LightningBasis) -> SimplifiedWorking:
    sheet, given = Worksheet(basis), description.given
    n_sg, a_d = resolve_density(sheet, given), description.areas.direct
    n_d = n_sg * a_d * sheet.take(factors.C_D, given) * 1e-6
    p_d = sheet.take_as(factors.P_D, given_lps(factors.P_D, given), None)
    r_f = sheet.take(loss_factors.R_F, given)
    if r_f < _FIRE["low"]:
        raise InputError(
            "The simplified method has no 'r_f' below 0.001. Give low, ordinary or high."
        )
    if loss_factors.R_F.name not in given:
        finding = block(
            "fire_risk_assumed",
            "The fire risk was assumed, and it decides whether the simplified method applies. "
            "Give the field 'r_f'.",
        )
        chosen = replace(finding, level=CONDITION) if basis.is_fire_risk_chosen else finding
        sheet.doubt(chosen, stating(r_f="high"))
    stated = given.get(loss_factors.T_S.name, given.get(loss_factors.T_Z.name))
    hours = sheet.take_as(loss_factors.T_S, stated, None)
    l_2 = r_f * sheet.take(loss_factors.L_LOSS, given)
    exclusions = _exclusions(sheet, given, r_f, hours)
    n_i, p_i = [], []
    for line in description.lines:
        sheet.place = ("line", line.name)
        n_i.append(n_sg * _line_area(sheet, line, given) * 1e-6)
        p_i.append(entry_spds(sheet, factors.P_I, line, given, p_d))
    l_1 = l_2 * hours / factors.HOURS_A_YEAR
    before = Simple(a_d, n_sg, n_d, p_d, tuple(n_i), tuple(p_i), l_1, l_2, basis.limits["R"])
    remedy = None if exclusions or before.passes else _least_remedy(before)
    for reason in exclusions:
        sheet.doubt(Finding("outside_scope", BLOCKS, reason))
    if not (exclusions or before.passes or remedy):
        sheet.doubt(
            note("nothing_passes", "Level I is not enough, so the full method is required.")
        )
    return SimplifiedWorking(before, exclusions, remedy, sheet)


def _exclusions(sheet: Worksheet, given: Given, r_f: float, hours: float) -> list[str]:
    reasons = []
    if has_explosion_risk(sheet, given) or r_f > _FIRE["high"]:
        reasons.append(tr("A risk of explosion calls for the full method."))
    elif r_f > _FIRE["ordinary"] and hours >= _SHORT_OCCUPANCY:
        reasons.append(
            tr("A high fire risk with 400 hours of occupancy or more calls for the full method.")
        )
    outside = (loss_factors.L_FE, loss_factors.L_F1E, loss_factors.L_F2E)
    if sheet.take(loss_factors.HARMFUL, given) or any(given.get(each.name) for each in outside):
        reasons.append(tr("A danger to the environment calls for the full method."))
    uses = [given.get(each.name) for each in (loss_factors.L_F, loss_factors.L_F1)]
    failures = [given.get(each.name, 0) for each in (loss_factors.L_O, loss_factors.L_O1)]
    is_vital = any(use in loss_factors.VITAL_USES and use != "explosion" for use in uses)
    if is_vital or "very_high" in uses or any(each not in (0, "none") for each in failures):
        reasons.append(tr("Equipment on which lives depend calls for the full method."))
    others = (loss_factors.L_F_R2, loss_factors.L_O_R2, loss_factors.L_F_R3)
    if "museum" in uses or any(given.get(each.name, 0) not in (0, "none") for each in others):
        reasons.append(tr("A public service or cultural heritage calls for the full method."))
    return reasons


def _line_area(sheet: Worksheet, line: LineEntry, given: Given) -> float:
    """A_i. A line with any aerial section is aerial."""
    stated = [_section_area(sheet, section, given) for section in line.sections]
    known = [each for each in stated if each is not None]
    worst = max(known, key=lambda each: sheet.number(factors.A_I, each), default=None)
    is_whole = len(known) == len(stated) or any(factors.A_I.name in each for each in line.sections)
    default = _routing(sheet, sheet.default(factors.C_I) or 1.0)
    area = sheet.take_as(factors.A_I, worst if is_whole or worst == "aerial" else None, default)
    length = sum(float(each.get(factors.LENGTH.name, 0)) for each in line.sections)
    if length > 1.01 * _LINE_LENGTH:
        finding = block(
            "line_longer_than_method",
            "A line is longer than the 1000 m that the simplified method takes for every "
            "line. The full method counts its whole length.",
        )
        whole = {factors.A_I.name: area * length / _LINE_LENGTH}

        def in_full(old: Description) -> Description:
            lines = [
                replace(e, sections=[{**s, **whole} for s in e.sections])
                if e.name == line.name
                else e
                for e in old.lines
            ]
            return replace(old, lines=lines)

        sheet.doubt(finding, in_full)
    if area <= factors.A_I.rows["buried"]:
        _doubt_soil(sheet, line, given)
    return area


def _doubt_soil(sheet: Worksheet, line: LineEntry, given: Given) -> None:
    rho = max(resistivity(sheet, each, given) or 0.0 for each in line.sections)
    if rho <= factors.TABLE_SOIL:
        return
    finding = block(
        "soil_beyond_method",
        "A buried line lies in soil of over 400 Ω·m, which the simplified method does not allow "
        "for. The full method does.",
    )

    def in_that_soil(old: Description) -> Description:
        def grown(section: Given) -> Given:
            stated = section.get(factors.A_I.name, "buried")
            area = sheet.number(factors.A_I, stated) * math.sqrt(rho / factors.TABLE_SOIL)
            return {**section, factors.A_I.name: area}

        lines = [
            replace(e, sections=list(map(grown, e.sections))) if e.name == line.name else e
            for e in old.lines
        ]
        return replace(old, lines=lines)

    sheet.doubt(finding, in_that_soil)


def _section_area(sheet: Worksheet, section: Given, given: Given) -> float | str | None:
    for source in (section, given):
        if (area := first(factors.A_I.name, source)) is not None:
            return area
        if (installation := first(factors.C_I.name, source)) is not None:
            return _routing(sheet, installation)
    return None


def _routing(sheet: Worksheet, c_i: float | str) -> str:
    return "buried" if sheet.number(factors.C_I, c_i) <= factors.C_I.rows["buried"] else "aerial"


def _least_remedy(before: Simple) -> Remedy | None:
    """From level IV upward: entry SPDs alone, and then an LPS with them."""
    for level in factors.IMPULSE_CURRENTS:
        for has_lps in (False, True):
            if (after := _remedied(before, level, has_lps)).passes:
                return Remedy(level, has_lps, after)
    return None


def _remedied(before: Simple, level: str, has_lps: bool) -> Simple:
    return before._replace(
        p_i=tuple(min(p_i, factors.SPD_LEVELS[level]) for p_i in before.p_i),
        p_d=min(before.p_d, factors.LPS_CLASSES[level]) if has_lps else before.p_d,
    )
