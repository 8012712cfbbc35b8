"""The engineering, with no QGIS. The names listed here are the public Python API."""

from .errors import CancelledError, EarthRiskError, InputError, TooLargeError
from .fatality.alarp import alarp_band
from .fatality.exposure import ExposedArea, Exposure, Fault, Seasons, coincidence_probability
from .fatality.risk import People
from .fatality.shock import Footwear, fibrillation_probability
from .grid.analysis import GridOptions, solve_grid
from .grid.conductors import Conductor, conductors_along, rod_at
from .grid.impedance import Metal
from .grid.solver import Accuracy
from .lightning.collection import StructurePart, collection_areas
from .materials import MATERIALS
from .safety.assets import Asset
from .safety.fault_current import FaultLevel, ladder_impedance
from .safety.ground import SurfacedArea
from .safety.limits import Standard, Surfacing
from .soil.fit import fit_soil
from .soil.model import Soil
from .soil.survey import ProbeArray, Reading
from .study import Study, run_study

__all__ = [
    "MATERIALS",
    "Accuracy",
    "Asset",
    "CancelledError",
    "Conductor",
    "EarthRiskError",
    "ExposedArea",
    "Exposure",
    "Fault",
    "FaultLevel",
    "Footwear",
    "GridOptions",
    "InputError",
    "Metal",
    "People",
    "ProbeArray",
    "Reading",
    "Seasons",
    "Soil",
    "Standard",
    "StructurePart",
    "Study",
    "SurfacedArea",
    "Surfacing",
    "TooLargeError",
    "alarp_band",
    "coincidence_probability",
    "collection_areas",
    "conductors_along",
    "fibrillation_probability",
    "fit_soil",
    "ladder_impedance",
    "rod_at",
    "run_study",
    "solve_grid",
]
