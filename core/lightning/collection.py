"""Lightning collection areas of IEC 62305-2 (edition 2, Annex A), for any footprint."""

from collections.abc import Sequence
from dataclasses import dataclass

from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..errors import InputError, require_positive
from ..wording import tr

_SLOPE = 3.0
_NEARBY_REACH = 500.0
_ARC_SEGMENTS = 64  # per quarter circle; the polygon then understates a disc by 0.01 %


@dataclass(frozen=True)
class StructurePart:
    """A footprint, or a point for a mast, with its height above flat ground in m.

    `protrusion` is the height above ground of a tower or mast somewhere on it.
    """

    footprint: BaseGeometry
    height: float
    protrusion: float | None = None

    def __post_init__(self) -> None:
        require_positive(tr("The height of a structure"), self.height)
        if self.protrusion is not None:
            require_positive(tr("The height of a protrusion"), self.protrusion)


@dataclass(frozen=True)
class CollectionAreas:
    """A_D and A_M in m², and the ground that A_D covers."""

    direct: float
    nearby: float
    direct_ground: BaseGeometry


def collection_areas(parts: Sequence[StructurePart]) -> CollectionAreas:
    """A_D is the union of the footprints, each buffered by three times its height.

    A protrusion's place is not known, so its 9·π·H_P² replaces A_D where it is larger, and is
    drawn about the middle of its part. A_M is the ground within 500 m, less the footprint.
    """
    if not parts:
        raise InputError(tr("A structure needs at least one footprint."))
    swept = unary_union(
        [part.footprint.buffer(_SLOPE * part.height, _ARC_SEGMENTS) for part in parts]
    )
    protrusions = [
        part.footprint.centroid.buffer(_SLOPE * part.protrusion, _ARC_SEGMENTS)
        for part in parts
        if part.protrusion is not None
    ]
    ground = max([swept, *protrusions], key=lambda shape: shape.area)
    footprint = unary_union([part.footprint for part in parts])
    nearby = footprint.buffer(_NEARBY_REACH, _ARC_SEGMENTS).area - footprint.area
    return CollectionAreas(ground.area, nearby, ground)
