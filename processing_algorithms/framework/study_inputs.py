"""What an algorithm takes from a study file: its layers, its settings, and its imports'
findings."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

from qgis.core import QgsPointXY, QgsReferencedPointXY

from ...core.errors import InputError
from ...core.findings import LEVELS, NOTE, Finding, block
from ...core.wording import tr
from ..layers.study_file.contents import BY_TABLE, IMPORTED
from ..layers.study_file.reading import StudyContents, StudyTable
from . import stored_settings
from .algorithm import Algorithm
from .map_parameters import MapPoint
from .other_subjects import YARD, other_subjects
from .run import Run

_SOIL_TABLES = ("soil", "survey", "readings")
_SOIL_SETTINGS = (
    *("RESISTIVITIES", "THICKNESSES", "LAYERS", "DROP_OUTLIERS"),
    *("ARRAY", "QUANTITY", "PROBE_DEPTH", "HEADINGS"),
)


def tables_for(algorithm: Any, filled: Iterable[str]) -> dict[str, str]:
    """The table that each layer parameter takes. Readings with no drawn lines are the survey."""
    named = {table.upper(): table for table in filled}
    if "READINGS" in named and "SURVEY" not in named:
        named["SURVEY"] = named.pop("READINGS")
    inputs = {e.name() for e in algorithm.parameterDefinitions() if e.type() == "source"}
    if (
        "SURVEY_READINGS" in inputs
    ):  # the earth test: its READINGS are its own, and its probe a point
        renamed = {"READINGS": "SURVEY_READINGS", "TEST_READINGS": "READINGS"}
        named = {renamed.get(name, name): table for name, table in named.items()}
        inputs.add("CURRENT_PROBE")
    return {name: table for name, table in named.items() if name in inputs}


def kept_findings(findings: Iterable[Finding]) -> str:
    """The setting that keeps an import's doubts and conditions with its rows."""
    kept = [(each.code, each.level, each.message) for each in findings if each.level != NOTE]
    return json.dumps(kept, ensure_ascii=False)


@dataclass(frozen=True)
class StudyInputs:
    """`tables` gives the table of each layer parameter, and `texts` the settings of the others."""

    algorithm: Algorithm
    study: StudyContents
    tables: Mapping[str, str]
    texts: Mapping[str, str]

    @classmethod
    def of(cls, algorithm: Algorithm, study: StudyContents) -> "StudyInputs":
        texts = stored_settings.texts_for(algorithm, study.settings)
        return cls(algorithm, study, tables_for(algorithm, study.tables), texts)

    @cached_property
    def findings(self) -> list[Finding]:
        found = stored_settings.idle_settings(self.algorithm, self.study.settings)
        found += other_subjects(self.algorithm.ID, self.study.tables)
        marks = {mark for each in self._layers.values() for mark in each.texts(IMPORTED.name)}
        return found + [each for mark in sorted(marks) for each in self._of_import(mark)]

    @cached_property
    def _first(self) -> "StudyInputs | None":
        """Those of the study's lightning protection, for an LPS that takes its class from it."""
        if self.algorithm.ID != stored_settings.LPS:
            return None
        algorithm = self.algorithm.provider().algorithm("lightningprotection").create()
        return StudyInputs.of(algorithm, self.study)

    def _run_before(self, later: Run) -> Run:
        run = Run(self.algorithm, {}, later.context, later.feedback)
        run.share = (0.1, 0.2)
        self.give_to(run)
        self.algorithm.process(run)
        return run

    @cached_property
    def checksum(self) -> str:
        """Of all that the results depend on. The title block is no part of it."""
        layers = {name: each.checksum for name, each in self._layers.items()}
        if self.algorithm.ID == stored_settings.LPS:  # equipment may stand on a roof
            layers |= {name: e.checksum for name, e in self.study.tables.items() if name in YARD}
        findings = sorted((each.code, each.level) for each in self.findings)
        whole = json.dumps([layers | self._soil, dict(self.texts), findings], sort_keys=True)
        whole += self._first.checksum if self._first else ""
        return hashlib.sha256(whole.encode()).hexdigest()

    @property
    def _soil(self) -> dict[str, str]:
        """That of the earthing, on which a lightning algorithm's buried lines depend."""
        if "RHO_SOIL" not in stored_settings.settable(self.algorithm):
            return {}
        tables, settings = self.study.tables, self.study.settings
        texts = {
            name: stored_settings.stored_text(settings, stored_settings.EARTHING, name)
            for name in _SOIL_SETTINGS
        }
        sums = {name: tables[name].checksum for name in _SOIL_TABLES if name in tables}
        return sums | {name: text for name, text in texts.items() if text}

    def give_to(self, run: Run) -> None:
        """The values that the run has already, such as its outputs, come first."""
        given = {*self.tables, *run.values}
        for source in self.algorithm.sources():
            is_needed = source.required or (source.name == "CONDUCTORS" and "RODS" not in given)
            if is_needed and source.name not in given:
                raise InputError(
                    "Layer '{layer}' of '{name}' is empty. Draw on it first.",
                    layer=BY_TABLE[source.name.lower()].title,
                    name=self.study.path.name,
                )
        self.give_values_to(run)
        run.notes.add(*self.findings)
        if self._first is not None:
            run.assess_first = partial(self._first._run_before, run)
        run.title_block = replace(
            stored_settings.title_block_of(self.study.settings),
            study=self.study.path.name,
            checksum=self.checksum,
            has_unsaved_edits=self.study.has_unsaved_edits,
        )

    def give_values_to(self, run: Run) -> None:
        """The layers and settings alone, whether or not they are enough for the algorithm."""
        layers = {name: each.address for name, each in self._layers.items()}
        run.values = self.values() | layers | run.values
        run.vectors |= self._layers
        run.study_file = self.study

    def values(self) -> dict[str, Any]:
        values = stored_settings.values_of(self.algorithm, self.texts)
        for name, parameter in stored_settings.settable(self.algorithm).items():
            if isinstance(parameter, MapPoint) and name in values:
                values[name] = self._point(values[name])
        return values

    @property
    def _layers(self) -> dict[str, StudyTable]:
        return {name: self.study.tables[table] for name, table in self.tables.items()}

    def _point(self, text: str) -> str | QgsReferencedPointXY:
        """One that names no CRS is in the study's, whatever the project's is."""
        try:
            east, north = map(float, text.split(","))
        except ValueError:
            return text
        return QgsReferencedPointXY(QgsPointXY(east, north), self.study.crs)

    def _of_import(self, mark: str) -> list[Finding]:
        name = mark.rpartition(" ")[0] or mark
        try:
            kept = json.loads(self.study.settings[import_key(mark)])
            return [
                Finding(
                    code,
                    LEVELS[LEVELS.index(level)],
                    tr("From the placing of masts: {finding}", finding=message)
                    if name == "placemasts"
                    else tr("From the import of '{name}': {finding}", name=name, finding=message),
                    name,
                )
                for code, level, message in kept
            ]
        except (KeyError, TypeError, ValueError):
            return [
                block(
                    "import_unknown",
                    "Some rows were imported from '{place}', and this study does not hold the "
                    "findings of that import. Import it here, or check those rows.",
                    place=name,
                )
            ]


def import_key(mark: str) -> str:
    """A mark is the file's name, a space, and a code that is unique to that import."""
    return f"{stored_settings.IMPORT}{mark.rpartition(' ')[2].upper()}"
