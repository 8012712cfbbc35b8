"""What the report of a design says."""

from collections.abc import Sequence
from dataclasses import replace

from ....core.design.allowance import ROUND_TRIP
from ....core.design.basis import Target
from ....core.design.bill import Item
from ....core.design.measures import Measure, Offer
from ....core.design.options import Comparison, Valuation
from ....core.design.proof import Proposal
from ....core.design.shortfalls import NO_LAYOUT_FOR_RANGE
from ....core.fatality.alarp import BANDS
from ....core.findings import FAIL, PASS, UNDECIDED, verdict_name
from ....core.safety.limits import in_words
from ....core.spread.remarks import advice
from ....core.wording import numeral, tr
from ...layers.styles.palette import band_looks
from ..numbers import figure
from ..page import Block, Grid, Pairs, Picture, Section, Summary
from ..site_view import Bearings
from . import design_charts, limits, persons, soil_range, summary
from .grid import solver_annex
from .hand_formulas import for_strength
from .hand_to_hand import hand_to_hand_sections
from .references import SOURCES
from .site_maps import SiteMaps
from .summary import outcome, yearly


def headline(comparison: Comparison) -> dict[str, str]:
    design, best = comparison.design.proposal, comparison.ranked[0]
    heating = design.result.heating
    lines = {
        tr("Design"): design_charts.OUTCOMES[design.verdict],
        tr("Target"): _target(design),
        tr("New metal"): tr(
            "{length:.0f} m of conductor; rods: {rods}",
            length=design.metal.length,
            rods=len(design.metal.rods),
        ),
        tr("Thinnest conductor"): tr(
            "{section:.3g} mm², where heat needs {least:.3g} mm²",
            section=heating.section,
            least=heating.duty.least_section,
        ),
        **for_strength(heating.duty),
        tr("Greatest spacing allowed"): f"{numeral(design.basis.rules.widest)} m",
        in_words(design.result.safety.standards): outcome(design.result.safety),
        tr("Greatest risk of death"): yearly(design.result.risk.max_risk),
        tr("Risk band"): band_looks(_is_in_doubt(design))[design.result.risk.band][1],
    }
    lines |= persons.headline(design.result.risk)
    lines |= summary.of_the_soils(design.shown)
    if design.basis.target != Target() and design.outcome.range:
        lines[tr("Soils that miss the target")] = _missed(design)
    if not best.proposal.meets:
        return lines | {tr("Options"): tr("None passes")}
    if best.cost is None:
        return lines | {tr("Option with the least metal"): best.name}
    return lines | {tr("Cheapest priced option"): f"{best.name} ({_money(best.cost)})"}


def summary_of(comparison: Comparison) -> Summary:
    design = comparison.design.proposal
    stated = {
        PASS: tr(
            "The proposed layout meets the target, for the fault, the soil and the surfacing that "
            "this report describes."
        ),
        UNDECIDED: tr(
            "The proposed layout cannot be said to meet the target until the findings that block "
            "a pass are resolved."
        ),
        FAIL: tr(
            "No layout was found that meets the target. The nearest is shown, and must not be "
            "built as it is."
        ),
    }[design.verdict]
    conclusion = [stated, *summary.margins_and_risk(design.result, _is_in_doubt(design))]
    figures = design.result.soil_range
    if figures and any(each.code == NO_LAYOUT_FOR_RANGE for each in design.findings):
        conclusion[0] = tr(
            "No layout was found that meets the target over the soil's range. The one shown meets "
            "it in the best fit, and must not be built on this survey alone. {advice}",
            advice=advice(figures),
        )
    if design.meets and design.result.safety.is_exceeded:
        conclusion.append(tr("The target is met, but the limits of the standard are NOT."))
    return Summary(conclusion, summary.basis(design.basis.study, design.result))


def sections(
    comparison: Comparison,
    offer: Offer,
    valuation: Valuation,
    bill: Sequence[Item],
    bearings: Bearings,
) -> list[Section]:
    design = comparison.design.proposal
    maps = _maps(design, bearings)
    proof: list[Block] = [maps.worst_places(), maps.touch(), maps.step(), maps.risk()]
    return [
        _design(design, maps, bill),
        Section(tr("Voltages and risk with the design"), proof),
        limits.limits_section(design.basis.study, design.result),
        *hand_to_hand_sections(maps),
        *persons.sections(design.result),
        *_range_and_seasons(design, maps),
        _options(comparison, offer, valuation),
        _before_and_after(comparison, maps),
        solver_annex(design.result),
        SOURCES,
    ]


def _maps(proposal: Proposal, bearings: Bearings) -> SiteMaps:
    maps = SiteMaps(bearings, proposal.basis.study, proposal.shown)
    maps.is_in_doubt |= _is_in_doubt(proposal)
    return maps


def _range_and_seasons(design: Proposal, maps: SiteMaps) -> list[Section]:
    found = soil_range.sections(maps)
    if design.basis.target == Target():
        return found
    caution = tr(
        "The limits in this section are those of {standard}, and not your own target.",
        standard=in_words(design.result.safety.standards),
    )
    return [replace(each, blocks=[caution, *each.blocks]) for each in found]


def _missed(proposal: Proposal) -> str:
    if (found := proposal.outcome.range) is None:
        return "–"
    return tr("{unsafe} of {count}", unsafe=found.unsafe_count, count=len(found.soils))


def _target(design: Proposal) -> str:
    target, parts = design.basis.target, []
    if target.follows_standard:
        parts.append(in_words(design.result.safety.standards))
    if target.touch:
        parts.append(tr("Touch up to {volts:g} V", volts=target.touch))
    if target.step:
        parts.append(tr("Step up to {volts:g} V", volts=target.step))
    if target.risk:
        parts.append(tr("Risk up to {risk:g} a year", risk=target.risk))
    return "; ".join(parts)


def _money(amount: float | None) -> str:
    if amount is None:
        return "–"
    return numeral(amount, ".2f") if 0 < abs(amount) < 100 else figure(amount)


def _answer(is_so: bool | None) -> str:
    return "–" if is_so is None else tr("Yes") if is_so else tr("No")


def _options(comparison: Comparison, offer: Offer, valuation: Valuation) -> Section:
    ranked, basis = comparison.ranked, comparison.before.proposal.basis
    columns = {
        "": [str(rank) for rank in range(1, len(ranked) + 1)],
        tr("Measures"): [each.name + " *" * (each is comparison.design) for each in ranked],
        tr("Verdict"): [verdict_name(each.proposal.verdict) for each in ranked],
        tr("Risk in a year"): [figure(each.risk) for each in ranked],
        tr("New metal (m)"): [numeral(basis.metres(each.proposal.metal), ".0f") for each in ranked],
    }
    is_ranged = any(each.proposal.outcome.range for each in ranked)
    if is_ranged:
        columns[tr("Missed in")] = [_missed(each.proposal) for each in ranked]
    is_priced = any(each.cost is not None for each in ranked if each.measures)
    if is_priced:
        columns[tr("Total cost")] = [_money(each.cost) for each in ranked]
        columns[tr("Cost per life saved")] = [_money(each.per_life) for each in ranked]
    if is_priced and valuation.value_of_life:
        columns[tr("Worth it")] = [_answer(each.is_worthwhile) for each in ranked]
    narrow = min(15, 78 // (len(columns) - 2))  # % of the width; the measures get what is left
    bands = {(row, 3): _shade(each.proposal) for row, each in enumerate(ranked)}
    bands |= {(row, 2): each.proposal.verdict for row, each in enumerate(ranked)}
    blocks: list[Block] = [
        Picture(
            design_charts.cost_chart(comparison, is_priced),
            tr(
                "The risk of each option, numbered as in the table. A risk below the chart lies on "
                "its floor."
            ),
        ),
        Grid(
            list(columns),
            list(zip(*columns.values(), strict=True)),
            bands,
            tr("The options, from the best"),
            widths=(4, 96 - narrow * (len(columns) - 2), *[narrow] * (len(columns) - 2)),
        ),
        tr(
            "The star marks the option that is in the layers and on the maps. The conductor of "
            "each option is designed for that option's other measures."
        ),
    ]
    if is_ranged:
        blocks.append(
            tr(
                "Every option needs the same confidence to pass. 'Missed in' counts the survey's "
                "soils in which it misses the target. One with a dash was not tried in them, and "
                "does not pass. The risks are those of the best fit."
            )
        )
    offered, meanings = offer.measures(basis), {}
    if Measure.GRAVEL in offered:
        meanings[Measure.GRAVEL.title] = tr(
            "{cover}, to {beyond:g} m outside the outline: {volume:.0f} m³",
            cover=offer.gravel,
            beyond=offer.gravel_beyond,
            volume=offer.gravel_volume(basis),
        )
    if Measure.CLEARING in offered:
        meanings[Measure.CLEARING.title] = f"{numeral(offer.time or 0)} s"
    if Measure.ACCESS in offered:
        meanings[Measure.ACCESS.title] = tr(
            "A coincidence reduction factor of {crf:g}", crf=offer.crf
        )
    blocks.append(Pairs(tr("What each measure is"), meanings))
    if len({each.proposal.basis.wire_size for each in ranked}) > 1:
        blocks.append(
            tr("Faster clearing allows thinner conductor. All sizes were given the same price.")
        )
    if is_priced:
        blocks.append(
            tr(
                "The cost per statistical life saved is the cost beyond that of '{before}', over "
                "the fall in the worst risk, times the people exposed ({people:g}), during "
                "{years:g} years, "
                "discounted at {rate:g} %. Nobody makes every contact at the worst place, so it "
                "errs in favour of spending. Cost never excuses an intolerable risk.",
                before=comparison.before.name,
                people=valuation.people,
                years=valuation.years,
                rate=100 * valuation.discount,
            )
        )
    return Section(tr("Options"), blocks)


def _design(design: Proposal, maps: SiteMaps, bill: Sequence[Item]) -> Section:
    rows = [
        (
            each.description,
            f"{numeral(each.quantity, '.1f')} {each.unit}" if each.unit else numeral(each.quantity),
            *(_money(each.price), _money(each.cost)),
        )
        for each in bill
    ]
    header = tr("Item"), tr("Quantity"), tr("Price"), tr("Cost")
    caption = {
        PASS: tr("The design."),
        UNDECIDED: tr("The design. It is undecided: see the findings."),
        FAIL: tr("The nearest layout. It does NOT pass."),
    }[design.verdict]
    return Section(
        tr("Layout and materials"),
        [
            Picture(design_charts.plan(design, maps), caption),
            maps.corner_table(),
            Grid(header, rows, caption=tr("Bill of materials"))
            if rows
            else tr("No new metal is proposed."),
            tr(
                "The search is not exhaustive, so a lighter layout may exist. Every option was "
                "solved by the ordinary solver. To meet the target, this layout's voltages had to "
                "stay within it after adding {margin:.1f} V for the solver's estimated error and "
                "{percent:g} % for the map's scale. Beyond that, it has in hand only what the "
                "findings say.",
                margin=design.margin,
                percent=100 * ROUND_TRIP,
            ),
        ],
    )


def _before_and_after(comparison: Comparison, maps: SiteMaps) -> Section:
    shown = {comparison.before.name: comparison.before.proposal}
    if comparison.design is not comparison.before:
        shown[tr("With the new metal")] = comparison.design.proposal
    results = {name: each.result for name, each in shown.items()}
    figures = [
        (
            *(
                numeral(each.grid.solution.resistance, ".3g"),
                numeral(each.grid.solution.current, ".0f"),
            ),
            *(numeral(each.grid.solution.gpr, ".0f"), numeral(each.hazard.touch.maximum, ".0f")),
            *(numeral(each.grid.fields.step.maximum, ".0f"), figure(each.risk.max_risk)),
            *(outcome(each.safety), verdict_name(shown[name].verdict)),
        )
        for name, each in results.items()
    ]
    labels = (
        *(tr("Grid resistance (Ω)"), tr("Current into the soil (A)")),
        *(tr("Ground potential rise (V)"), tr("Greatest touch voltage (V)")),
        *(tr("Greatest step voltage (V)"), tr("Risk in a year")),
        in_words(comparison.before.proposal.result.safety.standards),
        tr("Verdict"),
    )
    bands = {(5, column): _shade(each) for column, each in enumerate(shown.values(), 1)}
    bands |= {(7, column): each.verdict for column, each in enumerate(shown.values(), 1)}
    blocks: list[Block] = [
        Grid(
            ("", *shown),
            list(zip(labels, *figures, strict=True)),
            bands,
            tr("The figures before and after"),
        )
    ]
    if comparison.design.proposal.result.seasons:
        blocks.append(
            tr(
                "The risk and the last two rows are for the whole year. The other rows are for the "
                "soil as surveyed."
            )
        )
    if comparison.design is not comparison.before:
        before = _maps(comparison.before.proposal, maps.bearings)
        blocks += [
            replace(each, caption=f"{comparison.before.name}. {each.caption}")
            for each in (before.touch(), before.risk())
        ]
    return Section(tr("Before and after"), blocks)


def _shade(proposal: Proposal) -> str:
    """A risk that is in doubt is not shown as tolerable."""
    band = proposal.result.risk.band
    return "" if band == BANDS[0] and _is_in_doubt(proposal) else band


def _is_in_doubt(proposal: Proposal) -> bool:
    return proposal.verdict == UNDECIDED or proposal.result.judgement.is_in_doubt
