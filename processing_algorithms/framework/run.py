"""One run of an algorithm: its values, its notes and what it has written."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
)

from ...core.errors import CancelledError
from ...core.findings import NOTE, Finding
from ...core.lightning.assessment import StructureRisk
from ...core.memory import Memory
from ...core.notes import Notes
from ...core.soil.fit import SoilFit
from ...core.study import Study, StudyResult
from ..layers.batch import Batch, Style
from ..layers.features import Features
from ..layers.snapshots import RasterSnapshot, VectorSnapshot
from ..layers.solved import Solved
from ..layers.storage.places import Place
from ..layers.study_file.reading import StudyContents
from ..reports.title_block import TitleBlock
from .transaction import Transaction


@dataclass(frozen=True)
class Written:
    """A layer to show once the run is back on the main thread. A higher `rank` draws on top.

    `place` is its file, if it has one, and `replaced` says that the file was there before.
    """

    destination: str
    place: Place | None
    replaced: bool
    style: Style | None
    is_raster: bool
    rank: int
    is_shown: bool


class Run:
    """`vectors` and `rasters` hold the inputs as they were given, and `layers` those that have been
    read. `solved` goes into the rasters' metadata.

    The run of one `site` of a fleet keeps its vector outputs in `held`, by name, in place of
    writing them. A run that `is_provisional` leaves out the slow checks, and so cannot pass.
    `soil_fit`, `studied` and `structures` are what the core gave, for a caller who shows more than
    the outputs. In a study, `assess_first` runs the algorithm whose results this one builds on.
    """

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        values: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.values = algorithm, values
        self.context, self.feedback = context, feedback
        self.notes = Notes(self._log)
        self.site = ""
        self.verdict: str | None = None
        self.failures: tuple[str, ...] = ()
        self.vectors: dict[str, VectorSnapshot | None] = {}
        self.rasters: dict[str, RasterSnapshot | None] = {}
        self.layers: dict[str, Features] = {}
        self.solved: Solved | None = None
        self.results: dict[str, Any] = {}
        self.written: list[Written] = []
        self.transaction = Transaction()
        self.held: dict[str, Batch] | None = None
        self.share = (0.0, 1.0)
        self.title_block = TitleBlock()
        self.memory = Memory()
        self.is_provisional = self.is_shown_by_caller = False
        self.study_file: StudyContents | None = None
        self.soil_fit: SoilFit | None = None
        self.studied: tuple[Study, StudyResult] | None = None
        self.structures: Sequence[StructureRisk] = ()
        self.assess_first: Callable[[], Run] | None = None

    def _log(self, finding: Finding) -> None:
        push = self.feedback.pushInfo if finding.level == NOTE else self.feedback.pushWarning
        push(f"{self.site}: {finding}" if self.held is not None else str(finding))

    def plain(self, name: str) -> Any:
        """A value without the wrapping of an output, which batch mode gives even a blank one."""
        value = self.values.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            return value.sink.valueAsString(self.context.expressionContext())[0]
        return value

    def is_given(self, name: str) -> bool:
        value = self.plain(name)
        return not (value is None or value == "" or (hasattr(value, "isNull") and value.isNull()))

    def stop_if_cancelled(self) -> None:
        if self.feedback.isCanceled():
            raise CancelledError("Cancelled. No results were written.")

    def progress(self, fraction: float) -> None:
        self.stop_if_cancelled()
        start, end = self.share
        self.feedback.setProgress(100 * (start + (end - start) * fraction))
