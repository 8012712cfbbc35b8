"""What people stand on, cell by cell."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats, Integers
from ..errors import InputError
from ..raster import Raster
from ..soil.model import Soil
from ..wording import listing, tr
from .limits import Surfacing, underfoot_resistivity


@dataclass(frozen=True)
class SurfacedArea:
    area: BaseGeometry
    surfacing: Surfacing
    label: str = "a surfaced area"


@dataclass(frozen=True)
class GroundMap:
    """`kind` indexes `resistivities`, the C_s·ρ_s in Ω·m of each kind of ground. 0 is bare."""

    kind: Integers
    resistivities: Floats
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class Ground:
    """The soil and its cover.

    With `areas`, only they are surfaced, and where they overlap the less resistive one counts.
    Without, `surfacing` covers the ground where there is a touch voltage. The rest is bare.
    """

    soil: Soil
    surfacing: Surfacing | None = None
    areas: Sequence[SurfacedArea] = ()

    def over(self, touch: Raster) -> GroundMap:
        top = self.soil.resistivities[0]
        if not self.areas:
            resistivities = np.array([top, underfoot_resistivity(top, self.surfacing)])
            return GroundMap((~np.isnan(touch.values)).astype(np.int16), resistivities, ())
        covers = [underfoot_resistivity(top, each.surfacing) for each in self.areas]
        distinct = sorted(set(covers), reverse=True)
        kind = np.zeros(touch.cells.shape, np.int16)
        unseen = []
        for index in np.argsort(covers)[::-1]:
            inside = touch.cells.inside(self.areas[index].area)
            kind[inside] = 1 + distinct.index(covers[index])
            if not inside.any():
                unseen.append(self.areas[index].label)
        return GroundMap(kind, np.array([top, *distinct]), tuple(_warnings(touch, unseen)))


def _warnings(touch: Raster, unseen: list[str]) -> list[str]:
    warnings = []
    if unseen:
        warnings.append(
            tr(
                "No cell's centre lies in {items}, so that surfacing was not applied. Check its "
                "place and CRS, or use smaller cells.",
                items=listing(unseen),
            )
        )
    return warnings + coarse_cell_warnings(touch, tr("Surfacing"))


def coarse_cell_warnings(raster: Raster, subject: str) -> list[str]:
    if raster.cells.size <= 0.5:
        return []
    return [
        tr(
            "{subject} changes from place to place, and cells of {size:g} m may miss the worst "
            "spot of an area. Use cells of 0.5 m or less.",
            subject=subject,
            size=raster.cells.size,
        )
    ]


def require_same_cells(touch: Raster, other: Raster | None, name: str) -> None:
    if np.isnan(touch.values).all():
        raise InputError(tr("The touch raster has no values. Solve the grid again."))
    if other is not None and other.cells != touch.cells:
        raise InputError(
            tr(
                "The touch and {name} rasters do not have the same cells. Take both from one run "
                "of the solver.",
                name=name,
            )
        )
