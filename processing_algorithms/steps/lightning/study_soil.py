"""The soil of a study file, for the buried lines of its structures."""

from collections.abc import Callable
from functools import cache

from qgis.core import QgsProcessingFeedback

from ....core.errors import InputError
from ....core.lightning.method.buried_lines import along_a_cable
from ....core.soil.model import Soil
from ...framework.run import Run
from ...framework.stored_settings import EARTHING
from ...framework.study_inputs import StudyInputs
from .. import soil


def soil_of_study(run: Run) -> Callable[[], Soil | None]:
    """It is read when it is first asked for, since a survey takes time to fit."""

    @cache
    def attempt() -> Soil | str | None:
        try:
            return _read(run)
        except InputError as error:
            return str(error)

    def read() -> Soil | None:
        if isinstance(found := attempt(), str):
            raise InputError("{problem}", problem=found)
        return found

    return read


def _read(run: Run) -> Soil | None:
    """As the earthing study does, but with its findings apart. Of two soils, the worse counts."""
    if run.study_file is None:
        return None
    earthing = run.algorithm.provider().algorithm(EARTHING).create()
    own = Run(earthing, {}, run.context, QgsProcessingFeedback())
    own.memory = run.memory
    StudyInputs.of(earthing, run.study_file).give_values_to(own)
    soils = [soil.read_soil(own)] if soil.is_given(own) else []
    if own.is_given(soil.SURVEY.name):
        soils.append(soil.fit_survey(own, lambda _: run.stop_if_cancelled()).soil)
    return max(soils, key=along_a_cable, default=None)
