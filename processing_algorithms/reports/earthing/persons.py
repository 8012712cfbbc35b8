"""What a report says about named persons, and about the risk to a group."""

import numpy as np

from ....core.fatality.alarp import BANDS
from ....core.fatality.groups import LEAST_DEATHS, GroupRisk
from ....core.fatality.risk import PersonRisk, RiskMap
from ....core.study import StudyResult
from ....core.threads import on_large_stack
from ....core.wording import listing, numeral, tr
from ...layers.styles.palette import BAND_COLOURS, BLUE, INK, RED
from ..charts import new_figure, png_of
from ..numbers import figure
from ..page import Block, Grid, Picture, Section

_MOST_PERSONS = 20
_SHOWN_DEATHS = (1, 2, 3, 5, 10, 20, 50, 100, 200, 500, 1000)
_FLOOR = 1e-3  # of the tolerable line, under which the curve is not shown


def sources_of(person: PersonRisk, most: int = 4) -> str:
    whole = sum(part for _, part in person.parts)
    if not (whole and person.parts[1:]):
        return listing((place for place, _ in person.parts), most)
    shares = (f"{place} ({numeral(100 * part / whole, '.0f')} %)" for place, part in person.parts)
    return listing(shares, most)


def headline(risk: RiskMap) -> dict[str, str]:
    lines = {}
    if person := risk.most_exposed:
        lines[tr("Most exposed person")] = person.name
    if group := risk.group:
        lines[tr("Risk to the group")] = against_line(group)
    return lines


def against_line(group: GroupRisk) -> str:
    values = {"ratio": figure(group.ratio), "deaths": group.ruling_deaths}
    if group.limits.is_own:
        return tr("{ratio} times the given intolerable line, at {deaths} or more deaths", **values)
    return tr("{ratio} times our recalled intolerable line, at {deaths} or more deaths", **values)


def conclusion(risk: RiskMap) -> list[str]:
    """Sentences to follow the one on the risk to one person."""
    if risk.group is None:
        return []
    against = against_line(risk.group)
    return [tr("That is for one person. The risk to the group is {against}.", against=against)]


def sections(result: StudyResult) -> list[Section]:
    blocks = blocks_of(result)
    return [Section(tr("Persons and groups"), blocks)] if blocks else []


def blocks_of(result: StudyResult) -> list[Block]:
    risk, is_in_doubt = result.risk, result.judgement.is_in_doubt
    blocks = _persons(risk, is_in_doubt) if any(each.name for each in risk.persons) else []
    return blocks + (_group(risk.group, is_in_doubt) if risk.group else [])


def _shade(band: str, is_in_doubt: bool) -> str:
    return "" if is_in_doubt and band == BANDS[0] else band


def _persons(risk: RiskMap, is_in_doubt: bool) -> list[Block]:
    shown = risk.persons[:_MOST_PERSONS]
    caption = tr("The risk to each person")
    if len(risk.persons) > len(shown):
        caption = tr("The risk to the {count} most exposed persons", count=len(shown))
    return [
        tr(
            "A named person's risk is the sum over their areas and assets, each at its worst spot. "
            "The verdict follows the most exposed person."
        ),
        Grid(
            (tr("Person"), tr("Contacts a year"), tr("Where it comes from"), tr("Risk in a year")),
            [
                (e.name or tr("Not named"), figure(e.contacts), sources_of(e), figure(e.risk))
                for e in shown
            ],
            {(row, 3): _shade(each.band, is_in_doubt) for row, each in enumerate(shown)},
            caption,
        ),
    ]


def _group(group: GroupRisk, is_in_doubt: bool) -> list[Block]:
    lower, upper = group.limits.lines(len(group.frequencies))
    last = _last_shown(group)
    counts = sorted({*(each for each in _SHOWN_DEATHS if each <= last), group.ruling_deaths})
    rows = [
        (
            *(str(count), figure(group.frequencies[count - 1])),
            *(figure(e[count - 1]) if count >= LEAST_DEATHS else "–" for e in (lower, upper)),
        )
        for count in counts
    ]
    shades = {
        (row, 1): _shade(group.band_at(count), is_in_doubt)
        for row, count in enumerate(counts)
        if count >= LEAST_DEATHS
    }
    header = tr("Deaths, N"), tr("F in a year"), tr("Tolerable line"), tr("Intolerable line")
    return [
        tr(
            "F is how often one fault kills N or more people. The areas and assets have {people} "
            "people, who make their contacts independently, each at the worst spot. The number of "
            "deaths expected in a year is {deaths}. The risk to the group is {against}.",
            people=group.people,
            deaths=figure(group.deaths),
            against=against_line(group),
        ),
        tr(
            "The limit lines are F₁ divided by N to the power of the slope, and are judged from "
            "two deaths. {lines}.",
            lines=str(group.limits),
        ),
        Picture(_chart(group, is_in_doubt), tr("The F-N curve against its limit lines.")),
        Grid(header, rows, shades, tr("The risk to the group")),
    ]


def _last_shown(group: GroupRisk) -> int:
    lower, _ = group.limits.lines(len(group.frequencies))
    visible = np.flatnonzero(np.array(group.frequencies) >= _FLOOR * lower)
    return max(int(visible.max(initial=0)) + 1, LEAST_DEATHS)


@on_large_stack
def _chart(group: GroupRisk, is_in_doubt: bool) -> bytes:
    from matplotlib.ticker import LogLocator, NullFormatter, ScalarFormatter

    limits, widest = group.limits, max(10, 2 * _last_shown(group))
    judged = np.arange(LEAST_DEATHS, widest + 1)
    lower, upper = (each[LEAST_DEATHS - 1 :] for each in limits.lines(widest))
    floor, top = 10 * _FLOOR * lower[-1], 10 * max(upper[0], group.frequencies[0])
    sheet = new_figure(7, 3.8)
    axes = sheet.subplots()
    edges = floor, lower, upper, top
    for band, low, high in zip(BANDS, edges, edges[1:], strict=False):
        if _shade(band, is_in_doubt):
            axes.fill_between(judged, low, high, color=BAND_COLOURS[band], alpha=0.35, linewidth=0)
    given, ours = tr("as given"), tr("recalled by us, from no standard")
    for line, name, own, colour in (
        (upper, tr("Intolerable line"), limits.intolerable, RED),
        (lower, tr("Tolerable line"), limits.tolerable, BLUE),
    ):
        label = f"{name} ({given if own else ours})"
        axes.plot(judged, line, "-" if own else "--", color=colour, label=label)
    curve = np.maximum(group.frequencies[:widest], floor / 1e3)
    look = {"color": INK, "ms": 4 if widest < 60 else 0, "label": tr("This site")}
    axes.plot(np.arange(1, len(curve) + 1), curve, "o-", **look)
    axes.set(xscale="log", yscale="log", xlim=(0.9, widest), ylim=(floor, top))
    axes.set(xlabel=tr("Deaths, N"), ylabel=tr("F in a year"))
    axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axes.xaxis.set_major_formatter(ScalarFormatter())
    axes.xaxis.set_minor_formatter(NullFormatter())
    axes.legend(fontsize=8, loc="lower left")
    return png_of(sheet)
