"""Whether a study's equipment sticks out of a roof's mesh."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ...errors import InputError
from ...findings import Finding, block, condition
from ...tables.drawn import DrawnTable
from ...tables.table import Fallback
from ...wording import listing
from ..shielding.fields import SHIELD_HEIGHTS
from ..shielding.reach import strikes_on
from ..shielding.reading import mast_doubts, read_equipment, read_masts, read_wires
from ..shielding.standard import SPHERE_RADII
from ..shielding.yard import Equipment, Shields
from ..structures.collection import StructurePart
from .classes import LpsClass

_FLUSH = 0.05  # m, in height and in plan


@dataclass(frozen=True)
class DrawnPlant:
    """The layers of a study's shielding. Their own findings are no part of the design's."""

    equipment: Sequence[DrawnTable] = ()
    masts: DrawnTable | None = None
    wires: DrawnTable | None = None

    def over(self, parts: Sequence[StructurePart], lps: LpsClass, frame: Any) -> Iterator[Finding]:
        """What stands above a roof must be kept from the sphere of the building's class."""
        if not self._is_drawn_on(parts, frame):
            return
        try:
            unset = Fallback("", None, "")
            items = [item for e in self.equipment for item in read_equipment(e, frame, unset)]
            if not (above := [e for e in items if not e.is_terminal and _sticks_out(e, parts)]):
                return
            roofs = [Equipment("", e.footprint, e.height, is_terminal=True) for e in parts]
            shields = self._shields([*items, *roofs], frame)
        except InputError as error:
            yield block(
                "plant_above_roof",
                "Equipment is drawn on its roof, and could not be tested. {error}",
                error=error,
            )
            return
        radius = SPHERE_RADII[lps.name]
        pairs = zip(above, strikes_on(shields, above, [radius] * len(above)), strict=True)
        if reached := [e.name for e, pair in pairs if any(s and s.radius >= radius for s in pair)]:
            yield block(
                "plant_above_roof",
                "The study's equipment stands above its roof, where the sphere of its class "
                "reaches it: {items}. Add masts that shield it.",
                items=listing(reached),
            )
        else:
            yield condition(
                "plant_shielded",
                "The study's equipment stands above its roof, and is shielded only with the "
                "study's masts and wires: {items}. Bond those on the roof to the mesh.",
                items=listing(each.name for each in above),
            )

    def _is_drawn_on(self, parts: Sequence[StructurePart], frame: Any) -> bool:
        return any(
            (shape := layer.sketch(layer.table.rows[index], frame)) is not None
            and shape.envelope.intersects(part.footprint)
            for layer in self.equipment
            for part in parts
            for index in layer.rows_near(part.footprint.bounds, frame)
        )

    def _shields(self, items: Sequence[Equipment], frame: Any) -> Shields:
        """A doubtful mast gets no credit, and the wires hang as low as they may."""
        masts = read_masts(self.masts, frame, items) if self.masts else []
        wires = read_wires(self.wires, frame, masts, items)[1].wires if self.wires else ()
        sure = [
            each
            for each in masts
            if SHIELD_HEIGHTS.is_usual(each.height)
            and not any(doubt.blocks for doubt in mast_doubts(each, "", items))
        ]
        return Shields(sure, wires, items)


def _sticks_out(item: Equipment, parts: Sequence[StructurePart]) -> bool:
    def plan(is_lower: bool) -> BaseGeometry:
        own = (e.footprint for e in parts if (e.height < item.height - _FLUSH) == is_lower)
        return unary_union(list(own))

    over = item.shape.intersection(plan(True))
    if item.shape.area:  # one that only stands against the wall is not on the roof
        over = over.buffer(-_FLUSH)
    return not (over.is_empty or plan(False).buffer(_FLUSH).contains(over))
