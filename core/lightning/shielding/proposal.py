"""New masts for a yard, with what there is to say of them."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import count

from ...findings import Finding, condition, note
from ...progress import Progress, silent
from ...wording import listing, tr
from .assessment import mast_factor, targets_among
from .demands import demands_of
from .placement import MastBrief, place_masts
from .reading import mast_doubts
from .yard import Equipment, Mast, Shields


def propose_masts(
    shields: Shields,
    equipment: Sequence[Equipment],
    protection_class: str | None,
    credits_masts: bool,
    brief: MastBrief,
    progress: Progress = silent,
    accept: Collection[str] = (),
) -> tuple[list[Mast], list[Finding]]:
    """There are none if none is needed, or if none were found. A finding says which."""
    items = targets_among(equipment)
    demands, _ = demands_of(items, protection_class, mast_factor(shields, credits_masts))
    radii = [
        each.radius
        if ("bil_above_voltage" if item.bil else "bil_missing") in accept
        else each.least
        for item, each in zip(items, demands, strict=True)
    ]
    brief = replace(brief, may_near_live_parts="mast_at_live_part" in accept)
    masts = place_masts(shields, items, radii, brief, progress)
    if masts is None:
        failed = condition(
            "no_layout_found",
            "No layout of masts was found that shields everything, so none is proposed, and the "
            "results are those of the yard as it stands. Allow taller or more masts, wider areas "
            "or a smaller clearance, or add wires.",
        )
        return [], [failed, *_kept_further(items, brief)]
    if not masts:
        return [], [
            note("no_masts_needed", "The yard is shielded as it stands, so no mast is proposed.")
        ]
    taken = {each.name for each in shields.masts}
    names = (name for number in count(1) if (name := f"M{number}") not in taken)
    masts = [replace(each, name=next(names), is_proposed=True) for each in masts]
    findings = [
        condition(
            "masts_proposed",
            "The results hold only with the new masts built: {count}, each of {height:g} m. They "
            "passed the exact test. They come from a search, and fewer or lower ones may exist.",
            count=len(masts),
            height=masts[0].height,
        )
    ]
    if brief.area is None:
        findings.append(
            condition(
                "mast_areas_assumed",
                "No areas for masts were given, so they stand anywhere among and beside the "
                "equipment. Check each place, or give {parameter}.",
                parameter="MAST_AREAS",
            )
        )
    for mast in masts:
        doubts = mast_doubts(mast, tr("The new mast {name}", name=mast.name), equipment)
        findings += [each.located((mast.x, mast.y)) for each in doubts]
    return masts, findings + _kept_further(items, brief)


def _kept_further(items: Sequence[Equipment], brief: MastBrief) -> list[Finding]:
    live = [each for each in items if brief.clearance_from(each) > brief.clearance]
    if not live:
        return []
    raised = condition(
        "clearance_raised",
        "A clearance of {clearance:g} m is too little beside live parts, so new masts were kept "
        "up to {distance:.3g} m from {items}. That comes from a recalled rule, and leaves no room "
        "to work. Give the site's own clearance in {parameter}.",
        clearance=brief.clearance,
        distance=max(each.air_clearance for each in live),
        items=listing(each.name for each in live),
        parameter="MAST_CLEARANCE",
    )
    return [raised]
