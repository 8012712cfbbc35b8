"""Loads this checkout as the package `earthrisk`, and starts QGIS with no window."""

import atexit
import importlib.util
import os
import shutil
import sys
import tempfile
from functools import cache
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent


@cache
def import_checkout() -> Any:
    """The checkout's folder may have any name."""
    spec = importlib.util.spec_from_file_location(
        "earthrisk", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["earthrisk"] = package = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)
    return package


@cache
def start_bare_qgis() -> Any:
    """QGIS with a scratch profile and Processing. The cache keeps it alive."""
    profile = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = os.environ["XDG_CONFIG_HOME"] = profile
    os.environ.setdefault("XDG_RUNTIME_DIR", profile)
    from qgis.core import QgsApplication, QgsSettings

    application = QgsApplication([], True, profile)
    application.initQgis()
    # The tests and the generated pages are in English, whatever the machine's language.
    QgsSettings().setValue("locale/overrideFlag", True)
    QgsSettings().setValue("locale/userLocale", "en")
    sys.path.append(str(Path(application.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    return application


def load_plugin() -> Any:
    plugin = import_checkout().classFactory(None)
    plugin.initProcessing()
    return plugin


@cache
def start_qgis() -> tuple[Any, ...]:
    """The application and the plugin."""
    return start_bare_qgis(), load_plugin()
