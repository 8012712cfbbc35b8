from ...core.lightning.shielding.assessment import assess_shielding
from ...core.progress import stage
from ..framework.algorithm import Algorithm, Group
from ..framework.run import Run
from ..steps import verdict
from ..steps.shielding import inputs, results


class Shielding(Algorithm):
    """Checks masts and shield wires by the rolling sphere, in three dimensions.

    For each item it finds the greatest sphere and stroke that reach it, and the class that it has.
    An item with a 'bil' is judged by IEEE 998, and any other by a class of IEC 62305-3 or
    NBR 5419-3. The ground is taken as level, and heights are in metres above it.

    The report has a plan, sections, and a view that shows where a stroke gets in.
    """

    ID = "shielding"
    TITLE = "Shielding by masts and wires"
    GROUP = Group.LIGHTNING
    PARAMETERS = (*inputs.PARAMETERS, inputs.N_G, *results.PARAMETERS)
    VALUES = results.VALUES

    def process(self, run: Run) -> None:
        yard = inputs.read_yard(run, results.SECTION_LINES)
        views = results.read_views(run, yard)
        result = assess_shielding(
            yard.items,
            yard.masts,
            yard.wires,
            inputs.CLASS.read(run),
            flash_density=inputs.read_density(run, yard),
            credits_masts=inputs.MAST_FACTOR.read(run),
            accept=verdict.accepted(run),
            findings=verdict.findings_of_inputs(run),
            doubtful=yard.doubtful,
            progress=stage(run.progress, 0, 0.7),
        )
        results.write(run, yard, result, views)
