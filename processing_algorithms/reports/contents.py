"""The frame of every report: title block, summary, numbered sections, signatures and annexes."""

import platform
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from itertools import count
from string import ascii_uppercase

import numpy
import scipy
import shapely
from qgis.core import Qgis

from ...core.findings import CONDITION, FAIL, NOTE, PASS, UNDECIDED, Finding, level_name
from ...core.wording import tr
from ..host import about
from .markup import (
    ContentsList,
    Illustration,
    Masthead,
    Paragraph,
    Piece,
    SectionHeading,
    Tabulation,
    cell,
    header_of,
    name_cell,
    plain,
    typeset,
)
from .page import Block, FindingsTable, Grid, Pairs, Picture, Report, Section
from .title_block import TitleBlock
from .words import in_words

_LISTED_FROM = 5  # sections of the report's own; fewer need no table of contents


def pieces_of(report: Report) -> list[Piece]:
    body = [each for each in report.sections if not each.is_annex]
    annexes = _annexes(report)
    titles = [tr("Summary"), *(each.title for each in body), tr("Signatures")]
    headings = [SectionHeading(str(n), title, f"section-{n}") for n, title in enumerate(titles, 1)]
    lettered = [
        SectionHeading(tr("Annex {letter}", letter=letter), each.title, f"annex-{letter}")
        for letter, each in zip(ascii_uppercase, annexes, strict=False)
    ]
    numbering, block = _Numbering(report), report.title_block
    pieces: list[Piece] = [Masthead(report.title, block.logo), *_title_block(block)]
    pieces += [headings[0], *_summary(report, numbering)]
    if len(body) >= _LISTED_FROM:
        pieces.append(ContentsList(tr("Contents"), headings + lettered))
    for heading, section in zip(headings[1:-1], body, strict=True):
        pieces += [heading, *numbering.pieces(section)]
    pieces += [headings[-1], _signatures(block)]
    for heading, section in zip(lettered, annexes, strict=True):
        pieces += [heading, *numbering.pieces(section)]
    return pieces


class _Numbering:
    """Turns blocks into pieces, and counts the tables and the figures."""

    def __init__(self, report: Report) -> None:
        self._report, self._tables, self._figures = report, count(1), count(1)

    def pieces(self, section: Section, kind: str = "") -> Iterator[Piece]:
        for block in section.blocks:
            if isinstance(block, str):
                yield Paragraph(f"<p>{typeset(block)}</p>")
            elif isinstance(block, Picture):
                label = tr("Figure {number}", number=next(self._figures))
                yield Illustration(block.png, label, block.caption)
            else:
                caption, header, rows = self._table(block)
                if rows:
                    label = tr("Table {number}", number=next(self._tables))
                    yield Tabulation(rows, header, label, caption or section.title, kind)

    def _table(
        self, block: Mapping[str, str] | Pairs | Grid | FindingsTable
    ) -> tuple[str, str, list[str]]:
        if isinstance(block, FindingsTable):
            rows = list(map(self._finding, block.findings))
            return block.caption or tr("Findings"), header_of((tr("Level"), tr("Finding"))), rows
        if isinstance(block, Grid):
            rows = [
                "".join(cell(text, block.bands.get((row, at), "")) for at, text in enumerate(texts))
                for row, texts in enumerate(block.rows)
            ]
            return block.caption, header_of(block.header, block.widths), rows
        pairs = block if isinstance(block, Pairs) else Pairs("", block)
        rows = [
            name_cell(self._short(name), 34) + cell(self._short(value), width=66)
            for name, value in pairs.values.items()
        ]
        return pairs.caption, "", rows

    def _short(self, text: str) -> str:
        for name, short in self._report.short_names.items():
            text = text.replace(name, short)
        return text

    def _finding(self, finding: Finding) -> str:
        """One that blocks has its code, which is needed to accept it."""
        level, shade = level_name(finding.level), finding.level
        if finding.is_accepted:
            level, shade = tr("Accepted by the author"), "accepted"
        code = f' <span class="small">[{finding.code}]</span>' if finding.blocks else ""
        message = typeset(in_words(self._short(finding.message), self._report.labels))
        return f'{cell(level, shade, 15)}<td width="85%">{message}{code}</td>'


def _title_block(block: TitleBlock) -> Iterator[Piece]:
    """What is not known is left to be filled in by hand."""

    def entry(name: str, value: str, span: int = 1) -> str:
        content = f'<span class="small">{plain(name)}</span><br>{plain(value) or "&nbsp;"}'
        return f'<td colspan="{span}" width="{20 * span}%">{content}</td>'

    rows = [
        entry(tr("Client"), block.client, 2) + entry(tr("Project"), block.project, 3),
        entry(tr("Document number"), block.number)
        + entry(tr("Revision"), block.revision)
        + entry(tr("Date"), date.today().isoformat())
        + entry(tr("Prepared by"), block.author)
        + entry(tr("Checked by"), block.checker),
    ]
    if block.study:
        checksum = entry(tr("Checksum of its inputs (SHA-256)"), block.checksum, 4)
        rows.append(entry(tr("Study file"), block.study) + checksum)
    if block.has_unsaved_edits:
        warning = tr(
            "This report includes edits that were not saved, so the study file does not reproduce "
            "it. Save them, and make the report again before it is issued."
        )
        rows.append(f'<td class="blocks" colspan="5"><b>{plain(warning)}</b></td>')
    yield Tabulation(rows, kind="block")


def _summary(report: Report, numbering: _Numbering) -> Iterator[Piece]:
    summary = report.summary
    grave = [each for each in (*report.findings, *summary.findings) if each.level != NOTE]
    grave.sort(key=lambda each: (not each.blocks, not each.is_accepted))
    if report.verdict is not None:
        yield Tabulation([cell(_verdict(report, bool(grave)), report.verdict)], kind="banner")
    if sentences := [*summary.conclusion, *_terms(report.verdict, grave), *summary.aside]:
        yield Paragraph(f"<p><b>{plain(tr('Conclusion.'))}</b> {typeset(' '.join(sentences))}</p>")
    yield from numbering.pieces(Section(tr("Main results"), [report.headline]), "verdict")
    blocks: list[Block] = [
        FindingsTable(grave, tr("Conditions and findings that bear on the result")),
        Pairs(tr("Main inputs"), summary.basis),
    ]
    yield from numbering.pieces(Section("", blocks))


def _verdict(report: Report, is_qualified: bool) -> str:
    if report.verdict == PASS:
        return tr("Pass, on the terms below") if is_qualified else tr("Pass")
    if report.verdict == UNDECIDED:
        return tr("Undecided: no limit is exceeded as computed, but a finding blocks a pass")
    if report.failures:
        return tr("Fail: {reasons}", reasons="; ".join(report.failures))
    return tr("Fail: a limit is exceeded")


def _terms(verdict: str | None, grave: Sequence[Finding]) -> Iterator[str]:
    if verdict == PASS and any(each.level == CONDITION for each in grave):
        yield tr("The pass holds only if the conditions below are met.")
    if verdict == FAIL and any(each.blocks for each in grave):
        yield tr("The findings that block a pass must be resolved as well.")
    if any(each.is_accepted for each in grave):
        yield tr("The author has accepted the findings that are so marked, and answers for them.")


def _signatures(block: TitleBlock) -> Tabulation:
    room = '<td width="31%"><br><br></td><td width="18%"></td>'
    rows = [
        f'{name_cell(role, 17)}<td width="34%">{plain(name)}</td>{room}'
        for role, name in ((tr("Prepared by"), block.author), (tr("Checked by"), block.checker))
    ]
    header = header_of(("", tr("Name and registration"), tr("Signature"), tr("Date")))
    return Tabulation(rows, header, kind="block")


def _annexes(report: Report) -> list[Section]:
    notes = [each for each in report.findings if each.level == NOTE]
    versions = tr(
        "This report was made with {versions}.",
        versions=f"{about.NAME} {about.VERSION}, QGIS {Qgis.version()}, "
        f"Python {platform.python_version()}, numpy {numpy.__version__}, "
        f"scipy {scipy.__version__}, shapely {shapely.__version__}",
    )
    noted = FindingsTable(notes, tr("Findings that cannot change the verdict"))
    inputs = Pairs(tr("Every input and setting that was read"), report.inputs)
    return [
        *([Section(tr("Notes"), [noted])] if notes else []),
        Section(tr("Inputs and settings"), [versions, inputs]),
        *(each for each in report.sections if each.is_annex),
    ]
