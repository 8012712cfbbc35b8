"""The measures of protection, what each does to a building, and the order of their cost."""

from typing import NamedTuple

from ..standard import factors, loss_factors
from .building import Building, Line, System


class Measures(NamedTuple):
    """What to add, as rows of the tables."""

    lps: str = "none"
    coordinated: str = "none"
    fire: str = "none"
    entry: str = "none"
    wiring: str = "none"
    shield: str = "none"
    line: str = "none"


LEVELS: dict[str, dict[str, float]] = {
    "lps": factors.LPS_CLASSES,
    "coordinated": {row: value for row, value in factors.P_SPD.rows.items() if row != "III"},
    "fire": dict(loss_factors.R_P.rows),
    "entry": {row: value for row, value in factors.SPD_LEVELS.items() if row != "III"},
}
"""The usual measures' factors, from the weakest level. SPDs of levels III and IV have the same."""

ALL_LEVELS: dict[str, dict[str, float]] = LEVELS | {
    "lps": dict(factors.P_B.rows),
    "entry": {row: value for row, value in factors.P_EB.rows.items() if row != "III"},
    "wiring": {
        row: value for row, value in {"none": 1.0, **factors.K_S3.rows}.items() if row != "loops_50"
    },
    "shield": {
        "none": 1.0,
        **{f"mesh_{width}": factors.MESH_FACTOR * width for width in (5, 1)},
        "solid": factors.K_S1.rows["solid"],
    },
    "line": {"none": 1.0, "bonded": 0.5, "metal_duct": 0.0},
}
"""With the further measures. That of a line is the mean of its C_LD and C_LI, and only ranks it."""

_SHIELDED = factors.K_S3.rows["shielded"]


def is_usual(measure: str, level: str) -> bool:
    return level == "none" or level in LEVELS.get(measure, ())


def factors_of(measures: Measures) -> tuple[float, ...]:
    return tuple([own[level] for own, level in zip(ALL_LEVELS.values(), measures, strict=True)])


def outlay(measures: Measures) -> tuple[float, ...]:
    """Ranks sets as an owner would pay for them. The dearest measure that differs decides.

    From the dearest: relaying the lines, a shield about the structure, an LPS above class I,
    automatic extinguishing, an LPS, rewiring, coordinated SPDs, manual fire provisions and entry
    SPDs.
    """
    lps, coordinated, fire, entry, wiring, shield, line = factors_of(measures)
    above_one = 0.0 if is_usual("lps", measures.lps) else 1 / lps
    dearest = -line, -shield, above_one, measures.fire == "automatic"
    return *dearest, -lps, -wiring, -coordinated, -fire, -entry


def shielding_of(line: Line) -> float:
    """The level of the measure "line" that it has all along."""
    if any(each.c_li for each in line.sections):
        return ALL_LEVELS["line"]["none"]
    return ALL_LEVELS["line"]["bonded" if any(e.c_ld for e in line.sections) else "metal_duct"]


def protected(building: Building, measures: Measures) -> Building:
    """The building with the measures on every line, system and zone. Nothing is weakened."""
    p_b, p_spd, r_p, p_eb, k_s3, k_s1, _ = factors_of(measures)
    lines = tuple(_relaid(line, measures.line, p_eb) for line in building.lines)

    def fitted(system: System) -> System:
        wiring, c_ld = min(system.k_s3, k_s3), system.c_ld
        if wiring <= _SHIELDED and not system.is_c_ld_given:  # P_C then takes its line's C_LD
            sections = () if system.line is None else lines[system.line].sections
            c_ld = max((each.c_ld for each in sections), default=0.0)
        return system._replace(p_spd=min(system.p_spd, p_spd), k_s3=wiring, c_ld=c_ld)

    zones = tuple(
        zone._replace(
            r_p=zone.r_p if zone.is_explosive else min(zone.r_p, r_p),
            systems=tuple(map(fitted, zone.systems)),
        )
        for zone in building.zones
    )
    return building._replace(
        p_b=min(building.p_b, p_b), k_s1=min(building.k_s1, k_s1), lines=lines, zones=zones
    )


def _relaid(line: Line, shielding: str, p_eb: float) -> Line:
    sections = line.sections
    if shielding != "none":
        c_ld, c_li = factors.C_LD.rows[shielding], factors.C_LI.rows[shielding]
        sections = tuple(
            e._replace(c_ld=min(e.c_ld, c_ld), c_li=min(e.c_li, c_li)) for e in sections
        )
    return line._replace(sections=sections, p_eb=min(line.p_eb, p_eb))
