"""As much of QGIS's window as the panel needs, around a real canvas and the real project."""

import time

from drawing import ORIGIN
from qgis.core import QgsApplication, QgsFeature, QgsGeometry, QgsProject
from qgis.gui import QgsLayerTreeMapCanvasBridge, QgsMapCanvas, QgsMessageBar
from qgis.PyQt.QtCore import QEvent, QObject, Qt, pyqtSignal
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QMainWindow, QPushButton
from shapely.affinity import translate

from earthrisk.plugin.desktop import Desktop
from earthrisk.plugin.panel.verdict_view import headline

_GIVING_UP = 240  # s after which a test hangs no longer


class Window(QObject):
    """It stands for `iface`."""

    currentLayerChanged = pyqtSignal(object)  # noqa: N815

    def __init__(self):
        super().__init__()
        self.window, self.canvas, self.bar = QMainWindow(), QgsMapCanvas(), QgsMessageBar()
        self.window.setCentralWidget(self.canvas)
        self.window.resize(1066, 600)
        self.bridge = QgsLayerTreeMapCanvasBridge(
            QgsProject.instance().layerTreeRoot(), self.canvas
        )
        self.menu, self.keys, self.active = [], {}, None
        self._adding, self._saving = QAction(), QAction()
        self._saving.triggered.connect(lambda: QgsProject.instance().write())
        self.window.show()

    def mainWindow(self):
        return self.window

    def mapCanvas(self):
        return self.canvas

    def messageBar(self):
        return self.bar

    def actionAddFeature(self):
        return self._adding

    def actionSaveProject(self):
        return self._saving

    def addToolBar(self, name):
        return self.window.addToolBar(name)

    def addDockWidget(self, area, dock):
        self.window.addDockWidget(area, dock)

    def removeDockWidget(self, dock):
        self.window.removeDockWidget(dock)

    def addPluginToMenu(self, _, action):
        self.menu.append(action)

    def removePluginMenu(self, _, action):
        self.menu.remove(action)

    def registerMainWindowAction(self, action, key):
        self.keys[action] = key

    def unregisterMainWindowAction(self, action):
        del self.keys[action]

    def setActiveLayer(self, layer):
        self.active = layer
        self.currentLayerChanged.emit(layer)


def wait_until(is_done):
    end = time.monotonic() + _GIVING_UP
    while True:
        QgsApplication.processEvents()
        QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        if is_done():
            return
        assert time.monotonic() < end, "it never came"
        QTest.qWait(2)


def type_into(field, text):
    field.selectAll()
    QTest.keyClick(field, Qt.Key.Key_Delete)
    QTest.keyClicks(field, text)
    field.editingFinished.emit()


def click(parent, text):
    (found,) = (each for each in parent.findChildren(QPushButton) if each.text() == text)
    found.click()


class Engineer:
    """Someone at the panel."""

    def __init__(self):
        self.iface, self.project = Window(), QgsProject.instance()
        self.desktop = Desktop(self.iface)

    @property
    def panel(self):
        return self.desktop.panel

    @property
    def view(self):
        return self.panel.view

    @property
    def study(self):
        return self.desktop.bench.current

    @property
    def title(self):
        """What the banner says."""
        assert headline(self.study)[1] in self.view.verdict.banner.text()
        return headline(self.study)[1]

    def figure(self, name):
        return next(each.value for each in self.study.outcome.figures if each.name == name)

    def wait(self):
        QTest.qWait(1)
        wait_until(lambda: all(each.is_idle for each in self.desktop.bench.studies.values()))

    def open(self, path):
        self.panel.open_study(path)
        self.wait()

    def field(self, name):
        return next(form.fields[name] for form in self.view.forms if name in form.fields)

    def type(self, name, text):
        type_into(self.field(name), text)

    def draw(self, table, shape, **values):
        """In metres from ORIGIN."""
        layer = self.study.document.layer(table)
        layer.startEditing()
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(translate(shape, *ORIGIN).wkt))
        for name, value in values.items():
            feature[name] = value
        layer.beginEditCommand("drawn")
        layer.addFeature(feature)
        layer.endEditCommand()

    def results(self):
        """The names of the groups of results, each with those of its layers."""
        groups = (
            each for top in self.project.layerTreeRoot().findGroups() for each in top.findGroups()
        )
        return [
            (group.name(), [each.name() for each in group.findLayers()])
            for group in groups
            if group.name().startswith("Results")
        ]

    def close_project(self):
        for layer in self.project.mapLayers().values():
            if layer.isEditable():
                layer.rollBack()
        self.project.clear()

    def leave(self):
        self.close_project()
        if self.desktop is not None:
            self.desktop.remove()
        self.iface.canvas.stopRendering()
        self.iface.window.close()
