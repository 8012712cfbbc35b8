"""The pieces of a report as HTML, in the part of it that Qt's rich text knows too.

Every text is escaped here, so what users type stays text.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

from ...core.findings import FAIL, PASS
from ...core.wording import tr
from ..layers.styles.palette import BAND_COLOURS, INK, VERDICT_COLOURS

SHARED_STYLE = f"""
body {{ color: {INK}; }}
table {{ border-collapse: collapse; }}
th, td {{ text-align: left; vertical-align: top; padding: 2px 8px 2px 5px;
          border-bottom: 1px solid #d5dde2; }}
th.head {{ background-color: #e3eaef; }}
.verdict th, .verdict td {{ background-color: #eef4f8; }}
.block th, .block td {{ border: 1px solid #8798a3; }}
.title td {{ border: none; vertical-align: middle; padding: 0; }}
.contents td {{ border: none; padding: 1px 5px; }}
td.pass {{ background-color: {VERDICT_COLOURS[PASS]}; color: #ffffff; }}
td.undecided {{ background-color: #f7c873; }}
td.fail {{ background-color: {VERDICT_COLOURS[FAIL]}; color: #ffffff; }}
td.blocks {{ background-color: #fbe3b3; }}
td.condition, td.accepted {{ background-color: #eef4f8; }}
.banner td {{ font-size: large; font-weight: bold; padding: 7px; }}
.small {{ color: #55656f; font-size: small; }}
.caption {{ color: #3c4d59; }}
td.tolerable {{ background-color: {BAND_COLOURS["tolerable"]}; }}
td.alarp {{ background-color: {BAND_COLOURS["alarp"]}; }}
td.intolerable {{ background-color: {BAND_COLOURS["intolerable"]}; color: #ffffff; }}
a {{ color: {INK}; text-decoration: none; }}
"""
# A symbol such as R_B or ρ_s. What stands in quotes is a name that the user gave.
_SYMBOL = re.compile(
    r"(?<!\w)'[^']*'(?!\w)|(?<![\w.])(?P<base>[ACEFIKLNPRSTUchknrtwρ])_"
    r"(?P<index>touch|step|imp|zone|[A-Z][A-Z0-9]{0,2}|Tp|am|[a-z]|m[12]|(?<=ρ_)1)(?!\w|\.\w)"
)


@dataclass(frozen=True)
class SectionHeading:
    mark: str
    title: str
    anchor: str

    @property
    def html(self) -> str:
        return f'<h2 id="{self.anchor}">{plain(self.mark)}&nbsp; {plain(self.title)}</h2>'


@dataclass(frozen=True)
class Paragraph:
    html: str


@dataclass(frozen=True)
class Tabulation:
    """`header` and each of the `rows` are cells as HTML. `label` is such as "Table 3"."""

    rows: Sequence[str]
    header: str = ""
    label: str = ""
    caption: str = ""
    kind: str = ""

    def html(self, start: int = 0, stop: int | None = None) -> str:
        """These rows, under the caption and the header."""
        caption = tr("{caption} (continued)", caption=self.caption) if start else self.caption
        head = f"<thead><tr>{self.header}</tr></thead>" if self.header else ""
        body = "".join(f"<tr>{row}</tr>" for row in self.rows[start:stop])
        table = f'<table class="{self.kind}" width="100%">{head}{body}</table>'
        return _captioned(self.label, caption) + table if self.label else table


@dataclass(frozen=True)
class Illustration:
    png: bytes
    label: str
    caption: str

    @property
    def caption_html(self) -> str:
        return _captioned(self.label, self.caption)


@dataclass(frozen=True)
class Masthead:
    title: str
    logo: bytes

    def html(self, image: str) -> str:
        """`image` is the tag of the logo."""
        logo = f'<td align="right">{image}</td>' if image else ""
        title = f"<td><h1>{plain(self.title)}</h1></td>"
        return f'<table class="title" width="100%"><tr>{title}{logo}</tr></table>'


@dataclass(frozen=True)
class ContentsList:
    title: str
    headings: Sequence[SectionHeading]

    def table(self, pages: Sequence[str]) -> Tabulation:
        rows = [
            f'<td width="13%">{plain(each.mark)}</td>'
            f'<td width="80%"><a href="#{each.anchor}">{plain(each.title)}</a></td>'
            f'<td width="7%" align="right">{page}</td>'
            for each, page in zip(self.headings, pages, strict=True)
        ]
        return Tabulation(rows, kind="contents")

    @property
    def html(self) -> str:
        return f"<h2>{plain(self.title)}</h2>"


Piece = Masthead | ContentsList | SectionHeading | Paragraph | Tabulation | Illustration


def plain(text: str) -> str:
    return escape(text, quote=False)


def typeset(text: str) -> str:
    """Escaped, with the symbols' indices lowered."""

    def lowered(match: re.Match[str]) -> str:
        return f"{match['base']}<sub>{match['index']}</sub>" if match["base"] else match[0]

    return _SYMBOL.sub(lowered, plain(text)) if "_" in text else plain(text)


def cell(text: str, shade: str = "", width: int = 0) -> str:
    """`width` is in % of the table's."""
    attributes = f' class="{shade}"' * bool(shade) + f' width="{width}%"' * bool(width)
    return f"<td{attributes}>{typeset(text)}</td>"


def name_cell(text: str, width: int) -> str:
    return f'<th align="left" width="{width}%">{typeset(text)}</th>'


def header_of(texts: Sequence[str], widths: Sequence[int] = ()) -> str:
    sizes = [f' width="{each}%"' for each in widths] or [""] * len(texts)
    cells = zip(texts, sizes, strict=True)
    return "".join(f'<th class="head" align="left"{size}>{typeset(t)}</th>' for t, size in cells)


def _captioned(label: str, caption: str) -> str:
    return f'<p class="caption"><b>{plain(label)}.</b> {typeset(caption)}</p>'
