"""What a study has to say beside its figures, and the one rule that gives a verdict."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field, replace
from typing import Any, cast

from .wording import listing, tr

PASS, UNDECIDED, FAIL = VERDICTS = "pass", "undecided", "fail"
"""From the best to the worst."""

BLOCKS, CONDITION, NOTE = LEVELS = "blocks", "condition", "note"
"""If a blocking doubt is right, the verdict could be worse. A pass holds only if its conditions
do. A note cannot change the verdict."""

ANY_LIFT = 1e12
"""Volts that stand for no bound, and can still be stored as JSON."""

IDLE_ACCEPTANCE = "unused_acceptance"
_PLACES = ("place", "layer", "parameter", "label")


@dataclass(frozen=True)
class Lift:
    """Voltages go up `by` so many volts, but not beyond `to`. Both are for the maps' current."""

    by: float = 0.0
    to: float = 0.0

    def __add__(self, other: "Lift") -> "Lift":
        lower, higher = sorted((self, other), key=lambda each: each.by)
        return Lift(self.by + other.by, max(lower.to, higher.to + lower.by * (lower.by < ANY_LIFT)))


@dataclass(frozen=True)
class Rise:
    """A bound on the voltages if a doubt is right.

    Touch and step are lifted, and then all are multiplied by `factor`. Touch at an asset that is
    off the site follows the grid's potential, and is multiplied by `transfer` as well. Faults
    come `rate` times as often. `in_seasons` has the rise in each season, where that differs.
    `readings` name other ways to read who is at risk, by the codes of their doubts.
    """

    factor: float = 1.0
    touch: Lift = Lift()
    step: Lift = Lift()
    transfer: float = 1.0
    rate: float = 1.0
    in_seasons: tuple["Rise", ...] = ()
    readings: tuple[str, ...] = ()

    def in_state(self, number: int) -> "Rise":
        """0 is the soil as surveyed, and 1 the first season."""
        is_own = number and self.in_seasons
        return self.in_seasons[number - 1] if is_own else replace(self, in_seasons=())

    def __add__(self, other: "Rise") -> "Rise":
        seasons = range(1, 1 + max(len(self.in_seasons), len(other.in_seasons)))
        return Rise(
            self.factor * other.factor,
            self.touch + other.touch,
            self.step + other.step,
            self.transfer * other.transfer,
            self.rate * other.rate,
            tuple(self.in_state(each) + other.in_state(each) for each in seasons),
            tuple(sorted({*self.readings, *other.readings})),
        )


@dataclass(frozen=True)
class Finding:
    """`code` is the same in every release and language. `message` ends with the remedy.

    `place` names the input, and `at` is an (x, y) in the working frame. A blocking finding with a
    `rise` stands only if the site would not pass with that rise.
    """

    code: str
    level: str
    message: str
    place: str = ""
    at: tuple[float, float] | None = None
    site: str = ""
    rise: Rise | None = None
    is_accepted: bool = False

    @classmethod
    def of(cls, level: str, code: str, text: str, /, **values: object) -> "Finding":
        """`text` and `values` are as for `tr`. The value that names an input is the place."""
        place = next((str(values[name]) for name in _PLACES if name in values), "")
        return cls(code, level, tr(text, **values), place)

    @property
    def blocks(self) -> bool:
        return self.level == BLOCKS and not self.is_accepted

    def unless_safe_with(self, rise: Rise) -> "Finding":
        return replace(self, rise=rise)

    def located(self, at: Iterable[float]) -> "Finding":
        east, north, *_ = map(float, at)
        return replace(self, at=(east, north))

    def __str__(self) -> str:
        level = tr("Doubt") if self.rise else level_name(self.level)
        return f"{tr('Accepted') if self.is_accepted else level} [{self.code}]: {self.message}"


def block(code: str, text: str, /, **values: object) -> Finding:
    return Finding.of(BLOCKS, code, text, **values)


def condition(code: str, text: str, /, **values: object) -> Finding:
    return Finding.of(CONDITION, code, text, **values)


def note(code: str, text: str, /, **values: object) -> Finding:
    return Finding.of(NOTE, code, text, **values)


def level_name(level: str) -> str:
    return {BLOCKS: tr("Blocks a pass"), CONDITION: tr("Condition"), NOTE: tr("Note")}[level]


def verdict_name(verdict: str) -> str:
    return {PASS: tr("Pass"), UNDECIDED: tr("Undecided"), FAIL: tr("Fail")}[verdict]


class HasFindings:
    """A result with `findings`."""

    @property
    def warnings(self) -> tuple[str, ...]:
        """The messages of the findings."""
        return tuple(each.message for each in cast(Any, self).findings)


@dataclass(frozen=True)
class Judgement(HasFindings):
    """The findings are at their final levels, with the gravest first.

    `failures` says in words which limits are exceeded, where that is known.
    `raised` has them as they came, with their rises, for judging against another limit.
    """

    verdict: str
    findings: tuple[Finding, ...]
    raised: tuple[Finding, ...] = field(default=(), compare=False, repr=False)
    failures: tuple[str, ...] = ()

    @property
    def is_in_doubt(self) -> bool:
        return any(each.blocks for each in self.findings)


def verdict_of(is_exceeded: bool, is_in_doubt: bool) -> str:
    return FAIL if is_exceeded else UNDECIDED if is_in_doubt else PASS


def judge(
    is_exceeded: bool,
    findings: Iterable[Finding],
    accept: Collection[str] = (),
    holds: Callable[[Rise], bool] = lambda _: False,
) -> Judgement:
    """Fail if a limit is exceeded, undecided if a finding blocks, and otherwise pass.

    `accept` holds the codes that the engineer overrules, which never lifts a fail. `holds` says
    whether the limits would still be met with a rise. Doubts that are harmless one by one still
    block if they are not harmless together.
    """
    marked = [replace(each, is_accepted=each.code in accept) for each in dict.fromkeys(findings)]
    rises = {each: each.rise for each in marked if each.rise and each.level == BLOCKS}
    cleared = {each for each, rise in rises.items() if not is_exceeded and holds(rise)}
    jointly = [rise for each, rise in rises.items() if each in cleared and each.blocks]
    if jointly[1:] and not holds(sum(jointly, Rise())):
        cleared = {each for each in cleared if each.is_accepted}
    harmless = tr("The verdict would be the same even so.")
    final = [
        replace(each, level=NOTE, message=f"{each.message} {harmless}") if each in cleared else each
        for each in marked
    ]
    verdict = verdict_of(is_exceeded, any(each.blocks for each in final))
    ranked = sorted(final, key=lambda each: LEVELS.index(each.level))
    return Judgement(verdict, tuple(replace(each, rise=None) for each in ranked), tuple(marked))


def worst_verdict(verdicts: Iterable[str | None]) -> str:
    """That of several sites or structures together. One with no verdict is undecided."""
    known = (each if each in VERDICTS else UNDECIDED for each in verdicts)
    return max(known, key=VERDICTS.index, default=UNDECIDED)


def idle_acceptances(accept: Collection[str], findings: Iterable[Finding]) -> list[Finding]:
    idle = sorted(set(accept) - {each.code for each in findings})
    if not idle:
        return []
    return [
        note(
            IDLE_ACCEPTANCE,
            "{parameter} names {codes}, which no finding has now. Remove what no longer applies, "
            "or check the spelling.",
            parameter="ACCEPT",
            codes=listing(idle),
        )
    ]
