from typing import cast

from ...core.errors import InputError
from ...core.fatality.risk import RiskMap
from ...core.safety.check import cases_of
from ..framework.algorithm import Algorithm, Group
from ..framework.run import Run
from ..steps import assets, faults, hazard, people, risk, safety, soil, verdict


class FatalityRisk(Algorithm):
    """Maps the yearly risk of death from touch and step voltages, in ALARP bands.

    The risk is the chance that a fault and a contact coincide, times the share of people whose
    heart would fibrillate, summed over the faults (ENA EG-0). A cell's risk is that of one person
    who makes all of their contacts there. Areas and assets may each have their own exposure.

    It is tolerable up to one in a million a year, and intolerable from one in ten thousand.
    Between them it must be made as low as reasonably practicable (ALARP).

    The verdict is that of the whole study: the risk, the limits of the standard, and the heat.
    It covers the soil's range and its seasons, where the rasters carry them.
    """

    ID = "fatalityrisk"
    TITLE = "Map the risk of death"
    GROUP = Group.SAFETY
    PARAMETERS = (
        *(hazard.TOUCH, hazard.STEP, *soil.GIVEN, faults.TIME, *faults.RATES, faults.FAULTS),
        *(*people.PARAMETERS, *safety.GROUND),
        *(assets.ASSETS, hazard.POTENTIAL, assets.ASSETS_ONLY, hazard.CURRENT),
        assets.HAND_REACH,
        *(*safety.CRITERION, verdict.ACCEPT, *hazard.SIZING),
        *(*risk.OUTPUTS, assets.WITH_RISKS, verdict.FINDINGS),
    )
    VALUES = (verdict.VERDICT, *risk.VALUES)

    def process(self, run: Run) -> None:
        mapped = hazard.read_hazard(run, with_exposure=True)
        criterion = safety.read_standard(run)
        try:
            has_limits = bool(cases_of(mapped.faults, *criterion, mapped.people))
        except InputError as error:
            # The risk is known for times that the standard has no limit for.
            has_limits = False
            run.notes.block(
                "limits_not_checked", "The limits were not checked. {error}", error=error
            )
        done = hazard.conclusion_of(run, mapped, criterion if has_limits else None, with_risk=True)
        run.progress(0.6)
        frame, crs = mapped.frame, mapped.frame.crs
        verdict.settle(run, done.judgement)
        risk.write_risk(run, cast(RiskMap, done.risk), mapped.people, frame, crs)
        assets.write_assets(run, mapped.assets, done)
        verdict.write_findings(run, crs, verdict.in_frame(frame, crs))
