"""Resistance and leakage of an earthing system, by adaptive Galerkin boundary elements.

Each electrode is one equipotential, and the current is direct or of power frequency. The mesh is
refined until the estimated error meets the chosen accuracy.
"""

from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from ..arrays import Floats
from ..errors import TooLargeError, require_positive
from ..progress import Progress, silent, stage
from ..soil.model import Soil
from ..wording import tr
from .green import Green
from .integrals import NODES_PER_ELEMENT
from .leakage import Leakage
from .matrix import classes_of, resistance_matrix, solve_in_place
from .mesh import estimate_errors, first_mesh, refine
from .network import Network
from .segments import Segments

MAX_ELEMENTS = 8_000
"""The dense matrix of this many elements takes 4.6 GB."""


class Accuracy(Enum):
    """The error allowed in the resistance and in the surface potential, as a fraction of GPR."""

    DRAFT = 0.02
    STANDARD = 0.005
    FINE = 0.001


@dataclass(frozen=True)
class GridSolution:
    """`current` amperes flowing into the soil. `potentials` gives each electrode's volts."""

    network: Network
    leakage: Leakage
    current: float
    potentials: dict[str, float]
    estimated_error: float
    warnings: tuple[str, ...]

    @property
    def gpr(self) -> float:
        """Ground potential rise of the main grid, in V."""
        return self.potentials[self.network.electrodes[0]]

    @property
    def resistance(self) -> float:
        """Resistance of the main grid to remote earth, in Ω."""
        return self.gpr / self.current

    def at_current(self, current: float) -> "GridSolution":
        """The same solution for another current. Everything is in proportion to it."""
        require_positive(tr("The grid current"), current)
        ratio = current / self.current
        return replace(
            self,
            leakage=replace(self.leakage, currents=ratio * self.leakage.currents),
            current=current,
            potentials={name: ratio * volts for name, volts in self.potentials.items()},
        )

    def metal_potential(self, electrode: str, plan_points: Floats) -> Floats:
        """Volts of the electrode's metal that is nearest to each (x, y)."""
        return np.full(len(plan_points), self.potentials[electrode])


def solve_network(
    network: Network,
    soil: Soil,
    current: float,
    accuracy: Accuracy = Accuracy.STANDARD,
    progress: Progress = silent,
) -> GridSolution:
    require_positive(tr("The grid current"), current)
    _check_size(network.segments)
    elements = first_mesh(network.segments, soil)
    _check_size(elements)
    green = Green(soil, max(elements.start[:, 2].max(), elements.end[:, 2].max()))
    done = 0.0
    while True:
        # The number of rounds is not known, so each takes a share of what is left.
        this_round = stage(progress, done, done := done + 0.4 * (1 - done))
        leakage, potentials = solve_mesh(
            network, green, elements, current, stage(this_round, 0.0, 0.6)
        )
        metal = potentials[network.electrode_of[leakage.elements.source]]
        errors = estimate_errors(leakage, metal, potentials[0], stage(this_round, 0.6, 1.0))
        finer = refine(leakage.elements, errors, accuracy.value)
        if len(finer) == len(elements) or len(finer) > MAX_ELEMENTS:
            break
        elements = finer

    warnings = list(network.warnings)
    if errors.overall > accuracy.value:
        cause = (
            tr(
                "A finer mesh would pass the limit of {max_elements} elements.",
                max_elements=MAX_ELEMENTS,
            )
            if len(finer) > MAX_ELEMENTS
            else tr("Some metal is too short or thick for the thin-wire model to do better.")
        )
        warnings.append(
            tr(
                "The solver's estimated error is {overall:.2g} % of GPR, above the {accuracy:g} % "
                "asked for. {cause}",
                overall=100 * errors.overall,
                accuracy=100 * accuracy.value,
                cause=cause,
            )
        )
    progress(1.0)
    by_name = dict(zip(network.electrodes, map(float, potentials), strict=True))
    return GridSolution(network, leakage, current, by_name, errors.overall, tuple(warnings))


def solve_mesh(
    network: Network, green: Green, elements: Segments, current: float, progress: Progress
) -> tuple[Leakage, Floats]:
    """The leakage on one mesh, and each electrode's volts. Floating ones take no net current."""
    elements = elements[np.argsort(classes_of(elements), kind="stable")]
    matrix = resistance_matrix(green, elements, stage(progress, 0.0, 0.5))
    electrode = network.electrode_of[elements.source].repeat(NODES_PER_ELEMENT)
    membership = (electrode[:, None] == np.arange(len(network.electrodes))).astype(float)
    per_volt = solve_in_place(matrix, membership, stage(progress, 0.5, 1.0))
    injected = np.zeros(len(network.electrodes))
    injected[0] = current
    potentials = np.linalg.solve(membership.T @ per_volt, injected)
    currents = (per_volt @ potentials).reshape(-1, NODES_PER_ELEMENT)
    return Leakage(green, elements, currents), potentials


def _check_size(elements: Segments) -> None:
    if len(elements) > MAX_ELEMENTS:
        raise TooLargeError(
            tr(
                "The layout needs at least {count} elements (runs between junctions and corners), "
                "and the limit is {max_elements}. Simplify curved lines, or leave out inner "
                "conductors of the mesh, which errs on the safe side.",
                count=len(elements),
                max_elements=MAX_ELEMENTS,
            )
        )
