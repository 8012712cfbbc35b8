"""What is known of a structure, before the tables and the defaults fill in the rest."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...soil.model import Soil
from ..standard.editions import Edition
from ..structures.collection import CollectionAreas

Given = Mapping[str, float | str]
"""Factors by name. Each is a number, or the name of a row of its table."""


@dataclass(slots=True)
class LineEntry:
    """A service line, by its sections. Lines that share a `route` count once."""

    name: str
    sections: Sequence[Given]
    route: str = ""


@dataclass(frozen=True)
class ZoneEntry:
    """One that `is_rest` is what the others leave uncovered. Nothing can burn in one that
    `is_open`."""

    name: str
    given: Given
    is_rest: bool = False
    is_open: bool = False


@dataclass(frozen=True)
class SystemEntry:
    """An internal system. With no `zone` it is in every indoor one. With no `line` it has none."""

    zone: str
    line: str
    given: Given


@dataclass(slots=True)
class Description:
    """A line, zone or system takes any factor that it lacks from `given`.

    With no zones the structure is one indoor zone. A line that no system names feeds one system
    in each indoor zone, and every line feeds one in a zone that no system names.
    """

    areas: CollectionAreas
    given: Given
    lines: Sequence[LineEntry] = ()
    zones: Sequence[ZoneEntry] = ()
    systems: Sequence[SystemEntry] = ()


TOLERABLE_RISKS = {"R1": 1e-5, "R2": 1e-3, "R3": 1e-4, "R4": 1e-3, "R": 1e-5}


@dataclass(frozen=True)
class LightningBasis:
    """`defaults` replace the tables' own. `limits` are the tolerable risks, a year.

    With `adds_surroundings`, the loss outside is added to L_B and L_V, as in the EN text of
    edition 2. Otherwise it is added to L_F, as in the IEC and NBR texts.

    `accept` holds the codes of the findings that the engineer overrules. `is_fire_risk_chosen` is
    false where nobody chose the default of r_f.

    `site_soil` is asked only for a buried line whose soil is in no field or default.
    """

    edition: Edition = Edition.IEC_2010
    defaults: Given = field(default_factory=dict)
    limits: Mapping[str, float] = field(default_factory=TOLERABLE_RISKS.copy)
    adds_surroundings: bool = True
    accept: Collection[str] = ()
    is_fire_risk_chosen: bool = False
    site_soil: Callable[[], Soil | None] = field(default=lambda: None, compare=False)
    resolved: dict[Any, Any] = field(default_factory=dict, init=False, repr=False, compare=False)
    """What `resolve` has found for each kind of structure. A town has few kinds."""
