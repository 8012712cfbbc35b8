"""The findings about persons and groups."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ..findings import NOTE, Finding, Judgement, Rise, block, condition, note
from ..wording import listing
from .alarp import BANDS, INTOLERABLE_RISK
from .groups import RECALLED
from .names import kin_among, names_in
from .persons import ALIKE, UNNAMED
from .risk import RiskMap

GROUP_INTOLERABLE = "group_risk_intolerable"
_SECONDS_PER_HOUR = 3600


def on_people(risk: RiskMap) -> list[Finding]:
    return [*_on_names(risk), *_on_the_group(risk), *_on_gatherings(risk)]


def without_idle_doubts(judgement: Judgement, risk: RiskMap) -> Judgement:
    """A site that fails has no doubt cleared. Those about people that would not fail it by
    themselves become notes, so that they do not cloud the assets that pass."""
    idle = {e for e in (ALIKE, UNNAMED) if risk.tally.greatest_sum([e])[0] < INTOLERABLE_RISK}
    if risk.group and risk.group.ratio < 1:
        idle.add(RECALLED)
    findings = [replace(e, level=NOTE) if e.code in idle else e for e in judgement.findings]
    return replace(judgement, findings=tuple(sorted(findings, key=lambda e: e.level == NOTE)))


def _doubt(finding: Finding) -> Finding:
    return finding.unless_safe_with(Rise(readings=(finding.code,)))


def _on_names(risk: RiskMap) -> Iterator[Finding]:
    tally, roster = risk.tally, risk.tally.roster
    if kin := [each for each in roster.kin.values() if each[1:]]:
        alike = (" ≈ ".join(f"'{roster.names[key]}'" for key in each) for each in kin)
        yield _doubt(
            block(
                ALIKE,
                "Field 'person' has names that are alike, and they were taken as different people: "
                "{names}. If they are not, the greatest sum is {risk:.2g} a year. Spell each "
                "person one way, with semicolons between several, or accept this if they differ.",
                names=listing(dict.fromkeys(alike), 4),
                risk=tally.greatest_sum([ALIKE])[0],
            )
        )
    if roster.unnamed_rows and roster.sums([UNNAMED]):
        yield _doubt(
            block(
                UNNAMED,
                "Field 'person' is empty for {rows}, so those contacts were added to no others. If "
                "one person makes them all, beside any named ones, the risk is {risk:.2g} a year. "
                "Name the person of each row, or accept this if they are all different people.",
                rows=listing((risk.places[zone] for zone in roster.unnamed_rows), 4),
                risk=tally.greatest_sum([UNNAMED])[0],
            )
        )


def _on_the_group(risk: RiskMap) -> Iterator[Finding]:
    if (group := risk.group) is None:
        return
    figures = {"ratio": group.ratio, "deaths": group.ruling_deaths, "lines": str(group.limits)}
    if group.fails:
        yield block(
            GROUP_INTOLERABLE,
            "The risk to the group is {ratio:.3g} times your intolerable line, at {deaths} or more "
            "deaths. {lines}. Lower the voltages where people gather, or keep them away.",
            **figures,
        )
    elif not group.limits.is_own:
        yield _doubt(
            block(
                RECALLED,
                "The risk to the group is {ratio:.3g} times an intolerable line that is only ours, "
                "at {deaths} or more deaths. {lines}. Give your own line as {parameter}. Until "
                "then, ours is taken to apply.",
                **figures,
                parameter="GROUP_INTOLERABLE",
            )
        )
    if group.is_cut_short:
        yield block(
            "group_curve_cut_short",
            "One fault could kill more than {most} people, and the F-N curve ends there. Check the "
            "fields 'people', 'hours' and 'contacts'.",
            most=len(group.frequencies),
        )
    if group.band == BANDS[1]:
        yield condition(
            "group_risk_in_alarp_band",
            "The risk to the group is above the tolerable line, and must be shown to be as low as "
            "reasonably practicable. {lines}.",
            lines=str(group.limits),
        )


def _on_gatherings(risk: RiskMap) -> Iterator[Finding]:
    crowd = risk.tally.crowd
    rows = list(zip(risk.places, risk.tally.roster.exposures, strict=True))
    if lone := [p for p, e in rows if (e.hours or e.occasion) and not crowd.zones]:
        yield block(
            "gathering_without_people",
            "Field 'hours' or 'occasion' is given for {rows}, but no row has more than one in "
            "'people', so no risk to a group was found. Give the number of people.",
            rows=listing(lone, 4),
        )
    if even := [place for place, each in rows if each.people > 1 and each.hours is None]:
        yield condition(
            "group_spread_evenly",
            "Field 'hours' is empty for {rows}, so those people must come at any hour of the year, "
            "each independently. If they gather, give the hours: the risk to the group is then "
            "greater.",
            rows=listing(even, 4),
        )
    if short := [
        place
        for place, each in rows
        if each.hours and each.contacts * each.duration > each.hours * _SECONDS_PER_HOUR
    ]:
        yield block(
            "contacts_exceed_hours",
            "The contacts of one person last longer than field 'hours' allows, for {rows}. Give "
            "the hours in a whole year, and the contacts of one person.",
            rows=listing(short, 4),
        )
    if crowd.timetables[1:]:
        yield note(
            "gatherings_may_meet",
            "It is not known which gatherings take place together. They were tried both together "
            "and apart, and the worse counts. Name each one in field 'occasion' to say which.",
        )


def across_sites(sites: Mapping[str, RiskMap]) -> list[Finding]:
    """Each site of a fleet is judged by itself, but one operator may serve many, under names that
    are only alike."""
    names: dict[str, str] = {}
    at_sites: list[dict[str, float]] = []
    for site in sites.values():
        at_sites.append({key: each.risk for each in site.persons for key in names_in(each.name)})
        for person in site.persons:
            names = names_in(person.name) | names
    risks = {
        key: [max(own) for site in at_sites if (own := [site[e] for e in kin if e in site])]
        for key, kin in kin_among(tuple(sorted(names))).items()
    }
    shared = [key for key, each in risks.items() if each[1:]]
    if not shared:
        return []
    worst = max(shared, key=lambda key: sum(risks[key]))
    finding = block(
        "person_at_several_sites",
        "'{name}' is named at {count} sites, and each site was judged by itself. If that is one "
        "person, the risk is {risk:.2g} a year in all. If not, give them different names, or "
        "accept this.",
        name=names[worst],
        count=len(risks[worst]),
        risk=sum(risks[worst]),
    )
    return [finding if sum(risks[worst]) >= INTOLERABLE_RISK else replace(finding, level=NOTE)]
