"""A line that is bonded to the grid: its earth wires or screens, and the current that it feeds."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from numbers import Real

import numpy as np

from ..arrays import Floats
from ..errors import InputError, require_not_negative, require_positive
from ..wording import tr
from .ladder import Ladder, Phasors, ladder_impedance


@dataclass(frozen=True, kw_only=True)
class LineSources:
    """What gives the 3·I0 of a fault anywhere on a line of `kilovolts` between phases.

    `positive` and `zero` are the line's sequence impedances in Ω/km. The others are the Ω of the
    system behind each end, without this line. None means that no source lies there.
    """

    kilovolts: float
    positive: complex
    zero: complex
    near_positive: complex | None = None
    near_zero: complex | None = None
    far_positive: complex | None = None
    far_zero: complex | None = None

    def __post_init__(self) -> None:
        require_positive(tr("The line's voltage"), self.kilovolts)
        ends = (self.near_positive, self.far_positive), (self.near_zero, self.far_zero)
        for each in (self.positive, self.zero, *ends[0], *ends[1]):
            if each is not None:
                require_positive(tr("A sequence impedance"), each.imag)
        if (None, None) in ends:
            raise InputError(
                "The line has no source. Give 'x1_near' or 'x1_far', and 'x0_near' or 'x0_far'."
            )

    def currents(self, places: Floats, length: float) -> tuple[Phasors, Phasors]:
        """The amperes from the (station, far end) to faults at these km of the line's `length`.

        I = 3E / (2·Z1 + Z0), with the two sides in parallel, and no resistance in the fault.
        """

        def side(source: complex | None, line: complex, kilometres: Floats) -> Phasors:
            if source is None:
                return np.zeros(len(places), dtype=complex)
            return 1 / (source + line * kilometres)

        positive = side(self.near_positive, self.positive, places)
        positive += side(self.far_positive, self.positive, length - places)
        near = side(self.near_zero, self.zero, places)
        far = side(self.far_zero, self.zero, length - places)
        volts = math.sqrt(3) * 1000 * self.kilovolts / (2 * (near + far) / positive + 1)
        return volts * near, volts * far


@dataclass(frozen=True, kw_only=True)
class EarthWire:
    """The earth wires, screens or neutral of `count` like lines.

    `impedance` is their Ω/km together, with earth return, and `mutual` that to the faulted phase.
    `span` is the metres between earths, or those of every span from the station outwards. A line
    of 40 `spans` has 39 towers and then `end_resistance`, or a last tower. With no `spans` it is
    endless. An `equivalent` in Ω stands for all of these.

    `feed` is the phasor 3·I0 that each line brings from its far end, in amperes, at an angle to
    the station's own current. `far_share` of it comes from the far station's neutrals, and the
    rest from beyond, through the soil. With `sources`, a fault is tried on every tower.
    """

    name: str
    impedance: complex = 0j
    mutual: complex = 0j
    span: float | Sequence[float] = 0.0
    tower_resistance: float = 0.0
    spans: int | None = None
    end_resistance: float | None = None
    equivalent: complex | None = None
    count: int = 1
    feed: complex | None = None
    far_share: float | None = None
    sources: LineSources | None = None

    def __post_init__(self) -> None:
        require_positive(tr("The number of lines"), self.count)
        require_not_negative(tr("A line's feed"), abs(self.feed or 0))
        require_not_negative(tr("The far station's resistance"), self.end_resistance or 0.0)
        if not 0 <= self._own_share <= 1:
            raise InputError("Give a 'far_share' from 0 to 1.")
        if self.equivalent is not None and (self.impedance or self.mutual or self.lengths):
            raise InputError("Give a line either its equivalent impedance or its spans.")
        if self.spans is not None and self.spans != len(self.lengths):
            raise InputError("The number of spans is not that of their lengths. Clear it.")
        for length in set(self.lengths):
            require_positive(tr("The length of a span"), length)
        require_positive(tr("The impedance of an earth wire"), abs(self.path))
        own, mutual = complex(self.impedance), complex(self.mutual)
        if mutual and not (
            cmath.isfinite(mutual) and mutual.real < own.real and 0 <= mutual.imag <= own.imag
        ):
            raise InputError(
                "The mutual impedance must be less than the wires' own: 'rm_km' under 'r_km', "
                "and 'xm_km' at most 'x_km'. Give all of them in Ω/km, with earth return."
            )
        if self.sources and (self.feed is None or not self.lengths):
            raise InputError(
                "To move a fault along a line, give its 'spans' and its 'feed', which may be 0."
            )

    @cached_property
    def lengths(self) -> tuple[float, ...]:
        """The metres of each span. There are none if the line's length is not known."""
        if isinstance(self.span, Real | float):
            return (float(self.span),) * (self.spans or 0)
        return tuple(self.span)

    @property
    def kilometres(self) -> Floats:
        """From the station to each tower, and lastly to the far end."""
        return np.cumsum(self.lengths) / 1000

    @cached_property
    def path(self) -> complex:
        """The Ω of one line, seen from the station."""
        if self.equivalent is not None:
            return self.equivalent
        if isinstance(self.span, Real | float):
            line = self.impedance / 1000, float(self.span), self.tower_resistance
            return ladder_impedance(*line, self.spans, self.end_resistance)
        require_positive(tr("The number of spans"), len(self.lengths))
        require_positive(tr("The resistance of a tower"), self.tower_resistance)
        require_positive(tr("The impedance of an earth wire"), abs(self.impedance))
        return self.ladder().impedance

    @property
    def reduction(self) -> complex:
        """r = 1 - z_m/z_w: the share of the phases' current that induction leaves to the earth."""
        return 1 - self.mutual / self.impedance if self.mutual else 1 + 0j

    @property
    def _own_share(self) -> float:
        return 1.0 if self.far_share is None else self.far_share

    @property
    def at_far_end(self) -> complex:
        """The amperes that each ampere of the feed sends into the far end's node."""
        return 1 - self.reduction - self._own_share if self.lengths else 0j

    def ladder(self, towers: int = 1) -> Ladder:
        """Of an endless line it has this many `towers`, and the last stands for all beyond it."""
        if self.lengths:
            return self._finite
        last = 1 / (1 / self.tower_resistance + 1 / self.path)
        spans = [complex(self.impedance * np.asarray(self.span) / 1000)] * towers
        return Ladder(spans, [*[self.tower_resistance] * (towers - 1), last])

    @cached_property
    def _finite(self) -> Ladder:
        last = self.tower_resistance if self.end_resistance is None else self.end_resistance
        earths = [*[self.tower_resistance] * (len(self.lengths) - 1), last]
        return Ladder([self.impedance * each / 1000 for each in self.lengths], earths)

    @property
    def from_far_end(self) -> complex:
        """What each ampere of the feed sends back from the far end to a station held at zero."""
        return complex(self.at_far_end * self._finite.transfer[-1]) if self.lengths else 0j

    @property
    def drive(self) -> complex:
        """The Norton current at the station, for each ampere that the line feeds into it."""
        return self.reduction + self.from_far_end
