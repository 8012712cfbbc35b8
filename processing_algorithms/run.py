"""One run of an algorithm: its values, its notes and what it has written."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ..core.errors import CancelledError
from ..core.wording import tr
from .notes import Notes

Style = Callable[[QgsMapLayer], None]


@dataclass(frozen=True)
class Written:
    """A layer to style once the run is back on the main thread. A higher `rank` draws on top."""

    destination: str
    style: Style
    is_raster: bool
    rank: int
    is_shown: bool


class Run:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        values: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.values = algorithm, values
        self.context, self.feedback = context, feedback
        self.notes = Notes(feedback.pushWarning)
        self.results: dict[str, Any] = {}
        self.written: list[Written] = []

    def is_given(self, name: str) -> bool:
        value = self.values.get(name)
        return not (value is None or value == "" or (hasattr(value, "isNull") and value.isNull()))

    def progress(self, fraction: float) -> None:
        if self.feedback.isCanceled():
            raise CancelledError(tr("Cancelled. No results were written."))
        self.feedback.setProgress(100 * fraction)
