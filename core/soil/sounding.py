"""Apparent resistivity of symmetric four-probe arrays (Wenner, Schlumberger) on layered soil."""

import numpy as np

from ..arrays import Floats
from .hankel import WAVENUMBERS, transform_weights


class Sounding:
    """The exact forward model for point probes on the surface.

    Each potential probe lies `near` metres from one current probe and `far` from the other: a and
    2a for Wenner. Then ρ_a = ∫ T(λ)·[J0(λ·near) - J0(λ·far)] dλ / (1/near - 1/far), where the
    resistivity transform T starts from the last layer's ρ and rises through each layer by
    T ← ρ·(T + ρ·tanh λh) / (ρ + T·tanh λh).
    """

    def __init__(self, near: Floats, far: Floats) -> None:
        self._weights = (transform_weights(near) - transform_weights(far)) / (1 / near - 1 / far)

    def apparent_resistivity(self, resistivities: Floats, thicknesses: Floats) -> Floats:
        """Ω·m at each array. Layers lie along the last axis; leading axes hold many soils."""
        transform = resistivities[..., -1, None] * np.ones_like(WAVENUMBERS)
        for layer in reversed(range(thicknesses.shape[-1])):
            resistivity = resistivities[..., layer, None]
            decay = np.exp(-2 * WAVENUMBERS * thicknesses[..., layer, None])
            reflection = decay * (transform - resistivity) / (transform + resistivity)
            transform = resistivity * (1 + reflection) / (1 - reflection)
        return (transform @ self._weights).real


def geometric_factor(near: float, far: float, probe_depth: float = 0.0) -> float:
    """Apparent resistivity per ohm measured, in m, for point probes buried at `probe_depth`.

    Each probe has an image above the surface. For Wenner this is
    4πa / (1 + 2a/√(a² + 4p²) - a/√(a² + p²)) (Coutinho 2021, eq. 3.1), or 2πa when p is 0.
    """
    images = 1 / np.hypot(near, 2 * probe_depth) - 1 / np.hypot(far, 2 * probe_depth)
    return float(2 * np.pi / (1 / near - 1 / far + images))
