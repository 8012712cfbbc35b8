"""The verdict and its figures. Only a final answer for the inputs as they are looks like a pass."""

from html import escape

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QResizeEvent
from qgis.PyQt.QtWidgets import QLabel, QProgressBar, QVBoxLayout, QWidget

from ...core.findings import CONDITION, FAIL, PASS, UNDECIDED, verdict_name
from ...core.wording import listing, numeral, tr
from ...processing_algorithms.layers.styles.palette import INK, UNKNOWN, UNSAFE, VERDICT_COLOURS
from ...processing_algorithms.reports.numbers import figure
from ..workbench.live_study import LiveStudy
from ..workbench.outcome import KeyFigure, Outcome

_LOOKS = {
    PASS: (VERDICT_COLOURS[PASS], "#ffffff"),
    UNDECIDED: ("#f7c873", INK),
    FAIL: (VERDICT_COLOURS[FAIL], "#ffffff"),
    None: ("#dfe4e7", INK),
}
_LEAST_CHANGE = 0.001


def headline(study: LiveStudy) -> tuple[str | None, str, str]:
    """The verdict whose colour to show, a title, and a reason."""
    outcome = study.outcome
    if outcome is None or study.is_stale:
        if study.is_running:
            return None, tr("Working…"), tr("The figures are from before the edit.") * bool(outcome)
        if study.error:
            return None, tr("No verdict"), tr("The tab Findings says what it needs.")
        if outcome is None:
            return None, tr("No verdict"), tr("The study has not been run.")
        return None, tr("Out of date"), tr("The inputs have changed. Run the study again.")
    reason = _reason(outcome)
    if not outcome.is_provisional:
        return outcome.verdict, verdict_name(outcome.verdict), reason
    if not reason:
        waiting = (
            tr("The full check is running.") if study.is_running else tr("Run the full check.")
        )
        return None, tr("Provisional: within the limits so far"), waiting
    return (
        outcome.verdict,
        tr("Provisional: {verdict}", verdict=verdict_name(outcome.verdict)),
        reason,
    )


def _reason(outcome: Outcome) -> str:
    findings = outcome.own_findings
    if outcome.verdict == FAIL:
        reasons = listing(outcome.failures) or tr("a limit is exceeded")
        return f"{reasons[0].upper()}{reasons[1:]}."
    if blocking := sum(each.blocks for each in findings):
        return tr("Findings that block a pass: {count}.", count=blocking)
    if outcome.verdict != PASS:
        return "" if outcome.is_provisional else tr("See the findings.")
    counts = (
        (
            tr("Conditions: {count}."),
            sum(e.level == CONDITION and not e.is_accepted for e in findings),
        ),
        (tr("Accepted findings: {count}."), sum(each.is_accepted for each in findings)),
    )
    stated = " ".join(text.format(count=count) for text, count in counts if count)
    return stated or tr("Every limit is met.")


class VerdictView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.banner, self.figures = QLabel(wordWrap=True, margin=5), QLabel(wordWrap=True)
        self.figures.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        self._progress = QProgressBar(textVisible=False, maximumHeight=4)
        for label in (self.banner, self.figures):
            label.setTextFormat(Qt.TextFormat.RichText)
        for part in (self.banner, self._progress, self.figures):
            layout.addWidget(part)
        layout.addStretch()

    def show_progress(self, percent: float) -> None:
        self._progress.setValue(int(percent))

    def show_study(self, study: LiveStudy, has_refusal: bool) -> None:
        verdict, title, reason = headline(study)
        if has_refusal:
            verdict, title, reason = (
                None,
                tr("No verdict"),
                tr("A value that you typed was refused."),
            )
        ground, ink = _LOOKS[verdict]
        self.show_progress(0)
        if (look := f"background: {ground}; color: {ink};") != self.banner.styleSheet():
            self.banner.setStyleSheet(look)
        self.banner.setText(f"<big><b>{escape(title)}</b></big><br>{escape(reason) or '&nbsp;'}")
        self.figures.setVisible(study.outcome is not None)
        if study.outcome is not None:
            earlier = {each.name: each.value for each in study.earlier}
            self.figures.setText(_table(study.outcome, earlier, study.is_stale or has_refusal))
        if self.isVisible():  # it never shrinks, so that the tabs below stay where they are
            self.setMinimumHeight(max(self.minimumHeight(), self.heightForWidth(self.width())))

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self.setMinimumHeight(0)


def _table(outcome: Outcome, earlier: dict[str, float], is_stale: bool) -> str:
    columns = {
        "": lambda each: each.name,
        tr("Result"): lambda each: _amount(each.value, each.unit),
        tr("Range"): _range,
        tr("Limit"): lambda each: _amount(each.limit, each.unit),
        tr("Change"): lambda each: _change(each, earlier.get(each.name)),
    }
    shown = {name: cell for name, cell in columns.items() if any(map(cell, outcome.figures))}

    def line(texts: list[str], look: str) -> str:
        style = f'style="white-space: nowrap; {look}"'
        cells = (
            f'<td align="{"right" if at else "left"}" {style}>{escape(text)}</td>'
            for at, text in enumerate(texts)
        )
        return f"<tr>{''.join(cells)}</tr>"

    faint, exceeded = f"color: {UNKNOWN};", f"color: {UNSAFE}; font-weight: bold;"
    lines = [line(list(shown), "font-size: small;" + faint * is_stale)] + [
        line(
            [cell(each) for cell in shown.values()],
            faint if is_stale else exceeded * each.is_exceeded,
        )
        for each in outcome.figures
    ]
    remarks = "".join(f"<div>{escape(each)}</div>" for each in outcome.remarks if not is_stale)
    return f'<table width="100%" cellspacing="0" cellpadding="0">{"".join(lines)}</table>{remarks}'


def _amount(value: float | None, unit: str) -> str:
    return "" if value is None else f"{figure(value)} {unit}".strip()


def _range(each: KeyFigure) -> str:
    return (
        "" if each.low is None or each.high is None else f"{figure(each.low)}–{figure(each.high)}"
    )


def _change(each: KeyFigure, before: float | None) -> str:
    if before is None:
        return ""
    if isinstance(each.value, int) or not before:
        return (
            "="
            if each.value == before
            else f"{'+' if each.value > before else '−'}{figure(abs(each.value - before))}"
        )
    change = each.value / before - 1
    if abs(change) < _LEAST_CHANGE:
        return "="
    if change >= 1:
        return f"×{_times(1 + change)}"
    if change <= -0.9 and each.value:  # which would all read as nearly −100 %
        return f"÷{_times(before / each.value)}"
    return tr("{sign}{percent:.2g} %", sign="+" if change > 0 else "−", percent=100 * abs(change))


def _times(ratio: float) -> str:
    return numeral(ratio, ".2g") if ratio < 99 else "99+"
