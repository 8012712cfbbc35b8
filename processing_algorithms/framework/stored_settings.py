"""A study's settings as the values of an algorithm's parameters.

A name alone, such as TIME, serves every algorithm that has that parameter. One such as
designgrid:OFFSET serves that algorithm only, and comes first.
"""

import base64
import binascii
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingAlgorithm

from ...core.errors import InputError
from ...core.findings import Finding, block, note
from ...core.wording import listing, tr
from ..reports.title_block import TitleBlock
from .algorithm import Algorithm
from .inputs import RasterSource, Source
from .outputs import Destination
from .parameters import DECIMAL_MARK, Choice, Parameter, Switch

EARTHING, LIGHTNING = "earthingstudy", "lightningrisk"
LPS = "designlps"
TITLE_BLOCK = {
    "CLIENT": tr("Client"),
    "PROJECT": tr("Project"),
    "NUMBER": tr("Document number"),
    "REVISION": tr("Revision"),
    "AUTHOR": tr("Author"),
    "CHECKER": tr("Checker"),
}
LOGO = "LOGO"
"""A PNG, in base 64."""
IMPORT = "import:"
"""With an import's mark after it, the name under which that import's findings are kept."""

_JUDGES = (EARTHING, LIGHTNING, "lightningprotection", "shielding", LPS)
_TOOLS = (
    "generategrid",
    "importdrawing",
    "designgrid",
    "risksensitivity",
    "placemasts",
    "earthtest",
)
_FOLLOWS = {"lightningprotection": LIGHTNING, "placemasts": "shielding"}
_OWN_MEANING = {LIGHTNING: ("SNAP",), "designgrid": ("ACCURACY",), LPS: ("CLASS",)}
"""Parameters that share an id with one of the earthing study's, and mean something else."""
_LPS_SHARES = {
    **dict.fromkeys(("RESISTIVITIES", "THICKNESSES", "LAYERS", "DROP_OUTLIERS"), EARTHING),
    **dict.fromkeys(("ARRAY", "QUANTITY", "PROBE_DEPTH", "HEADER_ROW", "HEADINGS"), EARTHING),
    **dict.fromkeys(("HEIGHT", "ACCEPT", "STRUCTURES_HEIGHT_FIELD"), LIGHTNING),
    **dict.fromkeys(("STRUCTURES_STRUCTURE_FIELD", "STRUCTURES_H_P_FIELD"), LIGHTNING),
}
"""A study has one soil, and one set of buildings. The design of an LPS takes their settings."""
_SWITCHED = {"1": True, "true": True, "0": False, "false": False}


def settable(algorithm: Algorithm) -> dict[str, Parameter]:
    """Neither layers nor outputs: a study names no other file."""
    declared = (*algorithm.declared(), *([DECIMAL_MARK] if algorithm.sources() else []))
    return {e.name: e for e in declared if not isinstance(e, Source | RasterSource | Destination)}


def _pickers(algorithm: Algorithm) -> list[str]:
    return [each.name() for each in algorithm.parameterDefinitions() if each.type() == "field"]


def _followed(algorithm_id: str, name: str) -> str | None:
    return _LPS_SHARES.get(name) if algorithm_id == LPS else _FOLLOWS.get(algorithm_id)


def _keys(algorithm_id: str, name: str) -> list[str]:
    """The first of these that the study has counts."""
    owners = list(filter(None, (algorithm_id, _followed(algorithm_id, name))))
    is_shared = name not in _OWN_MEANING.get(owners[-1], ())
    return [*(f"{owner}:{name}" for owner in owners), *([name] if is_shared else [])]


def stored_text(settings: Mapping[str, str], algorithm_id: str, name: str) -> str:
    return next((settings[key] for key in _keys(algorithm_id, name) if key in settings), "")


def texts_for(algorithm: Algorithm, settings: Mapping[str, str]) -> dict[str, str]:
    names = (*settable(algorithm), *_pickers(algorithm))
    return {name: text for name in names if (text := stored_text(settings, algorithm.ID, name))}


def values_of(algorithm: Algorithm, texts: Mapping[str, str]) -> dict[str, Any]:
    """Options and switches are checked here, because QGIS would take the default for a slip."""
    parameters = settable(algorithm)
    return {name: value_of(parameters.get(name), text) for name, text in texts.items()}


def value_of(parameter: Parameter | None, text: str) -> Any:
    if isinstance(parameter, Choice):
        allowed: Mapping[str, Any] = {
            str(number): number for number in range(len(parameter.options))
        }
    elif isinstance(parameter, Switch):
        allowed = _SWITCHED
    else:
        return text
    if (key := text.lower().removesuffix(".0")) not in allowed:
        raise InputError(
            "Layer 'settings': {label} ({name}) is '{text}'. Give one of: {items}.",
            label=parameter.label,
            name=parameter.name,
            text=text,
            items=", ".join(allowed),
        )
    return allowed[key]


def changes_for(
    algorithm: Algorithm, name: str, text: str, settings: Mapping[str, str]
) -> dict[str, str | None]:
    """What to store so that this algorithm gets this text, and the other subject is unmoved."""
    owner = _followed(algorithm.ID, name) or algorithm.ID
    changes: dict[str, str | None] = dict.fromkeys(_keys(algorithm.ID, name)[:1])
    if owner != EARTHING:
        changes[f"{owner}:{name}"] = text if text or name in settings else None
        return changes
    changes[name], pinned = text or None, f"{LIGHTNING}:{name}"
    lightning = algorithm.provider().algorithm(LIGHTNING)
    if name in _keys(LIGHTNING, name) and name in settable(lightning) and pinned not in settings:
        changes[pinned] = settings.get(name, "")
    return changes


def idle_settings(algorithm: Algorithm, settings: Mapping[str, str]) -> list[Finding]:
    """Name the settings that no run of a study reads, since one may be a slip for another."""
    tools: list[QgsProcessingAlgorithm] = algorithm.provider().algorithms()
    known = {
        each.ID: {*settable(each), *_pickers(each)}
        for each in tools
        if isinstance(each, Algorithm) and each.ID in (*_JUDGES, *_TOOLS)
    }
    unknown, for_tools = [], []
    for key in (key for key, text in settings.items() if text and not key.startswith(IMPORT)):
        owner, _, name = key.rpartition(":")
        having = (each for each, names in known.items() if name in names)
        takers = {each for each in having if owner in ("", each, _FOLLOWS.get(each))}
        if not takers and key not in (*TITLE_BLOCK, LOGO):
            unknown.append(f"'{key}'")
        elif takers and not owner and takers.isdisjoint(_JUDGES):
            for_tools.append(f"'{key}'")
    findings = []
    if unknown:
        findings.append(
            block(
                "unknown_setting",
                "Layer '{layer}' has names that are no setting, so they were not used: {items}. "
                "Check the spelling, or delete them.",
                layer="settings",
                items=listing(unknown),
            )
        )
    if algorithm.ID == LPS and settings.get("CLASS"):
        findings.append(
            note(
                "class_of_another",
                "Layer '{layer}': the setting 'CLASS' does not choose the class of the LPS. Name "
                "it 'designlps:CLASS' for that.",
                layer="settings",
            )
        )
    if for_tools and algorithm.ID in _JUDGES:
        findings.append(
            note(
                "setting_of_a_tool",
                "Layer '{layer}': {items} took no part in the verdict. It serves only the tools, "
                "such as the designer.",
                layer="settings",
                items=listing(for_tools),
            )
        )
    return findings


def title_block_of(settings: Mapping[str, str]) -> TitleBlock:
    try:
        logo = base64.b64decode(settings.get(LOGO, ""), validate=True)
    except (binascii.Error, ValueError):
        raise InputError(
            "Layer 'settings': the logo is no picture. Choose it again in the panel."
        ) from None
    texts = {name.lower(): settings.get(name, "") for name in TITLE_BLOCK}
    return TitleBlock(logo=logo, has_unsaved_edits=False, **texts)
