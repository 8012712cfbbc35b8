"""Risk components, R = N·P·L, and the verdict, for every edition of the full method.

A building's sizes may be arrays, for many structures of one kind. So no formula branches on a size.
"""

from collections.abc import Iterable, Sequence
from functools import reduce
from operator import add
from typing import Any, NamedTuple

import numpy as np

from ..standard.editions import Edition
from ..standard.factors import impulse_current
from .building import Building, Line, Loss, Zone

_PER_KM2 = 1e-6
_LINE_WIDTH = 40.0  # m of ground whose flashes strike a line
_ROUNDING = 1e-12  # so that a risk that equals its limit passes


class Components(NamedTuple):
    """R_A to R_Z, a year. In the 2024 edition `a` is R_AT, and `ad` is a strike to a person."""

    a: float = 0.0
    ad: float = 0.0
    b: float = 0.0
    c: float = 0.0
    m: float = 0.0
    u: float = 0.0
    v: float = 0.0
    w: float = 0.0
    z: float = 0.0

    @property
    def total(self) -> float:
        return added(self)


def added(values: Iterable[float]) -> float:
    """From Python 3.12, `sum` rounds numbers otherwise than it does arrays."""
    return reduce(add, values, 0.0)


def greater(one: Any, other: Any) -> Any:
    """Of two numbers, or of two arrays item by item."""
    is_array = isinstance(one, np.ndarray) or isinstance(other, np.ndarray)
    return np.maximum(one, other) if is_array else max(one, other)


def summed(parts: Iterable[Components]) -> Components:
    return Components(*map(added, zip(*parts, strict=True)))


class LineEvents(NamedTuple):
    """Dangerous events a year, by section: flashes to it, near it and to the adjacent structure."""

    n_l: list[float]
    n_i: list[float]
    n_dj: list[float]


class Check(NamedTuple):
    """A risk, or the frequency F. `zone` is None for a sum over zones, `limit` if not judged."""

    risk: str
    zone: str | None
    value: float
    limit: float | None

    @property
    def ratio(self) -> float:
        return 0.0 if self.limit is None else self.value / self.limit

    @property
    def passes(self) -> bool:
        return passes(self.ratio)


def passes(ratio: float) -> bool:
    return ratio <= 1 + _ROUNDING


class Assessment(NamedTuple):
    """`zones` holds each zone's components by risk, and `damage` their N·P before any loss."""

    building: Building
    n_d: float
    n_m: float
    lines: list[LineEvents]
    damage: list[Components]
    zones: list[dict[str, Components]]
    checks: list[Check]

    @property
    def worst(self) -> Check:
        checks = self.checks
        return checks[0] if len(checks) == 1 else max(checks, key=lambda check: check.ratio)

    @property
    def passes(self) -> bool:
        return self.worst.passes

    @property
    def impulse_current(self) -> float | None:
        """The least I_imp in kA of the strongest entry SPDs that a power line is credited with."""
        p_eb = min([line.p_eb for line in self.building.lines if line.is_power], default=1.0)
        return impulse_current(p_eb) if p_eb < 1 else None

    def value(self, risk: str) -> float | None:
        """The structure's risk, or its worst zone's where zones are judged one by one."""
        values = [check.value for check in self.checks if check.risk == risk]
        return reduce(greater, values) if values else None

    def components(self, risk: str) -> Components:
        """Summed over the zones."""
        return summed(zone[risk] for zone in self.zones if risk in zone)


def assess(building: Building) -> Assessment:
    """Edition 2 and NBR sum each risk over the zones. The 2024 R, and F, are judged by zone."""
    strikes = building.density * _PER_KM2
    n_d = strikes * building.a_d * building.c_d
    n_m = strikes / building.k * building.a_m
    events = [_line_events(line, strikes, building.k) for line in building.lines]
    damages, zones, checks = [], [], []
    totals: dict[str, float] = {}
    for zone in building.zones:
        damage, sparks = _damage(building, zone, n_d, n_m, events)
        risks = {risk: _risk(damage, zone, loss) for risk, loss in zone.losses.items()}
        if building.edition is Edition.IEC_2024:
            risks["R"] = summed(risks.values())
            checks.append(Check("R", zone.name, risks["R"].total, building.limits["R"]))
        else:
            for risk, components in risks.items():
                totals[risk] = totals.get(risk, 0.0) + components.total
        if building.edition is not Edition.IEC_2010:
            risks["F"] = _frequency(building, zone, damage, sparks)
            checks.append(Check("F", zone.name, risks["F"].total, zone.f_t))
        damages.append(damage)
        zones.append(risks)
    sums = [Check(risk, None, totals[risk], building.limits.get(risk)) for risk in sorted(totals)]
    return Assessment(building, n_d, n_m, events, damages, zones, sums + checks)


def zone_terms(assessment: Assessment, index: int) -> dict[str, float]:
    """A zone's P_C and P_M and, where R1 is assessed, its P_A and the losses of R1."""
    zone, damage = assessment.building.zones[index], assessment.damage[index]
    exposure = zone.p_e or 1.0
    terms = {"P_C": damage.c / assessment.n_d, "P_M": damage.m / assessment.n_m}
    terms = {name: value / exposure for name, value in terms.items()}
    if "R1" not in zone.losses:
        return terms
    losses = _risk(Components(a=1.0, b=1.0, c=1.0), zone, zone.losses["R1"])
    terms = {"P_A": damage.a / assessment.n_d, **terms}
    return terms | {"L_A": losses.a, "L_B": losses.b, "L_C": losses.c}


def _line_events(line: Line, strikes: float, k: float) -> LineEvents:
    n_l, n_i, n_dj = [], [], []
    for each in line.sections:
        per_width = strikes * each.length * each.c_i * each.c_e * each.c_t
        n_l.append(per_width * _LINE_WIDTH * each.soil)
        n_i.append(per_width * 2 * line.reach / k)
        n_dj.append(strikes * each.adjacent)
    return LineEvents(n_l, n_i, n_dj)


def _damage(
    building: Building, zone: Zone, n_d: float, n_m: float, events: list[LineEvents]
) -> tuple[Components, float]:
    """N·P of each component, and the surges a year that pass the entry SPDs."""
    has_lps, warned = building.has_lps, building.p_tws
    # Only barriers keep people safe from a structure that has no down conductors.
    counts = has_lps or zone.p_ta == 0 or building.edition is Edition.IEC_2024
    shock = n_d * building.p_b * (zone.p_ta if counts else 1.0) * warned
    if zone.is_outside:
        return Components(shock, shock * zone.p_o), 0.0
    spared_c = spared_m = 1.0
    for system in zone.systems:
        spared_c *= 1 - (system.p_spd if has_lps else 1.0) * system.c_ld
        p_ms = (building.k_s1 * zone.k_s2 * system.k_s3 * system.k_s4) ** 2
        spared_m *= 1 - system.p_spd * p_ms if system.withstands else 0.0
    fires, failures, induced, sparks = _through_lines(building, zone, events)
    damage = Components(
        a=shock,
        ad=shock * zone.p_o,
        b=n_d * building.p_b * (building.p_s if building.p_b == 1 else 1.0),
        c=n_d * (1 - spared_c) * zone.p_e,
        m=n_m * (1 - spared_m) * zone.p_e,
        u=fires * zone.p_tu * warned,
        v=fires * warned,
        w=failures * warned * zone.p_e,
        z=induced * warned * zone.p_e,
    )
    return damage, sparks


def _through_lines(building: Building, zone: Zone, events: list[LineEvents]) -> list[float]:
    """N·P_V, N·P_W, N·P_Z and N·P_EB. A line takes its worst system, and a route its worst line."""
    routes: dict[str | int, Sequence[float]] = {}
    for system in zone.systems:
        if system.line is None:
            continue
        line, (n_l, n_i, n_dj) = building.lines[system.line], events[system.line]
        conducted = induced = struck = 0.0
        for index, section in enumerate(line.sections):
            flashes = n_l[index] + n_dj[index]
            struck += flashes
            conducted += flashes * system.p_ld[index] * section.c_ld
            induced += n_i[index] * section.c_li
        p_eb, p_spd, route = line.p_eb, system.p_spd, line.route or system.line
        figures = conducted * p_eb, conducted * p_spd, induced * p_spd * system.p_li, struck * p_eb
        routes[route] = list(map(greater, routes[route], figures)) if route in routes else figures
    fires = failures = surges = sparks = 0.0
    for fire, failure, surge, spark in routes.values():
        fires, failures = fires + fire, failures + failure
        surges, sparks = surges + surge, sparks + spark
    return [fires, failures, surges, sparks]


def _risk(damage: Components, zone: Zone, loss: Loss) -> Components:
    shock, systems = zone.r_t * loss.shock, loss.systems
    fire = zone.r_p * zone.r_f * loss.fire + loss.outside
    a, ad, b, c, m, u, v, w, z = damage
    return Components(
        a * shock,
        ad * loss.strike,
        b * fire,
        c * systems,
        m * systems,
        u * shock,
        v * fire,
        w * systems,
        z * systems,
    )


def _frequency(building: Building, zone: Zone, damage: Components, sparks: float) -> Components:
    failures = Components(c=damage.c, m=damage.m, w=damage.w, z=damage.z)
    if building.edition is Edition.IEC_2024:
        return failures
    struck = building.density * _PER_KM2 * building.a_d * building.c_d * building.p_b
    return failures._replace(b=struck if zone.has_exposed_equipment else 0.0, v=sparks)
