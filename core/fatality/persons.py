"""Whose contacts add up. A zone is an area, an asset or the rest of the site, as `People.zones`."""

from collections.abc import Collection, Sequence

from .exposure import Exposure
from .names import kin_among, names_in

ALIKE, UNNAMED = "similar_persons", "unnamed_persons"
"""The codes of two doubts, and of their readings in a `Rise`: that names which are alike mean one
person, and that the rows with no name belong to one person, who may be a named one."""

Zones = tuple[int, ...]


class Roster:
    """`exposures` has one for each zone. The last is the general one. It is no row of a layer, so
    it adds to others only if it is named."""

    def __init__(self, exposures: Sequence[Exposure]) -> None:
        self.exposures = exposures
        self.names: dict[str, str] = {}
        self.zones: dict[str, Zones] = {}
        for zone, exposure in enumerate(exposures):
            for key, name in names_in(exposure.person).items():
                self.names.setdefault(key, name)
                self.zones[key] = (*self.zones.get(key, ()), zone)
        named = {zone for each in self.zones.values() for zone in each}
        self.nameless = tuple(zone for zone in range(len(exposures)) if zone not in named)
        self.unnamed_rows = tuple(zone for zone in self.nameless if zone < len(exposures) - 1)

    @property
    def kin(self) -> dict[str, list[str]]:
        return kin_among(tuple(self.names))

    def zones_of(self, key: str, readings: Collection[str] = ()) -> Zones:
        """Of the person of this folded name, or with "" of one who has no name."""
        keys = [] if not key else self.kin[key] if ALIKE in readings else [key]
        zones = {zone for each in keys for zone in self.zones[each]}
        return tuple(sorted(zones.union(self.unnamed_rows if UNNAMED in readings else ())))

    def sums(self, readings: Collection[str] = ()) -> list[Zones]:
        """Each set of several zones that one person bears."""
        every = (self.zones_of(key, readings) for key in self.names or [""])
        return [each for each in dict.fromkeys(every) if each[1:]]
