from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ...core.errors import InputError
from ..framework.algorithm import Algorithm, Group
from ..framework.file_outputs import FileOutput
from ..framework.map_parameters import Crs
from ..framework.parameters import Choice, Switch
from ..framework.run import Run
from ..layers.storage.failures import writing
from ..layers.storage.places import Place
from ..layers.study_file import package, project

CRS = Crs(
    "CRS",
    "CRS",
    "One in metres is best to draw in, such as the site's UTM zone. If empty, an example keeps its "
    "own, and an empty study takes the project's.",
)
SAMPLE: Choice[package.Sample | None] = Choice(
    "SAMPLE",
    "Worked example",
    "Fills the layers, so that the study can be run at once.",
    (
        ("None: empty layers", None),
        ("Earthing: a 138 kV substation", package.EARTHING_SAMPLE),
        ("Lightning: a village", package.LIGHTNING_SAMPLE),
        ("Earthing: a synthetic 69 kV substation that passes", package.PASSING_SAMPLE),
    ),
)
ADD_TO_PROJECT = Switch(
    "ADD_TO_PROJECT", "Add the layers to the project", "In a group, with their relations.", True
)
OUTPUT = FileOutput(
    "OUTPUT",
    "Study",
    "A new GeoPackage. A file that exists is never overwritten.",
    "GeoPackage (*.gpkg)",
)


class NewStudy(Algorithm):
    """Creates a GeoPackage with every input layer, ready to draw on.

    Each layer has its form, with units, drop-down lists and ranges, and its style. Draw only the
    layers that you need. The study's panel holds its settings, and shows its verdict.

    Save it to a file of your own: a temporary one is lost when QGIS closes.
    """

    ID = "newstudy"
    TITLE = "New study"
    GROUP = Group.STUDY
    PARAMETERS = (CRS, SAMPLE, ADD_TO_PROJECT, OUTPUT)

    def process(self, run: Run) -> None:
        sample = SAMPLE.read(run)
        if not OUTPUT.is_wanted(run):
            run.values = run.values | {OUTPUT.name: QgsProcessing.TEMPORARY_OUTPUT}
        if OUTPUT.target(run) == QgsProcessing.TEMPORARY_OUTPUT:
            run.notes.condition(
                "temporary_study",
                "This study is a temporary file, which QGIS deletes on closing. To keep a study, "
                "give it a file name.",
            )
        path = Path(OUTPUT.path(run))
        if path.suffix.lower() != ".gpkg":
            raise InputError("A study is a GeoPackage. End its name with .gpkg.")
        if path.exists() and path.stat().st_size:
            raise InputError(
                "'{name}' exists, and may hold a study. Choose another name.", name=path.name
            )
        crs = CRS.optional(run) or (
            QgsCoordinateReferenceSystem(sample.crs) if sample else self._project_crs
        )
        if not crs.isValid():
            raise InputError("The project has no CRS. Choose the one that the site is drawn in.")
        if crs.isGeographic():
            run.notes.note(
                "crs_in_degrees",
                "The CRS is in degrees. That works, but lengths are awkward to draw.",
            )
        with writing(path):
            draft = run.transaction.draft(Place(path), is_layer=False)
            draft.replaces = False
            package.write_package(draft.path, crs, sample)
            project.store_forms(draft.path, draft.place.path)
            draft.finish()
        run.results[OUTPUT.name] = self._path = str(path)
        self._is_added = ADD_TO_PROJECT.read(run)

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        # The project may be read here, on the main thread, and not while the algorithm runs.
        current = context.project()
        self._project_crs = current.crs() if current else QgsCoordinateReferenceSystem()
        return super().prepareAlgorithm(parameters, context, feedback)

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        if self._is_added and (current := context.project()) is not None:
            layers = project.add_to_project(Path(self._path), current)
            if len(current.mapLayers()) == len(layers):
                current.setCrs(layers["outline"].crs())
        return {}
