"""The engineering, with no QGIS. The names listed here are the public Python API."""

from .errors import CancelledError, EarthRiskError, InputError, TooLargeError
from .fatality.alarp import alarp_band
from .fatality.exposure import Exposure, Fault, coincidence_probability
from .fatality.shock import Footwear, fibrillation_probability
from .grid.analysis import GridOptions, solve_grid
from .grid.conductors import Conductor, conductors_along, rod_at
from .grid.solver import Accuracy
from .lightning.collection import StructurePart, collection_areas
from .safety.ground import SurfacedArea
from .safety.limits import Standard, Surfacing
from .soil.fit import fit_soil
from .soil.model import Soil
from .soil.survey import ProbeArray, Reading
from .study import Study, run_study

__all__ = [
    "Accuracy",
    "CancelledError",
    "Conductor",
    "EarthRiskError",
    "Exposure",
    "Fault",
    "Footwear",
    "GridOptions",
    "InputError",
    "ProbeArray",
    "Reading",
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
    "rod_at",
    "run_study",
    "solve_grid",
]
