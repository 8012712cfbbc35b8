"""A study's results, kept in step with its inputs.

An edit marks them stale at once, and cancels the run that is under way. The next run gives a
provisional answer first. One job runs at a time.
"""

from collections.abc import Sequence
from enum import Enum, auto
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.errors import InputError
from ...core.findings import verdict_name
from ...core.memory import Memory
from ...core.wording import tr
from ...processing_algorithms.layers.study_file.contents import EARTHING as EARTHING_LAYERS
from ...processing_algorithms.layers.study_file.contents import SHIELDED
from ...processing_algorithms.layers.study_file.reading import unsaved_tables
from .assessment import AssessmentOrder, Attempt
from .document import StudyDocument
from .jobs import Job, algorithm_named
from .outcome import KeyFigure, Outcome, SoilCurve, kept_outcome
from .results_group import ResultsGroup
from .subjects import EARTHING, LIGHTNING, SHIELDING, SUBJECTS, Subject

_GATHERING = 5  # ms in which the signals of one edit arrive
_REPAINTING = 250  # ms that the map gets before the full run takes the cores
_PATIENCE = 1500  # ms after which stale layers fade
_POLL = 2000  # ms between looks at the file, which another program may change


class _Step(Enum):
    CHECK = auto()
    FIRST = auto()
    FULL = auto()


class LiveStudy(QObject):
    """`outcome` is that of the layers on the map. It holds for the inputs unless it `is_stale`.

    `earlier` are the figures from before the last change. `error` says why the inputs as they are
    give no outcome.
    """

    updated = pyqtSignal()
    progressed = pyqtSignal(float)

    def __init__(self, path: Path, project: QgsProject, is_live: bool) -> None:
        super().__init__()
        self.document, self.results = StudyDocument(path, project), ResultsGroup(project, path)
        self.memory, self.is_live = Memory(), is_live
        self.outcome: Outcome | None = None
        self.curve: SoilCurve | None = None
        self.earlier: Sequence[KeyFigure] = ()
        self.error, self.is_stale = "", True
        self._answers: dict[bool, tuple[Outcome, Sequence[KeyFigure]]] = {}
        self._job: Job | None = None
        self._next: _Step | None = None
        self._step = _Step.CHECK
        self._is_asked, self._is_overtaken, self._stamp = False, False, ""
        self._seen = self._file_marks()
        self._starting = QTimer(self, singleShot=True, timeout=self._start)
        self._fading = QTimer(self, singleShot=True, interval=_PATIENCE, timeout=self._fade)
        self._polling = QTimer(self, interval=_POLL, timeout=self._poll)
        self._polling.start()
        self.document.edited.connect(self._on_edit)
        self.subject = self._first_subject()
        self._show_kept()

    @property
    def is_running(self) -> bool:
        """Whether an answer is on its way."""
        steps = (self._next, self._job and self._step)
        return any(each in (_Step.FIRST, _Step.FULL) for each in steps)

    @property
    def is_idle(self) -> bool:
        return self._job is None and self._next is None

    @property
    def current(self) -> Outcome | None:
        """The outcome, if it is final and holds for the inputs as they are."""
        outcome = self.outcome
        return outcome if outcome and not (self.is_stale or outcome.is_provisional) else None

    def choose(self, subject: Subject) -> None:
        if subject is not self.subject:
            self._abandon()
            self.subject, self._stamp = subject, ""
            self.document.project.writeEntry("earthrisk", self._entry, subject.algorithm)
            self._show_kept()

    def set_live(self, is_live: bool) -> None:
        self.is_live = is_live
        if is_live and self.current is None:
            self._plan(_Step.FIRST)

    def run(self) -> None:
        """Run it again, even if nothing has changed."""
        self._is_asked = True
        self._plan(_Step.FULL if self.current else _Step.FIRST)

    def stop(self) -> None:
        self._next, self._is_asked, self._seen = None, False, self._file_marks()
        if self._job is not None:
            self._job.cancel()
        self._announce()

    def close(self) -> None:
        self._abandon()
        for timer in (self._starting, self._fading, self._polling):
            timer.stop()
        self.document.close()

    def mark_unwatched(self) -> None:
        """For when the plugin leaves, and nothing will tell when these results go stale."""
        self.results.name(tr("Results (no longer updated)"))

    @property
    def _entry(self) -> str:
        return f"subject_{self.document.path.name.encode().hex()}"

    def _first_subject(self) -> Subject:
        chosen, _ = self.document.project.readEntry("earthrisk", self._entry)
        earthing = [each.table for each in EARTHING_LAYERS]
        is_lightning = self.document.has("structures") and not self.document.has(*earthing)
        by_content = LIGHTNING if is_lightning else EARTHING
        if self.document.has(*SHIELDED) and not self.document.has("structures", *earthing):
            by_content = SHIELDING
        return next((each for each in SUBJECTS if each.algorithm == chosen), by_content)

    def _show_kept(self) -> None:
        folder = self.subject.folder_of(self.document.path)
        kept = kept_outcome(folder)
        files = (e.file_in(folder) for e in self.subject.layers if kept and e.output in kept.layers)
        self.outcome = kept if all(map(Path.is_file, files)) else None
        self.curve, self.earlier, self.error = self.outcome.curve if self.outcome else None, (), ""
        self._answers = {kept.is_provisional: (kept, ())} if kept else {}
        self.results.show(self.subject, self.outcome)
        self._on_edit()

    def _abandon(self) -> None:
        job, self._job, self._next = self._job, None, None
        if job is not None:
            job.abandon()

    def _on_edit(self) -> None:
        self.is_stale = self._is_overtaken = True
        self._plan(_Step.FIRST if self.is_live or self._is_asked else _Step.CHECK)

    def _plan(self, step: _Step) -> None:
        self._queue(step, _GATHERING)
        self._announce()

    def _queue(self, step: _Step, delay: int) -> None:
        self._next = step
        if self._job is not None:
            self._job.cancel()
        self._starting.start(delay)

    def _start(self) -> None:
        if self._job is not None or self._next is None:
            return
        document = self.document
        layers = (each for each in document.layers.values() if not sip.isdeleted(each))
        if any(each.isEditCommandActive() for each in layers):
            self._starting.start(_REPAINTING)
            return
        self._step, self._next, self._seen = self._next, None, self._file_marks()
        self._is_overtaken = False
        try:
            unsaved = unsaved_tables(document.project, document.path)
        except InputError as error:
            self._give_up(str(error))
            self._announce()
            return
        final = self.outcome if self.outcome and not self.outcome.is_provisional else None
        is_first = self._step is _Step.FIRST and self.subject is EARTHING
        order = AssessmentOrder(
            document.path,
            unsaved,
            self.subject,
            algorithm_named(self.subject.algorithm),
            algorithm_named("soilmodel"),
            self.memory,
            final.stamp if final and not self._is_asked else None,
            self._step is _Step.CHECK,
            self.results.ticked(self.subject) if is_first else None,
        )
        title = f"{self.subject.title}: {document.path.stem}"
        self._job = Job(title, order, self._finish)
        self._job.progressChanged.connect(self.progressed)
        self._job.start()

    def _finish(self, job: Job) -> None:
        self._job = None
        attempt: Attempt | None = job.outcome
        if attempt and attempt.outcome:  # its layers have been written, whatever came since
            self._adopt(attempt.outcome)
        if self._next is not None:
            self._starting.start(0)
        elif attempt and not self._is_overtaken:
            self._settle(attempt)
        else:
            self._give_up(job.error)
        self._announce()

    def _give_up(self, error: str) -> None:
        self._is_asked = False
        if error:
            self.error, self.is_stale, self._stamp = error, True, ""

    def _adopt(self, outcome: Outcome) -> None:
        # A provisional answer leaves out the seasons, so each kind is compared with its own.
        last, before = self._answers.get(outcome.is_provisional, (None, ()))
        self.earlier = last.figures if last and last.stamp != outcome.stamp else before
        self._answers[outcome.is_provisional] = outcome, self.earlier
        self.outcome = outcome
        self.results.show(self.subject, outcome)

    def _settle(self, attempt: Attempt) -> None:
        self.document.take_settings(attempt.settings)
        if self._stamp not in ("", attempt.stamp):
            self.results.retire_rivals(self.subject)
        outcome, is_new, self._stamp = self.outcome, attempt.stamp != self._stamp, attempt.stamp
        was_run = bool(attempt.outcome or attempt.error)
        if was_run or is_new:
            self.error = attempt.error
        self.is_stale = bool(self.error) or outcome is None or outcome.stamp != attempt.stamp
        if was_run or (outcome and not self.is_stale):
            self.curve = attempt.curve or (outcome.curve if outcome and not was_run else None)
        if attempt.outcome and attempt.outcome.is_provisional:
            self._queue(_Step.FULL, _REPAINTING)
        elif self._step is _Step.CHECK and is_new and self.is_stale and self.is_live:
            self._queue(_Step.FIRST, _GATHERING)
        else:
            self._is_asked = False

    def _announce(self) -> None:
        outcome = self.outcome
        if self.is_stale:
            self.results.name(tr("Results (out of date)"))
        elif outcome and outcome.is_provisional:
            self.results.name(tr("Results (provisional)"))
        elif outcome:
            self.results.name(tr("Results: {verdict}", verdict=verdict_name(outcome.verdict)))
        if self.is_stale and self.is_running:
            if not self._fading.isActive():
                self._fading.start()
        elif not self.is_stale or self.is_idle:
            self._fade()
        self.updated.emit()

    def _fade(self) -> None:
        self._fading.stop()
        self.results.fade(self.is_stale)

    def _file_marks(self) -> list[tuple[int, int]]:
        marks = []
        for file in (self.document.path, Path(f"{self.document.path}-wal")):
            try:
                status = file.stat()
            except OSError:
                continue
            marks += [(status.st_size, status.st_mtime_ns)] if status.st_size else []
        return marks

    def _poll(self) -> None:
        if self.is_idle and self._file_marks() != self._seen:
            self._plan(_Step.CHECK)
