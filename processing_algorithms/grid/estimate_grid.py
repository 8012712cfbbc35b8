from dataclasses import replace

from ...core.faults.cases import whole_cases
from ...core.faults.conductor_size import thinnest_section
from ...core.faults.fault import Fault
from ...core.grid.network.junctions import build_network
from ...core.progress import stage
from ...core.safety.closed_forms import estimate_grid
from ...core.wording import tr
from ..framework.algorithm import Algorithm, Group
from ..framework.file_outputs import REPORT
from ..framework.parameters import advanced
from ..framework.run import Run
from ..reports.earthing import hand_formulas
from ..reports.earthing.references import SOURCES
from ..steps import estimate, far_features, fault_level, faults, grid, material, metal, soil


class EstimateGrid(Algorithm):
    """Gives the hand formulas of NBR 15751 and IEEE 80, and the least size of the conductors.

    The formulas give the resistance, the mesh voltage and the step voltage of a regular grid in
    uniform soil, and are a cross-check of the solver. Layered soil enters as its apparent
    resistivity: the uniform one that gives this grid the same resistance.

    Give the whole fault current too, because the conductors carry all of it.
    """

    ID = "estimategrid"
    TITLE = "Estimate a grid by the formulas"
    GROUP = Group.GRID
    PARAMETERS = (
        replace(
            metal.CONDUCTORS,
            help="Buried conductors, drawn in plan. Their Z is never taken as depth.",
            required=True,
            may_be_empty=False,
        ),
        *(metal.RODS, *soil.GIVEN, grid.CURRENT),
        *(fault_level.FAULT_CURRENT, faults.TIME, *estimate.PARAMETERS),
        *advanced(fault_level.X_R, fault_level.GROWTH, material.FREQUENCY, grid.SNAP),
        replace(
            metal.OUTLINE,
            help="Not used: the formulas take the area that the grid encloses.",
            advanced=True,
        ),
        *metal.SIZES,
        *(estimate.SIZES, REPORT),
    )
    VALUES = estimate.VALUES

    def process(self, run: Run) -> None:
        site = metal.read_site(run)
        with far_features.named(run, site.frame):
            network = build_network(site.conductors, grid.SNAP.read(run))
        layers, factors = soil.read_soil(run), fault_level.read_factors(run)
        cases = whole_cases([Fault(faults.TIME.read(run), 1.0)], grid.CURRENT.read(run), factors)
        heating = estimate.read_sizing(run).heating(
            cases, factors, material.MATERIAL.read(run), thinnest_section(network)
        )
        current, duty = cases[0].current or 0.0, heating.duty
        result = estimate_grid(network, layers, current, progress=stage(run.progress, 0.0, 0.9))
        run.notes.add(*network.findings, *result.findings, *heating.findings)
        estimate.write_estimate(run, result)
        estimate.write_size(run, duty)
        if REPORT.is_wanted(run):
            body = [
                hand_formulas.estimate_section(result),
                hand_formulas.size_section(duty, heating.section),
                SOURCES,
            ]
            verdict = hand_formulas.estimate_verdict(result, duty)
            REPORT.write(run, tr("Estimate of a grid"), verdict, body)
