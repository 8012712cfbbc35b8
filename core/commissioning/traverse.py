"""The line along which the potential probe is moved, and the curve that the meter reads on it."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import cast

import numpy as np
import scipy

from ..arrays import Floats
from ..errors import InputError
from ..findings import Finding, block, note
from ..frame import Place
from ..wording import listing, tr
from .measurements import SiteTest, TraverseReading
from .probed import CLEARANCE, InjectedField, ProbedGrid, apart

GOLDEN = (math.sqrt(5) - 1) / 2
"""Where a small electrode in uniform soil reads true, as a share of the probe's distance."""
_POINTS = 400
_SAME_PLACE = 2.0, 0.01  # m, and a share of the probe's distance


@dataclass(frozen=True)
class Traverse:
    """Chainage is in m along the `vertices`, from the end that is nearer to the grid.

    A share is a distance from the grid's electrical centre, over the probe's `distance` from it.
    """

    grid: ProbedGrid
    field: InjectedField
    vertices: Floats
    findings: tuple[Finding, ...]

    @classmethod
    def of(cls, grid: ProbedGrid, test: SiteTest) -> "Traverse":
        field, findings = grid.field(test.probe), []
        vertices = np.array(test.traverse or [grid.centre.tolist(), cast(Place, test.probe)])
        grid.require_near(vertices, "TRAVERSE")
        first, last = apart(vertices[[0, -1]], grid.centre)
        if last < first:
            vertices = vertices[::-1]
            findings.append(
                note(
                    "traverse_reversed",
                    "The traverse ({parameter}) is drawn towards the grid. Chainage was counted "
                    "from its end at the grid.",
                    parameter="TRAVERSE",
                )
            )
        return cls(grid, field, vertices, tuple(findings))

    @property
    def probe(self) -> Place:
        return cast(Place, self.field.probe)

    @property
    def distance(self) -> float:
        return math.dist(self.probe, self.grid.centre)

    @cached_property
    def _marks(self) -> Floats:
        return np.append(0.0, np.hypot(*np.diff(self.vertices, axis=0).T).cumsum())

    @property
    def length(self) -> float:
        return float(self._marks[-1])

    def at(self, chainage: Floats | float) -> Floats:
        along = np.atleast_1d(chainage)
        return np.column_stack([np.interp(along, self._marks, each) for each in self.vertices.T])

    def share_at(self, chainage: Floats | float) -> Floats:
        return apart(self.at(chainage), self.grid.centre) / self.distance

    def reading_at(self, chainage: Floats | float) -> Floats:
        return self.field.reading(self.at(chainage))

    @cached_property
    def chainages(self) -> Floats:
        """Close together, but not at the stake."""
        every = np.linspace(0, self.length, _POINTS + 1)
        is_clear = apart(self.at(every), self.probe) >= min(CLEARANCE, self.distance / 50)
        if is_clear.sum() < 2:
            raise InputError("The traverse has no length. Draw it again.")
        return every[is_clear]

    @cached_property
    def curve(self) -> Floats:
        """Ω at the `chainages`."""
        return self.reading_at(self.chainages)

    @cached_property
    def edge(self) -> float:
        """The chainage at which it leaves the grid."""
        over = self.chainages[self.grid.is_over(self.at(self.chainages))]
        return max(float(over.max(initial=0.0)) - CLEARANCE, 0.0)

    def chainage_of_share(self, share: float) -> float | None:
        return crossing(self.chainages, self.share_at(self.chainages) - share)

    @cached_property
    def true_chainage(self) -> float | None:
        """The first at which the meter reads the grid's resistance."""
        ohms = self.grid.resistance
        rough = crossing(self.chainages, self.curve - ohms)
        if rough is None:
            return None
        after = max(int(np.searchsorted(self.chainages, rough)), 1)
        ends = self.chainages[after - 1 : after + 1]
        return float(scipy.optimize.brentq(lambda at: self.reading_at(at)[0] - ohms, *ends))

    def placed(self, readings: list[TraverseReading]) -> tuple[Floats, Floats, list[Finding]]:
        """Each reading's (x, y), and its chainage or else that of the nearest place on the line."""
        points, chainages, astray = [], [], []
        near = max(_SAME_PLACE[0], _SAME_PLACE[1] * self.distance)
        for number, each in enumerate(readings, 1):
            label = each.label or tr("Reading {number}", number=number)
            along = each.chainage
            if each.percent is not None:
                by_percent = each.percent / 100 * self.distance
                astray += [label] if along is not None and abs(along - by_percent) > near else []
                along = by_percent if along is None else along
            if each.at is None:
                points.append(self.at(self._on_the_line(cast(float, along), label))[0])
            else:
                self.grid.require_near(np.array(each.at), label)
                points.append(np.array(each.at))
                if along is not None and apart(self.at(along), each.at)[0] > near:
                    astray.append(label)
                along = self.chainages[apart(self.at(self.chainages), each.at).argmin()]
            chainages.append(along)
        differ = block(
            "test_places_differ",
            "These readings are given two places that do not agree: {items}. A point counts before "
            "a chainage, and a chainage before a percentage. Correct or clear one of them.",
            items=listing(astray),
        )
        return np.array(points), np.array(chainages), [differ] if astray else []

    def _on_the_line(self, chainage: float, label: str) -> float:
        if chainage > self.length + 0.5:
            raise InputError(
                "{place}, field 'chainage': {chainage:g} m is beyond the end of the traverse, "
                "which is {length:.1f} m long. Check the probe and the traverse. A percentage goes "
                "in the field 'percent'.",
                place=label,
                chainage=chainage,
                length=self.length,
            )
        return chainage


def crossing(along: Floats, values: Floats) -> float | None:
    """Where the values first change their sign."""
    changes = np.flatnonzero((values[:-1] < 0) != (values[1:] < 0))
    if not len(changes):
        return None
    (low, high), (start, end) = (each[changes[0] : changes[0] + 2] for each in (values, along))
    return float(start + (end - start) * low / (low - high))
