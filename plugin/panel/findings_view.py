"""The findings, the gravest first, or else what the study still lacks."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from html import escape

from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtWidgets import QFrame, QTextBrowser

from ...core.commissioning.injection import OVER_LIMIT
from ...core.findings import BLOCKS, IDLE_ACCEPTANCE, LEVELS, Finding, level_name
from ...core.wording import tr
from ...processing_algorithms.layers.styles.palette import INK, UNKNOWN
from ...processing_algorithms.reports.words import in_words
from .widgets import AMBER

_MOST_SHOWN = 200


@dataclass(frozen=True)
class FirstStep:
    """Something that a first verdict needs, with the `ways` to give it, by their titles."""

    title: str
    is_done: bool
    ways: Mapping[str, Callable[[], None]]


class FindingsView(QTextBrowser):
    """`shown` asks for a finding's place, and `accepted` gives its code and whether it is so."""

    shown = pyqtSignal(object)
    accepted = pyqtSignal(str, bool)

    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self._actions: list[Callable[[], None]] = []
        self._html, self._blocking = "", set[str]()
        self.anchorClicked.connect(self._follow)

    def show_steps(self, steps: Sequence[FirstStep]) -> None:
        self._actions = []
        parts = [f"<p><b>{escape(tr('For a first verdict:'))}</b></p>"]
        for number, step in enumerate(steps, 1):
            ways = " &nbsp;·&nbsp; ".join(self._link(*way) for way in step.ways.items())
            mark = "✓" if step.is_done else f"{number}."
            title = escape(step.title) if step.is_done else f"<b>{escape(step.title)}</b>"
            parts.append(f'<p style="margin-bottom: 0">{mark} {title}</p>')
            parts.append(f'<div style="margin-left: 18px">{ways}</div>')
        self._set(parts)

    def show_error(
        self, error: str, labels: Mapping[str, str], has_place: Callable[[Finding], bool]
    ) -> None:
        self._actions = []
        refusal = Finding("", BLOCKS, error)
        self._set([self._entry(refusal, tr("To mend"), labels, has_place(refusal), False)])

    def show_findings(
        self,
        findings: Sequence[Finding],
        labels: Mapping[str, str],
        has_place: Callable[[Finding], bool],
        is_stale: bool,
    ) -> None:
        self._actions = []
        ranked = sorted(
            findings, key=lambda e: (not e.blocks, not e.is_accepted, LEVELS.index(e.level))
        )
        parts = [
            self._entry(
                each,
                tr("Accepted") if each.is_accepted else level_name(each.level),
                labels,
                has_place(each),
                is_stale,
            )
            for each in ranked[:_MOST_SHOWN]
        ]
        if rest := len(ranked[_MOST_SHOWN:]):
            parts.append(
                f"<p>{escape(tr('{count} more are in the layer of findings.', count=rest))}</p>"
            )
        self._set(parts)
        blocking = {each.code for each in findings if each.blocks}
        if blocking - self._blocking:
            self.verticalScrollBar().setValue(0)
        self._blocking = blocking

    def _entry(
        self,
        finding: Finding,
        level: str,
        labels: Mapping[str, str],
        has_place: bool,
        is_stale: bool,
    ) -> str:
        links = [self._link(tr("Show"), lambda: self.shown.emit(finding))] if has_place else []
        is_accepted = finding.is_accepted or finding.code == IDLE_ACCEPTANCE
        if finding.code not in ("", OVER_LIMIT) and (finding.level == BLOCKS or is_accepted):
            verb = tr("Withdraw") if is_accepted else tr("Accept")
            links.append(
                self._link(verb, lambda: self.accepted.emit(finding.code, not is_accepted))
            )
        look = f"background-color: {AMBER}; color: {INK};" if finding.blocks else ""
        look = f"color: {UNKNOWN};" if is_stale else look
        site = f" ({escape(finding.site)})" if finding.site else ""
        message = escape(in_words(finding.message, labels)).replace("\n", "<br>")
        head = " &nbsp; ".join([f"<b>{escape(level)}</b>{site}", *links])
        cell = f'<td style="{look}">{head}<br>{message}</td>'
        return f'<table width="100%" cellpadding="3" cellspacing="1"><tr>{cell}</tr></table>'

    def _link(self, text: str, action: Callable[[], None]) -> str:
        self._actions.append(action)
        return f'<a href="do:{len(self._actions) - 1}">{escape(text).replace(" ", "&nbsp;")}</a>'

    def _set(self, parts: Sequence[str]) -> None:
        if (html := "".join(parts)) != self._html:
            self._html, place = html, self.verticalScrollBar().value()
            self.setHtml(html)
            self.verticalScrollBar().setValue(place)

    def _follow(self, link: QUrl) -> None:
        self._actions[int(link.path())]()
