from ...core.fatality.risk import fatality_risk
from ...core.safety.ground import Ground
from ..base import Algorithm, Group
from ..run import Run
from ..steps import risk, safety, soil


class FatalityRisk(Algorithm):
    """Maps the yearly risk of death from touch and step voltages, in ALARP bands.

    The risk is the chance that a fault and a contact coincide, times the share of people whose
    heart would fibrillate (ENA EG-0). A cell's risk is that of one person who makes all of their
    contacts there.

    It is tolerable up to one in a million a year, and intolerable from one in ten thousand.
    Between them it must be made as low as reasonably practicable (ALARP).
    """

    ID = "fatalityrisk"
    TITLE = "Map the risk of death"
    GROUP = Group.SAFETY
    PARAMETERS = (
        safety.TOUCH,
        safety.STEP,
        *soil.GIVEN,
        safety.TIME,
        *risk.PEOPLE,
        *safety.GROUND,
        *risk.OUTPUTS,
    )
    VALUES = risk.VALUES

    def process(self, run: Run) -> None:
        touch, step, frame = safety.read_rasters(run)
        result = fatality_risk(
            touch,
            step,
            Ground(soil.read_soil(run), *safety.read_cover(run, frame)),
            risk.read_fault(run),
            risk.read_exposure(run),
            risk.SERIES_RESISTANCE.optional(run),
        )
        run.progress(0.6)
        run.notes.warn(*result.warnings)
        risk.write_risk(run, result, frame, frame.crs)
