"""What the lightning reports say about one structure."""

from collections.abc import Mapping, Sequence
from itertools import compress

from ....core.findings import UNDECIDED, verdict_of
from ....core.lightning.assessment import StructureRisk
from ....core.lightning.method.components import Assessment, Check, Components, zone_terms
from ....core.lightning.method.cost import CostBenefit, yearly_loss
from ....core.lightning.method.full import FullWorking, ProtectionWorking
from ....core.lightning.method.measures import LEVELS
from ....core.lightning.method.protection import Option
from ....core.lightning.method.resolve import WHOLE
from ....core.lightning.method.simplified import SimplifiedWorking
from ....core.lightning.method.worksheet import Worksheet
from ....core.lightning.standard.editions import Edition
from ....core.lightning.standard.factors import SPD_LEVELS, impulse_current
from ....core.lightning.standard.option_names import assumption_in_words, further_headings
from ....core.lightning.structures.structure import Structure
from ....core.wording import numeral, tr
from ..numbers import figure
from ..page import Block, FindingsTable, Grid, Pairs, Picture, Section
from .chart import Panel, component_chart
from .factors import factor_tables, line_name
from .summary import word

_ZONES_A_TABLE = 5
_MOST_OPTIONS = 20


def risk_section(result: StructureRisk, working: FullWorking) -> Section:
    assessment, worksheet, costs = working
    blocks: list[Block] = [
        _checks(assessment, result),
        *_findings(result),
        *_entry_spds(assessment),
        *_chart(assessment),
    ]
    if costs is not None:
        blocks.append(_costs(costs))
    elif (loss := yearly_loss(assessment)) is not None:
        blocks.append(Pairs(tr("Costs"), {tr("Yearly loss, R4·c_t"): figure(loss)}))
    blocks += [*_working(assessment), *_inputs(result.structure, worksheet)]
    return Section(_title(result.name, result.verdict), blocks)


def protection_section(result: StructureRisk, working: ProtectionWorking) -> Section:
    (before, options, strongest), worksheet, costs = working
    if before.passes:
        return risk_section(result, FullWorking(before, worksheet, None))
    chosen = strongest or options[0]
    lead = (
        tr("Nothing passes. The strongest set that was tried is shown below, and is not enough.")
        if strongest
        else tr("These sets of measures pass. The first is the one that is compared below.")
    )
    if result.blocked_by and not strongest:
        lead = tr(
            "The protection is undecided. These sets of measures pass as computed, but a finding "
            "could make them too few."
        )
    blocks: list[Block] = [
        *_findings(result),
        lead,
        *_options(options or [chosen], costs or [None]),
    ]
    blocks += [*_entry_spds(chosen.after), _checks(before, result, chosen.after)]
    blocks += _chart(before, chosen.after)
    blocks += [_costs(each) for each in costs[:1] if each is not None]
    blocks += [
        tr("The figures below are those of the structure as it stands."),
    ]
    blocks += [*_working(before), *_inputs(result.structure, worksheet)]
    return Section(_title(result.name, "none_passes" if strongest else "fail"), blocks)


def simplified_section(result: StructureRisk, simple: SimplifiedWorking) -> Section:
    before, exclusions, remedy, worksheet = simple
    events = {"A_d": f"{figure(before.a_d)} m²", "N_D": figure(before.n_d)}
    working: list[Block] = [
        Pairs(
            tr("Collection areas, and dangerous events a year"),
            events | {"N_I": figure(sum(before.n_i))},
        ),
        *_inputs(result.structure, worksheet),
    ]
    if exclusions:
        return Section(_title(result.name, "full_method"), [*_findings(result), *working])
    rows = {"R_D": figure(before.direct), "R_I": figure(before.conducted)}
    rows |= {"R": figure(before.risk), tr("Tolerable"): figure(before.limit)}
    if remedy is not None:
        if result.blocked_by:
            rows[tr("Protection")] = tr("Undecided: see the findings")
        rows[tr("LPS to add")] = remedy.level if remedy.has_lps else tr("Not needed")
        if before.n_i:
            rows[tr("Entry SPDs to add")] = tr(
                "Type 1, level {level}, with an I_imp of at least {current:g} kA for three phases "
                "and neutral",
                level=remedy.level,
                current=remedy.impulse_current,
            )
        rows[tr("R after")] = figure(remedy.after.risk)
    panel = Panel("R", before.limit, before.components, remedy and remedy.after.components)
    caption = tr(
        "The components of the risk. D is a flash to the structure, and I one to a line. L1 is the "
        "loss of people, and L2 that of the structure."
    )
    chart = [Picture(component_chart([panel]), caption)] if before.risk else []
    title = _title(result.name, result.verdict)
    return Section(
        title,
        [Pairs(tr("The risks against their limits"), rows), *_findings(result), *chart, *working],
    )


def _title(name: str, code: str | None) -> str:
    return f"{name}: {word(code or UNDECIDED)}"


def _findings(result: StructureRisk) -> list[Block]:
    return [FindingsTable(result.findings)]


def _label(check: Check) -> str:
    if check.zone in (None, WHOLE):
        return check.risk
    return tr("{risk} in {zone}", risk=check.risk, zone=check.zone)


def _judged(check: Check, result: StructureRisk) -> list[str]:
    verdict = word(verdict_of(not check.passes, bool(result.blocked_by)))
    return [figure(check.value), tr("Not judged") if check.limit is None else verdict]


def _checks(before: Assessment, result: StructureRisk, after: Assessment | None = None) -> Grid:
    header = [tr("Risk"), tr("Tolerable"), tr("As it stands"), tr("Verdict")]
    rows = [
        [_label(check), "" if check.limit is None else figure(check.limit), *_judged(check, result)]
        for check in before.checks
    ]
    if after is not None:
        header += [tr("With the measures"), tr("Verdict")]
        rows = [row + _judged(check, result) for row, check in zip(rows, after.checks, strict=True)]
    shown = [check.value > 0 or check.limit is not None for check in before.checks]
    return Grid(header, list(compress(rows, shown)), caption=tr("The risks against their limits"))


def _named(components: Components, risk: str, edition: Edition) -> dict[str, float]:
    letters = [name.upper() for name in Components._fields]
    if edition is Edition.IEC_2024:
        letters[0] = "AT"
    return {f"{risk[0]}_{letter}": value for letter, value in zip(letters, components, strict=True)}


def _of_check(assessment: Assessment, check: Check) -> dict[str, float]:
    building = assessment.building
    if check.zone is None:
        return _named(assessment.components(check.risk), check.risk, building.edition)
    index = [zone.name for zone in building.zones].index(check.zone)
    return _named(assessment.zones[index][check.risk], check.risk, building.edition)


def _chart(before: Assessment, after: Assessment | None = None) -> list[Block]:
    """A panel for each risk. One that is judged by zone shows its worst zone."""
    ordered = sorted(before.checks, key=lambda check: (check.ratio, check.value))
    worst = {check.risk: check for check in ordered if check.value > 0}
    panels = [
        Panel(_label(each), each.limit, _of_check(before, each), after and _of_check(after, each))
        for each in before.checks
        if worst.get(each.risk) is each
    ]
    caption = tr(
        "The components of the risk. A, B and C come from flashes to the structure, M from flashes "
        "near it, U, V and W from flashes to a line, and Z from flashes near one. A and U are "
        "shocks, B and V physical damage, and the others failures of internal systems."
    )
    return [Picture(component_chart(panels), caption)] if panels else []


def _working(assessment: Assessment) -> list[Block]:
    """The components and their terms by zone, and the dangerous events."""
    building, blocks = assessment.building, list[Block]()
    for risk in dict.fromkeys(check.risk for check in assessment.checks):
        zones = {
            zone.name: _named(risks[risk], risk, building.edition) | {risk: risks[risk].total}
            for zone, risks in zip(building.zones, assessment.zones, strict=True)
            if risk in risks
        }
        blocks += _by_zone(tr("Components of {risk}", risk=risk), zones)
    terms = {zone.name: zone_terms(assessment, index) for index, zone in enumerate(building.zones)}
    blocks += _by_zone(tr("Probabilities and losses"), terms)
    sizes = (building.a_d, building.a_m, assessment.n_d, assessment.n_m)
    blocks.append(
        Grid(
            ["A_D (m²)", "A_M (m²)", "N_D", "N_M"],
            [list(map(figure, sizes))],
            caption=tr("Collection areas, and dangerous events a year"),
        )
    )
    lines = [
        [line_name(line.name), *(figure(sum(each)) for each in events)]
        for line, events in zip(building.lines, assessment.lines, strict=True)
    ]
    return (
        [
            *blocks,
            Grid(
                [tr("Line"), "N_L", "N_I", "N_DJ"],
                lines,
                caption=tr("Dangerous events a year on the lines"),
            ),
        ]
        if lines
        else blocks
    )


def _by_zone(title: str, zones: Mapping[str, Mapping[str, float]]) -> list[Grid]:
    """A column for each zone, in as many tables as the page needs. Rows of zeros are left out."""
    names, figures = list(zones), list(zones.values())
    symbols = [symbol for symbol in figures[0] if any(each[symbol] for each in figures)]
    pages = [
        names[start : start + _ZONES_A_TABLE] for start in range(0, len(names), _ZONES_A_TABLE)
    ]
    return [
        Grid(
            [tr("Symbol"), *map(_zone_name, shown)],
            [[symbol, *(figure(zones[name][symbol]) for name in shown)] for symbol in symbols],
            caption=title,
        )
        for shown in pages
        if symbols
    ]


def _zone_name(name: str) -> str:
    return tr("Whole structure") if name == WHOLE else name


def _options(options: Sequence[Option], costs: Sequence[CostBenefit | None]) -> list[Block]:
    shown = options[:_MOST_OPTIONS]
    further = {
        index: heading
        for index, heading in enumerate(further_headings().values(), len(LEVELS))
        if any(each.measures[index] != "none" for each in shown)
    }
    header = [tr("LPS"), tr("Entry SPDs"), tr("Coordinated SPDs"), tr("Fire provisions")]
    header += [*further.values(), tr("Times the limit")]
    header += [] if options[0].price is None else [tr("Price")]
    header += [] if costs[0] is None else [tr("Yearly saving, S_M")]
    rows = []
    for (measures, price, after), cost in zip(shown, costs, strict=False):
        levels = [measures.lps, measures.entry, measures.coordinated, measures.fire]
        levels += [measures[index] for index in further]
        numbers = [after.worst.ratio, price, cost and cost.s_m]
        rows.append([*map(word, levels), *(figure(each) for each in numbers if each is not None)])
    blocks: list[Block] = [Grid(header, rows, caption=tr("Sets of measures"))]
    if len(shown) < len(options):
        blocks.append(
            tr(
                "These are the first {shown} of {count} sets. The output 'Protection options' has "
                "them all.",
                shown=len(shown),
                count=len(options),
            )
        )
    return blocks


def _entry_spds(assessment: Assessment) -> list[Block]:
    """What the entry SPDs that the risk counts on must withstand."""
    lines = [each for each in assessment.building.lines if each.p_eb < 1]
    if not lines:
        return []
    currents = [impulse_current(each.p_eb) if each.is_power else None for each in lines]
    rows = [
        [line_name(line.name), numeral(line.p_eb), "–" if current is None else numeral(current)]
        for line, current in zip(lines, currents, strict=True)
    ]
    source = tr(
        "I_imp is for type 1 SPDs on three phases and neutral, from Table B.2 of the simplified "
        "guide of IEP and CTE 81. That guide gives none for a telecom line."
    )
    recalled = tr(
        "Above level I, I_imp is taken as 1.5, 2 and 3 times that of level I, for a P_EB of 0.005, "
        "0.002 and 0.001. These figures are recalled, and no source for them was seen: have the "
        "maker confirm them."
    )
    is_above_one = any(each.is_power and each.p_eb < SPD_LEVELS["I"] for each in lines)
    header = [tr("Line"), "P_EB", tr("Least I_imp (kA)")]
    table = Grid(header, rows, caption=tr("The SPDs at the lines' entry"))
    return [table, f"{source} {recalled}" if is_above_one else source]


def _costs(costs: CostBenefit) -> Pairs:
    return Pairs(
        tr("Costs"),
        {
            tr("Yearly loss without the protection, C_L"): figure(costs.c_l),
            tr("Yearly loss with it, C_RL"): figure(costs.c_rl),
            tr("Its yearly cost, C_PM"): figure(costs.c_pm),
            tr("Yearly saving, S_M"): figure(costs.s_m),
        },
    )


def _inputs(structure: Structure, worksheet: Worksheet) -> list[Block]:
    whole = structure.description().areas
    areas = structure.own or whole
    parts = areas.parts
    sizes = {
        tr("Footprint"): f"{figure(areas.footprint.area)} m²",
        tr("Height"): "; ".join(dict.fromkeys(f"{numeral(part.height)} m" for part in parts)),
    }
    if protrusion := max(part.protrusion or 0 for part in parts):
        sizes[tr("Tower or mast")] = f"{numeral(protrusion)} m"
    if whole is not areas:
        sizes[tr("Footprint of the whole building")] = f"{figure(whole.footprint.area)} m²"
    if structure.assumed:
        sizes[tr("Assumed")] = "; ".join(map(assumption_in_words, structure.assumed))
    return [
        Pairs(tr("Size of the structure"), sizes),
        *factor_tables(worksheet, {text.partition("=")[0] for text in structure.assumed}),
    ]
