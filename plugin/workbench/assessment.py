"""One background look at a study: has it changed, and if so, what is its verdict now?"""

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ...core.memory import Memory
from ...core.wording import tr
from ...processing_algorithms.framework.algorithm import Algorithm
from ...processing_algorithms.framework.study_inputs import StudyInputs
from ...processing_algorithms.host import about
from ...processing_algorithms.layers.storage.failures import writing
from ...processing_algorithms.layers.study_file.reading import (
    StudyContents,
    UnsavedTable,
    read_study,
)
from .digest import curve_of, outcome_of
from .jobs import REFUSALS, Job
from .outcome import Outcome, SoilCurve, forget_outcome
from .subjects import Subject


@dataclass(frozen=True)
class Attempt:
    """With neither an `outcome` nor an `error`, nothing was run."""

    settings: Mapping[str, str]
    stamp: str
    outcome: Outcome | None = None
    error: str = ""
    curve: SoilCurve | None = None


@dataclass(frozen=True)
class AssessmentOrder:
    """It is run unless its stamp is `settled`, or it `only_checks`.

    With `first_layers`, the answer is provisional, and only those layers are written.
    """

    path: Path
    unsaved: Mapping[str, UnsavedTable]
    subject: Subject
    algorithm: Algorithm
    soil_algorithm: Algorithm
    memory: Memory
    settled: str | None
    only_checks: bool
    first_layers: Collection[str] | None

    def __call__(self, job: Job) -> Attempt:
        study = read_study(self.path, self.unsaved)
        inputs = StudyInputs.of(self.algorithm, study)
        stamp = " ".join((inputs.checksum, about.VERSION, tr("en")))
        if self.only_checks or stamp == self.settled:
            return Attempt(study.settings, stamp)
        try:
            outcome = self._run(job, inputs, stamp)
        except REFUSALS as error:
            if job.feedback.isCanceled():
                raise
            return Attempt(study.settings, stamp, error=str(error), curve=self._curve(job, study))
        return Attempt(study.settings, stamp, outcome, curve=outcome.curve)

    def _run(self, job: Job, inputs: StudyInputs, stamp: str) -> Outcome:
        folder, first = self.subject.folder_of(self.path), self.first_layers
        files = {
            each.output: each.file_in(folder)
            for each in self.subject.layers
            if first is None or each.output in first
        }
        run = job.new_run(self.algorithm, {name: str(file) for name, file in files.items()})
        run.memory, run.is_provisional = self.memory, first is not None
        inputs.give_to(run)
        with writing(folder):
            folder.mkdir(parents=True, exist_ok=True)
        run.transaction.open_files = list(files.values())
        # A crash must not leave an earlier verdict beside the new layers.
        run.transaction.direct.append(lambda: forget_outcome(folder))
        self.algorithm.carry_out(run)
        outcome = outcome_of(run, stamp, list(files))
        outcome.keep(folder)
        return outcome

    def _curve(self, job: Job, study: StudyContents) -> SoilCurve | None:
        """The soil can be shown before there is a grid."""
        inputs = StudyInputs.of(self.soil_algorithm, study)
        run = job.new_run(self.soil_algorithm, {})
        run.memory = self.memory
        if inputs.tables:
            with suppress(*REFUSALS):  # the study's own error is shown
                inputs.give_to(run)
                self.soil_algorithm.carry_out(run)
        return curve_of(run)
