"""The engineering, with no QGIS. The names listed here are the public Python API.

They are loaded on first use, so that the plugin can set its language before any text is declared.
"""

# ruff: noqa: F403, F405
from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .api import *

__all__ = [
    "MATERIALS",
    "TOUCH_PATHS",
    "Accuracy",
    "Asset",
    "CancelledError",
    "Conductor",
    "CurrentFactors",
    "DesignBasis",
    "EarthRiskError",
    "EarthWire",
    "Edition",
    "Equipment",
    "ExposedArea",
    "Exposure",
    "Fault",
    "FaultLevel",
    "Finding",
    "Footwear",
    "GridOptions",
    "GroupLimits",
    "InputError",
    "LayoutRules",
    "LineSources",
    "LocalFrame",
    "Mast",
    "Metal",
    "People",
    "PracticeRules",
    "ProbeArray",
    "Reading",
    "RiseZones",
    "Scenario",
    "SeasonLayer",
    "Seasons",
    "ShieldWire",
    "SiteTest",
    "Sizing",
    "Soil",
    "SoilSeason",
    "Standard",
    "StructurePart",
    "StructureRisk",
    "Study",
    "SurfacedArea",
    "Surfacing",
    "Target",
    "TooLargeError",
    "TraverseReading",
    "VoltageReading",
    "alarp_band",
    "assess_lightning",
    "assess_shielding",
    "coincidence_probability",
    "collection_areas",
    "conductors_along",
    "design_curve",
    "design_grid",
    "design_lps",
    "fall_of_potential",
    "fibrillation_probability",
    "fit_soil",
    "ladder_impedance",
    "read_survey",
    "rod_at",
    "run_study",
    "solve_grid",
    "wire_impedances",
]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    import_module(".libraries", __name__).load_libraries()
    return getattr(import_module(".api", __name__), name)


def __dir__() -> list[str]:
    return __all__
