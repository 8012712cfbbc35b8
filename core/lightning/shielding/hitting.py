"""Few places that between them meet every sphere, by local search.

`meets` has a row for each sphere and a column for each place, and no row is empty.
"""

from collections.abc import Sequence

import numpy as np

from ...arrays import Flags
from ...progress import Progress

_TURNS = 12


def completed(meets: Flags, chosen: Sequence[int]) -> list[int]:
    """With the places that meet most of what is left, until nothing is."""
    places = list(chosen)
    left = meets[~meets[:, places].any(axis=1)]
    while len(left):
        places.append(best := int(left.sum(axis=0).argmax()))
        left = left[~left[:, best]]
    return places


def thinned(meets: Flags, chosen: list[int], progress: Progress) -> list[int]:
    """Drop the least needed place and move the others, for as long as that succeeds."""
    while len(chosen) > 1:
        own = meets[:, chosen]
        fewer = np.delete(chosen, own[own.sum(axis=1) == 1].sum(axis=0).argmin()).tolist()
        if not _move_to_meet(meets, fewer, progress):
            break
        chosen = fewer
    return chosen


def grown(meets: Flags, chosen: Sequence[int], most: int | None, progress: Progress) -> list[int]:
    """Move the places, and add one whenever that fails. Empty if it takes more than `most`."""
    places = list(chosen)
    while not _move_to_meet(meets, places, progress):
        if most and len(places) >= most:
            return []
        places = completed(meets, places)[: len(places) + 1]
    return places


def _move_to_meet(meets: Flags, places: list[int], progress: Progress) -> bool:
    """Move each in turn to where it does most. A sphere weighs more each turn that it is unmet."""
    counts, weights = meets[:, places].sum(axis=1), np.ones(len(meets), np.float32)
    for _ in range(_TURNS):
        progress(0)
        for rank, place in enumerate(places):
            if counts.all():
                return True
            counts -= meets[:, place]
            unmet = np.flatnonzero(counts == 0)
            gains = np.einsum("i,ij->j", weights[unmet], meets[unmet].astype(np.float32))
            if gains.max() > gains[place]:
                places[rank] = int(gains.argmax())
            counts += meets[:, places[rank]]
        weights[counts == 0] *= 3
    return bool(counts.all())
