"""Draws the graphical models of plugin/models. Run it with /usr/bin/python3."""

from typing import Any

from headless import ROOT, start_qgis
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF

_COLUMN, _ROW = 240, 60


class Drawing:
    def __init__(self, title: str, description: str) -> None:
        self.model = QgsProcessingModelAlgorithm(title, "Earthing & Lightning Risk")
        self._order: list[str] = []
        self.model.setHelpContent({"ALG_DESC": description})

    def step(
        self,
        algorithm: str,
        place: tuple[int, int],
        asked: str,
        fed: dict[str, tuple[str, str]],
        outputs: dict[str, str],
    ) -> None:
        """`asked` names the parameters that are the model's inputs, and `fed` gives the step and
        output that feeds each other one."""
        child = QgsProcessingModelChildAlgorithm(f"earthrisk:{algorithm}")
        child.setChildId(algorithm)
        child.setDescription(child.algorithm().displayName())
        position = QPointF(140 + _COLUMN * place[0], 40 + _ROW * place[1])
        child.setPosition(position)
        for name in asked.split():
            self._ask(child.algorithm().parameterDefinition(name))
            child.addParameterSources(name, [Source.fromModelParameter(name)])
        for name, origin in fed.items():
            child.addParameterSources(name, [Source.fromChildOutput(*origin)])
        for each in child.algorithm().parameterDefinitions():
            # The designer paints a step red unless every such parameter has a value.
            is_needed = not each.flags() & each.Flag.FlagOptional
            if is_needed and each.name() not in child.parameterSources():
                child.addParameterSources(
                    each.name(), [Source.fromStaticValue(each.defaultValue())]
                )
        results = {}
        for row, (name, title) in enumerate(outputs.items(), 1):
            results[name] = result = QgsProcessingModelOutput(name, title)
            result.setChildId(algorithm)
            result.setChildOutputName(name)
            result.setPosition(position + QPointF(_COLUMN, _ROW * (row - 1) * 0.7 + 45))
        child.setModelOutputs(results)
        self.model.addChildAlgorithm(child)

    def _ask(self, definition: Any) -> None:
        if self.model.parameterDefinition(definition.name()) is None:
            box = QgsProcessingModelParameter(definition.name())
            box.setPosition(QPointF(140, 40 + _ROW * len(self.model.parameterComponents())))
            self.model.addModelParameter(definition.clone(), box)
            self._order.append(definition.name())

    def save(self, name: str) -> None:
        self.model.setParameterOrder(self._order)
        self.model.updateDestinationParameters()
        if not self.model.toFile(str(ROOT / "plugin" / "models" / f"{name}.model3")):
            raise OSError(name)


def survey_to_alarp() -> None:
    drawing = Drawing(
        "Survey to ALARP map",
        "Fits the soil, solves the grid, checks the limits and maps the risk of death, over the "
        "soil's range and in each season. The greatest touch voltage of the best fit, as surveyed, "
        "then feeds the sensitivity tables. To change the chain, open "
        "plugin/models/surveytoalarp.model3 of the plugin's folder in the model designer.",
    )
    soil = {"SOIL": ("soilmodel", "OUTPUT")}
    rasters = soil | {name: ("solvegrid", name) for name in ("TOUCH", "STEP", "POTENTIAL")}
    site = "FAULTS SURFACES EXPOSURE ASSETS X_R GROWTH FAULT_CURRENT"
    ground = "TIME RHO_S SURFACE_THICKNESS"
    people = f"{ground} FAULTS_PER_YEAR CONTACTS DURATION FOOTWEAR"
    drawing.step("soilmodel", (2, 0), "SURVEY READINGS LAYERS", {}, {"REPORT": "Soil report"})
    layout = "CONDUCTORS RODS OUTLINE CURRENT SEASONS SOIL_SAMPLES CONFIDENCE"
    drawing.step("solvegrid", (2, 2), layout, soil, {})
    drawing.step(
        "checksafety",
        (3, 5),
        f"{ground} STANDARD ACCEPT {site}",
        rasters,
        {"UNSAFE": "Unsafe areas"},
    )
    drawing.step(
        "fatalityrisk",
        (3, 8),
        f"{people} STANDARD ACCEPT {site}",
        rasters,
        {"ZONES": "ALARP zones", "FINDINGS": "Findings"},
    )
    footwear = [Source.fromModelParameter("FOOTWEAR")]
    drawing.model.childAlgorithm("checksafety").addParameterSources("FOOTWEAR", footwear)
    worst = soil | {"VOLTAGE": ("solvegrid", "MAX_TOUCH")}
    drawing.step(
        "risksensitivity", (3, 11), f"CURRENT {people}", worst, {"REPORT": "Sensitivity report"}
    )
    drawing.save("surveytoalarp")


def footprints_to_protection() -> None:
    drawing = Drawing(
        "Footprints to protection level",
        "Finds the collection areas of buildings, their lightning risk, and the least protection "
        "that passes. To change the chain, open plugin/models/footprintstoprotection.model3 of the "
        "plugin's folder in the model designer.",
    )
    town = "STRUCTURES LINES ZONES SYSTEMS N_G HEIGHT EDITION ACCEPT USE FIRE_RISK ENVIRONMENT"
    town += " RHO_SOIL"
    drawing.step("lightningrisk", (2, 0), town, {}, {"OUTPUT": "Lightning risk"})
    outputs = {
        "OUTPUT": "Protection",
        "REPORT": "Protection report",
        "FINDINGS": "Findings",
        "VERDICT": "Verdict",
    }
    drawing.step("lightningprotection", (2, 3), town, {}, outputs)
    drawing.step("collectionarea", (2, 7), "STRUCTURES HEIGHT", {}, {"AREAS": "Collection areas"})
    drawing.save("footprintstoprotection")


def footprints_to_lps() -> None:
    drawing = Drawing(
        "Footprints to LPS design",
        "Finds the least lightning protection of buildings, and designs the LPS of each that needs "
        "one. The findings of the risk go on to the design, and bear on its verdict. To change the "
        "chain, open plugin/models/footprintstolps.model3 of the plugin's folder in the model "
        "designer.",
    )
    town = "STRUCTURES LINES ZONES SYSTEMS N_G HEIGHT EDITION ACCEPT USE FIRE_RISK ENVIRONMENT"
    risk = {
        "OUTPUT": "Protection",
        "REPORT": "Protection report",
        "VERDICT": "Verdict without the protection",
    }
    soil = "SOIL RESISTIVITIES THICKNESSES SURVEY READINGS"
    drawing.step("lightningprotection", (2, 2), town, {"RHO_SOIL": ("linesoil", "RHO_SOIL")}, risk)
    drawing.step("linesoil", (2, 0), soil, {}, {})
    fed = {
        "PROTECTION": ("lightningprotection", "OUTPUT"),
        "RISK_FINDINGS": ("lightningprotection", "FINDINGS"),
    }
    outputs = {
        "OUTPUT": "Structures with their LPS",
        "TERMINALS": "Air terminals",
        "DOWN_CONDUCTORS": "Down-conductors",
        "RING": "Earth ring",
        "RODS": "Rods",
        "BILL": "Bill of materials",
        "DXF": "Drawing as DXF",
        "REPORT": "LPS report",
        "FINDINGS": "Findings",
        "VERDICT": "Verdict",
    }
    drawing.step("designlps", (3, 6), f"STRUCTURES HEIGHT ACCEPT {soil} SEASONS", fed, outputs)
    drawing.save("footprintstolps")


if __name__ == "__main__":
    start_qgis()
    survey_to_alarp()
    footprints_to_protection()
    footprints_to_lps()
    QgsApplication.exitQgis()
