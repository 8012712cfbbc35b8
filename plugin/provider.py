"""The Processing provider."""

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..processing_algorithms.earthing.check_safety import CheckSafety
from ..processing_algorithms.earthing.earthing_study import EarthingStudy
from ..processing_algorithms.earthing.estimate_grid import EstimateGrid
from ..processing_algorithms.earthing.fatality_risk import FatalityRisk
from ..processing_algorithms.earthing.fault_current import FaultCurrent
from ..processing_algorithms.earthing.generate_grid import GenerateGrid
from ..processing_algorithms.earthing.import_drawing import ImportDrawing
from ..processing_algorithms.earthing.potential_profile import PotentialProfile
from ..processing_algorithms.earthing.risk_sensitivity import RiskSensitivity
from ..processing_algorithms.earthing.solve_grid import SolveGrid
from ..processing_algorithms.lightning.group import LIGHTNING_ALGORITHMS
from ..processing_algorithms.soil.soil_model import SoilModel
from . import about

ALGORITHMS = (
    EarthingStudy,
    SoilModel,
    GenerateGrid,
    ImportDrawing,
    FaultCurrent,
    EstimateGrid,
    SolveGrid,
    CheckSafety,
    FatalityRisk,
    PotentialProfile,
    RiskSensitivity,
    *LIGHTNING_ALGORITHMS,
)


class EarthRiskProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "earthrisk"

    def name(self) -> str:
        return about.NAME

    def versionInfo(self) -> str:
        return about.VERSION

    def icon(self) -> QIcon:
        return QIcon(about.ICON)

    def svgIconPath(self) -> str:
        return about.ICON

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
