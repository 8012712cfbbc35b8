"""Everything in the toolbox."""

from ..processing_algorithms.grid.design_grid import DesignGrid
from ..processing_algorithms.grid.earth_test import EarthTest
from ..processing_algorithms.grid.estimate_grid import EstimateGrid
from ..processing_algorithms.grid.fault_current import FaultCurrent
from ..processing_algorithms.grid.generate_grid import GenerateGrid
from ..processing_algorithms.grid.import_drawing import ImportDrawing
from ..processing_algorithms.grid.solve_grid import SolveGrid
from ..processing_algorithms.lightning.collection_area import CollectionArea
from ..processing_algorithms.lightning.design_lps import DesignLps
from ..processing_algorithms.lightning.lightning_protection import LightningProtection
from ..processing_algorithms.lightning.lightning_risk import LightningRisk
from ..processing_algorithms.lightning.lightning_simplified import LightningSimplified
from ..processing_algorithms.lightning.line_soil import LineSoil
from ..processing_algorithms.lightning.place_masts import PlaceMasts
from ..processing_algorithms.lightning.shielding import Shielding
from ..processing_algorithms.safety.check_safety import CheckSafety
from ..processing_algorithms.safety.fatality_risk import FatalityRisk
from ..processing_algorithms.safety.potential_profile import PotentialProfile
from ..processing_algorithms.safety.risk_sensitivity import RiskSensitivity
from ..processing_algorithms.soil.soil_model import SoilModel
from ..processing_algorithms.study.earthing_study import EarthingStudy
from ..processing_algorithms.study.new_study import NewStudy
from ..processing_algorithms.study.run_study import RunStudy
from .models import MODELS

ALGORITHMS = (
    NewStudy,
    RunStudy,
    EarthingStudy,
    SoilModel,
    GenerateGrid,
    DesignGrid,
    ImportDrawing,
    FaultCurrent,
    EstimateGrid,
    SolveGrid,
    EarthTest,
    CheckSafety,
    FatalityRisk,
    PotentialProfile,
    RiskSensitivity,
    CollectionArea,
    LightningSimplified,
    LightningRisk,
    LightningProtection,
    Shielding,
    PlaceMasts,
    DesignLps,
    LineSoil,
    *MODELS,
)
