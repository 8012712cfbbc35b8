"""Where each public name is defined. Scripts reach them as `earthrisk.core.<name>`."""

# ruff: noqa: F401

from .commissioning.measurements import SiteTest, TraverseReading, VoltageReading
from .commissioning.plan import PracticeRules, fall_of_potential
from .design.basis import DesignBasis, LayoutRules, Target
from .design.search import design_grid
from .errors import CancelledError, EarthRiskError, InputError, TooLargeError
from .fatality.alarp import alarp_band
from .fatality.exposure import ExposedArea, Exposure, Seasons, coincidence_probability
from .fatality.groups import GroupLimits
from .fatality.risk import People
from .fatality.sensitivity import Scenario, design_curve
from .fatality.shock import TOUCH_PATHS, Footwear, fibrillation_probability
from .faults.carson import wire_impedances
from .faults.cases import CurrentFactors
from .faults.conductor_size import Sizing
from .faults.earth_wire import EarthWire, LineSources
from .faults.fault import Fault
from .faults.ladder import ladder_impedance
from .faults.level import FaultLevel
from .findings import Finding
from .frame import LocalFrame
from .grid.analysis import GridOptions, solve_grid
from .grid.network.conductors import Conductor, conductors_along, rod_at
from .grid.solver.impedance import Metal
from .grid.solver.solution import Accuracy
from .lightning.assessment import StructureRisk
from .lightning.library import assess_lightning
from .lightning.lps.design import design_lps
from .lightning.shielding.assessment import assess_shielding
from .lightning.shielding.yard import Equipment, Mast, ShieldWire
from .lightning.standard.editions import Edition
from .lightning.structures.collection import StructurePart, collection_areas
from .materials import MATERIALS
from .safety.assets import Asset
from .safety.ground import SurfacedArea
from .safety.limits import Standard, Surfacing
from .safety.rise_zones import RiseZones
from .soil.fit import fit_soil
from .soil.model import Soil
from .soil.seasons import SeasonLayer, SoilSeason
from .soil.survey import ProbeArray, Reading
from .study import Study, run_study
from .tables.surveys.sheet import read_survey
