"""Algorithms that work on a study in the background: those that lay out metal, and the reports."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Literal
from uuid import uuid4

from qgis.core import QgsFeature, QgsProcessing

from ...core.findings import Finding
from ...core.memory import Memory
from ...processing_algorithms.framework import stored_settings
from ...processing_algorithms.framework.algorithm import Algorithm
from ...processing_algorithms.framework.study_inputs import StudyInputs, import_key, kept_findings
from ...processing_algorithms.layers.batch import Batch
from ...processing_algorithms.layers.storage.failures import writing
from ...processing_algorithms.layers.study_file.contents import IMPORTED
from ...processing_algorithms.layers.study_file.reading import (
    UnsavedTable,
    read_study,
    unsaved_tables,
)
from ...processing_algorithms.reports.words import in_words
from .changes import NewRows
from .document import StudyDocument
from .drawing import NOT_THE_GRID, is_of_main_grid
from .jobs import Job

METAL = ("CONDUCTORS", "RODS")


@dataclass(frozen=True)
class ToolResult:
    """`layers` holds the vector outputs, which were written nowhere."""

    values: Mapping[str, Any]
    findings: Sequence[Finding]
    layers: Mapping[str, Batch]


@dataclass(frozen=True)
class ToolOrder:
    """`files` and `layers` are the outputs that are wanted, and `values` any further inputs.

    `existing` is the study's metal that a design is to keep. With `texts`, those are its
    only settings, and it takes no layer.
    """

    algorithm: Algorithm
    files: Mapping[str, Path] = field(default_factory=dict)
    layers: Sequence[str] = ()
    values: Mapping[str, Any] = field(default_factory=dict)
    existing: Literal["all", "floating", "none"] = "none"
    texts: Mapping[str, str] | None = None
    memory: Memory = field(default_factory=Memory)

    def start(self, document: StudyDocument, done: Callable[[Job], None]) -> Job:
        path, unsaved = document.path, unsaved_tables(document.project, document.path)
        return Job(
            self.algorithm.displayName(), lambda job: self._run(job, path, unsaved), done
        ).start()

    def _run(self, job: Job, path: Path, unsaved: Mapping[str, UnsavedTable]) -> ToolResult:
        study = read_study(path, unsaved)
        metal = {name: study.tables[name] for name in map(str.lower, METAL) if name in study.tables}
        if self.existing == "floating":
            metal = {name: each.where_filled(*NOT_THE_GRID) for name, each in metal.items()}
            study = replace(study, tables={**study.tables, **metal})
        inputs = StudyInputs.of(self.algorithm, study)
        further = {
            f"EXISTING_{name.upper()}": name
            for name, each in metal.items()
            if each.rows() and self.existing != "none"
        }
        inputs = replace(inputs, tables={**inputs.tables, **further})
        if self.texts is not None:
            inputs = replace(inputs, tables={}, texts=self.texts)
        outputs = dict.fromkeys(self.layers, QgsProcessing.TEMPORARY_OUTPUT)
        outputs |= {name: str(file) for name, file in self.files.items()}
        run = job.new_run(self.algorithm, {**self.values, **outputs})
        run.memory, run.held = self.memory, {} if self.layers else None
        inputs.give_to(run)
        for file in self.files.values():
            with writing(file):
                file.parent.mkdir(exist_ok=True)
        self.algorithm.carry_out(run)
        return ToolResult(run.results, run.notes.findings, run.held or {})


def labels_of(algorithm: Algorithm) -> dict[str, str]:
    parameters = (*algorithm.declared(), *stored_settings.settable(algorithm).values())
    return {each.name: each.label for each in parameters}


def mark_import(
    document: StudyDocument, file: str, findings: Sequence[Finding], labels: Mapping[str, str]
) -> dict[str, str]:
    """Keep an import's findings in the study. They count while any row has the returned values."""
    mark = f"{file} {uuid4().hex[:8]}"
    worded = (replace(each, message=in_words(each.message, labels)) for each in findings)
    document.store({import_key(mark): kept_findings(worded)})
    return {IMPORTED.name: mark}


def metal_of(result: ToolResult, replaces: bool, marks: Mapping[str, str]) -> list[NewRows]:
    """Floating or coated metal is never replaced: it is a fence, a pipe or a neighbour's."""

    def is_replaced(feature: QgsFeature) -> bool:
        return replaces and is_of_main_grid(feature)

    parts = []
    for name in METAL:
        batch = result.layers[name]
        names = [each.name() for each in batch.fields]
        rows = [
            (geometry, {**dict(zip(names, values, strict=True)), **marks})
            for geometry, values in batch.records
        ]
        new = [row for row in rows if row[1].get("status") != "existing"]
        crs = batch.crs if batch.crs.isValid() else None
        parts.append(NewRows(name.lower(), new, is_replaced, crs))
    return parts
