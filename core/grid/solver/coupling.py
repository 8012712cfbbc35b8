"""The volts that the elements' currents raise on one another: densely, or free of a matrix."""

from collections.abc import Callable
from functools import cached_property
from typing import Protocol

import numpy as np
import scipy

from ...arrays import Floats, Phasors, groups, joined, real_parts, spans
from ...progress import Progress, stage
from ..network.segments import Segments
from .fft.close_pairs import NearBlocks
from .fft.depth_bands import SmoothField, cheapest_spacing
from .fft.lattice import BLEND_IN_CELLS
from .green import Green
from .integrals import NODE_FRACTIONS, NODE_WEIGHTS, basis, classes_of, probe_fractions, probes_of
from .matrix import BLOCK_ENTRIES, point_matrix


class Coupling(Protocol):
    """Real amperes, shaped (element, node), to volts shaped (element, node) or (element, end).

    The volts are the metal's: the soil's beside it, and the drop across any shell or coating.
    """

    def at_nodes(self, currents: Floats, progress: Progress) -> Floats: ...

    def at_probes(self, currents: Floats, progress: Progress) -> Floats: ...


def by_parts(
    apply: Callable[[Floats, Progress], Floats], currents: Phasors, progress: Progress
) -> Phasors:
    """A real operator on currents that may be complex."""
    parts = real_parts(currents)
    shares = np.linspace(0, 1, len(parts) + 1)
    return joined(
        [apply(part, stage(progress, *shares[at : at + 2])) for at, part in enumerate(parts)]
    )


def _wrap_resistances(elements: Segments) -> Floats:
    """Ω in series with each (element, node). Gauss points make the mass matrix diagonal."""
    return (elements.series / elements.length)[:, None] / NODE_WEIGHTS


def _wrap_drops(elements: Segments, currents: Floats) -> Floats | float:
    """Volts across the shell or coating at each (element, end)."""
    if elements.wraps is None:
        return 0.0
    leaking = np.einsum("epn,en->ep", basis(probe_fractions(elements)), currents)
    return (elements.series / elements.length)[:, None] * leaking


class DenseCoupling:
    """Every pair summed directly. `matrix` is the Galerkin matrix's lower triangle, in Ω."""

    def __init__(
        self, green: Green, elements: Segments, blocks: NearBlocks, progress: Progress
    ) -> None:
        self._green, self._elements = green, elements
        self._near = blocks.field(elements, stage(progress, 0.0, 0.5))
        self.matrix = point_matrix(green, elements, stage(progress, 0.5, 1.0))
        self._near.write_into(self.matrix)
        self.matrix[np.diag_indices(len(self.matrix))] += _wrap_resistances(elements).ravel()

    @cached_property
    def _whole(self) -> Floats:
        return np.tril(self.matrix) + np.tril(self.matrix, -1).T

    def at_nodes(self, currents: Floats, progress: Progress) -> Floats:
        return (self._whole @ currents.ravel()).reshape(currents.shape)

    def at_probes(self, currents: Floats, progress: Progress) -> Floats:
        elements = self._elements
        total = self._near.at_probes(currents, stage(progress, 0.0, 0.0))
        all_probes, classes = probes_of(elements), groups(classes_of(elements))
        for sources in classes:
            nodes = elements[sources].at_each(NODE_FRACTIONS).reshape(-1, 3)
            offset, amperes = elements.radius[sources].repeat(3) ** 2 / 2, currents[sources].ravel()
            for seen in classes:
                for part in spans(len(seen), BLOCK_ENTRIES // (2 * len(nodes))):
                    progress(0.0)
                    probes = all_probes[seen[part]].reshape(-1, 3)
                    squared = scipy.spatial.distance.cdist(
                        probes[:, :2], nodes[:, :2], "sqeuclidean"
                    )
                    squared += offset
                    squared += elements.radius[seen[part]].repeat(2)[:, None] ** 2 / 2
                    values = self._green(squared, probes[:, 2:], nodes[None, :, 2])
                    total[seen[part]] += np.einsum("pn,n->p", values, amperes).reshape(-1, 2)
        return total + _wrap_drops(elements, currents)


class Lattice:
    """A lattice's spacing for one layout, and the near blocks that go with it."""

    def __init__(self, green: Green, elements: Segments, spacing: float | None = None) -> None:
        self.spacing = spacing or cheapest_spacing(green, elements)
        self.blocks = NearBlocks(green, BLEND_IN_CELLS * self.spacing)


class LatticeCoupling:
    """The same sums by precorrected FFT, in time and memory that grow with the metal."""

    def __init__(
        self, green: Green, elements: Segments, lattice: Lattice, progress: Progress
    ) -> None:
        self._elements = elements
        self._in_series = None if elements.wraps is None else _wrap_resistances(elements)
        self._near = lattice.blocks.field(elements, stage(progress, 0.0, 0.9))
        nodes, probes = elements.at_each(NODE_FRACTIONS), probes_of(elements)
        self._smooth = SmoothField(
            green,
            nodes.reshape(-1, 3),
            probes.reshape(-1, 3),
            lattice.spacing,
            stage(progress, 0.9, 1.0),
        )

    def at_nodes(self, currents: Floats, progress: Progress) -> Floats:
        smooth = self._smooth.at_nodes(currents.ravel(), stage(progress, 0.0, 0.0))
        volts = smooth.reshape(-1, 3) + self._near.at_nodes(currents, stage(progress, 0.0, 0.0))
        return volts if self._in_series is None else volts + self._in_series * currents

    def at_probes(self, currents: Floats, progress: Progress) -> Floats:
        smooth = self._smooth.at_probes(currents.ravel(), stage(progress, 0.0, 0.0))
        volts = smooth.reshape(-1, 2) + self._near.at_probes(currents, progress)
        return volts + _wrap_drops(self._elements, currents)
