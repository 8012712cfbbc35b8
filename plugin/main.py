"""The plugin object that QGIS loads and unloads.

What needs the libraries or Python 3.10 is imported late, so that the plugin can say what it lacks.
Everything that is imported before then must run on Python 3.7.
"""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication

from ..processing_algorithms.host import about
from . import language
from .provider import EarthRiskProvider
from .requirements import MissingPackages, advice


class EarthRiskPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._translator = language.install_translator()
        self._advice = advice()
        self._provider: EarthRiskProvider | None = None
        self.desktop: Any = None

    def initProcessing(self) -> None:
        if self._provider is None:
            algorithms = [MissingPackages] if self._advice else self._algorithms()
            self._provider = EarthRiskProvider(algorithms)
            QgsApplication.processingRegistry().addProvider(self._provider)
            # The models find their steps only once the provider is registered.
            self._provider.refreshAlgorithms()

    def _algorithms(self) -> list[Any]:
        from ..core.wording import set_translator

        if self._translator is not None:
            set_translator(language.tr)
        from .algorithms import ALGORITHMS

        return list(ALGORITHMS)

    def initGui(self) -> None:
        self.initProcessing()
        if self._advice:
            self._iface.messageBar().pushCritical(about.NAME, escape(self._advice, quote=False))
            return
        from .desktop import Desktop

        self.desktop = Desktop(self._iface)

    def unload(self) -> None:
        if self.desktop is not None:
            self.desktop.remove()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        if self._translator is not None:
            QCoreApplication.removeTranslator(self._translator)
        self.desktop = self._provider = self._translator = None
