"""What every algorithm shares: declaration, error handling, and the commit of its outputs."""

from collections.abc import Sequence
from enum import Enum
from html import escape
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProperty,
)
from qgis.PyQt.QtGui import QIcon

from ...core.errors import EarthRiskError, InputError
from ...core.findings import Finding, verdict_name
from ...core.libraries import UnfitLibraryError, load_libraries
from ...core.wording import listing, tr
from ..host import about
from ..layers.storage.places import Place
from .accounting import unused_inputs
from .destinations import check_destinations, name_unwritten
from .file_outputs import has_report
from .inputs import RasterSource, Source
from .loading import Display, loaded_files, release_crs_cache
from .outputs import WARNINGS, Value
from .parameters import DECIMAL_MARK, Parameter
from .run import Run

_MAY_EXPLAIN = ("misnamed_field", "unread_numbers")
"""Findings about columns that were not read, which may be why an input seems to be missing."""


def worded(finding: Finding) -> str:
    return f"{finding.site}: {finding.message}" if finding.site else finding.message


class Group(Enum):
    """Numbered, because the toolbox sorts by name and the work has an order."""

    STUDY = "1 Study"
    SOIL = "2 Soil"
    GRID = "3 Grid"
    SAFETY = "4 Safety and risk"
    LIGHTNING = "5 Lightning"
    MODELS = "6 Models"

    @property
    def icon(self) -> str:
        return about.icon(self.name.lower())


class Algorithm(QgsProcessingAlgorithm):
    """A subclass declares these constants and writes `process`. Its docstring is its help."""

    ID: ClassVar[str]
    TITLE: ClassVar[str]
    GROUP: ClassVar[Group]
    PARAMETERS: ClassVar[Sequence[Parameter]]
    VALUES: ClassVar[Sequence[Value]] = ()

    def __init__(self) -> None:
        super().__init__()
        self._display: Display | None = None
        self._taken: tuple[dict[str, Any], dict[str, Any]] = ({}, {})
        self._open_files: list[Path] = []
        self._in_edit: list[Place] = []

    def process(self, run: Run) -> None:
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def group(self) -> str:
        return tr(self.GROUP.value)

    def groupId(self) -> str:
        return self.GROUP.name.lower()

    def icon(self) -> QIcon:
        return QIcon(self.GROUP.icon)

    def svgIconPath(self) -> str:
        return self.GROUP.icon

    def paragraphs(self) -> list[str]:
        return [tr(" ".join(each.split())) for each in (self.__doc__ or "").split("\n\n")]

    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in self.paragraphs())

    def shortDescription(self) -> str:
        return self.paragraphs()[0]

    def createInstance(self) -> "Algorithm":
        return type(self)()

    def declared(self) -> list[Parameter]:
        return [part for parameter in self.PARAMETERS for part in parameter.parts()]

    def sources(self) -> list[Source]:
        return [parameter for parameter in self.PARAMETERS if isinstance(parameter, Source)]

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        definitions = [each for parameter in self.declared() for each in parameter.definitions()]
        if self.sources():
            definitions += DECIMAL_MARK.definitions()
        definitions += [picker for source in self.sources() for picker in source.pickers()]
        for definition in definitions:
            self.addParameter(definition)
        for value in (*self.VALUES, WARNINGS):
            self.addOutput(value.definition())

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        run = Run(self, parameters, context, QgsProcessingFeedback())
        # QGIS accepts an expression unseen, where it would try to open the file.
        stand_ins = {
            each.name: QgsProperty.fromExpression("NULL")
            for each in self.sources()
            if each.is_read_directly(run)
        }
        return tuple(super().checkParameterValues(parameters | stand_ins, context))

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        """QGIS calls this on the main thread, the only one that may touch the project's layers."""
        run = Run(self, parameters, context, feedback)
        for each in self.declared():
            if isinstance(each, Source | RasterSource):
                each.take(run)
        self._taken = run.vectors, run.rasters
        loaded = loaded_files(context.project())
        self._open_files = [place.path for _, place in loaded]
        self._in_edit = [place for layer, place in loaded if layer.isEditable()]
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        run = Run(self, parameters, context, feedback or QgsProcessingFeedback())
        (run.vectors, run.rasters), self._taken = self._taken, ({}, {})
        run.transaction.open_files = self._open_files
        return self.carry_out(run)

    def carry_out(self, run: Run) -> dict[str, Any]:
        """Do the work and put the outputs in place, or raise QgsProcessingException."""
        context = run.context
        self._display, to_load = None, set(context.layersToLoadOnCompletion())
        try:
            failure = self._failure_of(run)
        finally:
            run.transaction.clear_up()
            release_crs_cache()
            if self._display is None:
                asked = context.layersToLoadOnCompletion()
                context.setLayersToLoadOnCompletion({k: asked[k] for k in to_load if k in asked})
        if failure is not None:
            raise QgsProcessingException(failure)
        WARNINGS.write(run, "\n".join(map(worded, run.notes.findings)))
        if run.verdict is not None:  # last, where the reader of the log ends
            blocking = dict.fromkeys(each.code for each in run.notes.findings if each.blocks)
            stated = tr("Verdict: {verdict}", verdict=verdict_name(run.verdict))
            reasons = listing(run.failures or blocking)
            run.feedback.pushInfo(f"{stated} ({reasons})" if reasons else stated)
        return run.results

    def _failure_of(self, run: Run) -> str | None:
        """Do the work. Only an error's text is kept, because its traceback holds files open."""
        try:
            load_libraries(tr, with_charts=has_report(run, self.declared()))
            places = {}
            if not run.is_provisional:  # whose files are the panel's own
                places = check_destinations(run, self.declared(), self._in_edit)
            self.process(run)
            run.notes.add(*unused_inputs(run, may_block=False))
            self._commit(run, places)
        except InputError as error:
            hints = [each.message for each in run.notes.findings if each.code in _MAY_EXPLAIN]
            return " ".join([str(error), *hints])
        except (EarthRiskError, UnfitLibraryError) as error:
            return str(error)
        except ImportError as error:
            return tr(
                "A Python package failed to load: {reason}. Install QGIS again from its full "
                "installer.",
                reason=error,
            )
        except MemoryError:
            return tr("The computer ran out of memory. Use larger cells or a lower accuracy.")
        return None

    def _commit(self, run: Run, places: dict[str, Place]) -> None:
        run.progress(1.0)
        run.transaction.commit(run.stop_if_cancelled)
        for style in run.transaction.foreign_styles:
            run.notes.note(
                "style_left_alone",
                "The style file '{name}' was left as it is, so its legend may not fit the new "
                "results. Delete it and run again to get the plugin's own.",
                name=style.name,
            )
        unwritten = name_unwritten(run, places)
        if not run.is_shown_by_caller:
            self._display = Display(self.ID, run.written, unwritten, run.context.project())
            self._display.refresh_soon()

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        if self._display is not None:
            self._display.prepare_loading(
                context, {e.name(): e.description() for e in self.destinationParameterDefinitions()}
            )
        return {}
