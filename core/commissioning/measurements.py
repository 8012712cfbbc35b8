"""What a crew measures on a built grid. Places are (x, y) in metres of the study's frame."""

import math
from collections.abc import Sequence
from dataclasses import KW_ONLY, asdict, dataclass
from typing import Any

from ..errors import InputError, require_kind, require_not_negative, require_positive
from ..frame import Place
from ..wording import tr


def _place(name: str, given: Any) -> Place | None:
    """From a pair of numbers, or a shapely point."""
    if given is None:
        return None
    try:
        east, north = map(float, given.coords[0][:2] if hasattr(given, "coords") else given)
    except (TypeError, ValueError):
        east = north = math.nan
    if not math.isfinite(east + north):
        raise InputError("'{name}' is not a point. Give its x and y in metres.", name=name)
    return east, north


@dataclass(frozen=True)
class TraverseReading:
    """The meter's Ω, with its potential probe `at` a place, or `chainage` metres along the
    traverse, or `percent` of the current probe's distance along it. The first of these counts."""

    ohms: float
    chainage: float | None = None
    _: KW_ONLY
    at: Place | None = None
    percent: float | None = None
    label: str = ""

    def __post_init__(self) -> None:
        require_positive(tr("A reading of the test"), self.ohms)
        object.__setattr__(self, "at", _place("at", self.at))
        if self.at is None and self.chainage is None and self.percent is None:
            raise InputError(
                "{place} has a reading and no place. Give its 'chainage', or its point.",
                place=self.label or tr("A reading of the test"),
            )
        require_not_negative(tr("The chainage"), self.chainage or self.percent or 0.0)


@dataclass(frozen=True)
class VoltageReading:
    """The `volts` with the feet `at` a place, while `current` amperes are injected.

    A touch is against the `electrode`. A reading that `is_loaded` was taken across 1 kΩ. None
    means that the kind was not stated. `reverse` is the volts with the polarity reversed, and
    `background` those with no test current.
    """

    at: Place
    volts: float
    current: float
    _: KW_ONLY
    is_step: bool | None = None
    is_loaded: bool | None = None
    reverse: float | None = None
    background: float = 0.0
    electrode: str = ""
    label: str = ""

    def __post_init__(self) -> None:
        object.__setattr__(self, "at", _place("at", self.at or ()))
        require_positive(tr("The test current"), self.current)
        for each in (self.volts, self.reverse or 0.0, self.background):
            require_not_negative(tr("A measured voltage"), each)
        if self.reverse is not None and self.volts**2 + self.reverse**2 < 2 * self.background**2:
            raise InputError(
                "{place}: the background is greater than the two readings allow. Check all three.",
                place=self.label or tr("A measured voltage"),
            )

    def name(self, index: int) -> str:
        """For messages, as the reading of this index."""
        return self.label or tr("Reading {number}", number=index + 1)

    @property
    def own_volts(self) -> tuple[float, float]:
        """The least and the most that the test current itself raises.

        With both polarities it is √((Ua² + Ub²)/2 − U0²). With one, the background may have any
        phase.
        """
        if self.reverse is None:
            return abs(self.volts - self.background), self.volts + self.background
        own = math.sqrt((self.volts**2 + self.reverse**2) / 2 - self.background**2)
        return own, own


@dataclass(frozen=True, kw_only=True)
class SiteTest:
    """A test of the grid as it is drawn. The test current leaves by the `probe`.

    The `traverse` is a line or its vertices. By default it runs from the grid's electrical centre
    to the probe. `is_bonded` says whether earth wires, screens or neutrals carried part of the test
    current, and None that this is not known. `season` names one of the study's, or 'surveyed'.
    """

    probe: Place | None = None
    traverse: Sequence[Place] | None = None
    readings: Sequence[TraverseReading] = ()
    voltages: Sequence[VoltageReading] = ()
    is_bonded: bool | None = None
    season: str = ""

    def __post_init__(self) -> None:
        object.__setattr__(self, "probe", _place("probe", self.probe))
        if self.traverse is not None:
            drawn = getattr(self.traverse, "coords", self.traverse)
            vertices = tuple(_place("traverse", each[:2]) for each in drawn)
            if len(set(vertices)) < 2:
                raise InputError("The traverse has no length. Draw it again.")
            object.__setattr__(self, "traverse", vertices)
        for name, kind in (("readings", TraverseReading), ("voltages", VoltageReading)):
            object.__setattr__(self, name, tuple(getattr(self, name)))
            for each in getattr(self, name):
                require_kind(name, each, kind)
        if self.readings and self.probe is None:
            raise InputError(
                "The test has readings and no current probe. Give CURRENT_PROBE, where the stake "
                "stood."
            )

    @property
    def has_readings(self) -> bool:
        return bool(self.readings or self.voltages)

    def as_record(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_record(cls, record: dict[str, Any]) -> "SiteTest":
        readings = [TraverseReading(**each) for each in record["readings"]]
        voltages = [VoltageReading(**each) for each in record["voltages"]]
        return cls(**record | {"readings": readings, "voltages": voltages})
