"""How a report says which season a figure is for. Without seasons it says nothing."""

from dataclasses import replace

from ....core.safety.check import Margin
from ....core.study import StudyResult
from ....core.wording import tr
from ..page import Section


def name_of(result: StudyResult, state: int) -> str:
    return result.seasons[state].name if state else tr("As surveyed")


def in_season(text: str, result: StudyResult, state: int = 0) -> str:
    if not result.seasons:
        return text
    if not state:
        return tr("{text}, as surveyed", text=text)
    return tr("{text}, in season '{name}'", text=text, name=name_of(result, state))


def worst_state(result: StudyResult) -> int:
    return result.safety.worst.state


def against_limit(margin: Margin, result: StudyResult) -> str:
    text = tr(
        "{volts:.0f} V, against a limit of {limit:.0f} V", volts=margin.voltage, limit=margin.limit
    )
    if result.safety.standards[1:]:
        text = tr("{text}, to {standard}", text=text, standard=tr(margin.standard.value))
    return in_season(text, result, margin.state)


def as_surveyed(section: Section, result: StudyResult) -> Section:
    lead = tr("This section is for the soil as surveyed.")
    return replace(section, blocks=[lead, *section.blocks]) if result.seasons else section
