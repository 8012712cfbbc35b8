"""An earth wire and its towers: the nodal equations of one line, solved by elimination."""

import cmath
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import require_positive
from ..wording import tr

Phasors = NDArray[Any]
"""Complex volts, amperes or ohms."""


def ladder_impedance(
    per_metre: complex,
    span: float,
    tower_resistance: float,
    spans: int | None = None,
    end_resistance: float | None = None,
) -> complex:
    """Ω of an earth wire or neutral with its towers, seen from the substation.

    With no `spans` it is endless: Z = Z_s/2 + √(Z_s²/4 + Z_s·R_t), for one span's Z_s (eq. 4.1).
    Otherwise it ends in `end_resistance`, or in a last tower.
    """
    require_positive(tr("The length of a span"), span)
    require_positive(tr("The resistance of a tower"), tower_resistance)
    require_positive(tr("The impedance of an earth wire"), abs(per_metre))
    one_span = per_metre * span
    if spans is None:
        return one_span / 2 + cmath.sqrt(one_span**2 / 4 + one_span * tower_resistance)
    require_positive(tr("The number of spans"), spans)
    impedance = one_span + (tower_resistance if end_resistance is None else end_resistance)
    for _ in range(spans - 1):
        impedance = one_span + impedance * tower_resistance / (impedance + tower_resistance)
    return impedance


class Ladder:
    """Nodes that each have `earths` Ω to remote earth, and `spans` Ω to the node before.

    The first span starts at the station. `impedance` is the Ω seen from there. `transfer` is each
    node's potential for one volt at the station, which by reciprocity is also the share of a
    current fed in at that node that reaches the station when that is held at zero. `own` is each
    node's potential for one ampere fed in at it, with the station held at zero.
    """

    def __init__(self, spans: Sequence[complex], earths: Sequence[complex]) -> None:
        onward, back = list(earths), list(spans)
        for node in reversed(range(len(spans) - 1)):
            onward[node] = _parallel(earths[node], spans[node + 1] + onward[node + 1])
        for node in range(1, len(spans)):
            back[node] += _parallel(earths[node - 1], back[node - 1])
        beyond = np.array(onward, dtype=complex)
        self._steps = beyond / (beyond + spans)
        self.impedance = complex(spans[0] + onward[0])
        self.transfer: Phasors = np.cumprod(self._steps)
        self.own: Phasors = beyond * back / (beyond + back)

    def potentials(self, node: int) -> Phasors:
        """Of every node, for one ampere fed in at this one and the station held at zero."""
        before = np.cumprod(self._steps[node:0:-1])[::-1] * self.own[:node]
        after = np.cumprod(self._steps[node + 1 :]) * self.own[node]
        return np.concatenate([before, self.own[node : node + 1], after])


def _parallel(first: complex, second: complex) -> complex:
    return first * second / (first + second)
