from typing import cast

from ...core.safety.check import SafetyCheck
from ..framework.algorithm import Algorithm, Group
from ..framework.parameters import advanced
from ..framework.run import Run
from ..steps import assets, faults, hazard, people, safety, soil, verdict


class CheckSafety(Algorithm):
    """Checks touch and step voltages against the limits of a standard.

    Each cell is judged on its own ground: the surfacing where there is some, and the top soil
    layer elsewhere. The solver's rasters carry the peaks that lie between their cells, and those
    are judged too. Each asset gets its margin, and so does each pair of metal that one person can
    hold. An exposure area or an asset may have a standard of its own.

    The rasters also carry their soil, their thinnest conductor and the doubts about their solve, so
    you need not give the soil again. The verdict here is on the voltages and on the conductor's
    heat. 'Map the risk of death' adds the risk to it.

    Where the soil has a survey or seasons, the grid is solved again in each of those soils, as in
    the Earthing study.

    For NBR 15751's long-duration limits, add a fault case with such a 'standard', and the current
    that the protection does not clear.
    """

    ID = "checksafety"
    TITLE = "Check against the limits"
    GROUP = Group.SAFETY
    PARAMETERS = (
        *(hazard.TOUCH, hazard.STEP, *soil.GIVEN, faults.TIME, *safety.CRITERION, *safety.GROUND),
        *(assets.ASSETS, hazard.POTENTIAL, assets.ASSETS_ONLY, verdict.ACCEPT),
        *advanced(faults.FAULTS, hazard.CURRENT, people.EXPOSURE, people.PATH),
        *(people.FOOTWEAR_FOR_LIMITS, assets.HAND_REACH),
        *hazard.SIZING,
        *(safety.UNSAFE, assets.WITH_MARGINS, safety.FAULT_RESULTS, verdict.FINDINGS),
        safety.HAND_PAIRS,
    )
    VALUES = (verdict.VERDICT, *safety.VALUES)

    def process(self, run: Run) -> None:
        mapped = hazard.read_hazard(run, with_exposure=False)
        done = hazard.conclusion_of(run, mapped, safety.read_standard(run), with_risk=False)
        run.progress(0.7)
        frame, crs = mapped.frame, mapped.frame.crs
        verdict.settle(run, done.judgement)
        safety.write_check(run, cast(SafetyCheck, done.safety), frame, crs)
        assets.write_assets(run, mapped.assets, done)
        verdict.write_findings(run, crs, verdict.in_frame(frame, crs))
