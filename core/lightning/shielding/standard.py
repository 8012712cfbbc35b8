"""The sphere that a class or an insulation level asks for. Units are m, kA, kV and Ω."""

import math

import scipy

SPHERE_RADII = {"I": 20.0, "II": 30.0, "III": 45.0, "IV": 60.0}
LEAST_CURRENTS = {"I": 3.0, "II": 5.0, "III": 10.0, "IV": 16.0}
"""Of IEC 62305-3 and NBR 5419-3. The radii are 10·I^0.65, rounded."""
NO_CLASS = "none"
IEC_REACH, IEEE_REACH = 10.0, 8.0
"""The striking distance of 1 kA."""
MAST_FACTOR = 1.2
"""IEEE 998's k for masts. It is 1 for wires and the ground."""
LOW_VOLTAGE, LOW_VOLTAGE_CURRENT = 115.0, 2.0
"""Below that system voltage, IEEE 998 designs for that stroke."""
_USUAL_BILS = {
    123: (350.0, 550.0),
    145: (450.0, 650.0),
    170: (550.0, 750.0),
    245: (650.0, 1050.0),
    300: (850.0, 1050.0),
    362: (900.0, 1300.0),
    420: (1050.0, 1425.0),
    550: (1175.0, 1800.0),
    800: (1675.0, 2100.0),
    math.inf: (1950.0, 2700.0),
}
"""By the highest voltage for equipment. Recalled from IEC 60071-1 and IEEE 1313.1."""
_AIR_PER_KV = 0.002  # m
_LEAST_CLEARANCE = 1.0  # m
_EXPONENT = 0.65
_MEDIAN_CURRENT = 24.0
_CORONA_GRADIENT = 1500.0  # kV/m


def striking_distance(current: float, reach: float = IEEE_REACH) -> float:
    return float(reach * current**_EXPONENT)


def current_of(radius: float, reach: float = IEEE_REACH) -> float:
    return float((radius / reach) ** (1 / _EXPONENT))


def class_of(critical_radius: float) -> str:
    """The best class whose sphere does not reach."""
    return next((name for name, r in SPHERE_RADII.items() if critical_radius < r), NO_CLASS)


def allowed_current(bil: float, surge_impedance: float) -> float:
    """I_s = 2.2·BIL/Z_s, the greatest stroke that the insulation survives (IEEE 998)."""
    return 2.2 * bil / surge_impedance


def usual_bils(voltage: float) -> tuple[float, float]:
    """The least and the greatest, for a system of 115 kV or more. They are recalled."""
    return next(bils for highest, bils in _USUAL_BILS.items() if voltage <= highest)


def air_clearance(bil: float | None, voltage: float | None) -> float:
    """From a live part to a mast: 2 mm for each kV of BIL, and at least 1 m.

    That is the ratio of IEC 61936-1's clearances to earth, as recalled, with no room to work and
    no switching surge. With no BIL, the greatest usual one is taken.
    """
    if not bil and voltage and voltage >= LOW_VOLTAGE:
        bil = usual_bils(voltage)[1]
    return max(_LEAST_CLEARANCE, _AIR_PER_KV * (bil or 0.0))


def corona_radius(bil: float, height: float) -> float | None:
    """The root of R_c·ln(2h/R_c) = BIL/1500 below 2h/e, if there is one. It is recalled."""
    widest = 2 * height / math.e

    def excess(radius: float) -> float:
        return radius * math.log(2 * height / radius) - bil / _CORONA_GRADIENT

    return float(scipy.optimize.brentq(excess, 1e-9, widest)) if excess(widest) > 0 else None


def surge_impedance(bil: float, height: float, radius: float) -> float | None:
    """Z_s = 60·√(ln(2h/R_c)·ln(2h/r)), of a bus in corona. It is recalled.

    None if the conductor is too near the ground for the formula.
    """
    corona = corona_radius(bil, height)
    if corona is None or radius >= height:
        return None
    return 60 * math.sqrt(
        math.log(2 * height / max(corona, radius)) * math.log(2 * height / radius)
    )


def share_above(current: float) -> float:
    """Of the strokes to a station: 1/(1 + (I/24)^2.6) (IEEE 998)."""
    return float(1 / (1 + (current / _MEDIAN_CURRENT) ** 2.6))
