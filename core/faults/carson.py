"""The impedances of earth wires and cable screens with earth return, from their geometry."""

import math

from ..errors import InputError, require_positive
from ..wording import tr

UNKNOWN_SOIL = 10.0, 10_000.0
"""The least and the greatest Ω·m that are allowed for where the deep soil is not known."""


def wire_impedances(
    resistance: float,
    radius: float,
    *,
    frequency: float,
    resistivity: float | None = None,
    wires: int = 1,
    gap: float | None = None,
    to_phase: float | None = None,
    is_screen: bool = False,
) -> tuple[complex, complex]:
    """The (own, mutual) Ω/km of up to three like `wires` together, each of `resistance` Ω/km.

    Lengths are in metres. `radius` is a wire's geometric mean radius, or a screen's mean radius.
    `gap` lies between any two wires or cables. `to_phase` is the geometric mean of the wires'
    distances to the faulted phase, and without it a wire has no mutual. A screen needs none.

    By Carson's first term, z(d) = π²f·10⁻⁴ + j·4πf·10⁻⁴·ln(658.9·√(ρ/f) / d).

    With no deep `resistivity`, the wires induce as little as over 10 Ω·m, and drain as little as
    over 10 000 Ω·m.
    """
    require_positive(tr("The impedance of an earth wire"), resistance)
    require_positive(tr("The radius of an earth wire"), radius)
    require_positive(tr("The frequency"), frequency)
    if wires not in (1, 2, 3) or (wires > 1) != (gap is not None):
        raise InputError("Give 1, 2 or 3 'wires', and a 'wire_gap' only if there are several.")
    if gap is not None and not gap >= 2 * radius:
        raise InputError("The wires overlap. Give 'wire_gap' in metres, between their centres.")
    if is_screen and to_phase is not None:
        raise InputError("A screen lies around its phase. Clear 'to_phase'.")
    together = (radius * (gap or 1.0) ** (wires - 1)) ** (1 / wires)
    distance = together if is_screen else to_phase
    if distance is not None and not distance >= together:
        raise InputError("The phase lies inside the wires. Give 'to_phase' in metres.")

    def over(soil: float) -> tuple[complex, complex]:
        require_positive(tr("The resistivity of the deep soil"), soil)
        own = resistance / wires + _earth_return(together, frequency, soil)
        return own, 0j if distance is None else _earth_return(distance, frequency, soil)

    if resistivity is not None:
        return over(resistivity)
    (least, induced), (greatest, _) = map(over, UNKNOWN_SOIL)
    return greatest, greatest * induced / least


def _earth_return(distance: float, frequency: float, resistivity: float) -> complex:
    depth = 658.9 * math.sqrt(resistivity / frequency)
    if distance > depth / 2:
        raise InputError(
            "A distance of {distance:g} m is too great beside the {depth:.0f} m at which the "
            "current returns in the earth. Check the units.",
            distance=distance,
            depth=depth,
        )
    return math.pi * frequency * 1e-4 * complex(math.pi, 4 * math.log(depth / distance))
