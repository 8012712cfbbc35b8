"""Earthing & Lightning Risk. Scripts that do not use QGIS import `earthrisk.core`."""

from typing import Any


def classFactory(iface: Any) -> Any:
    """Entry point that QGIS calls. The import waits, so that `core` loads without QGIS."""
    from .plugin.main import EarthRiskPlugin

    return EarthRiskPlugin(iface)
