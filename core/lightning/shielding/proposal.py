"""New masts for a yard, with what there is to say of them."""

from collections.abc import Collection, Sequence

from ...findings import Finding, condition, note
from ...progress import Progress, silent
from .assessment import mast_factor, targets_among
from .demands import demands_of
from .placement import MastBrief, place_masts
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
    masts = place_masts(shields, items, radii, brief, progress)
    if masts is None:
        failed = condition(
            "no_layout_found",
            "No layout of masts was found that shields everything, so none is proposed, and the "
            "results are those of the yard as it stands. Allow taller or more masts, wider areas "
            "or a smaller clearance, or add wires.",
        )
        return [], [failed]
    if not masts:
        return [], [
            note("no_masts_needed", "The yard is shielded as it stands, so no mast is proposed.")
        ]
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
    return masts, findings
