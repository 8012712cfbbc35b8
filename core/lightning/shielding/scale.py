"""Refuses a yard whose coordinates are not in the unit, or not at the place, that its CRS says."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy
from shapely.geometry import LineString

from ...arrays import Floats
from ...errors import InputError
from ...frame import LEAST_SIZE, is_on_earth, looks_like_degrees
from ...wording import listing
from .yard import Equipment, Shields

_GREATEST_SIZE = 0.5  # degrees
_FARTHEST = 50_000.0  # m between two layers of one yard


@dataclass(frozen=True)
class LayerBoxes:
    """Each feature's (west, south, east, north), as `drawn` in the layer's own coordinates.

    `is_angular` says that its CRS is in degrees. Only shields may run on beyond a yard.
    """

    name: str
    drawn: Floats
    is_angular: bool = False
    is_shield: bool = False


def require_true_unit(layers: Sequence[LayerBoxes]) -> None:
    """Degrees taken as metres shrink a yard to a millimetre, which any mast shields."""
    for layer in layers:
        size, corners = _usual_size(layer.drawn), layer.drawn.reshape(-1, 2)
        if layer.is_angular:
            if size > _GREATEST_SIZE and not layer.is_shield:
                raise InputError(
                    "Layer '{layer}' has a CRS in degrees, by which its features are tens of "
                    "kilometres long or apart. Its coordinates may be metres. Assign the layer "
                    "its true CRS.",
                    layer=layer.name,
                )
        elif 0 < size < LEAST_SIZE and is_on_earth(*np.abs(corners).max(axis=0)):
            raise _shrunk([layer])
        elif _has_strays(layer.drawn):
            raise InputError(
                "Some features of layer '{layer}' lie far from the rest, where degrees would. "
                "Move them to the yard, or delete them.",
                layer=layer.name,
            )
    # A lone point has no size of its own.
    if plane := [each for each in layers if not each.is_angular]:
        corners = np.concatenate([each.drawn for each in plane]).reshape(-1, 2)
        if looks_like_degrees(LineString(corners)):
            raise _shrunk(plane)


def require_metres(shields: Shields, items: Sequence[Equipment]) -> None:
    """For a yard that comes from no layers."""
    corners = [
        *((each.x, each.y) for each in shields.masts),
        *(end[:2] for each in shields.wires for end in (each.start, each.end)),
        *(corner for each in items for corner in (each.shape.bounds[:2], each.shape.bounds[2:])),
    ]
    if looks_like_degrees(LineString(corners)):
        raise InputError(
            "The yard is only millimetres wide, so its coordinates may be degrees. Give them in "
            "metres."
        )


def _shrunk(layers: Sequence[LayerBoxes]) -> InputError:
    return InputError(
        "The features of {layers} are only millimetres long or apart, so their coordinates may be "
        "degrees. Give them in metres, or assign each layer its true CRS.",
        layers=listing((f"'{each.name}'" for each in layers), separator=", "),
    )


def _has_strays(boxes: Floats) -> bool:
    reach = np.abs(boxes)
    is_stray = (reach <= (360, 90, 360, 90)).all(axis=1)
    return bool(0 < is_stray.sum() < len(boxes) and reach[~is_stray].max(axis=1).min() > _FARTHEST)


def _usual_size(boxes: Floats) -> float:
    """The median size of the lines and areas, or else the median gap from a point to the next."""
    boxes = boxes[np.isfinite(boxes).all(axis=1)]
    sizes = (boxes[:, 2:] - boxes[:, :2]).max(axis=1)
    if sizes.any():
        return float(np.median(sizes[sizes > 0]))
    places = np.unique(boxes[:, :2], axis=0)
    if len(places) < 2:
        return 0.0
    return float(np.median(scipy.spatial.cKDTree(places).query(places, 2)[0][:, 1]))


def require_one_place(layers: Sequence[tuple[str, Floats]]) -> None:
    """Each layer has its name, and the boxes of its features in the metres of one frame."""
    corners = [boxes.reshape(-1, 2) for _, boxes in layers]
    low, high = (np.array([end(each, axis=0) for each in corners]) for end in (np.min, np.max))
    is_near = (low[:, None] - high <= _FARTHEST).all(axis=2)
    _, groups = scipy.sparse.csgraph.connected_components(is_near & is_near.T)
    main = np.bincount(groups).argmax()
    if (groups != main).any():
        raise InputError(
            "Layer '{layer}' lies more than {distance:g} km from layer '{other}', so one of them "
            "is not in the CRS that it names. Assign each layer its true CRS.",
            layer=layers[int(np.argmax(groups != main))][0],
            distance=_FARTHEST / 1000,
            other=layers[int(np.argmax(groups == main))][0],
        )
