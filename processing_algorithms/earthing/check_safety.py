from ...core.safety.check import check_safety
from ...core.safety.ground import Ground
from ...core.safety.limits import Criterion
from ..base import Algorithm, Group
from ..run import Run
from ..steps import safety, soil


class CheckSafety(Algorithm):
    """Checks touch and step voltages against the limits of a standard.

    Each cell is judged on its own ground: the surfacing where there is some, and the top soil
    layer elsewhere. The solver's rasters carry the peaks that lie between their cells, and those
    are judged too.
    """

    ID = "checksafety"
    TITLE = "Check against the limits"
    GROUP = Group.SAFETY
    PARAMETERS = (
        safety.TOUCH,
        safety.STEP,
        *soil.GIVEN,
        safety.TIME,
        safety.STANDARD,
        *safety.GROUND,
        safety.UNSAFE,
    )
    VALUES = safety.VALUES

    def process(self, run: Run) -> None:
        criterion = Criterion(safety.STANDARD.read(run), safety.TIME.read(run))
        touch, step, frame = safety.read_rasters(run)
        ground = Ground(soil.read_soil(run), *safety.read_cover(run, frame))
        check = check_safety(touch, step, ground, criterion)
        run.progress(0.7)
        run.notes.warn(*check.warnings)
        safety.write_check(run, check, frame, frame.crs)
