"""The tools of the panel: generate, import and design a grid, plan its test, and vary the risk."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsMemoryProviderUtils
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QWidget

from ...core.errors import EarthRiskError, InputError
from ...core.findings import verdict_name
from ...core.progress import silent
from ...core.wording import listing, tr
from ...processing_algorithms.framework.stored_settings import settable, texts_for
from ...processing_algorithms.layers.batch import Batch
from ...processing_algorithms.layers.dxf import open_dxf
from ...processing_algorithms.layers.study_file.project import study_group
from ...processing_algorithms.reports.numbers import figure
from ...processing_algorithms.safety.risk_sensitivity import RANGES
from ...processing_algorithms.steps import metal, people
from ..workbench.jobs import algorithm_named
from ..workbench.outcome import results_of
from ..workbench.subjects import EARTHING
from ..workbench.tools import METAL, ToolOrder, ToolResult, mark_import, metal_of
from .places import extent_of, zoom_to
from .tool_dialog import ToolDialog
from .widgets import DropDown, text_label

_PROBLEMS = "earthrisk/problems_of"
_LISTED_BYTES = 3_000_000  # a larger drawing would take too long to list while the user waits


class _MetalDialog(ToolDialog):
    """A tool whose conductors and rods go into the study's own layers."""

    def first_fields(self) -> Sequence[QWidget]:
        self.mode = DropDown([tr("Replace the study's grid"), tr("Add to the study's grid")])
        return [self.mode]

    def _put(self, result: ToolResult, marks: Mapping[str, str] | None = None) -> str:
        parts = metal_of(result, self._replaces, marks or {})
        self.document.change(self.algorithm.displayName(), parts)
        if any(part.rows for part in parts):
            layer, canvas = self.document.layer("conductors"), self.iface.mapCanvas()
            self.iface.setActiveLayer(layer)
            extent = extent_of(layer)
            if not canvas.extent().intersects(
                canvas.mapSettings().layerExtentToOutputExtent(layer, extent)
            ):
                zoom_to(canvas, layer, extent, 1.2)
        return tr(
            "{length:.0f} m of conductor and {count} rods went into the study. The panel can undo "
            "that until you save.",
            length=result.values["CONDUCTOR_LENGTH"],
            count=result.values["ROD_COUNT"],
        )

    def start(self) -> None:
        if self.job is None:
            self._replaces = self.mode.currentIndex() == 0
        super().start()


class GenerateDialog(_MetalDialog):
    ALGORITHM, VERB, CLOSES = "generategrid", tr("Generate"), True

    def order(self) -> ToolOrder:
        return ToolOrder(self.algorithm, layers=METAL)

    def takes(self, result: ToolResult) -> Sequence[str | Path]:
        return [self._put(result)]


class ImportDialog(_MetalDialog):
    ALGORITHM, VERB = "importdrawing", tr("Import")

    def first_fields(self) -> Sequence[QWidget]:
        self.file, self._names = QgsFileWidget(), text_label()
        self.file.setFilter(f"{tr('Drawings')} (*.dxf *.DXF *.kml *.kmz *.shp *.gpkg *.geojson)")
        self.file.setDefaultRoot(str(self.document.path.parent))
        self.file.fileChanged.connect(self._list_cad_layers)
        return [text_label(tr("Drawing")), self.file, self._names, *super().first_fields()]

    def order(self) -> ToolOrder:
        self._path = Path(self.file.filePath())
        if not self._path.is_file():
            raise InputError(
                "There is no file '{path}'. Check its name.", path=self.file.filePath()
            )
        values = {"INPUT": str(self._path), "CRS": self.document.crs}
        return ToolOrder(self.algorithm, layers=(*METAL, "PROBLEMS"), values=values)

    def takes(self, result: ToolResult) -> Sequence[str | Path]:
        marks = mark_import(self.document, self._path.name, result.findings, self.labels)
        said = self._put(result, marks)
        _show(self, _PROBLEMS, tr("Problems in the drawing"), result.layers["PROBLEMS"])
        return [said]

    def _list_cad_layers(self, name: str) -> None:
        self._names.clear()
        with suppress(EarthRiskError, OSError):  # the import says what is wrong with it
            path = Path(name)
            if path.suffix.lower() == ".dxf" and path.stat().st_size < _LISTED_BYTES:
                layers = listing(sorted(open_dxf(path, silent).layers), 30)
                self._names.setText(tr("Its CAD layers: {layers}", layers=layers))


def _show(dialog: ToolDialog, mark: str, title: str, batch: Batch) -> None:
    """As a layer in memory, which replaces the earlier one with this `mark`."""
    project, path = dialog.document.project, dialog.document.path
    earlier = (e for e in project.mapLayers().values() if e.customProperty(mark) == path.name)
    project.removeMapLayers([each.id() for each in earlier])
    if features := list(batch.features()):
        layer = QgsMemoryProviderUtils.createMemoryLayer(
            title, batch.qgis_fields(), batch.kind, batch.crs
        )
        layer.dataProvider().addFeatures(features)
        layer.setCustomProperty(mark, path.name)
        layer.setCustomProperty("skipMemoryLayersCheck", 1)
        if batch.style is not None:
            batch.style(layer)
        study_group(path, project).insertLayer(0, project.addMapLayer(layer, False))


def _reports(dialog: ToolDialog, name: str) -> dict[str, Path]:
    folder = results_of(dialog.document.path)
    return {"REPORT_PDF": folder / f"{name}.pdf", "REPORT": folder / f"{name}.html"}


class DesignDialog(_MetalDialog):
    ALGORITHM, VERB = "designgrid", tr("Design")

    def inherited(self) -> Collection[str]:
        own = {"ACCURACY", *(each.name for each in metal.SIZES)}
        return set(settable(algorithm_named(EARTHING.algorithm))) - own

    def introduction(self) -> Sequence[str]:
        taken = tr("It takes the study's outline, soil, faults, surfacing and people.")
        return [self.algorithm.paragraphs()[0], taken, *self.algorithm.paragraphs()[1:2]]

    def order(self) -> ToolOrder:
        self._files = _reports(self, "design") | {
            "DXF": results_of(self.document.path) / "design.dxf"
        }
        return ToolOrder(
            self.algorithm,
            self._files,
            METAL,
            existing="floating" if self._replaces else "all",
            memory=self.study.memory,
        )

    def takes(self, result: ToolResult) -> Sequence[str | Path]:
        verdict = tr(
            "The design's verdict: {verdict}.", verdict=verdict_name(result.values["VERDICT"])
        )
        return [verdict, self._put(result), *self._files.values()]


class SensitivityDialog(ToolDialog):
    ALGORITHM, VERB = "risksensitivity", tr("Run")

    def inherited(self) -> Collection[str]:
        return set(settable(self.algorithm)) - {each.name for each in RANGES}

    def introduction(self) -> Sequence[str]:
        taken = tr(
            "It takes the study's place of greatest risk, with the voltage, ground and people "
            "there. Of several faults it takes the one that gives the most risk, made as frequent "
            "as it must be to stand for them all."
        )
        return [self.algorithm.paragraphs()[0], taken]

    def order(self) -> ToolOrder:
        outcome = self.study.current
        if outcome is None:
            raise InputError("The study has no final result for its inputs yet. Run it first.")
        if self.ALGORITHM not in outcome.handed_on:
            raise InputError("The study has no voltage at its place of greatest risk.")
        kept = {each.name for each in (*RANGES, people.FAULT_MONTHS, people.PRESENCE_MONTHS)}
        texts = {
            k: v for k, v in texts_for(self.algorithm, self.document.settings).items() if k in kept
        }
        self._files = _reports(self, "sensitivity")
        return ToolOrder(
            self.algorithm, self._files, texts={**texts, **outcome.handed_on[self.ALGORITHM]}
        )

    def takes(self, result: ToolResult) -> Sequence[str | Path]:
        return [tr("The tables are in the report."), *self._files.values()]


class EarthTestDialog(ToolDialog):
    ALGORITHM, VERB = "earthtest", tr("Plan the test")

    def inherited(self) -> Collection[str]:
        return set(settable(algorithm_named(EARTHING.algorithm)))

    def introduction(self) -> Sequence[str]:
        taken = tr(
            "It takes the study's grid, current probe and traverse, and its soil as surveyed."
        )
        return [*self.algorithm.paragraphs()[:2], taken]

    def order(self) -> ToolOrder:
        self._files = _reports(self, "earth-test")
        return ToolOrder(
            self.algorithm,
            self._files,
            ("FIELD_SHEET", "TRUE_PLACE"),
            memory=self.study.memory,
        )

    def takes(self, result: ToolResult) -> Sequence[str | Path]:
        for name, title in (("FIELD_SHEET", tr("Field sheet")), ("TRUE_PLACE", tr("Reads true"))):
            _show(self, f"earthrisk/{name.lower()}_of", title, result.layers[name])
        figures = ((each.label, result.values.get(each.name)) for each in self.algorithm.VALUES)
        said = [f"{label}: {figure(value)}" for label, value in figures if value is not None]
        return [*self._files.values(), *said]
