"""Every combination of the measures, with what it costs and what it saves."""

from copy import deepcopy
from dataclasses import dataclass
from functools import partial
from itertools import combinations

from ..errors import require_not_negative, require_positive
from ..findings import FAIL, NOTE, VERDICTS, Finding, note
from ..progress import Progress, silent, stage
from ..threads import side_by_side
from ..wording import tr
from .basis import DesignBasis
from .bill import metal_cost
from .measures import Measure, Offer
from .proof import Proposal
from .search import EFFORT, Designer, least_metal

_Mix = tuple[Measure, ...]


@dataclass(frozen=True, kw_only=True)
class Valuation:
    """`people` each bear the worst risk for `years`. `discount` is a yearly rate, such as 0.04."""

    value_of_life: float | None = None
    people: float = 1.0
    years: float = 40.0
    discount: float = 0.0

    def __post_init__(self) -> None:
        require_positive(tr("The number of people"), self.people)
        require_positive(tr("The service life"), self.years)
        require_not_negative(tr("The discount rate"), self.discount)

    def lives(self, yearly_risk: float) -> float:
        """Statistical lives: risk·N·(1 - (1 + r)^-T)/r, or risk·N·T with no discount."""
        rate = self.discount
        annuity = (1 - (1 + rate) ** -self.years) / rate if rate else self.years
        return yearly_risk * self.people * annuity


@dataclass(frozen=True)
class DesignOption:
    """`cost` is None where a price is missing. `per_life` is the cost beyond that of the option
    with no measures, over the lives saved beyond it, and None where it saves none."""

    measures: tuple[Measure, ...]
    proposal: Proposal
    cost: float | None
    per_life: float | None
    is_worthwhile: bool | None

    @property
    def risk(self) -> float:
        return self.proposal.risk

    @property
    def name(self) -> str:
        if self.measures:
            return " + ".join(each.title for each in self.measures)
        return tr("Coarsest mesh") if self.proposal.basis.is_new_site else tr("As it is")


@dataclass(frozen=True)
class Comparison:
    """`before` has no measures. `design` has metal alone, and is `before` if that needs none."""

    ranked: list[DesignOption]
    before: DesignOption
    design: DesignOption

    @property
    def notes(self) -> list[Finding]:
        """On the options. The design's own findings are those of its proposal."""
        design, best, notes = self.design.proposal, self.ranked[0], []
        if design.verdict == FAIL and design.ratio > 1:
            notes.append(
                note(
                    "no_layout_found",
                    "NO layout was found that meets the target. The layers hold only the nearest: "
                    "do not build it as it is.",
                )
            )
        if best.proposal.meets and not design.meets:
            notes.append(
                note(
                    "other_measures_pass",
                    "With other measures the target can be met: {option}.",
                    option=best.name,
                )
            )
        own = {each.message for each in design.findings}
        return notes + [
            Finding("best_option", NOTE, f"{best.name}: {each}", each.place, each.at)
            for each in best.proposal.findings
            if each.level != NOTE and each.message not in own
        ]


def compare_options(
    basis: DesignBasis, offer: Offer, valuation: Valuation, progress: Progress = silent
) -> Comparison:
    """The metal is designed afresh for each combination of the other measures.

    Those that pass rank first, and then the undecided: by cost, and then, unpriced, by metal and
    by how few measures they take. Those that fail follow, nearest first.
    """
    proposals = _proposals(basis, offer, progress)
    drawn = (Measure.CONDUCTOR,) if (Measure.CONDUCTOR,) in proposals else ()

    def cost_of(measures: tuple[Measure, ...]) -> float | None:
        prices = basis.prices
        gravel = None if prices.gravel is None else prices.gravel * offer.gravel_volume(basis)
        of = {
            Measure.GRAVEL: gravel,
            Measure.CLEARING: prices.clearing,
            Measure.ACCESS: prices.access,
        }
        parts = [metal_cost(prices, proposals[measures].metal), *(of.get(m, 0.0) for m in measures)]
        return None if None in parts else float(sum(filter(None, parts)))

    def option(measures: tuple[Measure, ...]) -> DesignOption:
        proposal, cost, base = proposals[measures], cost_of(measures), cost_of(())
        saved = valuation.lives(proposals[()].risk - proposal.risk)
        if cost is None or base is None or not measures:
            return DesignOption(measures, proposal, cost, None, None)
        value = valuation.value_of_life
        is_worthwhile = None if value is None else saved > 0 and cost - base <= value * saved
        return DesignOption(
            measures, proposal, cost, (cost - base) / saved if saved > 0 else None, is_worthwhile
        )

    def rank(each: DesignOption) -> tuple[float, ...]:
        proposal = each.proposal
        shortfall = round(max(proposal.ratio, 1.0), 3)
        weight = round(basis.weight(proposal.metal), 3)
        cost = each.cost is None, each.cost or 0.0
        return VERDICTS.index(proposal.verdict), shortfall, *cost, weight, len(each.measures)

    options = {measures: option(measures) for measures in proposals}
    return Comparison(sorted(options.values(), key=rank), options[()], options[drawn])


def _proposals(basis: DesignBasis, offer: Offer, progress: Progress) -> dict[_Mix, Proposal]:
    """The design with no other measure comes first, and shows the rest what to beat. Those with
    and without the first measure are then searched side by side, whatever the number of cores."""
    designer, others = Designer(), offer.measures(basis)
    mixes = [mix for count in range(len(others) + 1) for mix in combinations(others, count)]
    first = partial(_designed, designer, basis, offer, [()])
    (proposals,) = side_by_side([first], stage(progress, 0.0, 0.45 if others else 1.0))
    if not others:
        return proposals
    without = [mix for mix in mixes[1:] if others[0] not in mix]
    having = [mix for mix in mixes if others[0] in mix]
    fork, copy = designer.fork(), deepcopy(basis)
    halves = (
        partial(_designed, designer, basis, offer, without),
        partial(_designed, fork, copy, offer, having),
    )
    for half in side_by_side(halves, stage(progress, 0.45, 0.97)):
        proposals |= half
    for mix in having[1:]:  # one more measure must not need more metal
        own, fewer = (Measure.CONDUCTOR, *mix), (Measure.CONDUCTOR, *mix[1:])
        if own in proposals and fewer in proposals:
            waiting = stage(progress, 0.97, 0.97)
            proposals[own] = fork.better_of(proposals[own], proposals[fewer], waiting)
    progress(1.0)
    keys = (key for mix in mixes for key in (mix, (Measure.CONDUCTOR, *mix)))
    return {key: proposals[key] for key in keys if key in proposals}


def _designed(
    designer: Designer, basis: DesignBasis, offer: Offer, mixes: list[_Mix], progress: Progress
) -> dict[_Mix, Proposal]:
    """Each mix with the least metal and, if that is not enough, with metal designed for it."""
    least, proposals = least_metal(basis), {}
    for done, mix in enumerate(mixes):
        part = stage(progress, done / len(mixes), (done + 1) / len(mixes))
        changed, key = offer.applied(basis, mix), mix
        proposal = proposals[mix] = designer.checker.check(changed, least, stage(part, 0.0, 0.05))
        if proposal.needs_metal:
            effort = EFFORT / 5 if mix else EFFORT
            proposal = designer.design(changed, effort, stage(part, 0.05, 0.97))
            if proposal.metal.key != least.key:  # or else it found what no metal can mend
                key = Measure.CONDUCTOR, *mix
        last = stage(part, 0.97, 1.0)
        proposals[key] = proposal if mix else designer.checker.completed(proposal, last)
    progress(1.0)
    return proposals
