"""The toolbox's own dialogs, opened with a study's layers and settings filled in."""

from typing import Any

from qgis.core import QgsApplication

from ...processing_algorithms.framework import stored_settings
from ...processing_algorithms.framework.study_inputs import tables_for
from ...processing_algorithms.layers.study_file.contents import BY_TABLE
from .jobs import algorithm_named
from .live_study import LiveStudy
from .subjects import EARTHING, LIGHTNING

_MODELS = {"surveytoalarp": EARTHING, "footprintstoprotection": LIGHTNING}
_OFFERED: tuple[str, ...] = (
    "runstudy",
    "earthingstudy",
    "surveytoalarp",
    "lightningrisk",
    "footprintstoprotection",
)
_OFFERED += ("shielding",)


def offered() -> dict[str, str]:
    """The titles, by id."""
    find = QgsApplication.processingRegistry().algorithmById
    return {name: find(f"earthrisk:{name}").displayName() for name in _OFFERED}


def dialog_values(study: LiveStudy, name: str) -> tuple[dict[str, Any], list[str]]:
    """The values for an algorithm or a model, and the titles of what it has no place for."""
    document = study.document
    if name == "runstudy":
        return {"STUDY": str(document.path)}, []
    target = QgsApplication.processingRegistry().algorithmById(f"earthrisk:{name}")
    whole = algorithm_named(_MODELS[name].algorithm if name in _MODELS else name)
    document.restore_layers()
    tables = tables_for(whole, (table for table in document.layers if document.has(table)))
    texts = stored_settings.texts_for(whole, document.settings)
    values = stored_settings.values_of(whole, texts)
    values |= {parameter: document.layer(table).id() for parameter, table in tables.items()}
    taken = {each.name() for each in target.parameterDefinitions() if not each.isDestination()}
    left_out = [
        BY_TABLE[tables[each]].title
        if each in tables
        else whole.parameterDefinition(each).description()
        for each in values
        if each not in taken
    ]
    solved = study.current.handed_on.get(name, {}) if study.current else {}
    return {**solved, **{key: value for key, value in values.items() if key in taken}}, left_out


def open_dialog(name: str, values: dict[str, Any]) -> None:
    import processing  # it can be imported only once QGIS has loaded its own plugins

    processing.execAlgorithmDialog(f"earthrisk:{name}", values)
