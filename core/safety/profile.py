"""Potential, touch and step along a line."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import LineString, box
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats, Integers
from ..errors import InputError, TooLargeError, require_positive
from ..findings import Finding, note
from ..raster import Raster
from ..sampling import is_on, nearest_cells, sample
from ..wording import tr
from .check import Ruling
from .limits import Standard

MAX_POINTS = 1_000_000


@dataclass(frozen=True)
class Profile:
    """(x, y) and metres along the line, then volts. NaN is where there is no such value.

    `standards` has that of each point's touch limit, or else of its step limit.
    """

    name: str
    points: Floats
    distance: Floats
    potential: Floats
    touch: Floats
    step: Floats
    touch_limit: Floats
    step_limit: Floats
    findings: tuple[Finding, ...]
    standards: Sequence[Standard | None] = ()


@dataclass(frozen=True)
class LimitMap:
    """`kind` has each cell's entry in the `rulings`."""

    kind: Integers
    rulings: Sequence[Ruling]

    def at(self, cells: tuple[Integers, Integers]) -> tuple[Floats, list[Standard]]:
        own = [self.rulings[each] for each in self.kind[cells].tolist()]
        return np.array([e.limit for e in own], float), [e.criterion.standard for e in own]


@dataclass(frozen=True)
class Profiler:
    """At least one raster, all of the same cells, and the limits of touch and of step.

    The rasters' volts are multiplied by `scale`, to give those of the fault that the limits are
    for. With `seasons`, which are the same site in other soils, see `at_their_worst`.
    """

    potential: Raster | None
    touch: Raster | None
    step: Raster | None
    limits: tuple[LimitMap, LimitMap] | None = None
    scale: float = 1.0
    seasons: Sequence["Profiler"] = ()

    def along(self, line: LineString, name: str, interval: float | None = None) -> Profile:
        """A point every `interval` metres, by default every cell, and one at the end."""
        rasters = (self.potential, self.touch, self.step)
        cells = next(raster.cells for raster in rasters if raster is not None)
        points, distance = _stations(line, interval or cells.size)
        is_mapped = is_on(cells, points)
        if not is_mapped.any():
            raise InputError("The profile '{name}' is off the rasters. Check its CRS.", name=name)
        none: Floats = np.full(len(points), np.nan)
        potential, touch, step = (
            none if r is None else self.scale * sample(r, points) for r in rasters
        )
        nearest = nearest_cells(cells, points)
        if self.touch is not None:
            touch = np.where(np.isnan(self.touch.values[nearest]), np.nan, touch)
        touch_limit = step_limit = none
        standards: list[Standard | None] = [None] * len(points)
        if self.limits is not None:
            (touch_limit, of_touch), (step_limit, of_step) = (e.at(nearest) for e in self.limits)
            for volts, names in ((step, of_step), (touch, of_touch)):
                for at in np.flatnonzero(~np.isnan(volts)).tolist():
                    standards[at] = names[at]
        findings = []
        if not is_mapped.all():
            findings.append(
                note("profile_off_map", "The profile '{name}' runs off the rasters.", name=name)
            )
        own = Profile(
            name,
            points,
            distance,
            potential,
            touch,
            step,
            np.where(np.isnan(touch), np.nan, touch_limit),
            np.where(np.isnan(step), np.nan, step_limit),
            tuple(findings),
            standards,
        )
        others = [each.along(line, name, interval) for each in self.seasons]
        return at_their_worst([own, *others]) if others else own

    def through_worst_touch(self, site: BaseGeometry) -> Profile:
        """Across the map, from beyond the greatest touch voltage through the middle of the site."""
        if self.touch is None:
            raise InputError("The touch raster has no values. Solve the grid again.")
        cells, values = self.touch.cells, self.touch.worst_case()
        worst = cells.centres(*np.divmod(np.nanargmax(values), cells.columns))
        heading = np.array(site.centroid.coords[0]) - worst
        heading = heading / np.hypot(*heading) if np.hypot(*heading) > 1 else np.array([1.0, 0.0])
        span = heading * cells.size * (cells.rows + cells.columns)
        east, south = cells.west + cells.columns * cells.size, cells.north - cells.rows * cells.size
        line = LineString([worst - span, worst + span]).intersection(
            box(cells.west, south, east, cells.north)
        )
        return self.along(line, tr("Through the greatest touch voltage"))


def at_their_worst(profiles: Sequence[Profile]) -> Profile:
    """One line in several soils. Touch and step are each from the soil in which they come nearest
    to their limit at that point. All else is the first one's."""

    def nearest(volts: list[Floats], limits: list[Floats]) -> tuple[Floats, Floats]:
        worst = np.nan_to_num(np.divide(volts, limits)).argmax(axis=0), np.arange(len(volts[0]))
        return np.array(volts)[worst], np.array(limits)[worst]

    touch, touch_limit = nearest([e.touch for e in profiles], [e.touch_limit for e in profiles])
    step, step_limit = nearest([e.step for e in profiles], [e.step_limit for e in profiles])
    return replace(
        profiles[0], touch=touch, step=step, touch_limit=touch_limit, step_limit=step_limit
    )


def _stations(line: LineString, interval: float) -> tuple[Floats, Floats]:
    require_positive(tr("The interval"), interval)
    if line.length / interval > MAX_POINTS:
        raise TooLargeError(
            "A profile would have over {limit} points. Set the interval to {fits:.2g} m or more.",
            limit=MAX_POINTS,
            fits=1.1 * line.length / MAX_POINTS,
        )
    vertices = np.asarray(line.coords)[:, :2]
    chainage = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(vertices, axis=0).T))])
    distance = np.append(np.arange(0, line.length - 1e-6, interval), line.length)
    return np.column_stack([np.interp(distance, chainage, axis) for axis in vertices.T]), distance
