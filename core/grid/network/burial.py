"""How deep the grid lies, against the least depth of NBR 15751."""

from dataclasses import dataclass

import numpy as np

from ...findings import Finding, block, condition
from .junctions import Network

LEAST_DEPTH, LEAST_DEPTH_ON_HARD_GROUND = 0.5, 0.25
"""In m. The second is under a concrete floor or over shallow rock (Coutinho 2021, 3.2.5)."""

_ROUNDING = 0.005  # m
_EXTRAS = 0.1  # of the length, which may be mats and grading rings that are meant to lie shallow


@dataclass(frozen=True)
class Burial:
    """Metres of the main grid's bare, level conductors: in all, less than 0.5 m deep, and less than
    0.25 m deep. The shallowest is `label`, at `depth` m and this (x, y)."""

    length: float = 0.0
    shallow: float = 0.0
    very_shallow: float = 0.0
    label: str = ""
    depth: float = 0.0
    at: tuple[float, float] = (0.0, 0.0)

    @classmethod
    def of(cls, network: Network) -> "Burial":
        main = network.segments_of(0)
        is_level = np.hypot(*main.span[:, :2].T) > np.abs(main.span[:, 2])
        if not len(level := main[np.flatnonzero(is_level & (main.coating_series == 0))]):
            return cls()
        depth, top = level.middle[:, 2], int(level.middle[:, 2].argmin())
        shallow, very_shallow = (
            float(level.length[depth < least - _ROUNDING].sum())
            for least in (LEAST_DEPTH, LEAST_DEPTH_ON_HARD_GROUND)
        )
        east, north, least = level.middle[top].tolist()
        label = network.conductors[level.source[top]].label
        return cls(float(level.length.sum()), shallow, very_shallow, label, least, (east, north))

    def findings(self) -> list[Finding]:
        """For a study to NBR 15751."""
        figures = {"label": self.label, "depth": self.depth, "length": self.length}
        if self.very_shallow > _EXTRAS * self.length:
            found = block(
                "too_shallow",
                "NBR 15751 asks for a depth of 0.5 m, or 0.25 m under concrete or over rock. Of "
                "{length:.0f} m of conductor, {shallow:.0f} m lies above both, such as {label} at "
                "{depth:g} m. Bury it deeper, or accept this finding if it only adds to a grid "
                "that is deep enough.",
                shallow=self.very_shallow,
                **figures,
            )
        elif self.shallow:
            found = condition(
                "shallow_conductors",
                "Of {length:.0f} m of conductor, {shallow:.0f} m lies above the 0.5 m that NBR "
                "15751 asks for, such as {label} at {depth:g} m. It must be under concrete or over "
                "rock, where 0.25 m is allowed, or be a mat or a grading ring.",
                shallow=self.shallow,
                **figures,
            )
        else:
            return []
        return [found.located(self.at)]
