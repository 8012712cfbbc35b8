"""A structure as plain numbers, named by the symbols of IEC 62305-2.

One model serves every edition. A factor that an edition lacks is 1, or 0 for P_O.
"""

from collections.abc import Mapping
from typing import NamedTuple

from ..standard.editions import Edition


class LineSection(NamedTuple):
    """`length` is in m. `adjacent` is A_DJ·C_DJ·C_T in m², on one section of a line at most.

    The `soil` multiplies A_L.
    """

    length: float
    c_i: float
    c_e: float
    c_t: float
    c_ld: float
    c_li: float
    adjacent: float
    soil: float = 1.0


class Line(NamedTuple):
    """`reach` is how far to each side a flash induces a surge, in m."""

    name: str
    route: str
    sections: tuple[LineSection, ...]
    p_eb: float
    reach: float
    is_power: bool = True


class System(NamedTuple):
    """`line` is an index into the building's lines. `p_ld` has a value for each of its sections.

    `c_ld` is that of P_C. Equipment that does not meet its withstand level has P_M = 1.
    """

    line: int | None
    u_w: float
    k_s3: float
    k_s4: float
    p_spd: float
    c_ld: float
    p_ld: tuple[float, ...]
    p_li: float
    withstands: bool
    is_c_ld_given: bool = False


class Loss(NamedTuple):
    """The losses of one kind in a zone, with its share of the people, hours or value applied.

    `shock` is still to be multiplied by r_t, and `fire` by r_p·r_f. `outside` is added to that.
    """

    shock: float = 0.0
    fire: float = 0.0
    systems: float = 0.0
    strike: float = 0.0
    outside: float = 0.0


class Zone(NamedTuple):
    """`losses` are by risk: R1 to R4, or RL1 and RL2 in the 2024 edition."""

    name: str
    is_outside: bool
    losses: Mapping[str, Loss]
    r_t: float
    p_ta: float
    p_o: float = 0.0
    p_tu: float = 1.0
    r_f: float = 0.0
    r_p: float = 1.0
    k_s2: float = 1.0
    p_e: float = 1.0
    systems: tuple[System, ...] = ()
    is_explosive: bool = False
    has_exposed_equipment: bool = False
    f_t: float | None = None


class Building(NamedTuple):
    """Areas are in m². `density` is per km² a year: N_G, or N_SG with `k` strike points a flash.

    `limits` are the tolerable values of the risks that are judged. `value` is c_t.
    """

    edition: Edition
    a_d: float
    a_m: float
    density: float
    k: float
    c_d: float
    p_b: float
    p_s: float
    p_tws: float
    k_s1: float
    has_frame: bool
    lines: tuple[Line, ...]
    zones: tuple[Zone, ...]
    limits: Mapping[str, float]
    value: float | None

    @property
    def has_lps(self) -> bool:
        return self.p_b < 1 or self.has_frame
