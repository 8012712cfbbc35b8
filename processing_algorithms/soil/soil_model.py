from dataclasses import replace

from ...core.progress import stage
from ...core.wording import tr
from ..framework.algorithm import Algorithm, Group
from ..framework.file_outputs import REPORT
from ..framework.run import Run
from ..reports.earthing import soil as sections
from ..reports.earthing.references import SOURCES
from ..steps import soil


class SoilModel(Algorithm):
    """Fits horizontal soil layers to Wenner or Schlumberger readings.

    The readings are averaged at each spacing, after the outlier rule of NBR 7117. One to five
    layers are then fitted with the exact layered model, from many starts.

    Read the warnings: a soil that fits poorly makes every later figure as uncertain.
    """

    ID = "soilmodel"
    TITLE = "Fit a soil model"
    GROUP = Group.SOIL
    PARAMETERS = (
        replace(soil.SURVEY, required=True),
        soil.READINGS,
        soil.LAYERS,
        *soil.FIT_OPTIONS,
        soil.MODEL,
        soil.TWO_LAYERS,
        replace(soil.RESIDUALS, by_default=True),
        REPORT,
    )
    VALUES = (soil.RMS_PERCENT,)

    def process(self, run: Run) -> None:
        fit = soil.fit_survey(run, stage(run.progress, 0.0, 0.9))
        soil.write_fit(run, fit, soil.MODEL)
        if REPORT.is_wanted(run):
            body = [sections.soil_section(fit), sections.readings_annex(fit), SOURCES]
            REPORT.write(run, tr("Soil model"), sections.soil_verdict(fit), body)
