"""What the plugin adds to QGIS's window: the panel, a toolbar, a menu and a shortcut."""

from collections.abc import Callable
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..core.wording import tr
from ..processing_algorithms.host import about
from .manual import Manual
from .panel.dock import StudyPanel
from .panel.feature_forms import FormGuard
from .workbench.bench import Workbench

_TITLE = about.NAME.replace("&", "&&")
RUN_KEY = "F9"


class Desktop:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.bench = Workbench(QgsProject.instance())
        self.panel = StudyPanel(iface, self.bench)
        self.manual: Manual | None = None
        self.forms = FormGuard(lambda layer: self.bench.study_of(layer) is not None, self.panel)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.hide()
        self.bench.opened.connect(lambda: self.panel.setUserVisible(True))
        iface.currentLayerChanged.connect(self.bench.follow)
        self._toolbar = iface.addToolBar(about.NAME)
        self._toolbar.setObjectName("earthrisk_toolbar")
        self.actions = {
            "panel": self._add("earthrisk", tr("Study panel"), lambda: None),
            "new": self._add("study", tr("New study…"), self.panel.new_study),
            "open": self._add("open", tr("Open a study…"), self.panel.choose_study),
            "run": self._add("run", tr("Run the study"), self.panel.run),
            "report": self._add("report", tr("Write the report…"), self.panel.write_report),
            "help": self._add("help", tr("Help"), self.show_manual),
        }
        self.panel.setToggleVisibilityAction(self.actions["panel"])
        iface.registerMainWindowAction(self.actions["run"], RUN_KEY)
        self.bench.switched.connect(self._enable)
        self._enable()

    def remove(self) -> None:
        iface = self._iface
        iface.currentLayerChanged.disconnect(self.bench.follow)
        self.bench.close()
        iface.unregisterMainWindowAction(self.actions["run"])
        for action in self.actions.values():
            iface.removePluginMenu(_TITLE, action)
        iface.removeDockWidget(self.panel)
        # At once, since a plugin that is loaded again must not meet its earlier self.
        for part in (self.panel, self._toolbar, self.manual, *self.actions.values()):
            if part is not None:
                sip.delete(part)

    def show_manual(self) -> None:
        self.manual = self.manual or Manual(self._iface.mainWindow())
        self.manual.show()
        self.manual.activateWindow()

    def _add(self, icon: str, text: str, task: Callable[[], Any]) -> QAction:
        action = QAction(QIcon(about.icon(icon)), text, self._iface.mainWindow())
        action.setObjectName(f"earthrisk_{icon}")
        action.triggered.connect(lambda: task())
        self._iface.addPluginToMenu(_TITLE, action)
        self._toolbar.addAction(action)
        return action

    def _enable(self) -> None:
        for name in ("run", "report"):
            self.actions[name].setEnabled(self.bench.current is not None)
