"""Structures that touch are one building, and each is assessed with the size of the whole.

The practical guide lets a part stand alone only if it is a vertical slice, the building has no
risk of explosion, 120-minute fire walls separate it, and shared lines have SPDs where they enter.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...findings import Finding, block, condition, note
from ...tables.drawn import DrawnTable
from ...wording import listing
from ..method.description import Description
from ..method.doubts import Doubt, OtherReading, stating, without
from ..method.resolve import states_explosion
from ..standard import factors
from .collection import CollectionAreas
from .structure import Structure

_LPS_FIELDS = (factors.P_B.name, factors.P_LPS.name, factors.P_D.name)


def share_areas(layer: DrawnTable, structures: Sequence[Structure]) -> None:
    """Give each structure the areas that it is assessed with, and the doubts about them."""
    for members in buildings_of(structures):
        measured = [each for each in members if each.own is not None]
        is_explosive = len(members) > 1 and any(map(_is_explosive, members))
        _doubt_gaps(members)
        joined = []
        for each in measured:
            if len(members) > 1 and (is_explosive or each.overlaps or not each.is_separate):
                joined.append(each)
                continue
            _doubt_size(each, each.size_findings, each.utmost)
            if len(members) > 1:
                each.doubts.append(Doubt(_standing_alone()))
        if joined:
            _share(layer, members, measured, joined)


def buildings_of(structures: Sequence[Structure]) -> Iterator[list[Structure]]:
    seen: set[Structure] = set()
    for first in structures:
        if first not in seen:
            members = [first]
            seen.add(first)
            for member in members:
                new = [each for each in dict.fromkeys(member.touching) if each not in seen]
                seen.update(new)
                members += new
            yield members


def _doubt_gaps(members: Sequence[Structure]) -> None:
    for each in members:
        if each.beside and not each.is_separate and any(e not in members for e in each.beside):
            finding = condition(
                "narrow_gap",
                "It is drawn less than 1 m from another structure, and was assessed apart from it. "
                "They must share no wall or roof. If they do, draw them touching.",
            )
            each.doubts.append(Doubt(finding))


def _is_explosive(structure: Structure) -> bool:
    return any(map(states_explosion, (structure.given, *(z.given for z in structure.zones))))


def _standing_alone() -> Finding:
    return condition(
        "part_stands_alone",
        "It touches another structure, and was assessed alone because its field 'separate' says "
        "so. It must be a vertical slice behind 120-minute fire walls, with SPDs where shared "
        "lines enter it.",
    )


def _share(
    layer: DrawnTable,
    members: Sequence[Structure],
    measured: Sequence[Structure],
    joined: Sequence[Structure],
) -> None:
    frame = measured[0].frame

    def whole(name: str) -> CollectionAreas:
        parts = (each.parts_in(layer, frame, getattr(each, name)) for each in measured)
        return CollectionAreas(tuple(part for own in parts for part in own), frame)

    sizes = list({f.code: f for each in measured for f in each.size_findings}.values())
    areas, utmost = whole("own"), whole("utmost") if sizes else None
    shared = [
        Doubt(
            note(
                "one_building",
                "It touches or overlaps other structures, so it was assessed with the collection "
                "areas of the whole building, and an LPS must cover the whole. The field "
                "'separate' marks a part behind 120-minute fire walls.",
            )
        )
    ]
    if unknown := [each.name for each in members if each.own is None]:
        finding = block(
            "building_not_measured",
            "It is one building with structures that could not be measured: {names}. Mend their "
            "errors.",
            names=listing(unknown),
        )
        shared.append(Doubt(finding))
    weakest, barest = max(map(_lps, members)), max(map(_location, members))
    for each in joined:
        each.areas = areas
        each.doubts += shared
        _doubt_size(each, sizes, utmost)
        if each.is_separate:
            refused = note(
                "part_cannot_stand_alone",
                "Its field 'separate' does not count, because it overlaps another structure or "
                "the building has a risk of explosion.",
            )
            each.doubts.append(Doubt(refused))
        if _lps(each) < weakest:
            each.doubts.append(Doubt(_uneven(factors.P_B.name), _with_lps(weakest)))
        if _location(each) < barest:
            each.doubts.append(Doubt(_uneven(factors.C_D.name), stating(c_d=barest)))


def _doubt_size(
    structure: Structure, findings: Sequence[Finding], utmost: CollectionAreas | None
) -> None:
    if findings and utmost is not None:
        structure.doubts += [Doubt(e, lambda old: replace(old, areas=utmost)) for e in findings]


def _lps(structure: Structure) -> float:
    stated = (structure.given[name] for name in _LPS_FIELDS if name in structure.given)
    return float(max((factors.P_B.rows.get(each, each) for each in stated), default=1.0))


def _location(structure: Structure) -> float:
    stated = structure.given.get(factors.C_D.name, "isolated")
    return float(factors.C_D.rows.get(stated, stated))


def _with_lps(p_b: float) -> OtherReading:
    def reading(old: Description) -> Description:
        return replace(old, given=without(old.given, _LPS_FIELDS) | {factors.P_B.name: p_b})

    return reading


def _uneven(name: str) -> Finding:
    return block(
        "building_differs",
        "Its '{field}' is better than that of another part of the same building, and was taken "
        "for the whole. Give every part the building's value.",
        field=name,
    )
