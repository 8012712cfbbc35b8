"""The limits of touch and step, with the numbers put into their formulas."""

from collections.abc import Iterator
from dataclasses import replace

from ....core.fatality.alarp import alarp_band
from ....core.findings import FAIL
from ....core.safety.check import Margin, SafetyCheck, least
from ....core.safety.limits import (
    BODY_RESISTANCE,
    LEAST_MEDIAN_BODY,
    STEP_FEET,
    STEP_HEART_FACTOR,
    TOUCH_FEET,
    Criterion,
    ShockRoute,
    Underfoot,
    in_words,
)
from ....core.safety.uk_table import DASH, LEAST_CHIPPINGS, TWO_SOLES, UkRow
from ....core.study import Study, StudyResult
from ....core.wording import numeral, tr
from ..numbers import figure
from ..page import Block, Grid, Section
from .season_words import in_season, name_of

_MOST_TIMES = 4
_Step = tuple[str, str]
"""A formula, and the same with its numbers and its result."""
_Footing = Underfoot | ShockRoute | None


def limits_section(study: Study, result: StudyResult) -> Section:
    lead = tr(
        "To {standard}. Each place is judged on its own ground, for every fault. Each "
        "voltage is quoted where it comes nearest to its limit. The currents include the "
        "decrement and growth factors.",
        standard=in_words(result.safety.standards),
    )
    if result.safety.standards[1:]:
        lead += " " + tr(
            "Each limit is named with the standard of its place and its fault. Where several "
            "hold, it is the strictest."
        )
    blocks = [lead, faults_table(result), *formula_tables(result), symbols(result)]
    return Section(tr("Limits and faults"), blocks)


def faults_table(result: StudyResult) -> Grid:
    """With seasons, a fault has a row for that of its touch, and for that of its step."""
    rows, shades, parts = (
        list[list[str]](),
        dict[tuple[int, int], str](),
        result.risk.worst.by_fault,
    )
    header = [tr("Fault"), *([tr("Season")] if result.seasons else [])]
    header += [tr("Current (A)"), tr("Time (s)"), tr("A year"), "GPR (V)"]
    header += [tr("Touch / limit (V)"), tr("Step / limit (V)")]
    header += [tr("Hand to hand / limit (V)")] if result.safety.hands else []
    header += [tr("Risk at the worst place")]
    last = len(header) - 1
    for number, ruling in enumerate(_by_fault(result.safety)):
        for further, at in enumerate(dict.fromkeys(each.state for each in ruling)):
            state = result.state(at)
            fault = state.faults[number]
            margins = _by_fault(state.safety)[number]
            has_part = not further and number < len(parts)
            for column, margin in enumerate(margins, last - len(ruling)):
                shades |= {(len(rows), column): FAIL} if margin.is_exceeded else {}
            shades[len(rows), last] = shade_of(parts[number], result) if has_part else ""
            rows.append(
                [
                    fault.name or str(number + 1),
                    *([name_of(result, at)] if result.seasons else []),
                    *(f"{fault.current:.0f}", numeral(fault.time), numeral(fault.per_year, ".3g")),
                    f"{(fault.current or 0) * state.grid.solution.resistance:.0f}",
                    *(f"{each.voltage:.0f} / {limit_of(each, result)}" for each in margins),
                    *["–"] * (len(ruling) - len(margins)),
                    figure(parts[number]) if has_part else "",
                ]
            )
    caption = tr("Each fault against its own limits")
    if result.seasons:
        caption = tr("Each fault in the seasons of its least margins, with its risk over the year")
    return Grid(header, rows, shades, caption)


def _by_fault(check: SafetyCheck) -> list[tuple[Margin, ...]]:
    return list(zip(check.touches, check.steps, *filter(None, [check.hands]), strict=True))


def limit_of(margin: Margin, result: StudyResult) -> str:
    """Its volts, with its standard if there are several."""
    name = tr(margin.standard.value)
    if margin.standard.is_long_duration:  # its title is too long for a cell
        name = f"NBR 15751, {numeral(1000 * margin.case.criterion.body_current)} mA"
    named = f" [{name}]" if result.safety.standards[1:] else ""
    return f"{margin.limit:.0f}{named}"


def shade_of(risk: float, result: StudyResult) -> str:
    """A risk that is in doubt is not shown as tolerable."""
    band = alarp_band(risk)
    return "" if band == alarp_band(0) and result.judgement.is_in_doubt else band


def formula_tables(result: StudyResult) -> list[Block]:
    """A table for each standard, duration and ruling season. Where there are many durations, for
    those of the least margins."""
    check = result.safety
    margins = [*check.touches, *check.steps, *check.hands]
    if len({(each.state, each.case.criterion.time) for each in margins}) > _MOST_TIMES:
        lasting = [each for each in check.touches if each.standard.is_long_duration]
        margins = [
            check.touch,
            least(check.steps),
            check.worst,
            *([least(lasting)] if lasting else []),
        ]
    tables: list[Block] = []
    for number, time in dict.fromkeys((each.state, each.case.criterion.time) for each in margins):
        own, used = result.state(number).safety, dict[Criterion, dict[_Footing, None]]()
        gauges = own.touch_gauge, own.step_gauge
        rulings = [row[kind] for e in gauges for row in e.rulings for kind in e.kinds()]
        for each in sorted(
            rulings, key=lambda e: (e.route is not ShockRoute.FEET, bool(e.ground.cover))
        ):
            if each.criterion.time == time:
                footing = {ShockRoute.FEET: each.ground, ShockRoute.BODY: None}.get(
                    each.route, ShockRoute.HANDS
                )
                used.setdefault(each.criterion, {})[footing] = None
        for criterion, footings in used.items():
            table = formula_table(criterion, list(footings))
            tables.append(replace(table, caption=in_season(table.caption, result, number)))
    return tables


def formula_table(criterion: Criterion, grounds: list[_Footing]) -> Grid:
    """A ground of None stands for a shock that skips the feet, and a route for hand to hand."""
    parts = [(tr("Any ground"), list(_of_the_body(criterion)))]
    for ground in grounds:
        if ground is None:
            parts.append((tr("Path that skips the feet"), [_off_the_ground(criterion)]))
        elif isinstance(ground, ShockRoute):
            row = criterion.uk_row
            hands = ("E_touch", f"{row.hand_to_hand:.0f} V") if row else _off_the_ground(criterion)
            parts.append((tr("Hand to hand"), [hands]))
        else:
            parts.append((str(ground.cover or tr("Bare soil")), list(_on(ground, criterion))))
    rows = [
        ("" if number else name, *step)
        for name, steps in parts
        for number, step in enumerate(steps)
    ]
    caption = tr(
        "The limits of {standard} for a shock of {time:g} s",
        standard=tr(criterion.standard.value),
        time=criterion.time,
    )
    if criterion.uk_row:
        caption += f" ({tr('shoes') if criterion.is_shod else tr('bare feet')})"
    return Grid((tr("Ground"), tr("Formula"), tr("With its numbers")), rows, caption=caption)


def symbols(result: StudyResult) -> str:
    common = tr(
        "I_B is the current that a body may carry for t seconds. ρ_1 is the resistivity of the "
        "soil as the feet meet it, and ρ_s and h_s are the resistivity and the thickness of the "
        "surfacing, in Ω·m and m. C_s derates a thin surfacing, and is at most 1."
    )
    european = tr(
        "U_Tp and I_B are read from the standard's table, and R_F1 is the resistance of the shoes. "
        "The standard has no step limit: the one shown is this software's own."
    )
    british = tr(
        "The limits of ENA TS 41-24 are read from its row for the next longer time. A surfacing "
        "counts as chippings only under shoes, and if it has the column's thickness and at least "
        "{least:g} Ω·m. Where the table has a dash, for over {dash:.0f} V, that is the limit.",
        least=LEAST_CHIPPINGS,
        dash=DASH,
    )
    criteria = [Criterion(each, 1.0) for each in result.safety.standards]
    texts = {
        common: not all(each.uk_row for each in criteria),
        european: any(each.tabled_touch for each in criteria),
        british: any(each.uk_row for each in criteria),
    }
    return " ".join(text for text, is_needed in texts.items() if is_needed)


def _digits(value: float) -> str:
    """Enough to work the result out again."""
    return numeral(value, ".4g")


def _of_the_body(criterion: Criterion) -> Iterator[_Step]:
    if row := criterion.uk_row:
        yield tr("Row of the table"), f"{numeral(row.time)} s"
        return
    current = f"{_digits(criterion.body_current)} A"
    if (constant := criterion.dalziel_constant) is not None:
        law = f"{numeral(constant)} / √"
        yield f"I_B = {law}t", f"{law}{numeral(criterion.time)} = {current}"
    else:
        yield "I_B", current
    if (volts := criterion.tabled_touch) is not None:
        yield "U_Tp", f"{_digits(volts)} V"
        rest = f" / {numeral(STEP_HEART_FACTOR)} × {numeral(LEAST_MEDIAN_BODY)}"
        step = criterion.limits(Underfoot(0.0)).step
        yield f"E_step = I_B{rest}", f"{_digits(criterion.body_current)}{rest} = {step:.0f} V"


def _columns(row: UkRow, is_shod: bool, chippings: int) -> Iterator[_Step]:
    feet = touching = tr("shoes") if is_shod else tr("bare feet")
    if is_shod and chippings:
        touching = tr("shoes on {depth} mm of chippings", depth=chippings)
    yield f"E_touch ({touching})", f"{row.touch(is_shod, chippings):.0f} V"
    yield f"E_step ({feet})", f"{row.step(is_shod):.0f} V"


def _on(ground: Underfoot, criterion: Criterion) -> Iterator[_Step]:
    if row := criterion.uk_row:
        yield from _columns(row, criterion.is_shod, ground.chippings)
        return
    cover, soil = ground.cover, _digits(ground.soil)
    underfoot = ("ρ_1", soil) if cover is None else ("ρ_s", numeral(cover.resistivity))
    if cover is not None and criterion.derates(ground):
        derating = _digits(cover.derating(ground.soil))
        is_capped = ground.soil > cover.resistivity

        def law(below: str, own: str, thickness: str) -> str:
            depth = numeral(0.09)
            text = f"1 − {depth} × (1 − {below} / {own}) / (2 × {thickness} + {depth})"
            return f"min(1; {text})" if is_capped else text

        numbers = law(soil, underfoot[1], numeral(cover.thickness))
        yield f"C_s = {law('ρ_1', 'ρ_s', 'h_s')}", f"{numbers} = {derating}"
        underfoot = "C_s × ρ_s", f"{derating} × {underfoot[1]}"
    limits, current = criterion.limits(ground), _digits(criterion.body_current)
    if criterion.tabled_touch is None:
        for name, feet, volts in (
            ("E_touch", TOUCH_FEET, limits.touch),
            ("E_step", STEP_FEET, limits.step),
        ):
            circuit = f"({numeral(BODY_RESISTANCE)} + {numeral(feet)} × "
            yield (
                f"{name} = {circuit}{underfoot[0]}) × I_B",
                f"{circuit}{underfoot[1]}) × {current} = {volts:.0f} V",
            )
        return
    added = "R_F1", numeral(criterion.shoes)
    if cover is not None:
        feet_of = f" + {numeral(TOUCH_FEET)} × "
        added = f"({added[0]}{feet_of}{underfoot[0]})", f"({added[1]}{feet_of}{underfoot[1]})"
    yield (
        f"E_touch = U_Tp + I_B × {added[0]}",
        f"{_digits(criterion.tabled_touch)} + {current} × {added[1]} = {limits.touch:.0f} V",
    )


def _off_the_ground(criterion: Criterion) -> _Step:
    volts, body = f"{criterion.touch_off_the_ground:.0f} V", numeral(BODY_RESISTANCE)
    if row := criterion.uk_row:
        less = f" − {numeral(TWO_SOLES)} × "
        numbers = f"{row.touch_bare:.0f}{less}{_digits(row.body_current)} = {volts}"
        return f"E_touch = E_touch ({tr('bare feet')}){less}I_B", numbers
    if criterion.tabled_touch is not None:
        return "E_touch = U_Tp", volts
    return f"E_touch = {body} × I_B", f"{body} × {_digits(criterion.body_current)} = {volts}"
