"""Work in a background task, so that the map stays alive."""

import traceback
from collections.abc import Callable
from functools import cache
from threading import Event
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCoordinateTransformContext,
    QgsMessageLog,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsTask,
    QgsTaskManager,
)
from qgis.PyQt.QtCore import Qt

from ...core.errors import EarthRiskError
from ...core.wording import tr
from ...processing_algorithms.framework.algorithm import Algorithm
from ...processing_algorithms.framework.loading import release_crs_cache
from ...processing_algorithms.framework.run import Run
from ...processing_algorithms.host import about

REFUSALS = (EarthRiskError, QgsProcessingException)
"""The errors whose text is written for the user."""

# QGIS holds no reference to a task's Python side.
_unfinished: set["Job"] = set()


@cache
def _manager() -> QgsTaskManager:
    """Not QGIS's own, which would announce each run, and refuse to quit during one."""
    return QgsTaskManager(QgsApplication.instance())


def algorithm_named(name: str) -> Algorithm:
    """A copy, which outlives a refresh of the toolbox."""
    found: Algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"earthrisk:{name}")
    return found


class Job(QgsTask):
    """`work` runs on another thread. `done` then gets the job, on the main thread.

    It has an `outcome` or an `error`, or neither if it was cancelled.
    """

    def __init__(
        self, title: str, work: Callable[["Job"], Any], done: Callable[["Job"], None]
    ) -> None:
        super().__init__(title, QgsTask.Flag.CanCancel)
        self.outcome: Any = None
        self.error = ""
        self.feedback = QgsProcessingFeedback(False)
        self.feedback.progressChanged.connect(self._report, Qt.ConnectionType.DirectConnection)
        self._work, self._done = work, done
        self._is_abandoned, self._is_idle = False, Event()
        self._is_idle.set()
        self._transforms = QgsCoordinateTransformContext(QgsProject.instance().transformContext())

    def start(self) -> "Job":
        _unfinished.add(self)
        _manager().addTask(self)
        return self

    def new_run(self, algorithm: Algorithm, values: dict[str, Any]) -> Run:
        """For `work`. It sees no project."""
        context = QgsProcessingContext()
        context.setTransformContext(self._transforms)
        run = Run(algorithm, values, context, self.feedback)
        run.is_shown_by_caller = True
        return run

    def run(self) -> bool:
        self._is_idle.clear()
        try:
            if not self.feedback.isCanceled():
                self.outcome = self._work(self)
        except REFUSALS as error:
            self.error = "" if self.feedback.isCanceled() else str(error)
        except Exception as error:  # it must be shown, and never taken for an answer
            QgsMessageLog.logMessage(traceback.format_exc(), about.NAME, Qgis.MessageLevel.Critical)
            self.error = tr(
                "The plugin failed ({error}). The log messages have the details.", error=repr(error)
            )
        finally:
            self._work = _nothing  # what it holds keeps files open
            release_crs_cache()
            self._is_idle.set()
        return True

    def finished(self, result: bool) -> None:
        _unfinished.discard(self)
        self._work = _nothing
        if not self._is_abandoned:
            self._done(self)

    def cancel(self) -> None:
        self.feedback.cancel()
        super().cancel()

    def abandon(self) -> None:
        """Stop it, wait until it has let go of its files, and never call `done`."""
        self._is_abandoned = True
        if self in _unfinished:
            self.cancel()
            self._is_idle.wait()

    def _report(self, percent: float) -> None:
        self.setProgress(percent)


def _nothing(_: Job) -> None:
    return None
