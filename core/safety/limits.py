"""Permissible touch and step voltages.

NBR 15751 and IEEE 80 as given by Coutinho (2021), equations 3.14 to 3.25 and Table 3.3. EN 50522
and ENA TS 41-24 as transcribed in public repositories. The standards' own texts were not seen.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from ..errors import InputError, require_not_negative, require_positive
from ..findings import Finding, condition, note
from ..soil.model import Soil
from ..wording import tr
from . import uk_table

BODY_RESISTANCE = 1000.0
TOUCH_FEET = 1.5
"""Ω of two feet side by side, per Ω·m of the ground."""
STEP_FEET = 6.0
"""Ω of two feet in series, per Ω·m of the ground."""
STEP_HEART_FACTOR = 0.04
"""The share of a foot-to-foot current that counts at the heart (Coutinho 2021, Table 3.8)."""

SHORTEST_SHOCK, LONGEST_SHOCK = 0.03, 3.0


class Standard(Enum):
    """The order is public: it is that of the STANDARD parameter's options."""

    NBR_15751 = "NBR 15751 (50 kg)"
    IEEE_80_50_KG = "IEEE 80, 50 kg"
    IEEE_80_70_KG = "IEEE 80, 70 kg"
    EN_50522_2022 = "EN 50522:2022"
    EN_50522_2010 = "EN 50522:2010"
    NBR_LONG_6_MA = "NBR 15751, long duration: 6 mA (99.5 % of women)"
    NBR_LONG_9_MA = "NBR 15751, long duration: 9 mA (99.5 % of men)"
    NBR_LONG_10_6_MA = "NBR 15751, long duration: 10.6 mA (50 % of women)"
    NBR_LONG_16_MA = "NBR 15751, long duration: 16 mA (50 % of men)"
    ENA_TS_41_24 = "ENA TS 41-24"

    @property
    def is_long_duration(self) -> bool:
        return self in _LONG_DURATION_AMPERES

    @property
    def is_nbr(self) -> bool:
        return self.name.startswith("NBR")

    def holds_for(self, time: float) -> bool:
        """Whether it has limits for a shock of so many seconds."""
        return self not in _DALZIEL_CONSTANTS or SHORTEST_SHOCK <= time <= LONGEST_SHOCK


def in_words(standards: Iterable[Standard]) -> str:
    return "; ".join(tr(each.value) for each in dict.fromkeys(standards))


class ShockRoute(Enum):
    """Where a touch's current leaves: by the feet, by the other hand, or by the trunk."""

    FEET = "feet"
    HANDS = "hands"
    BODY = "body"


_DALZIEL_CONSTANTS = {
    Standard.NBR_15751: 0.116,
    Standard.IEEE_80_50_KG: 0.116,
    Standard.IEEE_80_70_KG: 0.157,
}
_LONG_DURATION_AMPERES = {
    Standard.NBR_LONG_6_MA: 0.006,
    Standard.NBR_LONG_9_MA: 0.009,
    Standard.NBR_LONG_10_6_MA: 0.0106,
    Standard.NBR_LONG_16_MA: 0.016,
}
_EN_TIMES = (0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10)
_EN_CURVES = {  # U_Tp in V, and I_B in mA
    Standard.EN_50522_2022: (
        (725, 655, 525, 225, 115, 95, 85, 85),
        (900, 800, 600, 200, 80, 60, 51, 50),
    ),
    Standard.EN_50522_2010: (
        (716, 654, 537, 220, 117, 96, 86, 85),
        (900, 750, 600, 200, 80, 60, 51, 50),
    ),
}
_FELT_DEPTH = 2.0  # m; deeper soil has under 2.2 % of the weight, and the standards leave it out
_EN_FULL_COVER = 0.1  # m; ours, as the usual layer of crushed stone
_EN_LASTING_VOLTS = 80.0
LEAST_MEDIAN_BODY = 775.0  # Ω, at 700 V and over (Coutinho 2021, Table 3.9)


@dataclass(frozen=True)
class Surfacing:
    """A cover such as gravel: its resistivity when wet in Ω·m, and its thickness in m."""

    resistivity: float
    thickness: float

    def __post_init__(self) -> None:
        require_positive(tr("The resistivity of the surfacing"), self.resistivity)
        require_not_negative(tr("The thickness of the surfacing"), self.thickness)

    def __str__(self) -> str:
        return tr(
            "{thickness:g} m of {resistivity:g} Ω·m",
            thickness=self.thickness,
            resistivity=self.resistivity,
        )

    def derating(self, soil_resistivity: float) -> float:
        """C_s = 1 - 0.09·(1 - ρ_1/ρ_s) / (2·h_s + 0.09), at most 1.

        The cap gives no credit for soil that is more resistive than its cover.
        """
        contrast = 1 - soil_resistivity / self.resistivity
        return min(1.0, 1 - 0.09 * contrast / (2 * self.thickness + 0.09))


@dataclass(frozen=True)
class Underfoot:
    """The soil's resistivity in Ω·m, as the feet meet it, and its cover."""

    soil: float
    surfacing: Surfacing | None = None

    @classmethod
    def on(cls, soil: Soil, surfacing: Surfacing | None = None) -> "Underfoot":
        """C_s gives what lies below a depth z the weight 0.09 / (2z + 0.09). Each layer of the
        top 2 m gets its part of that weight, so a thin top layer counts as a surfacing does.

        No layer counts for more than one above it, or for more than a survey read at the top. Nor
        can frost that is more resistive than its cover make up for wet soil below it.
        """
        tops = soil.tops[soil.tops < _FELT_DEPTH]
        below = 0.09 / (2 * (tops + (surfacing.thickness if surfacing else 0.0)) + 0.09)
        layers = np.minimum.accumulate(soil.resistivities[: len(tops)])
        if surfacing and surfacing.thickness and layers[-1] < surfacing.resistivity:
            layers = np.minimum(layers, surfacing.resistivity)
        felt = float(layers[0] + np.diff(layers) @ below[1:] / below[0])
        return cls(min(felt, soil.evidence.underfoot) if soil.evidence else felt, surfacing)

    @property
    def cover(self) -> Surfacing | None:
        return self.surfacing if self.surfacing and self.surfacing.thickness > 0 else None

    @property
    def chippings(self) -> int:
        """The mm that ENA TS 41-24 may be credited with: 0, 75 or 150."""
        cover = self.cover
        return uk_table.chippings_of(cover.resistivity, cover.thickness) if cover else 0

    @property
    def resistivity(self) -> float:
        """C_s·ρ_s in Ω·m, or the soil's own on bare ground."""
        if self.cover is None:
            return self.soil
        return self.cover.derating(self.soil) * self.cover.resistivity


@dataclass(frozen=True)
class Limits:
    """Volts."""

    touch: float
    step: float


@dataclass(frozen=True)
class Criterion:
    """A standard, and the shock's duration in s with reclosures added up.

    `shoes` is EN 50522's R_F1, in Ω. ENA TS 41-24 has its own shoes, for one who `is_shod`. The
    other standards take people as barefoot. EN 50522 credits a surfacing in full. Here one under
    0.1 m is derated by IEEE 80's C_s, and with `always_derates` so is any.
    """

    standard: Standard
    time: float
    shoes: float = 0.0
    always_derates: bool = False
    is_shod: bool = False

    def __post_init__(self) -> None:
        require_positive(tr("The fault's duration"), self.time)
        require_not_negative(tr("The resistance of the shoes"), self.shoes)
        if not self.standard.holds_for(self.time):
            raise InputError(
                "The fault lasts {time:g} s, and the limits of {standard} hold only from "
                "{shortest:g} to {longest:g} s. Give the time in seconds, within that range, "
                "or choose another standard. For a current that the protection does not clear, "
                "give its row of FAULTS a long-duration 'standard', such as nbr_long_6ma.",
                time=self.time,
                standard=self.standard.value,
                shortest=SHORTEST_SHOCK,
                longest=LONGEST_SHOCK,
            )

    def limits(self, underfoot: Underfoot) -> Limits:
        """E = (1000 + k·C_s·ρ_s)·I_B with k of 1.5 for touch and 6 for step.

        I_B is 0.116/√t A for 50 kg, 0.157/√t A for 70 kg, or a long-duration current.

        In EN 50522, touch is U_Tp + I_B·(R_F1 + 1.5·ρ_s), with no credit for bare soil. It
        tabulates no step limit. Ours drives I_B/0.04 through a body of 775 Ω alone.

        ENA TS 41-24's are read from its table.
        """
        if row := self.uk_row:
            return Limits(row.touch(self.is_shod, underfoot.chippings), row.step(self.is_shod))
        current, volts = self.body_current, self.tabled_touch
        if volts is None:
            return Limits(
                touch=(BODY_RESISTANCE + TOUCH_FEET * underfoot.resistivity) * current,
                step=(BODY_RESISTANCE + STEP_FEET * underfoot.resistivity) * current,
            )
        cover = underfoot.cover
        credited = 0.0 if cover is None else cover.resistivity
        if self.derates(underfoot):
            credited = underfoot.resistivity
        return Limits(
            touch=volts + current * (self.shoes + TOUCH_FEET * credited),
            step=current / STEP_HEART_FACTOR * LEAST_MEDIAN_BODY,
        )

    def limits_by(self, route: ShockRoute, underfoot: Underfoot) -> Limits:
        limits = self.limits(underfoot)
        if route is ShockRoute.FEET:
            return limits
        touch = self.hand_to_hand if route is ShockRoute.HANDS else self.touch_off_the_ground
        return Limits(touch, limits.step)

    @property
    def uk_row(self) -> uk_table.UkRow | None:
        return uk_table.row_for(self.time) if self.standard is Standard.ENA_TS_41_24 else None

    @property
    def dalziel_constant(self) -> float | None:
        """I_B·√t, in the standards whose I_B follows that law."""
        return _DALZIEL_CONSTANTS.get(self.standard)

    @property
    def body_current(self) -> float:
        """I_B, in A."""
        if row := self.uk_row:
            return row.body_current
        if self.standard in _EN_CURVES:
            return self._on_curve(_EN_CURVES[self.standard][1]) / 1000
        if self.standard in _LONG_DURATION_AMPERES:
            return _LONG_DURATION_AMPERES[self.standard]
        return _DALZIEL_CONSTANTS[self.standard] / math.sqrt(self.time)

    @property
    def tabled_touch(self) -> float | None:
        """EN 50522's U_Tp, in V. The other standards have none."""
        if self.standard not in _EN_CURVES:
            return None
        is_lasting = self.time > _EN_TIMES[-1]
        return _EN_LASTING_VOLTS if is_lasting else self._on_curve(_EN_CURVES[self.standard][0])

    def derates(self, underfoot: Underfoot) -> bool:
        """Whether this ground has a cover to which C_s applies."""
        if underfoot.cover is None or self.uk_row:
            return False
        is_thin = underfoot.cover.thickness < _EN_FULL_COVER
        return self.standard not in _EN_CURVES or is_thin or self.always_derates

    @property
    def touch_off_the_ground(self) -> float:
        """The limit for a path that skips the feet, which neither ground nor shoes protect."""
        if row := self.uk_row:
            return row.across_the_body
        return replace(self, shoes=0.0).limits(Underfoot(0.0)).touch

    @property
    def hand_to_hand(self) -> float:
        """Only ENA TS 41-24 has a limit of its own. The others give 1000·I_B, or U_Tp."""
        return row.hand_to_hand if (row := self.uk_row) else self.touch_off_the_ground

    def _on_curve(self, curve: Sequence[float]) -> float:
        return float(np.exp(np.interp(math.log(self.time), np.log(_EN_TIMES), np.log(curve))))

    def _uk_findings(self, row: uk_table.UkRow, grounds: Sequence[Underfoot]) -> Iterator[Finding]:
        if self.time < row.time * (1 - 1e-6):
            yield note(
                "limit_of_longer_time",
                "{time:g} s is not in the table of ENA TS 41-24, so the limits for {longer:g} s "
                "were used.",
                time=self.time,
                longer=row.time,
            )
        if not self.is_shod:
            yield note(
                "judged_barefoot",
                "Where the footwear is not safety footwear, ENA TS 41-24's limits for bare feet "
                "were used. They give no credit for any surfacing.",
            )
            return
        yield condition(
            "shoes_worn",
            "ENA TS 41-24's limits for shoes were used where the footwear is safety footwear. "
            "Nobody may be barefoot there.",
        )
        for ground in grounds:
            if ground.cover and not ground.chippings:
                yield note(
                    "cover_is_not_chippings",
                    "A surfacing of {cover} got no credit under ENA TS 41-24. Chippings need at "
                    "least 75 mm, and {least:g} Ω·m when wet.",
                    cover=ground.cover,
                    least=uk_table.LEAST_CHIPPINGS,
                )

    def findings(self, grounds: Sequence[Underfoot] = ()) -> list[Finding]:
        """For its use on these `grounds`."""
        if self.standard not in _EN_CURVES:
            unused = note(
                "shoes_unused",
                "Only EN 50522 takes a resistance of the shoes, so {parameter} was not used.",
                parameter="SHOE_RESISTANCE",
            )
            own = self._uk_findings(row, grounds) if (row := self.uk_row) else ()
            return [*own, *([unused] if self.shoes else [])]
        findings = [
            note(
                "step_limit_derived",
                "EN 50522 tabulates no step limit. Step was judged by its body current, the "
                "foot-to-foot heart factor of 0.04 and a body of 775 Ω.",
            )
        ]
        if self.time not in _EN_TIMES and self.time < _EN_TIMES[-1]:
            findings.append(
                note(
                    "limit_interpolated",
                    "{time:g} s is not in the table of EN 50522, so the limit was interpolated on "
                    "logarithmic scales, or held below 0.05 s. Compare it with the standard's "
                    "curve.",
                    time=self.time,
                )
            )
        return findings


def steepest_fall(shorter: float, longer: float) -> float:
    """The most times that any standard's limit falls between shocks of these seconds."""
    falls = [longer / shorter]
    falls += np.divide(uk_table.row_for(shorter), uk_table.row_for(longer))[1:].tolist()
    for standard in _EN_CURVES:
        first, last = Criterion(standard, shorter), Criterion(standard, longer)
        falls += [first.body_current / last.body_current, first.hand_to_hand / last.hand_to_hand]
    return max(falls)
