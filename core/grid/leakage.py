"""The currents that leave the metal, and the potential that they raise at any point."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Floats, Integers, chunks, groups
from ..progress import Progress, silent
from .green import Green
from .integrals import NEAR, NODE_FRACTIONS, Kernel, depth_classes, line_potentials
from .matrix import BLOCK_ENTRIES, classes_of
from .segments import Segments

FOOT_RADIUS = 0.08
"""A foot is a disc of this radius, in m (IEEE 80). It stands beside metal, never on it."""


def off_the_metal(distance_squared: Floats, source_depth: Floats) -> Floats:
    """Squared horizontal distances, raised where a foot would be within its radius of a source."""
    return np.maximum(distance_squared, FOOT_RADIUS**2 - source_depth**2)


@dataclass(frozen=True)
class Leakage:
    """Amperes at the three nodes of each element."""

    green: Green
    elements: Segments
    currents: Floats

    def surface_potential(self, plan_points: Floats) -> Floats:
        """Volts under a foot at each (x, y), summed directly over all elements."""

        def under_foot(distance_squared: Floats, depth: Floats, source_depth: Floats) -> Floats:
            return self.green(off_the_metal(distance_squared, source_depth), depth, source_depth)

        level = np.zeros(len(plan_points))
        return self._potential(under_foot, np.column_stack([plan_points, level]), level, silent)

    def wire_potential(self, points: Floats, radius: Floats, progress: Progress) -> Floats:
        """Volts on the skin of wires of these radii, at points (x, y, depth) of their axes."""
        return self._potential(self.green, points, radius, progress)

    @cached_property
    def _element_groups(self) -> list[Integers]:
        return groups(classes_of(self.elements))

    def _potential(
        self, kernel: Kernel, points: Floats, radius: Floats, progress: Progress
    ) -> Floats:
        total = np.zeros(len(points))
        done = 0
        for observers in groups(depth_classes(points[:, 2], points[:, 2])):
            for rows in chunks(observers, 512):
                for sources in self._element_groups:
                    total[rows] += self._from_group(kernel, points[rows], radius[rows], sources)
                done += len(rows)
                progress(done / len(points))
        return total

    def _from_group(
        self, kernel: Kernel, points: Floats, radius: Floats, sources: Integers
    ) -> Floats:
        elements, currents = self.elements[sources], self.currents[sources]
        nodes = elements.at_each(NODE_FRACTIONS).reshape(-1, 3)
        plan = np.ascontiguousarray(nodes[:, :2])
        node_offset = np.repeat(elements.radius**2 / 2, len(NODE_FRACTIONS))
        reach = (NEAR + 0.5) * elements.length
        near = cdist(points, elements.middle, "sqeuclidean") < reach**2
        total = np.empty(len(points))
        for rows in chunks(np.arange(len(points)), BLOCK_ENTRIES // len(nodes)):
            squared = cdist(points[rows, :2], plan, "sqeuclidean")
            squared += node_offset
            squared += radius[rows, None] ** 2 / 2
            values = kernel(squared, points[rows, 2:], nodes[None, :, 2])
            values.reshape(len(rows), len(elements), -1)[near[rows]] = 0.0
            total[rows] = values @ currents.ravel()

        all_points, all_elements = np.nonzero(near)
        for pairs in chunks(np.arange(len(all_points)), 10_000):
            point, element = all_points[pairs], all_elements[pairs]
            offset_squared = (radius[point] ** 2 + elements.radius[element] ** 2) / 2
            exact = line_potentials(kernel, points[point], elements[element], offset_squared)
            total += np.bincount(point, (exact * currents[element]).sum(axis=1), len(points))
        return total
