"""This folder's graphical models, as algorithms of the toolbox. scripts/models.py draws them."""

from pathlib import Path
from typing import ClassVar

from qgis.core import QgsProcessingModelAlgorithm
from qgis.PyQt.QtGui import QIcon

from ...core.wording import tr
from ...processing_algorithms.framework.algorithm import Group


class ShippedModel(QgsProcessingModelAlgorithm):
    """A model's own name is its id and its title at once. This one's id is the same in every
    language."""

    ID: ClassVar[str]

    def __init__(self) -> None:
        super().__init__()
        if not self.fromFile(str(Path(__file__).parent / f"{self.ID}.model3")):
            raise OSError(f"{self.ID}.model3 cannot be read")
        self._title = tr(super().name())
        for parameter in self.parameterDefinitions():
            parameter.setDescription(tr(parameter.description()))
            if not parameter.isDestination():
                parameter.setHelp(tr(parameter.help()))
            if parameter.type() == "enum":
                parameter.setOptions(list(map(tr, parameter.options())))

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return self._title

    def group(self) -> str:
        return tr(Group.MODELS.value)

    def groupId(self) -> str:
        return Group.MODELS.name.lower()

    def icon(self) -> QIcon:
        return QIcon(Group.MODELS.icon)

    def svgIconPath(self) -> str:
        return Group.MODELS.icon

    def shortHelpString(self) -> str:
        return tr(self.helpContent()["ALG_DESC"])

    def createInstance(self) -> "ShippedModel":
        return type(self)()


class SurveyToAlarp(ShippedModel):
    ID = "surveytoalarp"


class FootprintsToProtection(ShippedModel):
    ID = "footprintstoprotection"


class FootprintsToLps(ShippedModel):
    ID = "footprintstolps"


MODELS = (SurveyToAlarp, FootprintsToProtection, FootprintsToLps)
