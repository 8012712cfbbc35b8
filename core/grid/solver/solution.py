"""Resistance and leakage of an earthing system, by adaptive Galerkin boundary elements.

The current is direct or of power frequency. Each electrode is one equipotential, unless the main
grid is given its series impedance. Elements are cut until the estimated error meets the chosen
accuracy.
"""

from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from ...arrays import Floats, Phasors
from ...errors import require_positive
from ...findings import Finding, HasFindings, note
from ...progress import Progress, silent, stage
from ...soil.model import Soil
from ...wording import tr
from ..network.feed import cut_at_feed
from ..network.junctions import Network
from ..network.size_limits import MAX_ELEMENTS, check_elements
from ..pipes.bonded import drawing_as_long_lines
from ..pipes.long_lines import LongLine, long_lines
from .circuit import MetalVolts
from .green import green_of
from .impedance import COPPER, Metal
from .leakage import Leakage
from .leakage_solver import LeakageSolver
from .subdivision import estimate_errors, first_mesh, refine


class Accuracy(Enum):
    """The error allowed in the resistance and in the surface potential, as a fraction of GPR."""

    DRAFT = 0.02
    STANDARD = 0.005
    FINE = 0.001


@dataclass(frozen=True)
class GridSolution(HasFindings):
    """`current` amperes flowing into the soil. `phasors` gives each electrode's volts.

    Under the impedance model they are complex, with the current's phase as zero. The main grid's
    is then that of the feed, and `metal_volts` has those of the rest of it. Where a current
    circulates to the neutral, `earth_impedance` is the Ω at the feed without it. `lines` has the
    coated metal of each electrode that has any.
    """

    network: Network
    leakage: Leakage
    current: float
    phasors: dict[str, complex]
    estimated_error: float
    findings: tuple[Finding, ...]
    metal_volts: MetalVolts | None = None
    earth_impedance: float | None = None
    lines: tuple[LongLine, ...] = ()

    @property
    def has_long_lines(self) -> bool:
        """Whether some coated metal has a potential of its own."""
        return any(each.volts for each in self.lines)

    @property
    def potentials(self) -> dict[str, float]:
        """The magnitude of each electrode's volts."""
        return {name: abs(volts) for name, volts in self.phasors.items()}

    @property
    def gpr(self) -> float:
        """Ground potential rise of the main grid, in V."""
        return abs(self.phasors[self.network.electrodes[0]])

    @property
    def resistance(self) -> float:
        """In Ω: the resistance, or the magnitude of the impedance at the feed."""
        return self.earth_impedance or self.gpr / self.current

    def at_current(self, current: float) -> "GridSolution":
        """The same solution for another current. Everything is in proportion to it."""
        require_positive(tr("The grid current"), current)
        ratio, metal = current / self.current, self.metal_volts
        return replace(
            self,
            leakage=replace(self.leakage, currents=ratio * self.leakage.currents),
            current=current,
            phasors={name: ratio * volts for name, volts in self.phasors.items()},
            metal_volts=metal and replace(metal, ends=ratio * metal.ends, sags=ratio * metal.sags),
        )

    def metal_phasor(self, electrode: str, plan_points: Floats) -> Phasors:
        """Volts of the electrode's metal that is nearest to each (x, y)."""
        if self.metal_volts is not None and electrode == self.network.electrodes[0]:
            volts = self.metal_volts.nearest(plan_points)
        else:
            volts = np.full(len(plan_points), self.phasors[electrode])
        for line in self.lines:
            if line.volts and line.electrode == electrode:
                is_near, along = line.volts.near(plan_points)
                volts = volts.astype(complex)
                volts[is_near] = self.current * along
        return volts

    def metal_potential(self, electrode: str, plan_points: Floats) -> Floats:
        """The magnitude of `metal_phasor`."""
        return np.abs(self.metal_phasor(electrode, plan_points))

    def touch_voltage(self, electrode: str, hands: Floats, feet: Floats) -> Floats:
        """Volts from the electrode's metal nearest to each hand, to the ground at each foot.

        Under the impedance model this exceeds the difference of the two magnitudes.
        """
        return np.abs(self.metal_phasor(electrode, hands) - self.leakage.surface_phasor(feet))


def solve_network(
    network: Network,
    soil: Soil,
    current: float,
    accuracy: Accuracy = Accuracy.STANDARD,
    progress: Progress = silent,
    metal: Metal = COPPER,
    circulation: float = 0.0,
) -> GridSolution:
    """For each ampere into the soil, `circulation` more go from the metal's feed to its neutral."""
    require_positive(tr("The grid current"), current)
    elements, feed = first_mesh(network.segments, soil, stage(progress, 0.0, 0.0)), None
    check_elements(len(elements))
    if metal.feed is not None and metal.has_impedance:
        elements, feed = cut_at_feed(network, elements, metal.feed)
    neutral = None
    if feed is not None and metal.neutral is not None and circulation:
        elements, neutral = cut_at_feed(network, elements, metal.neutral)
    green = green_of(soil, max(elements.start[:, 2].max(), elements.end[:, 2].max()))
    elements = drawing_as_long_lines(network, elements, green, metal.frequency)
    solver = LeakageSolver(network, green, metal, feed, neutral=neutral, circulation=circulation)
    currents, done = None, 0.0
    while True:
        # The number of rounds is not known, so each takes a share of what is left.
        this_round = stage(progress, done, done := done + 0.5 * (1 - done))
        solved = solver.solve(elements, 1.0, this_round, currents)
        errors = estimate_errors(solved.leakage, solved.residual, abs(solved.potentials[0]))
        this_round(1.0)
        guess = refine(solved.leakage, errors, accuracy.value)
        finer = guess.elements
        if len(finer) == len(elements) or len(finer) > MAX_ELEMENTS:
            break
        elements, currents = finer, guess.currents

    findings = list(network.findings)
    if errors.overall > accuracy.value:
        cause = (
            tr(
                "A finer mesh would pass the limit of {max_elements} elements.",
                max_elements=MAX_ELEMENTS,
            )
            if len(finer) > MAX_ELEMENTS
            else tr("Some metal is too short or thick for the thin-wire model to do better.")
        )
        findings.append(
            note(
                "accuracy_not_reached",
                "The solver's estimated error is {overall:.2g} % of GPR, above the {accuracy:g} % "
                "asked for. {cause}",
                overall=100 * errors.overall,
                accuracy=100 * accuracy.value,
                cause=cause,
            )
        )
    progress(1.0)
    by_name = dict(zip(network.electrodes, solved.potentials.tolist(), strict=True))
    # Solved for one ampere, so that rounding and the cuts cannot depend on the current.
    unit = GridSolution(
        network, solved.leakage, 1.0, by_name, errors.overall, tuple(findings), solved.metal_volts
    )
    lines = long_lines(network, unit.leakage, unit.metal_phasor, unit.gpr, metal.frequency)
    return replace(unit, lines=lines).at_current(current)
