"""Where the current enters the main grid, and where it leaves for the neutral."""

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...findings import Finding, condition
from .junctions import Network
from .segments import Segments

_FARTHEST = 50.0  # m
_NEAR_ENOUGH = 10.0  # m
_SHORTEST_IN_RADII = 10


def nearest_metal(elements: Segments, place: tuple[float, float]) -> tuple[int, float, Floats]:
    """The element nearest to a place on the ground, the fraction along it, and that point."""
    target = np.tile([*place, 0.0], (len(elements), 1))
    fraction = elements.fraction_nearest(target)
    points = elements.at(fraction)
    index = int(np.linalg.norm(points - target, axis=1).argmin())
    return index, float(fraction[index]), points[index]


def check_neutral(network: Network, place: tuple[float, float]) -> tuple[Finding, ...]:
    """As `check_feed`, for the point where the station's own neutrals are earthed."""
    distance = _distance(network, place)
    if distance > _FARTHEST:
        raise InputError(
            "The neutral's point is {distance:.0f} m from the main grid. Pick it on one of the "
            "grid's conductors, and check its CRS.",
            distance=distance,
        )
    if distance <= _NEAR_ENOUGH:
        return ()
    return (
        condition(
            "return_moved",
            "The neutral's point is {distance:.0f} m from the main grid, so its current was taken "
            "from the nearest conductor. Check that it is the one you meant.",
            distance=distance,
        ),
    )


def _distance(network: Network, place: tuple[float, float]) -> float:
    return float(np.hypot(*(nearest_metal(network.segments_of(0), place)[2][:2] - place)))


def check_feed(network: Network, place: tuple[float, float]) -> tuple[Finding, ...]:
    """Refuse a point that is far from the main grid, and warn of one that is not beside it."""
    distance = _distance(network, place)
    if distance > _FARTHEST:
        raise InputError(
            "The injection point is {distance:.0f} m from the main grid. Pick it on one of the "
            "grid's conductors, and check its CRS.",
            distance=distance,
        )
    if distance <= _NEAR_ENOUGH:
        return ()
    return (
        condition(
            "injection_moved",
            "The injection point is {distance:.0f} m from the main grid, so the current was put "
            "into the nearest conductor. Check that it is the one you meant.",
            distance=distance,
        ),
    )


def cut_at_feed(
    network: Network, elements: Segments, place: tuple[float, float]
) -> tuple[Segments, Floats]:
    """The segments with a joint at the main grid's point nearest to this place, and that point."""
    main = np.flatnonzero(network.electrode_of[elements.source] == 0)
    index, fraction, point = nearest_metal(elements[main], place)
    element = main[index]
    room = min(fraction, 1 - fraction) * elements.length[element]
    if room > _SHORTEST_IN_RADII * elements.radius[element]:
        elements = elements.cut(np.array([element]), np.array([fraction]))
    return elements, point
