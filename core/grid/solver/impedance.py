"""The series impedance of buried conductors at power frequency."""

from dataclasses import dataclass

import numpy as np
import scipy

from ...arrays import Complexes, Floats
from ...errors import InputError, require_not_negative, require_positive
from ...materials import HARD_DRAWN_COPPER, Material
from ...wording import tr

MU_0 = 4e-7 * np.pi

Place = tuple[float, float]

STEEL_PERMEABILITY = 300.0
"""A round figure for mild steel. The true one varies severalfold with the current."""

_SOLID_STEELS = ("Steel 1020", "Stainless-clad steel rod", "Zinc-coated steel rod")


def usual_permeability(material: Material) -> float:
    """Relative. It is 1 where the current keeps to copper, aluminium or austenitic steel."""
    return STEEL_PERMEABILITY if material.name in _SOLID_STEELS else 1.0


@dataclass(frozen=True)
class Metal:
    """What the main grid is made of, and where the current enters it.

    `feed` is (x, y) in m. While `is_equipotential`, the rest serves only to judge that model. With
    None, the grid is one equipotential unless that understates touch by more than 2 %. With no
    `permeability`, the material's usual one is taken.

    `local_current` amperes flow in the metal from the feed to the `neutral`, an (x, y), and never
    enter the soil. A study with a fault level takes that current from the level.
    """

    material: Material = HARD_DRAWN_COPPER
    frequency: float = 60.0
    permeability: float | None = None
    feed: Place | None = None
    is_equipotential: bool | None = None
    neutral: Place | None = None
    local_current: float = 0.0

    def __post_init__(self) -> None:
        require_positive(tr("The frequency"), self.frequency)
        require_positive(tr("The relative permeability"), self.relative_permeability)
        if self.feed is None and self.has_impedance:
            raise InputError(
                "The series impedance model needs the injection point. Pick the place where "
                "the fault current enters the grid."
            )
        if self.feed is not None and not np.isfinite(self.feed).all():
            raise InputError("The injection point is not finite. Pick it again.")
        if self.neutral is not None and not np.isfinite(self.neutral).all():
            raise InputError("The neutral's point is not finite. Pick it again.")
        require_not_negative(tr("The current from the station's own neutrals"), self.local_current)

    @property
    def has_impedance(self) -> bool:
        """Whether the series impedance was asked for."""
        return self.is_equipotential is not None and not self.is_equipotential

    @property
    def relative_permeability(self) -> float:
        return usual_permeability(self.material) if self.permeability is None else self.permeability

    def inside(self, radius: Floats) -> Complexes:
        """Ω/m within solid round wires: ρk·I0(ka) / (2πa·I1(ka)), with k² = jωμ/ρ, at 20 °C."""
        radii, index = np.unique(radius, return_inverse=True)
        resistivity = self.material.resistivity
        skin = radii * np.sqrt(self._induction * self.relative_permeability / resistivity)
        crowding = skin * scipy.special.ive(0, skin) / (2 * scipy.special.ive(1, skin))
        return (resistivity * crowding / (np.pi * radii**2))[index]

    def per_metre(self, radius: Floats, soil_resistivity: float, extent: float) -> Complexes:
        """Ω/m of lone wires of these radii, in a grid `extent` metres across.

        Outside the wire it is jωμ0/2π·ln(D/a). For a long wire D is 1.852/γ, with γ² = jωμ0/ρ_soil,
        which is Carson's earth return. For a short one it is 2·extent/e, which is the wire's own
        inductance. The reciprocals of the two are added.
        """
        closeness = np.sqrt(self._induction / soil_resistivity) / 1.852 + np.e / (2 * extent)
        outside = self._induction / (2 * np.pi) * np.log1p(1 / (closeness * radius))
        return self.inside(radius) + outside

    def of_ripple(self, radius: Floats, length: Floats) -> Complexes:
        """Ω/m for the part of a current that has no mean over this length, and so no distant field.

        Neumann's integral for a current that varies evenly gives D = 2·length·e^(-7/3).
        """
        reach = 2 * np.exp(-7 / 3) * length
        return self.inside(radius) + self._induction / (2 * np.pi) * np.log1p(reach / radius)

    @property
    def _induction(self) -> complex:
        return 2j * np.pi * self.frequency * MU_0


COPPER = Metal()
