from dataclasses import replace

from qgis.core import QgsCoordinateReferenceSystem

from ...core.lightning.method.buried_lines import along_a_cable
from ...core.lightning.standard.factors import TABLE_SOIL
from ..framework.algorithm import Algorithm, Group
from ..framework.outputs import Value
from ..framework.run import Run
from ..steps import soil, verdict
from ..steps.study.site_study import soil_of

RHO_SOIL = Value("RHO_SOIL", "Soil resistivity along a buried line (Ω·m)")


class LineSoil(Algorithm):
    """Gives the one resistivity that the lightning risk takes for a buried line in layered soil.

    It is that at a depth of 0.7 m, or the mean of the top 10 m if that is more. It is at least
    400 Ω·m, because a better soil earns no credit. In a model, give
    it to the lightning algorithms as their soil resistivity.
    """

    ID = "linesoil"
    TITLE = "Soil along a buried line"
    GROUP = Group.LIGHTNING
    PARAMETERS = (
        *(*soil.GIVEN, soil.SURVEY),
        *(replace(each, advanced=True) for each in (soil.READINGS, soil.LAYERS, *soil.FIT_OPTIONS)),
        verdict.FINDINGS,
    )
    VALUES = (RHO_SOIL,)

    def process(self, run: Run) -> None:
        RHO_SOIL.announce(run, max(along_a_cable(soil.layers_of(soil_of(run))), TABLE_SOIL))
        verdict.write_findings(run, QgsCoordinateReferenceSystem(), lambda _: None)
