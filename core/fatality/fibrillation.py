"""The share of people whose heart fibrillates at a given voltage and duration.

The thresholds and body impedances are those of IEC 60479-1 and ENA EG-0, as given by Coutinho
(2021), equations 3.35 to 3.37 and Table 3.9. The distributions' shapes and end points were chosen
to match the results of ENA's Argon program in that work's Table 3.11, so agreement with that table
is calibration. So is the tail at low currents, which is drawn to lie on or above Argon's results
in that work's Tables 4.4 and 4.17.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.polynomial.polynomial import polyval

from ..arrays import Floats, chunks
from ..errors import require_not_negative, require_positive
from ..wording import tr

SHORTEST_TIME, LONGEST_TIME = 0.01, 10.0
"""The thresholds are held at their values for these durations, in s, beyond them."""

_SHARES = np.array([0.0, 0.05, 0.5, 0.95, 1.0])

# Curves C2, C3 and C4 in mA: numerator and denominator in powers of √t, with t in ms.
_THRESHOLD_CURVES = (
    (
        (929.857, -87.698, 3.33096, -0.066177, 0.00073641),
        (1, -0.13244, 0.012013, -0.00058515, 0.0000113595),
    ),
    (
        (1399.7, -116.078, 4.097775, -0.08132, 0.0009314),
        (1, -0.1157538, 0.01039125, -0.00049416, 0.0000093319),
    ),
    ((3546.9, -154.29, 2.2329), (1, -0.033567, 0.001072, 0.000059836)),
)

# Volts, then the hand-to-hand Ω not exceeded by 5, 50 and 95 % of people (large, dry contact).
_BODY_IMPEDANCE = np.array(
    [
        (25, 1750, 3250, 6100),
        (50, 1375, 2500, 4600),
        (75, 1125, 2000, 3600),
        (100, 990, 1725, 3125),
        (125, 900, 1550, 2675),
        (150, 850, 1400, 2350),
        (175, 825, 1325, 2175),
        (200, 800, 1275, 2050),
        (225, 775, 1225, 1900),
        (400, 700, 950, 1275),
        (500, 625, 850, 1150),
        (700, 575, 775, 1050),
        (1000, 575, 775, 1050),
    ],
    float,
)
_TABLE_VOLTAGES = 10_000

# The median body's heart current over curve C2, and the least share who fibrillate at it. Argon
# gives 0.1 % from 0.12·C2 in safety footwear, which leaves half of its wearers exposed. ENA
# TS 41-24's currents are for 5 %, and go down to 0.9·C2.
_TAIL_CURRENTS, _TAIL_SHARES = (0.12, 0.44, 0.89), (0.002, 0.002, 0.05)


@dataclass(frozen=True)
class ShockCircuit:
    """The heart's current is F·V / (BF·Z + R), for a body of hand-to-hand impedance Z.

    F is `heart_factor`, BF is `body_factor`, and R is `series_resistance` in Ω, which may
    have a value for each voltage.
    """

    heart_factor: float
    body_factor: float
    series_resistance: float | Floats

    def __post_init__(self) -> None:
        require_positive(tr("The heart-current factor"), self.heart_factor)
        require_positive(tr("The body factor"), self.body_factor)
        require_not_negative(tr("The series resistance"), float(np.min(self.series_resistance)))


@lru_cache(maxsize=1024)
def threshold_currents(time: float) -> Floats:
    """Amperes that fibrillate 0, 5, 50, 95 and 100 % of people in `time` seconds."""
    require_positive(tr("The fault's duration"), time)
    root = np.sqrt(1000 * np.clip(time, SHORTEST_TIME, LONGEST_TIME))
    c2, c3, c4 = (polyval(root, over) / polyval(root, under) for over, under in _THRESHOLD_CURVES)
    return np.array([0.5 * c2, c2, c3, c4, 1.2 * c4]) / 1000


def _body_impedances(voltage: Floats) -> Floats:
    """Ω at the quantiles `_SHARES`, along a new last axis, by the prospective voltage."""
    volts, *columns = _BODY_IMPEDANCE.T
    z5, z50, z95 = (np.interp(voltage, volts, column) for column in columns)
    return np.stack([0.6 * z5, z5, z50, z95, 1.1 * z95], axis=-1)


_LEAST_BODY, _GREATEST_BODY = _body_impedances(np.array([1e9, 0.0]))[[0, 1], [0, -1]]


def _share(circuit: ShockCircuit, voltage: Floats, series: Floats, time: float) -> Floats:
    """In closed form. The share who fibrillate is a sum of ramps max(0, I - I_k), and between two
    quantiles the circuit's r is evenly spread. With I = E/r, a ramp's mean from r_0 to r_1 is
    (E·ln(r/r_0) - I_k·(r - r_0)) / (r_1 - r_0), where r is E/I_k held between the two."""
    thresholds = threshold_currents(time)
    bends = np.diff(np.diff(_SHARES) / np.diff(thresholds), prepend=0, append=0)
    ohms = circuit.body_factor * _body_impedances(voltage) + series[:, None]
    low, high = ohms[:, :-1, None], ohms[:, 1:, None]
    drive = circuit.heart_factor * voltage[:, None, None]
    edge = np.clip(drive / thresholds, low, high)
    ramps = (drive * np.log(edge / low) - thresholds * (edge - low)) / (high - low)
    is_certain = drive[:, 0, 0] >= thresholds[-1] * ohms[:, -1]
    return np.where(is_certain, 1.0, np.clip(ramps @ bends @ np.diff(_SHARES), 0.0, 1.0))


@lru_cache(maxsize=32)
def _curve(
    heart_factor: float, body_factor: float, ohms: float, time: float
) -> tuple[Floats, Floats]:
    """Volts from where nobody fibrillates to where everybody does, and the share at each."""
    ends = threshold_currents(time)[[0, -1]] / heart_factor
    lowest, highest = ends * (body_factor * np.array([_LEAST_BODY, _GREATEST_BODY]) + ohms)
    table = np.geomspace(lowest, highest, _TABLE_VOLTAGES)
    circuit = ShockCircuit(heart_factor, body_factor, ohms)
    return table, _share(circuit, table, np.full(len(table), ohms), time)


def _tail(circuit: ShockCircuit, voltage: Floats, time: float) -> Floats:
    """Below its first point it falls with the fourth power of the current, which is an assumption:
    nothing is published there."""
    median = np.interp(voltage, _BODY_IMPEDANCE[:, 0], circuit.body_factor * _BODY_IMPEDANCE[:, 2])
    current = voltage / (median + circuit.series_resistance)
    current *= circuit.heart_factor / threshold_currents(time)[1]
    fading = np.square(np.square(np.minimum(current / _TAIL_CURRENTS[0], 1.0)))
    return fading * np.interp(current, _TAIL_CURRENTS, _TAIL_SHARES)


def fibrillation_in(circuit: ShockCircuit, voltage: Floats, time: float) -> Floats:
    """The probability at each prospective voltage, averaged over the bodies of the population.

    It is never less than the tail, so only 0 V gives 0. A large map is read off a table.
    """
    volts = voltage.ravel()
    series = np.broadcast_to(circuit.series_resistance, voltage.shape).ravel()
    factors = circuit.heart_factor, circuit.body_factor
    share = np.where(np.isnan(volts), np.nan, 0.0)
    least = threshold_currents(time)[0] / circuit.heart_factor
    index = np.flatnonzero(volts > least * (circuit.body_factor * _LEAST_BODY + series))
    if len(index) > 2 * _TABLE_VOLTAGES:
        resistances, counts = np.unique(series[index], return_counts=True)
        for ohms in resistances[counts > 2 * _TABLE_VOLTAGES]:
            table, curve = _curve(*factors, float(ohms), time)
            is_tabled = series[index] == ohms
            share[index[is_tabled]] = np.interp(volts[index[is_tabled]], table, curve)
            index = index[~is_tabled]
    for part in chunks(index, _TABLE_VOLTAGES):
        share[part] = _share(circuit, volts[part], series[part], time)
    return np.maximum(share.reshape(voltage.shape), _tail(circuit, voltage, time))
