"""What a design must achieve, what may be built, and what it costs."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..errors import InputError, require_not_negative, require_positive
from ..fatality.exposure import Exposure
from ..faults.conductor_size import Duty
from ..grid.maps.reach import REACH
from ..grid.network.conductors import (
    MAIN_GRID,
    Conductor,
    conductors_along,
    diameter_of_section,
    rod_at,
)
from ..grid.network.junctions import SNAP_DISTANCE
from ..raster import polygons_of
from ..safety.assets import Asset
from ..safety.voltages import bonded_outline
from ..soil.model import Soil
from ..study import Study
from ..wording import tr

DEFAULT_SPACING = 15.0
"""Metres between parallel conductors, so that no riser need run over 7.5 m. The figure is ours."""

PLAIN_OFFSET = 2.5
"""Metres outside the outline within which the study raises no doubt about metal, corners too."""

_MITRE = 2
_MITRE_LIMIT = 1.5  # keeps a square corner square, and cuts the spike off a sharp one
_BESIDE_KEEP_OUT = 0.05  # m
_BESIDE_FLOATING = 0.5  # m

STANDARD_SECTIONS = (16, 25, 35, 50, 70, 95, 120, 150, 185, 240, 300, 400, 500, 630, 800, 1000)
"""mm², from the nominal cross-sections of IEC 60228."""


@dataclass(frozen=True)
class Size:
    """A `diameter` in m and a `section` in mm². It `is_raised` if heat asked for more."""

    diameter: float
    section: float
    is_raised: bool = False

    @classmethod
    def carrying(cls, least_section: float, diameter: float) -> "Size":
        """Solid metal of this diameter, unless that has less than `least_section` mm².

        A standard section gets the diameter of solid metal, rounded up to 0.1 mm. A stranded
        conductor is wider, which lowers the voltages a little. If no section is enough, this is
        the greatest, and the check for heat fails.
        """
        solid = 1e6 * math.pi * diameter**2 / 4
        if solid >= min(least_section, STANDARD_SECTIONS[-1]):
            return cls(diameter, solid)
        enough = (each for each in STANDARD_SECTIONS if each >= least_section)
        section = next(enough, STANDARD_SECTIONS[-1])
        return cls(math.ceil(10 * diameter_of_section(section)) / 10_000, float(section), True)


def section_of(conductor: Conductor) -> float:
    """mm². One with no stated section is taken as solid."""
    return 1e6 * (conductor.section or math.pi * conductor.diameter**2 / 4)


@dataclass(frozen=True)
class Target:
    """Volts of `touch` and `step`, and a yearly `risk` of death. All that are given must hold.

    With neither `touch` nor `risk`, the study's standard supplies the limits that are missing.
    """

    touch: float | None = None
    step: float | None = None
    risk: float | None = None

    def __post_init__(self) -> None:
        for value in (self.touch, self.step, self.risk):
            if value is not None:
                require_positive(tr("The target"), value)

    @property
    def follows_standard(self) -> bool:
        return self.touch is None and self.risk is None


@dataclass(frozen=True, kw_only=True)
class LayoutRules:
    """What may be built, in m. With no `rod_length` there are no new rods.

    `offset` is how far outside the outline's sides metal may lie, and `least_spacing` how close
    parallel runs may come. `depth` is that of a new site: additions lie at the existing grid's.
    A new site's runs are at most `greatest_spacing` apart: by default 15 m, or twice the least
    spacing if that is more. The diameters are raised where the fault's heat needs it.
    """

    offset: float = 1.0
    least_spacing: float = 2.0
    keep_out: BaseGeometry | None = None
    depth: float = 0.5
    diameter: float = 0.01
    rod_length: float | None = None
    rod_diameter: float = 0.016
    greatest_spacing: float | None = None

    def __post_init__(self) -> None:
        require_not_negative(tr("The offset"), self.offset)
        require_positive(tr("The spacing of the conductors"), self.least_spacing)
        require_positive(tr("The spacing of the conductors"), self.widest)
        require_positive(tr("The diameter of {label}", label=tr("the new metal")), self.diameter)
        if self.widest < self.least_spacing + 0.2:
            raise InputError(
                "The greatest spacing (MAX_SPACING) is {greatest:g} m, and the least "
                "(MIN_SPACING) is {least:g} m. Make the greatest at least 0.2 m more.",
                greatest=self.widest,
                least=self.least_spacing,
            )

    @property
    def widest(self) -> float:
        """The greatest spacing that is in force."""
        given = self.greatest_spacing
        return max(DEFAULT_SPACING, 2 * self.least_spacing) if given is None else given

    @property
    def rod_spacing(self) -> float:
        """Rods closer than their length shield each other."""
        return max(self.rod_length or 0.0, self.least_spacing)


@dataclass(frozen=True, kw_only=True)
class Prices:
    """In any one currency: a metre of conductor, a rod, a m³ of gravel, and two lump sums."""

    conductor: float | None = None
    rod: float | None = None
    gravel: float | None = None
    clearing: float | None = None
    access: float | None = None


@dataclass(frozen=True)
class NewMetal:
    """New conductors and rods, in plan."""

    lines: tuple[LineString, ...] = ()
    rods: tuple[Point, ...] = ()

    def __add__(self, other: "NewMetal") -> "NewMetal":
        return NewMetal(self.lines + other.lines, self.rods + other.rods)

    def __bool__(self) -> bool:
        return bool(self.lines or self.rods)

    @cached_property
    def length(self) -> float:
        return float(sum(line.length for line in self.lines))

    @cached_property
    def key(self) -> bytes:
        return b"".join(each.wkb for each in (*self.lines, *self.rods))


@dataclass(frozen=True)
class Outlier:
    """The ground off the site from which some metal can be touched."""

    label: str
    area: BaseGeometry


@dataclass(frozen=True)
class DesignBasis:
    """The conductors of `study` stay. A new site has none, or only floating or coated ones.

    The target must be met in each of the study's seasons, and over its soil's range at its
    confidence. The search sets `sampled` to the soils of that range which steer it, and `given_up`
    to what no new metal can mend, which is still judged. Neither of the two is public.
    """

    study: Study
    target: Target = Target()
    rules: LayoutRules = LayoutRules()
    prices: Prices = Prices()
    sampled: Sequence[Soil] = ()
    given_up: Sequence[Outlier] = ()

    def __post_init__(self) -> None:
        if self.study.outline is None:
            raise InputError("A design needs the site's outline.")

    @property
    def outline(self) -> BaseGeometry:
        return self.study.outline

    @cached_property
    def bonded_outline(self) -> BaseGeometry:
        return bonded_outline(self.outline, self.study.assets)

    @cached_property
    def touch_area(self) -> BaseGeometry:
        """The ground from which the main grid's metal on the site can be touched."""
        return self.bonded_outline.buffer(REACH)

    @property
    def touched(self) -> list[tuple[Asset, Exposure]]:
        assets, people = self.study.assets, self.study.people
        return list(zip(assets, people.at_assets or [people.exposure] * len(assets), strict=True))

    @property
    def soil(self) -> Soil:
        return self.study.layers

    @cached_property
    def soils(self) -> tuple[Soil, ...]:
        """The study's own and each sampled one, each followed by its seasons."""
        return tuple(
            season.applied_to(soil) if season else soil
            for soil in (self.soil, *self.sampled)
            for season in (None, *self.study.soil_seasons)
        )

    @cached_property
    def years(self) -> list[range]:
        """The indices of the `soils` that make up one year."""
        count = 1 + len(self.study.soil_seasons)
        return [range(first, first + count) for first in range(0, len(self.soils), count)]

    @cached_property
    def is_new_site(self) -> bool:
        return all(each.electrode != MAIN_GRID or each.coating for each in self.study.conductors)

    @cached_property
    def depth(self) -> float:
        """Of the new metal: that of most of the existing grid, so that the two can be joined."""
        if self.is_new_site:
            return self.rules.depth
        lengths: dict[float, float] = defaultdict(float)
        for each in filter(_is_level_main, self.study.conductors):
            lengths[round(each.start[2], 3)] += each.length
        if not lengths:
            raise InputError(
                "The existing main grid has no level conductor to join new metal to. Leave it "
                "out, and design the site as a new one."
            )
        return max(lengths, key=lengths.__getitem__)

    @cached_property
    def hosts(self) -> tuple[LineString, ...]:
        """The existing conductors that new metal can be joined to."""
        return tuple(
            LineString([each.start[:2], each.end[:2]])
            for each in filter(_is_level_main, self.study.conductors)
            if abs(each.start[2] - self.depth) < SNAP_DISTANCE / 2
        )

    @cached_property
    def duty(self) -> Duty:
        """The whole fault current, which is the same whatever the grid's resistance."""
        return self.study.heating(resistance=1.0, section=0.0).duty

    @cached_property
    def wire_size(self) -> Size:
        return Size.carrying(self.duty.needed_section, self.rules.diameter)

    @cached_property
    def rod_size(self) -> Size:
        return Size.carrying(self.duty.needed_section, self.rules.rod_diameter)

    def key(self, metal: NewMetal) -> bytes:
        """Equal for two grids that solve alike. Faster clearing may thin the new metal."""
        return metal.key + np.array([self.wire_size.diameter, self.rod_size.diameter]).tobytes()

    def within(self, offset: float) -> BaseGeometry:
        """The outline, with its sides moved out this far."""
        return self.outline.buffer(offset, join_style=_MITRE, mitre_limit=_MITRE_LIMIT)

    def buildable(self, offset: float) -> BaseGeometry:
        """The ground that may take conductors, with the perimeter this far outside the outline.

        They may pass well above or below floating metal. Where that metal cuts off part of a new
        site, as a fence does the strip outside it, only the greatest part is left.
        """
        area = self.within(offset)
        if self.rules.keep_out is not None:
            area = area.difference(self.rules.keep_out.buffer(_BESIDE_KEEP_OUT, join_style=_MITRE))
        if not self._barred_to_wires.is_empty:
            is_whole = len(list(polygons_of(area))) == 1
            area = area.difference(self._barred_to_wires)
            if is_whole and self.is_new_site:
                area = max(polygons_of(area), key=lambda each: each.area, default=area)
        return area.simplify(0.01)

    @cached_property
    def barred_to_rods(self) -> BaseGeometry:
        return self._beside_floating(self.rules.rod_length or 0.0)

    @cached_property
    def _barred_to_wires(self) -> BaseGeometry:
        return self._beside_floating(0.0)

    def _beside_floating(self, length: float) -> BaseGeometry:
        """Where new metal that reaches this far down from its depth would come near any."""
        clear = max(_BESIDE_FLOATING, 1.5 * self.study.options.snap)
        return unary_union(
            [
                LineString([each.start[:2], np.add(each.end[:2], 1e-6)]).buffer(clear, 2)
                for each in self.study.conductors
                if each.electrode != MAIN_GRID
                and max(each.start[2], each.end[2]) > self.depth - clear + 1e-6
                and min(each.start[2], each.end[2]) < self.depth + length + clear - 1e-6
            ]
        )

    def conductors(self, metal: NewMetal) -> list[Conductor]:
        """The existing grid with this metal added."""
        rules, label = self.rules, tr("the new metal")
        pieces, wire = list(self.study.conductors), self.wire_size
        for line in metal.lines:
            pieces += conductors_along(
                line, self.depth, wire.diameter, label=label, section=wire.section / 1e6
            )
        size = rules.rod_length or 0.0, self.depth, self.rod_size.diameter
        return pieces + [rod_at(point, *size, label=label) for point in metal.rods]

    def metres(self, metal: NewMetal) -> float:
        return metal.length + len(metal.rods) * (self.rules.rod_length or 0.0)

    def weight(self, metal: NewMetal) -> float:
        """What the search makes least, in metres of conductor. Unpriced, a rod is its length."""
        if self.prices.conductor and self.prices.rod:
            return metal.length + len(metal.rods) * self.prices.rod / self.prices.conductor
        return self.metres(metal)


def _is_level_main(conductor: Conductor) -> bool:
    if conductor.coating:
        return False  # nothing is joined to a pipe through its coating
    is_level = abs(conductor.start[2] - conductor.end[2]) < 1e-3
    return conductor.electrode == MAIN_GRID and is_level
