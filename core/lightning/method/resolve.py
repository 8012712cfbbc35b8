"""From a description to a building of plain numbers, by the tables and the defaults."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from ...errors import InputError
from ...findings import CONDITION, block, condition, note
from ...wording import listing
from ..standard import factors, loss_factors
from ..standard.editions import Edition, Factor
from ..structures.collection import NEARBY_REACH
from .building import Building, Line, System, Zone
from .buried_lines import name_idle_soil
from .density import resolve_density
from .description import Description, Given, LightningBasis, SystemEntry, ZoneEntry
from .doubts import editing, replacing, stating, without
from .kinds import Kind, key_of
from .resolve_lines import (
    given_lps,
    resolve_line,
    resolve_system,
    with_reach,
)
from .resolve_losses import SHARES, Totals, ZoneLosses, resolve_totals
from .worksheet import Worksheet, first

WHOLE = "whole"
"""The name of the one zone of a structure that has no others."""
_NEARBY_REACH_2024 = 350.0  # m, at U_W = 1 kV
_MOST_KINDS = 4096


def resolve(description: Description, basis: LightningBasis) -> tuple[Building, Worksheet]:
    """The building, and the record of every factor that went into it."""
    kind = kind_of(description, basis)
    return kind.sized(kind.sizes_of(description)), kind.sheet.with_sizes_of(description.lines)


def kind_of(description: Description, basis: LightningBasis) -> Kind:
    """Each kind is looked up in the tables once."""
    key, known = key_of(description), basis.resolved
    if (kind := known.get(key)) is None:
        if len(known) >= _MOST_KINDS:
            known.clear()
        kind = known[key] = _resolve_kind(description, basis)
    return cast(Kind, kind)


def _resolve_kind(description: Description, basis: LightningBasis) -> Kind:
    sheet, given = Worksheet(basis), description.given
    is_2024 = basis.edition is Edition.IEC_2024
    density = resolve_density(sheet, given)
    k = sheet.take(factors.K, given) if is_2024 else 1.0
    c_d = sheet.take(factors.C_D, given)
    lps = factors.P_LPS if is_2024 else factors.P_B
    p_b = sheet.take_as(lps, given_lps(lps, given), None)
    p_s = _construction(sheet, given, p_b) if is_2024 else 1.0
    p_tws = sheet.take(factors.P_TWS, given) if is_2024 else 1.0
    k_s1 = _shield(sheet, factors.K_S1, factors.W_M1, given)
    entries = _zone_entries(description)
    has_frame = bool(sheet.optional(factors.FRAME, given)) or any(
        "frame" in (source.get(factors.P_TA.name), source.get(factors.P_AM.name))
        for source in (given, *(entry.given for entry in entries))
    )
    totals = Totals() if is_2024 else resolve_totals(sheet, entries, given)
    r_s = sheet.take(loss_factors.R_S, given) if basis.edition is Edition.NBR_2026 else 1.0
    lines = [resolve_line(sheet, entry, given, p_b) for entry in description.lines]
    name_idle_soil(sheet, description, lines)
    systems = _system_entries(description, entries)
    zones = tuple(
        _zone(sheet, description, entry, systems, lines, totals, r_s) for entry in entries
    )
    sheet.place = ()
    if is_2024:
        fitted = [system for zone in zones for system in zone.systems]
        lines = [
            with_reach(line, description.lines[index], _weakest(fitted, index))
            for index, line in enumerate(lines)
        ]
        reach = _NEARBY_REACH_2024 / _weakest(fitted)
    else:
        reach = NEARBY_REACH
    # Where the value is known, R4 is a matter of cost and benefit and has no limit.
    limits = {
        risk: limit for risk, limit in basis.limits.items() if risk != "R4" or not totals.goods
    }
    building = Building(
        *(basis.edition, 0.0, 0.0, density, k, c_d, p_b, p_s, p_tws, k_s1, has_frame),
        *(tuple(lines), zones, limits, totals.value),
    )
    _doubt_measures(sheet, building)
    return Kind(building, sheet, reach)


def _weakest(systems: Sequence[System], line: int | None = None) -> float:
    return min((each.u_w for each in systems if line in (None, each.line)), default=1.0)


def _construction(sheet: Worksheet, given: Given, p_lps: float) -> float:
    return sheet.take(factors.P_S, given) if p_lps == 1 else sheet.derive(factors.P_S, 1.0)


def _shield(sheet: Worksheet, factor: Factor, mesh: Factor, *sources: Given) -> float:
    for source in sources:
        if factor.name in source:
            break
        if mesh.name in source:
            return sheet.derive(factor, min(1.0, factors.MESH_FACTOR * sheet.take(mesh, source)))
    return sheet.take(factor, *sources)


def _zone_entries(description: Description) -> Sequence[ZoneEntry]:
    zones, given = description.zones or [ZoneEntry(WHOLE, {})], description.given
    shares = {name: given[name] for name in SHARES.intersection(given)}
    if len(zones) == 1:
        return [ZoneEntry(zones[0].name, {**shares, **zones[0].given})]
    if shares:
        raise InputError(
            "It has several zones, so these fields belong on the zones layer: {fields}.",
            fields=", ".join(sorted(shares)),
        )
    names = [zone.name for zone in zones]
    if twice := sorted({name for name in names if names.count(name) > 1}):
        raise InputError("It has two zones named: {zones}. Rename one.", zones=listing(twice))
    return zones


def _system_entries(description: Description, zones: Sequence[ZoneEntry]) -> list[SystemEntry]:
    lines, systems = [line.name for line in description.lines], description.systems
    for system in systems:
        if system.line and system.line not in lines:
            raise InputError(
                "A system names the line '{line}', which it does not have. Its lines are: {lines}.",
                line=system.line,
                lines=listing(lines) or "-",
            )
        if description.zones and system.zone not in ("", *(zone.name for zone in zones)):
            raise InputError(
                "A system names the zone '{zone}', which it does not have. Its zones are: {zones}.",
                zone=system.zone,
                zones=listing(zone.name for zone in zones),
            )
    named = {system.line for system in systems}
    implied = [SystemEntry("", name, {}) for name in lines if name not in named]
    return [*systems, *implied]


def _zone(
    sheet: Worksheet,
    description: Description,
    entry: ZoneEntry,
    systems: Sequence[SystemEntry],
    lines: Sequence[Line],
    totals: Totals,
    r_s: float,
) -> Zone:
    sources, edition = (entry.given, description.given), sheet.edition
    sheet.place, is_2024 = ("zone", entry.name), edition is Edition.IEC_2024
    is_outside = bool(sheet.optional(loss_factors.OUTSIDE, *sources))
    is_explosive = not is_outside and has_explosion_risk(sheet, *sources)
    finder = ZoneLosses(sheet, entry, description.given, is_outside, is_explosive)
    r_t = sheet.take(loss_factors.R_T, *sources)
    p_ta = sheet.take(factors.P_AM if is_2024 else factors.P_TA, *sources)
    p_o = sheet.take(factors.P_O, *sources) if is_2024 else 0.0
    losses = finder.of_2024(p_o) if is_2024 else finder.of_2010(totals, r_s)
    zone = Zone(entry.name, is_outside, losses, r_t, p_ta, p_o)
    if edition is not Edition.IEC_2010 and not is_outside:
        zone = zone._replace(f_t=_tolerable_frequency(sheet, finder.use, *sources))
    if edition is Edition.NBR_2026:
        zone = zone._replace(has_exposed_equipment=bool(sheet.take(factors.EXPOSED, *sources)))
    if is_outside:
        if entry.name == WHOLE:
            _doubt_open_ground(sheet, finder.l_f)
        if any(system.zone == entry.name for system in systems):
            raise InputError(
                "Zone '{zone}' is outdoors, and so can have no internal system.", zone=entry.name
            )
        return zone
    zone = zone._replace(
        p_tu=p_ta if is_2024 else sheet.take(factors.P_TU, *sources),
        r_f=sheet.take(loss_factors.R_F, *sources, default="explosion_0" if is_explosive else None),
        r_p=_fire_provisions(sheet, is_explosive, *sources),
        k_s2=_shield(sheet, factors.K_S2, factors.W_M2, *sources),
        p_e=sheet.take(loss_factors.T_E, *sources) / factors.HOURS_A_YEAR if is_2024 else 1.0,
        is_explosive=is_explosive,
    )
    _doubt_fire_risk(sheet, zone, first(loss_factors.R_F.name, *sources))
    own = _systems_in(sheet, description, entry, systems)
    fitted, indices = [], {line.name: index for index, line in enumerate(lines)}
    for system in own:
        sheet.place = ("system", entry.name, system.line)
        index = indices.get(system.line)
        fitted.append(resolve_system(sheet, system.given, sources, index, description.lines, lines))
    return zone._replace(systems=tuple(fitted))


def _doubt_open_ground(sheet: Worksheet, use: float | str | None) -> None:
    finding = block(
        "all_outdoors",
        "It was taken as open ground, where the only risk is shock. Clear its field "
        "'outside' if it has any room or anything that can burn.",
    )
    is_building = use in loss_factors.INDOOR_USES
    sheet.doubt(
        finding if is_building else replace(finding, level=CONDITION), stating(outside="no")
    )


def _tolerable_frequency(sheet: Worksheet, use: str, *sources: Given) -> float | None:
    is_critical = (
        use in loss_factors.VITAL_USES and loss_factors.F_T.name not in sheet.basis.defaults
    )
    if limit := sheet.take(loss_factors.F_T, *sources, default="critical" if is_critical else None):
        return limit
    sheet.doubt(
        condition(
            "frequency_not_judged",
            "The frequency of damage F was not judged where 'f_t' is none. The owner must agree "
            "to bear the failures of the equipment there.",
        )
    )
    return None


def _doubt_fire_risk(sheet: Worksheet, zone: Zone, stated: float | str | None) -> None:
    if (
        zone.is_explosive
        and stated is not None
        and stated not in (*loss_factors.EXPLOSIVE, 1, 0.1, 1e-3)
    ):
        finding = block(
            "explosion_without_zone",
            "It has a risk of explosion, and its 'r_f' is that of a fire. Give its zone in 'r_f': "
            "explosion_0, explosion_1 or explosion_2.",
        )
        sheet.doubt(finding, replacing(loss_factors.R_F.name, stated, "explosion_0"))
    if not zone.r_f:
        sheet.doubt(
            condition(
                "fire_left_out",
                "Fire was left out of the zone '{zone}', because its 'r_f' is 0. Give another "
                "value if anything there can burn.",
                zone=zone.name,
            )
        )


def _systems_in(
    sheet: Worksheet, description: Description, zone: ZoneEntry, systems: Sequence[SystemEntry]
) -> list[SystemEntry]:
    """Every line reaches an indoor zone, unless the zone's own systems are listed."""
    named = [each for each in systems if each.zone]
    if not description.zones and named:
        finding = block(
            "system_in_unknown_zone",
            "A system names the zone '{zone}', and the structure has no zones, so it was taken "
            "to serve all of it. Give the zones, or clear the system's 'zone'.",
            zone=named[0].zone,
        )
        elsewhere = [SystemEntry("", line, {}) for line in dict.fromkeys(e.line for e in named)]
        sheet.doubt(finding, lambda old: replace(old, systems=[*old.systems, *elsewhere]))
    own = [each for each in systems if not description.zones or each.zone in ("", zone.name)]
    fed = {each.line for each in own}
    others = [SystemEntry(zone.name, e.name, {}) for e in description.lines if e.name not in fed]
    if zone.is_open and description.systems:
        return own
    if not any(each.zone for each in own):
        return [*own, *others] or [SystemEntry("", "", {})]
    if others:
        finding = block(
            "line_misses_zone",
            "The systems of the zone '{zone}' leave out these lines, so their shock and fire were "
            "not counted there: {lines}. Add a system for each one that enters it.",
            zone=zone.name,
            lines=listing(each.line for each in others),
        )
        sheet.doubt(finding, lambda old: replace(old, systems=[*old.systems, *others]))
    return own


def states_explosion(*sources: Given) -> bool:
    """Whether it is stated, or is what r_f or the use says."""
    fire = first(loss_factors.R_F.name, *sources)
    uses = (first(loss_factors.L_F.name, *sources), first(loss_factors.L_F1.name, *sources))
    is_stated = first(loss_factors.EXPLOSION.name, *sources) == "yes"
    return is_stated or fire in loss_factors.EXPLOSIVE or fire == 1 or "explosion" in uses


def has_explosion_risk(sheet: Worksheet, *sources: Given) -> bool:
    if states_explosion(*sources) and first(loss_factors.EXPLOSION.name, *sources) != "yes":
        return bool(sheet.derive(loss_factors.EXPLOSION, "yes"))
    return bool(sheet.take(loss_factors.EXPLOSION, *sources))


def _fire_provisions(sheet: Worksheet, is_explosive: bool, *sources: Given) -> float:
    if not is_explosive:
        return sheet.take(loss_factors.R_P, *sources)
    stated = first(loss_factors.R_P.name, *sources)
    if stated is not None and sheet.number(loss_factors.R_P, stated) < 1:
        sheet.doubt(
            note(
                "fire_provisions_void",
                "Fire provisions do not count with a risk of explosion, so r_p is 1.",
            )
        )
    return sheet.derive(loss_factors.R_P, 1.0)


def _doubt_measures(sheet: Worksheet, building: Building) -> None:
    if building.has_lps:
        return
    if any(system.p_spd < 1 for zone in building.zones for system in zone.systems):
        sheet.doubt(
            note(
                "spds_need_lps",
                "Coordinated SPDs lower P_C only with an LPS, or a frame that acts as one "
                "('frame'). It has neither, so they were left out of P_C.",
            )
        )
    if any(0 < zone.p_ta < 1 for zone in building.zones):
        _doubt_touch_measures(sheet)


def _doubt_touch_measures(sheet: Worksheet) -> None:
    if sheet.edition is Edition.IEC_2024:
        finding = block(
            "touch_measures_need_lps",
            "P_am was used as given, but may count only with an LPS or a natural one. Set the "
            "field 'frame' if the frame acts as one.",
        )
        name = factors.P_AM.name
        sheet.doubt(
            finding, editing(lambda e: e if e.get(name) in (0, "barriers") else without(e, [name]))
        )
        return
    sheet.doubt(
        note(
            "touch_measures_void",
            "Measures against touch and step count only with an LPS, or a frame that acts as "
            "one ('frame'). It has neither, so P_TA was taken as 1.",
        )
    )
