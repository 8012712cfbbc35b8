"""The bill of materials for new metal."""

from dataclasses import dataclass

import numpy as np
from shapely.geometry import Point
from shapely.ops import unary_union

from ..geometry import parts_of
from ..wording import tr
from .basis import DesignBasis, NewMetal, Prices

_TOUCHING = 0.01  # m


@dataclass(frozen=True)
class Item:
    """`name` is a field value, and `description` is for people. Lengths are as laid."""

    name: str
    description: str
    quantity: float
    unit: str
    price: float | None = None

    @property
    def cost(self) -> float | None:
        return None if self.price is None else self.price * self.quantity


def metal_cost(prices: Prices, metal: NewMetal) -> float | None:
    """None if something that is used has no price."""
    used = [(metal.length, prices.conductor), (len(metal.rods), prices.rod)]
    if any(quantity and price is None for quantity, price in used):
        return None
    return sum(quantity * (price or 0.0) for quantity, price in used)


def bill_of(basis: DesignBasis, metal: NewMetal) -> list[Item]:
    rules, prices = basis.rules, basis.prices
    wire = tr(
        "Bare conductor of {section:.4g} mm² ({diameter:g} mm if solid), at {depth:g} m",
        section=basis.wire_size.section,
        diameter=1000 * basis.wire_size.diameter,
        depth=basis.depth,
    )
    rod = tr(
        "Rod of {length:g} m and {diameter:g} mm ({section:.0f} mm²), with its clamp",
        length=rules.rod_length or 0.0,
        diameter=1000 * basis.rod_size.diameter,
        section=basis.rod_size.section,
    )
    items = [
        Item("conductor", wire, metal.length, "m", prices.conductor),
        Item("rod", rod, len(metal.rods), "", prices.rod),
        Item("joint", tr("Cross or tee joint between conductors"), count_joints(basis, metal), ""),
    ]
    return [item for item in items if item.quantity]


def count_joints(basis: DesignBasis, metal: NewMetal) -> int:
    """The places where a new conductor meets another conductor."""
    if not metal.lines:
        return 0
    lines = [*metal.lines, *basis.hosts]
    ends = np.array([np.asarray(line.coords)[[0, -1], :2] for line in lines])
    boxes = np.array([line.bounds for line in lines])
    places = []
    for index, line in enumerate(metal.lines):
        low, high = boxes[index, :2] - _TOUCHING, boxes[index, 2:] + _TOUCHING
        near = np.flatnonzero(((boxes[:, :2] <= high) & (boxes[:, 2:] >= low)).all(axis=1))
        for other in near[near > index].tolist():
            if line.distance(lines[other]) >= _TOUCHING:
                continue
            places += [part.centroid for part in parts_of(line.intersection(lines[other]))]
            for own, host in ((index, lines[other]), (other, line)):
                places += [end for end in map(Point, ends[own]) if host.distance(end) < _TOUCHING]
    return len(parts_of(unary_union([place.buffer(_TOUCHING, 1) for place in places])))
