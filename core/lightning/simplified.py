"""The simplified method of IEP and CTE 81 (2026): physical damage from flashes to a structure
and to its lines.

R = (N_D·P_D + Σ N_I·P_I)·r_f·L·(1 + t_s/8760). The guide treats one line; several are summed.
"""

from typing import NamedTuple

from ..errors import InputError
from ..wording import tr
from . import loss_tables, tables
from .density import resolve_density
from .description import Description, Given, LineEntry, Rules
from .ledger import Ledger, first
from .resolve import has_explosion_risk
from .resolve_lines import entry_spds, given_lps
from .risk import passes

_SHORT_OCCUPANCY = 400.0  # hours a year
_FIRE = loss_tables.R_F.rows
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
        return tables.IMPULSE_CURRENTS[self.level]


class SimpleResult(NamedTuple):
    """With any `exclusions` the method does not apply, and `before` must not be judged."""

    before: Simple
    exclusions: list[str]
    remedy: Remedy | None
    ledger: Ledger


def assess_simply(description: Description, rules: Rules) -> SimpleResult:
    ledger, given = Ledger(rules), description.given
    n_sg, a_d = resolve_density(ledger, given), description.areas.direct
    n_d = n_sg * a_d * ledger.take(tables.C_D, given) * 1e-6
    p_d = ledger.take_as(tables.P_D, given_lps(tables.P_D, given), None)
    r_f = ledger.take(loss_tables.R_F, given)
    if r_f < _FIRE["low"]:
        raise InputError(
            tr("The simplified method has no 'r_f' below 0.001. Give low, ordinary or high.")
        )
    if loss_tables.R_F.name not in given:
        ledger.doubt(
            tr(
                "The fire risk was assumed, and it decides whether the simplified method applies. "
                "Give the field 'r_f'."
            )
        )
    stated = given.get(loss_tables.T_S.name, given.get(loss_tables.T_Z.name))
    hours = ledger.take_as(loss_tables.T_S, stated, None)
    l_2 = r_f * ledger.take(loss_tables.L_LOSS, given)
    exclusions = _exclusions(ledger, given, r_f, hours)
    n_i, p_i = [], []
    for line in description.lines:
        ledger.place = ("line", line.name)
        n_i.append(n_sg * _line_area(ledger, line, given) * 1e-6)
        p_i.append(entry_spds(ledger, tables.P_I, line, given, p_d))
    l_1 = l_2 * hours / tables.HOURS_A_YEAR
    before = Simple(a_d, n_sg, n_d, p_d, tuple(n_i), tuple(p_i), l_1, l_2, rules.limits["R"])
    remedy = None if exclusions or before.passes else _least_remedy(before)
    for reason in exclusions:
        ledger.doubt(reason)
    if not (exclusions or before.passes or remedy):
        ledger.doubt(tr("Level I is not enough, so the full method is required."))
    return SimpleResult(before, exclusions, remedy, ledger)


def _exclusions(ledger: Ledger, given: Given, r_f: float, hours: float) -> list[str]:
    reasons = []
    if has_explosion_risk(ledger, given) or r_f > _FIRE["high"]:
        reasons.append(tr("A risk of explosion calls for the full method."))
    elif r_f > _FIRE["ordinary"] and hours >= _SHORT_OCCUPANCY:
        reasons.append(
            tr("A high fire risk with 400 hours of occupancy or more calls for the full method.")
        )
    outside = (loss_tables.L_FE, loss_tables.L_F1E, loss_tables.L_F2E)
    if ledger.take(loss_tables.HARMFUL, given) or any(given.get(each.name) for each in outside):
        reasons.append(tr("A danger to the environment calls for the full method."))
    return reasons


def _line_area(ledger: Ledger, line: LineEntry, given: Given) -> float:
    """A_i. A line with any aerial section is aerial."""
    if sum(float(each.get(tables.LENGTH.name, 0)) for each in line.sections) > 1.01 * _LINE_LENGTH:
        ledger.doubt(
            tr(
                "A line is longer than the 1000 m that the simplified method takes for every "
                "line. The full method counts its whole length."
            )
        )
    stated = [_section_area(ledger, section, given) for section in line.sections]
    known = [each for each in stated if each is not None]
    worst = max(known, key=lambda each: ledger.number(tables.A_I, each), default=None)
    is_whole = len(known) == len(stated) or any(tables.A_I.name in each for each in line.sections)
    default = _routing(ledger, ledger.default(tables.C_I) or 1.0)
    return ledger.take_as(tables.A_I, worst if is_whole or worst == "aerial" else None, default)


def _section_area(ledger: Ledger, section: Given, given: Given) -> float | str | None:
    for source in (section, given):
        if (area := first(tables.A_I.name, source)) is not None:
            return area
        if (installation := first(tables.C_I.name, source)) is not None:
            return _routing(ledger, installation)
    return None


def _routing(ledger: Ledger, c_i: float | str) -> str:
    return "buried" if ledger.number(tables.C_I, c_i) <= tables.C_I.rows["buried"] else "aerial"


def _least_remedy(before: Simple) -> Remedy | None:
    """From level IV upward: entry SPDs alone, and then an LPS with them."""
    for level in tables.IMPULSE_CURRENTS:
        bonded = before._replace(
            p_i=tuple(min(p_i, tables.SPD_LEVELS[level]) for p_i in before.p_i)
        )
        if bonded.passes:
            return Remedy(level, False, bonded)
        protected = bonded._replace(p_d=min(before.p_d, tables.LPS_CLASSES[level]))
        if protected.passes:
            return Remedy(level, True, protected)
    return None
