"""Everything in the toolbox."""

from ..processing_algorithms.design.design_grid import DesignGrid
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
from ..processing_algorithms.project.new_study import NewStudy
from ..processing_algorithms.soil.soil_model import SoilModel
from .models import MODELS

ALGORITHMS = (
    NewStudy,
    EarthingStudy,
    SoilModel,
    GenerateGrid,
    DesignGrid,
    ImportDrawing,
    FaultCurrent,
    EstimateGrid,
    SolveGrid,
    CheckSafety,
    FatalityRisk,
    PotentialProfile,
    RiskSensitivity,
    *LIGHTNING_ALGORITHMS,
    *MODELS,
)
