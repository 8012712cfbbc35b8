"""Faults that enter at unknown places, and the current that circulates to the neutral.

One solve is for one entry. What the others could add is a doubt, with a bound that is computed.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..findings import Finding, Lift, Rise, block, note
from ..progress import Progress
from ..raster import Raster
from .maps.surface import SurfaceFields
from .network.feed import nearest_metal
from .solver.equipotential import TOLERANCE, EntryPlace, MetalDrops
from .solver.impedance import Metal, Place
from .solver.solution import GridSolution

UNDERSTATED = 0.02
"""The share of the greatest touch voltage that the equipotential model may miss."""

MOST_SEARCHED = 20_000  # segments
_SURELY_UNDERSTATED = 0.05  # of the GPR
_MOST_STEPS = 3
_UNTRIED = 1.25  # times the greatest gain that was found, for the entries that were not solved
_SAME_PLACE = 5.0  # m


@dataclass(frozen=True)
class Mapped:
    """A solve with this `metal`."""

    metal: Metal
    solution: GridSolution
    fields: SurfaceFields

    def at_current(self, current: float) -> "Mapped":
        fields = self.fields.times(current / self.solution.current)
        return Mapped(self.metal, self.solution.at_current(current), fields)


@dataclass(frozen=True)
class Entries:
    """`given` is the solve as it was asked for, and `circulation` is as in `GridJob`. `solve` maps
    another metal for the same current into the soil, with the circulating current or without."""

    given: Mapped
    circulation: Callable[[float], float] | None
    solve: Callable[[Metal, bool], Mapped]
    progress: Progress

    @cached_property
    def entry(self) -> EntryPlace:
        """Where the GPR would be highest with the leakage alone."""
        return self._drops.worst_entry()

    @cached_property
    def worst(self) -> Mapped | None:
        """The solve that takes the place of an equipotential one which understates touch."""
        if self.given.metal.is_equipotential is not None:
            return None
        if not self._has_return and self.entry.rise <= TOLERANCE:
            return None
        worst = max(self._tried, key=_touch)
        return worst if _touch(worst) > (1 + UNDERSTATED) * _touch(self.given) else None

    def findings(self, shown: Mapped) -> Iterator[Finding]:
        """`shown` is the `worst` at its own current, or else the `given`."""
        if self.worst:
            yield from self._switched(shown)
        if not self.circulation:
            if shown.metal.neutral is not None:
                yield block(
                    "local_current_unknown",
                    "The neutral's point is given, but no current flows to it. Give {parameter}, "
                    "or clear the point.",
                    parameter="LOCAL_CURRENT",
                )
            return
        if shown.metal.neutral is None:
            yield self._no_return(shown)
        elif shown.metal.has_impedance:
            yield from self._with_return(shown)
        else:
            yield self._left_out(shown)

    @property
    def _has_return(self) -> bool:
        return bool(self.circulation and self.given.metal.neutral)

    def _local(self, grid: Mapped) -> float:
        solution = grid.solution
        return self.circulation(solution.resistance) * solution.current if self.circulation else 0.0

    @cached_property
    def _drops(self) -> MetalDrops:
        given = self.given
        return MetalDrops(given.solution, given.fields.touch_area, given.metal, self.progress)

    @cached_property
    def _tried(self) -> list[Mapped]:
        """Full solves, for the entry with the highest GPR and then towards the greatest touch.

        In a wide mesh the worst entry is not its corner, but the conductor nearest to its peak.
        """
        given = self.given
        circulation = self._local(given) / given.solution.current if self._has_return else 0.0
        places = [(self._drops.worst_entry(circulation) if circulation else self.entry).place]
        tried = [self.solve(_fed_at(given.metal, places[0]), self._has_return)]
        network = given.solution.network
        if given.metal.feed is not None or len(network.segments) > MOST_SEARCHED:
            return tried
        for step in range(_MOST_STEPS):
            peak = (max(tried, key=_touch) if step else given).fields.touch.peaks[0]
            east, north, _ = nearest_metal(network.segments_of(0), (peak.x, peak.y))[2].tolist()
            if np.hypot(*np.subtract(places, (east, north)).T).min() > _SAME_PLACE:
                places.append((east, north))
                tried.append(self.solve(_fed_at(given.metal, places[-1]), self._has_return))
        return tried

    def _switched(self, shown: Mapped) -> Iterator[Finding]:
        level = self.given.at_current(shown.solution.current)
        place = shown.metal.feed or self.entry.place
        yield note(
            "worst_entry",
            "As one equipotential, the grid's greatest touch voltage would be {level:.0f} V. It "
            "was therefore solved with its series impedance, for a fault at the worst entry point, "
            "which gives {touch:.0f} V. The grid resistance given is the magnitude of the "
            "impedance at that point, at {frequency:g} Hz and with a relative permeability of "
            "{permeability:g}.",
            frequency=shown.metal.frequency,
            permeability=shown.metal.relative_permeability,
            level=level.fields.touch.maximum,
            touch=shown.fields.touch.maximum,
        ).located(place)
        if self.given.metal.feed is not None:
            return
        tried = [each.at_current(shown.solution.current) for each in self._tried]
        # The earth wires may be joined where the grid's impedance is lower, and then take less.
        factor = max(1.0, self.given.solution.current / shown.solution.current)
        yield _other_entries(replace(_anywhere(shown, level, tried), factor=factor))

    def _no_return(self, shown: Mapped) -> Finding:
        feed = shown.metal.feed or self.entry.place
        metal = replace(_fed_at(shown.metal, feed), neutral=self._drops.farthest_from(feed))
        other = self.solve(metal, True).at_current(shown.solution.current)
        rise = _anywhere(shown, shown, [other])
        return block(
            "return_unknown",
            "{local:.0f} A flows in the grid's metal from the fault to the station's own neutrals, "
            "and is not in the maps. With the neutral far from the fault, touch may reach "
            "{touch:.0f} V. Give the neutral's point as {parameter}.",
            local=self._local(shown),
            touch=rise.touch.to,
            parameter="RETURN",
        ).unless_safe_with(rise)

    def _left_out(self, shown: Mapped) -> Finding:
        rise = _anywhere(shown, shown, self._tried)
        return block(
            "circulation_left_out",
            "{local:.0f} A flows in the grid's metal from the fault to the neutral, which the "
            "equipotential model leaves out. With it, touch may reach {touch:.0f} V. Set the "
            "conductor model to series impedance, and give the injection point.",
            local=self._local(shown),
            touch=rise.touch.to,
        ).unless_safe_with(rise)

    def _with_return(self, shown: Mapped) -> Iterator[Finding]:
        yield note(
            "circulating_current",
            "The voltages include {local:.0f} A that flows in the metal from the fault to the "
            "neutral, beside the {current:.0f} A that enters the soil. They are scaled to other "
            "currents in that proportion.",
            local=self._local(shown),
            current=shown.solution.current,
        )
        feed, neutral = self.given.metal.feed, shown.metal.neutral
        if feed and neutral and np.hypot(*np.subtract(feed, neutral)) < _SAME_PLACE:
            yield block(
                "fault_at_neutral",
                "The injection point is beside the neutral's, so next to no current flows through "
                "the grid to it. A fault elsewhere is worse. Clear {parameter}, to have the worst "
                "place found.",
                parameter="INJECTION",
            ).located(feed)
        if self.worst and self.given.metal.feed is None:
            return  # the bound for other entries starts from a solve with no such current
        # A voltage is convex in the circulating current, so the two ends bound all between.
        plain = self.solve(shown.metal, False).at_current(shown.solution.current)
        touch, step = (
            Lift(_gain(own, other), other.maximum)
            for own, other in zip(_voltages(shown), _voltages(plain), strict=True)
        )
        yield block(
            "less_circulation",
            "In some places the current to the neutral lowers the voltages. For a fault that draws "
            "less of it, touch there is up to {by:.0f} V higher. Run that fault on its own.",
            by=touch.by,
        ).unless_safe_with(Rise(1.0, touch, step, _transfer(shown, plain)))


def plainly_worst(
    level: GridSolution, site: BaseGeometry, metal: Metal, circulation: float, progress: Progress
) -> Metal | None:
    """The metal with its worst entry, if no map is needed to tell that `level` understates
    touch."""
    entry = MetalDrops(level, site, metal, progress).worst_entry(circulation)
    return _fed_at(metal, entry.place) if entry.rise > _SURELY_UNDERSTATED else None


def plainly_worst_findings(shown: Mapped, is_entry_given: bool, factor: float) -> Iterator[Finding]:
    """With no equipotential map to start from, any place may be as bad as the worst."""
    yield note(
        "worst_entry",
        "The grid is far from being one equipotential. It was therefore solved with its series "
        "impedance, for a fault at the worst entry point. The grid resistance given is the "
        "magnitude of the impedance at that point, at {frequency:g} Hz and with a relative "
        "permeability of {permeability:g}.",
        frequency=shown.metal.frequency,
        permeability=shown.metal.relative_permeability,
    ).located(shown.metal.feed or ())
    if not is_entry_given:
        touch, step = (Lift(*[_UNTRIED * each.maximum] * 2) for each in _voltages(shown))
        yield _other_entries(Rise(factor, touch, step, _transfer(shown, shown)))


def _other_entries(rise: Rise) -> Finding:
    return block(
        "other_entries",
        "The maps are for a fault at one point. A fault beside another place may raise the "
        "touch voltage there by up to {by:.0f} V, though not beyond {touch:.0f} V. If faults "
        "can enter only at some points, run each of them as {parameter}.",
        by=rise.factor * rise.touch.by,
        touch=rise.factor * rise.touch.to,
        parameter="INJECTION",
    ).unless_safe_with(rise)


def _fed_at(metal: Metal, place: Place) -> Metal:
    return replace(metal, feed=place, is_equipotential=False)


def _touch(grid: Mapped) -> float:
    return grid.fields.touch.maximum


def _voltages(grid: Mapped) -> tuple[Raster, Raster]:
    return grid.fields.touch, grid.fields.step


def _gain(own: Raster, other: Raster) -> float:
    return max(float(np.nanmax(other.values - own.values)), other.maximum - own.maximum, 0.0)


def _anywhere(shown: Mapped, base: Mapped, tried: Sequence[Mapped]) -> Rise:
    """A bound on the `shown` voltages, if any place may gain over the `base` a little more than
    the most that a place gains in the solves that were `tried`."""
    lifts = []
    for own, level, *others in zip(*map(_voltages, (shown, base, *tried)), strict=True):
        gain = _UNTRIED * max(_gain(level, each) for each in others)
        lifts.append(Lift(min(_gain(own, level), level.maximum) + gain, level.maximum + gain))
    return Rise(1.0, lifts[0], lifts[1], max(_transfer(shown, each) for each in (base, *tried)))


def _transfer(shown: Mapped, other: Mapped) -> float:
    """Metal that leaves the site may start where the shown potential is lowest."""
    volts, gpr = shown.solution.metal_volts, shown.solution.gpr
    lowest = gpr if volts is None else float(np.abs(volts.ends).min())
    return max(1.0, other.solution.gpr / max(lowest, 1e-9 * gpr))
