"""Outputs that are plain files, such as reports."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFileDestination,
)

from ..layers.storage.failures import writing
from ..layers.storage.places import Place
from ..layers.storage.read_back import require_whole
from ..reports.page import Report, Section, Summary
from ..reports.pdf import as_pdf
from ..reports.web_page import as_html
from .destinations import name_unwritten
from .outputs import Destination
from .parameters import Number, Parameter
from .run import Run


@dataclass(frozen=True)
class FileOutput(Destination):
    """`kind` is the filter of the file dialog."""

    kind: str

    def _definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFileDestination(
            self.name, self.label, self.kind, None, True, self.by_default
        )

    def save(self, run: Run, content: Callable[[str], bytes]) -> None:
        """`content` takes the file's suffix."""
        if not run.is_given(self.name):
            return
        path = self.path(run)
        data = content(Path(path).suffix.lower())
        run.stop_if_cancelled()
        with writing(Path(path)):
            draft = run.transaction.draft(Place(Path(path)), is_layer=False)
            draft.path.write_bytes(data)
            draft.finish()
            require_whole(draft.path.read_bytes() == data)
        run.results[self.name] = path


REPORT_PDF = FileOutput(
    "REPORT_PDF", "Report as PDF", "The same report, on A4 pages.", "PDF (*.pdf)", by_default=False
)


@dataclass(frozen=True)
class ReportOutput(FileOutput):
    """An HTML report, which brings its PDF twin along."""

    def parts(self) -> list[Parameter]:
        return [self, REPORT_PDF]

    def is_wanted(self, run: Run) -> bool:
        return any(run.is_given(part.name) for part in self.parts())

    def write(
        self,
        run: Run,
        title: str,
        verdict: Mapping[str, str],
        sections: Sequence[Section],
        summary: Summary | None = None,
    ) -> None:
        """Call this after every other output has been written, so that it has every finding.

        With no `summary`, the first page has the inputs that are not advanced.
        """
        notes, declared = run.notes, run.algorithm.declared()
        others = (e for e in declared if isinstance(e, Destination) and e not in self.parts())
        name_unwritten(run, {each.name: place for each in others if (place := each.place(run))})
        labels = {each.name(): each.description() for each in run.algorithm.parameterDefinitions()}
        report = Report(
            title,
            run.verdict,
            verdict,
            [each for each in notes.findings if not each.site],
            notes.inputs,
            sections,
            run.failures,
            summary or Summary(basis=_plain_inputs(run)),
            run.title_block,
            labels | {each.name: each.label for each in declared},
            _short_names(run),
        )
        for output in (self, REPORT_PDF):
            output.save(
                run, lambda suffix: as_pdf(report) if suffix == ".pdf" else as_html(report).encode()
            )


def _short_names(run: Run) -> dict[str, str]:
    """The tables of one database need no file's name. Those of several do."""
    places = [getattr(each.source, "place", None) for each in run.layers.values()]
    tables = [each for each in places if each and each.table and each.is_database]
    is_one_file = len({each.path for each in tables}) == 1
    return {str(each): each.table for each in tables} if is_one_file else {}


def _plain_inputs(run: Run) -> dict[str, str]:
    """Those that were read, without the advanced settings."""
    advanced = {
        each.title if isinstance(each, Number) else each.label
        for each in run.algorithm.declared()
        if each.advanced
    }
    return {label: text for label, text in run.notes.inputs.items() if label not in advanced}


def has_report(run: Run, declared: Sequence[Parameter]) -> bool:
    return any(isinstance(each, ReportOutput) and each.is_wanted(run) for each in declared)


REPORT = ReportOutput(
    "REPORT",
    "Report",
    "The results, findings, inputs and method, as one self-contained page.",
    "HTML (*.html)",
)
