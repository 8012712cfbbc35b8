from dataclasses import replace

from ...core.findings import PASS
from ...core.lightning.lps.town import design_buildings
from ...core.progress import stage
from ...core.wording import tr
from ..framework.algorithm import Algorithm, Group
from ..framework.file_outputs import REPORT
from ..framework.run import Run
from ..reports.lightning import lps as report
from ..reports.page import Summary
from ..steps import verdict
from ..steps.lightning import layer_inputs
from ..steps.lightning.results import REPORT_LIMIT
from ..steps.lps import reading, results

SHOWN = replace(
    REPORT_LIMIT, help="Those that do not pass come first. To report on others, select them."
)


class DesignLps(Algorithm):
    """Designs each building's roof mesh, down-conductors and earth ring, by IEC 62305-3.

    Choose a class, or give the output of Choose lightning protection. A structure that needs no
    LPS gets none. One whose risk is undecided cannot pass, and one for which no class is enough
    fails. Structures that touch share one LPS.

    Every cell of the mesh and every gap between down-conductors is then measured afresh. The
    results include the separation distance, the rods that a small ring needs, and the resistance
    of the ring in the layered soil.

    Roofs are taken as flat, with nothing that sticks out. Walls over 60 m, masts and a risk of
    explosion are not designed for, and block a pass. The figures are from public guides, and were
    not checked against the standard's own text.
    """

    ID = "designlps"
    TITLE = "Design a lightning protection system"
    GROUP = Group.LIGHTNING
    PARAMETERS = (*reading.PARAMETERS, SHOWN, *results.OUTPUTS, verdict.FINDINGS, REPORT)
    VALUES = results.VALUES

    def process(self, run: Run) -> None:
        structures = layer_inputs.require_map(reading.STRUCTURES.read(run))
        inputs, carried = reading.read_inputs(run, structures)
        limit = int(SHOWN.read(run))
        verdict.findings_of_inputs(run)
        buildings = design_buildings(inputs, stage(run.progress, 0.2, 0.85))
        gathered = results.settle(run, buildings, carried)
        results.write_designs(run, structures, buildings)
        results.write_findings(run, structures, buildings, gathered)
        if not REPORT.is_wanted(run):
            return
        ranked = sorted(buildings, key=lambda each: (each.verdict == PASS, each.design is None))
        shown = [(each, each.design) for each in ranked if each.design][:limit]
        sections = [report.overview(ranked)]
        for number, (building, design) in enumerate(shown):
            run.progress(0.9 + 0.1 * number / len(shown))
            sections.append(report.building_section(building, design, structures.crs))
        sections.append(report.method_section())
        main = (reading.STRUCTURES.label, reading.CLASS.label, tr("Soil"), reading.SEASONS.label)
        basis = {label: text for label, text in run.notes.inputs.items() if label in main}
        summary = Summary(report.conclusion(ranked), basis)
        REPORT.write(run, tr("LPS design"), report.headline(ranked), sections, summary)
