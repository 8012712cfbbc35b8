"""Soil of horizontal layers."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats, Integers
from ..errors import InputError, require_positive
from ..wording import numeral, tr


def layers_in_words(resistivities: Sequence[str], thicknesses: Sequence[str]) -> str:
    """From the figures of a soil, as they are to be printed."""
    upper = [
        tr("{thickness} m of {resistivity} Ω·m", thickness=thickness, resistivity=resistivity)
        for resistivity, thickness in zip(resistivities, thicknesses, strict=False)
    ]
    return tr(" over ").join([*upper, f"{resistivities[-1]} Ω·m"])


@dataclass(frozen=True)
class SurveyEvidence:
    """What the survey behind a fitted soil supports.

    `underfoot` is the Ω·m read at its shortest spacing. The soil may be `spread` times as high as
    fitted without contradicting it. `reach` is its widest Wenner spacing, in m.
    """

    underfoot: float
    spread: float = 1.0
    reach: float | None = None


@dataclass(frozen=True)
class Soil:
    """Resistivities in Ω·m from the top down, and thicknesses in m of all layers but the last.

    In a season, `season_factors` says how many times as resistive as surveyed each layer is.
    """

    resistivities: Sequence[float]
    thicknesses: Sequence[float] = ()
    evidence: SurveyEvidence | None = field(default=None, compare=False)
    season_factors: Sequence[float] = field(default=(), compare=False, repr=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "resistivities", tuple(map(float, self.resistivities)))
        object.__setattr__(self, "thicknesses", tuple(map(float, self.thicknesses)))
        if len(self.thicknesses) != len(self.resistivities) - 1:
            raise InputError(
                "The soil has {count} resistivities and {thicknesses} thicknesses. Give a "
                "resistivity for every layer, and a thickness for every layer but the last.",
                count=len(self.resistivities),
                thicknesses=len(self.thicknesses),
            )
        for number, resistivity in enumerate(self.resistivities, 1):
            require_positive(
                tr("The resistivity of soil layer {number}", number=number), resistivity
            )
        for number, thickness in enumerate(self.thicknesses, 1):
            require_positive(tr("The thickness of soil layer {number}", number=number), thickness)

    def __str__(self) -> str:
        digits = ".3g" if self.evidence else ".5g"  # no survey fixes more than three
        return layers_in_words(
            [numeral(each, digits) for each in self.resistivities],
            [numeral(each, ".3g") for each in self.thicknesses],
        )

    @property
    def tops(self) -> Floats:
        """Depth of the top of each layer, in m."""
        return np.concatenate([[0.0], np.cumsum(self.thicknesses)])

    def layer_at(self, depth: Floats) -> Integers:
        """Index of the layer at each depth. An interface belongs to the layer above it."""
        return np.searchsorted(self.tops[1:], depth)

    def shell_factor_at(self, depth: Floats) -> Floats:
        """Concrete and backfill freeze and dry as the soil does. They get no credit for rain."""
        if not self.season_factors:
            return np.ones(len(depth))
        return np.maximum(np.take(self.season_factors, self.layer_at(depth)), 1.0)

    def is_close_to(self, other: "Soil") -> bool:
        """Within what rounding its printed figures would do."""
        own, others = ((*each.resistivities, *each.thicknesses) for each in (self, other))
        return len(own) == len(others) and np.allclose(own, others, rtol=0.01)

    def with_base(self, depth: float, factor: float) -> "Soil":
        """The same soil down to this depth in m, over one `factor` times as resistive as it was."""
        last = int(self.layer_at(np.array(depth)))
        base, factors = factor * max(self.resistivities[last:]), self.season_factors
        return Soil(
            (*self.resistivities[: last + 1], base),
            (*self.thicknesses[:last], depth - self.tops[last]),
            season_factors=(*factors[: last + 1], factors[last]) if factors else (),
        )

    def as_two_layers(self) -> "Soil":
        """The upper layers merged by ρ_eq = Σd / Σ(d/ρ), over the last (Coutinho 2021, eq. 3.5).

        For hand formulas and programs that take two layers. The solver has no need of it.
        """
        if len(self.resistivities) <= 2:
            return self
        depth = sum(self.thicknesses)
        conductance = np.sum(np.divide(self.thicknesses, self.resistivities[:-1]))
        return Soil((depth / conductance, self.resistivities[-1]), (depth,), self.evidence)
