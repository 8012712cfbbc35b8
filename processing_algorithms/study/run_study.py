from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsWkbTypes

from ...core.errors import InputError
from ...core.findings import UNDECIDED, verdict_name, worst_verdict
from ..framework.accounting import unused_inputs
from ..framework.algorithm import Algorithm, Group
from ..framework.inputs import InputFile
from ..framework.outputs import Destination, Value
from ..framework.parameters import Choice, unique
from ..framework.run import Run
from ..framework.study_inputs import StudyInputs
from ..layers.study_file.contents import EARTHING, SHIELDING
from ..layers.study_file.reading import StudyContents, UnsavedTable, read_study, unsaved_tables
from ..lightning.design_lps import DesignLps
from ..lightning.lightning_protection import LightningProtection
from ..lightning.lightning_risk import LightningRisk
from ..lightning.shielding import Shielding
from ..steps import verdict
from ..steps.lightning import site as lightning
from ..steps.lps import results as lps
from ..steps.study import site_outline
from .earthing_study import EarthingStudy

STUDY = InputFile("STUDY", "Study", "Its GeoPackage. It is only read.", "GeoPackage (*.gpkg)")
SUBJECT: Choice[type[Algorithm] | None] = Choice(
    "SUBJECT",
    "What to assess",
    "By default it is the earthing, unless the study holds nothing but lightning's layers.",
    (
        ("What is drawn", None),
        ("Earthing", EarthingStudy),
        ("Lightning risk", LightningRisk),
        ("Lightning protection", LightningProtection),
        ("Shielding", Shielding),
        ("LPS design", DesignLps),
    ),
)
OUTPUT = replace(
    site_outline.OUTPUT,
    label="Outline or structures, with results",
    help="That of 'Earthing study', or for lightning that of its own algorithm.",
    geometry=QgsWkbTypes.Type.Unknown,
)
SHIELDING_VERDICT = Value("SHIELDING_VERDICT", "Shielding verdict, beside another subject's", str)
_OF_LIGHTNING = (*LightningRisk.PARAMETERS, *LightningProtection.PARAMETERS, *Shielding.PARAMETERS)
_OF_LPS = [each for each in DesignLps.PARAMETERS if isinstance(each, Destination)]


class RunStudy(Algorithm):
    """Runs a study file, with the layers, settings and accepted findings that it holds.

    It gives the numbers, texts and outputs of Earthing study, or for a study of lightning those of
    Lightning risk. The report has the study's title block. Change the settings in the plugin's
    panel, or in the file's table 'settings'.

    If the study holds both a grid and structures, the verdict is that of the earthing, and the
    structures give the lightning verdict. Edits that are not saved yet count, and the report says
    so.

    A study of masts, wires and equipment alone gives the results of Shielding by masts and wires.
    Beside another subject, they give the shielding verdict.
    """

    ID = "runstudy"
    TITLE = "Run a study file"
    GROUP = Group.STUDY
    PARAMETERS = unique(
        *(STUDY, SUBJECT, OUTPUT),
        *(each for each in EarthingStudy.PARAMETERS if isinstance(each, Destination)),
        *(replace(e, by_default=False) for e in _OF_LIGHTNING if isinstance(e, Destination)),
        *(replace(each, by_default=False) for each in _OF_LPS),
    )
    VALUES = tuple(
        {
            e.name: e
            for e in (
                *EarthingStudy.VALUES,
                *LightningProtection.VALUES,
                *Shielding.VALUES,
                SHIELDING_VERDICT,
            )
        }.values()
    )
    VALUES += (lps.DESIGNED, lps.SEPARATION)

    def __init__(self) -> None:
        super().__init__()
        self._unsaved: dict[str, UnsavedTable] = {}

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        path = STUDY.read(Run(self, parameters, context, feedback))
        self._unsaved = unsaved_tables(context.project(), path)
        return super().prepareAlgorithm(parameters, context, feedback)

    def process(self, run: Run) -> None:
        unsaved, self._unsaved = self._unsaved, {}
        study = read_study(STUDY.read(run), unsaved)
        has_earthing = any(each.table in study.tables for each in EARTHING)
        has_structures = "structures" in study.tables
        chosen = SUBJECT.fallback(run).value
        run.notes.used.add(SUBJECT.name)
        kind = chosen or (LightningRisk if has_structures and not has_earthing else EarthingStudy)
        has_shielding = any(each.table in study.tables for each in SHIELDING)
        if chosen is None and has_shielding and not (has_earthing or has_structures):
            kind = Shielding
        elif has_shielding and kind is not Shielding:
            self._add_shielding(run, study)
        own = self._run_of(kind, run)
        outputs = (e.name for e in own.algorithm.declared() if isinstance(e, Destination))
        own.values = {name: run.values[name] for name in outputs if name in run.values}
        own.notes, own.transaction = run.notes, run.transaction
        own.results, own.written = run.results, run.written
        _process(own, study)
        run.verdict, run.failures = own.verdict, own.failures
        if chosen is None and has_earthing and has_structures:
            self._add_lightning(run, study)

    def _run_of(self, kind: type[Algorithm], run: Run) -> Run:
        algorithm = kind()
        algorithm.initAlgorithm()
        algorithm.setProvider(self.provider())
        return Run(algorithm, {}, run.context, run.feedback)

    def _add_shielding(self, run: Run, study: StudyContents) -> None:
        """Call it first, so that the report and the findings of the main subject have its note."""
        own = self._run_of(Shielding, run)
        own.share = (0.0, 0.01)
        try:
            _process(own, study)
        except InputError as error:
            run.notes.note("shielding_not_assessed", "Shielding only: {finding}", finding=error)
        SHIELDING_VERDICT.write(run, own.verdict or UNDECIDED)
        run.notes.note(
            "shielding_apart",
            "The study's masts, wires and equipment have a verdict of their own: {verdict}. For "
            "their layers and report, set {parameter} to shielding.",
            verdict=verdict_name(own.verdict or UNDECIDED),
            parameter=SUBJECT.name,
        )

    def _add_lightning(self, run: Run, study: StudyContents) -> None:
        own = self._run_of(LightningRisk, run)
        own.share = (0.99, 1.0)
        try:
            _process(own, study)
        except InputError as error:
            run.notes.note("structures_not_assessed", "Lightning only: {finding}", finding=error)
        of_structures = own.results.get(verdict.VERDICT.name, UNDECIDED)
        of_outline = run.results.get(lightning.VERDICT.name, of_structures)
        lightning.VERDICT.write(run, worst_verdict([of_structures, of_outline]))
        run.notes.note(
            "lightning_apart",
            "The study's structures have a lightning verdict of their own: {verdict}. For their "
            "layers and report, set {parameter} to lightning.",
            verdict=verdict_name(of_structures),
            parameter=SUBJECT.name,
        )


def _process(run: Run, study: StudyContents) -> None:
    StudyInputs.of(run.algorithm, study).give_to(run)
    run.algorithm.process(run)
    run.notes.add(*unused_inputs(run, may_block=False))
