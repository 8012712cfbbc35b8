"""The full method for one structure, as it stands or with the protection that it needs."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ...errors import InputError
from ...findings import UNDECIDED, Finding, condition, note
from ..standard import loss_factors
from ..standard.editions import Edition
from .building import Building
from .components import Assessment, added, assess, greater
from .cost import CostBenefit, cost_benefit, yearly_cost, yearly_loss
from .description import Description, Given, LightningBasis
from .doubts import Doubt
from .measures import Measures, protected
from .protection import Further, Option, Prices, Protection, search
from .resolve import kind_of, resolve
from .worksheet import Worksheet

NONE_PASSES = "none_passes"


class FullWorking(NamedTuple):
    assessment: Assessment
    worksheet: Worksheet
    costs: CostBenefit | None

    @property
    def passes(self) -> bool:
        return self.assessment.passes

    @property
    def has_answer(self) -> bool:
        """Whether there is a pass, or a proposal, that a doubt could upset."""
        return self.passes

    def trial(self, other: Description) -> tuple[float, Sequence[Doubt]]:
        kind = kind_of(other, self.worksheet.basis)
        return assess(kind.sized(kind.sizes_of(other))).worst.ratio, kind.sheet.doubts

    def figures(self, is_settled: bool = True) -> dict[str, Any]:
        worst = self.assessment.worst
        return self.quantities() | {"ratio": worst.ratio, "governs": worst.risk}

    def quantities(self) -> dict[str, Any]:
        """The figures that do not depend on which check is the worst."""
        assessment, worksheet, costs = self
        building = assessment.building
        return {
            "a_d": building.a_d,
            "a_m": building.a_m,
            "n_g_used": building.density / building.k,
            "n_sg_used": building.density if building.edition is Edition.IEC_2024 else None,
            "c_d_used": building.c_d,
            "l_f_used": max(worksheet.values(loss_factors.L_F, loss_factors.L_F1), default=None),
            "n_d": assessment.n_d,
            "n_m": assessment.n_m,
            **_risks(assessment),
            "c_rl": yearly_loss(assessment),
            "i_imp": assessment.impulse_current,
            **_cost_figures(costs),
        }

    def component_rows(self) -> list[tuple[Any, ...]]:
        """For each risk that is judged in each zone: the zone, the risk, R_A to R_Z and the sum."""
        assessment = self.assessment
        judged = {check.risk for check in assessment.checks}
        return [
            (zone.name, risk, *components, components.total)
            for zone, risks in zip(assessment.building.zones, assessment.zones, strict=True)
            for risk, components in risks.items()
            if risk in judged
        ]

    def line_rows(self) -> list[tuple[Any, ...]]:
        """For each line: its name, its length, N_L, N_I and N_DJ."""
        assessment = self.assessment
        return [
            (line.name, added(each.length for each in line.sections), *map(added, events))
            for line, events in zip(assessment.building.lines, assessment.lines, strict=True)
        ]


def assess_fully(description: Description, basis: LightningBasis) -> FullWorking:
    return working_of(*resolve(description, basis), description.given)


def working_of(building: Building, worksheet: Worksheet, given: Given) -> FullWorking:
    assessment = assess(building)
    worksheet.took.update(each.risk for each in assessment.checks if each.limit is not None)
    costs = cost_benefit(assessment, worksheet, given)
    return FullWorking(assessment, worksheet, costs)


class ProtectionWorking(NamedTuple):
    """`costs` has one entry for each option of the `protection`."""

    protection: Protection
    worksheet: Worksheet
    costs: list[CostBenefit | None]

    @property
    def passes(self) -> bool:
        """As the structure stands."""
        return self.protection.before.passes

    @property
    def has_answer(self) -> bool:
        return bool(self.protection.options)

    def trial(self, other: Description) -> tuple[float, Sequence[Doubt]]:
        """With the best set of measures."""
        building, sheet = resolve(other, self.worksheet.basis)
        after = protected(building, self.protection.options[0].measures)
        return assess(after).worst.ratio, sheet.doubts

    def options_passing(self, other: Description) -> list[bool]:
        try:
            building, _ = resolve(other, self.worksheet.basis)
        except InputError:
            return [False] * len(self.protection.options)
        return [assess(protected(building, e.measures)).passes for e in self.protection.options]

    def option_figures(self) -> list[dict[str, Any]]:
        return list(map(_option_figures, self.protection.options, self.costs))

    def figures(self, is_settled: bool = True) -> dict[str, Any]:
        """Those of the structure as it stands, and of the best option."""
        before, options, _ = self.protection
        figures = FullWorking(before, self.worksheet, None).figures() | {"c_rl": None}
        figures["rho_used"] = self.worksheet.assumed_soil
        if not options:
            return figures | {"solution": NONE_PASSES, "i_imp": None}
        best = _option_figures(options[0], self.costs[0])
        if not is_settled:
            return figures | ({} if before.passes else best) | {"solution": UNDECIDED}
        return figures | best | {"solution": "not_needed" if before.passes else "found"}


def choose_protection(
    description: Description,
    basis: LightningBasis,
    prices: Prices | None,
    tries_fire: bool,
    further: Further = Further.IF_NEEDED,
) -> ProtectionWorking:
    assessment, worksheet, _ = assess_fully(description, basis)
    protection = search(assessment.building, prices, tries_fire, further)
    if not protection.options:
        worksheet.doubt(note("nothing_passes", "No set of the measures that were tried passes."))
    else:
        for finding in _conditions(protection.options[0].measures):
            worksheet.doubt(finding)

    def costs(option: Option) -> CostBenefit | None:
        before, after = yearly_loss(assessment), yearly_loss(option.after)
        if before is None or after is None or option.price is None:
            return None
        return CostBenefit(before, after, yearly_cost(worksheet, description.given, option.price))

    return ProtectionWorking(protection, worksheet, list(map(costs, protection.options)))


def _conditions(measures: Measures) -> Iterator[Finding]:
    """What the further measures ask of the structure, which no field tells."""
    if measures.lps == "I_frame":
        yield condition(
            "lps_needs_frame",
            "The proposed LPS is of class I, with a continuous frame of metal or reinforced "
            "concrete as its down conductor. The structure must have such a frame.",
        )
    if measures.lps == "I_metal_roof":
        yield condition(
            "lps_needs_metal_roof",
            "The proposed LPS is a metal roof on a continuous frame of metal or reinforced "
            "concrete, with all the equipment on the roof protected. The structure must be so "
            "built.",
        )
    if measures.shield != "none":
        yield condition(
            "shield_needs_clearance",
            "The proposed shield must enclose the whole structure, and the wiring must keep its "
            "safety distance from it.",
        )
    if measures.line != "none":
        yield condition(
            "line_shield_all_along",
            "The proposed shield or duct must cover the whole length of every line, and be bonded "
            "to the equipment's bar. The line's owner must agree to it.",
        )


def _option_figures(option: Option, costs: CostBenefit | None) -> dict[str, Any]:
    lps, coordinated, fire, entry, wiring, shield, line = option.measures
    return {
        **{"lps": lps, "spd_entry": entry, "spd_coord": coordinated, "fire": fire},
        **{"wiring": wiring, "shield": shield, "line_shld": line},
        "i_imp": option.after.impulse_current,
        **{"price": option.price, "ratio_aft": option.after.worst.ratio},
        **_risks(option.after, "_after"),
        **_cost_figures(costs),
    }


def _risks(assessment: Assessment, suffix: str = "") -> dict[str, float]:
    """Each risk, or its worst zone's."""
    worst: dict[str, float] = {}
    for risk, _, value, _ in assessment.checks:
        name = risk.lower() + suffix
        worst[name] = greater(value, worst[name]) if name in worst else value
    return worst


def _cost_figures(costs: CostBenefit | None) -> dict[str, float]:
    if costs is None:
        return {}
    return {"c_l_used": costs.c_l, "c_rl": costs.c_rl, "c_pm": costs.c_pm, "s_m": costs.s_m}
