"""The spots of a hazard, sorted into patches that are judged alike.

Within a patch the ground and the people are the same. Limits and risk both rise with the voltage,
so a patch's greatest touch and step decide for all of it.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..fatality.exposure import Exposure
from ..fatality.risk import People
from ..progress import Progress
from ..safety.ground import SurfacedArea
from ..safety.hazard import Hazard
from ..safety.limits import Surfacing
from ..safety.rules import Zoning
from ..threads import watched


@dataclass(frozen=True)
class Patches:
    """`of_spots` numbers each spot's patch, and `zones` has the patches of each of `People.zones`.

    `covered` is shaped (patch, cover), for the `covers`, of which the first is none. Where covers
    overlap, which is the less resistive may depend on the soil. `electrode` is that of the asset
    that a patch lies at, or None. `held` has the two electrodes of a patch whose touch is from hand
    to hand. The `zoning` is that of the patches.
    """

    of_spots: Integers
    covers: list[Surfacing | None]
    covered: Flags
    zones: list[tuple[Exposure, Integers]]
    zoning: Zoning
    is_transferred: Flags
    electrode: list[str | None]
    held: dict[int, tuple[str, str]]

    @classmethod
    def of(
        cls, hazard: Hazard, areas: Sequence[SurfacedArea], people: People, progress: Progress
    ) -> "Patches":
        spots, zones = hazard.spots, people.zones(hazard)
        covers = [kind.surfacing for kind in hazard.ground.kinds]
        labels, count = spots.kind.astype(np.int64), len(covers)
        under = []
        for area in areas:
            progress(0.0)
            under.append(spots.within(area.area))
        for index in (*under, *hazard.at_pairs, *(each for _, each in zones[:-1])):
            progress(0.0)
            met, number = np.unique(labels[index], return_inverse=True)
            labels[index], count = count + number, count + len(met)
        _, first, patch = watched(
            lambda: np.unique(labels, return_index=True, return_inverse=True), progress
        )
        covered = np.eye(len(covers), dtype=bool)[spots.kind[first]]
        for area, index in zip(areas, under, strict=True):
            covered[patch[index], covers.index(area.surfacing)] = True
        electrode: list[str | None] = [None] * len(first)
        for contact, index in zip(hazard.contacts, hazard.at_contacts, strict=True):
            for each in np.unique(patch[index]):
                electrode[each] = contact.asset.electrode
        held = {
            each: (pair.pieces[0].electrode, pair.pieces[1].electrode)
            for pair, index in zip(hazard.pairs, hazard.at_pairs, strict=True)
            for each in np.unique(patch[index]).tolist()
        }
        zoning = Zoning.of(hazard, people)
        return cls(
            patch,
            covers,
            covered,
            [(exposure, np.flatnonzero(np.bincount(patch[index]))) for exposure, index in zones],
            Zoning(zoning.rules, np.broadcast_to(zoning.of_spots, len(spots))[first]),
            np.isin(first, spots.transferred),
            electrode,
            held,
        )

    @property
    def is_held(self) -> Flags:
        return np.isin(np.arange(len(self)), list(self.held))

    def __len__(self) -> int:
        return len(self.covered)

    def greatest(self, volts: Floats) -> Floats:
        """Of each patch's spots, or 0 where none has a voltage."""
        most = np.zeros(len(self))
        index = np.flatnonzero(volts > 0)
        order = index[np.argsort(self.of_spots[index], kind="stable")]
        patch, starts = np.unique(self.of_spots[order], return_index=True)
        if len(order):
            most[patch] = np.maximum.reduceat(volts[order], starts)
        return most
