"""Lines and internal systems, from their descriptions to numbers."""

from collections.abc import Sequence

from ...findings import block
from ..standard import factors
from ..standard.editions import Edition, Factor
from .building import Line, LineSection, System
from .buried_lines import soil_effect
from .description import Given, LineEntry
from .doubts import stating
from .worksheet import Worksheet, first

_REACH = 2000.0  # m to each side of a line; in the 2024 edition, at U_W = 1 kV
_REACH_EXPONENT = 1.8
_NOT_BONDED = ("unshielded", "multi_grounded", "unbonded_buried", "unbonded_aerial")


def given_lps(factor: Factor, given: Given) -> float | str | None:
    """P_B, under the symbol that any of the methods has for it."""
    names = (factor.name, factors.P_B.name, factors.P_LPS.name, factors.P_D.name)
    return next((given[name] for name in names if name in given), None)


def entry_spds(
    sheet: Worksheet, factor: Factor, line: LineEntry, given: Given, p_b: float
) -> float:
    """P_EB: the worst that any section states. An LPS should have entry SPDs of its own level."""
    names = (factor.name, factors.P_EB.name, factors.P_I.name)
    for sources in (line.sections, (given,)):
        stated = [source[name] for source in sources for name in names if name in source]
        if stated:
            worst = max(stated, key=lambda each: sheet.number(factor, each))
            return sheet.take_as(factor, worst, None)
    level = factors.bonding_level(p_b)
    if level != "none":
        finding = block(
            "entry_spds_assumed",
            "Its LPS was taken to include SPDs of the same level where its lines enter. Give "
            "their level in the field 'p_eb', or none if there are none.",
        )
        sheet.doubt(finding, stating(p_eb="none"))
    return sheet.take(factor, default=level)


def resolve_line(sheet: Worksheet, entry: LineEntry, given: Given, p_b: float) -> Line:
    """Each section's `adjacent` is that of an A_DJ of 1 m², until it is `Kind.sized`."""
    sections = []
    for number, section in enumerate(entry.sections, 1):
        sheet.place = ("line", entry.name, *([str(number)] if len(entry.sections) > 1 else []))
        sections.append(_section(sheet, section, given))
    sheet.place = ("line", entry.name)
    p_eb = entry_spds(sheet, factors.P_EB, entry, given, p_b)
    is_power = first(factors.KIND.name, *entry.sections) != "telecom"
    return Line(entry.name, entry.route, tuple(sections), p_eb, _REACH, is_power)


def _section(sheet: Worksheet, own: Given, given: Given) -> LineSection:
    length = sheet.take(factors.LENGTH, own)
    c_i, c_e = sheet.take(factors.C_I, own, given), sheet.take(factors.C_E, own, given)
    soil, c_t = soil_effect(sheet, c_i, own, given), sheet.take(factors.C_T, own)
    shielding = _shielding(own, given)
    c_ld = _of_shielding(sheet, factors.C_LD, shielding, own, given)
    c_li = _of_shielding(sheet, factors.C_LI, shielding, own, given)
    adjacent = 0.0
    if sheet.optional(factors.A_DJ, own):
        line_type = sheet.optional(factors.C_TJ, own)
        adjacent = sheet.take(factors.C_DJ, own) * (c_t if line_type is None else line_type)
    return LineSection(length, c_i, c_e, c_t, c_ld, c_li, adjacent, soil)


def _shielding(*sources: Given) -> str | None:
    """The row of the shielding table that C_LD or C_LI names. It serves for both."""
    for source in sources:
        for name in (factors.C_LD.name, factors.C_LI.name):
            if isinstance(row := source.get(name), str):
                return row
    return None


def _of_shielding(
    sheet: Worksheet, factor: Factor, row: str | None, own: Given, given: Given
) -> float:
    if row is not None and factor.name not in own and _shielding(own) is not None:
        return sheet.derive(factor, row)
    return sheet.take(factor, own, given, default=row)


def resolve_system(
    sheet: Worksheet,
    own: Given,
    around: Sequence[Given],
    index: int | None,
    entries: Sequence[LineEntry],
    lines: Sequence[Line],
) -> System:
    """A system takes what it lacks from its zone, its line and its structure, in that order.

    `around` holds the factors of the zone and of the structure.
    """
    sections = () if index is None else entries[index].sections
    sources = (own, around[0], _line_wide(sheet, sections), around[1])
    is_2024 = sheet.edition is Edition.IEC_2024
    u_w, k_s3 = sheet.take(factors.U_W, *sources), sheet.take(factors.K_S3, *sources)
    k_s4 = 1.0 if is_2024 else sheet.optional(factors.K_S4, *sources)
    if k_s4 is None:
        k_s4 = sheet.derive(factors.K_S4, min(1.0, 1 / u_w))
    p_spd = sheet.take(factors.P_SPD, *sources)
    withstands = sheet.optional(factors.WITHSTAND, *sources) != 0
    c_ld = sheet.optional(factors.C_LD, own)
    if c_ld is None:
        of_line = 0.0 if index is None else max(each.c_ld for each in lines[index].sections)
        c_ld = sheet.derive(factors.C_LD, of_line if k_s3 <= factors.K_S3.rows["shielded"] else 1.0)
    p_ld = tuple(_p_ld(sheet, u_w, own, around[0], each, around[1]) for each in sections)
    p_li = 1.0 if is_2024 or index is None else sheet.optional(factors.P_LI, *sources)
    if p_li is None:
        kind = first(factors.KIND.name, *sections)
        if kind is None and u_w > 1:
            sheet.take(factors.KIND)
        p_li = sheet.derive(factors.P_LI, factors.p_li(str(kind or "power"), u_w, sheet.edition))
    return System(
        index, u_w, k_s3, k_s4, p_spd, c_ld, p_ld, p_li, withstands, factors.C_LD.name in own
    )


_OF_SYSTEMS = (
    factors.U_W,
    factors.K_S3,
    factors.K_S4,
    factors.P_SPD,
    factors.P_LI,
    factors.WITHSTAND,
)


def _line_wide(sheet: Worksheet, sections: Sequence[Given]) -> Given:
    """What the sections say of the line's systems. Where they differ, the worst counts."""
    if len(sections) == 1:
        return sections[0]
    merged = {}
    for factor in _OF_SYSTEMS:
        stated = [each[factor.name] for each in sections if factor.name in each]
        if stated:
            numbers = [sheet.number(factor, each) for each in stated]
            worst = min if factor in (factors.U_W, factors.WITHSTAND) else max
            merged[factor.name] = stated[numbers.index(worst(numbers))]
    return merged


def _p_ld(sheet: Worksheet, u_w: float, *sources: Given) -> float:
    given = sheet.optional(factors.P_LD, *sources)
    if given is not None:
        return given
    is_bonded = _shielding(*sources[1:]) not in _NOT_BONDED
    resistance = sheet.optional(factors.SHIELD_RESISTANCE, *sources) if is_bonded else None
    return sheet.derive(factors.P_LD, factors.p_ld(resistance, u_w, sheet.edition))


def with_reach(line: Line, entry: LineEntry, u_w: float) -> Line:
    """In the 2024 edition, r_I = 2000/U_W^1.8, by the weakest system or the line's own U_W."""
    u_w = min(u_w, *(float(each.get(factors.U_W.name, u_w)) for each in entry.sections))
    return line._replace(reach=_REACH / u_w**_REACH_EXPONENT)
